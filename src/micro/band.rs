//! A symmetric banded matrix, factorised as L·D·Lᵀ in place.
//!
//! The negative pivots count its negative eigenvalues, and so the ways in which the wall is unstable.
//!
//! The vector instructions are chosen at run time. None fuses a product with a sum, so every processor gives the
//! same digits.

use fearless_simd::{Level, dispatch};

/// The entries of a column that are summed side by side in registers.
const TILE: usize = 16;

/// A symmetric matrix whose entries lie within an envelope about the diagonal.
#[derive(Debug)]
pub(super) struct Band {
    /// The first column of each row. It never falls from one row to the next.
    first: Vec<usize>,
    /// The length of each column from the diagonal down.
    lengths: Vec<usize>,
    /// The distance between two columns in `values`. Zeros fill the gaps.
    stride: usize,
    /// The columns from the diagonal down. After the factorisation they are those of L·D.
    values: Vec<f64>,
    inverse_pivots: Vec<f64>,
}

impl Band {
    /// A matrix of zeros, with room for any entry between two unknowns of one of the `groups`.
    pub fn new(size: usize, groups: impl IntoIterator<Item = impl AsRef<[usize]>>) -> Self {
        let mut first: Vec<usize> = (0..size).collect();
        for group in groups {
            let least = group.as_ref().iter().min();
            for &row in group.as_ref() {
                first[row] = first[row].min(*least.unwrap_or(&row));
            }
        }
        for row in (1..size).rev() {
            first[row - 1] = first[row - 1].min(first[row]);
        }
        let length = |column| first.partition_point(|first| *first <= column) - column;
        let lengths: Vec<usize> = (0..size).map(length).collect();
        let stride = lengths.iter().max().unwrap_or(&0) + TILE;
        Self {
            first,
            lengths,
            stride,
            values: vec![0.0; size * stride],
            inverse_pivots: vec![0.0; size],
        }
    }

    pub fn clear(&mut self) {
        self.values.fill(0.0);
    }

    /// Adds to an entry, and so to its mirror image.
    #[inline]
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        let earlier = row.min(column);
        debug_assert!(earlier >= self.first[row.max(column)]);
        self.values[earlier * self.stride + row.abs_diff(column)] += value;
    }

    /// A column, from its diagonal entry down.
    #[inline]
    pub fn column_mut(&mut self, column: usize) -> &mut [f64] {
        &mut self.values[column * self.stride..][..self.lengths[column]]
    }

    /// Factorises the matrix, and counts the pivots that are not positive.
    /// With more than `most` of those it gives up, and leaves nothing to solve with.
    pub fn factorise(&mut self, most: usize) -> Option<usize> {
        dispatch!(Level::new(), _ => factorise(self, most))
    }

    /// Solves for `N` right-hand sides at once, in place.
    pub fn solve<const N: usize>(&self, sides: &mut [[f64; N]]) {
        dispatch!(Level::new(), _ => substitute(self, sides));
    }
}

/// Crout's method: each column takes the whole effect of the earlier ones, a tile at a time.
#[inline(always)]
fn factorise(band: &mut Band, most: usize) -> Option<usize> {
    let stride = band.stride;
    let mut negative = 0;
    for (index, &length) in band.lengths.iter().enumerate() {
        let (earlier_columns, column) = band.values.split_at_mut(index * stride);
        let tiles = column[..length.next_multiple_of(TILE)].as_chunks_mut::<TILE>().0;
        for (tile, offset) in tiles.iter_mut().zip((0..).step_by(TILE)) {
            let mut sums = *tile;
            let first = band.first[index + offset].min(index);
            // Each of these starts with an earlier column's entry in the row `index`.
            let mut start = first * stride + index - first;
            for inverse_pivot in &band.inverse_pivots[first..index] {
                let earlier = &earlier_columns[start..start + offset + TILE];
                subtract(&mut sums, earlier[0] * inverse_pivot, &earlier[offset..]);
                start += stride - 1;
            }
            *tile = sums;
        }
        let pivot = column[0];
        band.inverse_pivots[index] = 1.0 / pivot;
        negative += usize::from(pivot.is_nan() || pivot <= 0.0);
        if negative > most {
            return None;
        }
    }
    Some(negative)
}

#[inline(always)]
fn substitute<const N: usize>(band: &Band, sides: &mut [[f64; N]]) {
    let below_diagonal = |index: usize| &band.values[index * band.stride..][1..band.lengths[index]];
    for (index, inverse_pivot) in band.inverse_pivots.iter().enumerate() {
        let mut known = sides[index];
        scale(&mut known, *inverse_pivot);
        for (later, factor) in sides[index + 1..].iter_mut().zip(below_diagonal(index)) {
            subtract(later, *factor, &known);
        }
    }
    for (index, inverse_pivot) in band.inverse_pivots.iter().enumerate().rev() {
        let mut rest = sides[index];
        // The unknown that was found last comes last, so the processor need not wait for it.
        for (later, factor) in sides[index + 1..].iter().zip(below_diagonal(index)).rev() {
            subtract(&mut rest, *factor, later);
        }
        scale(&mut rest, *inverse_pivot);
        sides[index] = rest;
    }
}

#[inline(always)]
fn subtract<const N: usize>(sums: &mut [f64; N], factor: f64, values: &[f64]) {
    for (sum, value) in sums.iter_mut().zip(&values[..N]) {
        *sum -= factor * value;
    }
}

#[inline(always)]
fn scale<const N: usize>(values: &mut [f64; N], factor: f64) {
    for value in values {
        *value *= factor;
    }
}

#[cfg(test)]
mod tests {
    use super::Band;
    use nalgebra::{DMatrix, DVector};

    const SIZE: usize = 70;

    /// Overlapping random blocks of uneven size, as a band and in full.
    fn matrix(diagonal: f64) -> (Band, DMatrix<f64>) {
        let groups = [0..5, 3..40, 20..47, 46..48, 48..SIZE].map(Vec::from_iter);
        let mut dice = fastrand::Rng::with_seed(3);
        let mut band = Band::new(SIZE, &groups);
        let mut lower = DMatrix::zeros(SIZE, SIZE);
        for group in &groups {
            for (place, &row) in group.iter().enumerate() {
                for &column in &group[..=place] {
                    let value = dice.f64() - 0.5 + if row == column { diagonal } else { 0.0 };
                    lower[(row, column)] += value;
                    band.add(column, row, value);
                }
            }
        }
        lower.fill_upper_triangle_with_lower_triangle();
        (band, lower)
    }

    #[test]
    fn a_known_solution_is_found() {
        let (mut band, full) = matrix(6.0);
        let expected = DVector::from_fn(SIZE, |i, _| (i as f64).sin());
        let mut sides: Vec<[f64; 2]> = (full * &expected).iter().map(|side| [*side, -2.0 * side]).collect();
        assert_eq!(band.factorise(0), Some(0));
        band.solve(&mut sides);
        for (found, expected) in sides.iter().zip(&expected) {
            assert!((found[0] - expected).abs() < 1e-13 && (found[1] + 2.0 * expected).abs() < 1e-13);
        }
    }

    #[test]
    fn the_negative_pivots_count_the_negative_eigenvalues() {
        let (mut band, full) = matrix(1.0);
        let eigenvalues = full.symmetric_eigenvalues();
        let negative = eigenvalues.iter().filter(|value| **value < 0.0).count();
        assert!(negative > 2);
        assert_eq!(band.factorise(SIZE), Some(negative));
        assert_eq!(matrix(1.0).0.factorise(negative - 1), None);
    }
}
