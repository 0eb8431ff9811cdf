//! An axial load under which the wall carries its weight and its held lateral loads.

use super::{Bearing, History, LATERAL, PutOn, rough, vertical};
use crate::error::SolverError;
use crate::micro::equilibrium::{Loading, Point};
use crate::numeric::summit;
use std::rc::Rc;

/// The least axial load that is tried, as a share of the rough capacity.
const LEAST: f64 = 1e-3;
/// The golden sections of the search over all loads, and of that near the best of them.
const WIDE_STEPS: usize = 6;
const CLOSE_STEPS: usize = 6;
/// The second is made if the wall carries this share of its lateral loads, and reaches this far in the logarithm.
const PROMISING: f64 = 0.7;
const CLOSE: f64 = 0.5;
/// A finer mesh makes it only if the load that came nearest on the coarser one carries this share.
const NEARLY_ALL: f64 = 0.95;

/// An axial load in N, with the wall's state under it.
pub(super) struct Start {
    pub axial: f64,
    pub state: Rc<Point>,
}

/// How a search ends.
pub(super) enum Search {
    Found(Start),
    /// With the axial load in N that came nearest.
    Missed {
        nearest: f64,
    },
    Fault(SolverError),
}

impl History<'_> {
    /// That of the coarser mesh, or the acting load, or else any that a search finds.
    pub(super) fn start(&self) -> Search {
        if self.held_loads() == 0.0 {
            let state = Rc::new(Point::unloaded(self.assembly));
            return Search::Found(Start { axial: 0.0, state });
        }
        match self.nearest_miss() {
            Ok(nearest) => Search::Missed { nearest },
            Err(ended) => ended,
        }
    }

    /// Tries axial loads in turn. One under which the wall stands ends that early, as a fault does: both leave by `Err`,
    /// which is the only way out of [`summit`].
    fn nearest_miss(&self) -> Result<f64, Search> {
        let wall = self.assembly.wall;
        let coarser = self.coarser_range();
        let acting = wall.given.axial.filter(|axial| *axial > 0.0);
        let first = coarser.map(|range| range.run.origin).or(acting);
        let middle = coarser.map(|range| 0.5 * (range.least.load + range.most()));
        for axial in first.into_iter().chain(middle) {
            self.share_carried(axial)?;
        }

        let at_logarithm = |logarithm: f64| self.share_carried(logarithm.exp());
        // Without lateral load, it is the share of the vertical load that says how near the wall is to standing.
        let offset = if wall.has_lateral_load() { 0.0 } else { 1.0 };
        let is_near = |share: f64, enough: f64| share + offset >= enough;
        let highest = rough::axial(wall).ln();
        let (best, is_promising) = if let Some(Bearing::Falls { nearest: Some(axial) }) = self.coarser {
            (axial.ln(), is_near(self.share_carried(*axial)?, NEARLY_ALL))
        } else {
            let (best, share) = summit(highest, highest + LEAST.ln(), WIDE_STEPS, at_logarithm)?;
            (best, is_near(share, PROMISING))
        };
        if !is_promising {
            return Ok(best.exp());
        }
        let (best, _) = summit(best + CLOSE, best - CLOSE, CLOSE_STEPS, at_logarithm)?;
        Ok(best.exp())
    }

    /// The share of the lateral load that is carried under `axial`; or, below zero, that of the vertical load which is not.
    fn share_carried(&self, axial: f64) -> Result<f64, Search> {
        let wall = self.assembly.wall;
        let found = |state| Err(Search::Found(Start { axial, state }));
        let settled = match self.settle(axial).map_err(Search::Fault)? {
            PutOn::Carried(settled) if wall.has_lateral_load() => settled,
            PutOn::Carried(settled) => return found(settled),
            PutOn::FailsAt(share) => return Ok(share - 1.0),
        };
        let loading = Loading {
            held: vertical(axial),
            pattern: LATERAL,
        };
        let pushed = self.put_on(&settled, loading, rough::lateral(wall, axial));
        match pushed.map_err(Search::Fault)? {
            PutOn::Carried(stood) => found(stood),
            PutOn::FailsAt(share) => Ok(share),
        }
    }
}
