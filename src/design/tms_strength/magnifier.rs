//! §9.3.5.4.3 of the 2013 edition: M_u = ψ·M_0, for a wall on any supports and under any load.

use super::section::Section;
use super::stiffness::{cracked_inertia, cracking_moment, write_cracking_moment};
use crate::design::forces::{Diagram, Forces, NIL_MOMENT, worst};
use crate::design::heights::{buckling_force, write_buckling_force};
use crate::design::sheet::{Sheet, force, inertia, length, moment, plain, ratio, stress};

use std::f64::consts::PI;

pub(super) const CLAUSE: &str = "9.3.5.4.3 (2013)";

/// The share of I_n that an uncracked wall has.
const UNCRACKED: f64 = 0.75;

/// P_e.
fn buckling_load(modulus: f64, inertia: f64, height: f64) -> f64 {
    PI * PI * modulus * inertia / height.powi(2)
}

/// ψ. It is infinite from P_e on.
fn magnification(axial: f64, buckling_load: f64) -> f64 {
    if axial == 0.0 {
        1.0
    } else {
        ratio(1.0, 1.0 - ratio(axial, buckling_load))
    }
}

pub(super) struct Magnifier {
    /// ψ.
    pub factor: f64,
    pub sheet: Sheet,
}

impl Magnifier {
    /// `height` is the effective one.
    pub fn new(diagram: &Diagram, section: &Section, f_r: f64, height: f64) -> Self {
        let wall = diagram.wall;
        let modulus = wall.given.masonry.modulus;
        let mut sheet = Sheet::default();
        // A pull straightens the wall, which is not counted.
        let p_u = buckling_force(wall).max(0.0);
        write_buckling_force(wall, "P_u for buckling", &mut sheet);

        let uncracked = sheet.step(
            CLAUSE,
            "the uncracked wall's ψ = 1/(1 − P_u·h_ef²/(π²·E_m·0.75·I_n))",
            "1 / (1 − {} × ({})² / (π² × {} × 0.75 × {}))",
            &[force(p_u), length(height), stress(modulus), inertia(wall.inertia())],
            plain(magnification(
                p_u,
                buckling_load(modulus, UNCRACKED * wall.inertia(), height),
            )),
        );
        let effective = effective_inertia(diagram, section, f_r, uncracked, &mut sheet);
        let p_e = sheet.step(
            CLAUSE,
            "P_e = π²·E_m·I/h_ef² (unconfirmed)",
            "π² × {} × {} / ({})²",
            &[stress(modulus), inertia(effective), length(height)],
            force(buckling_load(modulus, effective, height)),
        );
        let factor = sheet.step(
            CLAUSE,
            "ψ = 1/(1 − P_u/P_e), the moment magnifier of the 2013 edition",
            "1 / (1 − {} / {})",
            &[force(p_u), force(p_e)],
            plain(magnification(p_u, p_e)),
        );
        Self { factor, sheet }
    }
}

/// I: that of the uncracked wall, unless its moments crack it once they are magnified by `uncracked`.
fn effective_inertia(diagram: &Diagram, section: &Section, f_r: f64, uncracked: f64, sheet: &mut Sheet) -> f64 {
    let wall = diagram.wall;
    let whole = UNCRACKED * wall.inertia();
    let magnified = |forces: &Forces| uncracked * forces.moment().abs();
    let beyond_cracking = |forces: &Forces| {
        magnified(forces) - cracking_moment(wall, &section.ways.bent_by(forces.moment()).bent, forces.axial, f_r)
    };
    let courses = diagram.bows().flat_map(|bow| diagram.courses(bow));
    let bent: Vec<Forces> = courses.flatten().filter(Forces::is_bent).collect();

    let mut least_cracked: Option<f64> = None;
    for sign in [1.0, -1.0] {
        let one_way = bent.iter().filter(|forces| sign * forces.moment() > 0.0);
        let Some(forces) = worst(one_way, |forces| beyond_cracking(forces)) else {
            continue;
        };
        let way = section.ways.bent_by(sign);
        sheet.at(if sign > 0.0 {
            "front compressed"
        } else {
            "back compressed"
        });
        forces.write(sheet, wall, ["P", "M_0"]);
        write_cracking_moment(wall, &way.bent, forces.axial, f_r, sheet);
        sheet.step(
            CLAUSE,
            "ψ·M_0 if the wall stays uncracked, against M_cr",
            "{} × {}, at {} above the base",
            &[
                plain(uncracked),
                moment(forces.moment().abs()),
                length(forces.share * wall.given.height),
            ],
            moment(magnified(forces)),
        );
        if beyond_cracking(forces) > NIL_MOMENT {
            let cracked = cracked_inertia(wall, way, buckling_force(wall), sheet);
            least_cracked = Some(least_cracked.map_or(cracked, |least| least.min(cracked)));
        }
    }
    sheet.at(None);
    match least_cracked {
        Some(cracked) => sheet.step(
            CLAUSE,
            "I = I_cr ≤ 0.75·I_n, as the wall cracks (unconfirmed)",
            "min({}, 0.75 × {})",
            &[inertia(cracked), inertia(wall.inertia())],
            inertia(cracked.min(whole)),
        ),
        None => {
            let formula = "I = 0.75·I_n, as the wall does not crack (unconfirmed)";
            sheet.step(CLAUSE, formula, "0.75 × {}", &[inertia(wall.inertia())], inertia(whole))
        }
    }
}
