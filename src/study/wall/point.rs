//! One section of a solved wall, in the units of a result.

use crate::error::SolverError;
use crate::material::Curve;
use crate::numeric::greatest;
use crate::result::ProfilePoint;
use crate::section::{compressed_depth, face_strain};
use crate::solver::Cut;
use crate::wall::Wall;

/// A section that is shown is balanced to this share of its strains.
pub(super) const BALANCE_LEEWAY: f64 = 1e-7;
/// Under a smaller force than this share of f·b·t, the line of thrust has no place.
const LEAST_THRUST: f64 = 1e-7;

pub(super) fn profile_point(wall: &Wall, cut: &Cut) -> Result<ProfilePoint, SolverError> {
    let thickness = wall.given.thickness;
    let masonry = &wall.given.masonry;
    let section = &wall.section;
    let state = section
        .balance(cut.axial, cut.curvature, cut.strain, BALANCE_LEEWAY)
        .map_err(|_| SolverError::PathLost)?;
    let most_strain = face_strain(state.strain, cut.curvature);
    let least_strain = state.strain - 0.5 * cut.curvature.abs();
    let bar_stress = section.bar_stress(state.strain, cut.curvature);
    Ok(ProfilePoint {
        height_mm: cut.height,
        deflection_mm: cut.deflection,
        moment_knm: state.moment * wall.moment_unit() / 1e6,
        curvature_per_m: cut.curvature * wall.curvature_unit() * 1e3,
        strain_min: least_strain * masonry.strain_unit(),
        strain_max: most_strain * masonry.strain_unit(),
        stress_max_mpa: masonry.strength * greatest_stress(&section.curve, least_strain, most_strain),
        compressed_depth_mm: compressed_depth(state.strain, cut.curvature) * thickness,
        stiffness_ratio: section.secant_stiffness(cut.axial, cut.curvature, &state) / section.inertia,
        axial_kn: cut.axial * wall.force_unit() / 1e3,
        thrust_offset_mm: (cut.axial > LEAST_THRUST).then(|| state.moment / cut.axial * thickness),
        bar_stress_mpa: bar_stress.map(|stress| stress * masonry.strength),
        bow_mm: cut.bow,
    })
}

/// Between the strains of the two faces, as a share of the strength.
fn greatest_stress(curve: &Curve, least_strain: f64, most_strain: f64) -> f64 {
    // A law that softens has its greatest stress inside the section, at a breakpoint or at the parabola's peak.
    let breakpoints = curve.pieces.iter().map(|piece| piece.from);
    let inside = breakpoints
        .chain([curve.softens_from])
        .filter(|strain| (least_strain..most_strain).contains(strain));
    let strains = inside.chain([least_strain, most_strain]);
    greatest(strains.map(|strain| stress_at(curve, strain)))
}

/// As a share of the strength.
pub(super) fn stress_at(curve: &Curve, strain: f64) -> f64 {
    let (stress, _) = curve.at(strain);
    stress
}

/// The strain beyond which the masonry is cracked; tension is negative.
pub(crate) fn cracking_strain(wall: &Wall) -> f64 {
    -wall.given.masonry.tensile_strength / wall.given.masonry.modulus
}
