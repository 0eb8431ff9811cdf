//! A case with one of its keys open to change.

use super::case::Case;
use super::draft::Draft;
use super::followers::Candidate;
use super::keys::{ACTION_LOADS, KEYS, Key, Value};
use super::quantity::{Basis, Dimension, Quantity};
use crate::error::InputError;
use crate::names::{is_same_name, letters};
use crate::units::{FOOT, Measure, POUND, Units};
use crate::wall::Wall;

const NAME_A_NUMBER: &str =
    "name a number of the case, such as thickness, height, strength, bar_spacing, axial or Roof.axial";

#[derive(Clone, Copy)]
pub(crate) struct Varied<'a> {
    pub(super) case: &'a Case,
    pub(super) draft: &'a Draft,
    pub(super) key: Key,
    /// The action that the key belongs to.
    pub(super) action: Option<usize>,
    /// That of a value in N and mm: a weight per face area stays one.
    pub(super) basis: Basis,
    pub measure: Measure,
    pub more_is_safer: bool,
}

/// An error in the choice of the key to vary.
pub(super) fn cannot_vary(cause: impl Into<String>, fix: impl Into<String>) -> InputError {
    InputError::new("vary", cause, fix)
}

/// A key as the user names it: `thickness`, `wall.thickness`, `bar_spacing` or `Roof.axial`.
struct Named {
    key: Key,
    action: Option<usize>,
}

impl Named {
    fn find(name: &str, draft: &Draft) -> Result<Self, InputError> {
        let in_action = name.trim_start_matches("actions.");
        let (owner, own) = in_action.rsplit_once('.').unwrap_or(("", name));
        let action = draft
            .actions
            .iter()
            .position(|action| is_same_name(action.label(), owner));
        if action.is_some() {
            let mut of_actions = Key::of("actions").chain(ACTION_LOADS);
            if let Some(key) = of_actions.find(|key| is_called(*key, own)) {
                return Ok(Self { key, action });
            }
        }
        // An action may be named like a table, as `Wall` is.
        let Some(&key) = KEYS.iter().find(|key| is_called(**key, name)) else {
            let of_what = if action.is_some() { " of that action" } else { "" };
            return Err(cannot_vary(format!("\"{name}\" is not a key{of_what}"), NAME_A_NUMBER));
        };
        if key.spec().table == "actions" {
            let own = key.spec().name;
            let cause = format!("{own} belongs to an action");
            return Err(cannot_vary(cause, format!("name that too, as in Beam.{own}")));
        }
        Ok(Self { key, action: None })
    }
}

/// Whether `written` is the name of `key`: alone, or after its table in the plural or the singular.
fn is_called(key: Key, written: &str) -> bool {
    let spec = key.spec();
    let starts = ["", spec.table, spec.table.trim_end_matches('s')];
    let fits = |start| letters(start).chain(letters(spec.name)).eq(letters(written));
    starts.into_iter().any(fits)
}

/// `None` for a key that cannot be varied.
fn measure_of(key: Key, basis: Basis) -> Option<Measure> {
    Some(match key.spec().kind.dimension()? {
        Dimension::Length | Dimension::BarSize => Measure::Length,
        Dimension::Stress | Dimension::Modulus => Measure::Stress,
        Dimension::Force => Measure::Force,
        Dimension::Pressure => Measure::Pressure,
        Dimension::Area => Measure::Area,
        Dimension::Number | Dimension::Strain => Measure::Plain,
        Dimension::Weight if basis == Basis::Face => Measure::Pressure,
        Dimension::Weight | Dimension::UnitWeight => Measure::UnitWeight,
        Dimension::Moment => Measure::Moment,
        Dimension::Spring => Measure::Spring,
        Dimension::Energy => Measure::Energy,
        Dimension::Bedding => return None,
    })
}

/// The keys of an `action`, or else the draft's own.
fn part_of(draft: &Draft, action: Option<usize>) -> &Draft {
    match action {
        Some(action) => &draft.actions[action].keys,
        None => draft,
    }
}

impl<'a> Varied<'a> {
    pub fn new(case: &'a Case, name: &str) -> Result<Self, InputError> {
        let Some(draft) = case.draft.as_deref() else {
            let cause = "only a whole case from text can be varied";
            return Err(cannot_vary(cause, "leave the combination out"));
        };
        let Named { key, action } = Named::find(name, draft)?;
        let basis = match draft.values.basis(key) {
            Some(Basis::Face) => Basis::Face,
            _ => Basis::Unit,
        };
        let Some(measure) = measure_of(key, basis) else {
            return Err(cannot_vary(format!("{name} cannot be varied"), NAME_A_NUMBER));
        };
        if part_of(draft, action).entries(key).is_empty() {
            let cause = format!("the case has no [[{}]]", key.spec().table);
            return Err(cannot_vary(cause, NAME_A_NUMBER));
        }
        let more_is_safer = match key {
            Key::Length => !case.is_panel(),
            Key::Thickness | Key::SecondLeaf | Key::BarArea | Key::BarSize | Key::FaceShell => true,
            Key::BearingLength | Key::EndDistance => true,
            Key::Bearing => action.is_some_and(|action| draft.actions[action].is_beam()),
            _ => measure == Measure::Stress,
        };
        Ok(Self {
            case,
            draft,
            key,
            action,
            basis,
            measure,
            more_is_safer,
        })
    }

    /// `amount` in N and mm, with any share taken of the case's own wall.
    pub(super) fn size(&self, amount: Quantity) -> f64 {
        Value::Amount(amount).on(&self.case.wall).unwrap_or(f64::NAN)
    }

    /// The unit in which to print a value, and its size in N and mm. A force that is given per length stays so.
    pub fn unit(&self, units: Units) -> (&'static str, f64) {
        let basis = part_of(self.draft, self.action).values.basis(self.key);
        if self.measure != Measure::Force || basis != Some(Basis::Length) {
            return units.of(self.measure);
        }
        let length = self.case.wall.given.length;
        match units {
            Units::Si => ("kN/m", length),
            Units::Us => ("plf", POUND / FOOT * length),
        }
    }

    /// A value in N and mm, as text with all its digits.
    pub fn in_full(&self, value: f64) -> String {
        let (symbol, size) = Units::Si.of(self.measure);
        format!("{} {symbol}", value / size).trim_end().to_owned()
    }

    /// The case's own value, in N and mm.
    pub fn own(&self) -> Result<f64, InputError> {
        let entries = part_of(self.draft, self.action).entries(self.key);
        let first = &entries[0];
        if entries.iter().any(|entry| entry[self.key] != first[self.key]) {
            return Err(cannot_vary(
                "the entries of this list differ in this key",
                "vary another",
            ));
        }
        match first.size_on(self.key, &self.case.wall) {
            Some(size) if size != 0.0 => Ok(size),
            _ => {
                let cause = "the case has no value of this key to start from";
                Err(cannot_vary(cause, "give it one other than 0"))
            }
        }
    }

    /// What tells one key from another, however it is spelt.
    pub fn identity(&self) -> (Key, Option<usize>) {
        (self.key, self.action)
    }

    /// The wall of `case` with several values in N and mm, under its actions without factors.
    pub fn wall(case: &Case, changes: impl Iterator<Item = (&'a Self, f64)>) -> Result<Wall, InputError> {
        let mut draft = case.draft.as_deref().cloned().unwrap_or_default();
        for (varied, value) in changes {
            varied.set(&mut draft, Quantity::new(value, varied.basis));
        }
        draft.wall(&mut Vec::new()).map(|built| built.wall)
    }

    /// The case with a value as a case file has it.
    pub fn written(&self, text: &str) -> Result<Candidate, InputError> {
        let place = |error: InputError| error.at(format!("among, \"{text}\""));
        let Value::Amount(amount) = self.key.parse(text).map_err(place)? else {
            return Err(place(InputError::new("", "this is not a number", "write one")));
        };
        self.candidate(amount).map_err(place)
    }

    /// Gives the key this `amount` in `draft`; a list's key, in every entry.
    pub(super) fn set(&self, draft: &mut Draft, amount: Quantity) {
        let part = match self.action {
            Some(action) => &mut draft.actions[action].keys,
            None => draft,
        };
        for values in part.entries_mut(self.key) {
            values[self.key] = Some(Value::Amount(amount));
        }
    }
}
