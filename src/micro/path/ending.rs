//! Whether a path has been followed far enough.

use super::run::Run;
use super::station::Station;
use super::{PAST_THE_PEAK, Reach, Stage};
use crate::micro::equilibrium::{Solver, TOPPLED};

/// The shares of its peak that a wall has lost when it is spent, and when a crushed one is.
const SPENT: f64 = 0.8;
const SPENT_BY_CRUSHING: f64 = 0.4;
/// A cap that is used so many times over leaves nothing to recover.
const FAR_CRUSHED: f64 = 3.0;

impl Stage {
    /// The share of its peak that the load has lost at a station.
    pub(super) fn fallen(&self, run: &Run, here: &Station) -> f64 {
        (run.highest() - here.mark.load) / self.size(run.highest())
    }

    /// `slope` is that of the load against the travel.
    pub(super) fn is_over(&self, solver: &mut Solver, run: &Run, here: &Station, slope: f64) -> bool {
        let mark = here.mark;
        let condition = mark.condition;
        // The share by which the load would change if the travel were doubled.
        let trend = slope * mark.travel / self.size(run.highest());
        if trend >= PAST_THE_PEAK {
            return false;
        }

        let fallen = self.fallen(run, here);
        let toppled = TOPPLED * solver.assembly.wall.given.thickness;
        let is_spent = fallen > SPENT && mark.travel > 2.0 * run.peak.mark.travel;
        if is_spent || condition.gaping > toppled {
            return true;
        }
        if self.reach == Reach::Whole {
            return condition.crushed > 1.0 && fallen > SPENT_BY_CRUSHING;
        }

        // A wall recovers only from the loss of its bond, when its cracks have opened and it begins to rock.
        let may_recover = solver.assembly.properties.has_bond()
            && condition.deflection.abs() <= toppled
            && condition.crushed <= FAR_CRUSHED
            && !matches!(self.reach, Reach::Beyond(travel) if mark.travel > travel);
        !mark.rising && (fallen > PAST_THE_PEAK && !may_recover || solver.falls_by_sway(&here.point))
    }
}
