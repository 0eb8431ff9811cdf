//! What both methods of TMS 402 share.

pub(super) mod bearing;
pub(super) mod cracked_section;
pub(super) mod reinforced_shear;
mod width;

pub(crate) use width::Layout;
pub(super) use width::{BAR_WIDTH, Widths};

use super::heights::stands_free;
use super::limit_state::{Finding, LimitState};
use super::sheet::{Sheet, length, plain};
use crate::formula::tms402::{self, radius};
use crate::wall::Wall;

pub(super) static OWN_WEIGHT: LimitState = LimitState::limit("own-weight", "ASCE 7, 3.1");
pub(super) static OVERTURNING: LimitState = LimitState::limit("overturning", "ASCE 7, 1.3.5");

/// The stress block's share of f′m, §3.3.2.
pub(super) const BLOCK: f64 = 0.8;
/// ε_mu of concrete masonry, which is below that of clay.
pub(super) const CONCRETE_STRAIN: f64 = 0.0025;

/// Why a reinforced wall that is shorter than it is thick is outside both methods.
pub(super) const COLUMN: &str = "this is a column, which bends along its length first; give the wall's length";

/// Writes down R, by which h/r reduces the axial strength of a reinforced wall, and returns it.
pub(super) fn slenderness_reduction(clause: &'static str, wall: &Wall, height: f64, sheet: &mut Sheet) -> f64 {
    let slenderness = height / radius(wall);
    let (formula, pattern) = if slenderness <= 99.0 {
        ("R = 1 − (h/140r)², h/r ≤ 99", "1 − ({} / (140 × {}))²")
    } else {
        ("R = (70r/h)², h/r > 99", "(70 / ({} / {}))²")
    };
    let values = [length(height), length(radius(wall))];
    sheet.step(
        clause,
        formula,
        pattern,
        &values,
        plain(tms402::slenderness_reduction(slenderness)),
    )
}

/// The wall's own base is checked as a section, so only the footing is left.
pub(super) fn overturning(wall: &Wall) -> Finding {
    if stands_free(wall) {
        OVERTURNING.not_checked("overturning of the footing")
    } else {
        OVERTURNING.does_not_apply("the wall is held at its top")
    }
}
