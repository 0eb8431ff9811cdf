//! The strain that balances an axial force (Kuddus 2010, eq. 24), and the stiffness that follows (eq. 26).

use super::integrals::Resultants;
use super::{Section, face_strain};
use crate::lanes::{Block, Lanes, Mask};

/// A section's response near one curvature, at a given axial force.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Linearised<V = f64> {
    /// ε0, the strain at mid-thickness.
    pub strain: V,
    /// The last Newton correction, which `strain` and `moment` include.
    pub correction: V,
    pub moment: V,
    /// dM/dκ at constant N.
    pub stiffness: V,
    /// dM/dN at constant κ, which is also −dε0/dκ at constant N.
    pub arm: V,
    /// dε0/dN at constant κ.
    pub compliance: V,
}

impl<V: Into<Block>> Linearised<V> {
    #[inline(always)]
    pub fn stored(self) -> Linearised<Block> {
        Linearised {
            strain: self.strain.into(),
            correction: self.correction.into(),
            moment: self.moment.into(),
            stiffness: self.stiffness.into(),
            arm: self.arm.into(),
            compliance: self.compliance.into(),
        }
    }
}

/// Why no strain was found.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Unbalanced {
    /// More strain gives less force.
    Softened,
    /// The force is more than the section holds at this curvature.
    Overloaded,
}

impl<V: Lanes> Resultants<V> {
    /// The section after one Newton correction toward `axial`, and whether that correction is below `leeway` times
    /// the strains in play. What is then left is of the order of `leeway` squared.
    #[inline(always)]
    fn corrected(&self, axial: V, curvature: V, strain: V, leeway: f64) -> (Linearised<V>, V::Mask) {
        let [k0, k1, k2] = self.tangent;
        let missing = axial - self.axial;
        let compliance = k0.inverse();
        let correction = missing * compliance;

        let size = correction.abs();
        let face = face_strain(strain, curvature).abs();
        let is_small = size.is_at_most(face * leeway) & size.is_at_most((curvature.abs() + face * 1e-8) * leeway);
        let is_rounding =
            size.is_at_most(strain.abs() * 1e-15) | missing.abs().is_at_most(axial.abs() * (4.0 * f64::EPSILON));

        let depth = k1 * compliance;
        let arm = (depth.filled(0.5) - depth) * curvature.sign();
        let stiffness = k2 - k1 * depth;
        // Fully plastic masonry turns freely about one elastic bar. Rounding must not give that a sign.
        let limp = k2 * 1e-8;
        let found = Linearised {
            strain: strain + correction,
            correction,
            moment: self.moment + arm * missing,
            stiffness: limp.if_else(stiffness.abs().is_below(limp), stiffness),
            arm,
            compliance,
        };
        (found, k0.is_above(0.0) & (is_small | is_rounding))
    }
}

impl Section {
    /// Up to two steps of Newton's method for eq. 24 from `guess`, and the lanes in which that is enough for `leeway`.
    /// They are the steps that `balance` would take.
    #[inline(always)]
    pub fn balance_nearby<V: Lanes>(&self, axial: V, curvature: V, guess: V, leeway: f64) -> (Linearised<V>, V::Mask) {
        let mut strain = guess;
        let mut has_stepped = false;
        loop {
            let (found, is_close) = self.balanced(&self.integrate(strain, curvature), axial, curvature, strain, leeway);
            if has_stepped || is_close.all() {
                return (found, is_close);
            }
            let is_safe =
                found.compliance.is_above(0.0) & found.correction.abs().is_below(face_strain(strain, curvature));
            strain = found.strain.if_else(is_safe & !is_close, strain);
            has_stepped = true;
        }
    }

    /// `sums` after one correction, and whether that is enough.
    #[inline(always)]
    fn balanced<V: Lanes>(
        &self,
        sums: &Resultants<V>,
        axial: V,
        curvature: V,
        strain: V,
        leeway: f64,
    ) -> (Linearised<V>, V::Mask) {
        let (mut found, is_close) = sums.corrected(axial, curvature, strain, leeway);
        if let Some(slack) = &self.slack
            && axial.is_below(0.0).any()
        {
            found = slack.stiffened(found, axial, curvature);
        }
        (found, is_close)
    }

    /// Solves eq. 24 from `guess`, until a correction is below `leeway` times the strains in play. It is Newton's
    /// method inside a shrinking bracket.
    pub fn balance(&self, axial: f64, curvature: f64, guess: f64, leeway: f64) -> Result<Linearised, Unbalanced> {
        let mut strain = guess;
        let mut low = f64::NEG_INFINITY;
        let mut high = f64::INFINITY;
        for _ in 0..=120 {
            let found = self.resultants(strain, curvature);
            if let (balanced, true) = self.balanced(&found, axial, curvature, strain, leeway) {
                return Ok(balanced);
            }
            let stiffness = found.tangent[0];
            let missing = axial - found.axial;
            let face = face_strain(strain, curvature);
            if stiffness < 0.0 && face > self.curve.softens_from {
                return Err(Unbalanced::Softened);
            }
            // A section without compression carries none, even where its lost bond leaves no force missing.
            let missing = if face < 0.0 && axial >= 0.0 {
                missing.max(f64::MIN_POSITIVE)
            } else {
                missing
            };
            (low, high) = if missing > 0.0 { (strain, high) } else { (low, strain) };
            let stride = face.abs() + axial.abs() / self.area + 1e-3 * curvature.abs();
            let newton = strain + (missing / stiffness).abs().min(4.0 * stride).copysign(missing);
            strain = if stiffness > 0.0 && low < newton && newton < high {
                newton
            } else if (high - low).is_finite() {
                0.5 * (low + high)
            } else if face.is_nan() || face > 1e3 * self.curve.ultimate {
                break;
            } else {
                strain + stride.copysign(missing)
            };
        }
        Err(Unbalanced::Overloaded)
    }

    /// Whether the whole depth is compressed, and yet has next to no stiffness.
    #[inline(always)]
    pub fn may_be_plastic<V: Lanes>(&self, curvature: V, state: &Linearised<V>) -> V::Mask {
        state.stiffness.is_below(1e-3 * self.inertia) & state.strain.is_above(curvature.abs() * 0.5)
    }

    /// Whether the masonry is at its strength over the whole depth, and the bars leave next to no stiffness.
    pub fn is_plastic(&self, curvature: f64, state: &Linearised) -> bool {
        self.may_be_plastic(curvature, state) && self.curve.at(state.strain - 0.5 * curvature.abs()).1 == 0.0
    }

    /// The section under `axial` alone, held straight. Its moment is not zero if it is unsymmetric.
    pub fn straight(&self, axial: f64) -> Result<Linearised, Unbalanced> {
        // Newton's method climbs a concave law from zero, but may leap over the peak of another.
        let guess = if self.curve.concave {
            None
        } else {
            self.state(axial, 0.0)
        };
        self.balance(axial, 0.0, guess.map_or(0.0, |state| state.strain), 1e-4)
    }

    /// The secant stiffness B_s of eq. 26: the moment gained since κ = 0, over κ. For a symmetric section that
    /// is M/κ. As κ → 0 it becomes the tangent.
    pub fn secant_stiffness(&self, axial: f64, curvature: f64, state: &Linearised) -> f64 {
        match self.straight(axial) {
            Ok(straight) if curvature.abs() > 1e-8 * state.strain.abs() => (state.moment - straight.moment) / curvature,
            _ => state.stiffness,
        }
    }
}
