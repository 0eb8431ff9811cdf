//! Cases that are set side by side.

use super::governing::loaded;
use crate::error::{InputError, Result, at_most};
use crate::input::Case;
use crate::options::Options;

const MOST_CASES: usize = 24;

/// The cases under their loads, with a number after each name that an earlier case has too.
pub(super) fn side_by_side(cases: &[Case], options: &Options) -> Result<Vec<Case>> {
    at_most("cases", cases.len(), MOST_CASES, "cases")?;
    if cases.is_empty() {
        return Err(InputError::new("cases", "there is no case", "give at least one").into());
    }
    let mut distinct = Vec::with_capacity(cases.len());
    for (place, case) in cases.iter().enumerate() {
        let mut case = loaded(case, options)?;
        if cases[..place].iter().any(|earlier| earlier.name == case.name) {
            case.name = format!("{} ({})", case.name, place + 1);
        }
        distinct.push(case);
    }
    Ok(distinct)
}
