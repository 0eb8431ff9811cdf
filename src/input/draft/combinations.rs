//! From a draft to the combinations of its actions.

use super::actions::action_path;
use super::resolver::{Resolver, missing, word};
use super::values::{CombinationDraft, Draft};
use crate::design::{Action, ActionKind, Factors, Loading, OwnCombination, Purpose, Rules, Standard};
use crate::error::InputError;
use crate::input::keys::Key;
use crate::names::letters;
use crate::wall::Wall;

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
    pub(super) fn loading(&self, bare: &Wall, resolver: &mut Resolver) -> Result<Option<Loading>, InputError> {
        if self.actions.is_empty() && keys_for_combinations().all(|key| self.values[key].is_none()) {
            return Ok(None);
        }
        let actions = self.actions(bare, resolver)?;
        let factors = self.factors(resolver)?;
        if actions.is_empty() {
            if let Some(key) = self.rule_set_key() {
                let cause = "the loads of [load] are design values, and get no factors";
                return Err(InputError::new(key.path(0), cause, "give them as [[actions]]"));
            }
            self.doubt_factors(None, resolver);
            return Ok(None);
        }
        let standard = word(&self.values, Key::Standard);
        let own = self.own_combinations(&actions, bare, resolver)?;
        let rules = self.rules(standard)?;
        self.doubt_factors(rules, resolver);
        let increase = word(&self.values, Key::Increase).unwrap_or_default();
        let bare = bare.to_builder().increase(increase);
        Loading::new(bare, actions, standard, rules, &factors, &own).map(Some)
    }

    fn rule_set_key(&self) -> Option<Key> {
        RULE_SET_KEYS.into_iter().find(|key| self.values[*key].is_some())
    }

    /// The rule set that gives the combinations for strength, if one does.
    fn rules(&self, standard: Option<Standard>) -> Result<Option<Rules>, InputError> {
        if self.combinations.iter().any(|combination| !combination.service) {
            let Some(key) = self.rule_set_key() else {
                return Ok(None);
            };
            let cause = format!("design.{} and [[combinations]] are both given", key.spec().name);
            return Err(InputError::new(key.path(0), cause, "keep one of the two"));
        }
        match (word(&self.values, Key::Combinations), standard) {
            (None | Some(Rules::Asce), Some(Standard::Tms402Asd)) => Ok(Some(Rules::AsceAllowable)),
            (Some(Rules::AsceAllowable), Some(standard)) if standard != Standard::Tms402Asd => {
                let cause = format!("these are service loads, and {standard} needs factored ones");
                let fix = "leave combinations out";
                Err(InputError::new(Key::Combinations.path(0), cause, fix))
            }
            (Some(rules), _) => Ok(Some(rules)),
            (None, Some(Standard::En1996_2005)) => Ok(Some(Rules::En1990)),
            (None, Some(Standard::Tms402Sd)) => Ok(Some(Rules::Asce)),
            (None, None) if self.rule_set_key().is_some() => Err(missing(Key::Combinations, 0)),
            (None, None) => Ok(None),
        }
    }

    fn factors(&self, resolver: &mut Resolver) -> Result<Factors, InputError> {
        let mut factor = |key, most| resolver.given(&self.values, key, (0.0, most, ""));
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

    fn doubt_factors(&self, rules: Option<Rules>, resolver: &mut Resolver) {
        let keys = const { Key::listed("design") }.iter().copied();
        for key in keys.filter(|key| self.values[*key].is_some() && is_for_combinations(*key)) {
            let name = key.spec().name;
            match rules {
                Some(rules) if takes(rules, key) => {}
                Some(rules) => resolver.doubt(key, format!("{rules} does not use {name}"), "leave it out"),
                None => {
                    let cause = format!("no rule set combines these loads, so {name} is not used");
                    resolver.doubt(
                        key,
                        cause,
                        "put its effect into your own factors or loads, and leave it out",
                    );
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
            let of_purpose = all.iter().filter(|one| one.purpose == purpose);
            if of_purpose.clone().next().is_none() {
                continue;
            }
            for action in actions {
                if of_purpose.clone().all(|one| one.factors[action.number] == 0.0) {
                    let cause = format!("\"{}\" is in no combination for {purpose}", action.name);
                    let doubt = InputError::new(action_path(action.number, "name"), cause, "give it a factor");
                    resolver.doubts.push(doubt);
                }
            }
        }
        Ok(all)
    }
}

impl CombinationDraft {
    fn combination(&self, item: usize, actions: &[Action], bare: &Wall) -> Result<OwnCombination, InputError> {
        let path = format!("combinations.{item}.factors");
        let names: Vec<&str> = actions
            .iter()
            .map(|action| action.name.as_str())
            .chain(["weight"])
            .collect();
        for (written, _) in &self.terms {
            if !names.iter().any(|name| letters(name).eq(letters(written))) {
                let cause = format!("no action is called \"{written}\"");
                return Err(InputError::new(path, cause, format!("use: {}", names.join(", "))));
            }
        }
        let weightless = bare.given.unit_weight == 0.0;
        let weight = self.on_weight(actions).or(weightless.then_some(1.0));
        let Some(weight) = weight.filter(|weight| *weight >= 0.0) else {
            let cause = "the factor on the wall's own weight is not clear";
            return Err(InputError::new(path, cause, "add one, as in weight = 1.2"));
        };
        Ok(OwnCombination {
            name: self.name.clone(),
            purpose: if self.service {
                Purpose::Service
            } else {
                Purpose::Strength
            },
            factors: actions
                .iter()
                .map(|action| self.on(&action.name).unwrap_or(0.0))
                .collect(),
            weight,
        })
    }

    /// The factor on the action called `name`.
    fn on(&self, name: &str) -> Option<f64> {
        let mut terms = self.terms.iter();
        let (_, factor) = terms.find(|(written, _)| letters(written).eq(letters(name)))?;
        Some(*factor)
    }

    /// The wall's weight has a factor of its own, or else the one that the dead loads share.
    fn on_weight(&self, actions: &[Action]) -> Option<f64> {
        let shared = |counts: fn(&Action) -> bool| {
            let dead = actions
                .iter()
                .filter(|action| action.kind == ActionKind::Dead && counts(action));
            let mut factors = dead.filter_map(|action| self.on(&action.name));
            let first = factors.next()?;
            factors.all(|factor| factor == first).then_some(first)
        };
        self.on("weight")
            .or_else(|| shared(|_| true))
            .or_else(|| shared(|action| action.axial != 0.0))
    }
}
