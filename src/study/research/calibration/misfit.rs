//! How far a formula is from its targets, and the constants that make that least.

use super::{Fitting, Objective, RANGE, Target};
use crate::error::SolverError;
use crate::formula::{Strut, smooth};
use crate::numeric::{greatest, spaced};
use crate::study::wall::Formulas;
use argmin::core::{CostFunction, Executor, State, TerminationReason};
use argmin::solver::brent::BrentOpt;

#[derive(Clone, Copy)]
pub(super) struct Misfit<'a> {
    pub targets: &'a [&'a Target<'a>],
    pub fitting: Fitting,
}

impl Misfit<'_> {
    pub fn phi(&self, target: &Target, zeta: f64) -> f64 {
        self.of_strut(&target.formulas.strut, target.formulas.phi_e, zeta)
    }

    fn of_strut(&self, strut: &Strut, phi_e: f64, zeta: f64) -> f64 {
        let plain = || self.fitting.formula.weightless(strut, phi_e, zeta).unwrap_or(f64::NAN);
        self.fitting
            .exponent
            .map_or_else(plain, |exponent| smooth::phi(strut, phi_e, zeta, exponent))
    }

    /// The formula against λ, for the eccentricity of each wall.
    pub fn curves(&self, zeta: f64) -> Vec<(f64, Vec<(f64, f64)>)> {
        let mut slender: Vec<&Target> = self
            .targets
            .iter()
            .copied()
            .filter(|target| target.lambda > 0.0)
            .collect();
        let longest = greatest(slender.iter().map(|target| target.lambda));
        slender.sort_by(|a, b| a.e_over_t.total_cmp(&b.e_over_t));
        slender.dedup_by(|a, b| (a.e_over_t - b.e_over_t).abs() < 1e-9);
        let curve = |target: &Target| {
            let Formulas { strut, phi_e } = target.formulas;
            let at = |lambda: f64| {
                self.of_strut(
                    &Strut {
                        lambda: strut.lambda * lambda / target.lambda,
                        ..strut
                    },
                    phi_e,
                    zeta,
                )
            };
            (
                target.e_over_t,
                spaced(0.0, longest, 100).map(|lambda| (lambda, at(lambda))).collect(),
            )
        };
        slender.into_iter().map(curve).collect()
    }

    pub fn mean_square(&self, zeta: f64) -> f64 {
        let residual = |target: &&Target| match self.fitting.objective {
            Objective::Relative => (self.phi(target, zeta) / target.phi).ln(),
            Objective::Absolute => self.phi(target, zeta) - target.phi,
        };
        self.targets.iter().map(|target| residual(target).powi(2)).sum::<f64>() / self.targets.len() as f64
    }

    /// A scan finds the valley, and Brent's method its floor.
    pub fn minimum(self) -> Result<f64, SolverError> {
        let (low, high, steps) = (RANGE.0.ln(), RANGE.1.ln(), 60);
        let scan = spaced(low, high, steps).map(|log| (log, self.mean_square(log.exp())));
        let (best, reach) = (
            scan.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0.0, |best| best.0),
            (high - low) / steps as f64,
        );
        brent(self, ((best - reach).max(low), (best + reach).min(high)), "ζ").map(f64::exp)
    }
}

pub(super) fn brent(
    cost: impl CostFunction<Param = f64, Output = f64>,
    (low, high): (f64, f64),
    parameter: &'static str,
) -> Result<f64, SolverError> {
    let run = Executor::new(cost, BrentOpt::new(low, high).set_tolerance(1e-8, 1e-9))
        .configure(|state| state.max_iters(200))
        .run()
        .ok();
    let converged = run.filter(|run| run.state().get_termination_reason() == Some(&TerminationReason::SolverConverged));
    converged
        .and_then(|run| run.state().get_best_param().copied())
        .ok_or(SolverError::Fit { parameter })
}

/// The least misfit over ζ, against n₀.
pub(super) struct ByExponent<'a>(pub Misfit<'a>);

impl CostFunction for ByExponent<'_> {
    type Param = f64;
    type Output = f64;

    fn cost(&self, exponent: &f64) -> Result<f64, argmin::core::Error> {
        let misfit = Misfit {
            fitting: Fitting {
                exponent: Some(*exponent),
                ..self.0.fitting
            },
            ..self.0
        };
        Ok(misfit.mean_square(misfit.minimum()?))
    }
}

impl CostFunction for Misfit<'_> {
    type Param = f64;
    type Output = f64;

    fn cost(&self, log: &f64) -> Result<f64, argmin::core::Error> {
        Ok(self.mean_square(log.exp()))
    }
}
