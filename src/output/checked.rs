//! A design check as the page and the report show it.

use super::summary::check as words;
use crate::design::{Standard, Status, Step, Verdict};
use crate::study::{Check, LimitStateCheck};
use crate::units::{Derived, Units, View};
use serde::Serialize;

/// The bar of a limit state ends at this utilisation.
const LONGEST_BAR: f64 = 2.0;

/// A utilisation to two decimals. It never rounds onto the safe side of 1.
pub(crate) fn two_decimals(utilisation: f64) -> String {
    match utilisation {
        used if used.is_infinite() => "∞".into(),
        used if used > 1.0 && used < 1.01 => "1.01".into(),
        used if used >= 1000.0 => "> 999".into(),
        used => format!("{used:.2}"),
    }
}

/// A name such as `vertical-load`, as a heading.
pub(crate) fn heading(name: &str) -> String {
    capitalised(&name.replace('-', " "))
}

/// `text` with a capital, unless it starts with a symbol or a key.
pub(crate) fn capitalised(text: &str) -> String {
    let first_word = text.split(' ').next().unwrap_or_default();
    let has_no_symbol = first_word
        .chars()
        .all(|letter| letter.is_ascii_lowercase() || ",:-".contains(letter));
    let is_a_word = has_no_symbol && (first_word.len() > 1 || first_word == "a");
    match text.split_at_checked(1) {
        Some((first, rest)) if is_a_word => first.to_uppercase() + rest,
        _ => text.into(),
    }
}

/// The one verdict.
#[derive(Debug, Serialize)]
pub(crate) struct Headline {
    /// `None` for a wall that has no load to be judged under.
    pub verdict: Option<Verdict>,
    pub words: String,
    pub figure: Option<String>,
    /// Whose verdict it is, and on what.
    pub basis: String,
}

impl Headline {
    pub fn of(check: &Check) -> Self {
        let loads = match check.rules {
            Some(rules) => format!("the combinations of {}", rules.code()),
            None if check.combination.is_some() => "your own combinations".into(),
            None if check.standard == Standard::Tms402Asd => "the loads as given, taken as service loads".into(),
            None => "the loads as given, taken as factored loads".into(),
        };
        Self {
            verdict: Some(check.verdict),
            words: heading(check.verdict.name()),
            figure: (!check.utilisation.is_nan()).then(|| two_decimals(check.utilisation)),
            basis: format!("{}, under {loads}", check.standard.in_full()),
        }
    }
}

/// One limit state.
#[derive(Debug, Serialize)]
pub(crate) struct StateLine {
    name: &'static str,
    title: String,
    clause: &'static str,
    status: Status,
    /// The length of its bar.
    share: Option<f64>,
    figure: Option<String>,
    /// Whether it is a bound, which enters the wall's utilisation only once it is broken.
    is_limit: bool,
    governs: bool,
    /// The number of its combination, from 1.
    combination: Option<usize>,
    reason: Option<String>,
}

/// Those that fail or are not covered first; then resistances before limits, and the most used first.
pub(crate) fn states(check: &Check) -> Vec<StateLine> {
    let used = |state: &LimitStateCheck| state.utilisation.unwrap_or(-1.0);
    let mut states: Vec<&LimitStateCheck> = check.checks.iter().collect();
    states.sort_by(|one, other| {
        let most_used_first = used(other).total_cmp(&used(one));
        rank(one).cmp(&rank(other)).then(most_used_first)
    });
    let gives_the_figure = |state: &&LimitStateCheck| state.utilisation == Some(check.utilisation);
    let governing = states.iter().position(gives_the_figure).unwrap_or(0);

    let mut lines: Vec<StateLine> = states.iter().map(|state| StateLine::new(state, check)).collect();
    if let Some(line) = lines.get_mut(governing) {
        line.governs = true;
    }
    lines
}

/// The lowest is listed first.
fn rank(state: &LimitStateCheck) -> u8 {
    match state.status {
        Status::Fails => 0,
        Status::NotCovered => 1,
        Status::Passes if !state.is_limit => 2,
        Status::Passes => 3,
        Status::NotChecked => 4,
        Status::DoesNotApply => 5,
    }
}

impl StateLine {
    fn new(state: &LimitStateCheck, check: &Check) -> Self {
        let combination = match state.place {
            Some(place) if check.combination.is_some() => Some(place + 1),
            _ => None,
        };
        let reason = match &state.reason {
            Some(reason) => Some(capitalised(reason)),
            None => why_not_governing(state, check),
        };
        Self {
            name: state.name,
            title: heading(state.name),
            clause: state.clause,
            status: state.status,
            share: state.utilisation.map(|used| used.min(LONGEST_BAR)),
            figure: state.utilisation.map(two_decimals),
            is_limit: state.is_limit,
            governs: false,
            combination,
            reason,
        }
    }
}

/// For a failure whose figure lies above the wall's.
fn why_not_governing(state: &LimitStateCheck, check: &Check) -> Option<String> {
    let is_above = state.status == Status::Fails && state.utilisation.is_some_and(|used| used > check.utilisation);
    let reason = match state.name {
        "overturning" => "A wall may stand by its weight or by its bond, and the lower figure is the wall's",
        _ => "This follows from another failure, whose figure is the wall's",
    };
    is_above.then(|| reason.into())
}

#[derive(Debug, Serialize)]
pub(crate) struct StepLine {
    pub clause: &'static str,
    pub formula: String,
    /// Empty where they would only repeat the result.
    pub values: String,
    pub result: String,
    /// For a limit: whether it is kept.
    pub holds: Option<bool>,
}

impl StepLine {
    fn new(step: &Step, view: View) -> Self {
        let result = view.show(step.result.value, step.result.measure);
        let values = step.substituted(view);
        Self {
            clause: step.clause,
            formula: step.formula(),
            values: if values == result { String::new() } else { values },
            result,
            holds: step.holds,
        }
    }

    fn derived(value: &Derived, view: View) -> Self {
        // A formula may give its own values, after its symbols.
        let (formula, values) = match value.formula.split_once(" = ") {
            Some((symbols, values)) => (symbols, values.to_owned()),
            None => (value.formula.as_str(), value.substituted(view)),
        };
        Self {
            clause: "derived",
            formula: format!("{}: {formula}", value.name),
            values,
            result: value.show(view),
            holds: None,
        }
    }
}

/// The steps of one limit state under one combination. Without a limit state, they serve several.
#[derive(Debug, Serialize)]
pub(crate) struct StepGroup {
    pub state: Option<&'static str>,
    pub title: String,
    pub combination: Option<String>,
    /// That of the combination, from 1, if the check lists it.
    pub number: Option<usize>,
    pub steps: Vec<StepLine>,
}

impl StepGroup {
    fn new(steps: &[Step], check: &Check, view: View) -> Self {
        let first = &steps[0];
        let title = match (first.check, first.case) {
            (Some(state), _) => heading(state),
            (None, Some(_)) => "Design loads".into(),
            (None, None) => "The wall and its loads".into(),
        };
        let is_listed = |place: &usize| {
            let listed_name = check.combinations.get(*place).map(|listed| &listed.name);
            listed_name == first.combination.as_ref()
        };
        Self {
            state: first.check,
            title,
            combination: first.combination.clone(),
            number: first.case.filter(is_listed).map(|place| place + 1),
            steps: steps.iter().map(|step| StepLine::new(step, view)).collect(),
        }
    }
}

pub(crate) fn step_groups(check: &Check, units: Units) -> Vec<StepGroup> {
    let view = View::of_wall(units, check.length);
    let together = |one: &Step, next: &Step| one.check == next.check && one.case == next.case;
    let groups = check.steps.chunk_by(together);
    groups.map(|steps| StepGroup::new(steps, check, view)).collect()
}

/// What follows from the input before any rule, as steps.
pub(crate) fn derived_steps(check: &Check, units: Units) -> Vec<StepLine> {
    let view = View::of_wall(units, check.length);
    // The steps work these two out themselves.
    let is_new = |value: &&Derived| !["area", "inertia"].contains(&value.name.as_str());
    let values = check.derived.iter().filter(is_new);
    values.map(|value| StepLine::derived(value, view)).collect()
}

/// The objections that the list of limit states does not give, and then the warnings.
pub(crate) fn remarks(check: &Check) -> Vec<String> {
    let given = words::unlisted_objections(check).chain(&check.warnings);
    let mut remarks: Vec<String> = given.map(|remark| capitalised(remark)).collect();
    if rests_on_bond(check) {
        remarks.push(ON_BOND.into());
    }
    remarks
}

const ON_BOND: &str = "The wall passes on its bond, so any damp-proof course in it must have that bond too";

/// Whether a wall to Eurocode 6 passes by its flexural strength.
fn rests_on_bond(check: &Check) -> bool {
    let is_by_bond =
        |state: &LimitStateCheck| ["flexure", "panel"].contains(&state.name) && state.status == Status::Passes;
    check.passes && check.standard == Standard::En1996_2005 && check.checks.iter().any(is_by_bond)
}

#[cfg(test)]
mod tests {
    use super::two_decimals;

    #[test]
    fn a_failing_wall_never_shows_a_figure_of_one() {
        assert_eq!(
            [0.996, 1.0, 1.0001, 1.014].map(two_decimals),
            ["1.00", "1.00", "1.01", "1.01"]
        );
    }
}
