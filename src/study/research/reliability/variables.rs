//! Random variables as functions of independent standard normal ones, by Nataf's model.

use crate::input::Distribution;
use crate::numeric::{boundary, spaced};
use nalgebra::{DMatrix, DVector};
use statrs::distribution::{ContinuousCDF, Normal};
use std::f64::consts::{EULER_GAMMA, PI};

pub(super) fn below(z: f64) -> f64 {
    Normal::standard().cdf(z)
}

pub(super) fn quantile(probability: f64) -> f64 {
    Normal::standard().inverse_cdf(probability.clamp(0.0, 1.0))
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Marginal {
    pub distribution: Distribution,
    pub mean: f64,
    pub cov: f64,
}

impl Marginal {
    /// The value at the fractile of the standard normal `z`. A negative mean mirrors it.
    fn at(self, z: f64) -> f64 {
        self.mean
            * match self.distribution {
                Distribution::Normal => 1.0 + self.cov * z,
                Distribution::Lognormal => {
                    let variance = (self.cov * self.cov).ln_1p();
                    (variance.sqrt() * z - 0.5 * variance).exp()
                }
                Distribution::Gumbel => {
                    let log = if z > 0.0 { (-below(-z)).ln_1p() } else { below(z).ln() };
                    1.0 - self.cov * 6_f64.sqrt() / PI * (EULER_GAMMA + (-log).ln())
                }
                Distribution::Uniform => 1.0 + self.cov * 12_f64.sqrt() * (below(z) - 0.5),
            }
    }

    /// The correlation with `other` when that of their normal variables is `rho`, by the trapezoidal rule.
    fn correlation(self, other: Self, rho: f64) -> f64 {
        let (grid, rest) = (spaced(-7.0, 7.0, 28), (1.0 - rho * rho).sqrt());
        let standard = |own: Self, z: f64| (own.at(z) - own.mean) / (own.cov * own.mean.abs());
        let term =
            |a: f64, b: f64| standard(self, a) * standard(other, rho * a + rest * b) * (-0.5 * (a * a + b * b)).exp();
        grid.clone()
            .flat_map(|a| grid.clone().map(move |b| term(a, b)))
            .sum::<f64>()
            * 0.25
            / (2.0 * PI)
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
            let (side, gives) = ((marginals[i].mean * marginals[j].mean).signum(), |rho| {
                marginals[i].correlation(marginals[j], rho)
            });
            let rho = boundary(-side, side, |rho| gives(rho) < wanted);
            if (gives(rho) - wanted).abs() > 1e-6 {
                return None;
            }
            (matrix[(i, j)], matrix[(j, i)]) = (rho, rho);
        }
        Some(Self {
            marginals,
            factor: matrix.cholesky()?.l(),
        })
    }

    pub fn at(&self, u: &DVector<f64>) -> Vec<f64> {
        self.marginals
            .iter()
            .zip(&(&self.factor * u))
            .map(|(marginal, z)| marginal.at(*z))
            .collect()
    }

    /// Each variable's share in a limit state with this `normal`, whatever their order (Der Kiureghian's γ²).
    pub fn importances(&self, normal: &DVector<f64>) -> Vec<f64> {
        let own = self
            .factor
            .tr_solve_lower_triangular(normal)
            .unwrap_or_else(|| normal.clone())
            .normalize();
        own.iter().map(|part| part * part).collect()
    }
}
