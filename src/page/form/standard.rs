//! The card for the standard and its factors.

use super::builder::{Builder, labelled, path_of, usual_rules};
use super::control::Shown::{Always, OnRequest};
use super::control::{Card, Choice, Input};
use super::masonry::{STRENGTH_FROM_UNITS, is_strength_derived};
use crate::design::{Rules, Standard};
use crate::input::{KEYS, Key};
use crate::page::text::{Edit, Path};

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

/// The keys that two standards both read, though a value for one is no value for the other.
const OF_ONE_STANDARD: [Key; 9] = [
    Key::Combinations,
    Key::DeadFactor,
    Key::RelievingFactor,
    Key::VariableFactor,
    Key::LiveFactor,
    Key::EarthFactor,
    Key::Xi,
    Key::FlexuralStrength,
    Key::Rupture,
];

/// The design loads whose size holds a standard's factors.
const FACTORED: [Key; 7] = [
    Key::Axial,
    Key::Pressure,
    Key::Moment,
    Key::MomentTop,
    Key::MomentBottom,
    Key::FluidPressure,
    Key::Surcharge,
];

/// Changes the standard, and removes the values that belong to another.
fn choice(form: &Builder, label: &str, standard: Option<Standard>) -> Choice {
    let is_chosen = form.standard == standard && (standard.is_some() || !form.has(Key::Standard));
    let suits = |key: &Key| *key == Key::Standard || key.suits(standard, standard.map(usual_rules));
    let foreign = KEYS
        .iter()
        .copied()
        .filter(|key| OF_ONE_STANDARD.contains(key) || !suits(key));
    let mut removed = labelled(foreign);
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
    // Loads with the factors of one standard, or with none, would pass a wall that the other fails.
    let mut to_retype = Vec::new();
    if standard.is_some() {
        removed.push((Path::dotted("combinations"), "Your own combinations"));
        to_retype = factored_loads(form);
    }
    edits.extend(to_retype.iter().map(|(path, _)| Edit::set(path.clone(), "")));
    let mut choice = form.replacing(label, is_chosen, removed, edits);
    if !to_retype.is_empty() {
        let were: Vec<&str> = to_retype.iter().map(|(_, was)| was.as_str()).collect();
        let again = format!(
            "Give the design loads anew, with this standard's factors. They were: {}.",
            were.join(", ")
        );
        let sentences: Vec<String> = choice.notice.into_iter().chain([again]).collect();
        choice.notice = Some(sentences.join(" "));
    }
    choice
}

/// The path of each such load that the case gives, and what it is now.
fn factored_loads(form: &Builder) -> Vec<(Path, String)> {
    let mut loads = labelled(FACTORED);
    for key in [Key::LineForce, Key::PressureFrom, Key::PressureTo] {
        let entries = form.entries(&Path::dotted(key.spec().table));
        loads.extend(
            entries
                .iter()
                .map(|entry| (entry.name(key.spec().name), key.label().words)),
        );
    }
    let given = |(path, words): (Path, &str)| {
        let text = form.text(&path).filter(|text| !text.is_empty())?;
        Some((path, format!("{} {text}", words.to_lowercase())))
    };
    loads.into_iter().filter_map(given).collect()
}
