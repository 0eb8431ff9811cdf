//! The utilisation of a wall under uplift, where the load that grows to its capacity is compression.

use super::standing::{Range, Search};
use crate::error::SolverError;
use crate::result::Capacity;
use crate::solver::model::Model;

impl Capacity {
    /// Sets the greater of two utilisations under the scaled `uplift`, which is negative: the share of the top
    /// section's tensile resistance that it takes, and that of the lateral capacity which it leaves.
    pub(super) fn set_use_under_uplift(
        &mut self,
        search: &mut Search,
        model: Model,
        uplift: f64,
    ) -> Result<(), SolverError> {
        let tension = -(uplift + model.crown);
        let pulled = if tension > 0.0 {
            tension / model.section.tensile_resistance()
        } else {
            0.0
        };
        let bent = if model.has_lateral_load() {
            let range = search.lateral(model, uplift)?;
            self.set_bound(range.as_ref().and_then(Range::bound));
            range.map_or(f64::INFINITY, |range| 1.0 / range.failure.trace.load())
        } else if pulled > 1.0 {
            // It fails, and that share says by how much.
            pulled
        } else if search.stands_under(model, uplift)? {
            0.0
        } else {
            f64::INFINITY
        };
        let used = pulled.max(bent);
        self.utilisation = Some(used);
        self.stands = used <= 1.0;
        Ok(())
    }
}
