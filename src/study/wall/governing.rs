//! The combination of a case's actions that leaves the wall the least reserve, and the load that is to grow.

use crate::analysis::capacity;
use crate::design::top_load;
use crate::error::Result;
use crate::input::Case;
use crate::numeric::greatest;
use crate::options::Options;
use crate::study::progress::each;
use crate::wall::{Increase, Wall};

/// The greater of two utilisations by the beam: under growing lateral load, and under growing axial load without it.
fn utilisation(wall: &Wall, options: &Options) -> Result<f64> {
    let used = |wall: Wall| capacity(&wall, &options.beam()).map(|found| found.utilisation.unwrap_or(0.0));
    let pushed = wall
        .has_lateral_load()
        .then(|| wall.to_builder().increase(Increase::Lateral).build())
        .transpose()?;
    Ok(used(wall.calm()?)?.max(pushed.map_or(Ok(0.0), used)?))
}

/// The case under the combination that was chosen, or else under the one that governs.
pub(crate) fn loaded(case: &Case, options: &Options) -> Result<Case> {
    let mut all = case.each()?;
    let used = if all.len() > 1 {
        each(&all, &(), |case| utilisation(&case.wall, options))?
    } else {
        vec![0.0]
    };
    Ok(all.swap_remove(
        (0..used.len())
            .rev()
            .max_by(|a, b| used[*a].total_cmp(&used[*b]))
            .unwrap_or(0),
    ))
}

/// The load whose growth says the most of a case under its combination. With a standard, that is the lateral load if it
/// bends the wall more than the vertical load does: nobody asks when a basement wall crushes.
pub(crate) fn suiting_growth(case: &Case) -> Increase {
    let wall = &case.wall;
    let peak = |moment: &dyn Fn(f64) -> f64| greatest(wall.moment_stations().map(|share| moment(share).abs()));
    let unpushed = wall.unpushed();
    let of_vertical_load = peak(&|share| unpushed.first_order_moment(top_load(wall), share));
    let is_mainly_pushed = wall.is_pushed() && peak(&|share| wall.lateral_moment(share)) > of_vertical_load;
    if case.design.is_some() && is_mainly_pushed {
        Increase::Lateral
    } else {
        wall.given.increase
    }
}
