//! Loads of the order of a wall's capacity, which set the scale of the first steps.

use super::NOTHING;
use crate::numeric::greatest;
use crate::wall::Wall;
use std::f64::consts::PI;

/// An axial load in N above the wall's capacity, and usually of its order.
pub(super) fn axial(wall: &Wall) -> f64 {
    let stiffness = wall.given.masonry.modulus * wall.inertia();
    let euler = PI * PI * stiffness / (wall.effective_height_factor() * wall.given.height).powi(2);
    wall.squash_load().min(euler)
}

/// The same, less what the eccentricity roughly takes away.
pub(super) fn eccentric_axial(wall: &Wall) -> f64 {
    let bearing = 1.0 - 2.0 * wall.leading_eccentricity().abs() / wall.given.thickness;
    axial(wall) * bearing.max(0.25).powi(2)
}

/// A lateral factor of the order of the wall's capacity under the axial load `acting`.
pub(super) fn lateral(wall: &Wall, acting: f64) -> f64 {
    let moment = greatest(wall.moment_stations().map(|x| wall.lateral_moment(x).abs()));
    let bond = wall.given.masonry.tensile_strength * wall.area() / 3.0;
    let pressure = (acting + 0.5 * wall.weight()).min(0.2 * axial(wall));
    let force = pressure + bond + NOTHING * axial(wall);
    0.5 * force * wall.given.thickness / moment
}
