//! The capacity of a wall under uplift.
//!
//! Tension straightens a wall, and the path shows that. But the capacity may not count on all of it, so the path ends
//! at a cap: the lateral capacity of a weaker variant of the wall.

use super::standing::{Range, Search};
use crate::error::SolverError;
use crate::result::{Bound, Capacity, Mode};
use crate::solver::model::{Model, Part};
use crate::solver::path::Event;

/// A wall with bond is solved under each eighth of its uplift.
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

    /// The answer for a wall whose own `range` reaches this cap.
    fn ending(self, mut range: Range) -> Lateral {
        range.failure.error = self.error;
        range.cap = Some(self);
        Lateral {
            range: Some(range),
            bound: Some(self.bound),
        }
    }
}

/// A wall that is solved for a cap.
struct Variant {
    bound: Bound,
    model: Model,
    axial: f64,
}

impl Variant {
    /// The wall under the load `axial`, with no help from net tension.
    fn unstraightened(model: &Model, axial: f64, bound: Bound) -> Vec<Self> {
        let variant = |model| Self { bound, model, axial };
        if model.is_pulled_by(axial) {
            model.unstraightened().map(variant).collect()
        } else {
            vec![variant(model.clone())]
        }
    }
}

/// What a wall carries of its lateral loads.
pub(super) struct Lateral {
    /// `None` if nothing.
    pub range: Option<Range>,
    /// Why that is a lower bound, if it is one.
    pub bound: Option<Bound>,
}

/// How much of its strength in bending a wall under uplift uses.
#[derive(Default)]
struct Bending {
    utilisation: f64,
    /// Why that strength is a lower bound, if it is one.
    bound: Option<Bound>,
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
    // A wall that has failed could still hang from its uplift: on its bars as a cable, or toppled as a cantilever.
    if model.is_pulled_by(axial) {
        variants.extend(Variant::unstraightened(model, axial, Bound::WithoutStraightening));
    }
    // The uplift decides which joints open first, and so where hinges form. A smaller one may be worse.
    if model.has_joints() {
        for step in 1..STEPS_OF_UPLIFT {
            let share = f64::from(step) / f64::from(STEPS_OF_UPLIFT);
            variants.extend(Variant::unstraightened(model, share * axial, Bound::WithLessUplift));
        }
    }
    variants
}

/// Whether the capacity can be far lower between two steps of the uplift `axial`. A hinge at a restrained end crushes
/// early if one joint takes all of its rotation, and a little more or less uplift decides whether the next one opens.
pub(super) fn may_dip(model: &Model, axial: f64) -> bool {
    let is_reinforced = !model.section.bars.is_empty();
    is_reinforced && model.has_joints() && model.redundant() && model.has_lateral_load() && model.is_pulled_by(axial)
}

fn reaches_goal(range: &Range) -> bool {
    range.failure.trace.top.event == Event::Goal
}

impl Search<'_> {
    /// The lateral factors that the wall carries under the held load `axial`.
    pub fn lateral(&mut self, model: Model, axial: f64) -> Result<Lateral, SolverError> {
        let mut caps = Vec::new();
        for variant in variants(&model, axial) {
            match self.lateral_up_to(variant.model, variant.axial, f64::INFINITY)? {
                Some(range) => caps.push(Cap::of(variant.bound, &range)),
                None => return self.nothing(model, axial, variant.bound),
            }
        }
        let lowest = caps
            .into_iter()
            .min_by(|one, other| one.factor.total_cmp(&other.factor));
        let goal = lowest.map_or(f64::INFINITY, |cap| cap.factor);
        Ok(match (self.lateral_up_to(model, axial, goal)?, lowest) {
            (Some(range), Some(cap)) if reaches_goal(&range) => cap.ending(range),
            (range, _) => Lateral { range, bound: None },
        })
    }

    /// The answer where a variant carries nothing. That is only a `bound` if the wall itself stands until it is pushed.
    fn nothing(&mut self, model: Model, axial: f64, bound: Bound) -> Result<Lateral, SolverError> {
        let stands_itself = self.stands_under(model.calm(), axial)?;
        Ok(Lateral {
            range: None,
            bound: stands_itself.then_some(bound),
        })
    }

    /// The utilisation in bending under `uplift`. Without lateral load it is 0 or infinite: the wall stands, or not.
    fn bending(&mut self, model: Model, uplift: f64) -> Result<Bending, SolverError> {
        if model.has_lateral_load() {
            let Lateral { range, bound } = self.lateral(model, uplift)?;
            let utilisation = range.map_or(f64::INFINITY, |range| 1.0 / range.failure.trace.load());
            return Ok(Bending { utilisation, bound });
        }
        let falls = |bound| Bending {
            utilisation: f64::INFINITY,
            bound,
        };
        if !self.stands_under(model.clone(), uplift)? {
            return Ok(falls(None));
        }
        for variant in variants(&model, uplift) {
            if !self.stands_under(variant.model, variant.axial)? {
                return Ok(falls(Some(variant.bound)));
            }
        }
        Ok(Bending::default())
    }
}

impl Capacity {
    /// Sets the greater of two utilisations under the scaled `uplift`, which is negative: its share of the greatest
    /// tension that the wall holds, and the share of the lateral capacity that is used under it.
    pub(super) fn set_use_under_uplift(
        &mut self,
        search: &mut Search,
        model: Model,
        uplift: f64,
    ) -> Result<(), SolverError> {
        let held = if model.is_pulled_by(uplift) {
            Some(search.greatest_tension(&model, uplift)?)
        } else {
            None
        };
        let in_tension = held.as_ref().map_or(0.0, |held| -(uplift + model.crown) / held.force);
        // Of a wall that is only pulled apart, that share says by how much.
        let bending = if in_tension > 1.0 && !model.has_lateral_load() {
            Bending::default()
        } else {
            search.bending(model, uplift)?
        };
        self.set_bound(bending.bound.filter(|_| bending.utilisation >= in_tension));
        if in_tension > bending.utilisation && held.is_some_and(|held| held.is_lower_bound) {
            self.lost_under_more_uplift = true;
            self.lower_bound = true;
        }
        let used = in_tension.max(bending.utilisation);
        self.utilisation = Some(used);
        self.stands = used <= 1.0;
        Ok(())
    }
}
