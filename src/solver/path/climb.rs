//! A rising stretch of the load path, in steps along its tangent, to the event that ends it.

use super::bracket::Bracket;
use super::driver::{Driver, SAME_LOAD};
use super::gap::Advice;
use super::peak::{Event, Peak};
use crate::error::SolverError;
use crate::solver::iteration::{Control, Point, Setback, Step};

/// Lengths of steps, as relative changes of the fastest quantity.
pub(super) struct Pace {
    pub first: f64,
    longest: f64,
    /// The distance from the predictor that a step aims for.
    miss: f64,
}

const SMOOTH: Pace = Pace {
    first: 0.7,
    longest: 2.0,
    miss: 0.12,
};
/// A path with corners needs shorter steps, or one could hide a peak.
const CORNERED: Pace = Pace {
    first: 0.4,
    longest: 1.0,
    miss: 0.03,
};
/// A step so short that still fails has met a corner.
const SHORTEST: f64 = 1e-5;
/// A step toward a brittle crack goes this share of the way, since the iteration circles beyond it.
const TOWARD_CRACK: f64 = 0.995;
/// A step that gains less than this share of the load that its tangents promise may hide a peak,
const SUSPECT_GAIN: f64 = 0.3;
/// unless it is this short.
const HARMLESS_LENGTH: f64 = 0.01;
/// A step may hide a crushing if its strain would get there with this many times the gain that its tangent promises,
const WITHIN_REACH: f64 = 1.5;
/// and gains less than this share of that,
const KEPT_PROMISE: f64 = 0.85;
/// unless the promise is less than this share of the ultimate strain.
const SLIGHT_GAIN: f64 = 1e-3;
const MOST_STEPS: usize = 5000;

impl Driver<'_> {
    pub(super) fn pace(&self) -> Pace {
        if self.chain.smooth { SMOOTH } else { CORNERED }
    }

    /// Follows the rising path from `point` to its first event. `failed` is a point known to lie beyond that event.
    pub(super) fn climb(
        &mut self,
        mut point: Point,
        mut stride: f64,
        failed: Option<Point>,
    ) -> Result<Peak, SolverError> {
        let chain = self.chain;
        self.keep(&point);
        if chain.may_be_slack() {
            return self.ascend(point, stride);
        }
        let precision = self.corrector.options.precision();
        let mut bracket = failed.map(Bracket::new);
        let mut was_shortened = false;
        let mut nears_crack = false;
        for _ in 0..MOST_STEPS {
            if self.past_goal(point.at.load) >= -0.1 * SAME_LOAD {
                return Ok(Peak::new(Event::Goal, point));
            }
            let mut length = stride;
            let mut control = point.lead;
            let to_goal = (self.goal - point.at.load) / point.rate.load;
            if let Some(mut open) = bracket.take() {
                if let Some(crushed) = open.crush(self.corrector, chain, &point) {
                    return Ok(Peak::new(Event::Crushing, crushed));
                }
                match open.advice(chain, &point, self.sense, precision) {
                    Advice::Located(event, sharpness) => return Ok(open.close(point, event, sharpness, precision)),
                    Advice::Forks => {
                        let fork = open.fork(self.corrector, chain, &point)?;
                        return Ok(open.close(fork, Event::Bifurcation, 0.0, precision));
                    }
                    Advice::Probe(probe) => length = stride.min(probe),
                    Advice::Stale => {
                        stride = 0.5 * stride.min(to_goal);
                        continue;
                    }
                }
                bracket = Some(open);
            } else if to_goal <= stride {
                length = to_goal;
                control = Control::Load;
            }
            if nears_crack {
                let to_crack = point.length_to_crack(chain);
                if self.is_negligible(&point, to_crack) {
                    return Ok(self.corner(point, 1.1 * to_crack + 0.01 * precision, Setback::Diverged));
                }
                nears_crack = to_crack < 4.0 * stride;
                length = length.min(TOWARD_CRACK * to_crack);
            }
            let step = self.corrector.step(chain, &point, length, control);
            let has_diverged = step.is_err();
            match step.and_then(|step| self.admit(&point, step, length)) {
                Ok(Step { to, miss }) if to.stands() => {
                    bracket.iter_mut().for_each(|open| open.probed(None));
                    if !std::mem::take(&mut was_shortened) {
                        stride = self.next_stride(stride, length, miss);
                    }
                    point = to;
                    self.keep(&point);
                }
                Ok(Step { to, .. }) => match &mut bracket {
                    Some(open) => open.probed(Some(to)),
                    None => bracket = Some(Bracket::new(to)),
                },
                Err(setback) if self.is_negligible(&point, length) => return Ok(self.corner(point, length, setback)),
                Err(_) if has_diverged && !nears_crack && point.length_to_crack(chain) < length => nears_crack = true,
                Err(_) => {
                    stride = 0.5 * length;
                    was_shortened = true;
                }
            }
            if stride < SAME_LOAD {
                return Ok(self.corner(point, stride, Setback::Diverged));
            }
        }
        Err(SolverError::PathLost)
    }

    /// The stride after a step of this `length`, which ended `miss` away from its predictor.
    fn next_stride(&self, stride: f64, length: f64, miss: f64) -> f64 {
        let pace = self.pace();
        let next = (length * (pace.miss / miss).sqrt().clamp(0.5, 4.0)).min(pace.longest);
        if length < stride { next.max(stride) } else { next }
    }

    /// Whether a step of this `length` would change neither the shape nor the load enough to matter.
    fn is_negligible(&self, from: &Point, length: f64) -> bool {
        let resolved = self.corrector.options.precision() * self.chain.error_scale(from.at.load);
        length < SHORTEST && length * from.rate.load.abs() <= resolved
    }

    /// Refuses a solved step that walks back down the rising path, passes the goal, or may hide a peak or a crushing.
    fn admit(&self, from: &Point, step: Step, length: f64) -> Result<Step, Setback> {
        let to = &step.to;
        let walks_back = to.unstable == 0 && self.sense * to.rate.load < 0.0;
        let passes_goal = self.past_goal(to.at.load) > SAME_LOAD;
        if walks_back || passes_goal || self.may_hide_peak(from, to, length) || self.may_hide_crushing(from, to, length)
        {
            Err(Setback::Diverged)
        } else {
            Ok(step)
        }
    }

    fn may_hide_peak(&self, from: &Point, to: &Point, length: f64) -> bool {
        let promised = length * from.rate.load.abs().min(to.rate.load.abs());
        let gains_little = self.sense * (to.at.load - from.at.load) < SUSPECT_GAIN * promised;
        gains_little && length > HARMLESS_LENGTH && to.stands() && !self.chain.smooth
    }

    /// Whether the greatest strain may have passed the ultimate strain within a step, and fallen again as another
    /// section took over the rotation.
    fn may_hide_crushing(&self, from: &Point, to: &Point, length: f64) -> bool {
        if to.crushing >= 1.0 {
            return false;
        }
        let start = from.strained_at(self.chain, 0.0);
        let promised = from.strained_at(self.chain, length) - start;
        let is_near = promised > SLIGHT_GAIN && from.strained + WITHIN_REACH * promised >= 1.0;
        is_near && to.strained_at(self.chain, 0.0) - start < KEPT_PROMISE * promised
    }

    /// The peak at a point from which no step of even `length` succeeds.
    fn corner(&mut self, point: Point, length: f64, setback: Setback) -> Peak {
        match (setback, self.corrector.tangent_at(self.chain, point.ahead(length))) {
            (Setback::Softened(station), _) | (_, Err(Setback::Softened(station))) => {
                Peak::new(Event::Softening(station), point)
            }
            (_, beyond) => Peak {
                after: beyond.ok(),
                ..Peak::new(Event::Corner, point)
            },
        }
    }
}
