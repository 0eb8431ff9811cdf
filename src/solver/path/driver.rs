//! The load-stepping driver: up the path to a peak, through the snap that follows, and on to the next peak.
//!
//! Only a solved point, or a descent that ends in collapse, shows that the wall has failed. An iteration that does
//! not converge shortens the step.

use super::march::{ACROSS_SNAPS, BETWEEN_SNAPS};
use super::peak::{Event, Peak};
use super::stride::Stride;
use crate::error::SolverError;
use crate::solver::iteration::{Control, Corrector, Point, Rest, Snap};
use crate::solver::model::{Chain, Stage};

/// The first step after a snap, since the next peak is often near.
const AFTER_SNAP: f64 = 0.04;
/// Loads that differ by this share are equal but for rounding error.
pub(super) const SAME_LOAD: f64 = 1e-13;
/// A snap starts this many times the precision above its peak.
const MARGIN: f64 = 3.0;
/// A snap that moves no curvature by this share is only a corner of the path.
const DISTINCT: f64 = 0.1;
/// Of a preload that collapses below this share of its goal, the exact peak does not matter.
const CLEAR_FAILURE: f64 = 0.9;
const MOST_STEPS: usize = 5000;

/// Drives one load toward failure.
pub(crate) struct Driver<'a> {
    pub corrector: &'a mut Corrector,
    pub chain: &'a Chain,
    /// 1 if the load parameter grows toward failure, −1 if it shrinks.
    pub sense: f64,
    /// The load parameter at which to stop.
    pub goal: f64,
    /// The points that stood, if they are wanted.
    pub trail: Option<Vec<Point>>,
    /// The load at the first peak that the wall snapped through.
    pub first_peak: Option<f64>,
    /// The last load under which a march saw the wall fail.
    pub(super) collapse: Option<f64>,
}

impl<'a> Driver<'a> {
    pub fn new(corrector: &'a mut Corrector, chain: &'a Chain, sense: f64, goal: f64) -> Self {
        Self {
            corrector,
            chain,
            sense,
            goal,
            trail: None,
            first_peak: None,
            collapse: None,
        }
    }

    pub(super) fn keep(&mut self, point: &Point) {
        self.trail.iter_mut().for_each(|trail| trail.push(point.clone()));
    }

    /// How far `load` lies beyond the goal, as a share.
    pub(super) fn past_goal(&self, load: f64) -> f64 {
        self.sense * (load - self.goal) / self.chain.load_scale(load)
    }

    /// The last peak of the path from `start`.
    pub fn drive(&mut self, mut start: Point) -> Result<Peak, SolverError> {
        // Only the first peak of the load that grows is reported, so the others need not be found.
        let preload = matches!(self.chain.stage, Stage::Preload { .. });
        if self.chain.has_joints() && (preload || self.sense < 0.0) {
            start = self.march(start, BETWEEN_SNAPS)?;
            let fails_clearly = self.collapse.is_some_and(|load| load < CLEAR_FAILURE * self.goal);
            if preload && fails_clearly {
                return Ok(Peak::new(Event::LimitPoint, start));
            }
        }
        let peak = self.climb(start, Stride::first(self.chain), None)?;
        self.pass(peak, true)
    }

    /// Goes on through every peak after which the wall comes to rest again. Unless it is `hopeful`, the first
    /// snap ends the path.
    pub(super) fn pass(&mut self, mut peak: Peak, hopeful: bool) -> Result<Peak, SolverError> {
        let least_margin = MARGIN * self.corrector.options.precision();
        let mut margin = least_margin;
        self.collapse = None;
        for _ in 0..MOST_STEPS {
            let may_snap = hopeful && self.chain.may_recover;
            if !(peak.event == Event::Corner || peak.event == Event::LimitPoint && may_snap) {
                return Ok(peak);
            }
            let top = peak.load(self.sense);
            let scale = self.chain.error_scale(peak.at.at.load);
            let load = top + self.sense * margin.max(peak.blur) * scale;
            let snap = if may_snap { Snap::Follow } else { Snap::Stop };
            let Rest::Stands(mut rest, snapped) = self.load(peak.at.clone(), load, snap)? else {
                return Ok(Peak {
                    event: Event::LimitPoint,
                    blur: margin.max(peak.blur),
                    ..peak
                });
            };
            if snapped && peak.at.distance(self.chain, 0.0, &rest) > DISTINCT {
                self.first_peak.get_or_insert(top);
            }
            if self.has_many_snaps() && self.first_peak.is_some() {
                rest = self.march(rest, ACROSS_SNAPS)?;
            }
            peak = self.climb(rest, AFTER_SNAP, None)?;
            // Where steps get nowhere, descents take over and lengthen.
            let stuck = self.sense * (peak.load(self.sense) - load) < margin * scale && !snapped;
            margin = if stuck { 2.0 * margin } else { least_margin };
        }
        Err(SolverError::PathLost)
    }

    /// Whether the wall may snap at each of its stations: as a joint opens, or as a slack section turns over.
    fn has_many_snaps(&self) -> bool {
        // A slack wall is drawn through the points that stood, so its drawing needs them all.
        self.chain.has_joints() || self.chain.may_be_slack() && self.trail.is_none()
    }

    /// Puts `load`, but no more than the goal, on the wall in the state `guess`.
    pub(super) fn load(&mut self, mut guess: Point, load: f64, snap: Snap) -> Result<Rest, SolverError> {
        guess.at.load = if self.past_goal(load) > 0.0 { self.goal } else { load };
        let mut rest = self.corrector.release(self.chain, guess, snap)?;
        if let Rest::Stands(point, _) = &mut rest {
            point.orient(Control::Load, self.sense);
            self.keep(point);
        }
        Ok(rest)
    }
}
