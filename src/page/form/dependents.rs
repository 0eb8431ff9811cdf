//! The values that are written for one size of the wall, and would not follow it to another.
//!
//! The script remembers the size that each was given for, and says so while the wall has another. They are read from
//! the text, so that a change of size counts even while the case has a fault.

use super::amounts::{amount_at, plain_size};
use super::builder::{Builder, path_of};
use super::control::{Control, Input};
use crate::error::short;
use crate::input::{Basis, Dependent, Key};
use crate::page::text::Path;
use serde::Serialize;

#[derive(Debug, Serialize)]
pub(super) struct DependentValue {
    control: String,
    label: String,
    /// As it is written.
    value: String,
    /// `None` while that cannot be read.
    size: Option<Size>,
    /// Whether a value that is given now is bound to that size.
    is_bound: bool,
}

#[derive(Debug, Serialize)]
struct Size {
    /// The same for equal sizes, in whatever unit they are written.
    identity: String,
    words: String,
}

pub(super) fn of(form: &Builder, control: &Control) -> Option<DependentValue> {
    let (Some(key), Input::Field(field)) = (control.key, &control.input) else {
        return None;
    };
    let amount = amount_at(form, key, &field.path)?;
    let (size, is_bound) = if amount.basis == Basis::Face {
        (section(form), true)
    } else {
        // Layers that no longer add up are a fault anyway.
        let dependent =
            Dependent::of(key).filter(|dependent| dependent.on != amount.basis && key != Key::LayerThickness)?;
        let whole = match dependent.on {
            Basis::Height => Key::Height,
            Basis::Thickness => Key::Thickness,
            _ => Key::Length,
        };
        let height = plain_size(form, Key::Height).unwrap_or(f64::INFINITY);
        (
            size(form, &[(whole, path_of(whole))]),
            dependent.depends(amount.number, height),
        )
    };
    Some(DependentValue {
        control: control.id.clone(),
        label: control.label.clone(),
        value: form.text(&field.path)?.into(),
        size,
        is_bound,
    })
}

/// All that says how much masonry there is behind one square metre of face.
fn section(form: &Builder) -> Option<Size> {
    let of_block = [Key::FaceShell, Key::GroutSpacing, Key::GroutWidth]
        .into_iter()
        .filter(|key| form.has(*key));
    let mut values: Vec<(Key, Path)> = [Key::Thickness]
        .into_iter()
        .chain(of_block)
        .map(|key| (key, path_of(key)))
        .collect();
    for layer in form.entries(&Path::dotted("layers")) {
        values.extend(Key::of("layers").map(|key| (key, layer.name(key.spec().name))));
    }
    size(form, &values)
}

fn size(form: &Builder, values: &[(Key, Path)]) -> Option<Size> {
    let mut identity = String::new();
    let mut words = Vec::new();
    for (key, path) in values {
        identity += &format!("{path} = {}; ", short(amount_at(form, *key, path)?.number));
        words.push(format!("{} {}", key.label().words.to_lowercase(), form.text(path)?));
    }
    Some(Size {
        identity,
        words: words.join(", "),
    })
}
