//! The random variables of a case.

use crate::names::named;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Distribution {
    Normal,
    Lognormal,
    Gumbel,
    Uniform,
}

named!(Distribution, "a distribution", {
    Normal => "normal",
    Lognormal => "lognormal",
    Gumbel => "gumbel",
    Uniform => "uniform",
});

#[derive(Debug, Clone)]
pub(crate) struct Random {
    /// A key of the case, or `model` for the factor on the capacity.
    pub key: String,
    pub distribution: Distribution,
    /// The coefficient of variation.
    pub cov: f64,
    /// Of the factor on the capacity.
    pub mean: Option<f64>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Scatter {
    pub variables: Vec<Random>,
    /// The places of an earlier and a later variable, and their correlation.
    pub correlations: Vec<([usize; 2], f64)>,
}
