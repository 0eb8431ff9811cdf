use crate::material::{Law, Masonry};
use crate::numeric::{boundary, spaced};
use crate::wall::{Wall, WallBuilder};

const LAWS: [Law; 4] = [Law::Parabola, Law::ParabolaRectangle, Law::Linear, Law::ElasticPlastic];

/// σ/f as the laws are defined, apart from the code that cuts them into pieces.
fn stress(law: Law, strain: f64) -> f64 {
    let eta = strain.max(0.0);
    match law {
        Law::Linear => eta,
        Law::ElasticPlastic => eta.min(1.0),
        _ => eta.min(2.0) - eta.min(2.0).powi(2) / 4.0,
    }
}

fn wall(masonry: Masonry) -> WallBuilder {
    Wall::builder(3000.0, 200.0, masonry)
}

fn rectangle(law: Law) -> Wall {
    wall(Masonry::new(law, 10.0, 10_000.0)).build().unwrap()
}

fn midpoint_rule(from: f64, to: f64, value: impl Fn(f64) -> f64) -> f64 {
    const STRIPS: usize = 20_000;
    let step = (to - from) / STRIPS as f64;
    spaced(from, to, STRIPS)
        .take(STRIPS)
        .map(|x| value(x + 0.5 * step) * step)
        .sum()
}

#[test]
fn kuddus_equations_24_to_26_integrated_literally() {
    for law in LAWS {
        let section = rectangle(law).section;
        for (axial, kappa) in [(0.05, 0.02), (0.05, 2.0), (0.3, 0.5), (0.3, 1.5), (0.6, 0.7)] {
            let over_strain = |centre: f64, value: &dyn Fn(f64) -> f64| {
                midpoint_rule(centre - kappa / 2.0, centre + kappa / 2.0, value)
            };
            let centre = boundary(-2.0, 3.0, |centre| {
                over_strain(centre, &|strain| stress(law, strain)) / kappa < axial
            });
            let secant = over_strain(centre, &|strain| stress(law, strain) * strain) / kappa.powi(3)
                - centre / kappa.powi(2) * axial;
            let found = section.balance(axial, kappa, 0.0, 1e-7).unwrap();
            assert!((found.strain - centre).abs() < 1e-7, "{law} {axial} {kappa}");
            assert!(
                (section.secant_stiffness(axial, kappa, &found) / secant - 1.0).abs() < 1e-6,
                "{law} {axial} {kappa}"
            );
        }
    }
}

#[test]
fn secant_stiffness_keeps_its_digits_as_curvature_vanishes() {
    // For the uncracked parabola, B_s = √(1 − N − κ²/48)/12 exactly.
    let section = rectangle(Law::Parabola).section;
    for kappa in [0.3, 1e-3, 1e-6, 1e-9, 1e-14, 1e-200, 0.0, -1e-7] {
        let found = section.balance(0.36, kappa, 0.0, 1e-7).unwrap();
        let exact = (0.64 - kappa * kappa / 48.0).sqrt() / 12.0;
        assert!(
            (section.secant_stiffness(0.36, kappa, &found) / exact - 1.0).abs() < 1e-12,
            "{kappa}"
        );
    }
}

#[test]
fn random_sections_match_fibres() {
    let mut dice = fastrand::Rng::with_seed(7);
    for _ in 0..200 {
        let law = LAWS[dice.usize(..4)];
        let bond = dice.usize(..3);
        let masonry = Masonry::new(law, 10.0, 10_000.0).tensile_strength(if bond > 0 { 0.5 } else { 0.0 });
        let masonry = if bond == 2 {
            masonry.softening(0.02, 80.0)
        } else {
            masonry
        };
        let cut = [0.0, 20.0 + 60.0 * dice.f64(), 100.0 + 80.0 * dice.f64(), 200.0];
        let layers: Vec<_> = cut
            .windows(2)
            .map(|ends| (ends[0], ends[1], 100.0 + 900.0 * dice.f64()))
            .collect();
        let bars: Vec<_> = (0..dice.usize(..4))
            .map(|_| (800.0 * dice.f64(), 180.0 * (dice.f64() - 0.5)))
            .collect();
        let built = layers
            .iter()
            .fold(wall(masonry), |wall, (from, to, length)| wall.layer(to - from, *length));
        let section = bars
            .iter()
            .fold(built, |wall, (area, offset)| wall.bar(*area, *offset, 400.0, 200e3))
            .build()
            .unwrap()
            .section;
        let centre = 2.0 * dice.f64() - 1.0;
        let kappa = 8.0 * (dice.f64() - 0.5);

        // In N and mm, with f/E0 = 0.001.
        let strain = |y: f64| 1e-3 * (centre + kappa * y / 200.0);
        let masonry_stress = |strain: f64| match (bond, -strain - 5e-5) {
            _ if strain >= 0.0 => 10.0 * stress(law, 1e3 * strain),
            (1 | 2, ..0.0) => 1e4 * strain,
            (2, opening) => -0.5 * (-0.5 * 80.0 * opening / 0.02).exp(),
            _ => 0.0,
        };
        let total = |arm: fn(f64) -> f64| {
            let layer = |(from, to, length): &(f64, f64, f64)| {
                midpoint_rule(100.0 - to, 100.0 - from, |y| {
                    length * masonry_stress(strain(y)) * arm(y)
                })
            };
            let bar = |(area, y): &(f64, f64)| area * (200e3 * strain(*y)).clamp(-400.0, 400.0) * arm(*y);
            (layers.iter().map(layer).sum::<f64>() + bars.iter().map(bar).sum::<f64>()) / 2e6
        };
        let found = section.resultants(centre, kappa);
        assert!((found.axial - total(|_| 1.0)).abs() < 1e-6 && (found.moment - total(|y| y / 200.0)).abs() < 1e-6);

        // The tangents are the derivatives of those resultants.
        let step = 1e-7;
        let side = kappa.signum();
        let rates = |by_strain: f64, by_kappa: f64| {
            let [plus, minus] = [step, -step].map(|h| section.resultants(centre + h * by_strain, kappa + h * by_kappa));
            (
                (plus.axial - minus.axial) / (2.0 * step),
                (plus.moment - minus.moment) / (2.0 * step),
            )
        };
        let [k0, k1, k2] = found.tangent;
        let expected = [rates(1.0, 0.0).0, rates(1.0, 0.0).1, rates(0.0, 1.0).1];
        for (found, expected) in [k0, side * (0.5 * k0 - k1), 0.25 * k0 - k1 + k2]
            .into_iter()
            .zip(expected)
        {
            assert!((found - expected).abs() < 1e-6, "{found} {expected}");
        }
    }
}

/// A parabola-rectangle block to η = 3.5 has a mean stress of 17/21·f, acting at 99/238 of its depth.
#[test]
fn squash_balanced_and_pure_bending_points_by_hand() {
    let wall = wall(Masonry::new(Law::ParabolaRectangle, 10.0, 10_000.0))
        .bar(600.0, -60.0, 500.0, 200e3)
        .build()
        .unwrap();
    assert!((wall.squash_load() - (10.0 * 200e3 + 600.0 * 500.0)).abs() < 1e-3);
    let steel = 600.0 * 500.0;
    let per_depth = 17.0 / 21.0 * 10.0 * 1000.0;
    let balanced_depth = 160.0 * 3.5 / (3.5 + 2.5);
    for depth in [balanced_depth, steel / per_depth] {
        let axial = per_depth * depth - steel;
        let moment = per_depth * depth * (100.0 - 99.0 / 238.0 * depth) + steel * 60.0;
        let found = wall.section.strongest(axial / wall.force_unit(), 1.0).unwrap();
        assert!(
            (found.moment * wall.moment_unit() / moment - 1.0).abs() < 1e-8,
            "{depth}"
        );
    }
}

/// Rounding once dropped the crushing state from some curves, which put spikes into the N–M diagram.
#[test]
fn the_cracked_envelope_is_exact_at_every_load() {
    let section = rectangle(Law::Parabola).section;
    for axial in spaced(0.001, 0.66, 400) {
        for side in [1.0, -1.0] {
            let exact = side * axial * (0.5 - 9.0 / 16.0 * axial);
            assert!(
                (section.strongest(axial, side).unwrap().moment - exact).abs() < 1e-9,
                "{axial}"
            );
        }
    }
}

#[test]
fn a_softening_law_squashes_at_its_peak() {
    let measured = wall(Masonry::from_points([(0.001, 6.0), (0.002, 8.0), (0.004, 2.0)]))
        .build()
        .unwrap();
    assert!((measured.squash_load() - 8.0 * 200e3).abs() < 1e-3);
    // With an elastic bar of 1 % and E_s = 20·E0, N/(f·A) = 1.2·η − η²/4 peaks at η = 2.4.
    let past_peak =
        wall(Masonry::new(Law::Parabola, 10.0, 10_000.0).ultimate_strain(0.0035)).bar(2000.0, 0.0, 900.0, 200e3);
    assert!((past_peak.build().unwrap().section.squash - 1.44).abs() < 1e-12);
}
