//! A point's tangent, split into a symmetric part and the rest.
//!
//! Friction makes the shear follow the pressure, but not the pressure the slip. Without that one term the tangent is
//! symmetric, and its eigenvalues decide whether the wall is stable. Statics fixes the pressure on a joint, so the term
//! feeds back on itself only weakly, and can be added afterward.

use super::State;

/// The share of its elastic stiffness that a point always keeps, so that a loose piece leaves the wall's tangent regular.
const LEAST_STIFFNESS: f64 = 1e-10;
/// The share that it gains under full damping.
const DAMPED_STIFFNESS: f64 = 1e-4;
/// Friction gives no more shear than this for a unit of pressure. A greater ratio comes of a vanishing normal slope.
const MOST_FRICTION: f64 = 3.0;

/// Symmetric slopes of the tractions against the jumps, in N/mm³.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::micro) struct Slopes {
    pub normal: f64,
    pub coupling: f64,
    pub shear: f64,
}

impl Slopes {
    /// Leaves out the share `damping` of the softening, which is the part with negative eigenvalues.
    pub fn damped(self, damping: f64, elastic: [f64; 2]) -> Self {
        let added = LEAST_STIFFNESS + damping * damping * DAMPED_STIFFNESS;
        let softening = if damping > 0.0 {
            self.softening()
        } else {
            Self::default()
        };
        Self {
            normal: self.normal - damping * softening.normal + added * elastic[0],
            coupling: self.coupling - damping * softening.coupling,
            shear: self.shear - damping * softening.shear + added * elastic[1],
        }
    }

    fn softening(self) -> Self {
        let mean = 0.5 * (self.normal + self.shear);
        let half_difference = 0.5 * (self.normal - self.shear);
        let radius = (half_difference * half_difference + self.coupling * self.coupling).sqrt();
        let lower = mean - radius;
        let upper = mean + radius;
        if lower >= 0.0 {
            Self::default()
        } else if upper <= 0.0 {
            self
        } else {
            // The lower eigenvalue times the projection on its eigenvector.
            let share = lower / (lower - upper);
            Self {
                normal: share * (self.normal - upper),
                coupling: share * self.coupling,
                shear: share * (self.shear - upper),
            }
        }
    }
}

impl State {
    /// These give the normal traction exactly, and the shear wherever the normal traction stays as it is.
    pub fn symmetric_slopes(&self) -> Slopes {
        let [[normal, coupling], [shear_by_opening, shear]] = self.tangent;
        let lopsided = shear_by_opening - coupling;
        let is_friction = lopsided.abs() < MOST_FRICTION * normal.abs();
        Slopes {
            normal,
            coupling,
            shear: if is_friction {
                shear - lopsided / normal * coupling
            } else {
                shear
            },
        }
    }

    /// The shear that the symmetric slopes leave out, under a small change of the `jump`.
    pub fn lopsided_shear(&self, jump: [f64; 2]) -> f64 {
        let symmetric = self.symmetric_slopes();
        (self.tangent[1][0] - symmetric.coupling) * jump[0] + (self.tangent[1][1] - symmetric.shear) * jump[1]
    }
}
