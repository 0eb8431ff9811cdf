//! The card for the masonry and its bars.

use super::amounts::derived;
use super::builder::{Builder, ListWords, labelled, path_of};
use super::control::Shown::{self, Always, Never, OnRequest};
use super::control::{Card, Control, Input};
use super::wall::is_panel;
use crate::design::Standard;
use crate::input::{Key, US_BAR_NAMES};
use crate::page::text::{Edit, Path};
use crate::units::{Measure, Units};

/// The keys from which Eurocode 6 works out the strength.
pub(super) const STRENGTH_FROM_UNITS: [Key; 6] = [
    Key::UnitStrength,
    Key::MortarStrength,
    Key::K,
    Key::Mortar,
    Key::UnitExponent,
    Key::MortarExponent,
];

pub(super) fn is_strength_derived(form: &Builder) -> bool {
    form.has(Key::UnitStrength) && !form.has(Key::Strength)
}

pub(super) fn card(form: &Builder) -> Card {
    let mut controls = strength(form);
    controls.push(form.key(Key::Modulus, Always));
    controls.extend(for_the_standard(form));
    controls.push(form.key(Key::Law, OnRequest));
    controls.push(form.key(Key::Points, Always.only_if(form.word(Key::Law) == Some("table"))));
    let for_the_analysis = [
        Key::UltimateStrain,
        Key::Creep,
        Key::TensileStrength,
        Key::FractureEnergy,
        Key::CourseHeight,
    ];
    controls.extend(for_the_analysis.map(|key| form.key(key, OnRequest)));
    controls.push(bars(form));
    Card {
        title: "Masonry",
        more: "Law, bond, bars",
        controls,
    }
}

fn strength(form: &Builder) -> Vec<Control> {
    let is_derived = is_strength_derived(form);
    let blank = |key| {
        if form.has(key) {
            Vec::new()
        } else {
            vec![Edit::set(path_of(key), "")]
        }
    };
    let choices = vec![
        form.replacing(
            "Units and mortar",
            is_derived,
            labelled([Key::Strength]),
            blank(Key::UnitStrength),
        ),
        form.replacing(
            "Given",
            !is_derived,
            labelled(STRENGTH_FROM_UNITS),
            blank(Key::Strength),
        ),
    ];
    let shown = if form.is_eurocode() || is_derived {
        Always
    } else {
        OnRequest.only_if(form.standard.is_none())
    };
    let source = Control::new("strength", "Strength from", shown, Input::Buttons { choices });
    let mut controls =
        vec![source.hinting("Eurocode 6 works out the strength from those of the units and the mortar.")];
    if is_derived {
        controls.push(form.key(Key::Strength, Never));
        controls.push(form.required(Key::UnitStrength, &path_of(Key::UnitStrength), Always));
    } else {
        controls.push(form.required(Key::Strength, &path_of(Key::Strength), Always));
        controls.push(form.key(Key::UnitStrength, OnRequest.only_if(form.is_eurocode())));
    }
    controls.extend([Key::MortarStrength, Key::K].map(|key| form.key(key, Always.only_if(is_derived))));
    let others = [Key::Mortar, Key::UnitExponent, Key::MortarExponent];
    controls.extend(others.map(|key| form.key(key, OnRequest.only_if(is_derived))));
    if let Some(strength) = derived(form, "strength") {
        let note = format!("These give f_k = {}", form.units.show(strength, Measure::Stress));
        controls.push(Control::new("derived-strength", note, Always, Input::Note));
    }
    controls
}

fn for_the_standard(form: &Builder) -> Vec<Control> {
    let is_strength_design = form.standard == Some(Standard::Tms402Sd);
    let rests_on_bond = is_panel(form) || form.word(Key::Top) == Some("free");
    vec![
        form.key(
            Key::FlexuralStrength,
            Shown::or_on_request(rests_on_bond).only_if(form.is_eurocode()),
        ),
        form.key(Key::HorizontalBond, Always.only_if(is_panel(form))),
        form.key(Key::ShearStrength, Shown::or_on_request(is_panel(form))),
        form.key(Key::CreepCoefficient, Shown::or_on_request(!rests_on_bond)),
        form.key(Key::CreepSlenderness, OnRequest),
        form.key(Key::UnitGroup, OnRequest),
        form.key(Key::Rupture, Always.only_if(is_strength_design)),
        form.key(Key::UnitKind, OnRequest),
        form.key(Key::AllowableTension, Always),
    ]
}

fn bars(form: &Builder) -> Control {
    let path = Path::dotted("bars");
    let words = ListWords {
        noun: "Bars",
        add: "Add a layer of bars",
    };
    let shown = Shown::or_on_request(form.standard.is_some() && !form.is_eurocode());
    let mut list = form.list(&path, words, shown, |entry| layer_of_bars(form, entry));
    if let Input::List(list) = &mut list.input {
        list.add
            .edits
            .push(Edit::set(path.entry(list.entries.len()).name("size"), ""));
    }
    list
}

fn layer_of_bars(form: &Builder, entry: &Path) -> Vec<Control> {
    let by_size = Shown::or_on_request(form.item(&entry.name("area")).is_none());
    let size = entry.name("size");
    vec![
        match form.units {
            Units::Us => form.of_key(
                Key::BarSize,
                &size,
                by_size,
                form.menu(Key::BarSize, &size, &US_BAR_NAMES, str::to_owned),
            ),
            Units::Si => form.key_at(Key::BarSize, &size, by_size),
        },
        form.key_in(entry, Key::BarSpacing, by_size),
        form.key_in(entry, Key::BarArea, OnRequest),
        form.key_in(entry, Key::BarOffset, Always),
        form.key_in(entry, Key::BarYield, Always),
        form.key_in(entry, Key::BarModulus, OnRequest),
    ]
}
