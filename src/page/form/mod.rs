//! The form for one case: its controls in the order of a design, each with its value and its fault.
//!
//! It is read from the case's text and not from the wall, so that a case with a wrong value still has its form. A value
//! that the case gives is always shown, and so is one at fault.

mod amounts;
mod builder;
mod control;
mod loads;
mod masonry;
mod others;
mod size_bound;
mod sliders;
mod standard;
#[cfg(test)]
mod tests;
mod wall;

pub(super) use control::Choice;
pub(super) use sliders::real_thicknesses;

use crate::error::InputError;
use crate::input::Case;
use crate::units::Units;
use builder::Builder;
use control::{Card, Control};
use serde::Serialize;
use size_bound::SizeBoundValue;
use toml_edit::Document;

#[derive(Debug, Serialize)]
pub(super) struct Form {
    design: Vec<Card>,
    micro: Card,
    reliability: Card,
    size_bound: Vec<SizeBoundValue>,
}

/// What the reader of cases has made of the text.
#[derive(Clone, Copy)]
pub(super) struct Reading<'a> {
    pub case: Option<&'a Case>,
    pub error: Option<&'a InputError>,
}

impl Form {
    /// `None` for a text that is not TOML.
    pub fn new(text: &str, reading: Reading, units: Units) -> Option<Self> {
        let document = Document::parse(text).ok()?;
        let form = Builder::new(&document, reading, units);
        let mut whole = Self {
            design: vec![
                standard::card(&form),
                wall::card(&form),
                masonry::card(&form),
                loads::card(&form),
                others::project(&form),
            ],
            micro: others::micro(&form),
            reliability: others::reliability(&form),
            size_bound: Vec::new(),
        };
        whole.size_bound = whole
            .controls()
            .filter_map(|control| SizeBoundValue::of(&form, control))
            .collect();
        Some(whole)
    }

    fn controls(&self) -> impl Iterator<Item = &Control> {
        let cards = self.design.iter().chain([&self.micro, &self.reliability]);
        cards.flat_map(|card| &card.controls).flat_map(Control::flattened)
    }

    /// The id of the first control at fault, and what it says.
    pub fn fault(&self) -> Option<(&str, String)> {
        self.controls().find_map(|control| {
            Some((
                control.id.as_str(),
                format!("{}: {}", control.label, control.fault.as_ref()?),
            ))
        })
    }
}

/// The system of units that the text's wall is written in, even if the case is not whole.
pub(super) fn own_units(text: &str) -> Units {
    let Ok(document) = Document::parse(text) else {
        return Units::Si;
    };
    let thickness = super::text::find(document.as_item(), &builder::path_of(crate::input::Key::Thickness));
    crate::input::units_of_thickness(
        thickness
            .and_then(|item| item.as_str())
            .and_then(crate::input::unit_of_length),
    )
}
