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

impl Cell {
    fn write(self, line: &mut Line) {
        match self {
            Self::Number(number) => line.number(number),
            Self::Truth(Some(true)) => line.text("true"),
            Self::Truth(Some(false)) => line.text("false"),
            Self::Truth(None) => line.text(""),
            Self::Text(text) => line.text(&text),
        }
    }

    fn into_json(self) -> Value {
        match self {
            Self::Number(number) => number.into(),
            Self::Truth(truth) => truth.into(),
            Self::Text(text) if text.is_empty() => Value::Null,
            Self::Text(text) => text.into(),
        }
    }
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
    let mut notes: Vec<String> = solved.warnings.iter().map(ToString::to_string).collect();
    let mut error = String::new();
    match &solved.answer {
        Ok(Some(answer)) => notes.extend(R::remarks(answer)),
        Ok(None) => notes.push("taken as a heading or a note, not a wall".into()),
        Err(fault) => error = fault.to_string(),
    }
    let messages = [Cell::Text(notes.join(" | ").into()), Cell::Text(error.into())];
    R::cells(solved.found()).into_iter().chain(messages)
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

enum Syntax {
    Csv,
    /// An object with these keys for each row, each after a comma.
    Json(Vec<String>),
}

/// Writes rows as text.
struct Text<'a, R> {
    results: &'a R,
    syntax: Syntax,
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
        let own = (0..reader.header.len()).map(|index| reader.echo(row, index));
        match &self.syntax {
            Syntax::Csv => Line::write(out, |line| {
                own.for_each(|cell| line.text(&cell));
                cells::<R>(solved).for_each(|cell| cell.write(line));
            }),
            Syntax::Json(keys) => {
                let values = own.map(Value::from).chain(cells::<R>(solved).map(Cell::into_json));
                let object: Value = keys.iter().zip(values).collect();
                out.extend_from_slice(format!(",\n{object}").as_bytes());
            }
        }
    }
}

pub(super) fn csv<R: Results>(
    table: Table,
    results: &R,
    mut out: impl Write,
    tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    let names = header::<R>(&table.reader);
    let mut opening = Vec::new();
    Line::write(&mut opening, |line| names.iter().for_each(|name| line.text(name)));
    let mut send = |bytes: &[u8]| out.write_all(bytes).map_err(Error::file("output"));
    send(&opening)?;
    let syntax = Syntax::Csv;
    stream(table, &Text { results, syntax }, |parts| send(&parts.concat()), tell)
}

/// One object: `columns` has the names, and `rows` an object for each row.
pub(super) fn json<R: Results>(
    table: Table,
    results: &R,
    mut out: impl Write,
    tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    let keys = made_unique(header::<R>(&table.reader));
    let mut send = |bytes: &[u8]| out.write_all(bytes).map_err(Error::file("output"));
    send(format!("{{\"columns\":{},\"rows\":[", Value::from(keys.clone())).as_bytes())?;
    // The first row has no comma before it.
    let mut skipped = ",".len();
    let pass_on = |parts: Vec<Vec<u8>>| {
        send(&parts.concat()[skipped..])?;
        skipped = 0;
        Ok(())
    };
    let syntax = Syntax::Json(keys);
    let tally = stream(table, &Text { results, syntax }, pass_on, tell)?;
    send(b"]}\n")?;
    Ok(tally)
}

/// An object would keep only one of two cells under the same name.
fn made_unique(mut names: Vec<String>) -> Vec<String> {
    for index in 0..names.len() {
        if names[..index].contains(&names[index]) {
            names[index] += &format!(" (column {})", index + 1);
        }
    }
    names
}
