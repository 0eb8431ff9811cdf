//! The loading histories that a wall needs, and the range of loads that they show it to carry.
//!
//! A wall whose sections never soften needs one history, or two if it may need an axial load to stand. A section
//! that loses moment as its bond cracks adds stages: the crack opens in one course while the supports take over, and
//! once cracks spread from course to course the bond no longer counts.

use super::chain::{Kind, Station};
use super::iteration::Solver;
use super::model::Model;
use super::point::Plane;
use super::refine::Settled;
use super::trace::{Plan, Trace};
use crate::error::SolverError;

/// In units of f/E0.
const OPEN_CRACK_STRAIN: f64 = 0.7;

/// A settled history, with the variant of the wall that it was solved on.
#[derive(Debug, Clone)]
pub(super) struct Stage {
    pub model: Model,
    pub settled: Settled,
}

impl Stage {
    pub fn load(&self) -> f64 {
        self.settled.trace.load()
    }
}

/// Loads that the wall carries.
#[derive(Debug, Clone)]
pub(super) struct Range {
    /// The least axial load, if that is what grows, and otherwise 0.
    pub least: f64,
    pub least_error: f64,
    pub failure: Stage,
    /// The first peak, if it is a lower one.
    pub earlier: Option<f64>,
    /// The ends of other ranges of axial load in which the wall stands, apart from this one.
    pub others: Vec<[f64; 2]>,
}

impl Range {
    fn ends(&self) -> [f64; 2] {
        [self.least, self.failure.load()]
    }

    pub fn holds(&self, axial: f64) -> bool {
        (self.least..=self.failure.load()).contains(&axial)
    }
}

/// What the histories show so far.
#[derive(Debug)]
pub(super) struct Findings {
    /// The fewest segments on which to solve a failure.
    pub segments: usize,
    pub ranges: Vec<Range>,
    /// Whether a section lost moment as its bond cracked.
    pub bond_broke: bool,
}

/// What grows, and the scaled axial load that acts.
#[derive(Debug, Clone, Copy)]
pub(super) enum Loading {
    Axial { acting: Option<f64> },
    Lateral { axial: f64 },
}

impl Solver {
    /// The range of loads that the wall carries, if there is one, and whether its bond broke on the way.
    pub fn range(
        &mut self,
        model: &Model,
        loading: Loading,
        segments: usize,
    ) -> Result<(Option<Range>, bool), SolverError> {
        let mut found = Findings { segments, ranges: Vec::new(), bond_broke: false };
        self.explore(model, loading, &mut found)?;
        if found.bond_broke {
            self.explore(&model.unbonded(), loading, &mut found)?;
        }
        let Loading::Axial { acting } = loading else { return Ok((choose(found.ranges, None), found.bond_broke)) };
        self.complete(model, acting, &mut found)?;
        Ok((choose(found.ranges, acting), found.bond_broke))
    }

    fn explore(&mut self, model: &Model, loading: Loading, found: &mut Findings) -> Result<(), SolverError> {
        match loading {
            Loading::Axial { .. } if model.load_misses_wall() => {}
            Loading::Axial { .. } if model.has_lateral_load() => self.scan(model, found)?,
            Loading::Axial { .. } => self.load_from_zero(model, found)?,
            Loading::Lateral { axial } if axial > model.least_axial() => {
                if self.carry(model, Plan::Lateral { axial }, found)? && self.fails_unpushed(model, axial)? {
                    found.ranges.pop();
                }
            }
            Loading::Lateral { .. } if model.weight > 0.0 || model.section.takes_tension() => {
                self.carry(&model.unloaded(), Plan::Lateral { axial: model.least_axial() }, found)?;
            }
            Loading::Lateral { .. } => {}
        }
        Ok(())
    }

    /// Adds the range from nothing to what `plan` reaches, and says whether there is one.
    pub fn carry(&mut self, model: &Model, plan: Plan, found: &mut Findings) -> Result<bool, SolverError> {
        if model.load_misses_wall() {
            return Ok(false);
        }
        let reached = self.with_cracks(model, plan, found.segments, &mut found.bond_broke)?;
        let Some((failure, earlier)) = reached else { return Ok(false) };
        found.ranges.push(Range { least: 0.0, least_error: 0.0, failure, earlier, others: Vec::new() });
        Ok(true)
    }

    /// The farthest that `plan` gets as cracks open one by one, and an earlier peak on the way.
    pub fn with_cracks(
        &mut self,
        model: &Model,
        plan: Plan,
        segments: usize,
        bond_broke: &mut bool,
    ) -> Result<Option<(Stage, Option<f64>)>, SolverError> {
        let (mut next, mut best, mut earlier) = (Some(model.clone()), None::<Stage>, None);
        while let Some(model) = next.take() {
            let Some(settled) = self.settle(&model, plan, segments)? else { break };
            let trace = &settled.trace;
            if let Some((x, rising)) = crack(trace) {
                *bond_broke = true;
                next = model.with_band(x).filter(|_| rising && model.redundant());
            }
            // A band turns further before it crushes than the joint at a support does. That must not add strength,
            // so an open crack counts only while the masonry beside it is far from crushing.
            let strained =
                |(station, plane): (&Station, &Plane)| station.kind == Kind::Joint && plane.face() > OPEN_CRACK_STRAIN;
            if trace.chain.stations.iter().zip(&trace.top.at.planes).any(strained) {
                break;
            }
            if trace.stood() && best.as_ref().is_none_or(|best| trace.sense * (trace.load() - best.load()) > 0.0) {
                earlier = earlier.or(trace.earlier);
                best = Some(Stage { model, settled });
            }
        }
        Ok(best.map(|best| (best, earlier)))
    }
}

/// The height at which a cracking bond ended `trace`, and whether the load was still rising.
/// Softening in compression is crushing, and opens no crack.
pub(super) fn crack(trace: &Trace) -> Option<(f64, bool)> {
    let (station, rising) = trace.softened?;
    let curve = &trace.chain.section.curve;
    let plane = trace.top.at.planes[station];
    let crushes = plane.face() > curve.softens_from || rising && plane.face() > plane.curvature.abs();
    (curve.tension > 0.0 && !crushes).then(|| (trace.softening_height(station), rising))
}

/// Joins the ranges that overlap. Of those left, takes the one that holds the acting load, or else the highest.
fn choose(mut ranges: Vec<Range>, acting: Option<f64>) -> Option<Range> {
    if ranges.len() < 2 {
        return ranges.pop();
    }
    ranges.sort_by(|a, b| a.least.total_cmp(&b.least));
    let mut apart: Vec<Range> = Vec::new();
    for range in ranges {
        let Some(joined) = apart.last_mut().filter(|last| range.least <= last.failure.load()) else {
            apart.push(range);
            continue;
        };
        let top = joined.failure.load();
        if range.failure.load() > top {
            let broke = crack(&joined.failure.settled.trace).is_some() && range.failure.load() > 1.001 * top;
            joined.earlier = joined.earlier.or(broke.then_some(top)).or(range.earlier);
            joined.failure = range.failure;
        }
    }
    let holds = |range: &Range| acting.is_some_and(|acting| range.holds(acting));
    let chosen = apart.remove(apart.iter().position(holds).unwrap_or(apart.len() - 1));
    Some(Range { others: apart.iter().map(Range::ends).collect(), ..chosen })
}
