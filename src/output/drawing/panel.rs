//! A panel from the front, with its edges and its yield lines.

use super::svg::{Anchor, BLUE, CONCRETE, GREY, INK, MASONRY, Pen, Svg};
use super::{BASE, Frame, TOP};
use crate::design::YieldLines;
use crate::formula::yield_lines::{Edge, Point};
use crate::units::Measure;

const LEFT: f64 = 312.0;
const RIGHT: f64 = 510.0;

pub(super) fn draw(frame: &Frame, panel: &YieldLines, svg: &mut Svg) {
    let scale = ((RIGHT - LEFT) / panel.length).min((BASE - TOP - 100.0) / panel.height);
    let middle = (0.5 * (LEFT + RIGHT), 0.5 * (TOP + BASE));
    let at = |[x, y]: Point| {
        (
            middle.0 + (x - 0.5) * panel.length * scale,
            middle.1 - (y - 0.5) * panel.height * scale,
        )
    };
    let (left, top) = at([0.0, 1.0]);
    let (right, base) = at([1.0, 0.0]);
    let edges = panel.edges;
    let sides = [
        (edges.left, [(left, base), (left, top)]),
        (edges.right, [(right, base), (right, top)]),
        (edges.top, [(left, top), (right, top)]),
        (edges.base, [(left, base), (right, base)]),
    ];
    for (_, ends) in sides.iter().filter(|(edge, _)| *edge == Edge::Fixed) {
        svg.line(Pen::solid(CONCRETE, 14.0), *ends);
    }
    svg.rectangle(MASONRY, (left, top), (right, base));
    for (edge, ends) in sides {
        svg.line(
            if edge.is_held() {
                Pen::solid(INK, 2.0)
            } else {
                Pen::dashed(GREY, 1.0)
            },
            ends,
        );
    }
    for line in &panel.collapse.lines {
        svg.line(Pen::solid(BLUE, 1.8), line.map(at));
    }
    svg.upright_text(GREY, (left - 17.0, middle.1), edges.left.name());
    svg.upright_text(GREY, (right + 17.0, middle.1), edges.right.name());
    svg.text(GREY, (middle.0, top - 17.0), Anchor::Middle, edges.top.name());
    svg.text(GREY, (middle.0, base + 17.0), Anchor::Middle, edges.base.name());
    svg.text(
        INK,
        (middle.0, top - 42.0),
        Anchor::Middle,
        "From the front, with the yield lines",
    );
    let size = [panel.length, panel.height].map(|side| frame.show(side, Measure::Height));
    svg.text(INK, (middle.0, base + 38.0), Anchor::Middle, &size.join(" × "));
}
