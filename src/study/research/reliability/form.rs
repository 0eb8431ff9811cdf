//! The first-order reliability method, for any margin in standard normal space.

use crate::error::{Result, SolverError};
use nalgebra::DVector;

/// The step of the central differences.
const DIFFERENCE: f64 = 0.02;
/// The distance within which a design point is found.
const CLOSE: f64 = 2e-3;
const LONGEST_STEP: f64 = 3.0;
const MOST_STEPS: usize = 100;
const MOST_HALVINGS: i32 = 12;
/// A limit state farther than this has no probability that matters.
pub(super) const REMOTE: f64 = 12.0;

/// Negative where the wall fails.
pub(super) type Margin<'a> = dyn Fn(&DVector<f64>) -> Result<f64> + Sync + 'a;

#[derive(Debug, Clone)]
pub(super) struct DesignPoint {
    pub beta: f64,
    pub u: DVector<f64>,
    /// The unit vector toward failure.
    pub normal: DVector<f64>,
}

/// A point on the way to the design point.
struct Iterate {
    u: DVector<f64>,
    margin: f64,
}

/// Hasofer, Lind, Rackwitz and Fiessler's iteration with a line search, in `count` variables. `None` if the margin is
/// remote or constant.
pub(super) fn design_point(margin: &Margin, count: usize) -> Result<Option<DesignPoint>> {
    let origin = DVector::zeros(count);
    let mut at = Iterate {
        margin: margin(&origin)?,
        u: origin,
    };
    for _ in 0..MOST_STEPS {
        let gradient = gradient(margin, &at.u)?;
        let slope = gradient.norm();
        let is_out_of_reach = at.margin > 0.0 && (slope == 0.0 || at.u.norm() > REMOTE);
        if at.margin == f64::INFINITY || is_out_of_reach {
            return Ok(None);
        }

        // The design point of the margin's tangent plane.
        let normal = -gradient.normalize();
        let distance_to_limit = at.margin / slope;
        let beta = normal.dot(&at.u) + distance_to_limit;
        if !beta.is_finite() {
            break;
        }
        let u = &normal * beta;
        let step = &u - &at.u;
        let is_on_limit = distance_to_limit.abs() <= 0.1 * CLOSE;
        if step.norm() <= CLOSE || (is_on_limit && step.norm() <= 10.0 * CLOSE) {
            return Ok(Some(DesignPoint { beta, u, normal }));
        }

        let penalty = 2.0 * beta.abs() + 10.0;
        let merit = |at: &Iterate| 0.5 * at.u.norm_squared() + penalty * at.margin.abs() / slope;
        match line_search(margin, &at, &step, merit) {
            Some(better) => at = better,
            None => break,
        }
    }
    Err(SolverError::NoDesignPoint.into())
}

/// By central differences.
fn gradient(margin: &Margin, u: &DVector<f64>) -> Result<DVector<f64>> {
    let moved = |variable: usize, by: f64| {
        let mut moved = u.clone();
        moved[variable] += by;
        margin(&moved)
    };
    let mut gradient = DVector::zeros(u.len());
    for variable in 0..u.len() {
        gradient[variable] = (moved(variable, DIFFERENCE)? - moved(variable, -DIFFERENCE)?) / (2.0 * DIFFERENCE);
    }
    Ok(gradient)
}

/// Halves `step` until it lowers the `merit`.
fn line_search(
    margin: &Margin,
    from: &Iterate,
    step: &DVector<f64>,
    merit: impl Fn(&Iterate) -> f64,
) -> Option<Iterate> {
    let longest = step * (LONGEST_STEP / step.norm()).min(1.0);
    for halvings in 0..MOST_HALVINGS {
        let u = &from.u + &longest / 2_f64.powi(halvings);
        // A trial without an answer only shortens the step.
        let Ok(margin) = margin(&u) else { continue };
        let trial = Iterate { u, margin };
        if merit(&trial) < merit(from) {
            return Some(trial);
        }
    }
    None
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
}
