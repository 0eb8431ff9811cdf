//! A state of the wall on its load path.

use crate::lanes::{Lanes, WIDTH};
use crate::numeric::{greatest, vertex};
use crate::result::Damage;
use crate::section::face_strain;
use crate::solver::model::{Chain, Part};
use crate::solver::planes::{Plane, Planes};
use crate::solver::sweep::Unknowns;
use std::ops::Range;

/// A section that carries less than this share of the wall's weight counts as unloaded.
const UNLOADED: f64 = 0.01;
/// The thrust of an unloaded section counts as at the face from here on, in thicknesses.
const AT_FACE: f64 = 0.5 - 1.5e-5;
/// A joint whose strain is beyond the cracking strain by less than this share has just cracked.
const JUST_CRACKED: f64 = 1e-4;

/// The greatest compressive strain along the wall.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Greatest {
    pub value: f64,
    /// The nearest station.
    pub station: usize,
    /// The place in that station's segment, from −1 to 1, if it lies between stations.
    pub place: Option<f64>,
}

/// What is held while the rest is solved for.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) enum Control {
    #[default]
    Load,
    Curvature(usize),
    /// The greatest compressive strain is the ultimate strain.
    Crushing,
}

/// A state of the wall; once solved, a point of the load path with its tangent.
#[derive(Debug, Clone, Default)]
pub(crate) struct Point {
    pub planes: Planes,
    pub at: Unknowns,
    pub rate: Unknowns,
    /// The quantity that changes fastest along the path. The rates are scaled so that it changes by its own size.
    pub lead: Control,
    pub unstable: i32,
    pub determinant: f64,
    /// The greatest compressive strain over the ultimate strain.
    pub strained: f64,
    /// The greater of that and [`Point::tipping`]. The wall has failed at 1.
    pub crushing: f64,
}

impl Point {
    /// The value and the rate of the load or of a curvature.
    pub fn track(&self, control: Control) -> (f64, f64) {
        match control {
            Control::Curvature(i) => (self.planes.at(i).curvature, self.planes.at(i).curvature_rate),
            Control::Load | Control::Crushing => (self.at.load, self.rate.load),
        }
    }

    /// Whether it is stable and has not crushed.
    pub fn stands(&self) -> bool {
        self.unstable == 0 && self.crushing < 1.0
    }

    /// Whether the masonry is at its ultimate strain, as near as an event is located.
    pub fn crushes(&self) -> bool {
        self.strained > 0.99 * self.crushing
    }

    pub fn scale_rates(&mut self, factor: f64) {
        self.rate = Unknowns {
            top: factor * self.rate.top,
            shear: factor * self.rate.shear,
            load: factor * self.rate.load,
        };
        for block in &mut self.planes.blocks {
            block.strain_rate = block.strain_rate.map(|rate| factor * rate);
            block.curvature_rate = block.curvature_rate.map(|rate| factor * rate);
        }
    }

    /// Turns the tangent so that `control` changes with the sign of `like`.
    pub fn orient(&mut self, control: Control, like: f64) {
        if self.track(control).1 * like < 0.0 {
            self.scale_rates(-1.0);
        }
    }

    /// Under an almost unloaded top, a section without tension carries next to nothing and would crush only in a
    /// sliver far thinner than a grain of sand. It fails when its thrust reaches the face, where this is 1.
    pub fn tipping(&self, chain: &Chain) -> f64 {
        if chain.section.takes_tension() || chain.weight == 0.0 {
            return 0.0;
        }
        let forces = chain.stations.iter().map(|station| station.force.at(self.at.load));
        let sections = forces.zip(self.planes.iter());
        let unloaded = sections.filter(|(force, _)| *force < UNLOADED * chain.weight);
        greatest(unloaded.map(|(force, plane)| plane.moment.abs() / force / AT_FACE))
    }

    /// Sets `strained` and `crushing`.
    pub fn measure(&mut self, chain: &Chain) {
        self.strained = self.critical(chain).value / chain.section.curve.ultimate;
        self.crushing = self.strained.max(self.tipping(chain));
    }

    /// The section with the greatest compressive strain.
    pub fn critical(&self, chain: &Chain) -> Greatest {
        // A plain wall is most bent at its middle, which is its lowest station.
        let count = if chain.is_plain { 1 } else { chain.stations.len() };
        self.critical_among(chain, 0..count)
    }

    pub fn critical_among(&self, chain: &Chain, stations: Range<usize>) -> Greatest {
        let face = |station: usize| self.planes.at(station).face();
        let mut best = Greatest {
            value: f64::MIN,
            station: stations.start,
            place: None,
        };
        let blocks = &self.planes.blocks[..stations.end.div_ceil(WIDTH)];
        for (index, block) in blocks.iter().enumerate() {
            for (lane, value) in block.faces().into_iter().enumerate() {
                let station = WIDTH * index + lane;
                if value > best.value && stations.contains(&station) {
                    best.value = value;
                    best.station = station;
                }
            }
        }
        // Only a segment whose middle comes near that can have a higher vertex.
        let least = best.value / 1.5;
        for middle in chain.middles_among(stations).filter(|middle| face(*middle) > least) {
            if let Some((place, value)) = vertex([face(middle - 1), face(middle), face(middle + 1)])
                && value > best.value
            {
                best = Greatest {
                    value,
                    station: middle,
                    place: Some(place),
                };
            }
        }
        best
    }

    /// The station of greatest curvature.
    pub fn most_bent(&self) -> usize {
        let size = |station: &usize| self.planes.at(*station).curvature.abs();
        let most = (0..self.planes.len()).max_by(|one, other| size(one).total_cmp(&size(other)));
        most.unwrap_or(0)
    }

    /// The greatest compressive strain of a station at `length` along the tangent, over the ultimate strain.
    pub fn strained_at(&self, chain: &Chain, length: f64) -> f64 {
        let mut largest = [0.0; WIDTH];
        for block in &self.planes.blocks {
            for (lane, largest) in largest.iter_mut().enumerate() {
                let strain = block.strain[lane] + length * block.strain_rate[lane];
                let curvature = block.curvature[lane] + length * block.curvature_rate[lane];
                *largest = face_strain(strain, curvature).or_more(*largest);
            }
        }
        greatest(largest) / chain.section.curve.ultimate
    }

    /// How far along the tangent the next joint of a brittle bond cracks: 0 if one has just done so, and loses moment.
    pub fn length_to_crack(&self, chain: &Chain) -> f64 {
        let curve = &chain.section.curve;
        let length = |plane: Plane| {
            let reserve = plane.back() + curve.tension;
            let rate = 0.5 * plane.curvature_rate * plane.curvature.sign() - plane.strain_rate;
            let is_losing = reserve > -JUST_CRACKED * curve.tension && plane.stiffness < 0.0;
            if rate > 0.0 && (reserve > 0.0 || is_losing) {
                reserve.max(0.0) / rate
            } else {
                f64::INFINITY
            }
        };
        self.planes
            .iter()
            .filter(|_| curve.brittle)
            .map(length)
            .fold(f64::INFINITY, f64::min)
    }

    /// The deflection of each station in units of λ²·t, bow excluded.
    pub fn deflections(&self, chain: &Chain) -> Vec<f64> {
        let kink = |station: usize| chain.stations[station].weight * self.planes.at(station).curvature;
        let mut slope = self.at.top * (1.0 - chain.fixity[1]) + chain.stations_of(Part::Parapet).map(kink).sum::<f64>();
        let mut of_kinked_line = 0.0;
        let mut shape = vec![0.0; chain.stations.len()];
        for (index, station) in chain.stations.iter().enumerate().rev() {
            of_kinked_line += slope * station.field.length;
            slope -= kink(index);
            shape[index] = of_kinked_line - station.rounding * self.planes.at(index).curvature;
        }
        let (span, parapet) = shape.split_at_mut(chain.stations_of(Part::Span).end);
        // Half a wall has no station at its base, and is measured from its top.
        if chain.stations[0].x == 0.0 {
            move_to(span, 0.0);
        }
        move_to(parapet, span[span.len() - 1]);
        shape
    }

    /// The first of `deflections` alone, for half a pinned wall: by the moments of its kinks about the top.
    pub fn sag_of_half(&self, chain: &Chain) -> f64 {
        let stations = chain.stations.iter().zip(self.planes.iter());
        stations
            .map(|(station, plane)| station.weight * plane.curvature * (1.0 - station.x))
            .sum()
    }

    /// The state at `length` along the tangent.
    pub fn ahead(&self, length: f64) -> Self {
        let mut next = self.clone();
        next.slide(length);
        next
    }

    /// Moves by `length` along the tangent.
    pub fn slide(&mut self, length: f64) {
        let at = self.at;
        let rate = self.rate;
        self.at = Unknowns {
            top: at.top + length * rate.top,
            shear: at.shear + length * rate.shear,
            load: at.load + length * rate.load,
        };
        for block in &mut self.planes.blocks {
            for lane in 0..WIDTH {
                block.strain[lane] += length * block.strain_rate[lane];
                block.curvature[lane] += length * block.curvature_rate[lane];
            }
        }
    }

    /// The largest relative distance of `other` from the state at `length` along the tangent.
    pub fn distance(&self, chain: &Chain, length: f64, other: &Self) -> f64 {
        let load = (other.at.load - self.at.load - length * self.rate.load).abs() / chain.load_scale(other.at.load);
        let mut largest = [load; WIDTH];
        for (from, to) in self.planes.blocks.iter().zip(&other.planes.blocks) {
            for (lane, largest) in largest.iter_mut().enumerate() {
                let miss = to.curvature[lane] - from.curvature[lane] - length * from.curvature_rate[lane];
                *largest = (miss.abs() * to.sensitivity[lane]).or_more(*largest);
            }
        }
        greatest(largest)
    }

    /// How far along the tangent `other` lies, by this point's leading quantity.
    pub fn length_to(&self, other: &Self) -> f64 {
        let (value, rate) = self.track(self.lead);
        (other.track(self.lead).0 - value) / rate
    }

    /// 1 or −1. It keeps its sign along a path, through peaks and corners, and changes it at a bifurcation.
    pub fn handedness(&self) -> f64 {
        self.rate.load.signum() * if self.unstable % 2 == 0 { 1.0 } else { -1.0 }
    }

    pub fn is_cracked(&self, chain: &Chain) -> bool {
        let cracking = -chain.section.curve.tension - 1e-12;
        self.planes.iter().any(|plane| plane.back() < cracking)
    }

    pub fn damage(&self, chain: &Chain) -> Damage {
        let section = &chain.section;
        Damage {
            is_cracked: self.is_cracked(chain),
            has_yielded: self
                .planes
                .iter()
                .any(|plane| section.yields(plane.strain, plane.curvature)),
            is_crushed: self.crushing >= 1.0,
        }
    }
}

/// Shifts a `shape` sideways, so that its lower end has this `deflection`.
fn move_to(shape: &mut [f64], deflection: f64) {
    let shift = shape.first().map_or(0.0, |lowest| deflection - lowest);
    for value in shape {
        *value += shift;
    }
}
