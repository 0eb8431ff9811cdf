//! A case under one of its combinations.

use super::Case;
use crate::design::{Combination, Loading};
use crate::error::InputError;
use std::sync::Arc;

impl Case {
    /// This case under one combination of its actions: by its name, by its number from 1, or `unfactored`.
    /// Until one is chosen, a study takes the one that governs. The verdict of a check is always over all of them.
    ///
    /// # Errors
    /// The case has no such combination. The error lists those that it has.
    pub fn under(&self, name: &str) -> Result<Self, InputError> {
        let Some(loading) = &self.loading else {
            let cause = format!("{} has no [[actions]] to combine", self.name);
            return Err(InputError::new("combination", cause, "leave it out"));
        };
        let Some(combination) = find_combination(loading, name) else {
            let cause = format!("{} has no combination \"{name}\"", self.name);
            let mut fix = String::from("give unfactored, or a name or number of these:");
            for (known, number) in loading.combinations.iter().zip(1..) {
                fix += &format!("\n  {number}: {}", known.name);
            }
            return Err(InputError::new("combination", cause, fix));
        };
        self.choosing(combination)
    }

    /// This case under the combination at `place` in its list. A case without actions has only its own loads.
    pub(crate) fn under_place(&self, place: usize) -> Result<Self, InputError> {
        let Some(loading) = &self.loading else {
            return Ok(self.clone());
        };
        let missing = || InputError::new("combination", "the case has no such combination", "choose another");
        self.choosing(loading.combinations.get(place).ok_or_else(missing)?)
    }

    /// The case under each of its combinations for strength, or else by itself.
    pub(crate) fn each(&self) -> Result<Vec<Self>, InputError> {
        match &self.loading {
            Some(loading) => loading.for_strength().map(|one| self.loaded_by(one)).collect(),
            None => Ok(vec![self.clone()]),
        }
    }

    /// The case before any combination was chosen.
    pub(crate) fn whole(&self) -> &Self {
        self.whole.as_deref().unwrap_or(self)
    }

    pub(crate) fn combination_name(&self) -> Option<String> {
        self.combination.as_ref().map(|combination| combination.name.clone())
    }

    /// As `loaded_by`, and it remembers the whole case.
    fn choosing(&self, combination: &Combination) -> Result<Self, InputError> {
        Ok(Self {
            whole: Some(Arc::new(self.clone())),
            ..self.loaded_by(combination)?
        })
    }

    /// A case whose only loads are those of `combination`.
    fn loaded_by(&self, combination: &Combination) -> Result<Self, InputError> {
        let wall = match &self.loading {
            Some(loading) => loading.under(combination)?,
            None => self.wall.clone(),
        };
        Ok(Self {
            title: self.title.clone(),
            project: self.project.clone(),
            design: self.design.clone(),
            combination: Some(combination.clone()),
            derived: self.derived.clone(),
            warnings: self.warnings.clone(),
            ..Self::new(self.name.clone(), wall)
        })
    }
}

/// The combination with this `name`, or else with this number from 1.
fn find_combination<'a>(loading: &'a Loading, name: &str) -> Option<&'a Combination> {
    let plain = |text: &str| text.to_lowercase().replace(' ', "").replace('−', "-");
    let mut all = loading.combinations.iter().chain([&loading.unfactored]);
    if let Some(named) = all.find(|known| plain(&known.name) == plain(name)) {
        return Some(named);
    }
    let number: usize = name.trim().parse().ok()?;
    loading.combinations.get(number.checked_sub(1)?)
}
