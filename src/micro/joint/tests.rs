use super::{Cap, Joint, Memory, State};
use crate::material::{Law, Masonry};
use crate::numeric::spaced;

/// The joint of the curves in OOFEM's manual, with a cap far away.
fn joint() -> Joint {
    Joint {
        stiffness: [82.0, 36.0],
        bond: 0.2,
        cohesion: 0.8,
        friction: [1.0, 0.75],
        dilatancy: 0.0,
        wear: [0.2 / 0.018, 0.8 / 0.05],
        cap: Cap::lourenco(1000.0, 0.09, 1e5),
    }
}

fn capped() -> Joint {
    Joint {
        cap: Cap::lourenco(6.0, 0.09, 5.0),
        ..joint()
    }
}

/// The state at the end of straight legs from no jump, and the work that is not stored.
fn pull(joint: &Joint, legs: &[[f64; 2]]) -> (State, f64) {
    let mut state = State::default();
    let mut work = 0.0;
    for to in legs {
        let from = state.jump;
        for share in spaced(0.0, 1.0, 4000) {
            let next = joint.respond([0, 1].map(|i| from[i] + share * (to[i] - from[i])), &state.memory);
            let mean = |i: usize| 0.5 * (state.traction[i] + next.traction[i]) * (next.jump[i] - state.jump[i]);
            (work, state) = (work + mean(0) + mean(1), next);
        }
    }
    (
        state,
        work - (0..2)
            .map(|i| 0.5 * state.traction[i].powi(2) / joint.stiffness[i])
            .sum::<f64>(),
    )
}

#[track_caller]
fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "found {found}, expected {expected}");
}

#[test]
fn tension_follows_the_manual_and_spends_its_energy() {
    for (jump, stress) in [(0.01, 0.18347), (0.05, 0.11658), (0.1, 0.06643)] {
        assert_near(pull(&joint(), &[[jump, 0.0]]).0.traction[0], stress, 1e-5);
    }
    assert_near(pull(&joint(), &[[0.01, 0.0], [2.0, 0.0]]).1, 0.018, 1e-6);
}

#[test]
fn a_crack_closes_before_it_bears() {
    assert_eq!(pull(&joint(), &[[0.5, 0.0], [0.1, 0.0]]).0.traction[0], 0.0);
    assert_near(pull(&joint(), &[[0.5, 0.0], [-0.01, 0.0]]).0.traction[0], -0.82, 1e-12);
}

#[test]
fn shear_follows_the_manual_and_spends_its_energy() {
    let pressed = -0.1 / 82.0;
    for (jump, stress) in [(0.06, 0.463), (0.1, 0.262), (0.2, 0.110)] {
        assert_near(
            pull(&joint(), &[[pressed, 0.0], [pressed, jump]]).0.traction[1],
            stress,
            1e-3,
        );
    }
    assert_near(pull(&joint(), &[[0.0, -0.05], [0.0, -2.0]]).1, 0.05, 1e-5);
}

#[test]
fn slip_against_a_held_gap_builds_pressure() {
    let dilating = Joint {
        bond: 0.0,
        cohesion: 0.0,
        friction: [0.75; 2],
        dilatancy: 0.2,
        ..joint()
    };
    // k_s·(u − λ) = tanφ·k_n·tanψ·λ
    let slip = 36.0 * 0.1 / (36.0 + 0.75 * 82.0 * 0.2);
    assert_near(pull(&dilating, &[[0.0, 0.1]]).0.traction[0], -82.0 * 0.2 * slip, 1e-9);
}

#[test]
fn the_cap_hardens_softens_and_spends_its_energy() {
    let half = 2.0 + 4.0 * 0.75_f64.sqrt();
    for (plastic, stress) in [(0.0, 2.0), (0.045, half), (0.09, 6.0)] {
        assert_near(
            pull(&capped(), &[[-plastic - stress / 82.0, 0.0]]).0.traction[0],
            -stress,
            1e-6,
        );
    }
    let (end, work) = pull(&capped(), &[[-0.2, 0.0], [-10.0, 0.0]]);
    let rising = 0.09 * (2.0 + std::f64::consts::PI);
    assert_near(work - rising - 6.0 / 7.0 * (end.memory.crushed - 0.09), 5.0, 1e-3);
}

#[test]
fn a_laws_cap_gives_the_laws_strain() {
    let curve = Masonry::new(Law::ParabolaRectangle, 6.0, 6000.0).curve().unwrap();
    let joint = Joint {
        cap: Cap::of_law(&curve, 6.0, 0.2).unwrap(),
        ..joint()
    };
    for (strain, stress) in [(0.5, 0.4375), (1.5, 0.9375), (3.0, 1.0)] {
        let jump = 0.2 * (strain - stress) + 6.0 * stress / 82.0;
        assert_near(
            joint.respond([-jump, 0.0], &Memory::default()).traction[0],
            -6.0 * stress,
            1e-8,
        );
    }
}

#[test]
fn the_corner_of_tension_and_friction_wears_both_alike() {
    let joint = Joint {
        friction: [1.0; 2],
        ..joint()
    };
    let [normal, shear] = joint.respond([0.05, 0.06], &Memory::default()).traction;
    let jump = [0.05, 0.06];
    let wear = ((jump[0] - normal / 82.0) * 0.2 / 0.018).hypot((jump[1] - shear / 36.0) * 0.8 / 0.05);
    assert_near(normal, 0.2 * (-wear).exp(), 1e-9);
    assert_near(shear, 0.6 * (-wear).exp(), 1e-9);
}

#[test]
fn the_corner_of_friction_and_cap_lies_on_both() {
    let joint = Joint {
        bond: 0.0,
        cohesion: 0.0,
        friction: [0.3; 2],
        ..capped()
    };
    let [normal, shear] = joint.respond([-0.06, 0.3], &Memory::default()).traction;
    // The whole plastic closure is the cap's, whose flow is (σ, 9τ).
    let x = (0.06 + normal / 82.0) * 1.0_f64.hypot(2.7) / 0.09;
    assert_near(shear, -0.3 * normal, 1e-9);
    assert_near(normal.hypot(3.0 * shear), 2.0 + 4.0 * (x * (2.0 - x)).sqrt(), 1e-8);
}

#[test]
fn the_tangent_matches_finite_differences() {
    let joint = Joint {
        dilatancy: 0.1,
        ..capped()
    };
    let mut dice = fastrand::Rng::with_seed(1);
    let mut draw = || [0; 2].map(|_| (dice.f64() - 0.5) * 0.02 * 30_f64.powf(dice.f64()));
    for _ in 0..3000 {
        let past = joint.respond(draw(), &Memory::default()).memory;
        let jump = draw();
        let tangent = joint.respond(jump, &past).tangent;
        for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let moved = |by: f64| {
                joint
                    .respond([0, 1].map(|k| jump[k] + f64::from(k == j) * by), &past)
                    .traction[i]
            };
            assert_near(tangent[i][j], (moved(1e-7) - moved(-1e-7)) / 2e-7, 0.01);
        }
    }
}

#[test]
fn the_simple_returns_give_what_the_general_one_gives() {
    let curve = Masonry::new(Law::Parabola, 6.0, 6000.0).curve().unwrap();
    let dry = Joint {
        bond: 0.0,
        cohesion: 0.0,
        dilatancy: 0.1,
        cap: Cap::of_law(&curve, 6.0, 0.2).unwrap(),
        ..joint()
    };
    let mut dice = fastrand::Rng::with_seed(4);
    let mut draw = |size: f64| (dice.f64() - 0.5) * size * 100_f64.powf(-dice.f64());
    for joint in [dry, capped()] {
        for _ in 0..3000 {
            let past = joint.respond([draw(0.3), draw(0.05)], &Memory::default()).memory;
            let jump = [draw(0.3), draw(0.05)];
            let listed = |state: State| {
                let Memory {
                    set,
                    crack,
                    slip,
                    wear,
                    crushed,
                } = state.memory;
                [state.traction[0], state.traction[1], set, crack, slip, wear, crushed]
            };
            let general = listed(joint.general_return(jump, &past));
            for (found, expected) in listed(joint.respond(jump, &past)).into_iter().zip(general) {
                assert_near(found, expected, 1e-7);
            }
        }
    }
}
