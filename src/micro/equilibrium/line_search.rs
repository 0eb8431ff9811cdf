//! How far to go along a correction: until the unbalanced forces do little more work on it.

use super::{Correction, Point, Solver, Trial};

/// In one iteration a node moves at most this many times as far as any has in the step so far.
/// That is kept between these two shares of the thickness.
const TRUST: f64 = 2.0;
const LEAST_REACH: f64 = 0.002;
const MOST_REACH: f64 = 0.1;
/// The search ends where the work has fallen to this share of its first value.
const FLAT: f64 = 0.5;
const MOST_TRIALS: usize = 12;
/// A damped correction is too short. It is lengthened by this factor for as long as it leads downhill.
const STRETCH: f64 = 3.0;

/// The work of the unbalanced forces on the correction, at a share of its length.
#[derive(Clone, Copy)]
struct Sample {
    share: f64,
    work: f64,
}

impl Solver<'_> {
    /// The iterate that follows `start`.
    pub(super) fn search_line(&self, from: &Point, start: &Trial, correction: &Correction) -> Trial {
        let change = &correction.change;
        let thickness = self.assembly.wall.given.thickness;
        let trusted = TRUST * (&start.u - &from.u).amax();
        let reach = trusted.clamp(LEAST_REACH * thickness, MOST_REACH * thickness) / change.u.amax();
        let longest = if correction.damped { reach } else { reach.min(1.0) };
        let loads = self.loading.at(start.load + change.load);
        let at = |share: f64| {
            let u = &change.u * share + &start.u;
            self.trial(from, u, start.load + share.min(1.0) * change.load)
        };

        let mut downhill = Sample {
            share: 0.0,
            work: change.work,
        };
        let mut uphill: Option<Sample> = None;
        let mut share = longest.min(1.0);
        let mut trial = at(share);
        for _ in 0..MOST_TRIALS {
            let work = trial.response.unbalanced(loads).dot(&change.u);
            if work.abs() <= FLAT * change.work || work > 0.0 && share >= longest {
                break;
            }
            if work > 0.0 {
                downhill = Sample { share, work };
            } else {
                uphill = Some(Sample { share, work });
            }
            share = uphill.map_or(longest.min(STRETCH * share), |uphill| between(downhill, uphill));
            trial = at(share);
        }
        trial
    }
}

/// Where the work is likely to be zero. It has kinks where cracks close, so the guess keeps clear of both ends.
fn between(downhill: Sample, uphill: Sample) -> f64 {
    let secant = downhill.work / (downhill.work - uphill.work);
    downhill.share + (uphill.share - downhill.share) * secant.clamp(0.2, 0.8)
}
