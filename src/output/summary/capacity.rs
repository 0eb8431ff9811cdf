//! One wall's capacity as rows, for the terminal, the page and the report.

use super::failure::{
    axial_failure_load, failure_under_uplift, falls_unloaded, how_it_fails, note_on_lifted_wall, notes,
};
use super::{Rows, UTILISATION, force, row};
use crate::result::{Capacity, Mode};
use crate::units::Measure::{Force, Height, Length, Pressure};
use crate::units::{Units, figure, overload};
use crate::wall::{Increase, Wall};

pub fn capacity_rows(found: &Capacity, wall: &Wall, units: Units) -> Rows {
    let mut rows = Rows::new();
    if let Some(warning) = falls_unloaded(found) {
        rows.push(row!["Warning", warning]);
    }
    rows.extend(load_rows(found, wall, units));
    rows.push(row!["Φ = N/N0", reduction_factor(found, wall, units)]);
    rows.push(row!["Failure mode", how_it_fails(found, wall)]);
    if let Some(factor) = found.parapet_factor {
        let words = format!(
            "on a fixed foot, would fail by itself at {}",
            times_lateral_loads(factor)
        );
        rows.push(row!["Parapet", words]);
    }
    if let Some(note) = note_on_lifted_wall(wall) {
        rows.push(row!["Note", note]);
    }

    let has_equilibrium = found.mode != Mode::NoEquilibrium;
    if has_equilibrium {
        rows.extend(shape_rows(found, wall, units));
        rows.extend(other_limit_rows(found, units));
        rows.extend(utilisation_row(found, wall, units));
    }
    for note in notes(found) {
        rows.push(row!["Note", note]);
    }
    if has_equilibrium {
        rows.push(row!["Error estimate", format!("{:.0e}", found.error_estimate)]);
    }
    rows
}

fn times_lateral_loads(factor: f64) -> String {
    format!("{} × the given lateral loads", figure(factor))
}

/// The load at which the wall fails.
fn load_rows(found: &Capacity, wall: &Wall, units: Units) -> Rows {
    let given = &wall.given;
    if given.increase == Increase::Axial {
        return vec![row!["Failure load", axial_failure_load(found, wall, units)]];
    }
    let mut capacity = times_lateral_loads(found.lateral_factor);
    if given.pressure != 0.0 {
        let pressure = units.show(found.lateral_factor * given.pressure, Pressure);
        capacity += &format!(", a pressure of {pressure}");
    }
    vec![
        row!["Lateral capacity", capacity],
        row!["Held axial load", units.show(given.axial.unwrap_or(0.0), Force)],
    ]
}

fn reduction_factor(found: &Capacity, wall: &Wall, units: Units) -> String {
    let phi = figure(found.phi);
    let lambda = figure(found.lambda);
    let squash_load = units.show(wall.squash_load(), Force);
    format!("{phi} at λ = {lambda}, with N0 = {squash_load}")
}

/// The wall's shape at failure.
fn shape_rows(found: &Capacity, wall: &Wall, units: Units) -> Rows {
    let critical = units.show(found.critical_height_mm, Height);
    let mut rows = vec![
        row!["Critical section", format!("{critical} above the base")],
        row!["Deflection", units.show(found.deflection_mm, Length)],
    ];
    if let Some(words) = effective_height(found, wall, units) {
        rows.push(row!["Effective height", words]);
    }
    rows
}

/// Only if it differs from the wall's height.
fn effective_height(found: &Capacity, wall: &Wall, units: Units) -> Option<String> {
    let height = wall.given.height;
    let effective = found.effective_height_mm.filter(|effective| *effective != height)?;
    let ratio = figure(effective / height);
    let mut words = format!("{} = {ratio} h at failure", units.show(effective, Height));
    let inflections = found.inflection_heights_mm.iter();
    let inflections: Vec<String> = inflections.map(|height| units.show(*height, Height)).collect();
    if !inflections.is_empty() {
        words += &format!(", inflection at {}", inflections.join(" and "));
    }
    Some(words)
}

/// The other loads at which the wall falls, stands again, or snaps.
fn other_limit_rows(found: &Capacity, units: Units) -> Rows {
    let mut rows = Rows::new();
    if let Some(least) = found.least_axial_kn {
        let words = if least > 0.0 {
            format!("{}; with less, the wall falls over", force(least, units))
        } else {
            "none is needed".into()
        };
        rows.push(row!["Least axial load", words]);
    }
    for &[from, to] in &found.other_ranges_kn {
        let range = format!("from {} to {}", force(from, units), force(to, units));
        rows.push(row!["Also stands", range]);
    }
    if let Some(first) = found.first_peak_axial_kn {
        rows.push(row!["First peak", force(first, units)]);
    }
    if let Some(first) = found.first_peak_lateral_factor {
        rows.push(row!["First peak", times_lateral_loads(first)]);
    }
    rows
}

/// Only for a wall that is given an axial load.
fn utilisation_row(found: &Capacity, wall: &Wall, units: Units) -> Option<Vec<String>> {
    let used = overload(found.utilisation?);
    let axial = wall.given.axial?;
    let verdict = verdict(found, axial);
    let words = match wall.given.increase {
        Increase::Axial => format!("{used} under {}: {verdict}", units.show(axial, Force)),
        Increase::Lateral => format!("{used}: {verdict}"),
    };
    Some(row![UTILISATION, words])
}

/// `axial` is the acting load in N.
fn verdict(found: &Capacity, axial: f64) -> String {
    if found.stands {
        "the wall carries its loads (no safety factor on its materials)".into()
    } else if axial < 0.0 {
        failure_under_uplift(found.bound)
    } else if found.least_axial_kn.is_some_and(|least| axial < least * 1e3) {
        "the wall FAILS: its axial load is below the least that it needs".into()
    } else {
        "the wall FAILS under its loads".into()
    }
}

/// The beam's answer, beside the micro-model's.
pub(super) fn beam_row(micro: &Capacity, beam: &Capacity, wall: &Wall, units: Units) -> Vec<String> {
    let load = match wall.given.increase {
        Increase::Axial => force(beam.axial_kn, units),
        Increase::Lateral => format!("{} ×", figure(beam.lateral_factor)),
    };
    let ratio = match wall.given.increase {
        Increase::Axial => micro.axial_kn / beam.axial_kn,
        Increase::Lateral => micro.lateral_factor / beam.lateral_factor,
    };
    let mut words = format!("{load}, {}", beam.mode);
    if ratio.is_finite() {
        words += &format!("; the micro-model gives {ratio:.2} times that");
    }
    row!["As a beam", words]
}
