//! The loading histories that a wall needs, and the range of loads that they show it to carry.
//!
//! A wall whose sections never soften needs one history, or two if lateral load is held. A section that loses
//! moment as its bond cracks adds stages: the crack opens in one course while the supports take over, and once
//! cracks spread from course to course the bond no longer counts.

use super::chain::{Kind, Station};
use super::iteration::Solver;
use super::locate::Event;
use super::model::Model;
use super::point::Plane;
use super::refine::Settled;
use super::trace::{Plan, Trace};
use crate::error::SolverError;
use crate::numeric::{spaced, summit};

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
    /// The least axial load under held lateral load, and otherwise 0.
    pub least: f64,
    pub least_error: f64,
    pub failure: Stage,
    /// The first peak, if it is a lower one.
    pub earlier: Option<f64>,
}

/// What the histories of one variant of the wall show.
#[derive(Debug, Default)]
struct Findings {
    ranges: Vec<Range>,
    /// Whether a section lost moment as its bond cracked.
    bond_broke: bool,
}

/// What grows, and the scaled axial load that acts.
#[derive(Debug, Clone, Copy)]
pub(super) enum Loading {
    Axial { acting: Option<f64> },
    Lateral { axial: f64 },
}

impl Solver {
    /// The range of loads that the wall carries; `None` if there is none.
    pub fn range(&mut self, model: &Model, loading: Loading, segments: usize) -> Result<Option<Range>, SolverError> {
        let mut found = Findings::default();
        self.explore(model, loading, segments, &mut found)?;
        if found.bond_broke {
            self.explore(&model.unbonded(), loading, segments, &mut found)?;
            if matches!(loading, Loading::Axial { .. }) {
                self.resume(model, segments, &mut found)?;
            }
        }
        let acting = if let Loading::Axial { acting } = loading { acting } else { None };
        Ok(join(found.ranges, acting))
    }

    fn explore(
        &mut self,
        model: &Model,
        loading: Loading,
        segments: usize,
        found: &mut Findings,
    ) -> Result<(), SolverError> {
        match loading {
            Loading::Axial { .. } if model.load_misses_wall() => {}
            Loading::Lateral { axial } if axial > model.least_axial() => {
                self.carry(model, Plan::Lateral { axial }, segments, found)?;
            }
            Loading::Lateral { .. } if model.weight > 0.0 || model.section.takes_tension() => {
                self.carry(&model.unloaded(), Plan::Lateral { axial: model.least_axial() }, segments, found)?;
            }
            Loading::Lateral { .. } => {}
            Loading::Axial { acting } if model.has_lateral_load() => {
                if let Some(start) = self.standing_load(model, acting, found)? {
                    self.carry(model, Plan::Axial { start, sense: 1.0 }, segments, found)?;
                }
            }
            Loading::Axial { .. } => {
                // Where the path can peak twice it is followed from near zero, so that no peak is missed.
                let rough = rough_capacity(model);
                let bond = model.section.curve.tension * model.section.area;
                let first =
                    if model.may_recover() { 1e-3 * if bond > 0.0 { rough.min(bond) } else { rough } } else { rough };
                let least =
                    if model.section.takes_tension() { 100.0 * model.least_axial() } else { 1e-4 * model.weight };
                for start in [1.0, 0.5, 0.1, 1e-3, 1e-6, 1e-9].map(|share| (share * first).max(least)) {
                    if self.carry(model, Plan::Axial { start, sense: 1.0 }, segments, found)? || start == least {
                        break;
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds the range that `plan` reaches, and says whether there is one.
    fn carry(&mut self, model: &Model, plan: Plan, segments: usize, found: &mut Findings) -> Result<bool, SolverError> {
        if model.load_misses_wall() {
            return Ok(false);
        }
        let Some((failure, earlier)) = self.with_cracks(model, plan, segments, found)? else { return Ok(false) };
        let (mut least, mut least_error) = (0.0, 0.0);
        if let Plan::Axial { start, .. } = plan
            && model.has_lateral_load()
        {
            (least, least_error) = match self.with_cracks(model, Plan::Axial { start, sense: -1.0 }, 0, found)? {
                Some((lowest, _)) if lowest.settled.trace.top.event == Event::Goal => (0.0, 0.0),
                Some((lowest, _)) => (lowest.load(), lowest.settled.error),
                // On this history's meshes the wall fails at `start` itself.
                None => (start, 0.0),
            };
        }
        found.ranges.push(Range { least, least_error, failure, earlier });
        Ok(true)
    }

    /// The farthest that `plan` gets as cracks open one by one, and an earlier peak on the way.
    fn with_cracks(
        &mut self,
        model: &Model,
        plan: Plan,
        segments: usize,
        found: &mut Findings,
    ) -> Result<Option<(Stage, Option<f64>)>, SolverError> {
        let (mut next, mut best, mut earlier) = (Some(model.clone()), None::<Stage>, None);
        while let Some(model) = next.take() {
            let Some(settled) = self.settle(&model, plan, segments)? else { break };
            let trace = &settled.trace;
            if let Some((x, rising)) = crack(trace) {
                found.bond_broke = true;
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

    /// An axial load under which the wall stands with its lateral loads, if there is one.
    fn standing_load(
        &mut self,
        model: &Model,
        acting: Option<f64>,
        found: &mut Findings,
    ) -> Result<Option<f64>, SolverError> {
        const MARGIN: f64 = 1.02;
        let most = model.most_axial();
        let mut reach = |axial: f64| -> Result<f64, SolverError> {
            let ramp = self.settle(model, Plan::Ramp { axial, goal: MARGIN }, 0)?;
            found.bond_broke |= ramp.as_ref().is_some_and(|ramp| crack(&ramp.trace).is_some());
            Ok(ramp.map_or(0.0, |ramp| ramp.trace.load()))
        };
        let logs: Vec<f64> = spaced(0.0, -3.0, 6).chain(spaced(-4.0, -16.0, 6)).collect();
        let mut best = (0, 0.0);
        if let Some(acting) = acting.filter(|acting| *acting > 0.0)
            && reach(acting)? >= 0.999 * MARGIN
        {
            return Ok(Some(acting));
        }
        for (i, log) in logs.iter().enumerate().skip(1).filter(|_| most > 0.0) {
            let reached = reach(most * log.exp())?;
            if reached >= 0.999 * MARGIN {
                return Ok(Some(most * log.exp()));
            }
            if reached > best.1 {
                best = (i, reached);
            } else if reached < 0.5 * best.1 {
                break;
            }
        }
        if best.1 < 0.25 {
            return Ok(None);
        }
        let (low, high) = (logs[(best.0 + 1).min(logs.len() - 1)], logs[best.0 - 1]);
        let (log, reached) = summit(low, high, 14, |log| reach(most * log.exp()))?;
        Ok((reached > 1.0).then(|| most * log.exp()))
    }

    /// Under enough axial load a cracking section no longer loses moment, so the bonded wall can be followed
    /// again. Looks for such a load above all that were reached, and goes on from there.
    fn resume(&mut self, model: &Model, segments: usize, found: &mut Findings) -> Result<(), SolverError> {
        let mut start = 1.0003 * crate::numeric::greatest(found.ranges.iter().map(|range| range.failure.load()));
        while start > 0.0 {
            let Some(Settled { trace: ramp, .. }) = self.settle(model, Plan::Ramp { axial: start, goal: 1.0 }, 0)?
            else {
                break;
            };
            if ramp.top.event == Event::Goal {
                self.carry(model, Plan::Axial { start, sense: 1.0 }, segments, found)?;
                let Some(range) = found.ranges.last().filter(|range| crack(&range.failure.settled.trace).is_some())
                else {
                    break;
                };
                start = start.max(range.failure.load());
            } else if !matches!(ramp.top.event, Event::Softening(_)) || crack(&ramp).is_none() {
                break;
            }
            start *= 1.2;
        }
        Ok(())
    }
}

/// The height at which a cracking bond ended `trace`, and whether the load was still rising.
/// Softening in compression is crushing, and opens no crack.
fn crack(trace: &Trace) -> Option<(f64, bool)> {
    let (station, rising) = trace.softened?;
    let curve = &trace.chain.section.curve;
    let plane = trace.top.at.planes[station];
    let crushes = plane.face() > curve.softens_from || rising && plane.face() > plane.curvature.abs();
    (curve.tension > 0.0 && !crushes).then(|| (trace.softening_height(station), rising))
}

/// Joins the ranges that overlap. Of those left, takes the one that holds the acting load, or else the highest.
fn join(mut ranges: Vec<Range>, acting: Option<f64>) -> Option<Range> {
    if ranges.len() < 2 {
        return ranges.pop();
    }
    ranges.sort_by(|a, b| a.least.total_cmp(&b.least));
    let mut ranges = ranges.into_iter();
    let mut joined = ranges.next()?;
    for range in ranges {
        let top = joined.failure.load();
        if range.least > top {
            if acting.is_some_and(|acting| (joined.least..=top).contains(&acting)) {
                break;
            }
            joined = range;
        } else if range.failure.load() > top {
            let broke = crack(&joined.failure.settled.trace).is_some() && range.failure.load() > 1.001 * top;
            joined.earlier = joined.earlier.or(broke.then_some(top)).or(range.earlier);
            joined.failure = range.failure;
        }
    }
    Some(joined)
}

/// A load that is near the capacity and likely below it. It only chooses where the path is first solved.
fn rough_capacity(model: &Model) -> f64 {
    let section = &model.section;
    let arm = |end: usize| if model.fixity[end] < 1.0 { model.eccentricity[end].abs() } else { 0.0 };
    let depth =
        (1.0 - 2.0 * arm(0).max(arm(1)) - 1.5 * model.bow.abs()).max(if section.takes_tension() { 0.1 } else { 1e-3 });
    let span = if model.free_top { 4.0 / model.fixity[0].min(0.1) * 0.1 } else { 1.0 };
    let crushing = 0.72 * section.squash * depth;
    let buckling = 9.0 * section.inertia * depth.powi(3) / (span * model.lambda_squared);
    0.87 / (crushing.powi(-2) + buckling.powi(-2)).sqrt()
}
