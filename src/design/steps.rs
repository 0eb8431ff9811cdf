//! Which steps of a calculation are shown, and in which order.

use super::calculation::{Calculation, Placed, gravest, load_cases};
use super::load_case::PARAPET;
use super::loads::Combination;
use super::record;
use super::sheet::{Sheet, Step};
use crate::error::InputError;

impl Calculation<'_> {
    /// The wall and its loads, and then each limit state under the combination that is worst for it. The governing
    /// combination comes first.
    pub fn steps(&self) -> Vec<Step> {
        let governing = self.governing_case();
        let mut shown: Vec<Placed> = Vec::new();
        for state in self.subject.design.limit_states() {
            for of_parapet in [false, true] {
                let fits = |placed: &Placed| {
                    placed.finding.state == *state && (placed.finding.part == Some(PARAPET)) == of_parapet
                };
                shown.extend(gravest(self.findings().filter(fits), governing));
            }
        }
        let others = (0..self.cases.len()).filter(|place| *place != governing);
        self.steps_of(&shown, [governing].into_iter().chain(others))
    }

    /// The wall and its loads, and then every limit state under `combination`, which need not be one that is checked.
    pub fn steps_under(&self, combination: &Combination) -> Result<Vec<Step>, InputError> {
        let has_its_factors = |place: &usize| {
            let own = self.cases[*place].combination.as_ref();
            own.is_some_and(|own| own.name == combination.name && own.factors == combination.factors)
        };
        let places: Vec<usize> = (0..self.cases.len()).filter(has_its_factors).collect();
        match self.subject.loading {
            Some(loading) if places.is_empty() => {
                let cases = load_cases(loading, std::slice::from_ref(combination))?;
                Ok(Calculation::of_cases(self.subject, cases)?.steps())
            }
            _ => Ok(self.steps_of(&self.findings().collect::<Vec<_>>(), places.into_iter())),
        }
    }

    /// The steps of those `findings` that are general, or belong to the load cases at `places`.
    fn steps_of(&self, findings: &[Placed], places: impl Iterator<Item = usize>) -> Vec<Step> {
        let loading = self.subject.loading;
        let actions = self.subject.loads().actions;
        let of_case = |case: Option<usize>| -> Vec<Step> {
            let own = findings.iter().filter(|placed| placed.case == case);
            own.flat_map(|placed| labelled(&placed.finding.sheet, Some(placed.finding.state.name)))
                .collect()
        };
        let mut steps = record::wall_and_loads(self.subject.wall, loading).steps;
        steps.extend(of_case(None));
        for place in places {
            let of_rules = of_case(Some(place));
            if of_rules.is_empty() {
                continue;
            }
            let case = &self.cases[place];
            let sums = record::sums(case, actions).steps;
            let basis = labelled(&self.outcomes[place].basis, None);
            for step in sums.into_iter().chain(basis).chain(of_rules) {
                let combination = case.name();
                steps.push(step.under(combination, place));
            }
        }
        steps
    }
}

fn labelled(sheet: &Sheet, check: Option<&'static str>) -> impl Iterator<Item = Step> {
    sheet.steps.iter().cloned().map(move |mut step| {
        step.check = check;
        step
    })
}
