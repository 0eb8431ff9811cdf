//! Wythe's own guard for reinforced walls whose standard has no second order, or one that ignores their stiffness.
//!
//! The wall is a model column: it deflects by δ = κ·(h_ef/π)², where κ is the curvature of one cracked elastic section.
//! If it then cannot carry its first-order moment, even with no margin on its strengths, it gets no pass.

use super::forces::{Diagram, Forces, worst};
use super::heights::{buckling_force, stands_free};
use super::limit_state::{Finding, LimitState, Status};

use super::sheet::{Sheet, force, length, moment, plain, ratio, stress};
use crate::formula::cracked::{BothWays, Elastic, StressBlock};
use crate::numeric::summit;
use std::convert::Infallible;
use std::f64::consts::PI;
use std::ops::RangeInclusive;

const CLAUSE: &str = "Wythe's own";

pub(super) static SECOND_ORDER: LimitState = LimitState::limit("second-order", CLAUSE);

/// The shares of a held wall's height within which it deflects nearly as much as at the middle.
const MIDDLE: RangeInclusive<f64> = 0.3..=0.7;

pub(super) struct ModelColumn<'a> {
    /// With no factor on its strengths.
    pub section: &'a BothWays<StressBlock>,
    /// The masonry's.
    pub modulus: f64,
    /// h_ef.
    pub height: f64,
    /// What the axial force adds to every eccentricity.
    pub imperfection: f64,
    /// On all loads.
    pub load_factor: f64,
}

/// The wall as it bends one way.
struct Bending {
    forces: Forces,
    /// The sign of the moment.
    way: f64,
    /// M_0.
    first_order: f64,
    strength: f64,
    /// The moment and the deflection at which the most is left for M_0.
    moment: f64,
    deflection: f64,
    /// M − P·δ there.
    left: f64,
}

impl ModelColumn<'_> {
    pub fn check(&self, diagram: &Diagram) -> Finding {
        let wall = diagram.wall;
        let load = self.load_factor * buckling_force(wall);
        if load <= 0.0 {
            return SECOND_ORDER.does_not_apply("nothing presses on the wall");
        }
        let counts = |forces: &Forces| stands_free(wall) || MIDDLE.contains(&forces.share);
        let courses = diagram.bows().flat_map(|bow| diagram.elastic_course(bow));
        let sections: Vec<Forces> = courses.filter(counts).collect();
        let one_way = |way: f64| {
            let forces = worst(&sections, |forces| way * forces.moment()).expect("a wall has sections");
            self.bend(*forces, way, load)
        };
        let used = |bending: &Bending| ratio(bending.first_order, bending.left);
        let bent = [1.0, -1.0]
            .map(one_way)
            .into_iter()
            .filter(|bending| bending.first_order >= 0.0);
        let Some(bending) = worst(bent, used) else {
            return SECOND_ORDER.does_not_apply("nothing bends the wall");
        };
        let mut sheet = Sheet::default();
        bending.forces.write(&mut sheet, wall, ["N", "M"]);
        let utilisation = self.write(&bending, load, &mut sheet);
        let finding = SECOND_ORDER.used(utilisation, "second order", sheet);
        if finding.status == Status::Passes {
            return finding;
        }
        finding.outside_its_range(
            "the wall deflects so far that it fails in second order, which the standard's rule misses; make it thicker, \
             or give it more steel",
        )
    }

    /// `way` is the sign of the moment, and `load` the force P that buckles the wall.
    fn bend(&self, forces: Forces, way: f64, load: f64) -> Bending {
        const STEPS: usize = 25;
        let block = self.section.bent_by(way);
        let strength = block.strength(load).moment.max(0.0);
        let deflection = |moment| {
            let curvature = Elastic::new(&block.bent, self.modulus, load, moment).curvature();
            curvature * (self.height / PI).powi(2)
        };
        let left = |moment: f64| Ok::<_, Infallible>(moment - load * deflection(moment));
        let Ok((moment, left)) = summit(0.0, strength, STEPS, left);
        Bending {
            forces,
            way,
            first_order: self.load_factor * way * forces.moment() + load * self.imperfection,
            strength,
            moment,
            deflection: deflection(moment),
            left: left.max(0.0),
        }
    }

    fn write(&self, bending: &Bending, load: f64, sheet: &mut Sheet) -> f64 {
        let factor = plain(self.load_factor);
        let formula = "P, times the guard's load factor: at mid-height, or at the base under a free top";
        sheet.step(
            CLAUSE,
            formula,
            "{} × {}",
            &[factor, force(load / self.load_factor)],
            force(load),
        );
        let first_order = moment(bending.first_order);
        let values = [
            factor,
            moment(bending.way * bending.forces.moment()),
            force(load),
            length(self.imperfection),
        ];
        sheet.step(
            CLAUSE,
            "M_0 = that factor × M + P·e_init",
            "{} × {} + {} × {}",
            &values,
            first_order,
        );
        let deflection = sheet.step(
            CLAUSE,
            "δ = κ·(h_ef/π)² of the cracked elastic section, under the M at which M − P·δ is greatest",
            "h_ef = {}, E = {}, M = {} ≤ {}, the strength without any factor",
            &[
                length(self.height),
                stress(self.modulus),
                moment(bending.moment),
                moment(bending.strength),
            ],
            length(bending.deflection),
        );
        let values = [moment(bending.moment), force(load), length(deflection)];
        sheet.step(
            CLAUSE,
            "M_left = M − P·δ ≥ 0",
            "{} − {} × {}",
            &values,
            moment(bending.left),
        );
        sheet.utilisation(CLAUSE, "M_0/M_left ≤ 1", first_order, moment(bending.left))
    }
}
