//! The unit in which an engineer expects each key, and its values as text in that unit.

use super::keys::{Key, Kind, Value};
use super::quantity::number::tidy;
use super::quantity::{Basis, Dimension, Quantity};
use crate::units::{Units, plain_number};

/// The US bars that a case may name.
pub(crate) const US_BAR_NAMES: [&str; 9] = ["#3", "#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"];

/// A unit in which a key's values are typed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Unit {
    /// Empty for a plain number.
    pub symbol: &'static str,
    /// In N and mm.
    pub size: f64,
}

impl Key {
    /// The usual unit for a value of this `basis`: a force per length stays one, and so does a weight per face area.
    pub fn unit(self, units: Units, basis: Basis) -> Unit {
        let dimension = self.spec().kind.dimension().unwrap_or(Dimension::Number);
        let per_length = basis == Basis::Length;
        let (si, us) = match dimension {
            Dimension::Number | Dimension::Strain => ("", ""),
            Dimension::Length if self.is_measured_in_metres() => ("m", "ft"),
            Dimension::Length | Dimension::BarSize => ("mm", "in"),
            Dimension::Stress if self.spec().table == "bars" => ("MPa", "ksi"),
            Dimension::Stress | Dimension::Modulus => ("MPa", "psi"),
            Dimension::Pressure => ("kPa", "psf"),
            Dimension::Force if per_length => ("kN/m", "plf"),
            Dimension::Force => ("kN", "lb"),
            Dimension::Area if per_length => ("mm²/m", "in²/ft"),
            Dimension::Area => ("mm²", "in²"),
            Dimension::Moment if per_length => ("kNm/m", "kip-ft/ft"),
            Dimension::Moment => ("kNm", "kip-ft"),
            Dimension::Spring if per_length => ("kNm/rad/m", "kip-ft/rad/ft"),
            Dimension::Spring => ("kNm/rad", "kip-ft/rad"),
            Dimension::Weight if basis == Basis::Face => ("kN/m²", "psf"),
            Dimension::UnitWeight if self == Self::FluidPressure => ("kN/m³", "psf/ft"),
            Dimension::Weight | Dimension::UnitWeight => ("kN/m³", "pcf"),
            Dimension::Energy => ("N/mm", "lb/in"),
            Dimension::Bedding => ("N/mm³", "lb/in³"),
        };
        let symbol = if units == Units::Si { si } else { us };
        let size = dimension.unit(&tidy(symbol)).map_or(1.0, |unit| unit.number);
        Unit { symbol, size }
    }

    /// The basis of a value that is yet to be typed.
    pub fn usual_basis(self) -> Basis {
        match self.spec().kind.dimension() {
            Some(Dimension::Force | Dimension::Area | Dimension::Moment | Dimension::Spring) => Basis::Length,
            _ if self == Self::Weight => Basis::Face,
            _ => Basis::Unit,
        }
    }

    fn is_measured_in_metres(self) -> bool {
        matches!(
            self,
            Self::Height
                | Self::Length
                | Self::Parapet
                | Self::FillHeight
                | Self::LineHeight
                | Self::PatchFrom
                | Self::PatchTo
                | Self::EffectiveHeight
                | Self::InPlaneHeight
                | Self::EdgeDistance
                | Self::CrossWalls
        )
    }

    /// `amount` as the text that reads back as it.
    pub fn spell(self, amount: Quantity, units: Units) -> String {
        let is_this_bar = |name: &&str| self.read(name) == Some(Value::Amount(amount));
        if self.spec().kind == Kind::Amount(Dimension::BarSize)
            && let Some(name) = US_BAR_NAMES.into_iter().find(is_this_bar)
        {
            return name.into();
        }
        match amount.basis {
            Basis::Bare => shortest(amount.number),
            Basis::Thickness => share(amount, 't', units),
            Basis::Height => share(amount, 'h', units),
            Basis::Strength => format!("{} f", shortest(amount.number)),
            Basis::Unit | Basis::Length | Basis::Face => self.unit(units, amount.basis).spell(amount.number),
        }
    }
}

impl Unit {
    /// A `value` in N and mm.
    fn spell(self, value: f64) -> String {
        let text = format!("{} {}", shortest(value / self.size), tidy(self.symbol));
        text.trim_end().into()
    }
}

/// Without the last digits, which a change of unit disturbs.
fn shortest(number: f64) -> String {
    plain_number(number, 14)
}

/// The least divisor that makes a fraction of `number`, if a small one does.
fn divisor_of(number: f64) -> Option<f64> {
    const GREATEST_DIVISOR: i32 = 1000;
    let is_whole = |product: f64| (product - product.round()).abs() < 1e-12 * product.abs();
    let mut divisors = (1..=GREATEST_DIVISOR).map(f64::from);
    divisors.find(|divisor| is_whole(number * divisor))
}

/// Such as `2t/3` or `-t/2 + 60 mm`. A rule may ask for just such a fraction, which no decimal would meet.
fn share(amount: Quantity, letter: char, units: Units) -> String {
    let share = match divisor_of(amount.number) {
        Some(divisor) if divisor > 1.0 => format!("{}{letter}/{divisor}", (amount.number * divisor).round()),
        _ => format!("{}{letter}", shortest(amount.number)),
    };
    if amount.offset == 0.0 {
        return share;
    }
    let sign = if amount.offset < 0.0 { '-' } else { '+' };
    let length = Key::Thickness.unit(units, Basis::Unit).spell(amount.offset.abs());
    format!("{share} {sign} {length}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::keys::KEYS;

    #[test]
    fn every_usual_unit_is_one_that_its_key_reads() {
        for &key in KEYS.iter().filter(|key| key.spec().kind.dimension().is_some()) {
            for units in [Units::Si, Units::Us] {
                for basis in [Basis::Unit, key.usual_basis()] {
                    let unit = key.unit(units, basis);
                    let Some(Value::Amount(read)) = key.read(&format!("2 {}", unit.symbol)) else {
                        panic!("{key:?} does not take {}", unit.symbol);
                    };
                    assert_eq!(read.number, 2.0 * unit.size, "{key:?}");
                    assert!(read.basis == basis || unit.symbol.is_empty(), "{key:?}");
                }
            }
        }
    }

    #[test]
    fn values_are_spelt_as_an_engineer_would() {
        for (key, typed, units, spelt) in [
            (Key::Height, "18'-6\"", Units::Us, "18.5 ft"),
            (Key::Bearing, "2t/3", Units::Si, "2t/3"),
            (Key::BarOffset, "2.5 in - t/2", Units::Us, "-1t/2 + 2.5 in"),
            (Key::BarSize, "#5", Units::Us, "#5"),
            (Key::Axial, "0.85 klf", Units::Us, "850 plf"),
            (Key::Weight, "2 kPa", Units::Si, "2 kN/m2"),
        ] {
            let Some(Value::Amount(amount)) = key.read(typed) else {
                panic!("{typed}")
            };
            assert_eq!(key.spell(amount, units), spelt);
        }
    }
}
