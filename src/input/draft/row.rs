//! The loads of a table's row, put into the actions of its case.

use super::values::{ActionDraft, Draft};
use crate::design::ActionKind;
use crate::error::InputError;
use crate::input::keys::{Key, Value};
use crate::input::quantity::Basis;

const FILL_KEYS: [Key; 4] = [Key::FillHeight, Key::FluidPressure, Key::Surcharge, Key::SoilWeight];

/// What a row says of actions, beside its keys.
#[derive(Debug, Default)]
pub(crate) struct RowActions {
    /// An axial force, or the pressure of wind or an earthquake.
    pub loads: Vec<(ActionKind, Value)>,
    pub exclusive: Option<String>,
}

impl RowActions {
    fn gives_axial_load_of(&self, action: &ActionDraft) -> bool {
        let mut kinds = self.loads.iter().map(|(kind, _)| *kind);
        kinds.any(|kind| action.supplies(kind) && !kind.turns_round())
    }
}

/// The key that holds the load in a column for `kind`.
fn load_key(kind: ActionKind) -> Key {
    if kind.turns_round() { Key::Pressure } else { Key::Axial }
}

impl ActionDraft {
    fn is_soil(&self) -> bool {
        match self.kind() {
            Some(ActionKind::Earth) => true,
            Some(ActionKind::Dead) => self.has(Key::FillHeight),
            _ => false,
        }
    }

    /// Whether its axial load is given per length, or is 0.
    fn needs_no_bearing(&self) -> bool {
        let load = self.keys.values.amount(Key::Axial);
        load.is_some_and(|load| load.basis == Basis::Length || load.number == 0.0)
    }

    /// Whether the case says where its axial load acts.
    pub fn is_placed(&self) -> bool {
        let keys = [
            Key::Bearing,
            Key::Eccentricity,
            Key::EccentricityTop,
            Key::EccentricityBottom,
        ];
        keys.into_iter().any(|key| self.has(key))
    }

    /// Whether it gives the load that a column for `kind` would.
    pub fn supplies(&self, kind: ActionKind) -> bool {
        self.kind() == Some(kind) && self.has(load_key(kind))
    }

    /// Whether the load in a column for `kind` goes to this action. None goes to one that is only soil.
    fn takes_load_of(&self, kind: ActionKind) -> bool {
        let is_only_soil = self.is_soil() && !self.has(Key::Axial);
        self.kind() == Some(kind) && !is_only_soil
    }

    /// Puts a row's eccentricity at the top, in place of the case's. The row gives it under `key`.
    fn place_top(&mut self, eccentricity: Value, key: Key, row: &RowActions, doubts: &mut Vec<InputError>) {
        let is_loaded_by_row = row.loads.iter().any(|(kind, _)| self.kind() == Some(*kind));
        let is_floor = self.has(Key::Bearing) && !self.is_beam();
        if is_floor || (self.has_own_eccentricity() && !is_loaded_by_row) {
            let cause = format!(
                "this replaces the bearing or eccentricity of \"{}\" in the case, which is therefore not used",
                self.label()
            );
            doubts.push(key.error(cause, "leave out this column, or that key of the case"));
        }
        let values = &mut self.keys.values;
        if is_floor {
            values[Key::Bearing] = None;
        }
        values[Key::Eccentricity] = None;
        values[Key::EccentricityTop] = Some(eccentricity);
    }
}

impl Draft {
    /// Moves what a row says of its loads into the actions, if the row or its case has any.
    pub fn add_row(&mut self, row: RowActions, doubts: &mut Vec<InputError>) -> Result<(), InputError> {
        for (kind, load) in &row.loads {
            let action = self.only_action(*kind, |action| action.takes_load_of(*kind))?;
            action.keys.values[load_key(*kind)] = Some(*load);
        }
        self.move_seat(&row, doubts)?;
        if !self.actions.is_empty() {
            self.move_fill()?;
            self.move_eccentricities(&row, doubts);
        }
        self.move_setting(Key::Psi2, is_imposed, doubts);
        self.move_setting(Key::Reversible, is_lateral, doubts);
        if let Some(word) = row.exclusive {
            self.move_exclusive_word(&word, doubts);
        }
        Ok(())
    }

    /// The row's word goes to wind and earthquakes.
    fn move_exclusive_word(&mut self, word: &str, doubts: &mut Vec<InputError>) {
        if !self.actions.iter().any(is_lateral) {
            doubts.push(no_action_takes("actions.exclusive".into()));
        }
        for action in self.actions.iter_mut().filter(|action| is_lateral(action)) {
            action.exclusive = Some(word.to_owned());
        }
    }

    /// The case's one action that `fits`, or else a new one of `kind`.
    fn only_action(
        &mut self,
        kind: ActionKind,
        fits: impl Fn(&ActionDraft) -> bool,
    ) -> Result<&mut ActionDraft, InputError> {
        if self.actions.iter().filter(|action| fits(action)).count() > 1 {
            let cause = format!("the case has several {kind} actions that this row could change");
            return Err(InputError::new("actions", cause, "keep one"));
        }
        let place = self.actions.iter().position(fits).unwrap_or(self.actions.len());
        if place == self.actions.len() {
            let mut action = ActionDraft::default();
            action.keys.values[Key::ActionKind] = Some(Value::Word(kind.name()));
            self.actions.push(action);
        }
        Ok(&mut self.actions[place])
    }

    /// The row's bearing goes to the case's beams. A `bearing_length` also makes a beam of the row's own axial loads.
    fn move_seat(&mut self, row: &RowActions, doubts: &mut Vec<InputError>) -> Result<(), InputError> {
        let case_has_beams = self.actions.iter().any(ActionDraft::is_beam);
        // Beside the case's beams, a load per length is a floor's.
        let could_join =
            |action: &ActionDraft| row.gives_axial_load_of(action) && !(case_has_beams && action.needs_no_bearing());
        let row_has_bearing = self.values.has(Key::BearingLength);
        let is_on_bearing = |action: &ActionDraft| action.is_beam() || (row_has_bearing && could_join(action));

        if row_has_bearing && !self.actions.iter().any(is_on_bearing) {
            return Err(Key::BearingLength.error(
                "the row has no action whose load could rest on this bearing",
                "give the beam's whole force under dead or live, and not under axial",
            ));
        }
        let is_in_doubt = |action: &&ActionDraft| could_join(action) && !is_on_bearing(action);
        if case_has_beams && let Some(action) = self.actions.iter().find(is_in_doubt) {
            return Err(Key::BearingLength.error(
                format!(
                    "the case has a beam, and it is not clear whether the row's {} load is on it",
                    action.label()
                ),
                "give bearing_length, bearing and end_distance in the row, or write the load per length",
            ));
        }
        for key in [Key::BearingLength, Key::Bearing, Key::EndDistance] {
            self.move_setting(key, is_on_bearing, doubts);
        }
        Ok(())
    }

    fn move_fill(&mut self) -> Result<(), InputError> {
        for key in FILL_KEYS {
            if let Some(value) = self.values[key].take() {
                let soil = self.only_action(ActionKind::Earth, ActionDraft::is_soil)?;
                soil.keys.values[key] = Some(value);
            }
        }
        Ok(())
    }

    /// The row's eccentricities go to every axial force, whether the row or the case gives it.
    fn move_eccentricities(&mut self, row: &RowActions, doubts: &mut Vec<InputError>) {
        let both = self.values[Key::Eccentricity].take();
        let top = self.values[Key::EccentricityTop].take();
        let bottom = self.values[Key::EccentricityBottom].take();
        // The column that a doubt points at.
        let key = if top.is_some() {
            Key::EccentricityTop
        } else if both.is_some() {
            Key::Eccentricity
        } else if bottom.is_some() {
            Key::EccentricityBottom
        } else {
            return;
        };
        if both.is_some() && top.is_some() && bottom.is_some() {
            let cause = "each end has an eccentricity of its own, so this is not used";
            doubts.push(Key::Eccentricity.error(cause, "leave it out"));
        }
        if !self.actions.iter().any(|action| action.has(Key::Axial)) {
            doubts.push(no_action_takes(key.path(0)));
        }
        for action in self.actions.iter_mut().filter(|action| action.has(Key::Axial)) {
            if let Some(top) = top.or(both) {
                action.place_top(top, key, row, doubts);
            }
            if let Some(bottom) = bottom.or(both) {
                action.keys.values[Key::EccentricityBottom] = Some(bottom);
            }
        }
    }

    /// Gives the row's value of an action's `key` to each action that `takes` it.
    fn move_setting(&mut self, key: Key, takes: impl Fn(&ActionDraft) -> bool, doubts: &mut Vec<InputError>) {
        let Some(value) = self.values[key].take() else {
            return;
        };
        if !self.actions.iter().any(&takes) {
            doubts.push(no_action_takes(key.path(0)));
        }
        for action in self.actions.iter_mut().filter(|action| takes(action)) {
            action.keys.values[key] = Some(value);
        }
    }
}

fn is_imposed(action: &ActionDraft) -> bool {
    action.kind() == Some(ActionKind::Live) || action.has(Key::Surcharge)
}

fn is_lateral(action: &ActionDraft) -> bool {
    action.kind().is_some_and(ActionKind::turns_round)
}

fn no_action_takes(path: String) -> InputError {
    let cause = "no action of this wall takes this, so it is not used";
    InputError::new(path, cause, "give the action, or leave the cell empty")
}
