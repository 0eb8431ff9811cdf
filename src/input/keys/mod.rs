//! Every key of a case, once. The case reader, the table reader and the JSON Schema all work from this list.
//!
//! `docs/architecture.md` has the steps for adding one.

mod catalogue;
mod kind;

pub(crate) use catalogue::{KEYS, Key};
pub(crate) use kind::{FLAG, Kind, SUPPORTS, Value};

use super::quantity::Quantity;
use super::quantity::number::Marks;
use crate::error::InputError;
use catalogue::SPECS;

/// What the readers know of a key.
#[derive(Debug)]
pub(crate) struct Spec {
    /// One of `TABLES` or `LISTS`, or `actions`.
    pub table: &'static str,
    /// As a case file writes it.
    pub name: &'static str,
    pub kind: Kind,
    /// What a number without a unit may be before it is doubted. With `None`, any size is believed.
    pub bare: Option<Believable>,
    /// Its description in the JSON Schema, and its hint on the page.
    pub about: &'static str,
}

/// The sizes that are believable for a bare number, which is taken in N and mm.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Believable {
    least: f64,
    most: f64,
    /// What any other size was likely meant in, as it follows the number: `" m"`, or `"t"` for a share.
    pub likely_unit: &'static str,
}

impl Believable {
    pub fn contains(self, number: f64) -> bool {
        (self.least..=self.most).contains(&number.abs())
    }
}

/// The tables that a case has one of.
pub(crate) const TABLES: [&str; 7] = ["wall", "masonry", "supports", "panel", "load", "micro", "design"];

/// The tables that a case may have several of.
pub(crate) const LISTS: [&str; 4] = ["load.line", "layers", "bars", "load.patch"];

/// The keys of `[load]` that an action takes too.
pub(crate) const ACTION_LOADS: [Key; 9] = [
    Key::Axial,
    Key::Eccentricity,
    Key::EccentricityTop,
    Key::EccentricityBottom,
    Key::Pressure,
    Key::FillHeight,
    Key::FluidPressure,
    Key::Surcharge,
    Key::SoilWeight,
];

impl Key {
    pub fn spec(self) -> &'static Spec {
        &SPECS[self as usize]
    }

    /// The keys of one table.
    pub fn of(table: &str) -> impl Iterator<Item = Self> {
        KEYS.iter().copied().filter(move |key| key.spec().table == table)
    }

    /// The same, for a constant. The keys of a table stand together in `KEYS`.
    pub const fn listed(table: &str) -> &'static [Self] {
        const fn is_in(place: usize, table: &str) -> bool {
            SPECS[place].table.eq_ignore_ascii_case(table)
        }
        let mut start = 0;
        while start < KEYS.len() && !is_in(start, table) {
            start += 1;
        }
        let mut end = start;
        while end < KEYS.len() && is_in(end, table) {
            end += 1;
        }
        let (up_to_end, _) = KEYS.split_at(end);
        let (_, keys) = up_to_end.split_at(start);
        keys
    }

    /// Which of `LISTS` the key belongs to, if any.
    pub fn list(self) -> Option<usize> {
        LISTS.iter().position(|list| *list == self.spec().table)
    }

    /// Reads a value as a case file has it.
    pub fn parse(self, text: &str) -> Result<Value, InputError> {
        self.spec().kind.read(text, Marks::PLAIN, Quantity::BARE)
    }

    /// The same, where the fault is of no interest.
    pub fn read(self, text: &str) -> Option<Value> {
        self.parse(text).ok()
    }

    /// How to write a value of this key, for a message.
    pub fn example(self) -> String {
        match self {
            Self::Height => "\"3 m\" or \"10 ft\"".into(),
            Self::Thickness => "\"175 mm\" or \"7.625 in\"".into(),
            Self::Strength => "\"5 MPa\" or \"2000 psi\"".into(),
            Self::Modulus => "\"5000 MPa\" or \"1800 ksi\"".into(),
            Self::K => "0.55, with the value of K from your national annex".into(),
            Self::BarYield => "\"500 MPa\" or \"60 ksi\"".into(),
            _ => self.spec().kind.example(),
        }
    }

    /// The key as errors name it; `item` counts the entries of a list.
    pub fn path(self, item: usize) -> String {
        let Spec { table, name, .. } = self.spec();
        if LISTS.contains(table) {
            format!("{table}.{item}.{name}")
        } else {
            format!("{table}.{name}")
        }
    }

    /// A fault in this key's value; in a list, in that of the first entry.
    pub fn error(self, cause: impl Into<String>, fix: impl Into<String>) -> InputError {
        InputError::new(self.path(0), cause, fix)
    }
}

/// `path` from its first dot on: `psi0` of `actions.psi0`, and `line.0.force` of `load.line.0.force`.
pub(super) fn without_table(path: &str) -> &str {
    path.split_once('.').map_or(path, |(_, rest)| rest)
}
