//! A number as its cell shows it: with the unit or percent sign of its format, but with all its digits.

use crate::input::quantity::number::{Decimal, Marks, leading, tidy};

/// What a format puts around a number, and what it multiplies it by.
#[derive(Debug, Clone, PartialEq)]
struct Frame {
    before: String,
    after: String,
    scale: f64,
}

impl Frame {
    fn around(&self, value: f64) -> String {
        let signs = ['(', ')', '-', '+', ' '];
        // A label such as `h =` says nothing that the header does not.
        let before = self.before.rsplit(['=', ':']).next().unwrap_or("").trim_matches(signs);
        let after = self.after.trim_matches(signs);
        // Fifteen digits are a spreadsheet's own, and hide the rounding of the product.
        let size = if self.scale == 1.0 {
            value
        } else {
            format!("{:.14e}", value * self.scale).parse().unwrap_or(value)
        };
        let sign = if value < 0.0 { "-" } else { "" };
        let gap = if after.is_empty() || after == "%" { "" } else { " " };
        format!("{sign}{before}{}{gap}{after}", size.abs())
    }
}

/// The code of one of Excel's built-in formats, if it is one that shows a percentage.
pub(super) fn built_in(id: u16) -> Option<&'static str> {
    matches!(id, 9 | 10).then_some("0%")
}

/// Whether an Excel format code leaves every number's meaning as it is.
pub(super) fn is_plain(code: &str) -> bool {
    [1.0, -1.0]
        .into_iter()
        .all(|value| by_code(value, code) == Some(value.to_string()))
}

/// `value` under an Excel format code, unless the code is not understood.
pub(super) fn by_code(value: f64, code: &str) -> Option<String> {
    let Code { frames, is_conditional } = Code::read(code)?;
    let mut framed = frames.iter().take(3).flatten();
    let Some(first) = framed.next() else {
        return Some(value.to_string());
    };
    if is_conditional && framed.any(|other| other.around(1.0) != first.around(1.0)) {
        return None;
    }
    let negative = frames.get(1).and_then(Option::as_ref).filter(|_| value < 0.0);
    Some(negative.unwrap_or(first).around(value))
}

/// An Excel format code, whose sections are for positive numbers, negative ones, zero and text.
#[derive(Default)]
struct Code {
    /// One for each section; `None` where it does not show the number.
    frames: Vec<Option<Frame>>,
    /// Whether conditions choose among the sections.
    is_conditional: bool,
}

/// A section while it is being read.
#[derive(Default)]
struct Section {
    before: String,
    after: String,
    has_digits: bool,
    percent_signs: i32,
    /// Each comma after the last digit divides by 1000.
    last_commas: i32,
}

type Characters<'a> = std::iter::Peekable<std::str::Chars<'a>>;

impl Section {
    fn add_text(&mut self, text: &str) {
        if self.has_digits {
            self.after.push_str(text);
        } else {
            self.before.push_str(text);
        }
    }

    /// Only a fraction's bar or a space may stand between digits.
    fn add_digit(&mut self) -> Option<()> {
        let between = std::mem::take(&mut self.after);
        self.has_digits = true;
        self.last_commas = 0;
        matches!(between.trim(), "" | "/").then_some(())
    }

    fn frame(self) -> Option<Frame> {
        self.has_digits.then(|| Frame {
            before: self.before,
            after: self.after,
            scale: 100_f64.powi(self.percent_signs) / 1000_f64.powi(self.last_commas),
        })
    }
}

impl Code {
    fn read(code: &str) -> Option<Self> {
        let mut text = format!("{code};");
        for general in ["General", "GENERAL", "general"] {
            text = text.replace(general, "0");
        }
        let mut code = Self::default();
        let mut section = Section::default();
        let mut rest = text.chars().peekable();
        while let Some(character) = rest.next() {
            match character {
                ';' => code.frames.push(std::mem::take(&mut section).frame()),
                '0' | '#' | '?' => section.add_digit()?,
                ',' if section.has_digits && section.after.is_empty() => section.last_commas += 1,
                '.' if section.after.is_empty() => {}
                // The fixed denominator of a fraction.
                '1'..='9' if section.after.trim() == "/" => {
                    while rest.next_if(char::is_ascii_digit).is_some() {}
                    section.after.clear();
                }
                'E' | 'e' if rest.next_if(|sign| matches!(sign, '+' | '-')).is_some() => {}
                // Padding with the next character.
                '_' | '*' => drop(rest.next()?),
                '\\' => section.add_text(&rest.next()?.to_string()),
                '"' => section.add_text(&take_until('"', &mut rest)),
                '[' => {
                    let inside = take_until(']', &mut rest);
                    code.is_conditional |= inside.starts_with(['<', '>', '=']);
                    section.add_text(currency_symbol(&inside));
                }
                '%' => {
                    section.percent_signs += 1;
                    section.add_text("%");
                }
                other => section.add_text(&other.to_string()),
            }
        }
        Some(code)
    }
}

fn take_until(end: char, rest: &mut Characters) -> String {
    rest.take_while(|character| *character != end).collect()
}

/// The symbol in `$€-407`, which may be any text. Other brackets hold a colour or a condition.
fn currency_symbol(inside: &str) -> &str {
    let symbol = inside.strip_prefix('$').and_then(|rest| rest.split('-').next());
    symbol.unwrap_or("")
}

/// `value` in the frame of the text that was saved for it, unless that text is not this value rounded.
pub(super) fn by_text(value: f64, shown: &str) -> Option<String> {
    let shown = tidy(shown);
    let Some(start) = shown.find(|c: char| c.is_ascii_digit()) else {
        return Some(value.to_string());
    };
    let start = start - usize::from(shown[..start].ends_with(['.', ',']));
    let (before, numeral) = shown.split_at(start);
    let mut frames = Vec::new();
    for decimal in [Decimal::Point, Decimal::Comma] {
        let Ok(Some((number, after))) = leading(numeral, Marks::known(decimal)) else {
            continue;
        };
        let plain_scale = if after.starts_with('%') { 100.0 } else { 1.0 };
        for scale in [plain_scale, 1e-3, 1e-6] {
            let rounding = f64::max(0.5, 0.05 * number);
            if (number - (value * scale).abs()).abs() <= rounding {
                let before = before.into();
                let after = after.into();
                frames.push(Frame { before, after, scale });
            }
        }
    }
    let unscaled = frames.iter().find(|frame| frame.scale >= 1.0);
    unscaled.or(frames.first()).map(|frame| frame.around(value))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_keep_their_units_and_lose_their_decoration() {
        let shown = [
            (5.04, "0.0\" cm\"", "5.04 cm"),
            (-5.0, "0.0\\ \\c\\m;[Red]\\-0.0\\ \\c\\m", "-5 cm"),
            (0.0035, "0.00%", "0.35%"),
            (0.35, "0.00\"%\"", "0.35%"),
            (300_000.0, "#,##0.0,\" kN\"", "300 kN"),
            (3.0, "\"h = \"General\" m\"", "3 m"),
            (6.0, "\"t/\"0", "t/6"),
            (7.625, "# ?/8\\\"", "7.625 \""),
            (
                -1250.0,
                "_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)",
                "-1250",
            ),
            (5000.0, "0.00E+00", "5000"),
            (5.0, "@", "5"),
        ];
        for (value, code, text) in shown {
            assert_eq!(by_code(value, code).as_deref(), Some(text), "{code}");
        }
        assert_eq!(by_code(106.0, "0\"'-\"0"), None);
        assert_eq!(by_code(3.0, "[>=1000]0.0,\" m\";0\" mm\""), None);
    }

    #[test]
    fn saved_texts_give_their_units() {
        let shown = [
            (5.04, "5,0 cm", "5.04 cm"),
            (0.0035, "0.35%", "0.35%"),
            (3250.0, "3.250", "3250"),
            (3e5, "300.0 kN", "300 kN"),
        ];
        for (value, saved, text) in shown {
            assert_eq!(by_text(value, saved).as_deref(), Some(text), "{saved}");
        }
        assert_eq!(by_text(106.0, "10'-6"), None);
    }
}
