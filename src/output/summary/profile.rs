//! Walls at failure, in words.

use super::{ASSUMED, bar_stress, block, capacity_rows, derived, heading, row};
use crate::study::{Profile, Profiles};
use crate::units::Measure::Length;
use crate::units::{Units, figure};

/// A smaller strain is rounding error.
const UNSTRAINED: f64 = 1e-14;

pub fn profiles(profiles: &Profiles, units: Units) -> String {
    let texts: Vec<String> = profiles.cases.iter().map(|one| profile(one, units)).collect();
    texts.join("\n")
}

fn profile(profile: &Profile, units: Units) -> String {
    let wall = &profile.source.wall;
    let mut rows = capacity_rows(&profile.capacity, wall, units);
    if let Some(least) = least_compressed_depth(profile) {
        let depth = units.show(least, Length);
        let share = figure(least / wall.given.thickness);
        rows.push(row!["Compressed depth", format!("{depth} = {share} t at least")]);
    }
    if let Some(stress) = greatest_bar_stress(profile) {
        let state = if profile.bars_yielded { "yielded" } else { "not yielded" };
        rows.push(row!["Bar stress", format!("{}, {state}", bar_stress(stress, units))]);
    }
    block(&heading(&profile.source), &rows) + &derived(ASSUMED, &profile.assumed, units)
}

fn least_compressed_depth(profile: &Profile) -> Option<f64> {
    // A top with nothing on it has no compressed depth, though it is whole.
    let strained = profile
        .points
        .iter()
        .filter(|point| point.strain_max.abs().max(point.strain_min.abs()) > UNSTRAINED);
    strained.map(|point| point.compressed_depth_mm).reduce(f64::min)
}

/// With its sign.
fn greatest_bar_stress(profile: &Profile) -> Option<f64> {
    let stresses = profile.points.iter().filter_map(|point| point.bar_stress_mpa);
    stresses.max_by(|a, b| a.abs().total_cmp(&b.abs()))
}
