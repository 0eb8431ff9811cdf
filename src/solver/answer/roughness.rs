//! How well a mesh resolves the shape of a wall, and where the next one is to be cut finer.

use crate::numeric::greatest;
use crate::solver::iteration::Point;
use crate::solver::model::{Chain, Mesh, Model, Part};
use crate::solver::path::{Event, Trace};
use crate::solver::planes::Plane;
use std::ops::Range;

/// From so many segments on, hinges are resolved before the rest is cut finer.
pub(super) const HINGES_FIRST: usize = 40;
/// The share of its part's whole rotation by which a segment's curvature may differ from a straight line.
const RESOLVED: f64 = 0.01;
/// The same for the rate of curvature at a peak, beyond which one station alone makes the peak.
const RESOLVED_RATE: f64 = 0.05;
/// A hinge that lies so far from that on the last mesh, as a share of the height, is another one.
const TRAVEL: f64 = 0.1;

#[derive(Debug, Clone, Copy)]
struct Segment {
    /// How far its curvature is from a straight line, as a share of the whole rotation.
    roughness: f64,
    /// Whether it holds a corner of the section's law that one station feels alone.
    has_corner: bool,
}

/// The segments of a mesh at the peak of its path.
pub(super) struct Roughness {
    segments: Vec<Segment>,
    tolerance: f64,
    /// Whether the wall has reached its goal with no masonry in compression, so that no hinge can hide a crushing.
    is_on_bars_alone: bool,
}

impl Roughness {
    pub fn of(model: &Model, trace: &Trace, tolerance: f64) -> Self {
        let chain = &trace.chain;
        let point = &trace.top.at;
        let mut segments = Vec::with_capacity(chain.stations.len() / 2);
        for stations in [Part::Span, Part::Parapet].map(|part| chain.stations_of(part)) {
            let of_curvature = departures(chain, stations, point, |plane| plane.curvature);
            segments.extend(of_curvature.map(|roughness| Segment {
                roughness,
                has_corner: false,
            }));
        }
        if !chain.smooth {
            mark_corners(&mut segments, model, trace, tolerance);
        }
        Self {
            segments,
            tolerance,
            is_on_bars_alone: trace.top.event == Event::Goal && point.strained < 0.0,
        }
    }

    pub fn is_resolved(&self) -> bool {
        let is_smooth = |segment: &Segment| segment.roughness <= RESOLVED && !segment.has_corner;
        self.is_on_bars_alone || self.segments.iter().all(is_smooth)
    }

    /// Into how many pieces to cut each segment next.
    pub fn pieces(&self) -> Vec<usize> {
        let count = self.segments.len();
        let mean = self.segments.iter().map(|segment| segment.roughness).sum::<f64>() / (count as f64 + 0.5);
        let most = if count >= HINGES_FIRST { RESOLVED } else { 1.0 };
        let even = (3.0 * mean).max(self.tolerance).min(most);
        let pieces = |segment: &Segment| {
            if segment.has_corner || segment.roughness > 3.0 * even {
                8
            } else if segment.roughness > even {
                4
            } else {
                2
            }
        };
        self.segments.iter().map(pieces).collect()
    }
}

/// A corner of the section's law is felt by one station alone, until its neighbours reach it too.
fn mark_corners(segments: &mut [Segment], model: &Model, trace: &Trace, tolerance: f64) {
    let chain = &trace.chain;
    let peak = &trace.top;
    let moving = peak.after.as_ref().unwrap_or(&peak.at);
    let of_rate = departures(chain, 0..chain.stations.len(), moving, |plane| plane.curvature_rate);
    // At a support or under a line load, the moment has a peak of its own on a station.
    let is_between_loads = |x: f64| x != 0.0 && x != 1.0 && model.lines.iter().all(|(_, height)| *height != x);
    let softening = match peak.event {
        Event::Softening(station) if is_between_loads(chain.stations[station].x) => Some(station),
        _ => None,
    };
    for ((segment, middle), rate) in segments.iter_mut().zip(chain.middles()).zip(of_rate) {
        let leads = rate > RESOLVED_RATE && !chain.may_be_slack();
        let softens = softening.is_some_and(|station| middle.abs_diff(station) <= 1);
        let moment = |station: usize| peak.at.planes.at(station).moment;
        let change = greatest([middle - 1, middle + 1].map(|end| (moment(end) - moment(middle)).abs()));
        segment.has_corner = (leads || softens) && change > 0.5 * tolerance * moment(middle).abs();
    }
}

/// For each segment among `stations`: how far `value` is from a straight line there, against its total over them.
fn departures<'a>(
    chain: &'a Chain,
    stations: Range<usize>,
    point: &'a Point,
    value: impl Fn(&Plane) -> f64 + 'a,
) -> impl Iterator<Item = f64> + 'a {
    let share = |station: usize| {
        let plane = point.planes.at(station);
        chain.stations[station].weight * (value(&plane).abs() + 1e-6 / plane.sensitivity)
    };
    let per_total = 1.0 / stations.clone().map(share).sum::<f64>();
    let at = move |station: usize| value(&point.planes.at(station));
    chain.middles_among(stations).map(move |middle| {
        let departure = at(middle - 1) - 2.0 * at(middle) + at(middle + 1);
        1.5 * chain.stations[middle].weight * departure.abs() * per_total
    })
}

/// The height at which the wall is most bent at its peak.
fn hinge(trace: &Trace) -> f64 {
    trace.chain.stations[trace.top.at.most_bent()].x
}

/// As the load that holds a restrained wall together is taken off, a hinge travels along it. That hinge sticks, with a
/// false peak, at the first segment that is too long for it. So where it has moved between the `last` mesh and the
/// `present` one, the way ahead is cut as fine as the way behind.
pub(super) fn cut_ahead_of_hinge(mesh: &Mesh, pieces: &mut [usize], last: &Trace, present: &Trace) {
    const REACH: f64 = 3.0;
    const MOST_AHEAD: f64 = 200.0;
    let from = hinge(last);
    let to = hinge(present);
    let ahead = REACH * (to - from);
    let overlaps = |ends: &[f64], one: f64, other: f64| ends[1] >= one.min(other) && ends[0] <= one.max(other);
    let behind = mesh.0.windows(2).filter(|ends| overlaps(ends, from, to));
    let shortest = behind.map(|ends| ends[1] - ends[0]).fold(f64::INFINITY, f64::min);
    if !(shortest..TRAVEL).contains(&(to - from).abs()) {
        return;
    }
    let wanted = (0.5 * shortest).max(ahead.abs() / MOST_AHEAD);
    for (ends, count) in mesh.0.windows(2).zip(pieces) {
        if overlaps(ends, to, to + ahead) {
            let needed = ((ends[1] - ends[0]) / wanted).min(MOST_AHEAD);
            *count = (*count).max(needed.ceil() as usize);
        }
    }
}
