//! One wall's capacity, beside what the formulas would have said.

use super::formulas::Formulas;
use super::governing::loaded;
use crate::analysis::{assumptions, capacity};
use crate::error::Result;
use crate::formula::{Formula, Strut, bakeer_jaeger, light_enough, schultz};
use crate::input::Case;
use crate::options::{Model, Options};
use crate::result::Capacity;
use crate::units::Derived;
use crate::wall::{Increase, Wall};
use serde::Serialize;

/// A wall's capacity, with the formulas' answers for it.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Assessment {
    /// The numerical answer. Its fields serialise as this struct's own.
    #[serde(flatten)]
    pub capacity: Capacity,
    /// Where the held lateral load props the wall up: its lower capacity without that load.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub without_lateral_load_kn: Option<f64>,
    /// N0, the section's greatest resistance to a uniform strain.
    pub n0_kn: f64,
    /// The formulas' answers, with ζ = 1.
    pub formulas: Vec<Estimate>,
    /// The terms of the unified formula, where it applies.
    pub unified: Option<UnifiedTerms>,
    /// The combination of actions, if the case has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    derived: Vec<Derived>,
    /// Beside the micro-model's answer: the beam's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beam: Option<Capacity>,
    /// What the micro-model assumes of the units and joints.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) assumed: Vec<Derived>,
    #[serde(skip)]
    pub(crate) case: Case,
    /// The elastic effective height that the formulas use, in mm.
    #[serde(skip)]
    pub(crate) formula_height: f64,
}

/// What one formula says of a wall.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// Which formula.
    pub formula: Formula,
    /// Its Φ, if it applies and the axial load grows.
    pub phi: Option<f64>,
    /// Its factor on the lateral loads, if it applies and they grow.
    pub lateral_factor: Option<f64>,
    /// The lower root of Schultz's eq. 1, under held lateral load.
    pub least_axial_kn: Option<f64>,
    /// Why it does not apply.
    pub not_applicable: Option<&'static str>,
}

/// The terms of Bakeer and Jäger's eqs. 13 to 18, with ζ = 1.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct UnifiedTerms {
    /// The elastic stiffness over that of the unreinforced rectangle.
    pub r_b: f64,
    /// N0 over that of the unreinforced rectangle.
    pub r_n: f64,
    /// The constant of the buckling hyperbola.
    pub a: f64,
    /// The slenderness at which the parabola meets the hyperbola.
    pub lambda_t: f64,
    /// The section's capacity at the load's eccentricity, over N0.
    pub phi_e: f64,
    /// N_R = Φ·N0.
    pub resistance_kn: f64,
}

/// Solves a case, and evaluates the formulas for it.
///
/// # Errors
/// The solver cannot reach the tolerance.
pub fn assess(case: &Case, options: &Options) -> Result<Assessment> {
    let case = &loaded(case, options)?;
    assess_beside(case, capacity(&case.wall, options)?, options)
}

/// For a case that is under its combination, and whose capacity is `found` already.
pub(crate) fn assess_beside(case: &Case, found: Capacity, options: &Options) -> Result<Assessment> {
    let wall = &case.wall;
    let formulas = Formulas::new(wall, options)?;
    let without_lateral_load_kn = lower_capacity_without_lateral_load(wall, &found, options)?;
    let beam = match options.model {
        Model::Beam => None,
        Model::Micro => Some(capacity(wall, &options.beam())?),
    };
    Ok(Assessment {
        capacity: found,
        without_lateral_load_kn,
        n0_kn: wall.squash_load() / 1e3,
        formulas: estimates(wall, &formulas),
        unified: unified_terms(wall, &formulas),
        beam,
        assumed: assumptions(wall, options)?,
        combination: case.combination_name(),
        derived: case.derived.clone(),
        case: case.clone(),
        formula_height: formulas.strut.height,
    })
}

/// The capacity in kN without the held lateral load, if it is less than the one `found` with it.
fn lower_capacity_without_lateral_load(wall: &Wall, found: &Capacity, options: &Options) -> Result<Option<f64>> {
    let holds_lateral_load = wall.has_lateral_load() && wall.given.increase == Increase::Axial;
    if !holds_lateral_load {
        return Ok(None);
    }
    crate::headway::again("Once more, without the lateral load");
    let without = capacity(&wall.calm()?, options)?.axial_kn;
    // Each of the two may be off by the tolerance.
    let is_lower = without < found.axial_kn * (1.0 - 2.0 * options.tolerance);
    Ok(is_lower.then_some(without))
}

/// By the usual formulas, and under lateral load by Schultz's before the last of them.
fn estimates(wall: &Wall, formulas: &Formulas) -> Vec<Estimate> {
    let mut all = Vec::from(Formula::USUAL.map(|formula| estimate(formulas, formula)));
    if wall.has_lateral_load() {
        all.insert(all.len() - 1, schultz_estimate(wall, formulas));
    }
    all
}

fn estimate(formulas: &Formulas, formula: Formula) -> Estimate {
    let phi = formulas.phi(formula, 1.0);
    Estimate {
        formula,
        phi: phi.ok(),
        lateral_factor: None,
        least_axial_kn: None,
        not_applicable: phi.err(),
    }
}

/// The factor on a growing lateral load, or the range of axial load under a held one.
fn schultz_estimate(wall: &Wall, formulas: &Formulas) -> Estimate {
    let for_axial_load = estimate(formulas, Formula::Schultz);
    let Ok(member) = schultz::Member::of(wall) else {
        return for_axial_load;
    };
    match (wall.given.increase, wall.given.axial) {
        (Increase::Lateral, Some(axial)) => {
            let factor = member.moment_capacity(axial).unwrap_or(0.0) / member.moment;
            let not_applicable = light_enough(wall, axial).err();
            Estimate {
                phi: None,
                lateral_factor: not_applicable.is_none().then_some(factor),
                not_applicable,
                ..for_axial_load
            }
        }
        _ => Estimate {
            least_axial_kn: member.critical_loads().map(|(least, _)| least / 1e3),
            ..for_axial_load
        },
    }
}

fn unified_terms(wall: &Wall, formulas: &Formulas) -> Option<UnifiedTerms> {
    let phi = formulas.phi(Formula::Unified, 1.0).ok()?;
    let Strut { a1, r_b, r_n, .. } = formulas.strut;
    let a = bakeer_jaeger::stability_constant(a1, r_b, r_n, 1.0);
    Some(UnifiedTerms {
        r_b,
        r_n,
        a,
        lambda_t: bakeer_jaeger::transition(a, formulas.phi_e),
        phi_e: formulas.phi_e,
        resistance_kn: phi * wall.squash_load() / 1e3,
    })
}
