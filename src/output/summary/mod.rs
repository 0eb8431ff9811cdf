//! Short, aligned texts for a person.

mod assessment;
mod calibration;
mod capacity;
pub(crate) mod check;
mod curves;
mod failure;
mod interaction;
mod path;
mod profile;
mod reliability;
mod response;
mod section;
mod sizing;
mod validation;

pub(crate) use assessment::{assessment, assessment_rows, formula_rows};
pub(crate) use calibration::{calibration, calibration_rows};
pub(crate) use capacity::capacity_rows;
pub(crate) use check::{check, check_verdict};
pub(crate) use curves::curves;
pub(crate) use failure::{failure_in_words, falls_unloaded, remarks};
pub(crate) use interaction::interaction;
pub(crate) use path::paths;
pub(crate) use profile::profiles;
pub(crate) use reliability::{reliability, reliability_rows, variable_rows};
pub(crate) use response::response;
pub(crate) use section::section;
pub(crate) use sizing::sizing;
pub(crate) use validation::validation;

use crate::input::Case;
use crate::units::{Derived, Measure, Units, View};

/// Rows of cells.
pub(crate) type Rows = Vec<Vec<String>>;

/// A row from anything that can be shown.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => { vec![$($cell.to_string()),+] };
}
pub(crate) use row;

/// A user's text without the control characters that would act on a terminal or break an SVG.
pub(super) fn printable(text: &str) -> String {
    let is_unsafe = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    text.replace(is_unsafe, " ")
}

/// Rows with their columns aligned, each row indented.
fn aligned(rows: &[Vec<String>]) -> String {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns).map(|column| column_width(rows, column)).collect();
    let mut text = String::new();
    for row in rows {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(&widths) {
            line += &format!("  {:width$}", printable(cell));
        }
        text += line.trim_end();
        text.push('\n');
    }
    text
}

/// The last cell of a row does not count, since nothing follows it.
fn column_width(rows: &[Vec<String>], column: usize) -> usize {
    let continuing = rows.iter().filter(|row| column + 1 < row.len());
    continuing.map(|row| row[column].chars().count()).max().unwrap_or(0)
}

/// A heading with its rows.
fn block(heading: &str, rows: &[Vec<String>]) -> String {
    format!("{}\n{}", printable(heading), aligned(rows))
}

pub(crate) const UTILISATION: &str = "Utilisation";
const DERIVED: &str = "Derived";
pub(super) const ASSUMED: &str = "Assumed for the micro-model";

pub(crate) fn derived_rows(values: &[Derived], units: Units) -> Rows {
    derived_rows_in(View::of_totals(units), values)
}

fn derived_rows_in(view: View, values: &[Derived]) -> Rows {
    let row = |value: &Derived| row![value.name, value.show(view), value.formula];
    values.iter().map(row).collect()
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
    match &case.combination {
        Some(combination) => format!("{}, under {}", case.label(), combination.label()),
        None => case.label().into(),
    }
}

/// A force that results give in kN.
fn force(kilonewtons: f64, units: Units) -> String {
    units.show(kilonewtons * 1e3, Measure::Force)
}

/// A moment that results give in kNm.
fn moment(kilonewton_metres: f64, units: Units) -> String {
    units.show(kilonewton_metres * 1e6, Measure::Moment)
}

/// Such as "120 MPa in tension".
fn bar_stress(stress: f64, units: Units) -> String {
    let sense = if stress < 0.0 { "tension" } else { "compression" };
    format!("{} in {sense}", units.show(stress.abs(), Measure::Stress))
}
