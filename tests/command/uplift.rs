//! What the command says of a wall under uplift or with a parapet.

use crate::Desk;

/// By the plastic section, it carries about 11 kPa under its uplift, if that does not straighten it.
fn lifted(pressure: &str) -> String {
    format!(
        "wall = {{ height = 3000, thickness = 200 }}
        masonry = {{ law = 'parabola-rectangle', strength = 14, modulus = 10000 }}
        load = {{ axial = '-20 kN', pressure = '{pressure}', increase = 'lateral' }}
        bars = [{{ area = 300, yield_strength = 500 }}]\n"
    )
}

#[test]
fn a_report_s_headline_names_a_lower_bound() {
    let desk = Desk::with("wall.toml", lifted("5 kPa"));
    let ran = desk.run("report wall.toml");
    assert_eq!(ran.status, 0, "{}", ran.err);
    assert!(
        desk.read("plots/report.html")
            .contains("lateral loads, as a lower bound under its uplift")
    );
}

#[test]
fn a_response_says_on_what_condition_the_wall_fails() {
    let ran = Desk::with("wall.toml", lifted("11.5 kPa")).run("response wall.toml");
    assert!(
        ran.out.contains("FAILS if the uplift does not straighten"),
        "{}",
        ran.out
    );
}

#[test]
fn a_schedule_names_the_rows_whose_analysis_rests_on_a_bound() {
    let desk = Desk::with("wall.toml", lifted("5 kPa") + "design = { standard = 'TMS 402 SD' }");
    desk.write("walls.csv", "axial [kN]\n-20\n20\n");
    let warnings = desk.run("check walls.csv --case wall.toml").column("warning");
    assert!(warnings[0].contains("lower bound"), "{warnings:?}");
    assert!(!warnings[1].contains("lower bound"), "{warnings:?}");
}

#[test]
fn a_restrained_wall_with_bond_and_bars_is_warned_of_a_smaller_uplift() {
    let bonded = lifted("1 kPa").replace("modulus = 10000", "modulus = 10000, tensile_strength = 0.6");
    let warning_with = |bottom: &str| {
        let desk = Desk::with("wall.toml", format!("{bonded}supports = {{ bottom = '{bottom}' }}"));
        desk.run("capacity wall.toml").out.contains("sweep it in a table")
    };
    assert!(warning_with("fixed"));
    assert!(!warning_with("pinned"));
}

/// The load acts in the middle, so the wall is compressed throughout, except at the parapet's free top.
#[test]
fn a_parapet_s_unloaded_top_does_not_count_as_cracked() {
    let wall = "wall = { height = 1000, thickness = 200, parapet = 500, unit_weight = '20 kN/m3' }
        masonry = { strength = 10, modulus = 10000, tensile_strength = 0.3 }";
    let ran = Desk::with("wall.toml", wall).run("profile wall.toml");
    assert!(ran.out.contains("200 mm = 1 t at least"), "{}", ran.out);
}
