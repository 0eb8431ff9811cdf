//! Short steps along the path, stable or not, for drawing. No capacity depends on them.

use crate::solver::iteration::{Corrector, Point, Setback, Step};
use crate::solver::model::Chain;
use std::ops::Range;

/// The longest step, and the distance from the predictor that a step aims for.
const LONGEST: f64 = 0.04;
const MISS: f64 = 1e-3;
/// A step that passes first cracking, first yield or crushing is shortened to this, to show where.
const AT_MARK: f64 = 1e-6;
/// A step so short that still fails has met a corner.
const AT_CORNER: f64 = 1e-4;
/// The first step beyond a corner.
const BEYOND_CORNER: f64 = 1e-3;
/// A walk that comes so near to an earlier peak has gone round a loop, which is no part of the path.
const SAME_PEAK: f64 = 5e-3;
/// But only if it has been this far from that peak in between.
const WELL_AWAY: f64 = 10.0 * SAME_PEAK;
const MOST_STEPS: usize = 3000;

/// How a walk ends.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum End {
    /// The load left its bounds, or the masonry crushed.
    Arrived,
    /// A section of a continuous beam passed its greatest moment.
    Softened,
    Lost,
}

/// The points of a walk, without the one that it started from.
pub(super) struct Walk {
    pub points: Vec<Point>,
    pub end: End,
}

/// A peak that a walk has passed.
struct PassedPeak {
    /// That of the first point after it.
    index: usize,
    /// Whether the walk has been well away from it since.
    was_left: bool,
}

/// What becomes of a step.
enum Tried {
    Taken { to: Point, next_length: f64 },
    TooLong,
    Ends(End),
}

/// The points after `start` whose loads lie within `loads`, and that come before any `target`.
pub(super) fn walk(
    corrector: &mut Corrector,
    chain: &Chain,
    start: &Point,
    loads: Range<f64>,
    target: Option<&Point>,
) -> Walk {
    let mut points: Vec<Point> = Vec::new();
    let mut peaks: Vec<PassedPeak> = Vec::new();
    let mut length = LONGEST;
    let end = loop {
        if points.len() == MOST_STEPS {
            break End::Lost;
        }
        let from = points.last().unwrap_or(start);
        let is_at_target = target.is_some_and(|target| is_within_a_step(chain, from, target, length));
        if from.crushing >= 1.0 || from.at.load <= loads.start || is_at_target {
            break End::Arrived;
        }
        let (to, next_length) = match try_step(corrector, chain, from, length) {
            Tried::Taken { to, next_length } => (to, next_length),
            Tried::TooLong => {
                length *= 0.5;
                continue;
            }
            Tried::Ends(end) => break end,
        };
        // A stable point with a falling load lies on a rising path, walked backward.
        let walks_backward = to.unstable == 0 && to.rate.load < 0.0;
        if to.at.load >= loads.end || walks_backward {
            break End::Arrived;
        }
        let has_peaked = from.rate.load > 0.0 && to.rate.load <= 0.0;
        if has_peaked {
            let is_near = |peak: &&PassedPeak| points[peak.index].distance(chain, 0.0, &to) < SAME_PEAK;
            let near: Vec<&PassedPeak> = peaks.iter().filter(is_near).collect();
            if let Some(repeated) = near.iter().find(|peak| peak.was_left) {
                points.truncate(repeated.index + 1);
                break End::Lost;
            }
            // On a flat stretch, rounding error makes many peaks of one.
            if near.is_empty() {
                peaks.push(PassedPeak {
                    index: points.len(),
                    was_left: false,
                });
            }
        }
        length = next_length.min(LONGEST);
        points.push(to);
        mark_those_left(chain, &points, &mut peaks);
    };
    Walk { points, end }
}

/// Marks the `peaks` from which the last of the `points` lies well away.
fn mark_those_left(chain: &Chain, points: &[Point], peaks: &mut [PassedPeak]) {
    let Some(last) = points.last() else { return };
    for peak in peaks.iter_mut().filter(|peak| !peak.was_left) {
        peak.was_left = points[peak.index].distance(chain, 0.0, last) > WELL_AWAY;
    }
}

fn is_within_a_step(chain: &Chain, from: &Point, target: &Point, length: f64) -> bool {
    from.length_to(target) <= length
        && from.distance(chain, 0.0, target) <= 2.0 * length
        && from.damage(chain) == target.damage(chain)
}

fn try_step(corrector: &mut Corrector, chain: &Chain, from: &Point, length: f64) -> Tried {
    let step = corrector.step(chain, from, length, from.lead).and_then(|step| {
        // Handedness changes at a bifurcation, and where a step has leapt to another branch or turned back.
        let keeps_on = length < AT_CORNER || step.to.handedness() == from.handedness();
        keeps_on.then_some(step).ok_or(Setback::Diverged)
    });
    match step {
        Ok(step) if length > AT_MARK && from.damage(chain) != step.to.damage(chain) => Tried::TooLong,
        Ok(Step { to, miss }) => Tried::Taken {
            to,
            next_length: length * (MISS / miss).sqrt().clamp(0.5, 2.0),
        },
        Err(_) if length > AT_CORNER => Tried::TooLong,
        Err(Setback::Softened(_)) => Tried::Ends(End::Softened),
        Err(Setback::Diverged) => match turn_corner(corrector, chain, from, length) {
            Some(to) => Tried::Taken {
                to,
                next_length: BEYOND_CORNER,
            },
            None => Tried::Ends(End::Lost),
        },
    }
}

/// Steps round a corner that lies within `length`, where a bar yields or a crack opens and the path may turn
/// by any angle. The tangent just beyond the corner takes over.
fn turn_corner(corrector: &mut Corrector, chain: &Chain, from: &Point, length: f64) -> Option<Point> {
    let beyond = corrector.tangent_at(chain, from.ahead(length)).ok()?;
    // Handedness gives the way on, unless two stations turn their corners together.
    let onward = from.handedness() * beyond.handedness() * length;
    [2.0, -2.0, 16.0, -16.0, 128.0, -128.0, 1024.0, -1024.0]
        .into_iter()
        .find_map(|reach: f64| {
            let mut to = corrector.step(chain, &beyond, reach * onward, beyond.lead).ok()?.to;
            to.scale_rates((reach * onward).signum());
            (from.unstable != to.unstable || from.rate.load * to.rate.load >= 0.0).then_some(to)
        })
}

/// A point just along the branch that leaves the path at a bifurcation.
pub(super) fn leave_fork(corrector: &mut Corrector, chain: &Chain, fork: &Point) -> Option<Point> {
    let mut mode = corrector.buckled(chain, fork.clone()).ok()?;
    mode.orient(mode.lead, 1.0);
    [0.02, 0.005, 0.001]
        .into_iter()
        .find_map(|length| Some(corrector.step(chain, &mode, length, mode.lead).ok()?.to))
}
