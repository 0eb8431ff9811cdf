//! The size s of a joint's compressive cap in MPa, against the plastic jump κ3 in mm.

use crate::material::{Curve, Shape};

/// The size of a cap that is never reached.
const UNBOUNDED: f64 = 1e30;
/// Both caps start with an infinite slope, which is taken at this share of their own scale instead.
const START: f64 = 1e-16;
/// Slopes within this share of the initial one are elastic.
const ELASTIC: f64 = 1e-6;

/// A stretch of a law that has plastic strain. Both κ3 and s are parabolas in the scaled strain η.
#[derive(Debug, Clone)]
pub(crate) struct Stretch {
    /// κ3 at its end.
    end: f64,
    /// The terms in 1, η and η².
    plastic: [f64; 3],
    size: [f64; 3],
}

impl Stretch {
    fn size(&self, plastic: f64) -> (f64, f64) {
        let [offset, linear, square] = self.plastic;
        let excess = plastic - offset;
        // The root of the discriminant is dκ3/dη.
        let flow = (linear * linear + 4.0 * square * excess).sqrt();
        let strain = 2.0 * excess / (linear + flow);
        (
            self.size_at(strain),
            (self.size[1] + 2.0 * strain * self.size[2]) / flow,
        )
    }

    /// s where s + `stiffness`·κ3 = `sum`.
    fn size_in_series(&self, stiffness: f64, sum: f64) -> f64 {
        let [offset, linear, square] = [0, 1, 2].map(|power| self.size[power] + stiffness * self.plastic[power]);
        let excess = sum - offset;
        self.size_at(2.0 * excess / (linear + (linear * linear + 4.0 * square * excess).sqrt()))
    }

    fn size_at(&self, strain: f64) -> f64 {
        self.size[0] + strain * (self.size[1] + strain * self.size[2])
    }
}

#[derive(Debug, Clone)]
pub(crate) enum Cap {
    /// Lourenço and Rots (1997): from f/3 up to f at `peak`, down to f/2 over `span`, and then toward f/7.
    Lourenco { strength: f64, peak: f64, span: f64 },
    /// The case's law, with the plastic strain of a course gathered in its joint. `closure` is the jump for a
    /// plastic strain of f/E0, and `slope` and `ultimate` are scaled as in the [`Curve`].
    Law {
        strength: f64,
        closure: f64,
        slope: f64,
        ultimate: f64,
        stretches: Vec<Stretch>,
    },
}

impl Cap {
    /// `energy`, in N/mm, is the area beyond the peak and above f/7.
    pub fn lourenco(strength: f64, peak: f64, energy: f64) -> Self {
        Self::Lourenco {
            strength,
            peak,
            span: energy / (strength * (29.0 / 42.0 + 25.0 / 196.0)),
        }
    }

    /// `None` if the law is anywhere steeper than at its start, which no plastic strain gives.
    pub fn of_law(curve: &Curve, strength: f64, closure: f64) -> Option<Self> {
        let slope = curve.at(0.0).1;
        let mut stretches = Vec::new();
        for piece in curve.pieces.iter().filter(|piece| piece.from >= 0.0) {
            let Shape::Polynomial(terms) = piece.shape else {
                continue;
            };
            if piece.shape.at(piece.from).1 > slope * (1.0 + ELASTIC) {
                return None;
            }
            if terms[2] != 0.0 || terms[1] < slope * (1.0 - ELASTIC) {
                let end = if piece.to.is_finite() {
                    piece.to - piece.shape.at(piece.to).0 / slope
                } else {
                    piece.to
                };
                let plastic = [-terms[0] / slope, 1.0 - terms[1] / slope, -terms[2] / slope];
                stretches.push(Stretch {
                    end: end * closure,
                    plastic: plastic.map(|term| term * closure),
                    size: terms.map(|term| term * strength),
                });
            }
        }
        Some(Self::Law {
            strength,
            closure,
            slope,
            ultimate: curve.ultimate,
            stretches,
        })
    }

    /// s and ds/dκ3.
    #[inline]
    pub fn size(&self, plastic: f64) -> (f64, f64) {
        match *self {
            Self::Lourenco {
                strength: f,
                peak,
                span,
            } => {
                let x = (plastic / peak).max(START);
                let beyond = (plastic - peak) / span;
                if x < 1.0 {
                    let root = (x * (2.0 - x)).sqrt();
                    (f * (1.0 + 2.0 * root) / 3.0, 2.0 * f * (1.0 - x) / (3.0 * root * peak))
                } else if beyond < 1.0 {
                    (f * (1.0 - 0.5 * beyond * beyond), -f * beyond / span)
                } else {
                    let decay = (2.8 * (1.0 - beyond)).exp();
                    (f / 7.0 + f * decay / 2.8, -f * decay / span)
                }
            }
            Self::Law {
                closure, ref stretches, ..
            } => {
                let plastic = plastic.max(START * closure);
                let stretch = stretches.iter().find(|stretch| plastic < stretch.end);
                stretch.map_or((UNBOUNDED, 0.0), |stretch| stretch.size(plastic))
            }
        }
    }

    /// s after a return from the `elastic` stress, where that falls by `stiffness` for each mm by which κ3 outgrows
    /// `plastic`. It holds within one stretch of a law. Lourenço's cap has no such closed form.
    #[inline]
    pub fn size_after_return(&self, elastic: f64, stiffness: f64, plastic: f64) -> Option<f64> {
        let Self::Law { stretches, .. } = self else {
            return None;
        };
        let stretch = stretches.iter().find(|stretch| plastic < stretch.end)?;
        Some(stretch.size_in_series(stiffness, elastic + stiffness * plastic))
    }

    /// The strain under the pressure `stress` over the ultimate strain; for Lourenço's cap, κ3 over its peak value.
    pub fn used(&self, stress: f64, plastic: f64) -> f64 {
        match *self {
            Self::Lourenco { peak, .. } => plastic / peak,
            Self::Law {
                strength,
                closure,
                slope,
                ultimate,
                ..
            } => (stress / strength / slope + plastic / closure) / ultimate,
        }
    }

    /// Whether the path ends where the cap is used up.
    pub fn ends(&self) -> bool {
        matches!(self, Self::Law { .. })
    }
}
