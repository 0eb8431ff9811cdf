//! From a draft to its actions.

use super::presence::{either, missing};
use super::resolver::Resolver;
use super::values::{ActionDraft, Draft};
use crate::design::{Action, ActionKind, Given, Lateral};
use crate::error::InputError;
use crate::input::keys::Key;
use crate::names::{is_same_name, letters};
use crate::units::{Derived, Measure};
use crate::wall::{Wall, WallBuilder};

/// The keys of which an action needs one, to have any load.
const LOAD_KEYS: [Key; 5] = [
    Key::Axial,
    Key::Pressure,
    Key::FillHeight,
    Key::LineForce,
    Key::PatchFrom,
];

/// What people write under `exclusive` to say that an action excludes no other.
const WORDS_FOR_NO: [&str; 7] = ["", "no", "n", "false", "none", "na", "0"];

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
        let Some(action) = self.actions.first() else {
            if self.combinations.is_empty() {
                return Ok(());
            }
            let cause = "there are no actions to combine";
            return Err(InputError::new("combinations", cause, "add [[actions]]"));
        };
        let Some(key) = self.first_key_of_load() else {
            return Ok(());
        };
        let cause = format!(
            "[load] gives {}, and [[actions]] give the loads too, starting with \"{}\"",
            key.spec().name,
            action.label()
        );
        Err(key.error(cause, "move it into an action"))
    }

    /// The first key by which `[load]` gives or places a load.
    fn first_key_of_load(&self) -> Option<Key> {
        for &key in const { Key::listed("load") } {
            if key != Key::Increase && self.values.has(key) {
                return Some(key);
            }
        }
        if !self.line_loads().is_empty() {
            Some(Key::LineForce)
        } else if !self.patches().is_empty() {
            Some(Key::PatchFrom)
        } else {
            None
        }
    }

    /// The actions on the `bare` wall.
    pub(super) fn actions(&self, bare: &Wall, resolver: &mut Resolver) -> Result<Vec<Action>, InputError> {
        let mut actions: Vec<Action> = Vec::new();
        for (number, draft) in self.actions.iter().enumerate() {
            // An action reads its loads as keys of `[load]`, and its faults must point at the action.
            let path = action_path(number, "");
            let moved = |error: InputError| error.moved("actions.", &path).moved("load.", &path);
            let earlier_doubts = resolver.doubts.len();
            let action = draft.action(number, bare, resolver).map_err(moved)?;
            for doubt in &mut resolver.doubts[earlier_doubts..] {
                *doubt = moved(doubt.clone());
            }
            if actions.iter().any(|other| is_same_name(&other.name, &action.name)) {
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
        self.keys.values.word(Key::ActionKind)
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
        let kind = self.kind().ok_or_else(|| missing(Key::ActionKind))?;
        self.require_one_eccentricity()?;

        let mut loaded = WallBuilder {
            lifted: true,
            ..bare.to_builder()
        };
        self.keys.add_lateral_loads(&mut loaded, resolver)?;
        let fill = self.keys.fill(&loaded, resolver)?;
        let bearing = resolver.ranged(values, Key::Bearing, -loaded.thickness..=loaded.thickness, " mm")?;
        self.add_axial_load(kind, bearing, &mut loaded, resolver)?;
        let seat = self.seat(bearing, &loaded, resolver)?;
        let psi0 = resolver.ranged(values, Key::Psi0, 0.0..=1.0, "")?;
        let psi2 = resolver.ranged(values, Key::Psi2, 0.0..=1.0, "")?;

        let action = Action {
            name: self.label().into(),
            number,
            kind,
            axial: loaded.axial.unwrap_or(0.0),
            eccentricity_top: loaded.eccentricity_top,
            eccentricity_bottom: loaded.eccentricity_bottom,
            bearing: bearing.filter(|_| seat.is_none()),
            seat,
            lateral: Lateral::of(&loaded),
            fill,
            psi0: Given::new(|| action_path(number, "psi0"), psi0),
            psi2: Given::new(|| action_path(number, "psi2"), psi2),
            reversible: Given::new(|| action_path(number, "reversible"), values.word(Key::Reversible)),
            exclusive: Given::new(|| action_path(number, "exclusive"), self.exclusive_word()),
        };
        if !self.gives_a_load() {
            let cause = format!("\"{}\" has no load, so nothing of it is checked", self.label());
            resolver.doubt(main_load_of(kind), cause, "give its load, or remove it");
        }
        refuse_exclusive_dead_load(&action)?;

        // Building the wall checks the range of each load.
        if let Some(fill) = fill {
            loaded.patches.push(fill.patch());
        }
        loaded.build()?;
        Ok(action)
    }

    /// A floor's bearing sets its eccentricity. Only a beam may have both.
    fn require_one_eccentricity(&self) -> Result<(), InputError> {
        let values = &self.keys.values;
        if !self.is_beam() {
            either(values, Key::Bearing, Key::Eccentricity)?;
            either(values, Key::Bearing, Key::EccentricityTop)?;
        }
        either(values, Key::Eccentricity, Key::EccentricityTop)
    }

    /// Puts the axial load on `loaded`, with its eccentricities.
    fn add_axial_load(
        &self,
        kind: ActionKind,
        bearing: Option<f64>,
        loaded: &mut WallBuilder,
        resolver: &mut Resolver,
    ) -> Result<(), InputError> {
        let values = &self.keys.values;
        loaded.axial = resolver.optional(values, Key::Axial)?;
        loaded.eccentricity_top = match bearing {
            Some(bearing) if !self.has_own_eccentricity() => {
                self.eccentricity_of_bearing(bearing, loaded.thickness, resolver)
            }
            _ => self.own_eccentricity(resolver)?,
        };
        loaded.eccentricity_bottom = resolver.optional(values, Key::EccentricityBottom)?.unwrap_or(0.0);

        let is_eccentric = loaded.eccentricity_top != 0.0 || loaded.eccentricity_bottom != 0.0;
        if loaded.axial.is_none() && is_eccentric {
            return Err(missing(Key::Axial));
        }
        if loaded.axial.is_some_and(|axial| axial < 0.0) && !kind.turns_round() {
            let cause = format!("this {kind} load is negative, and so lifts the wall");
            resolver.doubt(Key::Axial, cause, "write compression as positive");
        }
        Ok(())
    }

    /// That of a triangle of pressure on the `bearing`, which is negative at the back face.
    fn eccentricity_of_bearing(&self, bearing: f64, thickness: f64, resolver: &mut Resolver) -> f64 {
        let arm = (0.5 * thickness - bearing.abs() / 3.0).copysign(bearing);

        let name = format!("eccentricity of {}", self.label());
        let pattern = if bearing < 0.0 {
            "−({} / 2 − {} / 3)"
        } else {
            "{} / 2 − {} / 3"
        };
        let terms = [(thickness, Measure::Length), (bearing.abs(), Measure::Length)];
        let derived = Derived::new(name, "t/2 − bearing/3", arm, Measure::Length);
        resolver.derived.push(derived.with_terms(pattern, &terms));
        arm
    }

    /// The eccentricity at the top, under either of its keys.
    fn own_eccentricity(&self, resolver: &mut Resolver) -> Result<f64, InputError> {
        let plain = resolver.optional(&self.keys.values, Key::Eccentricity)?;
        let at_top = resolver.optional(&self.keys.values, Key::EccentricityTop)?;
        Ok(plain.or(at_top).unwrap_or(0.0))
    }

    fn gives_a_load(&self) -> bool {
        let is_given = |key: Key| self.keys.entries(key).iter().any(|values| values.has(key));
        LOAD_KEYS.into_iter().any(is_given)
    }

    /// The word in its plain letters. One that says no is none, so that two such actions still act together.
    pub fn exclusive_word(&self) -> Option<String> {
        let word = self.exclusive.as_deref().filter(|word| !says_no(word))?;
        Some(letters(word).collect())
    }
}

/// Whether the `word` of `exclusive` says that the action excludes no other.
pub(crate) fn says_no(word: &str) -> bool {
    WORDS_FOR_NO.contains(&letters(word).collect::<String>().as_str())
}

/// Only a dead load that is wholly lateral may exclude another.
fn refuse_exclusive_dead_load(action: &Action) -> Result<(), InputError> {
    if !action.exclusive.is_given() || action.kind != ActionKind::Dead {
        return Ok(());
    }
    if action.axial == 0.0 && action.pushes() {
        return Ok(());
    }
    Err(InputError::new(
        "actions.exclusive",
        "a dead load always acts, so it cannot exclude another",
        "leave this out, and check each arrangement as a case of its own",
    ))
}
