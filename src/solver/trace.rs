//! A loading history on one mesh: bring the wall to a first state, then drive one load through all its peaks.

use super::chain::{Chain, Leg};
use super::driver::{Bottom, Route};
use super::iteration::{Setback, Solver};
use super::locate::{Event, Peak};
use super::mesh::Mesh;
use super::model::Model;
use super::point::{Control, Plane, Point};
use crate::error::SolverError;

/// A loading history. Each begins with a ramp of the moments under a held axial load.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Plan {
    /// The axial load moves from `start`, up (`sense` 1) or down (−1).
    Axial { start: f64, sense: f64 },
    /// The lateral loads grow from nothing.
    Lateral { axial: f64 },
    /// The ramp alone, up to `goal`: how well does the wall stand under `axial`?
    Ramp { axial: f64, goal: f64 },
}

impl Plan {
    /// The coarsest mesh for this history.
    pub fn mesh(self, model: &Model) -> Mesh {
        match self {
            Self::Axial { sense, .. } if sense < 0.0 => Mesh::coarse(model, 0.0),
            Self::Axial { start: axial, .. } | Self::Lateral { axial } | Self::Ramp { axial, .. } => {
                Mesh::coarse(model, axial)
            }
        }
    }
}

/// The last leg of a history, as far as the wall bore it.
#[derive(Debug, Clone)]
pub(super) struct Trace {
    pub chain: Chain,
    pub sense: f64,
    /// The load parameter at which the leg began, and that at which it was to end.
    pub origin: f64,
    pub goal: f64,
    /// The highest peak.
    pub top: Peak,
    /// The load at the first peak, if that is a distinctly lower one.
    pub earlier: Option<f64>,
    pub peaks: usize,
    /// The station whose softening ended the path, and whether the load was still rising.
    pub softened: Option<(usize, bool)>,
}

impl Trace {
    pub fn load(&self) -> f64 {
        if self.top.event == Event::Goal { self.goal } else { self.top.load(self.sense) }
    }

    /// A load at the top that is small beside the weight is measured against a part of that weight.
    pub fn slack(&self, model: &Model) -> f64 {
        self.chain.axial.rate * model.weight * if self.sense > 0.0 { 0.01 } else { 1.0 }
    }

    /// The height near `station` at which the moment is greatest, so that a crack's place does not depend on the mesh.
    pub fn softening_height(&self, station: usize) -> f64 {
        let (stations, planes) = (&self.chain.stations, &self.top.at.planes);
        let moment = |i: usize| {
            planes[station].curvature.signum() * (planes[i].moment - planes[station].arm * stations[i].above)
        };
        let summit = |i: usize| {
            crate::numeric::vertex([i - 1, i, i + 1].map(moment))
                .map(|(s, _)| stations[i].x + s * (stations[i + 1].x - stations[i].x))
        };
        self.chain.middles().filter(|i| i.abs_diff(station) <= 1).find_map(summit).unwrap_or(stations[station].x)
    }

    /// Whether the wall got through the ramp.
    pub fn stood(&self) -> bool {
        !matches!(self.chain.leg, Leg::Ramp { .. })
    }
}

/// The points of a path that is to be drawn.
#[derive(Debug, Default)]
pub(super) struct Drawing {
    pub points: Vec<Point>,
    /// Whether the falling branch was lost before its end.
    pub cut_short: bool,
}

/// A dip shallower than this share of the load does not part two peaks.
const DISTINCT: f64 = 1e-3;

pub(super) fn route<'a>(chain: &'a Chain, sense: f64, goal: f64) -> Route<'a> {
    let (surprise, longest_step) = if chain.smooth { (0.12, 2.0) } else { (0.03, 1.0) };
    Route { chain, sense, goal, surprise, longest_step, trail: None }
}

impl Solver {
    /// `None` if the wall does not even stand straight under the first axial load.
    pub fn trace(
        &mut self,
        model: &Model,
        mesh: &Mesh,
        plan: Plan,
        drawing: Option<&mut Drawing>,
    ) -> Result<Option<Trace>, SolverError> {
        let (axial, lateral, ramp_goal) = match plan {
            Plan::Axial { start, .. } => (start, 1.0, 1.0),
            Plan::Lateral { axial } => (axial, 0.0, 1.0),
            Plan::Ramp { axial, goal } => (axial, 1.0, goal),
        };
        let (leg, load, sense, goal) = match plan {
            Plan::Axial { start, sense } if sense > 0.0 => (Leg::Axial, start, sense, model.most_axial()),
            Plan::Axial { start, sense } => (Leg::Axial, start, sense, model.negligible_axial()),
            Plan::Lateral { axial } | Plan::Ramp { axial, .. } => (Leg::Lateral { axial }, 0.0, 1.0, f64::INFINITY),
        };
        let Some(chain) = Chain::new(model, mesh, leg).filter(|_| axial < model.most_axial()) else { return Ok(None) };
        let ramp_only = matches!(plan, Plan::Ramp { .. });
        let direct = if ramp_only || model.may_recover() {
            None
        } else {
            self.begin(&chain, first_guess(model, &chain, load), sense).ok().flatten()
        };
        let start = if let Some(start) = direct {
            start
        } else {
            let Some(ramp) = Chain::new(model, mesh, Leg::Ramp { axial, lateral }) else { return Ok(None) };
            let straight = unbent(&ramp, 0.0, |axial| model.section.straight(axial).map_or(0.0, |found| found.strain));
            let Some(straight) = self.begin(&ramp, straight, 1.0)? else { return Ok(None) };
            let mut trace = self.follow(model, ramp, straight, (1.0, ramp_goal), None)?;
            if ramp_only || trace.top.event != Event::Goal {
                return Ok(Some(trace));
            }
            let mut start = trace.top.at.clone();
            start.at.load = load;
            let Some(start) = self.begin(&chain, start, sense)? else {
                // The ramp ended on the very point of failure.
                trace.top.event = Event::LimitPoint;
                return Ok(Some(trace));
            };
            start
        };
        self.follow(model, chain, start, (sense, goal), drawing).map(Some)
    }

    /// The point under the load of `guess`, if it is sound.
    fn begin(&mut self, chain: &Chain, guess: Point, sense: f64) -> Result<Option<Point>, SolverError> {
        match self.converge(chain, guess, Control::Load, self.accuracy(chain)) {
            Ok(mut point) => {
                point.orient(Control::Load, sense);
                Ok(Some(point).filter(Point::sound))
            }
            Err(Setback::Softened(_)) => Ok(None),
            Err(Setback::Diverged) => Err(SolverError::PathLost),
        }
    }

    fn follow(
        &mut self,
        model: &Model,
        chain: Chain,
        start: Point,
        (sense, goal): (f64, f64),
        drawing: Option<&mut Drawing>,
    ) -> Result<Trace, SolverError> {
        let mut route = route(&chain, sense, goal);
        let mut cut_short = None;
        if let Some(drawing) = drawing {
            (route.trail, route.surprise, route.longest_step) = (Some(&mut drawing.points), 1e-3, 0.04);
            cut_short = Some(&mut drawing.cut_short);
        }
        let (origin, stride) = (start.at.load, route.longest_step.min(if chain.smooth { 0.7 } else { 0.4 }));
        let mut top = self.climb(&mut route, start, stride, None)?;
        let (mut latest, mut first, mut peaks) = (None, None, 1);
        // The load recovers where cracks stop growing. Masonry that is near its strength only goes on softening.
        let may_recover =
            |peak: &Peak| model.may_recover() && (peak.at.hottest(&chain).0 < 1.0 || !model.section.curve.concave);
        let softened = loop {
            let peak: &Peak = latest.as_ref().unwrap_or(&top);
            let from = match (peak.event, &peak.after) {
                (Event::Softening(station), _) => break Some((station, true)),
                (_, Some(after)) if may_recover(peak) || cut_short.is_some() => after.clone(),
                (Event::Bifurcation, _) if cut_short.is_some() => match self.leave_straight_path(&chain, &peak.at) {
                    Some(bent) => bent,
                    None => break None,
                },
                _ => break None,
            };
            match (self.descend(&mut route, from, top.load(sense)), &mut cut_short) {
                (Ok(Bottom::Recovered(valley)), _) if peaks < 200 => {
                    let (distinct, drawn) = (
                        (valley.at.load / top.load(sense) - 1.0).abs() > DISTINCT,
                        route.trail.as_ref().map_or(0, |trail| trail.len()),
                    );
                    let peak = self.climb(&mut route, valley, 0.1 * stride, None)?;
                    // Under held lateral load the path is a closed loop, and comes back to the same peak.
                    if distinct
                        && (peak.load(sense) / top.load(sense) - 1.0).abs() < 1e-3
                        && top.at.distance(&chain, 0.0, &peak.at) < 0.1
                    {
                        route.trail.iter_mut().for_each(|trail| trail.truncate(drawn));
                        break None;
                    }
                    first = first.or(distinct.then(|| top.load(sense)));
                    peaks += 1;
                    if sense * (peak.load(sense) - top.load(sense)) > 0.0 {
                        (top, latest) = (peak, None)
                    } else {
                        latest = Some(peak)
                    }
                }
                (Ok(Bottom::Softened(station)), _) => break Some((station, false)),
                (Ok(Bottom::Spent), _) => break None,
                (_, Some(cut_short)) => {
                    **cut_short = true;
                    break None;
                }
                (_, None) => return Err(SolverError::PathLost),
            }
        };
        let earlier = first.filter(|first| sense * (top.load(sense) / first - 1.0) > DISTINCT);
        Ok(Trace { chain, sense, origin, goal, top, earlier, peaks, softened })
    }

    /// A point just along the branch that leaves the path at a bifurcation.
    fn leave_straight_path(&mut self, chain: &Chain, fork: &Point) -> Option<Point> {
        let mut mode = self.buckled(chain, fork.clone()).ok()?;
        mode.orient(mode.lead, 1.0);
        let bent =
            [0.02, 0.005, 0.001].into_iter().find_map(|length| self.step(chain, &mode, length, mode.lead).ok())?;
        // An elastic branch starts level, and rounding would decide whether it counts as stable.
        Some(Point { unstable: 1, ..bent.to })
    }
}

/// The straight wall under the load parameter `load`, given the strain for an axial force.
fn unbent(chain: &Chain, load: f64, strain: impl Fn(f64) -> f64) -> Point {
    let plane = |above: f64| Plane { strain: strain(chain.axial.at(load) + above), ..Plane::default() };
    let mut point =
        Point { planes: chain.stations.iter().map(|station| plane(station.above)).collect(), ..Point::default() };
    point.at.load = load;
    point
}

/// A start for the iteration: where statics gives the moments, the first-order shape of a cracked, linear rectangle.
fn first_guess(model: &Model, chain: &Chain, load: f64) -> Point {
    let mut point = unbent(chain, load, |axial| axial / chain.section.area);
    if model.redundant() || !chain.section.is_rectangle() {
        return point;
    }
    let base = if chain.free_top { 0.0 } else { chain.base_moment.at(load) };
    for (station, plane) in chain.stations.iter().zip(&mut point.planes) {
        let eccentricity = (station.moment.at(load) + base * (1.0 - station.x)) / (plane.strain * chain.section.area);
        let depth = 3.0 * (0.5 - eccentricity.abs());
        if depth >= 1.0 {
            plane.curvature = 12.0 * plane.strain * eccentricity;
        } else if depth > 0.0 {
            let curvature = 2.0 * plane.strain / (depth * depth);
            (plane.strain, plane.curvature) = (curvature * (depth - 0.5), curvature.copysign(eccentricity));
        }
    }
    point
}
