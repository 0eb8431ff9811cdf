//! Case files, as they are saved and as they go wrong.

use crate::{Desk, WALL, source, utf16};

#[test]
fn saved_forms_give_one_result() {
    let typed = "title = \"Außenwand\"\n[Wall]\nHeight\u{a0}= \" 1,75\u{a0}M \"\nTHICKNESS = 175\n[masonry]\nlaw = 'Parabola'\nstrength = \"5 N/mm²\"\nmodulus = 3_250\n[load]\neccentricity = \"T / 3\"";
    let forms = [
        format!("\u{feff}{WALL}").into_bytes(),
        WALL.replace('\n', "\r\n").into_bytes(),
        WALL.replace('\n', "\r").into_bytes(),
        WALL.replace("t/3", "−t/3").into_bytes(),
        utf16(&format!("\u{feff}{typed}"), u16::to_le_bytes),
        utf16(WALL, u16::to_be_bytes),
        typed.chars().map(|c| c as u8).collect(),
    ];
    for form in forms {
        let ran = Desk::with("wall.toml", &form).run("capacity wall.toml --json").ended(0, &[]);
        assert!((ran.json()["axial_kn"].as_f64().unwrap() - 123.48).abs() < 0.01 && ran.err.is_empty());
    }
}

#[test]
fn errors_name_the_line_the_cause_and_the_fix() {
    let faults: [(&str, &str, &[&str]); 16] = [
        ("eccentricity", "excentricity", &["line 10", "write eccentricity"]),
        ("[load]", "", &["line 10", "move it under [load]"]),
        ("[masonry]", "[masonary]", &["line 5", "write masonry"]),
        ("\"5 MPa\"", "\"5 kN\"", &["line 6", "not a stress", "5 MPa"]),
        ("\"175 mm\"", "\"-175 mm\"", &["line 3", "wall.thickness", "from 0.001"]),
        ("\"175 mm\"", "nan", &["line 3", "not a length"]),
        ("\"175 mm\"", "175 mm", &["line 3", "quotes"]),
        ("\"1.75 m\"", "\"1,750 m\"", &["line 2", "ambiguous"]),
        ("\"1.75 m\"", "3", &["line 2", "\"3 m\""]),
        ("\"3250 MPa\"", "3.25", &["line 7", "\"3.25 GPa\""]),
        ("modulus = \"3250 MPa\"", "", &["line 5", "modulus is missing"]),
        ("[load]", "[supports]\ntop = \"free\"\n[load]", &["line 10", "mechanism"]),
        ("[load]", "[[layers]]\nthickness = 100\nlength = 1000\n[load]", &["line 10", "add up to 100 mm"]),
        (
            "[load]",
            "[[bars]]\narea = 100\nyield_strength = 500\noffset = 90\n[load]",
            &["line 12", "bars.offset", "87.5"],
        ),
        ("[load]", "[load]\nincrease = \"lateral\"", &["line 10", "add axial"]),
        ("[load]", "[load]\neccentricity_top = 5", &["line 11", "given twice"]),
    ];
    for (from, to, words) in faults {
        assert_eq!(
            Desk::with("wall.toml", WALL.replace(from, to)).run("capacity wall.toml --json").ended(2, words).out,
            ""
        );
    }
    Desk::new().run("capacity missing.toml").ended(2, &["missing.toml"]);
    Desk::with("big.toml", "#".repeat(2 << 20)).run("capacity big.toml").ended(2, &["limit"]);
}

#[test]
fn a_bare_eccentricity_below_a_millimetre_is_doubted() {
    Desk::with("wall.toml", WALL.replace("\"t/3\"", "0.1"))
        .run("capacity wall.toml")
        .ended(0, &["warning", "line 10", "\"0.1t\""]);
}

#[test]
fn the_template_runs_as_it_is_and_with_every_key() {
    let template = Desk::new().run("new").out;
    Desk::with("wall.toml", &template).run("capacity wall.toml").ended(0, &[]);
    let (_, body) = template.split_once("title").unwrap();
    assert_eq!(
        Desk::with("wall.toml", format!("title{}", body.replace("\n# ", "\n")))
            .run("capacity wall.toml")
            .ended(0, &[])
            .err,
        ""
    );
}

#[test]
fn the_published_schema_is_the_generated_one() {
    assert_eq!(Desk::new().run("schema").out, std::fs::read_to_string(source("docs/case.schema.json")).unwrap());
}
