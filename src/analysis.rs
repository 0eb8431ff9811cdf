//! A wall's capacity and path, by the model that the options name.

use crate::error::SolverError;
use crate::options::{Model, Options};
use crate::result::{Capacity, Followed};
use crate::units::Derived;
use crate::wall::Wall;
use crate::{micro, solver};

/// Finds the load at which `wall` fails.
///
/// ```
/// use wythe::{Law, Masonry, Mode, Options, Wall};
///
/// let masonry = Masonry::new(Law::Parabola, 5.0, 3250.0);
/// let wall = Wall::builder(1750.0, 175.0, masonry).eccentricity(175.0 / 3.0).build()?;
/// let capacity = wythe::capacity(&wall, &Options::default())?;
/// assert_eq!(capacity.mode, Mode::LimitPoint);
/// assert!((capacity.phi - 0.1411).abs() < 1e-4);
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// The solver cannot reach the tolerance, or the model does not take this wall.
/// A wall that cannot stand is no error: see [`Mode::NoEquilibrium`](crate::Mode::NoEquilibrium).
pub fn capacity(wall: &Wall, options: &Options) -> Result<Capacity, SolverError> {
    match options.model {
        Model::Beam => solver::capacity(wall, options),
        Model::Micro => micro::capacity(wall, options),
    }
}

pub(crate) fn follow(wall: &Wall, options: &Options) -> Result<Followed, SolverError> {
    match options.model {
        Model::Beam => solver::follow(wall, options),
        Model::Micro => micro::follow(wall, options),
    }
}

/// What the model assumes beyond the case.
pub(crate) fn assumptions(wall: &Wall, options: &Options) -> Result<Vec<Derived>, SolverError> {
    if options.model == Model::Micro {
        micro::assumptions(wall)
    } else {
        Ok(Vec::new())
    }
}
