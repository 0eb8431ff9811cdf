//! The rising path of a continuous wall under net tension, in steps of load.
//!
//! A pulled section on one layer of bars is slack: it bends without a moment until its face closes. Where the moment
//! changes sign, the curvature leaps across that slack, so each station that a point of inflection passes would be two
//! corners of the path. A descent of the energy needs no corners, and tension leaves few peaks for it to miss.

use super::driver::Driver;
use super::peak::{Event, Peak};
use crate::error::SolverError;
use crate::solver::iteration::{Point, Rest, Snap};
use crate::solver::model::Chain;

/// The share by which the load, or the greatest curvature, may grow in one step; and the same in a path that is drawn.
const STRIDE: f64 = 0.7;
const DRAWN_STRIDE: f64 = 0.02;
/// A trial keeps this share of the bracket away from its ends.
const CLEARANCE: f64 = 0.01;
const MOST_STEPS: usize = 5000;

/// A load that the wall does not carry.
struct Ceiling {
    load: f64,
    /// `Point::crushing` there, if the wall came to rest.
    crushing: Option<f64>,
}

impl Driver<'_> {
    /// Raises the load from `point` to the first event, starting with this `stride`. A peak is given as a corner, for `pass` to look beyond.
    pub(super) fn ascend(&mut self, mut point: Point, mut stride: f64) -> Result<Peak, SolverError> {
        let precision = self.corrector.options.precision();
        let longest = if self.trail.is_some() { DRAWN_STRIDE } else { STRIDE };
        let mut ceiling: Option<Ceiling> = None;
        let mut last_gap = f64::INFINITY;
        for _ in 0..MOST_STEPS {
            let load = point.at.load;
            if load >= self.goal {
                return Ok(Peak::new(Event::Goal, point));
            }
            let closed = precision * self.chain.error_scale(load);
            let mut rise = (stride.min(longest) * own_rise(self.chain, &point)).max(closed);
            if let Some(ceiling) = &ceiling {
                let gap = ceiling.load - load;
                if gap <= closed {
                    let event = if ceiling.crushing.is_some() {
                        Event::Crushing
                    } else {
                        Event::Corner
                    };
                    return Ok(Peak::new(event, point));
                }
                let share = ceiling.share_from(&point).filter(|_| gap < 0.5 * last_gap);
                rise = rise.min(share.unwrap_or(0.5) * gap);
                last_gap = gap;
            }
            let trial = (load + rise).min(self.goal);
            let crushing = match self.load(point.clone(), trial, Snap::Stop)? {
                Rest::Stands(next, _) => {
                    point = next;
                    stride *= 2.0;
                    continue;
                }
                Rest::Crushed(crushing) => Some(crushing),
                Rest::Collapses | Rest::Snaps => None,
            };
            ceiling = Some(Ceiling { load: trial, crushing });
        }
        Err(SolverError::PathLost)
    }
}

impl Ceiling {
    /// The share of the way from `point` at which the wall is expected to fail, and a little toward the farther end,
    /// so that the bracket closes from both sides.
    fn share_from(&self, point: &Point) -> Option<f64> {
        let share = (1.0 - point.crushing) / (self.crushing? - point.crushing);
        Some(share + CLEARANCE.copysign(0.5 - share))
    }
}

/// The rise of the load by which it, or the greatest curvature, changes by its own size.
fn own_rise(chain: &Chain, point: &Point) -> f64 {
    let most_bent = point.planes.at(point.most_bent());
    let speed = most_bent.curvature_rate * most_bent.sensitivity;
    chain.load_scale(point.at.load).min((point.rate.load / speed).abs())
}
