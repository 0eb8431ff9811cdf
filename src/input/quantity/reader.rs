//! Text into a quantity.

use super::amount::{Basis, Quantity};
use super::dimension::Dimension;
use super::number::{Marks, leading, sign, tidy};
use crate::error::InputError;
use crate::units::{FOOT, INCH};

/// The nominal areas in in² of the US bars #3 to #11 (ASTM A615).
const US_BAR_AREAS: [f64; 9] = [0.11, 0.2, 0.31, 0.44, 0.6, 0.79, 1.0, 1.27, 1.56];
const FIRST_US_BAR: usize = 3;

impl Dimension {
    /// Reads `text`. A number without a unit is a multiple of `default`.
    pub fn read(self, text: &str, marks: Marks, default: Quantity) -> Result<Quantity, InputError> {
        // Most cells are plain numbers that no decimal mark could make ambiguous.
        if let Ok(number) = text.parse::<f64>()
            && number.is_finite()
            && (marks.point == Some(true) || !text.contains('.'))
        {
            return Ok(default.times(number));
        }
        let text = tidy(text);
        if self == Self::BarSize
            && let Some(number) = text.strip_prefix('#')
        {
            return us_bar(number).ok_or_else(|| self.refuse(&text));
        }
        let marks = marks_for_unit(&text, marks);
        let mut found = self.term(&text, marks, default)?;
        if found.is_none() && self == Self::Length {
            found = sum(&text, marks)?;
        }
        match found {
            Some(found) if (found.number + found.offset).is_finite() => Ok(found),
            _ => Err(self.refuse(&text)),
        }
    }

    /// A quantity that is no sum, with its sign.
    fn term(self, text: &str, marks: Marks, default: Quantity) -> Result<Option<Quantity>, InputError> {
        let (sign, unsigned) = sign(text);
        let found = match leading(unsigned, marks)? {
            Some((number, rest)) => self.after_number(number, rest, marks, default)?,
            None if self == Self::Length => share(1.0, unsigned, marks)?,
            None => None,
        };
        Ok(found.map(|found| found.times(sign)))
    }

    /// A term that starts with `number`, and goes on with `rest`.
    fn after_number(
        self,
        number: f64,
        rest: &str,
        marks: Marks,
        default: Quantity,
    ) -> Result<Option<Quantity>, InputError> {
        if rest.is_empty() {
            return Ok(Some(default.times(number)));
        }
        if rest == "%" && default.is_share() {
            return Ok(Some(default.times(number / 100.0)));
        }
        // The spellings ignore dashes, but a leading one is a minus.
        if !rest.starts_with('-')
            && let Some(unit) = self.unit(rest)
        {
            return Ok(Some(unit.times(number)));
        }
        if self != Self::Length {
            return Ok(None);
        }
        let as_share = share(number, rest, marks)?;
        let as_feet = feet_and_inches(number, rest, marks)?;
        Ok(as_share.or(as_feet))
    }
}

/// The diameter that has the area of the US bar with this `number`.
fn us_bar(number: &str) -> Option<Quantity> {
    let number: usize = number.trim().parse().ok()?;
    let area = US_BAR_AREAS.get(number.checked_sub(FIRST_US_BAR)?)?;
    let diameter = 2.0 * INCH * (area / std::f64::consts::PI).sqrt();
    Some(Quantity::new(diameter, Basis::Unit))
}

/// `marks`, with what the unit in `text` says of a comma. Nobody means one and a half pounds by `1,500 lb`.
fn marks_for_unit(text: &str, mut marks: Marks) -> Marks {
    let unit = text.trim_start_matches(|c: char| !c.is_alphabetic()).to_lowercase();
    let is_in_pounds = ["psi", "plf", "lb"].iter().any(|start| unit.starts_with(start));
    if is_in_pounds && marks.comma.is_none() {
        marks.comma = Some(false);
    }
    marks
}

/// A share and a length with its unit, in either order: `t/2 - 80 mm`.
fn sum(text: &str, marks: Marks) -> Result<Option<Quantity>, InputError> {
    /// Signs also stand in exponents and fractions, so several are tried as the one between the terms.
    const MOST_SIGNS: usize = 4;
    let term = |part: &str| Dimension::Length.term(part.trim(), marks, Quantity::BARE);
    let inner_signs = text.match_indices(['+', '-']).filter(|(at, _)| *at > 0);
    for (at, _) in inner_signs.take(MOST_SIGNS) {
        let first = term(&text[..at])?;
        let second = term(&text[at..])?;
        if let Some(first) = first
            && let Some(second) = second
            && let Some(sum) = share_plus_length(first, second).or(share_plus_length(second, first))
        {
            return Ok(Some(sum));
        }
    }
    Ok(None)
}

/// `None` unless the terms are what they are called here.
fn share_plus_length(share: Quantity, length: Quantity) -> Option<Quantity> {
    let sum = Quantity {
        offset: length.number,
        ..share
    };
    (share.is_share() && length.basis == Basis::Unit).then_some(sum)
}

/// `t`, `t/6` or `2h/3`, after the leading `number`.
fn share(number: f64, rest: &str, marks: Marks) -> Result<Option<Quantity>, InputError> {
    let (letter, divisor) = rest.split_once('/').unwrap_or((rest, "1"));
    let whole = match Dimension::Length.unit(letter) {
        Some(whole) if whole.is_share() && !letter.contains('-') => whole,
        _ => return Ok(None),
    };
    Ok(match leading(divisor.trim(), marks)? {
        Some((divisor, "")) => Some(whole.times(number / divisor)),
        _ => None,
    })
}

/// `10 ft 6 in` or `10'-6 1/2"`, after the number of `feet`.
fn feet_and_inches(feet: f64, rest: &str, marks: Marks) -> Result<Option<Quantity>, InputError> {
    let Some(at) = rest.find(|c: char| c.is_ascii_digit()) else {
        return Ok(None);
    };
    let Some((inches, second_unit)) = leading(&rest[at..], marks)? else {
        return Ok(None);
    };
    let first_unit = &rest[..at];
    let fits = (second_unit.is_empty() || size_of_length(second_unit) == Some(INCH))
        && size_of_length(first_unit) == Some(FOOT);
    Ok(fits.then(|| Quantity::new(feet * FOOT + inches * INCH, Basis::Unit)))
}

/// The size in mm of a `unit` of length.
fn size_of_length(unit: &str) -> Option<f64> {
    Some(Dimension::Length.unit(unit)?.number)
}

/// The size in mm of the unit that a length is written in, if it has one.
pub(crate) fn unit_of_length(length: &str) -> Option<f64> {
    let is_of_number = |c: char| c.is_ascii_digit() || c == '/';
    let length = tidy(length);
    let unit = length.rsplit(is_of_number).next().filter(|unit| !unit.is_empty())?;
    size_of_length(unit)
}
