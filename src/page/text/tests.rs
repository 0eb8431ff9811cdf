use super::{Edit, Entry, Path, apply};

fn typed(text: &str, path: &str, typed: &str, unit: &str) -> String {
    let edit = Edit::Type {
        path: Path::dotted(path),
        text: typed.into(),
        unit: unit.into(),
        entry: Entry::Amount,
    };
    apply(text, &edit).unwrap()
}

fn removed(text: &str, path: &str) -> String {
    apply(
        text,
        &Edit::Remove {
            path: Path::dotted(path),
        },
    )
    .unwrap()
}

fn added(text: &str, path: &str) -> String {
    apply(
        text,
        &Edit::Add {
            path: Path::dotted(path),
        },
    )
    .unwrap()
}

#[test]
fn a_number_gets_the_unit_beside_it_and_a_typed_unit_or_share_stays() {
    for (text, unit, written) in [
        ("2.7", "m", "\"2.7 m\""),
        ("7 5/8", "in", "\"7 5/8 in\""),
        ("18", "kN/m³", "\"18 kN/m3\""),
        ("9 ft", "m", "\"9 ft\""),
        ("t/6", "mm", "\"t/6\""),
        ("1.7", "", "1.7"),
        ("1,7", "", "\"1,7\""),
    ] {
        assert_eq!(
            typed("[wall]\nx = 1\n", "wall.x", text, unit),
            format!("[wall]\nx = {written}\n")
        );
    }
}

#[test]
fn a_field_that_is_cleared_and_retyped_keeps_its_comments() {
    let text = "[masonry]\n# tested\nk = 0.55  # from the annex\nmystery = 1\n";
    let cleared = typed(text, "masonry.k", "", "");
    assert_eq!(
        cleared,
        "[masonry]\n# tested\n# k = 0.55  # from the annex\nmystery = 1\n"
    );
    assert_eq!(typed(&cleared, "masonry.k", "0.7", ""), text.replace("0.55", "0.7"));
}

#[test]
fn a_comment_above_a_removed_line_stays() {
    assert_eq!(
        removed("[wall]\n# note\nbow = 1\nheight = 2\n", "wall.bow"),
        "[wall]\n# note\nheight = 2\n"
    );
    let actions =
        "[wall]\n# bow = 1\n\n[[actions]]\naxial = 1\n[[actions.line]]\nforce = 1\n\n[[actions]]\naxial = 2\n";
    assert_eq!(
        removed(actions, "actions.0"),
        "[wall]\n# bow = 1\n\n[[actions]]\naxial = 2\n"
    );
    assert_eq!(removed(actions, "actions"), "[wall]\n# bow = 1\n");
}

#[test]
fn a_comment_of_another_table_is_not_revived() {
    let text = "[wall]\nheight = 1\n\n[load]\naxial = 1\n# length = 5\n";
    assert_eq!(
        typed(text, "wall.length", "2", "m"),
        text.replace("height = 1\n", "height = 1\nlength = \"2 m\"\n")
    );
}

#[test]
fn a_key_is_found_however_it_is_spelt() {
    assert_eq!(
        typed("[Wall]\nUnit-Weight = 1\n", "wall.unit_weight", "2", ""),
        "[Wall]\nUnit-Weight = 2\n"
    );
    assert_eq!(
        typed("wall.height = 1 # h\r\n", "wall.height", "", ""),
        "# wall.height = 1 # h\n"
    );
}

#[test]
fn a_list_grows_in_the_form_that_it_has() {
    let grown = |text: &str, list: &str| typed(&added(text, list), &format!("{list}.1.x"), "2", "");
    assert_eq!(grown("bars = [{ x = 1 }]\n", "bars"), "bars = [{ x = 1 }, { x = 2 }]\n");
    assert_eq!(grown("[bars]\nx = 1\n", "bars"), "[[bars]]\nx = 1\n\n[[bars]]\nx = 2\n");
    let inline = grown(&added("actions = [{ kind = 1 }]\n", "actions.0.line"), "actions.0.line");
    let read: toml::Table = inline.parse().unwrap();
    assert_eq!(read["actions"][0]["line"][1]["x"].as_integer(), Some(2));
}

#[test]
fn a_combination_follows_a_renamed_action() {
    let text = "actions = [{ name = \"D\" }]\ncombinations = [{ factors = { D = 1.2 } }]\n";
    let renamed = apply(text, &Edit::set(Path::dotted("actions.0.name"), "Roof")).unwrap();
    assert_eq!(renamed, text.replace('D', "Roof"));
}

#[test]
fn a_place_that_the_text_lacks_is_refused() {
    let error = apply("[wall]\n", &Edit::set(Path::dotted("actions.3.axial"), "1 kN")).unwrap_err();
    assert_eq!(error.cause(), "the form cannot change this part");
}

#[test]
fn it_follows_through_an_empty_name_too() {
    let text = "actions = [{ kind = \"permanent\", name = \"D\" }]\ncombinations = [{ factors = { D = 1.2 } }]\n";
    let nameless = removed(text, "actions.0.name");
    assert!(nameless.contains("{ dead = 1.2 }"), "{nameless}");
    assert_eq!(
        apply(&nameless, &Edit::set(Path::dotted("actions.0.name"), "D")).unwrap(),
        text
    );
}

#[test]
fn an_action_never_takes_the_factors_of_another() {
    let text = "actions = [{ name = \"Wind\" }, { kind = \"wind\" }]\ncombinations = [{ factors = { Wind = 1 } }]\n";
    let named = apply(text, &Edit::set(Path::dotted("actions.1.name"), "Suction")).unwrap();
    assert!(named.contains("{ Wind = 1 }"), "{named}");
}

#[test]
fn a_label_that_the_combinations_have_for_another_load_is_refused() {
    let actions = "actions = [{ name = \"Wind 1\" }, { name = \"Wind 2\" }]\n";
    let text = format!("{actions}combinations = [{{ factors = {{ \"Wind 1\" = 0.6, weight = 0.9 }} }}]\n");
    for taken in ["Wind 1", "wind 1", "Weight"] {
        let edit = Edit::set(Path::dotted("actions.1.name"), taken);
        let error = apply(&text, &edit).unwrap_err();
        assert!(error.cause().contains("already stands for another load"), "{error}");
        assert!(apply(actions, &edit).unwrap().contains(taken));
    }
}

#[test]
fn the_factor_on_the_wall_stays_when_an_action_called_weight_is_renamed() {
    let text = "actions = [{ name = \"Weight\" }]\ncombinations = [{ factors = { weight = 0.9 } }]\n";
    let renamed = apply(text, &Edit::set(Path::dotted("actions.0.name"), "Sign")).unwrap();
    assert_eq!(renamed, text.replace("Weight", "Sign"));
}
