//! The loads on the wall from the side.

use super::elevation::sway_of_top;
use super::svg::{BLUE, GREY, ORANGE, Pen, SOIL, Svg};
use super::{AXIS, BASE, Frame, LINE_HEIGHT, TOP};
use crate::numeric::{greatest, spaced};
use crate::output::geometry::{Anchor, Xy};
use crate::units::Measure;
use crate::wall::Patch;

/// The length of the arrow for the greatest pressure, in pixels.
const REACH: f64 = 62.0;
/// The diagram's corners lie this share of the wall's height to each side of a step in the pressure.
const BESIDE_STEP: f64 = 1e-9;
/// A greater eccentricity is drawn at so many thicknesses.
const WIDEST_ECCENTRICITY: f64 = 1.2;

pub(super) fn soil(frame: &Frame, svg: &mut Svg) {
    let Some(height) = frame.scene.fill_height else { return };
    let ground = frame.y(height);
    svg.rectangle(SOIL, (14.0, ground), (AXIS, BASE));
    svg.line(Pen::solid(GREY, 1.2), [(14.0, ground), (AXIS, ground)]);
}

pub(super) fn draw(frame: &Frame, svg: &mut Svg) {
    let mut labels = Labels::default();
    line_loads(frame, &mut labels, svg);
    pressures(frame, &mut labels, svg);
    axial_load(frame, svg);
}

/// The heights at which there is a label already.
#[derive(Default)]
struct Labels(Vec<f64>);

impl Labels {
    /// Writes `text` up to `x`, unless it would touch another.
    fn write(&mut self, (x, y): Xy, text: &str, svg: &mut Svg) {
        if self.0.iter().all(|other| (other - y).abs() >= LINE_HEIGHT) {
            svg.text(BLUE, (x - 6.0, y), Anchor::End, text);
            self.0.push(y);
        }
    }
}

/// Where the arrows end, clear of a wall that bends toward the front.
fn arrow_tips(frame: &Frame) -> f64 {
    let comes_forward = frame.scene.shape.iter().any(|point| point.deflection_mm < -1e-3);
    let clearance = if comes_forward { 17.0 } else { 3.0 };
    AXIS - frame.half - clearance
}

/// An arrow of this `length` at `y`. It points at the wall if `load` pushes on the front.
fn lateral_arrow(frame: &Frame, pen: Pen, y: f64, length: f64, load: f64, svg: &mut Svg) {
    let near = (arrow_tips(frame), y);
    let far = (arrow_tips(frame) - length, y);
    if load > 0.0 {
        svg.arrow(pen, far, near)
    } else {
        svg.arrow(pen, near, far)
    }
}

fn line_loads(frame: &Frame, labels: &mut Labels, svg: &mut Svg) {
    let length = REACH + 8.0;
    for line in frame.scene.wall.given.lines.iter().filter(|line| line.force != 0.0) {
        let y = frame.y(line.height);
        lateral_arrow(frame, Pen::solid(BLUE, 2.4), y, length, line.force, svg);
        let force = frame.show(line.force.abs(), Measure::Force);
        labels.write((arrow_tips(frame) - length, y), &force, svg);
    }
}

/// The sum of all pressures at this height.
fn pressure_at(frame: &Frame, height: f64) -> f64 {
    let given = &frame.scene.wall.given;
    let covers = |patch: &&Patch| {
        let [lower, upper] = patch.heights;
        (lower..=upper).contains(&height)
    };
    let patches = given.patches.iter().filter(covers);
    given.pressure + patches.map(|patch| patch.pressure_at(height)).sum::<f64>()
}

/// The heights of the pressure diagram's corners, from the base up to the `crown`.
fn corner_heights(patches: &[Patch], crown: f64) -> Vec<f64> {
    let offset = BESIDE_STEP * crown;
    let mut heights = vec![offset, crown - offset];
    for end in patches.iter().flat_map(|patch| patch.heights) {
        heights.extend([end - offset, end + offset]);
    }
    heights.retain(|height| (0.0..=crown).contains(height));
    heights.sort_by(f64::total_cmp);
    heights
}

fn pressures(frame: &Frame, labels: &mut Labels, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let crown = given.height + given.parapet;
    let corners = corner_heights(&given.patches, crown);
    let most = greatest(corners.iter().map(|height| pressure_at(frame, *height).abs()));
    if most == 0.0 {
        return;
    }
    let length = |height: f64| REACH * pressure_at(frame, height).abs() / most;
    let tail = |height: f64| (arrow_tips(frame) - length(height), frame.y(height));
    let is_loaded = |height: &f64| length(*height) > 1e-3;
    let pen = Pen::solid(BLUE, 1.0);
    for pair in corners.windows(2).filter(|pair| pair.iter().any(is_loaded)) {
        svg.line(pen, [tail(pair[0]), tail(pair[1])]);
    }
    let offset = BESIDE_STEP * crown;
    for height in spaced(offset, crown - offset, 10) {
        let pressure = pressure_at(frame, height);
        lateral_arrow(frame, pen, frame.y(height), length(height), pressure, svg);
    }

    // An even pressure needs only one label.
    let labelled = if given.patches.is_empty() {
        vec![0.45 * crown]
    } else {
        corners
    };
    for height in labelled.into_iter().filter(is_loaded) {
        let (x, y) = tail(height);
        // Keeps the words off the base and off the ground.
        let inward = if height < 0.02 * crown { -9.0 } else { 10.0 };
        let pressure = frame.show(pressure_at(frame, height).abs(), Measure::Pressure);
        labels.write((x - 4.0, y + inward), &pressure, svg);
    }
}

fn axial_load(frame: &Frame, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let axial = given.axial.unwrap_or(0.0);
    let widest = WIDEST_ECCENTRICITY * given.thickness;
    let x = frame.x(given.eccentricity_top.clamp(-widest, widest)) + sway_of_top(frame);
    if axial != 0.0 {
        let top = frame.y(given.height);
        let on_wall = (x, top);
        let above = (x, TOP - 56.0);
        let pen = Pen::solid(ORANGE, 2.4);
        if axial > 0.0 {
            svg.arrow(pen, above, on_wall)
        } else {
            svg.arrow(pen, on_wall, above)
        }
        svg.line(Pen::solid(ORANGE, 1.0), [on_wall, (AXIS + sway_of_top(frame), top)]);
    }
    for (row, line) in top_load_in_words(frame).iter().enumerate() {
        let y = TOP - 48.0 + LINE_HEIGHT * row as f64;
        svg.text(ORANGE, (x - 9.0, y), Anchor::End, line);
    }
}

/// A line each for the force, the eccentricity and the moment, unless they are 0.
fn top_load_in_words(frame: &Frame) -> Vec<String> {
    let given = &frame.scene.wall.given;
    let mut lines = Vec::new();
    if let Some(axial) = given.axial.filter(|axial| *axial != 0.0) {
        lines.push(frame.show(axial.abs(), Measure::Force));
        if given.eccentricity_top != 0.0 {
            lines.push(format!("e = {}", frame.show(given.eccentricity_top, Measure::Length)));
        }
    }
    if given.top_moment != 0.0 {
        lines.push(format!("M = {}", frame.show(given.top_moment, Measure::Moment)));
    }
    lines
}
