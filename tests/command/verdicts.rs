//! Every way in gives one verdict and one exit status, over all combinations.

use crate::{Desk, source};

fn desk_with(pitfall: &str) -> Desk {
    let text = std::fs::read(source(&format!("tests/checks/pitfalls/{pitfall}.toml"))).unwrap();
    Desk::with("wall.toml", text)
}

#[test]
fn check_report_size_and_a_schedule_agree() {
    for (pitfall, height, verdict, status) in [
        ("two-verdicts", "18ft", "passes", 0),
        ("parapet-pressure", "", "passes", 0),
        ("garden-verdict", "1.6m", "passes", 0),
        ("one-combination", "2.7m", "fails", 1),
        ("overturning", "", "fails", 1),
        ("vertical-seismic", "18ft", "not-covered", 1),
    ] {
        let desk = desk_with(pitfall);
        desk.write("walls.csv", "id,bow\nW1,0 mm\n");
        for flag in ["", "--combination 1", "--combination unfactored"] {
            let check = desk
                .run(&format!("check wall.toml --json {flag}"))
                .ended(status, &[])
                .json();
            let report = desk
                .run(&format!("report wall.toml --json {flag}"))
                .ended(status, &[])
                .json();
            assert_eq!(
                (&check["verdict"], &report["check"]),
                (&verdict.into(), &check),
                "{pitfall} {flag}"
            );
            if !height.is_empty() {
                desk.run(&format!("size wall.toml --vary height --among {height} {flag}"))
                    .ended(status, &[]);
            }
        }
        let schedule = desk.run("check walls.csv --case wall.toml").ended(status, &[]);
        assert_eq!(schedule.column("verdict"), [verdict], "{pitfall}");
    }
}

#[test]
fn a_report_has_one_verdict_and_one_analysis() {
    let desk = desk_with("two-verdicts");
    let ran = desk.run("report wall.toml").ended(0, &[]);
    assert!(
        ran.out.starts_with("The wall PASSES") && ran.out.contains("and f_r"),
        "{}",
        ran.out
    );
    let page = desk.read("plots/report.html");
    assert!(
        ["✗ Fails", "no-equilibrium", "tensile_strength"]
            .iter()
            .all(|word| !page.contains(word))
    );
    assert!(page.contains("ASCE 7-22") && page.contains("Most steel"));
}

#[test]
fn factored_loads_are_never_called_unfactored() {
    let desk = desk_with("factored-called-unfactored");
    let ran = desk.run("report wall.toml").ended(1, &[]);
    assert!(
        ran.out.contains("1.35 Soil") && !ran.out.contains("without safety factors"),
        "{}",
        ran.out
    );
    desk.run("capacity wall.toml --combination unfactored").ended(0, &[]);

    let text = desk.read("wall.toml");
    let without_standard = &text[..text.find("[design]").unwrap()];
    desk.write(
        "wall.toml",
        format!("{without_standard}[design]\ncombinations = 'EN 1990'"),
    );
    let ran = desk.run("report wall.toml").ended(1, &[]);
    assert!(
        ran.out.contains("1.35 Soil") && ran.out.contains("on its materials"),
        "{}",
        ran.out
    );
}
