//! A design check in words, for the terminal and the report. It leads with the verdict and the list of limit states.

use super::{DERIVED, Rows, block, derived_rows_in, printable, row};
use crate::design::{Purpose, Rules, Standard, Verdict};
use crate::output::checked::{StepGroup, StepLine, step_groups};
use crate::study::{Check, CombinationCheck, LimitStateCheck};
use crate::units::Measure::{Force, Length, Moment};
use crate::units::{Units, View, figure, overload};
use crate::wall::Increase;

/// Why the analysis tends to lie above the standard's figure for a reinforced wall.
const NO_STIFFENING: &str = "a cracked section keeps none of the stiffness that the standard credits to the masonry \
                             between its cracks";

fn view(check: &Check, units: Units) -> View {
    View::of_wall(units, check.length)
}

/// What follows "The wall".
pub fn check_verdict(check: &Check) -> String {
    let standard = check.standard;
    let used = overload(check.utilisation);
    match check.verdict {
        Verdict::Passes => format!("PASSES {standard}, with a utilisation of {used}"),
        Verdict::Fails => format!("FAILS {standard}, with a utilisation of {used}"),
        Verdict::NotCovered => format!("is NOT COVERED by this check to {standard}"),
    }
}

/// Whose factors the loads have.
pub fn rule_set(check: &Check) -> String {
    match check.rules.map(Rules::in_words) {
        Some(rules) => format!("Combinations to {rules}"),
        None if check.combination.is_some() => "Your own combinations".into(),
        None => "The loads as given, with no further factors".into(),
    }
}

/// Each limit state's name, clause, status with its utilisation, and combination or reason.
fn limit_state_rows(check: &Check) -> Rows {
    check.checks.iter().map(limit_state_row).collect()
}

fn limit_state_row(state: &LimitStateCheck) -> Vec<String> {
    let status = match state.utilisation {
        Some(used) => format!("{} {}", state.status, overload(used)),
        None => state.status.to_string(),
    };
    let remark = match (&state.reason, &state.combination) {
        (Some(reason), _) => reason.clone(),
        (None, Some(name)) => format!("under {name}"),
        (None, None) => String::new(),
    };
    row![state.name, state.clause, status, remark]
}

/// The analysis, in a sentence without its full stop.
pub fn analysis(check: &Check) -> Option<String> {
    let analysis = check.analysis.as_ref()?;
    let under = analysis.combination.as_ref().map(|name| format!(", under {name}"));
    let load = match analysis.growing {
        Increase::Axial => "axial load",
        Increase::Lateral => "lateral load",
    };
    let result = match analysis.utilisation {
        used if used <= 1.0 => format!("the wall carries its loads, at {} of its capacity", overload(used)),
        used if used.is_finite() => format!("the {load} is {} times the wall's capacity", overload(used)),
        _ => "the wall has no equilibrium".into(),
    };
    let mut sentence = format!("With {}{}: {result}", analysis.basis, under.unwrap_or_default());
    if check.standard == Standard::Tms402Sd
        && check.most_used == "mid-height"
        && analysis.utilisation > check.utilisation
    {
        sentence += &format!(". It tends to lie above the standard's figure, since {NO_STIFFENING}");
    }
    if analysis.lower_bound {
        sentence += ". That capacity is a lower bound, since the uplift is not counted on to help";
    }
    if analysis.understates {
        sentence += ". It leaves out the side supports or the second leaf that the standard counts on, \
                     and so understates this wall";
    }
    Some(sentence)
}

/// The objections to a wall that its list of limit states does not already give.
pub fn unlisted_objections(check: &Check) -> impl Iterator<Item = &String> {
    let is_listed = |objection: &String| {
        check
            .checks
            .iter()
            .any(|state| state.reason.as_ref() == Some(objection))
    };
    check.objections.iter().filter(move |objection| !is_listed(objection))
}

fn remark_rows(check: &Check) -> Rows {
    let objections = unlisted_objections(check).map(|objection| row!["Objection", objection]);
    let warnings = check.warnings.iter().map(|warning| row!["Warning", warning]);
    objections.chain(warnings).collect()
}

pub fn unused_rows(check: &Check) -> Rows {
    check
        .unused
        .iter()
        .map(|unused| row![unused.key, unused.reason])
        .collect()
}

/// The standard's axial resistance, with the two others on its design basis. A check of flexure has none to compare.
pub fn resistance_rows(check: &Check, units: Units) -> Rows {
    if check.numerical_resistance_kn.is_nan() {
        return Vec::new();
    }
    let force = |kn: f64| view(check, units).show(kn * 1e3, Force);
    let by_standard = format!("{}, Φ = {}", force(check.resistance_kn), figure(check.phi));
    let by_formula = check.unified_resistance_kn.map_or("does not apply".into(), force);
    vec![
        row![check.standard, by_standard],
        row!["Unified formula", by_formula],
        row!["Numerics", force(check.numerical_resistance_kn)],
    ]
}

/// Each combination's number, label, verdict with its utilisation, and remarks.
pub fn combination_rows(check: &Check, units: Units) -> Rows {
    let view = view(check, units);
    let numbered = check.combinations.iter().zip(1..);
    numbered
        .map(|(combination, number)| combination_row(number, combination, view))
        .collect()
}

fn combination_row(number: usize, combination: &CombinationCheck, view: View) -> Vec<String> {
    if let Some(reason) = &combination.not_needed {
        let remark = format!("for {}: {reason}", combination.purpose);
        return row![number, combination.label, "not needed", remark];
    }
    let verdict = if combination.governs.is_empty() {
        combination.verdict.to_string()
    } else {
        format!("{} {}", combination.verdict, overload(combination.utilisation))
    };
    row![
        number,
        combination.label,
        verdict,
        combination_remarks(combination, view)
    ]
}

/// What it is for or what governs under it, and its moment and deflection.
fn combination_remarks(combination: &CombinationCheck, view: View) -> String {
    let mut remarks: Vec<String> = Vec::new();
    if combination.purpose != Purpose::Strength {
        remarks.push(format!("for {}", combination.purpose));
    } else if !combination.governs.is_empty() {
        remarks.push(combination.governs.into());
    }
    if let Some((moment, deflection)) = combination.moment_knm.zip(combination.deflection_mm) {
        let subscript = if combination.purpose == Purpose::Service {
            's'
        } else {
            'u'
        };
        let place = if combination.governs == "near an end" {
            "while at mid-height "
        } else {
            ""
        };
        remarks.push(format!("{place}M_{subscript} = {}", view.show(moment * 1e6, Moment)));
        remarks.push(format!("δ_{subscript} = {}", view.show(deflection, Length)));
    }
    remarks.join(", ")
}

fn step_heading(group: &StepGroup) -> String {
    match (group.state, &group.combination) {
        (None, None) => group.title.clone(),
        (None, Some(combination)) => format!("Under {combination}"),
        (Some(state), None) => format!("Limit state {state}"),
        (Some(state), Some(combination)) => format!("Limit state {state}, under {combination}"),
    }
}

pub fn check(check: &Check, units: Units) -> String {
    let verdict = format!("The wall {}.\n", check_verdict(check));
    let heading = format!("{}. {}", check.title, rule_set(check));
    let mut blocks = vec![verdict.clone(), block(&heading, &limit_state_rows(check))];
    let mut add = |heading: &str, rows: Rows| {
        if !rows.is_empty() {
            blocks.push(block(heading, &rows));
        }
    };
    add("Take note", remark_rows(check));
    if let Some(sentence) = analysis(check) {
        add("Analysis, which is no part of the verdict", vec![row![sentence]]);
    }
    add("Not used by any rule", unused_rows(check));
    if check.combination.is_some() {
        add("Combinations", combination_rows(check, units));
    }
    add(DERIVED, derived_rows_in(view(check, units), &check.derived));
    for group in step_groups(check, units) {
        add(&step_heading(&group), group.steps.iter().map(step_row).collect());
    }
    add(
        "Axial resistance on the same design basis",
        resistance_rows(check, units),
    );
    if let Some(shown) = &check.shown_combination {
        let note = format!("The steps are those under {shown}. The verdict is over all combinations.");
        blocks.push(printable(&note) + "\n");
    }
    // A terminal shows the end of a long text.
    blocks.push(verdict);
    blocks.join("\n")
}

/// A step with its values and its result in one cell.
fn step_row(step: &StepLine) -> Vec<String> {
    let mark = match step.holds {
        Some(true) => "  ok",
        Some(false) => "  NOT MET",
        None => "",
    };
    let arrow = if step.values.is_empty() { "" } else { "  →  " };
    row![
        step.clause,
        step.formula,
        format!("{}{arrow}{}{mark}", step.values, step.result)
    ]
}
