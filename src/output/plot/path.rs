//! Load against deflection.

use super::figure::{DASHED, DOTTED, Figure, INK, Panel, Style, Symbol, colour, measured};
use crate::result::{PathEvent, PathPoint};
use crate::study::Paths;
use crate::units::{Measure, Units};
use crate::wall::Increase;

pub fn paths(paths: &Paths, units: Units) -> Figure {
    let (deflection, across) = measured("Largest deflection", Measure::Length, units);
    let ((force, per_force), (stress, per_stress)) = (
        measured("Axial load", Measure::Force, units),
        measured("Greatest bar stress", Measure::Stress, units),
    );
    // Walls under growing axial load, walls under growing lateral load, and the bars of either.
    let mut panels =
        [force, "Factor on the lateral loads".into(), stress].map(|label| Panel::new("", &deflection, label));
    let mut picture = Figure::new("Load paths", &[], 0.0);
    let beams = paths
        .cases
        .iter()
        .enumerate()
        .filter_map(|(n, path)| Some((n, path.beam.as_deref()?, true)));
    for (n, path, beam) in paths
        .cases
        .iter()
        .enumerate()
        .map(|(n, path)| (n, path, false))
        .chain(beams)
    {
        let lateral = path.source.wall.given.increase == Increase::Lateral;
        let style = match beam {
            true => picture.key(
                Style::Line(colour(n), 1.4, DASHED),
                format!("{}, as a beam", path.source.label()),
            ),
            false => picture.key(Style::Line(colour(n), 2.0, &[]), path.source.label()),
        };
        let load = |point: &PathPoint| {
            Some(if lateral {
                point.lateral_factor
            } else {
                point.axial_kn * 1e3 / per_force
            })
        };
        let bars = |point: &PathPoint| point.bar_stress_mpa.map(|stress| stress.abs() / per_stress);
        for (panel, value) in [
            (usize::from(lateral), &load as &dyn Fn(&PathPoint) -> Option<f64>),
            (2, &bars),
        ] {
            let at = |point: &PathPoint| Some((point.deflection_mm.abs() / across, value(point)?));
            let panel = &mut panels[panel];
            for branch in path
                .points
                .chunk_by(|a, b| a.branch == b.branch)
                .filter(|branch| value(&branch[0]).is_some())
            {
                panel.add(style, branch.iter().filter_map(at));
            }
            for jump in path
                .points
                .windows(2)
                .filter(|ends| ends[0].branch != ends[1].branch && value(&ends[0]).is_some())
            {
                panel.add(Style::Line(colour(n), 1.4, DOTTED), jump.iter().filter_map(at));
            }
            for (event, place) in path.points.iter().filter_map(|point| Some((point.event?, at(point)?))) {
                panel.add(Style::Dots(colour(n), look(event).0, 4.5), [place]);
            }
        }
    }
    let points = || {
        paths
            .cases
            .iter()
            .flat_map(|path| path.points.iter().chain(path.beam.iter().flat_map(|beam| &beam.points)))
    };
    for event in PathEvent::ALL
        .iter()
        .copied()
        .filter(|event| points().any(|point| point.event == Some(*event)))
    {
        let (symbol, name) = look(event);
        let name = match paths.cases.iter().filter(|path| path.ends_at_bound()).count() {
            bounds if event != PathEvent::Peak || bounds == 0 => name,
            bounds if bounds == paths.cases.len() => "Lower bound",
            _ => "Peak, or lower bound under uplift",
        };
        picture.key(Style::Dots(INK, symbol, 4.5), name);
    }
    if points().any(|point| point.branch > 0) {
        picture.key(Style::Line(INK, 1.4, DOTTED), "Snap");
    }
    let blank = panels[0].clone();
    picture.panels = panels.into_iter().filter(|panel| !panel.marks.is_empty()).collect();
    if picture.panels.is_empty() {
        picture.panels.push(Panel {
            title: "No equilibrium".into(),
            ..blank
        });
    }
    let count = picture.panels.len();
    (picture.columns, picture.row_height) = (vec![if count == 1 { 800.0 } else { 420.0 }; count], 340.0);
    picture
}

fn look(event: PathEvent) -> (Symbol, &'static str) {
    match event {
        PathEvent::Cracking => (Symbol::Ring, "First cracking"),
        PathEvent::Yield => (Symbol::Square, "First yield"),
        PathEvent::Peak => (Symbol::Triangle, "Peak"),
        PathEvent::Crushing => (Symbol::Cross, "Crushing"),
    }
}
