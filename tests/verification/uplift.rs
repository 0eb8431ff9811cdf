//! Walls under net tension, against the tie-beam, the cable and the plastic section.

use crate::random::Recipe;
use crate::{assert_close, both_iterations, solve};
use wythe::{Case, Increase, Law, Masonry, Mode, Options, Present, Response, Support, Units, Wall, WallBuilder};

const HEIGHT: f64 = 6000.0;
const STEEL: f64 = 2e5;

fn plain() -> WallBuilder {
    Wall::builder(HEIGHT, 200.0, Masonry::new(Law::Parabola, 10.0, 1e4))
}

/// Two layers that yield at 100 kN together.
fn two_layers(offset: f64) -> WallBuilder {
    plain()
        .bar(100.0, offset, 500.0, STEEL)
        .bar(100.0, -offset, 500.0, STEEL)
}

fn one_layer() -> WallBuilder {
    plain().bar(200.0, 0.0, 500.0, STEEL)
}

/// Under a `tension` in N and a `load` in N/mm.
fn pulled(wall: WallBuilder, tension: f64, load: f64) -> WallBuilder {
    wall.axial(-tension).pressure(load / 1e3).increase(Increase::Lateral)
}

fn respond(wall: WallBuilder, options: &Options) -> Response {
    wythe::response(&Case::new("wall", wall.build().unwrap()), options).unwrap()
}

/// A pinned tie-beam under a unit uniform load (Timoshenko, Strength of Materials II, ch. 1).
struct TieBeam {
    moment: f64,
    deflection: f64,
}

impl TieBeam {
    fn new(stiffness: f64, tension: f64) -> Self {
        let k = (tension / stiffness).sqrt();
        let moment = (1.0 - 1.0 / (0.5 * k * HEIGHT).cosh()) / (k * k);
        Self {
            moment,
            deflection: (HEIGHT * HEIGHT / 8.0 - moment) / tension,
        }
    }
}

/// No masonry is compressed, so the bars alone bend. With the layers 10 mm apart, cosh grows by a factor of 10²³.
#[test]
fn bars_match_the_tie_beam() {
    for offset in [80.0, 20.0, 5.0] {
        let exact = TieBeam::new(STEEL * 200.0 * offset * offset, 80e3);
        for options in both_iterations() {
            let found = respond(pulled(two_layers(offset), 80e3, 0.2), &options);
            assert_close(found.deflection_mm, 0.2 * exact.deflection, 1e-4, offset);
            assert_close(found.moment_knm * 1e6, 0.2 * exact.moment, 1e-4, offset);
            assert_close(found.reaction_top_kn, 0.6, 1e-6, offset);
        }
    }
}

/// At a clamped end, M = q/k²·(u/tanh u − 1) with u = k·h/2.
#[test]
fn bars_match_the_clamped_tie_beam() {
    let k = (50e3 / (STEEL * 200.0 * 40.0 * 40.0)).sqrt();
    let u = 0.5 * k * HEIGHT;
    let wall = two_layers(40.0).top(Support::Fixed).bottom(Support::Fixed);
    let found = respond(pulled(wall, 50e3, 0.1), &Options::default());
    assert_close(
        found.moment_knm * 1e6,
        0.1 / (k * k) * (u / u.tanh() - 1.0),
        1e-4,
        "moment",
    );
}

/// It fails as it cracks, at f_t = T/A + M/W.
#[test]
fn bond_matches_the_tie_beam() {
    let wall = Wall::builder(
        HEIGHT,
        100.0,
        Masonry::new(Law::Linear, 10.0, 2000.0).tensile_strength(1.0),
    );
    let exact = TieBeam::new(2000.0 * 1e9 / 12.0, 60e3);
    for options in both_iterations() {
        let wall = pulled(wall.clone(), 60e3, 0.1);
        assert_close(
            respond(wall.clone(), &options).deflection_mm,
            0.1 * exact.deflection,
            1e-4,
            "deflection",
        );
        let found = wythe::capacity(&wall.build().unwrap(), &options).unwrap();
        assert_close(
            0.1 * found.lateral_factor * exact.moment,
            0.4 * 1e7 / 6.0,
            1e-4,
            "capacity",
        );
        assert!(!found.lower_bound);
    }
}

/// Until its face closes, it sags by q·h²/(8·T).
#[test]
fn one_layer_of_bars_hangs_as_a_cable() {
    let found = respond(pulled(one_layer(), 50e3, 0.3), &Options::default());
    assert_close(found.deflection_mm, 0.3 * HEIGHT * HEIGHT / (8.0 * 50e3), 1e-4, "sag");
    assert_close(found.bar_stress_mpa.unwrap(), -250.0, 1e-6, "stress");
}

#[test]
fn bars_hold_uplift_up_to_their_yield() {
    let wall = two_layers(50.0);
    assert_close(solve(wall.clone().axial(-40e3)).utilisation.unwrap(), 0.4, 1e-9, "held");
    let found = respond(wall.clone().axial(-40e3), &Options::default());
    assert_close(found.bar_stress_mpa.unwrap(), -200.0, 1e-6, "stress");
    assert!(!solve(wall.clone().axial(-101e3)).stands);
    assert_eq!(solve(pulled(wall, 101e3, 1.0)).mode, Mode::NoEquilibrium);
}

/// Both layers yield against the masonry, whose parabola carries the rest at 9/16 of that force over f·b from the face.
fn plastic_moment(tension: f64) -> f64 {
    let rest = 100e3 - tension;
    rest * (100.0 - 0.5625e-4 * rest)
}

#[test]
fn a_wall_too_low_to_straighten_has_the_strength_of_its_section() {
    for tension in [5e3, 20e3, 40e3] {
        let found = solve(pulled(two_layers(50.0).height(10.0), tension, 1.0));
        assert_close(
            found.lateral_factor * 100.0 / 8.0,
            plastic_moment(tension),
            2e-4,
            tension,
        );
        assert!(!found.lower_bound);
    }
}

#[test]
fn yielded_bars_gain_a_tenth_by_straightening_and_the_result_says_so() {
    for options in both_iterations() {
        let wall = pulled(two_layers(50.0).height(3000.0), 40e3, 1.0).build().unwrap();
        let found = wythe::capacity(&wall, &options).unwrap();
        assert_close(
            found.lateral_factor * 9e6 / 8.0,
            1.1 * plastic_moment(40e3),
            2e-4,
            "factor",
        );
        assert!(found.lower_bound && found.mode == Mode::Material);
        let summary = wythe::assess(&Case::new("wall", wall), &options)
            .unwrap()
            .summary(Units::Si);
        assert!(summary.contains("lower bound"), "{summary}");
    }
}

/// Here the elastic tie-beam alone carries more than that.
#[test]
fn elastic_bars_count_all_the_straightening() {
    let exact = TieBeam::new(STEEL * 200.0 * 50.0 * 50.0, 90e3);
    let found = solve(pulled(two_layers(50.0), 90e3, 1.0));
    assert_close(found.lateral_factor * exact.moment, 10e3 * 50.0, 1e-4, "first yield");
    assert!(found.lower_bound);
}

/// As a cable it would carry three times as much.
#[test]
fn uplift_never_raises_the_capacity() {
    let wall = Wall::builder(9000.0, 190.0, Masonry::new(Law::ParabolaRectangle, 12.0, 10_800.0));
    let wall = wall.unit_weight(18e-6).bar(400.0, 0.0, 420.0, STEEL);
    let without = solve(pulled(wall.clone(), 0.0, 3.0));
    for tension in [5e3, 40e3, 150e3] {
        let found = solve(pulled(wall.clone(), tension, 3.0));
        assert_close(found.lateral_factor, without.lateral_factor, 1e-6, tension);
        assert!(found.lower_bound && !found.stands);
    }
}

/// Straight, such a wall is unstable: under its parapet, or where its weight outweighs the uplift. Its section holds
/// 168 kN less the tension, at a lever arm of over 85 mm, and the span's moment is below q·h²/8.
#[test]
fn a_slack_wall_leans_and_goes_on() {
    let wall = Wall::builder(5000.0, 190.0, Masonry::new(Law::ParabolaRectangle, 12.0, 10_800.0));
    for parapet in [0.0, 500.0, 1200.0] {
        let wall = wall
            .clone()
            .unit_weight(18e-6)
            .bar(400.0, 0.0, 420.0, STEEL)
            .parapet(parapet);
        for tension in [2.5e3, 5e3, 10e3, 30e3, 100e3] {
            let least = (168e3 - tension) * 85.0 * 8.0 / 25e6;
            let wall = pulled(wall.clone(), tension, 1.0);
            assert!(solve(wall.clone()).lateral_factor > least, "{parapet} {tension}");
            assert!(respond(wall, &Options::default()).stands, "{parapet} {tension}");
        }
    }
}

/// Over equal steps of the axial load, no step of the answer departs much from its neighbours.
#[test]
fn the_response_is_smooth_through_zero_axial_load_and_the_capacity_continuous() {
    let bonded = Masonry::new(Law::Parabola, 10.0, 1e4)
        .tensile_strength(0.1)
        .course_height(200.0);
    let walls = [
        one_layer(),
        one_layer().unit_weight(10e-6),
        one_layer().bottom(Support::Fixed),
        one_layer().unit_weight(10e-6).parapet(600.0),
        two_layers(50.0).eccentricity_top(40.0),
        one_layer().masonry(bonded),
    ];
    for (place, wall) in walls.into_iter().enumerate() {
        let under = |step: i32| pulled(wall.clone(), 20.0 * f64::from(step), 1.2);
        let deflection = |step| respond(under(step), &Options::default()).deflection_mm;
        let deflections: Vec<f64> = (-3..=3).map(deflection).collect();
        for three in deflections.windows(3) {
            assert_close(three[1], 0.5 * (three[0] + three[2]), 2e-4, (place, &deflections));
        }
        // 20 N is 0.02 % of what the bars hold.
        for step in [-1, 1] {
            assert_close(
                solve(under(step)).lateral_factor,
                solve(under(0)).lateral_factor,
                2e-3,
                place,
            );
        }
    }
}

#[test]
fn the_path_under_uplift_rises_to_the_capacity() {
    let wall = pulled(one_layer().bottom(Support::Fixed), 30e3, 1.0).build().unwrap();
    let path = &wythe::path(&[Case::new("wall", wall)], &Options::default())
        .unwrap()
        .cases[0];
    assert!(path.points.len() > 30 && path.points.iter().all(|point| point.branch == 0));
    assert!(path.points.is_sorted_by_key(|point| point.deflection_mm));
    assert_close(path.points[0].axial_kn, -30.0, 1e-12, "uplift");
    assert_close(
        path.points.last().unwrap().lateral_factor,
        path.capacity.lateral_factor,
        1e-4,
        "end",
    );
}

#[test]
fn random_walls_with_parapets_and_uplift_agree_with_a_finer_tolerance() {
    let finer = Options::default().tolerance(1e-5).unwrap();
    for seed in 0..120 {
        let recipe = Recipe::with_parapet_or_uplift(seed);
        let [usual, fine] =
            [Options::default(), finer].map(|options| wythe::capacity(&recipe.build(), &options).unwrap());
        assert_close(recipe.load(&usual), recipe.load(&fine), 1.1e-4, seed);
    }
}
