use super::control::{Control, Field, Input, Shown};
use super::{Form, Reading};
use crate::input::{Case, KEYS, TEMPLATES};
use crate::page::text::{Edit, Path, apply};
use crate::units::Units;
use std::collections::HashSet;

fn form(text: &str, units: Units) -> Form {
    let case = Case::from_toml(text, "wall");
    Form::new(
        text,
        Reading {
            case: case.as_ref().ok(),
            error: case.as_ref().err(),
        },
        units,
    )
    .unwrap()
}

fn template(name: &str) -> &'static str {
    Case::template(name).unwrap()
}

fn edited(text: &str, edits: &[Edit]) -> String {
    edits
        .iter()
        .fold(text.to_owned(), |text, edit| apply(&text, edit).unwrap())
}

fn with(text: &str, path: &str, value: &str) -> String {
    edited(text, &[Edit::set(Path::dotted(path), value)])
}

fn control<'a>(form: &'a Form, id: &str) -> &'a Control {
    form.controls().find(|control| control.id == id).unwrap()
}

fn field<'a>(form: &'a Form, id: &str) -> &'a Field {
    let Input::Field(field) = &control(form, id).input else {
        panic!("{id} is no field")
    };
    field
}

/// The texts one step to the left and to the right of a slider's position.
fn neighbours(form: &Form, id: &str) -> [String; 2] {
    let slider = field(form, id).slider.as_ref().unwrap();
    [slider.position - 1, slider.position + 1].map(|place| slider.stops[place].clone())
}

/// The cases that one click on a button, or one choice in a menu, makes of `text`.
fn one_choice_on(text: &str) -> Vec<String> {
    let form = form(text, Units::Si);
    let mut texts = Vec::new();
    for control in form.controls().filter(|control| control.shown != Shown::Never) {
        match &control.input {
            Input::Buttons { choices } | Input::Menu { choices } => {
                texts.extend(choices.iter().map(|choice| edited(text, &choice.edits)));
            }
            Input::List(list) => texts.push(edited(text, &list.add.edits)),
            Input::Field(_) | Input::Note => {}
        }
    }
    texts
}

#[test]
fn every_key_is_offered_within_one_choice_of_a_template() {
    let cavity = with(template("panel"), "wall.second_leaf", "100 mm");
    let starts = TEMPLATES.iter().map(|template| template.text).chain([cavity.as_str()]);
    let mut offered = HashSet::new();
    for text in starts.flat_map(one_choice_on) {
        let form = form(&text, Units::Si);
        offered.extend(
            form.controls()
                .filter(|control| control.shown != Shown::Never)
                .map(|control| control.id.clone()),
        );
    }
    for key in KEYS {
        let path = key.path(0);
        let in_action = |number| path.replace("actions.", &format!("actions.{number}."));
        assert!(
            (0..4).any(|number| offered.contains(&in_action(number))),
            "{path} is never offered"
        );
    }
}

#[test]
fn a_form_shows_only_what_its_standard_takes() {
    let eurocode = form(template("eurocode"), Units::Si);
    let american = form(template("us-block"), Units::Us);
    assert_eq!(control(&eurocode, "design.modulus_of_rupture").shown, Shown::Never);
    assert_eq!(control(&american, "design.partial_factor").shown, Shown::Never);
    let foreign = form(&with(template("us-block"), "design.partial_factor", "2"), Units::Us);
    assert_eq!(control(&foreign, "design.partial_factor").shown, Shown::Always);
}

#[test]
fn a_value_is_a_number_in_the_unit_beside_it() {
    for (name, units, id, text, unit) in [
        ("eurocode", Units::Si, "wall.height", "2.7", "m"),
        ("eurocode", Units::Us, "wall.height", "8.8583", "ft"),
        ("eurocode", Units::Si, "actions.0.axial", "60", "kN/m"),
        ("wall", Units::Si, "load.axial", "150", "kN"),
        ("us-block", Units::Us, "wall.weight", "51", "psf"),
        ("us-block", Units::Us, "bars.0.yield_strength", "60", "ksi"),
    ] {
        let form = form(template(name), units);
        assert_eq!((field(&form, id).text.as_str(), field(&form, id).unit), (text, unit));
    }
    let form = form(template("eurocode"), Units::Si);
    assert_eq!(field(&form, "actions.1.bearing").equals.as_deref(), Some("116.7 mm"));
}

#[test]
fn a_slider_starts_at_its_field_however_that_is_written() {
    let text = with(
        &with(template("us-block"), "wall.height", "18'-0\""),
        "wall.thickness",
        "7 5/8 in",
    );
    let form = form(&with(&text, "actions.0.eccentricity", "6 in"), Units::Us);
    assert_eq!(neighbours(&form, "wall.height"), ["17.5", "18.5"]);
    assert_eq!(neighbours(&form, "wall.thickness"), ["5.625", "9.625"]);
    assert_eq!(neighbours(&form, "actions.0.eccentricity"), ["5.5", "6.5"]);
}

#[test]
fn a_wrong_value_marks_its_own_field() {
    let text = edited(
        template("eurocode"),
        &[Edit::Add {
            path: Path::dotted("actions.3.line"),
        }],
    );
    assert_eq!(form(&text, Units::Si).fault().unwrap().0, "actions.3.line.0.force");
    for id in [
        "wall.height",
        "actions.2.axial",
        "actions.1.bearing",
        "actions.3.line.0.height",
        "actions.3.kind",
    ] {
        let form = form(&with(&text, id, "3 parsecs"), Units::Si);
        let marked: Vec<&str> = form
            .controls()
            .filter(|control| control.fault.is_some())
            .map(|control| control.id.as_str())
            .collect();
        assert_eq!(marked, [id]);
    }
}
