//! Two walls side by side.

use super::analysis::Analysed;
use super::design::{by_clauses, without_standard};
use super::{Asked, parse, read};
use crate::error::Result;
use crate::input::{Case, Input};
use crate::options::{Model, Options};
use crate::output::checked::Headline;
use crate::output::drawing::draw;
use crate::output::summary;
use crate::study::{self, Scene};
use crate::units::Units;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Deserialize)]
struct Kept {
    /// The text of the other case.
    kept: String,
}

/// An input that the two cases do not share. It is empty where one leaves it out.
#[derive(Debug, PartialEq, Serialize)]
struct Difference {
    label: String,
    kept: String,
    open: String,
}

pub(super) fn comparison(body: &[u8]) -> Result<Value> {
    let asked: Asked = parse(body)?;
    let units = asked.units()?;
    let kept = read(&parse::<Kept>(body)?.kept)?;
    let open = asked.case()?;
    let (of_kept, of_open) = rayon::join(|| side(&kept, units), || side(&open, units));
    Ok(json!({ "differences": differences(&kept, &open), "kept": of_kept?, "open": of_open? }))
}

fn side(case: &Case, units: Units) -> Result<Value> {
    let options = &Options::default();
    let headline = match by_clauses(case)? {
        Some(check) => Headline::of(&check),
        None => without_standard(&study::assess(case, options)?, Model::Beam),
    };
    let analysed = Analysed::new(case, None, None)?;
    let profile = &study::profile(std::slice::from_ref(&analysed.case), options)?.cases[0];
    let mut facts = summary::capacity_rows(&profile.capacity, &analysed.case.wall, units);
    facts.retain(|row| row[0] != summary::UTILISATION);
    Ok(json!({
        "title": case.title,
        "headline": headline,
        "svg": draw(&Scene::at_failure(profile), units),
        "basis": analysed.basis(),
        "facts": facts,
    }))
}

fn differences(kept: &Case, open: &Case) -> Vec<Difference> {
    let all_of = |case: &Case| [case.inputs(), case.action_inputs(), case.combination_inputs()].concat();
    let label = |input: &Input| format!("{}: {}", input.group, input.label);
    let [kept, open] = [kept, open].map(all_of);
    let text_in = |inputs: &[Input], wanted: &str| {
        let texts = inputs
            .iter()
            .filter(|input| label(input) == wanted)
            .map(|input| input.text.as_str());
        texts.collect::<Vec<_>>().join("; ")
    };
    let mut differences: Vec<Difference> = Vec::new();
    for label in open.iter().chain(&kept).map(label) {
        let difference = Difference {
            kept: text_in(&kept, &label),
            open: text_in(&open, &label),
            label,
        };
        if difference.kept != difference.open && !differences.contains(&difference) {
            differences.push(difference);
        }
    }
    differences
}
