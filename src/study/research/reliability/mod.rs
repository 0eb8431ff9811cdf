//! How likely a wall is to fail under its loads, when its properties and loads scatter.

mod form;
mod variables;

use crate::analysis::capacity;
use crate::error::{InputError, Result, at_most};
use crate::input::{Case, Varied};
use crate::options::Options;
use crate::solver::greatest_uplift;
use crate::units::Units;
use crate::wall::{Increase, Wall};
use form::{DesignPoint, REMOTE, design_point, draw, sample};
use nalgebra::DVector;
use rayon::prelude::*;
use serde::Serialize;
use variables::{Marginal, Variables, below, quantile};

const MOST_SAMPLES: usize = 10_000_000;
/// The walls that the picture shows.
const SHOWN: usize = 400;
/// The two methods disagree if their β differ by more than this, beyond the interval.
const DISAGREEMENT: f64 = 0.1;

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
    /// Loads with their capacities, in kN or as lateral factors: at the design point, and then of walls drawn at random.
    #[serde(skip)]
    pub(crate) shown: Vec<[f64; 2]>,
    #[serde(skip)]
    pub(crate) case: Case,
}

/// The wall as a function of its variables. One without a key is the factor for model uncertainty.
struct Problem<'a> {
    case: &'a Case,
    keys: Vec<Option<Varied<'a>>>,
    variables: Variables,
    options: Options,
}

impl<'a> Problem<'a> {
    fn new(case: &'a Case, options: &Options) -> Result<Self> {
        let fault = |cause: &str, fix: &str| InputError::new(format!("{}, random", case.name), cause, fix);
        let scatter = case.scatter().filter(|scatter| !scatter.variables.is_empty());
        let scatter = scatter.ok_or_else(|| {
            fault(
                "the case has no random variable",
                "add [[random]] with key, distribution and cov, and choose no combination",
            )
        })?;
        case.wall
            .given
            .axial
            .ok_or_else(|| fault("a reliability needs the acting load", "add axial under [load]"))?;
        let (mut keys, mut marginals) = (Vec::<Option<Varied>>::new(), Vec::new());
        for own in &scatter.variables {
            let place = |error: InputError| error.at(format!("{}, random \"{}\"", case.name, own.key));
            let key = (own.key != "model")
                .then(|| Varied::new(case, &own.key))
                .transpose()
                .map_err(place)?;
            if keys
                .iter()
                .any(|known| known.as_ref().map(Varied::identity) == key.as_ref().map(Varied::identity))
            {
                return Err(place(InputError::new("", "this variable is given twice", "keep one")).into());
            }
            let mean = key
                .as_ref()
                .map_or(Ok(own.mean.unwrap_or(1.0)), Varied::own)
                .map_err(place)?;
            marginals.push(Marginal {
                distribution: own.distribution,
                mean,
                cov: own.cov,
            });
            keys.push(key);
        }
        let variables = Variables::new(marginals, &scatter.correlations);
        let variables =
            variables.ok_or_else(|| fault("no variables can have these correlations", "make them weaker"))?;
        Ok(Self {
            case,
            keys,
            variables,
            options: options.beam(),
        })
    }

    /// The wall at `u`, and the factor for model uncertainty there.
    fn realised(&self, u: &DVector<f64>) -> Result<(Wall, f64)> {
        let values = self.variables.at(u);
        let changes = self
            .keys
            .iter()
            .zip(&values)
            .filter_map(|(key, value)| Some((key.as_ref()?, *value)));
        let model = self.keys.iter().position(Option::is_none).map_or(1.0, |i| values[i]);
        Ok((Varied::wall(self.case, changes)?, model))
    }

    /// The load and the capacity that make a margin: `way` 0 is overload, and 1 the other way to fail.
    fn pair(&self, u: &DVector<f64>, way: usize) -> Result<[[f64; 2]; 2]> {
        let (wall, model) = self.realised(u)?;
        let found = capacity(&wall, &self.options)?;
        let acting = wall.given.axial.unwrap_or(0.0) / 1e3;
        let is_lateral = wall.given.increase == Increase::Lateral;
        let overload = if is_lateral {
            [1.0, model * found.lateral_factor]
        } else if acting < 0.0 {
            [-acting, model * -acting / found.utilisation.unwrap_or(f64::INFINITY)]
        } else {
            [acting, model * found.axial_kn]
        };
        let other = if !is_lateral && acting >= 0.0 {
            [found.least_axial_kn.unwrap_or(0.0) / model, acting]
        } else if way > 0 {
            [acting.abs(), model * self.axial_capacity_alone(&wall, acting)?]
        } else {
            [acting.abs(), f64::INFINITY]
        };
        Ok([overload, other])
    }

    /// What the wall carries without its lateral loads, in kN and in the sense of its `acting` load.
    fn axial_capacity_alone(&self, wall: &Wall, acting: f64) -> Result<f64> {
        Ok(if acting > 0.0 {
            capacity(&wall.calm()?, &self.options)?.axial_kn
        } else if acting < 0.0 {
            greatest_uplift(wall, &self.options)?.force / 1e3
        } else {
            f64::INFINITY
        })
    }

    /// Whether the capacity at `u`, for this `way` to fail, is a lower bound.
    fn is_bounded(&self, u: &DVector<f64>, way: usize) -> Result<bool> {
        let (wall, _) = self.realised(u)?;
        if way == 0 {
            return Ok(capacity(&wall, &self.options)?.lower_bound);
        }
        let is_lifted = wall.given.axial.is_some_and(|axial| axial < 0.0);
        Ok(is_lifted && greatest_uplift(&wall, &self.options)?.is_lower_bound)
    }
}

fn margin([load, capacity]: [f64; 2]) -> f64 {
    if load <= 0.0 && capacity >= 0.0 {
        f64::INFINITY
    } else if capacity > 0.0 {
        (capacity / load).ln()
    } else {
        f64::NEG_INFINITY
    }
}

/// Finds β by the first-order method, and confirms it by importance sampling. The case's values are the means, and
/// its actions act without factors.
///
/// # Errors
/// No `[[random]]` variable or acting load, a wrong key, or no design point is found.
pub fn reliability(case: &Case, sampling: Sampling, options: &Options) -> Result<Reliability> {
    at_most("samples", sampling.samples, MOST_SAMPLES, "samples")?;
    let (problem, lateral) = (
        Problem::new(case, options)?,
        case.wall.given.increase == Increase::Lateral,
    );
    // Differences need a finer tolerance than samples do.
    let fine = Problem {
        options: problem.options.tolerance(options.tolerance.min(1e-6))?,
        ..Problem::new(case, options)?
    };
    let (count, mut points, mut warnings) = (problem.keys.len(), Vec::<(usize, DesignPoint)>::new(), Vec::new());
    let is_lifted = case.wall.given.axial.is_some_and(|axial| axial < 0.0);
    let names = [
        "overload",
        if lateral || is_lifted {
            "axial load alone"
        } else {
            "too little axial load"
        },
    ];
    let mut lost = None;
    for (way, name) in names.into_iter().enumerate() {
        match design_point(&|u| Ok(margin(fine.pair(u, way)?[way])), count) {
            Ok(found) => points.extend(found.map(|found| (way, found))),
            Err(error) => {
                warnings.push(format!(
                    "no design point was found for failure by {name}, so the probability may be too low"
                ));
                lost = Some(error);
            }
        }
    }
    points.sort_by(|a, b| a.1.beta.total_cmp(&b.1.beta));
    let remote = || {
        InputError::new(
            format!("{}, random", case.name),
            format!("these variables do not fail the wall within β = {REMOTE}"),
            "add the ones that matter",
        )
    };
    let (way, nearest) = points.first().ok_or_else(|| lost.unwrap_or_else(|| remote().into()))?;
    if fine.is_bounded(&nearest.u, *way)? {
        warnings.push("the capacity under the uplift is a lower bound, and so is β".into());
    }
    let near = points.iter().filter(|point| point.1.beta < nearest.beta + 2.0);
    let centres: Vec<DVector<f64>> = near.map(|point| &point.1.u * f64::from(point.1.beta > 0.0)).collect();
    let whole = |u: &DVector<f64>| {
        Ok(problem
            .pair(u, centres.len() - 1 + way)?
            .map(margin)
            .into_iter()
            .fold(f64::INFINITY, f64::min))
    };
    let sampled = (sampling.samples > 0)
        .then(|| sample(&whole, &centres, sampling.samples, sampling.seed))
        .transpose()?;
    if let Some(found) = sampled {
        let [high, low] = found.interval.map(|probability| -quantile(probability));
        if !(low - DISAGREEMENT..=high + DISAGREEMENT).contains(&nearest.beta) {
            warnings.push(format!("sampling gives β from {low:.2} to {high:.2}, not {:.2}: the limit is curved, or the wall fails in more than one way", nearest.beta));
        }
        warnings.extend(
            (found.unsolved > 0).then(|| format!("{} samples have no answer, and widen the interval", found.unsolved)),
        );
    }
    let (values, importances) = (
        problem.variables.at(&nearest.u),
        problem.variables.importances(&nearest.normal),
    );
    let variable = |(i, own): (usize, &crate::input::Random)| {
        let (unit, size) = problem.keys[i]
            .as_ref()
            .map_or(("", 1.0), |key| Units::Si.of(key.measure));
        let mean = problem.variables.marginals[i].mean / size;
        RandomVariable {
            key: own.key.clone(),
            importance: importances[i],
            mean,
            design_point: values[i] / size,
            unit,
        }
    };
    let shown = (0..=SHOWN.min(sampling.samples)).into_par_iter().map(|i| {
        if i == 0 {
            nearest.u.clone()
        } else {
            draw(!sampling.seed, i, count)
        }
    });
    Ok(Reliability {
        beta: nearest.beta,
        fails_by: names[*way],
        failure_probability: sampled.map_or(below(-nearest.beta), |found| found.probability),
        probability_interval: sampled.map(|found| found.interval),
        unsolved: sampled.map_or(0, |found| found.unsolved),
        variables: case
            .scatter()
            .iter()
            .flat_map(|scatter| &scatter.variables)
            .enumerate()
            .map(variable)
            .collect(),
        warnings,
        shown: shown
            .map(|u| problem.pair(&u, *way).map_or([f64::NAN; 2], |pairs| pairs[*way]))
            .collect(),
        case: case.clone(),
    })
}
