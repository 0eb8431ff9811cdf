//! Random walls on which the solver once went wrong, by their seeds.

use crate::assert_close;
use crate::random::{Input, Recipe};
use wythe::{Capacity, Case, Increase, Mode, Options};

fn solve(recipe: &Recipe) -> Capacity {
    wythe::capacity(&recipe.build(), &Options::default()).unwrap()
}

/// The top's thrust lies near the face, and a hinge travels toward it as the load is taken off. The state under a
/// load is solved on other meshes, by another history, so it checks the least load.
#[test]
fn a_travelling_hinge_is_followed_to_the_least_axial_load() {
    for seed in [251_645, 296_089] {
        let recipe = Recipe::random(seed);
        let least = 1e3 * solve(&recipe).least_axial_kn.unwrap();
        let weight = recipe.unit_weight * 1000.0 * recipe.thickness * recipe.height;
        assert!(0.0 < least && least < 0.01 * weight, "{seed}: {least}");
        let under = |axial| {
            solve(&Recipe {
                axial: Some(axial),
                increase: Increase::Lateral,
                ..recipe.clone()
            })
            .stands
        };
        assert!(under(1.2 * least) && !under(0.8 * least), "{seed}");
    }
}

/// Its masonry has yielded, so only its two bars bend. With both ends fixed it buckles when the force at
/// mid-height is 4·π²·E_s·I_s/h².
#[test]
fn rounding_error_does_not_carry_a_straight_wall_past_its_bifurcation() {
    for step in 0..200 {
        let recipe = Recipe::random(484_649).scaled(Input::Height, 1.0 + 1e-6 * f64::from(step));
        let [(one, at_one), (other, at_other)] = recipe.bars[..] else {
            panic!("two bars")
        };
        let inertia = one * other / (one + other) * (at_one - at_other).powi(2);
        let euler = 4.0 * std::f64::consts::PI.powi(2) * 200e3 * inertia / recipe.height.powi(2);
        let found = solve(&recipe);
        assert_eq!(found.mode, Mode::Bifurcation);
        let weight = recipe.unit_weight * 1000.0 * recipe.thickness * recipe.height;
        assert_close(1e3 * found.axial_kn + 0.5 * weight, euler, 1e-4, step);
    }
}

/// A hinge's strain rises and falls as joints open. The path, drawn in far shorter steps, must not crush on the way.
#[test]
fn no_step_hides_a_crushing() {
    let walls = [(1949, 1.0), (34_273, 1.0065), (519_049, 1.0045), (552_536, 1.0069)];
    for (seed, stretch) in walls {
        let wall = Recipe::random(seed).scaled(Input::Height, stretch).build();
        let path = &wythe::path(&[Case::new("wall", wall)], &Options::default())
            .unwrap()
            .cases[0];
        assert_eq!(path.capacity.mode, Mode::Material);
        let ultimate = path.points.last().unwrap().strain_max;
        let mut highest = 0.0;
        for point in &path.points {
            let load = point.axial_kn * point.lateral_factor;
            let is_carried = load > highest;
            highest = load.max(highest);
            if is_carried && point.strain_max > (1.0 - 1e-6) * ultimate {
                assert_close(load, path.capacity.axial_kn * path.capacity.lateral_factor, 1e-4, seed);
            }
        }
    }
}

/// Each has a layer of bars that turns freely under its uplift, once any bond is spent.
#[test]
fn slack_walls_are_solved_with_bond_and_near_their_tensile_resistance() {
    for seed in [4916, 23_369, 32_185, 34_300, 37_948, 46_763, 111_611] {
        let recipe = Recipe::with_parapet_or_uplift(seed);
        assert!(recipe.load(&solve(&recipe)) > 0.0, "{seed}");
    }
}

/// The capacity of the wall at `seed` lies between those of two walls that are 1 % lower and higher.
fn assert_lies_between_its_neighbours(seed: u64) {
    let load = |stretch| {
        let recipe = Recipe::with_parapet_or_uplift(seed).scaled(Input::Height, stretch);
        recipe.load(&solve(&recipe))
    };
    let [lower, own, higher] = [0.99, 1.0, 1.01].map(load);
    assert_close(own, 0.5 * (lower + higher), 1e-3, seed);
}

/// Each has several layers of bars. Once all but one have yielded, the section turns freely about that one.
#[test]
fn a_wall_that_turns_slack_as_its_bars_yield_is_solved() {
    assert_lies_between_its_neighbours(64_934);
    assert_lies_between_its_neighbours(77_737);
}

/// The curvature that steers its path rises, falls and rises again, so it has each value more than once.
#[test]
fn a_step_does_not_land_on_an_earlier_stretch_of_the_path() {
    assert_lies_between_its_neighbours(147_240);
}

/// Its utilisation is 0.9997, and it fails on the first two meshes of a response.
#[test]
fn a_wall_just_below_its_capacity_has_a_response() {
    let case = Case::new("wall", Recipe::with_parapet_or_uplift(7280).build());
    assert!(wythe::response(&case, &Options::default()).unwrap().stands);
}
