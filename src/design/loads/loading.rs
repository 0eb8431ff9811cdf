//! A wall without loads, and all the ways in which it is loaded.

use super::action::{Action, ActionKind};
use super::combination::{Combination, Purpose};
use super::equilibrium::{self, OnTipping};
use super::line::{Combiner, Line};
use super::{asce7, en1990, sources};
use crate::design::{Given, Reads, Standard};
use crate::error::InputError;
use crate::names::named;
use crate::wall::{Support, Wall, WallBuilder};

/// An S_DS that is meant to lie above that of any site.
pub(crate) const SEVEREST_SDS: f64 = 3.0;

/// Whose combinations.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rules {
    En1990,
    En1990Ab,
    Asce,
    AsceAllowable,
}

named!(Rules, "a set of combinations", {
    En1990 => "EN 1990",
    En1990Ab => "EN 1990 6.10ab",
    Asce => "ASCE 7-22",
    AsceAllowable => "ASCE 7-22 ASD",
});

impl Rules {
    pub fn is_european(self) -> bool {
        matches!(self, Self::En1990 | Self::En1990Ab)
    }

    /// Where the factors come from, for a report.
    pub fn source_of_factors(self) -> String {
        match self {
            Self::En1990 | Self::En1990Ab => en1990::in_words(self == Self::En1990Ab),
            Self::Asce => {
                "Unless the inputs give others, the factors are those of its §2.3, and for service those of §2.4."
                    .into()
            }
            Self::AsceAllowable => "Unless the inputs give others, the factors are those of its §2.4.".into(),
        }
    }

    pub fn code(self) -> &'static str {
        if self.is_european() { "EN 1990" } else { "ASCE 7-22" }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::En1990 => "EN 1990, eq. 6.10",
            Self::En1990Ab => "EN 1990, eqs. 6.10a and 6.10b",
            Self::Asce => "ASCE 7-22, strength design",
            Self::AsceAllowable => "ASCE 7-22, allowable stress design",
        }
    }
}

/// The user's values in place of a rule set's own.
#[derive(Debug, Clone)]
pub(crate) struct Factors {
    /// On dead load where it adds.
    pub dead: Given<f64>,
    /// On dead load where it relieves.
    pub relieving: Given<f64>,
    pub earth: Given<f64>,
    /// EN 1990's γ_Q.
    pub variable: Given<f64>,
    /// EN 1990's ξ.
    pub xi: Given<f64>,
    /// ASCE's factor on live load that accompanies another.
    pub live: Given<f64>,
    /// ASCE's S_DS.
    pub sds: Given<f64>,
}

impl Factors {
    const STANDARD: Self = Self {
        dead: Given::NONE,
        relieving: Given::NONE,
        earth: Given::NONE,
        variable: Given::NONE,
        xi: Given::NONE,
        live: Given::NONE,
        sds: Given::NONE,
    };
}

/// A combination as the user wrote it.
#[derive(Debug, Clone)]
pub(crate) struct OwnCombination {
    pub name: Option<String>,
    pub purpose: Purpose,
    /// One for each of the case's actions.
    pub factors: Vec<f64>,
    pub weight: f64,
}

#[derive(Debug, Clone)]
pub(crate) struct Loading {
    pub bare: WallBuilder,
    /// Parted by their sources.
    pub actions: Vec<Action>,
    /// `None` if the combinations for strength are the user's own, or have no factors.
    pub rules: Option<Rules>,
    /// Those for strength come first.
    pub combinations: Vec<Combination>,
    /// Every action at once. Of those that exclude each other, the first.
    pub unfactored: Combination,
    /// Where an earthquake acts and S_DS is not given: the combinations with [`SEVEREST_SDS`].
    pub in_severest_earthquake: Option<Vec<Combination>>,
    pub reads: Reads,
}

/// What the combinations follow from.
struct Recipe<'a> {
    bare: &'a WallBuilder,
    actions: &'a [Action],
    standard: Option<Standard>,
    rules: Option<Rules>,
    factors: &'a Factors,
    own: &'a [OwnCombination],
}

impl Loading {
    pub fn new(
        bare: WallBuilder,
        actions: Vec<Action>,
        standard: Option<Standard>,
        rules: Option<Rules>,
        factors: &Factors,
        own: &[OwnCombination],
    ) -> Result<Self, InputError> {
        let mut actions = sources::part_lateral_from_vertical(actions);
        if rules.is_some_and(Rules::is_european) {
            actions = sources::part_surcharge_from_earth(actions);
        }
        let recipe = Recipe {
            bare: &bare,
            actions: &actions,
            standard,
            rules,
            factors,
            own,
        };
        let mut reads = Reads::default();
        let has_vertical_earthquake = rules.is_some_and(|rules| !rules.is_european());
        let sds = has_vertical_earthquake.then(|| reads.read(&factors.sds)).flatten();
        let combinations = recipe.combinations(sds.unwrap_or(0.0), &mut reads)?;

        let shakes = |action: &Action| action.kind == ActionKind::Seismic && !action.is_trace(&bare);
        let lacks_sds = has_vertical_earthquake && sds.is_none() && actions.iter().any(shakes);
        let severest = lacks_sds.then(|| recipe.combinations(SEVEREST_SDS, &mut Reads::default()));
        Ok(Self {
            in_severest_earthquake: severest.transpose()?,
            unfactored: recipe.unfactored()?.swap_remove(0),
            bare,
            actions,
            rules,
            combinations,
            reads,
        })
    }

    pub fn under(&self, combination: &Combination) -> Result<Wall, InputError> {
        combination.apply(&self.bare, &self.actions)
    }

    /// The names of two winds or two earthquakes that push together under a rule set, unless each excludes some other.
    pub fn added_winds(&self) -> Option<[&str; 2]> {
        self.rules?;
        let excludes = |action: &Action| self.reads.has_read(&action.exclusive);
        let winds = self
            .actions
            .iter()
            .filter(|action| action.kind.turns_round() && action.pushes());
        for (place, one) in winds.clone().enumerate() {
            for other in winds.clone().skip(place + 1) {
                if one.kind == other.kind && !(excludes(one) && excludes(other)) {
                    return Some([&one.name, &other.name]);
                }
            }
        }
        None
    }

    pub fn for_strength(&self) -> impl Iterator<Item = &Combination> {
        let all = self.combinations.iter();
        all.filter(|combination| combination.purpose == Purpose::Strength)
    }
}

impl Recipe<'_> {
    fn combinations(&self, sds: f64, reads: &mut Reads) -> Result<Vec<Combination>, InputError> {
        let mut all = match self.rules {
            Some(rules) => self.by_rules(rules, sds, self.factors, Purpose::Strength, reads)?,
            None => self.own(Purpose::Strength),
        };
        if all.is_empty() {
            all = self.unfactored()?;
        }
        match self.standard {
            Some(Standard::En1996_2005) => all.extend(self.for_equilibrium(&all)),
            Some(Standard::Tms402Sd) => {
                all.extend(self.for_service(sds, reads)?);
                let line = asce7::for_most_steel(self.actions);
                all.extend(Combiner::new(self.actions, &mut Reads::default()).all_acting(&line, Purpose::Ductility)?);
            }
            Some(Standard::Tms402Asd) => {}
            None => all.extend(self.own(Purpose::Service)),
        }
        Ok(all)
    }

    fn by_rules(
        &self,
        rules: Rules,
        sds: f64,
        factors: &Factors,
        purpose: Purpose,
        reads: &mut Reads,
    ) -> Result<Vec<Combination>, InputError> {
        let actions = self.actions;
        let lines = match rules {
            Rules::En1990 => en1990::lines(en1990::EQUATION_6_10, actions, factors, reads),
            Rules::En1990Ab => en1990::lines(en1990::EQUATIONS_6_10_AB, actions, factors, reads),
            Rules::Asce => asce7::lines(&asce7::STRENGTH, actions, sds, factors, reads),
            Rules::AsceAllowable => asce7::lines(&asce7::ALLOWABLE_STRESS, actions, sds, factors, reads),
        };
        Combiner::new(actions, reads).combine(&lines, purpose, reads)
    }

    fn own(&self, purpose: Purpose) -> Vec<Combination> {
        let combination = |own: &OwnCombination| {
            let factors = self.actions.iter().map(|action| own.factors[action.number]).collect();
            let unnamed = Combination::new(self.actions, factors, own.weight, purpose);
            Combination {
                name: own.name.clone().unwrap_or_else(|| unnamed.name.clone()),
                ..unnamed
            }
        };
        let wanted = self.own.iter().filter(|own| own.purpose == purpose);
        wanted.map(combination).collect()
    }

    /// One for each choice among the actions that exclude each other. The first is called `unfactored`.
    fn unfactored(&self) -> Result<Vec<Combination>, InputError> {
        let line = Line {
            building: 1.0,
            leader: None,
            factors: vec![1.0; self.actions.len()],
        };
        let mut all = Combiner::new(self.actions, &mut Reads::default()).all_acting(&line, Purpose::Strength)?;
        all[0].name = "unfactored".into();
        Ok(all)
    }

    fn for_equilibrium(&self, strength: &[Combination]) -> Vec<Combination> {
        let stands_free = self.bare.top == Support::Free || self.bare.parapet > 0.0;
        if !stands_free {
            return Vec::new();
        }
        let on_tipping = if self.rules.is_some_and(Rules::is_european) {
            OnTipping::Table {
                own_earth: self.factors.earth.peek(),
            }
        } else {
            OnTipping::AsForStrength
        };
        equilibrium::twins(strength, self.actions, self.bare.thickness, on_tipping)
    }

    /// Only ASCE 7 says what share of its nominal loads is a service load.
    fn for_service(&self, sds: f64, reads: &mut Reads) -> Result<Vec<Combination>, InputError> {
        let own = self.own(Purpose::Service);
        if own.is_empty() && self.rules == Some(Rules::Asce) {
            self.by_rules(Rules::AsceAllowable, sds, &Factors::STANDARD, Purpose::Service, reads)
        } else {
            Ok(own)
        }
    }
}
