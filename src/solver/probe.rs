//! The solver's parts, opened to the benchmarks by the `bench-internals` feature. No promise covers them.

use super::iteration::{Corrector, Point};
use super::model::{Chain, Mesh, Model, Stage};
use super::path::History;
use super::planes::{Guess, Planes};
use crate::options::Options;
use crate::wall::Wall;
use std::hint::black_box;

fn mesh(segments: usize) -> Mesh {
    Mesh(crate::numeric::spaced(0.0, 1.0, segments).collect())
}

/// Integrates the cracked section once.
pub fn section(wall: &Wall) -> impl Sized + use<> {
    wall.section.resultants(black_box(0.1), black_box(1.5))
}

/// A function that balances the sections of the straight wall, and sweeps it once.
pub fn sweep(wall: &Wall, segments: usize) -> impl FnMut() -> bool + use<> {
    let chain = Chain::new(&Model::new(wall), &mesh(segments), Stage::Axial).expect("only a preload can fail");
    let mut point = Point {
        planes: Planes::guessed(chain.stations.len(), |_| Guess::default()),
        ..Point::default()
    };
    point.at.load = 0.1;
    let mut corrector = Corrector::new(&Options::default());
    move || corrector.swept(black_box(&chain), &mut point).is_ok()
}

/// The failure load of a wall without symmetry, on one mesh.
pub fn trace(wall: &Wall, segments: usize) -> Option<f64> {
    let trace = super::path::trace(
        &mut Corrector::new(&Options::default()),
        &Model::new(wall),
        &mesh(segments),
        History::Axial { start: 0.1, sense: 1.0 },
        false,
    );
    trace.ok()?.map(|trace| trace.load())
}
