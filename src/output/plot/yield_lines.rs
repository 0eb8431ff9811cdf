//! A panel from the front, with its edges and the yield lines along which it collapses.

use super::figure::{Figure, Panel};
use super::style::{BLUE, DASHED, DOTTED, GREY, INK, MASONRY, RED, SOLID, Style, tint};
use crate::design::YieldLines;
use crate::formula::yield_lines::{Edge, Point};
use crate::output::geometry::{Anchor, Xy};
use crate::units::{Measure, Units, figure};

/// One edge of the drawing.
struct Side {
    edge: Edge,
    ends: [Xy; 2],
    /// Points away from the panel.
    outward: Xy,
}

impl Side {
    /// The ends, moved outward by this `distance`.
    fn shifted(&self, distance: f64) -> [Xy; 2] {
        let (dx, dy) = self.outward;
        self.ends.map(|(x, y)| (x + dx * distance, y + dy * distance))
    }
}

pub fn yield_lines(found: &YieldLines, units: Units) -> Figure {
    let title = format!(
        "Yield lines: α2 = {} for μ = {}",
        figure(found.collapse.coefficient),
        figure(found.orthogonal_ratio)
    );
    let mut picture = Figure::new("", &[800.0], 400.0);
    let mut panel = Panel::drawing(title);
    let gap = 0.022 * found.length.max(2.0 * found.height);
    panel.rectangle(tint(MASONRY, 0.6), (0.0, 0.0), (found.length, found.height));
    for side in sides(found) {
        add_side(&mut picture, &mut panel, &side, gap);
    }
    for line in &found.collapse.lines {
        let style = picture.key(Style::Line(RED, 2.2, SOLID), "Yield line in the span");
        panel.add(style, line.map(|point| in_mm(found, point)));
    }

    let length = units.show(found.length, Measure::Height);
    let height = units.show(found.height, Measure::Height);
    let below = (0.5 * found.length, -1.7 * gap);
    let beside = (found.length + 1.2 * gap, 0.5 * found.height);
    panel.label(below, Anchor::Middle, format!("l = {length}"));
    panel.label(beside, Anchor::Start, format!("h = {height}"));
    panel.x.set_range(-6.0 * gap, found.length + 6.0 * gap);
    panel.y.set_range(-2.8 * gap, found.height + 1.2 * gap);
    picture.panels.push(panel);
    picture
}

/// A point that is given in shares of the panel's length and height.
fn in_mm(found: &YieldLines, [x, y]: Point) -> Xy {
    (x * found.length, y * found.height)
}

fn add_side(picture: &mut Figure, panel: &mut Panel, side: &Side, gap: f64) {
    match side.edge {
        Edge::Free => panel.add(picture.key(Style::Line(GREY, 1.5, DOTTED), "Free edge"), side.ends),
        Edge::Pinned => panel.add(picture.key(Style::Line(INK, 2.5, SOLID), "Pinned edge"), side.ends),
        Edge::Fixed => {
            let [from, _] = side.ends;
            let [_, outside] = side.shifted(0.7 * gap);
            picture.key(Style::Fill(GREY), "Fixed edge");
            panel.rectangle(GREY, from, outside);
            let style = picture.key(Style::Line(BLUE, 2.2, DASHED), "Yield line at a fixed edge");
            panel.add(style, side.shifted(-0.25 * gap));
        }
    }
}

fn sides(found: &YieldLines) -> [Side; 4] {
    let side = |edge, ends: [Point; 2], outward| Side {
        edge,
        ends: ends.map(|end| in_mm(found, end)),
        outward,
    };
    [
        side(found.edges.left, [[0.0, 0.0], [0.0, 1.0]], (-1.0, 0.0)),
        side(found.edges.right, [[1.0, 0.0], [1.0, 1.0]], (1.0, 0.0)),
        side(found.edges.top, [[0.0, 1.0], [1.0, 1.0]], (0.0, 1.0)),
        side(found.edges.base, [[0.0, 0.0], [1.0, 0.0]], (0.0, -1.0)),
    ]
}
