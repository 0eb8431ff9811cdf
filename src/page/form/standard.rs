//! The card for the standard and its factors.

use super::builder::{Builder, labelled, path_of, usual_rules};
use super::control::Shown::{Always, OnRequest};
use super::control::{Card, Choice, Input};
use super::masonry::{STRENGTH_FROM_UNITS, is_strength_derived};
use crate::design::{Rules, Standard};
use crate::input::{KEYS, Key};
use crate::page::text::Edit;

/// The keys that change the combinations.
const LOAD_FACTORS: [Key; 7] = [
    Key::DeadFactor,
    Key::RelievingFactor,
    Key::VariableFactor,
    Key::LiveFactor,
    Key::EarthFactor,
    Key::Xi,
    Key::Sds,
];

pub(super) fn card(form: &Builder) -> Card {
    let standards = [
        ("Eurocode 6", Some(Standard::En1996_2005)),
        ("TMS 402 strength", Some(Standard::Tms402Sd)),
        ("TMS 402 ASD", Some(Standard::Tms402Asd)),
        ("None", None),
    ];
    let choices = standards
        .into_iter()
        .map(|(label, standard)| choice(form, label, standard))
        .collect();
    let path = path_of(Key::Standard);
    let mut standard = form.of_value("Standard", &path, Always, Input::Buttons { choices });
    standard.hint = "Without a standard, the wall is analysed with no safety factor on its materials.".into();

    let rule_set = path_of(Key::Combinations);
    let rule_sets = form.menu(Key::Combinations, &rule_set, Rules::NAMES, str::to_owned);
    let mut controls = vec![standard, form.key(Key::PartialFactor, Always)];
    controls.extend([Key::FlexuralFactor, Key::ShearFactor, Key::SteelFactor].map(|key| form.key(key, OnRequest)));
    controls.push(form.of_key(Key::Combinations, &rule_set, OnRequest, rule_sets));
    controls.extend(LOAD_FACTORS.map(|key| form.key(key, OnRequest)));
    Card {
        title: "Standard",
        more: "Factors",
        controls,
    }
}

/// Changes the standard, and removes the values that belong to another.
fn choice(form: &Builder, label: &str, standard: Option<Standard>) -> Choice {
    let is_chosen = form.standard == standard && (standard.is_some() || !form.has(Key::Standard));
    let is_foreign = |key: &Key| {
        // The two that give a bond are read under either name, but their values are not the same thing.
        let is_a_factor_or_bond = LOAD_FACTORS.contains(key) && *key != Key::Sds
            || matches!(key, Key::Combinations | Key::FlexuralStrength | Key::Rupture);
        *key != Key::Standard && (is_a_factor_or_bond || !key.suits(standard, standard.map(usual_rules)))
    };
    let mut removed = labelled(KEYS.iter().copied().filter(is_foreign));
    let mut edits = vec![match standard {
        Some(standard) => Edit::set(path_of(Key::Standard), standard.name()),
        None => Edit::Remove {
            path: path_of(Key::Standard),
        },
    }];
    let is_american = standard.is_some_and(|standard| standard != Standard::En1996_2005);
    if is_american && is_strength_derived(form) {
        removed.extend(labelled(STRENGTH_FROM_UNITS));
        edits.push(Edit::set(path_of(Key::Strength), ""));
    }
    form.replacing(label, is_chosen, removed, edits)
}
