//! The lightest wall that passes its check, or the most that a wall may take.

mod limit;
mod trial;

pub(crate) use trial::Trial;

use super::check::{Check, calculate, check};
use crate::design::Combination;
use crate::error::{Result, at_most};
use crate::input::{Case, Follower, Varied};
use crate::options::Options;
use crate::study::progress::each;
use crate::units::Units;
use serde::Serialize;

const MOST_CHOICES: usize = 1000;
/// The significant digits of a limit.
const DIGITS_OF_VALUE: usize = 6;
const DIGITS_IN_SUMMARY: usize = 4;

/// One value that was tried.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Choice {
    /// In the unit of the [`Sizing`].
    pub value: f64,
    /// Whether the wall passes with it.
    pub passes: bool,
    /// The combination and the rule that govern, or why there is no verdict.
    pub reason: String,
}

/// The value of one key with which a wall just passes.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Sizing {
    /// The key that was varied.
    pub key: String,
    /// The first of the list that passes; or the limit, rounded to the safe side. `None` if nothing passes.
    pub value: Option<f64>,
    /// An SI unit, such as `mm`, `MPa` or `kN`. Forces and areas are totals for the wall's length.
    pub unit: &'static str,
    /// The other values of the case that change with `value`.
    pub followers: Vec<Follower>,
    /// What stops the next lighter choice, if there is one.
    pub stopped_by: Option<String>,
    /// Each value of the list; or else the limit and the value just beyond it.
    pub choices: Vec<Choice>,
    /// Doubts about the values, and a word where passing is not monotonic.
    pub warnings: Vec<String>,
    /// The whole check with `value`.
    pub check: Option<Check>,
    /// The choices for a summary. A limit is rounded anew for each system of units.
    #[serde(skip)]
    in_si: Vec<Trial>,
    #[serde(skip)]
    in_us: Vec<Trial>,
}

impl Sizing {
    /// The choices, as they are to be typed in these units.
    pub(crate) fn trials(&self, units: Units) -> &[Trial] {
        if units == Units::Us { &self.in_us } else { &self.in_si }
    }
}

/// Finds the first of the values `among` that passes the check, each written as in a case file. Without any, finds
/// the least thickness, strength or bar area, or the greatest value of another key, that passes.
///
/// `key` is a table header such as `thickness` or `bar_spacing`, or an action's key such as `Roof.axial`. Each value
/// is judged as if it had been typed, with its [`followers`](Sizing::followers).
///
/// # Errors
/// The case cannot be checked or was not read from text; the key or a value is wrong; or another value depends on the
/// key, and is written so that it cannot follow.
pub fn size(case: &Case, key: &str, among: &[&str], options: &Options) -> Result<Sizing> {
    at_most("among", among.len(), MOST_CHOICES, "values")?;
    let shown = case.combination.as_ref();
    let case = case.whole();
    calculate(case)?;
    let varied = Varied::new(case, key)?;
    varied.require_followers()?;
    let mut warnings: Vec<String> = varied.doubt().into_iter().collect();
    let Trials { exact, in_si, in_us } = if among.is_empty() {
        Trials::at_limit(&varied, &mut warnings)?
    } else {
        Trials::of_list(case, &varied, among, &mut warnings)?
    };

    let first_passing = exact.iter().position(|trial| trial.passes);
    let chosen = first_passing.map(|place| &exact[place]);
    let lighter = &exact[..first_passing.unwrap_or(exact.len())];
    let check = match chosen {
        Some(trial) => Some(check_with(&varied, trial, shown, options)?),
        None => None,
    };
    let (unit, unit_size) = Units::Si.of(varied.measure);
    let choice = |trial: &Trial| Choice {
        value: without_noise(trial.value / unit_size),
        passes: trial.passes,
        reason: trial.reason.clone(),
    };
    Ok(Sizing {
        key: key.into(),
        value: chosen.map(|trial| choice(trial).value),
        unit,
        followers: chosen.map(|trial| trial.followers.clone()).unwrap_or_default(),
        stopped_by: lighter.last().map(|trial| trial.reason.clone()),
        check,
        choices: exact.iter().map(choice).collect(),
        warnings,
        in_si,
        in_us,
    })
}

/// The whole check with the value of `trial`, with the steps of the combination that is `shown`.
fn check_with(varied: &Varied, trial: &Trial, shown: Option<&Combination>, options: &Options) -> Result<Check> {
    let case = varied.written(&trial.text)?.case;
    // A varied factor renames its combinations, and then the governing one is shown.
    let under_shown = shown.and_then(|combination| case.under(&combination.name).ok());
    check(under_shown.as_ref().unwrap_or(&case), options)
}

/// What the clauses say of each of the values `among`, as [`size`] judges them. A value that this wall cannot have
/// gets its error, and stops no other.
pub(crate) fn try_each(case: &Case, key: &str, among: &[&str]) -> Result<Vec<Result<Trial>>> {
    at_most("among", among.len(), MOST_CHOICES, "values")?;
    let varied = Varied::new(case, key)?;
    varied.require_followers()?;
    each(among, &(), |text| {
        crate::interrupt::check()?;
        Ok(Trial::typed(&varied, text))
    })
}

/// Without the last digits, which a change of unit disturbs.
fn without_noise(value: f64) -> f64 {
    format!("{value:.13e}").parse().unwrap_or(value)
}

/// The values that were tried, the lightest first.
struct Trials {
    exact: Vec<Trial>,
    /// For a summary, as is `in_us`.
    in_si: Vec<Trial>,
    in_us: Vec<Trial>,
}

impl Trials {
    fn at_limit(varied: &Varied, warnings: &mut Vec<String>) -> Result<Self> {
        let limit = limit::find(varied, warnings)?;
        Ok(Self {
            exact: limit.rounded(varied, Units::Si, DIGITS_OF_VALUE)?,
            in_si: limit.rounded(varied, Units::Si, DIGITS_IN_SUMMARY)?,
            in_us: limit.rounded(varied, Units::Us, DIGITS_IN_SUMMARY)?,
        })
    }

    fn of_list(case: &Case, varied: &Varied, among: &[&str], warnings: &mut Vec<String>) -> Result<Self> {
        let is_known = |cause: &str| case.warnings().iter().any(|known| known.cause() == cause);
        let mut candidates = Vec::new();
        for text in among {
            let candidate = varied.written(text)?;
            for doubt in candidate.case.warnings() {
                if !is_known(doubt.cause()) {
                    warnings.push(doubt.to_string());
                }
            }
            candidates.push((*text, candidate));
        }
        let trials = each(&candidates, &(), |(text, candidate)| Trial::new(text, candidate))?;
        let mut from_first_pass = trials.iter().skip_while(|trial| !trial.passes);
        if from_first_pass.any(|trial| !trial.passes) {
            warnings.push("a later value of the list does not pass, so do not round up without a check".into());
        }
        Ok(Self {
            in_si: trials.clone(),
            in_us: trials.clone(),
            exact: trials,
        })
    }
}
