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
    let digit = |i: usize| bytes.get(i).is_some_and(u8::is_ascii_digit);
    let mut end = 0;
    while let Some(&byte) = bytes.get(end) {
        let group = end > 0 && (1..=3).all(|i| digit(end + i)) && !digit(end + 4) && bytes.get(end + 4) != Some(&b'/');
        if !(byte.is_ascii_digit() || matches!(byte, b'.' | b',') || matches!(byte, b' ' | b'\'' | b'_') && group) {
            break;
        }
        end += 1;
    }
    let sign = usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
    if end > 0 && matches!(bytes.get(end), Some(b'e' | b'E')) && digit(end + 1 + sign) {
        end += 1 + sign;
        while digit(end) {
            end += 1;
        }
    }
    &text[..end]
}

/// The decimal mark that an unsigned numeral shows by itself. `Err` holds a mark that could be either kind.
fn shown_mark(numeral: &str) -> Result<Option<Decimal>, char> {
    let Some(at) = numeral.rfind(['.', ',']) else {
        return Ok(None);
    };
    let (before, after) = (&numeral[..at], &numeral[at + 1..]);
    let (mark, this, other) = if numeral.as_bytes()[at] == b'.' {
        ('.', Decimal::Point, Decimal::Comma)
    } else {
        (',', Decimal::Comma, Decimal::Point)
    };
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if before.contains(mark) {
        Ok(Some(other))
    } else if after.len() == 3
        && (1..=3).contains(&before.len())
        && digits(before)
        && digits(after)
        && !before.starts_with('0')
    {
        Err(mark)
    } else {
        Ok(Some(this))
    }
}

/// As `shown_mark`, for the number that a value starts with.
pub(crate) fn mark_of(value: &str) -> Result<Option<Decimal>, char> {
    shown_mark(numeral(sign(&tidy(value)).1))
}

/// Reads an unsigned numeral.
pub(crate) fn read(numeral: &str, marks: Marks) -> Result<f64, InputError> {
    let fault = || {
        InputError::new(
            "",
            format!("\"{numeral}\" is not a number"),
            "write it as in 3250 or 3.25",
        )
    };
    let decimal = match shown_mark(numeral) {
        Ok(decimal) => decimal.unwrap_or(Decimal::Point),
        Err(mark) => match (mark, if mark == '.' { marks.point } else { marks.comma }) {
            ('.', Some(true)) | (',', Some(false)) => Decimal::Point,
            (_, Some(_)) => Decimal::Comma,
            (_, None) => {
                let (whole, part) = (numeral.replace(mark, ""), numeral.replace(mark, "."));
                let cause = format!(
                    "\"{numeral}\" is ambiguous: its \"{mark}\" may be a decimal mark or a thousands separator"
                );
                return Err(InputError::new(
                    "",
                    cause,
                    format!("write {whole} or {part}0; or, for a table, give --decimal point or comma"),
                ));
            }
        },
    };
    let plain = if decimal == Decimal::Point {
        numeral.parse::<f64>().ok()
    } else {
        None
    };
    let value = plain.or_else(|| {
        let (whole, part) = numeral
            .split_once(if decimal == Decimal::Point { '.' } else { ',' })
            .unwrap_or((numeral, ""));
        let groups: Vec<&str> = whole.split(['.', ',', ' ', '\'', '_']).collect();
        let even =
            groups.len() == 1 || (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
        format!("{}.{part}", groups.concat()).parse().ok().filter(|_| even)
    });
    value.filter(|value| value.is_finite()).ok_or_else(fault)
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
    let (value, rest) = (read(first, marks)?, &text[first.len()..]);
    let over = |rest: &'_ str| {
        let below = numeral(rest.strip_prefix('/')?);
        read(below, marks).ok().map(|divisor| (divisor, 1 + below.len()))
    };
    if let Some((divisor, used)) = over(rest) {
        return Ok(Some((value / divisor, rest[used..].trim_start())));
    }
    let part = rest.strip_prefix('-').unwrap_or(rest).trim_start();
    let above = numeral(part);
    if let Some((divisor, used)) = over(&part[above.len()..])
        && let Ok(dividend) = above.parse::<u32>()
    {
        return Ok(Some((
            value + f64::from(dividend) / divisor,
            part[above.len() + used..].trim_start(),
        )));
    }
    Ok(Some((value, rest.trim_start())))
}
