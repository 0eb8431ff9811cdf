//! The wall linearised about one state: a sweep over its sections, and the move that the sweep asks for.

use super::point::{Control, Point};
use super::sections::{self, Setback};
use crate::lanes::{Block, Lanes, Mask, Vector, WIDTH, greatest_lane, load, sums};
use crate::numeric::parabola_weights;
use crate::solver::model::Chain;
use crate::solver::planes::Plane;
use crate::solver::sweep::{Row, Springs, Swept, Unknowns, sweep};
use fearless_simd::{Level, Simd, dispatch};
use nalgebra::Vector3;

/// Damping grows by this share from base to top, so that one of two equal joints opens first.
const TILT: f64 = 0.01;

/// The curvature of an unloaded section shrinks with every correction. Below this it is 0, before its inverse overflows.
const VANISHED: f64 = 1e-100;

/// Counts of the work done, which tests pin in place of a clock.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Work {
    pub sweeps: usize,
    pub sections: usize,
}

/// What a sweep takes for each section's B.
#[derive(Debug, Clone, Copy)]
pub(super) enum Stiffness<'a> {
    Tangent,
    /// The tangent, and this moment for a change of curvature of its own size.
    Damped(f64),
    Given(&'a [Block]),
}

/// One sweep, and the move that meets its end conditions.
#[derive(Debug, Clone, Copy)]
pub(super) struct Correction {
    pub swept: Swept,
    /// The changes of the top's free value, of V and of the load, with a final 1.
    pub step: Row,
    /// The largest relative change that it makes. NaN if any is.
    pub size: f64,
}

/// The last sweep, station by station.
#[derive(Debug)]
pub(super) struct Tangent {
    /// The vector instructions to use.
    pub level: Level,
    pub springs: Vec<Springs>,
    /// The change of each curvature, in terms of the unknowns.
    rows: Vec<Block>,
    /// The same under the last correction.
    pub changes: Vec<Block>,
    pub work: Work,
}

impl Tangent {
    pub fn new(level: Level) -> Self {
        const USUAL_BLOCKS: usize = 5;
        Self {
            level,
            springs: Vec::with_capacity(USUAL_BLOCKS),
            rows: Vec::with_capacity(WIDTH * USUAL_BLOCKS),
            changes: Vec::with_capacity(USUAL_BLOCKS),
            work: Work::default(),
        }
    }

    /// Balances each section at its curvature. Returns the largest relative correction of a strain.
    pub fn linearise(&mut self, chain: &Chain, point: &mut Point, leeway: f64) -> Result<f64, Setback> {
        self.work.sections += chain.stations.len();
        dispatch!(self.level, simd => sections::balance(simd, chain, point, leeway))
    }

    /// Sweeps the linearised `point`, and solves for the move under `control`.
    pub fn solve(&mut self, chain: &Chain, point: &Point, control: Control, stiffness: Stiffness) -> Correction {
        let blocks = chain.loads.len();
        self.work.sweeps += 1;
        self.springs.resize(blocks, Springs::default());
        self.rows.resize(WIDTH * blocks, Block::default());
        self.changes.resize(blocks, Block::default());
        dispatch!(self.level, simd => {
            self.set_springs(simd, chain, point, stiffness);
            let (rows, spare) = self.rows.split_at_mut(chain.stations.len());
            let swept = sweep(simd, chain, point.at, &self.springs, rows);
            spare.fill(rows[rows.len() - 1]);
            let mut step = swept.solve(&self.held(chain, point, control));
            let size = self.set_changes(simd, chain, point, &step);
            step.x = swept.top.dot(&step);
            Correction { swept, step, size }
        })
    }

    #[inline(always)]
    fn set_springs<S: Simd>(&mut self, simd: S, chain: &Chain, point: &Point, stiffness: Stiffness) {
        let blocks = chain.loads.iter().zip(&point.planes.blocks).zip(&mut self.springs);
        for (index, ((loads, plane), springs)) in blocks.enumerate() {
            let plane = plane.load(simd);
            let stiffness = match stiffness {
                Stiffness::Tangent => plane.stiffness,
                Stiffness::Damped(damping) => {
                    plane.stiffness + plane.sensitivity * damping * (load(simd, loads.x) * TILT + 1.0)
                }
                Stiffness::Given(given) => load(simd, given[index]),
            };
            *springs = Springs::new(loads, point.at.load, &plane, stiffness);
        }
    }

    /// The row that `control` makes vanish.
    #[inline(always)]
    fn held(&self, chain: &Chain, point: &Point, control: Control) -> Row {
        match control {
            Control::Load => Row::new(0.0, 0.0, 1.0, 0.0),
            Control::Curvature(station) => self.rows[station].into(),
            Control::Crushing => self.beyond_crushing(chain, point),
        }
    }

    /// The greatest compressive strain, less the ultimate strain.
    fn beyond_crushing(&self, chain: &Chain, point: &Point) -> Row {
        let change_at_face = |station: usize| {
            let plane = point.planes.at(station);
            let by_bending = Row::from(self.rows[station]) * (0.5 * plane.curvature.sign() - plane.arm);
            by_bending + Row::new(0.0, 0.0, chain.stations[station].force.rate * plane.compliance, 0.0)
        };
        let critical = point.critical(chain);
        let between = |place| {
            let weights = parabola_weights(place).into_iter().zip(critical.station - 1..);
            weights.map(|(weight, station)| change_at_face(station) * weight).sum()
        };
        let change = critical.place.map_or_else(|| change_at_face(critical.station), between);
        change + Row::new(0.0, 0.0, 0.0, critical.value - chain.section.curve.ultimate)
    }

    /// Records the change of each curvature under `step`. Returns the largest relative change, the load's included.
    #[inline(always)]
    fn set_changes<S: Simd>(&mut self, simd: S, chain: &Chain, point: &Point, step: &Row) -> f64 {
        let mut largest = load(simd, step.z.abs() / chain.error_scale(point.at.load));
        let mut are_numbers = largest.is_at_least(0.0);
        let step = load(simd, Block::from(*step));
        let blocks = self.rows.as_chunks().0.iter().zip(&point.planes.blocks);
        for ((rows, plane), changes) in blocks.zip(&mut self.changes) {
            let plane = plane.load(simd);
            let change = products(rows, step);
            *changes = change.into();
            // A change that answers no more than the rounding error in the moments does not count.
            let rounding = plane.moment.abs() * (16.0 * f64::EPSILON);
            let is_rounding = (change * plane.stiffness).abs().is_below(rounding);
            let size = (change.abs() * plane.sensitivity).if_else(!is_rounding, 0.0);
            largest = size.or_more(largest);
            are_numbers &= size.is_at_least(0.0);
        }
        if are_numbers.all() {
            greatest_lane(largest)
        } else {
            f64::NAN
        }
    }

    /// Moves `point` by `step`, and its curvatures by `changes`. Its moments and strains follow their tangents.
    pub fn advance(&self, chain: &Chain, point: &mut Point, step: &Row) {
        point.at.top += step.x;
        point.at.shear += step.y;
        point.at.load += step.z;
        dispatch!(self.level, simd => {
            for ((block, loads), change) in point.planes.blocks.iter_mut().zip(&chain.loads).zip(&self.changes) {
                let plane = block.load(simd);
                let change = load(simd, *change);
                let force = load(simd, loads.force.rate) * step.z;
                let curvature = plane.curvature + change;
                block.curvature = curvature.if_else(!curvature.abs().is_below(VANISHED), 0.0).into();
                block.moment = (plane.moment + (change * plane.stiffness + force * plane.arm)).into();
                block.strain = (plane.strain + (force * plane.compliance - change * plane.arm)).into();
            }
        });
    }

    /// Records what the last sweep says about `point`, with rates along `direction`.
    pub fn describe(
        &self,
        chain: &Chain,
        point: &mut Point,
        swept: &Swept,
        direction: &Vector3<f64>,
    ) -> Result<(), Setback> {
        point.unstable = swept.unstable;
        point.determinant = swept.tangent().z;
        point.measure(chain);
        point.rate = Unknowns {
            top: swept.top.xyz().dot(direction),
            shear: direction.y,
            load: direction.z,
        };
        let of_load = direction.z.abs() / chain.load_scale(point.at.load);
        let fastest = dispatch!(self.level, simd => self.set_rates(simd, chain, point, direction)).max(of_load);
        if !fastest.is_normal() || of_load.is_nan() {
            return Err(Setback::Diverged);
        }
        let leads = |plane: Plane| plane.curvature_rate.abs() * plane.sensitivity == fastest;
        point.lead = match point.planes.iter().position(leads) {
            Some(station) if fastest > of_load => Control::Curvature(station),
            _ => Control::Load,
        };
        point.scale_rates(1.0 / fastest);
        Ok(())
    }

    /// Returns the fastest relative rate of a curvature.
    #[inline(always)]
    fn set_rates<S: Simd>(&self, simd: S, chain: &Chain, point: &mut Point, direction: &Vector3<f64>) -> f64 {
        let along = load(simd, Block::from(direction.push(0.0)));
        let mut fastest = load(simd, 0.0);
        let blocks = self.rows.as_chunks().0.iter().zip(&chain.loads);
        for ((rows, loads), block) in blocks.zip(&mut point.planes.blocks) {
            let plane = block.load(simd);
            let curvature_rate = products(rows, along);
            let force_rate = load(simd, loads.force.rate) * direction.z;
            block.curvature_rate = curvature_rate.into();
            block.strain_rate = (force_rate * plane.compliance - curvature_rate * plane.arm).into();
            fastest = (curvature_rate.abs() * plane.sensitivity).or_more(fastest);
        }
        greatest_lane(fastest)
    }
}

/// The values of four rows, for these values of the unknowns.
#[inline(always)]
fn products<S: Simd>([a, b, c, d]: &[Block; WIDTH], unknowns: Vector<S>) -> Vector<S> {
    let simd = unknowns.simd;
    sums([
        load(simd, *a) * unknowns,
        load(simd, *b) * unknowns,
        load(simd, *c) * unknowns,
        load(simd, *d) * unknowns,
    ])
}
