//! The combinations on the section's N–M diagram.

use super::figure::{BLUE, Figure, INK, Panel, RED, Style, Symbol, tint};
use crate::numeric::greatest;
use crate::study::Demands;
use crate::units::{Measure, Units, View};

/// `width` and `height` are in points.
pub fn demands(found: &Demands, units: Units, width: f64, height: f64) -> Figure {
    let view = View::of_wall(units, found.length);
    let (moment_unit, across) = view.unit(Measure::Moment);
    let (force_unit, up) = view.unit(Measure::Force);
    let at = |[force, moment]: [f64; 2]| (moment * 1e6 / across, force * 1e3 / up);
    let mut picture = Figure::new("", &[width], height);
    let title = match (found.left_out, found.points.len()) {
        (0, _) => String::new(),
        (_, 0) => "No acting load is given, or the analysis finds no equilibrium".into(),
        (left_out, shown) => format!(
            "Not shown: {left_out} of {}, for which the analysis finds no equilibrium",
            left_out + shown
        ),
    };
    let mut panel = Panel::new(
        title,
        format!("Moment ({moment_unit})"),
        format!("Axial force ({force_unit})"),
    );

    let section = if found.is_on_design_values {
        "The section, on design values"
    } else {
        "The section"
    };
    panel.add(
        picture.key(Style::Fill(tint(BLUE, 0.12)), section),
        found.envelope.iter().copied().map(at),
    );
    panel.add(Style::Line(BLUE, 1.6, &[]), found.envelope.iter().copied().map(at));
    // Numbers at the points would cover each other.
    for demand in found
        .points
        .iter()
        .filter(|demand| Some(demand.number) == found.governing)
    {
        let name = format!("No. {} governs", demand.number);
        panel.add(
            picture.key(Style::Dots(BLUE, Symbol::Ring, 7.5), name),
            [at(demand.forces)],
        );
    }
    for demand in &found.points {
        let style = match (found.is_on_design_values, demand.passes) {
            (false, _) => picture.key(Style::Dots(INK, Symbol::Disc, 3.5), "Acting"),
            (true, true) => picture.key(Style::Dots(INK, Symbol::Disc, 3.5), "Passes"),
            (true, false) => picture.key(Style::Dots(RED, Symbol::Cross, 3.5), "Does not pass"),
        };
        panel.add(style, [at(demand.forces)]);
    }

    let top = greatest(found.envelope.iter().map(|[force, _]| *force));
    let most = greatest(found.points.iter().map(|demand| demand.forces[0].abs()));
    if most > 0.0 && 4.0 * most < top {
        panel.y.range = Some((-1.2 * most * 1e3 / up, 4.0 * most * 1e3 / up));
    }
    picture.panels.push(panel);
    picture
}
