//! A parapet as the same member above its support, against closed forms and a direct integration.

use crate::{assert_close, both_iterations, case, solve};
use wythe::{Case, Increase, Law, Masonry, Mode, Options, Present, Support, Units, Wall, WallBuilder};

const HEIGHT: f64 = 5000.0;
const PARAPET: f64 = 4000.0;
const STIFFNESS: f64 = 3000.0 * 1e9 / 12.0;
/// In N/mm.
const WEIGHT: f64 = 2.0;
const PRESSURE: f64 = 0.004;
const AXIAL: f64 = 20e3;

fn elastic() -> Masonry {
    Masonry::new(Law::Linear, 40.0, 3000.0)
}

/// Its load is so light that no section cracks.
fn tall(masonry: Masonry) -> WallBuilder {
    Wall::builder(HEIGHT, 100.0, masonry)
        .parapet(PARAPET)
        .unit_weight(WEIGHT / 1e5)
        .axial(AXIAL)
        .pressure(PRESSURE / 1e3)
}

/// What EI·w″ = −M and M′ = V + N·w′ give, going down from the parapet's top.
struct Shot {
    top_deflection: f64,
    support_slope: f64,
    support_moment: f64,
    base_deflection: f64,
    base_moment: f64,
}

/// Integrates by the midpoint rule, from a slope at the top and with a reaction at the support.
fn shoot(top_slope: f64, reaction: f64) -> Shot {
    const STEP: f64 = 0.5;
    let mut deflection = 0.0;
    let mut slope = top_slope;
    let mut moment = 0.0;
    let mut at_support = [0.0; 3];
    for step in 0..((HEIGHT + PARAPET) / STEP) as usize {
        let depth = (step as f64 + 0.5) * STEP;
        let in_span = f64::from(depth > PARAPET);
        let shear = in_span * reaction - PRESSURE * depth;
        let force = in_span * AXIAL + WEIGHT * depth;
        let middle_slope = slope - 0.5 * STEP * moment / STIFFNESS;
        let middle_moment = moment + 0.5 * STEP * (shear + force * slope);
        deflection += STEP * middle_slope;
        moment += STEP * (shear + force * middle_slope);
        slope -= STEP * middle_moment / STIFFNESS;
        if depth < PARAPET {
            at_support = [deflection, slope, moment];
        }
    }
    let [support_deflection, support_slope, support_moment] = at_support;
    Shot {
        top_deflection: -support_deflection,
        support_slope,
        support_moment,
        base_deflection: deflection - support_deflection,
        base_moment: moment,
    }
}

/// The shot that meets a pinned base. The equations are linear, so three others give it.
fn integrated() -> Shot {
    let [none, turned, held] = [shoot(0.0, 0.0), shoot(1.0, 0.0), shoot(0.0, 1.0)];
    let effect = |shot: &Shot| {
        [
            shot.base_deflection - none.base_deflection,
            shot.base_moment - none.base_moment,
        ]
    };
    let ([a, c], [b, d]) = (effect(&turned), effect(&held));
    let determinant = a * d - b * c;
    shoot(
        (b * none.base_moment - d * none.base_deflection) / determinant,
        (c * none.base_deflection - a * none.base_moment) / determinant,
    )
}

#[test]
fn the_response_counts_the_sway_of_the_parapet() {
    let exact = integrated();
    let first_order = -0.5 * PRESSURE * PARAPET * PARAPET;
    assert!(exact.support_moment < 1.1 * first_order && exact.support_slope < 0.0);
    // A bond makes the wall a chain of 108 courses, whose restrained ends leave an error of about 1/n².
    for (masonry, tolerance) in [(elastic(), 1e-4), (elastic().tensile_strength(1.0), 1e-3)] {
        let wall = Case::new("wall", tall(masonry).build().unwrap());
        let found = wythe::response(&wall, &Options::default()).unwrap();
        let [foot, .., top] = &found.parapet_points[..] else {
            panic!("no parapet")
        };
        assert_close(top.section.height_mm, HEIGHT + PARAPET, 1e-12, "height");
        assert_close(top.section.deflection_mm, exact.top_deflection, tolerance, "deflection");
        assert_close(foot.section.moment_knm * 1e6, exact.support_moment, tolerance, "moment");
        assert_close(foot.first_order_moment_knm * 1e6, first_order, 1e-9, "first order");
        assert_close(foot.section.axial_kn * 1e3, WEIGHT * PARAPET, 1e-8, "force");
        assert_eq!(found.points.last().unwrap().section.height_mm, HEIGHT);
    }
}

/// A clamped column buckles under its own weight q at q·L³ = 7.837·EI (Greenhill 1881).
#[test]
fn a_parapet_on_a_fixed_top_buckles_at_greenhills_height() {
    let critical = (7.837 * STIFFNESS / WEIGHT).cbrt();
    let under = |share: f64| {
        solve(
            tall(elastic())
                .pressure(0.0)
                .top(Support::Fixed)
                .parapet(share * critical),
        )
    };
    assert!(under(0.998).stands);
    assert_eq!(under(1.002).mode, Mode::NoEquilibrium);
}

#[test]
fn the_capacity_is_continuous_as_a_parapet_vanishes() {
    for name in ["overhang-plain", "courses-propped-30", "lateral-fixed-base-own-weight"] {
        let wall = case(&format!("tests/reference/{name}")).wall().to_builder();
        let without = solve(wall.clone()).lateral_factor;
        for parapet in [1e-4, 1e-2, 0.1] {
            assert_close(
                solve(wall.clone().parapet(parapet)).lateral_factor,
                without,
                3e-4,
                (name, parapet),
            );
        }
    }
}

/// On a fixed top nothing turns the parapet's foot, so it fails as the free-standing wall does.
#[test]
fn a_parapet_that_fails_is_shown_to() {
    for masonry in [elastic(), elastic().tensile_strength(0.2).course_height(75.0)] {
        let pushed = |height| {
            let wall = Wall::builder(height, 200.0, masonry.clone()).unit_weight(18e-6);
            wall.pressure(1e-3).increase(Increase::Lateral).bottom(Support::Fixed)
        };
        let alone = solve(pushed(1500.0).top(Support::Free).axial(0.0));
        let wall = pushed(3000.0)
            .top(Support::Fixed)
            .parapet(1500.0)
            .axial(200e3)
            .build()
            .unwrap();
        for options in both_iterations() {
            let cases = [Case::new("wall", wall.clone())];
            let profile = &wythe::profile(&cases, &options).unwrap().cases[0];
            assert_close(profile.capacity.lateral_factor, alone.lateral_factor, 1e-4, "factor");
            assert_close(profile.capacity.critical_height_mm, 3000.0, 1e-9, "place");
            assert_close(
                profile.points.last().unwrap().deflection_mm,
                alone.deflection_mm,
                0.02,
                "profile",
            );

            let path = &wythe::path(&cases, &options).unwrap().cases[0];
            let peak = path
                .points
                .iter()
                .find(|point| point.event == Some(wythe::PathEvent::Peak));
            assert_close(peak.unwrap().deflection_mm, alone.deflection_mm, 0.05, "path");
        }
    }
}

/// With 8 kN of parapet at the middle, a load at 60 mm has its thrust at the face, 50 mm out, once it reaches 40 kN.
#[test]
fn a_parapets_weight_draws_a_load_beyond_the_face_inward() {
    let wall = Wall::builder(500.0, 100.0, Masonry::new(Law::Linear, 1e4, 1e9));
    let found = solve(wall.parapet(PARAPET).unit_weight(WEIGHT / 1e5).eccentricity_top(60.0));
    assert_close(found.axial_kn, 40.0, 0.02, "load");
    assert!(found.axial_kn < 40.0);
}

/// The eccentric load bends the span, which tilts the parapet into the wind.
#[test]
fn a_parapet_that_needs_the_spans_tilt_is_named() {
    let wall = Wall::builder(5000.0, 190.0, Masonry::new(Law::ParabolaRectangle, 12.0, 10_800.0));
    let wall = wall
        .unit_weight(18e-6)
        .parapet(4000.0)
        .eccentricity_top(30.0)
        .axial(850e3);
    let case = Case::new("wall", wall.pressure(2e-4).increase(Increase::Lateral).build().unwrap());
    let summary = wythe::assess(&case, &Options::default()).unwrap().summary(Units::Si);
    assert!(summary.contains("the span tilts it into its load"), "{summary}");
}
