//! The controls that every card is made of.

use super::control::{Choice, Control, Field, Input, List, ListEntry, Shown};
use super::{Reading, amounts};
use crate::design::{Rules, Standard};
use crate::error::InputError;
use crate::input::{Basis, Case, FLAG, Key, Kind, Value};
use crate::output::checked::{capitalised, heading};
use crate::page::text::{self, Edit, Entry, Path};
use crate::units::Units;
use toml_edit::{Document, Item};

pub(super) struct Builder<'a> {
    document: &'a Document<&'a str>,
    reading: Reading<'a>,
    pub units: Units,
    pub standard: Option<Standard>,
}

/// That of a key in a table that a case has one of.
pub(super) fn path_of(key: Key) -> Path {
    Path::dotted(&key.path(0))
}

/// The rule set that a standard has unless another is named.
pub(super) fn usual_rules(standard: Standard) -> Rules {
    match standard {
        Standard::En1996_2005 => Rules::En1990,
        Standard::Tms402Asd => Rules::AsceAllowable,
        Standard::Tms402Sd => Rules::Asce,
    }
}

/// What the case's text holds.
impl<'a> Builder<'a> {
    pub fn new(document: &'a Document<&'a str>, reading: Reading<'a>, units: Units) -> Self {
        let mut builder = Self {
            document,
            reading,
            units,
            standard: None,
        };
        builder.standard = builder.word(Key::Standard).and_then(|word| word.parse().ok());
        builder
    }

    pub fn case(&self) -> Option<&'a Case> {
        self.reading.case
    }

    pub fn item(&self, path: &Path) -> Option<&'a Item> {
        text::find(self.document.as_item(), path)
    }

    pub fn has(&self, key: Key) -> bool {
        self.item(&path_of(key)).is_some()
    }

    /// The paths of a list's entries.
    pub fn entries(&self, list: &Path) -> Vec<Path> {
        (0..self.item(list).map_or(0, text::count))
            .map(|place| list.entry(place))
            .collect()
    }

    /// A value as it is written, without its quotes.
    pub fn text(&self, path: &Path) -> Option<&'a str> {
        let item = self.item(path)?;
        item.as_str()
            .or_else(|| self.document.raw().get(item.span()?))
            .map(str::trim)
    }

    pub fn value(&self, key: Key, path: &Path) -> Option<Value> {
        key.read(self.text(path)?)
    }

    pub fn word_at(&self, key: Key, path: &Path) -> Option<&'static str> {
        match self.value(key, path)? {
            Value::Word(word) => Some(word),
            Value::Amount(_) => None,
        }
    }

    pub fn word(&self, key: Key) -> Option<&'static str> {
        self.word_at(key, &path_of(key))
    }

    pub fn is_eurocode(&self) -> bool {
        self.standard == Some(Standard::En1996_2005)
    }

    pub fn rules(&self) -> Option<Rules> {
        let named = self.word(Key::Combinations).and_then(|word| word.parse().ok());
        named.or(self.standard.map(usual_rules))
    }

    /// Whether a fault or a doubt is about the value at `path`. The reader points at that in the text, where it can.
    fn is_about(&self, error: &InputError, path: &Path) -> bool {
        let own_span = self.item(path).filter(|item| item.is_value()).and_then(Item::span);
        let is_pointed_at = own_span.is_some() && own_span == error.excerpt().map(|(_, span)| span);
        is_pointed_at || error.key() == path.to_string()
    }
}

/// Controls.
impl Builder<'_> {
    /// `control` with what the reader says of the value at `path`.
    pub fn with_messages(&self, mut control: Control, path: &Path) -> Control {
        let is_blank =
            self.text(path).is_none_or(str::is_empty) && matches!(control.input, Input::Field(_) | Input::Menu { .. });
        let sentence = |error: &InputError| capitalised(&format!("{}; {}.", error.cause(), error.fix()));
        let error = self.reading.error.filter(|error| self.is_about(error, path));
        control.fault = error.map(|error| if is_blank { NEEDED.into() } else { sentence(error) });
        let mut doubts = self.case().into_iter().flat_map(Case::warnings);
        control.doubt = doubts.find(|doubt| self.is_about(doubt, path)).map(sentence);
        if control.fault.is_some() || control.doubt.is_some() {
            control.shown = Shown::Always;
        }
        control
    }

    /// The control for a key of a table that a case has one of.
    pub fn key(&self, key: Key, shown: Shown) -> Control {
        self.key_at(key, &path_of(key), shown)
    }

    /// That for a key in an `entry` of a list.
    pub fn key_in(&self, entry: &Path, key: Key, shown: Shown) -> Control {
        self.key_at(key, &entry.name(key.spec().name), shown)
    }

    pub fn key_at(&self, key: Key, path: &Path, shown: Shown) -> Control {
        let input = match key.spec().kind {
            Kind::Word(_, words) => self.menu(key, path, words, heading),
            Kind::Points => self.plain_field(path, Entry::Literal),
            Kind::Amount(_) | Kind::Support => Input::Field(amounts::field(self, key, path, key.usual_basis())),
        };
        self.of_key(key, path, shown, input)
    }

    /// As [`key_at`](Self::key_at), for an amount that is of this `basis` until one is typed.
    pub fn amount(&self, key: Key, path: &Path, basis: Basis, shown: Shown) -> Control {
        self.of_key(key, path, shown, Input::Field(amounts::field(self, key, path, basis)))
    }

    /// As [`key_at`](Self::key_at), for a [required](Field::required) amount.
    pub fn required(&self, key: Key, path: &Path, shown: Shown) -> Control {
        let field = amounts::field(self, key, path, key.usual_basis()).required();
        self.of_key(key, path, shown, Input::Field(field))
    }

    /// An `input` under the label, the symbol and the hint of `key`.
    pub fn of_key(&self, key: Key, path: &Path, shown: Shown, input: Input) -> Control {
        let shown = shown.only_if(key.suits(self.standard, self.rules()));
        let mut control = self.of_value(key.label().words, path, shown, input);
        control.symbol = key.symbol(self.standard);
        control.key = Some(key);
        control.hinting(key.spec().about)
    }

    pub fn of_value(&self, label: &str, path: &Path, shown: Shown, input: Input) -> Control {
        let shown = if self.item(path).is_some() {
            Shown::Always
        } else {
            shown
        };
        self.with_messages(Control::new(path.to_string(), label, shown, input), path)
    }

    /// A field without a unit.
    pub fn plain_field(&self, path: &Path, entry: Entry) -> Input {
        let text = self.text(path).unwrap_or_default().into();
        Input::Field(Field {
            path: path.clone(),
            entry,
            text,
            unit: "",
            equals: None,
            slider: None,
            may_be_left_out: false,
        })
    }

    /// `label` names each of the `words` that `key` takes.
    pub fn menu(&self, key: Key, path: &Path, words: &[&str], label: impl Fn(&str) -> String) -> Input {
        if key.spec().kind == FLAG {
            return self.yes_or_no(path);
        }
        let chosen = |word: &str| self.value(key, path).is_some_and(|own| Some(own) == key.read(word));
        let choice = |word: &&str| Choice::new(label(word), chosen(word), vec![Edit::set(path.clone(), *word)]);
        self.menu_of(path, words.iter().map(choice).collect())
    }

    pub fn yes_or_no(&self, path: &Path) -> Input {
        let own = self.word_at(Key::Reversible, path);
        let choice = |(label, truth): (&str, bool)| {
            Choice::new(
                label,
                own == Some(&truth.to_string()),
                vec![Edit::set(path.clone(), truth)],
            )
        };
        self.menu_of(path, [("Yes", true), ("No", false)].map(choice).into())
    }

    /// The `choices`, after one that leaves the key out, and before the case's own value if that is none of them.
    pub fn menu_of(&self, path: &Path, mut choices: Vec<Choice>) -> Input {
        let own = self.text(path).filter(|text| !text.is_empty());
        if let Some(own) = own.filter(|_| choices.iter().all(|choice| !choice.is_chosen)) {
            choices.push(Choice::new(own, true, Vec::new()));
        }
        choices.insert(
            0,
            Choice::new(NOT_GIVEN, own.is_none(), vec![Edit::Remove { path: path.clone() }]),
        );
        Input::Menu { choices }
    }

    /// A choice that gives the case these `edits` and takes from it the values at `removed`, each with its label.
    pub fn replacing(&self, label: &str, is_chosen: bool, removed: Vec<(Path, &str)>, mut edits: Vec<Edit>) -> Choice {
        let mut lost = Vec::new();
        for (path, words) in removed.into_iter().filter(|(path, _)| self.item(path).is_some()) {
            lost.extend((self.text(&path) != Some("")).then(|| words.to_lowercase()));
            edits.push(Edit::Remove { path });
        }
        let notice = (!lost.is_empty()).then(|| format!("Removed from the case: {}.", lost.join(", ")));
        Choice {
            notice,
            ..Choice::new(label, is_chosen, edits)
        }
    }

    /// A list, each of whose entries has these `controls`.
    pub fn list(
        &self,
        path: &Path,
        words: ListWords,
        shown: Shown,
        controls: impl Fn(&Path) -> Vec<Control>,
    ) -> Control {
        let paths = self.entries(path);
        let entry = |(place, entry): (usize, &Path)| ListEntry {
            id: entry.to_string(),
            label: if paths.len() > 1 {
                format!("{} {}", words.noun, place + 1)
            } else {
                words.noun.into()
            },
            cells: Vec::new(),
            summary: String::new(),
            controls: controls(entry),
            remove: vec![Edit::Remove { path: entry.clone() }],
        };
        let list = List {
            entries: paths.iter().enumerate().map(entry).collect(),
            add: Choice::new(words.add, false, vec![Edit::Add { path: path.clone() }]),
        };
        let shown = if paths.is_empty() { shown } else { Shown::Always };
        self.with_messages(
            Control::new(path.to_string(), words.noun, shown, Input::List(list)),
            path,
        )
    }
}

pub(super) const NOT_GIVEN: &str = "Not given";
const NEEDED: &str = "This value is needed.";

#[derive(Clone, Copy)]
pub(super) struct ListWords {
    /// What one entry is called.
    pub noun: &'static str,
    /// On the button that adds one.
    pub add: &'static str,
}

/// Each of `keys` by its path and its label.
pub(super) fn labelled(keys: impl IntoIterator<Item = Key>) -> Vec<(Path, &'static str)> {
    keys.into_iter().map(|key| (path_of(key), key.label().words)).collect()
}
