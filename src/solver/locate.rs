//! Root finding between the last sound point of the path and the first that has failed.

use super::chain::Chain;
use super::point::Point;

/// What ends a rising stretch of the load path.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Event {
    /// The load reached the goal set for it.
    Goal,
    Crushing,
    LimitPoint,
    Bifurcation,
    /// The section at this station reached its greatest moment.
    Softening(usize),
}

/// The top of a rising stretch.
#[derive(Debug, Clone)]
pub(super) struct Peak {
    pub event: Event,
    pub at: Point,
    /// The nearest point past a limit point.
    pub after: Option<Point>,
    /// How sharply the path bends at a limit point: −d²(load)/d(length)², relative to the load.
    pub sharpness: f64,
    /// The relative width in load of the bracket that located it, if one did.
    pub blur: f64,
}

impl Peak {
    pub fn new(event: Event, at: Point) -> Self {
        Self { event, at, after: None, sharpness: 0.0, blur: 0.0 }
    }

    /// The load parameter. The point after a limit point may be the nearer to it.
    pub fn load(&self, sense: f64) -> f64 {
        let after = self.after.as_ref().filter(|after| after.crushing <= 1.0).map(|after| after.at.load);
        after.filter(|load| sense * (load - self.at.at.load) > 0.0).unwrap_or(self.at.at.load)
    }
}

/// What a bracket says.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    /// The event lies within the precision; for a limit point, with the path's sharpness.
    Located(Event, f64),
    /// Step this far next.
    Probe(f64),
    /// The failed point does not lie ahead on this branch.
    Stale,
}

/// Judges the bracket from the sound point `a` to the failed point `b`, on a path whose load moves with `sense`.
pub(super) fn judge(chain: &Chain, a: &Point, b: &Point, sense: f64, precision: f64) -> Verdict {
    let span = a.length_to(b);
    if span.is_nan() || span <= 0.0 {
        return Verdict::Stale;
    }
    // Loads and slopes relative to the load, over a bracket of unit length.
    let unit = sense / (a.at.load.abs().max(b.at.load.abs()) + 1e-9 * chain.load_floor);
    let rise = (b.at.load - a.at.load) * unit;
    let slope_a = a.rate.load * span * unit;
    let slope_b = b.rate.load * (a.track(a.lead).1 / b.track(a.lead).1).abs() * span * unit;
    // Two points with one curvature but different loads lie on different branches.
    if span < 1e-7 && rise.abs() > 30.0 * precision {
        return Verdict::Stale;
    }
    let tight = rise.abs().max(slope_a) <= precision && a.distance(chain, 0.0, b) <= precision.sqrt();
    let crushing = if b.crushing >= 1.0 { (1.0 - a.crushing) / (b.crushing - a.crushing) } else { f64::INFINITY };

    if b.unstable != 0 && slope_b < 0.0 {
        // A concave path lies below both tangents, which bounds its peak.
        let meet = ((rise - slope_b) / (slope_a - slope_b)).clamp(0.0, 1.0);
        let sharpness = (slope_a - slope_b) / (span * span);
        let gain = if chain.smooth && span < 0.3 && (0.3..0.7).contains(&meet) {
            slope_a.min(-slope_b).powi(2) / (slope_a - slope_b)
        } else if (slope_b..=slope_a).contains(&rise) {
            slope_a * meet - rise.max(0.0)
        } else {
            slope_a.max(rise.abs())
        };
        if gain <= precision && span < 0.3 && (crushing > 1.0 || slope_a <= precision) {
            return Verdict::Located(Event::LimitPoint, sharpness);
        }
        return Verdict::Probe(span * cubic_summit(rise, slope_a, slope_b).min(crushing).clamp(1e-3, 0.999));
    }
    if tight || span < 1e-13 {
        return Verdict::Located(if b.unstable == 0 { Event::Crushing } else { Event::Bifurcation }, 0.0);
    }
    let singular = a.determinant / (a.determinant - b.determinant);
    let share = match b.unstable {
        0 => crushing,
        1 if (0.0..=1.0).contains(&singular) => singular.min(crushing),
        _ => 0.5,
    };
    // Aim just beside the root, on the side of the farther end: that closes the bracket from both sides,
    // and never lands on a singular tangent.
    let nudge = (0.3 * precision / rise.abs().max(slope_a)).min(0.25);
    Verdict::Probe(span * if share > 0.5 { share - nudge } else { share + nudge })
}

/// Where on 0 to 1 the cubic with the given rise and end slopes, one up and one down, peaks.
fn cubic_summit(rise: f64, slope_a: f64, slope_b: f64) -> f64 {
    let (square, linear) = (3.0 * (slope_a + slope_b) - 6.0 * rise, 6.0 * rise - 4.0 * slope_a - 2.0 * slope_b);
    let root = 2.0 * slope_a / ((linear * linear - 4.0 * square * slope_a).sqrt() - linear);
    if (0.0..=1.0).contains(&root) { root } else { 0.5 }
}
