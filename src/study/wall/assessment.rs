//! One wall's capacity, beside what the formulas would have said.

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

/// The formulas made ready for one wall.
pub(crate) struct Formulas<'a> {
    pub strut: Strut<'a>,
    pub phi_e: f64,
}

impl<'a> Formulas<'a> {
    pub fn new(wall: &'a Wall, options: &Options) -> Result<Self> {
        let strut = Strut::new(wall);
        let needed = (strut.a1 > 0.0 || !wall.section.bars.is_empty()) && !wall.has_lateral_load();
        Ok(Self {
            strut,
            phi_e: if needed {
                section_capacity(wall, strut.offset(), options)?
            } else {
                0.0
            },
        })
    }

    pub fn phi(&self, formula: Formula, zeta: f64) -> Result<f64, &'static str> {
        formula.phi(&self.strut, self.phi_e, zeta)
    }
}

/// Φ_e: the capacity of the wall's section under a load at `offset` from mid-thickness, over N0.
pub(super) fn section_capacity(wall: &Wall, offset: f64, options: &Options) -> Result<f64> {
    Ok(capacity(&wall.strut(0.0, offset).build()?, &options.beam())?.phi)
}

/// Solves a case, and evaluates the formulas for it.
///
/// # Errors
/// The solver cannot reach the tolerance.
pub fn assess(case: &Case, options: &Options) -> Result<Assessment> {
    let case = &super::loaded(case, options)?;
    assess_beside(case, capacity(&case.wall, options)?, options)
}

/// For a case that is under its combination, and whose capacity is `found` already.
pub(crate) fn assess_beside(case: &Case, found: Capacity, options: &Options) -> Result<Assessment> {
    let wall = &case.wall;
    let formulas = Formulas::new(wall, options)?;
    let estimate = |formula| {
        let phi = formulas.phi(formula, 1.0);
        Estimate {
            formula,
            phi: phi.ok(),
            lateral_factor: None,
            least_axial_kn: None,
            not_applicable: phi.err(),
        }
    };
    let mut estimates: Vec<Estimate> = Formula::USUAL.into_iter().map(estimate).collect();
    if wall.has_lateral_load() {
        let mut schultz = estimate(Formula::Schultz);
        match (schultz::Member::of(wall), wall.given.axial) {
            (Ok(member), Some(axial)) if wall.given.increase == Increase::Lateral => {
                let factor = member.moment_capacity(axial).unwrap_or(0.0) / member.moment;
                let factor = light_enough(wall, axial).map(|()| factor);
                schultz = Estimate {
                    phi: None,
                    lateral_factor: factor.ok(),
                    not_applicable: factor.err(),
                    ..schultz
                };
            }
            (Ok(member), _) => schultz.least_axial_kn = member.critical_loads().map(|roots| roots.0 / 1e3),
            (Err(_), _) => {}
        }
        estimates.insert(estimates.len() - 1, schultz);
    }
    let Formulas {
        strut: Strut {
            a1, r_b, r_n, height, ..
        },
        phi_e,
    } = formulas;
    let unified = formulas.phi(Formula::Unified, 1.0).ok().map(|phi| {
        let a = bakeer_jaeger::stability_constant(a1, r_b, r_n, 1.0);
        UnifiedTerms {
            r_b,
            r_n,
            a,
            lambda_t: bakeer_jaeger::transition(a, phi_e),
            phi_e,
            resistance_kn: phi * wall.squash_load() / 1e3,
        }
    });
    let held = wall.has_lateral_load() && wall.given.increase == Increase::Axial;
    let calm = if held {
        crate::headway::again("Once more, without the lateral load");
        Some(capacity(&wall.calm()?, options)?.axial_kn)
    } else {
        None
    };

    let without_lateral_load_kn = calm.filter(|calm| *calm < found.axial_kn * (1.0 - 2.0 * options.tolerance));
    Ok(Assessment {
        capacity: found,
        without_lateral_load_kn,
        n0_kn: wall.squash_load() / 1e3,
        formulas: estimates,
        unified,
        beam: (options.model == Model::Micro)
            .then(|| crate::analysis::capacity(wall, &options.beam()))
            .transpose()?,
        assumed: assumptions(wall, options)?,
        combination: case.combination_name(),
        derived: case.derived.clone(),
        case: case.clone(),
        formula_height: height,
    })
}
