//! The tables of a case file into its draft. Case, spaces and dashes in a name do not matter.

use super::source::{Node, Source};
use super::typed::Typed;
use crate::error::{InputError, at_most};
use crate::input::draft::Values;
use crate::input::keys::{FLAG, KEYS, Key, Kind, LISTS, TABLES, Value};
use crate::input::quantity::number::Marks;
use crate::input::quantity::{Dimension, Quantity, unit_of_length};
use crate::names::is_same_name;
use crate::wall::MOST_BARS;
use std::ops::Range;
use toml::de::{DeTable, DeValue};

/// The path of the file's outermost table.
pub(super) const ROOT: &str = "";

/// The lists whose entries hold names, and so have readers of their own.
const NAMED_LISTS: [&str; 3] = ["actions", "combinations", "random"];

/// What a name in a table stands for.
enum Member {
    Key(Key),
    /// One of `TABLES` or `LISTS`.
    Table(&'static str),
    /// One of `NAMED_LISTS`.
    NamedList(&'static str),
    Project,
    Title,
}

impl Member {
    /// The member that is `written` in the table at `path`.
    fn find(path: &str, written: &str) -> Option<Self> {
        let is_meant = |name: &str| is_same_name(name, written);
        if let Some(key) = Key::of(path).find(|key| is_meant(key.spec().name)) {
            Some(Self::Key(key))
        } else if let Some(table) = tables_in(path).find(|table| is_meant(own_name(table))) {
            Some(Self::Table(table))
        } else if path != ROOT {
            None
        } else if let Some(list) = NAMED_LISTS.into_iter().find(|list| is_meant(list)) {
            Some(Self::NamedList(list))
        } else if is_meant("project") {
            Some(Self::Project)
        } else if is_meant("title") {
            Some(Self::Title)
        } else {
            None
        }
    }

    /// The names to suggest in the table at `path`.
    fn names(path: &str) -> Vec<&'static str> {
        let mut names: Vec<&str> = Key::of(path).map(|key| key.spec().name).collect();
        names.extend(tables_in(path).map(own_name));
        if path == ROOT {
            names.extend(NAMED_LISTS);
            names.push("project");
        }
        names
    }
}

/// Those of `TABLES` and `LISTS` that stand directly in the table at `path`.
fn tables_in(path: &str) -> impl Iterator<Item = &'static str> {
    let all = TABLES.into_iter().chain(LISTS);
    all.filter(move |table| parent_of(table) == path)
}

/// `load` of `load.line`.
pub(super) fn parent_of(path: &str) -> &str {
    path.rsplit_once('.').map_or(ROOT, |(parent, _)| parent)
}

/// `line` of `load.line`.
fn own_name(path: &str) -> &str {
    path.rsplit_once('.').map_or(path, |(_, own)| own)
}

/// One table of a list, with its place in the text.
struct Entry<'n, 'a> {
    table: &'n DeTable<'a>,
    span: Range<usize>,
}

impl Source {
    /// Reads the table at `path`, which is entry `item` of its list if it is in one.
    pub(super) fn table(&mut self, path: &str, table: &DeTable, item: usize) -> Result<(), InputError> {
        for (written, node) in table {
            let Some(member) = Member::find(path, written.get_ref()) else {
                let error = unknown(written.get_ref(), path, &Member::names(path));
                return Err(self.point(error, written.span()));
            };
            match member {
                Member::Key(key) => {
                    self.note(key.path(item), node.span())?;
                    self.value(key, item, node)
                        .map_err(|error| self.locate(error.of_key(key.path(item))))?;
                }
                Member::Table(inner) => {
                    self.note(inner.into(), written.span())?;
                    self.table_or_list(inner, node)?;
                }
                Member::NamedList(list) => {
                    self.note(list.into(), written.span())?;
                    self.named_list(list, node)?;
                }
                Member::Project => {
                    self.note("project".into(), written.span())?;
                    self.project(node)?;
                }
                Member::Title => self.title = Some(self.read_title(node)?),
            }
        }
        Ok(())
    }

    /// Reads one of `TABLES` or `LISTS`.
    pub(super) fn table_or_list(&mut self, path: &str, node: &Node) -> Result<(), InputError> {
        let Some(list) = LISTS.iter().position(|list| *list == path) else {
            let table = self.require_table(path, &format!("[{path}]"), node)?;
            return self.table(path, table, 0);
        };
        for (item, entry) in self.entries(path, node)?.into_iter().enumerate() {
            self.draft.lists[list].push(Values::default());
            self.spans.push((format!("{path}.{item}"), entry.span));
            self.table(path, entry.table, item)?;
        }
        Ok(())
    }

    fn named_list(&mut self, list: &str, node: &Node) -> Result<(), InputError> {
        for (item, entry) in self.entries(list, node)?.into_iter().enumerate() {
            self.spans.push((format!("{list}.{item}"), entry.span));
            match list {
                "actions" => self.action(entry.table, item)?,
                "combinations" => self.combination(entry.table, item)?,
                _ => self.random(entry.table, item)?,
            }
        }
        Ok(())
    }

    /// The entries of the list at `path`. A single table counts as a list of one.
    fn entries<'n, 'a>(&self, path: &str, node: &'n Node<'a>) -> Result<Vec<Entry<'n, 'a>>, InputError> {
        let nodes: &[Node] = match node.get_ref() {
            DeValue::Array(nodes) => nodes,
            _ => std::slice::from_ref(node),
        };
        at_most(path, nodes.len(), MOST_BARS, "entries").map_err(|error| self.locate(error))?;
        let header = format!("[[{path}]]");
        let mut entries = Vec::new();
        for node in nodes {
            entries.push(Entry {
                table: self.require_table(path, &header, node)?,
                span: node.span(),
            });
        }
        Ok(entries)
    }

    /// `node` as the table at `path`, whose keys belong under `header`.
    pub(super) fn require_table<'n, 'a>(
        &self,
        path: &str,
        header: &str,
        node: &'n Node<'a>,
    ) -> Result<&'n DeTable<'a>, InputError> {
        node.get_ref().as_table().ok_or_else(|| {
            let error = InputError::new(path, "this must be a table", format!("put its keys under {header}"));
            self.point(error, node.span())
        })
    }

    fn read_title(&self, node: &Node) -> Result<String, InputError> {
        let Some(title) = node.get_ref().as_str() else {
            let error = InputError::new("title", "the title is not text", "put it in quotes");
            return Err(self.point(error, node.span()));
        };
        Ok(title.trim().to_owned())
    }

    /// Reads the value of `key`, in entry `item` if it is a list's. Errors have no key or place yet.
    pub(super) fn value(&mut self, key: Key, item: usize, node: &Node) -> Result<(), InputError> {
        self.typed.push(Typed {
            key,
            item,
            action: None,
            text: self.as_typed(node),
        });
        if key == Key::Thickness {
            self.draft.thickness_unit = node.get_ref().as_str().and_then(unit_of_length);
        }
        let kind = key.spec().kind;
        let marks = self.marks();
        if kind == Kind::Points
            && let DeValue::Array(points) = node.get_ref()
        {
            return self.points(points);
        }
        self.draft.entries_mut(key)[item][key] = Some(scalar(kind, node, marks)?);
        Ok(())
    }

    /// Reads the strains and stresses of a measured law.
    fn points(&mut self, points: &[Node]) -> Result<(), InputError> {
        let marks = self.marks();
        for point in points {
            let Some([strain, stress]) = point.get_ref().as_array().map(|pair| &pair[..]) else {
                // No scalar is a pair, so this gives the error that fits its type.
                return scalar(Kind::Points, point, marks).map(drop);
            };
            let strain = number(Dimension::Strain, strain, marks)?;
            let stress = number(Dimension::Stress, stress, marks)?;
            self.draft.points.push((strain, stress));
        }
        Ok(())
    }
}

/// A value that is no array or table. `marks` hold for one in quotes.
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

/// A `scalar` of this `dimension`, in N and mm.
pub(super) fn number(dimension: Dimension, node: &Node, marks: Marks) -> Result<f64, InputError> {
    match scalar(Kind::Amount(dimension), node, marks)? {
        Value::Amount(quantity) => Ok(quantity.number),
        Value::Word(word) => Err(dimension.refuse(word)),
    }
}

/// The error for a name that is `written` in `table`, and is none of the `known` ones.
pub(super) fn unknown(written: &str, table: &str, known: &[&str]) -> InputError {
    let place = if table == ROOT {
        "a case".to_owned()
    } else {
        format!("[{table}]")
    };
    let cause = format!("\"{written}\" is not a key of {place}");
    InputError::new("", cause, suggestion(&written.to_lowercase(), table, known))
}

/// The table that `name` belongs in, or the name that it is a slip for, or else all the `known` ones.
fn suggestion(name: &str, table: &str, known: &[&str]) -> String {
    let mut specs = KEYS.iter().map(|key| key.spec());
    if let Some(elsewhere) = specs.find(|spec| spec.name == name && spec.table != table) {
        return format!("move it under [{}]", elsewhere.table);
    }
    let distance = |known: &str| strsim::damerau_levenshtein(known, name);
    match known.iter().min_by_key(|known| distance(known)) {
        Some(nearest) if distance(nearest) <= 1 + nearest.len() / 4 => format!("write {nearest}"),
        _ => format!("use one of: {}", known.join(", ")),
    }
}
