//! The wall from the side, with its supports, its bars and its cracks.

use super::svg::{GREY, INK, MASONRY, ORANGE, OUTLINE, PALE_BLUE, PALE_ORANGE, Pen, STEEL, Svg};
use super::{AXIS, BASE, Frame, WIDTH, supports};
use crate::numeric::greatest;
use crate::output::geometry::{Anchor, Xy};
use crate::result::ProfilePoint;
use crate::units::Measure;

/// The greatest deflection, in pixels.
const SWAY: f64 = 14.0;
/// The least distance between two cracks, in pixels.
const CRACK_SPACING: f64 = 9.0;
const CRACK: Pen = Pen::solid(ORANGE, 1.0);
const THRUST: Pen = Pen::dashed(ORANGE, 1.6);

pub(super) fn draw(frame: &Frame, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let face = 0.5 * given.thickness;
    let mut body = along(frame, face);
    body.extend(along(frame, -face).into_iter().rev());
    svg.fill(MASONRY, body.clone());
    zones(frame, svg);
    cracks(frame, svg);
    svg.outline(OUTLINE, &body);
    for bar in given.bars.iter().filter(|bar| bar.area > 0.0) {
        svg.line(Pen::solid(STEEL, 2.0), along(frame, bar.offset));
    }
    thrust_line(frame, svg);
    supports::draw(frame, svg);
    dimensions(frame, svg);
    legend(frame, svg);
}

/// In mm.
fn greatest_deflection(frame: &Frame) -> f64 {
    greatest(frame.scene.shape.iter().map(|point| point.deflection_mm.abs()))
}

/// How far a section has moved toward the back, in pixels.
fn sway(frame: &Frame, point: &ProfilePoint) -> f64 {
    let most = greatest_deflection(frame);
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

/// From mid-thickness toward the front.
fn stretched_face(frame: &Frame, point: &ProfilePoint) -> f64 {
    -0.5 * frame.scene.wall.given.thickness * point.curvature_per_m.signum()
}

/// The masonry in compression, and over it that which is stretched and that which is cracked.
fn zones(frame: &Frame, svg: &mut Svg) {
    let scene = frame.scene;
    let face = 0.5 * scene.wall.given.thickness;
    // Where the curvature turns, no section is cracked.
    let front = scene.shape.iter().map(|point| at(frame, point, face));
    let back = scene.shape.iter().rev().map(|point| at(frame, point, -face));
    svg.fill(PALE_BLUE, front.chain(back));

    let bends_alike =
        |one: &ProfilePoint, next: &ProfilePoint| stretched_face(frame, one) == stretched_face(frame, next);
    for stretch in scene.shape.chunk_by(bends_alike) {
        svg.fill(MASONRY, zone_below(frame, stretch, 0.0));
        svg.fill(PALE_ORANGE, zone_below(frame, stretch, scene.cracking_strain));
    }
}

/// The outline of the masonry whose strain is below `strain`, in `sections` that all bend one way.
fn zone_below(frame: &Frame, sections: &[ProfilePoint], strain: f64) -> Vec<Xy> {
    let inner = sections
        .iter()
        .map(|point| at(frame, point, fibre_with(frame, point, strain)));
    let outer = sections
        .iter()
        .map(|point| at(frame, point, stretched_face(frame, point)));
    inner.chain(outer.rev()).collect()
}

fn cracks(frame: &Frame, svg: &mut Svg) {
    let scene = frame.scene;
    let mut last_crack = f64::INFINITY;
    for point in scene.shape.iter().filter(|point| is_cracked(frame, point)) {
        let y = frame.y(point.height_mm);
        if last_crack - y > CRACK_SPACING {
            let mouth = at(frame, point, stretched_face(frame, point));
            let tip = at(frame, point, fibre_with(frame, point, scene.cracking_strain));
            svg.line(CRACK, [mouth, tip]);
            last_crack = y;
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
        svg.line(THRUST, line);
    }
}

fn dimensions(frame: &Frame, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    height_dimension(frame, 0.0, given.height, svg);
    height_dimension(frame, given.height, given.parapet, svg);
    let thickness = frame.show(given.thickness, Measure::Length);
    svg.text(INK, (AXIS, BASE + 31.0), Anchor::Middle, &thickness);
}

/// A dimension line of this `size`, upward `from` a height.
fn height_dimension(frame: &Frame, from: f64, size: f64, svg: &mut Svg) {
    if size == 0.0 {
        return;
    }
    let x = AXIS + frame.half + 52.0;
    let low = frame.y(from);
    let high = frame.y(from + size);
    let pen = Pen::solid(GREY, 0.8);
    svg.line(pen, [(x, low), (x, high)]);
    for y in [low, high] {
        svg.line(pen, [(x - 4.0, y), (x + 4.0, y)]);
    }
    svg.upright_text(INK, (x - 11.0, 0.5 * (low + high)), &frame.show(size, Measure::Height));
}

fn legend(frame: &Frame, svg: &mut Svg) {
    /// About the width of a letter, in pixels.
    const LETTER: f64 = 7.0;
    if frame.scene.shape.is_empty() {
        return;
    }
    let y = BASE + 56.0;
    svg.line(THRUST, [(10.0, y), (31.0, y)]);
    svg.text(GREY, (35.0, y), Anchor::Start, "thrust");
    let mut x = 80.0;
    for (name, colour) in zones_that_occur(frame) {
        svg.rectangle(colour, (x, y - 6.0), (x + 14.0, y + 6.0));
        if colour == PALE_ORANGE {
            svg.line(CRACK, [(x, y), (x + 14.0, y)]);
        }
        svg.text(GREY, (x + 18.0, y), Anchor::Start, name);
        x += 30.0 + LETTER * name.len() as f64;
    }
    let deflection = frame.show(greatest_deflection(frame), Measure::Length);
    let words = format!("deflection {deflection}, enlarged");
    svg.text(GREY, (WIDTH - 8.0, y), Anchor::End, &words);
}

/// The name and the colour of each.
fn zones_that_occur(frame: &Frame) -> Vec<(&'static str, &'static str)> {
    let shape = &frame.scene.shape;
    let has_bond = frame.scene.cracking_strain < 0.0;
    let mut zones = vec![("compressed", PALE_BLUE)];
    if has_bond && shape.iter().any(|point| point.strain_min < 0.0) {
        zones.push(("stretched", MASONRY));
    }
    if shape.iter().any(|point| is_cracked(frame, point)) {
        zones.push(("cracked", PALE_ORANGE));
    }
    zones
}
