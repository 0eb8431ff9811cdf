//! One design check for each row of a table.

use super::rows::{self, Cell, Results};
use crate::design::Verdict;
use crate::error::{InputError, Result};
use crate::input::{Entry, Table};
use crate::names::named;
use crate::options::Options;
use crate::study::batch::{BatchEvent, Tally};
use crate::study::{Check, LoadPlace, check};
use crate::units::figure;
use std::io::Write;

/// How a table's results are written.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum TableFormat {
    /// Streamed, row by row.
    #[default]
    Csv,
    /// One object, with `columns` and `rows`.
    Json,
    /// A workbook, in which the rows that do not pass are marked.
    Xlsx,
}

named!(TableFormat, "a table format", { Csv => "csv", Json => "json", Xlsx => "xlsx" });

pub(super) struct Verdicts<'a>(pub &'a Options);

impl Results for Verdicts<'_> {
    type Answer = Check;
    const COLUMNS: &'static [&'static str] = &[
        "verdict",
        "passes",
        "utilisation",
        "combination",
        "governs",
        "analysis_utilisation",
        "objections",
        "rule_set",
        "load_places",
        "unused",
        "warning",
        "error",
    ];

    fn solve(&self, entry: &Entry) -> Result<Check> {
        let unread = || {
            InputError::new(
                "design",
                "the table was not read for a check",
                "open it with Table::for_check",
            )
        };
        let mut check = check(entry.case.as_deref().ok_or_else(unread)?, self.0)?;
        check.unused.extend(entry.unread_cells.iter().cloned());
        Ok(check)
    }

    fn fails(check: &Check) -> bool {
        !check.passes
    }

    fn cells(check: Option<&Check>) -> impl IntoIterator<Item = Cell> {
        let text = |of: fn(&Check) -> String| Cell::Text(check.map(of).unwrap_or_default().into());
        [
            text(|check| check.verdict.to_string()),
            Cell::Truth(check.map(|check| check.passes)),
            Cell::Number(
                check
                    .filter(|check| check.verdict != Verdict::NotCovered)
                    .map(|check| check.utilisation),
            ),
            text(|check| check.combination.clone().unwrap_or_default()),
            text(|check| check.most_used.into()),
            Cell::Number(check.and_then(|check| Some(check.analysis.as_ref()?.utilisation))),
            text(|check| check.objections.join(" | ")),
            text(|check| check.rule_set.into()),
            text(load_places),
            text(unused),
        ]
    }

    fn remarks(check: &Check) -> impl Iterator<Item = String> {
        let is_bounded = check.analysis.as_ref().is_some_and(|analysis| analysis.lower_bound);
        let note = is_bounded.then(|| "the analysis rests on a lower bound of the capacity under uplift".into());
        check.warnings.iter().cloned().chain(note)
    }
}

fn load_places(check: &Check) -> String {
    let place = |load: &LoadPlace| {
        format!(
            "{} at {} mm (top) and {} mm (base)",
            load.name,
            figure(load.top),
            figure(load.bottom)
        )
    };
    check.load_places.iter().map(place).collect::<Vec<_>>().join(" | ")
}

fn unused(check: &Check) -> String {
    let keys: Vec<&str> = check.unused.iter().map(|unused| unused.key.as_str()).collect();
    keys.join(" | ")
}

/// Checks each row of a table from [`Table::for_check`], and writes it to `out` with its verdict, as
/// [`batch`](crate::batch) does with its capacity.
///
/// # Errors
/// The table cannot be read to its end, or `out` cannot be written to.
pub fn check_table(
    table: Table,
    options: &Options,
    format: TableFormat,
    out: impl Write,
    tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    match format {
        TableFormat::Csv => rows::csv(table, &Verdicts(options), out, tell),
        TableFormat::Json => rows::json(table, &Verdicts(options), out, tell),
        TableFormat::Xlsx => super::workbook::xlsx(table, &Verdicts(options), out, tell),
    }
}
