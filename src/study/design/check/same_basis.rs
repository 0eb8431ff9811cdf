//! The axial resistance by the numerics and by the unified formula, on a standard's own terms.

use crate::analysis::capacity;
use crate::design::{AxialResistance, Strut};
use crate::error::Result;
use crate::formula::Formula;
use crate::options::Options;
use crate::study::wall::Formulas;
use crate::wall::{Wall, WallBuilder};

/// Each resistance is in N, as the force at the standard's governing section when the first strut fails.
#[derive(Clone, Copy)]
pub(super) struct SameBasis {
    pub numerical: f64,
    pub unified: Option<f64>,
    /// The design force at that section.
    pub force: f64,
}

/// There is nothing to compare where the standard's check is one of flexure.
pub(super) fn of(axial: &AxialResistance, options: &Options) -> Result<Option<SameBasis>> {
    if axial.struts.is_empty() {
        return Ok(None);
    }
    let mut least = SameBasis {
        numerical: f64::INFINITY,
        unified: Some(f64::INFINITY),
        force: axial.force,
    };
    for Strut { wall, force } in &axial.struts {
        if wall.eccentricity_top.abs() >= 0.5 * wall.thickness {
            least.numerical = 0.0;
            least.unified = None;
            break;
        }
        // It turns a force in this strut into that at the governing section.
        let share = if *force == axial.force {
            1.0
        } else {
            axial.force / force
        };
        let strut = on_design_values(wall, axial.safety)?;

        let at_top = capacity(&strut, options)?.axial_kn * 1e3;
        let at_base = if at_top > 0.0 {
            share * strut.force_at(at_top, 0.0)
        } else {
            0.0
        };
        least.numerical = least.numerical.min(at_base);

        let phi = Formulas::new(&strut, options)?.phi(Formula::Unified, 1.0).ok();
        let by_formula = phi.map(|phi| share * phi * strut.squash_load());
        least.unified = least.unified.zip(by_formula).map(|(least, own)| least.min(own));
    }
    Ok(Some(least))
}

/// Without tensile strength. Strength and modulus share one `safety` factor (Bakeer and Jäger 2017, eq. 8).
fn on_design_values(strut: &WallBuilder, safety: f64) -> Result<Wall> {
    let given = &strut.masonry;
    let mut masonry = given.scaled(given.strength / safety, given.modulus / safety);
    masonry.tensile_strength = 0.0;
    Ok(strut.clone().masonry(masonry).build()?)
}
