//! Root finding between the last point of the path that stands and the first that has failed.

use super::peak::{Event, Peak};
use crate::error::SolverError;
use crate::solver::iteration::{Control, Corrector, Point};
use crate::solver::model::Chain;

/// After so many probes rounding error is keeping the bracket open. It then closes this much wider.
const PATIENCE: (usize, f64) = (60, 20.0);
/// A bracket that so many probes have not closed has its ends on different branches.
const MOST_PROBES: usize = 200;
/// After so many more probes on one side, the next one halves the bracket.
const MOST_ON_ONE_SIDE: usize = 3;
/// The longest bracket, as a relative change of curvature, across which the path counts as concave.
const CONCAVE: f64 = 0.3;
/// Ends so close in curvature lie on different branches if their loads differ by many times the precision.
const SAME_CURVATURE: (f64, f64) = (1e-7, 30.0);
/// A bracket that rounding error has closed.
const CLOSED: f64 = 1e-13;
/// A probe keeps this share of the bracket away from its ends.
const CLEARANCE: f64 = 1e-3;
/// A stiffness that changes by this share across a closed bracket has jumped.
const JUMP: f64 = 0.02;
/// Where no stiffness changes by this share across a bracket, its determinant is smooth.
const SMOOTH: f64 = 0.01;
/// A smooth determinant is interpolated across a bracket of this share of the precision's square root. Closer to its
/// root, the singular tangent would blow rounding error up into a shape, and the path would leave along that.
const STAND_OFF: f64 = 0.03;
/// Beside a bifurcation, rounding error bends a straight wall by less than this share of its strain.
const ALL_BUT_STRAIGHT: f64 = 3e-6;
/// Stations within this share of the height belong to one hinge.
const ONE_HINGE: f64 = 0.1;

/// A failed point ahead on the path.
#[derive(Debug)]
pub(super) struct Bracket {
    failed: Point,
    probes: usize,
    /// Whether the last probe stood, and how many before it did the same.
    streak: (bool, usize),
    /// Whether the point of crushing is yet to be solved for directly.
    untried: bool,
}

/// What a bracket says.
#[derive(Debug)]
pub(super) enum Advice {
    /// The event lies within the precision; for a limit point, with the path's sharpness.
    Located(Event, f64),
    /// A bifurcation is near enough to be interpolated.
    Forks,
    /// Step this far next.
    Probe(f64),
    /// The failed point does not lie ahead on this branch.
    Stale,
}

impl Bracket {
    pub fn new(failed: Point) -> Self {
        Self {
            failed,
            probes: 0,
            streak: (false, 0),
            untried: true,
        }
    }

    /// Takes note of a probe, which is given if it has failed.
    pub fn probed(&mut self, failed: Option<Point>) {
        let stood = failed.is_none();
        self.streak = (stood, if self.streak.0 == stood { self.streak.1 + 1 } else { 0 });
        if let Some(failed) = failed {
            (self.failed, self.untried) = (failed, true);
        }
    }

    fn precision(&self, wanted: f64) -> f64 {
        wanted * if self.probes > PATIENCE.0 { PATIENCE.1 } else { 1.0 }
    }

    /// Solves directly for the point after `from` at which the masonry crushes, if the failed point has crushed.
    /// Gives it if it is stable; an unstable one becomes the failed point.
    pub fn crush(&mut self, corrector: &mut Corrector, chain: &Chain, from: &Point) -> Option<Point> {
        let failed = &self.failed;
        if !(std::mem::take(&mut self.untried) && failed.crushing >= 1.0 && failed.crushes()) {
            return None;
        }
        let span = from.length_to(failed);
        let guess = from.ahead(span * (1.0 - from.crushing) / (failed.crushing - from.crushing));
        let mut crushed = corrector.correct(chain, guess, Control::Crushing).ok()?;
        crushed.orient(from.lead, from.track(from.lead).1);
        let length = from.length_to(&crushed);
        let near = from.distance(chain, length, &crushed) <= from.distance(chain, span, failed) + CLEARANCE;
        let between = (0.0..=span).contains(&length) && near && crushed.crushing < 1.0 + 1e-6;
        if between && crushed.unstable != 0 {
            self.failed = crushed;
            return None;
        }
        between.then_some(crushed)
    }

    /// Judges the bracket that starts at `from`, on a path whose load moves with `sense`.
    pub fn advice(&mut self, chain: &Chain, from: &Point, sense: f64, precision: f64) -> Advice {
        self.probes += 1;
        match judge(chain, from, &self.failed, sense, self.precision(precision)) {
            Advice::Probe(_) if self.probes > MOST_PROBES => Advice::Stale,
            Advice::Probe(_) if self.streak.1 >= MOST_ON_ONE_SIDE => {
                self.streak.1 = 0;
                Advice::Probe(0.5 * from.length_to(&self.failed))
            }
            Advice::Located(Event::Bifurcation, _) if is_corner(chain, from, &self.failed) => {
                self.failed.orient(Control::Load, -sense);
                Advice::Located(Event::Corner, 0.0)
            }
            advice => advice,
        }
    }

    /// The point just before the root of the determinant, between `from` and the failed point. The determinants that
    /// they hold date from before their last corrections, so both are found anew.
    pub fn fork(&self, corrector: &mut Corrector, chain: &Chain, from: &Point) -> Result<Point, SolverError> {
        let mut determinant = |point: &Point| {
            let swept = corrector.swept(chain, &mut point.clone());
            swept.map(|swept| swept.tangent().z).map_err(|_| SolverError::PathLost)
        };
        let before = determinant(from)?;
        let after = determinant(&self.failed)?;
        let to_root = from.length_to(&self.failed) * before / (before - after);
        Ok(from.ahead(to_root - 0.3 * corrector.options.precision()))
    }

    /// The peak at the start of this bracket, which is closed.
    pub fn close(self, at: Point, event: Event, sharpness: f64, precision: f64) -> Peak {
        let (blur, turns) = (
            self.precision(precision),
            matches!(event, Event::LimitPoint | Event::Corner),
        );
        Peak {
            event,
            at,
            after: turns.then_some(self.failed),
            sharpness,
            blur,
        }
    }
}

/// Whether the wall turns unstable between two close points because a joint opens, or because the stiffness of one
/// bent section jumps. The path then has a sharp peak there, and no second branch.
fn is_corner(chain: &Chain, a: &Point, b: &Point) -> bool {
    let jumps = |&i: &usize| {
        (b.planes.at(i).stiffness - a.planes.at(i).stiffness).abs() > JUMP * a.planes.at(i).stiffness.abs()
    };
    let mut places = (0..a.planes.len()).filter(jumps);
    let one_hinge = places.next().is_some_and(|first| {
        a.planes.at(first).is_bent() && places.all(|i| chain.stations[i].x - chain.stations[first].x < ONE_HINGE)
    });
    chain.has_joints() && (b.marks(chain)[0] || (0..a.planes.len()).any(|i| jumps(&i) && a.planes.at(i).is_bent()))
        || one_hinge && !chain.smooth && b.unstable == 1
}

fn is_straight(point: &Point) -> bool {
    let mut planes = point.planes.iter();
    planes.all(|plane| plane.curvature.abs() * plane.sensitivity < ALL_BUT_STRAIGHT)
}

fn is_smooth(a: &Point, b: &Point) -> bool {
    let mut pairs = a.planes.iter().zip(b.planes.iter());
    pairs.all(|(a, b)| (b.stiffness - a.stiffness).abs() <= SMOOTH * a.stiffness.abs())
}

fn judge(chain: &Chain, a: &Point, b: &Point, sense: f64, precision: f64) -> Advice {
    // A straight wall whose curvature leads has been probed on the very bifurcation.
    if a.lead != Control::Load && b.unstable != 0 && is_straight(a) && is_straight(b) {
        return Advice::Located(Event::Bifurcation, 0.0);
    }
    let span = a.length_to(b);
    if span.is_nan() || span <= 0.0 {
        return Advice::Stale;
    }
    // Loads and slopes relative to the load, over a bracket of unit length.
    let unit = sense / (a.at.load.abs().max(b.at.load.abs()) + 1e-9 * chain.load_floor);
    let rise = (b.at.load - a.at.load) * unit;
    let slope_a = a.rate.load * span * unit;
    let slope_b = b.rate.load * (a.track(a.lead).1 / b.track(a.lead).1).abs() * span * unit;
    // Two points with one curvature but different loads lie on different branches.
    if span < SAME_CURVATURE.0 && rise.abs() > SAME_CURVATURE.1 * precision {
        return Advice::Stale;
    }
    let tight = rise.abs().max(slope_a) <= precision && a.distance(chain, 0.0, b) <= precision.sqrt();
    let crushing = if b.crushing >= 1.0 {
        (1.0 - a.crushing) / (b.crushing - a.crushing)
    } else {
        f64::INFINITY
    };

    if b.unstable != 0 && slope_b < 0.0 {
        // A concave path lies below both tangents, which bounds its peak.
        let meet = ((rise - slope_b) / (slope_a - slope_b)).clamp(0.0, 1.0);
        let sharpness = (slope_a - slope_b) / (span * span);
        // Tangents that meet near the middle show a parabola, whose peak is known more closely.
        let gain = if chain.smooth && span < CONCAVE && (0.3..0.7).contains(&meet) {
            slope_a.min(-slope_b).powi(2) / (slope_a - slope_b)
        } else if (slope_b..=slope_a).contains(&rise) {
            slope_a * meet - rise.max(0.0)
        } else {
            slope_a.max(rise.abs())
        };
        if gain <= precision && span < CONCAVE && (crushing > 1.0 || slope_a <= precision) {
            return Advice::Located(Event::LimitPoint, sharpness);
        }
        return Advice::Probe(
            span * cubic_summit(rise, slope_a, slope_b)
                .min(crushing)
                .clamp(CLEARANCE, 1.0 - CLEARANCE),
        );
    }
    if tight || span < CLOSED {
        return Advice::Located(
            if b.unstable == 0 {
                Event::Crushing
            } else {
                Event::Bifurcation
            },
            0.0,
        );
    }
    let singular = a.determinant / (a.determinant - b.determinant);
    let has_root = b.unstable == 1 && (0.0..=1.0).contains(&singular);
    let share = match b.unstable {
        0 => crushing,
        _ if has_root => singular.min(crushing),
        _ => 0.5,
    };
    let width = rise.abs().max(slope_a);
    let stand_off = STAND_OFF * precision.sqrt();
    let forks = has_root && singular < crushing;
    if forks && width <= stand_off && a.distance(chain, 0.0, b) <= 10.0 * stand_off && is_smooth(a, b) {
        return Advice::Forks;
    }
    // Aim just beside the root, on the side of the farther end: that closes the bracket from both sides,
    // and never lands on a singular tangent.
    let aim = if forks && width > stand_off {
        stand_off
    } else {
        precision
    };
    let nudge = (0.3 * aim / width).min(0.25);
    Advice::Probe(span * if share > 0.5 { share - nudge } else { share + nudge })
}

/// Where on 0 to 1 the cubic with the given rise and end slopes, one up and one down, peaks.
fn cubic_summit(rise: f64, slope_a: f64, slope_b: f64) -> f64 {
    let (square, linear) = (
        3.0 * (slope_a + slope_b) - 6.0 * rise,
        6.0 * rise - 4.0 * slope_a - 2.0 * slope_b,
    );
    let root = 2.0 * slope_a / ((linear * linear - 4.0 * square * slope_a).sqrt() - linear);
    if (0.0..=1.0).contains(&root) { root } else { 0.5 }
}
