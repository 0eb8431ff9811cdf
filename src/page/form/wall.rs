//! The card for the wall's size, section and supports.

use super::amounts;
use super::builder::{Builder, ListWords, labelled, path_of};
use super::control::Shown::{self, Always, OnRequest};
use super::control::{Card, Choice, Control, Input};
use crate::input::Key;
use crate::output::checked::heading;
use crate::page::text::{Edit, Path};
use crate::units::Units;

const HOLLOW: [Key; 3] = [Key::FaceShell, Key::GroutSpacing, Key::GroutWidth];
const SIDES: [Key; 2] = [Key::PanelLeft, Key::PanelRight];

pub(super) fn is_panel(form: &Builder) -> bool {
    SIDES.into_iter().any(|key| form.has(key))
}

pub(super) fn card(form: &Builder) -> Card {
    let mut controls = vec![
        form.key(Key::Height, Always),
        form.key(Key::Thickness, Always),
        form.key(Key::Length, Shown::or_on_request(is_panel(form))),
    ];
    controls.extend(section(form));
    controls.extend(weight(form));
    controls.extend(supports(form));
    controls
        .extend([Key::Parapet, Key::Bow, Key::NominalThickness, Key::SecondLeaf].map(|key| form.key(key, OnRequest)));
    let of_cavity = OnRequest.only_if(form.has(Key::SecondLeaf));
    controls.extend([Key::LeafRatio, Key::LeafBond, Key::LeafHorizontalBond].map(|key| form.key(key, of_cavity)));
    controls.push(form.key(Key::StiffenedEdges, OnRequest));
    controls.push(form.key(Key::EdgeDistance, OnRequest));
    controls.extend(
        [Key::EffectiveHeight, Key::InPlaneHeight, Key::EffectiveThickness].map(|key| form.key(key, OnRequest)),
    );
    let more = if form.is_eurocode() {
        "Parapet, bow, cavity"
    } else {
        "Parapet, bow"
    };
    Card {
        title: "Wall",
        more,
        controls,
    }
}

fn section(form: &Builder) -> Vec<Control> {
    let layers = Path::dotted("layers");
    let is_layered = !form.entries(&layers).is_empty();
    let is_hollow = form.has(Key::FaceShell);
    let without_layers = vec![(layers.clone(), "Layers")];
    let first_layer = vec![Edit::Add { path: layers.clone() }];
    let choices = vec![
        form.replacing(
            "Solid",
            !is_hollow && !is_layered,
            [labelled(HOLLOW), without_layers.clone()].concat(),
            Vec::new(),
        ),
        form.replacing(
            "Hollow block",
            is_hollow,
            without_layers,
            vec![Edit::set(path_of(Key::FaceShell), "")],
        ),
        form.replacing("Layers", is_layered && !is_hollow, labelled(HOLLOW), first_layer),
    ];
    let hint = "A fully grouted wall is solid. Layers, from front to back, give a pilaster or any other section.";
    let words = ListWords {
        noun: "Layer",
        add: "Add a layer",
    };
    let layer = |entry: &Path| Key::of("layers").map(|key| form.key_in(entry, key, Always)).collect();
    vec![
        Control::new("section", "Section", Always, Input::Buttons { choices }).hinting(hint),
        form.required(Key::FaceShell, &path_of(Key::FaceShell), Shown::Never),
        form.key(Key::GroutSpacing, Always.only_if(is_hollow)),
        form.key(Key::GroutWidth, OnRequest.only_if(is_hollow)),
        form.key(Key::Grouted, Always.only_if(!is_hollow && !is_layered)),
        form.key(Key::GroutedBearings, OnRequest.only_if(is_hollow)),
        form.list(&layers, words, Shown::Never, layer),
    ]
}

/// A US wall's weight is known per face area, and any other's per volume.
fn weight(form: &Builder) -> [Control; 2] {
    let is_us = form.units == Units::Us;
    [
        form.key(Key::UnitWeight, Shown::or_on_request(!is_us && !form.has(Key::Weight))),
        form.key(Key::Weight, Shown::or_on_request(is_us || form.has(Key::Weight)))
            .hinting("In place of a unit weight; default 0."),
    ]
}

fn supports(form: &Builder) -> Vec<Control> {
    let stands_free = form.word(Key::Top) == Some("free");
    let base_words: &[&str] = if is_panel(form) {
        &["pinned", "fixed", "free"]
    } else {
        &["pinned", "fixed"]
    };
    let mut controls = Vec::new();
    controls.extend(end(form, Key::Top, &["pinned", "fixed", "free"], "pinned"));
    controls.extend(end(
        form,
        Key::Bottom,
        base_words,
        if stands_free { "fixed" } else { "pinned" },
    ));
    controls.push(spans(form));
    controls.extend(SIDES.map(|key| side(form, key)));
    controls.push(form.key(Key::Restraint, Shown::or_on_request(!stands_free && !is_panel(form))));
    controls
}

fn word_choices(form: &Builder, key: Key, words: &[&str], usual: Option<&str>) -> Vec<Choice> {
    let own = if form.has(key) { form.word(key) } else { usual };
    let choice = |word: &&str| Choice::new(heading(word), own == Some(word), vec![Edit::set(path_of(key), *word)]);
    words.iter().map(choice).collect()
}

/// The support at one end, and the stiffness of a spring there.
fn end(form: &Builder, key: Key, words: &[&str], usual: &str) -> Vec<Control> {
    let path = path_of(key);
    let is_spring = form.has(key) && form.word(key).is_none();
    let mut choices = word_choices(form, key, words, Some(usual));
    choices.push(Choice::new("Spring", is_spring, vec![Edit::set(path.clone(), "")]));
    let mut support = form.of_key(key, &path, Always, Input::Buttons { choices });
    if !is_spring {
        return vec![support];
    }
    support.fault = None;
    support.doubt = None;
    let field = amounts::field(form, key, &path, key.usual_basis()).required();
    let mut spring = form.of_value("Rotational stiffness", &path, Always, Input::Field(field));
    spring.id += ".spring";
    vec![support, spring.hinting("The moment that turns this end by one radian.")]
}

fn spans(form: &Builder) -> Control {
    let held = SIDES.map(|key| Edit::set(path_of(key), "pinned"));
    let choices = vec![
        form.replacing(
            "Vertically",
            !is_panel(form),
            vec![(Path::dotted("panel"), "The panel's edges")],
            Vec::new(),
        ),
        Choice::new("Both ways", is_panel(form), held.into()),
    ];
    let shown = Always.only_if(form.is_eurocode() || is_panel(form));
    Control::new("spans", "Spans", shown, Input::Buttons { choices })
        .hinting("A panel is held at a side too, and spans both ways.")
}

fn side(form: &Builder, key: Key) -> Control {
    let choices = word_choices(form, key, &["pinned", "fixed", "free"], None);
    form.of_key(
        key,
        &path_of(key),
        Always.only_if(is_panel(form)),
        Input::Buttons { choices },
    )
}
