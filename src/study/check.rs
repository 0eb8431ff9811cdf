//! A design check, with the unified formula and the numerics on the same design basis.

use super::assessment::{Formulas, section_capacity};
use crate::error::{InputError, Result};
use crate::formula::{Basis, Formula, Standard, Step, en1996_2005, tms402};
use crate::input::Case;
use crate::solver::{Options, capacity};
use crate::wall::Wall;
use serde::Serialize;

/// A design check, clause by clause.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// The standard.
    pub standard: Standard,
    /// The governing reduction factor. For TMS 402, the allowable load over f′m·A.
    pub phi: f64,
    /// The design or allowable axial force at the governing section.
    pub resistance_kn: f64,
    /// The greatest ratio of load to resistance. Without resistance it is infinite (`null` in JSON).
    pub utilisation: f64,
    /// True if the utilisation is at most 1, the resistance is above 0, and there are no objections.
    pub passes: bool,
    /// The section or rule that gives the utilisation.
    pub governs: &'static str,
    /// Breached limits, and ways in which the wall lies outside the clauses.
    pub objections: Vec<String>,
    /// The unified formula's resistance on the same design basis, where it applies.
    pub unified_resistance_kn: Option<f64>,
    /// The numerical resistance on the same design basis: the standard's effective height, eccentricities and
    /// safety, with the case's law and no tensile strength.
    pub numerical_resistance_kn: f64,
    /// Says so if the standard allows more than the numerics, or a wall that they find to fail.
    pub warnings: Vec<String>,
    /// What the check leaves to the engineer.
    pub not_checked: Vec<&'static str>,
    /// The calculation.
    pub steps: Vec<Step>,
    #[serde(skip)]
    pub(crate) title: String,
}

/// Checks a case against the standard of its `[design]` table. Its loads are design loads, and its strength is
/// f_k or f′m.
///
/// # Errors
/// No `[design]` table, axial load or partial factor; or the solver cannot reach the tolerance.
pub fn check(case: &Case, options: &Options) -> Result<Check> {
    let wall = &case.wall;
    let place = |error: InputError| {
        let place = format!("{}, {}", case.name, error.key());
        error.at(place)
    };
    let missing = |key, cause, fix| place(InputError::new(key, cause, fix));
    let fix = "add [design] with standard = \"EN 1996-1-1:2005\" and its partial_factor, or \"TMS 402 ASD\"";
    let design = case.design.as_ref().ok_or_else(|| missing("design", "the case names no standard", fix))?;
    let axial = wall
        .given
        .axial
        .ok_or_else(|| missing("load.axial", "a check needs the design load", "add axial = \"200 kN\" under [load]"))?;
    let mut outcome = match design.standard {
        Standard::En1996_2005 => en1996_2005::check(wall, design, axial).map_err(place)?,
        Standard::Tms402Asd => tms402::check(wall, design, axial),
    };
    if wall.given.height < wall.given.thickness {
        outcome.objections.push("the wall is lower than it is thick; check the height and its unit".into());
    }
    let (numerical, unified) = same_basis(wall, &outcome.basis, options)?;
    let mut warnings = Vec::new();
    if outcome.resistance > numerical * (1.0 + options.tolerance) {
        let excess = 100.0 * (outcome.resistance / numerical - 1.0);
        let by = if excess < 1000.0 { format!("{excess:.1} % higher than") } else { "far higher than".into() };
        warnings.push(format!("the standard's resistance is {by} the numerical one on the same design basis"));
    }
    if outcome.utilisation <= 1.0 && !capacity(wall, options)?.stands {
        let falls = "by the numerics the wall fails under these loads, even without safety factors";
        if outcome.unchecked_tension {
            outcome
                .objections
                .push(format!("{falls}, and its flexural tension is not checked; give allowable_tension"));
        } else {
            warnings.push(falls.into());
        }
    }
    Ok(Check {
        standard: design.standard,
        phi: outcome.phi,
        resistance_kn: outcome.resistance / 1e3,
        utilisation: outcome.utilisation,
        passes: outcome.utilisation <= 1.0 && outcome.resistance > 0.0 && outcome.objections.is_empty(),
        governs: outcome.governs,
        objections: outcome.objections,
        unified_resistance_kn: unified.map(|resistance| resistance / 1e3),
        numerical_resistance_kn: numerical / 1e3,
        warnings,
        not_checked: outcome.not_checked,
        steps: outcome.steps,
        title: case.label().to_owned(),
    })
}

/// The numerical and the unified resistance in N. Strength and modulus share one safety factor (Bakeer and
/// Jäger 2017, eq. 8), which therefore divides the load.
fn same_basis(wall: &Wall, basis: &Basis, options: &Options) -> Result<(f64, Option<f64>)> {
    if basis.eccentricity.abs().max(basis.end_eccentricity.abs()) >= 0.5 * wall.given.thickness {
        return Ok((0.0, None));
    }
    let mut strut = wall.strut(basis.height, basis.eccentricity);
    strut.masonry.tensile_strength = 0.0;
    strut.bars.clear();
    let strut = strut.build()?;
    let ends = section_capacity(&strut, basis.end_eccentricity, options)?;
    let resistance = |phi: f64| phi.min(ends) * strut.squash_load() / basis.safety;
    Ok((
        resistance(capacity(&strut, options)?.phi),
        Formulas::new(&strut, options)?.phi(Formula::Unified, 1.0).ok().map(resistance),
    ))
}
