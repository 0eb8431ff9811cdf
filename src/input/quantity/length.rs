//! A length as the value of a flag.

use super::amount::{Basis, Quantity};
use super::dimension::Dimension;
use super::number::Marks;
use crate::error::InputError;
use crate::wall::Wall;
use std::str::FromStr;

/// A length as a case file takes it, such as `"1 mm"`, `"0.05t"` or `"h/450"`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Length(Quantity);

impl Length {
    /// In mm, with any share taken of `wall`.
    pub(crate) fn on(self, wall: &Wall) -> f64 {
        let Self(length) = self;
        let size = match length.basis {
            Basis::Thickness => wall.given.thickness,
            Basis::Height => wall.given.height,
            _ => 1.0,
        };
        length.number * size + length.offset
    }
}

impl FromStr for Length {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let found = Dimension::Length.read(text, Marks::PLAIN, Quantity::BARE)?;
        if found.basis == Basis::Bare && found.number != 0.0 && found.number.abs() < 1.0 {
            let cause = format!("a bare {text} may mean millimetres or e/t");
            let fix = format!("write \"{text} mm\", or \"{text}t\" for a share of the thickness");
            return Err(InputError::new("", cause, fix));
        }
        Ok(Self(found))
    }
}
