//! The first-order reliability method and importance sampling, for any margin in standard normal space.

use super::variables::quantile;
use crate::error::{Error, Result, SolverError};
use nalgebra::DVector;
use rayon::prelude::*;

/// The step of the central differences, and the distance within which a design point is found.
const STEP: f64 = 0.02;
const CLOSE: f64 = 2e-3;
/// No step is longer.
const LONGEST: f64 = 3.0;
/// A limit state farther than this has no probability that matters.
pub(super) const REMOTE: f64 = 12.0;
/// The normal fractile of a 95 % interval.
const CONFIDENCE: f64 = 1.96;

/// Negative where the wall fails.
pub(super) type Margin<'a> = dyn Fn(&DVector<f64>) -> Result<f64> + Sync + 'a;

#[derive(Debug, Clone)]
pub(super) struct DesignPoint {
    pub beta: f64,
    pub u: DVector<f64>,
    /// The unit vector toward failure.
    pub normal: DVector<f64>,
}

/// Hasofer, Lind, Rackwitz and Fiessler's iteration with a line search. `None` if the margin is remote or constant.
pub(super) fn design_point(margin: &Margin, count: usize) -> Result<Option<DesignPoint>> {
    let mut u = DVector::zeros(count);
    let mut value = margin(&u)?;
    for _ in 0..100 {
        let moved = |i: usize, by: f64| margin(&DVector::from_fn(count, |j, _| u[j] + by * f64::from(i == j)));
        let slopes = (0..count).map(|i| Ok((moved(i, STEP)? - moved(i, -STEP)?) / (2.0 * STEP)));
        let gradient = DVector::from_vec(slopes.collect::<Result<_>>()?);
        if value == f64::INFINITY || value > 0.0 && (gradient.norm() == 0.0 || u.norm() > REMOTE) {
            return Ok(None);
        }
        let (normal, steep) = (-gradient.normalize(), gradient.norm());
        let beta = normal.dot(&u) + value / steep;
        let step = &normal * beta - &u;
        if !beta.is_finite() {
            break;
        } else if step.norm() <= CLOSE || (value / steep).abs() <= 0.1 * CLOSE && step.norm() <= 10.0 * CLOSE {
            return Ok(Some(DesignPoint {
                beta,
                u: &normal * beta,
                normal,
            }));
        }
        let merit =
            |u: &DVector<f64>, value: f64| 0.5 * u.norm_squared() + (2.0 * beta.abs() + 10.0) * value.abs() / steep;
        let mut trials = (0..12).map(|halvings| &u + &step * (LONGEST / step.norm()).min(1.0) / 2_f64.powi(halvings));
        // A trial without an answer only shortens the step.
        let better = trials.find_map(|next| {
            margin(&next)
                .ok()
                .filter(|own| merit(&next, *own) < merit(&u, value))
                .map(|own| (next, own))
        });
        let Some(better) = better else { break };
        (u, value) = better;
    }
    Err(SolverError::NoDesignPoint.into())
}

/// A standard normal point that depends on its `seed` and `index` alone.
pub(super) fn draw(seed: u64, index: usize, count: usize) -> DVector<f64> {
    let mut dice = fastrand::Rng::with_seed(
        fastrand::Rng::with_seed(seed).u64(..) ^ (index as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15),
    );
    DVector::from_fn(count, |_, _| {
        quantile((dice.f64() + f64::EPSILON / 4.0).min(1.0 - f64::EPSILON))
    })
}

/// A probability by sampling.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sampled {
    pub probability: f64,
    /// At 95 %. Its upper end takes in the whole weight of the samples without an answer.
    pub interval: [f64; 2],
    pub unsolved: usize,
}

/// Samples around each of the `centres` in turn.
pub(super) fn sample(margin: &Margin, centres: &[DVector<f64>], samples: usize, seed: u64) -> Result<Sampled> {
    let samples = samples.next_multiple_of(centres.len());
    let one = |index: usize| {
        let u = &centres[index % centres.len()] + draw(seed, index, centres[0].len());
        let density: f64 = centres
            .iter()
            .map(|centre| (u.dot(centre) - 0.5 * centre.norm_squared()).exp())
            .sum();
        match margin(&u) {
            Err(Error::Solver(SolverError::Interrupted)) => Err(SolverError::Interrupted),
            found => Ok((centres.len() as f64 / density, found.ok().map(|margin| margin < 0.0))),
        }
    };
    let found: Vec<(f64, Option<bool>)> = (0..samples).into_par_iter().map(one).collect::<Result<_, _>>()?;
    let mean = |kind: Option<bool>, power| {
        found
            .iter()
            .filter(|own| own.1 == kind)
            .map(|own| own.0.powi(power))
            .sum::<f64>()
            / samples as f64
    };
    let probability = mean(Some(true), 1);
    let reach = CONFIDENCE * ((mean(Some(true), 2) - probability * probability).max(0.0) / samples as f64).sqrt();
    let interval = [
        (probability - reach).max(0.0),
        (probability + reach + mean(None, 1)).min(1.0),
    ];
    Ok(Sampled {
        probability: probability.min(1.0),
        interval,
        unsolved: found.iter().filter(|own| own.1.is_none()).count(),
    })
}

#[cfg(test)]
mod tests {
    use super::super::variables::{Marginal, Variables};
    use crate::input::Distribution::{self, Gumbel, Lognormal, Normal, Uniform};

    fn beta(
        variables: &[(Distribution, f64, f64)],
        correlations: &[([usize; 2], f64)],
        margin: fn(&[f64]) -> f64,
    ) -> f64 {
        let marginals = variables.iter().map(|&(distribution, mean, deviation)| Marginal {
            distribution,
            mean,
            cov: deviation / mean,
        });
        let all = Variables::new(marginals.collect(), correlations).unwrap();
        super::design_point(&|u| Ok(margin(&all.at(u))), variables.len())
            .unwrap()
            .unwrap()
            .beta
    }

    /// Both are examples of Pystra, the first after Sørensen (2004).
    #[test]
    fn published_benchmarks() {
        let loads = [
            (Lognormal, 1.0, 0.15),
            (Normal, 1.0, 0.1),
            (Gumbel, 1.0, 0.2),
            (Gumbel, 0.77, 0.4),
        ];
        let found = beta(&loads, &[], |x| 3.04 * x[0] - (0.4 * x[1] + 0.6 * x[2] + 0.3 * x[3]));
        assert!((found - 4.296).abs() < 0.01, "{found}");
        let mixed = [(Lognormal, 500.0, 100.0), (Normal, 2000.0, 400.0), (Uniform, 5.0, 0.5)];
        let correlations = [([0, 1], 0.3), ([0, 2], 0.2), ([1, 2], 0.2)];
        let found = beta(&mixed, &correlations, |x| {
            1.7 - x[1] / (1000.0 * x[2]) - (x[0] / (200.0 * x[2])).powi(2)
        });
        assert!((found - 3.7347).abs() < 0.01, "{found}");
    }

    #[test]
    fn a_sample_without_an_answer_widens_the_interval_and_counts_for_neither_side() {
        let margin = |u: &nalgebra::DVector<f64>| {
            if u[0] > 2.0 {
                Err(crate::SolverError::PathLost.into())
            } else {
                Ok(1.0 - u[0])
            }
        };
        let found = super::sample(&margin, &[nalgebra::DVector::from_element(1, 1.0)], 20_000, 0).unwrap();
        assert!(
            (found.probability - (0.1587 - 0.0228)).abs() < 0.004 && found.interval[1] > 0.157 && found.unsolved > 0,
            "{found:?}"
        );
    }
}
