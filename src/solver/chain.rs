//! The stations at which a meshed wall is linearised, with their loads as functions of one load parameter.

use super::mesh::Mesh;
use super::model::Model;
use crate::section::Section;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// The end of a segment.
    Cut,
    /// The middle of a segment.
    Middle,
    /// The joint of a band: the only kind of station that may soften.
    Joint,
}

/// A value `fixed + load·rate`.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Affine {
    pub fixed: f64,
    pub rate: f64,
}

impl Affine {
    #[inline]
    pub fn at(self, load: f64) -> f64 {
        self.fixed + load * self.rate
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Station {
    pub x: f64,
    pub kind: Kind,
    /// The length of wall whose curvature this station stands for: Simpson's weight.
    pub weight: f64,
    /// By how much a unit curvature's smooth arc stays inside the kink that stands for it.
    pub rounding: f64,
    /// The weight of the wall above.
    pub above: f64,
    /// The first-order moment.
    pub moment: Affine,
}

/// What the load parameter drives.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Leg {
    /// Under the held `axial` load, the moments grow from those that keep the wall straight (at 0) to the
    /// real ones (at 1), with the lateral loads times `lateral`.
    Ramp { axial: f64, lateral: f64 },
    /// The parameter is the load at the top, and the lateral loads are held.
    Axial,
    /// The parameter is the factor on the lateral loads.
    Lateral { axial: f64 },
}

#[derive(Debug, Clone)]
pub(super) struct Chain {
    pub section: Arc<Section>,
    pub stations: Vec<Station>,
    pub leg: Leg,
    pub lambda_squared: f64,
    pub fixity: [f64; 2],
    pub free_top: bool,
    pub smooth: bool,
    /// The load at the top.
    pub axial: Affine,
    /// What the base force's eccentricity adds to the first-order moment there.
    pub base_moment: Affine,
    /// Floors under the sizes against which changes of load and curvature are measured.
    pub load_floor: f64,
    pub curvature_floor: f64,
}

impl Chain {
    /// `None` if the straight wall cannot carry the held load of a ramp.
    pub fn new(model: &Model, mesh: &Mesh, leg: Leg) -> Option<Self> {
        let section = &model.section;
        let (axial, lateral) = match leg {
            Leg::Ramp { axial, lateral } => (Affine { fixed: axial, rate: 0.0 }, Affine { fixed: lateral, rate: 0.0 }),
            Leg::Axial => (Affine { fixed: 0.0, rate: 1.0 }, Affine { fixed: 1.0, rate: 0.0 }),
            Leg::Lateral { axial } => (Affine { fixed: axial, rate: 0.0 }, Affine { fixed: 0.0, rate: 1.0 }),
        };
        let mut stations = lay_out(model, mesh);
        for station in &mut stations {
            let statics = model.statics(station.x);
            station.above = model.weight * (1.0 - station.x);
            station.moment = Affine {
                fixed: axial.fixed * statics.per_axial + statics.from_weight + lateral.fixed * statics.from_lateral,
                rate: axial.rate * statics.per_axial + lateral.rate * statics.from_lateral,
            };
        }
        let mut base_moment = Affine {
            fixed: (axial.fixed + model.weight) * model.eccentricity[0] - stations[0].moment.fixed,
            rate: axial.rate * model.eccentricity[0] - stations[0].moment.rate,
        };
        if let Leg::Ramp { axial, .. } = leg {
            base_moment = Affine { fixed: 0.0, rate: base_moment.fixed };
            for station in &mut stations {
                let straight = section.straight(axial + station.above).ok()?.moment;
                station.moment = Affine { fixed: straight, rate: station.moment.fixed - straight };
            }
        }
        let steel = section.bars.iter().map(|bar| bar.area * bar.strength).sum::<f64>();
        let curvature_floor = section.curve.tension.min(1.0) + steel.min(0.01);
        let force_floor = model.weight + curvature_floor * section.area;
        let load_floor = match leg {
            Leg::Ramp { .. } => 1.0,
            Leg::Axial => force_floor,
            Leg::Lateral { axial } => {
                0.1 * (axial + force_floor) / crate::numeric::greatest(stations.iter().map(|s| s.moment.rate.abs()))
            }
        };
        Some(Self {
            section: Arc::clone(section),
            stations,
            leg,
            lambda_squared: model.lambda_squared,
            fixity: if model.half { [1.0, 0.0] } else { model.fixity },
            free_top: model.free_top || model.half,
            smooth: model.smooth(),
            axial,
            base_moment: if model.half { Affine::default() } else { base_moment },
            load_floor,
            curvature_floor,
        })
    }

    /// The size against which a change of the load parameter is measured.
    pub fn load_scale(&self, load: f64) -> f64 {
        load.abs() + self.load_floor
    }

    /// The indices of the stations in the middle of a segment.
    pub fn middles(&self) -> impl Iterator<Item = usize> {
        self.stations.iter().enumerate().filter(|(_, station)| station.kind == Kind::Middle).map(|(i, _)| i)
    }
}

fn lay_out(model: &Model, mesh: &Mesh) -> Vec<Station> {
    let station =
        |x, kind, weight, rounding| Station { x, kind, weight, rounding, above: 0.0, moment: Affine::default() };
    let mut stations = Vec::with_capacity(2 * mesh.0.len());
    stations.push(station(mesh.0[0], Kind::Cut, 0.0, 0.0));
    for ends in mesh.0.windows(2) {
        let (last, length) = (stations.len() - 1, ends[1] - ends[0]);
        let mut end = station(ends[1], Kind::Cut, 0.0, 0.0);
        match model.bands.iter().find(|band| band.from == ends[0]) {
            Some(band) if band.joint == band.from => stations[last] = station(band.joint, Kind::Joint, length, 0.0),
            Some(band) if band.joint == band.to => end = station(band.joint, Kind::Joint, length, 0.0),
            Some(band) => stations.push(station(band.joint, Kind::Joint, length, length * length / 8.0)),
            None => {
                end.weight = length / 6.0;
                stations[last].weight += end.weight;
                stations.push(station(
                    0.5 * (ends[0] + ends[1]),
                    Kind::Middle,
                    4.0 * end.weight,
                    length * length / 24.0,
                ));
            }
        }
        stations.push(end);
    }
    stations
}
