//! Exit statuses, output names and files.

use crate::{Desk, WALL};

#[test]
fn exit_statuses() {
    let status = |load: &str, flags: &str| {
        Desk::with("wall.toml", WALL.replace("eccentricity = \"t/3\"", load))
            .run(&format!("capacity wall.toml {flags}"))
            .status
    };
    assert_eq!(status("eccentricity = 't/3'\naxial = '123 kN'", ""), 0);
    assert_eq!(status("eccentricity = 't/3'\naxial = '124 kN'", ""), 1);
    assert_eq!(status("eccentricity = 't/2'", ""), 1);
    assert_eq!(status("axial = '1 kN'\npressure = '1 kPa'", ""), 1);
    for flags in [
        "--tolerance 0",
        "--tolerance nan",
        "--threads 0",
        "--units feet",
        "--iteration newton",
    ] {
        assert_eq!(status("", flags), 2, "{flags}");
    }
    assert_eq!(
        Desk::with("wall.toml", WALL)
            .run("capacity wall.toml --tolerance 1e-15")
            .ended(3, &["not a failure of the wall"])
            .out,
        ""
    );
    for flags in [
        "--lambda -1",
        "--lambda 0:4:0.0001",
        "--law table",
        "--formulas nobody",
        "--strength 5",
    ] {
        Desk::new().run(&format!("curves {flags}")).ended(2, &["error"]);
    }
}

#[test]
fn json_has_the_promised_names() {
    let desk = Desk::with(
        "wall.toml",
        format!("{WALL}axial = '50 kN'\npressure = '0.3 kPa'\n[design]\nstandard = 'TMS 402 ASD'\n"),
    );
    let promised = [
        (
            "capacity wall.toml",
            "lambda axial_kn phi lateral_factor mode deflection_mm critical_height_mm error_estimate utilisation least_axial_kn",
        ),
        ("calibrate", "zeta points rms_error min_ratio max_ratio"),
        ("check wall.toml", "phi resistance_kn utilisation passes steps"),
        ("section wall.toml", "area_mm2 centroid_mm inertia_mm4 n0_kn phi_e"),
    ];
    for (command, names) in promised {
        let json = desk.run(&format!("{command} --json --format svg")).json();
        assert!(names.split(' ').all(|name| !json[name].is_null()), "{command}: {json}");
        assert_eq!(
            json,
            desk.run(&format!("{command} --json --format svg --units us")).json()
        );
    }
}

#[test]
fn tables_have_the_promised_columns_and_pictures_their_format() {
    let desk = Desk::with("wall.toml", WALL);
    desk.run("curves --lambda 0,1 --eccentricity 0.1 --out figures")
        .ended(0, &[]);
    assert!(desk.read("figures/curves.csv").starts_with(
        "lambda,e_over_t,phi,mode,deflection_over_t,phi_bakeer_jaeger,phi_unified,phi_annex_g,phi_euler\n0.0,0.1,0.714"
    ));
    assert!(
        std::fs::read(desk.0.path().join("figures/curves.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
    desk.run("profile wall.toml --format svg").ended(0, &[]);
    let header = "case,height_mm,deflection_mm,moment_knm,curvature_per_m,strain_min,strain_max,stress_max_mpa,compressed_depth_mm,stiffness_ratio,";
    assert!(desk.read("plots/profile.csv").starts_with(header) && desk.read("plots/profile.svg").starts_with("<svg"));
}

#[test]
fn summaries_speak_plainly_in_either_units() {
    let desk = Desk::with("wall.toml", WALL);
    let si = desk.run("capacity wall.toml").out;
    assert!(
        [
            "123.5 kN",
            "0.1411",
            "bends away before it crushes",
            "0.875 m above the base",
            "Annex G"
        ]
        .iter()
        .all(|words| si.contains(words)),
        "{si}"
    );
    let us = desk.run("capacity wall.toml --units us").out;
    assert!(us.contains("27.76 kip") && !us.contains("kN"), "{us}");
}

#[test]
fn every_command_takes_walls_that_do_not_stand_or_do_not_bend() {
    for (load, status) in [
        ("eccentricity = 't/2'\npressure = '1 kPa'", 1),
        ("pressure = '1e-9 kPa'", 0),
    ] {
        let desk = Desk::with("wall.toml", WALL.replace("eccentricity = \"t/3\"", load));
        for command in ["capacity", "profile", "path", "interaction", "report"] {
            assert!(
                desk.run(&format!("{command} wall.toml --json --format svg"))
                    .ended(status, &[])
                    .json()
                    .is_object()
            );
        }
    }
}

#[test]
fn user_text_stays_text() {
    let desk = Desk::with(
        "=wall.toml",
        format!("title = \"<script>alert(1)</script> & \\u0007\"\n{WALL}"),
    );
    desk.run("report =wall.toml").ended(0, &[]);
    desk.run("path =wall.toml --format svg").ended(0, &[]);
    for text in [desk.read("plots/report.html"), desk.read("plots/path.svg")] {
        assert!(text.contains("&lt;script&gt;") && !text.contains("<script") && !text.contains('\u{7}'));
    }
    assert!(desk.read("plots/path.csv").contains("\n'=wall,"));
}

#[test]
fn an_input_is_never_overwritten() {
    let table = "height,thickness,strength,modulus,failure_load\n3000,175,5,5000,500000\n";
    let desk = Desk::with("validation.csv", table);
    desk.run("validate validation.csv --out . --format svg")
        .ended(2, &["would be overwritten"]);
    assert_eq!(
        (
            desk.read("validation.csv").as_str(),
            std::fs::read_dir(desk.0.path()).unwrap().count()
        ),
        (table, 1)
    );
}

#[test]
fn a_wall_that_blows_over_without_load_says_so_first() {
    // 1.134 kNm of wind against 7.74 kN of weight on an arm of 0.1075 m.
    let garden = "wall = { height = 1800, thickness = 215, unit_weight = '20 kN/m3' }\nload = { pressure = '0.7 kPa' }\n\
                  masonry = { strength = 6, modulus = 6000 }\nsupports = { top = 'free', bottom = 'fixed' }";
    let desk = Desk::with("wall.toml", garden);
    assert_eq!(
        desk.run("capacity wall.toml --json").ended(0, &["FALLS OVER"]).json()["stands"],
        false
    );
    let summary = desk.run("capacity wall.toml").out;
    assert!(summary.lines().nth(1).unwrap().contains("FALLS OVER"), "{summary}");
    assert_eq!(summary.matches("takes no lateral load").count(), 1);
    assert_eq!(
        desk.feed("batch - --case wall.toml", "pressure [kPa]\n0.7\n0.4\n")
            .ended(0, &[])
            .column("stands"),
        ["false", "true"]
    );
}

#[test]
fn a_straight_wall_has_no_deflection() {
    let desk = Desk::with("wall.toml", WALL.replace("\"t/3\"", "0"));
    assert_eq!(desk.run("capacity wall.toml --json").json()["deflection_mm"], 0.0);
}

#[test]
fn the_micro_model_shows_its_assumptions_the_beam_and_its_mesh() {
    let desk = Desk::with(
        "wall.toml",
        WALL.replace("[load]", "course_height = \"350 mm\"\n[load]"),
    );
    let shown = desk.run("capacity wall.toml --model micro").ended(0, &[]).out;
    assert!(
        ["As a beam", "123.5 kN", "normal_stiffness"]
            .iter()
            .all(|word| shown.contains(word)),
        "{shown}"
    );
    desk.run("profile wall.toml --model micro").ended(0, &[]);
    assert!(desk.read("plots/profile.vtu").contains("joint_state"));
    desk.run("section wall.toml --model micro").ended(2, &["beam only"]);
    Desk::with("wall.toml", WALL)
        .run("capacity wall.toml --model micro")
        .ended(2, &["course_height"]);
}

#[test]
fn the_micro_models_curves_have_the_beams_beside_them() {
    let desk = Desk::new();
    let grid = "--lambda 0.5,1 --eccentricity 0.1,0.3";
    let beam = desk.run(&format!("curves {grid} --json")).json();
    let micro = desk.run(&format!("curves {grid} --model micro --json")).json();
    let points = |curves: &serde_json::Value| curves["points"].as_array().unwrap().clone();
    assert_eq!(points(&micro).len(), 4);
    for (micro, beam) in points(&micro).iter().zip(points(&beam)) {
        assert_eq!(micro["phi_beam"], beam["phi"]);
        assert!(beam.get("phi_beam").is_none());
        // Units that cannot crack only stiffen a wall.
        assert!(micro["phi"].as_f64() > beam["phi"].as_f64(), "{micro}");
    }
    let shown = desk.run(&format!("curves {grid} --model micro")).ended(0, &[]).out;
    assert!(
        shown.contains("courses of 1.25 t") && shown.contains("(beam "),
        "{shown}"
    );
    assert!(
        desk.read("plots/curves.csv")
            .lines()
            .next()
            .unwrap()
            .ends_with(",phi_beam")
    );
}

#[test]
fn templates_stand_and_a_wall_that_does_not_gets_no_diagram() {
    let desk = Desk::new();
    for name in ["eurocode", "us-block", "basement", "garden"] {
        desk.write("wall.toml", desk.run(&format!("new {name}")).out);
        let ran = desk.run("capacity wall.toml --json").ended(0, &[]);
        assert!(
            ran.err.is_empty() && ran.json()["combination"].is_string(),
            "{name}: {}",
            ran.err
        );
    }
    desk.run("capacity wall.toml --combination 99").ended(2, &["1.5 Wind"]);
    desk.write("wall.toml", format!("{WALL}axial = \"130 kN\""));
    assert_eq!(
        desk.run("response wall.toml --json").ended(1, &[]).json()["stands"],
        false
    );
    assert!(!desk.0.path().join("plots/response.png").exists());
}
