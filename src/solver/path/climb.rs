//! A rising stretch of the load path, in steps along its tangent, to the event that ends it.

use super::bracket::Bracket;
use super::driver::{Driver, SAME_LOAD};
use super::gap::Advice;
use super::peak::{Event, Peak};
use super::stride::Stride;
use crate::error::SolverError;
use crate::solver::iteration::{Control, Point, Setback, Step};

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

/// A climb under way.
struct Climb {
    /// The last point that stood.
    point: Point,
    stride: Stride,
    /// Once a point ahead has failed.
    bracket: Option<Bracket>,
    /// Whether a step has failed at a brittle crack, so that the next ones stop short of it.
    nears_crack: bool,
}

enum Next {
    Step {
        length: f64,
        control: Control,
    },
    /// The bracket was dropped, and the choice is to be made without it.
    Rethink,
    End(End),
}

/// Why a climb ends at its last point.
enum End {
    Goal,
    Crushed,
    /// Its bracket has closed on this event, or on a limit point.
    Located(Event),
    Peaks {
        sharpness: f64,
    },
    /// No step succeeds, not even one of the length `within`.
    Corner {
        within: f64,
        setback: Setback,
    },
}

impl Driver<'_> {
    /// Follows the rising path from `point` to its first event. `failed` is a point known to lie beyond that event.
    pub(super) fn climb(&mut self, point: Point, stride: f64, failed: Option<Point>) -> Result<Peak, SolverError> {
        self.keep(&point);
        if self.chain.may_be_slack() {
            return self.ascend(point, stride);
        }
        let mut climb = Climb {
            point,
            stride: Stride::new(stride, self.chain),
            bracket: failed.map(Bracket::new),
            nears_crack: false,
        };
        for _ in 0..MOST_STEPS {
            let end = match self.choose(&mut climb)? {
                Next::Step { length, control } => self.advance(&mut climb, length, control),
                Next::Rethink => None,
                Next::End(end) => Some(end),
            };
            if let Some(end) = end {
                return Ok(self.finish(climb, end));
            }
        }
        Err(SolverError::PathLost)
    }

    /// What to do from the point that the climb has reached.
    fn choose(&mut self, climb: &mut Climb) -> Result<Next, SolverError> {
        let Climb { point, stride, .. } = climb;
        if self.past_goal(point.at.load) >= -0.1 * SAME_LOAD {
            return Ok(Next::End(End::Goal));
        }
        let precision = self.corrector.options.precision();
        let to_goal = (self.goal - point.at.load) / point.rate.load;
        let mut length = stride.length;
        let mut control = point.lead;
        if let Some(bracket) = &mut climb.bracket {
            if let Some(crushed) = bracket.crush(self.corrector, self.chain, point) {
                *point = crushed;
                return Ok(Next::End(End::Crushed));
            }
            match bracket.advice(self.chain, point, self.sense, precision) {
                Advice::Probe(probe) => length = length.min(probe),
                Advice::Located(event) => return Ok(Next::End(End::Located(event))),
                Advice::Peaks { sharpness } => return Ok(Next::End(End::Peaks { sharpness })),
                Advice::Forks => {
                    *point = bracket.fork(self.corrector, self.chain, point)?;
                    return Ok(Next::End(End::Located(Event::Bifurcation)));
                }
                Advice::Stale => {
                    stride.length = 0.5 * length.min(to_goal);
                    climb.bracket = None;
                    return Ok(Next::Rethink);
                }
            }
        } else if to_goal <= length {
            length = to_goal;
            control = Control::Load;
        }
        if climb.nears_crack {
            let to_crack = point.length_to_crack(self.chain);
            if self.is_negligible(point, to_crack) {
                return Ok(Next::End(End::Corner {
                    within: 1.1 * to_crack + 0.01 * precision,
                    setback: Setback::Diverged,
                }));
            }
            climb.nears_crack = to_crack < 4.0 * stride.length;
            length = length.min(TOWARD_CRACK * to_crack);
        }
        Ok(Next::Step { length, control })
    }

    /// Tries one step. Says how the climb ends, if no step can be taken.
    fn advance(&mut self, climb: &mut Climb, length: f64, control: Control) -> Option<End> {
        let chain = self.chain;
        let point = &climb.point;
        let step = self.corrector.step(chain, point, length, control);
        let may_be_crack = step.is_err() && !climb.nears_crack;
        match step.and_then(|step| self.admit(point, step, length)) {
            Ok(Step { to, miss }) if to.stands() => {
                if let Some(bracket) = &mut climb.bracket {
                    bracket.probed(None);
                }
                climb.stride.adapt(length, miss);
                self.keep(&to);
                climb.point = to;
            }
            Ok(Step { to, .. }) => match &mut climb.bracket {
                Some(bracket) => bracket.probed(Some(to)),
                None => climb.bracket = Some(Bracket::new(to)),
            },
            Err(setback) if self.is_negligible(point, length) => {
                return Some(End::Corner {
                    within: length,
                    setback,
                });
            }
            Err(_) if may_be_crack && point.length_to_crack(chain) < length => climb.nears_crack = true,
            Err(_) => climb.stride.shorten(length),
        }
        (climb.stride.length < SAME_LOAD).then_some(End::Corner {
            within: climb.stride.length,
            setback: Setback::Diverged,
        })
    }

    fn finish(&mut self, climb: Climb, end: End) -> Peak {
        let Climb { point, bracket, .. } = climb;
        let precision = self.corrector.options.precision();
        let close = |point, event, sharpness| match bracket {
            Some(bracket) => bracket.close(point, event, sharpness, precision),
            None => Peak::new(event, point),
        };
        match end {
            End::Goal => Peak::new(Event::Goal, point),
            End::Crushed => Peak::new(Event::Crushing, point),
            End::Located(event) => close(point, event, 0.0),
            End::Peaks { sharpness } => close(point, Event::LimitPoint, sharpness),
            End::Corner { within, setback } => self.corner(point, within, setback),
        }
    }

    /// Whether a step of this `length` would change neither the shape nor the load enough to matter.
    fn is_negligible(&self, from: &Point, length: f64) -> bool {
        length < SHORTEST && length * from.rate.load.abs() <= self.resolved_load(from)
    }

    /// The least change of the load at `point` that matters.
    fn resolved_load(&self, point: &Point) -> f64 {
        self.corrector.options.precision() * self.chain.error_scale(point.at.load)
    }

    /// Refuses a solved step that goes back down the rising path, passes the goal, or may hide a peak or a crushing.
    fn admit(&self, from: &Point, step: Step, length: f64) -> Result<Step, Setback> {
        let to = &step.to;
        let walks_back = to.unstable == 0 && self.sense * to.rate.load < 0.0;
        let passes_goal = self.past_goal(to.at.load) > SAME_LOAD;
        let may_hide_event = self.may_hide_peak(from, to, length) || self.may_hide_crushing(from, to, length);
        if walks_back || self.lands_lower(from, to) || passes_goal || may_hide_event {
            Err(Setback::Diverged)
        } else {
            Ok(step)
        }
    }

    /// Whether a step ends in a stable state under less load. A curvature that rises, falls and rises again has its
    /// value on an earlier stretch of the path too, and the iteration may find that one.
    fn lands_lower(&self, from: &Point, to: &Point) -> bool {
        let loss = self.sense * (from.at.load - to.at.load);
        to.stands() && loss > self.resolved_load(from)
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
