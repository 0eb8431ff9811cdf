//! Importance sampling, for any margin in standard normal space.

use super::form::Margin;
use super::variables::quantile;
use crate::error::{Error, Result, SolverError};
use nalgebra::DVector;
use rayon::prelude::*;

/// The normal fractile of a 95 % interval.
const CONFIDENCE: f64 = 1.96;
/// 2⁶⁴ over the golden ratio, which puts neighbouring indices far apart.
const SPREAD: u64 = 0x9E37_79B9_7F4A_7C15;

/// A standard normal point in `count` variables that depends on its `seed` and `index` alone.
pub(super) fn draw(seed: u64, index: usize, count: usize) -> DVector<f64> {
    let mixed_seed = fastrand::Rng::with_seed(seed).u64(..);
    let mut dice = fastrand::Rng::with_seed(mixed_seed ^ (index as u64).wrapping_mul(SPREAD));
    DVector::from_fn(count, |_, _| {
        // Neither 0 nor 1 has a finite fractile.
        let probability = (dice.f64() + f64::EPSILON / 4.0).min(1.0 - f64::EPSILON);
        quantile(probability)
    })
}

/// A probability by sampling.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sampled {
    pub probability: f64,
    /// The lower end of its 95 % interval.
    pub least: f64,
    /// The upper end. It takes in the whole weight of the samples without an answer.
    pub most: f64,
    pub unsolved: usize,
}

struct Sample {
    /// The true density over the one that the sample is drawn from.
    weight: f64,
    outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Stands,
    Fails,
    Unsolved,
}

/// Samples around each of the `centres` in turn.
pub(super) fn sample(margin: &Margin, centres: &[DVector<f64>], samples: usize, seed: u64) -> Result<Sampled> {
    let indices = 0..samples.next_multiple_of(centres.len());
    let drawn = indices
        .into_par_iter()
        .map(|index| one_sample(margin, centres, seed, index));
    let samples: Vec<Sample> = drawn.collect::<Result<_>>()?;

    let count = samples.len() as f64;
    let weights = |outcome: Outcome| {
        let alike = samples.iter().filter(move |sample| sample.outcome == outcome);
        alike.map(|sample| sample.weight)
    };
    let probability = weights(Outcome::Fails).sum::<f64>() / count;
    let mean_square = weights(Outcome::Fails).map(|weight| weight * weight).sum::<f64>() / count;
    let variance = (mean_square - probability * probability).max(0.0) / count;
    let half_width = CONFIDENCE * variance.sqrt();
    let of_unsolved = weights(Outcome::Unsolved).sum::<f64>() / count;
    Ok(Sampled {
        probability: probability.min(1.0),
        least: (probability - half_width).max(0.0),
        most: (probability + half_width + of_unsolved).min(1.0),
        unsolved: weights(Outcome::Unsolved).count(),
    })
}

fn one_sample(margin: &Margin, centres: &[DVector<f64>], seed: u64, index: usize) -> Result<Sample> {
    let centre = &centres[index % centres.len()];
    let u = centre + draw(seed, index, centre.len());
    let relative_density = |centre: &DVector<f64>| (u.dot(centre) - 0.5 * centre.norm_squared()).exp();
    let weight = centres.len() as f64 / centres.iter().map(relative_density).sum::<f64>();
    let outcome = match margin(&u) {
        Ok(margin) if margin < 0.0 => Outcome::Fails,
        Ok(_) => Outcome::Stands,
        Err(error @ Error::Solver(SolverError::Interrupted)) => return Err(error),
        Err(_) => Outcome::Unsolved,
    };
    Ok(Sample { weight, outcome })
}

#[cfg(test)]
mod tests {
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
            (found.probability - (0.1587 - 0.0228)).abs() < 0.004 && found.most > 0.157 && found.unsolved > 0,
            "{found:?}"
        );
    }
}
