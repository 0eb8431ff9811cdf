//! The closed forms, with the section's capacity that some of them need from the solver.

use crate::analysis::capacity;
use crate::error::Result;
use crate::formula::{Formula, Strut};
use crate::options::Options;
use crate::wall::Wall;

/// The formulas made ready for one wall.
pub(crate) struct Formulas<'a> {
    pub strut: Strut<'a>,
    /// The section's capacity at the strut's eccentricity, over N0. It is 0 where no formula can use it.
    pub phi_e: f64,
}

impl<'a> Formulas<'a> {
    pub fn new(wall: &'a Wall, options: &Options) -> Result<Self> {
        let strut = Strut::new(wall);
        let section_carries = strut.a1 > 0.0 || !wall.section.bars.is_empty();
        let phi_e = if section_carries && !wall.has_lateral_load() {
            section_capacity(wall, strut.offset(), options)?
        } else {
            0.0
        };
        Ok(Self { strut, phi_e })
    }

    /// Φ by `formula`, or why it does not apply.
    pub fn phi(&self, formula: Formula, zeta: f64) -> Result<f64, &'static str> {
        formula.phi(&self.strut, self.phi_e, zeta)
    }
}

/// Φ_e: the capacity of the wall's section under a load at `offset` from mid-thickness, over N0.
pub(super) fn section_capacity(wall: &Wall, offset: f64, options: &Options) -> Result<f64> {
    let without_height = wall.strut(0.0, offset).build()?;
    Ok(capacity(&without_height, &options.beam())?.phi)
}
