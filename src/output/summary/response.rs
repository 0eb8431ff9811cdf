//! A wall under its acting loads, in words.

use super::failure::{condition_of, why_a_bound};
use super::{DERIVED, Rows, bar_stress, block, derived, heading, moment, row};
use crate::study::Response;
use crate::units::Measure::{Force, Length, Stress};
use crate::units::Units;

pub fn response(found: &Response, units: Units) -> String {
    let rows = if found.stands {
        response_rows(found, units)
    } else {
        failure_rows(found)
    };
    block(&heading(&found.case), &rows) + &derived(DERIVED, &found.case.derived, units)
}

fn response_rows(found: &Response, units: Units) -> Rows {
    let mut rows = vec![row!["Deflection", units.show(found.deflection_mm, Length)]];
    if let Some(deflection) = found.parapet_deflection_mm {
        rows.push(row!["Parapet's deflection", units.show(deflection, Length)]);
    }
    let second_order = moment(found.moment_knm, units);
    let first_order = moment(found.first_order_moment_knm, units);
    rows.extend([
        row![
            "Moment",
            format!("{second_order}, against {first_order} of first order")
        ],
        row!["Greatest stress", units.show(found.stress_max_mpa, Stress)],
        row!["Cracked depth", units.show(found.cracked_depth_mm, Length)],
        row!["Reactions", reactions(found, units)],
    ]);
    if let Some(stress) = found.bar_stress_mpa {
        rows.push(row!["Bar stress", bar_stress(stress, units)]);
    }
    rows
}

fn reactions(found: &Response, units: Units) -> String {
    // To a tenth of a newton, so that rounding error shows as 0.
    let show = |kilonewtons: f64| units.show((kilonewtons * 1e4).round() / 10.0, Force);
    let top = show(found.reaction_top_kn);
    let bottom = show(found.reaction_bottom_kn);
    let axial = show(found.reaction_axial_kn.abs());
    let direction = if found.reaction_axial_kn < 0.0 {
        "downward"
    } else {
        "upward"
    };
    format!("{top} at the top and {bottom} at the base, toward the front; {axial} {direction}")
}

fn failure_rows(found: &Response) -> Rows {
    let Some(bound) = found.bound else {
        let verdict = "The wall FAILS under its loads, and so has no response; see its capacity";
        return vec![row![verdict]];
    };
    let condition = condition_of(bound);
    let verdict = format!("The wall FAILS {condition}, and so is given no response; see its capacity");
    vec![row![verdict], row![format!("Note: {}", why_a_bound(bound))]]
}
