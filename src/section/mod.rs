//! The cracked cross-section: layers of masonry and bonded bars under a plane strain.
//!
//! ```text
//! ε(y) = ε0 + κ·y      N = ∫ σ dA      M = ∫ σ·y dA
//! ```
//!
//! Everything here is scaled: y by the thickness t and counted from mid-thickness toward the front, widths by
//! the wall's length b, strain by f/E0, N by f·b·t and M by f·b·t². Positive κ compresses the front.

mod balance;
mod integrals;
mod slack;
mod strength;
#[cfg(test)]
mod tests;

pub(crate) use balance::{Linearised, Unbalanced};
pub(crate) use strength::SectionState;

use crate::lanes::Lanes;
use crate::material::{Curve, Shape};

/// A rectangle of masonry.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Strip {
    pub back: f64,
    pub front: f64,
    pub width: f64,
}

/// An elastic-plastic bar.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Steel {
    pub y: f64,
    pub area: f64,
    pub modulus: f64,
    pub strength: f64,
}

impl Steel {
    /// Stress and tangent.
    #[inline(always)]
    pub fn at<V: Lanes>(&self, strain: V) -> (V, V) {
        let stress = strain * self.modulus;
        let is_elastic = stress.abs().is_below(self.strength);
        (
            stress.if_else(is_elastic, stress.sign() * self.strength),
            stress.filled(self.modulus).if_else(is_elastic, 0.0),
        )
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Section {
    pub curve: Curve,
    pub strips: Vec<Strip>,
    pub bars: Vec<Steel>,
    /// Of the masonry alone, as are `centroid` and `inertia`.
    pub area: f64,
    pub centroid: f64,
    pub inertia: f64,
    /// N0, the greatest resistance to a uniform strain.
    pub squash: f64,
    pub squash_strain: f64,
    /// The first piece of the law, if the section is solid and holds no tension.
    plain: Option<[f64; 3]>,
    slack: Option<slack::Slack>,
}

impl Section {
    pub fn new(curve: Curve, strips: Vec<Strip>, mut bars: Vec<Steel>) -> Self {
        // A fixed order makes every sum, and so every result, independent of the order given.
        bars.retain(|bar| bar.area > 0.0);
        bars.sort_by_key(|bar| [bar.y, bar.area, bar.modulus, bar.strength].map(f64::to_bits));
        let moment = |power: i32| -> f64 {
            strips
                .iter()
                .map(|s| s.width * (s.front.powi(power) - s.back.powi(power)) / f64::from(power))
                .sum()
        };
        let area = moment(1);
        let centroid = moment(2) / moment(1);
        let inertia = moment(3) - area * centroid * centroid;
        let solid = strips.len() == 1 && area == 1.0 && bars.is_empty() && curve.tension == 0.0;
        let plain = if let Shape::Polynomial(terms) = curve.pieces[0].shape {
            solid.then_some(terms)
        } else {
            None
        };
        let slack = slack::Slack::of(&bars);
        let mut section = Self {
            curve,
            strips,
            bars,
            area,
            centroid,
            inertia,
            squash: 0.0,
            squash_strain: 0.0,
            plain,
            slack,
        };
        (section.squash_strain, section.squash) = section.squash_point();
        section
    }

    /// Whether the section resists any moment without an axial force.
    pub fn takes_tension(&self) -> bool {
        self.curve.tension > 0.0 || !self.bars.is_empty()
    }

    /// Whether the masonry fills its bounding rectangle, or the same share of each layer.
    pub fn is_rectangle(&self) -> bool {
        self.strips.iter().all(|strip| strip.width == self.strips[0].width)
    }

    /// The uncracked bending stiffness over E0, with the bars, about its own neutral axis.
    pub fn transformed_inertia(&self) -> f64 {
        let steel = |power| {
            self.bars
                .iter()
                .map(|b| b.area * b.modulus * (b.y - self.centroid).powi(power))
                .sum::<f64>()
        };
        self.inertia + steel(2) - steel(1).powi(2) / (self.area + steel(0))
    }

    /// The stress of greatest size among the bars.
    pub fn bar_stress(&self, strain: f64, curvature: f64) -> Option<f64> {
        self.bars
            .iter()
            .map(|bar| bar.at(strain + curvature * bar.y).0)
            .max_by(|a, b| a.abs().total_cmp(&b.abs()))
    }

    /// Whether any bar has yielded.
    pub fn yields(&self, strain: f64, curvature: f64) -> bool {
        self.bars.iter().any(|bar| bar.at(strain + curvature * bar.y).1 == 0.0)
    }

    /// The uniform strain of greatest resistance, and that resistance. It is piecewise quadratic, so it peaks at
    /// a breakpoint or at a vertex between two.
    fn squash_point(&self) -> (f64, f64) {
        let ultimate = self.curve.ultimate;
        let force = |strain| self.resultants(strain, 0.0).axial;
        if self.curve.softens_from.is_infinite() {
            return (ultimate, force(ultimate));
        }
        let yields = self.bars.iter().map(|bar| bar.strength / bar.modulus);
        let mut strains: Vec<f64> = self.curve.pieces.iter().map(|piece| piece.from).chain(yields).collect();
        strains.retain(|strain| (0.0..ultimate).contains(strain));
        strains.push(ultimate);
        strains.sort_by(f64::total_cmp);
        let peaks = strains.windows(2).map(|ends| {
            let middle = 0.5 * (ends[0] + ends[1]);
            let strain = crate::numeric::vertex([ends[0], middle, ends[1]].map(force))
                .map_or(ends[1], |(s, _)| middle + s * (ends[1] - middle));
            (strain, force(strain))
        });
        peaks.fold((0.0, 0.0), |best, peak| if peak.1 > best.1 { peak } else { best })
    }
}

/// The strain at the more compressed face, ε_max of Kuddus (2010) eq. 25.
#[inline(always)]
pub(crate) fn face_strain<V: Lanes>(strain: V, curvature: V) -> V {
    strain + curvature.abs() * 0.5
}

/// The depth in compression, as a share of the thickness.
pub(crate) fn compressed_depth(strain: f64, curvature: f64) -> f64 {
    let face = face_strain(strain, curvature);
    if face <= 0.0 {
        0.0
    } else {
        (face / curvature.abs()).min(1.0)
    }
}
