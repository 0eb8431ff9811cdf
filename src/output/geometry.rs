//! Points and shapes that the plots and the drawing share. They take any unit of length.

use crate::numeric::spaced;

pub(super) type Xy = (f64, f64);

/// The part of a text that lies at its point.
#[derive(Debug, Clone, Copy)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

pub(super) fn distance((x0, y0): Xy, (x1, y1): Xy) -> f64 {
    (x1 - x0).hypot(y1 - y0)
}

/// The four corners of a rectangle, from two opposite ones.
pub(super) fn corners((x0, y0): Xy, (x1, y1): Xy) -> [Xy; 4] {
    [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
}

pub(super) struct ArrowHead {
    /// Where the shaft ends.
    pub neck: Xy,
    pub triangle: [Xy; 3],
}

impl ArrowHead {
    /// Half the head's width, over its length.
    const SPREAD: f64 = 0.4;

    /// A head of this `length` on the arrow between two points.
    pub fn new(from: Xy, to: Xy, length: f64) -> Self {
        let whole = distance(from, to);
        let dx = length * (to.0 - from.0) / whole;
        let dy = length * (to.1 - from.1) / whole;
        let x = to.0 - dx;
        let y = to.1 - dy;
        let one_barb = (x - Self::SPREAD * dy, y + Self::SPREAD * dx);
        let other_barb = (x + Self::SPREAD * dy, y - Self::SPREAD * dx);
        Self {
            neck: (x, y),
            triangle: [to, one_barb, other_barb],
        }
    }
}

/// The symbol of a rotational spring.
pub(super) struct Spiral {
    pub radius: f64,
    /// How far it turns, in radians.
    pub angle: f64,
    pub segments: usize,
}

impl Spiral {
    pub fn around(self, (x, y): Xy) -> impl Iterator<Item = Xy> {
        spaced(0.0, 1.0, self.segments).map(move |share| {
            let radius = self.radius * share;
            let angle = self.angle * share;
            (x + radius * angle.cos(), y + radius * angle.sin())
        })
    }
}
