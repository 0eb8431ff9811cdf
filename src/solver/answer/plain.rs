//! The failure of a plain pinned wall, mostly from two meshes. Its curvature is one smooth hump.

use super::refine::{Converged, blur};
use crate::solver::iteration::Corrector;
use crate::solver::model::{Mesh, Model};
use crate::solver::path::{History, Trace, relocate, shortcut};

/// The segments on half the wall: of the first mesh, and of the later ones.
const FIRST: usize = 3;
const FINER: [usize; 3] = [6, 12, 24];
/// The error is taken as this many times the change between two meshes. It is usually a fifteenth of it.
const OF_CHANGE: f64 = 1.5;
/// Two meshes may agree by chance, or both miss a hinge. So the error is at least this many times the square of
/// `fall_of_curvature`, which shrinks as fast with the mesh. The figure covers the errors of 100,000 random walls.
const OF_FALL: f64 = 0.15;

/// `None` if it is no such wall, or needs the whole search after all.
pub(super) fn converge(corrector: &mut Corrector, model: &Model, history: History) -> Option<Converged> {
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
        let change = (coarser / trace.load() - 1.0).abs();
        let least = OF_FALL * fall_of_curvature(&trace).powi(2);
        let error = (OF_CHANGE * change).max(least) + blur(corrector, &trace);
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

/// The share by which the curvature falls from mid-height to the next station.
fn fall_of_curvature(trace: &Trace) -> f64 {
    let planes = &trace.top.at.planes;
    1.0 - planes.at(1).curvature / planes.at(0).curvature
}
