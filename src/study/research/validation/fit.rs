//! Missing or doubtful properties of a test series, fitted to its failure loads.

use crate::analysis::capacity;
use crate::error::{Error, Result, SolverError};
use crate::options::Options;
use crate::study::progress::each;
use crate::study::research::experiments::Group;
use crate::study::research::property::Property;
use crate::wall::{Support, Wall};
use argmin::core::{CostFunction, Executor, State, TerminationReason};
use argmin::solver::neldermead::NelderMead;
use std::f64::consts::LN_2;
use std::sync::Mutex;

/// A fit moves a property by a factor of e⁶ ≈ 400 at most.
const REACH: f64 = 6.0;
/// The misfit beyond that, which turns the search back.
const OUT_OF_REACH: f64 = 1e6;

/// The first step of a search in each logarithm: from afar, and from a fit to nearly the same tests.
pub(super) const LONG_STRIDE: f64 = 0.4;
pub(super) const SHORT_STRIDE: f64 = 0.1;

/// A fitted spring starts at this share of E·I/h of the least stiff wall.
const FIRST_RESTRAINT: f64 = 0.1;

/// The absolute error is rounded off below this share, so that the misfit is smooth.
const ROUNDING: f64 = 0.02;

/// The tests determine a property if halving it and doubling it each add this much to the mean error, with the other
/// properties fitted anew.
const NOTICEABLE: f64 = 0.005;

/// Properties to fit, each as the logarithm of a factor.
#[derive(Debug, Clone, Copy)]
pub(super) struct Fit<'a> {
    pub properties: &'a [Property],
    /// The spring for a factor of 1, in Nmm/rad.
    pub spring: f64,
    pub options: &'a Options,
}

impl<'a> Fit<'a> {
    pub fn new(properties: &'a [Property], groups: &[&Group], options: &'a Options) -> Self {
        let stiffness = |wall: &Wall| wall.given.masonry.modulus * wall.inertia() / wall.given.height;
        let stiffnesses = groups.iter().map(|group| stiffness(&group.wall));
        let spring = FIRST_RESTRAINT * stiffnesses.fold(f64::INFINITY, f64::min);
        Self {
            properties,
            spring,
            options,
        }
    }

    /// `wall` with its properties changed by `logs`.
    pub fn wall(&self, wall: &Wall, logs: &[f64]) -> Result<Wall> {
        let mut wall = wall.to_builder();
        let mut strength = wall.masonry.strength;
        let mut modulus = wall.masonry.modulus;
        for (property, log) in self.properties.iter().zip(logs) {
            let factor = log.exp();
            match property {
                Property::Modulus => modulus *= factor,
                Property::Strength => strength *= factor,
                Property::TensileStrength => wall.masonry.tensile_strength *= factor,
                Property::Restraint => {
                    for end in [&mut wall.top, &mut wall.bottom] {
                        if *end == Support::Pinned {
                            *end = Support::Spring(factor * self.spring);
                        }
                    }
                }
            }
        }
        wall.masonry = wall.masonry.scaled(strength, modulus);
        Ok(wall.build()?)
    }

    /// The failure load in N.
    pub fn load(&self, wall: &Wall, logs: &[f64]) -> Result<f64> {
        Ok(capacity(&self.wall(wall, logs)?, self.options)?.axial_kn * 1e3)
    }

    /// The least mean absolute error over the means of `groups`, searched from `start` in steps of `stride`.
    pub fn best(&self, groups: &[&Group], start: &[f64], stride: f64) -> Result<Vec<f64>> {
        Ok(self.search(groups, start, stride, None)?.logs)
    }

    /// Whether the tests determine the property at `index` of the `best` fit.
    pub fn determines(&self, groups: &[&Group], best: &[f64], index: usize) -> Result<bool> {
        let least = self.misfit(groups, best)?;
        let others = [&best[..index], &best[index + 1..]].concat();
        for log in [best[index] - LN_2, best[index] + LN_2] {
            if log.abs() > REACH {
                return Ok(false);
            }
            let moved = if others.is_empty() {
                self.misfit(groups, &[log])?
            } else {
                self.search(groups, &others, LONG_STRIDE, Some(Held { index, log }))?
                    .misfit
            };
            if moved < least + NOTICEABLE {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn misfit(&self, groups: &[&Group], logs: &[f64]) -> Result<f64> {
        let errors = each(groups, &(), |group| {
            let error = self.load(&group.wall, logs)? / group.mean() - 1.0;
            Ok(error.hypot(ROUNDING))
        })?;
        Ok(errors.iter().sum::<f64>() / groups.len() as f64)
    }

    /// By Nelder and Mead's simplex. `start` has a value for each property that is not `held`.
    fn search(&self, groups: &[&Group], start: &[f64], stride: f64, held: Option<Held>) -> Result<Minimum> {
        let failed = || {
            Error::from(SolverError::Fit {
                parameter: "the properties",
            })
        };
        let solver = NelderMead::new(simplex(start, stride))
            .with_sd_tolerance(1e-5)
            .map_err(|_| failed())?;
        let first_error = Mutex::new(None);
        let cost = Cost {
            fit: self,
            groups,
            held,
            first_error: &first_error,
        };
        let run = Executor::new(cost, solver)
            .configure(|state| state.max_iters(400))
            .run();
        if let Ok(mut first_error) = first_error.lock()
            && let Some(error) = first_error.take()
        {
            return Err(error);
        }
        if let Ok(run) = run
            && run.state().get_termination_reason() == Some(&TerminationReason::SolverConverged)
            && let Some(logs) = run.state().get_best_param()
        {
            return Ok(Minimum {
                logs: logs.clone(),
                misfit: run.state().get_best_cost(),
            });
        }
        Err(failed())
    }
}

/// A property that a search does not move.
#[derive(Clone, Copy)]
struct Held {
    index: usize,
    log: f64,
}

struct Minimum {
    logs: Vec<f64>,
    misfit: f64,
}

/// A corner one `stride` from `start` in each value, and then `start` itself.
fn simplex(start: &[f64], stride: f64) -> Vec<Vec<f64>> {
    let mut corners = vec![start.to_vec(); start.len() + 1];
    for (moved, corner) in corners.iter_mut().take(start.len()).enumerate() {
        corner[moved] += stride;
    }
    corners
}

/// The misfit, as argmin takes it.
struct Cost<'a> {
    fit: &'a Fit<'a>,
    groups: &'a [&'a Group],
    held: Option<Held>,
    /// That of the solver. argmin's simplex would panic on it, so it is carried past.
    first_error: &'a Mutex<Option<Error>>,
}

impl CostFunction for Cost<'_> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, logs: &Vec<f64>) -> Result<f64, argmin::core::Error> {
        if logs.iter().any(|log| log.abs() > REACH) {
            return Ok(OUT_OF_REACH);
        }
        let mut logs = logs.clone();
        if let Some(Held { index, log }) = self.held {
            logs.insert(index, log);
        }
        match self.fit.misfit(self.groups, &logs) {
            Ok(misfit) => Ok(misfit),
            Err(error) => {
                if let Ok(mut first_error) = self.first_error.lock() {
                    first_error.get_or_insert(error);
                }
                Ok(0.0)
            }
        }
    }
}
