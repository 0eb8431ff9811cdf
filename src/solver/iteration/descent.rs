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
/// An unstable wall whose correction is so small has no slope to descend. Its curvatures then change by `NUDGE`.
const ON_CREST: f64 = 1e-13;
const NUDGE: f64 = 1e-6;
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

pub(super) fn descend(
    tangent: &mut Tangent,
    chain: &Chain,
    mut point: Point,
    accuracy: f64,
    snap: Snap,
) -> Result<Rest, SolverError> {
    let Ok(mut imbalance) = tangent.linearise(chain, &mut point, LEEWAY) else {
        return Ok(Rest::Collapses);
    };
    let mut widest = if snap == Snap::Follow { WIDEST } else { 2.0 * WIDEST };
    let mut radius = WIDEST;
    let mut snapped = false;
    let mut trial = point.clone();
    for steps in 0..MOST_STEPS {
        let mut correction = tangent.solve(chain, &point, Control::Load, Stiffness::Tangent);
        let swept = correction.swept;
        // Just beyond a peak, even a negligible step may open a joint.
        let is_tried = steps > 0 || snap != Snap::Follow;
        if swept.unstable == 0 && correction.size <= accuracy && imbalance <= accuracy && is_tried {
            tangent.advance(chain, &mut point, &correction.step);
            let described = tangent.describe(chain, &mut point, &swept, &swept.tangent());
            described.map_err(|_| SolverError::PathLost)?;
            return Ok(if point.stands() {
                Rest::Stands(point, snapped)
            } else {
                Rest::Crushed(point.crushing)
            });
        }
        snapped |= swept.unstable != 0;
        if snapped && snap == Snap::Stop {
            return Ok(Rest::Snaps);
        }
        if swept.unstable != 0 && correction.size < ON_CREST {
            nudge(chain, &mut point);
            imbalance = tangent
                .linearise(chain, &mut point, LEEWAY)
                .map_err(|_| SolverError::PathLost)?;
            continue;
        }
        if !snapped && steps % CIRCLING == CIRCLING - 1 {
            widest = (0.5 * widest).max(0.1 * WIDEST);
            radius = radius.min(widest);
        }
        if !damping::fits(&correction, radius) {
            match damping::step(tangent, chain, &point, radius)? {
                Some(shorter) => correction = shorter,
                None => return Ok(Rest::Collapses),
            }
        }
        let Correction { step, size, .. } = correction;
        trial.at = point.at;
        trial.planes.blocks.copy_from_slice(&point.planes.blocks);
        tangent.advance(chain, &mut trial, &step);
        let balanced = tangent.linearise(chain, &mut trial, LEEWAY);
        if let Ok(left) = balanced
            && (size <= accuracy || energy::is_lowered(tangent, chain, &point, &step, &trial))
            && (size <= AT_LAYER || snap != Snap::Follow || !enters_layer(tangent, chain, &point, &trial))
        {
            std::mem::swap(&mut point, &mut trial);
            imbalance = left;
            radius = radius.max(2.0 * size).min(widest);
            if has_collapsed(tangent, chain, &point) {
                return Ok(Rest::Collapses);
            }
        } else if balanced.is_err() && size < NARROWEST {
            return Ok(Rest::Collapses);
        } else {
            radius = 0.35 * size;
        }
    }
    Err(SolverError::PathLost)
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
                let (from, to) = (from.load(simd), to.load(simd));
                let was_whole = (from.strain + from.curvature * border).is_at_least(cracking);
                let is_cracked = (to.strain + to.curvature * border).is_below(cracking);
                let widens = (to.curvature * widening).is_above(0.0);
                enters |= (was_whole & is_cracked & widens & from.stiffness.is_above(0.0)).any();
            }
        });
    }
    enters
}
