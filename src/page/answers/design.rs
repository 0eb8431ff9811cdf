//! What the solver adds to the design tab.

use super::analysis::Analysed;
use super::{Asked, parse, svg};
use crate::design::Verdict;
use crate::error::Result;
use crate::input::Case;
use crate::options::{Model, Options};
use crate::output::checked::{self, Headline, capitalised, two_decimals};
use crate::output::summary::{self, check as words};
use crate::output::{Present, drawing::draw, plot};
use crate::study::{self, Assessment, Check, Scene, check_by_clauses};
use crate::units::Units;
use serde::Deserialize;
use serde_json::{Value, json};

/// Beside a standard, the analysis with all that it warns of. Without one, the verdict itself.
pub(super) fn opinion(body: &[u8]) -> Result<Value> {
    let asked: Asked = parse(body)?;
    let case = asked.case()?;
    let units = asked.units()?;
    let options = &Options::default();
    if case.design.is_none() {
        let found = study::assess(&case, options)?;
        return Ok(json!({
            "headline": without_standard(&found, Model::Beam),
            "remarks": found.warnings().iter().map(|warning| capitalised(warning)).collect::<Vec<_>>(),
            "facts": summary::assessment_rows(&found, units),
            "formulas": summary::formula_rows(&found, units),
        }));
    }
    let check = study::check(&case, options)?;
    let disagrees = check
        .analysis
        .as_ref()
        .is_none_or(|analysis| (analysis.utilisation <= 1.0) != check.passes);
    Ok(json!({
        "figure": check.analysis.as_ref().map(|analysis| two_decimals(analysis.utilisation)),
        "sentence": words::analysis(&check),
        "disagrees": disagrees,
        "remarks": checked::remarks(&check),
        "facts": words::resistance_rows(&check, units),
    }))
}

/// Whether a wall stands. That is no pass: it has no safety factor.
pub(super) fn without_standard(found: &Assessment, model: Model) -> Headline {
    let capacity = &found.capacity;
    let (verdict, words) = match (capacity.fails(), capacity.utilisation) {
        (true, _) => (Some(Verdict::Fails), "Fails"),
        (false, Some(_)) => (None, "Stands"),
        (false, None) if capacity.needs_load() => (None, "Needs a load on top"),
        (false, None) => (None, "No acting load"),
    };
    let model = if model == Model::Micro {
        "micro-model"
    } else {
        "beam model"
    };
    let under = found
        .combination
        .as_ref()
        .map(|name| match name.as_str() {
            "unfactored" => ", under unfactored actions".into(),
            name => format!(", under {name}"),
        })
        .unwrap_or_default();
    Headline {
        verdict,
        words: words.into(),
        figure: capacity.utilisation.map(two_decimals),
        basis: format!("By the {model}{under}, with no safety factor on the materials"),
    }
}

/// What the clauses say of a case that has a standard.
pub(super) fn by_clauses(case: &Case) -> Result<Option<Check>> {
    case.design.as_ref().map(|_| check_by_clauses(case)).transpose()
}

/// The case under the combination at `place`, or else under the one that governs its check or its analysis.
pub(super) fn under(case: &Case, place: Option<usize>, check: Option<&Check>) -> Result<Case> {
    match place.or(check.map(|check| check.governing_strength)) {
        Some(place) => Ok(case.under_place(place)?),
        None => {
            let governing = study::loaded(case, &Options::default())?;
            Ok(governing
                .combination_name()
                .map_or(Ok(governing), |name| case.under(&name))?)
        }
    }
}

#[derive(Deserialize)]
struct Drawn {
    at_failure: bool,
}

pub(super) fn drawing(body: &[u8]) -> Result<Value> {
    let asked: Asked = parse(body)?;
    let units = asked.units()?;
    let (scene, caption) = if parse::<Drawn>(body)?.at_failure {
        at_failure(&Analysed::asked(body)?, units)?
    } else {
        acting(&asked)?
    };
    Ok(json!({ "svg": draw(&scene, units), "caption": caption }))
}

fn acting(asked: &Asked) -> Result<(Scene, String)> {
    let whole = asked.case()?;
    let check = by_clauses(&whole)?;
    let case = under(&whole, asked.combination, check.as_ref())?;
    let mut scene = Scene::of(&case, check.as_ref());
    if scene.yield_lines.is_some() {
        return Ok((
            scene,
            "The yield lines are those under the combination that is worst for the panel.".into(),
        ));
    }
    let caption = match (scene.deflect(&case, &Options::default())?, &case.design) {
        (Some(reason), _) => format!("The wall is drawn undeflected: {reason}."),
        (None, Some(design)) => format!("The shape is that of the analysis, with {}.", design.basis(&case.wall)),
        (None, None) => "The shape is that of the beam model.".into(),
    };
    let under = case.combination.as_ref().map(|own| format!("Under {}. ", own.label()));
    Ok((scene, under.unwrap_or_default() + &caption))
}

fn at_failure(analysed: &Analysed, units: Units) -> Result<(Scene, String)> {
    let profile = &study::profile(std::slice::from_ref(&analysed.case), &Options::default())?.cases[0];
    let failure = summary::failure_in_words(&profile.capacity, &analysed.case.wall, units);
    let sentences: String = failure.iter().map(|sentence| capitalised(sentence) + ". ").collect();
    Ok((Scene::at_failure(profile), sentences + &analysed.basis()))
}

/// The N–M diagram, with every combination on it.
pub(super) fn section(body: &[u8]) -> Result<Value> {
    let asked: Asked = parse(body)?;
    let case = asked.case()?;
    let demands = study::demands(&case, by_clauses(&case)?.as_ref(), &Options::default())?;
    Ok(json!({
        "svg": svg(plot::demands(&demands, asked.units()?, 540.0, 460.0))?,
        "caption": "The loads for strength, with their second-order moments.",
    }))
}
