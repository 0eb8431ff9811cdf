//! Capacity curves in words: the two ends of each, and how its walls fail.

use super::{Rows, block, row};
use crate::study::{Axis, CurvePoint, Curves};
use crate::units::Measure::Stress;
use crate::units::{Units, figure};

/// The table has the rest.
const MOST_CURVES: usize = 20;

pub fn curves(curves: &Curves, units: Units) -> String {
    let mut rows = Rows::new();
    for (index, curve) in curves.points.chunks(curves.per_curve).enumerate().take(MOST_CURVES) {
        let first = &curve[0];
        let last = &curve[curve.len() - 1];
        let start = format!("Φ = {}", phi_at(first, curves.axis, units));
        let end = phi_at(last, curves.axis, units);
        let changes = curves.changes_on(index).iter();
        let changes: Vec<String> = changes.map(|change| place(change, curves.axis, units)).collect();
        let mode = if changes.is_empty() {
            last.mode.to_string()
        } else {
            format!("the mode changes at {}", changes.join(" and "))
        };
        rows.push(row![curves.curve_name(first), start, end, mode]);
    }
    for alike in curves.not_applicable.chunk_by(|(_, reason), (_, next)| reason == next) {
        let names: Vec<&str> = alike.iter().map(|(formula, _)| formula.name()).collect();
        let names = names.join(", ");
        let (_, reason) = alike[0];
        rows.push(row![format!("Not applicable to some or all: {names} ({reason})")]);
    }
    block(&format!("{} walls: {}", curves.points.len(), curves.subject()), &rows)
}

/// Where a point lies along its curve.
fn place(point: &CurvePoint, axis: Axis, units: Units) -> String {
    match axis {
        Axis::Lambda => format!("λ = {}", figure(point.lambda)),
        Axis::Eccentricity => format!("e/t = {}", figure(point.e_over_t)),
        Axis::Strength => format!("f = {}", units.show(point.strength_mpa.unwrap_or(0.0), Stress)),
    }
}

fn phi_at(point: &CurvePoint, axis: Axis, units: Units) -> String {
    let phi = figure(point.phi);
    let place = place(point, axis, units);
    match point.phi_beam {
        Some(beam) => format!("{phi} (beam {}) at {place}", figure(beam)),
        None => format!("{phi} at {place}"),
    }
}
