//! The two lists of a check: its limit states, and its combinations.

use crate::design::{Calculation, Placed, Purpose, Status, Verdict, top_load};
use serde::Serialize;

/// One limit state of a check, over all combinations.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct LimitStateCheck {
    /// Such as `shear`.
    pub name: &'static str,
    /// Such as `6.2`.
    pub clause: &'static str,
    /// The gravest that it has in any combination.
    pub status: Status,
    /// The greatest, if it passes or fails with a number. Without resistance it is infinite (`null` in JSON).
    pub utilisation: Option<f64>,
    /// Where that utilisation arises, if the case has combinations.
    pub combination: Option<String>,
    /// Why it neither passes nor fails.
    pub reason: Option<String>,
    /// Whether it is a bound, which enters the wall's utilisation only once it is broken.
    #[serde(skip)]
    pub(crate) is_limit: bool,
    /// The place in the check's list of the combination that decides it, or leaves it not covered.
    #[serde(skip)]
    pub(crate) place: Option<usize>,
}

impl LimitStateCheck {
    pub(super) fn new(calculation: &Calculation, Placed { finding, case }: Placed) -> Self {
        let decided = matches!(finding.status, Status::Passes | Status::Fails);
        Self {
            name: finding.state.name,
            clause: finding.state.clause,
            status: finding.status,
            utilisation: finding.figure(),
            combination: case.filter(|_| decided).and_then(|case| calculation.cases[case].name()),
            reason: finding.reason().filter(|_| !decided),
            is_limit: finding.state.is_limit(),
            place: case.filter(|_| decided || finding.status == Status::NotCovered),
        }
    }
}

/// One combination of a check.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CombinationCheck {
    /// Its name.
    pub name: String,
    /// Which limit states it serves.
    pub purpose: Purpose,
    /// How its check ends.
    pub verdict: Verdict,
    /// NaN (`null` in JSON) if it is not covered.
    pub utilisation: f64,
    /// The rule that gives the utilisation.
    pub governs: &'static str,
    /// The force at mid-height.
    pub axial_kn: f64,
    /// In strength design, the moment with its second order:
    /// at mid-height by the P-δ method, or else at the most used section.
    pub moment_knm: Option<f64>,
    /// In strength design, the deflection at mid-height by the P-δ method, or else the greatest.
    pub deflection_mm: Option<f64>,
    /// The name with its factors.
    #[serde(skip)]
    pub(crate) label: String,
    /// Why no rule needs it, if none does.
    #[serde(skip)]
    pub(crate) not_needed: Option<String>,
}

impl CombinationCheck {
    pub(super) fn all(calculation: &Calculation) -> Vec<Self> {
        (0..calculation.cases.len())
            .map(|place| Self::new(calculation, place))
            .collect()
    }

    fn new(calculation: &Calculation, place: usize) -> Self {
        let case = &calculation.cases[place];
        let name = case.name().unwrap_or("as given".into());
        let verdict = calculation.verdict_under(place);
        let covered = verdict != Verdict::NotCovered;
        let most_used = calculation.most_used_under(place).filter(|_| covered);
        let second_order = calculation.outcomes[place].second_order.filter(|_| covered);
        let label = match &case.combination {
            Some(combination) => combination.label(),
            None => name.clone(),
        };
        Self {
            label,
            name,
            not_needed: calculation.why_not_needed(place),
            purpose: case.purpose(),
            verdict,
            utilisation: match most_used.and_then(|finding| finding.figure()) {
                Some(utilisation) => utilisation,
                None if covered => 0.0,
                None => f64::NAN,
            },
            governs: most_used.map_or("", |finding| finding.governs()),
            axial_kn: case.wall.force_at(top_load(&case.wall), 0.5) / 1e3,
            moment_knm: second_order.map(|found| found.moment / 1e6),
            deflection_mm: second_order.map(|found| found.deflection),
        }
    }
}
