//! One-dimensional searches that cannot fail to end.

/// The last value on the way from `good` to `bad` at which `holds` is true, to rounding error.
pub(crate) fn boundary(mut good: f64, mut bad: f64, mut holds: impl FnMut(f64) -> bool) -> f64 {
    /// A few more than the 53 bits of an `f64`.
    const BISECTIONS: usize = 60;
    for _ in 0..BISECTIONS {
        let middle = 0.5 * (good + bad);
        if holds(middle) { good = middle } else { bad = middle }
    }
    good
}

/// A value of a function that is being searched. It is NaN where the function has not been evaluated.
#[derive(Clone, Copy)]
struct Sample {
    x: f64,
    value: f64,
}

/// The [`boundary`] of `excess(x) < 0`. Where `excess` is continuous, it takes about a fifth of the evaluations.
///
/// This is Chandrupatla's method (1997): it interpolates where the last three values allow it, and else bisects.
pub(crate) fn root(good: f64, bad: f64, mut excess: impl FnMut(f64) -> f64) -> f64 {
    const MOST_STEPS: usize = 200;
    let least_size = 0.01 * (bad - good).abs();
    let unknown = |x| Sample { x, value: f64::NAN };
    let mut good = unknown(good);
    let mut bad = unknown(bad);
    let mut x = 0.5 * (good.x + bad.x);
    for _ in 0..MOST_STEPS {
        let newest = Sample { x, value: excess(x) };
        let (dropped, opposite) = if newest.value < 0.0 {
            (std::mem::replace(&mut good, newest), bad)
        } else {
            (std::mem::replace(&mut bad, newest), good)
        };
        let width = opposite.x - newest.x;
        let least_share = f64::EPSILON * x.abs().max(least_size) / width.abs();
        if least_share >= 0.5 || least_share.is_nan() {
            break;
        }
        let share = interpolated(newest, opposite, dropped).unwrap_or(0.5);
        x += share.clamp(least_share, 1.0 - least_share) * width;
    }
    good.x
}

/// The share of the way from `newest` to `opposite` at which the inverse parabola through the three is 0, if that
/// parabola is monotonic between them.
fn interpolated(newest: Sample, opposite: Sample, dropped: Sample) -> Option<f64> {
    let place = (newest.x - opposite.x) / (dropped.x - opposite.x);
    let level = (newest.value - opposite.value) / (dropped.value - opposite.value);
    let is_monotonic = level.powi(2) < place && (1.0 - level).powi(2) < 1.0 - place;
    let weight = |own: Sample, other: Sample| {
        newest.value / (own.value - newest.value) * other.value / (own.value - other.value)
    };
    let share_of_dropped = (dropped.x - newest.x) / (opposite.x - newest.x);
    is_monotonic.then(|| weight(opposite, dropped) + share_of_dropped * weight(dropped, opposite))
}

/// The place and value of the maximum of a single-peaked function, by `steps` golden sections.
pub(crate) fn summit<E>(
    mut low: f64,
    mut high: f64,
    steps: usize,
    mut value: impl FnMut(f64) -> Result<f64, E>,
) -> Result<(f64, f64), E> {
    /// (3 − √5)/2
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let mut best = low + GOLDEN * (high - low);
    let mut top = value(best)?;
    for _ in 0..steps {
        // `high` is kept as the end of the longer side, so it may lie below `low`.
        if (high - best).abs() < (best - low).abs() {
            std::mem::swap(&mut low, &mut high);
        }
        let probe = best + GOLDEN * (high - best);
        let found = value(probe)?;
        if found > top {
            low = best;
            best = probe;
            top = found;
        } else {
            high = probe;
        }
    }
    Ok((best, top))
}

/// The weights of three equally spaced values in the parabola through them, at `s` from −1 to 1.
pub(crate) fn parabola_weights(s: f64) -> [f64; 3] {
    [0.5 * s * (s - 1.0), 1.0 - s * s, 0.5 * s * (s + 1.0)]
}

/// The place (−1 to 1) and value of the maximum of the parabola through three equally spaced values,
/// if it lies between them.
pub(crate) fn vertex([first, middle, last]: [f64; 3]) -> Option<(f64, f64)> {
    let slope = 0.5 * (last - first);
    let bend = 2.0 * middle - first - last;
    (slope.abs() < bend).then(|| (slope / bend, middle + 0.5 * slope * slope / bend))
}

/// `count` + 1 equally spaced values from `from` to `to`.
pub(crate) fn spaced(from: f64, to: f64, count: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..=count).map(move |i| from + (to - from) * i as f64 / count as f64)
}

/// The greatest of some values, and 0 if that is greater.
pub(crate) fn greatest(values: impl IntoIterator<Item = f64>) -> f64 {
    values
        .into_iter()
        .fold(0.0, |greatest, value| if value > greatest { value } else { greatest })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The root from 0 to 4, and the evaluations that it took.
    fn counted(excess: impl Fn(f64) -> f64) -> (f64, usize) {
        let mut count = 0;
        let found = root(0.0, 4.0, |x| {
            count += 1;
            excess(x)
        });
        (found, count)
    }

    #[test]
    fn a_root_is_found_to_rounding_error_in_few_steps() {
        let (found, count) = counted(|x| x * x - 2.0);
        assert!(
            (found - std::f64::consts::SQRT_2).abs() < 1e-15 && count < 13,
            "{count}"
        );
        let (found, count) = counted(|x| (x - 0.3).min(10.0 * x - 2.0));
        assert!((found - 0.3).abs() < 1e-15 && count < 16, "{count}");
    }

    #[test]
    fn a_root_beyond_an_end_gives_that_end() {
        assert_eq!(counted(|x| x + 1.0).0, 0.0);
        assert!((counted(|x| x - 5.0).0 - 4.0).abs() < 1e-14);
    }

    #[test]
    fn a_flat_stretch_of_roots_gives_its_start_and_a_step_its_place() {
        assert!((counted(|x| (x - 1.3).min(0.0)).0 - 1.3).abs() < 1e-15);
        assert!((counted(|x| (x - 1.3).signum()).0 - 1.3).abs() < 1e-15);
    }
}
