//! The damping for which a step of a descent is stable, and nearly as long as it may be.
//!
//! Each try is a sweep. The moments that it finds tell what damping each section would need if they stayed as they are.
//! In a statically determinate wall they nearly do. Where that fails, a bracket takes over.

use super::point::{Control, Point};
use super::tangent::{Correction, Stiffness, Tangent};
use crate::error::SolverError;
use crate::lanes::{Lanes, greatest_lane, load};
use crate::numeric::greatest;
use crate::solver::model::Chain;
use fearless_simd::dispatch;

/// A damped step is long enough at this share of what is allowed, and aims for the second.
const FILLED: f64 = 0.6;
const AIM: f64 = 0.85;
/// Under this damping no section bends any more, and only a spring at the base still gives.
const RIGID: f64 = 1e9;
/// The tries that go by the sections' needs.
const INFORMED_TRIES: usize = 3;
const MOST_TRIES: usize = 200;

/// Whether a step is stable and short enough.
pub(super) fn fits(correction: &Correction, radius: f64) -> bool {
    correction.swept.unstable == 0 && correction.size <= radius
}

/// The dampings that are known to be too little, and enough.
struct Bounds {
    too_little: f64,
    enough: f64,
    /// The factor by which to go on while one of them is not known.
    reach: f64,
}

impl Bounds {
    fn hold(&self, damping: f64) -> bool {
        self.too_little < damping && damping < self.enough
    }

    fn next(&mut self) -> f64 {
        let reach = self.reach;
        self.reach = (reach * reach).min(100.0);
        if self.too_little == 0.0 {
            self.enough / reach
        } else if self.enough.is_finite() {
            (self.too_little * self.enough).sqrt()
        } else {
            self.too_little * reach
        }
    }
}

/// A stable step from `point` that nearly fills `radius`. `tangent` holds the undamped sweep.
/// `None` if even a rigid wall is unstable on its supports.
pub(super) fn step(
    tangent: &mut Tangent,
    chain: &Chain,
    point: &Point,
    radius: f64,
) -> Result<Option<Correction>, SolverError> {
    let mut bounds = Bounds {
        too_little: 0.0,
        enough: f64::INFINITY,
        reach: 1.5,
    };
    let mut damping = needed(tangent, point, AIM * radius);
    if !bounds.hold(damping) {
        damping = 0.05
            * greatest(
                point
                    .planes
                    .iter()
                    .map(|plane| plane.stiffness.abs() / plane.sensitivity),
            );
    }
    for tries in 1..=MOST_TRIES {
        let exhausted = bounds.too_little > bounds.enough * (1.0 - 1e-9) || tries == MOST_TRIES;
        if exhausted {
            damping = bounds.enough;
        }
        let correction = tangent.solve(chain, point, Control::Load, Stiffness::Damped(damping));
        let fits = fits(&correction, radius);
        if fits && (exhausted || correction.size > FILLED * radius) {
            return Ok(Some(correction));
        }
        if exhausted || damping > RIGID && !correction.size.is_finite() {
            break;
        }
        if damping > RIGID && !fits {
            return Ok((correction.swept.unstable == 0).then_some(correction));
        }
        if fits {
            bounds.enough = damping;
        } else {
            bounds.too_little = damping;
        }
        let is_informed = tries < INFORMED_TRIES && correction.swept.unstable == 0;
        let informed = is_informed.then(|| needed(tangent, point, AIM * radius));
        damping = informed
            .filter(|damping| bounds.hold(*damping))
            .unwrap_or_else(|| bounds.next());
    }
    Err(SolverError::PathLost)
}

/// The least damping for which no section would change by more than `size`, under the moments of the last sweep.
fn needed(tangent: &Tangent, point: &Point, size: f64) -> f64 {
    dispatch!(tangent.level, simd => {
        let mut most = load(simd, 0.0);
        for ((block, springs), change) in point.planes.blocks.iter().zip(&tangent.springs).zip(&tangent.changes) {
            let plane = block.load(simd);
            let moment = load(simd, *change) * load(simd, springs.stiffness);
            let damping = moment.abs() * (1.0 / size) - plane.stiffness / plane.sensitivity;
            most = damping.or_more(most);
        }
        greatest_lane(most)
    })
}
