//! The values of a case as its author typed them, under the labels of the key table.

use super::Case;
use crate::error::short;
use crate::input::draft::Draft;
use crate::input::keys::{KEYS, Key};

/// One value in the text of a case.
#[derive(Debug, Clone)]
pub(crate) struct Typed {
    pub key: Key,
    /// The entry of the key's list.
    pub item: usize,
    pub action: Option<usize>,
    pub text: String,
}

/// One line of input, for a person.
#[derive(Debug, Clone, serde::Serialize)]
pub(crate) struct Input {
    /// Such as `Wall`, `Bars 2` or an action's name.
    pub group: String,
    pub label: String,
    pub symbol: &'static str,
    pub text: String,
}

impl Case {
    /// Every value outside the actions and combinations, in the order of the key table.
    pub(crate) fn inputs(&self) -> Vec<Input> {
        let Some(draft) = self.draft.as_deref() else {
            return Vec::new();
        };
        let input = |typed: &Typed| {
            let group = numbered_group(typed, draft);
            self.input(typed, group, typed.key.label().words.into())
        };
        self.typed_in(None).into_iter().map(input).collect()
    }

    /// The values of each action, under its name.
    pub(crate) fn action_inputs(&self) -> Vec<Input> {
        let mut inputs = Vec::new();
        let actions = self.draft.iter().flat_map(|draft| &draft.actions);
        for (number, action) in actions.enumerate() {
            for typed in self.typed_in(Some(number)) {
                let label = label_in_action(typed, &action.keys);
                inputs.push(self.input(typed, action.label().into(), label));
            }
            if let Some(word) = &action.exclusive {
                inputs.push(Input {
                    group: action.label().into(),
                    label: "Exclusive group".into(),
                    symbol: "",
                    text: word.clone(),
                });
            }
        }
        inputs
    }

    /// The factors of the author's own combinations.
    pub(crate) fn combination_inputs(&self) -> Vec<Input> {
        let mut inputs = Vec::new();
        let combinations = self.draft.iter().flat_map(|draft| &draft.combinations);
        for (combination, number) in combinations.zip(1..) {
            let terms = combination
                .terms
                .iter()
                .map(|(name, factor)| format!("{} {name}", short(*factor)));
            let purpose = if combination.service {
                "For service"
            } else {
                "For strength"
            };
            inputs.push(Input {
                group: combination.name.clone().unwrap_or(format!("Combination {number}")),
                label: purpose.into(),
                symbol: "",
                text: terms.collect::<Vec<_>>().join(", "),
            });
        }
        inputs
    }

    /// Those of one action, or of none: table by table, and in a list entry by entry.
    fn typed_in(&self, action: Option<usize>) -> Vec<&Typed> {
        let first_of_table = |key: Key| KEYS.iter().position(|other| other.spec().table == key.spec().table);
        let mut own: Vec<&Typed> = self.typed.iter().filter(|typed| typed.action == action).collect();
        own.sort_by_key(|typed| (first_of_table(typed.key), typed.item, typed.key as usize));
        if action.is_some() {
            // An action starts with what it is, and then with how much.
            own.sort_by_key(|typed| match typed.key {
                Key::ActionKind => 0,
                Key::Axial => 1,
                _ => 2,
            });
        }
        own
    }

    fn input(&self, typed: &Typed, group: String, label: String) -> Input {
        Input {
            group,
            label,
            symbol: typed.key.symbol(self.design.as_ref().map(|design| design.standard())),
            text: typed.text.clone(),
        }
    }
}

/// The label of a value among an action's `keys`. One in a list says which, as in `Line load 2: force`.
fn label_in_action(typed: &Typed, keys: &Draft) -> String {
    let words = typed.key.label().words;
    match typed.key.list() {
        Some(_) => format!("{}: {}", numbered_group(typed, keys), words.to_lowercase()),
        None => words.into(),
    }
}

/// The value's group, with the number of the entry if its list has several.
fn numbered_group(typed: &Typed, draft: &Draft) -> String {
    let group = typed.key.group();
    if draft.entries(typed.key).len() > 1 {
        format!("{group} {}", typed.item + 1)
    } else {
        group.into()
    }
}
