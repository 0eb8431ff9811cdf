//! A wall as the design formulas see it: a pinned strut with one eccentricity.

use crate::numeric::spaced;
use crate::wall::{AtEnds, Wall};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Strut<'a> {
    pub wall: &'a Wall,
    /// The elastic effective height, in mm.
    pub height: f64,
    /// λ on that height.
    pub lambda: f64,
    /// The greatest first-order eccentricity over t, bow included, from the centroid toward the front.
    pub eccentricity: f64,
    /// 1 − 2e/t. For another section, 1 − e/c, with c from the centroid to the face on the load's side.
    pub a1: f64,
    /// The elastic stiffness and N0, each over that of the unreinforced rectangle around the section.
    pub r_b: f64,
    pub r_n: f64,
}

impl<'a> Strut<'a> {
    pub fn new(wall: &'a Wall) -> Self {
        let given = &wall.given;
        let section = &wall.section;
        let factor = wall.effective_height_factor();
        let eccentricities = spaced(0.0, 1.0, 20)
            .map(|x| (wall.eccentric_moment(AtEnds::both(1.0), x) + given.bow * wall.bow_shape(x)) / given.thickness);
        let a1 = |e: f64| 1.0 - e.abs() / (0.5 - e.signum() * section.centroid);
        let eccentricity = eccentricities.min_by(|a, b| a1(*a).total_cmp(&a1(*b))).unwrap_or(0.0);
        Self {
            wall,
            height: factor * given.height,
            lambda: factor * wall.lambda(),
            eccentricity,
            a1: a1(eccentricity),
            r_b: 12.0 * section.transformed_inertia(),
            r_n: section.squash,
        }
    }

    /// The eccentricity from mid-thickness, in mm.
    pub fn offset(&self) -> f64 {
        (self.eccentricity + self.wall.section.centroid) * self.wall.given.thickness
    }
}
