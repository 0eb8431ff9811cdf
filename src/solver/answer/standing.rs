//! The ranges of load in which a wall stands.
//!
//! Lateral load, or weight that bends the wall, can topple it unless an axial load holds it together. Trial loads
//! show where it stands, and from each the path is followed up and down. Without tension there is one range at most.

use super::refine::{Converged, converge};
use super::uplift::Cap;
use crate::error::SolverError;
use crate::numeric::greatest;
use crate::result::Mode;
use crate::solver::iteration::Corrector;
use crate::solver::model::{Model, Part};
use crate::solver::path::{Event, History, Trace};

/// A path that may peak twice starts at this share of the capacity or of the bond's force, before any peak.
const EARLY: f64 = 1e-3;
/// The least share of the weight at which a path without tension starts.
const LIGHT: f64 = 1e-4;

/// Loads that the wall carries.
#[derive(Debug, Clone)]
pub(crate) struct Range {
    /// The least axial load, if that is what grows, and otherwise 0.
    pub(super) least: f64,
    pub(super) least_error: f64,
    /// The variant of the wall that was solved.
    pub(super) model: Model,
    pub(super) failure: Converged,
    /// The ends of other ranges of axial load in which the wall stands, apart from this one.
    pub(super) others: Vec<[f64; 2]>,
    /// What ended the path, if its load was still rising under uplift.
    pub(super) cap: Option<Cap>,
}

impl Range {
    /// How the wall fails at the upper end.
    pub(super) fn mode(&self) -> Mode {
        let Trace { chain, top, .. } = &*self.failure.trace;
        let is_squashed = |station: usize| {
            let plane = top.at.planes.at(station);
            plane.face() > plane.curvature.abs() && chain.section.curve.softens_from.is_infinite()
        };
        match top.event {
            Event::Goal => self.cap.map_or(Mode::Material, |cap| cap.mode),
            Event::Crushing if top.at.crushes() => Mode::Material,
            Event::Softening(station) if is_squashed(station) => Mode::Material,
            Event::Crushing | Event::LimitPoint | Event::Corner | Event::Softening(_) => Mode::LimitPoint,
            Event::Bifurcation => Mode::Bifurcation,
        }
    }

    pub(super) fn failing_part(&self) -> Part {
        self.cap
            .map_or_else(|| self.failure.trace.failing_part(), |cap| cap.part)
    }

    fn ends(&self) -> [f64; 2] {
        [self.least, self.failure.trace.load()]
    }

    pub(super) fn holds(&self, axial: f64) -> bool {
        (self.least..=self.ends()[1]).contains(&axial)
    }
}

/// The search for one wall's ranges.
pub(super) struct Search<'a> {
    pub corrector: &'a mut Corrector,
    /// The fewest segments on which to solve a failure.
    pub segments: usize,
}

impl Search<'_> {
    /// The range of lateral factors, up to `goal`, under the held load `axial`.
    pub fn lateral_up_to(&mut self, model: Model, axial: f64, goal: f64) -> Result<Option<Range>, SolverError> {
        let Some((model, axial)) = model.holding(axial) else {
            return Ok(None);
        };
        let range = self.carry(&model, History::Lateral { axial, goal })?;
        // The lateral load may relieve the very hinge that fails before it acts, and its meshes would not show that.
        let unpushed = model.calm();
        let hidden = range.is_some() && unpushed.redundant() && !unpushed.has_joints();
        Ok(if hidden && self.bears(&unpushed, axial, 1.0)? < 1.0 {
            None
        } else {
            range
        })
    }

    /// Whether the wall stands under `axial` and its other loads.
    pub fn stands_under(&mut self, model: Model, axial: f64) -> Result<bool, SolverError> {
        match model.holding(axial) {
            Some((model, axial)) => Ok(self.bears(&model, axial, 1.0)? >= 1.0),
            None => Ok(false),
        }
    }

    /// The range of axial load that holds the `acting` one, or else the highest.
    pub fn axial(&mut self, model: &Model, acting: Option<f64>) -> Result<Option<Range>, SolverError> {
        let from_zero = if model.has_lateral_load() {
            None
        } else {
            self.load_from_zero(model)?
        };
        if !model.may_topple() || model.load_misses_wall() || model.most_axial() <= 0.0 {
            return Ok(from_zero);
        }
        let mut ranges = from_zero.map_or_else(|| self.scan(model), |range| Ok(vec![range]))?;
        // A wall without lateral load is loaded from zero, and gets no farther than its path.
        let highest = greatest(ranges.iter().map(|range| range.ends()[1]));
        if let Some(acting) = acting.filter(|acting| model.has_lateral_load() || *acting < highest) {
            self.add_range(model, acting, &mut ranges)?;
        }
        Ok(choose(ranges, acting))
    }

    /// The range from nothing to what `history` reaches.
    fn carry(&mut self, model: &Model, history: History) -> Result<Option<Range>, SolverError> {
        let solved = if model.load_misses_wall() {
            None
        } else {
            converge(self.corrector, model, history, self.segments)?
        };
        let range = |failure| Range {
            least: 0.0,
            least_error: 0.0,
            model: model.clone(),
            failure,
            others: Vec::new(),
            cap: None,
        };
        Ok(solved.filter(|solved| solved.trace.stood()).map(range))
    }

    /// The share of its moments, up to `goal`, that the wall bears under `axial`.
    pub fn bears(&mut self, model: &Model, axial: f64, goal: f64) -> Result<f64, SolverError> {
        Ok(converge(self.corrector, model, History::Preload { axial, goal }, 0)?
            .map_or(0.0, |found| found.trace.load()))
    }

    /// The range of a wall without lateral load. Its path starts as high as is safe, or else lower and lower.
    fn load_from_zero(&mut self, model: &Model) -> Result<Option<Range>, SolverError> {
        let rough = rough_capacity(model);
        let bond = model.section.curve.tension * model.section.area;
        let first = if model.may_recover() {
            EARLY * if bond > 0.0 { rough.min(bond) } else { rough }
        } else {
            rough
        };
        let least = if model.section.takes_tension() {
            100.0 * model.least_axial()
        } else {
            LIGHT * model.weight
        };
        let shares = [1.0, 0.5, 0.1, 1e-3, 1e-6, 1e-9]
            .into_iter()
            .take(if model.may_topple() { 2 } else { 6 });
        for start in shares.map(|share| (share * first).max(least)) {
            if let Some(range) = self.carry(model, History::Axial { start, sense: 1.0 })? {
                let topples = model.may_topple() && self.bears(&model.unloaded(), model.least_axial(), 1.0)? < 1.0;
                return if topples {
                    self.with_least(range, start)
                } else {
                    Ok(Some(range))
                };
            }
            if start <= least.max(LIGHT * model.weight) {
                break;
            }
        }
        Ok(None)
    }

    /// Adds the range around `axial`, if the wall stands there and no range shows it yet.
    pub fn add_range(&mut self, model: &Model, axial: f64, ranges: &mut Vec<Range>) -> Result<(), SolverError> {
        let start = axial.max(model.negligible_axial());
        if (start > 0.0 || model.section.takes_tension())
            && !ranges.iter().any(|range| range.holds(start))
            && let Some(range) = self.carry(model, History::Axial { start, sense: 1.0 })?
        {
            ranges.extend(self.with_least(range, start)?);
        }
        Ok(())
    }

    /// `range` with its lower end, found by going down from `start`.
    fn with_least(&mut self, range: Range, mut start: f64) -> Result<Option<Range>, SolverError> {
        for _ in 0..6 {
            let down = converge(self.corrector, &range.model, History::Axial { start, sense: -1.0 }, 0)?;
            if let Some(Converged { trace, error, .. }) = down.filter(|down| down.trace.stood()) {
                let (least, least_error) = if trace.top.event == Event::Goal {
                    (0.0, 0.0)
                } else {
                    (trace.load(), error)
                };
                return Ok(Some(Range {
                    least,
                    least_error,
                    ..range
                }));
            }
            // The way up was solved on meshes that suit its end. On those that suit `start`, the wall fails there.
            start = 0.5 * (start + range.ends()[1]);
        }
        Ok(None)
    }
}

/// Joins the ranges that overlap. Of those left, takes the one that holds the acting load, or else the highest.
fn choose(mut ranges: Vec<Range>, acting: Option<f64>) -> Option<Range> {
    ranges.sort_by(|a, b| a.least.total_cmp(&b.least));
    ranges.dedup_by(|upper, lower| {
        let overlap = lower.holds(upper.least);
        if overlap && upper.ends()[1] > lower.ends()[1] {
            std::mem::swap(&mut upper.failure, &mut lower.failure);
        }
        overlap
    });
    let held = ranges
        .iter()
        .position(|range| acting.is_some_and(|acting| range.holds(acting)));
    let chosen = ranges.remove(held.or(ranges.len().checked_sub(1))?);
    Some(Range {
        others: ranges.iter().map(Range::ends).collect(),
        ..chosen
    })
}

/// A load that is near the capacity and likely below it. It only chooses where the path is first solved.
fn rough_capacity(model: &Model) -> f64 {
    let section = &model.section;
    let arm = |end: usize| {
        if model.fixity[end] < 1.0 {
            model.eccentricity[end].abs()
        } else {
            0.0
        }
    };
    let depth =
        (1.0 - 2.0 * arm(0).max(arm(1)) - 1.5 * model.bow.abs()).max(if section.takes_tension() { 0.1 } else { 1e-3 });
    let span = if model.free_top {
        4.0 / model.fixity[0].min(0.1) * 0.1
    } else {
        1.0
    };
    let crushing = 0.72 * section.squash * depth;
    let buckling = 9.0 * section.inertia * depth.powi(3) / (span * model.lambda_squared);
    0.87 / (crushing.powi(-2) + buckling.powi(-2)).sqrt()
}
