//! One row of a wall table, and the wall in it.

use super::empty::{self, EmptyCell};
use super::header::{Column, SOURCES};
use super::names::{Role, is_remark};
use super::row::{Row, Stored};
use super::shape;
use crate::error::{Error, InputError};
use crate::input::draft::{Built, Draft, END_KEYS, RowActions, Values};
use crate::input::keys::{KEYS, Key, Value};
use crate::input::quantity::number::{self, Decimal, Marks};
use crate::input::quantity::{Basis, Quantity, unit_of_length};
use crate::input::{Case, Unused};
use crate::material::Law;
use crate::names::letters;
use crate::units::{FOOT, INCH};
use crate::wall::Wall;
use std::borrow::Cow;

/// Turns the rows of one table into walls.
#[derive(Debug)]
pub(crate) struct RowReader {
    pub name: String,
    /// Without empty columns at its end.
    pub header: Vec<String>,
    pub(super) columns: Vec<Column>,
    /// In a table that is checked: the places of the other columns, less those whose headers call them notes.
    unread: Vec<usize>,
    delimiter: u8,
    pub(super) marks: Marks,
    pub(super) defaults: Draft,
    /// Whether the rows are read as whole cases, for a design check.
    pub checked: bool,
}

/// What a row holds.
#[derive(Debug)]
pub(crate) struct Entry {
    pub wall: Wall,
    /// The whole case, in a table that is checked.
    pub case: Option<Box<Case>>,
    pub failure_load: Option<f64>,
    /// In a table that is checked: the numbers in columns that are not read.
    pub unread_cells: Vec<Unused>,
    pub warnings: Vec<InputError>,
}

impl RowReader {
    pub(super) fn new(name: &str, header: Vec<String>, columns: Vec<Column>, delimiter: u8) -> Self {
        Self {
            name: name.to_owned(),
            header,
            columns,
            unread: Vec::new(),
            delimiter,
            marks: Marks::PLAIN,
            defaults: Draft::default(),
            checked: false,
        }
    }

    /// Reads the rows as whole cases, and names what they leave unread.
    pub(super) fn for_check(&mut self) {
        self.checked = true;
        let is_unread = |index: &usize| {
            let header = &self.header[*index];
            !self.reads(*index) && !header.is_empty() && !is_remark(header)
        };
        self.unread = (0..self.header.len()).filter(is_unread).collect();
    }

    /// What `3.250` and `3,250` mean, as far as the other numbers and the delimiter agree on it.
    pub(super) fn marks_shown(&self, rows: &[Row]) -> Marks {
        let (mut point, mut comma) = (false, false);
        for (row, column) in rows
            .iter()
            .flat_map(|row| self.columns.iter().map(move |column| (row, column.index)))
        {
            if row.stored(column) == Stored::Text {
                let shown = number::mark_of(row.text(column));
                point |= shown == Ok(Some(Decimal::Point));
                comma |= shown == Ok(Some(Decimal::Comma));
            }
        }
        // Those who measure in inches write decimal points.
        point |= !comma
            && self
                .columns
                .iter()
                .any(|column| [INCH, FOOT].contains(&column.unit.number));
        match (point, comma, self.delimiter) {
            (true, false, b';') | (false, false, b',') => Marks::PLAIN,
            (true, false, _) => Marks::known(Decimal::Point),
            (false, true, b',') => Marks {
                point: None,
                comma: Some(true),
            },
            (false, true, _) => Marks::known(Decimal::Comma),
            _ => Marks {
                point: None,
                comma: None,
            },
        }
    }

    /// A cell for the output. There a point is a decimal mark, so one that parts thousands is dropped.
    pub fn echo<'a>(&self, row: &'a Row, index: usize) -> Cow<'a, str> {
        let cell = row.cells.get(index).unwrap_or("");
        let thousands = self.marks.point == Some(false)
            && row.stored(index) == Stored::Text
            && self.columns.iter().any(|column| column.index == index)
            && number::mark_of(cell) == Err('.');
        if thousands {
            cell.replacen('.', "", 1).into()
        } else {
            cell.into()
        }
    }

    /// The cell under a header that passes through, such as `series`.
    pub fn cell<'a>(&self, row: &'a Row, header: &str) -> Option<&'a str> {
        Some(row.text(self.header.iter().position(|name| letters(name).eq(header.chars()))?))
            .filter(|cell| !cell.is_empty())
    }

    /// Whether the strength and the modulus are given nowhere.
    pub fn lacks(&self) -> [bool; 2] {
        let absent = |key| self.defaults.values[key].is_none() && !self.has(key);
        let lacks = |key| absent(key) && (key != Key::Strength || absent(Key::UnitStrength));
        [Key::Strength, Key::Modulus].map(|key| lacks(key) && self.defaults.points.is_empty())
    }

    /// Stands in for a strength and a modulus that are given nowhere, and sets the law of rows that name none.
    pub fn assume(&mut self, properties: [f64; 2], law: Option<Law>) {
        for ((key, number), lacks) in [Key::Strength, Key::Modulus]
            .into_iter()
            .zip(properties)
            .zip(self.lacks())
        {
            if lacks {
                self.defaults.values[key] = Some(Value::Amount(Quantity::new(number, Basis::Unit)));
            }
        }
        self.defaults.values[Key::Law] = law
            .map(|law| Value::Word(law.name()))
            .or(self.defaults.values[Key::Law]);
    }

    /// Whether the column at `index` is input, and not a note.
    pub fn reads(&self, index: usize) -> bool {
        self.columns.iter().any(|column| column.index == index)
    }

    pub fn place(&self, row: &Row) -> String {
        format!("{}, row {}", self.name, row.number)
    }

    fn at_column(&self, error: InputError, row: &Row, column: &Column) -> InputError {
        error.at(format!("{}, column \"{}\"", self.place(row), self.header[column.index]))
    }

    fn locate(&self, error: InputError, row: &Row) -> InputError {
        let names = |column: &&Column| matches!(column.role, Role::Key(key) if error.key().starts_with(&key.path(0)));
        let is_exact = |column: &Column| matches!(column.role, Role::Key(key) if error.key() == key.path(0));
        match self
            .columns
            .iter()
            .filter(names)
            .max_by_key(|column| (!row.text(column.index).is_empty(), is_exact(column)))
        {
            Some(column) => self.at_column(error, row, column),
            None => {
                let place = format!("{}, {}", self.place(row), error.key());
                error.at(place)
            }
        }
    }

    /// Places an error that arose in solving a row's wall.
    pub fn blame(&self, error: Error, row: &Row) -> Error {
        if let Error::Input(error) = error {
            self.locate(error, row).into()
        } else {
            error
        }
    }

    /// The wall in a row, or nothing if the row is a heading or a note.
    pub fn read(&self, row: &Row) -> Result<Option<Entry>, InputError> {
        let whole = || self.defaults.wall(&mut Vec::new()).is_ok();
        if shape::is_heading(row, &self.header, &self.columns, whole) {
            return Ok(None);
        }
        shape::check(row, self.header.len(), &self.columns, self.delimiter)
            .map_err(|error| error.at(self.place(row)))?;
        self.entry(row).map(Some)
    }

    fn value(&self, row: &Row, column: &Column) -> Result<Value, InputError> {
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
        value.map_err(|error| self.at_column(error, row, column))
    }

    fn entry(&self, row: &Row) -> Result<Entry, InputError> {
        let mut draft = self.defaults.clone();
        let mut actions = RowActions::default();
        let (mut failure, mut set) = (None, [false; KEYS.len()]);
        for column in self.columns.iter().filter(|column| !row.text(column.index).is_empty()) {
            if column.role == Role::Exclusive {
                actions.exclusive = Some(row.text(column.index).to_owned());
                continue;
            }
            let value = self.value(row, column)?;
            let Role::Key(key) = column.role else {
                if let Role::Action(kind) = column.role {
                    actions.loads.push((kind, value))
                } else {
                    failure = Some((column, value))
                }
                continue;
            };
            set[key as usize] = true;
            match key.list().map(|list| &mut draft.lists[list]) {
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
        override_ends(&mut draft.values, |key| set[key as usize]);
        override_other_forms(&mut draft.values, |key| set[key as usize]);
        // A row without a bar or a line load leaves its area or force empty, or writes 0.
        for key in [Key::LineForce, Key::BarArea, Key::BarSize] {
            let Some(list) = key.list().filter(|_| self.has(key)) else {
                continue;
            };
            draft.lists[list].retain(|entry| {
                [key, Key::BarArea, Key::BarSize]
                    .iter()
                    .any(|key| matches!(entry[*key], Some(Value::Amount(amount)) if amount.number != 0.0))
            });
        }
        let thickness = self
            .columns
            .iter()
            .find(|column| column.role == Role::Key(Key::Thickness));
        if let Some(column) = thickness.filter(|_| set[Key::Thickness as usize]) {
            draft.thickness_unit = unit_of_length(row.text(column.index)).or(Some(column.unit.number));
        }
        let empty_cells = self.doubt_empty_cells(row, &draft, &actions);
        let no_actions = actions.loads.is_empty() && actions.exclusive.is_none();
        let mut doubts = Vec::new();
        draft
            .add_row(actions, &mut doubts)
            .map_err(|error| self.locate(error, row))?;
        let (wall, case) = if self.checked {
            let mut case =
                Case::from_draft(draft, &self.place(row), |error| error).map_err(|error| self.locate(error, row))?;
            doubts.append(&mut case.warnings);
            (case.wall.clone(), Some(Box::new(case)))
        } else {
            let Built { wall, loading, .. } = draft.wall(&mut doubts).map_err(|error| self.locate(error, row))?;
            let cause = "all the actions act together here, without factors";
            doubts.extend(loading.map(|_| InputError::new("actions", cause, "use check for their combinations")));
            (wall, None)
        };
        if wall.given.height == 0.0 {
            // A spreadsheet shows 0 for a formula whose source is empty.
            return Err(self.locate(
                InputError::new(Key::Height.path(0), "the height is 0", "write the wall's clear height"),
                row,
            ));
        }
        let failure_load = failure.and_then(|(column, value)| {
            let Value::Amount(Quantity { number, basis, .. }) = value else {
                return None;
            };
            let gross = if column.role == Role::FailureStress {
                wall.given.length * wall.given.thickness
            } else {
                1.0
            };
            Some(
                number
                    * if basis == Basis::Length {
                        wall.given.length
                    } else {
                        gross
                    },
            )
        });
        const NO_VALUES: &[&str; 2] = &[
            "this row has no values, so it is the case's own wall",
            "fill it in, or remove it",
        ];
        let empty =
            !set.contains(&true) && failure.is_none() && no_actions && empty_cells.is_empty() && doubts.is_empty();
        let of_row = row.doubt.into_iter().chain(empty.then_some(NO_VALUES));
        let of_row = of_row.map(|[cause, fix]| InputError::new("", *cause, *fix).at(self.place(row)));
        let warnings = of_row
            .chain(empty_cells)
            .chain(doubts.into_iter().map(|doubt| self.locate(doubt, row)))
            .collect();
        Ok(Entry {
            wall,
            case,
            failure_load,
            unread_cells: self.unread_cells(row),
            warnings,
        })
    }

    fn unread_cells(&self, row: &Row) -> Vec<Unused> {
        let is_number = |index: &usize| {
            row.text(*index)
                .trim_start_matches(['-', '+', '.'])
                .starts_with(|c: char| c.is_ascii_digit())
        };
        let unread = self.unread.iter().copied().filter(is_number);
        unread.map(|index| Unused::column(&self.header[index])).collect()
    }

    fn has(&self, key: Key) -> bool {
        self.columns.iter().any(|column| column.role == Role::Key(key))
    }

    fn doubt_empty_cells(&self, row: &Row, draft: &Draft, actions: &RowActions) -> Vec<InputError> {
        if self.columns.iter().all(|column| !row.text(column.index).is_empty()) {
            return Vec::new();
        }
        let roles: Vec<Role> = self.columns.iter().map(|column| column.role).collect();
        let doubt = |cell: EmptyCell| {
            let column = self.columns.iter().find(|column| column.role == cell.role)?;
            Some(self.at_column(InputError::new("", cell.cause, "write 0 if that is meant"), row, column))
        };
        let cells = empty::cells(&roles, draft, actions, self.checked);
        cells.into_iter().filter_map(doubt).collect()
    }
}

/// Where a row places the load at an end, that replaces the case's, in whichever form each gives it.
fn override_ends(values: &mut Values, in_row: impl Fn(Key) -> bool) {
    let placed = |end: usize| END_KEYS.iter().any(|keys| in_row(keys[0]) || in_row(keys[end]));
    for keys in END_KEYS.iter().filter(|_| placed(1) || placed(2)) {
        let both = if in_row(keys[0]) { None } else { values[keys[0]].take() };
        for end in [1, 2].into_iter().filter(|end| !in_row(keys[*end])) {
            values[keys[end]] = values[keys[end]].or(both).filter(|_| !placed(end));
        }
    }
}

/// A row's strength or weight replaces the case's, in whichever form each gives it.
fn override_other_forms(values: &mut Values, in_row: impl Fn(Key) -> bool) {
    let (strength, its_sources) = SOURCES[0];
    let mut replace = |given: Key, others: &[Key]| {
        for other in others.iter().filter(|other| in_row(given) && !in_row(**other)) {
            values[*other] = None;
        }
    };
    replace(strength, its_sources);
    replace(Key::UnitStrength, &[strength]);
    replace(Key::UnitWeight, &[Key::Weight]);
}
