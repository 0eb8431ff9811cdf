//! A standard's rules under every combination, gathered into one list of limit states.

use super::limit_state::{Finding, LimitState, Status, Verdict};
use super::load_case::LoadCase;
use super::loads::{Combination, Fill, Loading, Loads, Purpose, SEVEREST_SDS};
use super::outcome::{AxialResistance, Outcome, YieldLines};
use super::{Design, Reads, Standard, beams, en1996};
use crate::error::InputError;
use crate::numeric::greatest;
use crate::wall::Wall;

/// What is checked.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub design: &'a Design,
    /// Under its design loads, or under its actions without factors.
    pub wall: &'a Wall,
    pub loading: Option<&'a Loading>,
    /// The soil among the design loads.
    pub fill: Option<Fill>,
}

impl<'a> Subject<'a> {
    pub(super) fn loads(&self) -> Loads<'a> {
        Loads {
            actions: self.loading.map_or(&[], |loading| &loading.actions),
            fill: self.fill,
        }
    }
}

/// What a standard makes of some load cases.
pub(super) struct Results {
    /// One for each load case.
    pub outcomes: Vec<Outcome>,
    /// What holds whatever the combination.
    pub general: Vec<Finding>,
}

pub(crate) struct Calculation<'a> {
    pub(super) subject: Subject<'a>,
    pub cases: Vec<LoadCase>,
    pub outcomes: Vec<Outcome>,
    pub(super) general: Vec<Finding>,
}

/// A finding, with the place of its load case if it has one.
#[derive(Clone, Copy)]
pub(crate) struct Placed<'a> {
    pub finding: &'a Finding,
    pub case: Option<usize>,
}

impl<'a> Calculation<'a> {
    pub fn new(subject: Subject<'a>) -> Result<Self, InputError> {
        let cases = match subject.loading {
            Some(loading) => load_cases(loading, &loading.combinations)?,
            None => vec![LoadCase::as_given(subject.wall, subject.fill)?],
        };
        let mut calculation = Self::of_cases(subject, cases)?;
        calculation.general.push(load_combinations(subject)?);
        calculation.general.push(own_weight(subject));
        for state in subject.design.limit_states() {
            if calculation.findings().all(|placed| placed.finding.state != *state) {
                calculation.general.push(state.by_default());
            }
        }
        Ok(calculation)
    }

    pub(super) fn of_cases(subject: Subject<'a>, cases: Vec<LoadCase>) -> Result<Self, InputError> {
        let mut results = subject.design.check(&cases, subject.loads())?;
        beams::include(&mut results, subject.design, &cases, subject.loading)?;
        let Results { outcomes, general } = results;
        Ok(Self {
            subject,
            cases,
            outcomes,
            general,
        })
    }

    pub fn design(&self) -> &'a Design {
        self.subject.design
    }

    pub fn loading(&self) -> Option<&'a Loading> {
        self.subject.loading
    }

    /// The gravest finding on each limit state of the standard, in the standard's order.
    pub fn list(&self) -> Vec<Placed<'_>> {
        let governing = self.governing_case();
        let gravest = |state: &&LimitState| {
            let of_state = self.findings().filter(|placed| placed.finding.state == *state);
            gravest(of_state, governing)
        };
        self.subject.design.limit_states().iter().filter_map(gravest).collect()
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.list().iter().map(|placed| placed.finding.status))
    }

    /// Why limit states fail, where that is more than a number, or are not covered.
    pub fn objections(&self) -> Vec<String> {
        let mut objections = Vec::new();
        for Placed { finding, .. } in self.list() {
            let objects = finding.status.objects();
            objections.extend(
                finding
                    .reason()
                    .filter(|reason| objects && !objections.contains(reason)),
            );
        }
        objections
    }

    /// The verdict if the load case at `place` were the only one.
    pub fn verdict_under(&self, place: usize) -> Verdict {
        let findings = self.outcomes[place].findings.iter().chain(&self.general);
        Verdict::of(findings.map(|finding| finding.status))
    }

    /// Why the load case at `place` counts for nothing, if no limit state applies under it.
    pub fn why_not_needed(&self, place: usize) -> Option<String> {
        let findings = &self.outcomes[place].findings;
        let is_needed = findings.iter().any(|finding| finding.status != Status::DoesNotApply);
        findings.first().filter(|_| !is_needed)?.reason()
    }

    /// The finding that gives the wall's utilisation.
    pub fn most_used(&self) -> Option<Placed<'_>> {
        self.most_used_of(self.findings())
    }

    /// The finding that gives the utilisation under the load case at `place`. For one that has limits alone, the
    /// nearest of those.
    pub fn most_used_under(&self, place: usize) -> Option<&Finding> {
        let own = || self.findings().filter(|placed| placed.case == Some(place));
        let nearest_limit = || gravest(own().filter(|placed| placed.finding.figure().is_some()), place);
        Some(self.most_used_of(own()).or_else(nearest_limit)?.finding)
    }

    /// The place of the load case that decides the verdict.
    pub fn governing_case(&self) -> usize {
        let of_cases = || self.findings().filter(|placed| placed.case.is_some());
        let most_used = self.most_used_of(of_cases());
        let fails = most_used.is_some_and(|placed| placed.finding.status == Status::Fails);
        let uncovered = of_cases().filter(|placed| placed.finding.status == Status::NotCovered && !fails);
        gravest(uncovered, 0)
            .or(most_used)
            .and_then(|placed| placed.case)
            .unwrap_or(0)
    }

    /// The place of the most used load case for strength. It is the governing one, unless that has another purpose.
    pub fn governing_strength_case(&self) -> usize {
        let governing = self.governing_case();
        if self.cases[governing].purpose() == Purpose::Strength {
            return governing;
        }
        let for_strength = |placed: &Placed| {
            placed
                .case
                .is_some_and(|case| self.cases[case].purpose() == Purpose::Strength)
        };
        let most_used = self.most_used_of(self.findings().filter(for_strength));
        most_used.and_then(|placed| placed.case).unwrap_or(0)
    }

    /// The places of the load cases for strength for which no rule has a number.
    pub fn cases_outside_the_rules(&self) -> Vec<usize> {
        let outside = |finding: &Finding| finding.status == Status::NotCovered && finding.utilisation.is_none();
        let is_outside = |place: &usize| {
            self.cases[*place].purpose() == Purpose::Strength && self.outcomes[*place].findings.iter().any(outside)
        };
        (0..self.cases.len()).filter(is_outside).collect()
    }

    /// That of the span, under the governing load case for strength.
    pub fn axial_resistance(&self) -> Option<&AxialResistance> {
        self.outcomes[self.governing_strength_case()].axial.as_ref()
    }

    /// Those under the load case that is worst for the panel, if the wall is checked as one.
    pub fn yield_lines(&self) -> Option<&YieldLines> {
        let of_panel = self.findings().filter(|placed| placed.finding.state == &en1996::PANEL);
        self.outcomes[gravest(of_panel, 0)?.case?].yield_lines.as_ref()
    }

    pub fn is_checked_as_a_pier(&self) -> bool {
        let mut struts = self.axial_resistance().into_iter().flat_map(|axial| &axial.struts);
        struts.any(|strut| strut.wall.thickness != self.subject.wall.given.thickness)
    }

    /// The utilisation of a partly grouted wall's cells in shear, by the strictest reading of TMS 402.
    pub fn strictest_grout_shear(&self) -> f64 {
        greatest(self.findings().filter_map(|placed| placed.finding.by_stricter_reading))
    }

    /// Whether wind acts on an unreinforced cavity wall, and none of it goes to the second leaf.
    pub fn could_use_its_second_leaf(&self) -> bool {
        let has_wind = self.cases.iter().any(|case| case.span.has_transient_load);
        has_wind && self.design().leaves_wind_on_one_leaf() && !self.subject.wall.is_reinforced()
    }

    /// Whether a wall that passes would not without its lateral loads. A rule set tries that by itself.
    pub fn needs_its_lateral_load(&self) -> Result<bool, InputError> {
        let has_rule_set = self.loading().is_some_and(|loading| loading.rules.is_some());
        if has_rule_set || !self.cases.iter().any(|case| case.wall.is_pushed()) {
            return Ok(false);
        }
        let cases = self.cases.iter().map(LoadCase::unpushed).collect::<Result<_, _>>()?;
        let unpushed = Self::of_cases(self.subject, cases)?;
        Ok(unpushed.outcomes.iter().any(Outcome::fails))
    }

    /// The settings that the combinations or any rule has read.
    pub fn reads(&self) -> Reads {
        let mut reads = self
            .subject
            .loading
            .map(|loading| loading.reads.clone())
            .unwrap_or_default();
        for outcome in &self.outcomes {
            reads.include(&outcome.basis.reads);
        }
        for placed in self.findings() {
            reads.include(&placed.finding.sheet.reads);
        }
        reads
    }

    pub(super) fn findings(&self) -> impl Iterator<Item = Placed<'_>> {
        let of_cases = self.outcomes.iter().enumerate().flat_map(|(place, outcome)| {
            outcome.findings.iter().map(move |finding| Placed {
                finding,
                case: Some(place),
            })
        });
        let general = self.general.iter().map(|finding| Placed { finding, case: None });
        of_cases.chain(general)
    }

    /// Of equal utilisations, the one with the greater second-order moment, and then the first.
    fn most_used_of<'f>(&self, findings: impl Iterator<Item = Placed<'f>>) -> Option<Placed<'f>> {
        let rank = |placed: &Placed| {
            let second_order = placed.case.and_then(|case| self.outcomes[case].second_order);
            (placed.finding.figure(), second_order.map(|found| found.moment))
        };
        let counted = findings.filter(|placed| placed.finding.counts && placed.finding.figure().is_some());
        counted.reduce(|most, next| if rank(&next) > rank(&most) { next } else { most })
    }
}

/// The finding of the gravest status and, within that, the greatest utilisation. Of equals, the one of the load case
/// `preferred`, and then the first.
pub(super) fn gravest<'f>(findings: impl Iterator<Item = Placed<'f>>, preferred: usize) -> Option<Placed<'f>> {
    let rank =
        |Placed { finding, case }: &Placed| (finding.status.gravity(), finding.utilisation, *case == Some(preferred));
    findings.reduce(|gravest, next| if rank(&next) > rank(&gravest) { next } else { gravest })
}

pub(super) fn load_cases(loading: &Loading, combinations: &[Combination]) -> Result<Vec<LoadCase>, InputError> {
    let under = |combination| LoadCase::under(loading, combination);
    combinations.iter().map(under).collect()
}

fn own_weight(subject: Subject) -> Finding {
    let state = subject.design.own_weight();
    if subject.wall.given.unit_weight > 0.0 {
        state.met()
    } else {
        state.not_checked("own weight: no unit_weight is given, so axial must include it")
    }
}

/// Whether the wall is checked under every combination that it should be.
fn load_combinations(subject: Subject) -> Result<Finding, InputError> {
    let state = subject.design.load_combinations();
    let Some(loading) = subject.loading else {
        return Ok(state.not_checked("load combinations: the case's loads and weight are taken as they are given"));
    };
    if loading.rules.is_none() {
        return Ok(state.not_checked("that your own combinations are complete, E_v included in an earthquake"));
    }
    let Some(severest) = &loading.in_severest_earthquake else {
        let is_european = subject.design.standard() == Standard::En1996_2005;
        if loading.rules.is_some_and(|rules| rules.is_european() != is_european) {
            return Ok(state.not_checked("that a rule set from another code suits this standard, E_v included"));
        }
        return Ok(state.met());
    };
    let shaken = Calculation::of_cases(subject, load_cases(loading, severest)?)?;
    let statuses = shaken.findings().map(|placed| placed.finding.status);
    Ok(match Verdict::of(statuses) {
        Verdict::Passes => state.not_checked(
            "the vertical earthquake E_v: no sds is given, but the wall passes with more than any site has",
        ),
        _ => state.not_covered(format!(
            "the vertical earthquake E_v is left out, and the wall does not pass with S_DS = {SEVEREST_SDS}; give sds"
        )),
    })
}
