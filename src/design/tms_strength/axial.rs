//! The limits on axial force: §3.3.5.3 and §3.3.4.1.1 in compression, and §3.3.2 in tension at the top.

use super::section::{PHI, Section};
use super::{AXIAL_STRENGTH, AXIAL_STRESS, AXIAL_TENSION};
use crate::design::heights::{buckling_force, buckling_section, stands_free};
use crate::design::limit_state::Finding;
use crate::design::load_case::{net_uplift, top_load};
use crate::design::outcome::AxialResistance;
use crate::design::sheet::{STATICS, Sheet, area, exceeds, force, length, plain, stress, width};
use crate::design::tms_shared::{BLOCK, slenderness_reduction};
use crate::numeric::boundary;
use crate::wall::Wall;

/// P_u, or 0 if that is a pull.
fn compressive_force(wall: &Wall, sheet: &mut Sheet) -> f64 {
    let formula = if stands_free(wall) {
        "P_u = load at the top + weight above ≥ 0, at the base"
    } else {
        "P_u = load at the top + weight above ≥ 0, at mid-height"
    };
    let values = [force(top_load(wall)), force(wall.force_at(0.0, buckling_section(wall)))];
    sheet.step(
        STATICS,
        formula,
        "{} + {}",
        &values,
        force(buckling_force(wall).max(0.0)),
    )
}

/// The range of the P-δ method.
///
/// # Errors
/// The wall lies beyond it.
pub(super) fn within_p_delta(wall: &Wall, section: &Section) -> Result<Finding, &'static str> {
    const CLAUSE: &str = "3.3.5.3";
    let given = &wall.given;
    let mut sheet = Sheet::default();
    let p_u = compressive_force(wall, &mut sheet);
    let slenderness = sheet.step(
        CLAUSE,
        "h/t, on the nominal thickness",
        "{} / {}",
        &[length(given.height), length(section.nominal_thickness)],
        plain(given.height / section.nominal_thickness),
    );
    let (share, limit_formula, formula) = if exceeds(slenderness, 30.0) {
        (0.05, "0.05·f′m·A_g, for h/t > 30", "P_u/(0.05·f′m·A_g) ≤ 1")
    } else {
        (0.2, "0.20·f′m·A_g, for h/t ≤ 30", "P_u/(0.20·f′m·A_g) ≤ 1")
    };
    let values = [width(given.length), length(given.thickness)];
    let gross_area = sheet.step(
        STATICS,
        "A_g = l·t",
        "{} × {}",
        &values,
        area(given.length * given.thickness),
    );
    let most = sheet.step(
        CLAUSE,
        limit_formula,
        "{} × {} × {}",
        &[plain(share), stress(section.strength), area(gross_area)],
        force(share * section.strength * gross_area),
    );
    let used = sheet.utilisation(CLAUSE, formula, force(p_u), force(most));
    if used > 1.0 {
        return Err("the axial stress is above the range of the P-δ method");
    }
    Ok(AXIAL_STRESS.used(used, "axial stress", sheet))
}

/// P_n without the bars, which are not tied. `height` is the effective one.
pub(super) fn in_compression(wall: &Wall, section: &Section, height: f64) -> (Finding, AxialResistance) {
    const CLAUSE: &str = "3.3.4.1.1";
    const GOVERNS: &str = "axial strength";
    let mut sheet = Sheet::default();
    let p_u = compressive_force(wall, &mut sheet);
    let reduction = slenderness_reduction(CLAUSE, wall, height, &mut sheet);
    let most = sheet.step(
        CLAUSE,
        "φ·P_n = φ·0.80·0.80·f′m·A_n·R",
        "0.9 × 0.64 × {} × {} × {}",
        &[stress(section.strength), area(wall.area()), plain(reduction)],
        force(PHI * 0.8 * BLOCK * section.strength * wall.area() * reduction),
    );
    let used = sheet.utilisation(CLAUSE, "P_u/(φ·P_n) ≤ 1", force(p_u), force(most));
    let resistance = AxialResistance {
        phi: most / (wall.given.masonry.strength * wall.area()),
        resistance: most,
        force: buckling_force(wall),
        governs: GOVERNS,
        struts: Vec::new(),
        safety: 1.0 / PHI,
    };
    (AXIAL_STRENGTH.used(used, GOVERNS, sheet), resistance)
}

/// The greatest pull at the centroid. Bars off centre need masonry in compression to balance them, and hold less.
pub(super) fn tensile_strength(section: &Section) -> f64 {
    let has_strength_both_ways = |pull: f64| [1.0, -1.0].iter().all(|way| section.moment_strength(-pull, *way) > 0.0);
    boundary(0.0, PHI * yield_force(section), has_strength_both_ways)
}

/// A_s·f_y.
fn yield_force(section: &Section) -> f64 {
    section.ways.bent_by(1.0).bent.yield_force()
}

pub(super) fn in_tension(wall: &Wall, section: &Section) -> Finding {
    const CLAUSE: &str = "3.3.2";
    let pull = net_uplift(wall);
    if pull <= 0.0 {
        return AXIAL_TENSION.does_not_apply("there is no net uplift");
    }
    let mut sheet = Sheet::default();
    sheet.at("top");
    let strength = tensile_strength(section);
    let bars = yield_force(section);
    sheet.step(
        CLAUSE,
        "φ·T_n = φ·A_s·f_y, times the share that bars off centre can balance",
        "0.9 × {} × {}",
        &[force(bars), plain(strength / (PHI * bars))],
        force(strength),
    );
    let used = sheet.utilisation(CLAUSE, "T_u/(φ·T_n) ≤ 1", force(pull), force(strength));
    AXIAL_TENSION.used(used, "tension at the top", sheet)
}
