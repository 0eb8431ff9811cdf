//! A quantity in a field: a number in the unit beside it, or else its text as it is written.

use super::builder::{Builder, path_of};
use super::control::Field;
use super::sliders;
use crate::input::{Basis, Key, Quantity, Unit, Value};
use crate::page::text::{Entry, Path, has_own_unit};
use crate::units::{Measure, plain_number};

/// The digits of a value that was converted from another unit.
const CONVERTED_DIGITS: usize = 5;

/// The keys that put a load on the wall, and that a case may do without.
const LOADS: [Key; 7] = [
    Key::Axial,
    Key::Moment,
    Key::MomentTop,
    Key::MomentBottom,
    Key::Pressure,
    Key::FillHeight,
    Key::Surcharge,
];

/// An empty field takes a value of the `usual` basis.
pub(super) fn field(form: &Builder, key: Key, path: &Path, usual: Basis) -> Field {
    let written = form.text(path).unwrap_or_default();
    let amount = amount_at(form, key, path);
    let basis = match amount.map(|amount| amount.basis) {
        Some(Basis::Bare) => Basis::Unit,
        Some(basis) => basis,
        None => usual,
    };
    let unit = key.unit(form.units, basis);
    let size = amount.and_then(|amount| size_of(form, amount));
    let is_share = matches!(basis, Basis::Thickness | Basis::Height | Basis::Strength);
    let text = match amount {
        Some(amount) if !is_share && !is_in_trade_form(written, unit) => number_in(amount.number, unit),
        _ => written.into(),
    };
    let equals = size
        .filter(|_| is_share)
        .map(|size| format!("{} {}", plain_number(size / unit.size, 4), unit.symbol));
    Field {
        path: path.clone(),
        // A load that is cleared must not drop out of the check unnoticed.
        entry: if LOADS.contains(&key) {
            Entry::Required
        } else {
            Entry::Amount
        },
        slider: sliders::slider(form, key, &text, size, unit),
        text,
        unit: unit.symbol,
        equals,
        may_be_left_out: form.text(path) == Some(""),
    }
}

pub(super) fn amount_at(form: &Builder, key: Key, path: &Path) -> Option<Quantity> {
    match form.value(key, path)? {
        Value::Amount(amount) => Some(amount),
        Value::Word(_) => None,
    }
}

/// Feet and inches, a bar's number and a fraction say more than their decimals would.
fn is_in_trade_form(written: &str, unit: Unit) -> bool {
    let is_fraction = unit.symbol.is_empty() && written.contains('/') && !has_own_unit(written);
    is_fraction || written.starts_with('#') || unit.symbol == "ft" && written.contains(['\'', '′'])
}

/// With all its digits, unless a change of unit has made them endless.
fn number_in(value: f64, unit: Unit) -> String {
    let number = value / unit.size;
    let exact = plain_number(number, 13);
    if exact == plain_number(number, 10) {
        exact
    } else {
        plain_number(number, CONVERTED_DIGITS)
    }
}

/// In N and mm, with a share taken of the wall as the text has it.
pub(super) fn size_of(form: &Builder, amount: Quantity) -> Option<f64> {
    let whole = match amount.basis {
        Basis::Thickness => wall_size(form, Key::Thickness)?,
        Basis::Height => wall_size(form, Key::Height)?,
        Basis::Strength => derived(form, "strength").or(plain_size(form, Key::Strength))?,
        Basis::Bare | Basis::Unit | Basis::Length | Basis::Face => 1.0,
    };
    Some(amount.number * whole + amount.offset)
}

/// The height or the thickness, either of which may be a share of the other.
pub(super) fn wall_size(form: &Builder, key: Key) -> Option<f64> {
    let amount = amount_at(form, key, &path_of(key))?;
    let whole = match amount.basis {
        Basis::Thickness => plain_size(form, Key::Thickness)?,
        Basis::Height => plain_size(form, Key::Height)?,
        _ => 1.0,
    };
    Some(amount.number * whole + amount.offset)
}

/// That of a key which is no share.
pub(super) fn plain_size(form: &Builder, key: Key) -> Option<f64> {
    let amount = amount_at(form, key, &path_of(key))?;
    matches!(amount.basis, Basis::Bare | Basis::Unit).then_some(amount.number)
}

/// A stress that the reader has worked out, in MPa.
pub(super) fn derived(form: &Builder, name: &str) -> Option<f64> {
    let value = form.case()?.derived.iter().find(|value| value.name == name)?;
    value.size_of(Measure::Stress)
}
