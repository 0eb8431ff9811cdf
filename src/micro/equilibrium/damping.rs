//! How much of the tangent's instability is left out.

use std::iter::{once, successors};

/// The least share that is worth trying.
const LEAST: f64 = 0.02;
/// The share that is tried first.
const FIRST: f64 = 0.25;
/// The factor from one share to the next.
const FACTOR: f64 = 2.0;

/// The less there is, the faster a snap runs its course. So each iteration tries none, and then less than the last took.
#[derive(Debug, Default)]
pub(super) struct Damping {
    /// The last share above zero that was taken.
    taken: Option<f64>,
}

impl Damping {
    /// The shares to try in turn, from 0 to 1.
    pub fn shares(&self) -> impl Iterator<Item = f64> + use<> {
        let first = self.taken.map_or(FIRST, |taken| (taken / FACTOR).max(LEAST));
        let next = |share: &f64| (*share < 1.0).then(|| (FACTOR * share).min(1.0));
        once(0.0).chain(successors(Some(first), next))
    }

    pub fn take(&mut self, share: f64) {
        if share > 0.0 {
            self.taken = Some(share);
        }
    }

    pub fn was_needed(&self) -> bool {
        self.taken.is_some()
    }
}
