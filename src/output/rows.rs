//! A table's rows with their results, streamed out as CSV or JSON.

use super::table::Line;
use crate::error::{Error, Result};
use crate::input::{Entry, Row, RowReader, Table};
use crate::study::batch::{BatchEvent, Job, Solved, Tally, stream};
use serde_json::Value;
use std::borrow::Cow;
use std::io::Write;

/// A result's cell.
pub(super) enum Cell {
    Number(Option<f64>),
    Truth(Option<bool>),
    Text(Cow<'static, str>),
}

/// What a command adds to each row.
pub(super) trait Results: Sync {
    type Answer: Send;
    /// The last two are `warning` and `error`.
    const COLUMNS: &'static [&'static str];

    fn solve(&self, entry: &Entry) -> Result<Self::Answer>;
    fn fails(answer: &Self::Answer) -> bool;
    /// The cells under all the columns but the last two.
    fn cells(answer: Option<&Self::Answer>) -> impl IntoIterator<Item = Cell>;
    fn remarks(answer: &Self::Answer) -> impl Iterator<Item = String>;
}

/// The cells under all the columns of `R`.
pub(super) fn cells<R: Results>(solved: &Solved<R::Answer>) -> impl Iterator<Item = Cell> {
    let answer = solved.answer.as_ref().ok().and_then(Option::as_ref);
    let heading = matches!(solved.answer, Ok(None)).then(|| "taken as a heading or a note, not a wall".to_owned());
    let notes = solved
        .warnings
        .iter()
        .map(ToString::to_string)
        .chain(answer.into_iter().flat_map(R::remarks))
        .chain(heading);
    let error = solved
        .answer
        .as_ref()
        .err()
        .map(ToString::to_string)
        .unwrap_or_default();
    R::cells(answer)
        .into_iter()
        .chain([notes.collect::<Vec<_>>().join(" | "), error].map(|text| Cell::Text(text.into())))
}

/// The table's own headers, renamed where a result has the same one, and then the results'.
pub(super) fn header<R: Results>(reader: &RowReader) -> Vec<String> {
    let own = reader.header.iter().map(|name| {
        let mut name = name.clone();
        if R::COLUMNS.contains(&name.as_str()) {
            while reader.header.contains(&name) {
                name.insert_str(0, "input_");
            }
        }
        name
    });
    own.chain(R::COLUMNS.iter().map(|name| (*name).to_owned())).collect()
}

/// The bytes that the rows of one part usually take.
const USUAL_PART: usize = 4096;

/// Writes rows as CSV, or as JSON objects with these `keys`, each after a comma.
struct Text<'a, R> {
    results: &'a R,
    keys: Option<Vec<String>>,
}

impl<R: Results> Job for Text<'_, R> {
    type Answer = R::Answer;
    type Part = Vec<u8>;

    fn solve(&self, entry: &Entry) -> Result<R::Answer> {
        self.results.solve(entry)
    }

    fn fails(answer: &R::Answer) -> bool {
        R::fails(answer)
    }

    fn record(&self, out: &mut Vec<u8>, reader: &RowReader, row: &Row, solved: &Solved<R::Answer>) {
        if out.is_empty() {
            out.reserve(USUAL_PART);
        }
        let own = (0..reader.header.len()).map(|i| reader.echo(row, i));
        let Some(keys) = &self.keys else {
            return Line::write(out, |line| {
                own.for_each(|cell| line.text(&cell));
                cells::<R>(solved).for_each(|cell| match cell {
                    Cell::Number(number) => line.number(number),
                    Cell::Truth(truth) => line.text(truth.map_or("", |truth| if truth { "true" } else { "false" })),
                    Cell::Text(text) => line.text(&text),
                });
            });
        };
        let results = cells::<R>(solved).map(|cell| match cell {
            Cell::Number(number) => Value::from(number),
            Cell::Truth(truth) => truth.into(),
            Cell::Text(text) => Some(text).filter(|text| !text.is_empty()).into(),
        });
        let row: Value = keys.iter().zip(own.map(Value::from).chain(results)).collect();
        out.extend_from_slice(format!(",\n{row}").as_bytes());
    }
}

pub(super) fn csv<R: Results>(
    table: Table,
    results: &R,
    mut out: impl Write,
    tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    let mut opening = Vec::new();
    Line::write(&mut opening, |line| {
        header::<R>(&table.reader).iter().for_each(|name| line.text(name))
    });
    let mut send = |bytes: &[u8]| out.write_all(bytes).map_err(Error::file("output"));
    send(&opening)?;
    stream(
        table,
        &Text { results, keys: None },
        |parts| send(&parts.concat()),
        tell,
    )
}

/// One object: `columns` has the names, and `rows` an object for each row.
pub(super) fn json<R: Results>(
    table: Table,
    results: &R,
    mut out: impl Write,
    tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    let mut keys = header::<R>(&table.reader);
    // An object would keep only one of two cells under the same name.
    for i in 0..keys.len() {
        if keys[..i].contains(&keys[i]) {
            keys[i] += &format!(" (column {})", i + 1);
        }
    }
    let mut send = |bytes: &[u8]| out.write_all(bytes).map_err(Error::file("output"));
    send(format!("{{\"columns\":{},\"rows\":[", Value::from(keys.clone())).as_bytes())?;
    let mut first = true;
    let pass_on = |parts: Vec<Vec<u8>>| send(&parts.concat()[usize::from(std::mem::take(&mut first))..]);
    let tally = stream(
        table,
        &Text {
            results,
            keys: Some(keys),
        },
        pass_on,
        tell,
    )?;
    send(b"]}\n").map(|()| tally)
}
