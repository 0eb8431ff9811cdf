//! Lists of values, as flags take them.

use super::amount::{Basis, Quantity};
use super::dimension::Dimension;
use super::number::Marks;
use crate::error::InputError;

const MOST_VALUES: usize = 100_000;

/// Reads a list such as `0.1,0.2,1/3`, a range such as `0:2:0.05` that includes its end, or a mix of both.
///
/// ```
/// assert_eq!(wythe::parse_list("1/4,1:2:0.5")?, [0.25, 1.0, 1.5, 2.0]);
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// Anything else, or more than 100,000 values.
pub fn parse_list(text: &str) -> Result<Vec<f64>, InputError> {
    parse(text, |item| {
        Ok(Dimension::Number.read(item, Marks::PLAIN, Quantity::BARE)?.number)
    })
}

/// Reads a list or range of forces with their units, such as `0,100 kN,50 kip`, into N.
///
/// # Errors
/// As [`parse_list`], and a force other than 0 without a unit.
pub fn parse_forces(text: &str) -> Result<Vec<f64>, InputError> {
    parse(text, |item| {
        match Dimension::Force.read(item, Marks::PLAIN, Quantity::BARE)? {
            Quantity { number, basis, .. } if basis == Basis::Unit || number == 0.0 => Ok(number),
            _ => Err(InputError::new(
                "",
                format!("\"{item}\" is not a total force with a unit"),
                "write it as in 100kN or 20kip",
            )),
        }
    })
}

/// `read` reads one value.
fn parse(text: &str, read: impl Fn(&str) -> Result<f64, InputError>) -> Result<Vec<f64>, InputError> {
    const FIX: &str = "write values as in 0.1,0.2,1/3 or a range as FROM:TO:STEP, with decimal points";
    let fault = |cause: &str| Err(InputError::new("", format!("\"{text}\" {cause}"), FIX));
    let items: Vec<&str> = text.split(',').map(str::trim).collect();
    if shows_decimal_commas(&items) {
        return fault("seems to have decimal commas");
    }
    let mut values = Vec::new();
    for item in items {
        let parts = item.split(':').map(&read).collect::<Result<Vec<f64>, _>>()?;
        let range = match parts[..] {
            [value] => Steps::only(value),
            [from, to, step] if step > 0.0 && to >= from => Steps::up_to(from, to, step),
            [_, _, _] => return fault("has a range that does not step upward"),
            _ => return fault("is not a list"),
        };
        if range.count + values.len() as f64 >= MOST_VALUES as f64 {
            let cause = format!("\"{text}\" has more than the limit of {MOST_VALUES} values");
            return Err(InputError::new("", cause, "take a longer step"));
        }
        range.push_to(&mut values);
    }
    Ok(values)
}

/// Nobody lists zero twice or writes a leading zero, but decimal commas give both.
fn shows_decimal_commas(items: &[&str]) -> bool {
    let has_leading_zero =
        |item: &&str| item.len() > 1 && item.starts_with('0') && item.bytes().all(|byte| byte.is_ascii_digit());
    let zeros = items.iter().filter(|item| **item == "0").count();
    zeros > 1 || items.iter().any(has_leading_zero)
}

/// A first value, and equal steps from it.
struct Steps {
    from: f64,
    step: f64,
    /// A whole number, which may be too large for any integer.
    count: f64,
}

impl Steps {
    fn only(value: f64) -> Self {
        Self {
            from: value,
            step: 0.0,
            count: 0.0,
        }
    }

    /// `to` is included if rounding alone keeps the steps from it.
    fn up_to(from: f64, to: f64, step: f64) -> Self {
        let count = ((to - from) / step + 1e-9).floor();
        Self { from, step, count }
    }

    fn push_to(&self, values: &mut Vec<f64>) {
        values.push(self.from);
        for i in 1..=self.count as usize {
            let value = self.from + self.step * i as f64;
            // Rounding to twelve digits turns 3 × 0.1 into 0.3.
            values.push(format!("{value:.12e}").parse().unwrap_or(value));
        }
    }
}

/// Reads a list of stresses into MPa, which is also the unit of bare numbers.
#[cfg(feature = "python")]
pub(crate) fn parse_stresses(text: &str) -> Result<Vec<f64>, InputError> {
    parse(text, |item| {
        Ok(Dimension::Stress.read(item, Marks::PLAIN, Quantity::BARE)?.number)
    })
}
