//! The columns of one table: what they are called, how their cells are read, and where a fault lies.

use super::attempts::{has_fitting_unit, is_meant_as_value, starts_with_digit};
use super::entry::Entry;
use super::header::{Column, Header, NoteColumn, OR_KEEP_AS_NOTE, STRENGTH_SOURCES, with_way_out};
use super::names::{Role, is_remark};
use super::row::{Row, Stored};
use super::{Task, shape};
use crate::error::{Error, InputError};
use crate::input::Unused;
use crate::input::draft::Draft;
use crate::input::keys::{Key, Value};
use crate::input::quantity::number::{self, Marks};
use crate::input::quantity::{Basis, Quantity};
use crate::material::Law;
use crate::names::letters;
use std::borrow::Cow;

/// Turns the rows of one table into walls.
#[derive(Debug)]
pub(crate) struct RowReader {
    pub name: String,
    /// Without empty columns at its end.
    pub header: Vec<String>,
    pub(super) columns: Vec<Column>,
    note_columns: Vec<NoteColumn>,
    /// In a table to check: the places of the other columns, less those whose headers call them notes.
    unread: Vec<usize>,
    delimiter: u8,
    pub(super) marks: Marks,
    pub(super) defaults: Draft,
    pub(super) task: Task,
}

impl RowReader {
    pub(super) fn new(name: &str, texts: Vec<String>, header: Header, delimiter: u8, marks: Marks, task: Task) -> Self {
        let mut reader = Self {
            name: name.to_owned(),
            header: texts,
            columns: header.columns,
            note_columns: header.note_columns,
            unread: Vec::new(),
            delimiter,
            marks,
            defaults: Draft::default(),
            task,
        };
        reader.list_unread();
        reader
    }

    fn list_unread(&mut self) {
        let is_unread = |index: &usize| {
            let header = &self.header[*index];
            self.task == Task::Check && !self.reads(*index) && !header.is_empty() && !is_remark(header)
        };
        self.unread = (0..self.header.len()).filter(is_unread).collect();
    }

    /// Stops reading the columns of these `keys`, and returns them.
    pub(super) fn drop_columns(&mut self, keys: &[Key]) -> Vec<Column> {
        let dropped = self.columns.extract_if(.., |column| column.role.is_one_of(keys));
        let dropped = dropped.collect();
        self.list_unread();
        dropped
    }

    pub(super) fn column(&self, role: Role) -> Option<&Column> {
        self.columns.iter().find(|column| column.role == role)
    }

    pub(super) fn has(&self, key: Key) -> bool {
        self.column(Role::Key(key)).is_some()
    }

    /// Whether the column at `index` is input, and not a note.
    pub fn reads(&self, index: usize) -> bool {
        self.columns.iter().any(|column| column.index == index)
    }

    /// A cell for the output. There a point is a decimal mark, so one that parts thousands is dropped.
    pub fn echo<'a>(&self, row: &'a Row, index: usize) -> Cow<'a, str> {
        let cell = row.cells.get(index).unwrap_or("");
        let has_thousands_point = self.marks.point == Some(false)
            && row.stored(index) == Stored::Text
            && self.reads(index)
            && number::mark_of(cell) == Err('.');
        if has_thousands_point {
            cell.replacen('.', "", 1).into()
        } else {
            cell.into()
        }
    }

    /// The cell under a header that passes through, such as `series`.
    pub fn cell<'a>(&self, row: &'a Row, header: &str) -> Option<&'a str> {
        let index = self.header.iter().position(|name| letters(name).eq(header.chars()))?;
        Some(row.text(index)).filter(|cell| !cell.is_empty())
    }

    /// Whether the strength or the modulus, by its `key`, is given nowhere and follows from nothing.
    pub fn lacks(&self, key: Key) -> bool {
        let is_given = |key| self.defaults.values[key].is_some() || self.has(key);
        let follows_from_units = key == Key::Strength && is_given(Key::UnitStrength);
        let follows_from_points = !self.defaults.points.is_empty();
        !(is_given(key) || follows_from_units || follows_from_points)
    }

    /// Stands in for a strength or a modulus that the table [`lacks`](Self::lacks), with a `stress` in MPa.
    pub fn assume(&mut self, key: Key, stress: f64) {
        if self.lacks(key) {
            self.defaults.values[key] = Some(Value::Amount(Quantity::new(stress, Basis::Unit)));
        }
    }

    /// Sets the law of the rows that name none.
    pub fn set_law(&mut self, law: Law) {
        self.defaults.values[Key::Law] = Some(Value::Word(law.name()));
    }

    pub fn place(&self, row: &Row) -> String {
        format!("{}, row {}", self.name, row.number)
    }

    pub(super) fn column_place(&self, index: usize) -> String {
        format!("{}, column \"{}\"", self.name, self.header[index])
    }

    pub(super) fn at_cell(&self, error: InputError, row: &Row, column: &Column) -> InputError {
        error.at(self.cell_place(row, column.index))
    }

    fn cell_place(&self, row: &Row, index: usize) -> String {
        format!("{}, column \"{}\"", self.place(row), self.header[index])
    }

    /// Places an error at the cell of its key, a filled one for choice; or else at its row.
    pub(super) fn locate(&self, error: InputError, row: &Row) -> InputError {
        let path = |column: &Column| match column.role {
            Role::Key(key) => Some(key.path(0)),
            _ => None,
        };
        let is_named = |column: &&Column| path(column).is_some_and(|path| error.key().starts_with(&path));
        let best = self.columns.iter().filter(is_named).max_by_key(|column| {
            let is_filled = !row.text(column.index).is_empty();
            let is_exact = path(column).is_some_and(|path| error.key() == path);
            (is_filled, is_exact)
        });
        match best {
            Some(column) => self.at_cell(error, row, column),
            None => {
                let place = format!("{}, {}", self.place(row), error.key());
                error.at(place)
            }
        }
    }

    /// Places an error that arose in solving a row's wall.
    pub fn blame(&self, error: Error, row: &Row) -> Error {
        match error {
            Error::Input(error) => self.locate(error, row).into(),
            other => other,
        }
    }

    /// The wall in a row, or nothing if the row is a heading or a note.
    pub fn read(&self, row: &Row) -> Result<Option<Entry>, InputError> {
        let needs_no_cell = || self.defaults.wall(&mut Vec::new()).is_ok();
        if shape::is_heading(row, &self.header, &self.columns, needs_no_cell) {
            return Ok(None);
        }
        shape::check(row, self.header.len(), &self.columns, self.delimiter)
            .map_err(|error| error.at(self.place(row)))?;
        Entry::read(self, row).map(Some)
    }

    pub(super) fn value(&self, row: &Row, column: &Column) -> Result<Value, InputError> {
        let read = |marks| column.role.kind().read(row.text(column.index), marks, column.unit);
        let unknown = |cause, fix| Err(InputError::new("", cause, fix));
        let value = match row.stored(column.index) {
            Stored::Text => read(self.marks),
            Stored::Number => read(Marks::PLAIN),
            Stored::Uncomputed => unknown(
                "this formula has no computed value",
                "open the workbook in a spreadsheet, recalculate all of it, and save it",
            ),
            Stored::Obscured => unknown("this cell's number format is not understood", "give it a plain one"),
        };
        value.map_err(|error| self.at_cell(with_way_out(error, column.is_later), row, column))
    }

    /// Whether a cell is a note in a column that its first rows left in doubt.
    pub(super) fn is_late_note(&self, row: &Row, column: &Column) -> bool {
        column.is_unproven && !row.text(column.index).is_empty() && !is_meant_as_value(row, column.index, column.role)
    }

    /// A doubt for each such note.
    pub(super) fn doubt_late_notes(&self, row: &Row) -> Vec<InputError> {
        let cause = "this cell is not read, but kept as a note, since it holds no value that its key takes";
        let doubt = |column| {
            let doubt = InputError::new("", cause, "write a value, or start the header with #");
            self.at_cell(doubt, row, column)
        };
        let notes = self.columns.iter().filter(|column| self.is_late_note(row, column));
        notes.map(doubt).collect()
    }

    /// A value in a column of notes lies below the rows by which that was judged. It must not be passed over.
    pub(super) fn refuse_values_among_notes(&self, row: &Row) -> Result<(), InputError> {
        for &NoteColumn {
            index,
            role,
            is_other_measure,
        } in &self.note_columns
        {
            let is_value = if is_other_measure {
                has_fitting_unit
            } else {
                is_meant_as_value
            };
            if !row.text(index).is_empty() && is_value(row, index, role) {
                let cause = "this looks like a value, but the first rows of its column hold notes";
                let fix = format!("move the notes to a column of their own, {OR_KEEP_AS_NOTE}");
                return Err(InputError::new("", cause, fix).at(self.cell_place(row, index)));
            }
        }
        Ok(())
    }

    /// Where the `case` gives a key, a column under that key may well be meant to replace its value. So it must not be
    /// passed over.
    pub(super) fn refuse_notes_under_keys_of(&self, case: &Draft) -> Result<(), InputError> {
        for &NoteColumn { index, role, .. } in &self.note_columns {
            if could_be_replaced(case, role) {
                let cause = format!(
                    "the case gives {}, and this column holds no value to replace it with",
                    role.header()
                );
                let fix = format!("write values such as {}, {OR_KEEP_AS_NOTE}", role.kind().example());
                return Err(InputError::new("", cause, fix).at(self.column_place(index)));
            }
        }
        Ok(())
    }

    /// The cells that a check does not read, and names: numbers, and notes under the name of a key.
    pub(super) fn unread_cells(&self, row: &Row) -> Vec<Unused> {
        let is_number = |index: &usize| {
            let digits = row.text(*index).trim_start_matches(['-', '+', '.']);
            starts_with_digit(digits)
        };
        let is_under_a_key = |index: &usize| {
            !row.text(*index).is_empty() && self.note_columns.iter().any(|column| column.index == *index)
        };
        let unread = self.unread.iter().copied();
        let unread = unread.filter(|index| is_number(index) || is_under_a_key(index));
        unread.map(|index| Unused::column(&self.header[index])).collect()
    }
}

/// Whether `case` has a value that a column of this `role` would replace.
fn could_be_replaced(case: &Draft, role: Role) -> bool {
    let mut actions = case.actions.iter();
    match role {
        // Beside the case's strength, such a column is never read.
        _ if case.values.has(Key::Strength) && role.is_one_of(STRENGTH_SOURCES) => false,
        // Cases had this key before tables did, so the two may stand together in old files.
        Role::Key(Key::Bearing) => false,
        Role::Key(key) => case.values.has(key) || actions.any(|action| action.keys.values.has(key)),
        Role::Exclusive => actions.any(|action| action.exclusive.is_some()),
        Role::Action(_) | Role::FailureLoad | Role::FailureStress => false,
    }
}
