//! What depends on a key that is sized. It follows that key, or the sizing is refused.

use super::draft::Draft;
use super::keys::Key;
use super::quantity::Basis;
use super::varied::{Varied, cannot_vary};
use crate::error::{InputError, short};
use crate::units::{Measure, Units};

/// By this share, heights that were meant to be equal may differ.
const ROUNDING: f64 = 1e-9;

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
            value >= height * (1.0 - ROUNDING)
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
        let actions = self.draft.actions.iter().map(|action| &action.keys);
        for part in actions.chain([self.draft]) {
            if self.key == Key::Parapet {
                self.require_no_load_on_parapet(part)?;
            }
            for dependent in &DEPENDENTS {
                if self.changes(dependent.on) {
                    self.require_share(part, dependent)?;
                }
            }
        }
        Ok(())
    }

    /// Refuses each value of `dependent` in `part` that is a fixed length.
    fn require_share(&self, part: &Draft, dependent: &Dependent) -> Result<(), InputError> {
        let wall = &self.case.wall;
        for values in part.entries(dependent.key) {
            let is_share = values.basis(dependent.key) == Some(dependent.on);
            if !is_share
                && let Some(size) = values.size_on(dependent.key, wall)
                && dependent.depends(size, wall.given.height)
            {
                return Err(self.refusal(dependent, size));
            }
        }
        Ok(())
    }

    /// No share is of the parapet, so a load that is placed on it cannot follow its height.
    fn require_no_load_on_parapet(&self, part: &Draft) -> Result<(), InputError> {
        let wall = &self.case.wall;
        for key in [Key::LineHeight, Key::PatchTo, Key::FillHeight] {
            let mut heights = part.entries(key).iter().filter_map(|values| values.size_on(key, wall));
            if heights.any(|height| height > wall.given.height * (1.0 + ROUNDING)) {
                let cause = format!("{} lies on the parapet, and would not follow its height", in_words(key));
                return Err(cannot_vary(cause, "type each height with its loads, and check it"));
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
        let modulus_follows = self.draft.values.basis(Key::Modulus)? == Basis::Strength;
        if !sets_strength || modulus_follows {
            return None;
        }
        let masonry = &self.case.wall.given.masonry;
        let ratio = short(masonry.modulus * (1.0 + masonry.creep) / masonry.strength);
        Some(format!(
            "modulus stays as it is given; write \"{ratio} f\" if it follows the strength"
        ))
    }

    /// Whether varying the key changes this size of the wall: it is that size, or the size is a share of it.
    fn changes(&self, size: Basis) -> bool {
        let varied = match self.key {
            Key::Height => Basis::Height,
            Key::Thickness => Basis::Thickness,
            Key::Length => Basis::Length,
            _ => return false,
        };
        let key_of_size = match size {
            Basis::Height => Key::Height,
            Basis::Thickness => Key::Thickness,
            _ => Key::Length,
        };
        size == varied || self.draft.values.basis(key_of_size) == Some(varied)
    }

    fn refusal(&self, dependent: &Dependent, size: f64) -> InputError {
        let fixed = in_words(dependent.key);
        let varied = self.key.spec().name;
        let cause = format!("{fixed} is a fixed length, and would not follow the {varied}");
        match self.as_share(dependent, size) {
            Some(share) => cannot_vary(cause, format!("write it as \"{share}\"")),
            None => cannot_vary(cause, "vary another key"),
        }
    }

    /// How to write this `size` so that it follows, if it can be.
    fn as_share(&self, dependent: &Dependent, size: f64) -> Option<String> {
        let given = &self.case.wall.given;
        let units = self.draft.units();
        Some(match dependent.key {
            Key::LayerLength => return None,
            Key::EffectiveHeight | Key::InPlaneHeight => format!("{}h", short(size / given.height)),
            Key::NominalThickness => plus("t", size - given.thickness, units),
            Key::BarOffset if size < 0.0 => plus("-t/2", size + 0.5 * given.thickness, units),
            Key::BarOffset => plus("t/2", size - 0.5 * given.thickness, units),
            _ if dependent.on == Basis::Height => plus("h", size - given.height, units),
            _ => format!("{}t", short(size / given.thickness)),
        })
    }
}

/// A `share` with the `rest` in mm, as in `t/2 - 80 mm`.
fn plus(share: &str, rest: f64, units: Units) -> String {
    if rest.abs() < 1e-6 {
        share.to_owned()
    } else if rest < 0.0 {
        format!("{share} - {}", units.show(-rest, Measure::Length))
    } else {
        format!("{share} + {}", units.show(rest, Measure::Length))
    }
}

/// A key with its table, as it stands under `[load]` or in an action.
fn in_words(key: Key) -> String {
    let spec = key.spec();
    format!("{}.{}", spec.table.trim_start_matches("load."), spec.name)
}
