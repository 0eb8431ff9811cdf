//! A wall under its acting loads, as diagrams over its height.

use super::figure::{BLUE, DASHED, DOTTED, Figure, GREY, INK, Panel, RED, Style, colour, measured};
use crate::output::summary::heading;
use crate::study::{Response, ResponsePoint};
use crate::units::{Measure, Units};

type Value = fn(&ResponsePoint) -> f64;

pub fn response(found: &Response, units: Units) -> Figure {
    let (height, up) = measured("Height", Measure::Height, units);
    let mut picture = Figure::new(heading(&found.case), &[], 420.0);
    let first = picture.key(Style::Line(GREY, 1.6, DASHED), "Moment of first order");
    let mut diagrams: Vec<(&str, Measure, _, Value)> = vec![
        ("Deflection", Measure::Length, INK, |point| point.section.deflection_mm),
        ("Moment", Measure::Moment, BLUE, |point| point.section.moment_knm * 1e6),
        ("Greatest stress", Measure::Stress, RED, |point| {
            point.section.stress_max_mpa
        }),
        ("Cracked depth", Measure::Length, colour(4), |point| {
            point.cracked_depth_mm
        }),
    ];
    if found.bar_stress_mpa.is_some() {
        diagrams.push(("Bar stress", Measure::Stress, colour(2), |point| {
            point.section.bar_stress_mpa.unwrap_or(0.0)
        }));
    }
    for (i, (name, measure, colour, value)) in diagrams.into_iter().enumerate() {
        let (label, size) = measured(name, measure, units);
        let mut panel = Panel::new("", label, if i == 0 { &height[..] } else { "" });
        if measure == Measure::Moment {
            panel.add(
                first,
                found
                    .all_points()
                    .map(|point| (point.first_order_moment_knm * 1e6 / size, point.section.height_mm / up)),
            );
        }
        panel.add(
            Style::Line(colour, 2.0, &[]),
            found
                .all_points()
                .map(|point| (value(point) / size, point.section.height_mm / up)),
        );
        if !found.parapet_points.is_empty() {
            let values = || found.all_points().map(|point| value(point) / size);
            let ends = [values().fold(0.0, f64::min), values().fold(0.0, f64::max)];
            let support = found.case.wall.given.height / up;
            panel.add(
                picture.key(Style::Line(GREY, 1.0, DOTTED), "Top support"),
                ends.map(|end| (end, support)),
            );
        }
        picture.panels.push(panel);
        picture.columns.push(if i == 0 { 240.0 } else { 200.0 });
    }
    picture
}
