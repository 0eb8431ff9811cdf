//! Quantities into N and mm.

use super::presence::missing_in;
use super::values::{Draft, Values};
use crate::design::Given;
use crate::error::{InputError, short, within};
use crate::input::keys::{Key, Kind};
use crate::input::quantity::{Basis, Dimension, Quantity};
use crate::units::{Derived, FOOT, INCH};
use std::ops::RangeInclusive;

const CENTIMETRE: f64 = 10.0;

/// The sizes of the wall in mm, of which other values may be shares. Each is NaN until it is known.
#[derive(Clone, Copy)]
pub(super) struct Sizes {
    pub height: f64,
    pub thickness: f64,
    pub length: f64,
}

impl Sizes {
    pub const UNKNOWN: Self = Self {
        height: f64::NAN,
        thickness: f64::NAN,
        length: f64::NAN,
    };
}

/// Turns quantities into N and mm, and gathers doubts about them.
pub(super) struct Resolver<'a> {
    pub sizes: Sizes,
    /// Whether the thickness is in centimetres, inches or feet, beside which a bare number hardly means N or mm.
    has_other_units: bool,
    pub doubts: &'a mut Vec<InputError>,
    /// The values that follow from others, for the user to see.
    pub derived: Vec<Derived>,
}

impl<'a> Resolver<'a> {
    pub fn new(draft: &Draft, sizes: Sizes, doubts: &'a mut Vec<InputError>) -> Self {
        let is_other_unit = |unit| [CENTIMETRE, INCH, FOOT].contains(&unit);
        Self {
            sizes,
            has_other_units: draft.thickness_unit.is_some_and(is_other_unit),
            doubts,
            derived: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn optional(&mut self, values: &Values, key: Key) -> Result<Option<f64>, InputError> {
        self.optional_in(values, key, 0)
    }

    /// As `optional`, for entry `item` of a list.
    #[inline(always)]
    pub fn optional_in(&mut self, entry: &Values, key: Key, item: usize) -> Result<Option<f64>, InputError> {
        match entry.amount(key) {
            Some(quantity) => self.resolve(quantity, key, item).map(Some),
            None => Ok(None),
        }
    }

    pub fn required(&mut self, values: &Values, key: Key) -> Result<f64, InputError> {
        self.required_in(values, key, 0)
    }

    /// As `required`, for entry `item` of a list.
    pub fn required_in(&mut self, entry: &Values, key: Key, item: usize) -> Result<f64, InputError> {
        self.optional_in(entry, key, item)?.ok_or_else(|| missing_in(key, item))
    }

    /// An optional value that must lie in `range`. `unit` is for the message, and starts with a space or is empty.
    #[inline(always)]
    pub fn ranged(
        &mut self,
        values: &Values,
        key: Key,
        range: RangeInclusive<f64>,
        unit: &str,
    ) -> Result<Option<f64>, InputError> {
        let value = self.optional(values, key)?;
        if let Some(value) = value {
            within(&key.path(0), value, *range.start(), *range.end(), unit)?;
        }
        Ok(value)
    }

    /// As `ranged`, for a setting that only some rules read.
    pub fn given(
        &mut self,
        values: &Values,
        key: Key,
        range: RangeInclusive<f64>,
        unit: &str,
    ) -> Result<Given<f64>, InputError> {
        let value = self.ranged(values, key, range, unit)?;
        Ok(Given::new(|| key.path(0), value))
    }

    /// Warns of `key`, unless there is a doubt about it already.
    pub fn doubt(&mut self, key: Key, cause: impl Into<String>, fix: &str) {
        if self.doubts.iter().all(|doubt| doubt.key() != key.path(0)) {
            self.doubts.push(key.error(cause, fix));
        }
    }

    fn resolve(&mut self, quantity: Quantity, key: Key, item: usize) -> Result<f64, InputError> {
        let Quantity { number, basis, offset } = quantity;
        if basis == Basis::Bare && number != 0.0 {
            self.check_bare_number(number, key, item)?;
        }
        let size = match basis {
            // Whoever reads a modulus or a weight applies the last two.
            Basis::Bare | Basis::Unit | Basis::Strength | Basis::Face => 1.0,
            Basis::Height => self.sizes.height,
            Basis::Thickness => self.sizes.thickness,
            Basis::Length => self.sizes.length,
        };
        if size.is_nan() {
            let cause = "this share refers to a size that is not known yet";
            return Err(InputError::new(key.path(item), cause, "write a length with a unit"));
        }
        Ok(number * size + offset)
    }

    /// Doubts or refuses a number without a unit that was likely meant in other units than N and mm.
    fn check_bare_number(&mut self, number: f64, key: Key, item: usize) -> Result<(), InputError> {
        if let Some(believable) = key.spec().bare
            && !believable.contains(number)
        {
            let number = short(number);
            let cause = format!("{BARE_NUMBER} {number} is taken in N and mm, which is unlikely to be meant");
            let fix = format!("give its unit, as in \"{number}{}\"", believable.likely_unit);
            let doubt = InputError::new(key.path(item), cause, fix);
            if refuses_unlikely_numbers(key) {
                return Err(doubt);
            }
            self.doubts.push(doubt);
        } else if self.has_other_units && is_size_or_force(key) {
            let number = short(number);
            let cause = format!("{number} has no unit and is taken in N and mm, unlike the thickness");
            self.doubts
                .push(InputError::new(key.path(item), cause, "give its unit"));
        }
        Ok(())
    }
}

/// How the doubt about an unlikely bare number starts.
const BARE_NUMBER: &str = "the bare number";

pub(super) fn is_about_bare_number(doubt: &InputError) -> bool {
    doubt.cause().starts_with(BARE_NUMBER)
}

/// An unlikely bare number is never right for these keys. For the others it is, now and then, in walls made by a script.
fn refuses_unlikely_numbers(key: Key) -> bool {
    matches!(
        key,
        Key::Modulus | Key::BarModulus | Key::UnitWeight | Key::Weight | Key::UltimateStrain | Key::EffectiveHeight
    )
}

fn is_size_or_force(key: Key) -> bool {
    matches!(
        key.spec().kind,
        Kind::Amount(Dimension::Length | Dimension::Force | Dimension::Area | Dimension::Moment)
    )
}
