//! The case's own combinations know an action by its label: its name, or else its kind.
//! A new label takes the factors along.

use super::edit::insert;
use super::path::{Path, Step, count, find, find_mut, spelling};
use crate::error::InputError;
use crate::input::{Key, Value};
use crate::names::letters;
use toml_edit::DocumentMut;

/// An edit of an action's name or kind, in a case with combinations of its own.
pub(super) struct Renaming {
    action: Path,
    old: Option<String>,
    /// The labels of the other actions, and that of the wall's own weight.
    taken: Vec<String>,
}

impl Renaming {
    /// That of an edit at `path`, which the `document` has not had yet.
    pub fn of(path: &Path, document: &DocumentMut) -> Option<Self> {
        let [Step::Name(list), Step::Entry(place), Step::Name(key)] = &path[..] else {
            return None;
        };
        let is_a_label = list == "actions" && ["name", "kind"].contains(&key.as_str());
        if !is_a_label || entries(document, "combinations").is_empty() {
            return None;
        }
        let action = Path::dotted(list).entry(*place);
        let others = entries(document, list).into_iter().filter(|other| *other != action);
        let labels = others.filter_map(|other| label_of(document, &other));
        Some(Self {
            taken: labels.chain(["weight".into()]).collect(),
            old: label_of(document, &action),
            action,
        })
    }

    /// The `edited` text, with the action's factors under its new label.
    ///
    /// A label that is taken is refused: nothing could then say whose factors are whose.
    pub fn carried_into_combinations(&self, edited: String) -> Result<String, InputError> {
        let Ok(mut document) = edited.parse::<DocumentMut>() else {
            return Ok(edited);
        };
        let Some(new) = label_of(&document, &self.action).filter(|new| Some(new) != self.old.as_ref()) else {
            return Ok(edited);
        };
        if self.is_taken(&new) {
            let cause = format!("in your combinations, \"{new}\" already stands for another load");
            return Err(InputError::new("", cause, "give this action a name of its own"));
        }
        // A file may have come with one label for two loads. The factors then stay with the other.
        let Some(old) = self.old.as_ref().filter(|old| !self.is_taken(old)) else {
            return Ok(edited);
        };
        for combination in entries(&document, "combinations") {
            move_factor(&mut document, &combination, old, &new);
        }
        Ok(document.to_string())
    }

    fn is_taken(&self, label: &str) -> bool {
        self.taken.iter().any(|taken| letters(taken).eq(letters(label)))
    }
}

fn entries(document: &DocumentMut, list: &str) -> Vec<Path> {
    let list = Path::dotted(list);
    let length = find(document.as_item(), &list).map_or(0, count);
    (0..length).map(|place| list.entry(place)).collect()
}

fn label_of(document: &DocumentMut, action: &Path) -> Option<String> {
    let text = |key| {
        find(document.as_item(), &action.name(key))?
            .as_str()
            .filter(|text| !text.is_empty())
    };
    let kind = || match Key::ActionKind.read(text("kind")?)? {
        Value::Word(kind) => Some(kind),
        Value::Amount(_) => None,
    };
    text("name").or_else(kind).map(String::from)
}

/// `None` if the `combination` has no factor on `old`, or already has one on `new`.
fn move_factor(document: &mut DocumentMut, combination: &Path, old: &str, new: &str) -> Option<()> {
    let factors = find_mut(document.as_item_mut(), &combination.name("factors"))?;
    let table = factors.as_table_like_mut()?;
    let written = spelling(table, old).filter(|_| spelling(table, new).is_none())?;
    let factor = table.remove(&written)?;
    insert(factors, new, factor)
}
