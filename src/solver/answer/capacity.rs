//! From the range that a wall carries to its capacity.

use super::shape::{Cut, cuts, inflections, largest_deflection};
use super::standing::{Range, Search};
use crate::error::SolverError;
use crate::options::Options;
use crate::result::Capacity;
use crate::solver::iteration::{Corrector, Greatest};
use crate::solver::model::{Model, Part};
use crate::solver::path::{Event, centre};
use crate::wall::{Increase, Wall};

/// The segments that a shape needs to be drawn.
pub(super) const DRAWN_SEGMENTS: usize = 32;
/// A bond that holds less than this share of its strength is lost.
const LOST: f64 = 0.05;
/// A deflection below this share of the thickness is rounding error.
const STRAIGHT: f64 = 1e-12;

/// A wall's capacity, with the range of load that it comes from if the wall has an equilibrium.
pub(crate) struct Solved {
    pub capacity: Capacity,
    pub range: Option<Range>,
}

pub(crate) fn capacity(wall: &Wall, options: &Options) -> Result<Capacity, SolverError> {
    solve(wall, options, 0).map(|solved| solved.capacity)
}

/// The capacity, with enough sections at failure to draw. There are none without equilibrium.
pub(crate) fn capacity_with_shape(wall: &Wall, options: &Options) -> Result<(Capacity, Vec<Cut>), SolverError> {
    let Solved { capacity, range } = solve(wall, options, DRAWN_SEGMENTS)?;
    let cuts =
        range.map(|Range { model, failure, .. }| cuts(&failure.trace.top.at, wall, &model, &failure.trace.chain));
    Ok((capacity, cuts.unwrap_or_default()))
}

/// Solves the failure on at least so many `segments`.
pub(crate) fn solve(wall: &Wall, options: &Options, segments: usize) -> Result<Solved, SolverError> {
    solve_with(&mut Corrector::new(options), wall, segments)
}

pub(crate) fn solve_with(corrector: &mut Corrector, wall: &Wall, segments: usize) -> Result<Solved, SolverError> {
    crate::interrupt::check()?;
    let mut search = Search { corrector, segments };
    let acting = wall.given.axial.map(|axial| axial / wall.force_unit());
    let is_lateral = wall.given.increase == Increase::Lateral;
    let mut capacity = Capacity::none(wall);
    let mut range = match acting {
        Some(axial) if is_lateral => {
            let lateral = search.lateral(Model::new(wall), axial)?;
            capacity.set_bound(lateral.bound);
            lateral.range
        }
        _ => search.axial(&Model::new(wall), acting.map(|axial| axial.max(0.0)))?,
    };
    if let Some(range) = &mut range {
        centre(search.corrector, &mut range.failure.trace);
        capacity.set_loads(wall, range);
        capacity.set_failure(wall, range, search.corrector)?;
        if let Some(uplift) = acting.filter(|axial| *axial < 0.0 && !is_lateral) {
            capacity.set_use_under_uplift(&mut search, Model::new(wall), uplift)?;
        }
    }
    capacity.parapet_factor = factor_of_parapet_alone(corrector, wall)?;
    Ok(Solved { capacity, range })
}

/// The factor on its lateral loads at which the parapet would fail on a fixed foot. It only informs: in the capacity,
/// the parapet is part of the wall.
fn factor_of_parapet_alone(corrector: &mut Corrector, wall: &Wall) -> Result<Option<f64>, SolverError> {
    let parapet = wall.parapet().map_err(|error| SolverError::NotModelled {
        key: "wall.parapet",
        cause: error.cause().into(),
        fix: error.fix().into(),
    })?;
    let Some(parapet) = parapet else { return Ok(None) };
    Ok(Some(solve_with(corrector, &parapet, 0)?.capacity.lateral_factor))
}

impl Capacity {
    fn set_loads(&mut self, wall: &Wall, range: &Range) {
        let (trace, unit) = (
            &range.failure.trace,
            if wall.given.increase == Increase::Lateral {
                1.0
            } else {
                wall.force_unit() / 1e3
            },
        );
        let squashed = trace.top.event == Event::Goal && wall.given.increase == Increase::Axial;
        let load = if squashed {
            (wall.squash_load() - wall.weight()) / 1e3
        } else {
            trace.load() * unit
        };
        self.carry(
            wall,
            [range.least * unit, load],
            trace.lower_peak().map(|load| load * unit),
        );
        self.other_ranges_kn = range.others.iter().map(|ends| ends.map(|load| load * unit)).collect();
        self.error_estimate = range.failure.error.max(range.least_error);
    }

    fn set_failure(&mut self, wall: &Wall, range: &Range, corrector: &mut Corrector) -> Result<(), SolverError> {
        let (model, trace) = (&range.model, &range.failure.trace);
        let (chain, point, height) = (&trace.chain, &trace.top.at, wall.given.height);
        self.mode = range.mode();
        let curve = &model.section.curve;
        let mut open = point
            .planes
            .iter()
            .map(|plane| plane.back())
            .filter(|strain| curve.tension > 0.0 && *strain < -curve.tension)
            .peekable();
        let assumed = open.peek().is_some() && wall.given.masonry.course_height.is_none();
        self.assumed_course = model.course.filter(|_| assumed).map(|course| course * height);
        self.bond_lost = open.any(|strain| -curve.at(strain).0 < LOST * curve.tension);
        if chain.is_plain {
            // It bends one way, and most at its middle.
            self.deflection_mm = (chain.lambda_squared * point.sag_of_half(chain)).abs() * wall.given.thickness;
            self.critical_height_mm = 0.5 * height;
            self.effective_height_mm = Some(height);
            return Ok(());
        }
        let part = range.failing_part();
        let deflection = largest_deflection(point, chain, part).abs();
        self.deflection_mm = if deflection < STRAIGHT {
            0.0
        } else {
            deflection * wall.given.thickness
        };
        let Greatest { station: i, place, .. } = point.critical_among(chain, chain.stations_of(part));
        let x = chain.stations[i].x;
        self.critical_height_mm = height * place.map_or(x, |s| x + s * (chain.stations[i + 1].x - x));

        let bent = point.planes.iter().any(|plane| plane.is_bent());
        let (points, share) = if trace.top.event == Event::Bifurcation {
            let mode = corrector
                .buckled(chain, point.clone())
                .map_err(|_| SolverError::PathLost)?;
            inflections(model, chain, |i| mode.planes.at(i).curvature_rate)
        } else if bent && part == Part::Span {
            inflections(model, chain, |i| point.planes.at(i).curvature)
        } else {
            return Ok(());
        };
        self.inflection_heights_mm = points.into_iter().map(|x| x * height).collect();
        // A wall in net tension does not buckle.
        self.effective_height_mm = (!chain.is_pulled()).then_some(share * height);
        Ok(())
    }
}
