//! What a key takes, and how its text becomes a value.

use crate::error::InputError;
use crate::input::quantity::number::{Marks, tidy};
use crate::input::quantity::{Basis, Dimension, Quantity};
use crate::names::{is_same_name, position};
use crate::wall::Wall;

/// What a key takes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Amount(Dimension),
    /// What the words name, such as "a law", and the words to choose from.
    Word(&'static str, &'static [&'static str]),
    /// One of `SUPPORTS`, or a spring.
    Support,
    /// Pairs of strain and stress.
    Points,
}

pub(crate) const FLAG: Kind = Kind::Word("true or false", &["true", "false"]);

pub(crate) const SUPPORTS: &[&str] = &["pinned", "fixed", "free"];

/// Words, each with another way to write it.
const SYNONYMS: &[(&str, &str)] = &[
    ("EN 1996-1-1:2005", "EN 1996-1-1:2005+A1:2012"),
    ("EN 1996-1-1:2005", "EN 1996-1-1"),
    ("EN 1996-1-1:2005", "EN 1996"),
    ("EN 1996-1-1:2005", "Eurocode 6"),
    ("EN 1996-1-1:2005", "EC6"),
    ("EN 1990", "EN 1990 6.10"),
    ("true", "yes"),
    ("false", "no"),
    ("dead", "permanent"),
    ("live", "imposed"),
    ("roof-live", "roof"),
];

/// A key's value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Value {
    Amount(Quantity),
    Word(&'static str),
}

impl Value {
    /// In N and mm, with any share taken of `wall`.
    pub fn on(self, wall: &Wall) -> Option<f64> {
        let Self::Amount(amount) = self else { return None };
        let given = &wall.given;
        let size = match amount.basis {
            Basis::Height => given.height,
            Basis::Thickness => given.thickness,
            Basis::Length => given.length,
            Basis::Strength => given.masonry.strength,
            Basis::Bare | Basis::Unit | Basis::Face => 1.0,
        };
        Some(amount.number * size + amount.offset)
    }
}

impl Kind {
    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Amount(dimension) => Some(dimension),
            Self::Support => Some(Dimension::Spring),
            Self::Word(..) | Self::Points => None,
        }
    }

    /// How to write a value, for a message.
    pub fn example(self) -> String {
        match self {
            Self::Amount(dimension) => dimension.example().into(),
            Self::Support => Dimension::Spring.example().into(),
            Self::Word(_, words) => format!("\"{}\"", words.join("\" or \"")),
            Self::Points => "[[0.001, \"4 MPa\"], [0.002, \"5 MPa\"]]".into(),
        }
    }

    /// Reads `text`. A number without a unit is a multiple of `default`.
    pub fn read(self, text: &str, marks: Marks, default: Quantity) -> Result<Value, InputError> {
        match self {
            Self::Amount(dimension) => dimension.read(text, marks, default).map(Value::Amount),
            Self::Word(what, words) => read_word(text, what, words).map(Value::Word),
            Self::Support => match position(text, SUPPORTS, "") {
                Ok(index) => Ok(Value::Word(SUPPORTS[index])),
                Err(_) => Dimension::Spring.read(text, marks, default).map(Value::Amount),
            },
            Self::Points => Err(InputError::new(
                "",
                "points are a list of pairs in a case file",
                format!("write {}", self.example()),
            )),
        }
    }
}

/// The one of `words` that `text` spells, or is a synonym of.
fn read_word(text: &str, what: &str, words: &[&'static str]) -> Result<&'static str, InputError> {
    let text = tidy(text);
    for (word, synonym) in SYNONYMS {
        if words.contains(word) && is_same_name(synonym, &text) {
            return Ok(word);
        }
    }
    Ok(words[position(&text, words, what)?])
}
