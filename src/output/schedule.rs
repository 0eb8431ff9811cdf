//! A checked schedule for the page: its rows to show, each as a case file too, and its workbook, from one pass.

use super::checked::two_decimals;
use super::verdicts::Verdicts;
use super::workbook::{Book, Line, Lines, read_ahead};
use crate::design::Verdict;
use crate::error::Result;
use crate::headway;
use crate::input::{Entry, Row, RowReader, Table};
use crate::options::Options;
use crate::study::Check;
use crate::study::batch::{Job, Solved, stream};
use serde::Serialize;
use std::sync::atomic::{AtomicUsize, Ordering};

pub(crate) struct Schedule {
    /// The table's own headers.
    pub columns: Vec<String>,
    pub rows: Vec<ScheduleRow>,
    pub workbook: Vec<u8>,
    /// Of the workbook.
    pub warnings: Vec<String>,
}

#[derive(Serialize)]
pub(crate) struct ScheduleRow {
    /// As the user's spreadsheet counts it.
    number: usize,
    cells: Vec<String>,
    /// `None` for a row with an error, and for a heading or a note.
    verdict: Option<Verdict>,
    /// To sort by. Without resistance it is the greatest number.
    utilisation: Option<f64>,
    figure: Option<String>,
    governs: &'static str,
    combination: Option<String>,
    /// Objections, warnings, and values that no rule has read.
    notes: Vec<String>,
    error: Option<String>,
    /// The text of its case file.
    case: Option<String>,
    name: String,
}

struct Rows<'a> {
    lines: Lines<'a, Verdicts<'a>>,
    done: AtomicUsize,
    total: usize,
}

#[derive(Default)]
struct Part {
    lines: Vec<Line>,
    rows: Vec<ScheduleRow>,
}

impl Job for Rows<'_> {
    type Answer = Check;
    type Part = Part;

    fn solve(&self, entry: &Entry) -> Result<Check> {
        crate::interrupt::check()?;
        self.lines.solve(entry)
    }

    fn fails(check: &Check) -> bool {
        !check.passes
    }

    fn record(&self, part: &mut Part, reader: &RowReader, row: &Row, solved: &Solved<Check>) {
        self.lines.record(&mut part.lines, reader, row, solved);
        part.rows.push(shown(reader, row, solved));
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        headway::begin(done, self.total, || format!("Row {done} of {}", self.total));
    }
}

fn shown(reader: &RowReader, row: &Row, solved: &Solved<Check>) -> ScheduleRow {
    let check = solved.found();
    let utilisation = check.map(|check| check.utilisation).filter(|used| !used.is_nan());
    let mut notes: Vec<String> = solved.warnings.iter().map(ToString::to_string).collect();
    if let Some(check) = check {
        notes.extend(check.objections.iter().chain(&check.warnings).cloned());
        notes.extend(
            check
                .unused
                .iter()
                .map(|unused| format!("{} is not used: {}", unused.key, unused.reason)),
        );
    }
    let name = match row.text(0) {
        name if name.is_empty() || reader.reads(0) => format!("Row {}", row.number),
        name => name.into(),
    };
    let entry = reader.read(row).ok().flatten();
    ScheduleRow {
        number: row.number,
        cells: (0..reader.header.len())
            .map(|index| reader.echo(row, index).into_owned())
            .collect(),
        verdict: check.map(|check| check.verdict),
        utilisation: utilisation.map(|used| used.min(f64::MAX)),
        figure: utilisation.map(two_decimals),
        governs: check.map_or("", |check| check.most_used),
        combination: check.and_then(|check| check.combination.clone()),
        notes,
        error: solved.answer.as_ref().err().map(ToString::to_string),
        case: entry.and_then(|entry| entry.case?.to_toml(&name)),
        name,
    }
}

/// For a table from [`Table::for_check`].
pub(crate) fn check(mut table: Table, options: &Options) -> Result<Schedule> {
    let job = Rows {
        lines: Lines {
            results: &Verdicts(options),
        },
        done: AtomicUsize::new(0),
        total: read_ahead(&mut table)?,
    };
    let columns = table.reader.header.clone();
    let mut book = Book::new::<Verdicts>(&table.reader)?;
    let mut rows = Vec::new();
    let keep = |parts: Vec<Part>| {
        for part in parts {
            book.add(&part.lines)?;
            rows.extend(part.rows);
        }
        Ok(())
    };
    stream(table, &job, keep, |_| ())?;
    Ok(Schedule {
        columns,
        rows,
        workbook: book.finish()?,
        warnings: book.warnings.iter().map(ToString::to_string).collect(),
    })
}
