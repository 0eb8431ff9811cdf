//! The capacity of a wall with bond moves smoothly with every input, and grows with the bond.

use crate::random::{INPUTS, Input, Recipe, jump};
use crate::{assert_close, pinned, solve};
use rayon::prelude::*;
use wythe::{Increase, Law, Masonry, Options, Support};

fn load(recipe: &Recipe) -> f64 {
    recipe.load(
        &wythe::capacity(&recipe.build(), &Options::default()).unwrap_or_else(|error| panic!("{error}: {recipe:?}")),
    )
}

/// A solid wall with bond under wind, on each kind of support in turn, with a central bar or none.
fn ordinary(seed: u64) -> Recipe {
    use Support::{Fixed, Free, Pinned};
    let mut dice = fastrand::Rng::with_seed(seed);
    let mut between = |low: f64, high: f64| low + (high - low) * dice.f64();
    let (t, f) = (between(100.0, 240.0), between(4.0, 14.0));
    let supports = [[Fixed, Pinned], [Fixed, Fixed], [Pinned, Pinned], [Fixed, Free]][seed as usize % 4];
    let softening = [None, Some((0.012, 75.0)), Some((0.012, 225.0))][seed as usize / 4 % 3];
    Recipe {
        height: t * between(12.0, 22.0) * if supports[1] == Free { 0.4 } else { 1.0 },
        thickness: t,
        plain: Masonry::new(Law::ParabolaRectangle, f, 900.0 * f),
        bond: Some((between(0.1, 0.4), softening)),
        supports,
        eccentricity: [between(0.0, 0.15) * t; 2],
        bow: 0.0,
        parapet: 0.0,
        unit_weight: 18e-6,
        axial: Some(1000.0 * t * f * between(0.002, 0.05)),
        pressure: 1e-3,
        lines: Vec::new(),
        increase: Increase::Lateral,
        layers: Vec::new(),
        bars: if seed / 12 % 3 == 2 {
            vec![(between(100.0, 500.0), 0.0)]
        } else {
            Vec::new()
        },
    }
}

#[test]
fn sweeps_have_no_jumps() {
    let sweeps = (0..36_u64)
        .into_par_iter()
        .flat_map(|seed| INPUTS.map(|input| (ordinary(seed), input)));
    sweeps.for_each(|(recipe, input)| {
        let (step, at) = (if input == Input::Height { 1.015_f64 } else { 1.05 }, |factor| {
            load(&recipe.scaled(input, factor))
        });
        let curve: Vec<(f64, f64)> = (-8..8).map(|i| (step.powi(i), at(step.powi(i)))).collect();
        for ends in curve.windows(2) {
            assert_eq!(jump([ends[0], ends[1]], 0.03, at), None, "{input:?}: {recipe:?}");
        }
    });
}

#[test]
fn more_bond_never_weakens_an_ordinary_wall_without_bars() {
    (0..108_u64)
        .into_par_iter()
        .map(ordinary)
        .filter(|recipe| recipe.bars.is_empty())
        .for_each(|recipe| {
            let loads = [0.01, 0.25, 0.5, 1.0, 2.0].map(|factor| load(&recipe.scaled(Input::Bond, factor)));
            assert!(loads.is_sorted_by(|a, b| *a <= b * 1.0002), "{loads:?}: {recipe:?}");
        });
}

#[test]
fn a_new_joint_enters_without_a_jump() {
    for recipe in (0..36).map(ordinary) {
        let Some((_, course)) = recipe.bond.and_then(|bond| bond.1) else {
            continue;
        };
        let whole = course * (recipe.height / course).round();
        let [below, above] = [-1e-3, 1e-3].map(|more| {
            load(&Recipe {
                height: whole + more,
                ..recipe.clone()
            })
        });
        assert_close(below, above, 1e-4, &recipe);
    }
}

/// Tall courses do not spoil the elastic wall: Euler's load is π²/12 over λ², and the rest is the pinned reference.
#[test]
fn a_vanishing_bond_gives_the_pinned_beam() {
    let bonded = |law, courses: f64| {
        Masonry::new(law, 4.0, 10_000.0)
            .tensile_strength(1e-6)
            .softening(1e-6, 5000.0 / courses)
    };
    assert_close(
        solve(pinned(Law::Linear, 1.0, 0.0).masonry(bonded(Law::Linear, 10.0))).phi,
        0.822_467,
        1e-4,
        "Euler",
    );
    for (e_over_t, courses) in [(0.05, 12.0), (0.1, 12.5), (0.2, 16.0), (0.3, 40.3)] {
        let beam = pinned(Law::Parabola, 1.0, e_over_t);
        assert_close(
            solve(beam.clone().masonry(bonded(Law::Parabola, courses))).phi,
            solve(beam).phi,
            5e-4,
            e_over_t,
        );
    }
}

/// The bond holds the joints beside the first crack shut, so that one joint takes the whole rotation and crushes.
#[test]
fn bond_can_weaken_a_wall_whose_hinge_must_turn_far() {
    let wall = |bond: f64| {
        let masonry = Masonry::new(Law::Parabola, 10.0, 10_000.0)
            .tensile_strength(bond)
            .softening(0.04 * bond, 75.0);
        let wall = wythe::Wall::builder(6000.0, 200.0, masonry).top(Support::Spring(5e8));
        solve(wall.eccentricity_top(150.0)).axial_kn
    };
    assert!(wall(0.3) < 0.9 * wall(0.001), "{} {}", wall(0.3), wall(0.001));
}

/// In these the descent meets a wall that topples on its spring as one piece, or a bracket spans two branches.
#[test]
fn hard_walls_lie_between_their_neighbours() {
    for recipe in [331_745, 650_899, 629_218, 943_427, 130_577, 232_023, 608_440].map(Recipe::random) {
        let [lower, higher] = [0.999, 1.001].map(|factor| load(&recipe.scaled(Input::Height, factor)));
        assert_close(load(&recipe), 0.5 * (lower + higher), 1e-3, &recipe);
        if let [Support::Spring(stiffness), Support::Free] = recipe.supports {
            assert!(
                1000.0 * load(&recipe) < stiffness / recipe.height,
                "above the rigid bar's load: {recipe:?}"
            );
        }
    }
}
