//! A wall's section by itself: its properties, moment–curvature and N–M diagram.

use super::formulas::section_capacity;
use super::point::{BALANCE_LEEWAY, stress_at};
use crate::error::{InputError, Result, at_most, short};
use crate::input::Case;
use crate::numeric::spaced;
use crate::options::Options;
use crate::section::{Section, SectionState, face_strain};
use crate::study::progress::each;
use crate::wall::Wall;
use serde::Serialize;

const MOST_LOADS: usize = 50;
/// The steps of a moment–curvature line to each side.
const CURVATURE_STEPS: usize = 60;
/// The steps of the envelope from the least axial force to N0.
const ENVELOPE_STEPS: usize = 200;
/// The steps in which the law is drawn.
const TENSION_STEPS: usize = 40;
const COMPRESSION_STEPS: usize = 100;
/// A scaled strain at which every bar has yielded in tension.
const PULLED_APART: f64 = -1e9;

/// The signs of a curvature that compresses each face.
const FRONT: f64 = 1.0;
const BACK: f64 = -1.0;

/// A state of the section.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SectionPoint {
    /// The axial force; compression is positive.
    pub axial_kn: f64,
    /// About mid-thickness; positive if it compresses the front.
    pub moment_knm: f64,
    /// Positive if it compresses the front.
    pub curvature_per_m: f64,
    /// The greater edge strain.
    pub strain_max: f64,
    /// The secant stiffness B_s over E0·I of the uncracked masonry.
    pub stiffness_ratio: Option<f64>,
}

/// What a section can do.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct SectionStudy {
    /// The masonry's area.
    pub area_mm2: f64,
    /// The masonry's centroid, from mid-thickness toward the front.
    pub centroid_mm: f64,
    /// The masonry's second moment of area about its centroid.
    pub inertia_mm4: f64,
    /// The greatest resistance to a uniform strain.
    pub n0_kn: f64,
    /// The greater of the case's end eccentricities.
    pub eccentricity_mm: f64,
    /// The capacity at that eccentricity, over N0.
    pub phi_e: f64,
    /// The masonry's law, as (strain, stress in MPa).
    pub law: Vec<(f64, f64)>,
    /// For each axial load in turn, from crushing at the back to crushing at the front.
    pub moment_curvature: Vec<SectionPoint>,
    /// The greatest moments toward the front from the least axial force up to N0, then toward the back on the way down.
    pub envelope: Vec<SectionPoint>,
    #[serde(skip)]
    pub(crate) case: Case,
}

/// Analyses a case's section. `axial_loads` are in N; with none, they are the acting load and 10, 30 and 60 % of N0.
///
/// # Errors
/// An axial load that the section cannot carry, or the solver cannot reach the tolerance.
pub fn section(case: &Case, axial_loads: &[f64], options: &Options) -> Result<SectionStudy> {
    let wall = &case.wall;
    let loads = scaled_loads(wall, axial_loads)?;
    let lines = each(&loads, &(), |&axial| Ok(moment_curvature(wall, axial)))?;
    let envelope = envelope(wall)?;
    // Rounding puts the centroid of a symmetric section at 0 exactly.
    let centroid = (wall.section.centroid * 1e12).round() / 1e12;
    Ok(SectionStudy {
        area_mm2: wall.area(),
        centroid_mm: unsigned_zero(centroid * wall.given.thickness),
        inertia_mm4: wall.inertia(),
        n0_kn: wall.squash_load() / 1e3,
        eccentricity_mm: wall.leading_eccentricity(),
        phi_e: section_capacity(wall, wall.leading_eccentricity(), options)?,
        law: law(wall),
        moment_curvature: lines.concat(),
        envelope,
        case: case.clone(),
    })
}

/// The loads that are `asked` for in N, or else the usual ones: in the section's scale, and in rising order.
fn scaled_loads(wall: &Wall, asked: &[f64]) -> Result<Vec<f64>, InputError> {
    at_most("axial", asked.len(), MOST_LOADS, "loads")?;
    let section = &wall.section;
    let mut loads: Vec<f64> = asked.iter().map(|axial| axial / wall.force_unit()).collect();
    if let Some(axial) = loads.iter().find(|axial| !takes_moment(section, **axial)) {
        return Err(out_of_range(wall, *axial));
    }
    if loads.is_empty() {
        let acting = wall.given.axial.map(|axial| axial / wall.force_unit());
        loads.extend(acting.filter(|axial| takes_moment(section, *axial)));
        loads.extend([0.1, 0.3, 0.6].map(|share| share * section.squash));
    }
    Ok(rising(loads))
}

fn takes_moment(section: &Section, axial: f64) -> bool {
    let is_above_least = axial > section.tensile_limit() || (axial == 0.0 && section.takes_tension());
    is_above_least && axial < section.squash
}

fn out_of_range(wall: &Wall, axial: f64) -> InputError {
    let in_kn = |force: f64| short(force * wall.force_unit() / 1e3);
    let least = in_kn(wall.section.tensile_limit());
    let most = in_kn(wall.section.squash);
    InputError::new(
        "axial",
        format!("the section takes no moment under {} kN", in_kn(axial)),
        format!("write loads above {least} and below {most} kN"),
    )
}

/// From crushing at the back to crushing at the front.
fn moment_curvature(wall: &Wall, axial: f64) -> Vec<SectionPoint> {
    let to_back = wall.section.moment_curvature(axial, BACK, CURVATURE_STEPS);
    let to_front = wall.section.moment_curvature(axial, FRONT, CURVATURE_STEPS);
    // Both start with the straight section.
    let states = to_back.iter().skip(1).rev().chain(&to_front);
    states.map(|state| point(wall, axial, state)).collect()
}

/// The closed outline of the N–M diagram.
fn envelope(wall: &Wall) -> Result<Vec<SectionPoint>> {
    let section = &wall.section;
    let mut forces: Vec<f64> = spaced(section.tensile_limit(), section.squash, ENVELOPE_STEPS).collect();
    forces.extend([0.0, 0.999 * section.squash]);
    forces.retain(|axial| takes_moment(section, *axial));
    let forces = rising(forces);
    let to_front = strongest(wall, &forces, FRONT)?;
    let to_back = strongest(wall, &forces, BACK)?;
    let pulled = SectionPoint {
        stiffness_ratio: None,
        strain_max: 0.0,
        ..uniformly_strained(wall, section.tensile_limit(), PULLED_APART)
    };

    let mut outline = vec![pulled.clone()];
    outline.extend(to_front);
    outline.push(uniformly_strained(wall, section.squash, section.squash_strain));
    outline.extend(to_back.into_iter().rev());
    outline.push(pulled);
    Ok(outline)
}

/// The greatest moment to one `side` under each of the `forces` that has one.
fn strongest(wall: &Wall, forces: &[f64], side: f64) -> Result<Vec<SectionPoint>> {
    let points = each(forces, &(), |&axial| {
        let state = wall.section.strongest(axial, side);
        Ok(state.map(|state| point(wall, axial, &state)))
    })?;
    Ok(points.into_iter().flatten().collect())
}

fn uniformly_strained(wall: &Wall, axial: f64, strain: f64) -> SectionPoint {
    let state = SectionState {
        curvature: 0.0,
        strain,
        moment: wall.section.resultants(strain, 0.0).moment,
    };
    point(wall, axial, &state)
}

/// Strains and their stresses in MPa, from beyond cracking to crushing, with every corner.
fn law(wall: &Wall) -> Vec<(f64, f64)> {
    let curve = &wall.section.curve;
    // A bond that softens has a long tail.
    let most_tension = if curve.brittle {
        1.5 * curve.tension
    } else {
        (12.0 * curve.tension).min(curve.ultimate)
    };
    let just_cracked = -curve.tension * (1.0 + 1e-9);
    let mut strains: Vec<f64> = spaced(-most_tension, 0.0, TENSION_STEPS)
        .chain(spaced(0.0, curve.ultimate, COMPRESSION_STEPS))
        .chain(curve.pieces.iter().map(|piece| piece.from))
        .chain([just_cracked])
        .map(unsigned_zero)
        .collect();
    strains.retain(|strain| (-most_tension..=curve.ultimate).contains(strain));

    let masonry = &wall.given.masonry;
    let unscaled = |strain: f64| {
        (
            strain * masonry.strain_unit(),
            stress_at(curve, strain) * masonry.strength,
        )
    };
    rising(strains).into_iter().map(unscaled).collect()
}

fn point(wall: &Wall, axial: f64, state: &SectionState) -> SectionPoint {
    let section = &wall.section;
    let balanced = section
        .balance(axial, state.curvature, state.strain, BALANCE_LEEWAY)
        .ok();
    let stiffness = balanced.map(|found| section.secant_stiffness(axial, state.curvature, &found));
    SectionPoint {
        axial_kn: unsigned_zero(axial * wall.force_unit() / 1e3),
        moment_knm: unsigned_zero(state.moment * wall.moment_unit() / 1e6),
        curvature_per_m: state.curvature * wall.curvature_unit() * 1e3,
        strain_max: face_strain(state.strain, state.curvature) * wall.given.masonry.strain_unit(),
        stiffness_ratio: stiffness.map(|stiffness| stiffness / section.inertia),
    }
}

/// Sorted, with each value once.
fn rising(mut values: Vec<f64>) -> Vec<f64> {
    values.sort_by(f64::total_cmp);
    values.dedup();
    values
}

/// Turns −0 into 0, and leaves any other value as it is.
fn unsigned_zero(value: f64) -> f64 {
    value + 0.0
}
