//! One value of the key that is varied, and what the clauses say of the wall with it.

use crate::design::{Calculation, Verdict};
use crate::error::Result;
use crate::input::{Candidate, Follower, Varied};
use crate::study::design::check::calculate;
use crate::units::overload;

/// A value as it is typed, and what the check says of it.
#[derive(Debug, Clone)]
pub(crate) struct Trial {
    pub text: String,
    /// In N and mm.
    pub(super) value: f64,
    pub passes: bool,
    pub verdict: Verdict,
    pub utilisation: f64,
    pub reason: String,
    pub followers: Vec<Follower>,
}

impl Trial {
    /// Of a value as a case file has it.
    pub(super) fn typed(varied: &Varied, text: &str) -> Result<Self> {
        Self::new(text, &varied.written(text)?)
    }

    /// Of a `value` that makes a wall which cannot be, for this `reason`.
    pub(super) fn impossible(text: &str, value: f64, reason: &str) -> Self {
        Self {
            text: text.into(),
            value,
            passes: false,
            verdict: Verdict::NotCovered,
            utilisation: f64::NAN,
            reason: reason.into(),
            followers: Vec::new(),
        }
    }

    pub(super) fn new(text: &str, candidate: &Candidate) -> Result<Self> {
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
        let mut reasons = reasons(&calculation, verdict);
        reasons.extend(remark);
        Ok(Self {
            text: text.into(),
            value: candidate.value,
            passes: verdict == Verdict::Passes,
            verdict,
            utilisation: most_used.unwrap_or(f64::NAN),
            reason: reasons.join("; "),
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
