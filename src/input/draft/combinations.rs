//! From a draft to the combinations of its actions.

use super::actions::action_path;
use super::presence::missing;
use super::resolver::Resolver;
use super::values::{CombinationDraft, Draft};
use crate::design::{Action, ActionKind, Factors, Loading, OwnCombination, Purpose, Rules, Standard};
use crate::error::InputError;
use crate::input::keys::Key;
use crate::names::is_same_name;
use crate::wall::Wall;

/// What a combination calls the wall's own weight.
const WEIGHT: &str = "weight";

/// The keys of `[design]` that choose or change a rule set. Without one, they are refused.
const RULE_SET_KEYS: [Key; 6] = [
    Key::Combinations,
    Key::DeadFactor,
    Key::RelievingFactor,
    Key::VariableFactor,
    Key::LiveFactor,
    Key::EarthFactor,
];

/// The keys of `[design]` that concern the combinations alone.
fn keys_for_combinations() -> impl Iterator<Item = Key> {
    RULE_SET_KEYS.into_iter().chain([Key::Xi, Key::Sds])
}

pub(super) fn is_for_combinations(key: Key) -> bool {
    keys_for_combinations().any(|other| other == key)
}

/// Whether `rules` have a place for `key`.
pub(super) fn takes(rules: Rules, key: Key) -> bool {
    match key {
        Key::VariableFactor => rules.is_european(),
        Key::Xi => rules == Rules::En1990Ab,
        Key::LiveFactor => rules == Rules::Asce,
        Key::Sds => !rules.is_european(),
        _ => true,
    }
}

impl Draft {
    /// The actions on the `bare` wall with their combinations, if there are any.
    pub(super) fn loading(&self, bare: &Wall, resolver: &mut Resolver) -> Result<Option<Loading>, InputError> {
        if self.actions.is_empty() && keys_for_combinations().all(|key| !self.values.has(key)) {
            return Ok(None);
        }
        let actions = self.actions(bare, resolver)?;
        let factors = self.factors(resolver)?;
        if actions.is_empty() {
            if let Some(key) = self.rule_set_key() {
                let cause = "the loads of [load] are design values, and get no factors";
                return Err(key.error(cause, "give them as [[actions]]"));
            }
            self.doubt_factors(None, resolver);
            return Ok(None);
        }
        let standard = self.values.word(Key::Standard);
        let own = self.own_combinations(&actions, bare, resolver)?;
        let rules = self.rules(standard)?;
        self.doubt_factors(rules, resolver);
        let increase = self.values.word(Key::Increase).unwrap_or_default();
        let bare = bare.to_builder().increase(increase);
        Loading::new(bare, actions, standard, rules, &factors, &own).map(Some)
    }

    fn rule_set_key(&self) -> Option<Key> {
        self.values.first_given(&RULE_SET_KEYS)
    }

    /// The rule set that gives the combinations for strength, if one does.
    fn rules(&self, standard: Option<Standard>) -> Result<Option<Rules>, InputError> {
        if self.combinations.iter().any(|combination| !combination.service) {
            let Some(key) = self.rule_set_key() else {
                return Ok(None);
            };
            let cause = format!("design.{} and [[combinations]] are both given", key.spec().name);
            return Err(key.error(cause, "keep one of the two"));
        }
        match (self.values.word(Key::Combinations), standard) {
            (None | Some(Rules::Asce), Some(Standard::Tms402Asd)) => Ok(Some(Rules::AsceAllowable)),
            (Some(Rules::AsceAllowable), Some(standard)) if standard != Standard::Tms402Asd => {
                let cause = format!("these are service loads, and {standard} needs factored ones");
                let fix = "leave combinations out";
                Err(Key::Combinations.error(cause, fix))
            }
            (Some(rules), _) => Ok(Some(rules)),
            (None, Some(Standard::En1996_2005)) => Ok(Some(Rules::En1990)),
            (None, Some(Standard::Tms402Sd)) => Ok(Some(Rules::Asce)),
            (None, None) if self.rule_set_key().is_some() => Err(missing(Key::Combinations)),
            (None, None) => Ok(None),
        }
    }

    fn factors(&self, resolver: &mut Resolver) -> Result<Factors, InputError> {
        let mut factor = |key, most| resolver.given(&self.values, key, 0.0..=most, "");
        Ok(Factors {
            dead: factor(Key::DeadFactor, 5.0)?,
            relieving: factor(Key::RelievingFactor, 5.0)?,
            earth: factor(Key::EarthFactor, 5.0)?,
            variable: factor(Key::VariableFactor, 5.0)?,
            xi: factor(Key::Xi, 1.0)?,
            live: factor(Key::LiveFactor, 5.0)?,
            sds: factor(Key::Sds, 4.0)?,
        })
    }

    /// Warns of each factor that `rules` have no place for.
    fn doubt_factors(&self, rules: Option<Rules>, resolver: &mut Resolver) {
        for &key in const { Key::listed("design") } {
            if !self.values.has(key) || !is_for_combinations(key) {
                continue;
            }
            let name = key.spec().name;
            match rules {
                Some(rules) if takes(rules, key) => {}
                Some(rules) => resolver.doubt(key, format!("{rules} does not use {name}"), "leave it out"),
                None => {
                    let cause = format!("no rule set combines these loads, so {name} is not used");
                    let fix = "put its effect into your own factors or loads, and leave it out";
                    resolver.doubt(key, cause, fix);
                }
            }
        }
    }

    fn own_combinations(
        &self,
        actions: &[Action],
        bare: &Wall,
        resolver: &mut Resolver,
    ) -> Result<Vec<OwnCombination>, InputError> {
        let mut all = Vec::new();
        for (item, draft) in self.combinations.iter().enumerate() {
            all.push(draft.combination(item, actions, bare)?);
        }
        for purpose in [Purpose::Strength, Purpose::Service] {
            doubt_uncombined_actions(actions, &all, purpose, resolver);
        }
        Ok(all)
    }
}

/// If there are combinations for `purpose`, warns of each action that is in none of them.
fn doubt_uncombined_actions(actions: &[Action], all: &[OwnCombination], purpose: Purpose, resolver: &mut Resolver) {
    let of_purpose = || all.iter().filter(|combination| combination.purpose == purpose);
    if of_purpose().next().is_none() {
        return;
    }
    for action in actions {
        if of_purpose().all(|combination| combination.factors[action.number] == 0.0) {
            let cause = format!("\"{}\" is in no combination for {purpose}", action.name);
            let doubt = InputError::new(action_path(action.number, "name"), cause, "give it a factor");
            resolver.doubts.push(doubt);
        }
    }
}

impl CombinationDraft {
    fn combination(&self, item: usize, actions: &[Action], bare: &Wall) -> Result<OwnCombination, InputError> {
        let path = format!("combinations.{item}.factors");
        self.require_known_names(actions, &path)?;
        let weight = match self.factor_on_weight(actions) {
            Some(factor) if factor >= 0.0 => factor,
            None if bare.given.unit_weight == 0.0 => 1.0,
            _ => {
                let cause = "the factor on the wall's own weight is not clear";
                return Err(InputError::new(path, cause, "add one, as in weight = 1.2"));
            }
        };
        let purpose = if self.service {
            Purpose::Service
        } else {
            Purpose::Strength
        };
        let factor = |action: &Action| self.factor_on(&action.name).unwrap_or(0.0);
        Ok(OwnCombination {
            name: self.name.clone(),
            purpose,
            factors: actions.iter().map(factor).collect(),
            weight,
        })
    }

    fn require_known_names(&self, actions: &[Action], path: &str) -> Result<(), InputError> {
        let mut names: Vec<&str> = actions.iter().map(|action| action.name.as_str()).collect();
        names.push(WEIGHT);
        for (written, _) in &self.terms {
            if !names.iter().any(|name| is_same_name(name, written)) {
                let cause = format!("no action is called \"{written}\"");
                return Err(InputError::new(path, cause, format!("use: {}", names.join(", "))));
            }
        }
        Ok(())
    }

    /// The factor on the action called `name`.
    fn factor_on(&self, name: &str) -> Option<f64> {
        let (_, factor) = self.terms.iter().find(|(written, _)| is_same_name(written, name))?;
        Some(*factor)
    }

    /// The wall's weight has a factor of its own, or else the one that all dead loads share, or else the axial ones.
    fn factor_on_weight(&self, actions: &[Action]) -> Option<f64> {
        let dead = || actions.iter().filter(|action| action.kind == ActionKind::Dead);
        self.factor_on(WEIGHT)
            .or_else(|| self.shared_factor(dead()))
            .or_else(|| self.shared_factor(dead().filter(|action| action.axial != 0.0)))
    }

    /// The factor on those of `actions` that have one, if it is the same for all.
    fn shared_factor<'a>(&self, actions: impl Iterator<Item = &'a Action>) -> Option<f64> {
        let mut factors = actions.filter_map(|action| self.factor_on(&action.name));
        let first = factors.next()?;
        factors.all(|factor| factor == first).then_some(first)
    }
}
