//! A point of the path: in full, and in brief.

use super::{PAST_THE_PEAK, Stage};
use crate::micro::assembly::Assembly;
use crate::micro::condition::Condition;
use crate::micro::equilibrium::Point;
use std::rc::Rc;

/// A point in brief.
#[derive(Debug, Clone, Copy)]
pub(in crate::micro) struct Mark {
    pub load: f64,
    /// The sum of the steps that lead here, in mm.
    pub travel: f64,
    pub condition: Condition,
    pub rising: bool,
    /// Whether the load fell in a snap on its way here.
    pub jumped: bool,
}

/// A point with its mark.
#[derive(Debug, Clone)]
pub(in crate::micro) struct Station {
    pub point: Rc<Point>,
    pub mark: Mark,
    /// How fast its joints were spent on the way here, for each mm of travel.
    pub(super) spending: f64,
}

impl Station {
    /// The start of a path.
    pub(super) fn new(assembly: &Assembly, point: Point) -> Self {
        let mark = Mark {
            load: point.load,
            travel: 0.0,
            condition: assembly.condition(&point),
            rising: point.rising,
            jumped: false,
        };
        Self {
            point: Rc::new(point),
            mark,
            spending: 0.0,
        }
    }

    /// The station of a `point` that lies a step of `length` beyond this one.
    pub(super) fn followed_by(&self, stage: &Stage, assembly: &Assembly, point: Point, length: f64) -> Self {
        let fall = self.mark.load - point.load;
        let mut next = Self::new(assembly, point);
        next.mark.travel = self.mark.travel + length;
        next.mark.jumped = next.point.snapped && fall > PAST_THE_PEAK * stage.size(self.mark.load);
        next.spending = (next.mark.condition.spent - self.mark.condition.spent) / length;
        next
    }

    /// Whether a joint is crushed, or has slid, beyond the end of the path.
    pub(super) fn is_beyond_the_end(&self, stage: &Stage) -> bool {
        self.mark.condition.spent > 1.0 + 0.5 * stage.resolution.precision
    }
}
