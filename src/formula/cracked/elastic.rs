//! The section under working loads: linear masonry that takes no tension, and linear bars.

use super::{Band, Bar, Bent};
use crate::numeric::root;
use std::f64::consts::FRAC_PI_2;

/// A plane of strains on a section.
#[derive(Clone, Copy)]
pub(crate) struct Elastic<'a> {
    bent: &'a Bent,
    /// The masonry's.
    modulus: f64,
    /// At the centroid.
    strain: f64,
    /// By how much the strain falls across the whole thickness.
    fall: f64,
}

impl<'a> Elastic<'a> {
    /// The strains that balance the force `axial` and the `moment` about the centroid.
    pub fn new(bent: &'a Bent, modulus: f64, axial: f64, moment: f64) -> Self {
        let plane = |angle: f64, size: f64| Self {
            bent,
            modulus,
            strain: size * angle.cos(),
            fall: size * angle.sin(),
        };
        // The strains do positive work on their resultants, so the two lie within a right angle of each other; and as
        // the strains turn, the resultants turn the same way.
        let couple = moment / bent.thickness;
        let direction = couple.atan2(axial);
        let lead = |angle| {
            let [own_axial, own_couple] = plane(angle, 1.0).resultants();
            axial * own_couple - couple * own_axial
        };
        let angle = root(direction - FRAC_PI_2, direction + FRAC_PI_2, lead);
        let [unit_axial, unit_couple] = plane(angle, 1.0).resultants();
        // Bars on the compressed face leave the section no stiffness, and its stresses must then be huge, not undefined.
        let stiffness = unit_axial.hypot(unit_couple).max(1e-30);
        plane(angle, axial.hypot(couple) / stiffness)
    }

    fn strain_at(&self, depth: f64) -> f64 {
        self.strain + self.fall * self.arm(depth)
    }

    /// From `depth` down to the centroid, as a share of the thickness.
    fn arm(&self, depth: f64) -> f64 {
        (self.bent.centroid - depth) / self.bent.thickness
    }

    /// The force, and the moment over the thickness.
    fn resultants(&self) -> [f64; 2] {
        let mut axial = 0.0;
        let mut couple = 0.0;
        let mut add = |force: f64, depth: f64| {
            axial += force;
            couple += force * self.arm(depth);
        };
        for Band { near, far, width } in self.bent.bands.iter().filter_map(|band| self.compressed_part(band)) {
            // A linear stress is two triangles.
            let force = |edge: f64| 0.5 * self.modulus * self.strain_at(edge) * width * (far - near);
            add(force(near), near + (far - near) / 3.0);
            add(force(far), far - (far - near) / 3.0);
        }
        for bar in &self.bent.bars {
            add(-bar.area * self.bar_stress(bar), bar.depth);
        }
        [axial, couple]
    }

    fn compressed_part(&self, band: &Band) -> Option<Band> {
        let [at_near, at_far] = [band.near, band.far].map(|depth| self.strain_at(depth));
        let crossing = band.near + (band.far - band.near) * at_near / (at_near - at_far);
        match (at_near > 0.0, at_far > 0.0) {
            (true, true) => Some(*band),
            (true, false) => Some(Band { far: crossing, ..*band }),
            (false, true) => Some(Band {
                near: crossing,
                ..*band
            }),
            (false, false) => None,
        }
    }

    pub fn curvature(&self) -> f64 {
        self.fall / self.bent.thickness
    }

    /// f_b, at the more compressed face.
    pub fn masonry_stress(&self) -> f64 {
        self.modulus * self.strain_at(0.0).max(self.strain_at(self.bent.thickness)).max(0.0)
    }

    /// f_s, tension positive.
    pub fn bar_stress(&self, bar: &Bar) -> f64 {
        bar.modulus * (-self.strain_at(bar.depth)).max(0.0)
    }

    /// kd, if the section is compressed above it and cracked below.
    pub fn neutral_axis(&self) -> Option<f64> {
        let [near, far] = [0.0, self.bent.thickness].map(|depth| self.strain_at(depth));
        (near > 1e-9 * self.fall && far < 0.0).then(|| self.bent.thickness * near / (near - far))
    }

    /// The inertia of the cracked section about a neutral axis at `kd`, with the bars as n times as much masonry.
    pub fn cracked_inertia(&self, kd: f64) -> f64 {
        let of_bar = |bar: &Bar| bar.modulus / self.modulus * (bar.depth - kd).powi(2);
        self.bent.compressed_inertia(kd) + self.bent.tension(kd, of_bar)
    }
}
