//! One stable state of equilibrium, by Newton's method with a line search.
//!
//! Either the load is held, or one measure of the displacements is, as in a testing machine (Riks 1979). Where the wall
//! is unstable even so, it snaps. The tangent is then damped until each step leads downhill, so the wall comes to rest
//! in a state that is stable.

mod correction;
mod damping;
mod line_search;
mod point;
mod seating;

pub(super) use point::{Gauge, Point};

use super::assembly::{Assembly, Response};
use super::band::Band;
use super::loads::Loads;
use crate::error::SolverError;
use correction::{Change, Correction};
use damping::Damping;
use nalgebra::DVector;

/// A wall without bars recovers nothing once it falls through this share of its thickness.
pub(super) const TOPPLED: f64 = 0.4;
/// The iterations without a snap, through one on a gauge, and through one under a held load, which is the last resort.
const SMOOTH_ITERATIONS: usize = 15;
const GAUGED_ITERATIONS: usize = 30;
const LOADED_ITERATIONS: usize = 150;
/// A deflection below this share of the thickness is rounding error.
const STRAIGHT: f64 = 1e-7;
/// A wall that is balanced but unstable is pushed by these shares of its greatest displacement in turn.
const PUSHES: [f64; 3] = [0.01, 0.03, 0.1];
/// If it comes back from the last to within this share of the push, then joints that unload hold it, which the tangent
/// does not see. If it stays away and is still unstable, it buckles.
const COME_BACK: f64 = 0.2;
/// A falling tangent predicts nothing if its cosine with the gauge is below this, as it is just before a snap.
const ASIDE: f64 = 0.5;

/// Loads that are held, and those that grow with a factor.
#[derive(Debug, Clone, Copy)]
pub(super) struct Loading {
    pub held: Loads,
    pub pattern: Loads,
}

impl Loading {
    fn at(&self, factor: f64) -> Loads {
        self.held.plus(self.pattern, factor)
    }
}

/// What is prescribed for the next state.
#[derive(Debug, Clone, Copy)]
pub(super) enum Control<'a> {
    /// The factor on the pattern.
    Load(f64),
    /// The length of a step on a gauge.
    Step(&'a Gauge, f64),
}

impl<'a> Control<'a> {
    fn gauge(self) -> Option<&'a Gauge> {
        match self {
            Self::Load(_) => None,
            Self::Step(gauge, _) => Some(gauge),
        }
    }

    /// The change of load that keeps the control as it is, beside the displacements `free`.
    fn load_to_hold(self, free: &DVector<f64>, compliance: &DVector<f64>) -> f64 {
        self.gauge()
            .map_or(0.0, |gauge| -gauge.read(free) / gauge.read(compliance))
    }
}

/// What to do where the wall is unstable under its control.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Snaps {
    Followed,
    Refused,
}

#[derive(Debug)]
pub(super) enum Outcome {
    Rests(Point),
    /// The wall is in equilibrium and unstable, and has no stable shape nearby.
    Buckles,
    /// The wall has moved downhill beyond recovery, under a held load.
    Collapses,
    /// No state was found. This says nothing of the wall.
    Unknown,
}

/// How closely an equilibrium is sought.
#[derive(Debug, Clone, Copy)]
pub(super) struct Accuracy {
    /// The error allowed in the load factor.
    pub load: f64,
    /// The work of the unbalanced forces on the next change, as a share of the work of all forces.
    pub work: f64,
}

/// An iterate.
struct Trial {
    u: DVector<f64>,
    load: f64,
    response: Response,
}

impl Trial {
    fn is_balanced(&self, change: &Change, accuracy: Accuracy) -> bool {
        let whole_work = self.u.dot(&self.response.resistance).abs();
        change.load.abs() <= accuracy.load && change.work.abs() <= accuracy.work * whole_work
    }

    fn into_point(self, last: Correction, snapped: bool) -> Point {
        Point {
            u: self.u + last.change.u,
            joints: self.response.joints,
            load: self.load + last.change.load,
            compliance: last.compliance,
            rising: last.rising,
            snapped,
        }
    }
}

/// A push on an unstable state.
struct Push {
    from: DVector<f64>,
    size: f64,
}

impl Push {
    fn is_undone(&self, trial: &Trial) -> bool {
        (&trial.u - &self.from).amax() < COME_BACK * self.size
    }
}

/// Finds states of one wall under one loading.
pub(super) struct Solver<'a> {
    pub assembly: &'a Assembly<'a>,
    loading: Loading,
    tangent: Band,
}

impl<'a> Solver<'a> {
    pub fn new(assembly: &'a Assembly<'a>, loading: Loading) -> Self {
        Self {
            assembly,
            loading,
            tangent: assembly.empty_tangent(),
        }
    }

    /// The state that follows `from` under `control`.
    pub fn solve(
        &mut self,
        from: &Point,
        control: Control,
        snaps: Snaps,
        accuracy: Accuracy,
    ) -> Result<Outcome, SolverError> {
        let iterations = match (snaps, control) {
            (Snaps::Refused, _) => SMOOTH_ITERATIONS,
            (Snaps::Followed, Control::Step(..)) => GAUGED_ITERATIONS,
            (Snaps::Followed, Control::Load(_)) => LOADED_ITERATIONS,
        };
        let mut trial = self.predict(from, control);
        let mut damping = Damping::default();
        let mut pushes = PUSHES.into_iter();
        let mut last_push: Option<Push> = None;
        for _ in 0..iterations {
            crate::interrupt::check()?;
            let Some(correction) = self.least_damped(&trial, control, snaps, &mut damping) else {
                break;
            };
            if !trial.is_balanced(&correction.change, accuracy) {
                trial = self.search_line(from, &trial, &correction);
            } else if !correction.damped
                || pushes.len() == 0 && last_push.as_ref().is_some_and(|push| push.is_undone(&trial))
            {
                return Ok(Outcome::Rests(trial.into_point(correction, damping.was_needed())));
            } else if !self.is_straight(&trial)
                && let Some(share) = pushes.next()
            {
                let size = share * trial.u.amax();
                let pushed = self.soft_mode(control, &correction.compliance) * size + &trial.u;
                last_push = Some(Push { from: trial.u, size });
                trial = self.trial(from, pushed, trial.load);
            } else {
                return Ok(Outcome::Buckles);
            }
            if self.has_fallen(from, &trial) {
                // A gauge may drive the load beyond all bounds, so a fall under it proves nothing.
                let is_proof = snaps == Snaps::Followed && control.gauge().is_none();
                return Ok(if is_proof { Outcome::Collapses } else { Outcome::Unknown });
            }
        }
        Ok(Outcome::Unknown)
    }

    /// Whether the load at `point` would fall even if no joint softened. Then its sway brings the wall down.
    pub fn falls_by_sway(&mut self, point: &Point) -> bool {
        let loads = self.loading.at(point.load);
        self.assembly
            .write_tangent_without_softening(&point.joints, loads, &mut self.tangent);
        self.tangent.factorise(0).is_none()
    }

    fn trial(&self, from: &Point, u: DVector<f64>, load: f64) -> Trial {
        let at = |u: DVector<f64>| {
            let response = self.assembly.respond(&u, &from.joints);
            Trial { u, load, response }
        };
        let trial = at(u);
        self.assembly.seated(&trial, self.loading.at(load)).map_or(trial, at)
    }

    /// The first iterate.
    fn predict(&self, from: &Point, control: Control) -> Trial {
        let on_tangent = |load: f64| self.trial(from, &from.compliance * (load - from.load) + &from.u, load);
        match control {
            Control::Load(load) => on_tangent(load),
            Control::Step(gauge, length) if from.rising || gauge.cosine(from) > ASIDE => {
                on_tangent(from.load + length * gauge.slope(from))
            }
            Control::Step(gauge, length) => self.trial(from, gauge.direction() * length + &from.u, from.load),
        }
    }

    /// The correction with the least damping that leads downhill.
    fn least_damped(
        &mut self,
        trial: &Trial,
        control: Control,
        snaps: Snaps,
        damping: &mut Damping,
    ) -> Option<Correction> {
        let mut shares = damping
            .shares()
            .take_while(|share| *share == 0.0 || snaps == Snaps::Followed);
        shares.find_map(|share| {
            let correction = self.correction(trial, control, share)?;
            damping.take(share);
            Some(correction)
        })
    }

    fn is_straight(&self, trial: &Trial) -> bool {
        self.assembly.deflection(&trial.u).abs() < STRAIGHT * self.assembly.wall.given.thickness
    }

    fn has_fallen(&self, from: &Point, trial: &Trial) -> bool {
        let moved = (&trial.u - &from.u).amax();
        moved > TOPPLED * self.assembly.wall.given.thickness || self.assembly.has_slid_off(&trial.response.joints)
    }
}
