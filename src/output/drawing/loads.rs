//! The loads on the wall from the side.

use super::elevation::sway_of_top;
use super::svg::{Anchor, BLUE, GREY, ORANGE, Pen, SOIL, Svg};
use super::{AXIS, BASE, Frame, TOP};
use crate::numeric::{greatest, spaced};
use crate::units::Measure;

/// The length of the arrow for the greatest pressure, in pixels.
const REACH: f64 = 62.0;
/// Labels that lie closer than this would touch.
const LINE_HEIGHT: f64 = 16.0;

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
    fn write(&mut self, (x, y): (f64, f64), text: &str, svg: &mut Svg) {
        if self.0.iter().all(|other| (other - y).abs() >= LINE_HEIGHT) {
            svg.text(BLUE, (x - 6.0, y), Anchor::End, text);
            self.0.push(y);
        }
    }
}

/// Where the arrows end, clear of a wall that bends toward the front.
fn near(frame: &Frame) -> f64 {
    let comes_forward = frame.scene.shape.iter().any(|point| point.deflection_mm < -1e-3);
    AXIS - frame.half - if comes_forward { 17.0 } else { 3.0 }
}

/// An arrow of this `length` at `y`. It points at the wall if `load` pushes on the front.
fn push(frame: &Frame, pen: Pen, y: f64, length: f64, load: f64, svg: &mut Svg) {
    let (near, far) = ((near(frame), y), (near(frame) - length, y));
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
        push(frame, Pen::solid(BLUE, 2.4), y, length, line.force, svg);
        labels.write(
            (near(frame) - length, y),
            &frame.show(line.force.abs(), Measure::Force),
            svg,
        );
    }
}

/// The sum of all pressures at this height.
fn pressure_at(frame: &Frame, height: f64) -> f64 {
    let given = &frame.scene.wall.given;
    let here = given
        .patches
        .iter()
        .filter(|patch| (patch.heights[0]..=patch.heights[1]).contains(&height));
    given.pressure + here.map(|patch| patch.pressure_at(height)).sum::<f64>()
}

fn pressures(frame: &Frame, labels: &mut Labels, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let crown = given.height + given.parapet;
    // The diagram's corners lie just below and just above each end of a patch.
    let hair = 1e-9 * crown;
    let ends = given.patches.iter().flat_map(|patch| patch.heights);
    let mut corners: Vec<f64> = ends
        .flat_map(|end| [end - hair, end + hair])
        .chain([hair, crown - hair])
        .collect();
    corners.retain(|height| (0.0..=crown).contains(height));
    corners.sort_by(f64::total_cmp);
    let most = greatest(corners.iter().map(|height| pressure_at(frame, *height).abs()));
    if most == 0.0 {
        return;
    }
    let length = |height: f64| REACH * pressure_at(frame, height).abs() / most;
    let far = |height: f64| (near(frame) - length(height), frame.y(height));
    let is_loaded = |height: &f64| length(*height) > 1e-3;
    let pen = Pen::solid(BLUE, 1.0);
    for pair in corners.windows(2).filter(|pair| pair.iter().any(is_loaded)) {
        svg.line(pen, [far(pair[0]), far(pair[1])]);
    }
    for height in spaced(hair, crown - hair, 10) {
        push(
            frame,
            pen,
            frame.y(height),
            length(height),
            pressure_at(frame, height),
            svg,
        );
    }
    if given.patches.is_empty() {
        corners = vec![0.45 * crown];
    }
    for height in corners.into_iter().filter(is_loaded) {
        let (x, y) = far(height);
        // Keeps the words off the base and off the ground.
        let inward = if height < 0.02 * crown { -9.0 } else { 10.0 };
        labels.write(
            (x - 4.0, y + inward),
            &frame.show(pressure_at(frame, height).abs(), Measure::Pressure),
            svg,
        );
    }
}

fn axial_load(frame: &Frame, svg: &mut Svg) {
    let given = &frame.scene.wall.given;
    let axial = given.axial.unwrap_or(0.0);
    let mut lines = Vec::new();
    let eccentricity = given
        .eccentricity_top
        .clamp(-1.2 * given.thickness, 1.2 * given.thickness);
    let x = frame.x(eccentricity) + sway_of_top(frame);
    if axial != 0.0 {
        let foot = (x, frame.y(given.height));
        let tail = (x, TOP - 56.0);
        let pen = Pen::solid(ORANGE, 2.4);
        if axial > 0.0 {
            svg.arrow(pen, tail, foot)
        } else {
            svg.arrow(pen, foot, tail)
        }
        svg.line(Pen::solid(ORANGE, 1.0), [foot, (AXIS + sway_of_top(frame), foot.1)]);
        lines.push(frame.show(axial.abs(), Measure::Force));
    }
    if axial != 0.0 && given.eccentricity_top != 0.0 {
        lines.push(format!("e = {}", frame.show(given.eccentricity_top, Measure::Length)));
    }
    if given.top_moment != 0.0 {
        lines.push(format!("M = {}", frame.show(given.top_moment, Measure::Moment)));
    }
    for (row, line) in (0..).zip(lines) {
        svg.text(
            ORANGE,
            (x - 9.0, TOP - 48.0 + LINE_HEIGHT * f64::from(row)),
            Anchor::End,
            &line,
        );
    }
}
