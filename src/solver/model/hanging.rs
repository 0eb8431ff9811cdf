//! How far a wall under net tension may hang on its bars.
//!
//! Tension T straightens a wall: at a deflection w it takes the moment T·w off a section. Bars without a limit of
//! strain would go on gaining in that way for ever, as a cable does. So once they yield, the straightening may add only a
//! tenth to the section's strength. The load is still rising there, and is a lower bound. The limit is Wythe's own.
//! It is not reached as T → 0, so the capacity is continuous through zero axial load.

use super::chain::{Chain, Station};
use super::scaled::Part;
use crate::numeric::{greatest, parabola_weights, vertex};
use crate::section::Section;
use crate::solver::planes::Planes;

/// The share by which the moment before straightening may exceed the strength of a yielded section.
const MOST_GAIN: f64 = 0.1;

/// The limit for a span under a held uplift.
#[derive(Debug, Clone)]
pub(crate) struct Hanging {
    /// The greatest net tension, which is that at the top.
    tension: f64,
    /// Where the force of the yielded bars acts.
    pivot: f64,
    at_base: Strength,
    at_top: Strength,
}

/// The sizes of the moments about the pivot at which a section crushes its front, and its back.
#[derive(Debug, Clone, Copy)]
struct Strength {
    front: f64,
    back: f64,
}

impl Hanging {
    /// `None` if the `span` has no bars or no net tension.
    pub fn of(section: &Section, span: &[Station]) -> Option<Self> {
        let tension = -span.last()?.force.fixed;
        if tension <= 0.0 || section.bars.is_empty() {
            return None;
        }
        let moments = section.bars.iter().map(|bar| bar.area * bar.strength * bar.y);
        let pivot = moments.sum::<f64>() / -section.tensile_limit();
        let strength = |force: f64| Strength {
            front: about(pivot, force, section.crushing_moment(force, 1.0)),
            back: -about(pivot, force, section.crushing_moment(force, -1.0)),
        };
        Some(Self {
            tension,
            pivot,
            at_base: strength(span[0].force.fixed),
            at_top: strength(-tension),
        })
    }

    /// 1 once some section meets both conditions: a bar of it has yielded, and its moment before straightening is at the
    /// limit. `shape` has the deflections, in units of λ²·t.
    pub fn reached(&self, chain: &Chain, planes: &Planes, shape: &[f64]) -> f64 {
        let span = chain.stations_of(Part::Span);
        let middles = || chain.middles_among(span.clone());
        let segment = |middle: usize| [middle - 1, middle, middle + 1];
        let size = |station: usize| shape[station].abs();
        let between = middles().filter_map(|middle| Some(vertex(segment(middle).map(size))?.1));
        let deflection = chain.lambda_squared * greatest(span.clone().map(size).chain(between));

        let of_yield = |station: usize| {
            let plane = planes.at(station);
            chain.section.stretch(plane.strain, plane.curvature)
        };
        let of_limit = |station: usize| self.share(&chain.stations[station], planes.at(station).moment, deflection);
        let at_stations = span.clone().map(|station| of_yield(station).min(of_limit(station)));
        // The second share jumps where the moment changes sign, so only the first may place a peak between stations.
        let between = middles().filter_map(|middle| {
            let (place, top) = vertex(segment(middle).map(of_yield))?;
            let shares = segment(middle).map(of_limit).into_iter().zip(parabola_weights(place));
            Some(top.min(shares.map(|(share, weight)| share * weight).sum()))
        });
        greatest(at_stations.chain(between))
    }

    /// 1 where the `moment` at `station`, with what a `deflection` in thicknesses takes off it, is at the limit.
    /// Every station is charged with the greatest tension and the greatest deflection, which errs on the safe side.
    fn share(&self, station: &Station, moment: f64, deflection: f64) -> f64 {
        let bending = about(self.pivot, station.force.fixed, moment);
        let toward = |strength: Strength| if bending > 0.0 { strength.front } else { strength.back };
        // The strength is concave in the force, so the straight line between the ends is safe.
        let strength = toward(self.at_base) * (1.0 - station.x) + toward(self.at_top) * station.x;
        let before_straightening = bending.abs() + self.tension * deflection;
        // A section with bond, or whose law softens, may hold more on the way than it does as it crushes.
        let strength = strength.max(bending.abs());
        before_straightening / ((1.0 + MOST_GAIN) * strength)
    }
}

/// A `moment` about mid-thickness, less that of a net tension that acts at `pivot`.
fn about(pivot: f64, force: f64, moment: f64) -> f64 {
    moment - force.min(0.0) * pivot
}
