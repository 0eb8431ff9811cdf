//! The wall from above, with its cells and each of its bars. The front is at the top.

use super::svg::{CONCRETE, GREY, INK, ORANGE, PALE_ORANGE, Pen, STEEL, Svg};
use super::{Frame, HEIGHT, WIDTH};
use crate::output::geometry::{Anchor, Xy, corners};
use crate::study::Scene;
use crate::units::Measure;

const MIDDLE: f64 = HEIGHT - 47.0;
/// The least and the greatest thickness, in pixels.
const THINNEST: f64 = 20.0;
const THICKEST: f64 = 44.0;
/// More bars or cells than this would run together.
const MOST_APART: f64 = 80.0;

struct Plan {
    /// Pixels per mm along the wall, and across it.
    along: f64,
    across: f64,
    length: f64,
}

impl Plan {
    /// Of a place so far from the wall's middle, and from mid-thickness toward the front.
    fn at(&self, along: f64, toward_front: f64) -> Xy {
        (0.5 * WIDTH + along * self.along, MIDDLE - toward_front * self.across)
    }

    /// The places of things at this `spacing`, if they can be told apart.
    fn places(&self, spacing: Option<f64>) -> Option<Vec<f64>> {
        let spacing = spacing?;
        let count = (self.length / spacing).round();
        let place = |index: u32| (f64::from(index) - 0.5 * (count - 1.0)) * spacing;
        (1.0..=MOST_APART)
            .contains(&count)
            .then(|| (0..count as u32).map(place).collect())
    }
}

pub(super) fn draw(frame: &Frame, svg: &mut Svg) {
    let scene = frame.scene;
    let given = &scene.wall.given;
    let along = ((WIDTH - 60.0) / given.length).min(THICKEST / given.thickness);
    let plan = Plan {
        along,
        across: along.max(THINNEST / given.thickness),
        length: given.length,
    };
    masonry(&plan, scene, svg);
    bars(&plan, scene, svg);
    bearings(&plan, scene, svg);
    svg.text(GREY, (0.5 * WIDTH, HEIGHT - 11.0), Anchor::Middle, &caption(frame));
}

/// Each layer as one piece, or as its grouted cells.
fn masonry(plan: &Plan, scene: &Scene, svg: &mut Svg) {
    let thickness = scene.wall.given.thickness;
    for strip in &scene.wall.section.strips {
        let spacing = scene.spacings.grout.filter(|_| strip.width < 1.0);
        let cells = plan.places(spacing).unwrap_or(vec![0.0]);
        let half = 0.5 * strip.width * plan.length / cells.len() as f64;
        for cell in cells {
            let front_left = plan.at(cell - half, strip.front * thickness);
            let back_right = plan.at(cell + half, strip.back * thickness);
            svg.rectangle(CONCRETE, front_left, back_right);
        }
    }
    let front_left = plan.at(-0.5 * plan.length, 0.5 * thickness);
    let back_right = plan.at(0.5 * plan.length, -0.5 * thickness);
    svg.outline(Pen::solid(INK, 0.8), &corners(front_left, back_right));
}

/// Each layer as its bars, or else as a line.
fn bars(plan: &Plan, scene: &Scene, svg: &mut Svg) {
    let layers = scene.wall.given.bars.iter().enumerate();
    for (layer, bar) in layers.filter(|(_, bar)| bar.area > 0.0) {
        let spacing = scene.spacings.bars.get(layer).copied().flatten();
        if let Some(places) = plan.places(spacing) {
            for place in places {
                svg.disc(STEEL, plan.at(place, bar.offset), 2.8);
            }
        } else {
            let reach = 0.48 * plan.length;
            let ends = [plan.at(-reach, bar.offset), plan.at(reach, bar.offset)];
            svg.line(Pen::solid(STEEL, 2.0), ends);
        }
    }
}

fn bearings(plan: &Plan, scene: &Scene, svg: &mut Svg) {
    for seat in &scene.seats {
        let start = seat.start - 0.5 * plan.length;
        let bearing = corners(
            plan.at(start, seat.offset + 0.5 * seat.width),
            plan.at(start + seat.length, seat.offset - 0.5 * seat.width),
        );
        svg.fill(PALE_ORANGE, bearing);
        svg.outline(Pen::solid(ORANGE, 1.2), &bearing);
    }
}

fn caption(frame: &Frame) -> String {
    let scene = frame.scene;
    let length = frame.show(scene.wall.given.length, Measure::Height);
    let mut words = format!("Plan, {length} long, front at the top");
    if !scene.seats.is_empty() {
        words += "; beams on the outlined bearings";
    }
    if let Some(second) = scene.second_leaf {
        words += &format!("; without its second leaf of {}", frame.show(second, Measure::Length));
    }
    if let [Some(spacing)] = scene.spacings.bars[..] {
        words += &format!("; bars at {}", frame.show(spacing, Measure::Length));
    }
    words
}
