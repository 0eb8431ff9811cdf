//! Whether a step of a descent lowers the wall's energy.
//!
//! The trapezoidal rule gives the change from the work of the unbalanced moments at the two ends of the step.

use super::point::Point;
use super::tangent::Tangent;
use crate::lanes::{Block, Lanes, load, sum_of_lanes};
use crate::solver::model::{Chain, Part};
use crate::solver::sweep::Row;
use fearless_simd::{Simd, dispatch};

/// A step is kept unless the slope at its end rises by this share of the fall at its start.
const OVERSHOOT: f64 = 0.8;

/// The work that the sections do in a step.
struct Bending {
    /// On their linearised moments.
    expected: f64,
    /// The same, with that of a softening section counted as positive.
    gross: f64,
    /// On what their true moments at the end of the step exceed those by.
    surplus: f64,
}

/// Whether `step`, which `tangent` last solved at `from`, leads down to the balanced sections of `to`.
pub(super) fn is_lowered(tangent: &Tangent, chain: &Chain, from: &Point, step: &Row, to: &Point) -> bool {
    let bending = dispatch!(tangent.level, simd => bending(simd, tangent, chain, from, to));
    // The slope at the start is the step's own stiffness: of the sections and springs, less that of the axial load.
    let fall = bending.expected + turning(chain, from.at.load, &tangent.changes, step.x);
    // Near a peak the two stiffnesses cancel, and what is left is the error of the sum.
    bending.surplus <= OVERSHOOT * fall.max(1e-3 * bending.gross)
}

#[inline(always)]
fn bending<S: Simd>(simd: S, tangent: &Tangent, chain: &Chain, from: &Point, to: &Point) -> Bending {
    let mut expected = load(simd, 0.0);
    let mut gross = expected;
    let mut surplus = expected;
    for (index, loads) in chain.loads.iter().enumerate() {
        let change = load(simd, tangent.changes[index]);
        let rotation = load(simd, loads.weight) * change;
        let relieved = load(simd, tangent.springs[index].stiffness) * change;
        let relief = load(simd, loads.rounding) * loads.force.in_lanes(simd, from.at.load) * change;
        let gain = load(simd, to.planes.blocks[index].moment) - load(simd, from.planes.blocks[index].moment);
        expected += rotation * relieved;
        gross += (rotation * (relieved - relief)).abs();
        surplus += rotation * (gain - (relieved - relief));
    }
    Bending {
        expected: sum_of_lanes(expected),
        gross: sum_of_lanes(gross),
        surplus: sum_of_lanes(surplus),
    }
}

/// The work of the supports' springs, less that of the axial force, when the curvatures and the top's free value change.
fn turning(chain: &Chain, parameter: f64, changes: &[Block], of_top: f64) -> f64 {
    let [base, top] = chain.fixity;
    let changes = changes.as_flattened();
    let mut turn = of_top * (1.0 - top);
    let mut work = top * turn * of_top;
    for station in chain.stations_of(Part::Parapet) {
        turn += chain.stations[station].weight * changes[station];
    }
    for (station, change) in chain.stations.iter().zip(changes).rev() {
        work -= station.field.thrust.at(parameter) * turn * turn;
        turn -= station.weight * change;
    }
    if base < 1.0 {
        work += base / (1.0 - base) * turn * turn;
    }
    work
}
