//! Times the micro-model on seeded storey-high walls of common units, and lists every one that ends in an error.
//!
//! `cargo run --release --example storeys -- COUNT [FIRST_SEED] [finer|sweeps]`
//!
//! `finer` also solves each to a tolerance of 10⁻³, and counts those whose estimate covers the difference.
//! `sweeps` also solves two neighbours of each, and counts those whose capacity lies on the line between theirs, as far
//! as the three estimates say.

#[path = "../tests/walls/random.rs"]
#[allow(dead_code, reason = "the soak uses the rest")]
mod random;

use random::{Input, Recipe};
use rayon::prelude::*;
use std::process::ExitCode;
use std::time::{Duration, Instant};
use wythe::{Capacity, Increase, Model, Options, Wall};

/// The neighbours of a wall differ from it by this share of one input.
const APART: f64 = 0.02;

/// One wall's answer.
struct Solved {
    seed: u64,
    time: Duration,
    /// Its relative distance from the comparison, and the distance that the estimates allow.
    off: f64,
    allowed: f64,
}

fn capacity(wall: &Wall, tolerance: f64) -> wythe::Result<Capacity> {
    let options = Options::default().model(Model::Micro).tolerance(tolerance)?;
    Ok(wythe::capacity(wall, &options)?)
}

fn relative_distance(load: f64, other: f64) -> f64 {
    if load == other {
        0.0
    } else {
        (load - other).abs() / load.max(other)
    }
}

/// The inputs that matter to a wall, in turn with its seed.
fn swept_input(recipe: &Recipe, seed: u64) -> Input {
    let mut inputs = vec![Input::Eccentricity];
    inputs.extend((recipe.increase == Increase::Lateral).then_some(Input::Axial));
    inputs.extend(recipe.bond.map(|_| Input::Bond));
    inputs[seed as usize % inputs.len()]
}

fn solve(seed: u64, against: &str) -> wythe::Result<Solved> {
    let recipe = Recipe::storey_high(seed);
    let wall = recipe.build();
    let start = Instant::now();
    let found = capacity(&wall, 1e-2)?;
    let time = start.elapsed();

    let load = recipe.load(&found);
    let mut off = 0.0;
    let mut allowed = found.error_estimate;
    if against == "finer" {
        off = relative_distance(load, recipe.load(&capacity(&wall, 1e-3)?));
    } else if against == "sweeps" {
        let neighbour = |factor| capacity(&recipe.scaled(swept_input(&recipe, seed), factor).build(), 1e-2);
        let below = neighbour(1.0 - APART)?;
        let above = neighbour(1.0 + APART)?;
        off = relative_distance(load, 0.5 * (recipe.load(&below) + recipe.load(&above)));
        allowed += 0.5 * (below.error_estimate + above.error_estimate);
    }
    Ok(Solved {
        seed,
        time,
        off,
        allowed,
    })
}

fn report(solved: &mut [Solved], count: u64, is_compared: bool) {
    solved.sort_by_key(|wall| wall.time);
    let Some(slowest) = solved.last() else { return };
    let median = solved[solved.len() / 2].time;
    let mean = solved.iter().map(|wall| wall.time).sum::<Duration>() / solved.len() as u32;
    let slow = solved.iter().filter(|wall| wall.time > Duration::from_secs(1)).count();
    println!(
        "{} of {count} walls solved; median {median:.1?}, mean {mean:.1?}",
        solved.len()
    );
    println!(
        "over a second: {slow}; slowest {:.1?} (seed {})",
        slowest.time, slowest.seed
    );
    if is_compared {
        let beyond: Vec<&Solved> = solved.iter().filter(|wall| wall.off > wall.allowed).collect();
        println!("within their estimates: {}", solved.len() - beyond.len());
        for wall in beyond {
            println!(
                "seed {}: off by {:.1e}, against {:.1e}",
                wall.seed, wall.off, wall.allowed
            );
        }
    }
}

fn main() -> ExitCode {
    let words: Vec<String> = std::env::args().collect();
    let number = |place: usize, default: u64| {
        let word = words.get(place);
        word.map_or(default, |word| word.parse().expect("a whole number"))
    };
    let count = number(1, 1000);
    let first = number(2, 0);
    let against = words.get(3).map_or("", String::as_str);
    assert!(
        ["", "finer", "sweeps"].contains(&against),
        "no comparison is called {against}"
    );

    let attempt = |seed| {
        solve(seed, against)
            .inspect_err(|error| println!("seed {seed}: {error}"))
            .ok()
    };
    let mut solved: Vec<Solved> = (first..first + count).into_par_iter().filter_map(attempt).collect();
    report(&mut solved, count, !against.is_empty());
    ExitCode::from(u8::from(solved.len() < count as usize))
}
