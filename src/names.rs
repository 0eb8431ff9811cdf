//! The words by which users choose among the variants of an enum.

use crate::error::InputError;
use crate::units::Units;

/// Gives an enum `name()`, `Display`, `FromStr` and `Serialize` from one list of its words.
macro_rules! named {
    ($type:ident, $what:literal, { $($variant:ident => $name:literal),+ $(,)? }) => {
        impl $type {
            pub(crate) const ALL: &'static [Self] = &[$(Self::$variant),+];
            pub(crate) const NAMES: &'static [&'static str] = &[$($name),+];

            /// The word for this in files, flags and output.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::error::InputError;

            fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
                $crate::names::position(text, Self::NAMES, $what).map(|index| Self::ALL[index])
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }
    };
}
pub(crate) use named;

/// The letters and digits of a name in lower case, so that spaces, dashes and case do not matter.
pub(crate) fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
}

/// Whether two names have the same [`letters`].
pub(crate) fn is_same_name(one: &str, other: &str) -> bool {
    letters(one).eq(letters(other))
}

/// The place of `text` among `names`. `what` says what they name, as in "a law".
pub(crate) fn position(text: &str, names: &[&str], what: &str) -> Result<usize, InputError> {
    if let Some(exact) = names.iter().position(|name| *name == text) {
        return Ok(exact);
    }
    if let Some(alike) = names.iter().position(|name| is_same_name(name, text)) {
        return Ok(alike);
    }
    let cause = format!("\"{text}\" is not {what}");
    let fix = format!("write one of: {}", names.join(", "));
    Err(InputError::new("", cause, fix))
}

named!(Units, "a system of units", { Si => "si", Us => "us" });
