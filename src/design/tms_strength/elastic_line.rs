//! The deflection of a wall on any supports and under any load, by Wythe's own extension of §3.3.5.5. The most bent
//! section lends its stiffness to the whole wall, as the one at mid-height does in the standard.

use super::section::Section;
use super::stiffness::Stiffness;
use crate::design::forces::{Diagram, Forces, NIL_MOMENT, worst};
use crate::design::heights::{buckling_force, stands_free, write_buckling_force};

use crate::design::outcome::SecondOrder;
use crate::design::sheet::{STATICS, Sheet, inertia, length, moment, plain, stress, whole_area};
use crate::numeric::greatest;
use crate::wall::{Support, Wall};
use std::f64::consts::PI;

const CLAUSE: &str = "3.3.5.5";

#[derive(Default)]
pub(super) struct Deflected {
    /// The moment at the most bent section, and the greatest deflection.
    pub result: SecondOrder,
    pub sheet: Sheet,
}

/// `height` is the effective one.
pub(super) fn deflect(diagram: &Diagram, section: &Section, f_r: f64, height: f64) -> Deflected {
    let wall = diagram.wall;
    let mut candidates = Vec::new();
    for bow in diagram.bows() {
        let course = diagram.elastic_course(bow);
        let shape = unit_deflection(wall, &course);
        for sign in [1.0, -1.0] {
            let peak = worst(&course, |forces| sign * forces.moment());
            let peak = peak.filter(|forces| sign * forces.moment() >= NIL_MOMENT);
            let on_spring = turn_of_base(wall, &course[0]) * wall.given.height;
            let first_order = peak.map(|peak| FirstOrder {
                peak: *peak,
                reach: shape / peak.moment().abs(),
                on_spring,
            });
            candidates.extend(first_order.map(|first_order| first_order.deflect(wall, section, f_r, height)));
        }
    }
    worst(candidates, |found| found.result.deflection).unwrap_or_default()
}

/// The wall under its elastic moments, seen from one of their peaks.
struct FirstOrder {
    peak: Forces,
    /// The greatest deflection over the curvature at the peak.
    reach: f64,
    /// The deflection that a spring under a free top adds.
    on_spring: f64,
}

impl FirstOrder {
    fn deflect(&self, wall: &Wall, section: &Section, f_r: f64, height: f64) -> Deflected {
        let mut sheet = Sheet::default();
        self.peak.write(&mut sheet, wall, ["P", "M_0"]);
        let way = section.ways.bent_by(self.peak.moment());
        write_buckling_force(wall, "P of the whole wall", &mut sheet);
        let stiffness = Stiffness::new(wall, way, f_r, self.peak.axial, buckling_force(wall), &mut sheet);
        let first_order = self.peak.moment().abs();
        let compression = buckling_force(wall).max(0.0);
        let formula = "K = (h_ef/π)², so that M = M_0 + P·K·κ";
        let reach = sheet.step(
            CLAUSE,
            formula,
            "({} / π)²",
            &[length(height)],
            whole_area((height / PI).powi(2)),
        );
        let magnified = stiffness.write_magnified(first_order, compression, reach, &mut sheet);
        let span = wall.given.height;
        let shape = sheet.step(
            STATICS,
            "k = δ/(κ·h²) of the elastic wall, which is 5/48 for a uniform load between pins",
            "{}",
            &[plain(self.reach / span.powi(2))],
            plain(self.reach / span.powi(2)),
        );
        let bending = self.reach * stiffness.curvature(magnified);
        let uncracked = magnified.min(stiffness.cracking_moment);
        sheet.step(
            CLAUSE,
            "κ·h² = (min(M, M_cr)/I_n + max(M − M_cr, 0)/I_cr)·h²/E_m",
            "({} / {} + {} / {}) × ({})² / {}",
            &[
                moment(uncracked),
                inertia(stiffness.net_inertia),
                moment(magnified - uncracked),
                inertia(stiffness.cracked_inertia),
                length(span),
                stress(stiffness.modulus),
            ],
            length(bending / shape),
        );
        let on_spring = if self.on_spring > 0.0 {
            self.on_spring * magnified / first_order
        } else {
            0.0
        };
        let deflection = sheet.step(
            CLAUSE,
            "δ = k·κ(M)·h² + a spring's turn × h (Wythe's own extension)",
            "{} × {} + {}",
            &[plain(shape), length(bending / shape), length(on_spring)],
            length(bending + on_spring),
        );
        Deflected {
            result: SecondOrder {
                moment: magnified,
                deflection,
            },
            sheet,
        }
    }
}

/// The greatest deflection under the moments of `course`, for a bending stiffness of 1.
fn unit_deflection(wall: &Wall, course: &[Forces]) -> f64 {
    let mut slope = 0.0;
    let mut offset = 0.0;
    let mut offsets = vec![offset];
    for pair in course.windows(2) {
        let rise = (pair[1].share - pair[0].share) * wall.given.height;
        let [below, above] = [pair[0].moment(), pair[1].moment()];
        offset += slope * rise + (2.0 * below + above) / 6.0 * rise.powi(2);
        slope += 0.5 * (below + above) * rise;
        offsets.push(offset);
    }
    // A held top turns the whole line back about the base.
    let at_top = if stands_free(wall) { 0.0 } else { offset };
    let deflections = course
        .iter()
        .zip(offsets)
        .map(|(forces, offset)| offset - at_top * forces.share);
    greatest(deflections.map(f64::abs))
}

fn turn_of_base(wall: &Wall, base: &Forces) -> f64 {
    match wall.given.bottom {
        Support::Spring(stiffness) if stands_free(wall) => base.moment().abs() / stiffness,
        _ => 0.0,
    }
}
