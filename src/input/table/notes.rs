//! Columns of notes whose header has since become a key.
//!
//! Any header that a release does not read may be a note in somebody's table, and that table must keep working. So
//! a key that is newer than the first tables reads a column only if some cell in it is meant as a value.
//!
//! The lists below are closed. A new key is in neither, and so spares old notes without further work.

use super::Task;
use super::attempts::{has_fitting_unit, is_meant_as_value};
use super::lookalikes::is_unit;
use super::names::{BRACKETS, Role, is_listed};
use super::row::Row;
use crate::input::keys::Kind;
use crate::input::quantity::{Basis, Dimension};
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

/// What stands in the brackets of a header.
#[derive(Clone, Copy)]
pub(super) enum Bracket<'a> {
    Nothing,
    FittingUnit,
    Other(&'a str),
}

/// What a column under a later key is taken for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Content {
    /// At least one value, right or mistyped.
    Values,
    /// Its first rows are empty, so each cell will have to show what it is.
    Unproven,
    Notes,
    /// Numbers that measure something else than the key does.
    OtherMeasure,
}

/// Judges the column at `index` by its header's `bracket` and by the first rows of the table. In doubt it holds values,
/// since a value that is passed over may be a wrong pass, and a note that is read is only a bad row.
pub(super) fn content(body: &[Row], index: usize, role: Role, bracket: Bracket) -> Content {
    let filled = || body.iter().filter(|row| !row.text(index).is_empty());
    let has_values = filled().any(|row| is_meant_as_value(row, index, role));
    let any_has_own_unit = || filled().any(|row| has_fitting_unit(row, index, role));
    match bracket {
        Bracket::FittingUnit => Content::Values,
        Bracket::Other(text) if has_values && is_other_measure(text, role.kind()) && !any_has_own_unit() => {
            Content::OtherMeasure
        }
        _ if has_values => Content::Values,
        Bracket::Nothing if filled().next().is_none() => Content::Unproven,
        Bracket::Nothing | Bracket::Other(_) => Content::Notes,
    }
}

/// What a header's brackets may say of numbers that count or name something.
const COUNTS: &str = "page pages sheet drawing dwg detail ref reference id mark course courses";

/// Whether the `text` in a header's brackets shows that its numbers are no values of this `kind`. A load's unit under a
/// size does. No unit does under a load, since engineers also give loads as masses and as heights of soil.
fn is_other_measure(text: &str, kind: Kind) -> bool {
    let Kind::Amount(dimension) = kind else { return false };
    let text = text.trim_matches(BRACKETS);
    if is_listed(COUNTS, &letters(text).collect::<String>()) {
        return true;
    }
    let measures = |size: Dimension| size.unit(text).is_some_and(|unit| unit.basis != Basis::Thickness);
    let is_unit_of_size = measures(Dimension::Length) || measures(Dimension::Area);
    match dimension {
        _ if !is_unit(text) => false,
        Dimension::Number | Dimension::Strain => true,
        Dimension::Length | Dimension::Area | Dimension::BarSize => !is_unit_of_size,
        _ => false,
    }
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
