//! The library's answers against values from outside it, source by source.

mod closed_forms;
mod continuity;
mod cracking;
mod design;
mod experiments;
mod first_integral;
mod loads;
mod micro;
mod papers;
mod parapets;
mod properties;
#[path = "../walls/random.rs"]
mod random;
mod reference;
mod reliability;
mod soaked;
mod standing;
mod strength_design;

mod uplift;
mod verdicts;

use wythe::{Capacity, Case, Iteration, Law, Masonry, Options, Wall, WallBuilder};

const LAWS: [Law; 4] = [Law::Parabola, Law::ParabolaRectangle, Law::Linear, Law::ElasticPlastic];

fn both_iterations() -> [Options; 2] {
    [Iteration::Tangent, Iteration::Secant].map(|iteration| Options::default().iteration(iteration))
}

fn file(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

fn case(path: &str) -> Case {
    Case::open(file(&format!("{path}.toml"))).unwrap()
}

fn solve(wall: WallBuilder) -> Capacity {
    wythe::capacity(&wall.build().unwrap(), &Options::default()).unwrap()
}

/// A pinned rectangle, 100 mm thick, with f·A = 400 kN.
fn pinned(law: Law, lambda: f64, e_over_t: f64) -> WallBuilder {
    Wall::builder(5000.0 * lambda, 100.0, Masonry::new(law, 4.0, 10_000.0)).eccentricity(100.0 * e_over_t)
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64, what: impl std::fmt::Debug) {
    assert!(
        found == expected || (found / expected - 1.0).abs() <= tolerance,
        "{what:?}: found {found}, expected {expected}"
    );
}

/// The root of `excess` between `low`, where it is negative, and `high`.
fn root(mut low: f64, mut high: f64, excess: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..55 {
        let middle = 0.5 * (low + high);
        if excess(middle) < 0.0 {
            low = middle
        } else {
            high = middle
        }
    }
    low
}
