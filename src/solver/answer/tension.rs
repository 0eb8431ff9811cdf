//! The greatest uplift that a wall holds without its lateral loads.

use super::standing::Search;
use crate::error::SolverError;
use crate::options::Options;
use crate::solver::iteration::Corrector;
use crate::solver::model::Model;
use crate::wall::Wall;

/// Below this share of the tensile resistance, a tension is found to an absolute tolerance.
const NEXT_TO_NOTHING: f64 = 0.01;

/// The greatest pull under which a wall was shown to stand, as a positive force.
pub(crate) struct Held {
    pub force: f64,
    /// Whether the solver could not tell if the wall stands under a greater one.
    pub is_lower_bound: bool,
}

impl Held {
    fn exactly(force: f64) -> Self {
        Self {
            force,
            is_lower_bound: false,
        }
    }

    fn at_least(force: f64) -> Self {
        Self {
            force,
            is_lower_bound: true,
        }
    }
}

/// The greatest uplift on `wall` in N. The wall has its acting load, which is an uplift.
pub(crate) fn greatest_uplift(wall: &Wall, options: &Options) -> Result<Held, SolverError> {
    let mut search = Search {
        corrector: &mut Corrector::new(options),
        segments: 0,
    };
    let model = Model::new(wall);
    let acting = wall.given.axial.unwrap_or(0.0) / wall.force_unit();
    let tension = search.greatest_tension(&model, acting)?;
    Ok(Held {
        force: (tension.force + model.crown) * wall.force_unit(),
        ..tension
    })
}

impl Search<'_> {
    /// The greatest net tension at the top of the span, under which the wall stands without its lateral loads. It lies
    /// above the tension of the load `acting` if the wall stands under that, and otherwise below.
    ///
    /// Where the bars are about to yield all along a restrained wall, its shape is nearly indeterminate, and a trial may
    /// go unsolved. That leaves a lower bound. Only the acting load decides the verdict, so it must be solved.
    pub(super) fn greatest_tension(&mut self, model: &Model, acting: f64) -> Result<Held, SolverError> {
        let resistance = model.section.tensile_resistance();
        if !model.is_pulled_off_centre() {
            return Ok(Held::exactly(resistance));
        }
        let tolerance = self.corrector.options.tolerance;
        let unpushed = model.clone().calm();
        let mut stands_under = |tension: f64| self.stands_under(unpushed.clone(), -tension - model.crown);

        let acting_tension = (-acting - model.crown).clamp(0.0, resistance);
        let (mut held, mut fails) = if stands_under(acting_tension)? {
            (acting_tension, resistance)
        } else {
            (0.0, acting_tension)
        };
        while fails - held > tolerance * held.max(NEXT_TO_NOTHING * resistance) {
            let trial = 0.5 * (held + fails);
            match stands_under(trial) {
                Ok(true) => held = trial,
                Ok(false) => fails = trial,
                Err(SolverError::PathLost | SolverError::Tolerance { .. }) => return Ok(Held::at_least(held)),
                Err(error) => return Err(error),
            }
        }
        Ok(Held::exactly(held))
    }
}
