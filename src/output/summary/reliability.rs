//! A reliability in words.

use super::{Rows, block, row};
use crate::study::{RandomVariable, Reliability};
use crate::units::{Units, figure};

pub fn reliability_rows(found: &Reliability) -> Rows {
    let basis = found
        .probability_interval
        .map_or("of first order, unconfirmed".into(), |[low, high]| {
            format!("by sampling; {low:.2e} to {high:.2e} at 95 %")
        });
    vec![
        row!["β", format!("{:.3}, for failure by {}", found.beta, found.fails_by)],
        row!["Probability", format!("{:.2e} {basis}", found.failure_probability)],
    ]
}

/// Under a row of headings.
pub fn variable_rows(found: &Reliability, units: Units) -> Rows {
    let row = |variable: &RandomVariable| {
        let (unit, size) = units.for_si(variable.unit);
        let [mean, design] =
            [variable.mean, variable.design_point].map(|value| format!("{} {unit}", figure(value / size)));
        row![
            variable.key,
            format!("{:.1} %", 100.0 * variable.importance),
            mean,
            design
        ]
    };
    [row!["Key", "Importance", "Mean", "Design point"]]
        .into_iter()
        .chain(found.variables.iter().map(row))
        .collect()
}

pub fn reliability(found: &Reliability, units: Units) -> String {
    format!(
        "{}\n{}",
        block(found.case.label(), &reliability_rows(found)),
        block("Variables", &variable_rows(found, units))
    )
}
