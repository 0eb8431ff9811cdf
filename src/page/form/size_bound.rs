//! The values that are written for one size of the wall, and would not follow it to another.
//!
//! The script remembers the size that each was given for, and says so while the wall has another. They are read from
//! the text, so that a change of size counts even while the case has a fault.

use super::amounts::{amount_at, size_of, wall_size};
use super::builder::{Builder, path_of};
use super::control::{Control, Input};
use super::loads::name_of;
use crate::error::short;
use crate::input::{Basis, Dependent, Key};
use crate::page::text::{Path, Step};
use crate::units::plain_number;
use serde::Serialize;

#[derive(Debug, Serialize)]
pub(super) struct SizeBoundValue {
    /// The key with its value. Unlike the control's path, that stays the same when a row above it is removed.
    identity: String,
    control: String,
    /// Such as "Effective height: 2 m".
    words: String,
    /// `None` while that cannot be read.
    wall_size: Option<WallSize>,
    /// Whether a value that is given now is bound to that size.
    is_bound: bool,
}

#[derive(Debug, Serialize)]
struct WallSize {
    /// The same for equal sizes, however they are written.
    identity: String,
    words: String,
}

impl SizeBoundValue {
    pub fn of(form: &Builder, control: &Control) -> Option<Self> {
        let (Some(key), Input::Field(field)) = (control.key, &control.input) else {
            return None;
        };
        let amount = amount_at(form, key, &field.path)?;
        let (size, is_bound) = if amount.basis == Basis::Face {
            (WallSize::behind_the_face(form), true)
        } else {
            let dependent = Dependent::of(key)?;
            // A share follows by itself, and layers that no longer add up are a fault anyway.
            if dependent.on == amount.basis || key == Key::LayerThickness {
                return None;
            }
            let whole = match dependent.on {
                Basis::Height => Key::Height,
                Basis::Thickness => Key::Thickness,
                _ => Key::Length,
            };
            let height = wall_size(form, Key::Height).unwrap_or(f64::INFINITY);
            let is_bound = size_of(form, amount).is_some_and(|value| dependent.depends(value, height));
            (WallSize::by_keys(form, &[whole]), is_bound)
        };
        let value = form.text(&field.path)?;
        let of_action = action_name(form, &field.path).map(|name| format!(" ({name})"));
        Some(Self {
            identity: format!("{} = {value}", key.path(0)),
            control: control.id.clone(),
            words: format!("{}{}: {value}", control.label, of_action.unwrap_or_default()),
            wall_size: size,
            is_bound,
        })
    }
}

/// That of the action which has the value at `path`, if one has.
fn action_name<'a>(form: &Builder<'a>, path: &Path) -> Option<&'a str> {
    match &path[..] {
        [Step::Name(list), Step::Entry(place), ..] if list == "actions" => {
            name_of(form, &Path::dotted(list).entry(*place))
        }
        _ => None,
    }
}

impl WallSize {
    fn by_keys(form: &Builder, keys: &[Key]) -> Option<Self> {
        let mut identity = String::new();
        let mut words = Vec::new();
        for key in keys {
            let path = path_of(*key);
            let size = size_of(form, amount_at(form, *key, &path)?)?;
            identity += &format!("{path} = {}; ", short(size));
            let unit = key.unit(form.units, Basis::Unit);
            let label = key.label().words.to_lowercase();
            words.push(format!("{label} {} {}", plain_number(size / unit.size, 4), unit.symbol));
        }
        Some(Self {
            identity,
            words: words.join(", "),
        })
    }

    /// All that says how much masonry there is behind one square metre of face.
    fn behind_the_face(form: &Builder) -> Option<Self> {
        let mut keys = vec![Key::Thickness, Key::FaceShell, Key::GroutSpacing, Key::GroutWidth];
        keys.retain(|key| *key == Key::Thickness || form.has(*key));
        let mut whole = Self::by_keys(form, &keys)?;
        let layers = form.entries(&Path::dotted("layers"));
        for layer in &layers {
            for key in Key::of("layers") {
                let path = layer.name(key.spec().name);
                let size = size_of(form, amount_at(form, key, &path)?)?;
                whole.identity += &format!("{path} = {}; ", short(size));
            }
        }
        if !layers.is_empty() {
            whole.words += ", with the layers as they were";
        }
        Some(whole)
    }
}
