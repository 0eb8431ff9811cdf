//! A wall's section by itself: its properties, moment–curvature and N–M diagram.

use super::formulas::section_capacity;
use crate::error::{InputError, Result, at_most, short};
use crate::input::Case;
use crate::numeric::spaced;
use crate::options::Options;
use crate::section::{SectionState, face_strain};
use crate::study::progress::each;
use crate::wall::Wall;
use serde::Serialize;

const MOST_LOADS: usize = 50;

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
    let (section, masonry, unit) = (&*wall.section, &wall.given.masonry, wall.force_unit());
    let (least, most) = (section.tensile_limit(), section.squash);
    let carries = |axial: &f64| *axial < most && (*axial > least || *axial == 0.0 && section.takes_tension());
    at_most("axial", axial_loads.len(), MOST_LOADS, "loads")?;
    let mut loads: Vec<f64> = axial_loads.iter().map(|axial| axial / unit).collect();
    if let Some(axial) = loads.iter().find(|axial| !carries(axial)) {
        let [axial, least, most] = [*axial, least, most].map(|force| short(force * unit / 1e3));
        return Err(InputError::new(
            "axial",
            format!("the section takes no moment under {axial} kN"),
            format!("write loads above {least} and below {most} kN"),
        )
        .into());
    }
    if loads.is_empty() {
        loads.extend(
            wall.given
                .axial
                .map(|axial| axial / unit)
                .filter(carries)
                .into_iter()
                .chain([0.1 * most, 0.3 * most, 0.6 * most]),
        );
    }
    loads.sort_by(f64::total_cmp);
    loads.dedup();
    let curves = each(&loads, &(), |&axial| {
        let back = section.moment_curvature(axial, -1.0, 60).into_iter().skip(1).rev();
        Ok(back
            .chain(section.moment_curvature(axial, 1.0, 60))
            .map(|state| point(wall, axial, &state))
            .collect::<Vec<_>>())
    })?;

    let mut forces: Vec<f64> = spaced(least, most, 200)
        .chain([0.0, 0.999 * most])
        .filter(carries)
        .collect();
    forces.sort_by(f64::total_cmp);
    forces.dedup();
    let sides = each(&forces, &(), |&axial| {
        Ok([1.0, -1.0].map(|side| section.strongest(axial, side).map(|state| point(wall, axial, &state))))
    })?;
    let uniform = |axial: f64, strain: f64| {
        point(
            wall,
            axial,
            &SectionState {
                curvature: 0.0,
                strain,
                moment: section.resultants(strain, 0.0).moment,
            },
        )
    };
    let pulled = SectionPoint {
        stiffness_ratio: None,
        strain_max: 0.0,
        ..uniform(least, -1e9)
    };
    let (front, back) = (
        sides.iter().filter_map(|sides| sides[0].clone()),
        sides.iter().rev().filter_map(|sides| sides[1].clone()),
    );
    let squashed = uniform(most, section.squash_strain);
    let envelope = [pulled.clone()]
        .into_iter()
        .chain(front)
        .chain([squashed])
        .chain(back)
        .chain([pulled])
        .collect();

    let curve = &section.curve;
    let stretch = if curve.brittle {
        1.5 * curve.tension
    } else {
        (12.0 * curve.tension).min(curve.ultimate)
    };
    let corners = curve
        .pieces
        .iter()
        .map(|piece| piece.from)
        .chain([-curve.tension * (1.0 + 1e-9)]);
    let mut strains: Vec<f64> = spaced(-stretch, 0.0, 40)
        .chain(spaced(0.0, curve.ultimate, 100))
        .chain(corners)
        .map(|strain| strain + 0.0)
        .collect();
    strains.retain(|strain| (-stretch..=curve.ultimate).contains(strain));
    strains.sort_by(f64::total_cmp);
    strains.dedup();
    Ok(SectionStudy {
        area_mm2: wall.area(),
        centroid_mm: (section.centroid * 1e12).round() / 1e12 * wall.given.thickness + 0.0,
        inertia_mm4: wall.inertia(),
        n0_kn: wall.squash_load() / 1e3,
        eccentricity_mm: wall.leading_eccentricity(),
        phi_e: section_capacity(wall, wall.leading_eccentricity(), options)?,
        law: strains
            .iter()
            .map(|strain| (strain * masonry.strain_unit(), curve.at(*strain).0 * masonry.strength))
            .collect(),
        moment_curvature: curves.concat(),
        envelope,
        case: case.clone(),
    })
}

fn point(wall: &Wall, axial: f64, state: &SectionState) -> SectionPoint {
    let section = &wall.section;
    let balanced = section.balance(axial, state.curvature, state.strain, 1e-7).ok();
    SectionPoint {
        axial_kn: axial * wall.force_unit() / 1e3 + 0.0,
        moment_knm: state.moment * wall.moment_unit() / 1e6 + 0.0,
        curvature_per_m: state.curvature * wall.curvature_unit() * 1e3,
        strain_max: face_strain(state.strain, state.curvature) * wall.given.masonry.strain_unit(),
        stiffness_ratio: balanced
            .map(|found| section.secant_stiffness(axial, state.curvature, &found) / section.inertia),
    }
}
