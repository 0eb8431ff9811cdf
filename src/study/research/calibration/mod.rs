//! ζ of a design formula, fitted to the numerics or to tests.
//!
//! `to_numerics` and `to_tests` gather the targets. `zeta` fits the formula to either, by making its `misfit` least.

mod misfit;
mod to_numerics;
mod to_tests;
mod zeta;

pub use to_numerics::calibrate;
pub use to_tests::calibrate_to_tests;

use crate::formula::Formula;
use crate::names::named;
use serde::Serialize;

/// What a calibration makes small, as a sum of squares.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Objective {
    /// ln(formula/target), which weighs slender walls as much as stocky ones.
    #[default]
    Relative,
    /// The difference in Φ.
    Absolute,
}

named!(Objective, "an objective", { Relative => "relative", Absolute => "absolute" });

/// How to calibrate. The default is the unified formula and the relative objective.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Fitting {
    formula: Formula,
    objective: Objective,
    seed: u64,
}

impl Default for Fitting {
    fn default() -> Self {
        Self {
            formula: Formula::Unified,
            objective: Objective::Relative,
            seed: 0,
        }
    }
}

impl Fitting {
    /// The formula: [`Formula::Unified`], [`Formula::BakeerJaeger`] or [`Formula::Smooth`].
    pub fn formula(self, formula: Formula) -> Self {
        Self { formula, ..self }
    }

    /// The objective.
    pub fn objective(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// The seed of the bootstrap for a fit to tests, and of the walls on which the smooth formula is tried.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }
}

/// One wall of a calibration.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CalibrationPoint {
    /// (h/t)·√(f/E0), on the clear height.
    pub lambda: f64,
    /// The eccentricity over the thickness.
    pub e_over_t: f64,
    /// The target: the numerical Φ, or the test's.
    pub phi: f64,
    /// The formula's Φ with the fitted ζ.
    pub phi_formula: f64,
    /// Formula over target. Above 1 is unsafe.
    pub ratio: f64,
    /// The same with ζ = 1.
    pub ratio_at_zeta_1: f64,
}

/// A fitted ζ, and how well the formula then does.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Calibration {
    /// The formula that was fitted.
    pub formula: Formula,
    /// The objective.
    pub objective: Objective,
    /// The best ζ.
    pub zeta: f64,
    /// For the smooth formula: the best n₀. With `safe_zeta` it is the set that overestimates no wall of the grid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exponent: Option<f64>,
    /// For the smooth formula: the least and the greatest formula over numerics, on random walls that were not fitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unseen_ratios: Option<[f64; 2]>,
    /// The number of walls in the fit.
    pub points: usize,
    /// The root mean square of the objective's residuals.
    pub rms_error: f64,
    /// The least formula over target.
    pub min_ratio: f64,
    /// The greatest formula over target.
    pub max_ratio: f64,
    /// The greatest formula over target with ζ = 1.
    pub max_ratio_at_zeta_1: f64,
    /// The wall with the greatest ratio.
    pub worst: CalibrationPoint,
    /// The largest ζ from 10⁻⁴ to 100 at which no wall is overestimated, if there is one.
    pub safe_zeta: Option<f64>,
    /// For tests: the 95 % interval of ζ over 1000 resamplings of the groups of like walls.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub zeta_interval: Option<[f64; 2]>,
    /// The walls left out, because the formula does not apply or they have no capacity.
    pub skipped: usize,
    /// Whether the case has lateral load. The formulas take none, so the walls are solved without it.
    pub lateral_load_left_out: bool,
    /// The walls in the fit.
    pub rows: Vec<CalibrationPoint>,
    #[serde(skip)]
    pub(crate) curves: Vec<FittedCurve>,
    #[serde(skip)]
    pub(crate) subject: String,
    #[serde(skip)]
    pub(crate) to_tests: bool,
    #[serde(skip)]
    pub(crate) has_unfactored_actions: bool,
}

/// The formula with its best ζ, at one e/t.
#[derive(Debug, Clone)]
pub(crate) struct FittedCurve {
    pub e_over_t: f64,
    /// Each is (λ, Φ).
    pub points: Vec<(f64, f64)>,
}
