//! A wall under its acting loads, in words.

use super::wall::{condition_of, why_a_bound};
use super::{DERIVED, block, derived, heading, row};
use crate::study::Response;
use crate::units::Measure::{Force, Length, Moment, Stress};
use crate::units::Units;

pub fn response(found: &Response, units: Units) -> String {
    let [top, bottom, axial] = [
        found.reaction_top_kn,
        found.reaction_bottom_kn,
        found.reaction_axial_kn.abs(),
    ]
    .map(|kn| units.show((kn * 1e4).round() / 10.0, Force));
    let [second, first] = [found.moment_knm, found.first_order_moment_knm].map(|knm| units.show(knm * 1e6, Moment));
    let vertical = if found.reaction_axial_kn < 0.0 {
        "downward"
    } else {
        "upward"
    };
    let mut rows = vec![
        row!["Deflection", units.show(found.deflection_mm, Length)],
        row!["Moment", format!("{second}, against {first} of first order")],
        row!["Greatest stress", units.show(found.stress_max_mpa, Stress)],
        row!["Cracked depth", units.show(found.cracked_depth_mm, Length)],
        row![
            "Reactions",
            format!("{top} at the top and {bottom} at the base, toward the front; {axial} {vertical}")
        ],
    ];
    if let Some(deflection) = found.parapet_deflection_mm {
        rows.insert(1, row!["Parapet's deflection", units.show(deflection, Length)]);
    }
    rows.extend(found.bar_stress_mpa.map(|stress| {
        row![
            "Bar stress",
            format!(
                "{} in {}",
                units.show(stress.abs(), Stress),
                if stress < 0.0 { "tension" } else { "compression" }
            )
        ]
    }));
    if !found.stands {
        let verdict = match found.bound {
            Some(bound) => format!("The wall FAILS {}, and so is given no response", condition_of(bound)),
            None => "The wall FAILS under its loads, and so has no response".into(),
        };
        rows = vec![row![format!("{verdict}; see its capacity")]];
        rows.extend(found.bound.map(|bound| row![format!("Note: {}", why_a_bound(bound))]));
    }
    block(&heading(&found.case), &rows) + &derived(DERIVED, &found.case.derived, units)
}
