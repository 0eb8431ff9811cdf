//! Finer and finer meshes, until the failure load meets the tolerance.
//!
//! Each mesh halves every segment of the one before, and cuts further where curvature concentrates. The error
//! is estimated from the last three loads, and only once the mesh resolves every hinge. A chain of courses has no mesh.

use crate::error::SolverError;
use crate::numeric::greatest;
use crate::solver::iteration::{Corrector, Point};
use crate::solver::model::{Chain, Mesh, Model, Part};
use crate::solver::path::{Event, History, Trace, relocate, trace};
use crate::solver::planes::Plane;
use std::ops::Range;

const MOST_MESHES: usize = 24;
const MOST_SEGMENTS: usize = 20_000;
/// A finer mesh has other corners, so a path that is lost on fewer segments than this is tried again.
const RETRY_BELOW: usize = 200;
/// From so many segments on, hinges are resolved before the rest is cut finer.
const HINGES_FIRST: usize = 40;
/// The share of the wall's whole rotation by which a segment's curvature may differ from a straight line.
const RESOLVED: f64 = 0.01;
/// The same for the rate of curvature at a peak, beyond which one station alone makes the peak.
const RESOLVED_RATE: f64 = 0.05;
/// An answer that may be off by more than this needs no resolved hinges.
const ROUGH: f64 = 0.01;
/// A hinge that lies so far from that on the last mesh, as a share of the height, is another one.
const TRAVEL: f64 = 0.1;

/// No finer mesh gets a preload through that fails below this share of its goal.
const HOPELESS: f64 = 0.5;

/// A loading history whose highest load meets the tolerance.
#[derive(Debug, Clone)]
pub(super) struct Converged {
    pub trace: Trace,
    pub mesh: Mesh,
    pub history: History,
    pub error: f64,
}

/// The error with which an event was located on its mesh.
fn blur(corrector: &Corrector, trace: &Trace) -> f64 {
    2.0 * corrector.options.precision().max(trace.top.blur)
}

/// Solves `history` to the tolerance, with at least `segments` segments. `None` if the wall does not even stand straight.
pub(super) fn converge(
    corrector: &mut Corrector,
    model: &Model,
    history: History,
    segments: usize,
) -> Result<Option<Converged>, SolverError> {
    let tolerance = corrector.options.tolerance;
    if model
        .course
        .is_some_and(|course| course * (MOST_SEGMENTS as f64) < model.summit())
    {
        return Err(SolverError::TooManyCourses { most: MOST_SEGMENTS });
    }
    let mut mesh = history.mesh(model);
    let (mut last, mut loads): (Option<Trace>, [f64; 3]) = (None, [f64::NAN; 3]);
    let (mut outcome, mut was_resolved) = (SolverError::PathLost, false);
    for level in 0..MOST_MESHES {
        // A wall that may peak twice is followed in full on two meshes, and from then on if it does.
        let known = last
            .as_ref()
            .filter(|last| last.first_peak.is_none())
            .filter(|_| level > 1 || !model.may_recover());
        let relocated = known.and_then(|last| relocate(corrector, model, &mesh, last));
        let trace = match relocated.map_or_else(
            || trace(corrector, model, &mesh, history, false),
            |found| Ok(Some(found)),
        ) {
            Ok(Some(trace)) => trace,
            Ok(None) if level >= 2 || model.course.is_some() => return Ok(None),
            Err(error) if mesh.segments() >= RETRY_BELOW || model.course.is_some() => return Err(error),
            _ => {
                (mesh, last, loads) = (mesh.halved(), None, [f64::NAN; 3]);
                continue;
            }
        };
        if model.course.is_some() {
            let error = blur(corrector, &trace);
            let converged = (error <= tolerance).then_some(Converged {
                trace,
                mesh,
                history,
                error,
            });
            return converged.map(Some).ok_or(SolverError::Tolerance {
                reached: error,
                tolerance,
            });
        }
        let comparable = last.as_ref().is_some_and(|last| last.stood() == trace.stood());
        loads = if comparable {
            [loads[1], loads[2], trace.load()]
        } else {
            [f64::NAN, f64::NAN, trace.load()]
        };
        let (mut pieces, resolved) = cuts(model, &trace, tolerance);
        // A stocky wall whose curvature even the coarsest mesh resolves needs no third mesh.
        let stocky = level == 1 && was_resolved && model.half && model.smooth() && trace.top.event == Event::Crushing;
        let change = if stocky && comparable {
            3.0 * (loads[2] - loads[1]).abs()
        } else {
            estimate(loads)
        };
        // A load at the top that is small beside the weight is measured against a part of that weight.
        let weight = trace.chain.axial.rate * model.weight * if trace.sense > 0.0 { 0.01 } else { 1.0 };
        let error = change / (trace.load().abs() + weight).max(f64::MIN_POSITIVE) + blur(corrector, &trace);
        was_resolved = resolved;
        // Of a preload that fails, it is enough to know that it does.
        let needed = if trace.stood() {
            tolerance
        } else {
            tolerance.max(0.1 * (trace.goal / trace.load() - 1.0))
        };
        let unresolved = !resolved && needed <= ROUGH && level <= MOST_MESHES / 2;
        let hopeless = !trace.stood() && trace.load() < HOPELESS * trace.goal;
        if hopeless || error <= needed && !unresolved && mesh.segments() >= segments {
            return Ok(Some(Converged {
                trace,
                mesh,
                history,
                error,
            }));
        }
        outcome = SolverError::Tolerance {
            reached: error,
            tolerance,
        };
        if unresolved && mesh.segments() >= segments.max(HINGES_FIRST) && pieces.iter().any(|count| *count > 2) {
            // The estimate then starts afresh.
            pieces
                .iter_mut()
                .filter(|count| **count == 2)
                .for_each(|count| *count = 1);
            loads = [f64::NAN; 3];
        }
        if let Some(last) = last.filter(|_| comparable && trace.sense < 0.0 && !resolved) {
            cut_ahead_of_hinge(&mesh, &mut pieces, hinge(&last), hinge(&trace));
        }
        (mesh, last) = (mesh.split(pieces), Some(trace));
        if mesh.segments() > MOST_SEGMENTS {
            break;
        }
    }
    Err(outcome)
}

/// The height at which the wall is most bent at its peak.
fn hinge(trace: &Trace) -> f64 {
    let bent = trace.chain.stations.iter().zip(trace.top.at.planes.iter());
    let most = bent.max_by(|(_, one), (_, other)| one.curvature.abs().total_cmp(&other.curvature.abs()));
    most.map_or(0.0, |(station, _)| station.x)
}

/// As the load that holds a restrained wall together is taken off, a hinge travels along it. That hinge sticks, with a
/// false peak, at the first segment that is too long for it. So where it has moved `from` one height `to` another since
/// the last mesh, the way ahead is cut as fine as the way behind.
fn cut_ahead_of_hinge(mesh: &Mesh, pieces: &mut [usize], from: f64, to: f64) {
    const REACH: f64 = 3.0;
    const MOST_AHEAD: f64 = 200.0;
    let ahead = REACH * (to - from);
    let between = |one: f64, other: f64| move |ends: &&[f64]| ends[1] >= one.min(other) && ends[0] <= one.max(other);
    let lengths_behind = mesh
        .0
        .windows(2)
        .filter(between(from, to))
        .map(|ends| ends[1] - ends[0]);
    let shortest = lengths_behind.fold(f64::INFINITY, f64::min);
    if !(shortest..TRAVEL).contains(&(to - from).abs()) {
        return;
    }
    let wanted = (0.5 * shortest).max(ahead.abs() / MOST_AHEAD);
    for (ends, count) in mesh.0.windows(2).zip(pieces) {
        if between(to, to + ahead)(&ends) {
            let needed = ((ends[1] - ends[0]) / wanted).min(MOST_AHEAD);
            *count = (*count).max(needed.ceil() as usize);
        }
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
    if before.is_nan() {
        f64::INFINITY
    } else {
        (change / (ratio - 1.0)).max(before / 32.0)
    }
}

/// Into how many pieces to cut each segment next, and whether the present mesh resolves the shape.
pub(super) fn cuts(model: &Model, trace: &Trace, tolerance: f64) -> (Vec<usize>, bool) {
    let (chain, peak) = (&trace.chain, &trace.top);
    let stations = &chain.stations;
    let [in_span, in_parapet] = [Part::Span, Part::Parapet]
        .map(|part| roughness(chain, chain.stations_of(part), &peak.at, |plane| plane.curvature));
    let curvature = |middle: usize| match chain.part_of(middle) {
        Part::Span => in_span(middle),
        Part::Parapet => in_parapet(middle),
    };
    let moving = peak.after.as_ref().unwrap_or(&peak.at);
    let mode = roughness(chain, 0..stations.len(), moving, |plane| plane.curvature_rate);
    let mean = chain.middles().map(&curvature).sum::<f64>() * 2.0 / stations.len() as f64;
    // A corner of the section's law is felt by one station alone until its neighbours reach it too.
    let varies = |i: usize| {
        let values = [i - 1, i, i + 1].map(|j| peak.at.planes.at(j).moment);
        greatest(values.map(|value| (value - values[1]).abs())) > 0.5 * tolerance * values[1].abs()
    };
    let softening = match peak.event {
        Event::Softening(i) if i > 0 && stations[i].x != 1.0 => Some(i),
        _ => None,
    };
    let softening = softening.filter(|&i| model.lines.iter().all(|line| line.1 != stations[i].x));
    let mut resolved = true;
    let pieces = |i: usize| {
        let (rough, softens) = (curvature(i), softening.is_some_and(|j| i.abs_diff(j) <= 1));
        let leads = mode(i) > RESOLVED_RATE && !chain.may_be_slack();
        let corner = !chain.smooth && (leads || softens) && varies(i);
        resolved &= rough <= RESOLVED && !corner;
        let even = (3.0 * mean).max(tolerance).min(if stations.len() > 2 * HINGES_FIRST {
            RESOLVED
        } else {
            1.0
        });
        if corner || rough > 3.0 * even {
            8
        } else if rough > even {
            4
        } else {
            2
        }
    };
    (chain.middles().map(pieces).collect(), resolved)
}

/// For a segment's middle station: how far `value` is from a straight line there, against its total over `stations`.
fn roughness<'a>(
    chain: &'a Chain,
    stations: Range<usize>,
    point: &'a Point,
    value: impl Fn(&Plane) -> f64 + 'a,
) -> impl Fn(usize) -> f64 + 'a {
    let share = |station: usize| {
        let plane = point.planes.at(station);
        chain.stations[station].weight * (value(&plane).abs() + 1e-6 / plane.sensitivity)
    };
    let total: f64 = stations.map(share).sum();
    move |i| {
        let [a, middle, b] = [i - 1, i, i + 1].map(|j| value(&point.planes.at(j)));
        1.5 * chain.stations[i].weight * (a - 2.0 * middle + b).abs() / total
    }
}
