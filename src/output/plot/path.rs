//! Load against deflection.

use super::axis::Scale;
use super::figure::{Figure, Panel};
use super::style::{Colour, DASHED, DOTTED, INK, SOLID, Style, Symbol, colour};
use crate::output::geometry::Xy;
use crate::result::{PathEvent, PathPoint};
use crate::study::{LoadPath, Paths};
use crate::units::{Measure, Units};
use crate::wall::Increase;

pub fn paths(paths: &Paths, units: Units) -> Figure {
    let mut picture = Figure::new("Load paths", &[], 340.0);
    let mut diagrams = Diagrams::new(units);
    for (n, path) in paths.cases.iter().enumerate() {
        let line = picture.key(Style::Line(colour(n), 2.0, SOLID), path.source.label());
        diagrams.add(path, line, colour(n));
    }
    for (n, path) in paths.cases.iter().enumerate() {
        if let Some(beam) = &path.beam {
            let name = format!("{}, as a beam", beam.source.label());
            let line = picture.key(Style::Line(colour(n), 1.4, DASHED), name);
            diagrams.add(beam, line, colour(n));
        }
    }
    add_event_keys(&mut picture, paths);

    picture.panels = diagrams.into_panels();
    let count = picture.panels.len();
    let width = if count == 1 { 800.0 } else { 420.0 };
    picture.columns = vec![width; count];
    picture
}

struct Diagrams {
    deflection: Scale,
    force: Scale,
    stress: Scale,
    /// The walls whose axial load grows.
    axial: Panel,
    /// The walls whose lateral loads grow.
    lateral: Panel,
    /// The bars of either.
    bars: Panel,
}

impl Diagrams {
    fn new(units: Units) -> Self {
        let deflection = Scale::new("Largest deflection", Measure::Length, units);
        let force = Scale::new("Axial load", Measure::Force, units);
        let stress = Scale::new("Greatest bar stress", Measure::Stress, units);
        Self {
            axial: Panel::new("", &deflection.label, &force.label),
            lateral: Panel::new("", &deflection.label, "Factor on the lateral loads"),
            bars: Panel::new("", &deflection.label, &stress.label),
            deflection,
            force,
            stress,
        }
    }

    fn add(&mut self, path: &LoadPath, line: Style, colour: Colour) {
        let x = |point: &PathPoint| self.deflection.place(point.deflection_mm.abs());
        let axial = |point: &PathPoint| Some((x(point), self.force.place(point.axial_kn * 1e3)));
        let lateral = |point: &PathPoint| Some((x(point), point.lateral_factor));
        let bars = |point: &PathPoint| Some((x(point), self.stress.place(point.bar_stress_mpa?.abs())));
        match path.source.wall.given.increase {
            Increase::Axial => add_path(&mut self.axial, &path.points, line, colour, axial),
            Increase::Lateral => add_path(&mut self.lateral, &path.points, line, colour, lateral),
        }
        add_path(&mut self.bars, &path.points, line, colour, bars);
    }

    /// Those that show anything, or else one that says why none does.
    fn into_panels(self) -> Vec<Panel> {
        let mut panels = vec![self.axial, self.lateral, self.bars];
        panels.retain(|panel| !panel.marks.is_empty());
        if panels.is_empty() {
            panels.push(Panel::new("No equilibrium", self.deflection.label, self.force.label));
        }
        panels
    }
}

/// A path's branches, the snaps between them, and its events. `at` places a point, if this panel shows it.
fn add_path(
    panel: &mut Panel,
    points: &[PathPoint],
    line: Style,
    colour: Colour,
    at: impl Fn(&PathPoint) -> Option<Xy>,
) {
    for branch in points.chunk_by(|a, b| a.branch == b.branch) {
        if at(&branch[0]).is_some() {
            panel.add(line, branch.iter().filter_map(&at));
        }
    }
    for ends in points.windows(2) {
        if ends[0].branch != ends[1].branch && at(&ends[0]).is_some() {
            panel.add(snap_style(colour), ends.iter().filter_map(&at));
        }
    }
    for point in points {
        if let Some(event) = point.event
            && let Some(place) = at(point)
        {
            panel.add(event_style(event, colour), [place]);
        }
    }
}

/// Lists the events that occur, and the snap if one does.
fn add_event_keys(picture: &mut Figure, paths: &Paths) {
    let beams = paths.cases.iter().filter_map(|path| path.beam.as_deref());
    let points = paths.cases.iter().chain(beams).flat_map(|path| &path.points);
    for &event in PathEvent::ALL {
        if points.clone().any(|point| point.event == Some(event)) {
            picture.key(event_style(event, INK), event_name(event, paths));
        }
    }
    if points.clone().any(|point| point.branch > 0) {
        picture.key(snap_style(INK), "Snap");
    }
}

fn snap_style(colour: Colour) -> Style {
    Style::Line(colour, 1.4, DOTTED)
}

fn event_style(event: PathEvent, colour: Colour) -> Style {
    let symbol = match event {
        PathEvent::Cracking => Symbol::Ring,
        PathEvent::Yield => Symbol::Square,
        PathEvent::Peak => Symbol::Triangle,
        PathEvent::Crushing => Symbol::Cross,
    };
    Style::Dots(colour, symbol, 4.5)
}

fn event_name(event: PathEvent, paths: &Paths) -> &'static str {
    let bounds = paths.cases.iter().filter(|path| path.ends_at_bound()).count();
    match event {
        PathEvent::Cracking => "First cracking",
        PathEvent::Yield => "First yield",
        PathEvent::Peak if bounds == 0 => "Peak",
        PathEvent::Peak if bounds == paths.cases.len() => "Lower bound",
        PathEvent::Peak => "Peak, or lower bound under uplift",
        PathEvent::Crushing => "Crushing",
    }
}
