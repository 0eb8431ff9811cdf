//! Drawings of the input: the wall with its supports and loads, and its section.

use super::figure::{Figure, Panel};
use super::style::{BLUE, Colour, DASH_DOTTED, DOTTED, GREEN, GREY, INK, MASONRY, RED, SOLID, Style, Symbol};
use crate::numeric::{greatest, spaced};
use crate::output::geometry::{Anchor, ArrowHead, Spiral, Xy};
use crate::units::Measure::{Force, Height, Length, Pressure, Spring};
use crate::units::Units;
use crate::wall::{Support, Wall, WallBuilder};

const OUTLINE: Style = Style::Line(INK, 1.2, SOLID);

// The lengths of the elevation, in which the span is 1 high.
/// Half the wall's thickness.
const HALF: f64 = 0.07;
const HIGHEST_PARAPET: f64 = 0.19;
const HIGHEST_LOAD: f64 = 1.15;
const WIDEST_ECCENTRICITY: f64 = 0.25;
const ARROW_HEAD: f64 = 0.035;
const PRESSURE_ARROW: f64 = 0.11;
const LINE_LOAD_ARROW: f64 = 0.42;
/// That of the greatest pressure of any patch.
const PATCH_DEPTH: f64 = 0.25;
const SPRING: Spiral = Spiral {
    radius: 0.05,
    angle: 14.0,
    segments: 40,
};

/// The labels of more line loads would cover each other.
const MOST_LABELLED_LINES: usize = 8;

pub fn sketch(wall: &Wall, units: Units) -> Figure {
    let mut picture = Figure::new("", &[440.0, 360.0], 300.0);
    let plan = plan(&mut picture, "Section, to scale", wall, units);
    picture.panels = vec![elevation(&wall.given, units), plan];
    picture
}

/// The section from above, with the front at the top.
pub(super) fn plan(picture: &mut Figure, title: &str, wall: &Wall, units: Units) -> Panel {
    let length = wall.given.length;
    let thickness = wall.given.thickness;
    let mut panel = Panel::drawing(title);
    let outline = section_outline(wall);
    panel.add(Style::Fill(MASONRY), outline.clone());
    panel.add(OUTLINE, outline.iter().chain(outline.first()).copied());

    let centroid = wall.section.centroid * thickness;
    let style = picture.key(Style::Line(GREY, 1.2, DASH_DOTTED), "Centroid");
    panel.add(style, [(-0.54 * length, centroid), (0.54 * length, centroid)]);
    for bar in &wall.given.bars {
        let style = picture.key(Style::Line(GREEN, 2.5, SOLID), "A layer of bars");
        panel.add(style, [(-0.46 * length, bar.offset), (0.46 * length, bar.offset)]);
    }
    let eccentricity = wall.leading_eccentricity();
    let style = picture.key(Style::Dots(RED, Symbol::Cross, 4.0), "Axial load");
    panel.add(style, [(0.0, eccentricity)]);

    let gap = 0.07 * length.max(thickness);
    let reach = eccentricity.abs().max(0.5 * thickness) + gap;
    let size = format!("{} × {}", units.show(length, Length), units.show(thickness, Length));
    panel.label((0.0, reach), Anchor::Middle, "Front");
    panel.label((0.0, -reach), Anchor::Middle, size);
    panel.x.set_range(-0.55 * length, 0.55 * length);
    panel.y.set_range(-reach - gap, reach + gap);
    panel
}

/// In mm, with each layer's masonry gathered in the middle.
fn section_outline(wall: &Wall) -> Vec<Xy> {
    let mut right = Vec::new();
    for strip in &wall.section.strips {
        let x = 0.5 * wall.given.length * strip.width;
        right.push((x, strip.front * wall.given.thickness));
        right.push((x, strip.back * wall.given.thickness));
    }
    let left = right.iter().rev().map(|&(x, y)| (-x, y));
    right.iter().copied().chain(left).collect()
}

/// The top or the base of the span.
struct End {
    y: f64,
    /// 1 at the top, and −1 at the base.
    outward: f64,
    support: Support,
    eccentricity: f64,
    /// The force to write beside the arrow.
    axial: Option<f64>,
}

/// The wall from the side, with the front on the left.
fn elevation(given: &WallBuilder, units: Units) -> Panel {
    let mut panel = Panel::drawing("Elevation, not to scale; front on the left");
    add_body(&mut panel, given, units);
    let top = End {
        y: 1.0,
        outward: 1.0,
        support: given.top,
        eccentricity: given.eccentricity_top,
        axial: given.axial,
    };
    let base = End {
        y: 0.0,
        outward: -1.0,
        support: given.bottom,
        eccentricity: given.eccentricity_bottom,
        axial: None,
    };
    for end in [top, base] {
        add_axial_load(&mut panel, &end, given.thickness, units);
        add_support(&mut panel, &end, units);
    }
    add_lateral_arrows(&mut panel, given);
    add_patches(&mut panel, given, units);
    label_lateral_arrows(&mut panel, given, units);
    panel.x.set_range(-0.85, 0.85);
    panel.y.set_range(-0.2, 1.2);
    panel
}

/// The masonry with its axis and its size.
fn add_body(panel: &mut Panel, given: &WallBuilder, units: Units) {
    let parapet = if given.parapet > 0.0 {
        (given.parapet / given.height).min(HIGHEST_PARAPET)
    } else {
        0.0
    };
    panel.rectangle(MASONRY, (-HALF, 0.0), (HALF, 1.0 + parapet));
    let span = [(-HALF, 0.0), (HALF, 0.0), (HALF, 1.0), (-HALF, 1.0), (-HALF, 0.0)];
    panel.add(OUTLINE, span);
    panel.add(Style::Line(GREY, 1.0, DOTTED), [(0.0, -0.08), (0.0, 1.08)]);

    let height = units.show(given.height, Height);
    let thickness = units.show(given.thickness, Length);
    panel.label((HALF, 0.55), Anchor::Start, format!("h = {height}"));
    panel.label((HALF, 0.45), Anchor::Start, format!("t = {thickness}"));
}

fn add_axial_load(panel: &mut Panel, end: &End, thickness: f64, units: Units) {
    let x = (-2.0 * HALF * end.eccentricity / thickness).clamp(-WIDEST_ECCENTRICITY, WIDEST_ECCENTRICITY);
    let y = end.y;
    panel.add(OUTLINE, [(0.0, y), (x, y)]);
    add_arrow(panel, RED, (x, y + 0.17 * end.outward), (x, y));

    let eccentricity = units.show(end.eccentricity, Length);
    let text = match end.axial {
        Some(axial) => format!("{}, e = {eccentricity}", units.show(axial, Force)),
        None => format!("e = {eccentricity}"),
    };
    panel.label((x.max(0.0), y + 0.14 * end.outward), Anchor::Start, text);
}

fn add_support(panel: &mut Panel, end: &End, units: Units) {
    let y = end.y;
    let pin = [(HALF, y), (2.0 * HALF, y + 0.04), (2.0 * HALF, y - 0.04), (HALF, y)];
    match end.support {
        Support::Free => {}
        Support::Fixed => panel.rectangle(INK, (-1.8 * HALF, y), (1.8 * HALF, y + 0.02 * end.outward)),
        Support::Pinned => panel.add(OUTLINE, pin),
        Support::Spring(_) => {
            panel.add(OUTLINE, pin);
            panel.add(OUTLINE, SPRING.around((0.0, y)));
        }
    }
    panel.label((2.0 * HALF, y), Anchor::Start, support_name(end.support, units));
}

/// Those of the even pressure and of the line loads.
fn add_lateral_arrows(panel: &mut Panel, given: &WallBuilder) {
    if given.pressure != 0.0 {
        for y in spaced(0.04, 0.96, 9) {
            add_lateral_arrow(panel, y, given.pressure, PRESSURE_ARROW);
        }
    }
    for line in &given.lines {
        let y = (line.height / given.height).min(HIGHEST_LOAD);
        add_lateral_arrow(panel, y, line.force, LINE_LOAD_ARROW);
    }
}

fn label_lateral_arrows(panel: &mut Panel, given: &WallBuilder, units: Units) {
    if given.pressure != 0.0 {
        let at = (-HALF - PRESSURE_ARROW, 0.55);
        panel.label(at, Anchor::End, units.show(given.pressure, Pressure));
    }
    if given.lines.len() <= MOST_LABELLED_LINES {
        for line in &given.lines {
            let at = (-HALF - LINE_LOAD_ARROW, line.height / given.height);
            panel.label(at, Anchor::End, units.show(line.force, Force));
        }
    }
}

fn add_patches(panel: &mut Panel, given: &WallBuilder, units: Units) {
    let most = greatest(given.patches.iter().flat_map(|patch| patch.pressures).map(f64::abs));
    let x = |pressure: f64| -HALF - PATCH_DEPTH * pressure.abs() / most;
    for patch in &given.patches {
        let [lower_pressure, upper_pressure] = patch.pressures;
        let [lower, upper] = patch.heights.map(|height| (height / given.height).min(HIGHEST_LOAD));
        let outline = [
            (-HALF, lower),
            (x(lower_pressure), lower),
            (x(upper_pressure), upper),
            (-HALF, upper),
        ];
        panel.add(Style::Line(BLUE, 1.4, SOLID), outline);
        let at = (x(lower_pressure), lower + 0.03);
        panel.label(at, Anchor::End, units.show(lower_pressure, Pressure));
    }
}

/// It points at the wall if the `load` pushes on the front.
fn add_lateral_arrow(panel: &mut Panel, y: f64, load: f64, length: f64) {
    let far = (-HALF - length, y);
    let near = (-HALF, y);
    if load > 0.0 {
        add_arrow(panel, BLUE, far, near);
    } else {
        add_arrow(panel, BLUE, near, far);
    }
}

fn add_arrow(panel: &mut Panel, colour: Colour, from: Xy, to: Xy) {
    let head = ArrowHead::new(from, to, ARROW_HEAD);
    panel.add(Style::Line(colour, 1.5, SOLID), [from, head.neck]);
    panel.add(Style::Fill(colour), head.triangle);
}

pub fn support_name(support: Support, units: Units) -> String {
    match support {
        Support::Pinned => "pinned".into(),
        Support::Fixed => "fixed".into(),
        Support::Free => "free".into(),
        Support::Spring(stiffness) => format!("spring of {}", units.show(stiffness, Spring)),
    }
}
