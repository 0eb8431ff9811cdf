//! Finer meshes and shorter steps, until two answers in a row agree.

use super::assembly::Assembly;
use super::history::{Bearing, History, Range};
use super::mesh::{ELEMENTS, Mesh};
use super::path::Resolution;
use super::properties::Properties;
use crate::error::SolverError;
use crate::headway;
use crate::wall::Wall;

/// The most numbers that a tangent may hold, at 8 bytes each.
const MOST_NUMBERS: usize = 200_000_000;
/// The share of the tolerance to which each mesh's peak is found.
const PRECISION: f64 = 0.1;
const FINEST_PRECISION: f64 = 1e-6;
const COARSEST_PRECISION: f64 = 2e-3;
/// The [`Resolution::step`] on the first mesh. It shrinks with the elements.
const FIRST_STEP: f64 = 0.12;
/// So many meshes may lose the path, and be left out.
const MOST_LOST: usize = 2;
/// Without an acting load, the error of a small least axial load is relative to this share of the most.
const SMALL_LEAST: f64 = 0.05;

/// The answer on the finer of two meshes that agree.
pub(super) struct Converged<'a> {
    pub assembly: Assembly<'a>,
    pub resolution: Resolution,
    pub range: Box<Range>,
    /// The estimated relative error.
    pub error: f64,
}

/// `None` if two meshes agree that the wall does not stand.
pub(super) fn refine<'a>(
    wall: &'a Wall,
    properties: &'a Properties,
    tolerance: f64,
) -> Result<Option<Converged<'a>>, SolverError> {
    let precision = (PRECISION * tolerance).clamp(FINEST_PRECISION, COARSEST_PRECISION);
    let mut coarser: Option<Bearing> = None;
    let mut fault = SolverError::PathLost;
    let mut lost = 0;
    for (level, elements) in ELEMENTS.into_iter().enumerate() {
        let mesh = Mesh::new(wall, properties, level);
        if 2 * properties.courses * (4 * mesh.nodes()).pow(2) > MOST_NUMBERS {
            break;
        }
        announce(level);
        let assembly = Assembly::new(wall, properties, mesh)?;
        let resolution = Resolution {
            precision,
            step: FIRST_STEP * ELEMENTS[0] as f64 / elements as f64,
        };
        let history = History {
            assembly: &assembly,
            resolution,
            coarser: coarser.as_ref(),
        };
        let finer = match history.bearing() {
            Err(SolverError::PathLost) if lost < MOST_LOST => {
                lost += 1;
                continue;
            }
            bearing => bearing?,
        };
        coarser = match (coarser, finer) {
            (Some(Bearing::Falls { .. }), Bearing::Falls { .. }) => return Ok(None),
            (Some(Bearing::Stands(coarser)), Bearing::Stands(range)) => {
                let error = error(wall, &coarser, &range, precision);
                if error <= tolerance {
                    return Ok(Some(Converged {
                        assembly,
                        resolution,
                        range,
                        error,
                    }));
                }
                fault = SolverError::Tolerance {
                    reached: error,
                    tolerance,
                };
                Some(Bearing::Stands(range))
            }
            (_, finer) => Some(finer),
        };
    }
    Err(fault)
}

fn announce(level: usize) {
    let count = ELEMENTS.len();
    let elements = ELEMENTS[level];
    headway::begin(level, count, || {
        format!(
            "Mesh {} of at most {count}, with {elements} elements through the thickness",
            level + 1
        )
    });
}

/// The relative error of the `finer` range: the greater change of its two ends, with what the path leaves in doubt.
fn error(wall: &Wall, coarser: &Range, finer: &Range, precision: f64) -> f64 {
    let most = finer.most();
    let of_most = (coarser.most() - most).abs() / most + precision.max(finer.run.doubt / most);
    // The least load counts beside the acting one, since their ratio is the utilisation.
    let acting = wall.given.axial.filter(|acting| *acting > 0.0);
    let size = (finer.least.load + wall.weight()).max(acting.unwrap_or(SMALL_LEAST * most));
    let of_least = (coarser.least.load - finer.least.load).abs() / size + precision.max(finer.least.doubt / size);
    of_most.max(of_least)
}
