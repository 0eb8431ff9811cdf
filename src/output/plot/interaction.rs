//! The envelope of lateral capacity against axial load.

use super::figure::{BLUE, DASHED, DOTTED, Figure, GREY, INK, Panel, RED, Style, Symbol, colour, measured, tint};
use crate::result::Mode;
use crate::study::{Interaction, InteractionPoint};
use crate::units::{Measure, Units};

pub fn interaction(envelope: &Interaction, units: Units) -> Figure {
    let (label, unit) = measured("Axial load", Measure::Force, units);
    let mut picture = Figure::new(
        format!("{}: lateral capacity against axial load", envelope.case.label()),
        &[800.0],
        460.0,
    );
    let mut panel = Panel::new("", label, "Factor on the given lateral loads");
    let (points, at) = (&envelope.points, |point: &InteractionPoint| {
        (point.axial_kn * 1e3 / unit, point.lateral_factor)
    });
    panel.add(
        picture.key(Style::Fill(tint(BLUE, 0.1)), "The wall stands"),
        [(points.first().map_or(0.0, |first| at(first).0), 0.0)]
            .into_iter()
            .chain(points.iter().map(at)),
    );
    panel.add(Style::Line(INK, 1.4, &[]), points.iter().map(at));
    for (mode, name, colour, symbol) in [
        (Mode::LimitPoint, "Limit point", BLUE, Symbol::Disc),
        (Mode::Material, "Material failure", RED, Symbol::Square),
        (Mode::Bifurcation, "Bifurcation", colour(3), Symbol::Triangle),
        (Mode::Sliding, "Sliding", colour(4), Symbol::Diamond),
    ] {
        let failures = points.iter().filter(|point| point.mode == mode && !point.lower_bound);
        if failures.clone().next().is_some() {
            panel.add(picture.key(Style::Dots(colour, symbol, 3.0), name), failures.map(at));
        }
    }
    let bounds = points.iter().filter(|point| point.lower_bound);
    if bounds.clone().next().is_some() {
        let style = Style::Dots(INK, Symbol::Ring, 3.0);
        panel.add(picture.key(style, "Lower bound"), bounds.map(at));
    }
    if let Some((turn, last)) = points
        .iter()
        .rfind(|point| point.branch == "tension")
        .map(at)
        .zip(points.last().map(at))
    {
        panel.add(Style::Line(GREY, 1.0, DOTTED), [(turn.0, 0.0), turn]);
        if turn.0 < 0.8 * last.0 {
            panel.label((turn.0, 0.05 * turn.1), 1, "Compression branch");
        }
        if turn.0 > 0.16 * last.0 {
            panel.label((turn.0, 0.05 * turn.1), -1, "Tension branch");
        }
    }
    if let Some(case) = envelope.schultz_case {
        let schultz = points
            .iter()
            .map(|point| (at(point).0, point.lateral_factor_schultz.unwrap_or(f64::NAN)));
        panel.add(
            picture.key(
                Style::Line(colour(2), 1.8, DASHED),
                format!("Schultz eq. 2, case {case}"),
            ),
            schultz,
        );
    }
    if let Some(axial) = envelope.case.wall.given.axial {
        panel.add(
            picture.key(Style::Dots(INK, Symbol::Diamond, 5.0), "Acting loads"),
            [(axial / unit, 1.0)],
        );
    }
    picture.panels.push(panel);
    picture
}
