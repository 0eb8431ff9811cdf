//! What depends on a key that is sized. It follows that key, or the sizing is refused.

use super::case::Case;
use super::draft::Draft;
use super::keys::{Key, Value};
use super::quantity::number::Marks;
use super::quantity::{Basis, Quantity};
use super::varied::Varied;
use crate::error::{InputError, short};
use crate::units::{Measure, Units};
use serde::Serialize;

/// A value that has changed with the one that is sized.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Follower {
    /// Such as `wall.weight`.
    pub key: String,
    /// As it is to be typed.
    pub value: String,
}

/// The case with one value of the sized key, as if that and its followers had been typed.
pub(crate) struct Candidate {
    /// In N and mm.
    pub value: f64,
    pub case: Case,
    pub followers: Vec<Follower>,
    /// A weight that follows is only an estimate, so this is the case with its weight as written, which must pass too.
    /// A thicker wall has none, since it surely weighs more.
    pub with_written_weight: Option<Case>,
}

/// A length that should be a share of a size of the wall.
pub(crate) struct Dependent {
    key: Key,
    pub on: Basis,
    /// A load that reaches the top of the wall, or the parapet, is meant to stay there. A lower one depends on nothing.
    is_only_at_the_top: bool,
}

impl Dependent {
    pub fn of(key: Key) -> Option<&'static Self> {
        DEPENDENTS.iter().find(|dependent| dependent.key == key)
    }

    /// Whether a `value` in mm depends on a wall of this `height`.
    pub fn depends(&self, value: f64, height: f64) -> bool {
        if self.is_only_at_the_top {
            value >= height * (1.0 - 1e-9)
        } else {
            value != 0.0
        }
    }
}

const fn always(key: Key, on: Basis) -> Dependent {
    Dependent {
        key,
        on,
        is_only_at_the_top: false,
    }
}

const fn at_the_top(key: Key) -> Dependent {
    Dependent {
        key,
        on: Basis::Height,
        is_only_at_the_top: true,
    }
}

const DEPENDENTS: [Dependent; 11] = [
    always(Key::EffectiveHeight, Basis::Height),
    always(Key::InPlaneHeight, Basis::Height),
    at_the_top(Key::LineHeight),
    at_the_top(Key::PatchFrom),
    at_the_top(Key::PatchTo),
    at_the_top(Key::FillHeight),
    always(Key::EffectiveThickness, Basis::Thickness),
    always(Key::NominalThickness, Basis::Thickness),
    always(Key::BarOffset, Basis::Thickness),
    always(Key::LayerThickness, Basis::Thickness),
    always(Key::LayerLength, Basis::Length),
];

impl Varied<'_> {
    /// Refuses a value that depends on the varied key, and is written so that it cannot follow.
    pub fn require_followers(&self) -> Result<(), InputError> {
        let wall = &self.case.wall;
        let actions = self.draft.actions.iter().map(|action| &action.keys);
        for part in actions.chain([self.draft]) {
            if self.key == Key::Parapet {
                self.require_no_load_on_parapet(part)?;
            }
            for dependent in DEPENDENTS.iter().filter(|dependent| self.changes(dependent.on)) {
                let given = part
                    .entries(dependent.key)
                    .iter()
                    .filter_map(|values| values[dependent.key]);
                let is_share = |value: &Value| matches!(value, Value::Amount(amount) if amount.basis == dependent.on);
                let mut fixed = given
                    .filter(|value| !is_share(value))
                    .filter_map(|value| value.on(wall));
                if let Some(size) = fixed.find(|size| dependent.depends(*size, wall.given.height)) {
                    return Err(self.refusal(dependent, size));
                }
            }
        }
        Ok(())
    }

    /// No share is of the parapet, so a load that is placed on it cannot follow its height.
    fn require_no_load_on_parapet(&self, part: &Draft) -> Result<(), InputError> {
        let wall = &self.case.wall;
        for key in [Key::LineHeight, Key::PatchTo, Key::FillHeight] {
            let mut heights = part.entries(key).iter().filter_map(|values| values[key]?.on(wall));
            if heights.any(|height| height > wall.given.height * (1.0 + 1e-9)) {
                let cause = format!("{} lies on the parapet, and would not follow its height", in_words(key));
                return Err(InputError::new(
                    "vary",
                    cause,
                    "type each height with its loads, and check it",
                ));
            }
        }
        Ok(())
    }

    /// A word on a value that may or may not depend on the varied key.
    pub fn doubt(&self) -> Option<String> {
        let sets_strength = matches!(
            self.key,
            Key::Strength | Key::UnitStrength | Key::MortarStrength | Key::K
        );
        let is_fixed = self
            .draft
            .basis(Key::Modulus)
            .is_some_and(|basis| basis != Basis::Strength);
        let masonry = &self.case.wall.given.masonry;
        let ratio = short(masonry.modulus * (1.0 + masonry.creep) / masonry.strength);
        (sets_strength && is_fixed)
            .then(|| format!("modulus stays as it is given; write \"{ratio} f\" if it follows the strength"))
    }

    /// The case with `amount` for the varied key.
    pub(super) fn candidate(&self, amount: Quantity) -> Result<Candidate, InputError> {
        let value = self.size(amount);
        let mut draft = self.draft.clone();
        self.set(&mut draft, amount);
        let mut followers = Vec::new();
        if let Some(partner) = self.partner() {
            Varied { key: partner, ..*self }.set(&mut draft, amount);
            followers.push(Follower {
                key: partner.path(0),
                value: self.written_in(self.draft.units(), value),
            });
        }
        let as_written = self.case_of(draft.clone())?;
        let Some((key, weight)) = self.weight_for(&as_written) else {
            return Ok(Candidate {
                value,
                case: as_written,
                followers,
                with_written_weight: None,
            });
        };
        let is_thicker = as_written.wall.given.thickness > self.case.wall.given.thickness;
        draft.values[key] = Some(key.spec().kind.read(&weight, Marks::PLAIN, Quantity::BARE)?);
        followers.push(Follower {
            key: key.path(0),
            value: weight,
        });
        Ok(Candidate {
            value,
            case: self.case_of(draft)?,
            followers,
            with_written_weight: (!is_thicker).then_some(as_written),
        })
    }

    /// Whether varying the key changes this size of the wall.
    fn changes(&self, size: Basis) -> bool {
        let varied = match self.key {
            Key::Height => Basis::Height,
            Key::Thickness => Basis::Thickness,
            Key::Length => Basis::Length,
            _ => return false,
        };
        let key = match size {
            Basis::Height => Key::Height,
            Basis::Thickness => Key::Thickness,
            _ => Key::Length,
        };
        size == varied || self.draft.basis(key) == Some(varied)
    }

    fn refusal(&self, dependent: &Dependent, size: f64) -> InputError {
        let given = &self.case.wall.given;
        let units = self.draft.units();
        let plus = |letter: &str, rest: f64| match rest {
            _ if rest.abs() < 1e-6 => letter.to_owned(),
            _ if rest < 0.0 => format!("{letter} - {}", units.show(-rest, Measure::Length)),
            _ => format!("{letter} + {}", units.show(rest, Measure::Length)),
        };
        let share = match dependent.key {
            Key::LayerLength => None,
            Key::EffectiveHeight | Key::InPlaneHeight => Some(format!("{}h", short(size / given.height))),
            Key::NominalThickness => Some(plus("t", size - given.thickness)),
            Key::BarOffset if size < 0.0 => Some(plus("-t/2", size + 0.5 * given.thickness)),
            Key::BarOffset => Some(plus("t/2", size - 0.5 * given.thickness)),
            _ if dependent.on == Basis::Height => Some(plus("h", size - given.height)),
            _ => Some(format!("{}t", short(size / given.thickness))),
        };
        let varied = self.key.spec().name;
        let cause = format!(
            "{} is a fixed length, and would not follow the {varied}",
            in_words(dependent.key)
        );
        let fix = share.map_or("vary another key".into(), |share| format!("write it as \"{share}\""));
        InputError::new("vary", cause, fix)
    }

    /// Cells are grouted where the bars are, so two spacings that are equal stay so.
    fn partner(&self) -> Option<Key> {
        let partner = match self.key {
            Key::BarSpacing => Key::GroutSpacing,
            Key::GroutSpacing => Key::BarSpacing,
            _ => return None,
        };
        let spacings = |key| -> Vec<Option<f64>> {
            let entries = self.draft.entries(key).iter();
            entries
                .map(|values| values[key].and_then(|value| value.on(&self.case.wall)))
                .collect()
        };
        let [Some(grout)] = spacings(Key::GroutSpacing)[..] else {
            return None;
        };
        let bars = spacings(Key::BarSpacing);
        let is_equal = |bars: &Option<f64>| bars.is_some_and(|bars| (bars / grout - 1.0).abs() < 1e-9);
        (!bars.is_empty() && bars.iter().all(is_equal)).then_some(partner)
    }

    /// A weight per face area, as it is to be typed for the masonry of `changed` to keep its density.
    fn weight_for(&self, changed: &Case) -> Option<(Key, String)> {
        let is_per_face = |key: &Key| self.draft.basis(*key) == Some(Basis::Face);
        let key = [Key::Weight, Key::UnitWeight].into_iter().find(is_per_face)?;
        let density = self.case.wall.given.unit_weight;
        if key == self.key || (changed.wall.given.unit_weight - density).abs() <= 1e-9 * density {
            return None;
        }
        let per_face = density * changed.wall.area() / changed.wall.given.length;
        Some((key, self.draft.units().show(per_face, Measure::Pressure)))
    }

    /// A value of the varied key with its unit, and all the digits that a person would type.
    fn written_in(&self, units: Units, value: f64) -> String {
        let (symbol, size) = units.of(self.measure);
        format!("{} {symbol}", short(value / size))
    }

    fn case_of(&self, draft: Draft) -> Result<Case, InputError> {
        let case = Case::from_draft(draft, &self.case.name, |error| error)?;
        Ok(case.titled(self.case.title.clone()))
    }
}

/// A key with its table, as it stands under `[load]` or in an action.
fn in_words(key: Key) -> String {
    let spec = key.spec();
    format!("{}.{}", spec.table.trim_start_matches("load."), spec.name)
}
