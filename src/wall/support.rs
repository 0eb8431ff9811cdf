//! End supports, and the elastic effective height that they give.

use super::Wall;
use crate::numeric::boundary;
use std::f64::consts::PI;

/// How an end of the wall is held. Every support but `Free` also holds the end sideways.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub enum Support {
    /// Free to rotate.
    #[default]
    Pinned,
    /// Unable to rotate. The support takes the moment of the load's eccentricity.
    Fixed,
    /// A rotational spring, in Nmm/rad for the wall's whole length.
    Spring(f64),
    /// Free to rotate and to move; for the top only.
    Free,
}

impl Support {
    /// Whether the support resists rotation at all.
    pub(crate) fn restrains(self) -> bool {
        self.fixity(1.0) > 0.0
    }

    /// k/(k + `reference`): 0 for a pin and 1 for a fixed end.
    pub(crate) fn fixity(self, reference: f64) -> f64 {
        match self {
            Self::Pinned | Self::Free => 0.0,
            Self::Fixed => 1.0,
            Self::Spring(stiffness) => stiffness / (stiffness + reference),
        }
    }
}

impl Wall {
    /// The fixities of the bottom and the top, against the uncracked wall's E0·I/h.
    pub(crate) fn fixities(&self) -> [f64; 2] {
        let inertia = self.inertia() * self.section.transformed_inertia() / self.section.inertia;
        self.fixities_against(self.given.masonry.modulus * inertia / self.given.height)
    }

    /// The fixities of the bottom and the top against the stiffness `reference`.
    pub(crate) fn fixities_against(&self, reference: f64) -> [f64; 2] {
        // Beside a wall of no height any spring is a pin, but it still keeps a free-standing one from turning.
        if self.given.height == 0.0 && self.given.top == Support::Free {
            return [1.0, 0.0];
        }
        [self.given.bottom, self.given.top].map(|end| end.fixity(reference))
    }

    /// The factor k for which π²·E0·I/(k·h)² is the buckling load of the straight, uncracked, weightless wall.
    pub(crate) fn effective_height_factor(&self) -> f64 {
        let [bottom, top] = self.fixities();
        if self.given.top == Support::Free {
            // μ·tan μ = k·h/EI
            let is_stable = |mu: f64| (1.0 - bottom) * mu * mu.sin() < bottom * mu.cos();
            return PI / boundary(0.0, 0.5 * PI, is_stable);
        }
        if bottom == 0.0 && top == 0.0 {
            return 1.0;
        }
        PI / boundary(PI, 2.0 * PI, |mu| buckling_determinant(bottom, top, mu) > 0.0)
    }
}

/// The determinant of w = C₁·sin μx + C₂·cos μx + C₃·x + C₄ between two springs, of the fixities `a` and `b`.
fn buckling_determinant(a: f64, b: f64, mu: f64) -> f64 {
    let (sin, cos) = mu.sin_cos();
    let both_pinned = (1.0 - a) * (1.0 - b) * mu.powi(3) * sin;
    let one_fixed = (a + b - 2.0 * a * b) * mu * (sin - mu * cos);
    let both_fixed = a * b * (2.0 - 2.0 * cos - mu * sin);
    both_pinned + one_fixed + both_fixed
}
