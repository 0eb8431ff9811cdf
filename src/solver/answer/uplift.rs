//! The capacity of a wall under uplift.
//!
//! Tension straightens a wall, and the path shows that. But the capacity may not count on all of it, so the path ends
//! at a cap: the lateral capacity of a weaker variant of the wall.

use super::standing::{Range, Search};
use crate::error::SolverError;
use crate::result::{Bound, Capacity, Mode};
use crate::solver::model::{Model, Part};
use crate::solver::path::Event;

/// A wall with bars and bond is solved under each eighth of its uplift.
const STEPS_OF_UPLIFT: u32 = 8;

/// The failure of a variant of the wall, at whose lateral factor the path of the wall itself ends.
#[derive(Debug, Clone, Copy)]
pub(super) struct Cap {
    bound: Bound,
    factor: f64,
    error: f64,
    pub mode: Mode,
    pub part: Part,
}

impl Cap {
    fn of(bound: Bound, variant: &Range) -> Self {
        Self {
            bound,
            factor: variant.failure.trace.load(),
            error: variant.failure.error,
            mode: variant.mode(),
            part: variant.failing_part(),
        }
    }
}

/// A wall that is solved for a cap.
struct Variant {
    bound: Bound,
    model: Model,
    axial: f64,
}

/// What a wall carries of its lateral loads.
pub(super) struct Lateral {
    /// `None` if nothing.
    pub range: Option<Range>,
    /// Why that is a lower bound, if it is one.
    pub bound: Option<Bound>,
}

/// The variants that cap the capacity under the held load `axial`. There are none without uplift.
fn variants(model: &Model, axial: f64) -> Vec<Variant> {
    if axial >= -model.least_axial() {
        return Vec::new();
    }
    // A design uplift is an upper estimate, and may be absent.
    let mut variants = vec![Variant {
        bound: Bound::WithoutUplift,
        model: model.clone(),
        axial: 0.0,
    }];
    let mut unstraightened = |bound: Bound, axial: f64| {
        if model.is_pulled_by(axial) {
            variants.extend(model.unstraightened().map(|model| Variant { bound, model, axial }));
        }
    };
    // A wall that has failed could still hang from its uplift: on its bars as a cable, or toppled as a cantilever.
    unstraightened(Bound::WithoutStraightening, axial);
    // The uplift decides which joints open first, and so where hinges form. A smaller one may be worse.
    if model.course.is_some() && !model.section.bars.is_empty() {
        for step in 1..STEPS_OF_UPLIFT {
            let share = f64::from(step) / f64::from(STEPS_OF_UPLIFT);
            unstraightened(Bound::WithLessUplift, share * axial);
        }
    }
    variants
}

fn reaches_goal(range: &Range) -> bool {
    range.failure.trace.top.event == Event::Goal
}

impl Search<'_> {
    fn stands_unstraightened(&mut self, model: &Model, uplift: f64) -> Result<bool, SolverError> {
        for variant in model.unstraightened() {
            if !self.stands_under(variant, uplift)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The lateral factors that the wall carries under the held load `axial`.
    pub fn lateral(&mut self, model: Model, axial: f64) -> Result<Lateral, SolverError> {
        let mut caps = Vec::new();
        for variant in variants(&model, axial) {
            let Some(range) = self.lateral_up_to(variant.model, variant.axial, f64::INFINITY)? else {
                let stands_itself = self.stands_under(model.calm(), axial)?;
                return Ok(Lateral {
                    range: None,
                    bound: stands_itself.then_some(variant.bound),
                });
            };
            caps.push(Cap::of(variant.bound, &range));
        }
        let cap = caps
            .into_iter()
            .min_by(|one, other| one.factor.total_cmp(&other.factor));
        let goal = cap.map_or(f64::INFINITY, |cap| cap.factor);
        let mut range = self.lateral_up_to(model, axial, goal)?;
        let cap = cap.filter(|_| range.as_ref().is_some_and(reaches_goal));
        if let (Some(range), Some(cap)) = (&mut range, cap) {
            range.failure.error = cap.error;
            range.cap = Some(cap);
        }
        Ok(Lateral {
            range,
            bound: cap.map(|cap| cap.bound),
        })
    }
}

impl Capacity {
    /// Sets the greater of two utilisations under the scaled `uplift`, which is negative: the share of the top
    /// section's tensile resistance that it takes, and that of the lateral capacity which it leaves.
    pub(super) fn set_use_under_uplift(
        &mut self,
        search: &mut Search,
        model: Model,
        uplift: f64,
    ) -> Result<(), SolverError> {
        let pulled = if model.is_pulled_by(uplift) {
            -(uplift + model.crown) / model.section.tensile_resistance()
        } else {
            0.0
        };
        let bent = if model.has_lateral_load() {
            let Lateral { range, bound } = search.lateral(model, uplift)?;
            self.set_bound(bound);
            range.map_or(f64::INFINITY, |range| 1.0 / range.failure.trace.load())
        } else if pulled > 1.0 {
            // It fails, and that share says by how much.
            pulled
        } else if !search.stands_under(model.clone(), uplift)? {
            f64::INFINITY
        } else if model.is_pulled_by(uplift) && !search.stands_unstraightened(&model, uplift)? {
            self.set_bound(Some(Bound::WithoutStraightening));
            f64::INFINITY
        } else {
            0.0
        };
        let used = pulled.max(bent);
        self.utilisation = Some(used);
        self.stands = used <= 1.0;
        Ok(())
    }
}
