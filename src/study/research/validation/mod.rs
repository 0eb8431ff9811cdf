//! Every model against test results.
//!
//! `fit` searches for the properties that a series lacks, and `fitted` tries them on tests that are left out. `score`
//! sums up a model's predictions, and `curves` gives the lines behind the tests in a picture.

mod curves;
mod fit;
mod fitted;
mod score;

pub use fitted::FittedProperty;
pub use score::Score;

use super::experiments::{Experiments, Group, Series};
use super::property::Property;
use crate::analysis::capacity;
use crate::error::Result;
use crate::formula::Formula;
use crate::options::Options;
use crate::study::progress::{Progress, each};
use crate::study::wall::Formulas;
use crate::wall::Wall;
use curves::SeriesCurve;
use fit::Fit;
use fitted::FittedSeries;
use serde::Serialize;

/// The names of the models that are no formulas.
pub(crate) const NUMERICS: &str = "numerics";
pub(crate) const FITTED: &str = "numerics-fitted";

/// One model's prediction for one test.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Prediction {
    /// The test's `id`, or its row.
    pub id: String,
    /// Its series.
    pub series: String,
    /// `numerics`, `numerics-fitted` (fitted without this wall's group) or a formula's name.
    pub model: &'static str,
    /// λ from the unfitted properties.
    pub lambda: f64,
    /// The eccentricity as tested, over the thickness.
    pub e_over_t: f64,
    /// The test's failure load.
    pub test_kn: f64,
    /// The predicted load, where the model applies.
    pub predicted_kn: Option<f64>,
    /// Prediction over test. Above 1 is unsafe.
    pub ratio: Option<f64>,
    /// The test's failure load over the unfitted N0.
    pub phi_test: f64,
}

/// Models against tests.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Validation {
    /// For each series, each model that applies to any of its walls.
    pub scores: Vec<Score>,
    /// The fitted properties.
    pub fitted: Vec<FittedProperty>,
    /// For each test, each model.
    pub predictions: Vec<Prediction>,
    #[serde(skip)]
    pub(crate) curves: Vec<SeriesCurve>,
}

/// Compares the numerics and `formulas` (all, if none are given) with tests.
///
/// With `fit`, those properties are also fitted to each series. An empty list fits what a series lacks, or else
/// its modulus.
///
/// # Errors
/// A lacking property that is not fitted, too few groups to fit, or the solver or the fit does not converge.
pub fn validate(
    tests: &Experiments,
    formulas: &[Formula],
    fit: Option<&[Property]>,
    options: &Options,
    progress: &dyn Progress,
) -> Result<Validation> {
    match fit {
        None => tests.require_properties(&[])?,
        Some([]) => {}
        Some(asked) => tests.require_properties(asked)?,
    }
    let mut by_group = each(&tests.groups, progress, |group| {
        unfitted_loads(&group.wall, formulas, options)
    })?;
    let mut result = Validation {
        scores: Vec::new(),
        fitted: Vec::new(),
        predictions: Vec::new(),
        curves: Vec::new(),
    };
    for (place, series) in tests.series.iter().enumerate() {
        let members = tests.groups.iter().zip(&mut by_group);
        let (groups, mut loads): (Vec<_>, Vec<_>) = members.filter(|(group, _)| group.series == place).unzip();
        let properties = properties_to_fit(series, fit);
        let fitted = FittedSeries::of(&Fit::new(&properties, &groups, options), series, &groups, progress)?;
        for (of_group, load) in loads.iter_mut().zip(fitted.loads) {
            // Next to the unfitted numerics.
            of_group.insert(1, ModelLoad::new(FITTED, Some(load)));
        }
        result.fitted.extend(fitted.properties);
        result.scores.extend(scores(series, &groups, &loads));

        // The curves behind the tests are the beam's, since they take hundreds of walls.
        let beam = options.beam();
        let by_beam = Fit::new(&properties, &groups, &beam);
        let curves = curves::of(&by_beam, &fitted.logs, &groups, &series.name, &tests.setup)?;
        result.curves.extend(curves);
    }
    result.predictions = predictions(tests, &by_group);
    Ok(result)
}

/// The failure load that one model predicts for a group.
struct ModelLoad {
    model: &'static str,
    /// In N, where the model applies.
    load: Option<f64>,
}

impl ModelLoad {
    fn new(model: &'static str, load: Option<f64>) -> Self {
        Self { model, load }
    }
}

/// By the numerics, and then by the formulas that are `asked` for, in their usual order. None stands for all.
fn unfitted_loads(wall: &Wall, asked: &[Formula], options: &Options) -> Result<Vec<ModelLoad>> {
    let formulas = Formulas::new(wall, options)?;
    let numerical = capacity(wall, options)?.axial_kn * 1e3;
    let mut loads = vec![ModelLoad::new(NUMERICS, Some(numerical))];
    for &formula in Formula::ALL {
        if asked.is_empty() || asked.contains(&formula) {
            let phi = formulas.phi(formula, 1.0).ok();
            loads.push(ModelLoad::new(formula.name(), phi.map(|phi| phi * wall.squash_load())));
        }
    }
    Ok(loads)
}

/// Each once, in their usual order.
fn properties_to_fit(series: &Series, asked: Option<&[Property]>) -> Vec<Property> {
    let wanted: &[Property] = match asked {
        None => &[],
        Some([]) if series.lacking.is_empty() => &[Property::Modulus],
        Some([]) => &series.lacking,
        Some(asked) => asked,
    };
    let all = Property::ALL.iter().copied();
    all.filter(|property| wanted.contains(property)).collect()
}

/// `loads` has a list for each of the `groups`, all with the same models.
fn scores(series: &Series, groups: &[&Group], loads: &[&mut Vec<ModelLoad>]) -> Vec<Score> {
    let mut scores = Vec::new();
    for (place, ModelLoad { model, .. }) in loads[0].iter().enumerate() {
        let mut predicted = Vec::new();
        for (&group, of_group) in groups.iter().zip(loads) {
            if let Some(load) = of_group[place].load {
                predicted.push((group, load));
            }
        }
        scores.extend(Score::of(&series.name, model, &predicted));
    }
    scores
}

fn predictions(tests: &Experiments, by_group: &[Vec<ModelLoad>]) -> Vec<Prediction> {
    let mut predictions = Vec::new();
    for specimen in &tests.specimens {
        let group = &tests.groups[specimen.group];
        for ModelLoad { model, load } in &by_group[specimen.group] {
            predictions.push(Prediction {
                id: specimen.id.clone(),
                series: tests.series[group.series].name.clone(),
                model,
                lambda: group.wall.lambda(),
                e_over_t: group.e_over_t,
                test_kn: specimen.load / 1e3,
                predicted_kn: load.map(|load| load / 1e3),
                ratio: load.map(|load| load / specimen.load),
                phi_test: specimen.load / group.wall.squash_load(),
            });
        }
    }
    predictions
}
