//! Quantities: a number with a unit, a share of the wall's size, or a bare number in N and mm.

/// What a quantity's number is to be multiplied by.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Basis {
    /// Nothing: it had no unit, and is taken in N and mm.
    Bare,
    /// Nothing: it had a unit, and is now in N and mm.
    Unit,
    Thickness,
    Height,
    /// The wall's length: it was given per metre or per foot.
    Length,
    /// The masonry's strength.
    Strength,
    /// The wall's face area over its volume.
    Face,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Quantity {
    pub number: f64,
    pub basis: Basis,
    /// A length in mm that is added to a share, as in `t/2 - 80 mm`.
    pub offset: f64,
}

impl Quantity {
    pub const BARE: Self = Self::new(1.0, Basis::Bare);

    pub const fn new(number: f64, basis: Basis) -> Self {
        Self {
            number,
            basis,
            offset: 0.0,
        }
    }

    /// Whether it is a share of the wall's thickness or height.
    pub(super) fn is_share(self) -> bool {
        matches!(self.basis, Basis::Thickness | Basis::Height)
    }

    pub fn times(self, number: f64) -> Self {
        Self {
            number: number * self.number,
            ..self
        }
    }
}
