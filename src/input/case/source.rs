//! The text of a case file: TOML in, and errors that point at the line.

use super::project::Project;
use super::typed::Typed;
use crate::error::{Error, InputError, Result, at_most};
use crate::input::draft::{Draft, Values};
use crate::input::keys::{FLAG, KEYS, Key, Kind, LISTS, TABLES, Value};
use crate::input::quantity::number::{Decimal, Marks, mark_of};
use crate::input::quantity::{Dimension, Quantity, unit_of_length};
use crate::input::text::{CodePage, unicode};
use crate::names::letters;
use std::io::Read;
use std::ops::Range;
use std::path::Path;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// The lists whose entries hold names.
const NAMED: [&str; 3] = ["actions", "combinations", "random"];
const MOST_BYTES: u64 = 1 << 20;

/// A parsed case file, which may still lack keys.
#[derive(Debug, Default)]
pub(crate) struct Source {
    pub draft: Draft,
    file: String,
    /// Whether the user wrote the text, and so knows its lines.
    lines: bool,
    text: String,
    /// Whether a value has a decimal comma. A point in quotes may then part thousands.
    decimal_commas: bool,
    pub title: Option<String>,
    pub project: Project,
    pub typed: Vec<Typed>,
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

    pub fn parse(text: String, file: Option<String>) -> Result<Self, InputError> {
        let (lines, file) = (file.is_some(), file.unwrap_or_else(|| "case".into()));
        at_most("", text.len(), MOST_BYTES as usize, "bytes").map_err(|error| error.at(&file))?;
        let text = plain_text(&text);
        let mut source = Self {
            file,
            lines,
            text: text.clone(),
            ..Self::default()
        };
        let root = DeTable::parse(&text).map_err(|error| {
            let fix = "put a value that has a unit or a comma in straight quotes, as in height = \"3 m\", and give each key once";
            source.point(InputError::new("", format!("this is not valid TOML ({})", error.message().trim()), fix), error.span().unwrap_or(0..0))
        })?;
        source.decimal_commas = root
            .get_ref()
            .iter()
            .any(|(key, node)| key.get_ref() != "title" && shows_comma(node));
        source.table("", root.get_ref(), 0)?;
        Ok(source)
    }

    pub(super) fn point(&self, error: InputError, span: Range<usize>) -> InputError {
        let line = 1 + self.text.bytes().take(span.start).filter(|byte| *byte == b'\n').count();
        let key = error
            .key()
            .split('.')
            .filter(|part| part.parse::<usize>().is_err())
            .collect::<Vec<_>>()
            .join(".");
        let line = if self.lines {
            format!(", line {line}")
        } else {
            String::new()
        };
        let place = format!("{}{line}{}{key}", self.file, if key.is_empty() { "" } else { ", " });
        error.at(place).quoting(&self.text, span)
    }

    /// Points an error at its key, or at the table that lacks the key.
    pub fn locate(&self, error: InputError) -> InputError {
        let key = error.key();
        let parent = key.rsplit_once('.').map_or("", |(parent, _)| parent);
        let both_ends = key.trim_end_matches("_top").trim_end_matches("_bottom");
        match [key, both_ends, parent]
            .iter()
            .find_map(|path| self.spans.iter().find(|span| span.0 == *path))
        {
            Some((_, span)) => self.point(error, span.clone()),
            None => {
                let place = format!("{}, {key}", self.file);
                error.at(place)
            }
        }
    }

    /// Reads the table called `name`, which is entry `item` of its list if it is in one.
    fn table(&mut self, name: &str, table: &DeTable, item: usize) -> Result<(), InputError> {
        let inner = TABLES
            .iter()
            .chain(&LISTS)
            .filter(|inner| inner.rsplit_once('.').map_or("", |(outer, _)| outer) == name);
        let inner: Vec<(&str, &str)> = inner
            .map(|inner| (inner.rsplit('.').next().unwrap_or(inner), *inner))
            .collect();
        for (written, node) in table {
            let is = |known: &str| letters(known).eq(letters(written.get_ref()));
            if let Some(key) = Key::of(name).find(|key| is(key.spec().name)) {
                self.note(key.path(item), node.span())?;
                self.value(key, item, node)
                    .map_err(|error| self.locate(InputError::new(key.path(item), error.cause(), error.fix())))?;
            } else if let Some((_, inner)) = inner.iter().find(|inner| is(inner.0)) {
                self.note((*inner).to_owned(), written.span())?;
                self.inner(inner, node)?;
            } else if let Some(list) = NAMED.into_iter().find(|list| name.is_empty() && is(list)) {
                self.note(list.into(), written.span())?;
                for (item, (table, span)) in self.entries(list, node, true)?.into_iter().enumerate() {
                    self.spans.push((format!("{list}.{item}"), span));
                    match list {
                        "actions" => self.action(table, item),
                        "combinations" => self.combination(table, item),
                        _ => self.random(table, item),
                    }?;
                }
            } else if name.is_empty() && is("project") {
                self.note("project".into(), written.span())?;
                self.project(node)?;
            } else if name.is_empty() && is("title") {
                let fault = || {
                    self.point(
                        InputError::new("title", "the title is not text", "put it in quotes"),
                        node.span(),
                    )
                };
                self.title = Some(node.get_ref().as_str().ok_or_else(fault)?.trim().to_owned());
            } else {
                let known = Key::of(name)
                    .map(|key| key.spec().name)
                    .chain(inner.iter().map(|inner| inner.0));
                let known = known.chain(NAMED.into_iter().chain(["project"]).filter(|_| name.is_empty()));
                return Err(self.point(unknown(written.get_ref(), name, known.collect()), written.span()));
            }
        }
        Ok(())
    }

    pub(super) fn note(&mut self, path: String, span: Range<usize>) -> Result<(), InputError> {
        if self.spans.iter().any(|known| known.0 == path) {
            return Err(self.point(
                InputError::new(path, "this is given twice, in two spellings", "keep one"),
                span,
            ));
        }
        self.spans.push((path, span));
        Ok(())
    }

    /// The table of `node`, or the tables if it may be a `list`, each with its place.
    fn entries<'n, 'a>(
        &self,
        name: &str,
        node: &'n Node<'a>,
        list: bool,
    ) -> Result<Vec<(&'n DeTable<'a>, Range<usize>)>, InputError> {
        let entries = match node.get_ref() {
            DeValue::Array(entries) if list => entries.iter().collect(),
            _ => vec![node],
        };
        at_most(name, entries.len(), crate::wall::MOST_BARS, "entries").map_err(|error| self.locate(error))?;
        let header = if list {
            format!("[[{name}]]")
        } else {
            format!("[{name}]")
        };
        let fault = || InputError::new(name, "this must be a table", format!("put its keys under {header}"));
        let table = |entry: &'n Node<'a>| {
            entry
                .get_ref()
                .as_table()
                .map(|table| (table, entry.span()))
                .ok_or_else(|| self.point(fault(), entry.span()))
        };
        entries.into_iter().map(table).collect()
    }

    pub(super) fn inner(&mut self, name: &str, node: &Node) -> Result<(), InputError> {
        let list = LISTS.iter().position(|list| *list == name);
        for (item, (table, span)) in self.entries(name, node, list.is_some())?.into_iter().enumerate() {
            if let Some(list) = list {
                self.draft.lists[list].push(Values::default());
                self.spans.push((format!("{name}.{item}"), span));
            }
            self.table(name, table, item)?;
        }
        Ok(())
    }

    /// A value as it stands in the text, without its quotes.
    pub(super) fn as_typed(&self, node: &Node) -> String {
        let written = || self.text.get(node.span()).unwrap_or_default();
        node.get_ref().as_str().unwrap_or_else(written).trim().to_owned()
    }

    pub(super) fn value(&mut self, key: Key, item: usize, node: &Node) -> Result<(), InputError> {
        self.typed.push(Typed {
            key,
            item,
            action: None,
            text: self.as_typed(node),
        });
        let kind = key.spec().kind;
        let marks = if self.decimal_commas {
            Marks {
                point: None,
                comma: None,
            }
        } else {
            Marks::PLAIN
        };
        if key == Key::Thickness {
            self.draft.thickness_unit = node.get_ref().as_str().and_then(unit_of_length);
        }
        if let (Kind::Points, DeValue::Array(points)) = (kind, node.get_ref()) {
            let amount = |dimension, node| match scalar(Kind::Amount(dimension), node, marks)? {
                Value::Amount(quantity) => Ok(quantity.number),
                Value::Word(word) => Err(dimension.refuse(word)),
            };
            for point in points.iter() {
                let Some([strain, stress]) = point.get_ref().as_array().map(|pair| &pair[..]) else {
                    return scalar(kind, point, marks).map(drop);
                };
                self.draft
                    .points
                    .push((amount(Dimension::Strain, strain)?, amount(Dimension::Stress, stress)?));
            }
            return Ok(());
        }
        key.list()
            .map_or(&mut self.draft.values, |list| &mut self.draft.lists[list][item])[key] =
            Some(scalar(kind, node, marks)?);
        Ok(())
    }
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

/// `marks` hold for a value in quotes.
pub(super) fn scalar(kind: Kind, node: &Node, marks: Marks) -> Result<Value, InputError> {
    let exact = |text: &str| kind.read(text, Marks::PLAIN, Quantity::BARE);
    match node.get_ref() {
        DeValue::String(text) => kind.read(text, marks, Quantity::BARE),
        DeValue::Boolean(flag) if kind == FLAG => exact(&flag.to_string()),
        DeValue::Float(number) => exact(number.as_str()),
        DeValue::Integer(number) if number.radix() == 10 => exact(number.as_str()),
        other => Err(InputError::new(
            "",
            format!("this {} is not what the key takes", other.type_str()),
            format!("write it as in {}", kind.example()),
        )),
    }
}

pub(super) fn unknown(written: &str, table: &str, known: Vec<&str>) -> InputError {
    let lower = written.to_lowercase();
    let nearest = known
        .iter()
        .min_by_key(|name| strsim::damerau_levenshtein(name, &lower));
    let home = KEYS
        .iter()
        .map(|key| key.spec())
        .find(|spec| spec.name == lower && spec.table != table);
    let fix = match (home, nearest) {
        (Some(home), _) => format!("move it under [{}]", home.table),
        (_, Some(name)) if strsim::damerau_levenshtein(name, &lower) <= 1 + name.len() / 4 => format!("write {name}"),
        _ => format!("use one of: {}", known.join(", ")),
    };
    let place = if table.is_empty() {
        "a case".to_owned()
    } else {
        format!("[{table}]")
    };
    InputError::new("", format!("\"{written}\" is not a key of {place}"), fix)
}
