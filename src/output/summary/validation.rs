//! Models against tests, in words.

use super::{block, row};
use crate::study::{FittedProperty, Score, Validation};
use crate::units::Measure::{Spring, Stress};
use crate::units::Units;

pub fn validation(validation: &Validation, units: Units) -> String {
    let by_series = validation.scores.chunk_by(|a, b| a.series == b.series);
    let texts: Vec<String> = by_series.map(|scores| series(validation, scores, units)).collect();
    texts.join("\n")
}

/// The `scores` of one series, and what was fitted to it.
fn series(validation: &Validation, scores: &[Score], units: Units) -> String {
    let name = &scores[0].series;
    let mut rows = vec![row![
        "Model",
        "Walls",
        "Bias",
        "Scatter",
        "Mean error",
        "On group means",
        "Unsafe"
    ]];
    rows.extend(scores.iter().map(score_row));
    for fitted in validation.fitted.iter().filter(|fitted| fitted.series == *name) {
        rows.push(row![fitted_in_words(fitted, units)]);
    }
    block(&format!("{name}: prediction over test"), &rows)
}

fn score_row(score: &Score) -> Vec<String> {
    let percent = |share: f64| format!("{:5.1} %", 100.0 * share);
    let method = if score.fitted { " (left-one-out)" } else { "" };
    row![
        format!("{}{method}", score.model),
        score.walls,
        format!("{:.3}", score.bias),
        score.scatter.map(percent).unwrap_or_default(),
        percent(score.mean_absolute_error),
        percent(score.group_mean_absolute_error),
        percent(score.unsafe_share)
    ]
}

fn fitted_in_words(fitted: &FittedProperty, units: Units) -> String {
    let show = |value: f64| match fitted.unit {
        "MPa" => units.show(value, Stress),
        _ => units.show(value * 1e6, Spring),
    };
    let property = fitted.property;
    let found = if fitted.determined {
        format!("Fitted {property}: {}", show(fitted.value))
    } else {
        format!("These tests do not determine the {property}: half or twice as much fits as well")
    };
    let origin = if fitted.estimated {
        "an estimate, for the table has none"
    } else {
        "as given"
    };
    format!("{found}. The other rows use {}, {origin}.", show(fitted.unfitted))
}
