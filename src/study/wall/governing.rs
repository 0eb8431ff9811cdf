//! The combination of a case's actions that leaves the wall the least reserve, and the load that is to grow.

use crate::analysis::capacity;
use crate::design::top_load;
use crate::error::Result;
use crate::input::Case;
use crate::numeric::greatest;
use crate::options::Options;
use crate::study::progress::each;
use crate::wall::{Increase, Wall};

/// The case under the combination that was chosen, or else under the one that governs. Of equals, the first governs.
pub(crate) fn loaded(case: &Case, options: &Options) -> Result<Case> {
    let mut all = case.each()?;
    let mut governing = 0;
    if all.len() > 1 {
        let used = each(&all, &(), |case| greater_utilisation(&case.wall, options))?;
        for (place, utilisation) in used.iter().enumerate() {
            if utilisation.total_cmp(&used[governing]).is_gt() {
                governing = place;
            }
        }
    }
    Ok(all.swap_remove(governing))
}

/// The greater of two utilisations by the beam: under growing lateral load, and under growing axial load without it.
fn greater_utilisation(wall: &Wall, options: &Options) -> Result<f64> {
    let pushed = if wall.has_lateral_load() {
        Some(wall.to_builder().increase(Increase::Lateral).build()?)
    } else {
        None
    };
    let axial = utilisation(&wall.calm()?, options)?;
    let lateral = match &pushed {
        Some(pushed) => utilisation(pushed, options)?,
        None => 0.0,
    };
    Ok(axial.max(lateral))
}

fn utilisation(wall: &Wall, options: &Options) -> Result<f64> {
    Ok(capacity(wall, &options.beam())?.utilisation.unwrap_or(0.0))
}

/// The load whose growth says the most of a case under its combination. With a standard, that is the lateral load if it
/// bends the wall more than the vertical load does: nobody asks when a basement wall crushes.
pub(crate) fn suiting_growth(case: &Case) -> Increase {
    let wall = &case.wall;
    let unpushed = wall.unpushed();
    let of_vertical_load = peak_moment(wall, |share| unpushed.first_order_moment(top_load(wall), share));
    let is_mainly_pushed = wall.is_pushed() && peak_lateral_moment(wall) > of_vertical_load;
    if case.design.is_some() && is_mainly_pushed {
        Increase::Lateral
    } else {
        wall.given.increase
    }
}

/// The greatest size of the first-order moment of the lateral loads.
pub(super) fn peak_lateral_moment(wall: &Wall) -> f64 {
    peak_moment(wall, |share| wall.lateral_moment(share))
}

/// The greatest size of a `moment` that is given by the share of the height.
fn peak_moment(wall: &Wall, moment: impl Fn(f64) -> f64) -> f64 {
    greatest(wall.moment_stations().map(|share| moment(share).abs()))
}
