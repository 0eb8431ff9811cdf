//! The load path through its peak and down the falling branch, as points to draw.

use super::capacity::{DRAWN_SEGMENTS, Solved, solve};
use super::refine::converge;
use super::shape::largest_deflection;
use super::standing::Range;
use super::walk::{End, Walk, leave_fork, walk};
use crate::error::SolverError;
use crate::options::Options;
use crate::result::{Followed, Marked, PathPoint, thin};
use crate::solver::iteration::{Corrector, Point};
use crate::solver::model::{Chain, Model, Part, Stage};
use crate::solver::path::{Event, History, Trace, trace};
use crate::wall::Wall;

/// The share of the peak at which the falling branch ends.
const LAST: f64 = 0.2;
/// The share of the way to the first peak at which an axial path starts.
const FIRST: f64 = 1e-3;
/// A point that lies farther from the walk before it, as a share of a curvature, was reached by a snap.
const GAP: f64 = 0.1;

pub(crate) fn follow(wall: &Wall, options: &Options) -> Result<Followed, SolverError> {
    let Solved { capacity, range } = solve(wall, options, DRAWN_SEGMENTS)?;
    let Some(range) = range else {
        return Ok(Followed {
            capacity,
            points: Vec::new(),
            cut_short: false,
        });
    };
    let part = range.failing_part();
    let Range {
        least, model, failure, ..
    } = range;
    let mut pen = Pen {
        corrector: Corrector::new(options),
        wall,
        part,
        points: Vec::new(),
        branch: 0,
    };
    let peak = failure.trace.load();
    let start = least + FIRST * (failure.trace.first_peak.unwrap_or(peak) - least);
    let whole = if let History::Axial { .. } = failure.history {
        History::Axial { start, sense: 1.0 }
    } else {
        failure.history
    };
    // The way up from the least load is drawn if it leads to the same failure. The one that was solved does.
    let mut traced = |history| trace(&mut pen.corrector, &model, &failure.mesh, history, true);
    let same = |found: &Trace| found.stood() && (found.load() / peak - 1.0).abs() <= 3.0 * options.tolerance;
    let found = match traced(whole).ok().flatten().filter(same) {
        Some(found) => found,
        None => traced(failure.history)?.ok_or(SolverError::PathLost)?,
    };
    pen.rise(&found);
    let mut end = pen.fall(&found, f64::INFINITY);
    if end == End::Softened && !model.has_joints() {
        // A beam that softens would crush in a hinge of no length. The wall does so in one course.
        let courses = Model {
            course: Some(Model::course_of(wall)),
            ..model
        };
        let reached = pen.points.last().map_or(peak, |last| last.load);
        let found = converge(&mut pen.corrector, &courses, whole, 0)
            .ok()
            .flatten()
            .filter(|found| found.trace.stood());
        end = found.map_or(End::Lost, |found| pen.fall(&found.trace, reached));
    }
    Ok(Followed {
        capacity,
        points: thin(&pen.points),
        cut_short: end == End::Lost,
    })
}

/// Gathers the points of a path.
struct Pen<'a> {
    corrector: Corrector,
    wall: &'a Wall,
    /// The part whose deflection is drawn.
    part: Part,
    points: Vec<Marked>,
    branch: u32,
}

impl Pen<'_> {
    fn draw<'p>(&mut self, chain: &Chain, points: impl IntoIterator<Item = &'p Point>) {
        self.points.extend(
            points
                .into_iter()
                .map(|point| mark(self.wall, chain, point, self.part, self.branch)),
        );
    }

    /// Draws the points that stood, and the path from each to the next: through a dip, where it can be followed.
    fn rise(&mut self, found: &Trace) {
        let chain = &found.chain;
        let mut last: Option<&Point> = None;
        for point in found.trail.iter().chain([&found.top.at]) {
            if let Some(last) = last.filter(|last| last.at.load < point.at.load && !chain.may_be_slack()) {
                let loads = -LAST * point.at.load..point.at.load;
                let between = walk(&mut self.corrector, chain, last, loads, Some(point)).points;
                self.draw(chain, &between);
                self.branch += u32::from(between.last().unwrap_or(last).distance(chain, 0.0, point) > GAP);
            }
            self.draw(chain, [point]);
            last = Some(point);
        }
        if let Some(last) = self.points.last_mut() {
            let is_squashed = found.top.event == Event::Goal && chain.stage == Stage::Axial;
            last.damage.is_crushed |= (is_squashed || found.top.event == Event::Crushing) && found.top.at.crushes();
        }
    }

    /// Draws the branch after the last peak, as far as it lies `below` a load.
    fn fall(&mut self, found: &Trace, below: f64) -> End {
        let chain = &found.chain;
        let peak = found.load();
        let (from, most) = match found.top.event {
            Event::Goal | Event::Crushing => return End::Arrived,
            Event::Softening(_) => return End::Softened,
            Event::Bifurcation => (leave_fork(&mut self.corrector, chain, &found.top.at), f64::INFINITY),
            Event::LimitPoint | Event::Corner => (
                Some(found.top.at.clone()),
                peak * (1.0 + self.corrector.options.tolerance),
            ),
        };
        let Some(from) = from else { return End::Arrived };
        let Walk { points, end } = walk(&mut self.corrector, chain, &from, LAST * peak..most, None);
        self.draw(chain, points.iter().filter(|point| point.at.load < below));
        end
    }
}

fn mark(wall: &Wall, chain: &Chain, point: &Point, part: Part, branch: u32) -> Marked {
    let masonry = &wall.given.masonry;
    let axial = chain.axial.at(point.at.load) * wall.force_unit();
    let stresses = point
        .planes
        .iter()
        .filter_map(|plane| chain.section.bar_stress(plane.strain, plane.curvature));
    let drawn = PathPoint {
        deflection_mm: largest_deflection(point, chain, part) * wall.given.thickness,
        axial_kn: axial / 1e3,
        phi: axial / wall.squash_load(),
        lateral_factor: if chain.axial.rate == 0.0 { point.at.load } else { 1.0 },
        strain_max: point.critical(chain).value * masonry.strain_unit(),
        bar_stress_mpa: stresses
            .max_by(|a, b| a.abs().total_cmp(&b.abs()))
            .map(|stress| stress * masonry.strength),
        branch,
        event: None,
    };
    Marked {
        point: drawn,
        load: point.at.load,
        damage: point.damage(chain),
    }
}
