//! Solves seeded random walls and lists every one that fails, is not finite or is off.
//!
//! `cargo run --release --example soak -- COUNT [FIRST_SEED] [alone|neighbour|finer|secant|path|response|micro] [whole]`
//!
//! `neighbour` also solves a wall whose axial load, height, eccentricity or bond is 1 % greater, and looks for a
//! jump between the two.
//! `finer` also solves each wall to a tolerance of 10⁻⁶, and `secant` with the other iteration, and compares.
//! `path` draws each wall's load path. `micro` solves each wall by the micro-model, without its bars.
//! `response` also solves each wall under its acting loads. `whole` gives the walls parapets and uplift.

#[path = "soak/jumps.rs"]
mod jumps;
#[path = "../tests/walls/random.rs"]
#[allow(dead_code, reason = "the storey-high walls have a program of their own")]
mod random;

use random::Recipe;
use rayon::prelude::*;
use std::process::ExitCode;
use std::time::{Duration, Instant};
use wythe::{Capacity, Iteration, Options, capacity};

/// The wall's capacity, and its relative distance from the comparison.
fn solve(recipe: &Recipe, seed: u64, against: &str, time: &mut Duration) -> Result<(Capacity, f64), String> {
    let (wall, options) = match against {
        "micro" => (recipe.in_courses(seed), Options::default().model(wythe::Model::Micro)),
        _ => (recipe.build(), Options::default()),
    };
    let start = Instant::now();
    let found = capacity(&wall, &options).map_err(|error| format!("{error:?}"))?;
    *time = start.elapsed();
    let numbers = [
        recipe.load(&found),
        found.deflection_mm,
        found.critical_height_mm,
        found.error_estimate,
    ];
    if !numbers.iter().all(|number| number.is_finite() && *number >= 0.0) {
        return Err(format!("not a number: {found:?}"));
    }
    let other = match against {
        "neighbour" => return jumps::to_neighbour(recipe, &found, seed).map(|share| (found, share)),
        "finer" => options.tolerance(1e-6).map_err(|error| error.to_string())?,
        "secant" => options.iteration(Iteration::Secant),
        "path" => {
            let path = jumps::drawn(wall)?;
            let peak = path
                .points
                .iter()
                .map(|point| jumps::load(recipe, point))
                .fold(0.0, f64::max);
            if (peak / recipe.load(&found) - 1.0).abs() > 1e-3 {
                return Err(format!("the path peaks at {peak}, not at {}", recipe.load(&found)));
            }
            return Ok((found, f64::from(path.cut_short)));
        }
        "response" if recipe.axial.is_some() => {
            let response = wythe::response(&wythe::Case::new("wall", wall), &options);
            return response
                .map(|_| (found, 0.0))
                .map_err(|error| format!("response: {error:?}"));
        }
        _ => return Ok((found, 0.0)),
    };
    let other = capacity(&wall, &other).map_err(|error| format!("{against}: {error:?}"))?;
    let (load, exact) = (recipe.load(&found), recipe.load(&other));
    let off = if load == exact { 0.0 } else { (load / exact - 1.0).abs() };
    if off > 1e-4 + other.error_estimate {
        return Err(format!(
            "off by {off:.1e}: {load} {} against {exact} {}",
            found.mode, other.mode
        ));
    }
    Ok((found, off))
}

fn main() -> ExitCode {
    let words: Vec<String> = std::env::args().collect();
    let number = |i: usize, default| {
        words
            .get(i)
            .map_or(default, |word| word.parse().expect("a whole number"))
    };
    let (count, first): (u64, u64) = (number(1, 100_000), number(2, 0));
    let against = words.get(3).map_or("", String::as_str);
    let is_whole = words.get(4).is_some_and(|word| word == "whole");
    let draw = if is_whole {
        Recipe::with_parapet_or_uplift
    } else {
        Recipe::random
    };
    let timed = |seed| {
        let recipe = draw(seed);
        let mut time = Duration::ZERO;
        let outcome = solve(&recipe, seed, against, &mut time);
        if count == 1 {
            println!("{recipe:?}\n{outcome:?}");
        } else if let Err(fault) = &outcome {
            println!("seed {seed}: {fault}");
        }
        (time, seed, outcome.ok())
    };
    let mut runs: Vec<_> = (first..first + count).into_par_iter().map(timed).collect();
    runs.sort_by_key(|run| run.0);
    let solved: Vec<_> = runs.iter().filter_map(|run| run.2.as_ref()).collect();
    let (median, slowest) = (&runs[runs.len() / 2], &runs[runs.len() - 1]);
    println!(
        "{} of {count} walls right; median {:.1?}, slowest {:.1?} (seed {})",
        solved.len(),
        median.0,
        slowest.0,
        slowest.1
    );
    for mode in ["material", "limit-point", "bifurcation", "sliding", "no-equilibrium"] {
        println!(
            "{mode}: {}",
            solved.iter().filter(|wall| wall.0.mode.name() == mode).count()
        );
    }
    if against == "neighbour" {
        println!("jumps: {}", solved.iter().filter(|wall| wall.1 > 0.0).count());
    }
    if against == "path" {
        println!(
            "falling branch cut short: {}",
            solved.iter().filter(|wall| wall.1 > 0.0).count()
        );
    }
    if against == "finer" {
        let honest = solved.iter().filter(|wall| wall.1 <= wall.0.error_estimate).count();
        let worst = solved.iter().map(|wall| wall.1).fold(0.0, f64::max);
        println!("within their own error estimate: {honest}; largest error {worst:.1e}");
    }
    ExitCode::from(u8::from(solved.len() < runs.len()))
}
