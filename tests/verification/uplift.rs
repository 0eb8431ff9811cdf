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

/// It cracks at f_t = T/A + M/W, and its capacity takes M without the straightening.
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
            0.1 * found.lateral_factor * HEIGHT * HEIGHT / 8.0,
            0.4 * 1e7 / 6.0,
            1e-4,
            "capacity",
        );
        assert!(found.lower_bound);
    }
}

/// 3 m high and 290 mm thick, and 15.66 kN in weight.
fn bonded_cantilever() -> WallBuilder {
    let masonry = Masonry::new(Law::Parabola, 12.0, 10_800.0).tensile_strength(0.2);
    let wall = Wall::builder(3000.0, 290.0, masonry).unit_weight(18e-6);
    wall.top(Support::Free).bottom(Support::Fixed)
}

/// The moment at which its base cracks.
fn cracking_moment(tension: f64) -> f64 {
    (0.2 + (15_660.0 - tension) / 290e3) * 1000.0 * 290.0 * 290.0 / 6.0
}

/// Once its base has cracked it falls over, until the lever of the uplift would catch it half a metre on.
#[test]
fn a_toppled_cantilever_is_not_held_up_by_its_uplift() {
    for tension in [10e3, 13.5e3, 14.5e3, 15.6e3, 20e3] {
        let found = solve(pulled(bonded_cantilever().eccentricity_top(30.0), tension, 0.7));
        let moment = 0.7 * found.lateral_factor * 4.5e6 + 30.0 * tension;
        assert_close(moment, cracking_moment(tension), 3e-3, tension);
    }
}

/// It sways on a soft spring. With the uplift 130 mm off centre, only the straightening keeps its base from cracking.
#[test]
fn without_lateral_load_the_straightening_does_not_count_either() {
    let masonry = Masonry::new(Law::Parabola, 12.0, 10_800.0).tensile_strength(0.2);
    let wall = Wall::builder(7000.0, 140.0, masonry)
        .unit_weight(18e-6)
        .top(Support::Free);
    let wall = wall.bottom(Support::Spring(74.7e6)).axial(-3528.0);
    assert!(solve(wall.clone().eccentricity_top(100.0)).stands);
    let found = solve(wall.eccentricity_top(130.0));
    assert!(found.lower_bound && !found.stands);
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

/// Left to itself, each of these walls would carry more: by under 1 % if low, and as a cable if high.
#[test]
fn bars_are_not_counted_on_to_straighten_a_wall_and_the_result_says_so() {
    for (height, tension) in [(300.0, 5e3), (3000.0, 20e3), (3000.0, 40e3), (HEIGHT, 60e3)] {
        for options in both_iterations() {
            let wall = pulled(two_layers(50.0).height(height), tension, 1.0).build().unwrap();
            let found = wythe::capacity(&wall, &options).unwrap();
            let moment = found.lateral_factor * height * height / 8.0;
            assert_close(moment, plastic_moment(tension), 2e-4, tension);
            assert!(found.lower_bound && found.mode == Mode::Material);

            let assessed = wythe::assess(&Case::new("wall", wall), &options).unwrap();
            let summary = assessed.summary(Units::Si);
            assert!(summary.contains("lower bound"), "{summary}");
        }
    }
}

/// The trace of stiffness that a slack section is given must stay small beside what the bars have left.
#[test]
fn the_strength_is_right_close_to_the_tensile_resistance() {
    for wall in [one_layer(), two_layers(50.0)] {
        for tension in [90e3, 99e3, 99.9e3] {
            let found = solve(pulled(wall.clone(), tension, 0.01));
            let moment = 0.01 * found.lateral_factor * HEIGHT * HEIGHT / 8.0;
            assert_close(moment, plastic_moment(tension), 2e-4, tension);
        }
    }
}

/// A cantilever's base takes q·h²/2.
#[test]
fn a_pulled_cantilever_has_the_strength_of_its_base() {
    let wall = two_layers(50.0).top(Support::Free).bottom(Support::Fixed);
    let found = solve(pulled(wall, 40e3, 0.1));
    let moment = 0.1 * found.lateral_factor * HEIGHT * HEIGHT / 2.0;
    assert_close(moment, plastic_moment(40e3), 2e-4, "base");
}

/// The pull on a bow toward the front adds T·bow to the moment. On one toward the back it would take that off.
#[test]
fn a_bow_counts_where_it_harms_and_not_where_it_helps() {
    for (bow, added) in [(20.0, 0.0), (-20.0, 40e3 * 20.0)] {
        let found = solve(pulled(two_layers(50.0).bow(bow), 40e3, 1.0));
        let moment = found.lateral_factor * HEIGHT * HEIGHT / 8.0 + added;
        assert_close(moment, plastic_moment(40e3), 2e-4, bow);
    }
}

/// The weight of a cosine bow lies 1 − 2/π of the way out, and the uplift pulls at its tip.
#[test]
fn a_bowed_cantilever_is_not_held_up_either() {
    let tension = 15e3;
    let found = solve(pulled(bonded_cantilever().bow(30.0), tension, 0.1));
    let of_bow = 30.0 * (tension - 15_660.0 * (1.0 - std::f64::consts::FRAC_2_PI));
    let moment = 0.1 * found.lateral_factor * 4.5e6 + of_bow;
    assert_close(moment, cracking_moment(tension), 3e-3, "base");
}

/// Once its bond has cracked, it leans under its parapet until a face closes.
#[test]
fn a_straight_tie_under_a_parapet_holds_what_its_bars_do() {
    let masonry = Masonry::new(Law::ParabolaRectangle, 20.0, 18_000.0).tensile_strength(0.2);
    let wall = Wall::builder(2303.0, 90.0, masonry).unit_weight(18e-6).parapet(249.0);
    for base in [Support::Fixed, Support::Pinned] {
        let found = solve(wall.clone().bottom(base).bar(800.0, 0.0, 420.0, STEEL).axial(-60e3));
        let pulled = 60e3 - 18e-6 * 249.0 * 90e3;
        assert_close(found.utilisation.unwrap(), pulled / (800.0 * 420.0), 1e-9, base);
    }
}

/// By Greenhill, this cantilever buckles under its own weight from a height of 23.8 m.
#[test]
fn a_wall_that_stands_only_by_its_uplift_has_a_bound_of_nothing() {
    let wall = two_layers(80.0).height(25e3).unit_weight(20e-6);
    let wall = wall.top(Support::Free).bottom(Support::Fixed);
    let found = solve(pulled(wall.clone(), 80e3, 0.01));
    assert!(found.lateral_factor == 0.0 && found.lower_bound && !found.stands);
    assert!(!solve(pulled(wall, 101e3, 0.01)).lower_bound);
}

/// A wall whose bond is about as strong as its bar, which lies 10 mm from the line of the uplift.
fn lightly_reinforced(bond: f64, tension: f64) -> WallBuilder {
    let masonry = Masonry::new(Law::Parabola, 12.0, 10_800.0).tensile_strength(bond);
    let wall = Wall::builder(7656.0, 190.0, masonry)
        .unit_weight(18e-6)
        .parapet(873.0)
        .bow(10.0)
        .bottom(Support::Fixed)
        .bar(120.0, 40.0, 420.0, STEEL)
        .eccentricity_top(50.0);
    pulled(wall, tension, 1.0)
}

/// Each joint that opens changes it a little. The bond only adds, up to an uplift of 0.9 of what the bar holds.
#[test]
fn with_bars_and_bond_the_capacity_falls_steadily_as_the_uplift_grows() {
    let mut least = f64::INFINITY;
    for step in 0..=15 {
        let tension = 3e3 * f64::from(step);
        let factor = solve(lightly_reinforced(0.4, tension)).lateral_factor;
        let unbonded = solve(lightly_reinforced(0.0, tension)).lateral_factor;
        assert!(factor > unbonded, "{tension}: {factor} against {unbonded}");
        assert!(factor < 1.02 * least, "{tension}: {factor} after {least}");
        least = least.min(factor);
    }
}

#[test]
fn the_response_lies_on_the_path() {
    let options = Options::default();
    let wall = lightly_reinforced(0.4, 34e3);
    let paths = wythe::path(&[Case::new("wall", wall.clone().build().unwrap())], &options).unwrap();
    let points = &paths.cases[0].points;
    for factor in [0.1, 0.25] {
        let beyond = points.iter().position(|point| point.lateral_factor > factor).unwrap();
        let (before, after) = (&points[beyond - 1], &points[beyond]);
        let share = (factor - before.lateral_factor) / (after.lateral_factor - before.lateral_factor);
        let on_path = before.deflection_mm + share * (after.deflection_mm - before.deflection_mm);
        let found = respond(wall.clone().pressure(factor * 1e-3), &options);
        assert_close(found.deflection_mm, on_path.abs(), 0.02, factor);
    }
}

/// Without the uplift, its weight bends it further. Even unstraightened, it carries more with it.
#[test]
fn uplift_never_raises_the_capacity() {
    let wall = Wall::builder(9000.0, 190.0, Masonry::new(Law::ParabolaRectangle, 12.0, 10_800.0));
    let wall = wall.unit_weight(18e-6).bar(400.0, 0.0, 420.0, STEEL);
    let without = solve(pulled(wall.clone(), 0.0, 3.0));
    for tension in [5e3, 20e3, 40e3] {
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

#[test]
fn an_envelope_marks_its_lower_bounds() {
    let wall = pulled(two_layers(50.0), 40e3, 1.0).build().unwrap();
    let envelope = wythe::interaction(&Case::new("wall", wall), &Options::default(), &()).unwrap();
    for point in &envelope.points {
        assert_eq!(point.lower_bound, point.axial_kn < 0.0, "{point:?}");
        if point.lower_bound {
            assert_close(
                point.moment_knm * 1e6,
                plastic_moment(-1e3 * point.axial_kn),
                2e-4,
                point,
            );
        }
    }
    assert!(envelope.summary(Units::Si).contains("lower bound"));
}

/// Its joints open in mirrored pairs. With hinges at both ends and the middle it carries 8·(M₊ + M₋)/h², where the two
/// lever arms add up to the thickness, less twice 0.52·C/(f·b) for the force C that the uplift leaves to the masonry.
#[test]
fn a_symmetric_wall_goes_on_where_two_joints_open_together() {
    let masonry = Masonry::new(Law::ParabolaRectangle, 6.0, 5400.0).tensile_strength(0.2);
    let wall = Wall::builder(6253.0, 190.0, masonry).bar(120.0, -47.5, 420.0, STEEL);
    let wall = wall.top(Support::Fixed).bottom(Support::Fixed).bow(10.0);
    for tension in [25.1e3, 25.19e3, 25.2e3, 34.44e3, 35.28e3] {
        let rest = 50.4e3 - tension;
        let plastic = 8.0 * rest * (190.0 - 1.04 * rest / 6000.0) / (6253.0 * 6253.0);
        for options in both_iterations() {
            let found = wythe::capacity(&pulled(wall.clone(), tension, 1.0).build().unwrap(), &options).unwrap();
            assert_close(found.lateral_factor, plastic, 0.05, tension);
        }
    }
}

/// Under 75 kN other joints open first than under 66 kN, and it would carry a third more.
#[test]
fn a_wall_that_fails_under_a_part_of_its_uplift_does_not_pass() {
    let masonry = Masonry::new(Law::Parabola, 20.0, 18_000.0).tensile_strength(0.5);
    let wall = Wall::builder(7958.0, 290.0, masonry).bar(250.0, 58.0, 420.0, STEEL);
    let wall = wall.bottom(Support::Fixed).eccentricity_top(30.0);
    let under_part = solve(pulled(wall.clone(), 0.875 * 75e3, 1.0));
    let under_all = solve(pulled(wall, 75e3, 1.0));
    assert!(!under_part.stands && !under_all.stands && under_all.lower_bound);
    assert_close(under_all.lateral_factor, under_part.lateral_factor, 1e-6, "factor");
}

/// Its capacity dips by 5 % between no uplift and the whole.
#[test]
fn nor_does_such_a_wall_without_bars() {
    let masonry = Masonry::new(Law::ParabolaRectangle, 6.0, 4800.0).tensile_strength(0.4);
    let wall = Wall::builder(2490.0, 140.0, masonry).unit_weight(18e-6);
    let wall = wall.bottom(Support::Fixed).eccentricity_top(60.0);
    assert!(solve(pulled(wall.clone(), 0.0, 1.95)).stands);
    assert!(!solve(pulled(wall.clone(), 4e3, 1.95)).stands);
    let under_all = solve(pulled(wall, 15e3, 1.95));
    assert!(!under_all.stands && under_all.lower_bound);
}

/// Its weight alone topples it. A trace of pressure must not change the verdict.
#[test]
fn without_lateral_load_the_uplift_may_be_absent_too() {
    let masonry = Masonry::new(Law::ParabolaRectangle, 15.0, 12_000.0).tensile_strength(0.1);
    let wall = Wall::builder(7100.0, 140.0, masonry).unit_weight(18e-6);
    let wall = wall.bow(60.0).eccentricity_top(-40.0);
    assert!(!solve(wall.clone().axial(0.0)).stands);
    for pressure in [0.0, 1e-8] {
        let found = solve(wall.clone().axial(-4023.0).pressure(pressure));
        assert!(!found.stands && found.lower_bound, "{pressure}");
    }
}

/// With a softening bond that is about as strong as the bars.
fn bonded(height: f64, thickness: f64, bond: f64, course: f64) -> WallBuilder {
    let masonry = Masonry::new(Law::ParabolaRectangle, 10.0, 1e4)
        .tensile_strength(bond)
        .softening(0.02, course);
    Wall::builder(height, thickness, masonry)
}

fn with_two_layers(wall: WallBuilder, area: f64, offset: f64) -> WallBuilder {
    wall.bar(area, offset, 500.0, STEEL).bar(area, -offset, 500.0, STEEL)
}

/// The capacity under `tension` is within 2 % of that under a `neighbouring` one.
fn assert_is_like_its_neighbour(wall: &WallBuilder, tension: f64, neighbouring: f64) {
    let factor = |tension| solve(pulled(wall.clone(), tension, 1.0)).lateral_factor;
    assert_close(factor(tension), factor(neighbouring), 0.02, tension);
}

/// Long steps down the energy would open and close the same joints for ever.
#[test]
fn a_snap_that_circles_comes_to_rest() {
    let pinned = with_two_layers(bonded(3840.0, 240.0, 0.6, 75.0), 158.5, 60.0);
    assert_is_like_its_neighbour(&pinned, 98e3, 97.5e3);

    let propped = with_two_layers(bonded(3840.0, 240.0, 0.6, 75.0), 115.0, 60.0)
        .unit_weight(20e-6)
        .eccentricity_top(-20.0)
        .bottom(Support::Fixed);
    assert_is_like_its_neighbour(&propped, 6.9e3, 7e3);

    let clamped = bonded(6000.0, 240.0, 0.2, 75.0)
        .bar(77.0, 0.0, 500.0, STEEL)
        .eccentricity_top(20.0)
        .parapet(600.0)
        .top(Support::Fixed)
        .bottom(Support::Fixed);
    assert_is_like_its_neighbour(&clamped, 10.01e3, 10e3);
}

/// The joint under it yields, and grows too soft to hold its sway.
#[test]
fn a_parapet_that_topples_on_a_pulled_joint_ends_the_path() {
    let wall = with_two_layers(bonded(1680.0, 140.0, 0.6, 200.0), 67.0, 35.0)
        .unit_weight(20e-6)
        .eccentricity_top(20.0)
        .parapet(600.0)
        .bottom(Support::Fixed);
    let factor = |tension| solve(pulled(wall.clone(), tension, 1.0)).lateral_factor;
    let [less, own, more] = [28e3, 31e3, 34e3].map(factor);
    assert_close(own, 0.5 * (less + more), 0.01, "between its neighbours");
}

/// Its top cracks at T = f_t/(1/A + e/W).
#[test]
fn an_eccentric_uplift_is_set_against_what_the_bond_holds_there() {
    let masonry = Masonry::new(Law::Linear, 10.0, 1e4).tensile_strength(0.3);
    let wall = Wall::builder(3000.0, 200.0, masonry).eccentricity_top(80.0);
    let greatest = 0.3 / (1.0 / 2e5 + 80.0 * 6.0 / 4e7);
    for tension in [5e3, 17.5e3, 18e3, 100e3] {
        let found = solve(wall.clone().axial(-tension));
        assert_close(found.utilisation.unwrap(), tension / greatest, 2e-4, tension);
        assert_eq!(found.stands, tension < greatest);
    }
}

/// The yielded bar and the masonry hold the moment T·e.
#[test]
fn and_against_what_the_bars_hold_there() {
    let found = solve(one_layer().eccentricity_top(50.0).axial(-60e3));
    let greatest = 60e3 / found.utilisation.unwrap();
    assert_close(greatest * 50.0, plastic_moment(greatest), 1e-3, "moment");
}

#[test]
fn a_utilisation_in_tension_is_no_bound() {
    let found = solve(one_layer().axial(-60e3).pressure(1e-5));
    assert_close(found.utilisation.unwrap(), 0.6, 1e-9, "share of the yield force");
    assert!(!found.lower_bound);
}

/// Its supports take the moment, so it holds nearly the yield force of its bars. There its shape is indeterminate.
#[test]
fn a_restrained_wall_is_set_against_the_yield_force_of_its_bars() {
    let wall = Wall::builder(2682.165, 387.762, Masonry::new(Law::Parabola, 5.01, 4442.134))
        .top(Support::Fixed)
        .unit_weight(1.037e-5)
        .eccentricity(38.391)
        .bar(699.182, 40.472, 500.0, STEEL);
    let found = solve(wall.axial(-100e3));
    let share_of_yield = 100e3 / (699.182 * 500.0);
    assert_close(found.utilisation.unwrap(), share_of_yield, 0.01, "utilisation");
    assert!(found.stands && found.utilisation.unwrap() >= share_of_yield);
}

/// These restrained walls hold far more than their uplift. Only on the way to the greatest may the path be lost.
#[test]
fn a_path_lost_under_a_greater_uplift_leaves_the_verdict() {
    for seed in [20_401, 20_778, 66_609] {
        let recipe = Recipe::with_parapet_or_uplift(seed);
        let found = wythe::capacity(&recipe.build(), &Options::default()).unwrap();
        assert!(found.stands, "seed {seed}");
    }
}
