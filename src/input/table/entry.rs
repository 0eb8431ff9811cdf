//! The wall in one row: the table's case, with the row's cells written over it.

use super::header::{Column, STRENGTH_SOURCES};
use super::names::Role;
use super::reader::RowReader;
use super::row::Row;
use super::{Task, empty};
use crate::error::InputError;
use crate::input::draft::{Built, Draft, EndKeys, RowActions, Values, says_no};
use crate::input::keys::{KEYS, Key, Value};
use crate::input::quantity::{Basis, unit_of_length};
use crate::input::{Case, Unused};
use crate::wall::Wall;

/// What a row holds.
#[derive(Debug)]
pub(crate) struct Entry {
    pub wall: Wall,
    /// The whole case, in a table to check.
    pub case: Option<Box<Case>>,
    pub failure_load: Option<f64>,
    /// In a table to check: the cells that might be input, but are not read.
    pub unread_cells: Vec<Unused>,
    pub warnings: Vec<InputError>,
}

/// The load or the stress at which a tested wall failed.
#[derive(Clone, Copy)]
struct Failure {
    role: Role,
    value: Value,
}

/// A row while its cells are being read.
struct Filling<'a> {
    reader: &'a RowReader,
    row: &'a Row,
    draft: Draft,
    actions: RowActions,
    failure: Option<Failure>,
    /// For each key, whether the row gives it.
    in_row: [bool; KEYS.len()],
}

impl Entry {
    pub(super) fn read(reader: &RowReader, row: &Row) -> Result<Self, InputError> {
        reader.refuse_values_among_notes(row)?;
        let mut filling = Filling {
            reader,
            row,
            draft: reader.defaults.clone(),
            actions: RowActions::default(),
            failure: None,
            in_row: [false; KEYS.len()],
        };
        for column in &reader.columns {
            if !row.text(column.index).is_empty() && !reader.is_late_note(row, column) {
                filling.take_cell(column)?;
            }
        }
        filling.override_the_case();
        filling.drop_absent_bars_and_loads();
        filling.note_thickness_unit();
        let empty_cells = filling.doubt_empty_cells();
        let gives_nothing = filling.gives_nothing();

        let locate = |error| reader.locate(error, row);
        let mut entry = filling.build().map_err(locate)?;
        let of_the_wall = std::mem::take(&mut entry.warnings);

        let doubt_row = |cause: &str, fix: &str| InputError::new("", cause, fix).at(reader.place(row));
        if let Some([cause, fix]) = row.doubt {
            entry.warnings.push(doubt_row(cause, fix));
        }
        if gives_nothing && empty_cells.is_empty() && of_the_wall.is_empty() {
            let cause = "this row has no values, so it is the case's own wall";
            entry.warnings.push(doubt_row(cause, "fill it in, or remove it"));
        }
        entry.warnings.extend(reader.doubt_late_notes(row));
        entry.warnings.extend(empty_cells);
        entry.warnings.extend(of_the_wall.into_iter().map(locate));
        Ok(entry)
    }
}

impl Filling<'_> {
    fn take_cell(&mut self, column: &Column) -> Result<(), InputError> {
        let value = || self.reader.value(self.row, column);
        match column.role {
            Role::Key(key) => self.set(key, value()?, column)?,
            Role::Action(kind) => self.actions.loads.push((kind, value()?)),
            Role::Exclusive => {
                let word = self.row.text(column.index);
                if !says_no(word) {
                    value()?;
                }
                self.actions.exclusive = Some(word.to_owned());
            }
            role @ (Role::FailureLoad | Role::FailureStress) => self.failure = Some(Failure { role, value: value()? }),
        }
        Ok(())
    }

    fn set(&mut self, key: Key, value: Value, column: &Column) -> Result<(), InputError> {
        self.in_row[key as usize] = true;
        let Some(list) = key.list() else {
            self.draft.values[key] = Some(value);
            return Ok(());
        };
        let entries = &mut self.draft.lists[list];
        if entries.len() > 1 {
            let cause = "the case has several entries that this column could change";
            let error = InputError::new("", cause, "give them all in the case");
            return Err(self.reader.at_cell(error, self.row, column));
        }
        entries.resize_with(1, Values::default);
        entries[0][key] = Some(value);
        Ok(())
    }

    fn gives_nothing(&self) -> bool {
        let has_actions = !self.actions.loads.is_empty() || self.actions.exclusive.is_some();
        !self.in_row.contains(&true) && self.failure.is_none() && !has_actions
    }

    fn override_the_case(&mut self) {
        let in_row = |key: Key| self.in_row[key as usize];
        override_ends(&mut self.draft.values, in_row);
        override_other_forms(&mut self.draft.values, in_row);
    }

    /// A row without a bar or a line load leaves its area or force empty, or writes 0.
    fn drop_absent_bars_and_loads(&mut self) {
        for key in [Key::LineForce, Key::BarArea, Key::BarSize] {
            let Some(list) = key.list().filter(|_| self.reader.has(key)) else {
                continue;
            };
            self.draft.lists[list].retain(|entry| {
                let is_given = |key: Key| matches!(entry[key], Some(Value::Amount(amount)) if amount.number != 0.0);
                is_given(key) || is_given(Key::BarArea) || is_given(Key::BarSize)
            });
        }
    }

    /// The thickness's unit tells in which units the row's author thinks.
    fn note_thickness_unit(&mut self) {
        if self.in_row[Key::Thickness as usize]
            && let Some(column) = self.reader.column(Role::Key(Key::Thickness))
        {
            let own_unit = unit_of_length(self.row.text(column.index));
            self.draft.thickness_unit = Some(own_unit.unwrap_or(column.unit.number));
        }
    }

    fn doubt_empty_cells(&self) -> Vec<InputError> {
        let Self { reader, row, .. } = self;
        if reader.columns.iter().all(|column| !row.text(column.index).is_empty()) {
            return Vec::new();
        }
        let roles: Vec<Role> = reader.columns.iter().map(|column| column.role).collect();
        let mut doubts = Vec::new();
        for cell in empty::cells(&roles, &self.draft, &self.actions, reader.task) {
            if let Some(column) = reader.column(cell.role) {
                let doubt = InputError::new("", cell.cause, "write 0 if that is meant");
                doubts.push(reader.at_cell(doubt, row, column));
            }
        }
        doubts
    }

    /// The entry, with the doubts of its wall. Those and any error have no place yet.
    fn build(mut self) -> Result<Entry, InputError> {
        let mut doubts = Vec::new();
        self.draft.add_row(self.actions, &mut doubts)?;
        let mut whole_case = None;
        let wall = match self.reader.task {
            Task::Solve => unfactored_wall(&self.draft, &mut doubts)?,
            Task::Check => {
                let mut case = Case::from_draft(self.draft, &self.reader.place(self.row), |error| error)?;
                doubts.append(&mut case.warnings);
                whole_case.insert(Box::new(case)).wall.clone()
            }
        };
        // A spreadsheet shows 0 for a formula whose source is empty.
        if wall.given.height == 0.0 {
            let fix = "write the wall's clear height";
            return Err(InputError::new(Key::Height.path(0), "the height is 0", fix));
        }
        Ok(Entry {
            failure_load: self.failure.and_then(|failure| failure.load_on(&wall)),
            wall,
            case: whole_case,
            unread_cells: self.reader.unread_cells(self.row),
            warnings: doubts,
        })
    }
}

fn unfactored_wall(draft: &Draft, doubts: &mut Vec<InputError>) -> Result<Wall, InputError> {
    let Built { wall, loading, .. } = draft.wall(doubts)?;
    if loading.is_some() {
        let cause = "all the actions act together here, without factors";
        doubts.push(InputError::new("actions", cause, "use check for their combinations"));
    }
    Ok(wall)
}

impl Failure {
    /// In N, on the whole length.
    fn load_on(self, wall: &Wall) -> Option<f64> {
        let Value::Amount(amount) = self.value else {
            return None;
        };
        let spread_over = if amount.basis == Basis::Length {
            wall.given.length
        } else if self.role == Role::FailureStress {
            wall.given.length * wall.given.thickness
        } else {
            1.0
        };
        Some(amount.number * spread_over)
    }
}

/// Where a row places the load at an end, that replaces the case's, in whichever form each gives it.
fn override_ends(values: &mut Values, in_row: impl Fn(Key) -> bool) {
    let row_places_top = EndKeys::place_top(&in_row);
    let row_places_bottom = EndKeys::place_bottom(&in_row);
    if !row_places_top && !row_places_bottom {
        return;
    }
    for EndKeys { both, top, bottom } in EndKeys::ALL {
        // What the case gives for both ends now counts only at the end that the row leaves to it.
        let of_both_ends = if in_row(both) { None } else { values[both].take() };
        let mut settle = |end: Key, row_places_it: bool| {
            if !in_row(end) {
                values[end] = values[end].or(of_both_ends).filter(|_| !row_places_it);
            }
        };
        settle(top, row_places_top);
        settle(bottom, row_places_bottom);
    }
}

/// A row's strength or weight replaces the case's, in whichever form each gives it.
fn override_other_forms(values: &mut Values, in_row: impl Fn(Key) -> bool) {
    let mut replace = |given: Key, others: &[Key]| {
        for other in others.iter().filter(|other| in_row(given) && !in_row(**other)) {
            values[*other] = None;
        }
    };
    replace(Key::Strength, STRENGTH_SOURCES);
    replace(Key::UnitStrength, &[Key::Strength]);
    replace(Key::UnitWeight, &[Key::Weight]);
}
