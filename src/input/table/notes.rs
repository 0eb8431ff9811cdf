//! Columns of notes whose header has since become a key.
//!
//! Any header that a release does not read may be a note in somebody's table, and that table must keep working. So
//! a key that is newer than the first tables reads a column only if some cell in it is meant as a value.
//!
//! The lists below are closed. A new key is in neither, and so spares old notes without further work.

use super::Task;
use super::names::{Role, is_listed};
use super::row::{Row, Stored};
use crate::input::keys::Kind;
use crate::input::quantity::Quantity;
use crate::input::quantity::number::{Marks, tidy};
use crate::names::letters;

/// The headers that `batch`, `validate` and `calibrate` read in release 7d14c23.
const FIRST_SOLVED: &str = "height thickness length bow unit_weight law strength modulus ultimate_strain \
    tensile_strength fracture_energy course_height top bottom eccentricity eccentricity_top eccentricity_bottom axial \
    pressure increase bar_area bar_offset yield_strength bar_modulus line_force line_height failure_load failure_stress";

/// The further ones that `check` read when it first took tables, in release fdbfc4f.
const FIRST_CHECKED: &str = "parapet face_shell grout_spacing grout_width second_leaf mortar_strength mortar k \
    unit_exponent mortar_exponent creep moment moment_top moment_bottom fill_height fluid_pressure surcharge \
    soil_weight patch_from patch_to pressure_from pressure_to bar_size bar_spacing unit_modulus poisson \
    normal_stiffness shear_stiffness cohesion friction residual_friction dilatancy shear_fracture_energy peak_closure \
    crushing_energy standard combinations dead_factor relieving_factor variable_factor live_factor earth_factor k_tef \
    partial_factor creep_coefficient creep_slenderness effective_height effective_height_in_plane effective_thickness \
    restraint stiffened_edges edge_distance flexural_strength modulus_of_rupture units allowable_tension \
    dead live roof-live snow wind seismic";

/// Whether a table for this `task` may have been written before the `header` was a key.
pub(super) fn is_later_header(header: &str, task: Task) -> bool {
    let is_first = is_listed(FIRST_SOLVED, header) || task == Task::Check && is_listed(FIRST_CHECKED, header);
    !is_first
}

/// What the first cells of a column show it to hold.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Content {
    Nothing,
    Notes,
    /// At least one value, right or mistyped.
    Values,
}

pub(super) fn content(body: &[Row], index: usize, role: Role) -> Content {
    let mut filled = body.iter().filter(|row| !row.text(index).is_empty()).peekable();
    if filled.peek().is_none() {
        Content::Nothing
    } else if filled.any(|row| is_meant_as_value(row, index, role)) {
        Content::Values
    } else {
        Content::Notes
    }
}

/// Whether a cell holds what its key takes, or a mistyped form of that.
pub(super) fn is_meant_as_value(row: &Row, index: usize, role: Role) -> bool {
    let cell = tidy(row.text(index));
    let kind = role.kind();
    // Any word serves as the name of a group of actions.
    if role == Role::Exclusive || kind.read(&cell, Marks::PLAIN, Quantity::BARE).is_ok() {
        return true;
    }
    let is_spreadsheet_error = cell.starts_with('#') || row.stored(index) == Stored::Uncomputed;
    is_spreadsheet_error
        || match kind {
            Kind::Word(_, words) => words.iter().any(|word| is_misspelling(&cell, word)),
            Kind::Amount(_) | Kind::Support | Kind::Points => starts_like_a_number(&cell),
        }
}

/// Whether there is a digit among the first three characters, as in `0.6 mx`, `O.6`, `~600` or `t/6x`. A mark such as
/// `M5` is no number.
fn starts_like_a_number(cell: &str) -> bool {
    let start: Vec<char> = cell.chars().take(3).collect();
    match start.iter().position(char::is_ascii_digit) {
        Some(0) => true,
        Some(place) => !start[place - 1].is_alphabetic(),
        None => false,
    }
}

/// Whether a cell is at most one slip in four letters away from `word`.
fn is_misspelling(cell: &str, word: &str) -> bool {
    let cell: String = letters(cell).collect();
    let word: String = letters(word).collect();
    strsim::damerau_levenshtein(&cell, &word) <= word.len() / 4
}

#[cfg(test)]
mod tests {
    use super::super::names::{design_role, role};
    use super::*;

    #[test]
    fn every_listed_header_is_still_read_under_its_own_name() {
        for header in FIRST_SOLVED.split_whitespace().chain(FIRST_CHECKED.split_whitespace()) {
            let read = role(header).or_else(|| design_role(header));
            assert_eq!(read.map(Role::header), Some(header));
        }
    }
}
