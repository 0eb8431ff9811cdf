//! The lightest wall that passes its check, or the most that a wall may take.

mod limit;

use super::check::{Check, calculate, check};
use crate::design::{Calculation, Verdict};
use crate::error::{Result, at_most};
use crate::input::{Candidate, Case, Follower, Varied};
use crate::options::Options;
use crate::study::progress::each;
use crate::units::{Units, overload};
use serde::Serialize;

const MOST_CHOICES: usize = 1000;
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

/// A value as it is typed, and what the check says of it.
#[derive(Debug, Clone)]
pub(crate) struct Trial {
    pub text: String,
    /// In N and mm.
    value: f64,
    pub passes: bool,
    pub verdict: Verdict,
    pub utilisation: f64,
    pub reason: String,
    pub followers: Vec<Follower>,
}

impl Trial {
    fn new(text: &str, candidate: &Candidate) -> Result<Self> {
        let mut calculation = calculate(&candidate.case)?;
        let mut verdict = calculation.verdict();
        let mut remark = None;
        if let Some(as_written) = &candidate.with_written_weight {
            let other = calculate(as_written)?;
            if verdict == Verdict::Passes && other.verdict() != Verdict::Passes {
                verdict = other.verdict();
                calculation = other;
                remark = Some("with the weight as written".to_owned());
            }
        }
        let most_used = calculation.most_used().and_then(|placed| placed.finding.figure());
        Ok(Self {
            text: text.into(),
            value: candidate.value,
            passes: verdict == Verdict::Passes,
            verdict,
            utilisation: most_used.unwrap_or(f64::NAN),
            reason: reasons(&calculation, verdict)
                .into_iter()
                .chain(remark)
                .collect::<Vec<_>>()
                .join("; "),
            followers: candidate.followers.clone(),
        })
    }
}

/// The rule and the combination that govern, and what is objected to.
fn reasons(calculation: &Calculation, verdict: Verdict) -> Vec<String> {
    let mut reasons = Vec::new();
    let most_used = calculation.most_used().filter(|_| verdict != Verdict::NotCovered);
    if let Some(finding) = most_used.map(|placed| placed.finding) {
        let used = finding.figure().map(overload).unwrap_or_default();
        reasons.push(format!("{} at {used}", finding.governs()));
    }
    reasons.extend(calculation.objections());
    let governing = &calculation.cases[calculation.governing_case()];
    reasons.extend(governing.name().map(|name| format!("under {name}")));
    reasons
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
    let (trials, in_si, in_us);
    if among.is_empty() {
        let limit = limit::find(&varied, &mut warnings)?;
        trials = limit.rounded(&varied, Units::Si, DIGITS_OF_VALUE)?;
        in_si = limit.rounded(&varied, Units::Si, DIGITS_IN_SUMMARY)?;
        in_us = limit.rounded(&varied, Units::Us, DIGITS_IN_SUMMARY)?;
    } else {
        trials = of_list(case, &varied, among, &mut warnings)?;
        in_si = trials.clone();
        in_us = trials.clone();
    }

    let first = trials.iter().position(|trial| trial.passes);
    let lighter = first.unwrap_or(trials.len()).checked_sub(1);
    let chosen = first.map(|first| &trials[first]);
    let checked = |trial: &Trial| {
        let case = varied.written(&trial.text)?.case;
        // A varied factor renames its combinations, and then the governing one is shown.
        let shown = shown.and_then(|combination| case.under(&combination.name).ok());
        check(shown.as_ref().unwrap_or(&case), options)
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
        stopped_by: lighter.map(|lighter| trials[lighter].reason.clone()),
        check: chosen.map(checked).transpose()?,
        choices: trials.iter().map(choice).collect(),
        warnings,
        in_si,
        in_us,
    })
}

/// What the clauses say of each of the values `among`, as [`size`] judges them. A value that this wall cannot have
/// gets its error, and stops no other.
pub(crate) fn try_each(case: &Case, key: &str, among: &[&str]) -> Result<Vec<Result<Trial>>> {
    at_most("among", among.len(), MOST_CHOICES, "values")?;
    let varied = Varied::new(case, key)?;
    varied.require_followers()?;
    each(among, &(), |text| {
        crate::interrupt::check()?;
        Ok(varied
            .written(text)
            .map_err(Into::into)
            .and_then(|candidate| Trial::new(text, &candidate)))
    })
}

/// Without the last digits, which a change of unit disturbs.
fn without_noise(value: f64) -> f64 {
    format!("{value:.13e}").parse().unwrap_or(value)
}

fn of_list(case: &Case, varied: &Varied, among: &[&str], warnings: &mut Vec<String>) -> Result<Vec<Trial>> {
    let mut candidates = Vec::new();
    for text in among {
        let candidate = varied.written(text)?;
        let is_known = |cause: &str| case.warnings().iter().any(|known| known.cause() == cause);
        let new_doubts = candidate
            .case
            .warnings()
            .iter()
            .filter(|doubt| !is_known(doubt.cause()));
        warnings.extend(new_doubts.map(ToString::to_string));
        candidates.push((*text, candidate));
    }
    let trials = each(&candidates, &(), |(text, candidate)| Trial::new(text, candidate))?;
    let mut from_first_pass = trials.iter().skip_while(|trial| !trial.passes);
    if from_first_pass.any(|trial| !trial.passes) {
        warnings.push("a later value of the list does not pass, so do not round up without a check".into());
    }
    Ok(trials)
}
