//! Where a table's header is, and what its rows say of each column: names, symbols, units and ends.

use super::Task;
use super::names::{BRACKETS, Role, design_role, meaning, recognised, recognised_for_check, split, unit};
use super::row::{MOST_COLUMNS, MOST_TITLE_ROWS, Row};
use crate::error::{InputError, at_most};
use crate::input::keys::Value;
use crate::input::quantity::number::{Marks, tidy};
use crate::input::quantity::{Basis, Dimension, Quantity};
use std::collections::BTreeSet;

/// The rows under the header that may belong to it.
const MOST_FURTHER_ROWS: usize = 3;
/// A longer header is a remark.
const LONGEST: usize = 200;
/// A row with so many keys is the header.
pub(super) const SURE_KEYS: usize = 3;

/// Everything that the header's rows say of one column.
#[derive(Debug)]
pub(super) struct Label {
    pub index: usize,
    /// For messages and the output.
    pub text: String,
    /// Without their units. There are none for a note.
    pub names: Vec<String>,
    pub units: Vec<WrittenUnit>,
    table: String,
    row: usize,
}

#[derive(Debug)]
pub(super) struct WrittenUnit {
    pub text: String,
    /// The number of the row that it stands in.
    pub row: usize,
}

/// The row that is most like a header.
#[derive(Debug, Clone, Copy)]
pub(super) struct HeaderRow {
    /// Among the rows that were searched.
    pub place: usize,
    /// How many of its cells are keys, up to `SURE_KEYS`.
    pub keys: usize,
}

impl Label {
    pub fn unit(&self) -> &str {
        self.units.first().map_or("", |unit| unit.text.trim_matches(BRACKETS))
    }

    pub fn fault(&self, cause: impl Into<String>, fix: impl Into<String>) -> InputError {
        self.fault_in(self.row, cause, fix)
    }

    pub fn fault_in(&self, row: usize, cause: impl Into<String>, fix: impl Into<String>) -> InputError {
        InputError::new("", cause, fix).at(format!("{}, row {row}, column \"{}\"", self.table, self.text))
    }
}

fn keys_among<'a>(cells: impl Iterator<Item = &'a str>, is_key: fn(&str) -> bool) -> usize {
    cells.take(MOST_COLUMNS).filter(|cell| is_key(cell)).count()
}

/// The first of `rows` with three keys, or else the one with the most.
///
/// A table to check may have loads alone. Their names are also common in titles, so they count last.
pub(super) fn find<'a>(rows: impl Iterator<Item = &'a Row>, task: Task) -> Option<HeaderRow> {
    let rows: Vec<&Row> = rows.take(MOST_TITLE_ROWS + 1).collect();
    let by_wall_keys = find_by(&rows, recognised);
    if task == Task::Check && by_wall_keys.is_none_or(|header| header.keys < 2) {
        find_by(&rows, recognised_for_check)
    } else {
        by_wall_keys
    }
}

fn find_by(rows: &[&Row], is_key: fn(&str) -> bool) -> Option<HeaderRow> {
    let mut best: Option<HeaderRow> = None;
    for (place, row) in rows.iter().enumerate() {
        let keys = keys_among(row.cells.iter(), is_key).min(SURE_KEYS);
        if keys > best.map_or(0, |best| best.keys) {
            best = Some(HeaderRow { place, keys });
        }
        if keys == SURE_KEYS {
            break;
        }
    }
    best
}

/// Whether the keys run down one of the first columns.
pub(super) fn is_transposed(rows: &[Row]) -> bool {
    let different = |column: usize| -> BTreeSet<&str> {
        rows.iter()
            .take(MOST_TITLE_ROWS)
            .map(|row| row.text(column))
            .filter(|cell| cell.len() > 2)
            .collect()
    };
    // A column of values may repeat a word that is a key too, as `increase` does with "axial".
    (0..3).any(|column| {
        let cells = different(column)
            .into_iter()
            .filter(|cell| !["axial", "lateral"].contains(cell));
        keys_among(cells, recognised) >= SURE_KEYS
    })
}

fn is_end(name: &str) -> bool {
    ["top", "bottom", "base"]
        .iter()
        .any(|end| end.eq_ignore_ascii_case(name.trim()))
}

fn is_unit(cell: &str) -> bool {
    Dimension::any_has(cell.trim_matches(BRACKETS))
}

/// What a row beside the main one mostly holds, if it belongs to the header.
#[derive(Clone, Copy, PartialEq)]
enum Holds {
    Names,
    Units,
}

/// What `row` adds to the header `main`. Nothing, if it holds a wall's values.
fn holds(main: &Row, row: &Row, task: Task) -> Option<Holds> {
    let mut names = 0;
    let mut units = 0;
    for index in row.filled().take(MOST_COLUMNS) {
        let cell = tidy(row.text(index));
        let role = role_under(main.text(index), task);
        if role.is_some_and(|role| is_value_of(role, &cell)) {
            return None;
        }
        let as_unit = role.and_then(|role| unit(role, &cell));
        if as_unit.is_some_and(|unit| matches!(unit.basis, Basis::Unit | Basis::Length)) {
            units += 1;
        } else if recognised(&cell) || is_end(&cell) {
            names += 1;
        }
    }
    if names >= 2 && names > units {
        Some(Holds::Names)
    } else {
        (units > 0).then_some(Holds::Units)
    }
}

fn role_under(header: &str, task: Task) -> Option<Role> {
    let header = tidy(header);
    let (name, written_unit) = split(&header);
    meaning(name, written_unit).or_else(|| design_role(name).filter(|_| task == Task::Check))
}

fn is_value_of(role: Role, cell: &str) -> bool {
    if cell.starts_with(|first: char| first.is_ascii_digit() || first == '.') {
        return true;
    }
    match role.kind().read(cell, Marks::PLAIN, Quantity::BARE) {
        Ok(Value::Word(_)) => true,
        // A lone `t` or `h` is a share, but also a symbol and a unit.
        Ok(Value::Amount(_)) => cell.len() > 1,
        Err(_) => false,
    }
}

/// One of the rows that make up a header.
struct Part<'a> {
    row: &'a Row,
    holds: Holds,
}

/// A header that is read.
pub(super) struct Labels {
    pub labels: Vec<Label>,
    /// The place of the first row under it.
    pub body_start: usize,
}

/// Reads the header whose main row is `rows[place]`.
pub(super) fn read(table: &str, rows: &[Row], place: usize, task: Task) -> Result<Labels, InputError> {
    let main = &rows[place];
    let as_part = |row| holds(main, row, task).map(|holds| Part { row, holds });
    let mut parts = vec![Part {
        row: main,
        holds: Holds::Names,
    }];
    parts.extend(rows[place + 1..].iter().take(MOST_FURTHER_ROWS).map_while(as_part));
    let body_start = place + parts.len();
    let above = rows[..place].last();
    parts.extend(above.and_then(as_part));

    let last_filled = parts.iter().filter_map(|part| part.row.filled().next_back()).max();
    let width = last_filled.map_or(0, |last| last + 1);
    at_most("", width, MOST_COLUMNS, "columns").map_err(|error| error.at(table))?;

    let mut labels = Vec::new();
    let mut group = String::new();
    for index in 0..width {
        let mut label = Label {
            index,
            text: main.cells.get(index).unwrap_or("").trim().to_owned(),
            names: Vec::new(),
            units: Vec::new(),
            table: table.into(),
            row: main.number,
        };
        label.gather(&parts);
        label.join_end(&mut group, above.map_or("", |row| row.text(index)));
        labels.push(label);
    }
    Ok(Labels { labels, body_start })
}

impl Label {
    /// Collects the column's names and units from all the `parts`, of which the main row is the first.
    fn gather(&mut self, parts: &[Part]) {
        if self.text.starts_with('#') || self.text.len() >= LONGEST {
            return;
        }
        for (place, part) in parts.iter().enumerate() {
            let cell = tidy(part.row.text(self.index));
            let is_unit_alone = match part.holds {
                Holds::Units => is_unit(&cell) || cell.len() == 1 || !(recognised(&cell) || is_end(&cell)),
                Holds::Names => place > 0 && is_unit(&cell) && !recognised(&cell),
            };
            // Run again, a table has its acting load under this name.
            let whole = if cell == "input_axial_kn" { "axial_kn" } else { &cell };
            let (name, unit) = if is_unit_alone { ("", whole) } else { split(whole) };
            if !name.is_empty() {
                self.names.push(name.to_owned());
            }
            self.add_unit(unit, part.row.number);
        }
        if self.text.is_empty() {
            self.text = self.names.first().cloned().unwrap_or_default();
        }
    }

    fn add_unit(&mut self, text: &str, row: usize) {
        if !text.is_empty() {
            let text = text.to_owned();
            self.units.push(WrittenUnit { text, row });
        }
    }

    /// Reads `top` and `bottom` under a header such as `Eccentricity [mm]`, which stands over the first of them only.
    /// `group` carries that header on to the next column.
    fn join_end(&mut self, group: &mut String, above: &str) {
        let Some(end) = self.names.iter().find(|name| is_end(name)) else {
            return group.clear();
        };
        if let Some(name) = self.names.iter().find(|name| !is_end(name)) {
            *group = format!("{name} [{}]", self.unit());
        } else if !above.is_empty() {
            *group = tidy(above).into_owned();
        }
        let (stem, unit) = split(group);
        let joined = format!("{stem} {end}");
        if stem.is_empty() || meaning(&joined, "").is_none() {
            return;
        }
        if self.units.is_empty() {
            self.add_unit(unit, self.row);
        }
        self.text = match self.unit() {
            "" => joined.clone(),
            unit => format!("{joined} [{unit}]"),
        };
        self.names = vec![joined];
    }
}
