//! The wall under its acting loads.

use super::shape::{Cut, cuts};
use crate::error::SolverError;
use crate::numeric::greatest;
use crate::options::Options;
use crate::solver::iteration::Corrector;
use crate::solver::model::{Model, Part};
use crate::solver::path::{Event, History, trace};
use crate::wall::Wall;

/// The fewest and the most segments on which the state is found.
const SEGMENTS: (usize, usize) = (64, 20_000);

/// Far more than a coarse mesh of a statically determinate wall is off by.
const RESERVE: f64 = 1.1;

/// The sections under the load `axial` at the top and the lateral loads as given. `None` if the wall fails first.
pub(crate) fn under(wall: &Wall, axial: f64, options: &Options) -> Result<Option<Vec<Cut>>, SolverError> {
    let Some((model, axial)) = Model::new(wall).holding(axial / wall.force_unit()) else {
        return Ok(None);
    };
    let (corrector, history) = (&mut Corrector::new(options), History::Preload { axial, goal: 1.0 });
    let (mut mesh, mut last, mut reached) = (history.mesh(&model), None::<Option<[f64; 3]>>, f64::INFINITY);
    while mesh.segments() <= SEGMENTS.1 {
        crate::interrupt::check()?;
        if model.course.is_some() || 2 * mesh.segments() >= SEGMENTS.0 {
            let found = trace(corrector, &model, &mesh, history, false)?.filter(|found| found.top.event == Event::Goal);
            // The whole rotation and the end moments, which are all that the mesh changes.
            let signs = found.as_ref().map(|found| {
                let planes = &found.top.at.planes;
                let turn = found
                    .chain
                    .stations
                    .iter()
                    .zip(planes.iter())
                    .map(|(station, plane)| station.weight * plane.curvature.abs());
                let most = greatest(planes.iter().map(|plane| plane.moment.abs())).max(1e-12);
                [
                    turn.sum::<f64>().max(1e-12).ln(),
                    planes.at(0).moment / most,
                    planes.at(found.chain.stations_of(Part::Span).end - 1).moment / most,
                ]
            });
            reached = match (last, signs) {
                (Some(Some(last)), Some(signs)) => greatest((0..3).map(|i| (last[i] - signs[i]).abs())),
                (Some(None), None) => 0.0,
                _ => f64::INFINITY,
            };
            if model.course.is_some() || reached <= options.tolerance {
                return Ok(found.map(|found| cuts(&found.top.at, wall, &model, &found.chain)));
            }
            last = Some(signs);
        }
        mesh = mesh.split(std::iter::repeat(2));
    }
    Err(SolverError::Tolerance {
        reached,
        tolerance: options.tolerance,
    })
}

/// Whether the wall plainly stands: on a coarse mesh it bears a tenth more than its moments. False says nothing.
pub(crate) fn has_reserve(wall: &Wall, options: &Options) -> bool {
    let axial = wall.given.axial.unwrap_or(0.0) / wall.force_unit();
    let Some((model, axial)) = Model::new(wall).holding(axial).filter(|(model, _)| !model.redundant()) else {
        return false;
    };
    let history = History::Preload { axial, goal: RESERVE };
    let mesh = if model.course.is_some() {
        history.mesh(&model)
    } else {
        history.mesh(&model).split(std::iter::repeat(2))
    };
    let traced = trace(&mut Corrector::new(options), &model, &mesh, history, false);
    matches!(traced, Ok(Some(found)) if found.top.event == Event::Goal)
}
