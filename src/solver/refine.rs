//! Finer and finer meshes, until the failure load meets the tolerance.
//!
//! Each mesh halves every segment of the one before, and cuts further where curvature concentrates. The error
//! is estimated from the last three loads, and only once the mesh resolves every hinge.

use super::chain::{Chain, Kind};
use super::iteration::Solver;
use super::locate::{Event, Peak};
use super::mesh::Mesh;
use super::model::Model;
use super::point::{Control, Plane, Point};
use super::trace::{Plan, Trace, route};
use crate::error::SolverError;
use crate::numeric::{greatest, parabola_weights};
use std::mem::discriminant;

const MOST_MESHES: usize = 24;
const FIRST_STRIDE: f64 = 0.005;
const MOST_SEGMENTS: usize = 20_000;

/// The share of the wall's whole rotation by which a segment's curvature may differ from a straight line.
const RESOLVED: f64 = 0.01;

/// A loading history whose highest load meets the tolerance.
#[derive(Debug, Clone)]
pub(super) struct Settled {
    pub trace: Trace,
    pub mesh: Mesh,
    pub plan: Plan,
    pub error: f64,
}

impl Solver {
    /// Solves `plan` to the tolerance, with at least `segments` segments. `None` if the wall does not even stand straight.
    pub fn settle(&mut self, model: &Model, plan: Plan, segments: usize) -> Result<Option<Settled>, SolverError> {
        let tolerance = self.options.tolerance;
        let mut mesh = plan.mesh(model);
        let (mut last, mut loads): (Option<Trace>, [f64; 3]) = (None, [f64::NAN; 3]);
        let (mut outcome, mut was_resolved) = (SolverError::PathLost, false);
        for level in 0..MOST_MESHES {
            // A wall that may peak twice is followed in full on two meshes, and from then on if it does.
            let known = last.as_ref().filter(|last| last.peaks == 1 && (level > 1 || !model.may_recover()));
            let traced = match known.and_then(|last| self.relocate(model, &mesh, last)) {
                Some(trace) => Ok(Some(trace)),
                None => self.trace(model, &mesh, plan, None),
            };
            let trace = match traced {
                Ok(None) if level >= 2 => return Ok(None),
                Ok(trace) => trace,
                // A finer mesh has other corners, and may well get through.
                Err(_) if mesh.segments() < 200 => None,
                Err(error) => return Err(error),
            };
            let Some(trace) = trace else {
                (mesh, last, loads) = (halve(model, &mesh), None, [f64::NAN; 3]);
                continue;
            };
            let comparable = last.is_some_and(|last| last.stood() == trace.stood());
            loads = if comparable { [loads[1], loads[2], trace.load()] } else { [f64::NAN, f64::NAN, trace.load()] };
            let (mut pieces, resolved) = cuts(model, &trace, tolerance);
            // A stocky wall whose curvature even the coarsest mesh resolves needs no third mesh.
            let stocky =
                level == 1 && was_resolved && model.half && model.smooth() && trace.top.event == Event::Crushing;
            let change = if stocky && comparable { 3.0 * (loads[2] - loads[1]).abs() } else { estimate(loads) };
            let error = change / (trace.load().abs() + trace.slack(model)).max(1e-300)
                + 2.0 * self.options.precision().max(trace.top.blur);
            was_resolved = resolved;
            // Of a ramp that fails, it is enough to know that it does.
            let needed = if trace.stood() { tolerance } else { tolerance.max(0.1 * (trace.goal / trace.load() - 1.0)) };
            let hunting = !resolved && needed <= 0.01 && level <= MOST_MESHES / 2;
            if error <= needed && !hunting && mesh.segments() >= segments {
                return Ok(Some(Settled { trace, mesh, plan, error }));
            }
            outcome = SolverError::Tolerance { reached: error, tolerance };
            if hunting && mesh.segments() >= segments.max(40) && pieces.iter().any(|count| *count > 2) {
                // Resolve the hinges before paying for a finer mesh elsewhere. The estimate then starts afresh.
                pieces.iter_mut().filter(|count| **count == 2).for_each(|count| *count = 1);
                loads = [f64::NAN; 3];
            }
            (mesh, last) = (mesh.split(pieces), Some(trace));
            if mesh.segments() > MOST_SEGMENTS {
                break;
            }
        }
        Err(outcome)
    }

    /// Finds the peak of `last` again on a finer mesh, starting from its shape.
    fn relocate(&mut self, model: &Model, mesh: &Mesh, last: &Trace) -> Option<Trace> {
        let (old, sense) = (&last.top, last.sense);
        // No point lies past a softening section, so start a little before it.
        let before = matches!(old.event, Event::Softening(_)).then(|| old.at.ahead(-4.0 * FIRST_STRIDE));
        let chain = Chain::new(model, mesh, last.chain.leg)?;
        let same_place = |i: usize| chain.stations.partition_point(|s| s.x < last.chain.stations[i].x - 1e-14);
        let lead =
            if let Control::Curvature(i) = old.at.lead { Control::Curvature(same_place(i)) } else { Control::Load };
        let control = match old.event {
            Event::Crushing if old.at.crushes(&last.chain) => Control::Crushing,
            Event::Goal => Control::Load,
            _ => lead,
        };
        let mut point = self
            .converge(
                &chain,
                interpolate(&last.chain, before.as_ref().unwrap_or(&old.at), &chain),
                control,
                self.accuracy(&chain),
            )
            .ok()?;
        point.orient(lead, old.at.track(old.at.lead).1);
        if point.unstable == 0 && sense * point.rate.load < 0.0
            || sense * (point.at.load - last.goal) > 1e-13 * point.at.load
        {
            return None;
        }
        let top = if control == Control::Crushing && point.unstable == 0 && point.crushing < 1.0 + 1e-4 {
            Peak::new(Event::Crushing, point)
        } else {
            match self.round_summit(&chain, point, old.sharpness, sense) {
                Ok(peak) => peak,
                Err(point) => {
                    let (start, failed) =
                        if point.sound() { (point, None) } else { self.back_off(&chain, point, sense)? };
                    self.climb(&mut route(&chain, sense, last.goal), start, FIRST_STRIDE, failed).ok()?
                }
            }
        };
        // A ramp that now gets through, or a new kind of peak that the path may recover from, needs the whole path.
        let same_kind = discriminant(&top.event) == discriminant(&old.event);
        let changed = !same_kind && (model.may_recover() || !last.stood() || model.section.curve.softens());
        let softened = match top.event {
            Event::Softening(station) => Some((station, true)),
            _ => last.softened.map(|(station, rising)| (same_place(station), rising)),
        };
        // A peak behind the leg's start means that the wall no longer gets through the ramp.
        (!changed && sense * (top.load(sense) - last.origin) > 0.0).then_some(Trace { chain, top, softened, ..*last })
    }

    /// Newton's method for a smooth limit point near `point`, where the path's `sharpness` is known. Gives the
    /// point back if there is no such peak.
    fn round_summit(&mut self, chain: &Chain, mut point: Point, mut sharpness: f64, sense: f64) -> Result<Peak, Point> {
        let slope_at = |point: &Point| sense * point.rate.load / point.at.load.abs();
        for _ in 0..4 {
            let slope = slope_at(&point);
            let length = slope / sharpness;
            if !(chain.smooth
                && length.abs() < 0.2
                && point.crushing * (1.0 + length.abs()) < 1.0
                && point.unstable == i32::from(slope < 0.0))
            {
                break;
            }
            if slope * length <= self.options.precision() && length.abs() < 0.01 {
                // The tangent leads to the summit's shape, and rises twice as far as the path does.
                let load = point.at.load + 0.5 * length * point.rate.load;
                point.slide(length);
                point.at.load = load;
                return Ok(Peak { sharpness, ..Peak::new(Event::LimitPoint, point) });
            }
            let Ok(step) = self.step(chain, &point, length, point.lead) else { break };
            point = step.to;
            sharpness = ((slope - slope_at(&point)) / length).clamp(0.0, 2.0 * sharpness);
        }
        Err(point)
    }

    /// Narrows the bracket around a limit point until it fixes the shape too. A flat peak gives its load long
    /// before its place.
    pub fn centre(&mut self, trace: &mut Trace) {
        const NEAR: f64 = 1e-3;
        let Trace { chain, top, sense, .. } = trace;
        for _ in 0..20 {
            let Some(span) = top.after.as_ref().map(|after| top.at.length_to(after)).filter(|span| *span > NEAR) else {
                break;
            };
            match self.step(chain, &top.at, 0.5 * span, top.at.lead) {
                Ok(step) if *sense * step.to.rate.load <= 0.0 => top.after = Some(step.to),
                Ok(step) if step.to.sound() => top.at = step.to,
                _ => break,
            }
        }
    }

    /// Walks back from a failed point to a sound one. Returns that, and the last failed point.
    fn back_off(&mut self, chain: &Chain, mut failed: Point, sense: f64) -> Option<(Point, Option<Point>)> {
        let mut stride = FIRST_STRIDE;
        while stride < 0.5 {
            let before = self.step(chain, &failed, -stride, failed.lead).ok()?.to;
            if before.sound() {
                return (sense * before.rate.load > 0.0).then_some((before, Some(failed)));
            }
            (failed, stride) = (before, 3.0 * stride);
        }
        None
    }
}

/// The error of the last of three loads on successive meshes; infinite if there are fewer.
///
/// A smooth wall's error shrinks 16-fold with each mesh, but crack fronts and yield make that uneven. So no more
/// than 3-fold is counted on, and two loads that agree by chance are caught by the change before them.
fn estimate([first, second, third]: [f64; 3]) -> f64 {
    let (before, change) = ((second - first).abs(), (third - second).abs());
    if before == 0.0 && change == 0.0 {
        return 0.0;
    }
    let ratio = (before / change).clamp(1.5, 3.0);
    if before.is_nan() { f64::INFINITY } else { (change / (ratio - 1.0)).max(before / 32.0) }
}

fn halve(model: &Model, mesh: &Mesh) -> Mesh {
    mesh.split(mesh.0.iter().map(|from| if model.bands.iter().any(|band| band.from == *from) { 1 } else { 2 }))
}

/// Into how many pieces to cut each segment next, and whether the present mesh resolves the shape.
fn cuts(model: &Model, trace: &Trace, tolerance: f64) -> (Vec<usize>, bool) {
    let (chain, peak) = (&trace.chain, &trace.top);
    let stations = &chain.stations;
    let curvature = roughness(chain, &peak.at, |plane| plane.curvature);
    let mode = roughness(chain, peak.after.as_ref().unwrap_or(&peak.at), |plane| plane.curvature_rate);
    let mean = chain.middles().map(&curvature).sum::<f64>() * 2.0 / stations.len() as f64;
    // A corner of the section's law is felt by one station alone until its neighbours reach it too.
    let varies = |i: usize| {
        let values = [i - 1, i, i + 1].map(|j| peak.at.planes[j].moment);
        greatest(values.map(|value| (value - values[1]).abs())) > 0.5 * tolerance * values[1].abs()
    };
    let softening = match peak.event {
        Event::Softening(i) if i > 0 && i + 1 < stations.len() => Some(i),
        _ => None,
    };
    let softening = softening.filter(|&i| model.lines.iter().all(|line| line.1 != stations[i].x));
    let mut resolved = true;
    let mut pieces = Vec::with_capacity(stations.len() / 2 + 1);
    for (i, station) in stations.iter().enumerate() {
        match station.kind {
            Kind::Cut => {}
            Kind::Joint => pieces.push(1),
            Kind::Middle => {
                let rough = curvature(i);
                let softens = softening.is_some_and(|j| i.abs_diff(j) <= 1);
                let corner = !chain.smooth && (mode(i) > 5.0 * RESOLVED || softens) && varies(i);
                resolved &= rough <= RESOLVED && !corner;
                let excess = rough / (3.0 * mean).max(tolerance).min(if stations.len() > 80 { RESOLVED } else { 1.0 });
                pieces.push(if corner || excess > 3.0 {
                    8
                } else if excess > 1.0 {
                    4
                } else {
                    2
                });
            }
        }
    }
    (pieces, resolved)
}

/// For a segment's middle station: how far `value` is from a straight line there, against its total over the wall.
fn roughness<'a>(chain: &'a Chain, point: &'a Point, value: impl Fn(&Plane) -> f64 + 'a) -> impl Fn(usize) -> f64 + 'a {
    let shares = chain.stations.iter().zip(&point.planes);
    let total: f64 =
        shares.map(|(station, plane)| station.weight * (value(plane).abs() + 1e-6 / plane.sensitivity)).sum();
    move |i| {
        let [a, middle, b] = [i - 1, i, i + 1].map(|j| value(&point.planes[j]));
        1.5 * chain.stations[i].weight * (a - 2.0 * middle + b).abs() / total
    }
}

/// `point`, carried from the stations of `from` to those of `to`.
fn interpolate(from: &Chain, point: &Point, to: &Chain) -> Point {
    let mut above = 0;
    let planes = to.stations.iter().map(|station| {
        while above + 1 < from.stations.len() && from.stations[above].x < station.x - 1e-14 {
            above += 1;
        }
        if from.stations[above].x < station.x + 1e-14 {
            return point.planes[above];
        }
        let middle = if from.stations[above].kind == Kind::Middle { above } else { above - 1 };
        let s = (station.x - from.stations[middle].x) / (from.stations[middle + 1].x - from.stations[middle].x);
        let near = [middle - 1, middle, middle + 1].map(|i| point.planes[i]);
        let blend = |value: fn(&Plane) -> f64| {
            near.iter().zip(parabola_weights(s)).map(|(plane, weight)| weight * value(plane)).sum::<f64>()
        };
        let (a, b) = (point.planes[above - 1], point.planes[above]);
        // Beside a hinge a parabola overshoots, and the iteration converges only from the less bent side.
        if (near[0].curvature - 2.0 * near[1].curvature + near[2].curvature).abs() * near[1].sensitivity > 0.7 {
            return if a.curvature.abs() < b.curvature.abs() { a } else { b };
        }
        let curvature = blend(|plane| plane.curvature);
        Plane { strain: blend(Plane::face) - 0.5 * curvature.abs(), curvature, ..a }
    });
    Point { planes: planes.collect(), at: point.at, ..Point::default() }
}
