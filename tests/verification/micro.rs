//! The micro-model against an independent plane-stress solution, closed forms and the beam.

use crate::random::Recipe;
use crate::{LAWS, assert_close, case, solve};
use rayon::prelude::*;
use wythe::{Capacity, Increase, Law, Masonry, MicroProperties, Mode, Model, Options, Support, Wall, WallBuilder};

fn options() -> Options {
    Options::default().model(Model::Micro)
}

fn micro(wall: WallBuilder) -> Capacity {
    wythe::capacity(&wall.build().unwrap(), &options()).unwrap()
}

fn wall(law: Law, height: f64, course: f64) -> WallBuilder {
    Wall::builder(height, 175.0, Masonry::new(law, 10.0, 5000.0).course_height(course))
}

/// First peaks of a total Lagrangian solution with 24 elements across, whose joints neither slide nor unload.
#[test]
fn walls_meet_an_independent_solution() {
    let loads = [
        ("blocks", 336.9),
        ("cap-hardening", 478.2),
        ("cantilever", 301.1),
        ("wind-bond", 2.677),
        ("wind-fixed-base", 3.947),
    ];
    loads.into_par_iter().for_each(|(name, load)| {
        let found = wythe::capacity(case(&format!("tests/reference/micro-{name}")).wall(), &options()).unwrap();
        assert_close(
            if name.starts_with("wind") {
                found.lateral_factor
            } else {
                found.axial_kn
            },
            load,
            0.02,
            name,
        );
    });
}

#[test]
fn a_prism_reaches_its_strength_under_every_law() {
    for law in LAWS {
        let found = micro(wall(law, 400.0, 100.0));
        assert_close(found.axial_kn, 1750.0, 0.005, law);
        assert_eq!(found.mode, Mode::Material);
    }
}

#[test]
fn a_straight_wall_buckles_at_eulers_load() {
    let found = micro(wall(Law::Linear, 7000.0, 500.0));
    let euler = (std::f64::consts::PI / 7000.0).powi(2) * 5000.0 * 175_f64.powi(3) / 12.0;
    assert_close(found.axial_kn, euler, 0.01, &found);
    assert_eq!(found.mode, Mode::Bifurcation);
}

#[test]
fn a_wall_in_double_curvature_buckles_at_eulers_load_at_any_tolerance() {
    let wall = wall(Law::Linear, 7000.0, 500.0)
        .eccentricity_top(1.0)
        .eccentricity_bottom(-1.0);
    let euler = (std::f64::consts::PI / 7000.0).powi(2) * 5000.0 * 175_f64.powi(3) / 12.0;
    for tolerance in [0.05, 0.01, 0.002] {
        let found = wythe::capacity(&wall.clone().build().unwrap(), &options().tolerance(tolerance).unwrap()).unwrap();
        assert!((0.99 * euler..euler).contains(&found.axial_kn), "{euler} {found:?}");
    }
}

/// Its cracks close again, so the load under which it first met the wind leaves next to no trace.
#[test]
fn a_wall_that_nearly_rocks_in_the_wind_keeps_its_capacity() {
    let masonry = Masonry::new(Law::ParabolaRectangle, 6.0, 6000.0).course_height(250.0);
    let cantilever = Wall::builder(1500.0, 215.0, masonry)
        .bottom(Support::Fixed)
        .top(Support::Free)
        .unit_weight(18e-6)
        .eccentricity_top(70.0)
        .pressure(1.2e-3);
    let well_loaded = micro(cantilever.clone().axial(50e3));
    for share in [1.02, 1.1, 1.3] {
        let found = micro(
            cantilever
                .clone()
                .axial(share * 1e3 * well_loaded.least_axial_kn.unwrap()),
        );
        assert_close(found.axial_kn, well_loaded.axial_kn, 0.01, share);
    }
}

/// A centred load closes its cracks, and it crushes as the beam does, which has no memory of them.
#[test]
fn cracks_that_close_under_the_axial_load_do_not_add_to_the_capacity() {
    let masonry = Masonry::new(Law::Linear, 6.0, 6000.0).course_height(200.0);
    let cantilever = Wall::builder(1800.0, 175.0, masonry)
        .bottom(Support::Fixed)
        .top(Support::Free)
        .unit_weight(14e-6)
        .pressure(2e-3);
    let nearly_rocking = micro(cantilever.clone().axial(38.8e3));
    assert_close(
        nearly_rocking.axial_kn,
        solve(cantilever).axial_kn,
        0.01,
        &nearly_rocking,
    );
}

#[test]
fn a_squat_wall_slides_at_its_friction() {
    let wall = wall(Law::Linear, 100.0, 50.0)
        .bottom(Support::Fixed)
        .top(Support::Free)
        .axial(50e3)
        .line_load(1000.0, 100.0);
    let found = micro(
        wall.micro(MicroProperties::default().friction(0.4))
            .increase(Increase::Lateral),
    );
    assert_close(found.lateral_factor, 0.4 * 50.0, 0.005, &found);
    assert_eq!(found.mode, Mode::Sliding);
}

#[test]
fn thin_courses_meet_the_beam() {
    let wall = wall(Law::Parabola, 2100.0, 70.0).eccentricity(175.0 / 6.0);
    assert_close(micro(wall.clone()).axial_kn, solve(wall).axial_kn, 0.02, "thin courses");
}

#[test]
fn the_capacity_falls_smoothly_with_the_eccentricity() {
    let at = |step: u32| micro(wall(Law::Parabola, 2000.0, 400.0).eccentricity(5.0 * f64::from(step))).axial_kn;
    let loads: Vec<f64> = (1..11).into_par_iter().map(at).collect();
    // Each load may be off by the tolerance of 1 %.
    for three in loads.windows(3) {
        assert!(
            three[0] > three[1] && (three[0] + three[2] - 2.0 * three[1]).abs() < 4.0 * 0.01 * three[1],
            "{loads:?}"
        );
    }
}

/// Each load of a sweep lies on the line between its neighbours, as far as the three estimates say.
#[track_caller]
fn assert_smooth(walls: Vec<WallBuilder>) {
    let found: Vec<Capacity> = walls.into_par_iter().map(micro).collect();
    for [below, middle, above] in found.array_windows() {
        let between = 0.5 * (below.lateral_factor + above.lateral_factor);
        let allowed = middle.error_estimate + 0.5 * (below.error_estimate + above.error_estimate);
        assert_close(middle.lateral_factor, between, allowed, middle);
    }
}

fn under_wind(bond: f64, axial: f64, eccentricity: f64) -> WallBuilder {
    let masonry = Masonry::new(Law::Parabola, 8.0, 6000.0).tensile_strength(bond);
    Wall::builder(2500.0, 140.0, masonry.softening(0.012, 250.0))
        .unit_weight(14e-6)
        .axial(axial)
        .eccentricity_top(eccentricity)
        .pressure(1e-3)
        .increase(Increase::Lateral)
}

#[test]
fn the_wind_that_a_bond_carries_is_smooth_in_bond_load_and_eccentricity() {
    let steps = || (0..6).map(f64::from);
    assert_smooth(steps().map(|step| under_wind(0.2 + 0.01 * step, 20e3, 10.0)).collect());
    assert_smooth(steps().map(|step| under_wind(0.2, 20e3 + 1e3 * step, 10.0)).collect());
    assert_smooth(steps().map(|step| under_wind(0.2, 20e3, 10.0 + 3.0 * step)).collect());
}

#[test]
fn the_estimate_covers_the_difference_from_a_finer_solution() {
    let is_covered = |seed: &u64| {
        let recipe = Recipe::storey_high(*seed);
        let found = wythe::capacity(&recipe.build(), &options()).unwrap();
        let finer = wythe::capacity(&recipe.build(), &options().tolerance(1e-3).unwrap()).unwrap();
        (recipe.load(&found) - recipe.load(&finer)).abs() <= found.error_estimate * recipe.load(&finer)
    };
    assert!((0..10).into_par_iter().filter(is_covered).count() >= 9);
}

/// The end joint bears on a block that is twice as deep as the load lies from the face, and flows there.
#[test]
fn a_load_near_a_face_is_carried_by_a_block_of_stress() {
    for distance in [5.0, 1.0] {
        let found = micro(wall(Law::ParabolaRectangle, 100.0, 100.0).eccentricity(87.5 - distance));
        let block = 10.0 * 2.0 * distance;
        assert!(
            found.axial_kn <= 1.01 * block && found.axial_kn > 0.9 * block,
            "{found:?}"
        );
    }
}

/// The top joint has no bond, so its friction alone holds half the wind: N = w·h/(2·tanφ).
#[test]
fn a_wall_under_wind_needs_the_axial_load_that_keeps_its_top_from_sliding() {
    let wall = wall(Law::Linear, 500.0, 125.0).pressure(0.01).axial(50e3);
    let found = micro(wall.micro(MicroProperties::default().friction(0.4)));
    assert_close(found.least_axial_kn.unwrap(), 0.01 * 500.0 / (2.0 * 0.4), 0.01, &found);
}

/// No joint cracks before the elastic stress at mid-height reaches the bond, and a brittle one follows soon after.
#[test]
fn a_brittle_bond_gives_way_just_after_it_cracks() {
    let found = wythe::capacity(case("tests/reference/micro-brittle-blocks").wall(), &options()).unwrap();
    let axial = 15e3 + 8e-6 * 1e5 * 1750.0;
    let euler = (std::f64::consts::PI / 3500.0).powi(2) * 4000.0 * 1e9 / 12.0;
    let cracking_moment = (0.18 + axial / 1e5) * 1e7 / 6.0 * (1.0 - axial / euler) - 15e3 * 5.8 / 2.0;
    let cracking = cracking_moment / (0.95 * 3500.0 * 3500.0 / 8.0);
    let first_peak = found.first_peak_lateral_factor.unwrap_or(found.lateral_factor);
    assert!((1.0..1.3).contains(&(first_peak / cracking)), "{cracking} {found:?}");
}

/// Its fixed base slides first, and its top then takes more of the load.
#[test]
fn a_wall_that_slides_and_carries_more_has_its_capacity_at_the_peak_of_its_path() {
    let wall = Recipe::random(5).in_courses(5);
    let found = wythe::capacity(&wall, &options()).unwrap();
    let paths = wythe::path(&[wythe::Case::new("wall", wall)], &options()).unwrap();
    let loads = paths.cases[0].points.iter().map(|point| point.lateral_factor);
    assert_close(found.lateral_factor, loads.fold(0.0, f64::max), 0.01, &found);
    assert_eq!(found.mode, Mode::Sliding);
}

#[test]
fn random_walls_solve() {
    (0..40).into_par_iter().for_each(|seed| {
        let found = wythe::capacity(&Recipe::random(seed).in_courses(seed), &options()).unwrap();
        assert!(found.phi <= 1.005 && found.error_estimate <= 0.01, "{seed}: {found:?}");
    });
}

#[test]
fn what_the_model_does_not_take_is_refused_by_name() {
    let plain = Wall::builder(3000.0, 175.0, Masonry::new(Law::Linear, 10.0, 5000.0));
    for (wall, key) in [
        (wall(Law::Linear, 3000.0, 250.0).bar(100.0, 0.0, 500.0, 2e5), "bars"),
        (plain, "masonry.course_height"),
    ] {
        let error = wythe::Error::from(wythe::capacity(&wall.build().unwrap(), &options()).unwrap_err());
        assert!(
            matches!(&error, wythe::Error::Input(error) if error.place() == key),
            "{error}"
        );
    }
}
