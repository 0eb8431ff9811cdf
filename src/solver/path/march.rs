//! Steps of load through the many snaps of a wall, without locating any.

use super::driver::{Driver, SAME_LOAD};
use crate::error::SolverError;
use crate::solver::iteration::{Point, Rest, Snap};

/// The greatest share by which the load grows across snaps. With more, joints would open out of their order.
pub(super) const ACROSS_SNAPS: f64 = 0.03;
/// The greatest share by which it grows between them.
pub(super) const BETWEEN_SNAPS: f64 = 0.25;
/// A load near zero grows as if it were this share of the chain's `load_floor`.
const LEAST_BASE: f64 = 0.3;
/// From this share of the ultimate strain on, snaps are located one by one, since a joint may crush just before one.
const NEAR_CRUSHING: f64 = 0.9;

impl Driver<'_> {
    /// Steps the load from `point`, at first by this `share`. Ends at the goal, near crushing, or one short step before
    /// a load under which the wall fails.
    pub(super) fn march(&mut self, mut point: Point, mut share: f64) -> Result<Point, SolverError> {
        while self.past_goal(point.at.load) < -SAME_LOAD {
            let rise = share * (point.at.load.abs() + LEAST_BASE * self.chain.load_floor);
            let load = point.at.load + self.sense * rise;
            let length = (rise / point.rate.load.abs()).min(BETWEEN_SNAPS);
            if point.strained_at(self.chain, length) > NEAR_CRUSHING {
                break;
            }
            let is_short = share <= ACROSS_SNAPS;
            if !self.passes_collapse(point.at.load, load) {
                let snap = if is_short { Snap::Rush } else { Snap::Stop };
                if let Rest::Stands(next, has_snapped) = self.load(point.ahead(length), load, snap)? {
                    point = next;
                    if !has_snapped {
                        share = BETWEEN_SNAPS.min(2.0 * share);
                    }
                    continue;
                }
                if is_short {
                    self.collapse = Some(load);
                }
            }
            if is_short {
                break;
            }
            share = ACROSS_SNAPS.max(0.25 * share);
        }
        Ok(point)
    }

    /// Whether a step between these loads would reach one under which the wall is known to fail.
    fn passes_collapse(&self, from: f64, to: f64) -> bool {
        let lies_ahead_of = |load: f64| {
            self.collapse
                .is_some_and(|collapse| self.sense * (collapse - load) > 0.0)
        };
        lies_ahead_of(from) && !lies_ahead_of(to)
    }
}
