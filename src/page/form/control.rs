//! What the script is told to show. `web/types.d.ts` has the same types.

use crate::input::Key;
use crate::page::text::{Edit, Entry, Path};
use serde::Serialize;

/// When a control is shown.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(in crate::page) enum Shown {
    Always,
    /// Once the user asks for more.
    OnRequest,
    /// This standard or this kind of wall has no use for it.
    Never,
}

#[derive(Debug, Serialize)]
pub(in crate::page) struct Card {
    pub title: &'static str,
    /// What waits behind its link.
    pub more: &'static str,
    pub controls: Vec<Control>,
}

#[derive(Debug, Serialize)]
pub(in crate::page) struct Control {
    /// Unique in the form. That of a value is its key's path.
    pub id: String,
    pub label: String,
    pub symbol: &'static str,
    pub hint: String,
    pub shown: Shown,
    /// Why the case is refused, if this value is at fault.
    pub fault: Option<String>,
    pub doubt: Option<String>,
    /// The key of the key table that it edits, if it is one.
    #[serde(skip)]
    pub key: Option<Key>,
    #[serde(flatten)]
    pub input: Input,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(in crate::page) enum Input {
    Field(Field),
    /// All its choices side by side.
    Buttons {
        choices: Vec<Choice>,
    },
    Menu {
        choices: Vec<Choice>,
    },
    List(List),
    /// The label alone.
    Note,
}

#[derive(Debug, Serialize)]
pub(in crate::page) struct Field {
    pub path: Path,
    pub entry: Entry,
    pub text: String,
    /// That of a text without one of its own.
    pub unit: &'static str,
    /// The size of a share, with its unit.
    pub equals: Option<String>,
    pub slider: Option<Slider>,
    /// Whether the case holds its key without a value, and may do without that key.
    pub may_be_left_out: bool,
}

/// A second handle on a field. Each stop is a text for that field, and the field's own is one of them.
#[derive(Debug, Serialize)]
pub(in crate::page) struct Slider {
    /// There are none if it cannot be used now.
    pub stops: Vec<String>,
    pub position: usize,
}

/// One thing that the user may choose, and what that does to the case.
#[derive(Debug, Serialize)]
pub(in crate::page) struct Choice {
    pub label: String,
    pub is_chosen: bool,
    pub edits: Vec<Edit>,
    /// What the user is told afterwards, if the edits remove any value.
    pub notice: Option<String>,
}

#[derive(Debug, Serialize)]
pub(in crate::page) struct List {
    pub entries: Vec<ListEntry>,
    pub add: Choice,
}

#[derive(Debug, Serialize)]
pub(in crate::page) struct ListEntry {
    pub id: String,
    pub label: String,
    /// With any, the list is a table: these are the entry's row, and its other controls are folded under it.
    pub cells: Vec<Control>,
    /// What those others hold.
    pub summary: String,
    pub controls: Vec<Control>,
    pub remove: Vec<Edit>,
}

impl Field {
    /// The same, with a key that stays when the field is cleared.
    /// The form then keeps its mode, and the case is refused.
    pub fn required(self) -> Self {
        Self {
            entry: Entry::Required,
            may_be_left_out: false,
            ..self
        }
    }
}

impl Choice {
    pub fn new(label: impl Into<String>, is_chosen: bool, edits: Vec<Edit>) -> Self {
        Self {
            label: label.into(),
            is_chosen,
            edits,
            notice: None,
        }
    }
}

impl Control {
    /// One that stands for no single value.
    pub fn new(id: impl Into<String>, label: impl Into<String>, shown: Shown, input: Input) -> Self {
        Self {
            id: id.into(),
            label: label.into(),
            symbol: "",
            hint: String::new(),
            shown,
            fault: None,
            doubt: None,
            key: None,
            input,
        }
    }

    pub fn hinting(self, hint: &str) -> Self {
        Self {
            hint: hint.into(),
            ..self
        }
    }

    /// This control, and all that are inside it.
    pub fn flattened(&self) -> Vec<&Self> {
        let mut all = vec![self];
        if let Input::List(list) = &self.input {
            let inner = list
                .entries
                .iter()
                .flat_map(|entry| entry.cells.iter().chain(&entry.controls));
            all.extend(inner.flat_map(Self::flattened));
        }
        all
    }
}

impl Shown {
    /// Always if it is `needed`, or else on request.
    pub fn or_on_request(needed: bool) -> Self {
        if needed { Self::Always } else { Self::OnRequest }
    }

    pub fn only_if(self, is_of_use: bool) -> Self {
        if is_of_use { self } else { Self::Never }
    }
}
