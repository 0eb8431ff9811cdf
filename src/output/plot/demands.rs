//! The combinations on the section's N–M diagram.

use super::figure::{Figure, Panel};
use super::style::{BLUE, INK, RED, SOLID, Style, Symbol, tint};
use crate::numeric::greatest;
use crate::study::Demands;
use crate::units::{Measure, Units, View};

/// The diagram is cut off at so many times the greatest acting force, so that small ones can be told apart.
const HEADROOM: f64 = 4.0;

/// `width` and `height` are in points.
pub fn demands(found: &Demands, units: Units, width: f64, height: f64) -> Figure {
    let view = View::of_wall(units, found.length);
    let (moment_symbol, moment_unit) = view.unit(Measure::Moment);
    let (force_symbol, force_unit) = view.unit(Measure::Force);
    let y = |force_kn: f64| force_kn * 1e3 / force_unit;
    let at = |[force_kn, moment_knm]: [f64; 2]| (moment_knm * 1e6 / moment_unit, y(force_kn));
    let mut picture = Figure::new("", &[width], height);
    let x_label = format!("Moment ({moment_symbol})");
    let y_label = format!("Axial force ({force_symbol})");
    let mut panel = Panel::new(title(found), x_label, y_label);

    let envelope = found.envelope.iter().copied().map(at);
    let style = picture.key(Style::Fill(tint(BLUE, 0.12)), envelope_name(found));
    panel.add(style, envelope.clone());
    panel.add(Style::Line(BLUE, 1.6, SOLID), envelope);
    // Numbers at the points would cover each other.
    for demand in &found.points {
        if Some(demand.number) == found.governing {
            let name = format!("No. {} governs", demand.number);
            let style = picture.key(Style::Dots(BLUE, Symbol::Ring, 7.5), name);
            panel.add(style, [at(demand.forces)]);
        }
    }
    for demand in &found.points {
        let style = if !found.is_on_design_values {
            picture.key(Style::Dots(INK, Symbol::Disc, 3.5), "Acting")
        } else if demand.passes {
            picture.key(Style::Dots(INK, Symbol::Disc, 3.5), "Passes")
        } else {
            picture.key(Style::Dots(RED, Symbol::Cross, 3.5), "Does not pass")
        };
        panel.add(style, [at(demand.forces)]);
    }

    if let Some(most) = small_acting_force(found) {
        panel.y.set_range(y(-1.2 * most), y(HEADROOM * most));
    }
    picture.panels.push(panel);
    picture
}

/// Says what is not shown, if anything.
fn title(found: &Demands) -> String {
    let left_out = found.left_out;
    if left_out == 0 {
        String::new()
    } else if found.points.is_empty() {
        "No acting load is given, or the analysis finds no equilibrium".into()
    } else {
        let all = left_out + found.points.len();
        format!("Not shown: {left_out} of {all}, for which the analysis finds no equilibrium")
    }
}

fn envelope_name(found: &Demands) -> &'static str {
    if found.is_on_design_values {
        "The section, on design values"
    } else {
        "The section"
    }
}

/// The greatest acting force in kN, if it lies far below the top of the envelope.
fn small_acting_force(found: &Demands) -> Option<f64> {
    let top = greatest(found.envelope.iter().map(|[force, _]| *force));
    let acting = found.points.iter().map(|demand| demand.forces);
    let most = greatest(acting.map(|[force, _]| force.abs()));
    (most > 0.0 && HEADROOM * most < top).then_some(most)
}
