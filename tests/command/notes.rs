//! Columns of notes under the names of keys that are newer than their table.

use crate::{Desk, Ran, WALL};

/// What `WALL` carries, in kN.
const LOAD: f64 = 123.48;
const NONE: f64 = f64::NAN;
const KEPT: &str = "kept as a note";

fn batch(table: &str) -> Ran {
    Desk::with("wall.toml", WALL).feed("batch - --case wall.toml", table)
}

fn check(table: &str) -> Ran {
    let desk = Desk::with("wall.toml", wythe::Case::template("eurocode").unwrap());
    desk.feed("check - --case wall.toml", table)
}

/// The names of all keys, so that a new one is tried too.
fn all_keys() -> Vec<String> {
    let schema: serde_json::Value = serde_json::from_str(&wythe::Case::schema()).unwrap();
    let mut keys = Vec::new();
    for table in schema["properties"].as_object().unwrap().values() {
        let table = table.get("items").unwrap_or(table);
        if let Some(own) = table["properties"].as_object() {
            keys.extend(own.keys().cloned());
        }
    }
    keys
}

#[test]
fn a_note_survives_every_key_that_the_first_release_passed_over() {
    // These it read, or refused as near misses of its keys.
    let of_its_own = "height thickness length bow unit_weight weight law strength modulus ultimate_strain top bottom \
        tensile_strength fracture_energy course_height eccentricity eccentricity_top eccentricity_bottom axial \
        pressure increase yield_strength force";
    let mut tried = 0;
    for key in all_keys() {
        let is_near = |own: &str| key.split('_').any(|word| word == own) || key == own;
        if of_its_own.split_whitespace().any(is_near) {
            continue;
        }
        let ran = batch(&format!("id,height,{key}\nA,1750,see drawing 12\nB,1750,\n"));
        assert_eq!(ran.column(&key)[0], "see drawing 12");
        ran.carries(&[LOAD, LOAD]).ended(0, &[]);
        tried += 1;
    }
    assert!(tried > 60, "{tried}");
}

#[test]
fn each_note_gets_a_warning() {
    let ran = batch("height,parapet,creep,friction,moment,M,moment frame\n1750,yes,low,DPC,no,M5,none\n");
    let named = [
        "\"parapet\"",
        "\"creep\"",
        "\"friction\"",
        "\"moment\"",
        "\"M\"",
        "\"moment frame\"",
    ];
    ran.carries(&[LOAD]).ended(0, &named).ended(0, &[KEPT]);
}

#[test]
fn words_and_symbols_for_a_key_came_later_too() {
    let ran = batch("height,strength,bond strength\n1750,5,poor\n");
    ran.carries(&[LOAD]).ended(0, &[KEPT]);
    batch("id,height,e\nA,1750,small\n").ended(2, &["row 2"]);
}

#[test]
fn a_unit_of_another_kind_makes_a_note_and_a_mistyped_unit_does_not() {
    batch("height,parapet [kN]\n1750,4\n")
        .carries(&[LOAD])
        .ended(0, &[KEPT]);
    batch("height,parapet [courses]\n1750,4\n")
        .carries(&[LOAD])
        .ended(0, &[KEPT]);
    batch("height,parapet (y/n)\n1750,y\n")
        .carries(&[LOAD])
        .ended(0, &[KEPT]);
    batch("height,parapet [mtr]\n1750,0.6\n").ended(2, &["\"mtr\" is not a unit"]);
}

#[test]
fn a_mistyped_value_is_a_bad_row_even_if_it_is_the_only_one() {
    for cell in ["0.6 mx", "O.6", "~600", "h/4x", "#REF!"] {
        let ran = batch(&format!("height,parapet\n1750,{cell}\n"));
        ran.carries(&[NONE]).ended(2, &["row 2, column \"parapet\""]);
    }
    batch("id,height,parapet [m]\nA,1750,tall\n").ended(2, &["row 2"]);
    batch("id,height,eccentricity\nA,1750,small\n").ended(2, &["row 2"]);
    check("id,height,left\nA,2700,pined\n").ended(2, &["row 2, column \"left\""]);
}

#[test]
fn one_value_makes_a_column_of_values() {
    batch("height,creep\n1750,0\n1750,low\n1750,none\n")
        .carries(&[LOAD, NONE, NONE])
        .ended(2, &["row 3", "row 4", "start the header with #"]);
}

#[test]
fn cells_below_the_first_rows_are_not_passed_over_in_silence() {
    let late = |first: &str, last: &str| {
        let rows = format!("1750,{first}\n").repeat(1000);
        batch(&format!("height,creep\n{rows}1750,{last}\n"))
    };
    let note = late("", "low").carries(&[LOAD; 1001]).ended(0, &[]);
    assert!(note.column("warning")[1000].contains(KEPT));
    late("low", "2").ended(2, &["row 1002", "looks like a value"]);
}

/// No release has checked a wall in spite of such a cell, and the wall might pass without its load.
#[test]
fn a_check_takes_no_load_or_size_as_a_note() {
    for key in ["parapet", "fill_height", "wind", "partial_factor"] {
        check(&format!("id,height,{key}\nA,2700,tbd\n")).ended(2, &["row 2", key]);
    }
}

#[test]
fn a_check_lists_a_note_among_what_is_unused() {
    let ran = check("id,height,basement\nA,2700,no\n").ended(0, &[KEPT]);
    assert!(ran.column("unused")[0].ends_with("| basement"));
}

#[test]
fn numbers_under_a_bracket_that_may_be_a_slip_are_refused() {
    for header in [
        "moment (design)",
        "moment [kN/m]",
        "moment [kNmm]",
        "parapet [metres]",
        "parapet [mm2]",
        "surcharge [ft]",
        "Normal force [t]",
    ] {
        batch(&format!("height,{header}\n1750,15\n")).ended(2, &["is not a unit", "with #"]);
    }
    batch("height,parapet [courses]\n1750,0.6 m\n").ended(2, &["is not a unit"]);
    check("height,unit group (No.)\n2700,2\n").ended(2, &["is not a unit"]);
    check("height,left (edge)\n2700,free\n").ended(2, &["is not a unit"]);
    check("height,flexural_partial_factor (annex)\n2700,5\n").ended(2, &["is not a unit"]);
}

#[test]
fn any_attempt_at_a_value_is_a_bad_row() {
    let moments = [
        "l5 kNm",
        "l5",
        "approx 15",
        "up to 15 kNm",
        "up to 15 kN m",
        "M=15",
        "+/- 15",
        "Err:502",
        "NaN",
        "###",
    ];
    for cell in moments {
        batch(&format!("height,moment\n1750,{cell}\n")).ended(2, &["row 2, column \"moment\""]);
    }
    for cell in ["none", "unsupported", "free edge"] {
        check(&format!("height,left\n2700,{cell}\n")).ended(2, &["row 2, column \"left\""]);
    }
}

#[test]
fn the_mark_of_a_drawing_is_a_note() {
    for cell in ["A-101", "S/12", "I-4", "#4 lintel", "grid 3"] {
        check(&format!("height,bearing\n2700,{cell}\n")).ended(0, &[KEPT]);
    }
}

#[test]
fn words_do_not_fall_back_on_the_same_key_of_the_case() {
    let desk = Desk::with("panel.toml", wythe::Case::template("panel").unwrap());
    let check = |header: &str| desk.feed("check - --case panel.toml", &format!("height,{header}\n3000,gap\n"));
    check("left").ended(2, &["the case gives left", "with #"]);
    check("# left").ended(0, &[]);
}

/// The wall fails under both winds together, and passes under either.
#[test]
fn a_note_does_not_make_winds_exclude_each_other() {
    let second_wind = "[[actions]]\nname = 'Suction'\nkind = 'wind'\npressure = '36 psf'\n";
    let case = wythe::Case::template("us-block").unwrap().to_owned() + second_wind;
    let desk = Desk::with("wall.toml", case);
    let check = |cell: &str| desk.feed("check - --case wall.toml", &format!("height,exclusive\n18 ft,{cell}\n"));
    check("tbd").ended(1, &[KEPT]);
    check("N").ended(1, &[]);
    check("#REF!").ended(2, &["row 2"]);
    check("yes").ended(0, &[]);
    check("wind").ended(0, &[]);
}

#[test]
fn no_kind_of_note_falls_back_on_the_case() {
    let case = WALL.replace("[wall]", "[wall]\nparapet = '0.5 m'") + "\n[supports]\nbottom = 'fixed'";
    let desk = Desk::with("wall.toml", case);
    for table in ["height,Base support\n1750,DPC\n", "height,parapet [courses]\n1750,20\n"] {
        desk.feed("batch - --case wall.toml", table)
            .ended(2, &["the case gives"]);
    }
    let template = wythe::Case::template("us-block").unwrap();
    desk.write(
        "block.toml",
        template.replace("\npressure =", "\nexclusive = 'wind'\npressure ="),
    );
    desk.feed("check - --case block.toml", "height,exclusive\n18 ft,together\n")
        .ended(2, &["the case gives exclusive"]);
}
