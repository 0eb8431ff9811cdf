//! Random variables as functions of independent standard normal ones, by Nataf's model.

use crate::input::Distribution;
use crate::numeric::{boundary, spaced};
use nalgebra::{DMatrix, DVector};
use statrs::distribution::{ContinuousCDF, Normal};
use std::f64::consts::{EULER_GAMMA, PI};

/// The standard normal distribution function.
pub(super) fn below(z: f64) -> f64 {
    Normal::standard().cdf(z)
}

/// The inverse of [`below`].
pub(super) fn quantile(probability: f64) -> f64 {
    Normal::standard().inverse_cdf(probability.clamp(0.0, 1.0))
}

/// The distribution of one variable.
#[derive(Debug, Clone, Copy)]
pub(super) struct Marginal {
    pub distribution: Distribution,
    pub mean: f64,
    pub cov: f64,
}

impl Marginal {
    /// The value at the fractile of the standard normal `z`. A negative mean mirrors it.
    fn at(self, z: f64) -> f64 {
        let over_mean = match self.distribution {
            Distribution::Normal => 1.0 + self.cov * z,
            Distribution::Lognormal => {
                let variance = (self.cov * self.cov).ln_1p();
                (variance.sqrt() * z - 0.5 * variance).exp()
            }
            Distribution::Gumbel => {
                // The logarithm of the probability, in the form that keeps its digits.
                let log = if z > 0.0 { (-below(-z)).ln_1p() } else { below(z).ln() };
                1.0 - self.cov * 6_f64.sqrt() / PI * (EULER_GAMMA + (-log).ln())
            }
            Distribution::Uniform => 1.0 + self.cov * 12_f64.sqrt() * (below(z) - 0.5),
        };
        self.mean * over_mean
    }

    /// How many standard deviations the value at `z` lies above the mean.
    fn standardised(self, z: f64) -> f64 {
        (self.at(z) - self.mean) / (self.cov * self.mean.abs())
    }

    /// The correlation with `other` when that of their normal variables is `rho`, by the trapezoidal rule.
    fn correlation(self, other: Self, rho: f64) -> f64 {
        const REACH: f64 = 7.0;
        const STEPS: usize = 28;
        const STEP: f64 = 2.0 * REACH / STEPS as f64;
        let independent_share = (1.0 - rho * rho).sqrt();
        let mut sum = 0.0;
        for a in spaced(-REACH, REACH, STEPS) {
            for b in spaced(-REACH, REACH, STEPS) {
                let product = self.standardised(a) * other.standardised(rho * a + independent_share * b);
                sum += product * (-0.5 * (a * a + b * b)).exp();
            }
        }
        sum * (STEP * STEP) / (2.0 * PI)
    }

    /// The correlation of the normal variables that gives the `wanted` one with `other`, if any does.
    fn normal_correlation(self, other: Self, wanted: f64) -> Option<f64> {
        // One mirrored variable turns the sign.
        let sign = (self.mean * other.mean).signum();
        let rho = boundary(-sign, sign, |rho| self.correlation(other, rho) < wanted);
        let is_missed = (self.correlation(other, rho) - wanted).abs() > 1e-6;
        (!is_missed).then_some(rho)
    }
}

#[derive(Debug, Clone)]
pub(super) struct Variables {
    pub marginals: Vec<Marginal>,
    /// The Cholesky factor of the normal variables' correlations.
    factor: DMatrix<f64>,
}

impl Variables {
    /// `None` if no variables can have these correlations together.
    pub fn new(marginals: Vec<Marginal>, correlations: &[([usize; 2], f64)]) -> Option<Self> {
        let mut matrix = DMatrix::identity(marginals.len(), marginals.len());
        for &([i, j], wanted) in correlations {
            let rho = marginals[i].normal_correlation(marginals[j], wanted)?;
            matrix[(i, j)] = rho;
            matrix[(j, i)] = rho;
        }
        Some(Self {
            marginals,
            factor: matrix.cholesky()?.l(),
        })
    }

    /// Their values at a point of standard normal space.
    pub fn at(&self, u: &DVector<f64>) -> Vec<f64> {
        let correlated = &self.factor * u;
        let pairs = self.marginals.iter().zip(&correlated);
        pairs.map(|(marginal, z)| marginal.at(*z)).collect()
    }

    /// Each variable's share in a limit state with this `normal`, whatever their order (Der Kiureghian's γ²).
    pub fn importances(&self, normal: &DVector<f64>) -> Vec<f64> {
        let by_variable = self.factor.tr_solve_lower_triangular(normal);
        let gamma = by_variable.unwrap_or_else(|| normal.clone()).normalize();
        gamma.iter().map(|part| part * part).collect()
    }
}
