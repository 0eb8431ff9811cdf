//! A wall under its acting loads, as diagrams over its height.

use super::axis::Scale;
use super::figure::{Figure, Panel};
use super::style::{BLUE, Colour, DASHED, DOTTED, GREEN, GREY, INK, ORANGE, RED, SOLID, Style};
use crate::output::summary::heading;
use crate::study::{Response, ResponsePoint};
use crate::units::{Measure, Units};

struct Diagram {
    name: &'static str,
    measure: Measure,
    colour: Colour,
    /// In N and mm.
    value: fn(&ResponsePoint) -> f64,
}

const DEFLECTION: Diagram = Diagram {
    name: "Deflection",
    measure: Measure::Length,
    colour: INK,
    value: |point| point.section.deflection_mm,
};
const MOMENT: Diagram = Diagram {
    name: "Moment",
    measure: Measure::Moment,
    colour: BLUE,
    value: |point| point.section.moment_knm * 1e6,
};
const STRESS: Diagram = Diagram {
    name: "Greatest stress",
    measure: Measure::Stress,
    colour: RED,
    value: |point| point.section.stress_max_mpa,
};
const CRACKED_DEPTH: Diagram = Diagram {
    name: "Cracked depth",
    measure: Measure::Length,
    colour: ORANGE,
    value: |point| point.cracked_depth_mm,
};
const BAR_STRESS: Diagram = Diagram {
    name: "Bar stress",
    measure: Measure::Stress,
    colour: GREEN,
    value: |point| point.section.bar_stress_mpa.unwrap_or(0.0),
};

pub fn response(found: &Response, units: Units) -> Figure {
    let mut diagrams = vec![DEFLECTION, MOMENT, STRESS, CRACKED_DEPTH];
    if found.bar_stress_mpa.is_some() {
        diagrams.push(BAR_STRESS);
    }
    let mut picture = Figure::new(heading(&found.case), &vec![200.0; diagrams.len()], 420.0);
    let first_order = picture.key(Style::Line(GREY, 1.6, DASHED), "Moment of first order");
    let up = Scale::new("Height", Measure::Height, units);
    let y = |point: &ResponsePoint| up.place(point.section.height_mm);
    for diagram in diagrams {
        let across = Scale::new(diagram.name, diagram.measure, units);
        let x = |point: &ResponsePoint| across.place((diagram.value)(point));
        let mut panel = Panel::new("", &across.label, "");
        if diagram.measure == Measure::Moment {
            let at = |point: &ResponsePoint| (across.place(point.first_order_moment_knm * 1e6), y(point));
            panel.add(first_order, found.all_points().map(at));
        }
        let points = found.all_points().map(|point| (x(point), y(point)));
        panel.add(Style::Line(diagram.colour, 2.0, SOLID), points);
        if !found.parapet_points.is_empty() {
            let left = found.all_points().map(x).fold(0.0, f64::min);
            let right = found.all_points().map(x).fold(0.0, f64::max);
            let support = up.place(found.case.wall.given.height);
            let style = picture.key(Style::Line(GREY, 1.0, DOTTED), "Top support");
            panel.add(style, [(left, support), (right, support)]);
        }
        picture.panels.push(panel);
    }
    // The first diagram carries the heights for all.
    picture.panels[0].y.label = up.label;
    picture.columns[0] = 240.0;
    picture
}
