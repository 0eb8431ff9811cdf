//! Benchmarks through the public API: `cargo bench --bench speed`.

use divan::{Bencher, black_box};
use wythe::{Axis, Case, Fitting, Grid, Iteration, Model, Options};

fn main() {
    divan::main();
}

fn case(name: &str) -> Case {
    Case::open(format!("{}/tests/reference/{name}.toml", env!("CARGO_MANIFEST_DIR"))).expect("a reference wall")
}

fn reference_walls() -> impl Iterator<Item = &'static str> {
    include_str!("../tests/reference/general.csv")
        .lines()
        .skip(1)
        .filter_map(|line| line.split(',').next())
}

/// One capacity of each kind of wall.
#[divan::bench(args = reference_walls())]
fn capacity(bencher: Bencher, name: &str) {
    let case = case(name);
    bencher.bench(|| wythe::capacity(black_box(case.wall()), &Options::default()));
}

#[divan::bench]
fn capacity_by_secant(bencher: Bencher) {
    let case = case("pinned-vassilev-buckling");
    bencher.bench(|| wythe::capacity(black_box(case.wall()), &Options::default().iteration(Iteration::Secant)));
}

#[divan::bench(sample_count = 20)]
fn curve_family() -> wythe::Result<wythe::Curves> {
    wythe::curves(&Grid::default(), Axis::Lambda, &[], &Options::default(), &())
}

#[divan::bench(sample_count = 20)]
fn calibration() -> wythe::Result<wythe::Calibration> {
    wythe::calibrate(&Grid::default(), Fitting::default(), &Options::default(), &())
}

/// A pinned wall near β = 4, to ±5 % in its probability.
#[divan::bench(sample_count = 10)]
fn reliability() -> wythe::Result<wythe::Reliability> {
    let case = Case::from_toml(Case::template("reliability")?, "wall")?;
    wythe::reliability(&case, wythe::Sampling::default(), &Options::default())
}

/// One design check under all its combinations, analysis included.
#[divan::bench(args = ["eurocode", "us-block", "basement", "garden"])]
fn check(bencher: Bencher, template: &str) {
    let case = Case::from_toml(Case::template(template).expect("a template"), template).expect("a case");
    bencher.bench(|| wythe::check(black_box(&case), &Options::default()));
}

/// One capacity by the micro-model.
#[divan::bench(args = ["micro-blocks", "micro-wind-bond", "micro-brittle-blocks", "micro-brittle-bricks"], sample_count = 10)]
fn micro_capacity(bencher: Bencher, name: &str) {
    let case = case(name);
    bencher.bench(|| wythe::capacity(black_box(case.wall()), &Options::default().model(Model::Micro)));
}

#[cfg(feature = "bench-internals")]
mod internals {
    use super::{Bencher, black_box, case};

    /// One exact integration of a cracked section.
    #[divan::bench(args = ["pinned-vassilev-buckling", "section-hollow", "section-two-bar-layers", "tension-slender"])]
    fn section(bencher: Bencher, name: &str) {
        let case = case(name);
        bencher.bench(|| wythe::probe::section(black_box(case.wall())));
    }

    /// One sweep over so many segments, with the balance of their sections.
    #[divan::bench(args = [12, 120, 1200])]
    fn sweep(bencher: Bencher, segments: usize) {
        bencher.bench_local(wythe::probe::sweep(case("supports-one-end-eccentric").wall(), segments));
    }

    /// The whole load path on a mesh of so many segments.
    #[divan::bench(args = [12, 120, 1200])]
    fn path_on_one_mesh(bencher: Bencher, segments: usize) {
        let case = case("supports-one-end-eccentric");
        bencher.bench(|| wythe::probe::trace(black_box(case.wall()), segments));
    }

    /// One iteration of the micro-model on a wall of so many courses.
    #[divan::bench(args = [12, 120, 1200])]
    fn micro_iteration(bencher: Bencher, courses: u32) {
        let masonry = wythe::Masonry::new(wythe::Law::Parabola, 10.0, 5000.0).course_height(75.0);
        let wall = wythe::Wall::builder(75.0 * f64::from(courses), 175.0, masonry);
        wythe::micro_probe::iteration(&wall.build().expect("a wall"), |iterate| bencher.bench_local(iterate));
    }
}
