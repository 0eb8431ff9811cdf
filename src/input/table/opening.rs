//! The first rows of a table: its titles, its header, and a sample of its walls.

use super::header::Header;
use super::labels::{self, Label, Labels, SURE_KEYS};
use super::reader::RowReader;
use super::row::{Chunk, MOST_COLUMNS, Row};
use super::{Rows, Table, Task, decimals};
use crate::error::{InputError, Result};

/// The rows that are read ahead, to find the header, the decimal mark and the notes.
const SAMPLE_ROWS: usize = 1000;

impl Table {
    pub(crate) fn from_rows(rows: Rows, name: &str, delimiter: u8, task: Task) -> Result<Self> {
        let mut rows = rows.filter(|row| !row.as_ref().is_ok_and(Row::is_blank));
        let mut sample = Chunk::read(&mut rows, SAMPLE_ROWS);
        let place = header_place(&mut sample, name, task)?;
        let Labels { labels, body_start } = labels::read(name, &sample.rows, place, task)?;
        let body = sample.rows.split_off(body_start);
        let header_row = &sample.rows[place];

        let mut header = Header::read(&labels, &body, task)?;
        let texts = header_texts(labels, header_row, &body);
        let mut warnings = std::mem::take(&mut header.doubts);
        warnings.extend(doubt_unnamed_columns(name, &texts, header_row, &body));
        let note = header.note.take().map(|note| format!("{name}: {note}"));
        let marks = decimals::shown_by(&body, &header.columns, delimiter);

        let rest: Rows = match sample.fault {
            Some(error) => Box::new(std::iter::once(Err(error))),
            None => Box::new(rows),
        };
        Ok(Self {
            reader: RowReader::new(name, texts, header, delimiter, marks, task),
            rows: Box::new(body.into_iter().map(Ok).chain(rest)),
            warnings,
            note,
        })
    }
}

/// The place of the header in the sample.
fn header_place(sample: &mut Chunk, name: &str, task: Task) -> Result<usize> {
    let found = labels::find(sample.rows.iter(), task);
    if found.is_none_or(|header| header.keys < SURE_KEYS) && labels::is_transposed(&sample.rows) {
        let cause = "the table is transposed: its keys run down a column";
        let error = InputError::new("", cause, "turn it, so that each wall has a row");
        return Err(error.at(name).into());
    }
    if let Some(header) = found {
        return Ok(header.place);
    }
    if let Some(fault) = sample.fault.take() {
        return Err(fault);
    }
    let fix = "start with a row such as: id, height [m], thickness [mm], strength [MPa], modulus [MPa], eccentricity";
    let error = InputError::new("", "there is no header row with case keys", fix);
    Err(error.at(name).into())
}

fn is_used(body: &[Row], index: usize) -> bool {
    body.iter().any(|row| !row.text(index).is_empty())
}

/// The headers for the output. A column of notes may have none, as long as the header row has a cell for it.
fn header_texts(labels: Vec<Label>, header_row: &Row, body: &[Row]) -> Vec<String> {
    let mut texts: Vec<String> = labels.into_iter().map(|label| label.text).collect();
    let mut unlabelled = texts.len()..header_row.cells.len().min(MOST_COLUMNS);
    if let Some(last) = unlabelled.rfind(|index| is_used(body, *index)) {
        texts.resize(last + 1, String::new());
    }
    texts
}

fn doubt_unnamed_columns(name: &str, texts: &[String], header_row: &Row, body: &[Row]) -> Vec<InputError> {
    let mut doubts = Vec::new();
    // The first is often a row's number or name.
    for (index, text) in texts.iter().enumerate().skip(1) {
        if text.is_empty() && is_used(body, index) {
            let cause = "this column has values but no header, so it is not read";
            let doubt = InputError::new("", cause, "give it a header");
            doubts.push(doubt.at(format!("{name}, row {}, column {}", header_row.number, index + 1)));
        }
    }
    doubts
}
