//! The `[[actions]]` and `[[combinations]]` of a case file.

use super::source::{Node, Source, scalar, unknown};
use crate::error::InputError;
use crate::input::draft::{ActionDraft, CombinationDraft};
use crate::input::keys::{ACTION_LOADS, FLAG, Key, Kind, Value};
use crate::input::quantity::Dimension;
use crate::input::quantity::number::Marks;
use crate::names::letters;
use toml::de::DeTable;

/// No load factor is larger.
const MOST_FACTOR: f64 = 100.0;

impl Source {
    /// The text of the key at `path`.
    fn words(&self, path: &str, node: &Node) -> Result<String, InputError> {
        let fault = InputError::new(path, "this is not text", "put it in quotes");
        match node.get_ref().as_str() {
            Some(text) => Ok(text.trim().to_owned()),
            None => Err(self.point(fault, node.span())),
        }
    }

    /// Reads an action as a draft of its own, whose keys are those of `[load]`.
    pub(super) fn action(&mut self, table: &DeTable, item: usize) -> Result<(), InputError> {
        let outer = std::mem::take(&mut self.draft);
        let spans = std::mem::take(&mut self.spans);
        let typed_before = self.typed.len();
        let mut action = ActionDraft::default();
        let keys = || Key::of("actions").chain(ACTION_LOADS);
        for (written, node) in table {
            let is = |known: &str| letters(known).eq(letters(written.get_ref()));
            if let Some(key) = keys().find(|key| is(key.spec().name)) {
                self.note(key.path(0), node.span())?;
                let path = format!("actions.{}", key.spec().name);
                self.value(key, 0, node)
                    .map_err(|error| self.point(InputError::new(path, error.cause(), error.fix()), node.span()))?;
            } else if let Some(list) = ["line", "patch"].into_iter().find(|list| is(list)) {
                self.inner(&format!("load.{list}"), node)?;
            } else if is("name") {
                self.note("actions.name".into(), node.span())?;
                action.name = self.words("actions.name", node)?;
            } else if is("exclusive") {
                self.note("actions.exclusive".into(), node.span())?;
                action.exclusive = Some(self.words("actions.exclusive", node)?).filter(|word| !word.is_empty());
            } else {
                let known = keys()
                    .map(|key| key.spec().name)
                    .chain(["name", "exclusive", "line", "patch"])
                    .collect::<Vec<_>>()
                    .join(", ");
                let cause = format!("\"{}\" is not a key of an action", written.get_ref());
                return Err(self.point(
                    InputError::new("", cause, format!("use one of: {known}")),
                    written.span(),
                ));
            }
        }
        action.keys = std::mem::replace(&mut self.draft, outer);
        self.draft.actions.push(action);
        for typed in &mut self.typed[typed_before..] {
            typed.action = Some(item);
        }
        let own_spans = std::mem::replace(&mut self.spans, spans);
        let moved = |path: &str| format!("actions.{item}.{}", path.split_once('.').map_or(path, |parts| parts.1));
        self.spans
            .extend(own_spans.into_iter().map(|(path, span)| (moved(&path), span)));
        Ok(())
    }

    pub(super) fn combination(&mut self, table: &DeTable, item: usize) -> Result<(), InputError> {
        let mut combination = CombinationDraft::default();
        let path = format!("combinations.{item}.factors");
        let fault = |cause: &str| InputError::new(&path, cause, "write them as in factors = { Roof = 1.2, Wind = -1 }");
        for (written, node) in table {
            match (
                letters(written.get_ref()).collect::<String>().as_str(),
                node.get_ref().as_table(),
            ) {
                ("name", _) => combination.name = Some(self.words("combinations.name", node)?),
                ("service", _) => {
                    let flag = scalar(FLAG, node, Marks::PLAIN).map_err(|error| {
                        let error = InputError::new("combinations.service", error.cause(), error.fix());
                        self.point(error, node.span())
                    })?;
                    combination.service = flag == Value::Word("true");
                }
                ("factors", Some(factors)) => {
                    self.note(path.clone(), node.span())?;
                    for (action, factor) in factors {
                        match scalar(Kind::Amount(Dimension::Number), factor, Marks::PLAIN) {
                            Ok(Value::Amount(read)) if read.number.abs() <= MOST_FACTOR => {
                                combination.terms.push((action.get_ref().to_string(), read.number))
                            }
                            _ => return Err(self.point(fault("this is not a load factor"), factor.span())),
                        }
                    }
                }
                ("factors", None) => return Err(self.point(fault("the factors are not a table"), node.span())),
                _ => {
                    return Err(self.point(
                        unknown(written.get_ref(), "combinations", vec!["name", "service", "factors"]),
                        written.span(),
                    ));
                }
            }
        }
        if combination.terms.is_empty() {
            return Err(self.locate(fault("the combination has no factors")));
        }
        self.draft.combinations.push(combination);
        Ok(())
    }
}
