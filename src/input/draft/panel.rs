//! From a draft to the edges of its panel.

use super::presence::missing;
use super::resolver::Resolver;
use super::values::{Draft, Values};
use crate::design::Standard;
use crate::design::en1996::spans_vertically;
use crate::error::InputError;
use crate::formula::yield_lines::{Edge, Edges};
use crate::input::keys::Key;
use crate::wall::Support;

impl Draft {
    pub(super) fn has_panel(&self) -> bool {
        self.values.first_given(const { Key::listed("panel") }).is_some()
    }

    /// The edges of a wall that is checked as a panel: one to Eurocode 6, without bars, and held at a side.
    pub(super) fn panel(&self) -> Result<Option<Edges>, InputError> {
        if !self.has_panel() || self.values.word(Key::Standard) != Some(Standard::En1996_2005) {
            return Ok(None);
        }
        let side = |key| self.values.word(key).ok_or_else(|| missing(key));
        let top = self.horizontal_edge(Key::Top).unwrap_or(Edge::Pinned);
        let usual_base = if top.is_held() { Edge::Pinned } else { Edge::Fixed };
        let edges = Edges {
            left: side(Key::PanelLeft)?,
            right: side(Key::PanelRight)?,
            top,
            base: self.horizontal_edge(Key::Bottom).unwrap_or(usual_base),
        };
        let has_held_side = edges.left.is_held() || edges.right.is_held();
        if !has_held_side || self.has_bars() {
            return Ok(None);
        }
        if edges.is_mechanism() {
            let cause = "a panel that is held by one pinned edge alone is a mechanism";
            return Err(Key::PanelLeft.error(cause, "fix that edge, or hold another"));
        }
        if !self.values.has(Key::Length) {
            let cause = "a panel spans along its length, which is missing";
            return Err(Key::Length.error(cause, "add it, as in \"4.5 m\""));
        }
        Ok(Some(edges))
    }

    /// The top or the base as an edge. A spring counts as a pin.
    fn horizontal_edge(&self, key: Key) -> Option<Edge> {
        self.values[key].map(|_| self.values.word(key).unwrap_or(Edge::Pinned))
    }

    fn has_bars(&self) -> bool {
        let has_no_area = |bar: &Values| bar.amount(Key::BarArea).is_some_and(|area| area.number == 0.0);
        !self.bars().iter().all(has_no_area)
    }

    /// The base of the wall as a strip that spans one way. A panel may rest on one that no strip could stand on, and
    /// the strip then takes the least that it needs.
    pub(super) fn base_of_strip(&self, given: Support, resolver: &mut Resolver) -> Result<Support, InputError> {
        let Some(edges) = self.panel()? else {
            return Ok(given);
        };
        if !edges.top.is_held() && !self.values.has(Key::Bottom) {
            let cause = "the panel's top is free, so its base is taken as fixed";
            resolver.doubt(Key::Top, cause, "add bottom = \"fixed\" or \"pinned\"");
        }
        let is_a_spring = matches!(given, Support::Spring(stiffness) if stiffness > 0.0);
        if spans_vertically(edges) || is_a_spring {
            return Ok(given);
        }
        let (base, word) = if edges.top.is_held() {
            (Support::Pinned, "pinned")
        } else {
            (Support::Fixed, "fixed")
        };
        let cause = format!(
            "only a design check counts the panel's sides; every other result is for a strip whose base is {word}"
        );
        resolver.doubt(Key::Bottom, cause, "take only the check as this panel's");
        Ok(base)
    }
}
