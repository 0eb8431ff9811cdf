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
        let ran = Desk::with("wall.toml", &form)
            .run("capacity wall.toml --json")
            .ended(0, &[]);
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
        (
            "[load]",
            "[supports]\ntop = \"free\"\nbottom = \"pinned\"\n[load]",
            &["line 10", "mechanism"],
        ),
        (
            "[load]",
            "[[layers]]\nthickness = 100\nlength = 1000\n[load]",
            &["line 10", "add up to 100 mm"],
        ),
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
            Desk::with("wall.toml", WALL.replace(from, to))
                .run("capacity wall.toml --json")
                .ended(2, words)
                .out,
            ""
        );
    }
    Desk::new().run("capacity missing.toml").ended(2, &["missing.toml"]);
    Desk::with("big.toml", "#".repeat(2 << 20))
        .run("capacity big.toml")
        .ended(2, &["limit"]);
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
    Desk::with("wall.toml", &template)
        .run("capacity wall.toml")
        .ended(0, &[]);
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
    let published = std::fs::read_to_string(source("docs/case.schema.json")).unwrap();
    let fix = "run: cargo run -q -- schema > docs/case.schema.json";
    assert!(Desk::new().run("schema").out == published, "{fix}");
}

#[test]
fn end_moments_act_as_eccentricities() {
    let load = |wall: &str, load: &str| {
        let text = WALL
            .replace("eccentricity = \"t/3\"", load)
            .replace("[wall]", &format!("[wall]\n{wall}"));
        Desk::with("wall.toml", text).run("capacity wall.toml --json")
    };
    let capacity = |wall, text: &str| load(wall, text).ended(0, &[]).json()["axial_kn"].as_f64().unwrap();
    // 3.5 kNm over 60 kN is t/3.
    for text in [
        "moment = '3.5 kNm/m'",
        "moment_top = '3.5 kNm'\neccentricity_bottom = 't/2 - 29.1667 mm'",
    ] {
        assert!(
            (capacity("", &format!("axial = '60 kN'\n{text}")) - 123.48).abs() < 0.01,
            "{text}"
        );
    }
    // The wall weighs 6.125 kN.
    let heavy = |text: &str| load("unit_weight = '20 kN/m3'", &format!("axial = '43.875 kN'\n{text}")).json();
    let [moment, arm] = ["moment_bottom = '2 kNm'", "eccentricity_bottom = 40"].map(|text| heavy(text)["phi"].as_f64());
    assert!((moment.unwrap() / arm.unwrap() - 1.0).abs() < 1e-9);
    load("", "moment = '3 kNm'").ended(2, &["line 11", "give axial"]);
    load("", "axial = '60 kN'\nmoment = '3 kNm'\neccentricity_top = 5").ended(2, &["line 12", "50 mm, but 5 mm"]);
}

#[test]
fn messages_speak_the_files_units_and_suggest_likely_values() {
    let run = |text: String| Desk::with("wall.toml", text).run("capacity wall.toml");
    let bar = "[[bars]]\narea = '1 in2'\nyield_strength = '60 ksi'\noffset = '5 in'";
    run(WALL.replace("175 mm", "8 in") + bar).ended(2, &["5 in is not possible", "from -4 to 4 in"]);
    run(WALL.replace("modulus = \"3250 MPa\"", "")).ended(2, &["5000 MPa"]);
    run("[wall]\nheight = '3 m'".into()).ended(2, &["thickness is missing", "strength, modulus"]);
}

#[test]
fn a_standard_has_its_usual_names() {
    for name in ["EC6", "EN 1996-1-1:2005+A1:2012", "Eurocode 6"] {
        let case = format!("{WALL}axial = '10 kN'\n[design]\nstandard = '{name}'\npartial_factor = 2");
        assert_eq!(
            Desk::with("wall.toml", case).run("check wall.toml --json").json()["standard"],
            "EN 1996-1-1:2005"
        );
    }
}

#[test]
fn a_bare_bar_size_is_offered_its_us_number() {
    let desk = Desk::new();
    desk.write("wall.toml", desk.run("new us-block").out.replace("\"#5\"", "5"));
    desk.run("check wall.toml").ended(1, &["bars.size", "\"#5\""]);
}

#[test]
fn curves_warn_of_actions_without_factors() {
    let desk = Desk::new();
    desk.write("wall.toml", desk.run("new eurocode").out);
    for command in ["curves", "calibrate"] {
        let words = format!("{command} wall.toml --lambda 0.2,0.6 --eccentricity 0.1");
        desk.run(&words).ended(0, &["together here, without factors"]);
        assert_eq!(desk.run(&format!("{words} --combination 1")).err, "");
    }
}

/// A K of 1.7, the example for other plain numbers, would treble the strength.
#[test]
fn a_missing_k_is_asked_for_from_the_national_annex() {
    let template = wythe::Case::template("eurocode").unwrap();
    let desk = Desk::with("wall.toml", template.replace("\nk = ", "\n# k = "));
    desk.run("check wall.toml").ended(2, &["k is missing", "0.55"]);
}
