//! Looks for a jump of the capacity between a wall and its neighbour, and traces it along the two load paths.

use crate::random::{INPUTS, Input, Recipe, jump};
use wythe::{Capacity, Case, Increase, LoadPath, Mode, Options, PathPoint, Wall, capacity};

/// Neighbours whose loads differ by more than this share are looked into.
const STEEP: f64 = 0.05;
/// Two paths are compared at this share of the lower capacity. Their strains are the same within the second share.
const JUST_BELOW: f64 = 0.995;
const SAME_STRAIN: f64 = 0.03;

/// The size of the jump between a wall and its neighbour, or 0. A jump is printed with its kind.
pub fn to_neighbour(recipe: &Recipe, found: &Capacity, seed: u64) -> Result<f64, String> {
    let counts = |input: &Input| match input {
        Input::Axial => recipe.increase == Increase::Lateral,
        Input::Bond => recipe.bond.is_some(),
        Input::Height | Input::Eccentricity => true,
    };
    let mut inputs = INPUTS.into_iter().cycle().skip(seed as usize % 4);
    let input = inputs.find(counts).unwrap_or(Input::Height);
    let wall = |factor| recipe.scaled(input, factor).build();
    let mut fault = Ok(());
    let mut load = |factor| {
        let solved = capacity(&wall(factor), &Options::default());
        let solved = solved.map_err(|error| fault = Err(format!("{input:?} × {factor}: {error:?}")));
        solved.map_or(f64::NAN, |found| recipe.load(&found))
    };
    let ends = jump([(1.0, recipe.load(found)), (1.01, load(1.01))], STEEP, load);
    fault?;
    let Some([(factor, before), (next_factor, after)]) = ends else {
        return Ok(0.0);
    };
    let mut paths = [drawn(wall(factor))?, drawn(wall(next_factor))?];
    let modes = [paths[0].capacity.mode, paths[1].capacity.mode];
    if before > after {
        paths.reverse();
    }
    let [lower, higher] = &paths;
    println!(
        "seed {seed}: {}: {input:?} × {factor} gives {before} {}, then {after} {}",
        kind(recipe, before.min(after), lower, higher),
        modes[0],
        modes[1]
    );
    Ok((before - after).abs() / before.max(after))
}

pub fn drawn(wall: Wall) -> Result<LoadPath, String> {
    let paths = wythe::path(&[Case::new("wall", wall)], &Options::default());
    Ok(paths.map_err(|error| format!("path: {error:?}"))?.cases.remove(0))
}

/// The load that grows.
pub fn load(recipe: &Recipe, point: &PathPoint) -> f64 {
    if recipe.increase == Increase::Lateral {
        point.lateral_factor
    } else {
        point.axial_kn
    }
}

/// Why the capacity jumps from the `lower` side, whose path ends at the load `end`, to the `higher`.
fn kind(recipe: &Recipe, end: f64, lower: &LoadPath, higher: &LoadPath) -> &'static str {
    if end == 0.0 {
        return match recipe.increase {
            Increase::Lateral => "the held load fails the wall",
            _ => "a range of axial load closes",
        };
    }
    if lower.capacity.other_ranges_kn.len() != higher.capacity.other_ranges_kn.len() {
        return "ranges of axial load join or part";
    }
    let [Some(on_lower), Some(on_higher)] = [lower, higher].map(|path| strain_at(recipe, path, JUST_BELOW * end))
    else {
        return "the paths start from different axial loads";
    };
    let run_together = (on_lower / on_higher - 1.0).abs() < SAME_STRAIN;
    let has_joints = recipe.bond.is_some();
    match lower.capacity.mode {
        Mode::Material if run_together => "the strain just touches its limit, and falls again",
        _ if run_together && snaps_at(recipe, higher, end) => "a snap is caught on one side only",
        _ if has_joints && !run_together => "the paths part earlier, where another joint opens",
        _ if bends_otherwise(&lower.capacity, &higher.capacity) || lean_apart(lower, higher) => {
            "the wall leans to its other side"
        }
        _ => "unexplained",
    }
}

/// The greatest strain where the path first reaches `level`, if it passes through it.
fn strain_at(recipe: &Recipe, path: &LoadPath, level: f64) -> Option<f64> {
    let rises_through = |pair: &&[PathPoint]| (load(recipe, &pair[0])..=load(recipe, &pair[1])).contains(&level);
    let pair = path.points.windows(2).find(rises_through)?;
    let share = (level - load(recipe, &pair[0])) / (load(recipe, &pair[1]) - load(recipe, &pair[0]));
    Some(pair[0].strain_max + share * (pair[1].strain_max - pair[0].strain_max))
}

/// Whether the path dips or jumps at about this load.
fn snaps_at(recipe: &Recipe, path: &LoadPath, level: f64) -> bool {
    path.points.windows(2).any(|pair| {
        let snaps = pair[1].branch != pair[0].branch || load(recipe, &pair[1]) < load(recipe, &pair[0]);
        snaps && (load(recipe, &pair[0]) / level - 1.0).abs() < 0.04
    })
}

fn bends_otherwise(one: &Capacity, other: &Capacity) -> bool {
    one.inflection_heights_mm.len() != other.inflection_heights_mm.len()
}

/// Whether the paths end on opposite sides.
fn lean_apart(one: &LoadPath, other: &LoadPath) -> bool {
    let last = |path: &LoadPath| path.points.last().map_or(0.0, |point| point.deflection_mm);
    last(one) * last(other) < 0.0
}
