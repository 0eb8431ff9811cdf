//! Finer and finer meshes, until the failure load meets the tolerance.
//!
//! Each mesh halves every segment of the one before, and cuts further where curvature concentrates. The error
//! is estimated from the last three loads, and only once the mesh resolves every hinge. A chain of courses has no mesh.

use super::plain;
use super::roughness::{HINGES_FIRST, Roughness, cut_ahead_of_hinge};
use crate::error::SolverError;
use crate::solver::iteration::Corrector;
use crate::solver::model::{Mesh, Model};
use crate::solver::path::{History, Trace, relocate, trace};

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
pub(super) fn blur(corrector: &Corrector, trace: &Trace) -> f64 {
    2.0 * corrector.options.precision().max(trace.top.blur)
}

/// Solves `history` to the tolerance, with at least `segments` segments. `None` if the wall does not even stand straight.
pub(super) fn converge(
    corrector: &mut Corrector,
    model: &Model,
    history: History,
    segments: usize,
) -> Result<Option<Converged>, SolverError> {
    if let Some(course) = model.course {
        return on_courses(corrector, model, history, course);
    }
    if segments == 0
        && let Some(converged) = plain::converge(corrector, model, history)
    {
        return Ok(Some(converged));
    }
    let refinement = Refinement {
        corrector,
        model,
        history,
        fewest_segments: segments,
        mesh: history.mesh(model),
        last: None,
        loads: Loads::NONE,
    };
    refinement.run()
}

/// A chain of courses is solved once, on its joints.
fn on_courses(
    corrector: &mut Corrector,
    model: &Model,
    history: History,
    course: f64,
) -> Result<Option<Converged>, SolverError> {
    if course * (MOST_SEGMENTS as f64) < model.summit() {
        return Err(SolverError::TooManyCourses { most: MOST_SEGMENTS });
    }
    let mesh = history.mesh(model);
    let Some(trace) = trace(corrector, model, &mesh, history, false)? else {
        return Ok(None);
    };
    let error = blur(corrector, &trace);
    let tolerance = corrector.options.tolerance;
    if error > tolerance {
        return Err(SolverError::Tolerance {
            reached: error,
            tolerance,
        });
    }
    Ok(Some(Converged {
        trace: Box::new(trace),
        mesh,
        history,
        error,
    }))
}

/// A continuous wall on its way through the meshes.
struct Refinement<'a> {
    corrector: &'a mut Corrector,
    model: &'a Model,
    history: History,
    fewest_segments: usize,
    mesh: Mesh,
    /// The path on the mesh before.
    last: Option<Box<Trace>>,
    loads: Loads,
}

impl Refinement<'_> {
    fn run(mut self) -> Result<Option<Converged>, SolverError> {
        let tolerance = self.corrector.options.tolerance;
        let mut shortfall = SolverError::PathLost;
        for level in 0..MOST_MESHES {
            let trace = match self.solve(level) {
                Ok(Some(trace)) => Box::new(trace),
                Ok(None) if level >= 2 => return Ok(None),
                Err(error) if self.mesh.segments() >= RETRY_BELOW => return Err(error),
                Ok(None) | Err(_) => {
                    self.mesh = self.mesh.halved();
                    self.forget();
                    continue;
                }
            };
            if self.last.as_ref().is_none_or(|last| last.stood() != trace.stood()) {
                self.forget();
            }
            self.loads.push(trace.load());

            let error = self.error_of(&trace);
            let allowed = self.error_allowed(&trace);
            let roughness = Roughness::of(self.model, &trace, tolerance);
            let awaits_hinge = !roughness.is_resolved() && allowed <= ROUGH && level <= MOST_MESHES / 2;
            let is_met = error <= allowed && !awaits_hinge && self.mesh.segments() >= self.fewest_segments;
            let is_hopeless = !trace.stood() && trace.load() < HOPELESS * trace.goal;
            if is_met || is_hopeless {
                return Ok(Some(Converged {
                    trace,
                    mesh: self.mesh,
                    history: self.history,
                    error,
                }));
            }
            shortfall = SolverError::Tolerance {
                reached: error,
                tolerance,
            };
            self.cut_finer(trace, &roughness, awaits_hinge);
            if self.mesh.segments() > MOST_SEGMENTS {
                break;
            }
        }
        Err(shortfall)
    }

    /// The path on the present mesh: its peak alone, where the last mesh shows the way to it.
    fn solve(&mut self, level: usize) -> Result<Option<Trace>, SolverError> {
        // A wall that may peak twice is followed in full on two meshes, and from then on if it does.
        let may_skip_path = level > 1 || !self.model.may_recover();
        if let Some(last) = &self.last
            && may_skip_path
            && last.first_peak.is_none()
            && let Some(found) = relocate(self.corrector, self.model, &self.mesh, last)
        {
            return Ok(Some(found));
        }
        trace(self.corrector, self.model, &self.mesh, self.history, false)
    }

    /// Drops the meshes before, which cannot be compared with the next.
    fn forget(&mut self) {
        self.last = None;
        self.loads = Loads::NONE;
    }

    fn error_of(&self, trace: &Trace) -> f64 {
        // A load at the top that is small beside the weight is measured against a part of that weight.
        let share_of_weight = if trace.sense > 0.0 { 0.01 } else { 1.0 };
        let weight = trace.chain.axial.rate * self.model.weight * share_of_weight;
        let scale = (trace.load().abs() + weight).max(f64::MIN_POSITIVE);
        self.loads.error() / scale + blur(self.corrector, trace)
    }

    fn error_allowed(&self, trace: &Trace) -> f64 {
        let tolerance = self.corrector.options.tolerance;
        if trace.stood() {
            tolerance
        } else {
            // Of a preload that fails, it is enough to know that it does.
            tolerance.max(0.1 * (trace.goal / trace.load() - 1.0))
        }
    }

    /// Goes on to the next mesh, from the `trace` on this one.
    fn cut_finer(&mut self, trace: Box<Trace>, roughness: &Roughness, awaits_hinge: bool) {
        let mut pieces = roughness.pieces();
        let is_fine_elsewhere = self.mesh.segments() >= self.fewest_segments.max(HINGES_FIRST);
        if awaits_hinge && is_fine_elsewhere && pieces.iter().any(|count| *count > 2) {
            // Only the hinges are cut, so the estimate starts afresh.
            for count in pieces.iter_mut().filter(|count| **count == 2) {
                *count = 1;
            }
            self.loads = Loads::NONE;
        }
        if let Some(last) = &self.last
            && trace.sense < 0.0
            && !roughness.is_resolved()
        {
            cut_ahead_of_hinge(&self.mesh, &mut pieces, last, &trace);
        }
        self.mesh = self.mesh.split(pieces);
        self.last = Some(trace);
    }
}

/// The failure loads on the last three meshes. NaN stands for one that is not known.
#[derive(Debug, Clone, Copy)]
struct Loads {
    coarse: f64,
    middle: f64,
    fine: f64,
}

impl Loads {
    const NONE: Self = Self {
        coarse: f64::NAN,
        middle: f64::NAN,
        fine: f64::NAN,
    };

    fn push(&mut self, load: f64) {
        self.coarse = self.middle;
        self.middle = self.fine;
        self.fine = load;
    }

    /// The error of the last; infinite if there are fewer than three.
    ///
    /// A smooth wall's error shrinks 16-fold with each mesh, but crack fronts and yield make that uneven. So no more
    /// than 3-fold is counted on, and two loads that agree by chance are caught by the change before them.
    fn error(&self) -> f64 {
        let before = (self.middle - self.coarse).abs();
        let change = (self.fine - self.middle).abs();
        if before.is_nan() {
            return f64::INFINITY;
        }
        if before == 0.0 && change == 0.0 {
            return 0.0;
        }
        let gain = (before / change).clamp(1.5, 3.0);
        (change / (gain - 1.0)).max(before / 32.0)
    }
}
