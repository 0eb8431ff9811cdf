//! A bed joint as an element between two faces.

use super::band::Band;
use super::course::MIXED;
use super::joint::Slopes;
use super::mesh::{Mesh, PAIRS};
use super::unknowns::{ACROSS, Side, Term, UP, Unknowns};

/// The places of the normal jump and of the slip in a pair, as the joint's law has them.
const NORMAL: usize = 0;
const SLIP: usize = 1;
/// The jumps at the three nodes of an element.
const JUMPS: usize = 6;
/// The place in [`PAIRS`] of each pair of an element's nodes.
const PLACE_OF_PAIR: [[usize; 3]; 3] = [[0, 1, 2], [1, 3, 4], [2, 4, 5]];

/// An entry of a symmetric matrix, which stands for its mirror image too.
#[derive(Debug)]
struct Entry {
    row: usize,
    column: usize,
    value: f64,
}

/// Where one of an element's stiffnesses goes in the tangent.
#[derive(Debug)]
struct Destination {
    /// Its place in [`PAIRS`], and its kind: 0 is normal, 1 coupling and 2 shear.
    pair: usize,
    kind: usize,
    /// The entry for a unit stiffness.
    entry: Entry,
}

/// Its unknowns count from the first that it has, so one serves all joints between courses.
#[derive(Debug)]
pub(super) struct Interface {
    /// The normal jump and the slip at each node, as sums of unknowns.
    jumps: Vec<Vec<Term>>,
    /// For each element.
    destinations: Vec<Vec<Destination>>,
    /// A joint that has turned by θ and slipped by s lets the wall above it sink by −θ·s, so that its jump is measured
    /// in the turned joint. This is the matrix of the mean of that over the area.
    sway: Vec<Entry>,
}

impl Interface {
    /// The joint `index`, counted from the base.
    pub fn new(mesh: &Mesh, unknowns: &Unknowns, index: usize) -> Self {
        let first = unknowns.first_of_joint(index);
        let blend = |node, part, below: f64, above: f64| {
            let weighted = |side, weight: f64| {
                let terms = unknowns.beside_joint(mesh, index, side, node, part);
                terms.into_iter().map(move |term| Term {
                    unknown: term.unknown - first,
                    weight: weight * term.weight,
                })
            };
            Vec::from_iter(weighted(Side::Below, below).chain(weighted(Side::Above, above)))
        };
        let jumps_at = |node| [UP, ACROSS].map(|part| blend(node, part, -1.0, 1.0));
        let jumps: Vec<Vec<Term>> = (0..mesh.nodes()).flat_map(jumps_at).collect();
        let lifts: Vec<Vec<Term>> = (0..mesh.nodes()).map(|node| blend(node, UP, 0.5, 0.5)).collect();
        let elements = 0..mesh.widths.len();
        Self {
            destinations: elements
                .map(|element| destinations(of_element(&jumps, element)))
                .collect(),
            sway: sway(mesh, &lifts, &jumps),
            jumps,
        }
    }

    /// The unknowns that each element joins, if the joint's own start at `first`.
    pub fn neighbours(&self, first: usize) -> impl Iterator<Item = Vec<usize>> {
        (0..self.destinations.len()).map(move |element| {
            let terms = of_element(&self.jumps, element).iter().flatten();
            terms.map(|term| first + term.unknown).collect()
        })
    }

    /// Adds the `forces` of the tractions that `traction` gives from each point's number and its jump under `u`.
    pub fn integrate(
        &self,
        mesh: &Mesh,
        u: &[f64],
        forces: &mut [f64],
        mut traction: impl FnMut(usize, [f64; 2]) -> [f64; 2],
    ) {
        for (element, points) in mesh.points_by_element() {
            let sums = of_element(&self.jumps, element);
            let mut jumps = [0.0; JUMPS];
            for (jump, sum) in jumps.iter_mut().zip(sums) {
                *jump = sum.iter().map(|term| term.weight * u[term.unknown]).sum();
            }
            let mut nodal = [0.0; JUMPS];
            for index in points {
                let point = &mesh.points[index];
                let jump = |part| (0..3).map(|node| point.shapes[node] * jumps[2 * node + part]).sum();
                let traction = traction(index, [jump(NORMAL), jump(SLIP)]);
                for (i, force) in nodal.iter_mut().enumerate() {
                    *force += point.area * point.shapes[i / 2] * traction[i % 2];
                }
            }
            for (sum, force) in sums.iter().zip(nodal) {
                for term in sum {
                    forces[term.unknown] += term.weight * force;
                }
            }
        }
    }

    /// Adds the push of a unit axial force under the displacements `u`.
    pub fn add_sway(&self, u: &[f64], swaying: &mut [f64]) {
        for entry in &self.sway {
            swaying[entry.row] += entry.value * u[entry.column];
            swaying[entry.column] += entry.value * u[entry.row];
        }
    }

    /// Adds the joint's tangent under the `axial` force, from the `slopes` of the point with each number.
    /// Its unknowns start at `first`.
    pub fn add_tangent(
        &self,
        mesh: &Mesh,
        slopes: impl Fn(usize) -> Slopes,
        axial: f64,
        first: usize,
        tangent: &mut Band,
    ) {
        let mut add =
            |entry: &Entry, factor: f64| tangent.add(first + entry.row, first + entry.column, factor * entry.value);
        for (element, points) in mesh.points_by_element() {
            let mut stiffness = [[0.0; PAIRS.len()]; 3];
            for index in points {
                let point = &mesh.points[index];
                let slopes = slopes(index);
                for (sums, slope) in stiffness.iter_mut().zip([slopes.normal, slopes.coupling, slopes.shear]) {
                    for (sum, weight) in sums.iter_mut().zip(point.pair_weights) {
                        *sum += weight * slope;
                    }
                }
            }
            for destination in &self.destinations[element] {
                add(&destination.entry, stiffness[destination.kind][destination.pair]);
            }
        }
        for entry in &self.sway {
            add(entry, -axial);
        }
    }
}

/// Those of all `jumps` that belong to an element.
fn of_element(jumps: &[Vec<Term>], element: usize) -> &[Vec<Term>] {
    &jumps[4 * element..][..JUMPS]
}

/// The entries on and below the diagonal for an element with these `jumps`.
fn destinations(jumps: &[Vec<Term>]) -> Vec<Destination> {
    let numbered = jumps.iter().enumerate();
    let terms = numbered.flat_map(|(jump, terms)| terms.iter().map(move |term| (jump, term)));
    let mut destinations = Vec::new();
    for (row_jump, row) in terms.clone() {
        for (column_jump, column) in terms.clone().filter(|(_, column)| column.unknown <= row.unknown) {
            destinations.push(Destination {
                pair: PLACE_OF_PAIR[row_jump / 2][column_jump / 2],
                kind: row_jump % 2 + column_jump % 2,
                entry: Entry {
                    row: row.unknown,
                    column: column.unknown,
                    value: row.weight * column.weight,
                },
            });
        }
    }
    destinations
}

/// θ is the slope across the joint of the `lifts`, which are the mean upward displacements of its two faces.
fn sway(mesh: &Mesh, lifts: &[Vec<Term>], jumps: &[Vec<Term>]) -> Vec<Entry> {
    let area: f64 = mesh.areas.iter().sum();
    let mut entries = Vec::new();
    for (element, width) in mesh.widths.iter().enumerate() {
        for (lifted, slipped) in (0..9).map(|pair| (pair / 3, pair % 3)) {
            let integral = width * MIXED[lifted][slipped] / 6.0;
            let slips = &of_element(jumps, element)[2 * slipped + SLIP];
            for lift in &lifts[2 * element + lifted] {
                entries.extend(slips.iter().map(|slip| Entry {
                    row: lift.unknown,
                    column: slip.unknown,
                    value: -integral * lift.weight * slip.weight / area,
                }));
            }
        }
    }
    entries.retain(|entry| entry.value != 0.0);
    entries
}
