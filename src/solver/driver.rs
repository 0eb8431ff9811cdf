//! The load-stepping driver: up the path to the first event, and down it to where it rises again.
//!
//! Only a solved point can show that the wall has failed. An iteration that does not converge shortens the step.

use super::chain::Chain;
use super::iteration::{Setback, Solver};
use super::locate::{Event, Peak, Verdict, judge};
use super::point::{Control, Point};
use super::step::Step;
use crate::error::SolverError;

const MOST_STEPS: usize = 5000;

/// A stretch of load path to follow.
pub(super) struct Route<'a> {
    pub chain: &'a Chain,
    /// 1 if the load parameter grows toward failure, −1 if it shrinks.
    pub sense: f64,
    /// The load parameter at which to stop.
    pub goal: f64,
    /// The distance from the prediction that a step aims for.
    pub surprise: f64,
    pub longest_step: f64,
    /// Where to keep the points, if the path is to be drawn.
    pub trail: Option<&'a mut Vec<Point>>,
}

/// How a falling stretch ends.
#[derive(Debug)]
pub(super) enum Bottom {
    /// The wall is stable again, and the load rises.
    Recovered(Point),
    Softened(usize),
    /// The masonry crushed, or the load is spent.
    Spent,
}

impl Route<'_> {
    fn keep(&mut self, point: &Point) {
        if let Some(trail) = &mut self.trail {
            trail.push(point.clone());
        }
    }

    fn next_length(&self, length: f64, step: &Step) -> f64 {
        (length * (self.surprise / step.surprise).sqrt().clamp(0.5, 4.0)).min(self.longest_step)
    }

    /// A stable point with a falling load lies on the rising path, walked backward.
    fn walks_back(&self, step: &Step) -> bool {
        step.to.unstable == 0 && self.sense * step.to.rate.load < 0.0
    }

    fn onward(&self, step: Step) -> Result<Step, Setback> {
        if self.walks_back(&step) { Err(Setback::Diverged) } else { Ok(step) }
    }

    /// Whether a solved step up the path must be taken again, shorter.
    fn overshoots(&self, from: &Point, to: &Point, length: f64) -> bool {
        let past_goal = self.sense * (to.at.load - self.goal) > 1e-13 * self.chain.load_scale(to.at.load);
        past_goal || to.sound() && self.hides_a_peak(from, to, length) || self.blurs_a_mark(from, to, length)
    }

    /// Whether a drawn step passes first cracking, first yield or crushing too fast to show where.
    fn blurs_a_mark(&self, from: &Point, to: &Point, length: f64) -> bool {
        self.trail.is_some() && length > 1e-6 && from.marks(self.chain) != to.marks(self.chain)
    }

    /// Whether a step that rises at both ends rose so little that it may hide a peak.
    fn hides_a_peak(&self, from: &Point, to: &Point, length: f64) -> bool {
        let slowest = from.rate.load.abs().min(to.rate.load.abs());
        !self.chain.smooth && length > 0.01 && self.sense * (to.at.load - from.at.load) < 0.3 * slowest * length
    }
}

impl Solver {
    /// Follows the rising path from the sound point `a` to its first event. `failed` is a point known to lie
    /// beyond that event.
    pub fn climb(
        &mut self,
        route: &mut Route,
        mut a: Point,
        mut stride: f64,
        mut failed: Option<Point>,
    ) -> Result<Peak, SolverError> {
        let (chain, sense, mut probes) = (route.chain, route.sense, 0);
        let (mut same_side, mut was_sound, mut retreating, mut fresh) = (0, true, false, true);
        route.keep(&a);
        for _ in 0..MOST_STEPS {
            // Rounding noise can keep a bracket from closing. It then closes wider, and the peak says so.
            probes += usize::from(failed.is_some());
            let precision = self.options.precision() * if probes > 60 { 20.0 } else { 1.0 };
            let to_goal = (route.goal - a.at.load) / a.rate.load;
            if sense * (route.goal - a.at.load) <= 1e-14 * chain.load_scale(a.at.load) {
                return Ok(Peak::new(Event::Goal, a));
            }
            let mut length = stride;
            if std::mem::take(&mut fresh)
                && route.trail.is_none()
                && let Some(b) = failed.as_ref().filter(|b| b.crushing >= 1.0)
                && let Some(crushed) = self.crush_between(chain, &a, b)
            {
                if crushed.unstable == 0 {
                    return Ok(Peak::new(Event::Crushing, crushed));
                }
                failed = Some(crushed);
            }
            match failed.as_ref().map(|b| judge(chain, &a, b, sense, precision)) {
                Some(Verdict::Located(Event::Bifurcation, _))
                    if let Some(mut b) = failed.take_if(|b| a.turns_one_corner(chain, b)) =>
                {
                    b.orient(Control::Load, -sense);
                    return Ok(Peak { after: Some(b), blur: precision, ..Peak::new(Event::LimitPoint, a) });
                }
                Some(Verdict::Located(event, sharpness)) => {
                    let after = failed.filter(|_| event == Event::LimitPoint);
                    return Ok(Peak { event, at: a, after, sharpness, blur: precision });
                }
                Some(Verdict::Probe(_)) if same_side >= 3 => {
                    same_side = 0;
                    length = length.min(failed.as_ref().map_or(length, |b| 0.5 * a.length_to(b)));
                }
                Some(Verdict::Probe(probe)) => length = length.min(probe),
                Some(Verdict::Stale) => {
                    // The step that found it must not be taken again.
                    stride = if was_sound { stride } else { 0.5 * stride.min(to_goal) };
                    (failed, length) = (None, stride);
                }
                None => {}
            }
            // With a failed point ahead, the event comes before the goal.
            let (control, length) =
                if to_goal <= length && failed.is_none() { (Control::Load, to_goal) } else { (a.lead, length) };
            let cornered =
                length * a.rate.load.abs() <= precision * (a.at.load.abs() + 1e-3 * chain.load_floor) && length < 1e-5;
            match self.step(chain, &a, length, control).and_then(|step| route.onward(step)) {
                Ok(step) if route.overshoots(&a, &step.to, length) => stride = 0.5 * length,
                Ok(step) => {
                    let sound = step.to.sound();
                    same_side = if failed.is_some() && sound == was_sound { same_side + 1 } else { 0 };
                    was_sound = sound;
                    if !sound {
                        (failed, fresh) = (Some(step.to), true);
                        continue;
                    }
                    if !std::mem::take(&mut retreating) {
                        stride = route.next_length(length, &step).max(if length < stride { stride } else { 0.0 });
                    }
                    a = step.to;
                    route.keep(&a);
                }
                Err(Setback::Softened(station)) if cornered => return Ok(Peak::new(Event::Softening(station), a)),
                Err(_) if cornered => match self.turn_corner(chain, &a, length) {
                    Ok(mut b) if b.sound() => {
                        b.orient(Control::Load, sense);
                        (a, failed, stride) = (b, None, 1e-3);
                    }
                    Ok(b) if b.unstable == 0 => return Ok(Peak::new(Event::Crushing, a)),
                    Ok(b) => return Ok(Peak { after: Some(b), ..Peak::new(Event::LimitPoint, a) }),
                    Err(Setback::Softened(station)) => return Ok(Peak::new(Event::Softening(station), a)),
                    Err(Setback::Diverged) if length > 1e-13 => stride = 0.25 * length,
                    Err(Setback::Diverged) => break,
                },
                Err(_) => (stride, retreating) = (0.5 * length, true),
            }
        }
        Err(SolverError::PathLost)
    }

    /// Solves directly for the point between `a` and `b` at which the masonry crushes.
    fn crush_between(&mut self, chain: &Chain, a: &Point, b: &Point) -> Option<Point> {
        if !b.crushes(chain) {
            return None;
        }
        let span = a.length_to(b);
        let guess = a.ahead(span * (1.0 - a.crushing) / (b.crushing - a.crushing));
        let mut crushed = self.converge(chain, guess, Control::Crushing, self.accuracy(chain)).ok()?;
        crushed.orient(a.lead, a.track(a.lead).1);
        let length = a.length_to(&crushed);
        let between =
            (0.0..=span).contains(&length) && a.distance(chain, length, &crushed) <= a.distance(chain, span, b) + 1e-3;
        (between && crushed.crushing < 1.0 + 1e-6).then_some(crushed)
    }

    /// Follows the path down from `a`, which lies past a peak, until it rises again or a fifth of `peak` is left.
    pub fn descend(&mut self, route: &mut Route, mut a: Point, peak: f64) -> Result<Bottom, SolverError> {
        let floor = peak * if route.sense > 0.0 { 0.2 } else { 3.0 };
        let (chain, sense) = (route.chain, route.sense);
        let (mut stride, mut retreating) = (0.05_f64.min(route.longest_step), false);
        for _ in 0..MOST_STEPS {
            if a.sound() && sense * a.rate.load > 0.0 {
                return Ok(Bottom::Recovered(a));
            }
            // An unstable branch may rise for a while as a crack opens. Otherwise it is one that no wall can follow.
            let opening = a.planes.iter().any(|plane| plane.stiffness < 0.0);
            if a.unstable > 1 && sense * a.rate.load > 0.0 && !(opening && sense * (a.at.load - peak) < 0.0) {
                return Ok(Bottom::Spent);
            }
            route.keep(&a);
            if a.crushing >= 1.0 || sense * (a.at.load - floor) <= 0.0 || sense * (a.at.load - route.goal) >= 0.0 {
                return Ok(Bottom::Spent);
            }
            let length = stride;
            let step = self.step(chain, &a, length, a.lead);
            // Where cracks close again, the branch can run into the rising path that it came from.
            if length < 1e-4 && step.as_ref().is_ok_and(|step| route.walks_back(step)) {
                return Ok(Bottom::Spent);
            }
            match step.and_then(|step| route.onward(step)) {
                Ok(step) if route.blurs_a_mark(&a, &step.to, length) => stride = 0.5 * length,
                Ok(step) if step.to.handedness() != a.handedness() && length > 1e-4 => stride = 0.5 * length,
                Ok(step) => {
                    if !std::mem::take(&mut retreating) {
                        stride = route.next_length(length, &step);
                    }
                    a = step.to;
                }
                Err(Setback::Softened(station)) if length < 1e-4 => return Ok(Bottom::Softened(station)),
                Err(_) if length < 1e-4 => match self.turn_corner(chain, &a, length) {
                    Ok(b) => (a, stride) = (b, 1e-3),
                    Err(Setback::Softened(station)) => return Ok(Bottom::Softened(station)),
                    Err(Setback::Diverged) if length > 1e-12 => stride = 0.25 * length,
                    Err(Setback::Diverged) => break,
                },
                Err(_) => (stride, retreating) = (0.5 * length, true),
            }
        }
        Err(SolverError::PathLost)
    }
}
