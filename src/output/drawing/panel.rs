//! A panel from the front, with its edges and its yield lines.

use super::svg::{BLUE, CONCRETE, GREY, INK, MASONRY, Pen, Svg};
use super::{BASE, Frame, TOP};
use crate::design::YieldLines;
use crate::formula::yield_lines::{Edge, Point};
use crate::output::geometry::{Anchor, Xy};
use crate::units::Measure;

const LEFT: f64 = 312.0;
const RIGHT: f64 = 510.0;
/// Where the middle of the panel lies.
const CENTRE: f64 = 0.5 * (LEFT + RIGHT);
const MID_HEIGHT: f64 = 0.5 * (TOP + BASE);
/// What the words above and below the panel take of the height.
const CAPTIONS: f64 = 100.0;
/// From an edge to its name.
const NAME_GAP: f64 = 17.0;

pub(super) fn draw(frame: &Frame, panel: &YieldLines, svg: &mut Svg) {
    masonry_and_edges(panel, svg);
    for line in &panel.collapse.lines {
        svg.line(Pen::solid(BLUE, 1.8), line.map(|point| at(panel, point)));
    }
    captions(frame, panel, svg);
}

/// The place of a point that is given in shares of the panel's length and height.
fn at(panel: &YieldLines, [x, y]: Point) -> Xy {
    let scale = ((RIGHT - LEFT) / panel.length).min((BASE - TOP - CAPTIONS) / panel.height);
    let rightward = (x - 0.5) * panel.length * scale;
    let upward = (y - 0.5) * panel.height * scale;
    (CENTRE + rightward, MID_HEIGHT - upward)
}

fn masonry_and_edges(panel: &YieldLines, svg: &mut Svg) {
    let (left, top) = at(panel, [0.0, 1.0]);
    let (right, base) = at(panel, [1.0, 0.0]);
    let edges = panel.edges;
    let sides = [
        (edges.left, [(left, base), (left, top)]),
        (edges.right, [(right, base), (right, top)]),
        (edges.top, [(left, top), (right, top)]),
        (edges.base, [(left, base), (right, base)]),
    ];
    // The masonry covers the inner half of these thick lines.
    for (edge, ends) in sides {
        if edge == Edge::Fixed {
            svg.line(Pen::solid(CONCRETE, 14.0), ends);
        }
    }
    svg.rectangle(MASONRY, (left, top), (right, base));
    for (edge, ends) in sides {
        let pen = if edge.is_held() {
            Pen::solid(INK, 2.0)
        } else {
            Pen::dashed(GREY, 1.0)
        };
        svg.line(pen, ends);
    }
}

fn captions(frame: &Frame, panel: &YieldLines, svg: &mut Svg) {
    let (left, top) = at(panel, [0.0, 1.0]);
    let (right, base) = at(panel, [1.0, 0.0]);
    let edges = panel.edges;
    svg.upright_text(GREY, (left - NAME_GAP, MID_HEIGHT), edges.left.name());
    svg.upright_text(GREY, (right + NAME_GAP, MID_HEIGHT), edges.right.name());
    svg.text(GREY, (CENTRE, top - NAME_GAP), Anchor::Middle, edges.top.name());
    svg.text(GREY, (CENTRE, base + NAME_GAP), Anchor::Middle, edges.base.name());

    let title = "From the front, with the yield lines";
    let length = frame.show(panel.length, Measure::Height);
    let height = frame.show(panel.height, Measure::Height);
    svg.text(INK, (CENTRE, top - 42.0), Anchor::Middle, title);
    svg.text(
        INK,
        (CENTRE, base + 38.0),
        Anchor::Middle,
        &format!("{length} × {height}"),
    );
}
