//! Finds a section that softens between two points of the path, or between two stations, where none shows it.

use super::chain::{Chain, Kind};
use super::point::{Plane, Point};
use crate::section::Section;

/// The first station outside a band that passes a greatest moment on the way from `from` to `to`.
pub(super) fn hidden_dip(chain: &Chain, from: &Point, to: &Point) -> Option<usize> {
    let section = &*chain.section;
    if !section.curve.softens() {
        return None;
    }
    let loads = [from, to].map(|point| chain.axial.at(point.at.load));
    (0..chain.stations.len()).find(|&i| {
        let station = &chain.stations[i];
        let way = Way { section, ends: [from.planes[i], to.planes[i]], axial: loads.map(|load| load + station.above) };
        // Between a cracked station and an uncracked one lies a section that is just cracking.
        let beside = |j: usize| {
            let other = chain.stations.get(j).filter(|other| other.kind != Kind::Joint);
            other.is_some_and(|other| {
                Way { section, ends: [to.planes[j], to.planes[i]], axial: [loads[1] + other.above, way.axial[1]] }
                    .snaps()
            })
        };
        let snaps = || way.snaps() || beside(i.wrapping_sub(1)) || beside(i + 1);
        station.kind != Kind::Joint && (way.sags() || section.curve.brittle && snaps())
    })
}

/// The way from one state of a section to another.
struct Way<'a> {
    section: &'a Section,
    ends: [Plane; 2],
    axial: [f64; 2],
}

impl Way<'_> {
    /// The strain plane at a share of the way; `None` if the section is softening there.
    fn at(&self, share: f64) -> Option<(f64, f64)> {
        let blend = |[a, b]: [f64; 2]| a + share * (b - a);
        let curvature = blend(self.ends.map(|end| end.curvature));
        let guess = blend(self.ends.map(|end| end.face())) - 0.5 * curvature.abs();
        let found = self.section.balance(blend(self.axial), curvature, guess, 1e-3).ok()?;
        (found.stiffness > 0.0).then_some((found.strain, curvature))
    }

    /// A smooth dip shows in too little gain of moment, or in a stiffness that changes a lot.
    fn sags(&self) -> bool {
        let [from, to] = self.ends;
        let change = to.curvature - from.curvature;
        let gain = to.moment - from.moment - 0.5 * (from.arm + to.arm) * (self.axial[1] - self.axial[0]);
        let (least, most) = (from.stiffness.min(to.stiffness), from.stiffness.max(to.stiffness));
        let suspect = gain / change < 0.9 * least || least < 0.3 * most;
        change.abs() * to.sensitivity > 1e-3 && suspect && (1..8).any(|i| self.at(f64::from(i) / 8.0).is_none())
    }

    /// A brittle crack can only start a dip where its tip enters a layer, so look just there.
    fn snaps(&self) -> bool {
        let entered = |(strain, curvature): (f64, f64)| {
            let cracked = |y: f64| strain + curvature * y < -self.section.curve.tension;
            self.section.strips.iter().filter(|strip| cracked(strip.back) || cracked(strip.front)).count()
        };
        let [before, after] = self.ends.map(|end| entered((end.strain, end.curvature)));
        (before..after).any(|layers| {
            let (mut short, mut past) = (0.0, 1.0);
            for _ in 0..16 {
                let share = 0.5 * (short + past);
                let Some(plane) = self.at(share) else { return true };
                if entered(plane) > layers { past = share } else { short = share }
            }
            false
        })
    }
}
