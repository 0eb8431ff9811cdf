//! The wall from above, with its cells and each of its bars. The front is at the top.

use super::svg::{Anchor, CONCRETE, GREY, INK, ORANGE, PALE_ORANGE, Pen, STEEL, Svg, corners};
use super::{Frame, HEIGHT, WIDTH};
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
    fn at(&self, along: f64, toward_front: f64) -> (f64, f64) {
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
    let (wall, spacings) = (&frame.scene.wall, &frame.scene.spacings);
    let (length, thickness) = (wall.given.length, wall.given.thickness);
    let along = ((WIDTH - 60.0) / length).min(THICKEST / thickness);
    let plan = Plan {
        along,
        across: along.max(THINNEST / thickness),
        length,
    };

    for strip in &wall.section.strips {
        let cells = plan
            .places(spacings.grout.filter(|_| strip.width < 1.0))
            .unwrap_or(vec![0.0]);
        let half = 0.5 * strip.width * length / cells.len() as f64;
        for cell in cells {
            svg.rectangle(
                CONCRETE,
                plan.at(cell - half, strip.front * thickness),
                plan.at(cell + half, strip.back * thickness),
            );
        }
    }
    let outline = corners(
        plan.at(-0.5 * length, 0.5 * thickness),
        plan.at(0.5 * length, -0.5 * thickness),
    );
    svg.outline(Pen::solid(INK, 0.8), &outline);

    let mut words = format!("Plan, {} long, front at the top", frame.show(length, Measure::Height));
    for (layer, bar) in wall.given.bars.iter().enumerate().filter(|(_, bar)| bar.area > 0.0) {
        let spacing = spacings.bars.get(layer).copied().flatten();
        match plan.places(spacing) {
            Some(places) => places
                .into_iter()
                .for_each(|place| svg.disc(STEEL, plan.at(place, bar.offset), 2.8)),
            None => svg.line(
                Pen::solid(STEEL, 2.0),
                [-0.48, 0.48].map(|side| plan.at(side * length, bar.offset)),
            ),
        }
    }
    for seat in &frame.scene.seats {
        let start = seat.start - 0.5 * length;
        let bearing = corners(
            plan.at(start, seat.offset + 0.5 * seat.width),
            plan.at(start + seat.length, seat.offset - 0.5 * seat.width),
        );
        svg.fill(PALE_ORANGE, bearing);
        svg.outline(Pen::solid(ORANGE, 1.2), &bearing);
    }
    if !frame.scene.seats.is_empty() {
        words += "; beams on the outlined bearings";
    }
    if let Some(second) = frame.scene.second_leaf {
        words += &format!("; without its second leaf of {}", frame.show(second, Measure::Length));
    }
    if let [Some(spacing)] = spacings.bars[..] {
        words += &format!("; bars at {}", frame.show(spacing, Measure::Length));
    }
    svg.text(GREY, (0.5 * WIDTH, HEIGHT - 11.0), Anchor::Middle, &words);
}
