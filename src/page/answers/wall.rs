//! The case after an edit, with its form and its verdict. This needs no solver, so it follows each keystroke.

use super::{parse, read};
use crate::analysis::assumptions;
use crate::error::{Error, InputError, Result, SolverError};
use crate::input::{Case, Key, plain_text};
use crate::options::{Model, Options};
use crate::output::checked::{self, Headline, capitalised};
use crate::output::summary::check as words;
use crate::page::form::{Choice, Form, Reading, own_units};
use crate::page::text::{self, Edit, Path};
use crate::study::{Check, check_by_clauses};
use crate::units::Units;
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Deserialize)]
struct Edited {
    text: String,
    edits: Vec<Edit>,
    /// Without any, those that the case is written in.
    units: Option<String>,
}

pub(super) fn edited(body: &[u8]) -> Result<Value> {
    let asked: Edited = parse(body)?;
    let mut text = plain_text(&asked.text);
    for edit in &asked.edits {
        text = text::apply(&text, edit)?;
    }
    let units = asked
        .units
        .as_ref()
        .map_or(Ok(own_units(&text)), |units| units.parse())?;

    let (case, check, error) = match read(&text) {
        Err(error) => (None, None, Some(error)),
        Ok(case) if case.design.is_none() => (Some(case), None, None),
        Ok(case) => match check_by_clauses(&case) {
            Ok(check) => (Some(case), Some(check), None),
            Err(Error::Input(error)) => (Some(case), None, Some(error)),
            Err(other) => return Err(other),
        },
    };
    let form = Form::new(
        &text,
        Reading {
            case: case.as_ref(),
            error: error.as_ref(),
        },
        units,
    );
    let sound = case.as_ref().filter(|_| error.is_none());
    Ok(json!({
        "units": units,
        "fault": error.map(|error| fault(&error, form.as_ref())),
        "wall": sound.map(|case| wall(case, check.as_ref(), units)),
        "form": form,
        "text": text,
    }))
}

/// What is wrong, with the control or else the line to mend it at.
fn fault(error: &InputError, form: Option<&Form>) -> Value {
    let marked = form.and_then(Form::fault);
    let line = error
        .excerpt()
        .map(|(text, span)| 1 + text.bytes().take(span.start).filter(|byte| *byte == b'\n').count());
    json!({
        "control": marked.as_ref().map(|(id, _)| id),
        "message": marked.as_ref().map_or(format!("{error}."), |(_, message)| message.clone()),
        "in_full": format!("{error}."),
        "line": line,
    })
}

fn wall(case: &Case, check: Option<&Check>, units: Units) -> Value {
    let combinations = case.loading.iter().flat_map(|loading| &loading.combinations);
    let doubt = |doubt: &InputError| capitalised(&format!("{}; {}", doubt.cause(), doubt.fix()));
    json!({
        "title": case.title,
        "doubts": case.warnings().iter().map(doubt).collect::<Vec<_>>(),
        "combinations": combinations.map(|combination| combination.label()).collect::<Vec<_>>(),
        "has_lateral_load": case.wall.has_lateral_load(),
        "has_scatter": case.scatter().is_some_and(|scatter| !scatter.variables.is_empty()),
        "micro": way_to_the_micro_model(case, units),
        "check": check.map(|check| json!({
            "headline": Headline::of(check),
            "states": checked::states(check),
            "remarks": checked::remarks(check),
            "derived": checked::derived_steps(check, units),
            "groups": checked::step_groups(check, units),
            "rule_set": words::rule_set(check),
            "combinations": words::combination_rows(check, units),
            "unused": words::unused_rows(check),
            "governing": check.governing_strength,
        })),
    })
}

/// The button that runs the micro-model, or else why it does not take this wall.
fn way_to_the_micro_model(case: &Case, units: Units) -> Value {
    match assumptions(&case.wall, &Options::default().model(Model::Micro)) {
        Ok(_) => json!({ "run": Choice::new("Run the micro-model", false, Vec::new()) }),
        Err(SolverError::NotModelled { key, .. })
            if key == Key::CourseHeight.path(0) && case.wall.given.masonry.course_height.is_none() =>
        {
            let usual = if units == Units::Si { "225 mm" } else { "8 in" };
            let edits = vec![Edit::set(Path::dotted(key), usual)];
            json!({ "run": Choice::new(format!("Run it with courses of {usual}"), false, edits) })
        }
        Err(SolverError::NotModelled { cause, .. }) => json!({ "obstacle": capitalised(&cause) }),
        Err(error) => json!({ "obstacle": capitalised(&error.to_string()) }),
    }
}
