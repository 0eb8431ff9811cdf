use super::*;
use crate::material::{Law, Masonry};
use crate::numeric::summit;
use crate::wall::{Support, Wall, WallBuilder};
use std::convert::Infallible;

/// t = 150 mm and E0/f = 900, so λ = h/(4.5 m).
fn wall(height: f64, e_over_t: f64) -> WallBuilder {
    Wall::builder(height, 150.0, Masonry::new(Law::Parabola, 5.0, 4500.0)).eccentricity(150.0 * e_over_t)
}

fn phi(formula: Formula, wall: WallBuilder) -> Result<f64, &'static str> {
    formula.phi(&Strut::new(&wall.build().unwrap()), 0.5, 1.0)
}

#[test]
fn each_formula_matches_a_hand_calculation() {
    // λ = 1, h/t = 30, e/t = 0.2, A1 = 0.6; then λ = 0.4, h/t = 12. Φ_e is given as 0.5.
    let smooth = |buckling: f64| (0.5_f64.powf(-1.47) + buckling.powf(-1.47)).powf(-1.0 / 1.47);
    let hand = [
        (Formula::BakeerJaeger, 0.79 * 0.216, Some(0.6 - 0.16 / 1.89)),
        (Formula::Unified, 0.8 * 0.216, Some(0.5 - 0.25 * 0.16 / (4.0 * 0.1728))),
        (
            Formula::AnnexG,
            0.6 * (-0.5 * (0.937_f64 / 0.496).powi(2)).exp(),
            Some(0.6 * (-0.5 * (0.337_f64 / 0.496).powi(2)).exp()),
        ),
        (
            Formula::AnnexGEnv,
            0.6 * (-0.5 * (28.0_f64 / 15.6).powi(2)).exp(),
            Some(0.6 * (-0.5 * (10.0_f64 / 15.6).powi(2)).exp()),
        ),
        (Formula::Euler, 0.822_467, Some(5.140_419)),
        (Formula::Yokel, 0.791_11 * 0.216, None),
        (Formula::Rankine, 1.0 / 2.215_854, Some(1.0 / 1.194_537)),
        (
            Formula::Ritter,
            0.9 * 0.6 / (1.0 + 1.215_854 / 0.36),
            Some(0.9 * 0.6 / (1.0 + 0.194_537 / 0.36)),
        ),
        // r = 43.301 mm: P_e governs at h/r = 103.9, and F_a at h/r = 41.57.
        (
            Formula::TmsNominal,
            0.822_467 * 0.600_243_f64.powi(3),
            Some(1.0 - (41.569_2_f64 / 140.0).powi(2)),
        ),
        (
            Formula::TmsAllowable,
            0.205_617 * 0.600_243_f64.powi(3),
            Some(0.25 - 0.25 * (41.569_2_f64 / 140.0).powi(2)),
        ),
        (Formula::Smooth, smooth(0.78 * 0.216), Some(smooth(0.78 * 0.216 / 0.16))),
        (Formula::StressBlock, 0.6, Some(0.6)),
        (Formula::LinearSection, 0.45, Some(0.45)),
        (
            Formula::Schultz,
            0.822_467 * 0.600_243_f64.powi(3),
            Some(5.140_419 * 0.600_243_f64.powi(3)),
        ),
    ];
    // §6.6.2 needs bars, and has a test of its own.
    assert_eq!(hand.len() + 1, Formula::ALL.len());
    for (formula, slender, stocky) in hand {
        for (height, expected) in [(4500.0, Some(slender)), (1800.0, stocky)] {
            for side in [0.2, -0.2] {
                let found = phi(formula, wall(height, side)).ok();
                assert_eq!(found.is_some(), expected.is_some(), "{formula} {height}");
                assert!(
                    found
                        .zip(expected)
                        .is_none_or(|(found, expected)| (found / expected - 1.0).abs() < 1e-5),
                    "{formula} {height}: {found:?}"
                );
            }
        }
    }
    assert!((phi(Formula::LinearSection, wall(0.0, 0.1)).unwrap() - 0.625).abs() < 1e-12);
    assert!((tms402::axial_share(140.0) - 0.0625).abs() < 1e-12);
    assert_eq!(
        [90.0, 125.0, 175.0, 176.0].map(classical::knutsson),
        [None, Some(0.8), Some(0.9), Some(1.0)]
    );
}

#[test]
fn formulas_say_where_they_do_not_apply() {
    let reinforced = |e| wall(3000.0, e).bar(500.0, 0.0, 500.0, 200e3);
    assert!(phi(Formula::Unified, reinforced(0.5)).unwrap_err().contains("e ≥ t/2"));
    assert!(
        phi(Formula::AnnexG, reinforced(0.1))
            .unwrap_err()
            .contains("unreinforced")
    );
    assert!(
        phi(Formula::BakeerJaeger, wall(3000.0, 0.1).pressure(1e-3))
            .unwrap_err()
            .contains("lateral")
    );
    assert!(
        phi(
            Formula::AnnexG,
            wall(3000.0, 0.1).layer(75.0, 1000.0).layer(75.0, 300.0)
        )
        .unwrap_err()
        .contains("solid")
    );
    assert!(
        phi(Formula::AnnexG, wall(9000.0, 0.3).unit_weight(18e-6))
            .unwrap_err()
            .contains("weight")
    );
}

#[test]
fn the_unified_formula_counts_the_bars_in_stiffness_and_strength() {
    // Two bars of 300 mm² at ±50 mm: I_s·E_s/E0 = 66.67e6 against 281.25e6 mm⁴, and 266.7 kN against 750 kN,
    // for they are still elastic when the parabola crushes at 2.22 ‰.
    let built = wall(9000.0, 0.1)
        .bar(300.0, 50.0, 500.0, 200e3)
        .bar(300.0, -50.0, 500.0, 200e3);
    let expected = 0.8 * (1.0 + 66.6667 / 281.25) / (1.0 + 266.6667 / 750.0) * 0.512 / 4.0;
    assert!((phi(Formula::Unified, built).unwrap() / expected - 1.0).abs() < 1e-6);
}

#[test]
fn formulas_use_the_elastic_effective_height() {
    use Support::{Fixed, Free, Pinned, Spring};
    // A spring of EI/h under a cantilever gives μ·tan μ = 1, and two of 2·EI/h give tan(μ/2) = −μ/2.
    let unit = 4500.0 * 281.25e6 / 4500.0;
    let roots = [
        (Fixed, Free, std::f64::consts::FRAC_PI_2),
        (Fixed, Pinned, 4.493_409),
        (Fixed, Fixed, std::f64::consts::TAU),
        (Spring(unit), Free, 0.860_334),
        (Spring(2.0 * unit), Spring(2.0 * unit), 4.057_516),
    ];
    for (bottom, top, mu) in roots {
        assert!(
            (phi(Formula::Euler, wall(4500.0, 0.0).bottom(bottom).top(top)).unwrap() * 12.0 / (mu * mu) - 1.0).abs()
                < 1e-5,
            "{bottom:?} {top:?}"
        );
    }
}

#[test]
fn first_order_moments_are_those_of_beam_tables() {
    let loaded = |bottom, top| {
        wall(4000.0, 0.0)
            .bottom(bottom)
            .top(top)
            .pressure(1e-3)
            .build()
            .unwrap()
    };
    let propped = loaded(Support::Fixed, Support::Pinned);
    let built_in = loaded(Support::Fixed, Support::Fixed);
    let line = wall(4000.0, 0.0)
        .top(Support::Fixed)
        .line_load(1000.0, 2000.0)
        .build()
        .unwrap();
    let carried = wall(4000.0, 0.2)
        .bottom(Support::Fixed)
        .build()
        .unwrap()
        .eccentric_moment(crate::wall::AtEnds::both(1e5), 0.0);
    let found = [
        propped.lateral_moment(0.0),
        built_in.lateral_moment(1.0),
        built_in.lateral_moment(0.5),
        line.lateral_moment(1.0),
        carried,
    ];
    for (found, expected) in found
        .into_iter()
        .zip([-16e6 / 8.0, -16e6 / 12.0, 16e6 / 24.0, -3.0 * 4e6 / 16.0, -1.5e6])
    {
        assert!((found / expected - 1.0).abs() < 1e-12, "{found} {expected}");
    }
}

/// Bakeer and Jäger's figure 2: E = 3000 MPa, h/t = 25.9 and e/t = 0.05.
#[test]
fn annex_g_peaks_at_a_modulus_ratio_of_696() {
    let capacity =
        |strength: f64| Ok::<_, Infallible>(strength * en1996_2005::annex_g(25.9 * (strength / 3000.0).sqrt(), 0.05).1);
    let Ok((strength, _)) = summit(1.0, 20.0, 60, capacity);
    assert!((3000.0 / strength - 696.0).abs() < 0.5);
}

#[test]
fn schultz_equation_1_has_both_roots_or_none() {
    let member = |case, moment| schultz::Member {
        case,
        euler: 1e6,
        radius: 30.0,
        eccentricity: 0.0,
        moment,
    };
    for (case, constant) in (1..).zip([1.0, 0.905, 0.813, 0.70]) {
        // At P = P_E/8, eq. 2 gives 1.732 × 125 kN × 30 mm × (1 − ½)/λ.
        let moment = member(case, 0.0).moment_capacity(125e3).unwrap();
        assert!((moment * constant / 3.2475e6 - 1.0).abs() < 1e-12);
        // x³·(1 − x) = 1/16 also holds for x = 0.91964. The printed 1.732 and 0.577 differ by 0.06 %.
        let (low, high) = member(case, moment).critical_loads().unwrap();
        assert!(
            (low / 125e3 - 1.0).abs() < 2e-3 && (high / 777.78e3 - 1.0).abs() < 2e-3,
            "{low} {high}"
        );
        assert_eq!(member(case, 1.7 * moment).critical_loads(), None);
    }
}

/// At e = 0.05·t and h/t = 20, e + e_ad = t/4, and the block gives N = f·t/2. At h/t = 12 nothing is added. At e = t the
/// bars yield with 50 kN, and (N + 50 kN)·(t/2 − a/2) = N·t gives N = 39.35 kN.
#[test]
fn the_clause_for_reinforced_walls_matches_a_hand_calculation() {
    for (height, e_over_t, expected) in [(3000.0, 0.05, 375e3), (1800.0, 0.05, 675e3), (1800.0, -1.0, 39_350.0)] {
        let wall = wall(height, e_over_t).bar(100.0, 0.0, 500.0, 200e3);
        let squash_load = wall.clone().build().unwrap().squash_load();
        let found = phi(Formula::En1996Reinforced, wall).unwrap() * squash_load;
        assert!((found / expected - 1.0).abs() < 1e-3, "{found}, not {expected}");
    }
    assert!(phi(Formula::En1996Reinforced, wall(3000.0, 0.1)).is_err());
}
