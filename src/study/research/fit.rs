//! Missing or doubtful properties of a test series, fitted to its failure loads.

use super::experiments::Group;
use super::property::Property;
use crate::analysis::capacity;
use crate::error::{Error, Result, SolverError};
use crate::options::Options;
use crate::wall::{Support, Wall};
use argmin::core::{CostFunction, Executor, State, TerminationReason};
use argmin::solver::neldermead::NelderMead;
use std::f64::consts::LN_2;

/// A fit moves a property by a factor of e⁶ ≈ 400 at most.
const REACH: f64 = 6.0;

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
        let spring = 0.1
            * groups
                .iter()
                .map(|group| stiffness(&group.wall))
                .fold(f64::INFINITY, f64::min);
        Self {
            properties,
            spring,
            options,
        }
    }

    pub fn wall(&self, wall: &Wall, logs: &[f64]) -> Result<Wall> {
        let mut wall = wall.to_builder();
        let (mut strength, mut modulus) = (wall.masonry.strength, wall.masonry.modulus);
        for (property, factor) in self.properties.iter().zip(logs.iter().map(|log| log.exp())) {
            match property {
                Property::Modulus => modulus *= factor,
                Property::Strength => strength *= factor,
                Property::TensileStrength => wall.masonry.tensile_strength *= factor,
                Property::Restraint => {
                    let pinned = [&mut wall.top, &mut wall.bottom]
                        .into_iter()
                        .filter(|end| **end == Support::Pinned);
                    pinned.for_each(|end| *end = Support::Spring(factor * self.spring));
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
        self.search(groups, start, stride, None).map(|found| found.0)
    }

    /// Whether the tests determine the property at `index` of the `best` fit.
    pub fn determines(&self, groups: &[&Group], best: &[f64], index: usize) -> Result<bool> {
        let (least, others) = (
            self.misfit(groups, best)?,
            [&best[..index], &best[index + 1..]].concat(),
        );
        for log in [best[index] - LN_2, best[index] + LN_2] {
            if log.abs() > REACH {
                return Ok(false);
            }
            let moved = match others[..] {
                [] => self.misfit(groups, &[log])?,
                _ => self.search(groups, &others, 0.4, Some((index, log)))?.1,
            };
            if moved < least + NOTICEABLE {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn misfit(&self, groups: &[&Group], logs: &[f64]) -> Result<f64> {
        let error = |group: &&Group| Ok((self.load(&group.wall, logs)? / group.mean() - 1.0).hypot(ROUNDING));
        Ok(crate::study::progress::each(groups, &(), error)?.iter().sum::<f64>() / groups.len() as f64)
    }

    /// The best values and their misfit, with one more value `held` at its place among them.
    fn search(
        &self,
        groups: &[&Group],
        start: &[f64],
        stride: f64,
        held: Option<(usize, f64)>,
    ) -> Result<(Vec<f64>, f64)> {
        let failed = || {
            Error::from(SolverError::Fit {
                parameter: "the properties",
            })
        };
        let corner = |moved: usize| {
            start
                .iter()
                .enumerate()
                .map(|(i, log)| if i == moved { log + stride } else { *log })
                .collect()
        };
        let solver = NelderMead::new((0..=start.len()).map(corner).collect())
            .with_sd_tolerance(1e-5)
            .map_err(|_| failed())?;
        let trouble = std::sync::Mutex::new(None);
        let run = Executor::new(
            Misfit {
                fit: self,
                groups,
                held,
                trouble: &trouble,
            },
            solver,
        )
        .configure(|state| state.max_iters(400))
        .run();
        if let Some(error) = trouble.lock().ok().and_then(|mut trouble| trouble.take()) {
            return Err(error);
        }
        let converged = run
            .ok()
            .filter(|run| run.state().get_termination_reason() == Some(&TerminationReason::SolverConverged));
        converged
            .and_then(|run| Some((run.state().get_best_param()?.clone(), run.state().get_best_cost())))
            .ok_or_else(failed)
    }
}

struct Misfit<'a> {
    fit: &'a Fit<'a>,
    groups: &'a [&'a Group],
    held: Option<(usize, f64)>,
    /// The first error of the solver. argmin's simplex would panic on it, so it is carried past.
    trouble: &'a std::sync::Mutex<Option<Error>>,
}

impl CostFunction for Misfit<'_> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, logs: &Vec<f64>) -> Result<f64, argmin::core::Error> {
        if logs.iter().any(|log| log.abs() > REACH) {
            return Ok(1e6);
        }
        let mut logs = logs.clone();
        self.held.into_iter().for_each(|(index, log)| logs.insert(index, log));
        Ok(match self.fit.misfit(self.groups, &logs) {
            Ok(misfit) => misfit,
            Err(error) => self.trouble.lock().map_or(0.0, |mut trouble| {
                trouble.get_or_insert(error);
                0.0
            }),
        })
    }
}
