//! CSV that a spreadsheet opens safely.

use serde::Serialize;
use serde_json::Value;

/// Appends cells to a row of CSV.
pub(super) struct Line<'a> {
    out: &'a mut Vec<u8>,
}

impl<'a> Line<'a> {
    /// Writes one row, which must have a cell.
    pub fn write(out: &'a mut Vec<u8>, cells: impl FnOnce(&mut Self)) {
        let mut line = Self { out };
        cells(&mut line);
        // Each cell ends in a comma, and the last needs none.
        line.out.pop();
        line.out.push(b'\n');
    }

    /// Text that a spreadsheet would compute gets a leading apostrophe. A signed number does not.
    pub fn text(&mut self, text: &str) {
        let is_bare = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'.');
        if is_bare {
            self.out.extend_from_slice(text.as_bytes());
        } else if needs_quotes(text) {
            self.out.push(b'"');
            self.guard(text);
            self.out.extend_from_slice(text.replace('"', "\"\"").as_bytes());
            self.out.push(b'"');
        } else {
            self.guard(text);
            self.out.extend_from_slice(text.as_bytes());
        }
        self.out.push(b',');
    }

    /// Writes the apostrophe that goes before `text`, if it needs one.
    fn guard(&mut self, text: &str) {
        if is_formula(text) {
            self.out.push(b'\'');
        }
    }

    /// A number with all its digits, or an empty cell.
    pub fn number(&mut self, number: impl Into<Option<f64>>) {
        if let Some(number) = number.into() {
            self.out
                .extend_from_slice(zmij::Buffer::new().format(number).as_bytes());
        }
        self.out.push(b',');
    }
}

/// Semicolons and tabs are quoted too, for spreadsheets that split on them.
fn needs_quotes(text: &str) -> bool {
    text.bytes()
        .any(|byte| matches!(byte, b',' | b'"' | b'\n' | b'\r' | b';' | b'\t'))
}

/// Whether a spreadsheet would compute `text`.
fn is_formula(text: &str) -> bool {
    let text = text.trim_start_matches(' ');
    match text.strip_prefix(['+', '-']) {
        Some(unsigned) => !is_numeral(unsigned.trim_end()),
        None => text.starts_with(['=', '@', '\t', '\r']),
    }
}

/// Whether `text` is a number, be it with a decimal comma or with its digits in groups.
fn is_numeral(text: &str) -> bool {
    let belongs = |byte: u8| byte.is_ascii_digit() || b"., ".contains(&byte);
    text.parse::<f64>().is_ok_and(f64::is_finite) || text.bytes().all(belongs)
}

/// Rows as CSV, with their fields' names as the header. `bare_header` serves if there are no rows.
pub(super) fn csv<T: Serialize>(rows: impl IntoIterator<Item = T>, bare_header: &str) -> Vec<u8> {
    let mut out = Vec::new();
    for row in rows {
        let Ok(Value::Object(fields)) = serde_json::to_value(row) else {
            unreachable!("every row is a struct")
        };
        if out.is_empty() {
            Line::write(&mut out, |line| fields.keys().for_each(|name| line.text(name)));
        }
        Line::write(&mut out, |line| {
            for value in fields.values() {
                match value {
                    Value::String(text) => line.text(text),
                    Value::Null => line.number(None),
                    other => line.text(&other.to_string()),
                }
            }
        });
    }
    if out.is_empty() {
        format!("{bare_header}\n").into_bytes()
    } else {
        out
    }
}
