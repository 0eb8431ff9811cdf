//! The text of a case file: TOML in, and errors that point at the line.

use super::project::Project;
use super::reader::{ROOT, parent_of};
use super::typed::Typed;
use crate::error::{Error, InputError, Result, at_most};
use crate::input::draft::Draft;
use crate::input::quantity::number::{Decimal, Marks, mark_of};
use crate::input::text::{CodePage, unicode};
use std::io::Read;
use std::ops::Range;
use std::path::Path;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

const MOST_BYTES: u64 = 1 << 20;

/// A parsed case file, which may still lack keys.
#[derive(Debug, Default)]
pub(crate) struct Source {
    pub draft: Draft,
    file: String,
    /// Whether the user wrote the text, and so knows its lines.
    shows_lines: bool,
    text: String,
    /// Whether a value has a decimal comma. A point in quotes may then part thousands.
    decimal_commas: bool,
    pub title: Option<String>,
    pub project: Project,
    pub typed: Vec<Typed>,
    /// Where each key and table stands in the text, by its path.
    pub(super) spans: Vec<(String, Range<usize>)>,
}

pub(super) type Node<'a> = Spanned<DeValue<'a>>;

impl Source {
    pub fn open(path: &Path) -> Result<Self> {
        Ok(Self::parse(Self::text(path)?, Some(path.display().to_string()))?)
    }

    pub fn text(path: &Path) -> Result<String> {
        std::fs::File::open(path).and_then(decode).map_err(Error::file(path))
    }

    /// Without a `file`, a program has made the text, and errors name no lines.
    pub fn parse(text: String, file: Option<String>) -> Result<Self, InputError> {
        let shows_lines = file.is_some();
        let file = file.unwrap_or_else(|| "case".into());
        at_most("", text.len(), MOST_BYTES as usize, "bytes").map_err(|error| error.at(&file))?;
        let text = plain_text(&text);
        let mut source = Self {
            file,
            shows_lines,
            text: text.clone(),
            ..Self::default()
        };
        let root = DeTable::parse(&text).map_err(|error| source.invalid_toml(&error))?;
        let root = root.get_ref();
        source.decimal_commas = root
            .iter()
            .any(|(key, node)| key.get_ref() != "title" && shows_comma(node));
        source.table(ROOT, root, 0)?;
        Ok(source)
    }

    fn invalid_toml(&self, error: &toml::de::Error) -> InputError {
        let cause = format!("this is not valid TOML ({})", error.message().trim());
        let fix = "put a value that has a unit or a comma in straight quotes, as in height = \"3 m\", \
                   and give each key once";
        self.point(InputError::new("", cause, fix), error.span().unwrap_or(0..0))
    }

    /// Points an error at `span`. Its place is then such as `wall.toml, line 7, bars.area`.
    pub(super) fn point(&self, error: InputError, span: Range<usize>) -> InputError {
        let mut place = self.file.clone();
        if self.shows_lines {
            let line = 1 + self.text.bytes().take(span.start).filter(|byte| *byte == b'\n').count();
            place += &format!(", line {line}");
        }
        let key = without_entry_numbers(error.key());
        if !key.is_empty() {
            place += &format!(", {key}");
        }
        error.at(place).quoting(&self.text, span)
    }

    /// Points an error at its key, or at the key for both ends, or at the table that lacks the key.
    pub fn locate(&self, error: InputError) -> InputError {
        let key = error.key();
        let both_ends = key.trim_end_matches("_top").trim_end_matches("_bottom");
        let paths = [key, both_ends, parent_of(key)];
        let span = paths.into_iter().find_map(|path| self.span_of(path));
        match span {
            Some(span) => self.point(error, span),
            None => {
                let place = format!("{}, {key}", self.file);
                error.at(place)
            }
        }
    }

    fn span_of(&self, path: &str) -> Option<Range<usize>> {
        let (_, span) = self.spans.iter().find(|(known, _)| known == path)?;
        Some(span.clone())
    }

    /// Remembers where `path` stands, and refuses it if it stands elsewhere too.
    pub(super) fn note(&mut self, path: String, span: Range<usize>) -> Result<(), InputError> {
        if self.span_of(&path).is_some() {
            let error = InputError::new(path, "this is given twice, in two spellings", "keep one");
            return Err(self.point(error, span));
        }
        self.spans.push((path, span));
        Ok(())
    }

    /// A value as it stands in the text, without its quotes.
    pub(super) fn as_typed(&self, node: &Node) -> String {
        let written = || self.text.get(node.span()).unwrap_or_default();
        node.get_ref().as_str().unwrap_or_else(written).trim().to_owned()
    }

    /// What `3.250` and `3,250` mean in quotes.
    pub(super) fn marks(&self) -> Marks {
        if self.decimal_commas {
            Marks {
                point: None,
                comma: None,
            }
        } else {
            Marks::PLAIN
        }
    }
}

/// `bars.area` of `bars.2.area`.
fn without_entry_numbers(path: &str) -> String {
    let names: Vec<&str> = path.split('.').filter(|part| part.parse::<usize>().is_err()).collect();
    names.join(".")
}

/// The text of a case file in any encoding. It ends soon after the most that a case may hold.
pub(crate) fn decode(file: impl Read + Send + 'static) -> std::io::Result<String> {
    let mut bytes = Vec::new();
    unicode(file, None)?.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    Ok(CodePage::of(&bytes).decode(&bytes).into_owned())
}

/// `text` without the marks, line ends and spaces that editors add and TOML refuses.
pub(crate) fn plain_text(text: &str) -> String {
    text.trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}')
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace(['\u{a0}', '\u{202f}'], " ")
}

fn shows_comma(node: &Node) -> bool {
    match node.get_ref() {
        DeValue::String(text) => mark_of(text) == Ok(Some(Decimal::Comma)),
        DeValue::Array(items) => items.iter().any(shows_comma),
        DeValue::Table(table) => table.values().any(shows_comma),
        _ => false,
    }
}
