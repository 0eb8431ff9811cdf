//! Wall tables: find the header, settle the decimal mark, and turn each row into a wall.

use super::case::Source;
use super::columns::{self, Column, Role};
use super::delimited::Delimited;
use super::draft::{Draft, Values};
use super::keys::{Key, LISTS, Value};
use super::number::{self, Decimal, Marks};
use super::quantity::{Basis, Quantity};
use super::workbook;
use crate::error::{Error, InputError, Result, at_most};
use crate::material::Law;
use crate::wall::Wall;
use std::io::{Cursor, Read};
use std::path::Path;

pub(super) const MOST_COLUMNS: usize = 1000;
pub(super) const MOST_TITLE_ROWS: usize = 100;
/// The rows that are read ahead to find the decimal mark, and the most text that they may hold.
const SAMPLE: (usize, usize) = (1000, 4 << 20);

/// The columns that `batch` adds to each row.
pub(super) const RESULT_COLUMNS: [&str; 13] = [
    "lambda",
    "axial_kn",
    "phi",
    "lateral_factor",
    "mode",
    "deflection_mm",
    "critical_height_mm",
    "error_estimate",
    "utilisation",
    "least_axial_kn",
    "stands",
    "warning",
    "error",
];

/// One row as text.
#[derive(Debug, Clone, Default)]
pub(crate) struct Row {
    /// As the user's editor or spreadsheet counts it.
    pub number: usize,
    pub cells: csv::StringRecord,
    /// Which cells were stored as numbers, and so have a decimal point. Empty for a text file.
    pub numeric: Vec<bool>,
}

type Rows = Box<dyn Iterator<Item = Result<Row>> + Send>;

/// A table with one wall in each row: CSV, TSV or xlsx, in the encodings and number formats of spreadsheets.
/// A text file is read as a stream, so a table can be used once.
pub struct Table {
    pub(crate) reader: RowReader,
    pub(crate) rows: Rows,
    warnings: Vec<InputError>,
}

impl std::fmt::Debug for Table {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Table").field("name", &self.reader.name).finish_non_exhaustive()
    }
}

impl Table {
    /// Opens a file, and reads its header.
    ///
    /// # Errors
    /// The file cannot be read, has no header, or has a header that is nearly a key.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_reader(std::fs::File::open(path).map_err(Error::file(path))?, &path.display().to_string())
    }

    /// As [`open`](Self::open), from any source of bytes. Messages call it `name`.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    pub fn from_reader(mut input: impl Read + Send + 'static, name: &str) -> Result<Self> {
        let mut head = Vec::new();
        input.by_ref().take(4).read_to_end(&mut head).map_err(Error::file(name))?;
        if head == b"\xd0\xcf\x11\xe0" {
            return Err(InputError::new(
                "",
                "this is an old or password-protected Excel file",
                "save it as xlsx or CSV",
            )
            .at(name)
            .into());
        }
        if head != b"PK\x03\x04" {
            let rows = Delimited::new(Cursor::new(head).chain(input), name)?;
            let delimiter = rows.delimiter;
            return Self::from_rows(Box::new(rows), name, delimiter);
        }
        input.take(workbook::MOST_BYTES as u64).read_to_end(&mut head).map_err(Error::file(name))?;
        let mut sheets = workbook::sheets(&head).map_err(|error| error.at(name))?;
        sheets.retain(|(_, rows)| rows.iter().take(MOST_TITLE_ROWS).any(|row| keys_in(row) > 0));
        sheets.sort_by_key(|(_, rows)| rows.iter().take(MOST_TITLE_ROWS).all(|row| keys_in(row) < 2));
        let mut sheets = sheets.into_iter();
        let (first, rows) = sheets.next().unwrap_or_default();
        let mut table = Self::from_rows(Box::new(rows.into_iter().map(Ok)), name, b'\t')?;
        for (other, _) in sheets {
            let cause = format!("only the sheet \"{first}\" is read, not \"{other}\"");
            table.warnings.push(InputError::new("", cause, "save each table of walls as a file of its own").at(name));
        }
        Ok(table)
    }

    pub(crate) fn from_rows(rows: Rows, name: &str, delimiter: u8) -> Result<Self> {
        let mut rows =
            rows.filter(|row| row.as_ref().map_or(true, |row| row.cells.iter().any(|cell| !cell.trim().is_empty())));
        let (mut sample, mut bytes, mut fault) = (Vec::new(), 0, None);
        while sample.len() < SAMPLE.0 && bytes < SAMPLE.1 && fault.is_none() {
            match rows.next() {
                Some(Ok(row)) => {
                    bytes += row.size();
                    sample.push(row);
                }
                Some(Err(error)) => fault = Some(error),
                None => break,
            }
        }
        let find = |least: usize| sample.iter().take(MOST_TITLE_ROWS).position(|row| keys_in(row) >= least);
        let Some(at) = find(3).or_else(|| find(2)).or_else(|| find(1)) else {
            let fix =
                "start with a row such as: id, height [m], thickness [mm], strength [MPa], modulus [MPa], eccentricity";
            return Err(fault
                .unwrap_or_else(|| InputError::new("", "there is no header row with case keys", fix).at(name).into()));
        };
        let mut body = sample.split_off(at + 1);
        let (mut reader, warnings) = RowReader::new(name, &sample[at], &body)?;
        if body.first().is_some_and(|row| reader.take_units(row)) {
            body.remove(0);
        }
        reader.marks = reader.marks_shown(&body, delimiter);
        let rest: Rows = match fault {
            Some(error) => Box::new(std::iter::once(Err(error))),
            None => Box::new(rows),
        };
        Ok(Self { reader, rows: Box::new(body.into_iter().map(Ok).chain(rest)), warnings })
    }

    /// Takes what the table leaves out from a case file, which need not be a whole wall.
    ///
    /// # Errors
    /// The file cannot be read, or its content is wrong.
    pub fn defaults(mut self, case: impl AsRef<Path>) -> Result<Self> {
        self.reader.defaults = Source::open(case.as_ref())?.draft;
        Ok(self)
    }

    #[cfg(feature = "python")]
    pub(crate) fn defaults_from_keys(mut self, text: String) -> Result<Self> {
        self.reader.defaults = Source::parse(text, None)?.draft;
        Ok(self)
    }

    /// States the decimal mark, for a table whose numbers do not show it.
    #[must_use]
    pub fn decimal(mut self, decimal: Decimal) -> Self {
        self.reader.marks = Marks::known(decimal);
        self
    }

    /// Doubts about the table as a whole. Show them to the user.
    pub fn warnings(&self) -> &[InputError] {
        &self.warnings
    }
}

impl Row {
    /// About the bytes that it takes in memory.
    pub fn size(&self) -> usize {
        self.cells.as_slice().len() + 8 * self.cells.len()
    }

    /// A cell without its padding, or the apostrophe that keeps a spreadsheet from computing it.
    fn text(&self, index: usize) -> &str {
        self.cells.get(index).unwrap_or("").trim().trim_start_matches('\'')
    }
}

fn keys_in(row: &Row) -> usize {
    row.cells.iter().take(MOST_COLUMNS).filter(|cell| columns::recognised(cell)).count()
}

/// Turns the rows of one table into walls.
#[derive(Debug)]
pub(crate) struct RowReader {
    pub name: String,
    /// Without empty columns at its end.
    pub header: Vec<String>,
    columns: Vec<Column>,
    marks: Marks,
    defaults: Draft,
}

/// What a row holds.
#[derive(Debug)]
pub(crate) struct Entry {
    pub wall: Wall,
    pub failure_load: Option<f64>,
    pub warnings: Vec<InputError>,
}

impl RowReader {
    pub const RESULT_COLUMNS: [&'static str; 13] = RESULT_COLUMNS;

    fn new(name: &str, header: &Row, body: &[Row]) -> Result<(Self, Vec<InputError>), InputError> {
        let width = (0..header.cells.len()).rev().find(|i| !header.text(*i).is_empty()).map_or(0, |last| last + 1);
        at_most("", width, MOST_COLUMNS, "columns").map_err(|error| error.at(name))?;
        // A column of notes may have no header, as long as the header row has a cell for it.
        let used = (width..header.cells.len().min(MOST_COLUMNS))
            .rev()
            .find(|i| body.iter().any(|row| !row.text(*i).is_empty()));
        let place = |error: InputError| {
            let place = format!("{name}, row {}, {}", header.number, error.place());
            error.at(place)
        };
        let mut doubts = Vec::new();
        let columns = columns::read(&header.cells, &mut doubts).map_err(place)?;
        if let Some(last) = used {
            let doubt =
                InputError::new("", "this column has values but no header, so it is not read", "give it a header");
            doubts.push(doubt.at(format!("column {}", last + 1)));
        }
        let names =
            header.cells.iter().take(used.map_or(width, |last| last + 1)).map(|cell| cell.trim().to_owned()).collect();
        let reader =
            Self { name: name.to_owned(), header: names, columns, marks: Marks::PLAIN, defaults: Draft::default() };
        Ok((reader, doubts.into_iter().map(place).collect()))
    }

    /// Takes `row` as the columns' units, if that is all that it holds.
    fn take_units(&mut self, row: &Row) -> bool {
        let units: Option<Vec<Quantity>> =
            self.columns.iter().map(|column| columns::unit(column.role, row.text(column.index))).collect();
        let Some(units) = units.filter(|units| units.iter().any(|unit| unit.basis == Basis::Unit)) else {
            return false;
        };
        if self
            .columns
            .iter()
            .zip(&units)
            .any(|(column, unit)| column.unit != Quantity::BARE && ![Quantity::BARE, column.unit].contains(unit))
        {
            return false;
        }
        self.columns
            .iter_mut()
            .zip(units)
            .filter(|(_, unit)| *unit != Quantity::BARE)
            .for_each(|(column, unit)| column.unit = unit);
        true
    }

    /// What `3.250` and `3,250` mean, as far as the other numbers and the delimiter agree on it.
    fn marks_shown(&self, rows: &[Row], delimiter: u8) -> Marks {
        let (mut point, mut comma) = (false, false);
        for (row, column) in rows.iter().flat_map(|row| self.columns.iter().map(move |column| (row, column.index))) {
            if row.numeric.get(column) != Some(&true) {
                let shown = number::shown_mark(number::numeral(number::sign(&number::tidy(row.text(column))).1));
                point |= shown == Ok(Some(Decimal::Point));
                comma |= shown == Ok(Some(Decimal::Comma));
            }
        }
        match (point, comma, delimiter) {
            (true, false, b';') | (false, false, b',') => Marks::PLAIN,
            (true, false, _) => Marks::known(Decimal::Point),
            (false, true, b',') => Marks { point: None, comma: Some(true) },
            (false, true, _) => Marks::known(Decimal::Comma),
            _ => Marks { point: None, comma: None },
        }
    }

    /// The cell under a header that passes through, such as `series`.
    pub fn cell<'a>(&self, row: &'a Row, header: &str) -> Option<&'a str> {
        Some(row.text(self.header.iter().position(|name| name.eq_ignore_ascii_case(header))?))
            .filter(|cell| !cell.is_empty())
    }

    /// Whether the strength and the modulus are given nowhere.
    pub fn lacks(&self) -> [bool; 2] {
        let lacks = |key| {
            self.defaults.values[key].is_none() && self.columns.iter().all(|column| column.role != Role::Key(key))
        };
        [Key::Strength, Key::Modulus].map(|key| lacks(key) && self.defaults.points.is_empty())
    }

    /// Stands in for a strength and a modulus that are given nowhere, and sets the law of rows that name none.
    pub fn assume(&mut self, properties: [f64; 2], law: Option<Law>) {
        for ((key, number), lacks) in [Key::Strength, Key::Modulus].into_iter().zip(properties).zip(self.lacks()) {
            if lacks {
                self.defaults.values[key] = Some(Value::Amount(Quantity { number, basis: Basis::Unit }));
            }
        }
        self.defaults.values[Key::Law] = law.map(|law| Value::Word(law.name())).or(self.defaults.values[Key::Law]);
    }

    pub fn place(&self, row: &Row) -> String {
        format!("{}, row {}", self.name, row.number)
    }

    fn at_column(&self, error: InputError, row: &Row, column: &Column) -> InputError {
        error.at(format!("{}, column \"{}\"", self.place(row), self.header[column.index]))
    }

    fn locate(&self, error: InputError, row: &Row) -> InputError {
        let names = |column: &&Column| matches!(column.role, Role::Key(key) if error.key().starts_with(&key.path(0)));
        match self.columns.iter().filter(names).max_by_key(|column| !row.text(column.index).is_empty()) {
            Some(column) => self.at_column(error, row, column),
            None => {
                let place = format!("{}, {}", self.place(row), error.key());
                error.at(place)
            }
        }
    }

    pub fn read(&self, row: &Row) -> Result<Entry, InputError> {
        self.check_width(row)?;
        let mut draft = self.defaults.clone();
        let (mut failure, mut set) = (None, 0_u64);
        for (column, text) in
            self.columns.iter().map(|column| (column, row.text(column.index))).filter(|cell| !cell.1.is_empty())
        {
            let marks = if row.numeric.get(column.index) == Some(&true) { Marks::PLAIN } else { self.marks };
            let value = column
                .role
                .kind()
                .read(text, marks, column.unit)
                .map_err(|error| self.at_column(error, row, column))?;
            let Role::Key(key) = column.role else {
                failure = Some((column, value));
                continue;
            };
            set |= 1 << key as u64;
            match LISTS.iter().position(|list| *list == key.spec().table).map(|list| &mut draft.lists[list]) {
                None => draft.values[key] = Some(value),
                Some(list) if list.len() > 1 => {
                    let cause = "the case has several entries that this column could change";
                    return Err(self.at_column(InputError::new("", cause, "give them all in the case"), row, column));
                }
                Some(list) => {
                    list.resize_with(1, Values::default);
                    list[0][key] = Some(value);
                }
            }
        }
        override_eccentricity(&mut draft.values, |key| set & (1 << key as u64) != 0);
        let mut doubts = Vec::new();
        let wall = draft.wall(&mut doubts).map_err(|error| self.locate(error, row))?;
        if wall.given.height == 0.0 {
            // A spreadsheet shows 0 for a formula whose source is empty.
            return Err(self.locate(
                InputError::new(Key::Height.path(0), "the height is 0", "write the wall's clear height"),
                row,
            ));
        }
        let failure_load = failure.and_then(|(column, value)| {
            let Value::Amount(Quantity { number, basis }) = value else { return None };
            let gross = if column.role == Role::FailureStress { wall.given.length * wall.given.thickness } else { 1.0 };
            Some(number * if basis == Basis::Length { wall.given.length } else { gross })
        });
        Ok(Entry { wall, failure_load, warnings: doubts.into_iter().map(|doubt| self.locate(doubt, row)).collect() })
    }

    /// A row of another width than the header has its values under the wrong keys.
    fn check_width(&self, row: &Row) -> Result<(), InputError> {
        let spills = (self.header.len()..row.cells.len()).any(|i| !row.text(i).is_empty());
        let falls_short = row.numeric.is_empty() && self.columns.iter().any(|column| column.index >= row.cells.len());
        if !spills && !falls_short {
            return Ok(());
        }
        let cause = format!("this row has {} cells, but the header has {}", row.cells.len(), self.header.len());
        Err(InputError::new("", cause, "give each column one cell, and quote a cell that has a comma")
            .at(self.place(row)))
    }
}

/// A row's eccentricity replaces the case's, in whichever of the two forms each gives it.
fn override_eccentricity(values: &mut Values, in_row: impl Fn(Key) -> bool) {
    let ends = [Key::EccentricityTop, Key::EccentricityBottom];
    if in_row(Key::Eccentricity) || ends.into_iter().any(&in_row) {
        let both = if in_row(Key::Eccentricity) { None } else { values[Key::Eccentricity].take() };
        for end in ends.into_iter().filter(|end| !in_row(*end)) {
            values[end] = if in_row(Key::Eccentricity) { None } else { values[end].or(both) };
        }
    }
}
