//! Patches, parapets, uplift, actions and raw data, against statics, closed forms and published sheets.

use crate::{assert_close, pinned, solve};
use std::f64::consts::PI;
use wythe::{Case, Increase, Law, Masonry, Options, Response, Support, Wall, WallBuilder};

fn respond(wall: WallBuilder) -> Response {
    wythe::response(&Case::new("wall", wall.build().unwrap()), &Options::default()).unwrap()
}

fn read(text: &str) -> Case {
    Case::from_toml(text, "wall").unwrap()
}

/// 5 m high and 100 mm thick, with Euler's load at 329 kN.
fn elastic() -> WallBuilder {
    Wall::builder(5000.0, 100.0, Masonry::new(Law::Linear, 40.0, 10_000.0))
}

const STIFFNESS: f64 = 10_000.0 * 1e9 / 12.0;

#[test]
fn a_patch_agrees_with_many_line_loads() {
    for [bottom, top] in [
        [Support::Pinned; 2],
        [Support::Fixed, Support::Pinned],
        [Support::Fixed, Support::Free],
    ] {
        let wall = pinned(Law::Parabola, 0.4, 0.05)
            .bottom(bottom)
            .top(top)
            .axial(50e3)
            .increase(Increase::Lateral);
        let shares = (0..200).map(|i| (f64::from(i) + 0.5) / 200.0);
        let lines = shares.fold(wall.clone(), |wall, x| {
            wall.line_load((3.0 - 2.0 * x) * 7.0, 200.0 + 1400.0 * x)
        });
        let patch = solve(wall.patch([200.0, 1600.0], [3e-3, 1e-3]));
        assert_close(patch.lateral_factor, solve(lines).lateral_factor, 2e-4, top);
    }
}

#[test]
fn the_response_follows_the_secant_formula() {
    let (found, secant) = (
        respond(elastic().eccentricity(5.0).axial(150e3)),
        1.0 / (2500.0 * (150e3 / STIFFNESS).sqrt()).cos(),
    );
    assert_close(found.deflection_mm, 5.0 * (secant - 1.0), 1e-4, "deflection");
    assert_close(found.moment_knm, 0.75 * secant, 1e-4, "moment");
    assert_close(found.stress_max_mpa, 1.5 * (1.0 + 0.3 * secant), 1e-4, "stress");
    assert_close(found.first_order_moment_knm, 0.75, 1e-9, "first order");
}

#[test]
fn the_response_follows_a_beam_column_under_triangular_pressure() {
    let (found, k) = (
        respond(elastic().axial(150e3).patch([0.0, 5000.0], [0.0, 5e-4])),
        (150e3 / STIFFNESS).sqrt(),
    );
    let moment = |x: f64| 0.5 / (k * k) * ((k * x).sin() / (k * 5000.0).sin() - x / 5000.0);
    let deflection = |x: f64| (moment(x) - 0.5 * x * (25e6 - x * x) / 30_000.0) / 150e3;
    let most = |of: &dyn Fn(f64) -> f64| (0..5000).map(|x| of(f64::from(x))).fold(0.0, f64::max);
    assert_close(found.moment_knm * 1e6, most(&moment), 1e-4, "moment");
    assert_close(found.deflection_mm, most(&deflection), 1e-4, "deflection");
    assert_close(found.reaction_top_kn, 1.25 * 2.0 / 3.0, 1e-6, "reaction");
}

#[test]
fn a_parapet_follows_statics_and_can_fail_first() {
    let wall = Wall::builder(3000.0, 200.0, Masonry::new(Law::Linear, 10.0, 1e7))
        .parapet(900.0)
        .unit_weight(20e-6)
        .axial(30e3)
        .pressure(5e-4);
    let found = respond(wall.clone());
    assert_close(
        found.points.last().unwrap().section.moment_knm,
        -0.5 * 0.5 * 0.81,
        1e-6,
        "moment",
    );
    assert_close(found.reaction_top_kn, 0.5 * 3.9 * 3.9 / 2.0 / 3.0, 1e-4, "top");
    assert_close(found.reaction_axial_kn, 30.0 + 4.0 * 3.9, 1e-9, "weight");
    // The rigid parapet tips at p·h²/2 = W·t/2.
    assert_close(
        solve(wall.clone().increase(Increase::Lateral)).lateral_factor,
        3.6 * 0.1 / 0.2025,
        0.01,
        "tips",
    );
    assert!(!solve(wall.pressure(1e-3)).stands);
}

#[test]
fn creep_divides_eulers_load() {
    let wall = elastic().masonry(Masonry::new(Law::Linear, 40.0, 10_000.0).creep(1.5));
    assert_close(
        solve(wall).axial_kn * 1e3,
        PI * PI * STIFFNESS / 25e6 / 2.5,
        1e-5,
        "creep",
    );
}

/// Per foot of 8 in block: 30 in² and 308.7 in⁴ on its face shells, and 42.8 in² with grout at 40 in.
#[test]
fn hollow_block_has_its_published_section() {
    let section = |grout: &str| {
        let wall = format!(
            "wall = {{ height = '10 ft', thickness = '7.625 in', length = '1 ft', face_shell = '1.25 in'{grout} }}"
        );
        wythe::section(
            &read(&format!(
                "{wall}\nmasonry = {{ strength = '2000 psi', modulus = \"900 f'm\" }}"
            )),
            &[],
            &Options::default(),
        )
        .unwrap()
    };
    assert_close(section("").area_mm2 / 25.4_f64.powi(2), 30.0, 1e-9, "A");
    assert_close(section("").inertia_mm4 / 25.4_f64.powi(4), 308.7, 2e-4, "I");
    assert_close(
        section(", grout_spacing = '40 in'").area_mm2 / 25.4_f64.powi(2),
        42.8,
        1e-3,
        "grouted",
    );
}

/// Example V2 of the Eurocode 6 design examples has Φ = 0.66; sheet 1 of Open Calculations Studio 0.605 and 0.79.
#[test]
fn published_sheets_follow_from_their_raw_data() {
    let check = |height, masonry, axial, gamma| {
        let text = format!(
            "wall = {{ height = '{height} m', thickness = '120 mm' }}\nmasonry = {{ {masonry} }}\nload.axial = '{axial} kN/m'\n\
             design = {{ standard = 'EC6', partial_factor = {gamma}, restraint = 'concrete', creep_slenderness = 27 }}"
        );
        wythe::check(&read(&text), &Options::default()).unwrap()
    };
    let v2 = check(
        3.0,
        "unit_strength = 9.5, mortar = 'thin-layer', k = 0.8, modulus = '1000 fk'",
        180,
        2.3,
    );
    assert_close(v2.resistance_kn, 187.0, 0.005, "V2");
    let dutch = "unit_strength = 12, mortar_strength = 15, k = 0.6, unit_exponent = 0.65, mortar_exponent = 0.25, modulus = '700 fk'";
    let dutch = check(2.8, dutch, 200, 1.7);
    assert_close(dutch.phi, 0.605, 1e-3, "Dutch");
    assert_close(dutch.utilisation, 0.79, 5e-3, "Dutch");
}

#[test]
fn combinations_add_factored_actions_and_turn_the_wind() {
    let case = read(Case::template("eurocode").unwrap());
    let under = |name| wythe::response(&case.under(name).unwrap(), &Options::default()).unwrap();
    let (weight, arm) = (18.0 * 0.175 * 2.7, 0.175 / 2.0 - 2.0 / 3.0 * 0.175 / 3.0);
    let most = under("1.35 Above + 1.35 Floor + 1.5 Imposed");
    assert_close(most.reaction_axial_kn, 1.35 * (75.0 + weight) + 12.0, 1e-9, "axial");
    assert_close(most.first_order_moment_knm, (1.35 * 15.0 + 12.0) * arm, 1e-9, "moment");
    let least = under("1 Above + 1 Floor - 1.5 Wind");
    assert_close(
        least.reaction_top_kn + least.reaction_bottom_kn,
        -0.9 * 2.7,
        1e-9,
        "suction",
    );
}

#[test]
fn contradictions_name_both_places() {
    let template = Case::template("eurocode").unwrap();
    for (text, words) in [
        (
            template.replace("[masonry]", "[masonry]\nstrength = 5"),
            ["masonry.unit_strength", "masonry.strength"],
        ),
        (
            format!("{template}[load]\naxial = '5 kN'"),
            ["load.axial", "[[actions]]"],
        ),
        (
            template.replace("\"15 kN/m\"", "\"15 kN/m\"\neccentricity = '9 mm'"),
            ["bearing", "eccentricity"],
        ),
        (
            format!("{template}[[combinations]]\nfactors = {{ Flor = 1 }}"),
            ["Flor", "Floor"],
        ),
    ] {
        let error = Case::from_toml(&text, "wall").unwrap_err().to_string();
        assert!(
            words.iter().all(|word| error.contains(word)) && error.contains("line"),
            "{error}"
        );
    }
}
