//! The parts of lines that lie in a rectangle, after Liang and Barsky.

use super::axis::Interval;
use crate::output::geometry::Xy;

/// The rectangle.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub x: Interval,
    pub y: Interval,
}

impl Window {
    pub fn contains(self, (x, y): Xy) -> bool {
        self.x.contains(x) && self.y.contains(y)
    }

    /// The unbroken pieces of a line that lie inside.
    pub fn runs(self, points: &[Xy]) -> Vec<Vec<Xy>> {
        let mut runs: Vec<Vec<Xy>> = Vec::new();
        for ends in points.windows(2) {
            let Some([from, to]) = self.clip(ends[0], ends[1]) else {
                continue;
            };
            match runs.last_mut() {
                Some(run) if run.last() == Some(&from) => run.push(to),
                _ => runs.push(vec![from, to]),
            }
        }
        runs
    }

    /// The part of a segment that lies inside.
    fn clip(self, from: Xy, to: Xy) -> Option<[Xy; 2]> {
        let whole = Interval::new(0.0, 1.0);
        let within_x = narrowed(whole, from.0, to.0, self.x)?;
        let inside = narrowed(within_x, from.1, to.1, self.y)?;
        (inside.low <= inside.high).then(|| [between(from, to, inside.low), between(from, to, inside.high)])
    }
}

/// Of these `shares` of the way from `start` to `end`, those that lie within the `bounds`.
fn narrowed(shares: Interval, start: f64, end: f64, bounds: Interval) -> Option<Interval> {
    let change = end - start;
    if !change.is_finite() {
        return None;
    }
    if change == 0.0 {
        return bounds.contains(start).then_some(shares);
    }
    let at_low = (bounds.low - start) / change;
    let at_high = (bounds.high - start) / change;
    let enters = shares.low.max(at_low.min(at_high));
    let leaves = shares.high.min(at_low.max(at_high));
    Some(Interval::new(enters, leaves))
}

/// The point at this `share` of the way. The end is exact, so that the next segment is seen to join it.
fn between(from: Xy, to: Xy, share: f64) -> Xy {
    if share == 1.0 {
        return to;
    }
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}
