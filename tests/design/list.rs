//! The list of limit states, the steps, the warnings and the summary.

use crate::{assert_close, check, edited, example, pitfall, read, state, with_design};
use wythe::{Case, Law, Masonry, Options, Present, Status, Units, Wall};

const TEMPLATES: [&str; 6] = [
    "eurocode",
    "us-block",
    "basement",
    "garden",
    "panel",
    "reinforced-basement",
];

#[test]
fn no_template_warns_or_fails() {
    for name in TEMPLATES {
        let text = Case::template(name).unwrap();
        let check = check(text);
        assert!(
            read(text).warnings().is_empty() && check.warnings.is_empty(),
            "{name}: {:?}",
            check.warnings
        );
        let spans_one_way = name != "panel";
        assert!(check.passes, "{name}");
        assert_eq!(check.analysis.unwrap().utilisation < 1.0, spans_one_way, "{name}");
    }
    assert_eq!(crate::step(&check(Case::template("eurocode").unwrap()), "ρ_2"), 0.75);
}

#[test]
fn a_standard_always_has_the_same_list() {
    let names = |text: &str| check(text).checks.iter().map(|state| state.name).collect::<Vec<_>>();
    let eurocode = names(&pitfall("overturning"));
    let with_bars = example("slender") + "[[bars]]\narea = 200\nyield_strength = 500";
    assert_eq!(names(&with_bars), eurocode);
    for name in ["shear", "bearing", "panel", "overturning", "basement"] {
        assert!(eurocode.contains(&name), "{name}");
    }
}

#[test]
fn the_rule_set_is_named() {
    let text = pitfall("overturning");
    assert_eq!(check(&text).rule_set, "EN 1990");
    let split = check(&with_design(&text, "combinations = 'EN 1990 6.10a/b'"));
    assert_eq!(split.rule_set, "EN 1990 6.10ab");
    assert!(split.summary(Units::Si).contains("EN 1990, eqs. 6.10a and 6.10b"));
    assert_eq!(check(&pitfall("service-wind")).rule_set, "own");
    assert_eq!(check(&example("slender")).rule_set, "none");
}

#[test]
fn the_summary_leads_with_the_verdict_and_gives_us_walls_per_foot() {
    let summary = check(Case::template("us-block").unwrap()).summary(Units::Us);
    assert!(summary.starts_with("The wall PASSES TMS 402 SD"));
    assert!(summary.lines().nth(3).unwrap().starts_with("  materials"));
    // 0.9 × 850 plf, on a wall 24 ft long.
    assert!(summary.contains("0.9 × 850 lb/ft  →  765 lb/ft") && !summary.contains("kip"));
}

#[test]
fn the_summary_says_where_each_load_acts() {
    let in_action = check(&example("tms-strength")).summary(Units::Us);
    assert!(in_action.contains("e = 2 in at the top and 0 in at the base"));
    let as_load = check(&example("tms-buckling")).summary(Units::Us);
    assert!(as_load.contains("e = 2 in at the top and 2 in at the base"));
}

/// The analysis is at 2.0, and the numerical resistance on the standard's own basis is hardly below its own.
#[test]
fn warnings_come_only_where_they_could_change_the_decision_and_the_gravest_first() {
    let text = pitfall("size-effective-height");
    assert!(check(&text).warnings.is_empty());
    let tall = check(&edited(&text, "\"3 m\"", "'6 m'"));
    assert!(tall.passes && tall.warnings.len() == 1 && tall.warnings[0].contains("analysis"));

    let full = check(&edited(&example("ec6-v7a"), "61.5 kN/m", "61.6 kN/m"));
    let figures = full.warnings.iter().map(|warning| {
        let figure = warning
            .split("the load is ")
            .nth(1)
            .and_then(|rest| rest.split(' ').next());
        figure.map_or(f64::INFINITY, |figure| figure.parse().unwrap())
    });
    let figures: Vec<f64> = figures.collect();
    assert!(figures.len() == 2 && figures[0] >= figures[1], "{:?}", full.warnings);
}

#[test]
fn the_analysis_looks_beyond_the_governing_combination() {
    let check = check(&pitfall("two-verdicts"));
    let analysis = check.analysis.as_ref().unwrap();
    assert_eq!(check.combination.as_deref(), Some("0.9 Roof + 1 Wind"));
    assert!(check.passes && analysis.utilisation > 1.0 && analysis.combination.as_ref().unwrap().starts_with("1.2"));
    assert!(analysis.basis.contains("f_r") && check.summary(Units::Us).contains("between its cracks"));
}

#[test]
fn a_solver_that_fails_leaves_the_verdict() {
    let text = edited(Case::template("garden").unwrap(), "\"75 mm\"", "'0.1 mm'");
    let text = edited(&edited(&text, "1.2 m", "2.4 m"), "0.8 kPa", "0.1 kPa");
    let check = wythe::check(&read(&text), &Options::default()).unwrap();
    assert!(check.passes && check.analysis.is_none() && check.warnings[0].contains("the analysis is missing"));
}

#[test]
fn what_no_rule_reads_is_named() {
    let unused = |text: &str| {
        check(text)
            .unused
            .into_iter()
            .map(|unused| unused.key)
            .collect::<Vec<_>>()
    };
    let garden = pitfall("garden-verdict");
    assert!(unused(&garden).is_empty());
    let held = with_design(&garden, "restraint = 'concrete', sds = 1, creep_coefficient = 1");
    assert_eq!(
        unused(&held),
        ["design.sds", "design.creep_coefficient", "design.restraint"]
    );
    let lonely = edited(
        &garden,
        "kind=\"wind\"",
        "kind = 'wind', psi0 = 0.5, exclusive = 'wind'",
    );
    assert_eq!(unused(&lonely), ["actions.W.psi0", "actions.W.exclusive"]);
    let on_the_base = edited(
        &garden,
        "kind=\"wind\"",
        "kind = 'wind', line = [{ force = '1 kN', height = 0 }]",
    );
    assert_eq!(
        unused(&on_the_base),
        ["actions.W.line.0.force", "actions.W.line.0.height"]
    );
}

#[test]
fn what_is_left_to_the_engineer_is_in_the_list() {
    let check = check(&example("slender"));
    for name in ["load-combinations", "own-weight", "bearing", "restraints"] {
        let state = state(&check, name);
        assert_eq!(state.status, Status::NotChecked);
        assert!(check.not_checked.contains(&state.reason.as_deref().unwrap()));
    }
}

/// A wall between concrete floors, with h_ef = 0.75·h, whose thrust is off centre over its whole height.
const BETWEEN_FLOORS: &str = "
    wall = { height = '2850 mm', thickness = '150 mm' }
    masonry = { strength = '6 MPa', modulus = '6000 MPa' }
    load = { axial = '170 kN', eccentricity = '15 mm' }
    design = { standard = 'EC6', partial_factor = 2, creep_coefficient = 1.5, restraint = 'concrete' }";

#[test]
fn the_analysis_has_the_bow_that_it_names() {
    let analysis = check(BETWEEN_FLOORS).analysis.unwrap();
    assert!(analysis.basis.ends_with("a bow of at least h/450"));

    let on_design_values = Masonry::new(Law::Parabola, 3.0, 3000.0);
    let utilisation = |bow: f64| {
        let wall = Wall::builder(2850.0, 150.0, on_design_values.clone());
        let wall = wall.eccentricity(15.0).bow(bow).build().unwrap();
        170.0 / wythe::capacity(&wall, &Options::default()).unwrap().axial_kn
    };
    let bow = 2850.0 / 450.0;
    assert_close(analysis.utilisation, utilisation(bow).max(utilisation(-bow)), 1e-3);
}

#[test]
fn an_overloaded_analysis_names_the_load_that_grew() {
    let summary = |loads: &str| check(&edited(BETWEEN_FLOORS, "axial = '170 kN'", loads)).summary(Units::Si);
    assert!(summary("axial = '400 kN'").contains("the axial load is"));
    assert!(summary("axial = '100 kN', pressure = '8 kPa'").contains("the lateral load is"));
}
