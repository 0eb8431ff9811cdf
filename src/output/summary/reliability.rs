//! A reliability in words.

use super::{Rows, block, row};
use crate::study::Reliability;
use crate::units::{Units, figure};

pub fn reliability_rows(found: &Reliability) -> Rows {
    let basis = match found.probability_interval {
        Some([low, high]) => format!("by sampling; {low:.2e} to {high:.2e} at 95 %"),
        None => "of first order, unconfirmed".into(),
    };
    vec![
        row!["β", format!("{:.3}, for failure by {}", found.beta, found.fails_by)],
        row!["Probability", format!("{:.2e} {basis}", found.failure_probability)],
    ]
}

/// Under a row of headings.
pub fn variable_rows(found: &Reliability, units: Units) -> Rows {
    let mut rows = vec![row!["Key", "Importance", "Mean", "Design point"]];
    for variable in &found.variables {
        let (symbol, unit) = units.for_si(variable.unit);
        let show = |value: f64| format!("{} {symbol}", figure(value / unit));
        let importance = format!("{:.1} %", 100.0 * variable.importance);
        rows.push(row![
            variable.key,
            importance,
            show(variable.mean),
            show(variable.design_point)
        ]);
    }
    rows
}

pub fn reliability(found: &Reliability, units: Units) -> String {
    format!(
        "{}\n{}",
        block(found.case.label(), &reliability_rows(found)),
        block("Variables", &variable_rows(found, units))
    )
}
