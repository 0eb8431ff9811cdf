//! A sizing in words.

use super::check::analysis;
use super::{Rows, block, printable, row};
use crate::study::{Check, Sizing, Trial};
use crate::units::{Units, overload};

pub fn sizing(sizing: &Sizing, units: Units) -> String {
    let trials = sizing.trials(units);
    let mut rows: Rows = Vec::new();
    for trial in trials {
        let verdict = if trial.passes { "passes" } else { "does not pass" };
        rows.push(row![trial.text, verdict, trial.reason]);
    }
    let tried = block(&format!("Varying {}", sizing.key), &rows);
    let found = trials.iter().find(|trial| trial.passes);
    let Some((found, check)) = found.zip(sizing.check.as_ref()) else {
        return format!("{tried}\nNo value passes.\n");
    };
    let mut text = tried + "\n";
    for line in conclusion(&sizing.key, found, check) {
        text += &printable(&line);
        text.push('\n');
    }
    text
}

/// The lines on the value of `key` that was `found` to pass, and on its `check`.
fn conclusion(key: &str, found: &Trial, check: &Check) -> Vec<String> {
    let mut values = vec![format!("{key} = {}", found.text)];
    for follower in &found.followers {
        values.push(format!("{} = {}", follower.key, follower.value));
    }
    let mut lines = vec![format!(
        "With {}, the wall PASSES {}, with a utilisation of {}.",
        values.join(" and "),
        check.standard,
        overload(found.utilisation)
    )];
    if let Some(analysis) = analysis(check) {
        lines.push(format!("Analysis, no part of the verdict. {analysis}."));
    }
    for warning in &check.warnings {
        lines.push(format!("Warning: {warning}."));
    }
    lines
}
