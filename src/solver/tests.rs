use super::answer::{solve, solve_with};
use super::iteration::{Corrector, Point};
use super::model::{Chain, Mesh, Model, Stage};
use super::planes::{Guess, Planes};
use super::sweep::Swept;
use crate::Options;
use crate::input::Case;
use crate::material::{Law, Masonry};
use crate::numeric::spaced;
use crate::result::Capacity;
use crate::wall::{Support, Wall};
use fearless_simd::Level;
use std::f64::consts::PI;

/// A sweep of the straight wall with B = 1/12 and λ = 1, under the load for which μ = h·√(N/EI).
fn straight_sweep(supports: [Support; 2], segments: usize, mu: f64) -> Swept {
    let wall = Wall::builder(1000.0, 100.0, Masonry::new(Law::Linear, 10.0, 1000.0))
        .bottom(supports[0])
        .top(supports[1]);
    let model = Model {
        half: false,
        ..Model::new(&wall.build().unwrap())
    };
    let chain = Chain::new(&model, &Mesh(spaced(0.0, 1.0, segments).collect()), Stage::Axial).unwrap();
    let mut straight = Point {
        planes: Planes::guessed(chain.stations.len(), |_| Guess::default()),
        ..Point::default()
    };
    straight.at.load = mu * mu / 12.0;
    Corrector::new(&Options::default())
        .swept(&chain, &mut straight)
        .unwrap()
}

#[test]
fn the_matrices_converge_to_the_exact_field_matrix_at_fourth_order() {
    let mu = 2.0_f64;
    let error = |segments| {
        let [moment, deflection] = straight_sweep([Support::Pinned; 2], segments, mu).conditions;
        let exact = [
            mu * mu.sin() / 12.0,
            mu.sin() / mu,
            mu.sin() / mu,
            12.0 * (mu.sin() / mu - 1.0) / (mu * mu),
        ];
        [moment.x, moment.y, deflection.x, deflection.y]
            .iter()
            .zip(exact)
            .map(|(found, exact)| (found - exact).abs())
            .sum::<f64>()
    };
    assert!(error(32) < 1e-7);
    assert!((error(8) / error(16) - 16.0).abs() < 0.2);
}

#[test]
fn the_sweep_counts_every_unstable_mode() {
    use Support::{Fixed, Free, Pinned};
    // The roots of tan μ = μ are 4.4934, 7.7253 and 10.9041.
    let spectra = [
        ([Pinned, Pinned], [PI, 2.0 * PI, 3.0 * PI]),
        ([Fixed, Free], [0.5 * PI, 1.5 * PI, 2.5 * PI]),
        ([Fixed, Pinned], [4.4934, 7.7253, 10.9041]),
        ([Pinned, Fixed], [4.4934, 7.7253, 10.9041]),
        ([Fixed, Fixed], [2.0 * PI, 2.0 * 4.4934, 4.0 * PI]),
    ];
    for (supports, roots) in spectra {
        for mu in spaced(0.0, roots[2] + 0.5, 97) {
            let expected = roots.iter().filter(|root| **root < mu).count();
            assert_eq!(
                straight_sweep(supports, 48, mu).unstable,
                expected as i32,
                "{supports:?} {mu}"
            );
        }
    }
}

fn case(path: &str) -> Case {
    Case::open(format!("{}/{path}.toml", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn beams_do_not_depend_on_the_number_of_segments() {
    for path in [
        "tests/reference/section-central-bar",
        "cases/measured-law",
        "cases/restrained",
    ] {
        let [coarse, fine] = [0, 600].map(|segments| {
            solve(case(path).wall(), &Options::default(), segments)
                .unwrap()
                .capacity
        });
        let loads = |found: &Capacity| {
            [
                found.axial_kn * found.lateral_factor,
                found.least_axial_kn.or(found.first_peak_lateral_factor).unwrap_or(1.0),
            ]
        };
        for (coarse, fine) in loads(&coarse).into_iter().zip(loads(&fine)) {
            assert!((coarse / fine - 1.0).abs() < 1e-4, "{path}: {coarse} {fine}");
        }
    }
}

#[test]
fn every_instruction_set_gives_the_same_digits() {
    let table = include_str!("../../tests/reference/general.csv");
    let names = table.lines().skip(1).filter_map(|line| line.split(',').next());
    for name in names.chain(["courses-bars", "courses-propped-30"]) {
        let case = case(&format!("tests/reference/{name}"));
        let [portable, best] = [Level::baseline(), Level::new()].map(|level| {
            let mut corrector = Corrector::with_instructions(&Options::default(), level);
            solve_with(&mut corrector, case.wall(), 0).unwrap().capacity
        });
        assert_eq!(portable, best, "{name}");
    }
}

/// Counts stand in for a clock: more work for the same answers is a slowdown.
#[test]
fn work_per_wall() {
    let names = [
        "pinned-vassilev-crushing",
        "pinned-vassilev-buckling",
        "supports-fixed-pinned",
        "lateral-uniform",
        "tension-slender",
        "section-central-bar",
        "courses-propped-30",
        "courses-bars",
    ];
    let line = |name: &str| {
        let mut corrector = Corrector::new(&Options::default());
        solve_with(&mut corrector, case(&format!("tests/reference/{name}")).wall(), 0).unwrap();
        let work = corrector.work();
        format!("{name}: {} sweeps, {} sections", work.sweeps, work.sections)
    };
    insta::assert_snapshot!(names.map(line).join("\n"));
}
