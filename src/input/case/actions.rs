//! The `[[actions]]` and `[[combinations]]` of a case file.

use super::reader::{number, scalar, unknown};
use super::source::{Node, Source};
use crate::error::InputError;
use crate::input::draft::{ActionDraft, CombinationDraft};
use crate::input::keys::{ACTION_LOADS, FLAG, Key, Value, without_table};
use crate::input::quantity::Dimension;
use crate::input::quantity::number::Marks;
use crate::names::{is_same_name, letters};
use toml::de::DeTable;

/// No load factor is larger.
const MOST_FACTOR: f64 = 100.0;

/// The lists of `[load]`, which an action takes too.
pub(super) const ACTION_LISTS: [&str; 2] = ["line", "patch"];

fn keys_of_action() -> impl Iterator<Item = Key> {
    Key::of("actions").chain(ACTION_LOADS)
}

fn unknown_in_action(written: &str) -> InputError {
    let mut known: Vec<&str> = keys_of_action().map(|key| key.spec().name).collect();
    known.extend(["name", "exclusive"]);
    known.extend(ACTION_LISTS);
    let cause = format!("\"{written}\" is not a key of an action");
    InputError::new("", cause, format!("use one of: {}", known.join(", ")))
}

/// An error in the factors at `path`.
fn bad_factors(path: &str, cause: &str) -> InputError {
    InputError::new(path, cause, "write them as in factors = { Roof = 1.2, Wind = -1 }")
}

impl Source {
    /// The text of the key at `path`.
    fn words(&self, path: &str, node: &Node) -> Result<String, InputError> {
        let Some(text) = node.get_ref().as_str() else {
            let error = InputError::new(path, "this is not text", "put it in quotes");
            return Err(self.point(error, node.span()));
        };
        Ok(text.trim().to_owned())
    }

    /// Reads an action as a draft of its own, whose keys are those of `[load]`.
    pub(super) fn action(&mut self, table: &DeTable, item: usize) -> Result<(), InputError> {
        // The case's draft and spans are put aside, so that the usual readers fill the action's.
        let case_draft = std::mem::take(&mut self.draft);
        let case_spans = std::mem::take(&mut self.spans);
        let typed_before = self.typed.len();

        let mut action = self.members_of_action(table)?;

        action.keys = std::mem::replace(&mut self.draft, case_draft);
        self.draft.actions.push(action);
        for typed in &mut self.typed[typed_before..] {
            typed.action = Some(item);
        }
        for (path, span) in std::mem::replace(&mut self.spans, case_spans) {
            let path = format!("actions.{item}.{}", without_table(&path));
            self.spans.push((path, span));
        }
        Ok(())
    }

    /// Returns the action's name and exclusive word. Its keys go into `self.draft`.
    fn members_of_action(&mut self, table: &DeTable) -> Result<ActionDraft, InputError> {
        let mut action = ActionDraft::default();
        for (written, node) in table {
            let is_meant = |known: &str| is_same_name(known, written.get_ref());
            if let Some(key) = keys_of_action().find(|key| is_meant(key.spec().name)) {
                self.note(key.path(0), node.span())?;
                let path = format!("actions.{}", key.spec().name);
                self.value(key, 0, node)
                    .map_err(|error| self.point(error.of_key(path), node.span()))?;
            } else if let Some(list) = ACTION_LISTS.into_iter().find(|list| is_meant(list)) {
                self.table_or_list(&format!("load.{list}"), node)?;
            } else if is_meant("name") {
                self.note("actions.name".into(), node.span())?;
                action.name = self.words("actions.name", node)?;
            } else if is_meant("exclusive") {
                self.note("actions.exclusive".into(), node.span())?;
                let word = self.words("actions.exclusive", node)?;
                action.exclusive = (!word.is_empty()).then_some(word);
            } else {
                return Err(self.point(unknown_in_action(written.get_ref()), written.span()));
            }
        }
        Ok(action)
    }

    pub(super) fn combination(&mut self, table: &DeTable, item: usize) -> Result<(), InputError> {
        let mut combination = CombinationDraft::default();
        let path = format!("combinations.{item}.factors");
        for (written, node) in table {
            let name: String = letters(written.get_ref()).collect();
            match name.as_str() {
                "name" => combination.name = Some(self.words("combinations.name", node)?),
                "service" => combination.service = self.flag("combinations.service", node)?,
                "factors" => combination.terms = self.factors(&path, node)?,
                _ => {
                    let error = unknown(written.get_ref(), "combinations", &["name", "service", "factors"]);
                    return Err(self.point(error, written.span()));
                }
            }
        }
        if combination.terms.is_empty() {
            return Err(self.locate(bad_factors(&path, "the combination has no factors")));
        }
        self.draft.combinations.push(combination);
        Ok(())
    }

    fn flag(&self, path: &str, node: &Node) -> Result<bool, InputError> {
        match scalar(FLAG, node, Marks::PLAIN) {
            Ok(flag) => Ok(flag == Value::Word("true")),
            Err(error) => Err(self.point(error.of_key(path), node.span())),
        }
    }

    /// The factors at `path`, by the name of their action.
    fn factors(&mut self, path: &str, node: &Node) -> Result<Vec<(String, f64)>, InputError> {
        let Some(table) = node.get_ref().as_table() else {
            return Err(self.point(bad_factors(path, "the factors are not a table"), node.span()));
        };
        self.note(path.into(), node.span())?;
        let mut terms = Vec::new();
        for (action, node) in table {
            match number(Dimension::Number, node, Marks::PLAIN) {
                Ok(factor) if factor.abs() <= MOST_FACTOR => terms.push((action.get_ref().to_string(), factor)),
                _ => return Err(self.point(bad_factors(path, "this is not a load factor"), node.span())),
            }
        }
        Ok(terms)
    }
}
