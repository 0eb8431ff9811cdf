//! Design checks. None calls the solver. Units are N and mm, and `docs/rules.md` says how far each rule is confirmed.
//!
//! Each standard has a folder. Its `mod.rs` declares all its limit states, and each rule has a file. A rule writes its
//! steps on a [`Sheet`](sheet::Sheet), and ends in a [`Finding`](limit_state::Finding) for one load case. A [`Calculation`] gathers the
//! findings of all load cases into one list, from which alone the [`Verdict`] follows.

mod beams;
mod calculation;
mod design_values;
pub(crate) mod en1996;
mod forces;
mod given;
mod heights;
mod limit_state;
mod load_case;
mod loads;
mod outcome;
mod record;

mod search;
mod second_order;
mod sheet;
mod steps;
pub(crate) mod tms_allowable;
pub(crate) mod tms_shared;
pub(crate) mod tms_strength;
mod working;

pub(crate) use calculation::{Calculation, Placed, Subject};
pub(crate) use given::{Given, Reads};
pub(crate) use heights::Heights;

pub use limit_state::{Status, Verdict};
pub(crate) use load_case::top_load;
pub use loads::Purpose;
pub(crate) use loads::{Action, ActionKind, Combination, Factors, Fill, Lateral, Loading, OwnCombination, Rules, Seat};
pub(crate) use outcome::{AxialResistance, Strut, YieldLines};
pub use sheet::Step;

use crate::error::InputError;
use crate::formula::yield_lines::Edges;
use crate::names::named;
use beams::{Bearing, Spread};
use calculation::Results;
use limit_state::{Finding, LimitState};
use load_case::LoadCase;
use loads::Loads;

/// Why a wall that is lower than it is thick is outside every standard.
const TOO_LOW: &str = "the wall is lower than it is thick; check the height and its unit";

/// Why an unreinforced wall that is lifted is outside every standard.
const NO_UPLIFT: &str = "these clauses cover no net uplift";

/// A design standard.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standard {
    /// EN 1996-1-1:2005 with A1:2012, and on request the basement walls of EN 1996-3.
    En1996_2005,
    /// TMS 402, allowable stress design.
    Tms402Asd,
    /// TMS 402-11, strength design of reinforced walls out of plane, with the moment magnifier of 2013.
    Tms402Sd,
}

named!(Standard, "a standard", {
    En1996_2005 => "EN 1996-1-1:2005",
    Tms402Asd => "TMS 402 ASD",
    Tms402Sd => "TMS 402 SD",
});

impl Standard {
    /// With the edition whose clauses are cited.
    pub(crate) fn in_full(self) -> &'static str {
        match self {
            Self::En1996_2005 => "EN 1996-1-1:2005",
            Self::Tms402Asd => "TMS 402-11, allowable stress design",
            Self::Tms402Sd => "TMS 402-11, strength design",
        }
    }
}

/// A standard, with the case's settings for it.
#[derive(Debug, Clone)]
pub(crate) enum Design {
    En1996(Box<en1996::Settings>),
    TmsAllowable(tms_allowable::Settings),
    TmsStrength(tms_strength::Settings),
}

impl Design {
    pub fn standard(&self) -> Standard {
        match self {
            Self::En1996(_) => Standard::En1996_2005,
            Self::TmsAllowable(_) => Standard::Tms402Asd,
            Self::TmsStrength(_) => Standard::Tms402Sd,
        }
    }

    /// Whether this is a cavity wall whose second leaf could take some wind, if its bond were given.
    pub fn leaves_wind_on_one_leaf(&self) -> bool {
        matches!(self, Self::En1996(settings) if settings.leaves_wind_on_one_leaf())
    }

    /// The edges of a wall that is checked as a panel.
    pub fn panel(&self) -> Option<Edges> {
        match self {
            Self::En1996(settings) => settings.panel,
            Self::TmsAllowable(_) | Self::TmsStrength(_) => None,
        }
    }

    /// Whether EN 1996-3 §4.5 takes the earth pressure.
    pub fn is_simplified_basement(&self) -> bool {
        matches!(self, Self::En1996(settings) if settings.is_simplified_basement)
    }

    fn limit_states(&self) -> &'static [&'static LimitState] {
        match self {
            Self::En1996(_) => en1996::LIMIT_STATES,
            Self::TmsAllowable(_) => tms_allowable::LIMIT_STATES,
            Self::TmsStrength(_) => tms_strength::LIMIT_STATES,
        }
    }

    fn load_combinations(&self) -> &'static LimitState {
        match self {
            Self::En1996(_) => &en1996::LOAD_COMBINATIONS,
            Self::TmsAllowable(_) => &tms_allowable::LOAD_COMBINATIONS,
            Self::TmsStrength(_) => &tms_strength::LOAD_COMBINATIONS,
        }
    }

    fn own_weight(&self) -> &'static LimitState {
        match self {
            Self::En1996(_) => &en1996::OWN_WEIGHT,
            Self::TmsAllowable(_) | Self::TmsStrength(_) => &tms_shared::OWN_WEIGHT,
        }
    }

    fn bearing_state(&self) -> &'static LimitState {
        match self {
            Self::En1996(_) => &en1996::BEARING,
            Self::TmsAllowable(_) => &tms_allowable::BEARING,
            Self::TmsStrength(_) => &tms_strength::BEARING,
        }
    }

    fn spread(&self) -> Spread {
        match self {
            Self::En1996(_) => en1996::bearing::SPREAD,
            Self::TmsAllowable(_) | Self::TmsStrength(_) => tms_shared::bearing::SPREAD,
        }
    }

    fn check_bearing(&self, bearing: Bearing) -> Finding {
        match self {
            Self::En1996(settings) => en1996::bearing::check(bearing, settings),
            Self::TmsAllowable(settings) => tms_allowable::check_bearing(bearing, settings),
            Self::TmsStrength(settings) => tms_strength::check_bearing(bearing, settings),
        }
    }

    /// The section at the top of the span alone, under a load case for strength. `whole` is that case with every beam.
    fn check_top(&self, case: &LoadCase, whole: &LoadCase, loads: Loads) -> Result<outcome::Outcome, InputError> {
        match self {
            Self::En1996(settings) => en1996::top::check(&case.span, loads, settings),
            Self::TmsAllowable(settings) => tms_allowable::check_top(&case.span.wall, settings),
            Self::TmsStrength(settings) => Ok(tms_strength::check_top(&case.span.wall, &whole.span.wall, settings)),
        }
    }

    /// The load cases for strength come first, and there is at least one.
    fn check(&self, cases: &[LoadCase], loads: Loads) -> Result<Results, InputError> {
        match self {
            Self::En1996(settings) => en1996::check(cases, loads, settings),
            Self::TmsAllowable(settings) => tms_allowable::check(cases, settings),
            Self::TmsStrength(settings) => Ok(tms_strength::check(cases, settings)),
        }
    }
}

impl Results {
    /// For a wall outside a standard's scope: none of `states` is covered, under any load case.
    fn outside(cases: &[LoadCase], states: &[&'static LimitState], reasons: &[&str]) -> Self {
        let reason = reasons.join("; and ");
        let findings = states.iter().map(|state| state.not_covered(reason.clone())).collect();
        Self {
            outcomes: vec![outcome::Outcome::of(findings); cases.len()],
            general: Vec::new(),
        }
    }
}

/// The reasons of those conditions that hold.
fn reasons<const N: usize>(conditions: [(bool, &'static str); N]) -> Vec<&'static str> {
    let held = conditions.into_iter().filter(|(holds, _)| *holds);
    held.map(|(_, reason)| reason).collect()
}
