//! From the range that a wall carries to its capacity.

use super::shape::{Cut, cuts, inflections, largest_deflection};
use super::standing::{Range, Search};
use super::uplift::may_dip;
use crate::error::SolverError;
use crate::options::Options;
use crate::result::Capacity;
use crate::solver::iteration::{Corrector, Greatest};
use crate::solver::model::{Model, Part};
use crate::solver::path::{Event, Trace, centre};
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
    if let Some(uplift) = acting.filter(|axial| *axial < 0.0 && capacity.stands) {
        capacity.may_dip_under_less_uplift = may_dip(&Model::new(wall), uplift);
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
        let trace = &range.failure.trace;
        let unit = match wall.given.increase {
            Increase::Lateral => 1.0,
            Increase::Axial => wall.force_unit() / 1e3,
        };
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
        self.mode = range.mode();
        self.set_open_joints(wall, range);
        let trace = &range.failure.trace;
        if trace.chain.is_plain {
            self.set_plain_shape(wall, trace);
            return Ok(());
        }
        self.set_shape(wall, trace, range.failing_part());
        self.set_inflections(wall, range, corrector)
    }

    fn set_open_joints(&mut self, wall: &Wall, range: &Range) {
        let curve = &range.model.section.curve;
        let planes = &range.failure.trace.top.at.planes;
        let is_open = |strain: &f64| curve.tension > 0.0 && *strain < -curve.tension;
        let mut mouths = planes.iter().map(|plane| plane.back()).filter(is_open).peekable();
        if mouths.peek().is_some() && wall.given.masonry.course_height.is_none() {
            self.assumed_course = range.model.course.map(|course| course * wall.given.height);
        }
        self.bond_lost = mouths.any(|strain| -curve.at(strain).0 < LOST * curve.tension);
    }

    /// A plain wall bends one way, and most at its middle.
    fn set_plain_shape(&mut self, wall: &Wall, trace: &Trace) {
        let sag = trace.chain.lambda_squared * trace.top.at.sag_of_half(&trace.chain);
        self.deflection_mm = sag.abs() * wall.given.thickness;
        self.critical_height_mm = 0.5 * wall.given.height;
        self.effective_height_mm = Some(wall.given.height);
    }

    fn set_shape(&mut self, wall: &Wall, trace: &Trace, part: Part) {
        let chain = &trace.chain;
        let point = &trace.top.at;
        let deflection = largest_deflection(point, chain, part).abs();
        self.deflection_mm = if deflection < STRAIGHT {
            0.0
        } else {
            deflection * wall.given.thickness
        };
        let Greatest { station, place, .. } = point.critical_among(chain, chain.stations_of(part));
        let x = chain.stations[station].x;
        let critical = place.map_or(x, |share| x + share * (chain.stations[station + 1].x - x));
        self.critical_height_mm = wall.given.height * critical;
    }

    fn set_inflections(&mut self, wall: &Wall, range: &Range, corrector: &mut Corrector) -> Result<(), SolverError> {
        let Trace { chain, top, .. } = &*range.failure.trace;
        let is_bent = top.at.planes.iter().any(|plane| plane.is_bent());
        let (points, longest_stretch) = if top.event == Event::Bifurcation {
            let mode = corrector
                .buckled(chain, top.at.clone())
                .map_err(|_| SolverError::PathLost)?;
            inflections(&range.model, chain, |station| mode.planes.at(station).curvature_rate)
        } else if is_bent && range.failing_part() == Part::Span {
            inflections(&range.model, chain, |station| top.at.planes.at(station).curvature)
        } else {
            return Ok(());
        };
        let height = wall.given.height;
        self.inflection_heights_mm = points.into_iter().map(|x| x * height).collect();
        // A wall in net tension does not buckle.
        self.effective_height_mm = (!chain.is_pulled()).then_some(longest_stretch * height);
        Ok(())
    }
}
