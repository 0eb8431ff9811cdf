//! The way along a path in long steps, until the wall cannot recover.
//!
//! Steps are measured on a gauge that follows the tangent, which leads smoothly over a peak. But a wall may lose its
//! held loads in a snap, and then no state lies at that length. So once a step has failed, and wherever there is a
//! goal, the load is prescribed instead. It is also while the wall stiffens, as when an axial load closes the cracks of
//! held wind: a tangent then points far beyond the closed wall.

use super::ladder::{Ladder, Rung};
use super::run::{End, Run};
use super::span::Span;
use super::station::Station;
use super::stride::Stride;
use super::{PAST_THE_PEAK, RIVAL, Reach, Stage};
use crate::error::SolverError;
use crate::micro::equilibrium::{Control, Gauge, Outcome, Point, Snaps, Solver};

const MOST_STEPS: usize = 2000;
/// A path that is drawn keeps to its gauge through so many setbacks in a row, and so many in all, for the sake of its
/// falling branch.
const SETBACKS_WHILE_DRAWN: usize = 4;
const MOST_SETBACKS_WHILE_DRAWN: usize = 20;
/// A load that fails the wall short of one that it should carry is found to this share of itself, or of what is missing.
const ROUGHLY: f64 = 0.15;
/// The farthest that a step moves a typical node, in thicknesses.
const LONGEST: f64 = 0.04;
/// A step that misses its tangent by this share of the load, without a snap, is too long.
const ROUGH: f64 = 0.3;
/// The most that a step adds to the travel, as a share, where the path is drawn.
const DRAWN_GROWTH: f64 = 0.06;
/// A step adds at most this many times the [`super::Resolution::step`] to the load, or as much as the first may.
const MOST_RISE: f64 = 12.0;
/// The same while the wall stiffens. A crack that closes in one step would lock in a slip that it never had.
const STIFFENING_RISE: f64 = 2.0;
/// A wall stiffens if a step gains this many times what its tangent says.
const STIFFENING: f64 = 1.2;
/// While the load falls, the gauge follows the tangent only through turns with a greater cosine. A sharper turn leads
/// into a snap-back, which is jumped.
const GENTLE_TURN: f64 = 0.9;

/// A step to try.
#[derive(Debug, Clone, Copy)]
struct Attempt {
    length: f64,
    /// The load at its end, by the tangent.
    load: f64,
    /// Whether that load is prescribed, and not the length.
    holds_load: bool,
    snaps: Snaps,
}

pub(super) struct Survey<'a, 'w> {
    stage: &'a Stage,
    solver: &'a mut Solver<'w>,
    here: Station,
    gauge: Gauge,
    stride: Stride,
    ladder: Ladder,
    /// Whether all further loads are prescribed.
    has_left_its_gauge: bool,
    stiffens: bool,
    all_setbacks: usize,
    run: Run,
    /// The steps that may hide a peak.
    suspects: Vec<Span>,
}

impl<'a, 'w> Survey<'a, 'w> {
    pub fn new(stage: &'a Stage, solver: &'a mut Solver<'w>, start: Point) -> Self {
        let gauge = Gauge::along(&start.compliance);
        let stride = Stride::new(stage.first / gauge.slope(&start));
        let here = Station::new(solver.assembly, start);
        let stiffens = stage.loading.pattern.axial > 0.0 && here.mark.condition.gaping > 0.0;
        Self {
            stage,
            solver,
            run: Run::new(stage, &here),
            here,
            gauge,
            stride,
            ladder: Ladder::new(stage.reach.goal()),
            has_left_its_gauge: stage.reach.goal().is_some(),
            stiffens,
            all_setbacks: 0,
            suspects: Vec::new(),
        }
    }

    /// The path, and those of its steps that may hide a peak.
    pub fn go(mut self) -> Result<(Run, Vec<Span>), SolverError> {
        self.run.end = self.follow()?;
        if self.run.end == End::Lost && !self.is_well_past_its_peak() {
            self.run.doubt = self.ladder.top() - self.run.highest();
        }
        if self.run.doubt.is_infinite() {
            return Err(SolverError::PathLost);
        }
        Ok((self.run, self.suspects))
    }

    fn follow(&mut self) -> Result<End, SolverError> {
        for _ in 0..MOST_STEPS {
            crate::headway::step();
            if let Some(end) = self.step()? {
                return Ok(end);
            }
        }
        Ok(End::Lost)
    }

    /// Tries one step. Gives the end of the path, if this is it.
    fn step(&mut self) -> Result<Option<End>, SolverError> {
        let attempt = self.next_attempt();
        let control = if attempt.holds_load {
            Control::Load(attempt.load)
        } else {
            Control::Step(&self.gauge, attempt.length)
        };
        let accuracy = self.stage.accuracy(attempt.load.max(self.run.highest()));
        let outcome = self.solver.solve(&self.here.point, control, attempt.snaps, accuracy)?;
        Ok(match outcome {
            Outcome::Rests(next) => self.arrive(next, attempt),
            Outcome::Buckles => self.fall(attempt, End::Buckled),
            Outcome::Collapses => self.fall(attempt, End::Collapsed),
            Outcome::Unknown => self.retreat(attempt),
        })
    }

    fn next_attempt(&self) -> Attempt {
        let mark = &self.here.mark;
        let thickness = self.solver.assembly.wall.given.thickness;
        let mut length = self.stride.length().min(LONGEST * thickness);
        if self.stage.reach == Reach::Whole {
            length = length.min(DRAWN_GROWTH * mark.travel).max(0.1 * length);
        }
        length = length.min(self.most_rise() / self.slope().max(0.0));
        let mut load = mark.load + self.slope() * length;
        let is_in_trouble = self.ladder.has_ceiling() || self.stride.setbacks() > 0;
        let holds_load = self.has_left_its_gauge
            || self.stiffens
            || self.ladder.has_ceiling()
            || self.stride.setbacks() >= SETBACKS_WHILE_DRAWN;
        if holds_load {
            load = self.ladder.next_load(self.rung(), load);
            length = length.min((load - mark.load) / self.slope().abs());
        }
        let may_snap = is_in_trouble || length <= self.snapping_length();
        Attempt {
            length,
            load,
            holds_load,
            snaps: if may_snap { Snaps::Followed } else { Snaps::Refused },
        }
    }

    /// The most that the next step may add to the load.
    fn most_rise(&self) -> f64 {
        let step = self.stage.resolution.step * self.stage.size(self.run.highest());
        if self.stiffens {
            STIFFENING_RISE * step
        } else {
            self.stage.first.max(MOST_RISE * step)
        }
    }

    /// Takes the state `next` as the end of a step, unless that was too long.
    fn arrive(&mut self, next: Point, attempt: Attempt) -> Option<End> {
        let size = self.stage.size(self.run.highest().max(next.load));
        let moved = self.gauge.read(&(&next.u - &self.here.point.u));
        let change = self.slope() * moved;
        let gain = next.load - self.here.mark.load;
        let miss = (gain - change).abs() / size;
        if !attempt.holds_load && next.load > self.run.highest() && gain - change > ROUGH * size {
            // The gauge has driven the load far above its tangent, and what happened on the way is unknown.
            return self.retreat(attempt);
        }
        let is_smooth = !next.snapped && !attempt.holds_load;
        // The first tangent is that of closed, elastic joints, so no step is short enough to keep to it.
        let is_first = self.run.trail.len() == 1;
        if is_smooth && !is_first && miss > ROUGH && change.abs() > RIVAL * size {
            self.stride.shorten(attempt.length, 0.0);
            return None;
        }

        let next = self
            .here
            .followed_by(self.stage, self.solver.assembly, next, moved.abs());
        if !attempt.holds_load {
            let span = Span::new(self.here.clone(), &next, self.gauge.clone());
            self.suspects.extend(span.prospect().map(|_| span));
        }
        if next.is_beyond_the_end(self.stage) {
            if next.mark.load < self.run.highest() {
                self.run.record(self.stage, &next);
            }
            return if attempt.holds_load {
                self.fall(attempt, End::Failed)
            } else {
                Some(End::Failed)
            };
        }
        self.run.record(self.stage, &next);
        if Some(next.mark.load) == self.stage.reach.goal() {
            self.run.peak = next;
            return Some(End::Goal);
        }

        self.ladder.carried(next.mark.load);
        self.stiffens = next.mark.rising
            && !next.point.snapped
            && gain > (STIFFENING * change).max(RIVAL * size)
            && next.mark.load == self.run.highest();
        self.stride
            .advance(attempt.length, miss / self.stage.resolution.step, is_smooth);
        self.here = next;
        self.turn_gauge();
        let slope = self.slope();
        let is_over = !attempt.holds_load && self.stage.is_over(self.solver, &self.run, &self.here, slope);
        is_over.then_some(End::Failed)
    }

    /// The wall has fallen in an attempt. That is its `end`, if no load worth having lies in between.
    fn fall(&mut self, attempt: Attempt, end: End) -> Option<End> {
        let rung = self.rung();
        let gap = attempt.load - rung.load;
        let is_near_enough = match self.stage.reach {
            Reach::Carry(goal) => gap <= ROUGHLY * attempt.load.min(goal - attempt.load),
            _ => false,
        };
        self.ladder.fell(attempt.load);
        if self.ladder.has_room(rung) && !is_near_enough {
            return None;
        }
        self.run.doubt = gap.max(0.0);
        Some(end)
    }

    /// An attempt has found no state. The path is lost if nothing is left to try.
    fn retreat(&mut self, attempt: Attempt) -> Option<End> {
        if attempt.snaps == Snaps::Refused {
            self.stride.shorten(attempt.length, self.snapping_length());
            return None;
        }
        self.stride.set_back(attempt.length);
        self.all_setbacks += 1;
        self.has_left_its_gauge |= self.stage.reach != Reach::Whole || self.all_setbacks > MOST_SETBACKS_WHILE_DRAWN;
        if !self.here.mark.rising {
            // No state was found beyond the snap-back, so the path is followed into it.
            self.gauge = Gauge::along(&-&self.here.point.compliance);
        }
        if attempt.holds_load {
            self.ladder.stalled(self.rung(), attempt.load);
        }
        self.ladder.is_given_up().then_some(End::Lost)
    }

    fn turn_gauge(&mut self) {
        let point = &self.here.point;
        if point.rising {
            self.gauge = Gauge::along(&point.compliance);
        } else if self.gauge.cosine(point) > GENTLE_TURN {
            self.gauge = Gauge::along(&-&point.compliance);
        }
    }

    /// That of the load against the travel.
    fn slope(&self) -> f64 {
        self.gauge.slope(&self.here.point)
    }

    fn rung(&self) -> Rung {
        let load = self.run.highest();
        Rung {
            load,
            slack: self.stage.slack(load),
        }
    }

    /// The longest step that may snap. With a longer one, cracks would open together that in truth open in turn.
    fn snapping_length(&self) -> f64 {
        let size = self.stage.size(self.run.highest()).max(0.5 * self.stage.expected);
        self.stage.resolution.step * size / self.slope().abs()
    }

    /// Only a bond lets a wall recover from a fall, so with one it must have fallen farther.
    fn is_well_past_its_peak(&self) -> bool {
        let has_bond = self.solver.assembly.properties.has_bond();
        let enough = if has_bond { 2.0 * RIVAL } else { PAST_THE_PEAK };
        self.stage.fallen(&self.run, &self.here) > enough
    }
}
