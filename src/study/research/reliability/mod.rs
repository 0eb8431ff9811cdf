//! How likely a wall is to fail under its loads, when its properties and loads scatter.
//!
//! `variables` maps them to standard normal space, where `problem` gives the wall's margins. `form` finds the design
//! point of a margin, and `sampling` confirms its probability.

mod form;
mod problem;
mod sampling;
mod variables;

use crate::error::{InputError, Result, at_most};
use crate::input::Case;
use crate::options::Options;
use form::{DesignPoint, REMOTE, design_point};
use nalgebra::DVector;
use problem::{Problem, Way};
use rayon::prelude::*;
use sampling::{Sampled, draw, sample};
use serde::Serialize;
use variables::{below, quantile};

const MOST_SAMPLES: usize = 10_000_000;
/// The walls that the picture shows.
const SHOWN: usize = 400;
/// The two methods disagree if their β differ by more than this, beyond the interval.
const DISAGREEMENT: f64 = 0.1;
/// Differences need a finer tolerance than samples do.
const TOLERANCE_OF_DIFFERENCES: f64 = 1e-6;
/// A way to fail gets samples of its own if its β is less than this above the least.
const WORTH_SAMPLING: f64 = 2.0;

/// How to confirm a reliability. The default is 10,000 samples with the seed 0.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Sampling {
    samples: usize,
    seed: u64,
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            samples: 10_000,
            seed: 0,
        }
    }
}

impl Sampling {
    /// The number of samples. With 0, the first-order result stands unconfirmed.
    pub fn samples(self, samples: usize) -> Self {
        Self { samples, ..self }
    }

    /// The seed.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }
}

/// One random variable at the design point.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct RandomVariable {
    /// As the case names it.
    pub key: String,
    /// Its share of the scatter that matters. The shares add up to 1.
    pub importance: f64,
    /// In `unit`.
    pub mean: f64,
    /// Its value in the likeliest failure.
    pub design_point: f64,
    /// An SI unit. Forces are totals for the wall's length.
    pub unit: &'static str,
}

/// A wall's reliability.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Reliability {
    /// The first-order index of the likeliest way to fail.
    pub beta: f64,
    /// That way: `overload`, `too little axial load` or `axial load alone`.
    pub fails_by: &'static str,
    /// Of failure in any way, by importance sampling; without samples, Φ(−β).
    pub failure_probability: f64,
    /// Its 95 % interval, if there are samples.
    pub probability_interval: Option<[f64; 2]>,
    /// The samples without an answer. They count as neither failures nor survivals, and widen the interval.
    pub unsolved: usize,
    /// In the order of the case.
    pub variables: Vec<RandomVariable>,
    /// Says so if the two methods disagree, or samples are unsolved.
    pub warnings: Vec<String>,
    /// Loads with their capacities, in kN or as lateral factors: at the design point, and then of walls drawn at
    /// random.
    #[serde(skip)]
    pub(crate) shown: Vec<[f64; 2]>,
    #[serde(skip)]
    pub(crate) case: Case,
}

/// Finds β by the first-order method, and confirms it by importance sampling. The case's values are the means, and
/// its actions act without factors.
///
/// # Errors
/// No `[[random]]` variable or acting load, a wrong key, or no design point is found.
pub fn reliability(case: &Case, sampling: Sampling, options: &Options) -> Result<Reliability> {
    at_most("samples", sampling.samples, MOST_SAMPLES, "samples")?;
    let problem = Problem::new(case, options.beam())?;
    let fine_tolerance = options.tolerance.min(TOLERANCE_OF_DIFFERENCES);
    let fine = Problem::new(case, options.beam().tolerance(fine_tolerance)?)?;

    let mut warnings = Vec::new();
    let failures = likeliest_failures(case, &fine, &mut warnings)?;
    let likeliest = &failures[0];
    let beta = likeliest.point.beta;
    if fine.is_lower_bound(&likeliest.point.u, likeliest.way)? {
        warnings.push("the capacity under the uplift is a lower bound, and so is β".into());
    }
    let sampled = sample_around(&failures, &problem, sampling)?;
    if let Some(sampled) = sampled {
        warn_of_sampling(sampled, beta, &mut warnings);
    }
    let shown = shown(&problem, likeliest, sampling);
    // The searches above pass over walls without an answer, so they may have hidden a request to stop.
    crate::interrupt::check()?;
    Ok(Reliability {
        beta,
        fails_by: likeliest.way.name(&case.wall),
        failure_probability: sampled.map_or(below(-beta), |sampled| sampled.probability),
        probability_interval: sampled.map(|sampled| [sampled.least, sampled.most]),
        unsolved: sampled.map_or(0, |sampled| sampled.unsolved),
        variables: problem.variables_at(&likeliest.point),
        warnings,
        shown,
        case: case.clone(),
    })
}

/// The likeliest failure in one way.
struct Failure {
    way: Way,
    point: DesignPoint,
}

/// One for each way that has a design point, the likeliest first. There is at least one.
fn likeliest_failures(case: &Case, problem: &Problem, warnings: &mut Vec<String>) -> Result<Vec<Failure>> {
    let mut failures = Vec::new();
    let mut last_error = None;
    for way in [Way::Overload, Way::AxialLoad] {
        let margin = |u: &DVector<f64>| Ok(problem.limit_state(u, way)?.margin());
        match design_point(&margin, problem.count()) {
            Ok(Some(point)) => failures.push(Failure { way, point }),
            Ok(None) => {}
            Err(error) => {
                let name = way.name(&case.wall);
                warnings.push(format!(
                    "no design point was found for failure by {name}, so the probability may be too low"
                ));
                last_error = Some(error);
            }
        }
    }
    if failures.is_empty() {
        return Err(last_error.unwrap_or_else(|| too_remote(case).into()));
    }
    failures.sort_by(|one, other| one.point.beta.total_cmp(&other.point.beta));
    Ok(failures)
}

fn too_remote(case: &Case) -> InputError {
    InputError::new(
        format!("{}, random", case.name),
        format!("these variables do not fail the wall within β = {REMOTE}"),
        "add the ones that matter",
    )
}

/// The probability of failure in any way, unless no samples are asked for. The likeliest of `failures` is the first.
fn sample_around(failures: &[Failure], problem: &Problem, sampling: Sampling) -> Result<Option<Sampled>> {
    if sampling.samples == 0 {
        return Ok(None);
    }
    let farthest = failures[0].point.beta + WORTH_SAMPLING;
    let mut centres = Vec::new();
    let mut up_to = Way::Overload;
    for Failure { way, point } in failures.iter().filter(|failure| failure.point.beta < farthest) {
        // A wall that fails at its means is sampled around those.
        centres.push(if point.beta > 0.0 {
            point.u.clone()
        } else {
            DVector::zeros(problem.count())
        });
        if *way == Way::AxialLoad {
            up_to = Way::AxialLoad;
        }
    }
    let margin = |u: &DVector<f64>| problem.least_margin(u, up_to);
    sample(&margin, &centres, sampling.samples, sampling.seed).map(Some)
}

/// `beta` is that of the first-order method.
fn warn_of_sampling(sampled: Sampled, beta: f64, warnings: &mut Vec<String>) {
    let low = -quantile(sampled.most);
    let high = -quantile(sampled.least);
    if !(low - DISAGREEMENT..=high + DISAGREEMENT).contains(&beta) {
        warnings.push(format!(
            "sampling gives β from {low:.2} to {high:.2}, not {beta:.2}: the limit is curved, or the wall fails in \
             more than one way"
        ));
    }
    if sampled.unsolved > 0 {
        warnings.push(format!(
            "{} samples have no answer, and widen the interval",
            sampled.unsolved
        ));
    }
}

/// The points of [`Reliability::shown`]. Those without an answer are NaN.
fn shown(problem: &Problem, likeliest: &Failure, sampling: Sampling) -> Vec<[f64; 2]> {
    // Another seed keeps these walls apart from the samples.
    let seed = !sampling.seed;
    let drawn = (1..=SHOWN.min(sampling.samples)).map(|index| draw(seed, index, problem.count()));
    let mut walls = vec![likeliest.point.u.clone()];
    walls.extend(drawn);
    let load_and_capacity = |u: &DVector<f64>| match problem.limit_state(u, likeliest.way) {
        Ok(state) => [state.load, state.capacity],
        Err(_) => [f64::NAN; 2],
    };
    walls.par_iter().map(load_and_capacity).collect()
}
