//! The walls along each curve.

use super::Axis;
use crate::error::InputError;
use crate::study::research::family::{Family, Heights, Node};
use crate::study::research::grid::Grid;

/// h/t of the curves against the eccentricity, and of those against the strength, where there is no case.
const SLENDERNESS_AGAINST_ECCENTRICITY: f64 = 10.0;
const SLENDERNESS_AGAINST_STRENGTH: f64 = 25.9;

pub(super) struct Layout {
    /// Curve after curve.
    pub nodes: Vec<Node>,
    pub per_curve: usize,
    /// Whether the heights are given as h/t, and not as λ.
    pub is_by_slenderness: bool,
}

impl Layout {
    pub fn new(grid: &Grid, family: &Family, axis: Axis) -> Result<Self, InputError> {
        let heights = grid
            .heights
            .clone()
            .unwrap_or_else(|| usual_heights(grid, family, axis));
        let eccentricities = grid
            .eccentricities
            .clone()
            .unwrap_or_else(|| usual_eccentricities(axis));
        let strengths = grid.strengths.clone().unwrap_or_else(|| usual_strengths(family, axis));
        if axis != Axis::Strength && grid.strengths.is_some() {
            let cause = "strengths vary only along the strength axis";
            return Err(InputError::new("strength", cause, "add --against strength"));
        }
        let has_one_slenderness = matches!(&heights, Heights::Slenderness(values) if values.len() == 1);
        if axis == Axis::Strength && !has_one_slenderness {
            let cause = "λ changes with the strength, at one height";
            return Err(InputError::new(
                "slenderness",
                cause,
                "give one value with --slenderness",
            ));
        }

        let mut nodes = family.nodes(&heights, &eccentricities, &strengths)?;
        let mut per_curve = nodes.len() / eccentricities.len();
        if axis == Axis::Eccentricity {
            nodes = transposed(&nodes, per_curve);
            per_curve = eccentricities.len();
        }
        Ok(Self {
            nodes,
            per_curve,
            is_by_slenderness: matches!(heights, Heights::Slenderness(_)),
        })
    }
}

fn usual_heights(grid: &Grid, family: &Family, axis: Axis) -> Heights {
    let given = &family.wall.given;
    match axis {
        Axis::Lambda => Heights::Lambda(steps(0.0, 2.0, 40.0)),
        _ if grid.has_case() => Heights::Slenderness(vec![given.height / given.thickness]),
        Axis::Eccentricity => Heights::Slenderness(vec![SLENDERNESS_AGAINST_ECCENTRICITY]),
        Axis::Strength => Heights::Slenderness(vec![SLENDERNESS_AGAINST_STRENGTH]),
    }
}

fn usual_eccentricities(axis: Axis) -> Vec<f64> {
    match axis {
        Axis::Lambda => vec![0.0, 0.05, 0.1, 0.2, 0.3, 0.4],
        Axis::Eccentricity => steps(0.0, 0.49, 100.0),
        Axis::Strength => vec![0.05, 0.1, 0.2, 0.3],
    }
}

fn usual_strengths(family: &Family, axis: Axis) -> Vec<f64> {
    match axis {
        Axis::Lambda | Axis::Eccentricity => vec![family.wall.given.masonry.strength],
        Axis::Strength => steps(0.5, 20.0, 4.0),
    }
}

/// Each value is a whole number over `per_unit`, so that it is as round as if it had been typed.
fn steps(from: f64, to: f64, per_unit: f64) -> Vec<f64> {
    let first = (from * per_unit).round() as u32;
    let last = (to * per_unit).round() as u32;
    (first..=last).map(|step| f64::from(step) / per_unit).collect()
}

/// Rows of `per_row` nodes, column after column.
fn transposed(nodes: &[Node], per_row: usize) -> Vec<Node> {
    let column = |first: usize| nodes.iter().skip(first).step_by(per_row).copied();
    (0..per_row).flat_map(column).collect()
}
