//! Short steps along the path, stable or not, for drawing. No capacity depends on them.

use crate::solver::iteration::{Corrector, Point, Setback, Step};
use crate::solver::model::Chain;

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

/// The points after `from` whose loads lie between `least` and `most`, and that come before any `target`.
pub(super) fn walk(
    corrector: &mut Corrector,
    chain: &Chain,
    from: &Point,
    (least, most): (f64, f64),
    target: Option<&Point>,
) -> (Vec<Point>, End) {
    let mut points: Vec<Point> = Vec::new();
    let mut peaks: Vec<usize> = Vec::new();
    let mut length = LONGEST;
    while points.len() < MOST_STEPS {
        let from = points.last().unwrap_or(from);
        let near =
            |target: &Point| from.length_to(target) <= length && from.distance(chain, 0.0, target) <= 2.0 * length;
        if from.crushing >= 1.0
            || from.at.load <= least
            || target.is_some_and(|target| near(target) && from.damage(chain) == target.damage(chain))
        {
            return (points, End::Arrived);
        }
        // Handedness changes at a bifurcation, and where a step has leapt to another branch or turned back.
        let keeps_on = |step: &Step| length < AT_CORNER || step.to.handedness() == from.handedness();
        let step = corrector.step(chain, from, length, from.lead);
        let next = match step.and_then(|step| {
            if keeps_on(&step) {
                Ok(step)
            } else {
                Err(Setback::Diverged)
            }
        }) {
            Ok(step) if length > AT_MARK && from.damage(chain) != step.to.damage(chain) => Err(0.5 * length),
            Ok(Step { to, miss }) => Ok((to, length * (MISS / miss).sqrt().clamp(0.5, 2.0))),
            Err(_) if length > AT_CORNER => Err(0.5 * length),
            Err(Setback::Softened(_)) => return (points, End::Softened),
            Err(Setback::Diverged) => match turn_corner(corrector, chain, from, length) {
                Some(beyond) => Ok((beyond, BEYOND_CORNER)),
                None => break,
            },
        };
        match next {
            // A stable point with a falling load lies on a rising path, walked backward.
            Ok((to, _)) if to.at.load >= most || to.unstable == 0 && to.rate.load < 0.0 => {
                return (points, End::Arrived);
            }
            Ok((to, next)) => {
                if from.rate.load > 0.0 && to.rate.load <= 0.0 {
                    let is_repeated = |peak: &usize| closes_loop(chain, &points[*peak..], &to);
                    if let Some(peak) = peaks.iter().copied().find(is_repeated) {
                        points.truncate(peak + 1);
                        break;
                    }
                    peaks.push(points.len());
                }
                length = next.min(LONGEST);
                points.push(to);
            }
            Err(shorter) => length = shorter,
        }
    }
    (points, End::Lost)
}

/// Whether `next` is back at the first of `points`, after they have been well away from it.
fn closes_loop(chain: &Chain, points: &[Point], next: &Point) -> bool {
    let from_first = |point: &Point| points[0].distance(chain, 0.0, point);
    from_first(next) < SAME_PEAK && points.iter().any(|point| from_first(point) > 10.0 * SAME_PEAK)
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
