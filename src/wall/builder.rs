//! A wall's description, before it is checked.

use super::{Increase, MicroProperties, Patch, Support};
use crate::material::Masonry;

/// The length of a wall that is given none, in mm.
pub(crate) const DEFAULT_LENGTH: f64 = 1000.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Layer {
    pub thickness: f64,
    pub length: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Bar {
    pub area: f64,
    pub offset: f64,
    pub yield_strength: f64,
    pub modulus: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct LineLoad {
    pub force: f64,
    pub height: f64,
}

/// A [`Wall`](super::Wall) in the making, in N and mm. Forces, bar areas and springs are totals for the wall's length.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct WallBuilder {
    pub(crate) height: f64,
    pub(crate) thickness: f64,
    pub(crate) length: f64,
    pub(crate) bow: f64,
    /// Whether the bow was given as a share of the height, and so changes with it in a study.
    pub(crate) bow_follows_height: bool,
    pub(crate) unit_weight: f64,
    pub(crate) masonry: Masonry,
    pub(crate) top: Support,
    pub(crate) bottom: Support,
    pub(crate) eccentricity_top: f64,
    pub(crate) eccentricity_bottom: f64,
    pub(crate) axial: Option<f64>,
    pub(crate) pressure: f64,
    pub(crate) increase: Increase,
    pub(crate) lines: Vec<LineLoad>,
    pub(crate) patches: Vec<Patch>,
    pub(crate) parapet: f64,
    /// A moment at the top that counts as a lateral load, for loads there that have no resultant to carry it.
    pub(crate) top_moment: f64,
    /// Whether uplift comes from a combination, where it is a wall's failure and no slip of the sign.
    pub(crate) lifted: bool,
    pub(crate) layers: Vec<Layer>,
    pub(crate) bars: Vec<Bar>,
    pub(crate) micro: Option<Box<MicroProperties>>,
}

impl WallBuilder {
    pub(super) fn new(height: f64, thickness: f64, masonry: Masonry) -> Self {
        Self {
            height,
            thickness,
            length: DEFAULT_LENGTH,
            bow: 0.0,
            bow_follows_height: false,
            unit_weight: 0.0,
            masonry,
            top: Support::Pinned,
            bottom: Support::Pinned,
            eccentricity_top: 0.0,
            eccentricity_bottom: 0.0,
            axial: None,
            pressure: 0.0,
            increase: Increase::Axial,
            lines: Vec::new(),
            patches: Vec::new(),
            parapet: 0.0,
            top_moment: 0.0,
            lifted: false,
            layers: Vec::new(),
            bars: Vec::new(),
            micro: None,
        }
    }

    /// The clear height. At 0 the wall has the capacity of its section.
    pub fn height(self, height: f64) -> Self {
        Self { height, ..self }
    }

    /// The length along the wall.
    pub fn length(self, length: f64) -> Self {
        Self { length, ..self }
    }

    /// The masonry.
    pub fn masonry(self, masonry: Masonry) -> Self {
        Self { masonry, ..self }
    }

    /// The amplitude of a stress-free half sine (a quarter cosine under a free top) that adds to a positive
    /// eccentricity.
    pub fn bow(self, bow: f64) -> Self {
        Self {
            bow,
            bow_follows_height: false,
            ..self
        }
    }

    /// The masonry's weight in N/mm³ (18 kN/m³ is `18e-6`). It acts at the centroid and is never scaled.
    pub fn unit_weight(self, unit_weight: f64) -> Self {
        Self { unit_weight, ..self }
    }

    /// The support at the top.
    pub fn top(self, top: Support) -> Self {
        Self { top, ..self }
    }

    /// The support at the base.
    pub fn bottom(self, bottom: Support) -> Self {
        Self { bottom, ..self }
    }

    /// The eccentricity at both ends.
    pub fn eccentricity(self, eccentricity: f64) -> Self {
        self.eccentricity_top(eccentricity).eccentricity_bottom(eccentricity)
    }

    /// The eccentricity of the load at the top.
    pub fn eccentricity_top(self, eccentricity_top: f64) -> Self {
        Self {
            eccentricity_top,
            ..self
        }
    }

    /// The eccentricity of the whole force at the base, own weight included.
    pub fn eccentricity_bottom(self, eccentricity_bottom: f64) -> Self {
        Self {
            eccentricity_bottom,
            ..self
        }
    }

    /// The acting load at the top. A wall with bars or bond also takes a negative one, which is uplift.
    pub fn axial(self, axial: f64) -> Self {
        Self {
            axial: Some(axial),
            ..self
        }
    }

    /// A uniform pressure on the front face, in MPa (1 kPa is `1e-3`).
    pub fn pressure(self, pressure: f64) -> Self {
        Self { pressure, ..self }
    }

    /// The load that grows until the wall fails.
    pub fn increase(self, increase: Increase) -> Self {
        Self { increase, ..self }
    }

    /// Adds a lateral force along a horizontal line at `height` above the base.
    pub fn line_load(mut self, force: f64, height: f64) -> Self {
        self.lines.push(LineLoad { force, height });
        self
    }

    /// Adds a pressure on the front face that is linear between two heights.
    pub fn patch(mut self, heights: [f64; 2], pressures: [f64; 2]) -> Self {
        self.patches.push(Patch { heights, pressures });
        self
    }

    /// The height of wall above the top support. The uniform pressure covers it, and other lateral loads may.
    pub fn parapet(self, parapet: f64) -> Self {
        Self { parapet, ..self }
    }

    /// Adds a layer behind those added before, in which `length` of the wall's length is masonry.
    /// The layers must add up to the wall's thickness. An inner one may have no masonry.
    pub fn layer(mut self, thickness: f64, length: f64) -> Self {
        self.layers.push(Layer { thickness, length });
        self
    }

    /// Adds a bonded elastic-plastic bar at `offset` from mid-thickness. It displaces no masonry.
    pub fn bar(mut self, area: f64, offset: f64, yield_strength: f64, modulus: f64) -> Self {
        self.bars.push(Bar {
            area,
            offset,
            yield_strength,
            modulus,
        });
        self
    }

    /// The units and joints for the micro-model.
    pub fn micro(self, properties: MicroProperties) -> Self {
        Self {
            micro: Some(Box::new(properties)),
            ..self
        }
    }
}
