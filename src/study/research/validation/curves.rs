//! The curves that are drawn behind the tests of a series.

use super::fit::Fit;
use crate::error::Result;
use crate::numeric::{greatest, spaced};
use crate::study::progress::each;
use crate::study::research::experiments::{Group, TestSetup};
use crate::study::research::family::{Family, Node};
use crate::wall::Wall;
use std::cmp::Reverse;

const MOST_ECCENTRICITIES: usize = 8;
const STEPS: usize = 40;

/// The numerical Φ–λ curve of a series at one e/t.
#[derive(Debug, Clone)]
pub(crate) struct SeriesCurve {
    pub series: String,
    pub e_over_t: f64,
    pub fitted: bool,
    /// λ and Φ, both from the unfitted properties.
    pub points: Vec<(f64, f64)>,
}

/// For each of the commonest e/t, the curve with the unfitted properties; and with `logs`, if the series is fitted.
pub(super) fn of(
    fit: &Fit,
    logs: &[f64],
    groups: &[&Group],
    name: &str,
    setup: &TestSetup,
) -> Result<Vec<SeriesCurve>> {
    let longest = 1.1 * greatest(groups.iter().map(|group| group.wall.lambda()));
    let mut jobs: Vec<(&Group, &[f64])> = Vec::new();
    for group in commonest_eccentricities(groups) {
        jobs.push((group, &[]));
        if !logs.is_empty() {
            jobs.push((group, logs));
        }
    }
    each(&jobs, &(), |(group, logs)| {
        let family = Family {
            wall: group.wall.clone(),
            label: None,
            has_unfactored_actions: false,
        };
        let mut points = Vec::with_capacity(STEPS + 1);
        for lambda in spaced(0.0, longest, STEPS) {
            let stretched = family.wall(node(&group.wall, lambda))?;
            // The least eccentricity may be a share of the height.
            let wall = setup.load(&stretched, group.tested)?;
            points.push((lambda, fit.load(&wall, logs)? / wall.squash_load()));
        }
        Ok(SeriesCurve {
            series: name.to_owned(),
            e_over_t: group.e_over_t,
            fitted: !logs.is_empty(),
            points,
        })
    })
}

/// The first group of each e/t, the commonest first.
fn commonest_eccentricities<'a>(groups: &[&'a Group]) -> Vec<&'a Group> {
    let is_like = |one: &Group, other: &Group| (one.e_over_t - other.e_over_t).abs() < 1e-6;
    let mut firsts = Vec::new();
    for (place, &group) in groups.iter().enumerate() {
        if !groups[..place].iter().any(|earlier| is_like(group, earlier)) {
            firsts.push(group);
        }
    }
    firsts.sort_by_key(|first| Reverse(groups.iter().filter(|other| is_like(first, other)).count()));
    firsts.truncate(MOST_ECCENTRICITIES);
    firsts
}

/// That of `wall` at another height.
fn node(wall: &Wall, lambda: f64) -> Node {
    let given = &wall.given;
    Node {
        slenderness: lambda / given.masonry.strain_unit().sqrt(),
        lambda,
        e_over_t: wall.leading_eccentricity() / given.thickness,
        strength: given.masonry.strength,
    }
}
