//! Exact stress resultants and their derivatives.
//!
//! Kuddus (2010) eqs. 24 and 26 integrate over strain and divide by powers of κ. Integrating over the depth,
//! piece by piece between the law's breakpoints, gives the same values and keeps their digits as κ → 0.

use super::Section;
use crate::material::Shape;

/// N and M, with the moments of the tangent modulus.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Resultants {
    pub axial: f64,
    pub moment: f64,
    /// ∫ E_t·zⁿ dA for n = 0, 1, 2, with z the depth below the more compressed face. Taken about that face,
    /// they keep their digits when a deep crack leaves only a sliver.
    pub tangent: [f64; 3],
}

impl Resultants {
    /// Adds a slice centred at `y`, from its resultants about its own centre.
    #[inline]
    fn add(&mut self, y: f64, force: f64, moment: f64, [k0, k1, k2]: [f64; 3]) {
        let z = 0.5 - y;
        self.axial += force;
        self.moment += force * y + moment;
        self.tangent[0] += k0;
        self.tangent[1] += k0 * z - k1;
        self.tangent[2] += (k0 * z - 2.0 * k1) * z + k2;
    }
}

impl Section {
    /// The resultants of the strain plane ε0 + κ·y.
    #[inline]
    pub fn resultants(&self, strain: f64, curvature: f64) -> Resultants {
        // Negative curvature is the mirrored section under positive curvature.
        let (side, slope) = (1.0_f64.copysign(curvature), curvature.abs());
        let reach = 1.0 / slope;
        let mut sum = Resultants::default();
        for strip in &self.strips {
            let (low, high) = if side > 0.0 { (strip.back, strip.front) } else { (-strip.front, -strip.back) };
            let (least, most) = (strain + slope * low, strain + slope * high);
            for piece in self.curve.pieces.iter().skip_while(|p| p.to <= least).take_while(|p| p.from <= most) {
                let from = if piece.from > least { (piece.from - strain) * reach } else { low };
                let to = if piece.to < most { (piece.to - strain) * reach } else { high };
                let (y, depth) = (0.5 * (from + to), to - from);
                let area = strip.width * depth;
                match piece.shape {
                    Shape::Polynomial(terms) => {
                        let (stress, tangent) = piece.shape.at(strain + slope * y);
                        let inertia = area * depth * depth * (1.0 / 12.0);
                        let bend = terms[2] * slope * inertia;
                        let stiffness = [area * tangent, 2.0 * bend, tangent * inertia];
                        sum.add(y, area * stress + bend * slope, tangent * slope * inertia, stiffness);
                    }
                    Shape::Decay { rate, .. } => {
                        let force = area * piece.shape.at(strain + slope * to).0;
                        let [m0, m1, m2] = decay_moments(rate * slope * depth);
                        let moments = [force * m0, -force * m1 * depth, force * m2 * depth * depth];
                        sum.add(to, moments[0], moments[1], moments.map(|moment| rate * moment));
                    }
                }
            }
            let cracking = -self.curve.tension;
            if self.curve.brittle && least < cracking && cracking <= most {
                // The jump in stress at the crack's tip is a concentrated negative tangent.
                sum.add((cracking - strain) * reach, 0.0, 0.0, [cracking * strip.width * reach, 0.0, 0.0]);
            }
        }
        for bar in &self.bars {
            let (stress, tangent) = bar.at(strain + curvature * bar.y);
            sum.add(side * bar.y, bar.area * stress, 0.0, [bar.area * tangent, 0.0, 0.0]);
        }
        sum.moment *= side;
        sum
    }
}

/// ∫₀¹ sⁿ·exp(−a·s) ds for n = 0, 1, 2. The recurrence runs in whichever direction is stable.
fn decay_moments(a: f64) -> [f64; 3] {
    let end = (-a).exp();
    if a > 0.25 {
        let m0 = (1.0 - end) / a;
        let m1 = (m0 - end) / a;
        return [m0, m1, (2.0 * m1 - end) / a];
    }
    let m2 = (3..=12).rev().fold(end / 13.0, |above, n| (a * above + end) / f64::from(n));
    let m1 = 0.5 * (a * m2 + end);
    [a * m1 + end, m1, m2]
}
