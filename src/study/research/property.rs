//! What can be fitted to tests.

use crate::names::named;

/// A property that can be fitted to a series of tests.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Property {
    /// E0, as a factor on the given values.
    Modulus,
    /// f, as a factor on the given values.
    Strength,
    /// One rotational spring at each end that the table has pinned.
    Restraint,
    /// f_t, as a factor on the given values.
    TensileStrength,
}

named!(Property, "a property to fit", {
    Modulus => "modulus",
    Strength => "strength",
    Restraint => "restraint",
    TensileStrength => "tensile-strength"
});
