//! The values read for one wall, as they were written.

use crate::input::keys::{KEYS, Key, LISTS, Value};
use crate::input::quantity::{Basis, Quantity};
use crate::units::{FOOT, INCH, Units};
use crate::wall::Wall;
use std::str::FromStr;

/// The values of some keys.
#[derive(Debug, Clone)]
pub(crate) struct Values([Option<Value>; KEYS.len()]);

impl Default for Values {
    fn default() -> Self {
        Self([None; KEYS.len()])
    }
}

impl std::ops::Index<Key> for Values {
    type Output = Option<Value>;

    fn index(&self, key: Key) -> &Option<Value> {
        &self.0[key as usize]
    }
}

impl std::ops::IndexMut<Key> for Values {
    fn index_mut(&mut self, key: Key) -> &mut Option<Value> {
        &mut self.0[key as usize]
    }
}

impl Values {
    pub fn has(&self, key: Key) -> bool {
        self[key].is_some()
    }

    pub fn first_given(&self, keys: &[Key]) -> Option<Key> {
        keys.iter().copied().find(|key| self.has(*key))
    }

    /// The value of `key`, unless that is a word.
    #[inline(always)]
    pub fn amount(&self, key: Key) -> Option<Quantity> {
        match self[key] {
            Some(Value::Amount(amount)) => Some(amount),
            _ => None,
        }
    }

    pub fn basis(&self, key: Key) -> Option<Basis> {
        Some(self.amount(key)?.basis)
    }

    /// The amount of `key` in N and mm, with any share taken of `wall`.
    pub fn size_on(&self, key: Key, wall: &Wall) -> Option<f64> {
        self[key]?.on(wall)
    }

    /// The enum or the flag that the word of `key` names.
    pub fn word<T: FromStr>(&self, key: Key) -> Option<T> {
        match self[key] {
            Some(Value::Word(word)) => word.parse().ok(),
            _ => None,
        }
    }
}

/// All that a case or a row says of one wall.
#[derive(Debug, Clone, Default)]
pub(crate) struct Draft {
    /// The keys of all the tables that are no lists.
    pub values: Values,
    /// The entries of each of `LISTS`.
    pub lists: [Vec<Values>; LISTS.len()],
    pub actions: Vec<ActionDraft>,
    /// The user's own.
    pub combinations: Vec<CombinationDraft>,
    pub scatter: super::Scatter,
    /// The strains and stresses of a measured law.
    pub points: Vec<(f64, f64)>,
    /// The size in mm of the unit that the thickness is written in.
    pub thickness_unit: Option<f64>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct ActionDraft {
    /// May be empty.
    pub name: String,
    pub exclusive: Option<String>,
    /// Its own keys, and its loads as those of `[load]`.
    pub keys: Draft,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct CombinationDraft {
    pub name: Option<String>,
    pub service: bool,
    /// Factors by the name of their action.
    pub terms: Vec<(String, f64)>,
}

impl Draft {
    /// The values that may hold `key`: each entry of its list, or else the draft's own.
    pub fn entries(&self, key: Key) -> &[Values] {
        match key.list() {
            Some(list) => &self.lists[list],
            None => std::slice::from_ref(&self.values),
        }
    }

    pub fn entries_mut(&mut self, key: Key) -> &mut [Values] {
        match key.list() {
            Some(list) => &mut self.lists[list],
            None => std::slice::from_mut(&mut self.values),
        }
    }

    pub fn line_loads(&self) -> &[Values] {
        let [line_loads, _, _, _] = &self.lists;
        line_loads
    }

    pub fn layers(&self) -> &[Values] {
        let [_, layers, _, _] = &self.lists;
        layers
    }

    pub fn bars(&self) -> &[Values] {
        let [_, _, bars, _] = &self.lists;
        bars
    }

    pub fn patches(&self) -> &[Values] {
        let [_, _, _, patches] = &self.lists;
        patches
    }

    /// The system of units that the wall is written in, for messages.
    pub fn units(&self) -> Units {
        units_of_thickness(self.thickness_unit)
    }
}

impl ActionDraft {
    pub(super) fn has(&self, key: Key) -> bool {
        self.keys.values.has(key)
    }
}

/// The system of a wall whose thickness is written in a `unit` of so many mm.
pub(crate) fn units_of_thickness(unit: Option<f64>) -> Units {
    if unit.is_some_and(|unit| unit == INCH || unit == FOOT) {
        Units::Us
    } else {
        Units::Si
    }
}
