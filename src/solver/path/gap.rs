//! What lies between a point of the path that stands and one that has failed, and where to look next.

use super::peak::Event;
use crate::solver::iteration::{Control, Point};
use crate::solver::model::Chain;

/// The longest gap, as a relative change of curvature, across which the path counts as concave.
const CONCAVE: f64 = 0.3;
/// Ends so close in curvature lie on different branches, if their loads differ by `OTHER_LOAD` times the precision.
const SAME_CURVATURE: f64 = 1e-7;
const OTHER_LOAD: f64 = 30.0;
/// A gap that rounding error has closed.
const CLOSED: f64 = 1e-13;
/// A probe keeps this share of the gap away from its ends.
pub(super) const CLEARANCE: f64 = 1e-3;
/// Where no stiffness changes by this share across a gap, its determinant is smooth.
const SMOOTH: f64 = 0.01;
/// A smooth determinant is interpolated across a gap of this share of the precision's square root. Closer to its
/// root, the singular tangent would blow rounding error up into a shape, and the path would leave along that.
const STAND_OFF: f64 = 0.03;
/// The curvatures across that gap may differ by this many times as much.
const WIDER_IN_SHAPE: f64 = 10.0;
/// A probe aims beside a root by this share of the width that is wanted, and by no more than this share of the gap.
const BESIDE_ROOT: f64 = 0.3;
const FARTHEST_BESIDE: f64 = 0.25;
/// Beside a bifurcation, rounding error bends a straight wall by less than this share of its strain.
const ALL_BUT_STRAIGHT: f64 = 3e-6;

/// What a gap says.
#[derive(Debug)]
pub(super) enum Advice {
    /// This event, which is no limit point, lies within the precision.
    Located(Event),
    /// A limit point does.
    Peaks { sharpness: f64 },
    /// A bifurcation is near enough to be interpolated.
    Forks,
    /// Step this far next.
    Probe(f64),
    /// The failed point does not lie ahead on this branch.
    Stale,
}

/// Judges the gap from `stood` to `failed`, on a path whose load moves with `sense`.
pub(super) fn judge(chain: &Chain, stood: &Point, failed: &Point, sense: f64, precision: f64) -> Advice {
    // A straight wall whose curvature leads has been probed on the very bifurcation.
    if stood.lead != Control::Load && failed.unstable != 0 && is_straight(stood) && is_straight(failed) {
        return Advice::Located(Event::Bifurcation);
    }
    let gap = Gap::new(chain, stood, failed, sense, precision);
    if gap.is_stale() {
        Advice::Stale
    } else if failed.unstable != 0 && gap.end_slope < 0.0 {
        gap.over_a_peak()
    } else {
        gap.on_a_rising_path()
    }
}

/// The path between two points. Loads and slopes are relative to the load, over a gap of unit length.
struct Gap<'a> {
    chain: &'a Chain,
    stood: &'a Point,
    failed: &'a Point,
    precision: f64,
    /// Along the tangent of the point that stood.
    length: f64,
    rise: f64,
    start_slope: f64,
    end_slope: f64,
}

impl<'a> Gap<'a> {
    fn new(chain: &'a Chain, stood: &'a Point, failed: &'a Point, sense: f64, precision: f64) -> Self {
        let length = stood.length_to(failed);
        let per_load = sense / (stood.at.load.abs().max(failed.at.load.abs()) + 1e-9 * chain.load_floor);
        let (_, start_rate) = stood.track(stood.lead);
        let (_, end_rate) = failed.track(stood.lead);
        Self {
            chain,
            stood,
            failed,
            precision,
            length,
            rise: (failed.at.load - stood.at.load) * per_load,
            start_slope: stood.rate.load * length * per_load,
            end_slope: failed.rate.load * (start_rate / end_rate).abs() * length * per_load,
        }
    }

    fn is_stale(&self) -> bool {
        let lies_ahead = self.length > 0.0;
        let on_two_branches = self.length < SAME_CURVATURE && self.rise.abs() > OTHER_LOAD * self.precision;
        !lies_ahead || on_two_branches
    }

    /// The share of the way at which the masonry crushes; infinite if it does not.
    fn share_to_crushing(&self) -> f64 {
        if self.failed.crushing >= 1.0 {
            (1.0 - self.stood.crushing) / (self.failed.crushing - self.stood.crushing)
        } else {
            f64::INFINITY
        }
    }

    fn distance(&self) -> f64 {
        self.stood.distance(self.chain, 0.0, self.failed)
    }

    /// Two open joints that mirror each other turn unstable together. That is a snap, from which the wall may recover.
    fn has_open_joint(&self) -> bool {
        self.chain.has_joints() && self.failed.is_cracked(self.chain)
    }

    /// The load falls at the far end, so a limit point lies between.
    fn over_a_peak(&self) -> Advice {
        let to_crushing = self.share_to_crushing();
        let may_crush_earlier = to_crushing <= 1.0 && self.start_slope > self.precision;
        if self.hidden_gain() <= self.precision && self.length < CONCAVE && !may_crush_earlier {
            let sharpness = (self.start_slope - self.end_slope) / (self.length * self.length);
            return Advice::Peaks { sharpness };
        }
        let share = self.share_to_summit().min(to_crushing);
        Advice::Probe(self.length * share.clamp(CLEARANCE, 1.0 - CLEARANCE))
    }

    /// By how much the peak may lie above the higher end.
    fn hidden_gain(&self) -> f64 {
        let Self {
            rise,
            start_slope,
            end_slope,
            ..
        } = *self;
        let tangents_meet = ((rise - end_slope) / (start_slope - end_slope)).clamp(0.0, 1.0);
        let is_parabola = self.chain.smooth && self.length < CONCAVE && (0.3..0.7).contains(&tangents_meet);
        let is_concave = (end_slope..=start_slope).contains(&rise);
        if is_parabola {
            start_slope.min(-end_slope).powi(2) / (start_slope - end_slope)
        } else if is_concave {
            // It lies below both tangents.
            start_slope * tangents_meet - rise.max(0.0)
        } else {
            start_slope.max(rise.abs())
        }
    }

    /// The share of the way at which the cubic with this rise and these slopes peaks.
    fn share_to_summit(&self) -> f64 {
        let Self {
            rise,
            start_slope,
            end_slope,
            ..
        } = *self;
        let square = 3.0 * (start_slope + end_slope) - 6.0 * rise;
        let linear = 6.0 * rise - 4.0 * start_slope - 2.0 * end_slope;
        let root = 2.0 * start_slope / ((linear * linear - 4.0 * square * start_slope).sqrt() - linear);
        if (0.0..=1.0).contains(&root) { root } else { 0.5 }
    }

    /// The load still rises at the far end, so the wall has crushed or passed a bifurcation.
    fn on_a_rising_path(&self) -> Advice {
        let is_stable = self.failed.unstable == 0;
        let is_tight = self.width() <= self.precision && self.distance() <= self.precision.sqrt();
        if is_tight || self.length < CLOSED {
            let event = if is_stable { Event::Crushing } else { Event::Bifurcation };
            return Advice::Located(event);
        }
        // A stable point has failed by crushing, so this is finite wherever it is used.
        let to_crushing = self.share_to_crushing();
        match self.share_to_singular() {
            Some(to_singular) if to_singular < to_crushing => self.toward_a_fork(to_singular),
            None if !is_stable => self.probe_beside(0.5, self.precision),
            _ => self.probe_beside(to_crushing, self.precision),
        }
    }

    /// By how much the load may change across a gap in which it rises.
    fn width(&self) -> f64 {
        self.rise.abs().max(self.start_slope)
    }

    /// The share of the way at which the determinant vanishes, if one mode turns unstable within the gap.
    fn share_to_singular(&self) -> Option<f64> {
        let share = self.stood.determinant / (self.stood.determinant - self.failed.determinant);
        (self.failed.unstable == 1 && (0.0..=1.0).contains(&share)).then_some(share)
    }

    /// A bifurcation comes first, at about this `share` of the way.
    fn toward_a_fork(&self, share: f64) -> Advice {
        let stand_off = STAND_OFF * self.precision.sqrt();
        if self.width() > stand_off {
            return self.probe_beside(share, stand_off);
        }
        let is_near = self.distance() <= WIDER_IN_SHAPE * stand_off;
        if is_near && is_smooth(self.stood, self.failed) && !self.has_open_joint() {
            Advice::Forks
        } else {
            self.probe_beside(share, self.precision)
        }
    }

    /// Aims just beside the root at `share`, on the side of the farther end. That closes the gap from both sides, to
    /// the width that is `wanted`, and never lands on a singular tangent.
    fn probe_beside(&self, share: f64, wanted: f64) -> Advice {
        let nudge = (BESIDE_ROOT * wanted / self.width()).min(FARTHEST_BESIDE);
        Advice::Probe(self.length * if share > 0.5 { share - nudge } else { share + nudge })
    }
}

fn is_straight(point: &Point) -> bool {
    let mut planes = point.planes.iter();
    planes.all(|plane| plane.curvature.abs() * plane.sensitivity < ALL_BUT_STRAIGHT)
}

fn is_smooth(one: &Point, other: &Point) -> bool {
    let mut pairs = one.planes.iter().zip(other.planes.iter());
    pairs.all(|(one, other)| (other.stiffness - one.stiffness).abs() <= SMOOTH * one.stiffness.abs())
}
