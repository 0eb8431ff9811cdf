//! The checked problem: a wall's geometry, masonry, supports and loads, in N and mm.
//!
//! `builder` describes a wall, and `checks` makes a [`Wall`] of that. `support`, `lateral` and `statics` give its
//! fixities, its lateral loads as forces, and its first-order moments.

mod builder;
mod checks;
mod lateral;
mod micro;
mod statics;
mod support;

pub use builder::WallBuilder;
pub(crate) use builder::{Bar, DEFAULT_LENGTH, Layer, LineLoad};
pub(crate) use checks::MOST_BARS;
pub(crate) use lateral::Patch;
pub use micro::MicroProperties;
pub(crate) use statics::AtEnds;
pub use support::Support;

use crate::error::InputError;
use crate::material::Masonry;
use crate::names::named;
use crate::section::Section;
use std::sync::Arc;

/// The load that grows until the wall fails.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Increase {
    /// The load at the top grows, and the lateral loads are held.
    #[default]
    Axial,
    /// All lateral loads grow by one factor, and the load at the top is held.
    Lateral,
}

named!(Increase, "a load to increase", { Axial => "axial", Lateral => "lateral" });

/// A wall that spans vertically, with its supports and loads.
///
/// Compression is positive, and heights count up from the base. Eccentricities and bar offsets count from
/// mid-thickness toward the front face. Lateral load is positive when it pushes on the front, and deflection
/// is positive toward the back.
///
/// ```
/// use wythe::{Law, Masonry, Support, Wall};
///
/// let wall = Wall::builder(3000.0, 175.0, Masonry::new(Law::Parabola, 5.0, 5000.0))
///     .bottom(Support::Fixed)
///     .eccentricity_top(175.0 / 6.0)
///     .build()?;
/// assert!((wall.lambda() - 0.5421).abs() < 1e-4);
/// # Ok::<(), wythe::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Wall {
    pub(crate) given: WallBuilder,
    pub(crate) section: Arc<Section>,
}

impl Wall {
    /// Starts a solid wall, 1 m long, pinned at both ends and loaded at mid-thickness. Sizes are in mm.
    pub fn builder(height: f64, thickness: f64, masonry: Masonry) -> WallBuilder {
        WallBuilder::new(height, thickness, masonry)
    }

    /// This wall's description, from which to build a variant.
    pub fn to_builder(&self) -> WallBuilder {
        self.given.clone()
    }

    /// The slenderness λ = (h/t)·√(f/E0) on the clear height (Bakeer and Jäger 2017, eq. 2).
    pub fn lambda(&self) -> f64 {
        self.given.height / self.given.thickness * self.given.masonry.strain_unit().sqrt()
    }

    /// The end eccentricity of greater size, in mm.
    pub(crate) fn leading_eccentricity(&self) -> f64 {
        let top = self.given.eccentricity_top;
        let bottom = self.given.eccentricity_bottom;
        if bottom.abs() > top.abs() && self.given.top != Support::Free {
            bottom
        } else {
            top
        }
    }

    /// This wall's section as a straight, weightless, pinned strut with equal end eccentricities.
    pub(crate) fn strut(&self, height: f64, eccentricity: f64) -> WallBuilder {
        let WallBuilder {
            thickness,
            length,
            masonry,
            layers,
            bars,
            ..
        } = self.to_builder();
        WallBuilder {
            length,
            layers,
            bars,
            ..Self::builder(height, thickness, masonry).eccentricity(eccentricity)
        }
    }

    /// This wall as a centred, pinned strut that bends along its length: the rectangle of the same area and
    /// inertia. Each layer's masonry is taken to lie together at the middle, which gives the least inertia.
    pub(crate) fn turned(&self, height: f64) -> WallBuilder {
        let strips = self.section.strips.iter();
        let cubes: f64 = strips
            .map(|strip| (strip.front - strip.back) * strip.width.powi(3))
            .sum();
        let depth = self.given.length * (cubes / self.section.area).sqrt();
        Self::builder(height, depth, self.given.masonry.clone()).length(self.area() / depth)
    }

    /// This wall under its vertical loads alone. It keeps a moment at its top, which comes from those.
    pub(crate) fn unpushed(&self) -> Self {
        let mut wall = self.clone();
        wall.given.pressure = 0.0;
        wall.given.lines.clear();
        wall.given.patches.clear();
        wall
    }

    /// This wall without its lateral loads.
    pub(crate) fn calm(&self) -> Result<Self, InputError> {
        WallBuilder {
            pressure: 0.0,
            top_moment: 0.0,
            lines: Vec::new(),
            patches: Vec::new(),
            increase: Increase::Axial,
            ..self.to_builder()
        }
        .build()
    }

    pub(crate) fn micro(&self) -> MicroProperties {
        self.given.micro.as_deref().copied().unwrap_or_default()
    }

    /// f·b·t in N, the unit of scaled force.
    pub(crate) fn force_unit(&self) -> f64 {
        self.given.masonry.strength * self.given.length * self.given.thickness
    }

    /// f·b·t² in Nmm, the unit of scaled moment.
    pub(crate) fn moment_unit(&self) -> f64 {
        self.force_unit() * self.given.thickness
    }

    /// (f/E0)/t in 1/mm, the unit of scaled curvature.
    pub(crate) fn curvature_unit(&self) -> f64 {
        self.given.masonry.strain_unit() / self.given.thickness
    }

    /// N0 in N.
    pub(crate) fn squash_load(&self) -> f64 {
        self.section.squash * self.force_unit()
    }

    /// The masonry's area in mm².
    pub(crate) fn area(&self) -> f64 {
        self.section.area * self.given.length * self.given.thickness
    }

    /// The masonry's second moment of area about its centroid, in mm⁴.
    pub(crate) fn inertia(&self) -> f64 {
        self.section.inertia * self.given.length * self.given.thickness.powi(3)
    }

    /// Whether it has any bars with an area.
    pub(crate) fn is_reinforced(&self) -> bool {
        self.given.bars.iter().any(|bar| bar.area > 0.0)
    }

    /// The length that its masonry would have as one solid rectangle, in mm.
    pub(crate) fn solid_length(&self) -> f64 {
        self.area() / self.given.thickness
    }

    /// Whether masonry fills its whole length and thickness.
    pub(crate) fn is_solid(&self) -> bool {
        self.section.area > 1.0 - 1e-9
    }

    /// The parapet's weight in N.
    pub(crate) fn crown(&self) -> f64 {
        self.given.unit_weight * self.area() * self.given.parapet
    }

    /// The whole wall's weight in N, the parapet's included.
    pub(crate) fn weight(&self) -> f64 {
        self.given.unit_weight * self.area() * (self.given.height + self.given.parapet)
    }
}
