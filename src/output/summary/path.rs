//! Load paths in words.

use super::capacity::beam_row;
use super::failure::{how_it_fails, note_on_lifted_wall, remarks};
use super::{ASSUMED, Rows, block, derived, force, heading, row};
use crate::result::{PathEvent, PathPoint};
use crate::study::{LoadPath, Paths};
use crate::units::Measure::Length;
use crate::units::{Units, figure};
use crate::wall::Increase;

const CUT_SHORT: &str = "the solver lost the falling branch before its end; the peak is not affected";

pub fn paths(paths: &Paths, units: Units) -> String {
    let texts: Vec<String> = paths.cases.iter().map(|one| path(one, units)).collect();
    texts.join("\n")
}

fn path(path: &LoadPath, units: Units) -> String {
    let wall = &path.source.wall;
    let mut rows = event_rows(path, units);
    rows.push(row!["Failure mode", how_it_fails(&path.capacity, wall)]);
    if let Some(note) = note_on_lifted_wall(wall) {
        rows.push(row!["Note", note]);
    }
    for remark in remarks(&path.capacity) {
        rows.push(row!["Note", remark]);
    }
    if path.cut_short {
        rows.push(row!["Note", CUT_SHORT]);
    }
    if let Some(beam) = &path.beam {
        rows.push(beam_row(&path.capacity, &beam.capacity, wall, units));
    }
    block(&heading(&path.source), &rows) + &derived(ASSUMED, &path.assumed, units)
}

fn event_rows(path: &LoadPath, units: Units) -> Rows {
    let mut rows = Rows::new();
    for (index, point) in path.points.iter().enumerate() {
        let Some(event) = point.event else { continue };
        let name = match event {
            PathEvent::Cracking => "First cracking",
            PathEvent::Yield => "First yield",
            PathEvent::Peak if path.ends_at_bound() => "Lower bound",
            PathEvent::Peak => "Peak",
            PathEvent::Crushing => "Crushing",
        };
        if event == PathEvent::Cracking && index == 0 {
            rows.push(row![name, "cracked from the start"]);
        } else {
            rows.push(row![
                name,
                load_and_deflection(point, path.source.wall.given.increase, units)
            ]);
        }
    }
    rows
}

fn load_and_deflection(point: &PathPoint, increase: Increase, units: Units) -> String {
    let load = match increase {
        Increase::Axial => force(point.axial_kn, units),
        Increase::Lateral => format!("{} × the lateral loads", figure(point.lateral_factor)),
    };
    format!("{load} at {}", units.show(point.deflection_mm.abs(), Length))
}
