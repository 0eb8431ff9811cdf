//! Quantities into N and mm.

use super::values::Values;
use crate::design::Given;
use crate::error::{InputError, short, within};
use crate::input::keys::{Key, Kind, Value};
use crate::input::quantity::{Basis, Dimension, Quantity};
use crate::units::{Derived, Measure};

/// Turns quantities into N and mm, and gathers doubts about them.
pub(super) struct Resolver<'a> {
    /// Height, thickness and length.
    pub sizes: [f64; 3],
    pub other_units: bool,
    pub doubts: &'a mut Vec<InputError>,
    pub derived: Vec<Derived>,
}

impl Resolver<'_> {
    #[inline(always)]
    pub fn optional(&mut self, values: &Values, key: Key, item: usize) -> Result<Option<f64>, InputError> {
        match values[key] {
            Some(Value::Amount(quantity)) => self.resolve(quantity, key, item).map(Some),
            _ => Ok(None),
        }
    }

    fn resolve(&mut self, quantity: Quantity, key: Key, item: usize) -> Result<f64, InputError> {
        let Quantity { number, basis, offset } = quantity;
        if let Some(believable) = key.spec().bare.filter(|_| basis == Basis::Bare && number != 0.0)
            && !believable.contains(number)
        {
            let meant = believable.likely_unit;
            let cause = format!(
                "the bare number {} is taken in N and mm, which is unlikely to be meant",
                short(number)
            );
            let doubt = InputError::new(
                key.path(item),
                cause,
                format!("give its unit, as in \"{}{meant}\"", short(number)),
            );
            // These are never right in N and mm. The others are, now and then, in walls made by a script.
            if matches!(
                key,
                Key::Modulus
                    | Key::BarModulus
                    | Key::UnitWeight
                    | Key::Weight
                    | Key::UltimateStrain
                    | Key::EffectiveHeight
            ) {
                return Err(doubt);
            }
            self.doubts.push(doubt);
        } else if self.other_units
            && basis == Basis::Bare
            && number != 0.0
            && matches!(
                key.spec().kind,
                Kind::Amount(Dimension::Length | Dimension::Force | Dimension::Area | Dimension::Moment)
            )
        {
            let cause = format!(
                "{} has no unit and is taken in N and mm, unlike the thickness",
                short(number)
            );
            self.doubts
                .push(InputError::new(key.path(item), cause, "give its unit"));
        }
        let size = match basis {
            // Whoever reads a modulus or a weight applies the last two.
            Basis::Bare | Basis::Unit | Basis::Strength | Basis::Face => 1.0,
            Basis::Height => self.sizes[0],
            Basis::Thickness => self.sizes[1],
            Basis::Length => self.sizes[2],
        };
        if size.is_nan() {
            return Err(InputError::new(
                key.path(item),
                "this share refers to a size that is not known yet",
                "write a length with a unit",
            ));
        }
        Ok(number * size + offset)
    }

    pub fn required(&mut self, values: &Values, key: Key, item: usize) -> Result<f64, InputError> {
        self.optional(values, key, item)?.ok_or_else(|| missing(key, item))
    }

    /// A value that must lie in a range.
    #[inline(always)]
    pub fn ranged(
        &mut self,
        values: &Values,
        key: Key,
        (low, high, unit): (f64, f64, &str),
    ) -> Result<Option<f64>, InputError> {
        let value = self.optional(values, key, 0)?;
        value
            .map_or(Ok(()), |value| within(&key.path(0), value, low, high, unit))
            .map(|()| value)
    }

    /// As `ranged`, for a setting that only some rules read.
    pub fn given(&mut self, values: &Values, key: Key, range: (f64, f64, &str)) -> Result<Given<f64>, InputError> {
        Ok(Given::new(|| key.path(0), self.ranged(values, key, range)?))
    }

    /// Writes down a value that follows from others, and returns it.
    pub fn derive(&mut self, name: impl Into<String>, formula: impl Into<String>, value: f64, measure: Measure) -> f64 {
        self.derived.push(Derived::new(name, formula, value, measure));
        value
    }

    /// Gives the value that was derived last the `terms` of its formula, one for each `{}` in `pattern`.
    pub fn with_terms(&mut self, pattern: &'static str, terms: &[(f64, Measure)]) {
        let last = self.derived.pop();
        self.derived
            .extend(last.map(|derived| derived.with_terms(pattern, terms)));
    }

    pub fn doubt(&mut self, key: Key, cause: String, fix: &str) {
        if self.doubts.iter().all(|doubt| doubt.key() != key.path(0)) {
            self.doubts.push(InputError::new(key.path(0), cause, fix));
        }
    }
}

pub(super) fn missing(key: Key, item: usize) -> InputError {
    let spec = key.spec();
    InputError::new(
        key.path(item),
        format!("{} is missing", spec.name),
        format!("add it, as in {}", key.example()),
    )
}

pub(super) fn word<T: std::str::FromStr>(values: &Values, key: Key) -> Option<T> {
    if let Some(Value::Word(word)) = values[key] {
        word.parse().ok()
    } else {
        None
    }
}

/// Refuses two keys that say the same thing.
pub(super) fn either(values: &Values, [one, other]: [Key; 2], item: usize) -> Result<(), InputError> {
    if values[one].is_none() || values[other].is_none() {
        return Ok(());
    }
    let [first, second] = [one, other].map(|key| format!("{}.{}", key.spec().table, key.spec().name));
    Err(InputError::new(
        one.path(item),
        format!("{first} and {second} are both given"),
        "keep one of the two",
    ))
}

/// Refuses any of `keys` without the key that they serve.
pub(super) fn needs(values: &Values, keys: &[Key], served: Key) -> Result<(), InputError> {
    let Some(key) = keys
        .iter()
        .find(|key| values[**key].is_some() && values[served].is_none())
    else {
        return Ok(());
    };
    Err(InputError::new(
        key.path(0),
        format!("this is used only with {}", served.spec().name),
        "add that, or leave this out",
    ))
}
