//! The mechanics of a cracked section with bars, as the standards idealise it. Units are N and mm, compression is
//! positive, and depths count from the compressed face. Bars in compression are not tied, and count for nothing.

mod elastic;
mod stress_block;

pub(crate) use elastic::Elastic;

pub(crate) use stress_block::{Strength, StressBlock};

use crate::numeric::boundary;
use crate::section::Strip;
use crate::wall::Wall;

/// Something of a section, for each way in which it can bend.
pub(crate) struct BothWays<T> {
    /// With the front compressed.
    front: T,
    back: T,
}

impl<T> BothWays<T> {
    /// `way` gets 1 for the front in compression, and −1 for the back.
    pub fn new(way: impl Fn(f64) -> T) -> Self {
        Self {
            front: way(1.0),
            back: way(-1.0),
        }
    }

    /// The way in which `moment` bends the section.
    pub fn bent_by(&self, moment: f64) -> &T {
        if moment >= 0.0 { &self.front } else { &self.back }
    }

    pub fn both(&self) -> [&T; 2] {
        [&self.front, &self.back]
    }
}

/// Masonry of one width, between two depths.
#[derive(Clone, Copy)]
struct Band {
    near: f64,
    far: f64,
    width: f64,
}

/// A part of a band, as a calculation shows it.
pub(crate) struct Layer {
    /// From the compressed face.
    pub top: f64,
    pub depth: f64,
    pub width: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Bar {
    pub area: f64,
    /// d.
    pub depth: f64,
    /// f_y, as far as it counts.
    pub yield_strength: f64,
    pub actual_yield_strength: f64,
    pub modulus: f64,
}

/// The section as it bends one way.
#[derive(Clone)]
pub(crate) struct Bent {
    bands: Vec<Band>,
    /// The deepest first. There is at least one.
    pub bars: Vec<Bar>,
    /// The layer that pulls hardest in bending.
    pub main_bar: Bar,
    /// d, at which the bars' pull acts.
    pub effective_depth: f64,
    pub thickness: f64,
    /// The depth of the whole masonry's centroid.
    pub centroid: f64,
}

impl Bent {
    /// `side` is 1 if the front is compressed, and −1 if the back is. `width_shares` has, for each layer of bars, the
    /// share of the wall's length that works with it. `counted` says how much of a yield strength counts.
    pub fn new(wall: &Wall, side: f64, width_shares: &[f64], counted: impl Fn(f64) -> f64) -> Self {
        let given = &wall.given;
        let depth = |offset: f64| 0.5 * given.thickness - side * offset;
        let mut layers: Vec<(Bar, f64)> = Vec::new();
        for (bar, share) in given.bars.iter().zip(width_shares) {
            let layer = Bar {
                area: bar.area,
                depth: depth(bar.offset),
                yield_strength: counted(bar.yield_strength),
                actual_yield_strength: bar.yield_strength,
                modulus: bar.modulus,
            };
            layers.extend((bar.area > 0.0).then_some((layer, *share)));
        }
        layers.sort_by(|(one, _), (other, _)| other.depth.total_cmp(&one.depth));
        let band = |strip: &Strip| {
            let [one, other] = [strip.front, strip.back].map(|face| depth(face * given.thickness));
            Band {
                near: one.min(other),
                far: one.max(other),
                width: strip.width * given.length,
            }
        };
        let mut bent = Self {
            bands: wall.section.strips.iter().map(band).collect(),
            bars: layers.iter().map(|(bar, _)| *bar).collect(),
            main_bar: layers[0].0,
            effective_depth: layers[0].0.depth,
            thickness: given.thickness,
            centroid: depth(wall.section.centroid * given.thickness),
        };
        if layers.len() > 1 {
            bent.weigh_bars(given.masonry.modulus);
        }
        // The main bars decide how much of the masonry works.
        let main = layers.iter().filter(|(bar, _)| bar.depth == bent.main_bar.depth);
        let width = given.length * main.map(|(_, share)| *share).fold(1.0, f64::min);
        for band in &mut bent.bands {
            band.width = band.width.min(width);
        }
        bent
    }

    /// Finds the main bars and d from each layer's pull in elastic bending, so that a light layer near the face sets
    /// neither.
    fn weigh_bars(&mut self, masonry_modulus: f64) {
        let pull = |bar: &Bar, c: f64| bar.area * bar.modulus * (bar.depth - c).max(0.0);
        let total = |c: f64| self.bars.iter().map(|bar| pull(bar, c)).sum::<f64>();
        let c = boundary(0.0, self.thickness, |c| masonry_modulus * self.above(c, 1) < total(c));
        if total(c) > 0.0 {
            let effective_depth = self.bars.iter().map(|bar| pull(bar, c) * bar.depth).sum::<f64>() / total(c);
            let stronger = |main: Bar, next: &Bar| if pull(next, c) > pull(&main, c) { *next } else { main };
            self.main_bar = self.bars.iter().fold(self.main_bar, stronger);
            self.effective_depth = effective_depth;
        }
    }

    /// The masonry between the compressed face and the bars: b·d for a rectangle.
    pub fn area_above_bars(&self) -> f64 {
        self.above(self.effective_depth, 0)
    }

    /// The masonry above the depth `edge`, from the compressed face down.
    pub fn layers_above(&self, edge: f64) -> Vec<Layer> {
        let mut bands: Vec<&Band> = self.bands.iter().filter(|band| band.near < edge).collect();
        bands.sort_by(|one, other| one.near.total_cmp(&other.near));
        let layer = |band: &Band| Layer {
            top: band.near,
            depth: band.far.min(edge) - band.near,
            width: band.width,
        };
        bands.into_iter().map(layer).collect()
    }

    /// The mean width of the masonry above the depth `edge`.
    pub fn mean_width(&self, edge: f64) -> f64 {
        self.above(edge, 0) / edge
    }

    /// The least width of the masonry above the bars. Where a core has none at all, it is 0.
    pub fn least_width(&self) -> f64 {
        let depth = self.effective_depth;
        let bands = self.bands.iter().filter(|band| band.near < depth);
        let filled: f64 = bands.clone().map(|band| band.far.min(depth) - band.near).sum();
        if filled < depth * (1.0 - 1e-9) {
            return 0.0;
        }
        bands.map(|band| band.width).fold(f64::INFINITY, f64::min)
    }

    /// ∫(`edge` − y)ⁿ dA over the masonry above the depth `edge`: its area, its first moment or its inertia.
    fn above(&self, edge: f64, n: i32) -> f64 {
        let primitive = |depth: f64| (edge - depth).max(0.0).powi(n + 1) / f64::from(n + 1);
        let of_band = |band: &Band| band.width * (primitive(band.near) - primitive(band.far));
        self.bands.iter().map(of_band).sum()
    }

    /// The inertia of the masonry above a neutral axis at the depth `c`, about that axis: b·c³/3 for a rectangle.
    pub fn compressed_inertia(&self, c: f64) -> f64 {
        self.above(c, 2)
    }

    /// A_s·f_y of all the bars.
    pub fn yield_force(&self) -> f64 {
        self.bars.iter().map(|bar| bar.area * bar.yield_strength).sum()
    }

    /// The bars' tension, with the `stress` in each that lies below the neutral axis at `c`.
    pub fn tension(&self, c: f64, stress: impl Fn(&Bar) -> f64) -> f64 {
        let stretched = self.bars.iter().filter(|bar| bar.depth > c);
        stretched.map(|bar| bar.area * stress(bar)).sum()
    }
}
