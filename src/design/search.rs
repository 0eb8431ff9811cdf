//! The sections along a wall that are worth a closer look.

use super::forces::{Forces, NIL_MOMENT};
use crate::numeric::boundary;

impl Forces {
    /// The forces at the share `way` of the distance to a neighbouring section.
    fn toward(&self, other: &Self, way: f64) -> Self {
        let between = |own: f64, other: f64| own + way * (other - own);
        Self {
            share: between(self.share, other.share),
            axial: between(self.axial, other.axial),
            vertical_moment: between(self.vertical_moment, other.vertical_moment),
            lateral_moment: between(self.lateral_moment, other.lateral_moment),
            shear: between(self.shear, other.shear),
            shear_source: self.shear_source,
        }
    }
}

/// `sections`, and those on both sides of each place between two neighbours where `holds` changes. A rule that has a
/// step or a corner there may be at its worst right beside it.
pub(super) fn with_boundaries(sections: Vec<Forces>, holds: impl Fn(&Forces) -> bool) -> Vec<Forces> {
    /// Of the distance between the two.
    const BESIDE: f64 = 1e-9;
    /// Of the height. Sections that lie farther apart are no neighbours.
    const FARTHEST: f64 = 0.01;
    const USUALLY_ADDED: usize = 16;
    let mut all = Vec::with_capacity(sections.len() + USUALLY_ADDED);
    let mut last: Option<(Forces, bool)> = None;
    for above in sections {
        let holds_above = holds(&above);
        if let Some((below, holds_below)) = last
            && holds_below != holds_above
            && (0.0..FARTHEST).contains(&(above.share - below.share))
        {
            let way = boundary(0.0, 1.0, |way| holds(&below.toward(&above, way)) == holds_below);
            // At a section itself there is nothing to add, but for rounding error.
            if (1e3 * BESIDE..1.0 - 1e3 * BESIDE).contains(&way) {
                all.extend([way, way + BESIDE].map(|way| below.toward(&above, way)));
            }
        }
        all.push(above);
        last = Some((above, holds_above));
    }
    all
}

/// The two ends of a `course` of sections, and the summit of `measure` that lies nearest each peak of the moment.
pub(super) fn near_peaks(mut course: Vec<Forces>, measure: impl Fn(&Forces) -> f64) -> Vec<Forces> {
    course.dedup_by(|one, other| (one.share - other.share).abs() < 1e-9);
    let size = |place: usize| course.get(place).map_or(0.0, |forces| forces.moment().abs());
    let is_peak = |place: &usize| {
        let rises = size(*place) > size(place.wrapping_sub(1)) + NIL_MOMENT;
        rises && size(*place) + NIL_MOMENT >= size(place + 1)
    };
    let climb = |mut place: usize| {
        let mut greatest = measure(&course[place]);
        for direction in [1, -1] {
            while let Some(next) = course.get(place.wrapping_add_signed(direction)) {
                let value = measure(next);
                if value <= greatest {
                    break;
                }
                greatest = value;
                place = place.wrapping_add_signed(direction);
            }
        }
        course[place]
    };
    let summits = (0..course.len()).filter(is_peak).map(climb);
    summits.chain([course[0], course[course.len() - 1]]).collect()
}
