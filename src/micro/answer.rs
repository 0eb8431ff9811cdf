//! The results, in the user's units.

use super::condition::CRUSHED;
use super::field::Field;
use super::history::{Bearing, History};
use super::mesh::ELEMENTS;
use super::path::End;
use super::properties::Properties;
use super::refinement::{Converged, refine};
use crate::error::SolverError;
use crate::headway;
use crate::options::Options;
use crate::result::{Capacity, Damage, Followed, Marked, Mode, PathPoint, ProfilePoint, thin};
use crate::wall::{Increase, Wall};

/// A bond whose wear is beyond this holds under 5 % of its strength.
const LOST: f64 = 3.0;
/// A drawn path that stays below this share of the capacity has not reached its peak.
const DRAWN_PEAK: f64 = 0.9;
/// A deflection below this share of the thickness is rounding error, which the nearness of buckling has magnified.
const NO_DEFLECTION: f64 = 1e-5;

/// The joints and the whole cut at failure. Both are empty without equilibrium.
#[derive(Default)]
pub(crate) struct AtFailure {
    pub joints: Vec<ProfilePoint>,
    pub field: Field,
}

#[derive(Default)]
struct WholePath {
    points: Vec<PathPoint>,
    cut_short: bool,
}

pub(crate) fn capacity(wall: &Wall, options: &Options) -> Result<Capacity, SolverError> {
    solve(wall, options, |_| Ok(())).map(|(capacity, ())| capacity)
}

pub(crate) fn capacity_with_field(wall: &Wall, options: &Options) -> Result<(Capacity, AtFailure), SolverError> {
    solve(wall, options, |converged| Ok(at_failure(converged)))
}

pub(crate) fn follow(wall: &Wall, options: &Options) -> Result<Followed, SolverError> {
    follow_with_field(wall, options).map(|(followed, _)| followed)
}

/// The whole path, with all that [`capacity_with_field`] gives, from one series of meshes.
pub(crate) fn follow_with_field(wall: &Wall, options: &Options) -> Result<(Followed, AtFailure), SolverError> {
    let describe = |converged: &Converged| Ok((whole_path(converged)?, at_failure(converged)));
    let (capacity, (WholePath { points, cut_short }, at_failure)) = solve(wall, options, describe)?;
    let followed = Followed {
        capacity,
        points,
        cut_short,
    };
    Ok((followed, at_failure))
}

/// The capacity, and whatever `describe` makes of the finest mesh's answer.
fn solve<T: Default>(
    wall: &Wall,
    options: &Options,
    describe: impl Fn(&Converged) -> Result<T, SolverError>,
) -> Result<(Capacity, T), SolverError> {
    let properties = Properties::of(wall)?;
    match refine(wall, &properties, options.tolerance)? {
        Some(converged) => Ok((failure(&converged), describe(&converged)?)),
        None => Ok((Capacity::none(wall), T::default())),
    }
}

fn failure(converged: &Converged) -> Capacity {
    let Converged { assembly, range, .. } = converged;
    let wall = assembly.wall;
    let run = &range.run;
    let unit = match wall.given.increase {
        Increase::Lateral => 1.0,
        Increase::Axial => 1e-3,
    };
    let mut found = Capacity::none(wall);
    let first_peak = run.first_peak().map(|first| (run.origin + first) * unit);
    found.carry(wall, [range.least.load * unit, range.most() * unit], first_peak);
    found.error_estimate = converged.error;

    let sections = assembly.sections(&run.peak.point);
    let is_squashed = sections[0].axial_kn * 1e3 >= CRUSHED * wall.squash_load();
    let deflection = run.peak.mark.condition.deflection.abs();
    let is_straight = deflection < NO_DEFLECTION * wall.given.thickness;
    let most_strained = sections.iter().max_by(|a, b| a.strain_max.total_cmp(&b.strain_max));
    found.critical_height_mm = most_strained.map_or(0.0, |section| section.height_mm);
    if run.peak.mark.condition.is_crushed() || is_squashed {
        found.mode = Mode::Material;
    } else if let Some(joint) = run.sliding_joint() {
        found.mode = Mode::Sliding;
        found.critical_height_mm = sections[joint].height_mm;
    } else if run.end == End::Buckled || is_straight {
        found.mode = Mode::Bifurcation;
    } else {
        found.mode = Mode::LimitPoint;
    }
    found.deflection_mm = if is_straight { 0.0 } else { deflection };
    let is_worn = run.peak.point.joints.iter().any(|at| at.memory.wear > LOST);
    found.bond_lost = wall.given.masonry.tensile_strength > 0.0 && is_worn;
    found.lost_after_peak = run.end == End::Lost && assembly.properties.has_bond();
    found
}

fn at_failure(converged: &Converged) -> AtFailure {
    let assembly = &converged.assembly;
    let peak = &converged.range.run.peak.point;
    AtFailure {
        joints: assembly.sections(peak),
        field: assembly.field(peak),
    }
}

fn whole_path(converged: &Converged) -> Result<WholePath, SolverError> {
    headway::begin(ELEMENTS.len() - 1, ELEMENTS.len(), || {
        "Two meshes agree. Following the path beyond its peak".into()
    });
    let wall = converged.assembly.wall;
    let history = History {
        assembly: &converged.assembly,
        resolution: converged.resolution,
        coarser: Some(&Bearing::Stands(converged.range.clone())),
    };
    let whole = history.whole_bearing()?;
    let run = &whole.range().ok_or(SolverError::PathLost)?.run;
    let mut branch = 0;
    let marked = run.trail.iter().map(|mark| {
        let load = run.origin + mark.load;
        let (axial, lateral_factor) = match wall.given.increase {
            Increase::Lateral => (wall.given.axial.unwrap_or(0.0), load),
            Increase::Axial => (load, 1.0),
        };
        branch += u32::from(mark.jumped);
        let condition = mark.condition;
        let point = PathPoint {
            deflection_mm: condition.deflection,
            axial_kn: axial / 1e3,
            phi: axial / wall.squash_load(),
            lateral_factor,
            strain_max: condition.strain,
            bar_stress_mpa: None,
            branch,
            event: None,
        };
        let damage = Damage {
            is_cracked: condition.gaping > 0.0,
            has_yielded: false,
            is_crushed: condition.is_crushed(),
        };
        Marked { point, load, damage }
    });
    Ok(WholePath {
        points: thin(&marked.collect::<Vec<Marked>>()),
        cut_short: run.is_cut_short() || run.origin + run.highest() < DRAWN_PEAK * converged.range.most(),
    })
}
