//! Transfer matrices: the deflected shape of a wall whose sections are linearised as M = B·(κ − κ_p).
//!
//! The state is (w, θ, M, V, 1). A segment of length L is linearised at its ends and its middle. Each of these
//! stations is a point matrix that turns θ by its share of the segment's curvature (L/6, 4L/6, L/6), and a field
//! matrix carries the state over the half segment between two of them. For constant B their product is the exact
//! matrix of B·w⁗ + N·w″ = q with sin and cos replaced by a fourth-order fraction; unlike that matrix, it stays
//! of fourth order where B varies. M and V are what the supports and the deflection add to the first-order values.
//!
//! In a chain of courses, each joint is a point matrix and each course a field matrix.
//!
//! A parapet is swept first, from its free top. Its foot turns with the top of the span, which fixes its unknown. What
//! is left is one more point matrix at the support: a moment that grows with the rotation, as the parapet's weight sways.
//!
//! Under net tension the same matrices stand for sinh and cosh. These grow so fast, above all where a section on one layer
//! of bars is slack, that the rows would lose their digits. So the sweep then takes the slope where it is as its first
//! unknown whenever the old one has grown large, as Riccati's method does, and rewrites the rows above at the end.

use super::model::{Affine, Chain, Loads, Part, Station};
use super::planes::Plane;
use crate::lanes::{Block, Lanes, Vector, WIDTH, load};
use fearless_simd::Simd;
use nalgebra::{Vector3, Vector4};

/// A quantity in terms of the unknowns: the changes in the top's free value, in V and in the load, and then 1.
pub(crate) type Row = Vector4<f64>;

/// The rows of the unknowns themselves, and of 1.
const FREE: Block = [1.0, 0.0, 0.0, 0.0];
const LOAD: Block = [0.0, 0.0, 1.0, 0.0];
const ONE: Block = [0.0, 0.0, 0.0, 1.0];

/// Under net tension, a slope that is so many times the first unknown takes its place.
const GROWN: f64 = 100.0;

/// The values that fix a shape, beside its curvatures.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Unknowns {
    /// The top's rotation if it is pinned, minus its moment if it is fixed, and a blend for a spring.
    pub top: f64,
    pub shear: f64,
    pub load: f64,
}

/// The linearised sections of a block of stations. Each bends by (M + `rate`·Δload + `excess`)·`flexibility` more.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Springs {
    pub curvature: Block,
    /// B, with what the axial force does to the rounding.
    pub stiffness: Block,
    flexibility: Block,
    /// By how much the first-order moment exceeds the section's, and how fast that grows with the load.
    excess: Block,
    rate: Block,
}

impl Springs {
    /// The sections in the state `plane`, with `stiffness` as their B, under the load parameter `parameter`.
    #[inline(always)]
    pub fn new<S: Simd>(loads: &Loads, parameter: f64, plane: &Plane<Vector<S>>, stiffness: Vector<S>) -> Self {
        let simd = stiffness.simd;
        let rounding = load(simd, loads.rounding);
        let relief = rounding * loads.force.in_lanes(simd, parameter);
        let arm = plane.arm + rounding * plane.curvature;
        let stiffness = stiffness + relief;
        Self {
            curvature: plane.curvature.into(),
            stiffness: stiffness.into(),
            flexibility: stiffness.inverse().into(),
            excess: (loads.moment.in_lanes(simd, parameter) - plane.moment - relief * plane.curvature).into(),
            rate: (load(simd, loads.moment.rate) - load(simd, loads.force.rate) * arm).into(),
        }
    }
}

/// The state at one height in terms of the unknowns: the rows of the product of all matrices above it.
struct Transfer<S: Simd> {
    simd: S,
    deflection: Vector<S>,
    rotation: Vector<S>,
    moment: Vector<S>,
    /// No matrix changes it.
    shear: Vector<S>,
    /// The present shape's slope, on which a change of the axial load acts.
    slope: f64,
    /// The unstable modes of the wall above, if it were clamped here.
    unstable: i32,
}

/// A new first unknown.
struct Renewal {
    /// The lowest station whose row has the old one.
    station: usize,
    /// The old one in terms of the new.
    old: Block,
}

impl<S: Simd> Transfer<S> {
    #[inline(always)]
    fn row(&self, row: Block) -> Vector<S> {
        load(self.simd, row)
    }

    /// Whether the slope falls as the first unknown grows.
    #[inline(always)]
    fn leans_back(&self) -> bool {
        per_free(self.rotation) < 0.0
    }

    /// Multiplies by the field matrix of the straight length above `station`, and by its point matrix. Returns the
    /// station's change of curvature.
    #[inline(always)]
    fn pass(&mut self, station: &Station, parameter: f64, springs: &Springs, lane: usize) -> Vector<S> {
        let Station { field, weight, .. } = *station;
        self.deflection += self.rotation * field.length;
        // The terms are grouped so that few of them wait for the station before.
        let sheared = self.moment + (self.shear * field.length + self.row(LOAD) * (field.thrust.rate * self.slope));
        let swayed = self.rotation * field.thrust.at(parameter);
        self.moment = sheared + swayed;

        let unbalanced = sheared + self.row(of_load(springs.rate[lane], springs.excess[lane])) + swayed;
        let flexibility = springs.flexibility[lane];
        let kink = weight * springs.curvature[lane];
        let leaned_back = self.leans_back();
        self.rotation = (self.rotation - self.row(ONE) * kink) - unbalanced * (flexibility * weight);
        self.slope -= kink;
        // Sturm's count: the pivots of the stiffness matrix are the ratios of successive slopes, times B.
        let has_turned = leaned_back != self.leans_back();
        let softens = flexibility < 0.0;
        self.unstable += i32::from(has_turned != softens);
        unbalanced * flexibility
    }

    /// Moves sideways by `arm` times the curvature of the joint at an end: from the wall to the kinked line of its
    /// joints, or back. `thrust` is that joint's.
    #[inline(always)]
    fn offset(&mut self, arm: f64, curvature: f64, change: Vector<S>, thrust: Affine, parameter: f64) {
        let offset = (change + self.row(ONE) * curvature) * arm;
        self.deflection += offset;
        self.moment += offset * thrust.at(parameter) + self.row(LOAD) * (thrust.rate * arm * curvature);
    }

    /// Goes down through `part`, and records the change of each of its curvatures in `changes`.
    #[inline(always)]
    fn descend(
        &mut self,
        chain: &Chain,
        part: Part,
        parameter: f64,
        springs: &[Springs],
        changes: &mut [Block],
    ) -> Vec<Renewal> {
        let stations = chain.stations_of(part);
        let lowest = stations.start;
        let highest = stations.end - 1;
        let is_pulled = part == Part::Span && chain.is_pulled();
        let mut renewals = Vec::new();
        for index in stations.rev() {
            let station = &chain.stations[index];
            let springs = &springs[index / WIDTH];
            let lane = index % WIDTH;
            let change = self.pass(station, parameter, springs, lane);
            changes[index] = change.into();
            if (index == highest || index == lowest) && chain.has_joints() {
                let arm = if index == highest {
                    station.rounding
                } else {
                    -station.rounding
                };
                let thrust = station.swaying_force().times(chain.lambda_squared);
                self.offset(arm, springs.curvature[lane], change, thrust, parameter);
            }
            if is_pulled && per_free(self.rotation).abs() > GROWN {
                renewals.push(Renewal {
                    station: index,
                    old: self.renew().into(),
                });
            }
        }
        renewals
    }

    /// Takes the change of the slope here as the first unknown, and returns the old one in its terms. It keeps the sign
    /// of the old, which the count of unstable modes reads.
    #[inline(always)]
    fn renew(&mut self) -> Vector<S> {
        let rotation = self.row([per_free(self.rotation).signum(), 0.0, 0.0, self.slope]);
        let old = solved_for_free(self.rotation, rotation);
        self.rotation = rotation;
        self.deflection = with_free(self.deflection, old);
        self.moment = with_free(self.moment, old);
        old
    }

    /// The state at the free top of a parapet whose foot has this `slope`. Its unknown is the change of the top's slope.
    #[inline(always)]
    fn on_parapet(simd: S, chain: &Chain, springs: &[Springs], mut slope: f64) -> Self {
        for index in chain.stations_of(Part::Parapet) {
            slope += chain.stations[index].weight * springs[index / WIDTH].curvature[index % WIDTH];
        }
        Self {
            simd,
            deflection: load(simd, 0.0),
            rotation: load(simd, FREE) + load(simd, ONE) * slope,
            moment: load(simd, 0.0),
            shear: load(simd, 0.0),
            slope,
            unstable: 0,
        }
    }

    /// The point matrix of a `parapet` that is swept to its foot. Its `changes` get the span's unknowns.
    #[inline(always)]
    fn carry(&mut self, parapet: &Self, changes: &mut [Block]) {
        let unknown = solved_for_free(parapet.rotation, self.rotation);
        self.moment += with_free(parapet.moment, unknown);
        self.unstable += parapet.unstable;
        for change in changes {
            *change = with_free(self.row(*change), unknown).into();
        }
    }
}

/// Each renewal has left the rows above it in an older first unknown. Rewrites them all in the newest, and returns the
/// row of the oldest, which is the change of the top's free value.
#[inline(always)]
fn in_newest_unknown<S: Simd>(simd: S, renewals: &[Renewal], changes: &mut [Block]) -> Vector<S> {
    let mut unknown = load(simd, FREE);
    for (index, renewal) in renewals.iter().enumerate().rev() {
        unknown = with_free(load(simd, renewal.old), unknown);
        let end = if index > 0 {
            renewals[index - 1].station
        } else {
            changes.len()
        };
        for change in &mut changes[renewal.station..end] {
            *change = with_free(load(simd, *change), unknown).into();
        }
    }
    unknown
}

/// The row of something that has this `value`, and changes only with the load.
#[inline(always)]
fn of_load(rate: f64, value: f64) -> Block {
    [0.0, 0.0, rate, value]
}

/// How `row` grows with the first unknown.
#[inline(always)]
fn per_free<S: Simd>(row: Vector<S>) -> f64 {
    row[0]
}

/// The first unknown of `row`, for which it equals `target`.
#[inline(always)]
fn solved_for_free<S: Simd>(row: Vector<S>, target: Vector<S>) -> Vector<S> {
    (target - with_free(row, row.filled(0.0))) / per_free(row)
}

/// `row` with `free` in place of its first unknown.
#[inline(always)]
fn with_free<S: Simd>(row: Vector<S>, free: Vector<S>) -> Vector<S> {
    load(row.simd, [0.0, row[1], row[2], row[3]]) + free * per_free(row)
}

/// What a sweep finds at the base.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Swept {
    /// The two end conditions, each of which must vanish.
    pub conditions: [Row; 2],
    /// The change of the top's free value. That is the first unknown, unless another has taken its place.
    pub top: Row,
    /// The number of unstable modes at constant load.
    pub unstable: i32,
}

/// Sweeps from the top to the base, and writes each station's change of curvature as a row into `changes`. Going down
/// keeps the digits of the small moments under a lightly loaded top.
#[inline(always)]
pub(crate) fn sweep<S: Simd>(
    simd: S,
    chain: &Chain,
    at: Unknowns,
    springs: &[Springs],
    changes: &mut [Block],
) -> Swept {
    let [_, top] = chain.fixity;
    let free = load(simd, FREE) + load(simd, ONE) * at.top;
    let mut state = Transfer {
        simd,
        deflection: load(simd, 0.0),
        rotation: free * (1.0 - top),
        moment: free * -top,
        shear: load(simd, [0.0, 1.0, 0.0, at.shear]),
        slope: at.top * (1.0 - top),
        unstable: 0,
    };
    if chain.has_parapet() {
        let mut parapet = Transfer::on_parapet(simd, chain, springs, state.slope);
        parapet.descend(chain, Part::Parapet, at.load, springs, changes);
        state.carry(&parapet, &mut changes[chain.stations_of(Part::Parapet)]);
    }
    let renewals = state.descend(chain, Part::Span, at.load, springs, changes);
    at_base(chain, at, &state, in_newest_unknown(simd, &renewals, changes))
}

#[inline(always)]
fn at_base<S: Simd>(chain: &Chain, at: Unknowns, state: &Transfer<S>, top: Vector<S>) -> Swept {
    let [base, _] = chain.fixity;
    let eccentric = state.row(of_load(chain.base_moment.rate, chain.base_moment.at(at.load)));
    let rotation = Row::from(*((state.moment - eccentric) * (1.0 - base) - state.rotation * base));
    let sway = Row::from(*if chain.free_top { state.shear } else { state.deflection });
    let mut unstable = state.unstable + i32::from((rotation.x < 0.0) == state.leans_back());
    if !chain.free_top {
        // Holding both ends removes one unstable mode if a sideways force would move it the wrong way.
        unstable -= i32::from((sway.x * rotation.y - sway.y * rotation.x > 0.0) != (rotation.x < 0.0));
    }
    Swept {
        conditions: [rotation, sway],
        top: Row::from(*top),
        unstable,
    }
}

impl Swept {
    /// The direction in which the unknowns can move with both conditions kept: the tangent to the load path.
    /// Its load part is the determinant of the wall at constant load.
    pub fn tangent(&self) -> Vector3<f64> {
        self.conditions[0].xyz().cross(&self.conditions[1].xyz())
    }

    /// The buckling mode, where the determinant vanishes.
    pub fn mode(&self) -> Vector3<f64> {
        let [a, b] = self.conditions.map(|row| Vector3::new(row.y, -row.x, 0.0));
        if a.norm() > b.norm() { a } else { b }
    }

    /// The unknowns, with a final 1, that meet both conditions and `control`.
    pub fn solve(&self, control: &Row) -> Row {
        let [a, b] = self.conditions;
        let tangent = self.tangent();
        let a3 = a.xyz();
        let b3 = b.xyz();
        let c3 = control.xyz();
        let solved = (b3.cross(&c3) * a.w + c3.cross(&a3) * b.w + tangent * control.w) / -tangent.dot(&c3);
        solved.push(1.0)
    }
}
