//! Headers in words, symbols and several rows; rows that are no walls; code pages.

use crate::{Desk, Ran, WALL};

const HEAD: &str = "id,height [m],thickness [mm],strength [MPa],modulus [MPa]";
/// With an eccentricity of t/3 this is Vassilev's slender wall.
const ROW: &str = "A,1.75,175,5,3250";
const LOAD: f64 = 123.48;
const NONE: f64 = f64::NAN;

fn batch(table: impl AsRef<[u8]>) -> Ran {
    Desk::with("walls.csv", table).run("batch walls.csv")
}

#[test]
fn words_and_symbols_are_read_and_the_reading_is_shown() {
    let heads = [
        "Wall,Wall height (m),Wall thickness (mm),Compressive strength (MPa),Elastic modulus (MPa),Load eccentricity (mm),Axial load (kN/m)",
        "id,h [m],t,fk,E,e,NEd [kN]",
        "id,H [M],T [MM],F'M [MPA],E [MPA],E [MM],N_ED_KN",
        "id,Height h (m),Thickness (t),f′m,Young's modulus,e_mm,AxialLoad kN",
    ];
    for head in heads {
        let ran = batch(format!("{head}\n{ROW},58.3333,130\n"))
            .carries(&[LOAD])
            .ended(1, &["note:", "as modulus"]);
        assert!(!ran.err.contains("warning"), "{}", ran.err);
    }
    batch(format!("{HEAD},e/t,h/t\n{ROW},1/3,10\n")).carries(&[LOAD]);
    batch(format!("{HEAD},eccentricity,t\n{ROW},t/3,9\n"))
        .carries(&[LOAD])
        .ended(0, &["column \"t\"", "not read"]);
}

#[test]
fn a_header_may_take_several_rows() {
    let (words, symbols) = ("id,height,thickness,strength,modulus,eccentricity\n", ",h,t,fk,E,e\n");
    let units = ",m,mm,MPa,[MPa],cm\n";
    for head in [
        [words, symbols, units],
        [words, units, symbols],
        [symbols, words, units],
        [units, words, symbols],
    ] {
        batch(format!("{}{ROW},5.83333\n", head.concat()))
            .carries(&[LOAD])
            .ended(0, &[]);
    }
    let ends = [
        format!("{HEAD},Eccentricity [cm],\n,,,,,top,bottom\n"),
        format!(",,,,,Eccentricity,\n{HEAD},top [cm],bottom [cm]\n"),
    ];
    for head in ends {
        batch(format!("{head}{ROW},5.83333,5.83333\n"))
            .carries(&[LOAD])
            .ended(0, &[]);
    }
}

#[test]
fn every_fault_of_a_header_is_named_in_one_run() {
    batch("height [kN],thicknes,strength,modulus,Modulus,excentricity\n1,2,3,4,5,6\n")
        .ended(2, &["height [kN]", "thicknes", "same key", "excentricity"]);
    let turned = batch("id,A\nheight [m],3\nthickness,175\nstrength,5\nmodulus,5000\n").ended(2, &["transposed"]);
    assert_eq!(turned.err.lines().count(), 1);
}

#[test]
fn moments_are_read_and_replace_the_eccentricity_of_a_case() {
    batch(format!("{HEAD},axial [kN],moment [kNm]\n{ROW},60,3.5\n"))
        .carries(&[LOAD])
        .ended(0, &[]);
    let desk = Desk::with("wall.toml", WALL.replace("t/3", "t/8"));
    desk.feed(
        "batch - --case wall.toml",
        "axial [kN],M_top [kNm],M_bot [kNm]\n60,3.5,3.5\n",
    )
    .carries(&[LOAD]);
    batch(format!("{HEAD},axial [kN],moment [kNm]\n{ROW},,3.5\n")).ended(2, &["moment [kNm]", "give axial"]);
}

#[test]
fn headings_and_notes_pass_through_but_an_unfinished_wall_does_not() {
    let (head, row) = (format!("{HEAD},eccentricity"), format!("{ROW},t/3"));
    let ran = batch(format!(
        "{head}\nBasement\n{row}\nLevel 2,,,,,\n{head}\n{row}\n* Loads are ULS, see drawing 12\n"
    ));
    let ran = ran.carries(&[NONE, LOAD, NONE, NONE, LOAD, NONE]).ended(0, &[]);
    assert!(ran.err.is_empty() && ran.column("id")[2] == "Level 2" && ran.column("warning")[0].contains("heading"));
    for unfinished in ["W7,,,,,", "Wall 7,tbd,tbd,,,", "Wall 7,3,,,,"] {
        batch(format!("{head}\n{unfinished}\n")).ended(2, &["row 2"]);
    }
    let desk = Desk::with("wall.toml", WALL);
    desk.feed("batch - --case wall.toml", "id,height\nGround floor,\nbaseline,\n")
        .carries(&[NONE, LOAD])
        .ended(0, &["no values"]);
}

#[test]
fn the_limit_on_title_rows_is_as_stated() {
    let titled =
        |count| batch(format!("{}{HEAD},eccentricity\n{ROW},t/3\n", "Title\n".repeat(count)).replace(',', ";"));
    titled(100).carries(&[LOAD]);
    titled(101).ended(2, &["no header row"]);
}

#[test]
fn other_code_pages_are_detected_or_can_be_named() {
    let table = |page: &'static encoding_rs::Encoding, note: &str| {
        Desk::with("walls.csv", page.encode(&format!("{HEAD},notes\n{ROW},{note}\n")).0)
    };
    let russian = table(encoding_rs::WINDOWS_1251, "наружная стена").run("batch walls.csv");
    assert_eq!(
        russian.ended(0, &["windows-1251", "--encoding"]).column("notes"),
        ["наружная стена"]
    );
    let polish = table(encoding_rs::WINDOWS_1250, "ściana zewnętrzna");
    polish.run("batch walls.csv").ended(0, &["--encoding windows-1250"]);
    assert_eq!(
        polish.run("batch walls.csv --encoding cp1250").column("notes"),
        ["ściana zewnętrzna"]
    );
    polish
        .run("batch walls.csv --encoding polish")
        .ended(2, &["not an encoding"]);
}

#[test]
fn spaces_and_case_do_not_split_a_series() {
    let rows = ["UPC clay", "UPC\u{a0}clay", "upc  clay "]
        .map(|series| format!("{ROW},{series},700\n"))
        .concat();
    let desk = Desk::with("tests.csv", format!("{HEAD},series,failure_load [kN]\n{rows}"));
    assert_eq!(
        desk.run("validate tests.csv --json --format svg").json()["scores"][0]["walls"],
        3
    );
    desk.write("tests.csv", desk.read("tests.csv").replace("upc  clay", "UPC-clay"));
    desk.run("validate tests.csv --format svg")
        .ended(0, &["row 4", "kept apart"]);
}

#[test]
fn a_column_of_a_schedule_is_named_as_one() {
    batch(format!("{HEAD},wind [kPa]\n{ROW},0.5\n")).ended(2, &["only a check takes it", "pressure"]);
}
