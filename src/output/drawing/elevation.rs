//! The wall from the side, with its supports, its bars and its cracks.

use super::svg::{
    Anchor, CONCRETE, GREY, INK, MASONRY, ORANGE, PALE_BLUE, PALE_ORANGE, Pen, STEEL, Svg, WHITE, Xy, corners,
};
use super::{AXIS, BASE, Frame};
use crate::numeric::{greatest, spaced};
use crate::result::ProfilePoint;
use crate::units::Measure;
use crate::wall::Support;

/// The greatest deflection, in pixels.
const SWAY: f64 = 14.0;
const OUTLINE: Pen = Pen::solid(INK, 1.2);

pub(super) fn draw(frame: &Frame, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let face = 0.5 * given.thickness;
    let mut body = along(frame, face);
    body.extend(along(frame, -face).into_iter().rev());
    svg.fill(MASONRY, body.clone());
    zones(frame, svg);
    svg.outline(OUTLINE, &body);
    for bar in given.bars.iter().filter(|bar| bar.area > 0.0) {
        svg.line(Pen::solid(STEEL, 2.0), along(frame, bar.offset));
    }
    thrust_line(frame, svg);
    support(frame, given.top, frame.y(given.height), -1.0, svg);
    support(frame, given.bottom, BASE, 1.0, svg);
    dimensions(frame, svg);
    legend(frame, svg);
}

/// How far a section has moved toward the back, in pixels.
fn sway(frame: &Frame, point: &ProfilePoint) -> f64 {
    let most = greatest(frame.scene.shape.iter().map(|point| point.deflection_mm.abs()));
    // Far less than this is rounding error, which must not be enlarged.
    let least = 1e-5 * frame.scene.wall.given.thickness;
    SWAY * point.deflection_mm / most.max(least)
}

/// How far the top of the span has moved, in pixels.
pub(super) fn sway_of_top(frame: &Frame) -> f64 {
    let height = frame.scene.wall.given.height;
    let top = frame.scene.shape.iter().rfind(|point| point.height_mm <= height);
    top.map_or(0.0, |top| sway(frame, top))
}

fn at(frame: &Frame, point: &ProfilePoint, toward_front: f64) -> Xy {
    (frame.x(toward_front) + sway(frame, point), frame.y(point.height_mm))
}

/// The fibre at this distance from mid-thickness, from the base to the top of the parapet.
fn along(frame: &Frame, toward_front: f64) -> Vec<Xy> {
    let given = &frame.scene.wall.given;
    let x = frame.x(toward_front);
    let span = frame.scene.shape.iter().map(|point| at(frame, point, toward_front));
    let highest = frame.scene.shape.last().map_or(0.0, |point| sway(frame, point));
    let crown = (x + highest, frame.y(given.height + given.parapet));
    [(x, BASE)].into_iter().chain(span).chain([crown]).collect()
}

/// The fibre at which a section has this `strain`, from mid-thickness toward the front.
fn fibre_with(frame: &Frame, point: &ProfilePoint, strain: f64) -> f64 {
    let range = (point.strain_max - point.strain_min).max(f64::MIN_POSITIVE);
    let from_stretched_face = ((strain - point.strain_min) / range).clamp(0.0, 1.0);
    (from_stretched_face - 0.5) * frame.scene.wall.given.thickness * point.curvature_per_m.signum()
}

fn is_cracked(frame: &Frame, point: &ProfilePoint) -> bool {
    point.strain_min < frame.scene.cracking_strain - 1e-9
}

/// The masonry in compression, and that which is cracked.
fn zones(frame: &Frame, svg: &mut Svg) {
    let scene = frame.scene;
    let face = |point: &ProfilePoint| 0.5 * scene.wall.given.thickness * point.curvature_per_m.signum();
    let bends_alike = |one: &ProfilePoint, next: &ProfilePoint| face(one) == face(next);
    // Where the curvature turns, no section is cracked.
    let whole = [0.5, -0.5].map(|side| side * scene.wall.given.thickness);
    let front = scene.shape.iter().map(|point| at(frame, point, whole[0]));
    svg.fill(
        PALE_BLUE,
        front.chain(scene.shape.iter().rev().map(|point| at(frame, point, whole[1]))),
    );
    for stretch in scene.shape.chunk_by(bends_alike) {
        let stretched_face = || stretch.iter().rev().map(|point| at(frame, point, -face(point)));
        for (colour, strain) in [(MASONRY, 0.0), (PALE_ORANGE, scene.cracking_strain)] {
            let inner = stretch
                .iter()
                .map(|point| at(frame, point, fibre_with(frame, point, strain)));
            svg.fill(colour, inner.chain(stretched_face()));
        }
    }
    let mut last_crack = f64::INFINITY;
    for point in scene.shape.iter().filter(|point| is_cracked(frame, point)) {
        let mouth = at(frame, point, -face(point));
        if last_crack - mouth.1 > 9.0 {
            let tip = at(frame, point, fibre_with(frame, point, scene.cracking_strain));
            svg.line(Pen::solid(ORANGE, 1.0), [mouth, tip]);
            last_crack = mouth.1;
        }
    }
}

/// Only where it lies in the wall.
fn thrust_line(frame: &Frame, svg: &mut Svg) {
    let face = 0.5 * frame.scene.wall.given.thickness;
    let inside = |point: &ProfilePoint| point.thrust_offset_mm.filter(|offset| offset.abs() <= face);
    for stretch in frame.scene.shape.split(|point| inside(point).is_none()) {
        let line = stretch
            .iter()
            .filter_map(|point| Some(at(frame, point, inside(point)?)));
        svg.line(Pen::dashed(ORANGE, 1.6), line);
    }
}

/// `outward` is 1 at the base, and −1 at the top.
fn support(frame: &Frame, support: Support, y: f64, outward: f64, svg: &mut Svg) {
    let back = AXIS + frame.half;
    let is_base = outward > 0.0;
    let tip = if is_base { (AXIS, y) } else { (back, y) };
    match support {
        Support::Free => return,
        Support::Fixed if is_base => {
            svg.rectangle(CONCRETE, (AXIS - frame.half - 22.0, y), (back + 22.0, y + 14.0));
            svg.line(Pen::solid(INK, 2.0), [(AXIS - frame.half - 22.0, y), (back + 22.0, y)]);
        }
        Support::Fixed => {
            svg.rectangle(CONCRETE, (back, y - 9.0), (back + 26.0, y + 9.0));
            svg.line(Pen::solid(INK, 2.5), [(back, y - 9.0), (back, y + 9.0)]);
        }
        Support::Pinned | Support::Spring(_) => {
            let (feet, ground) = if is_base {
                (
                    [(AXIS - 8.0, y + 13.0), (AXIS + 8.0, y + 13.0)],
                    corners((AXIS - 22.0, y + 13.0), (AXIS + 22.0, y + 19.0)),
                )
            } else {
                (
                    [(back + 13.0, y - 8.0), (back + 13.0, y + 8.0)],
                    corners((back + 13.0, y - 14.0), (back + 19.0, y + 14.0)),
                )
            };
            let triangle = [tip, feet[0], feet[1]];
            svg.fill(CONCRETE, ground);
            svg.fill(WHITE, triangle);
            svg.outline(OUTLINE, &triangle);
        }
    }
    if let Support::Spring(_) = support {
        let turn = |s: f64| (tip.0 + 13.0 * s * (15.0 * s).cos(), tip.1 + 13.0 * s * (15.0 * s).sin());
        svg.line(OUTLINE, spaced(0.0, 1.0, 48).map(turn));
    }
}

fn dimensions(frame: &Frame, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let x = AXIS + frame.half + 52.0;
    let pen = Pen::solid(GREY, 0.8);
    for (from, size) in [(0.0, given.height), (given.height, given.parapet)] {
        if size == 0.0 {
            continue;
        }
        let [low, high] = [from, from + size].map(|height| frame.y(height));
        svg.line(pen, [(x, low), (x, high)]);
        for y in [low, high] {
            svg.line(pen, [(x - 4.0, y), (x + 4.0, y)]);
        }
        svg.upright_text(INK, (x - 11.0, 0.5 * (low + high)), &frame.show(size, Measure::Height));
    }
    svg.text(
        INK,
        (AXIS, BASE + 31.0),
        Anchor::Middle,
        &frame.show(given.thickness, Measure::Length),
    );
}

fn legend(frame: &Frame, svg: &mut Svg) {
    let shape = &frame.scene.shape;
    if shape.is_empty() {
        return;
    }
    let y = BASE + 56.0;
    svg.line(Pen::dashed(ORANGE, 1.6), [(10.0, y), (31.0, y)]);
    svg.text(GREY, (35.0, y), Anchor::Start, "thrust");
    let has_bond = frame.scene.cracking_strain < 0.0;
    let zones = [
        (true, PALE_BLUE, "compressed"),
        (
            has_bond && shape.iter().any(|point| point.strain_min < 0.0),
            MASONRY,
            "stretched",
        ),
        (
            shape.iter().any(|point| is_cracked(frame, point)),
            PALE_ORANGE,
            "cracked",
        ),
    ];
    let mut x = 80.0;
    for (_, colour, name) in zones.into_iter().filter(|(is_drawn, ..)| *is_drawn) {
        svg.rectangle(colour, (x, y - 6.0), (x + 14.0, y + 6.0));
        if colour == PALE_ORANGE {
            svg.line(Pen::solid(ORANGE, 1.0), [(x, y), (x + 14.0, y)]);
        }
        svg.text(GREY, (x + 18.0, y), Anchor::Start, name);
        x += 30.0 + 7.0 * name.len() as f64;
    }
    let deflection = greatest(shape.iter().map(|point| point.deflection_mm.abs()));
    let words = format!("deflection {}, enlarged", frame.show(deflection, Measure::Length));
    svg.text(GREY, (super::WIDTH - 8.0, y), Anchor::End, &words);
}
