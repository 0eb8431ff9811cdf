//! The first-order forces of a load case, which tell whether it is worth solving.

use crate::design::{Calculation, Purpose, top_load};
use crate::wall::Wall;

pub(super) struct FirstOrder {
    /// At mid-height.
    axial: f64,
    /// At the base, at mid-height and at the top.
    pub moments: [f64; 3],
    /// Whether the section is as strong one way as the other.
    pub is_symmetric: bool,
}

impl FirstOrder {
    pub fn of(wall: &Wall) -> Self {
        let on_top = top_load(wall);
        Self {
            axial: wall.force_at(on_top, 0.5),
            moments: [0.0, 0.5, 1.0].map(|share| wall.first_order_moment(on_top, share)),
            is_symmetric: wall.section.is_rectangle() && wall.given.bars.iter().all(|bar| bar.offset == 0.0),
        }
    }

    fn size(&self) -> f64 {
        self.moments.iter().map(|moment| moment.abs()).sum()
    }

    fn bends_as_much_as(&self, other: &Self) -> bool {
        let rounding = 1e-9 * self.size();
        self.moments.iter().zip(other.moments).all(|(own, other)| {
            let same_way = self.is_symmetric || own * other >= 0.0 || other.abs() <= rounding;
            same_way && own.abs() + rounding >= other.abs()
        })
    }

    /// Whether a lighter and a heavier one of `others` both bend the wall as much.
    fn lies_between(&self, others: &[Self]) -> bool {
        let worse = || others.iter().filter(|other| other.bends_as_much_as(self));
        let has_lighter = worse().any(|other| other.axial <= self.axial);
        let has_heavier = worse().any(|other| other.axial >= self.axial);
        has_lighter && has_heavier
    }
}

/// The places of the load cases for strength that are worth solving beside `governing`: those that do not lie between
/// two others.
pub(super) fn extremes(calculation: &Calculation, governing: usize) -> Vec<usize> {
    let mut others = Vec::new();
    for (place, case) in calculation.cases.iter().enumerate() {
        if place != governing && case.purpose() == Purpose::Strength {
            others.push((place, FirstOrder::of(&case.wall)));
        }
    }
    others.sort_by(|(_, one), (_, other)| other.size().total_cmp(&one.size()));

    let mut kept = vec![FirstOrder::of(&calculation.cases[governing].wall)];
    let mut places = Vec::new();
    for (place, forces) in others {
        if !forces.lies_between(&kept) {
            kept.push(forces);
            places.push(place);
        }
    }
    places
}
