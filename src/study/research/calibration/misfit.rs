//! How far a formula is from its targets, and the constants that make that least.

use super::{Fitting, Objective};
use crate::error::SolverError;
use crate::formula::smooth;
use crate::numeric::spaced;
use crate::study::wall::Formulas;
use argmin::core::{CostFunction, Executor, State, TerminationReason};
use argmin::solver::brent::BrentOpt;

/// The values of ζ that are searched.
pub(super) const LEAST_ZETA: f64 = 1e-4;
pub(super) const MOST_ZETA: f64 = 100.0;
/// The steps in which ln ζ is scanned.
const SCAN_STEPS: usize = 60;
/// The values of n₀ that are searched.
const LEAST_EXPONENT: f64 = 0.5;
const MOST_EXPONENT: f64 = 8.0;

/// A wall with the Φ that the formula should give.
pub(super) struct Target<'a> {
    pub formulas: Formulas<'a>,
    pub lambda: f64,
    pub e_over_t: f64,
    pub phi: f64,
    /// For a test, the place of its group of like walls.
    pub group: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Misfit<'a> {
    pub targets: &'a [&'a Target<'a>],
    pub fitting: Fitting,
    /// n₀ of the smooth formula, once it is fitted.
    pub exponent: Option<f64>,
}

impl Misfit<'_> {
    /// By the formula that is fitted.
    pub fn phi(&self, formulas: &Formulas, zeta: f64) -> f64 {
        let Formulas { strut, phi_e } = formulas;
        match self.exponent {
            Some(exponent) => smooth::phi(strut, *phi_e, zeta, exponent),
            None => self.fitting.formula.weightless(strut, *phi_e, zeta).unwrap_or(f64::NAN),
        }
    }

    pub fn mean_square(&self, zeta: f64) -> f64 {
        let squares = self.targets.iter().map(|target| self.residual(target, zeta).powi(2));
        squares.sum::<f64>() / self.targets.len() as f64
    }

    fn residual(&self, target: &Target, zeta: f64) -> f64 {
        let phi = self.phi(&target.formulas, zeta);
        match self.fitting.objective {
            Objective::Relative => (phi / target.phi).ln(),
            Objective::Absolute => phi - target.phi,
        }
    }

    /// A scan of ln ζ finds the valley, and Brent's method its floor.
    pub fn best_zeta(self) -> Result<f64, SolverError> {
        let low = LEAST_ZETA.ln();
        let high = MOST_ZETA.ln();
        let scan = spaced(low, high, SCAN_STEPS).map(|log| (log, self.mean_square(log.exp())));
        let lowest = scan.min_by(|(_, one), (_, other)| one.total_cmp(other));
        let valley = lowest.map_or(0.0, |(log, _)| log);
        let step = (high - low) / SCAN_STEPS as f64;
        let floor = brent(
            ByLogZeta(self),
            (valley - step).max(low),
            (valley + step).min(high),
            "ζ",
        )?;
        Ok(floor.exp())
    }

    /// n₀ of the smooth formula.
    pub fn best_exponent(self) -> Result<f64, SolverError> {
        brent(ByExponent(self), LEAST_EXPONENT, MOST_EXPONENT, "n")
    }
}

/// Where `cost` is least between `low` and `high`. An error names the `parameter`.
fn brent(
    cost: impl CostFunction<Param = f64, Output = f64>,
    low: f64,
    high: f64,
    parameter: &'static str,
) -> Result<f64, SolverError> {
    let solver = BrentOpt::new(low, high).set_tolerance(1e-8, 1e-9);
    let run = Executor::new(cost, solver)
        .configure(|state| state.max_iters(200))
        .run();
    if let Ok(run) = run
        && run.state().get_termination_reason() == Some(&TerminationReason::SolverConverged)
        && let Some(best) = run.state().get_best_param()
    {
        return Ok(*best);
    }
    Err(SolverError::Fit { parameter })
}

/// The misfit against ln ζ.
struct ByLogZeta<'a>(Misfit<'a>);

impl CostFunction for ByLogZeta<'_> {
    type Param = f64;
    type Output = f64;

    fn cost(&self, log: &f64) -> Result<f64, argmin::core::Error> {
        Ok(self.0.mean_square(log.exp()))
    }
}

/// The least misfit over ζ, against n₀.
struct ByExponent<'a>(Misfit<'a>);

impl CostFunction for ByExponent<'_> {
    type Param = f64;
    type Output = f64;

    fn cost(&self, exponent: &f64) -> Result<f64, argmin::core::Error> {
        let misfit = Misfit {
            exponent: Some(*exponent),
            ..self.0
        };
        Ok(misfit.mean_square(misfit.best_zeta()?))
    }
}
