//! The section at its strength: a uniform stress over part of the compressed depth, and bars that follow the strains.

use super::{Bar, Bent};
use crate::numeric::root;

/// The block's share of the depth to the neutral axis, in both TMS 402 and EN 1996-1-1.
const BLOCK_DEPTH: f64 = 0.8;

pub(crate) struct StressBlock {
    pub bent: Bent,
    pub stress: f64,
    /// ε_mu.
    pub crushing_strain: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Strength {
    /// a.
    pub block_depth: f64,
    /// The block's mean width.
    pub width: f64,
    /// C, and the depth at which it acts.
    pub compression: f64,
    pub compression_depth: f64,
    /// T, and the depth at which it acts.
    pub tension: f64,
    pub tension_depth: f64,
    /// About the centroid. It is negative where the axial force alone needs a moment the other way, and 0 where the
    /// section cannot carry that force at all.
    pub moment: f64,
}

impl Strength {
    /// c.
    pub fn neutral_axis(&self) -> f64 {
        self.block_depth / BLOCK_DEPTH
    }
}

impl StressBlock {
    /// The block's mean width, for a neutral axis at the depth `c`.
    pub fn width(&self, c: f64) -> f64 {
        self.bent.mean_width(BLOCK_DEPTH * c)
    }

    /// C, for a neutral axis at the depth `c`.
    pub fn compression(&self, c: f64) -> f64 {
        self.stress * self.bent.above(BLOCK_DEPTH * c, 0)
    }

    /// c, at which the block balances `axial` and the bars with their `stress` for that c.
    pub fn neutral_axis(&self, axial: f64, stress: impl Fn(&Bar, f64) -> f64) -> f64 {
        let thickness = self.bent.thickness;
        let surplus = |c| self.compression(c) - (axial + self.bent.tension(c, |bar| stress(bar, c)));
        root(1e-9 * thickness, thickness / BLOCK_DEPTH, surplus)
    }

    /// f_s, from the strain that a neutral axis at `c` gives the bar.
    pub fn compatible_stress(&self, bar: &Bar, c: f64) -> f64 {
        let strain = self.crushing_strain * (bar.depth - c) / c;
        (bar.modulus * strain).min(bar.yield_strength)
    }

    /// The section under the force `axial`.
    pub fn strength(&self, axial: f64) -> Strength {
        let bent = &self.bent;
        let c = self.neutral_axis(axial, |bar, c| self.compatible_stress(bar, c));
        let block_depth = BLOCK_DEPTH * c;
        let block_area = bent.above(block_depth, 0);
        let compression = self.compression(c);
        let compression_depth = block_depth - bent.above(block_depth, 1) / block_area;
        let tension = bent.tension(c, |bar| self.compatible_stress(bar, c));
        let tension_depth = if tension > 0.0 {
            bent.tension(c, |bar| self.compatible_stress(bar, c) * bar.depth) / tension
        } else {
            bent.centroid
        };
        let moment = compression * (bent.centroid - compression_depth) + tension * (tension_depth - bent.centroid);
        let unbalanced = (compression - tension - axial).abs();
        let carries = unbalanced <= 1e-6 * self.compression(bent.thickness);
        Strength {
            block_depth,
            width: block_area / block_depth,
            compression,
            compression_depth,
            tension,
            tension_depth,
            moment: if carries { moment } else { 0.0 },
        }
    }
}
