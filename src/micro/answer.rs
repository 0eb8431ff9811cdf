//! Finer meshes until two agree, and the result in the user's units.

use super::assembly::Assembly;
use super::field::Field;
use super::history::{History, Range};
use super::path::End;
use super::properties::Properties;
use crate::error::SolverError;
use crate::headway;
use crate::numeric::greatest;
use crate::options::Options;
use crate::result::{Capacity, Followed, Marked, Mode, PathPoint, ProfilePoint, thin};
use crate::wall::{Increase, Wall};

/// The elements through the thickness. An error of second order halves from one to the next, so the change between two
/// estimates it.
const MESHES: [usize; 6] = [4, 7, 11, 16, 24, 36];
/// The most numbers that a tangent may hold, at 8 bytes each.
const MOST_NUMBERS: usize = 200_000_000;
/// A cap that is used to this share has made the peak.
const CRUSHED: f64 = 0.97;
/// A bond whose wear is beyond this holds under 5 % of its strength.
const LOST: f64 = 3.0;

/// The capacity, and whatever `describe` makes of the finest mesh's answer.
fn solve<T: Default>(
    wall: &Wall,
    options: &Options,
    describe: impl Fn(&History, &Range) -> Result<T, SolverError>,
) -> Result<(Capacity, T), SolverError> {
    let (properties, tolerance) = (Properties::of(wall)?, options.tolerance);
    let precision = (0.1 * tolerance).clamp(1e-6, 2e-3);
    let (mut coarser, mut fault) = (None::<Option<Range>>, SolverError::PathLost);
    let mut lost = 0;
    let fits = |count: &usize| 6 * properties.courses * (4 * count + 2).pow(2) <= MOST_NUMBERS;
    let meshes: Vec<usize> = MESHES.into_iter().filter(fits).collect();
    for (done, &count) in meshes.iter().enumerate() {
        headway::begin(done, meshes.len(), || {
            format!(
                "Mesh {} of at most {}, with {count} elements through the thickness",
                done + 1,
                meshes.len()
            )
        });
        let history = History {
            assembly: &Assembly::new(wall, &properties, count)?,
            precision,
        };
        let range = match history.range(coarser.as_ref().and_then(Option::as_ref), false) {
            Err(SolverError::PathLost) if lost < 2 => {
                lost += 1;
                continue;
            }
            range => range?,
        };
        match (&coarser, &range) {
            (Some(None), None) => return Ok((Capacity::none(wall), T::default())),
            (Some(Some(last)), Some(range)) => {
                let base = (range.least + wall.weight()).max(0.05 * range.most());
                let changes = [
                    (last.most() - range.most()) / range.most(),
                    (last.least - range.least) / base,
                ];
                let error = greatest(changes.map(f64::abs)) + precision;
                if error <= tolerance {
                    return Ok((
                        Capacity {
                            error_estimate: error,
                            ..failure(&history, range)
                        },
                        describe(&history, range)?,
                    ));
                }
                fault = SolverError::Tolerance {
                    reached: error,
                    tolerance,
                };
            }
            _ => {}
        }
        coarser = Some(range);
    }
    Err(fault)
}

/// The size of the growing load's unit in the results.
fn unit(wall: &Wall) -> f64 {
    if wall.given.increase == Increase::Lateral {
        1.0
    } else {
        1e-3
    }
}

fn failure(History { assembly, precision }: &History, range: &Range) -> Capacity {
    let (wall, run) = (assembly.wall, &range.run);
    let (mut found, condition) = (Capacity::none(wall), run.trail[run.top].condition);
    let first = run
        .first_peak(range.start, 5.0 * precision)
        .map(|first| (range.start + first) * unit(wall));
    found.carry(wall, [range.least, range.most()].map(|load| load * unit(wall)), first);
    let sections = assembly.sections(&run.peak);
    let squashed = sections[0].axial_kn * 1e3 >= CRUSHED * wall.squash_load();
    found.mode = match run.end {
        _ if condition.crushed >= CRUSHED || squashed => Mode::Material,
        _ if run.slides(range.start) => Mode::Sliding,
        End::Buckled => Mode::Bifurcation,
        _ => Mode::LimitPoint,
    };
    found.deflection_mm = if run.end == End::Buckled {
        0.0
    } else {
        condition.deflection.abs()
    };
    found.critical_height_mm = sections
        .iter()
        .max_by(|a, b| a.strain_max.total_cmp(&b.strain_max))
        .map_or(0.0, |at| at.height_mm);
    if let Some(joint) = run.trail[run.top..]
        .iter()
        .find_map(|mark| mark.condition.sliding)
        .filter(|_| found.mode == Mode::Sliding)
    {
        found.critical_height_mm = sections[joint].height_mm;
    }
    found.bond_lost =
        wall.given.masonry.tensile_strength > 0.0 && run.peak.joints.iter().any(|at| at.memory.wear > LOST);
    found.lost_after_peak = run.end == End::Lost && assembly.properties.has_bond();
    found
}

pub(crate) fn capacity(wall: &Wall, options: &Options) -> Result<Capacity, SolverError> {
    solve(wall, options, |_, _| Ok(())).map(|solved| solved.0)
}

/// The joints and the whole cut at failure. Both are empty without equilibrium.
#[derive(Default)]
pub(crate) struct AtFailure {
    pub joints: Vec<ProfilePoint>,
    pub field: Field,
}

fn at_failure(history: &History, range: &Range) -> AtFailure {
    AtFailure {
        joints: history.assembly.sections(&range.run.peak),
        field: history.assembly.field(&range.run.peak),
    }
}

pub(crate) fn capacity_with_field(wall: &Wall, options: &Options) -> Result<(Capacity, AtFailure), SolverError> {
    solve(wall, options, |history, range| Ok(at_failure(history, range)))
}

pub(crate) fn follow(wall: &Wall, options: &Options) -> Result<Followed, SolverError> {
    follow_with_field(wall, options).map(|(followed, _)| followed)
}

/// The whole path, with all that [`capacity_with_field`] gives, from one series of meshes.
pub(crate) fn follow_with_field(wall: &Wall, options: &Options) -> Result<(Followed, AtFailure), SolverError> {
    let describe = |history: &History, range: &Range| Ok((whole_path(history, range)?, at_failure(history, range)));
    let (capacity, (WholePath { points, cut_short }, at_failure)) = solve(wall, options, describe)?;
    Ok((
        Followed {
            capacity,
            points,
            cut_short,
        },
        at_failure,
    ))
}

#[derive(Default)]
struct WholePath {
    points: Vec<PathPoint>,
    cut_short: bool,
}

fn whole_path(history: &History, range: &Range) -> Result<WholePath, SolverError> {
    headway::begin(MESHES.len() - 1, MESHES.len(), || {
        "Two meshes agree. Following the path beyond its peak".into()
    });
    let wall = history.assembly.wall;
    let whole = history.range(Some(range), true)?.ok_or(SolverError::PathLost)?;
    let mut branch = 0;
    let marked = whole.run.trail.iter().map(|mark| {
        let (load, at) = (whole.start + mark.load, mark.condition);
        let (axial, lateral_factor) = if wall.given.increase == Increase::Lateral {
            (wall.given.axial.unwrap_or(0.0), load)
        } else {
            (load, 1.0)
        };
        branch += u32::from(mark.jumped);
        let point = PathPoint {
            deflection_mm: at.deflection,
            axial_kn: axial / 1e3,
            phi: axial / wall.squash_load(),
            lateral_factor,
            strain_max: at.strain,
            bar_stress_mpa: None,
            branch,
            event: None,
        };
        (point, load, [at.gaping > 0.0, false, at.crushed >= 1.0])
    });
    Ok(WholePath {
        points: thin(&marked.collect::<Vec<Marked>>()),
        cut_short: whole.run.end == End::Lost,
    })
}
