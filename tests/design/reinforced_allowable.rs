//! Reinforced walls by allowable stress design. The two examples follow the Masonry Designers' Guide.

use crate::{PASSES_THEN_FAILS, PSI, assert_close, assert_lacks, assert_sides, check, edited, read, state, step, used};
use wythe::{Options, Present, Status, Units};

const IN_BENDING: &str = "
    wall = { height = '16 ft', thickness = '7.6 in', nominal_thickness = '8 in', length = '4 ft' }
    masonry = { strength = '1750 psi', modulus = '900 fk' }
    bars = [{ size = '#4', spacing = '48 in', yield_strength = '60 ksi', modulus = '29000 ksi' }]
    load = { axial = '0 lb', pressure = '12.84 psf' }
    design = { standard = 'TMS 402 ASD' }";

#[test]
fn a_wall_in_bending() {
    let found = check(IN_BENDING);
    assert_close(step(&found, "f_b = ") * PSI, 333.3, 2e-4);
    assert_close(step(&found, "f_s = ") * PSI, 27_624.0, 1e-4);
    assert_close(found.utilisation, 27_624.0 / 32_000.0, 1e-4);
    assert!(found.passes);
}

#[test]
fn a_wall_under_axial_load_and_bending() {
    let text = "wall = { height = '4 ft', thickness = '7.625 in', length = '32 in' }
        masonry = { strength = '1750 psi', modulus = '900 fk' }
        bars = [{ area = '0.40 in2', yield_strength = '60 ksi', modulus = '29000 ksi' }]
        load = { axial = '4639 lb', eccentricity = '9.84803 in' }
        design = { standard = 'TMS 402 ASD' }";
    let found = check(text);
    assert_close(step(&found, "kd") / 25.4, 1.321, 3e-4);
    assert_close(step(&found, "f_b = ") * PSI, 641.1, 1e-4);
    assert_close(step(&found, "f_s = ") * PSI, 22_271.0, 1e-4);
}

/// Both stresses grow with the pressure: 32,000/27,624 × 12.84 = 14.87 psf, and 787.5/333.3 × 12.84 = 30.34 psf.
#[test]
fn each_stress_has_two_sides() {
    assert_sides(
        IN_BENDING,
        "12.84",
        ["14.86", "14.89"],
        "steel-stress",
        PASSES_THEN_FAILS,
    );
    assert_sides(
        IN_BENDING,
        "12.84",
        ["30.3", "30.4"],
        "masonry-stress",
        PASSES_THEN_FAILS,
    );
}

#[test]
fn the_allowable_stress_of_the_bars_follows_their_grade() {
    for (grade, allowable) in [
        ("75 ksi", 32_000.0),
        ("59 ksi", 20_000.0),
        ("40 ksi", 20_000.0),
        ("30 ksi", 15_000.0),
    ] {
        let found = check(&edited(IN_BENDING, "60 ksi", grade));
        assert_close(used(&found, "steel-stress"), 27_624.0 / allowable, 1e-4);
    }
}

/// r = 2.194 in, so P_a = 0.25 × 1750 × 364.8 × (1 − (87.51/140)²) = 97,240 lb.
#[test]
fn the_axial_load_has_two_sides() {
    let text = edited(IN_BENDING, ", pressure = '12.84 psf'", "");
    assert_sides(&text, "0 lb", ["97200 lb", "97300 lb"], "axial-load", PASSES_THEN_FAILS);
    let centred = check(&edited(&text, "0 lb", "36480 lb"));
    assert_close(used(&centred, "masonry-stress"), 100.0 / 787.5, 1e-9);
    assert_eq!(used(&centred, "steel-stress"), 0.0);
}

#[test]
fn the_bars_alone_take_an_uplift() {
    let text = edited(&edited(IN_BENDING, ", pressure = '12.84 psf'", ""), "0 lb", "-4000 lb");
    assert_close(used(&check(&text), "steel-stress"), 4000.0 / 0.2 / 32_000.0, 1e-6);
}

#[test]
fn the_analysis_says_where_it_rests_on_a_lower_bound() {
    let calm = edited(IN_BENDING, ", pressure = '12.84 psf'", "");
    for (text, axial, is_bound) in [
        (IN_BENDING, "-2000 lb", true),
        (IN_BENDING, "1000 lb", false),
        (&calm, "-2000 lb", false),
    ] {
        let found = check(&edited(text, "0 lb", axial));
        assert_eq!(found.analysis.as_ref().unwrap().lower_bound, is_bound, "{axial}");
        assert_eq!(found.summary(Units::Us).contains("lower bound"), is_bound, "{axial}");
    }
}

/// The solver finds that this wall falls under its service loads, though it keeps every rule of the standard.
#[test]
fn a_wall_that_buckles_gets_no_pass() {
    let text = "wall = { height = '5.5 m', thickness = '142.875 mm' }
        masonry = { strength = '15 MPa', modulus = '700 fk' }
        bars = [{ area = '143 mm2', yield_strength = '420 MPa' }]
        load = { axial = '60 kN', eccentricity = '0.45 t', pressure = '0.2 kPa' }
        design = { standard = 'TMS 402 ASD' }";
    let found = check(text);
    assert!(!wythe::capacity(read(text).wall(), &Options::default()).unwrap().stands);
    for name in ["axial-load", "masonry-stress", "steel-stress", "shear"] {
        assert_eq!(state(&found, name).status, Status::Passes);
    }
    assert_lacks(&found, "second-order", "second order");
    assert!(check(&edited(text, "5.5 m", "1.5 m")).passes);
}
