//! A law in scaled form, σ/f against η = ε·E0/f, as pieces that can be integrated exactly.

/// The form of a law between two breakpoints.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    /// σ = c₀ + c₁·η + c₂·η²
    Polynomial([f64; 3]),
    /// σ = −f_t·exp(rate·(η + f_t)), the tail of a crack that opens at η = −f_t.
    Decay { tension: f64, rate: f64 },
}

impl Shape {
    /// Stress and tangent.
    #[inline]
    pub fn at(self, strain: f64) -> (f64, f64) {
        match self {
            Self::Polynomial([c0, c1, c2]) => {
                let stress = c0 + strain * (c1 + strain * c2);
                let tangent = c1 + 2.0 * c2 * strain;
                (stress, tangent)
            }
            Self::Decay { tension, rate } => {
                let stress = -tension * (rate * (strain + tension)).exp();
                (stress, rate * stress)
            }
        }
    }
}

/// A shape that holds for `from ≤ η < to`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Piece {
    pub from: f64,
    pub to: f64,
    pub shape: Shape,
}

/// Pieces in order of strain, with no stress below the first. The last one runs on past the ultimate
/// strain, so that an iteration may overshoot on its way to an answer.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Curve {
    pub pieces: Vec<Piece>,
    pub ultimate: f64,
    /// f_t/f, which is also the size of the cracking strain.
    pub tension: f64,
    /// Whether the stress jumps to zero at the cracking strain.
    pub brittle: bool,
    /// The compressive strain at which the stress first falls; infinite if it never does.
    pub softens_from: f64,
    /// Whether the tangent never grows with compression.
    pub concave: bool,
}

impl Curve {
    /// Stress and tangent.
    pub fn at(&self, strain: f64) -> (f64, f64) {
        let piece = self
            .pieces
            .iter()
            .find(|piece| piece.from <= strain && strain < piece.to);
        piece.map_or((0.0, 0.0), |piece| piece.shape.at(strain))
    }

    /// Whether the stress falls anywhere as the strain grows, in tension or in compression.
    pub fn softens(&self) -> bool {
        self.tension > 0.0 || self.softens_from.is_finite()
    }
}
