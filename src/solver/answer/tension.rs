//! The greatest uplift that a wall holds without its lateral loads.

use super::standing::Search;
use crate::error::SolverError;
use crate::options::Options;
use crate::solver::iteration::Corrector;
use crate::solver::model::Model;
use crate::wall::Wall;

/// Below this share of the tensile resistance, a tension is found to an absolute tolerance.
const NEXT_TO_NOTHING: f64 = 0.01;

/// The greatest uplift on `wall` in N, as a positive force. The wall has its acting load, which is an uplift.
pub(crate) fn greatest_uplift(wall: &Wall, options: &Options) -> Result<f64, SolverError> {
    let mut search = Search {
        corrector: &mut Corrector::new(options),
        segments: 0,
    };
    let model = Model::new(wall);
    let acting = wall.given.axial.unwrap_or(0.0) / wall.force_unit();
    Ok((search.greatest_tension(&model, acting)? + model.crown) * wall.force_unit())
}

impl Search<'_> {
    /// The greatest net tension at the top of the span, under which the wall stands without its lateral loads. It lies
    /// above the tension of the load `acting` if the wall stands under that, and otherwise below.
    pub(super) fn greatest_tension(&mut self, model: &Model, acting: f64) -> Result<f64, SolverError> {
        let resistance = model.section.tensile_resistance();
        if !model.is_pulled_off_centre() {
            return Ok(resistance);
        }
        let tolerance = self.corrector.options.tolerance;
        let unpushed = model.clone().calm();
        let mut held = 0.0;
        let mut fails = resistance;
        let mut trial = (-acting - model.crown).clamp(0.0, resistance);
        while fails - held > tolerance * held.max(NEXT_TO_NOTHING * resistance) {
            if self.stands_under(unpushed.clone(), -trial - model.crown)? {
                held = trial;
            } else {
                fails = trial;
            }
            trial = 0.5 * (held + fails);
        }
        Ok(held)
    }
}
