//! Drawings of the input: the wall with its supports and loads, and its section.

use super::figure::{BLUE, DOTTED, Figure, GREY, INK, MASONRY, PATTERNS, Panel, RED, Style, Symbol, Xy, colour};
use crate::units::Measure::{Force, Height, Length, Pressure, Spring};
use crate::units::Units;
use crate::wall::{Support, Wall};

const OUTLINE: Style = Style::Line(INK, 1.2, &[]);

pub fn sketch(wall: &Wall, units: Units) -> Figure {
    let mut picture = Figure::new("", &[440.0, 360.0], 300.0);
    picture.panels = vec![
        elevation(wall, units),
        Panel {
            title: "Section, to scale".into(),
            ..plan(&mut picture, wall, units)
        },
    ];
    picture
}

/// The section from above, with the front at the top and each layer's masonry gathered in the middle.
pub(super) fn plan(picture: &mut Figure, wall: &Wall, units: Units) -> Panel {
    let (b, t, section) = (wall.given.length, wall.given.thickness, &wall.section);
    let mut panel = Panel {
        to_scale: true,
        ..Panel::default()
    };
    let right = section
        .strips
        .iter()
        .flat_map(|strip| [strip.front, strip.back].map(|y| (0.5 * b * strip.width, y * t)));
    let outline: Vec<Xy> = right.clone().chain(right.rev().map(|(x, y)| (-x, y))).collect();
    panel.add(Style::Fill(MASONRY), outline.clone());
    panel.add(OUTLINE, outline.iter().chain(&outline[..1]).copied());
    panel.add(
        picture.key(Style::Line(GREY, 1.2, PATTERNS[1]), "Centroid"),
        [-0.54, 0.54].map(|side| (side * b, section.centroid * t)),
    );
    for bar in &wall.given.bars {
        panel.add(
            picture.key(Style::Line(colour(2), 2.5, &[]), "A layer of bars"),
            [(-0.46 * b, bar.offset), (0.46 * b, bar.offset)],
        );
    }
    let (e, gap) = (wall.leading_eccentricity(), 0.07 * b.max(t));
    let reach = e.abs().max(0.5 * t) + gap;
    panel.add(
        picture.key(Style::Dots(RED, Symbol::Cross, 4.0), "Axial load"),
        [(0.0, e)],
    );
    panel.label((0.0, reach), 0, "Front");
    panel.label(
        (0.0, -reach),
        0,
        format!("{} × {}", units.show(b, Length), units.show(t, Length)),
    );
    (panel.x.range, panel.y.range) = (Some((-0.55 * b, 0.55 * b)), Some((-reach - gap, reach + gap)));
    panel
}

fn arrow(panel: &mut Panel, colour: super::figure::Colour, from: Xy, to: Xy) {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    let (dx, dy) = (0.035 * (to.0 - from.0) / length, 0.035 * (to.1 - from.1) / length);
    let neck = (to.0 - dx, to.1 - dy);
    panel.add(Style::Line(colour, 1.5, &[]), [from, neck]);
    panel.add(
        Style::Fill(colour),
        [
            to,
            (neck.0 - 0.4 * dy, neck.1 + 0.4 * dx),
            (neck.0 + 0.4 * dy, neck.1 - 0.4 * dx),
        ],
    );
}

/// The wall from the side, one unit high, with the front on the left.
fn elevation(wall: &Wall, units: Units) -> Panel {
    const HALF: f64 = 0.07;
    let given = &wall.given;
    let mut panel = Panel {
        title: "Elevation, not to scale; front on the left".into(),
        to_scale: true,
        ..Panel::default()
    };
    panel.rectangle(
        MASONRY,
        (-HALF, 0.0),
        (
            HALF,
            1.0 + (given.parapet / given.height).min(0.19) * f64::from(given.parapet > 0.0),
        ),
    );
    panel.add(
        OUTLINE,
        [(-HALF, 0.0), (HALF, 0.0), (HALF, 1.0), (-HALF, 1.0), (-HALF, 0.0)],
    );
    panel.add(Style::Line(GREY, 1.0, DOTTED), [(0.0, -0.08), (0.0, 1.08)]);
    panel.label((HALF, 0.55), 1, format!("h = {}", units.show(given.height, Height)));
    panel.label((HALF, 0.45), 1, format!("t = {}", units.show(given.thickness, Length)));
    for (y, out, support, e) in [
        (1.0, 1.0, given.top, given.eccentricity_top),
        (0.0, -1.0, given.bottom, given.eccentricity_bottom),
    ] {
        let x = (-2.0 * HALF * e / given.thickness).clamp(-0.25, 0.25);
        let force = given
            .axial
            .filter(|_| y == 1.0)
            .map(|axial| format!("{}, ", units.show(axial, Force)))
            .unwrap_or_default();
        panel.add(OUTLINE, [(0.0, y), (x, y)]);
        arrow(&mut panel, RED, (x, y + 0.17 * out), (x, y));
        panel.label(
            (x.max(0.0), y + 0.14 * out),
            1,
            format!("{force}e = {}", units.show(e, Length)),
        );
        match support {
            Support::Fixed => panel.rectangle(INK, (-1.8 * HALF, y), (1.8 * HALF, y + 0.02 * out)),
            Support::Free => {}
            Support::Pinned | Support::Spring(_) => panel.add(
                OUTLINE,
                [(HALF, y), (2.0 * HALF, y + 0.04), (2.0 * HALF, y - 0.04), (HALF, y)],
            ),
        }
        if let Support::Spring(_) = support {
            let turns = crate::numeric::spaced(0.0, 1.0, 40)
                .map(|s| (0.05 * s * (14.0 * s).cos(), y + 0.05 * s * (14.0 * s).sin()));
            panel.add(OUTLINE, turns);
        }
        panel.label((2.0 * HALF, y), 1, support_name(support, units));
    }
    let mut push = |y: f64, size: f64, length: f64| {
        let (far, near) = ((-HALF - length, y), (-HALF, y));
        if size > 0.0 {
            arrow(&mut panel, BLUE, far, near)
        } else {
            arrow(&mut panel, BLUE, near, far)
        }
    };
    crate::numeric::spaced(0.04, 0.96, 9)
        .filter(|_| given.pressure != 0.0)
        .for_each(|y| push(y, given.pressure, 0.11));
    given
        .lines
        .iter()
        .for_each(|line| push((line.height / given.height).min(1.15), line.force, 0.42));
    for patch in &given.patches {
        let most = crate::numeric::greatest(given.patches.iter().flat_map(|patch| patch.pressures).map(f64::abs));
        let [low, high] = [0, 1].map(|end| {
            (
                -HALF - 0.25 * patch.pressures[end].abs() / most,
                (patch.heights[end] / given.height).min(1.15),
            )
        });
        panel.add(
            Style::Line(BLUE, 1.4, &[]),
            [(-HALF, low.1), low, high, (-HALF, high.1)],
        );
        panel.label((low.0, low.1 + 0.03), -1, units.show(patch.pressures[0], Pressure));
    }
    if given.pressure != 0.0 {
        panel.label((-HALF - 0.11, 0.55), -1, units.show(given.pressure, Pressure));
    }
    for line in given.lines.iter().filter(|_| given.lines.len() <= 8) {
        panel.label(
            (-HALF - 0.42, line.height / given.height),
            -1,
            units.show(line.force, Force),
        );
    }
    (panel.x.range, panel.y.range) = (Some((-0.85, 0.85)), Some((-0.2, 1.2)));
    panel
}

pub fn support_name(support: Support, units: Units) -> String {
    match support {
        Support::Pinned => "pinned".into(),
        Support::Fixed => "fixed".into(),
        Support::Free => "free".into(),
        Support::Spring(stiffness) => format!("spring of {}", units.show(stiffness, Spring)),
    }
}
