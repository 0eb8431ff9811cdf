//! The value at which a wall stops passing, and that value as a person would type it.

use super::trial::Trial;
use crate::error::{Error, InputError, Result};
use crate::input::Varied;
use crate::study::progress::each;
use crate::units::{Units, plain_number};

/// A limit is sought over so many steps to either side of the case's own value.
const STEPS: i32 = 48;
const STEPS_TO_DOUBLE: f64 = 8.0;
/// They narrow one step to less than a millionth of the value.
const HALVINGS: usize = 18;
const MOST_DIGITS: usize = 12;

/// Values in N and mm.
pub(super) enum Limit {
    /// The wall passes with the one, and not with the other just beyond it.
    Between { passing: f64, beyond: f64 },
    /// It passes with none. This is the case's own.
    NonePasses { own: f64 },
}

/// The light end of the range that passes nearest to the case's own value.
pub(super) fn find(varied: &Varied, warnings: &mut Vec<String>) -> Result<Limit> {
    let own = varied.own()?;
    let toward_safety = if varied.more_is_safer { 1.0 } else { -1.0 };
    let at = |step: f64| own * (toward_safety * step / STEPS_TO_DOUBLE).exp2();
    let passes = |step: f64| Ok(typed(varied, &varied.in_full(at(step)), at(step))?.passes);

    let steps: Vec<f64> = (-STEPS..=STEPS).map(f64::from).collect();
    let scan: Vec<bool> = each(&steps, &(), |step| passes(*step))?;
    let passing = (0..scan.len()).filter(|place| scan[*place]);
    let Some(nearest) = passing.min_by_key(|place| place.abs_diff(scan.len() / 2)) else {
        return Ok(Limit::NonePasses { own });
    };
    let passing_ranges = scan.split(|passes| !passes).filter(|range| !range.is_empty());
    if passing_ranges.count() > 1 {
        let warning = "the wall passes in separate ranges of this value; the limit is that of the range nearest to \
                       its own";
        warnings.push(warning.into());
    }
    let Some(last_failing) = (0..nearest).rfind(|place| !scan[*place]) else {
        let cause = "the wall still passes 64 times beyond its own value, so this key sets no limit";
        return Err(InputError::new("vary", cause, "vary another key, or give a list with --among").into());
    };
    let mut bad = steps[last_failing];
    let mut good = steps[last_failing + 1];
    for _ in 0..HALVINGS {
        let middle = 0.5 * (bad + good);
        if passes(middle)? {
            good = middle;
        } else {
            bad = middle;
        }
    }
    Ok(Limit::Between {
        passing: at(good),
        beyond: at(bad),
    })
}

impl Limit {
    /// The value beyond the limit and the limit, each rounded in `units` and checked as it is then typed. They get more
    /// than these significant `digits` only where the wall passes in too narrow a range.
    pub fn rounded(&self, varied: &Varied, units: Units, digits: usize) -> Result<Vec<Trial>> {
        let rounding = Rounding { varied, units, digits };
        match *self {
            Self::NonePasses { own } => Ok(vec![rounding.round(own, 0.0, Wanted::NotPassing)?]),
            Self::Between { passing, beyond } => {
                let toward_safety = (passing - beyond).signum();
                Ok(vec![
                    rounding.round(beyond, -toward_safety, Wanted::NotPassing)?,
                    rounding.round(passing, toward_safety, Wanted::Passing)?,
                ])
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Passing,
    NotPassing,
}

struct Rounding<'a> {
    varied: &'a Varied<'a>,
    units: Units,
    digits: usize,
}

impl Rounding<'_> {
    /// The round number nearest to `value`, or the next in `direction`, that passes or does not as is `wanted`.
    fn round(&self, value: f64, direction: f64, wanted: Wanted) -> Result<Trial> {
        let (symbol, size) = self.varied.unit(self.units);
        let number = value / size;
        for digits in self.digits..MOST_DIGITS {
            let last_digit = 10_f64.powf(number.abs().log10().floor() + 1.0 - digits as f64);
            for nudge in [0.0, 1.0, 2.0] {
                let rounded = ((number / last_digit).round() + direction * nudge) * last_digit;
                let text = format!("{} {symbol}", plain_number(rounded, digits));
                let trial = typed(self.varied, text.trim_end(), rounded * size)?;
                if trial.passes == (wanted == Wanted::Passing) {
                    return Ok(trial);
                }
            }
        }
        typed(self.varied, &self.varied.in_full(value), value)
    }
}

/// A `value` that makes an impossible wall does not pass.
fn typed(varied: &Varied, text: &str, value: f64) -> Result<Trial> {
    match Trial::typed(varied, text) {
        Err(Error::Input(error)) => Ok(Trial::impossible(text, value, error.cause())),
        other => other,
    }
}
