//! What the headers of a wall table mean.

use super::keys::{KEYS, Key, Kind, LISTS};
use super::lookalikes::{is_remark, looks_like_input, nearly};
use super::number::tidy;
use super::quantity::{Dimension, Quantity};
use crate::error::InputError;
use crate::names::letters;

/// The columns that `batch` adds to each row.
pub(crate) const RESULT_COLUMNS: [&str; 13] = [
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

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    Key(Key),
    FailureLoad,
    FailureStress,
}

impl Role {
    pub fn kind(self) -> Kind {
        match self {
            Self::Key(key) => key.spec().kind,
            Self::FailureLoad => Kind::Amount(Dimension::Force),
            Self::FailureStress => Kind::Amount(Dimension::Stress),
        }
    }
}

/// A column that is read, with the unit of its bare numbers.
#[derive(Debug, Clone, Copy)]
pub(super) struct Column {
    pub index: usize,
    pub role: Role,
    pub unit: Quantity,
}

/// Each header that is read. A row can hold one bar and one line load.
pub(super) fn headers() -> impl Iterator<Item = (&'static str, Role)> {
    let plain = KEYS.iter().filter(|key| !LISTS.contains(&key.spec().table) && key.spec().table != "design");
    let listed = [
        ("bar_area", Key::BarArea),
        ("bar_offset", Key::BarOffset),
        ("yield_strength", Key::BarYield),
        ("bar_yield_strength", Key::BarYield),
        ("bar_modulus", Key::BarModulus),
        ("line_force", Key::LineForce),
        ("line_height", Key::LineHeight),
    ];
    let keys = plain.filter(|key| **key != Key::Points).map(|key| (key.spec().name, *key)).chain(listed);
    keys.map(|(name, key)| (name, Role::Key(key)))
        .chain([("failure_load", Role::FailureLoad), ("failure_stress", Role::FailureStress)])
}

fn role(name: &str) -> Option<Role> {
    let words: Vec<&str> = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let (plain, turned): (String, String) =
        (letters(name).collect(), words.iter().rev().flat_map(|word| letters(word)).collect());
    headers().find_map(|(known, role)| {
        let table = if let Role::Key(key) = role { key.spec().table } else { "" };
        let is = |written: &str| {
            letters(known).eq(written.chars()) || letters(table).chain(letters(known)).eq(written.chars())
        };
        (is(&plain) || is(&turned)).then_some(role)
    })
}

/// Splits `height [m]`, `height (m)`, `height/m` or `height_m` into a name and a unit.
fn split(header: &str) -> (&str, &str) {
    if let Some((name, rest)) = header.split_once(['[', '(']) {
        return (name, rest.trim_end().trim_end_matches([']', ')']));
    }
    let cuts = header.match_indices([' ', '_', '/', ',', '\n']).map(|(at, _)| (&header[..at], &header[at + 1..]));
    let mut cuts = cuts.map(|(name, unit)| (name, unit.trim().strip_prefix("in ").unwrap_or(unit)));
    let fits = |(name, unit): &(&str, &str)| role(name).and_then(|role| role.kind().dimension()?.unit(unit)).is_some();
    let other = |(name, unit): &(&str, &str)| role(header).or(role(name)).is_none() && Dimension::any_has(unit);
    cuts.clone().find(fits).or_else(|| cuts.find(other)).unwrap_or((header, ""))
}

/// Whether a cell looks like a header of a wall table.
pub(super) fn recognised(cell: &str) -> bool {
    cell.len() < 60 && cell.chars().any(char::is_alphabetic) && {
        let cell = tidy(cell);
        let name = split(&cell).0;
        role(name).is_some() || !is_remark(name) && nearly(name).is_some_and(|(_, typo)| typo)
    }
}

/// The unit that a header, or a row of units under it, gives to a column.
pub(super) fn unit(role: Role, text: &str) -> Option<Quantity> {
    let text = tidy(text);
    match text.trim_matches(['[', ']', '(', ')', ' ']) {
        "" | "-" => Some(Quantity::BARE),
        "e/t" => Dimension::Length.unit("t").filter(|_| role.kind() == Kind::Amount(Dimension::Length)),
        text => role.kind().dimension()?.unit(text),
    }
}

/// The columns that are read. Errors and doubts have the header as their place.
pub(super) fn read(header: &csv::StringRecord, doubts: &mut Vec<InputError>) -> Result<Vec<Column>, InputError> {
    let cells: Vec<_> = header.iter().map(tidy).collect();
    // A table of earlier results has `axial_kn` as a result, not as a load.
    let results = cells.iter().any(|cell| cell == "error_estimate");
    let reinforced = cells.iter().any(|cell| cell.len() < 200 && role(split(cell).0) == Some(Role::Key(Key::BarYield)));
    let (mut columns, mut unread): (Vec<Column>, Vec<_>) = (Vec::new(), Vec::new());
    for (index, cell) in cells.iter().enumerate().filter(|(_, cell)| cell.len() < 200 && !cell.starts_with('#')) {
        if results && RESULT_COLUMNS.contains(&cell.as_ref()) {
            continue;
        }
        let (name, written) = split(if results && cell == "input_axial_kn" { "axial_kn" } else { cell });
        let fault = |cause: String, fix: String| InputError::new("", cause, fix).at(format!("column \"{cell}\""));
        let Some(role) = role(name).or_else(|| role(&format!("bar {name}")).filter(|_| reinforced)) else {
            unread.push((cell, name, written));
            continue;
        };
        let wrong_unit = || {
            fault(
                format!("\"{written}\" is not a unit of this column"),
                format!("use a unit as in {}", role.kind().example()),
            )
        };
        if columns.iter().any(|column| column.role == role) {
            return Err(fault(
                "an earlier column gives the same key".into(),
                "remove one, or start its header with #".into(),
            ));
        }
        columns.push(Column { index, role, unit: unit(role, written).ok_or_else(wrong_unit)? });
    }
    for (cell, name, written) in unread.into_iter().filter(|column| !is_remark(column.1)) {
        let given = |known| columns.iter().any(|column| Some(column.role) == role(known));
        let Some((known, _)) = nearly(name).filter(|(known, typo)| *typo || !given(known)) else {
            if looks_like_input(name, written) {
                let fix =
                    "rename it to a key if it belongs to the wall, or start the header with # to keep it as a note";
                doubts.push(InputError::new("", "this column is not read", fix).at(format!("column \"{cell}\"")));
            }
            continue;
        };
        let fix = format!("rename it to {known} if that is meant, or start the header with # to keep it as a note");
        let doubt = InputError::new("", format!("this header is close to \"{known}\" but is not a key"), fix)
            .at(format!("column \"{cell}\""));
        if !given(known) {
            return Err(doubt);
        }
        doubts.push(doubt);
    }
    Ok(columns)
}
