//! From a draft to the edges of its panel.

use super::resolver::{Resolver, missing, word};
use super::values::Draft;
use crate::design::Standard;
use crate::design::en1996::spans_vertically;
use crate::error::InputError;
use crate::formula::yield_lines::{Edge, Edges};
use crate::input::keys::{Key, Value};
use crate::wall::Support;

impl Draft {
    pub(super) fn has_panel(&self) -> bool {
        const { Key::listed("panel") }
            .iter()
            .any(|key| self.values[*key].is_some())
    }

    /// The edges of a wall that is checked as a panel: one to Eurocode 6, without bars, and held at a side.
    pub(super) fn panel(&self) -> Result<Option<Edges>, InputError> {
        if !self.has_panel() || word(&self.values, Key::Standard) != Some(Standard::En1996_2005) {
            return Ok(None);
        }
        let side = |key| word(&self.values, key).ok_or_else(|| missing(key, 0));
        let top = self.level(Key::Top).unwrap_or(Edge::Pinned);
        let usual_base = if top.is_held() { Edge::Pinned } else { Edge::Fixed };
        let edges = Edges {
            left: side(Key::PanelLeft)?,
            right: side(Key::PanelRight)?,
            top,
            base: self.level(Key::Bottom).unwrap_or(usual_base),
        };
        if !edges.left.is_held() && !edges.right.is_held() || self.has_bars() {
            return Ok(None);
        }
        if edges.is_mechanism() {
            let cause = "a panel that is held by one pinned edge alone is a mechanism";
            return Err(InputError::new(
                Key::PanelLeft.path(0),
                cause,
                "fix that edge, or hold another",
            ));
        }
        if self.values[Key::Length].is_none() {
            let cause = "a panel spans along its length, which is missing";
            return Err(InputError::new(Key::Length.path(0), cause, "add it, as in \"4.5 m\""));
        }
        Ok(Some(edges))
    }

    /// The top or the base as an edge. A spring counts as a pin.
    fn level(&self, key: Key) -> Option<Edge> {
        self.values[key].map(|_| word(&self.values, key).unwrap_or(Edge::Pinned))
    }

    fn has_bars(&self) -> bool {
        let is_none = |area| matches!(area, Some(Value::Amount(area)) if area.number == 0.0);
        self.entries(Key::BarArea).iter().any(|bar| !is_none(bar[Key::BarArea]))
    }

    /// The base of the wall as a strip that spans one way. A panel may rest on one that no strip could stand on, and
    /// the strip then takes the least that it needs.
    pub(super) fn base_of_strip(&self, given: Support, resolver: &mut Resolver) -> Result<Support, InputError> {
        let Some(edges) = self.panel()? else {
            return Ok(given);
        };
        if !edges.top.is_held() && self.values[Key::Bottom].is_none() {
            let cause = "the panel's top is free, so its base is taken as fixed".into();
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
