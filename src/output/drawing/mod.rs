//! An engineer's drawing of one wall: from the side under its loads, beside its moments, and above its plan.
//!
//! The front is on the left. Heights are to scale, and the thickness and the deflection are enlarged.

mod elevation;
mod loads;
mod moments;
mod panel;
mod plan;
mod supports;
mod svg;

use crate::study::Scene;
use crate::units::{Measure, Units, View};
use svg::Svg;

const WIDTH: f64 = 540.0;
const HEIGHT: f64 = 560.0;
/// Where the highest masonry and the base lie.
const TOP: f64 = 72.0;
const BASE: f64 = 412.0;
/// Where the middle of the undeflected wall lies.
const AXIS: f64 = 196.0;
/// The least and the greatest half thickness of the wall from the side.
const THINNEST_HALF: f64 = 19.0;
const THICKEST_HALF: f64 = 32.0;
/// Texts that lie closer than this would touch.
const LINE_HEIGHT: f64 = 16.0;

/// From a scene's millimetres to pixels.
struct Frame<'a> {
    scene: &'a Scene,
    view: View,
    /// Pixels per mm of height.
    upward: f64,
    /// Half the wall's thickness, in pixels.
    half: f64,
}

impl<'a> Frame<'a> {
    fn new(scene: &'a Scene, units: Units) -> Self {
        let given = &scene.wall.given;
        let upward = (BASE - TOP) / (given.height + given.parapet).max(1e-3);
        Self {
            scene,
            view: View::of_wall(units, given.length),
            upward,
            half: (0.5 * given.thickness * upward).clamp(THINNEST_HALF, THICKEST_HALF),
        }
    }

    fn y(&self, height: f64) -> f64 {
        BASE - height * self.upward
    }

    /// Of a place so many mm from mid-thickness toward the front.
    fn x(&self, toward_front: f64) -> f64 {
        AXIS - toward_front / self.scene.wall.given.thickness * 2.0 * self.half
    }

    fn show(&self, value: f64, measure: Measure) -> String {
        self.view.show(value, measure)
    }
}

/// The drawing as SVG.
pub(crate) fn draw(scene: &Scene, units: Units) -> String {
    let frame = Frame::new(scene, units);
    let mut svg = Svg::default();
    loads::soil(&frame, &mut svg);
    elevation::draw(&frame, &mut svg);
    loads::draw(&frame, &mut svg);
    match &scene.yield_lines {
        Some(lines) => panel::draw(&frame, lines, &mut svg),
        None => moments::draw(&frame, &mut svg),
    }
    plan::draw(&frame, &mut svg);
    svg.finish(WIDTH, HEIGHT, &description(&frame))
}

fn description(frame: &Frame) -> String {
    let given = &frame.scene.wall.given;
    format!(
        "A wall {} high and {} thick, with its supports and loads",
        frame.show(given.height, Measure::Height),
        frame.show(given.thickness, Measure::Length)
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Case;

    fn drawn(template: &str, units: Units) -> String {
        let case = Case::from_toml(Case::template(template).unwrap(), "wall").unwrap();
        draw(&Scene::of(&case.under("unfactored").unwrap(), None), units)
    }

    /// 24 ft of wall with bars at 32 in.
    #[test]
    fn nine_bars_are_drawn_as_nine() {
        assert_eq!(drawn("us-block", Units::Us).matches("<circle").count(), 9);
    }

    /// w·h²/2 = 0.8 × 1.2² / 2.
    #[test]
    fn a_cantilever_shows_its_moment_at_the_base() {
        assert!(drawn("garden", Units::Si).contains(">0.576 kNm<"));
    }

    /// 6 × 2.1 for the soil, and 5 × 6/18 for the surcharge.
    #[test]
    fn a_basement_shows_the_pressure_at_both_ends_of_its_fill() {
        let svg = drawn("basement", Units::Si);
        assert!(svg.contains(">14.27 kPa<") && svg.contains(">1.667 kPa<"), "{svg}");
    }
}
