//! The way to a value. Names match as they do for the reader of cases: by their letters alone.

use crate::names::letters;
use serde::{Deserialize, Serialize};
use std::fmt;
use toml_edit::{Item, TableLike};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(in crate::page) enum Step {
    /// An entry of a list, from 0.
    Entry(usize),
    Name(String),
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(in crate::page) struct Path(Vec<Step>);

impl Path {
    /// From a form such as `bars.0.size`.
    pub fn dotted(text: &str) -> Self {
        let step = |part: &str| part.parse().map_or_else(|_| Step::Name(part.into()), Step::Entry);
        Self(text.split('.').map(step).collect())
    }

    pub fn name(&self, name: &str) -> Self {
        self.then(Step::Name(name.into()))
    }

    pub fn entry(&self, place: usize) -> Self {
        self.then(Step::Entry(place))
    }

    fn then(&self, step: Step) -> Self {
        Self(self.0.iter().cloned().chain([step]).collect())
    }
}

impl std::ops::Deref for Path {
    type Target = [Step];

    fn deref(&self) -> &[Step] {
        &self.0
    }
}

/// As errors name a key.
impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part = |step: &Step| match step {
            Step::Entry(place) => place.to_string(),
            Step::Name(name) => name.clone(),
        };
        f.write_str(&self.iter().map(part).collect::<Vec<_>>().join("."))
    }
}

/// How `table` spells the key `name`, if it has it.
pub(super) fn spelling(table: &dyn TableLike, name: &str) -> Option<String> {
    let (written, _) = table.iter().find(|(written, _)| letters(written).eq(letters(name)))?;
    Some(written.into())
}

/// A table stands for a list with that one entry.
pub(in crate::page) fn find<'a>(root: &'a Item, path: &[Step]) -> Option<&'a Item> {
    path.iter().try_fold(root, |item, step| match step {
        Step::Entry(0) if item.is_table_like() => Some(item),
        Step::Entry(place) => item.get(*place),
        Step::Name(name) => item.get(spelling(item.as_table_like()?, name)?),
    })
}

pub(super) fn find_mut<'a>(root: &'a mut Item, path: &[Step]) -> Option<&'a mut Item> {
    path.iter().try_fold(root, |item, step| match step {
        Step::Entry(0) if item.is_table_like() => Some(item),
        Step::Entry(place) => item.get_mut(*place),
        Step::Name(name) => {
            let table = item.as_table_like_mut()?;
            table.get_mut(&spelling(table, name)?)
        }
    })
}

/// The entries of a list.
pub(in crate::page) fn count(list: &Item) -> usize {
    match (list.as_array_of_tables(), list.as_array()) {
        (Some(tables), _) => tables.len(),
        (_, Some(values)) => values.len(),
        _ => usize::from(list.is_table_like()),
    }
}
