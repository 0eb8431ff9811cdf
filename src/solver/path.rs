//! The load path through its peak and down the falling branch, as points to draw.

use super::capacity::{Capacity, loading, solve};
use super::chain::Chain;
use super::iteration::Solver;
use super::locate::Event;
use super::model::Model;
use super::options::Options;
use super::point::Point;
use super::stages::{Loading, Stage};
use super::trace::{Drawing, Plan, Trace};
use crate::error::SolverError;
use crate::names::named;
use crate::numeric::greatest;
use crate::wall::Wall;
use serde::Serialize;

/// Something that happens on a load path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PathEvent {
    /// The first joint opens.
    Cracking,
    /// The first bar yields.
    Yield,
    /// The highest load.
    Peak,
    /// The masonry reaches its ultimate strain.
    Crushing,
}

named!(PathEvent, "an event", { Cracking => "cracking", Yield => "yield", Peak => "peak", Crushing => "crushing" });

/// A point of a load path.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PathPoint {
    /// The deflection of greatest size, positive toward the back, bow excluded.
    pub deflection_mm: f64,
    /// The load at the top.
    pub axial_kn: f64,
    /// `axial_kn` over N0.
    pub phi: f64,
    /// The factor on the given lateral loads.
    pub lateral_factor: f64,
    /// The greatest compressive strain in the wall.
    pub strain_max: f64,
    /// The bar stress of greatest size, compression positive, if there are bars.
    pub bar_stress_mpa: Option<f64>,
    /// 0 at first, and 1 after the wall has snapped through to the branch on which its cracks have spread.
    pub branch: u32,
    /// What happens here. A point at which two things happen is listed twice.
    pub event: Option<PathEvent>,
}

/// A wall's path with its capacity.
#[derive(Debug)]
pub(crate) struct Followed {
    pub capacity: Capacity,
    pub points: Vec<PathPoint>,
    /// Whether the falling branch was lost before its end.
    pub cut_short: bool,
}

/// A point with its load parameter, and whether it is cracked, yielded and crushed.
type Marked = (PathPoint, f64, [bool; 3]);

pub(crate) fn follow(wall: &Wall, options: &Options) -> Result<Followed, SolverError> {
    let (capacity, range, _) = solve(wall, options, 32)?;
    let Some(range) = range else { return Ok(Followed { capacity, points: Vec::new(), cut_short: false }) };
    let (mut solver, peak) = (Solver::new(options), range.failure.load());
    let plan = match loading(wall) {
        Loading::Lateral { .. } => range.failure.settled.plan,
        Loading::Axial { .. } => {
            let first = range.earlier.unwrap_or(peak);
            Plan::Axial { start: range.least + 1e-3 * (first - range.least), sense: 1.0 }
        }
    };
    let (mut points, mut cut_short) = solver.draw(wall, Model::new(wall), plan, peak)?;
    let falls_short =
        |points: &[Marked]| greatest(points.iter().map(|point| point.1)) < peak * (1.0 - 3.0 * options.tolerance);
    if falls_short(&points) {
        // The peak lies on the branch that the wall snaps through to. Join it where the first one ends.
        let Stage { model, settled } = range.failure;
        let mut later;
        (later, cut_short) = solver.draw(wall, model.clone(), plan, peak)?;
        if falls_short(&later) {
            (later, cut_short) = solver.draw(wall, model, settled.plan, peak)?;
        }
        let reached = points.last().map_or(0.0, |point| point.0.deflection_mm.abs());
        let join = later
            .iter()
            .position(|point| point.0.deflection_mm.abs() >= reached)
            .unwrap_or(usize::MAX)
            .min(highest(&later));
        let branch = u32::from(!points.is_empty());
        points.extend(later.drain(join..).map(|(point, load, marks)| (PathPoint { branch, ..point }, load, marks)));
    }
    Ok(Followed { capacity, points: thin(&points), cut_short })
}

/// The first of the points with the highest load.
fn highest(points: &[Marked]) -> usize {
    let top = greatest(points.iter().map(|point| point.1));
    points.iter().position(|point| point.1 >= top * (1.0 - 1e-6)).unwrap_or(0)
}

impl Solver {
    /// Follows `plan` in short steps. Each time a section softens, the path goes on with a band there.
    /// Also says whether the solver lost the path after its first stretch.
    fn draw(
        &mut self,
        wall: &Wall,
        mut model: Model,
        plan: Plan,
        peak: f64,
    ) -> Result<(Vec<Marked>, bool), SolverError> {
        let mut points: Vec<Marked> = Vec::new();
        loop {
            let (drawing, trace) = match self.stretch(&model, plan) {
                Ok(Some(drawn)) => drawn,
                Ok(None) => return Ok((points, false)),
                Err(error) if points.is_empty() => return Err(error),
                Err(_) => return Ok((points, true)),
            };
            let mut new: Vec<Marked> =
                drawing.points.iter().map(|point| mark(wall, &model, &trace.chain, point)).collect();
            let squashed =
                matches!(trace.top.event, Event::Goal | Event::Crushing) && trace.top.at.crushes(&trace.chain);
            if let Some(last) = new.last_mut().filter(|last| squashed && last.1 == trace.load()) {
                last.2[2] = true;
            }
            if let (Some(band), Some(reached)) =
                (model.bands.last(), points.last().map(|point| point.0.deflection_mm.abs()))
            {
                let joint = trace.chain.stations.partition_point(|station| station.x < band.joint);
                let opens = drawing.points.iter().position(|point| point.planes[joint].stiffness <= 0.0);
                new.drain(
                    ..opens
                        .or_else(|| new.iter().position(|point| point.0.deflection_mm.abs() > reached))
                        .unwrap_or(new.len()),
                );
                // A band lends the wall a ductility that its capacity does not count on, so it is not drawn above that.
                if let Some(over) = new.iter().position(|point| point.1 > 1.03 * peak) {
                    let valley = (0..over).min_by(|a, b| new[*a].1.total_cmp(&new[*b].1));
                    points.extend(new.drain(..valley.map_or(0, |valley| valley + 1)).filter(|point| point.1 <= peak));
                    return Ok((points, false));
                }
                new.retain(|point| point.1 <= peak * (1.0 + self.options.tolerance));
            }
            points.extend(new);
            match trace.softened.and_then(|(station, _)| model.with_band(trace.softening_height(station))) {
                Some(cracked) => model = cracked,
                None => return Ok((points, drawing.cut_short)),
            }
        }
    }

    fn stretch(&mut self, model: &Model, plan: Plan) -> Result<Option<(Drawing, Trace)>, SolverError> {
        let Some(settled) = self.settle(model, plan, 32)? else { return Ok(None) };
        let mut drawing = Drawing::default();
        let trace = self.trace(model, &settled.mesh, plan, Some(&mut drawing))?;
        Ok(trace.filter(Trace::stood).map(|trace| (drawing, trace)))
    }
}

fn mark(wall: &Wall, model: &Model, chain: &Chain, point: &Point) -> Marked {
    let masonry = &wall.given.masonry;
    let axial = chain.axial.at(point.at.load) * wall.force_unit();
    let stresses = point.planes.iter().filter_map(|plane| chain.section.bar_stress(plane.strain, plane.curvature));
    let drawn = PathPoint {
        deflection_mm: point.largest_deflection(model, chain) * wall.given.thickness,
        axial_kn: axial / 1e3,
        phi: axial / wall.squash_load(),
        lateral_factor: if chain.axial.rate == 0.0 { point.at.load } else { 1.0 },
        strain_max: point.hottest(chain).0 * masonry.strain_unit(),
        bar_stress_mpa: stresses.max_by(|a, b| a.abs().total_cmp(&b.abs())).map(|stress| stress * masonry.strength),
        branch: 0,
        event: None,
    };
    (drawn, point.at.load, point.marks(chain))
}

/// Marks the events, and drops the points that are too close to their neighbours to show.
fn thin(points: &[Marked]) -> Vec<PathPoint> {
    let first = |mark: usize| points.iter().position(|point| point.2[mark]);
    let peak = highest(points);
    let events = [
        (first(0), PathEvent::Cracking),
        (first(1), PathEvent::Yield),
        (Some(peak), PathEvent::Peak),
        (first(2), PathEvent::Crushing),
    ];
    let width = greatest(points.iter().map(|point| point.0.deflection_mm.abs()));
    let mut kept: Vec<PathPoint> = Vec::new();
    let mut last = 0;
    for (i, (point, load, _)) in points.iter().enumerate() {
        let count = kept.len();
        kept.extend(
            events.iter().filter(|event| event.0 == Some(i)).map(|event| PathPoint { event: Some(event.1), ..*point }),
        );
        let apart = (load - points[last].1).abs() > 0.004 * points[peak].1
            || (point.deflection_mm - points[last].0.deflection_mm).abs() > 0.004 * width;
        let end = |j: usize| points.get(j).is_none_or(|other| other.0.branch != point.branch);
        if kept.len() == count && (apart || end(i.wrapping_sub(1)) || end(i + 1)) {
            kept.push(point.clone());
        }
        if kept.len() > count {
            last = i;
        }
    }
    kept
}
