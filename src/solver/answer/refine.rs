//! Finer and finer meshes, until the failure load meets the tolerance.
//!
//! Each mesh halves every segment of the one before, and cuts further where curvature concentrates. The error
//! is estimated from the last three loads, and only once the mesh resolves every hinge. A chain of courses has no mesh.

use super::roughness::{HINGES_FIRST, Roughness, cut_ahead_of_hinge};
use crate::error::SolverError;
use crate::solver::iteration::Corrector;
use crate::solver::model::{Mesh, Model};
use crate::solver::path::{History, Trace, relocate, shortcut, trace};

const MOST_MESHES: usize = 24;
pub(super) const MOST_SEGMENTS: usize = 20_000;
/// A finer mesh has other corners, so a path that is lost on fewer segments than this is tried again.
const RETRY_BELOW: usize = 200;
/// An answer that may be off by more than this needs no resolved hinges.
const ROUGH: f64 = 0.01;

/// No finer mesh gets a preload through that fails below this share of its goal.
const HOPELESS: f64 = 0.5;

/// A loading history whose highest load meets the tolerance.
#[derive(Debug, Clone)]
pub(super) struct Converged {
    pub trace: Box<Trace>,
    pub mesh: Mesh,
    pub history: History,
    pub error: f64,
}

/// The error with which an event was located on its mesh.
fn blur(corrector: &Corrector, trace: &Trace) -> f64 {
    2.0 * corrector.options.precision().max(trace.top.blur)
}

/// The failure of a plain wall, once three times the change between two meshes is within the tolerance. Its curvature is
/// one smooth hump, so it has no hinge to resolve. `None` if it is no such wall, or needs the whole search after all.
fn converge_plain(corrector: &mut Corrector, model: &Model, history: History) -> Option<Converged> {
    /// The segments on half the wall: of the first mesh, and of the later ones.
    const FIRST: usize = 3;
    const FINER: [usize; 3] = [6, 12, 24];
    let History::Axial { start, sense } = history else {
        return None;
    };
    if !model.is_plain() || sense < 0.0 {
        return None;
    }
    let mut trace = Box::new(shortcut(corrector, model, &Mesh::of_half(FIRST), start)?);
    for segments in FINER {
        let coarser = trace.load();
        let mesh = Mesh::of_half(segments);
        *trace = relocate(corrector, model, &mesh, &trace)?;
        let error = 3.0 * (coarser / trace.load() - 1.0).abs() + blur(corrector, &trace);
        if error <= corrector.options.tolerance {
            return Some(Converged {
                trace,
                mesh,
                history,
                error,
            });
        }
    }
    None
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
    if segments == 0
        && let Some(converged) = converge_plain(corrector, model, history)
    {
        return Ok(Some(converged));
    }
    let mut mesh = history.mesh(model);
    let (mut last, mut loads): (Option<Box<Trace>>, [f64; 3]) = (None, [f64::NAN; 3]);
    let mut outcome = SolverError::PathLost;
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
            Ok(Some(trace)) => Box::new(trace),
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
        let roughness = Roughness::of(model, &trace, tolerance);
        let resolved = roughness.is_resolved();
        let change = estimate(loads);
        // A load at the top that is small beside the weight is measured against a part of that weight.
        let weight = trace.chain.axial.rate * model.weight * if trace.sense > 0.0 { 0.01 } else { 1.0 };
        let error = change / (trace.load().abs() + weight).max(f64::MIN_POSITIVE) + blur(corrector, &trace);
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
        let mut pieces = roughness.pieces();
        if unresolved && mesh.segments() >= segments.max(HINGES_FIRST) && pieces.iter().any(|count| *count > 2) {
            // The estimate then starts afresh.
            pieces
                .iter_mut()
                .filter(|count| **count == 2)
                .for_each(|count| *count = 1);
            loads = [f64::NAN; 3];
        }
        if let Some(last) = last.filter(|_| comparable && trace.sense < 0.0 && !resolved) {
            cut_ahead_of_hinge(&mesh, &mut pieces, &last, &trace);
        }
        (mesh, last) = (mesh.split(pieces), Some(trace));
        if mesh.segments() > MOST_SEGMENTS {
            break;
        }
    }
    Err(outcome)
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
