//! One capacity for each row of a table.

use super::rows::{self, Cell, Results};
use crate::analysis::capacity;
use crate::error::Result;
use crate::input::{Entry, RESULT_COLUMNS, Table};
use crate::options::Options;
use crate::result::Capacity;
use crate::study::batch::{BatchEvent, Tally};
use std::io::Write;

struct Capacities<'a>(&'a Options);

impl Results for Capacities<'_> {
    type Answer = Capacity;
    const COLUMNS: &'static [&'static str] = &RESULT_COLUMNS;

    fn solve(&self, entry: &Entry) -> Result<Capacity> {
        Ok(capacity(&entry.wall, self.0)?)
    }

    fn fails(found: &Capacity) -> bool {
        found.fails()
    }

    fn cells(found: Option<&Capacity>) -> impl IntoIterator<Item = Cell> {
        let number = |of: fn(&Capacity) -> Option<f64>| Cell::Number(found.and_then(of));
        [
            number(|found| Some(found.lambda)),
            number(|found| Some(found.axial_kn)),
            number(|found| Some(found.phi)),
            number(|found| Some(found.lateral_factor)),
            Cell::Text(found.map_or("", |found| found.mode.name()).into()),
            number(|found| Some(found.deflection_mm)),
            number(|found| Some(found.critical_height_mm)),
            number(|found| Some(found.error_estimate)),
            number(|found| found.utilisation),
            number(|found| found.least_axial_kn),
            Cell::Truth(found.map(|found| found.stands)),
        ]
    }

    fn remarks(found: &Capacity) -> impl Iterator<Item = String> {
        super::summary::remarks(found)
    }
}

/// Solves each row in parallel, and writes it to `out` in input order, its own cells first. A row that cannot be
/// solved gets its message in the `error` column, and the others go on.
///
/// ```
/// let text = "id,height [m],thickness [mm],strength,modulus,eccentricity\nW1,3,175,5,5000,t/6\n";
/// let table = wythe::Table::from_reader(text.as_bytes(), "walls")?;
/// let mut csv = Vec::new();
/// let tally = wythe::batch(table, &wythe::Options::default(), &mut csv, |_| ())?;
/// assert_eq!((tally.rows, tally.bad), (1, 0));
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// The table cannot be read to its end, or `out` cannot be written to.
pub fn batch(table: Table, options: &Options, out: impl Write, tell: impl FnMut(BatchEvent)) -> Result<Tally> {
    rows::csv(table, &Capacities(options), out, tell)
}

/// As [`batch`], but writes one JSON object: `columns` has the names, and `rows` an object for each row.
///
/// # Errors
/// As [`batch`].
pub fn batch_json(table: Table, options: &Options, out: impl Write, tell: impl FnMut(BatchEvent)) -> Result<Tally> {
    rows::json(table, &Capacities(options), out, tell)
}

/// As [`batch`], but writes a workbook, in which the walls that do not carry their loads are marked.
///
/// # Errors
/// As [`batch`], or the table has more rows than a sheet can hold.
pub fn batch_xlsx(table: Table, options: &Options, out: impl Write, tell: impl FnMut(BatchEvent)) -> Result<Tally> {
    super::workbook::xlsx(table, &Capacities(options), out, tell)
}
