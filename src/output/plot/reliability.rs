//! A reliability: which variables matter, and capacity against load.

use super::axis::Scale;
use super::figure::{Figure, Panel};
use super::style::{BLUE, DASHED, INK, RED, Style, Symbol};
use crate::numeric::greatest;
use crate::output::geometry::{Anchor, Xy};
use crate::study::Reliability;
use crate::units::{Measure, Units};
use crate::wall::Increase;

pub fn reliability(found: &Reliability, units: Units) -> Figure {
    let title = format!("{}: β = {:.2}", found.case.label(), found.beta);
    let mut picture = Figure::new(title, &[380.0, 480.0], 360.0);
    let scatter = capacity_against_load(&mut picture, found, units);
    picture.panels = vec![importance(found), scatter];
    picture
}

/// A bar for each variable, from the top down.
fn importance(found: &Reliability) -> Panel {
    let mut panel = Panel::new("Importance", "Share", "");
    let count = found.variables.len() as f64;
    for (index, variable) in found.variables.iter().enumerate() {
        let y = count - index as f64;
        let text = format!("{}: {:.0} %", variable.key, 100.0 * variable.importance);
        panel.rectangle(BLUE, (0.0, y - 0.35), (variable.importance, y + 0.05));
        panel.label((0.0, y + 0.2), Anchor::Start, text);
    }
    panel.x.set_range(0.0, 1.0);
    panel.y.set_range(0.4, count + 0.6);
    panel
}

fn capacity_against_load(picture: &mut Figure, found: &Reliability, units: Units) -> Panel {
    let lacks_load = found.fails_by.starts_with("too little");
    let x_name = if lacks_load { "Least axial load" } else { "Load" };
    let y_name = if lacks_load { "Acting load" } else { "Capacity" };
    let across = scale(x_name, found, units);
    let up = scale(y_name, found, units);
    let at = |&[x, y]: &[f64; 2]| (across.place(x * 1e3), up.place(y * 1e3));
    let points: Vec<Xy> = found.shown.iter().map(at).collect();
    let design_point = points[0];
    let samples = &points[1..];
    let most = 1.3 * greatest(points.iter().map(|(x, _)| *x));

    let mut panel = Panel::new("Capacity against load", across.label, up.label);
    let style = picture.key(Style::Dots(BLUE, Symbol::Disc, 1.6), "Walls drawn at random");
    panel.add(style, samples.iter().copied());
    let style = picture.key(Style::Line(INK, 1.4, DASHED), "Failure, below this line");
    panel.add(style, [(0.0, 0.0), (most, most)]);
    let style = picture.key(Style::Dots(RED, Symbol::Diamond, 5.0), "The likeliest failure");
    panel.add(style, [design_point]);
    panel
}

/// That of a force, or of a factor if the lateral loads overload the wall.
fn scale(name: &str, found: &Reliability, units: Units) -> Scale {
    let is_factor = found.case.wall.given.increase == Increase::Lateral && found.fails_by == "overload";
    if is_factor {
        Scale {
            label: format!("{name}, as a factor"),
            // Undoes the step from kN to N, which a factor does not need.
            unit: 1e3,
        }
    } else {
        Scale::new(name, Measure::Force, units)
    }
}
