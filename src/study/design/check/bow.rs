//! The side to which a wall on design values is bowed.

use super::first_order::FirstOrder;
use crate::design::{Design, top_load};
use crate::error::Result;
use crate::wall::{Increase, Support, Wall};

/// Under uplift, the bow that adds to a moment under compression takes from it.
pub(super) fn is_lifted(wall: &Wall) -> bool {
    top_load(wall) < 0.0
}

/// The wall's bow to both sides; or, where its loads plainly bend it one way, to that side alone.
pub(super) fn bows_to_try(wall: &Wall) -> Vec<f64> {
    let bow = wall.given.bow;
    if bow == 0.0 {
        return vec![0.0];
    }
    match plainly_bent_side(wall) {
        Some(side) if !is_lifted(wall) => vec![side * bow],
        _ => vec![bow, -bow],
    }
}

/// The sign of the moment, where that is the same over the whole height and the section has no weaker side.
fn plainly_bent_side(wall: &Wall) -> Option<f64> {
    let given = &wall.given;
    let mut straight = wall.clone();
    straight.given.bow = 0.0;
    let forces = FirstOrder::of(&straight);
    let is_cantilever = given.top == Support::Free;
    let is_determinate = is_cantilever || wall.fixities() == [0.0; 2];
    let is_evenly_loaded = given.lines.is_empty() && given.patches.is_empty();
    if !(forces.is_symmetric && is_determinate && is_evenly_loaded) {
        return None;
    }
    // A pressure bends a cantilever the other way than a span.
    let pressure = if is_cantilever { -given.pressure } else { given.pressure };
    let bends_to = |side: &f64| side * pressure >= 0.0 && forces.moments.iter().all(|moment| side * moment >= 0.0);
    [1.0, -1.0].into_iter().find(bends_to)
}

/// `wall` on design values, with the bow that adds to its moment where it would fail first.
pub fn bowed_with_its_moment(wall: &Wall, design: &Design) -> Result<Wall> {
    let share = if wall.given.top == Support::Free { 0.0 } else { 0.5 };
    let side = wall.first_order_moment(top_load(wall), share).signum();
    let on_design_values = design.values(wall);
    let bow = side * on_design_values.bow;
    let growing = if wall.has_lateral_load() {
        Increase::Lateral
    } else {
        Increase::Axial
    };
    Ok(on_design_values.bow(bow).increase(growing).build()?)
}
