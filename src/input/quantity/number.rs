//! Numbers as people write them: either decimal mark, thousands separators and fractions.

use crate::error::InputError;
use crate::names::named;
use std::borrow::Cow;

/// The decimal mark of a table, for numbers such as `3,250` that do not show it themselves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decimal {
    /// `3,250` is 3250, and `3.250` is 3.25.
    Point,
    /// `3,250` is 3.25, and `3.250` is 3250.
    Comma,
}

named!(Decimal, "a decimal mark", { Point => "point", Comma => "comma" });

/// For `3.250` and for `3,250`: whether the mark is a decimal one, if that is known.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Marks {
    pub point: Option<bool>,
    pub comma: Option<bool>,
}

impl Marks {
    /// A point is a decimal mark, and a comma may be either.
    pub const PLAIN: Self = Self {
        point: Some(true),
        comma: None,
    };

    pub fn known(decimal: Decimal) -> Self {
        Self {
            point: Some(decimal == Decimal::Point),
            comma: Some(decimal == Decimal::Comma),
        }
    }

    /// The decimal mark of a numeral whose only `mark` could be of either kind, if that is known.
    fn settle(self, mark: char) -> Option<Decimal> {
        let has_decimal_point = if mark == '.' { self.point? } else { !self.comma? };
        Some(if has_decimal_point {
            Decimal::Point
        } else {
            Decimal::Comma
        })
    }
}

impl Decimal {
    fn mark(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// Replaces typographic characters by plain ones, and trims.
pub(crate) fn tidy(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text.trim());
    }
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '−' | '–' | '‐' | '‑' | '‒' => plain.push('-'),
            '′' | '’' | '‘' => plain.push('\''),
            '″' | '”' | '“' => plain.push('"'),
            '·' | '⋅' | '×' => plain.push('*'),
            '²' => plain.push('2'),
            '³' => plain.push('3'),
            '⁄' | '∕' => plain.push('/'),
            '¼' | '½' | '¾' | '⅛' | '⅜' | '⅝' | '⅞' => {
                let eighths = "⅛¼⅜½⅝¾⅞".chars().position(|known| known == c).unwrap_or(0) + 1;
                plain.push_str(&format!(" {eighths}/8"));
            }
            '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{ad}' => {}
            // The full-width forms of East Asian keyboards.
            '\u{ff01}'..='\u{ff5e}' => plain.extend(char::from_u32(u32::from(c) - 0xfee0)),
            c if c.is_whitespace() => plain.push(' '),
            c => plain.push(c),
        }
    }
    Cow::Owned(plain.trim().to_owned())
}

/// The digits and marks at the start of `text`, with an exponent if one follows.
fn numeral(text: &str) -> &str {
    let bytes = text.as_bytes();
    let mut end = 0;
    while let Some(byte) = bytes.get(end) {
        let belongs = match byte {
            b'0'..=b'9' | b'.' | b',' => true,
            b' ' | b'\'' | b'_' => end > 0 && starts_with_group(&bytes[end + 1..]),
            _ => false,
        };
        if !belongs {
            break;
        }
        end += 1;
    }
    if end > 0 {
        end += length_of_exponent(&bytes[end..]);
    }
    &text[..end]
}

fn leading_digits(bytes: &[u8]) -> usize {
    bytes.iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// Whether `bytes` start with a group of thousands: just three digits, which are not the top of a fraction.
fn starts_with_group(bytes: &[u8]) -> bool {
    leading_digits(bytes) == 3 && bytes.get(3) != Some(&b'/')
}

/// The length of the exponent that `bytes` start with, such as `e-3`, or else 0.
fn length_of_exponent(bytes: &[u8]) -> usize {
    let before_digits = match bytes {
        [b'e' | b'E', b'+' | b'-', ..] => 2,
        [b'e' | b'E', ..] => 1,
        _ => return 0,
    };
    match leading_digits(&bytes[before_digits..]) {
        0 => 0,
        digits => before_digits + digits,
    }
}

/// The decimal mark that an unsigned numeral shows by itself. `Err` holds a mark that could be either kind.
fn shown_mark(numeral: &str) -> Result<Option<Decimal>, char> {
    let Some(at) = numeral.rfind(['.', ',']) else {
        return Ok(None);
    };
    let before = &numeral[..at];
    let after = &numeral[at + 1..];
    let last = if numeral.as_bytes()[at] == b'.' {
        Decimal::Point
    } else {
        Decimal::Comma
    };
    if before.contains(last.mark()) {
        // A mark that is repeated parts thousands.
        Ok(Some(last.other()))
    } else if could_part_thousands(before, after) {
        Err(last.mark())
    } else {
        Ok(Some(last))
    }
}

/// Whether a mark between these two could be a thousands separator, as in `3,250`.
fn could_part_thousands(before: &str, after: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let is_group = after.len() == 3 && is_digits(after);
    is_group && (1..=3).contains(&before.len()) && is_digits(before) && !before.starts_with('0')
}

/// As `shown_mark`, for the number that a value starts with.
pub(crate) fn mark_of(value: &str) -> Result<Option<Decimal>, char> {
    let value = tidy(value);
    let (_, unsigned) = sign(&value);
    shown_mark(numeral(unsigned))
}

/// Reads an unsigned numeral.
pub(crate) fn read(numeral: &str, marks: Marks) -> Result<f64, InputError> {
    let decimal = match shown_mark(numeral) {
        Ok(shown) => shown.unwrap_or(Decimal::Point),
        Err(mark) => marks.settle(mark).ok_or_else(|| ambiguous(numeral, mark))?,
    };
    match value_of(numeral, decimal) {
        Some(value) if value.is_finite() => Ok(value),
        _ => {
            let cause = format!("\"{numeral}\" is not a number");
            Err(InputError::new("", cause, "write it as in 3250 or 3.25"))
        }
    }
}

fn ambiguous(numeral: &str, mark: char) -> InputError {
    let whole = numeral.replace(mark, "");
    let fraction = numeral.replace(mark, ".");
    let cause = format!("\"{numeral}\" is ambiguous: its \"{mark}\" may be a decimal mark or a thousands separator");
    let fix = format!("write {whole} or {fraction}0; or, for a table, give --decimal point or comma");
    InputError::new("", cause, fix)
}

/// The value of a numeral with this `decimal` mark. Any other marks must part groups of three digits.
fn value_of(numeral: &str, decimal: Decimal) -> Option<f64> {
    if decimal == Decimal::Point
        && let Ok(value) = numeral.parse()
    {
        return Some(value);
    }
    let (whole, fraction) = numeral.split_once(decimal.mark()).unwrap_or((numeral, ""));
    let groups: Vec<&str> = whole.split(['.', ',', ' ', '\'', '_']).collect();
    let (first, others) = groups.split_first()?;
    let are_thousands = (1..=3).contains(&first.len()) && others.iter().all(|group| group.len() == 3);
    if !others.is_empty() && !are_thousands {
        return None;
    }
    format!("{}.{fraction}", groups.concat()).parse().ok()
}

/// Splits a leading sign off `text`.
pub(crate) fn sign(text: &str) -> (f64, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (-1.0, rest.trim_start()),
        None => (1.0, text.strip_prefix('+').unwrap_or(text).trim_start()),
    }
}

/// Reads the unsigned number that `text` starts with, which may be a fraction (`1/3`, `7 5/8`, `7-5/8`).
/// Returns it with the rest of the text; `None` if the text starts with no number.
pub(crate) fn leading(text: &str, marks: Marks) -> Result<Option<(f64, &str)>, InputError> {
    let first = numeral(text);
    if first.is_empty() {
        return Ok(None);
    }
    let value = read(first, marks)?;
    let rest = &text[first.len()..];
    if let Some((divisor, rest)) = leading_divisor(rest, marks) {
        return Ok(Some((value / divisor, rest.trim_start())));
    }
    if let Some((fraction, rest)) = leading_fraction(rest, marks) {
        return Ok(Some((value + fraction, rest.trim_start())));
    }
    Ok(Some((value, rest.trim_start())))
}

/// The 3 of a `text` that starts with `/3`, and the rest of it.
fn leading_divisor(text: &str, marks: Marks) -> Option<(f64, &str)> {
    let text = text.strip_prefix('/')?;
    let below = numeral(text);
    let divisor = read(below, marks).ok()?;
    Some((divisor, &text[below.len()..]))
}

/// The fraction after a whole number, as `text` starts with ` 5/8` or `-5/8`, and the rest of it.
fn leading_fraction(text: &str, marks: Marks) -> Option<(f64, &str)> {
    let text = text.strip_prefix('-').unwrap_or(text).trim_start();
    let above = numeral(text);
    let (divisor, rest) = leading_divisor(&text[above.len()..], marks)?;
    let dividend: u32 = above.parse().ok()?;
    Some((f64::from(dividend) / divisor, rest))
}
