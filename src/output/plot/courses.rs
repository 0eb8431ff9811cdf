//! The micro-model's deformed courses, with their vertical stress and their damaged joints.

use super::figure::{Figure, Panel};
use super::profile::Shape;
use super::style::{BLACK, BLUE, Colour, GREEN, GREY, RED, SOLID, Style, tint};
use crate::micro::{Cell, Damage, Field, Node};
use crate::numeric::greatest;
use crate::output::geometry::Xy;
use crate::units::{Measure, Units, figure};

const TENSION: Colour = Colour(250, 236, 210);
/// The most bands of pressure.
const BANDS: usize = 6;

/// Each state of a joint with its style and its name. Later ones cover earlier ones.
const JOINTS: [(Damage, Style, &str); 4] = [
    (Damage::Sound, Style::Line(GREY, 0.6, SOLID), "Joint"),
    (Damage::Open, Style::Line(RED, 1.8, SOLID), "Open"),
    (Damage::Sliding, Style::Line(GREEN, 2.6, SOLID), "Sliding"),
    (Damage::Crushing, Style::Line(BLACK, 3.2, SOLID), "Crushing"),
];

pub(super) fn draw(picture: &mut Figure, panel: &mut Panel, field: &Field, shape: &Shape, units: Units) {
    let place = |node: &Node| {
        (
            shape.across.place(-node.place.toward_front),
            shape.up.place(node.place.up),
        )
    };
    let nodes: Vec<Xy> = field.nodes.iter().map(place).collect();
    add_cells(picture, panel, field, &nodes, units);
    add_joints(picture, panel, field, &nodes);
}

/// Shades each cell by its band of vertical pressure. Band 0 has none.
fn add_cells(picture: &mut Figure, panel: &mut Panel, field: &Field, nodes: &[Xy], units: Units) {
    let (symbol, unit) = units.of(Measure::Stress);
    let most = greatest(field.cells.iter().map(pressure));
    let step = round_up(most / unit / BANDS as f64);
    let band_of = |pressure: f64| (pressure / unit / step).ceil().clamp(0.0, BANDS as f64) as usize;
    for band in 0..=band_of(most) {
        let style = if band == 0 {
            picture.key(Style::Fill(TENSION), "No pressure")
        } else {
            let from = figure((band - 1) as f64 * step);
            let to = figure(band as f64 * step);
            let shade = tint(BLUE, band as f64 / BANDS as f64);
            picture.key(Style::Fill(shade), format!("{from} to {to} {symbol}"))
        };
        for cell in &field.cells {
            if band_of(pressure(cell)) == band {
                panel.add(style, cell.corners.map(|node| nodes[node]));
            }
        }
    }
}

/// A cell's vertical stress, with compression positive.
fn pressure(cell: &Cell) -> f64 {
    -cell.stress_up
}

/// The least round number that is not below `value`.
fn round_up(value: f64) -> f64 {
    let decade = 10_f64.powf(value.log10().floor());
    let mut multiples = [1.0, 2.0, 2.5, 5.0, 10.0].into_iter();
    let multiple = multiples.find(|multiple| multiple * decade >= value).unwrap_or(10.0);
    decade * multiple
}

/// One line for each unbroken run of a joint that is in one state.
fn add_joints(picture: &mut Figure, panel: &mut Panel, field: &Field, nodes: &[Xy]) {
    for (shown, style, name) in JOINTS {
        let runs = field
            .joints
            .chunk_by(|one, next| one.damage == next.damage && one.end == next.start);
        for run in runs {
            let first = run[0];
            let last = run[run.len() - 1];
            if first.damage == shown {
                panel.add(picture.key(style, name), [nodes[first.start], nodes[last.end]]);
            }
        }
    }
}
