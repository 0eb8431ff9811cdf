//! Where a wall comes to rest under a fixed load: down the slope of its energy, to a minimum or to collapse.
//!
//! This is Newton's method in a trust region. Where the wall is unstable, or the step too long, each section gets a
//! damping stiffness: the least that makes the step stable and short enough. A step is kept if it lowers the energy.

use super::point::{Control, Point};
use super::tangent::{Correction, Stiffness, Tangent};
use super::{damping, energy};
use crate::error::SolverError;
use crate::lanes::{Lanes, Mask, WIDTH};
use crate::solver::model::Chain;
use fearless_simd::dispatch;

/// The greatest relative change of a curvature in one step. A longer one could leap over a minimum.
const WIDEST: f64 = 0.5;
/// The same where a crack reaches the next layer, since the moment may have a sharp peak there.
const AT_LAYER: f64 = 0.02;
/// A section that refuses even so short a step is at the end of its strength.
const NARROWEST: f64 = 1e-4;
/// So far past the ultimate strain, the wall has not merely overshot a minimum.
const CRUSHED: f64 = 1.25;
/// A joint that carries nothing never crushes. At this curvature it lies wide open.
const GAPING: f64 = 1e7;
/// How far a section may be from balance. The slopes of the energy need more than Newton's method does.
const LEEWAY: f64 = 1e-2;
/// A stable wall that is not at rest after so many steps may circle about a corner of its sections' law, which the
/// change of energy does not show. The longest step is then halved, but not so far that it crawls.
const CIRCLING: usize = 100;
/// The same for a wall that has snapped, whose way down is longer.
const CIRCLING_AFTER_SNAP: usize = 300;
/// An unstable wall whose correction is so small has no slope to descend. Its curvatures then change by `NUDGE`.
const ON_CREST: f64 = 1e-13;
const NUDGE: f64 = 1e-6;
/// A wall that returns to its crest so often has no stable state near it. That happens under uplift to a parapet on a
/// yielding joint, just as the joint becomes too soft to hold it upright.
const MOST_NUDGES: usize = 10;
const MOST_STEPS: usize = 2000;

/// What a descent does where the wall is unstable.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Snap {
    Stop,
    /// Goes on in long steps, which may leap over a narrow minimum.
    Rush,
    Follow,
}

/// How a descent ends.
#[derive(Debug)]
pub(crate) enum Rest {
    /// In a stable equilibrium; and whether the wall was unstable on the way.
    Stands(Point, bool),
    /// In an equilibrium whose `Point::crushing` is this, and at least 1.
    Crushed(f64),
    Collapses,
    /// The wall became unstable, and was not to be followed.
    Snaps,
}

/// How long a step may be, as the relative change of a curvature.
struct TrustRegion {
    radius: f64,
    widest: f64,
}

impl TrustRegion {
    fn new(snap: Snap) -> Self {
        Self {
            radius: WIDEST,
            widest: if snap == Snap::Follow { WIDEST } else { 2.0 * WIDEST },
        }
    }

    fn widen_after(&mut self, kept: f64) {
        self.radius = self.radius.max(2.0 * kept).min(self.widest);
    }

    fn narrow_after(&mut self, refused: f64) {
        self.radius = 0.35 * refused;
    }

    fn break_circle(&mut self) {
        self.widest = (0.5 * self.widest).max(0.1 * WIDEST);
        self.radius = self.radius.min(self.widest);
    }
}

/// What becomes of a step.
enum Tried {
    Kept,
    Refused,
    Collapses,
}

/// A wall on its way down.
struct Descent<'a> {
    tangent: &'a mut Tangent,
    chain: &'a Chain,
    accuracy: f64,
    snap: Snap,
    point: Point,
    /// How far the sections of `point` are from balance.
    imbalance: f64,
    /// Room for the point after a step.
    trial: Point,
}

pub(super) fn descend(
    tangent: &mut Tangent,
    chain: &Chain,
    mut point: Point,
    accuracy: f64,
    snap: Snap,
) -> Result<Rest, SolverError> {
    let Ok(imbalance) = tangent.linearise(chain, &mut point, LEEWAY) else {
        return Ok(Rest::Collapses);
    };
    let descent = Descent {
        tangent,
        chain,
        accuracy,
        snap,
        trial: point.clone(),
        point,
        imbalance,
    };
    descent.run()
}

impl Descent<'_> {
    fn run(mut self) -> Result<Rest, SolverError> {
        let mut region = TrustRegion::new(self.snap);
        let mut has_snapped = false;
        let mut nudges = 0;
        for steps in 0..MOST_STEPS {
            let newton = self
                .tangent
                .solve(self.chain, &self.point, Control::Load, Stiffness::Tangent);
            let is_stable = newton.swept.unstable == 0;
            let is_balanced = newton.size <= self.accuracy && self.imbalance <= self.accuracy;
            // Just beyond a peak, even a negligible step may open a joint.
            let may_rest = steps > 0 || self.snap != Snap::Follow;
            if is_stable && is_balanced && may_rest {
                return self.come_to_rest(&newton, has_snapped);
            }
            has_snapped |= !is_stable;
            if has_snapped && self.snap == Snap::Stop {
                return Ok(Rest::Snaps);
            }
            if !is_stable && newton.size < ON_CREST {
                if nudges == MOST_NUDGES {
                    return Ok(Rest::Collapses);
                }
                nudges += 1;
                self.leave_crest()?;
                continue;
            }
            let patience = if has_snapped { CIRCLING_AFTER_SNAP } else { CIRCLING };
            if (steps + 1) % patience == 0 {
                region.break_circle();
            }
            let Some(correction) = self.within(&region, newton)? else {
                return Ok(Rest::Collapses);
            };
            match self.try_step(&correction) {
                Tried::Kept => region.widen_after(correction.size),
                Tried::Refused => region.narrow_after(correction.size),
                Tried::Collapses => return Ok(Rest::Collapses),
            }
        }
        Err(SolverError::PathLost)
    }

    fn come_to_rest(mut self, last: &Correction, has_snapped: bool) -> Result<Rest, SolverError> {
        self.tangent.advance(self.chain, &mut self.point, &last.step);
        self.tangent
            .describe(self.chain, &mut self.point, &last.swept, &last.swept.tangent())
            .map_err(|_| SolverError::PathLost)?;
        Ok(if self.point.stands() {
            Rest::Stands(self.point, has_snapped)
        } else {
            Rest::Crushed(self.point.crushing)
        })
    }

    fn leave_crest(&mut self) -> Result<(), SolverError> {
        nudge(self.chain, &mut self.point);
        self.imbalance = self
            .tangent
            .linearise(self.chain, &mut self.point, LEEWAY)
            .map_err(|_| SolverError::PathLost)?;
        Ok(())
    }

    /// Newton's step if it fits, and otherwise a damped one. `None` if no damping makes the wall stable.
    fn within(&mut self, region: &TrustRegion, newton: Correction) -> Result<Option<Correction>, SolverError> {
        if damping::fits(&newton, region.radius) {
            return Ok(Some(newton));
        }
        damping::step(self.tangent, self.chain, &self.point, region.radius)
    }

    fn try_step(&mut self, correction: &Correction) -> Tried {
        self.trial.at = self.point.at;
        self.trial.planes.blocks.copy_from_slice(&self.point.planes.blocks);
        self.tangent.advance(self.chain, &mut self.trial, &correction.step);
        let imbalance = match self.tangent.linearise(self.chain, &mut self.trial, LEEWAY) {
            Ok(imbalance) => imbalance,
            Err(_) if correction.size < NARROWEST => return Tried::Collapses,
            Err(_) => return Tried::Refused,
        };
        if !self.leads_down(correction) || self.may_leap_a_peak(correction) {
            return Tried::Refused;
        }
        std::mem::swap(&mut self.point, &mut self.trial);
        self.imbalance = imbalance;
        if has_collapsed(self.tangent, self.chain, &self.point) {
            Tried::Collapses
        } else {
            Tried::Kept
        }
    }

    fn leads_down(&mut self, correction: &Correction) -> bool {
        correction.size <= self.accuracy
            || energy::is_lowered(self.tangent, self.chain, &self.point, &correction.step, &self.trial)
    }

    fn may_leap_a_peak(&self, correction: &Correction) -> bool {
        correction.size > AT_LAYER
            && self.snap == Snap::Follow
            && enters_layer(self.tangent, self.chain, &self.point, &self.trial)
    }
}

/// Bends a wall that is balanced on a crest of its energy, as a straight one is whose joints all soften at once.
fn nudge(chain: &Chain, point: &mut Point) {
    for (block, loads) in point.planes.blocks.iter_mut().zip(&chain.loads) {
        for lane in 0..WIDTH {
            // More toward the top, so that no symmetry is left.
            block.curvature[lane] += NUDGE * (1.0 + loads.x[lane]) / block.sensitivity[lane];
        }
    }
}

fn has_collapsed(tangent: &Tangent, chain: &Chain, point: &Point) -> bool {
    let crushed = CRUSHED * chain.section.curve.ultimate;
    let mut has_failed = false;
    dispatch!(tangent.level, simd => {
        for block in &point.planes.blocks {
            let plane = block.load(simd);
            has_failed |= (plane.face().is_above(crushed) | plane.curvature.abs().is_above(GAPING)).any();
        }
    });
    has_failed || point.tipping(chain) >= 1.0
}

/// Whether the tip of a crack passes from one layer into a wider one, in a joint that still gains moment.
fn enters_layer(tangent: &Tangent, chain: &Chain, from: &Point, to: &Point) -> bool {
    let cracking = -chain.section.curve.tension;
    let mut enters = false;
    for pair in chain.section.strips.windows(2).filter(|_| chain.has_joints()) {
        let border = pair[0].back;
        let widening = pair[0].width - pair[1].width;
        dispatch!(tangent.level, simd => {
            for (from, to) in from.planes.blocks.iter().zip(&to.planes.blocks) {
                let from = from.load(simd);
                let to = to.load(simd);
                let was_whole = (from.strain + from.curvature * border).is_at_least(cracking);
                let is_cracked = (to.strain + to.curvature * border).is_below(cracking);
                let widens = (to.curvature * widening).is_above(0.0);
                enters |= (was_whole & is_cracked & widens & from.stiffness.is_above(0.0)).any();
            }
        });
    }
    enters
}
