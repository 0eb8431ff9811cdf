//! The case with another value of a varied key, and the values that Wythe changes with it.

use super::case::Case;
use super::draft::Draft;
use super::keys::Key;
use super::quantity::{Basis, Quantity};
use super::varied::Varied;
use crate::error::{InputError, short};
use crate::units::Measure;
use serde::Serialize;

/// By this share, values that were meant to be equal may differ.
const ROUNDING: f64 = 1e-9;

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

impl Varied<'_> {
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
                value: self.as_typed(value),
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
        draft.values[key] = Some(key.parse(&weight)?);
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

    /// Cells are grouted where the bars are, so two spacings that are equal stay so.
    fn partner(&self) -> Option<Key> {
        let partner = match self.key {
            Key::BarSpacing => Key::GroutSpacing,
            Key::GroutSpacing => Key::BarSpacing,
            _ => return None,
        };
        let wall = &self.case.wall;
        let grout = self.draft.values.size_on(Key::GroutSpacing, wall)?;
        let bars = self.draft.bars();
        for bar in bars {
            let spacing = bar.size_on(Key::BarSpacing, wall)?;
            if (spacing / grout - 1.0).abs() >= ROUNDING {
                return None;
            }
        }
        (!bars.is_empty()).then_some(partner)
    }

    /// A weight per face area, as it is to be typed for the masonry of `changed` to keep its density.
    fn weight_for(&self, changed: &Case) -> Option<(Key, String)> {
        let is_per_face = |key: &Key| self.draft.values.basis(*key) == Some(Basis::Face);
        let key = [Key::Weight, Key::UnitWeight].into_iter().find(is_per_face)?;
        let density = self.case.wall.given.unit_weight;
        let keeps_density = (changed.wall.given.unit_weight - density).abs() <= ROUNDING * density;
        if key == self.key || keeps_density {
            return None;
        }
        let per_face = density * changed.wall.area() / changed.wall.given.length;
        Some((key, self.draft.units().show(per_face, Measure::Pressure)))
    }

    /// A value of the varied key in the case's units, with all the digits that a person would type.
    fn as_typed(&self, value: f64) -> String {
        let (symbol, size) = self.draft.units().of(self.measure);
        format!("{} {symbol}", short(value / size))
    }

    fn case_of(&self, draft: Draft) -> Result<Case, InputError> {
        let case = Case::from_draft(draft, &self.case.name, |error| error)?;
        Ok(case.titled(self.case.title.clone()))
    }
}
