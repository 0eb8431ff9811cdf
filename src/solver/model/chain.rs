//! The stations at which a meshed wall is linearised, with their loads as functions of one load parameter.

use super::mesh::Mesh;
use super::scaled::{Model, Part, PullOn};
use crate::lanes::{Block, Vector, WIDTH, load};
use crate::numeric::greatest;
use crate::section::Section;
use fearless_simd::Simd;
use std::ops::Range;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// The end of a segment.
    End,
    /// The middle of a segment.
    Middle,
    /// A bed joint of a chain of courses: the only kind of station that may soften.
    Joint,
}

/// A value `fixed + load·rate`.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Affine<V = f64> {
    pub fixed: V,
    pub rate: V,
}

impl Affine {
    fn held(fixed: f64) -> Self {
        Self { fixed, rate: 0.0 }
    }

    const PARAMETER: Self = Self { fixed: 0.0, rate: 1.0 };

    #[inline(always)]
    pub fn times(self, factor: f64) -> Self {
        Self {
            fixed: factor * self.fixed,
            rate: factor * self.rate,
        }
    }

    #[inline(always)]
    pub fn at(self, load: f64) -> f64 {
        self.fixed + load * self.rate
    }
}

impl Affine<Block> {
    #[inline(always)]
    pub fn in_lanes<S: Simd>(&self, simd: S, parameter: f64) -> Vector<S> {
        load(simd, self.fixed) + load(simd, self.rate) * parameter
    }

    fn set(&mut self, lane: usize, value: Affine) {
        self.fixed[lane] = value.fixed;
        self.rate[lane] = value.rate;
    }
}

/// The straight length between a station and the next one above.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Field {
    pub length: f64,
    /// The moment that its axial force adds at a unit slope.
    pub thrust: Affine,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Station {
    pub x: f64,
    pub kind: Kind,
    /// The length of wall whose curvature this station stands for.
    pub weight: f64,
    /// By how much a unit curvature's smooth arc stays inside the kink that stands for it.
    pub rounding: f64,
    /// The axial force, with the weight of the wall above.
    pub force: Affine,
    /// Whether that force acts on the deflection. It does, but for net tension in an unstraightened wall.
    sways: bool,
    /// The first-order moment.
    pub moment: Affine,
    pub field: Field,
}

impl Station {
    /// The part of its axial force that acts on the deflection.
    #[inline(always)]
    pub fn swaying_force(&self) -> Affine {
        if self.sways { self.force } else { Affine::default() }
    }
}

/// What the vector instructions need of a block of stations. The spare lanes repeat the last, but have no weight.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Loads {
    pub x: Block,
    pub weight: Block,
    /// Times λ². The joint at the top of a part has none, since its moment does not depend on the wall below it.
    pub rounding: Block,
    pub force: Affine<Block>,
    pub moment: Affine<Block>,
}

/// What the load parameter drives.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Stage {
    /// Under the held `axial` load, the moments grow from those that keep the wall straight (at 0) to the
    /// real ones (at 1), with the lateral loads times `lateral`. On a wall with bond an uplift is not held, but grows
    /// with them: held, it would open joints under moments that the wall never has.
    Preload { axial: f64, lateral: f64 },
    /// The parameter is the load at the top, and the lateral loads are held.
    Axial,
    /// The parameter is the factor on the lateral loads.
    Lateral { axial: f64 },
}

impl Stage {
    /// The load at the top at the end of a preload, and after it. It is 0 where that load is the parameter.
    fn preloaded_axial(self) -> f64 {
        match self {
            Self::Preload { axial, .. } | Self::Lateral { axial } => axial,
            Self::Axial => 0.0,
        }
    }

    /// The load at the top, and the factor on the lateral loads.
    fn loading(self, model: &Model) -> Loading {
        let axial = match self {
            Self::Axial => Affine::PARAMETER,
            Self::Preload { axial, .. } if axial < 0.0 && model.has_joints() => Affine::PARAMETER.times(axial),
            Self::Preload { axial, .. } | Self::Lateral { axial } => Affine::held(axial),
        };
        let lateral = match self {
            Self::Preload { lateral, .. } => Affine::held(lateral),
            Self::Axial => Affine::held(1.0),
            Self::Lateral { .. } => Affine::PARAMETER,
        };
        Loading { axial, lateral }
    }
}

#[derive(Debug, Clone, Copy)]
struct Loading {
    axial: Affine,
    lateral: Affine,
}

#[derive(Debug, Clone)]
pub(crate) struct Chain {
    pub section: Arc<Section>,
    /// From the base up. With a parapet, two lie at the top support: one under the load there, and one above it.
    pub stations: Vec<Station>,
    /// How many of them belong to the span.
    in_span: usize,
    pub loads: Vec<Loads>,
    /// In a preload: the strain of each station at its start.
    pub straight_strains: Vec<f64>,
    /// The whole weight of the wall.
    pub weight: f64,
    pub stage: Stage,
    pub lambda_squared: f64,
    pub fixity: [f64; 2],
    pub free_top: bool,
    pub smooth: bool,
    pub is_plain: bool,
    pub may_recover: bool,
    is_pulled: bool,
    /// The load at the top.
    pub axial: Affine,
    /// What the base force's eccentricity adds to the first-order moment there.
    pub base_moment: Affine,
    /// Floors under the sizes against which changes of load and curvature are measured.
    pub load_floor: f64,
    pub curvature_floor: f64,
}

impl Chain {
    /// `None` if the straight wall cannot carry the held load of a preload.
    pub fn new(model: &Model, mesh: &Mesh, stage: Stage) -> Option<Self> {
        let section = &model.section;
        let Loading { axial, lateral } = stage.loading(model);
        let mut stations = loaded(model, mesh, Part::Span, axial, lateral);
        let in_span = stations.len();
        if model.pull != PullOn::DeflectionAndBow {
            unstraighten(&mut stations, model, stage.preloaded_axial());
        }
        if model.parapet > 0.0 {
            stations.extend(loaded(model, mesh, Part::Parapet, Affine::default(), lateral));
        }
        set_fields(&mut stations, model.lambda_squared);
        let mut base_moment = Affine {
            fixed: (axial.fixed + model.weight) * model.eccentricity[0] - stations[0].moment.fixed,
            rate: axial.rate * model.eccentricity[0] - stations[0].moment.rate,
        };
        let mut straight_strains = Vec::new();
        if let Stage::Preload { .. } = stage {
            base_moment = Affine::PARAMETER.times(base_moment.at(1.0));
            straight_strains = start_straight(&mut stations, section)?;
        }
        let curvature_floor = section.curve.tension.min(1.0) + (-section.tensile_limit()).min(0.01);
        let force_floor = model.weight + curvature_floor * section.area;
        let load_floor = match stage {
            Stage::Preload { .. } => 1.0,
            Stage::Axial => force_floor,
            Stage::Lateral { axial } => {
                let moment_per_load = greatest(stations.iter().map(|station| station.moment.rate.abs()));
                0.1 * (axial.abs() + force_floor) / moment_per_load
            }
        };
        Some(Self {
            section: Arc::clone(section),
            is_pulled: model.is_pulled_by(stage.preloaded_axial()),
            loads: in_blocks(&stations, model.lambda_squared),
            stations,
            in_span,
            straight_strains,
            weight: model.weight,
            stage,
            lambda_squared: model.lambda_squared,
            fixity: if model.half { [1.0, 0.0] } else { model.fixity },
            free_top: model.free_top || model.half,
            smooth: model.smooth(),
            is_plain: model.is_plain(),
            may_recover: model.may_recover(),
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

    /// The size against which the error of a load is measured: the load itself, unless it is next to nothing.
    pub fn error_scale(&self, load: f64) -> f64 {
        load.abs() + 1e-3 * self.load_floor
    }

    /// The indices of the stations of `part`.
    pub fn stations_of(&self, part: Part) -> Range<usize> {
        match part {
            Part::Span => 0..self.in_span,
            Part::Parapet => self.in_span..self.stations.len(),
        }
    }

    pub fn part_of(&self, station: usize) -> Part {
        if station < self.in_span {
            Part::Span
        } else {
            Part::Parapet
        }
    }

    /// Whether the held load puts the top of the span in net tension.
    pub fn is_pulled(&self) -> bool {
        self.is_pulled
    }

    /// Whether it is pulled and has no bond, so that only bars can hold it together.
    pub fn may_be_slack(&self) -> bool {
        self.is_pulled() && !self.has_joints()
    }

    pub fn has_parapet(&self) -> bool {
        self.in_span < self.stations.len()
    }

    pub fn has_joints(&self) -> bool {
        self.stations[0].kind == Kind::Joint
    }

    /// The indices of the stations in the middle of a segment.
    pub fn middles(&self) -> impl Iterator<Item = usize> {
        self.middles_among(0..self.stations.len())
    }

    pub fn middles_among(&self, stations: Range<usize>) -> impl Iterator<Item = usize> {
        stations.filter(|station| self.stations[*station].kind == Kind::Middle)
    }
}

/// The stations of `part`, under the load `axial` at its top and the factor `lateral` on the lateral loads.
fn loaded(model: &Model, mesh: &Mesh, part: Part, axial: Affine, lateral: Affine) -> Vec<Station> {
    let mut stations = match model.course_in(part) {
        Some(course) => joints(mesh.of(part), course),
        None => segments(mesh.of(part)),
    };
    for station in &mut stations {
        let statics = model.statics(part, station.x);
        station.force = Affine {
            fixed: axial.fixed + model.above(part, station.x),
            rate: axial.rate,
        };
        station.moment = Affine {
            fixed: axial.fixed * statics.per_axial + statics.from_weight + lateral.fixed * statics.from_lateral,
            rate: axial.rate * statics.per_axial + lateral.rate * statics.from_lateral,
        };
    }
    stations
}

/// Keeps the net tension under the load `axial` off the deflection of the span, and off its bow if the model says so.
fn unstraighten(span: &mut [Station], model: &Model, axial: f64) {
    for station in span {
        station.sways = axial + model.above(Part::Span, station.x) >= 0.0;
        if model.pull == PullOn::Neither {
            station.moment.fixed -= model.pull_on_bow(axial, station.x);
        }
    }
}

/// Lets each moment grow to its full value from that which keeps the section straight. Returns the strains there, or
/// `None` if some section cannot carry its force.
fn start_straight(stations: &mut [Station], section: &Section) -> Option<Vec<f64>> {
    let mut strains = Vec::with_capacity(stations.len());
    for station in stations {
        let straight = section.straight(station.force.fixed).ok()?;
        station.moment = Affine {
            fixed: straight.moment,
            rate: station.moment.at(1.0) - straight.moment,
        };
        strains.push(straight.strain);
    }
    Some(strains)
}

/// Gives each station but the highest the field above it.
fn set_fields(stations: &mut [Station], lambda_squared: f64) {
    for upper in 1..stations.len() {
        let length = stations[upper].x - stations[upper - 1].x;
        let above = stations[upper].swaying_force();
        let below = stations[upper - 1].swaying_force();
        let thrust = Affine {
            fixed: lambda_squared * length * 0.5 * (below.fixed + above.fixed),
            rate: lambda_squared * length * 0.5 * (below.rate + above.rate),
        };
        stations[upper - 1].field = Field { length, thrust };
    }
}

fn in_blocks(stations: &[Station], lambda_squared: f64) -> Vec<Loads> {
    let mut blocks = vec![Loads::default(); stations.len().div_ceil(WIDTH)];
    for (loads, stations) in blocks.iter_mut().zip(stations.chunks(WIDTH)) {
        for lane in 0..WIDTH {
            let station = &stations[lane.min(stations.len() - 1)];
            let is_top = station.field.length == 0.0;
            loads.x[lane] = station.x;
            loads.weight[lane] = if lane < stations.len() { station.weight } else { 0.0 };
            let has_rounding = !is_top && station.sways;
            loads.rounding[lane] = if has_rounding {
                lambda_squared * station.rounding
            } else {
                0.0
            };
            loads.force.set(lane, station.force);
            loads.moment.set(lane, station.moment);
        }
    }
    blocks
}

fn station(x: f64, kind: Kind, weight: f64, rounding: f64) -> Station {
    Station {
        x,
        kind,
        weight,
        rounding,
        force: Affine::default(),
        sways: true,
        moment: Affine::default(),
        field: Field::default(),
    }
}

/// The ends and the middle of each segment, with Simpson's weights.
fn segments(cuts: &[f64]) -> Vec<Station> {
    let mut stations = Vec::with_capacity(2 * cuts.len() - 1);
    let mut before = 0.0;
    for ends in cuts.windows(2) {
        let length = ends[1] - ends[0];
        stations.push(station(ends[0], Kind::End, (before + length) * (1.0 / 6.0), 0.0));
        stations.push(station(
            0.5 * (ends[0] + ends[1]),
            Kind::Middle,
            length * (4.0 / 6.0),
            length * length * (1.0 / 24.0),
        ));
        before = length;
    }
    stations.push(station(cuts[cuts.len() - 1], Kind::End, before * (1.0 / 6.0), 0.0));
    stations
}

/// Each joint stands for one course, and each end for half of one. The joint under the top gets what is left, so a
/// new joint enters with no weight as the wall grows. Numerov's rounding, c²/12, gives a smooth shape fourth order.
fn joints(heights: &[f64], course: f64) -> Vec<Station> {
    let rounding = course * course / 12.0;
    let joint = |x: &f64| station(*x, Kind::Joint, course, rounding);
    let mut stations: Vec<Station> = heights.iter().map(joint).collect();
    let top = heights.len() - 1;
    let last_course = heights[top] - heights[top - 1];
    stations[0].weight = 0.5 * course;
    stations[top - 1].weight = last_course;
    stations[top].weight = 0.5 * course;
    // The top's half course may reach below the last joint, which moves the wall under it sideways.
    stations[top].rounding += 0.5 * last_course * (course - last_course);
    stations
}
