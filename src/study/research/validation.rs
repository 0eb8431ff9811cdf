//! Every model against test results.

use super::experiments::{Experiments, Group, Series, TestSetup};
use super::family::{Family, Node};
use super::fit::Fit;
use super::property::Property;
use crate::analysis::capacity;
use crate::error::{InputError, Result};
use crate::formula::Formula;
use crate::numeric::{greatest, spaced};
use crate::options::Options;
use crate::study::progress::{Progress, each};
use crate::study::wall::Formulas;
use crate::wall::Wall;
use serde::Serialize;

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

/// How one model does on one series. Errors are shares, not per cent.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Score {
    /// The series.
    pub series: String,
    /// As in [`Prediction`].
    pub model: &'static str,
    /// Whether the model has fitted properties. It is then scored by leaving one group of like walls out.
    pub fitted: bool,
    /// The tests to which the model applies.
    pub walls: usize,
    /// The mean of prediction over test.
    pub bias: f64,
    /// The coefficient of variation of prediction over test, given two tests or more.
    pub scatter: Option<f64>,
    /// The mean of |prediction/test − 1| over the tests.
    pub mean_absolute_error: f64,
    /// The same over the means of the groups of like walls.
    pub group_mean_absolute_error: f64,
    /// The share of predictions above their test.
    pub unsafe_share: f64,
}

/// A property fitted to all the groups of a series.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FittedProperty {
    /// The series.
    pub series: String,
    /// Which property.
    pub property: Property,
    /// Its fitted value, for the series' first wall. It is NaN (`null` in JSON) unless it is `determined`.
    pub value: f64,
    /// Whether the tests determine it: half and twice the value must each fit them noticeably worse.
    pub determined: bool,
    /// `MPa` or `kNm/rad`.
    pub unit: &'static str,
    /// The value that the unfitted models use.
    pub unfitted: f64,
    /// Whether that value is an estimate, because the table lacks it: the highest mean stress that a group
    /// bore for the strength, and 1000 times the strength for the modulus.
    pub estimated: bool,
}

/// The numerical Φ–λ curve of a series at one e/t.
#[derive(Debug, Clone)]
pub(crate) struct SeriesCurve {
    pub series: String,
    pub e_over_t: f64,
    pub fitted: bool,
    /// λ and Φ, both from the unfitted properties.
    pub points: Vec<(f64, f64)>,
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
    if fit.is_none_or(|asked| !asked.is_empty()) {
        tests.require_properties(fit.unwrap_or_default())?;
    }
    let formulas: Vec<Formula> = Formula::ALL
        .iter()
        .copied()
        .filter(|formula| formulas.is_empty() || formulas.contains(formula))
        .collect();
    let mut loads: Vec<Vec<(&str, Option<f64>)>> = each(&tests.groups, progress, |Group { wall, .. }| {
        let ready = Formulas::new(wall, options)?;
        let by_formula = formulas.iter().map(|formula| {
            (
                formula.name(),
                ready.phi(*formula, 1.0).ok().map(|phi| phi * wall.squash_load()),
            )
        });
        Ok([(NUMERICS, Some(capacity(wall, options)?.axial_kn * 1e3))]
            .into_iter()
            .chain(by_formula)
            .collect())
    })?;
    let mut result = Validation {
        scores: Vec::new(),
        fitted: Vec::new(),
        predictions: Vec::new(),
        curves: Vec::new(),
    };
    for (series, Series { name, lacking }) in tests.series.iter().enumerate() {
        let members: Vec<usize> = (0..tests.groups.len())
            .filter(|i| tests.groups[*i].series == series)
            .collect();
        let groups: Vec<&Group> = members.iter().map(|i| &tests.groups[*i]).collect();
        let wanted = match fit {
            Some([]) if lacking.is_empty() => &[Property::Modulus],
            Some([]) => &lacking[..],
            asked => asked.unwrap_or_default(),
        };
        let properties: Vec<Property> = Property::ALL
            .iter()
            .copied()
            .filter(|property| wanted.contains(property))
            .collect();
        let fit = Fit::new(&properties, &groups, options);
        let mut logs = Vec::new();
        if !properties.is_empty() {
            let left_out;
            (logs, left_out) = cross_validate(&fit, &groups, name, progress)?;
            members
                .iter()
                .zip(left_out)
                .for_each(|(i, load)| loads[*i].insert(1, (FITTED, Some(load))));
            let (before, after) = (&groups[0].wall, fit.wall(&groups[0].wall, &logs)?);
            for (index, &property) in properties.iter().enumerate() {
                let ((value, unit), (unfitted, _)) = (value(&after, property), value(before, property));
                let (determined, estimated) = (fit.determines(&groups, &logs, index)?, lacking.contains(&property));
                let (series, value) = (name.clone(), if determined { value } else { f64::NAN });
                result.fitted.push(FittedProperty {
                    series,
                    property,
                    value,
                    determined,
                    unit,
                    unfitted,
                    estimated,
                });
            }
        }
        for (i, (model, _)) in loads[members[0]].iter().enumerate() {
            let predicted = groups
                .iter()
                .zip(&members)
                .filter_map(|(group, member)| Some((*group, loads[*member][i].1?)));
            result.scores.extend(score(name, model, &predicted.collect::<Vec<_>>()));
        }
        // The curves behind the tests are the beam's, since they take hundreds of walls.
        let beam = options.beam();
        result.curves.extend(curves(
            &Fit::new(&properties, &groups, &beam),
            &logs,
            &groups,
            name,
            &tests.setup,
        )?);
    }
    for specimen in &tests.specimens {
        let group = &tests.groups[specimen.group];
        result
            .predictions
            .extend(loads[specimen.group].iter().map(|(model, load)| Prediction {
                id: specimen.id.clone(),
                series: tests.series[group.series].name.clone(),
                model,
                lambda: group.wall.lambda(),
                e_over_t: group.e_over_t,
                test_kn: specimen.load / 1e3,
                predicted_kn: load.map(|load| load / 1e3),
                ratio: load.map(|load| load / specimen.load),
                phi_test: specimen.load / group.wall.squash_load(),
            }));
    }
    Ok(result)
}

fn value(wall: &Wall, property: Property) -> (f64, &'static str) {
    match (property, wall.given.bottom) {
        (Property::Modulus, _) => (wall.given.masonry.modulus, "MPa"),
        (Property::Strength, _) => (wall.given.masonry.strength, "MPa"),
        (Property::TensileStrength, _) => (wall.given.masonry.tensile_strength, "MPa"),
        (Property::Restraint, crate::wall::Support::Spring(stiffness)) => (stiffness / 1e6, "kNm/rad"),
        (Property::Restraint, _) => (0.0, "kNm/rad"),
    }
}

/// The fit to all groups, and each group's load as predicted by a fit to the others.
fn cross_validate(fit: &Fit, groups: &[&Group], name: &str, progress: &dyn Progress) -> Result<(Vec<f64>, Vec<f64>)> {
    let count = fit.properties.len();
    if groups.len() < count + 2 || groups.len() > 200 {
        let cause = format!(
            "fitting {count} properties needs {} to 200 groups of like walls, not {}",
            count + 2,
            groups.len()
        );
        return Err(InputError::new(
            format!("series \"{name}\""),
            cause,
            "fit fewer properties, or regroup the series",
        )
        .into());
    }
    let all = fit.best(groups, &vec![0.0; count], 0.4)?;
    let left_out = each(&(0..groups.len()).collect::<Vec<_>>(), progress, |&i| {
        let others = [&groups[..i], &groups[i + 1..]].concat();
        fit.load(&groups[i].wall, &fit.best(&others, &all, 0.1)?)
    })?;
    Ok((all, left_out))
}

fn score(series: &str, model: &'static str, predicted: &[(&Group, f64)]) -> Option<Score> {
    let ratios: Vec<f64> = predicted
        .iter()
        .flat_map(|(group, load)| group.loads.iter().map(move |test| load / test))
        .collect();
    let count = ratios.len() as f64;
    let mean = |of: &dyn Fn(f64) -> f64| ratios.iter().map(|ratio| of(*ratio)).sum::<f64>() / count;
    let bias = mean(&|ratio| ratio);
    (!ratios.is_empty()).then(|| Score {
        series: series.to_owned(),
        model,
        fitted: model == FITTED,
        walls: ratios.len(),
        bias,
        scatter: (count > 1.0 && bias > 0.0)
            .then(|| (mean(&|ratio| (ratio - bias).powi(2)) * count / (count - 1.0)).sqrt() / bias),
        mean_absolute_error: mean(&|ratio| (ratio - 1.0).abs()),
        group_mean_absolute_error: predicted
            .iter()
            .map(|(group, load)| (load / group.mean() - 1.0).abs())
            .sum::<f64>()
            / predicted.len() as f64,
        unsafe_share: mean(&|ratio| f64::from(ratio > 1.0)),
    })
}

/// Φ–λ curves through the first group of each e/t, for the eight commonest at most.
fn curves(fit: &Fit, logs: &[f64], groups: &[&Group], name: &str, setup: &TestSetup) -> Result<Vec<SeriesCurve>> {
    let like = |group: &Group, other: &Group| (group.e_over_t - other.e_over_t).abs() < 1e-6;
    let mut firsts: Vec<&Group> = (0..groups.len())
        .filter(|i| !groups[..*i].iter().any(|other| like(groups[*i], other)))
        .map(|i| groups[i])
        .collect();
    firsts.sort_by_key(|first| std::cmp::Reverse(groups.iter().filter(|other| like(first, other)).count()));
    let longest = 1.1 * greatest(groups.iter().map(|group| group.wall.lambda()));
    let variants = if logs.is_empty() {
        vec![logs]
    } else {
        vec![&[][..], logs]
    };
    let jobs: Vec<_> = firsts
        .iter()
        .take(8)
        .flat_map(|group| variants.iter().map(move |logs| (*group, *logs)))
        .collect();
    each(&jobs, &(), |(group, logs)| {
        let (family, given) = (
            Family {
                has_unfactored_actions: false,
                wall: group.wall.clone(),
                label: None,
            },
            &group.wall.given,
        );
        let point = |lambda: f64| {
            let (slenderness, e_over_t) = (
                lambda / given.masonry.strain_unit().sqrt(),
                group.wall.leading_eccentricity() / given.thickness,
            );
            let wall = family.wall(Node {
                slenderness,
                lambda,
                e_over_t,
                strength: given.masonry.strength,
            })?;
            // The least eccentricity may be a share of the height.
            let wall = setup.load(&wall, group.tested)?;
            Ok((lambda, fit.load(&wall, logs)? / wall.squash_load()))
        };
        let points = spaced(0.0, longest, 40).map(point).collect::<Result<_>>()?;
        Ok(SeriesCurve {
            series: name.to_owned(),
            e_over_t: group.e_over_t,
            fitted: !logs.is_empty(),
            points,
        })
    })
}
