//! A wall's capacity and path, by the model that the options name.

use crate::error::{InputError, SolverError};
use crate::options::{Model, Options};
use crate::result::{Capacity, Followed, Mode};
use crate::units::Derived;
use crate::wall::{Increase, Wall};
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
/// A wall that cannot stand is no error: see [`Mode::NoEquilibrium`].
pub fn capacity(wall: &Wall, options: &Options) -> Result<Capacity, SolverError> {
    match options.model {
        Model::Beam => whole(wall, solver::capacity(wall, options)?, options),
        Model::Micro => micro::capacity(wall, options),
    }
}

pub(crate) fn follow(wall: &Wall, options: &Options) -> Result<Followed, SolverError> {
    match options.model {
        Model::Beam => {
            let followed = solver::follow(wall, options)?;
            Ok(Followed {
                capacity: whole(wall, followed.capacity, options)?,
                ..followed
            })
        }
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

/// Adds to the capacity of the span what its path does not show: uplift.
pub(crate) fn whole(wall: &Wall, mut found: Capacity, options: &Options) -> Result<Capacity, SolverError> {
    let lateral = wall.given.increase == Increase::Lateral;
    let refused = |error: InputError| SolverError::NotModelled {
        key: "wall",
        cause: error.cause().into(),
        fix: error.fix().into(),
    };
    if let Some(uplift) = wall.given.axial.filter(|axial| *axial < 0.0) {
        // The solver has taken the wall without its uplift, which is the worse for the second order.
        let (pulled, factor) = wall.under_uplift(uplift).map_err(refused)?;
        if !lateral {
            let used = pulled.max(1.0 / factor);
            found.utilisation = Some(if found.stands { used } else { f64::INFINITY });
            found.stands &= used <= 1.0;
        } else if factor == 0.0 {
            found = Capacity::none(wall);
        } else if factor < found.lateral_factor {
            found.carry(wall, [0.0, factor], None);
            (found.mode, found.inflection_heights_mm, found.effective_height_mm) = (Mode::Material, Vec::new(), None);
        }
    }
    Ok(found)
}
