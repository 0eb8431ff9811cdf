//! Root finding between the last point of the path that stands and the first that has failed.

use super::gap::{Advice, CLEARANCE, judge};
use super::peak::{Event, Peak};
use crate::error::SolverError;
use crate::solver::iteration::{Control, Corrector, Point};
use crate::solver::model::Chain;

/// After so many probes rounding error is keeping the bracket open.
const PATIENCE: usize = 60;
/// It then closes this many times wider.
const WIDENED: f64 = 20.0;
/// A bracket that so many probes have not closed has its ends on different branches.
const MOST_PROBES: usize = 200;
/// After so many more probes on one side, the next one halves the bracket.
const MOST_ON_ONE_SIDE: usize = 3;
/// A stiffness that changes by this share across a closed bracket has jumped.
const JUMP: f64 = 0.02;
/// Stations within this share of the height belong to one hinge.
const ONE_HINGE: f64 = 0.1;

/// A failed point ahead on the path.
#[derive(Debug)]
pub(super) struct Bracket {
    failed: Point,
    probes: usize,
    last_stood: bool,
    /// How many probes before the last one ended on its side.
    streak: usize,
    /// Whether the point of crushing is yet to be solved for directly.
    untried: bool,
}

impl Bracket {
    pub fn new(failed: Point) -> Self {
        Self {
            failed,
            probes: 0,
            last_stood: false,
            streak: 0,
            untried: true,
        }
    }

    /// Takes note of a probe, which is given if it has failed.
    pub fn probed(&mut self, failed: Option<Point>) {
        let stood = failed.is_none();
        self.streak = if self.last_stood == stood { self.streak + 1 } else { 0 };
        self.last_stood = stood;
        if let Some(failed) = failed {
            self.failed = failed;
            self.untried = true;
        }
    }

    fn precision(&self, wanted: f64) -> f64 {
        wanted * if self.probes > PATIENCE { WIDENED } else { 1.0 }
    }

    /// Solves directly for the point after `from` at which the masonry crushes, if the failed point has crushed.
    /// Gives it if it is stable; an unstable one becomes the failed point.
    pub fn crush(&mut self, corrector: &mut Corrector, chain: &Chain, from: &Point) -> Option<Point> {
        let failed = &self.failed;
        if !(std::mem::take(&mut self.untried) && failed.crushing >= 1.0 && failed.crushes()) {
            return None;
        }
        let span = from.length_to(failed);
        let guess = from.ahead(span * (1.0 - from.crushing) / (failed.crushing - from.crushing));
        let mut crushed = corrector.correct(chain, guess, Control::Crushing).ok()?;
        crushed.orient(from.lead, from.track(from.lead).1);
        let length = from.length_to(&crushed);
        let near = from.distance(chain, length, &crushed) <= from.distance(chain, span, failed) + CLEARANCE;
        let between = (0.0..=span).contains(&length) && near && crushed.crushing < 1.0 + 1e-6;
        if between && crushed.unstable != 0 {
            self.failed = crushed;
            return None;
        }
        between.then_some(crushed)
    }

    /// Judges the bracket that starts at `from`, on a path whose load moves with `sense`.
    pub fn advice(&mut self, chain: &Chain, from: &Point, sense: f64, precision: f64) -> Advice {
        self.probes += 1;
        match judge(chain, from, &self.failed, sense, self.precision(precision)) {
            Advice::Probe(_) if self.probes > MOST_PROBES => Advice::Stale,
            Advice::Probe(_) if self.streak >= MOST_ON_ONE_SIDE => {
                self.streak = 0;
                Advice::Probe(0.5 * from.length_to(&self.failed))
            }
            Advice::Located(Event::Bifurcation) if is_corner(chain, from, &self.failed) => {
                self.failed.orient(Control::Load, -sense);
                Advice::Located(Event::Corner)
            }
            advice => advice,
        }
    }

    /// The point just before the root of the determinant, between `from` and the failed point. The determinants that
    /// they hold date from before their last corrections, so both are found anew.
    pub fn fork(&self, corrector: &mut Corrector, chain: &Chain, from: &Point) -> Result<Point, SolverError> {
        let mut determinant = |point: &Point| {
            let swept = corrector.swept(chain, &mut point.clone());
            swept.map(|swept| swept.tangent().z).map_err(|_| SolverError::PathLost)
        };
        let before = determinant(from)?;
        let after = determinant(&self.failed)?;
        let to_root = from.length_to(&self.failed) * before / (before - after);
        Ok(from.ahead(to_root - 0.3 * corrector.options.precision()))
    }

    /// The peak at the start of this bracket, which is closed.
    pub fn close(self, at: Point, event: Event, sharpness: f64, precision: f64) -> Peak {
        let blur = self.precision(precision);
        let turns = matches!(event, Event::LimitPoint | Event::Corner);
        Peak {
            event,
            at,
            after: turns.then_some(self.failed),
            sharpness,
            blur,
        }
    }
}

/// Whether the wall turns unstable between two close points because a joint opens, or because the stiffness of one
/// bent section jumps. The path then has a sharp peak there, and no second branch.
fn is_corner(chain: &Chain, stood: &Point, failed: &Point) -> bool {
    let jumps = |station: &usize| {
        let before = stood.planes.at(*station).stiffness;
        (failed.planes.at(*station).stiffness - before).abs() > JUMP * before.abs()
    };
    let is_bent = |station: usize| stood.planes.at(station).is_bent();
    let mut places = (0..stood.planes.len()).filter(jumps);

    let at_joint = chain.has_joints() && (failed.is_cracked(chain) || places.clone().any(is_bent));
    let in_one_hinge = places.next().is_some_and(|first| {
        let is_near = |station: usize| chain.stations[station].x - chain.stations[first].x < ONE_HINGE;
        is_bent(first) && places.all(is_near)
    });
    at_joint || in_one_hinge && !chain.smooth && failed.unstable == 1
}
