//! The supports of the wall from the side: the base from below, and the top from behind.

use super::svg::{CONCRETE, INK, OUTLINE, Pen, Svg, WHITE};
use super::{AXIS, BASE, Frame};
use crate::output::geometry::{Spiral, Xy, corners};
use crate::wall::Support;

/// From the tip of a pin to the ground, and half the width of its foot, in pixels.
const PIN_LENGTH: f64 = 13.0;
const PIN_SPREAD: f64 = 8.0;
const SPRING: Spiral = Spiral {
    radius: 13.0,
    angle: 15.0,
    segments: 48,
};

struct Pin {
    tip: Xy,
    feet: [Xy; 2],
    ground: [Xy; 4],
}

pub(super) fn draw(frame: &Frame, svg: &mut Svg) {
    top(frame, svg);
    base(frame, svg);
}

fn top(frame: &Frame, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let back = AXIS + frame.half;
    let y = frame.y(given.height);
    match given.top {
        Support::Free => {}
        Support::Fixed => {
            svg.rectangle(CONCRETE, (back, y - 9.0), (back + 26.0, y + 9.0));
            svg.line(Pen::solid(INK, 2.5), [(back, y - 9.0), (back, y + 9.0)]);
        }
        Support::Pinned | Support::Spring(_) => {
            let foot = back + PIN_LENGTH;
            let pin = Pin {
                tip: (back, y),
                feet: [(foot, y - PIN_SPREAD), (foot, y + PIN_SPREAD)],
                ground: corners((foot, y - 14.0), (back + 19.0, y + 14.0)),
            };
            pin.draw(given.top, svg);
        }
    }
}

fn base(frame: &Frame, svg: &mut Svg) {
    let support = frame.scene.wall.given.bottom;
    match support {
        Support::Free => {}
        Support::Fixed => {
            let left = AXIS - frame.half - 22.0;
            let right = AXIS + frame.half + 22.0;
            svg.rectangle(CONCRETE, (left, BASE), (right, BASE + 14.0));
            svg.line(Pen::solid(INK, 2.0), [(left, BASE), (right, BASE)]);
        }
        Support::Pinned | Support::Spring(_) => {
            let foot = BASE + PIN_LENGTH;
            let pin = Pin {
                tip: (AXIS, BASE),
                feet: [(AXIS - PIN_SPREAD, foot), (AXIS + PIN_SPREAD, foot)],
                ground: corners((AXIS - 22.0, foot), (AXIS + 22.0, BASE + 19.0)),
            };
            pin.draw(support, svg);
        }
    }
}

impl Pin {
    /// With a spiral around its tip if the `support` is a spring.
    fn draw(&self, support: Support, svg: &mut Svg) {
        let [one_foot, other_foot] = self.feet;
        let triangle = [self.tip, one_foot, other_foot];
        svg.fill(CONCRETE, self.ground);
        svg.fill(WHITE, triangle);
        svg.outline(OUTLINE, &triangle);
        if let Support::Spring(_) = support {
            svg.line(OUTLINE, SPRING.around(self.tip));
        }
    }
}
