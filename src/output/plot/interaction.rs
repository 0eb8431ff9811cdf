//! The envelope of lateral capacity against axial load.

use super::axis::Scale;
use super::figure::{Figure, Panel};
use super::style::{BLUE, DASHED, DOTTED, GREEN, GREY, INK, ORANGE, PINK, RED, SOLID, Style, Symbol, tint};
use crate::output::geometry::{Anchor, Xy};
use crate::result::Mode;
use crate::study::{Interaction, InteractionPoint};
use crate::units::{Measure, Units};

/// Each mode of failure with its style and its name.
const MODES: [(Mode, Style, &str); 4] = [
    (Mode::LimitPoint, Style::Dots(BLUE, Symbol::Disc, 3.0), "Limit point"),
    (
        Mode::Material,
        Style::Dots(RED, Symbol::Square, 3.0),
        "Material failure",
    ),
    (
        Mode::Bifurcation,
        Style::Dots(PINK, Symbol::Triangle, 3.0),
        "Bifurcation",
    ),
    (Mode::Sliding, Style::Dots(ORANGE, Symbol::Diamond, 3.0), "Sliding"),
];

pub fn interaction(envelope: &Interaction, units: Units) -> Figure {
    let force = Scale::new("Axial load", Measure::Force, units);
    let title = format!("{}: lateral capacity against axial load", envelope.case.label());
    let mut picture = Figure::new(title, &[800.0], 460.0);
    let mut panel = Panel::new("", &force.label, "Factor on the given lateral loads");
    let points = &envelope.points;
    let x = |point: &InteractionPoint| force.place(point.axial_kn * 1e3);
    let at = |point: &InteractionPoint| (x(point), point.lateral_factor);

    let mut region = vec![(points.first().map_or(0.0, x), 0.0)];
    region.extend(points.iter().map(at));
    panel.add(picture.key(Style::Fill(tint(BLUE, 0.1)), "The wall stands"), region);
    panel.add(Style::Line(INK, 1.4, SOLID), points.iter().map(at));
    add_failures(&mut picture, &mut panel, points, at);

    if let Some(turn) = points.iter().rfind(|point| point.branch == "tension")
        && let Some(last) = points.last()
    {
        add_branches(&mut panel, at(turn), x(last));
    }
    if let Some(case) = envelope.schultz_case {
        let style = picture.key(Style::Line(GREEN, 1.8, DASHED), format!("Schultz eq. 2, case {case}"));
        let by_schultz = |point: &InteractionPoint| (x(point), point.lateral_factor_schultz.unwrap_or(f64::NAN));
        panel.add(style, points.iter().map(by_schultz));
    }
    if let Some(axial) = envelope.case.wall.given.axial {
        let style = picture.key(Style::Dots(INK, Symbol::Diamond, 5.0), "Acting loads");
        panel.add(style, [(force.place(axial), 1.0)]);
    }
    picture.panels.push(panel);
    picture
}

/// A symbol at each point for its mode of failure, or for a lower bound.
fn add_failures(
    picture: &mut Figure,
    panel: &mut Panel,
    points: &[InteractionPoint],
    at: impl Fn(&InteractionPoint) -> Xy,
) {
    for (mode, style, name) in MODES {
        let failures = points.iter().filter(|point| point.mode == mode && !point.lower_bound);
        let failures: Vec<Xy> = failures.map(&at).collect();
        if !failures.is_empty() {
            panel.add(picture.key(style, name), failures);
        }
    }
    let bounds: Vec<Xy> = points.iter().filter(|point| point.lower_bound).map(at).collect();
    if !bounds.is_empty() {
        panel.add(picture.key(Style::Dots(INK, Symbol::Ring, 3.0), "Lower bound"), bounds);
    }
}

/// Parts the branches at the point where they meet, and names each that has room for it.
fn add_branches(panel: &mut Panel, (x, y): Xy, greatest_load: f64) {
    panel.add(Style::Line(GREY, 1.0, DOTTED), [(x, 0.0), (x, y)]);
    let foot = (x, 0.05 * y);
    if x < 0.8 * greatest_load {
        panel.label(foot, Anchor::Start, "Compression branch");
    }
    if x > 0.16 * greatest_load {
        panel.label(foot, Anchor::End, "Tension branch");
    }
}
