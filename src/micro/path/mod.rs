//! One growing load, followed through its peaks and snaps.
//!
//! A survey goes along the path in long steps, until the wall cannot recover. The steps that may hide its highest peak
//! are then divided until that peak is known. An iteration that does not converge shortens a step, and never counts as
//! failure of the wall.
//!
//! | Place | Job |
//! |---|---|
//! | `survey`, `ending` | The way along the path, and where it ends |
//! | `stride`, `ladder` | Step control: the length of the next step, or its load where that is prescribed |
//! | `span`, `peak` | The most that one step may hide, and the search among the steps |
//! | `station`, `run` | What is kept of a point, and of the path |

mod ending;
mod ladder;
mod peak;
mod run;
mod span;
mod station;
mod stride;
mod survey;

pub(super) use run::{End, Run};

use super::assembly::Assembly;
use super::equilibrium::{Accuracy, Control, Loading, Outcome, Point, Snaps, Solver};
use crate::error::SolverError;
use survey::Survey;

/// A peak is past when the load has fallen by this share.
const PAST_THE_PEAK: f64 = 0.02;
/// A point within this share of the peak could be the peak on a finer mesh.
const RIVAL: f64 = 0.1;

/// What is followed, and how far. Its loads are factors on the loading's pattern.
#[derive(Debug)]
pub(super) struct Stage {
    pub loading: Loading,
    /// The load that errors are relative to is |`origin` + factor|, and at least `floor`.
    pub origin: f64,
    pub floor: f64,
    /// The load near which the wall is expected to fail, or 0. A step that snaps may be long beside half of that.
    pub expected: f64,
    /// The load of the first step.
    pub first: f64,
    pub reach: Reach,
    pub resolution: Resolution,
}

/// How closely a path is followed. The joints remember only the ends of steps, so a finer mesh takes shorter ones.
#[derive(Debug, Clone, Copy)]
pub(super) struct Resolution {
    /// The relative error allowed in the load at a peak.
    pub precision: f64,
    /// The share of the load by which a step aims to miss its tangent, and the most that it adds if it snaps.
    pub step: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// To this load. A peak below it is found only roughly.
    Carry(f64),
    /// To this load, or to the peak below it.
    AtMost(f64),
    /// Until the wall cannot recover.
    Capacity,
    /// Until the load falls beyond this travel, as a coarser mesh has shown that nothing follows.
    Beyond(f64),
    /// Down the falling branch, in steps that can be drawn.
    Whole,
}

impl Reach {
    /// The load at which to stop.
    fn goal(self) -> Option<f64> {
        match self {
            Self::Carry(goal) | Self::AtMost(goal) => Some(goal),
            Self::Capacity | Self::Beyond(_) | Self::Whole => None,
        }
    }
}

impl Stage {
    /// Follows the stage from `start`. `None` if the wall falls there.
    pub fn run(&self, assembly: &Assembly, start: &Point) -> Result<Option<Run>, SolverError> {
        let mut solver = Solver::new(assembly, self.loading);
        let start = Point {
            load: 0.0,
            ..start.clone()
        };
        let start = match solver.solve(&start, Control::Load(0.0), Snaps::Followed, self.accuracy(0.0))? {
            Outcome::Rests(point) => point,
            Outcome::Buckles | Outcome::Collapses => return Ok(None),
            Outcome::Unknown => return Err(SolverError::PathLost),
        };
        let (mut run, suspects) = Survey::new(self, &mut solver, start).go()?;
        peak::sharpen(self, &mut solver, &mut run, suspects)?;
        Ok(Some(run))
    }

    /// The load that errors are relative to, at the factor `load`.
    fn size(&self, load: f64) -> f64 {
        (self.origin + load).abs().max(self.floor)
    }

    /// The difference from the factor `load` that is too small to matter.
    fn slack(&self, load: f64) -> f64 {
        self.resolution.precision * self.size(load)
    }

    /// For a state near the factor `load`.
    fn accuracy(&self, load: f64) -> Accuracy {
        Accuracy {
            load: 0.5 * self.slack(load),
            work: self.resolution.precision.powi(2),
        }
    }
}
