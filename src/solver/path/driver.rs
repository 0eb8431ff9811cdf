//! The load-stepping driver: up the path to a peak, through the snap that follows, and on to the next peak.
//!
//! Only a solved point, or a descent that ends in collapse, shows that the wall has failed. An iteration that does
//! not converge shortens the step.

use super::peak::{Event, Peak};
use super::stride::Stride;
use crate::error::SolverError;
use crate::solver::iteration::{Control, Corrector, Point, Rest, Snap};
use crate::solver::model::{Chain, Stage};

/// The first step after a snap, since the next peak is often near.
const AFTER_SNAP: f64 = 0.04;
/// From this share of the ultimate strain on, snaps are located one by one, since a joint may crush just before one.
const NEAR_CRUSHING: f64 = 0.9;
/// Loads that differ by this share are equal but for rounding error.
pub(super) const SAME_LOAD: f64 = 1e-13;
/// A snap starts this many times the precision above its peak.
const MARGIN: f64 = 3.0;
/// A snap that moves no curvature by this share is only a corner of the path.
const DISTINCT: f64 = 0.1;
/// The greatest share by which the load grows across snaps. With more, joints would open out of their order.
const ACROSS_SNAPS: f64 = 0.03;
/// The greatest share by which it grows between them.
const BETWEEN_SNAPS: f64 = 0.25;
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
            let mut collapse = self.sense * f64::INFINITY;
            start = self.march(start, BETWEEN_SNAPS, &mut collapse)?;
            if preload && collapse < CLEAR_FAILURE * self.goal {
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
        let mut collapse = self.sense * f64::INFINITY;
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
                rest = self.march(rest, ACROSS_SNAPS, &mut collapse)?;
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

    /// Steps the load from `point` through the many snaps of joints that open one by one, without locating any.
    /// Ends one short step before a load under which the wall is known to `collapse`.
    fn march(&mut self, mut point: Point, mut share: f64, collapse: &mut f64) -> Result<Point, SolverError> {
        while self.past_goal(point.at.load) < -SAME_LOAD {
            let rise = share * (point.at.load.abs() + 0.3 * self.chain.load_floor);
            let load = point.at.load + self.sense * rise;
            let length = (rise / point.rate.load.abs()).min(BETWEEN_SNAPS);
            if point.strained_at(self.chain, length) > NEAR_CRUSHING {
                break;
            }
            let is_short = share <= ACROSS_SNAPS;
            let passes_collapse =
                self.sense * (load - *collapse) >= 0.0 && self.sense * (*collapse - point.at.load) > 0.0;
            let rest = if passes_collapse {
                Rest::Collapses
            } else {
                let snap = if is_short { Snap::Rush } else { Snap::Stop };
                self.load(point.ahead(length), load, snap)?
            };
            match rest {
                Rest::Stands(next, snapped) => {
                    point = next;
                    if !snapped {
                        share = BETWEEN_SNAPS.min(2.0 * share);
                    }
                }
                _ if is_short => {
                    if !passes_collapse {
                        *collapse = load;
                    }
                    break;
                }
                _ => share = ACROSS_SNAPS.max(0.25 * share),
            }
        }
        Ok(point)
    }
}
