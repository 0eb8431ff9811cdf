//! The changes that the form makes.

use super::comments;
use super::path::{Path, Step, find, find_mut, spelling};
use super::renaming::Renaming;
use crate::error::InputError;
use crate::input::plain_text;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use toml_edit::{Array, ArrayOfTables, DocumentMut, InlineTable, Item, Table, Value};

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "do", rename_all = "lowercase")]
pub(in crate::page) enum Edit {
    Set {
        path: Path,
        value: Json,
    },
    Remove {
        path: Path,
    },
    /// An empty entry at the end of a list.
    Add {
        path: Path,
    },
    /// What was typed into a field, beside which this `unit` stood.
    Type {
        path: Path,
        text: String,
        unit: String,
        entry: Entry,
    },
}

/// How a field's text is written.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(in crate::page) enum Entry {
    /// In quotes, whatever it is.
    Text,
    /// A number gets the field's unit.
    Amount,
    /// The same, for a key that stays when its field is empty.
    Required,
    /// As TOML, if it is that.
    Literal,
}

impl Edit {
    pub fn set(path: Path, value: impl Into<Json>) -> Self {
        Self::Set {
            path,
            value: value.into(),
        }
    }

    fn path(&self) -> &Path {
        match self {
            Self::Set { path, .. } | Self::Remove { path } | Self::Add { path } | Self::Type { path, .. } => path,
        }
    }
}

/// Whether `text` has a unit or a share, and so takes none from its field. `hasOwnUnit` in the script agrees.
pub(in crate::page) fn has_own_unit(text: &str) -> bool {
    text.chars()
        .any(|sign| sign.is_alphabetic() && !"eE".contains(sign) || "'\"′″’”#%‰".contains(sign))
}

/// The `text` of a case after one edit.
pub(in crate::page) fn apply(text: &str, edit: &Edit) -> Result<String, InputError> {
    let text = plain_text(text);
    let refused = |cause: &str| InputError::new("", cause, "change it in the case file");
    let mut document: DocumentMut = text.parse().map_err(|_| refused("the case is not valid TOML"))?;
    let renaming = Renaming::of(edit.path(), &document);
    let done = match edit {
        Edit::Set { path, value } => from_json(value).and_then(|value| set(&mut document, &text, path, value)),
        Edit::Remove { path } => remove(&mut document, path),
        Edit::Add { path } => add(&mut document, path),
        Edit::Type {
            path,
            text: typed,
            unit,
            entry,
        } => match written(typed.trim(), unit, *entry) {
            // A field that was empty may be emptied again.
            Some(_) if typed.trim().is_empty() && find(document.as_item(), path).is_none() => Some(()),
            Some(value) => set(&mut document, &text, path, value),
            None => remove(&mut document, path),
        },
    };
    done.ok_or_else(|| refused("the form cannot change this part"))?;
    let text = comments::text_without_struck_lines(&document);
    match renaming {
        Some(renaming) => renaming.carried_into_combinations(text),
        None => Ok(text),
    }
}

fn from_json(value: &Json) -> Option<Value> {
    match value {
        Json::String(text) => Some(text.into()),
        Json::Bool(truth) => Some((*truth).into()),
        Json::Number(number) => number.to_string().parse().ok(),
        _ => None,
    }
}

/// `None` leaves the key out.
fn written(typed: &str, unit: &str, entry: Entry) -> Option<Value> {
    let literal = typed.parse::<Value>().ok();
    let is_number = |value: &Value| value.is_integer() || value.is_float();
    let value = match entry {
        Entry::Required if typed.is_empty() => None,
        _ if typed.is_empty() => return None,
        Entry::Text => None,
        Entry::Literal => literal.filter(|value| is_number(value) || value.is_array() || value.is_bool()),
        Entry::Amount | Entry::Required if has_own_unit(typed) => None,
        Entry::Amount | Entry::Required if unit.is_empty() => literal.filter(is_number),
        Entry::Amount | Entry::Required => Some(format!("{typed} {}", crate::input::tidy(unit)).into()),
    };
    Some(value.unwrap_or_else(|| typed.into()))
}

fn set(document: &mut DocumentMut, text: &str, path: &[Step], mut value: Value) -> Option<()> {
    if find(document.as_item(), path).is_none()
        && let Some(revived) = comments::revived(text, path)
    {
        *document = revived;
    }

    let (Step::Name(name), parents) = path.split_last()? else {
        return None;
    };
    if let Some(Item::Value(old)) = find_mut(document.as_item_mut(), path) {
        *value.decor_mut() = old.decor().clone();
        *old = value;
        return Some(());
    }
    insert(table_at(document, parents)?, name, Item::Value(value))
}

pub(super) fn insert(table: &mut Item, name: &str, item: Item) -> Option<()> {
    table.as_table_like_mut()?.insert(name, item);
    if let Some(inline) = table
        .as_inline_table_mut()
        .filter(|inline| !inline.to_string().contains('\n'))
    {
        inline.fmt();
    }
    Some(())
}

/// The table at `path`, which is made if the case lacks it.
fn table_at<'a>(document: &'a mut DocumentMut, path: &[Step]) -> Option<&'a mut Item> {
    if find(document.as_item(), path).is_none() {
        let (Step::Name(name), parents) = path.split_last()? else {
            return None;
        };
        let table = match parents {
            [] => Item::Table(comments::last_table(document)),
            _ => Item::Value(InlineTable::new().into()),
        };
        insert(table_at(document, parents)?, name, table)?;
    }
    find_mut(document.as_item_mut(), path)
}

fn add(document: &mut DocumentMut, path: &[Step]) -> Option<()> {
    let (Step::Name(name), parents) = path.split_last()? else {
        return None;
    };
    let Some(list) = find_mut(document.as_item_mut(), path) else {
        let first = if parents.is_empty() {
            comments::last_table(document)
        } else {
            Table::new()
        };
        return insert(
            table_at(document, parents)?,
            name,
            Item::ArrayOfTables(ArrayOfTables::from_iter([first])),
        );
    };
    *list = match std::mem::take(list) {
        Item::Table(only) => Item::ArrayOfTables(ArrayOfTables::from_iter([only])),
        Item::Value(Value::InlineTable(only)) => Item::Value(Array::from_iter([only]).into()),
        list => list,
    };
    match list {
        Item::ArrayOfTables(tables) => tables.push(Table::new()),
        Item::Value(Value::Array(values)) => values.push(InlineTable::new()),
        _ => return None,
    }
    Some(())
}

fn remove(document: &mut DocumentMut, path: &[Step]) -> Option<()> {
    let (last, parents) = path.split_last()?;
    if find(document.as_item(), path).is_none() {
        return matches!(last, Step::Name(_)).then_some(());
    }
    match (find_mut(document.as_item_mut(), parents)?, last) {
        (Item::ArrayOfTables(tables), Step::Entry(place)) => comments::remove_table(tables.get_mut(*place)?),
        (Item::Value(Value::Array(values)), Step::Entry(place)) => drop(values.remove(*place)),
        (_, Step::Entry(_)) => return remove(document, parents),
        (Item::Table(table), Step::Name(name)) => remove_from(table, &spelling(table, name)?),
        (inline, Step::Name(name)) => {
            let table = inline.as_table_like_mut()?;
            table.remove(&spelling(table, name)?);
        }
    }
    Some(())
}

fn remove_from(table: &mut Table, name: &str) {
    match &mut table[name] {
        Item::Table(inner) => comments::remove_table(inner),
        Item::ArrayOfTables(tables) => tables.iter_mut().for_each(comments::remove_table),
        _ => comments::remove_value(table, name),
    }
}
