//! From a draft to its actions.

use super::resolver::{Resolver, either, missing, word};
use super::values::{ActionDraft, Draft};
use crate::design::{Action, ActionKind, Given, Lateral};
use crate::error::InputError;
use crate::input::keys::Key;
use crate::names::letters;
use crate::units::Measure;
use crate::wall::{Wall, WallBuilder};

/// The path of a key of the action at `number`, such as `actions.2.psi0`.
pub(super) fn action_path(number: usize, name: &str) -> String {
    format!("actions.{number}.{name}")
}

/// The key that usually holds the load of an action of this `kind`.
pub(crate) fn main_load_of(kind: ActionKind) -> Key {
    match kind {
        ActionKind::Earth => Key::FillHeight,
        _ if kind.turns_round() => Key::Pressure,
        _ => Key::Axial,
    }
}

impl Draft {
    /// Refuses loads that are given in both ways.
    pub(super) fn require_one_form(&self) -> Result<(), InputError> {
        let listed = [Key::LineForce, Key::PatchFrom]
            .into_iter()
            .filter(|key| key.list().is_some_and(|list| !self.lists[list].is_empty()));
        let mut given = const { Key::listed("load") }
            .iter()
            .copied()
            .filter(|key| *key != Key::Increase && self.values[*key].is_some())
            .chain(listed);
        match (given.next(), self.actions.first()) {
            (Some(key), Some(action)) => {
                let cause = format!(
                    "[load] gives {}, and [[actions]] give the loads too, starting with \"{}\"",
                    key.spec().name,
                    action.label()
                );
                Err(InputError::new(key.path(0), cause, "move it into an action"))
            }
            (_, None) if !self.combinations.is_empty() => Err(InputError::new(
                "combinations",
                "there are no actions to combine",
                "add [[actions]]",
            )),
            _ => Ok(()),
        }
    }

    /// The actions on the `bare` wall.
    pub(super) fn actions(&self, bare: &Wall, resolver: &mut Resolver) -> Result<Vec<Action>, InputError> {
        let mut actions: Vec<Action> = Vec::new();
        for (number, draft) in self.actions.iter().enumerate() {
            let path = action_path(number, "");
            let moved = |error: InputError| error.moved("actions.", &path).moved("load.", &path);
            let earlier_doubts = resolver.doubts.len();
            let action = draft.action(number, bare, resolver).map_err(moved)?;
            for doubt in &mut resolver.doubts[earlier_doubts..] {
                *doubt = moved(doubt.clone());
            }
            if actions
                .iter()
                .any(|other| letters(&other.name).eq(letters(&action.name)))
            {
                return Err(InputError::new(
                    action_path(number, "name"),
                    format!("two actions are called \"{}\"", action.name),
                    "give each its own name",
                ));
            }
            actions.push(action);
        }
        self.require_places_of_beams()?;
        Ok(actions)
    }
}

impl ActionDraft {
    pub fn kind(&self) -> Option<ActionKind> {
        word(&self.keys.values, Key::ActionKind)
    }

    /// The name, or else the kind.
    pub fn label(&self) -> &str {
        match self.kind() {
            Some(kind) if self.name.is_empty() => kind.name(),
            _ => &self.name,
        }
    }

    fn action(&self, number: usize, bare: &Wall, resolver: &mut Resolver) -> Result<Action, InputError> {
        let values = &self.keys.values;
        let kind = self.kind().ok_or_else(|| missing(Key::ActionKind, 0))?;
        if !self.is_beam() {
            either(values, [Key::Bearing, Key::Eccentricity], 0)?;
            either(values, [Key::Bearing, Key::EccentricityTop], 0)?;
        }
        either(values, [Key::Eccentricity, Key::EccentricityTop], 0)?;

        let mut loaded = WallBuilder {
            lifted: true,
            ..bare.to_builder()
        };
        self.keys.add_lateral_loads(&mut loaded, resolver)?;
        let fill = self.keys.fill(&loaded, resolver)?;
        let thickness = loaded.thickness;
        let bearing = resolver.ranged(values, Key::Bearing, (-thickness, thickness, " mm"))?;
        loaded.axial = resolver.optional(values, Key::Axial, 0)?;
        loaded.eccentricity_top = self.eccentricity_top(bearing, thickness, resolver)?;
        loaded.eccentricity_bottom = resolver.optional(values, Key::EccentricityBottom, 0)?.unwrap_or(0.0);
        if loaded.axial.is_none() && (loaded.eccentricity_top != 0.0 || loaded.eccentricity_bottom != 0.0) {
            return Err(missing(Key::Axial, 0));
        }
        let axial = loaded.axial.unwrap_or(0.0);
        if axial < 0.0 && !kind.turns_round() {
            let cause = format!("this {kind} load is negative, and so lifts the wall");
            resolver.doubt(Key::Axial, cause, "write compression as positive");
        }

        let seat = self.seat(bearing, &loaded, resolver)?;

        let path = |name| move || action_path(number, name);

        let action = Action {
            name: self.label().into(),
            number,
            kind,
            axial,
            eccentricity_top: loaded.eccentricity_top,
            eccentricity_bottom: loaded.eccentricity_bottom,
            bearing: bearing.filter(|_| seat.is_none()),
            seat,
            lateral: Lateral::of(&loaded),
            fill,
            psi0: Given::new(path("psi0"), resolver.ranged(values, Key::Psi0, (0.0, 1.0, ""))?),
            psi2: Given::new(path("psi2"), resolver.ranged(values, Key::Psi2, (0.0, 1.0, ""))?),
            reversible: Given::new(path("reversible"), word(values, Key::Reversible)),
            exclusive: Given::new(path("exclusive"), self.exclusive_word()),
        };
        if !self.gives_a_load() {
            let cause = format!("\"{}\" has no load, so nothing of it is checked", self.label());
            resolver.doubt(main_load_of(kind), cause, "give its load, or remove it");
        }
        if action.exclusive.is_given() && kind == ActionKind::Dead && (axial != 0.0 || !action.pushes()) {
            return Err(InputError::new(
                "actions.exclusive",
                "a dead load always acts, so it cannot exclude another",
                "leave this out, and check each arrangement as a case of its own",
            ));
        }
        // Building the wall checks the range of each load.
        loaded.patches.extend(fill.map(|fill| fill.patch()));
        loaded.build()?;
        Ok(action)
    }

    fn gives_a_load(&self) -> bool {
        let keys = [
            Key::Axial,
            Key::Pressure,
            Key::FillHeight,
            Key::LineForce,
            Key::PatchFrom,
        ];
        keys.into_iter()
            .any(|key| self.keys.entries(key).iter().any(|values| values[key].is_some()))
    }

    /// The word in its plain letters. One that says no is none, so that two such actions still act together.
    pub fn exclusive_word(&self) -> Option<String> {
        let word: String = letters(self.exclusive.as_deref()?).collect();
        (!["", "no", "n", "false", "none", "na", "0"].contains(&word.as_str())).then_some(word)
    }

    fn eccentricity_top(
        &self,
        bearing: Option<f64>,
        thickness: f64,
        resolver: &mut Resolver,
    ) -> Result<f64, InputError> {
        if let Some(bearing) = bearing.filter(|_| !self.has_own_eccentricity()) {
            let arm = (0.5 * thickness - bearing.abs() / 3.0).copysign(bearing);
            let name = format!("eccentricity of {}", self.label());
            resolver.derive(name, "t/2 − bearing/3", arm, Measure::Length);
            let pattern = if bearing < 0.0 {
                "−({} / 2 − {} / 3)"
            } else {
                "{} / 2 − {} / 3"
            };
            resolver.with_terms(
                pattern,
                &[(thickness, Measure::Length), (bearing.abs(), Measure::Length)],
            );
            return Ok(arm);
        }
        let plain = resolver.optional(&self.keys.values, Key::Eccentricity, 0)?;
        let at_top = resolver.optional(&self.keys.values, Key::EccentricityTop, 0)?;
        Ok(plain.or(at_top).unwrap_or(0.0))
    }
}
