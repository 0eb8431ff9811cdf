//! One sheet as rows of text, from its values and its look.

use super::format;
use crate::error::{InputError, at_most};
use crate::input::table::row::{MOST_COLUMNS, Row, Stored};
use calamine::{Data, Dimensions};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

pub(super) const MOST_UNPACKED: usize = 400 << 20;
const MOST_CELLS: usize = 30_000_000;

/// A cell's place, from 0. Positions are ordered row by row.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Position {
    pub row: u32,
    pub column: u32,
}

/// From the pairs of calamine.
impl From<(u32, u32)> for Position {
    fn from((row, column): (u32, u32)) -> Self {
        Self { row, column }
    }
}

/// The cells of a sheet that hold something.
pub(super) type Values = Vec<(Position, Data)>;

pub(super) fn damaged(error: impl std::fmt::Display) -> InputError {
    let cause = format!("this is not a readable xlsx, xlsb, xls or ods workbook ({error})");
    InputError::new("", cause, "save it again as xlsx or CSV, without a password")
}

/// How a number is shown.
#[derive(Debug, Clone)]
pub(super) enum Shown {
    /// By an Excel format code.
    Code(Rc<str>),
    /// As this text.
    Text(Rc<str>),
}

impl Shown {
    /// Nothing for a code that changes no number's meaning.
    pub fn code(code: &str) -> Option<Self> {
        (!format::is_plain(code)).then(|| Self::Code(code.into()))
    }
}

/// What a sheet shows besides its values.
#[derive(Debug, Default)]
pub(super) struct Look {
    pub shown: HashMap<Position, Shown>,
    /// Formulas whose saved value is missing or only a placeholder.
    pub uncomputed: HashSet<Position>,
    pub merged: Vec<Dimensions>,
    pub hidden_rows: Vec<Range<u32>>,
    pub hidden_columns: Vec<Range<u32>>,
}

/// What the rows take in memory, which shared strings and gaps can make far more than the file does.
#[derive(Debug, Default)]
pub(crate) struct Budget {
    cells: usize,
    bytes: usize,
}

impl Budget {
    pub(super) fn spend(&mut self, cells: usize, bytes: usize) -> Result<(), InputError> {
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes);
        at_most("", self.cells, MOST_CELLS, "cells")?;
        at_most("", self.bytes, MOST_UNPACKED, "bytes of text")
    }
}

#[derive(Debug, Default)]
pub(crate) struct Sheet {
    pub name: String,
    rows: BTreeMap<u32, Row>,
    /// The columns in use. Those past the limit are not kept, and refuse the sheet if it is the one to be read.
    width: usize,
    merged: Vec<Dimensions>,
    hidden_columns: Vec<Range<u32>>,
}

/// The sheet that is read.
pub(crate) struct Body {
    pub rows: Vec<Row>,
    pub hidden_columns: Vec<Range<u32>>,
}

/// A cell's text, and how it is held.
fn text_of(value: &Data, shown: Option<&Shown>) -> (String, Stored) {
    let number = |value: f64| {
        let text = match shown {
            None => Some(value.to_string()),
            Some(Shown::Code(code)) => format::by_code(value, code),
            Some(Shown::Text(text)) => format::by_text(value, text),
        };
        text.map_or_else(|| (value.to_string(), Stored::Obscured), |text| (text, Stored::Number))
    };
    match value {
        Data::Int(value) => number(*value as f64),
        Data::Float(value) => number(*value),
        Data::DateTime(date) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let time = format!(" {hour:02}:{minute:02}:{second:02}");
            (
                format!("{year}-{month:02}-{day:02}{}", time.trim_end_matches(" 00:00:00")),
                Stored::Text,
            )
        }
        other => (other.to_string(), Stored::Text),
    }
}

impl Sheet {
    pub(super) fn new(name: &str, mut values: Values, look: Look, budget: &mut Budget) -> Result<Self, InputError> {
        const HIDDEN: &[&str; 2] = &[
            "this row is hidden, but is read like any other",
            "show it, or delete it",
        ];
        values.retain(|(_, value)| !matches!(value, Data::Empty) && *value != "");
        // A formula that no spreadsheet has computed would otherwise read as an empty cell, and so as a default.
        for at in &look.uncomputed {
            values.push((*at, Data::String("#formula without a saved value".into())));
        }
        values.sort_by_key(|(at, _)| *at);
        values.dedup_by_key(|(at, _)| *at);

        let mut sheet = Self::default();
        for (at, value) in values {
            sheet.append(at, &value, &look, budget)?;
        }
        for hidden in look.hidden_rows.into_iter().filter(|rows| !rows.is_empty()) {
            for (_, row) in sheet.rows.range_mut(hidden) {
                row.doubt = Some(HIDDEN);
            }
        }
        Ok(Self {
            name: name.to_owned(),
            merged: look.merged,
            hidden_columns: look.hidden_columns,
            ..sheet
        })
    }

    /// Adds a cell to the right of those that its row has.
    fn append(&mut self, at: Position, value: &Data, look: &Look, budget: &mut Budget) -> Result<(), InputError> {
        let column = at.column as usize;
        self.width = self.width.max(column + 1);
        if column >= MOST_COLUMNS {
            return Ok(());
        }
        let (text, mut stored) = text_of(value, look.shown.get(&at));
        if look.uncomputed.contains(&at) {
            stored = Stored::Uncomputed;
        }
        let row = self.rows.entry(at.row).or_insert_with(|| Row {
            number: at.row as usize + 1,
            ..Row::default()
        });
        let gap = column - row.cells.len();
        budget.spend(gap + 1, text.len())?;
        row.cells.extend(std::iter::repeat_n("", gap));
        row.cells.push_field(&text);
        row.stored.resize(column, Stored::Text);
        row.stored.push(stored);
        Ok(())
    }

    pub fn rows(&self) -> impl Iterator<Item = &Row> + Clone {
        self.rows.values().filter(|row| row.filled().next().is_some())
    }

    /// The rows, with each merged value in all of its cells under `header`.
    pub fn finish(mut self, header: &Row, budget: &mut Budget) -> Result<Body, InputError> {
        at_most("", self.width, MOST_COLUMNS, "columns")?;
        // A header merged over its last columns has sub-headers in the next row.
        let next = self.rows().find(|row| row.number > header.number);
        let sub_headers = next.filter(|row| !row.stored.contains(&Stored::Number));
        let width = header.cells.len().max(sub_headers.map_or(0, |row| row.cells.len()));
        for merged in std::mem::take(&mut self.merged) {
            let first = Position::from(merged.start);
            let last = Position::from(merged.end);
            if first.row as usize >= header.number && first.row <= last.row {
                self.fill(first, last, width, budget)?;
            }
        }
        Ok(Body {
            rows: self.rows.into_values().collect(),
            hidden_columns: self.hidden_columns,
        })
    }

    /// Copies the `first` cell of a merged range into the others.
    fn fill(&mut self, first: Position, last: Position, width: usize, budget: &mut Budget) -> Result<(), InputError> {
        let left = first.column as usize;
        let Some(top) = self.rows.get(&first.row).filter(|row| !row.text(left).is_empty()) else {
            return Ok(());
        };
        let text = top.text(left).to_owned();
        let stored = top.stored(left);
        // Text that has its row to itself is a heading, however far it is merged.
        let is_heading = stored == Stored::Text && top.filled().count() == 1;
        let end = if is_heading {
            0
        } else {
            width.min(last.column as usize + 1)
        };
        let columns = left..end.max(left + 1);
        for (_, row) in self.rows.range_mut(first.row..=last.row) {
            let length = row.cells.len().max(columns.end);
            budget.spend(length, text.len() * columns.len())?;
            let cell = |index| {
                if columns.contains(&index) {
                    &text
                } else {
                    row.cells.get(index).unwrap_or("")
                }
            };
            row.cells = (0..length).map(cell).collect();
            row.stored.resize(length, Stored::Text);
            row.stored[columns.clone()].fill(stored);
        }
        Ok(())
    }
}
