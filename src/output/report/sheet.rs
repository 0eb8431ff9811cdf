//! The calculation sheet of a case with a standard.

use crate::design::{Rules, Standard};
use crate::error::Result;
use crate::input::{Case, Input};
use crate::output::checked::{self, Headline, StepGroup};
use crate::output::drawing;
use crate::output::summary::check as words;
use crate::study::{Check, CombinationCheck, Scene};
use crate::units::{Measure, Units};
use serde_json::{Value, json};

pub(super) fn context(case: &Case, check: &Check, units: Units) -> Result<Value> {
    let is_shown = |one: &CombinationCheck| Some(&one.name) == check.shown_combination.as_ref();
    let shown = check.combinations.iter().position(is_shown);
    let place = shown.unwrap_or(check.governing_strength);
    let drawn = case.under_place(place)?;
    let groups = checked::step_groups(check, units);
    let forces = match units {
        Units::Si => format!(
            "for the wall's length l of {}, so a load per metre is multiplied by that",
            units.show(check.length, Measure::Height)
        ),
        Units::Us => "for one foot of wall, so l counts as 12 in/ft".into(),
    };
    Ok(json!({
        "standard": check.standard.in_full(),
        "is_panel": check.yield_lines.is_some(),
        "is_american": check.standard != Standard::En1996_2005,
        "headline": Headline::of(check),
        "remarks": checked::remarks(check),
        "states": checked::states(check),
        "drawing": drawing::draw(&Scene::of(&drawn, Some(check)), units),
        "drawn": drawn.combination.as_ref().map(|_| place + 1),
        "inputs": by_group(&case.inputs()),
        "actions": by_group(&case.action_inputs()),
        "rule_set": words::rule_set(check),
        "factors": check.rules.map(Rules::source_of_factors),
        "combinations": check.combination.as_ref().map(|_| words::combination_rows(check, units)),
        "forces": forces,
        "shown": check.shown_combination,
        "shown_number": shown.map(|place| place + 1),
        "derived": checked::derived_steps(check, units),
        "unconfirmed": unconfirmed(&groups),
        "groups": groups,
        "unused": words::unused_rows(check),
        "second_opinion": words::analysis(check),
        "resistances": words::resistance_rows(check, units),
    }))
}

fn by_group(inputs: &[Input]) -> Vec<&[Input]> {
    inputs.chunk_by(|one, next| one.group == next.group).collect()
}

/// The clause and the formula of each step that says that its rule has no confirmed source.
fn unconfirmed(groups: &[StepGroup]) -> Vec<[&str; 2]> {
    let mut found = Vec::new();
    for step in groups.iter().flat_map(|group| &group.steps) {
        let line = [step.clause, step.formula.as_str()];
        let says_so = |text: &&str| text.contains("unconfirmed") || text.contains("Wythe's own");
        if line.iter().any(says_so) && !found.contains(&line) {
            found.push(line);
        }
    }
    found
}
