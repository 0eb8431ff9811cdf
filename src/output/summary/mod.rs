//! Short, aligned texts for a person.

pub(crate) mod check;
mod reliability;
mod response;
mod sizing;
mod studies;
mod wall;

pub(crate) use check::{check, check_verdict};
pub(crate) use reliability::{reliability, reliability_rows, variable_rows};
pub(crate) use response::response;
pub(crate) use sizing::sizing;
pub(crate) use studies::{calibration, calibration_rows, curves, interaction, paths, profiles, section, validation};
pub(crate) use wall::{
    assessment, assessment_rows, capacity_rows, failure_in_words, falls_unloaded, formula_rows, remarks,
};

use crate::input::Case;
use crate::units::{Derived, Units, View};

/// Rows of cells.
pub(crate) type Rows = Vec<Vec<String>>;

/// A row from anything that can be shown.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => { vec![$($cell.to_string()),+] };
}
pub(crate) use row;

/// A user's text without the control characters that would act on a terminal or break an SVG.
pub(super) fn printable(text: &str) -> String {
    text.chars()
        .map(|c| {
            if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') {
                ' '
            } else {
                c
            }
        })
        .collect()
}

/// Rows with their columns aligned, each row indented.
fn aligned(rows: &[Vec<String>]) -> String {
    let width = |i: usize| {
        rows.iter()
            .filter(|row| i + 1 < row.len())
            .map(|row| row[i].chars().count())
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells: String = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("  {:width$}", printable(cell)))
            .collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}

/// A heading with its rows.
fn block(heading: &str, rows: &[Vec<String>]) -> String {
    format!("{}\n{}", printable(heading), aligned(rows))
}

pub(crate) const UTILISATION: &str = "Utilisation";
const DERIVED: &str = "Derived";
pub(super) const ASSUMED: &str = "Assumed for the micro-model";

pub(crate) fn derived_rows(values: &[Derived], units: Units) -> Rows {
    values
        .iter()
        .map(|value| row![value.name, value.show(View::of_totals(units)), value.formula])
        .collect()
}

/// A further block of derived values, if there are any.
fn derived(heading: &str, values: &[Derived], units: Units) -> String {
    if values.is_empty() {
        String::new()
    } else {
        format!("\n{}", block(heading, &derived_rows(values, units)))
    }
}

/// The case's name, with the combination that it is under.
pub(super) fn heading(case: &Case) -> String {
    case.combination.as_ref().map_or(case.label().into(), |combination| {
        format!("{}, under {}", case.label(), combination.label())
    })
}
