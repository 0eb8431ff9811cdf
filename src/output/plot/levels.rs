//! The distinct values that a quantity takes among some walls, such as the eccentricities of a grid.

use crate::units::figure;

pub(super) struct Levels {
    /// In rising order.
    pub values: Vec<f64>,
    /// Values that lie closer than this are one level.
    tolerance: f64,
}

impl Levels {
    pub fn new(values: impl Iterator<Item = f64>, tolerance: f64) -> Self {
        let mut values: Vec<f64> = values.collect();
        values.sort_by(f64::total_cmp);
        values.dedup_by(|a, b| (*a - *b).abs() < tolerance);
        Self { values, tolerance }
    }

    pub fn are_same(&self, one: f64, other: f64) -> bool {
        (one - other).abs() < self.tolerance
    }

    /// The index of the level that `value` has, if any.
    pub fn position(&self, value: f64) -> Option<usize> {
        self.values.iter().position(|level| self.are_same(*level, value))
    }

    pub fn count_below(&self, value: f64) -> usize {
        self.values.partition_point(|level| *level < value - self.tolerance)
    }
}

/// With at most three decimals.
pub(super) fn level_name(value: f64) -> String {
    figure((value * 1e3).round() / 1e3)
}
