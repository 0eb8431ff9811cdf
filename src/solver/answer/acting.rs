//! The wall under its acting loads.

use super::refine::MOST_SEGMENTS;
use super::roughness::Roughness;
use super::shape::{Cut, cuts};
use crate::error::SolverError;
use crate::numeric::greatest;
use crate::options::Options;
use crate::solver::iteration::Corrector;
use crate::solver::model::{Mesh, Model, Part};
use crate::solver::path::{Event, History, Trace, trace};
use crate::wall::{Increase, Wall};

/// The segments on which a state is found at least.
const FEWEST_SEGMENTS: usize = 64;
/// A whole rotation beside which rounding error does not count.
const STRAIGHT: f64 = 1e-6;

/// Far more than a coarse mesh of a statically determinate wall is off by.
const RESERVE: f64 = 1.1;

/// All that the mesh changes of a state.
#[derive(Debug, Clone, Copy)]
struct Fingerprint {
    /// The logarithm of the whole rotation.
    rotation: f64,
    /// The moments at the ends of the span, over the greatest.
    base_moment: f64,
    top_moment: f64,
}

impl Fingerprint {
    fn of(found: &Trace) -> Self {
        let chain = &found.chain;
        let planes = &found.top.at.planes;
        let stations = chain.stations.iter().zip(planes.iter());
        let rotation: f64 = stations
            .map(|(station, plane)| station.weight * plane.curvature.abs())
            .sum();
        let most = greatest(planes.iter().map(|plane| plane.moment.abs())).max(1e-12);
        Self {
            rotation: (rotation + STRAIGHT).ln(),
            base_moment: planes.at(0).moment / most,
            top_moment: planes.at(chain.stations_of(Part::Span).end - 1).moment / most,
        }
    }

    fn distance(&self, other: &Self) -> f64 {
        let changes = [
            self.rotation - other.rotation,
            self.base_moment - other.base_moment,
            self.top_moment - other.top_moment,
        ];
        greatest(changes.map(f64::abs))
    }
}

/// The sections under the load `axial` at the top and the lateral loads as given, of a wall that is known to carry them.
pub(crate) fn under(wall: &Wall, axial: f64, options: &Options) -> Result<Vec<Cut>, SolverError> {
    let held = Model::new(wall).holding(axial / wall.force_unit());
    let (model, axial) = held.ok_or(SolverError::PathLost)?;
    // Which joints open depends on the order of the loads, so they come as they do for the verdict.
    let is_pushed_last = wall.given.increase == Increase::Lateral || axial < 0.0 && model.has_lateral_load();
    let history = if is_pushed_last {
        History::Lateral { axial, goal: 1.0 }
    } else {
        History::Preload { axial, goal: 1.0 }
    };
    let mut corrector = Corrector::new(options);
    let mut solve = |mesh: &Mesh| {
        crate::interrupt::check()?;
        let found = trace(&mut corrector, &model, mesh, history, false)?;
        Ok(found.filter(|found| found.top.event == Event::Goal))
    };
    let sections = |found: Option<Trace>| {
        let found = found.ok_or(SolverError::PathLost)?;
        Ok(cuts(&found.top.at, wall, &model, &found.chain))
    };
    let mut mesh = history.mesh(&model);
    if model.has_joints() {
        return sections(solve(&mesh)?);
    }
    while 2 * mesh.segments() < FEWEST_SEGMENTS {
        mesh = mesh.halved();
    }
    let mut last = solve(&mesh)?;
    let mut reached = f64::INFINITY;
    while 2 * mesh.segments() <= MOST_SEGMENTS {
        // The curvature of a slack wall leaps where its moment changes sign, so even halving would gain little.
        mesh = match last.as_ref().filter(|last| last.chain.may_be_slack()) {
            Some(last) => mesh.split(Roughness::of(&model, last, options.tolerance).pieces()),
            None => mesh.halved(),
        };
        let found = solve(&mesh)?;
        reached = match (&last, &found) {
            (Some(last), Some(found)) => Fingerprint::of(last).distance(&Fingerprint::of(found)),
            // Just below its capacity, a wall may fail on a coarse mesh.
            _ => f64::INFINITY,
        };
        if reached <= options.tolerance {
            return sections(found);
        }
        last = found;
    }
    Err(SolverError::Tolerance {
        reached,
        tolerance: options.tolerance,
    })
}

/// Whether the wall plainly stands: on a coarse mesh it bears a tenth more than its moments. False says nothing.
pub(crate) fn has_reserve(wall: &Wall, options: &Options) -> bool {
    let axial = wall.given.axial.unwrap_or(0.0) / wall.force_unit();
    if axial < 0.0 {
        // It may stand only by a straightening that its capacity does not count.
        return false;
    }
    let Some((model, axial)) = Model::new(wall).holding(axial).filter(|(model, _)| !model.redundant()) else {
        return false;
    };
    let history = History::Preload { axial, goal: RESERVE };
    let mesh = if model.has_joints() {
        history.mesh(&model)
    } else {
        history.mesh(&model).halved()
    };
    let traced = trace(&mut Corrector::new(options), &model, &mesh, history, false);
    matches!(traced, Ok(Some(found)) if found.top.event == Event::Goal)
}
