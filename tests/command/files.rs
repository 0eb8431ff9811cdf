//! Where results are written, and what becomes of the files that were there.

use crate::{Desk, WALL};

#[test]
fn batch_writes_to_out_as_well_and_says_that_units_do_nothing() {
    let desk = Desk::with("wall.toml", WALL);
    for (out, file) in [("results.csv", "results.csv"), ("new/folder", "new/folder/batch.csv")] {
        let ran = desk.feed(
            &format!("batch - --case wall.toml --out {out} --units us"),
            "height\n1750\n",
        );
        assert_eq!(desk.read(file), ran.carries(&[123.48]).ended(0, &["--units", file]).out);
    }
}

#[test]
fn a_folder_that_cannot_be_written_is_found_before_solving() {
    let desk = Desk::with("wall.toml", WALL);
    desk.run("profile wall.toml --out wall.toml/plots --tolerance 1e-15")
        .ended(2, &["cannot be written"]);
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_permissions_and_its_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let desk = Desk::with("kept.csv", "old");
    let path = |name: &str| desk.0.path().join(name);
    std::fs::set_permissions(path("kept.csv"), PermissionsExt::from_mode(0o600)).unwrap();
    std::fs::create_dir(path("plots"))
        .and_then(|()| symlink("../kept.csv", path("plots/curves.csv")))
        .unwrap();
    desk.run("curves --lambda 1 --format svg").ended(0, &[]);
    assert!(path("plots/curves.csv").is_symlink() && desk.read("kept.csv").starts_with("lambda"));
    assert_eq!(path("kept.csv").metadata().unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn letters_that_the_font_lacks_get_a_warning() {
    let desk = Desk::with("wall.toml", format!("title = '砖墙'\n{WALL}"));
    desk.run("profile wall.toml").ended(0, &["boxes", "--format svg"]);
    assert_eq!(desk.run("profile wall.toml --format svg").err, "");
}

fn sheet(desk: &Desk, name: &str) -> calamine::Range<calamine::Data> {
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(desk.0.path().join(name)).unwrap();
    calamine::Reader::worksheet_range_at(&mut book, 0).unwrap().unwrap()
}

#[test]
fn the_ending_of_out_chooses_the_format_of_a_table() {
    let desk = Desk::with("wall.toml", WALL);
    let batch = |out: &str| desk.feed(&format!("batch - --case wall.toml --out {out}"), "height\n1750\n");
    assert_eq!(batch("b.XLSX").ended(0, &["b.XLSX"]).out, "");
    let sheet = sheet(&desk, "b.XLSX");
    assert_eq!(sheet[(0, 2)], "axial_kn");
    assert!(matches!(sheet[(1, 2)], calamine::Data::Float(load) if (load - 123.48).abs() < 0.05));

    batch("b.json").ended(0, &[]);
    assert!(desk.read("b.json").starts_with("{\"columns\":"));
    batch("b.ods").ended(2, &["no .ods file", ".xlsx"]);
    batch("folder.csv/").ended(0, &["batch.csv"]);
    assert!(!desk.0.path().join("b.ods").exists());
}

#[test]
fn out_may_name_one_picture_or_the_report() {
    let desk = Desk::with("wall.toml", WALL);
    desk.run("path wall.toml --out figures/one.svg").ended(0, &[]);
    assert!(desk.read("figures/one.svg").starts_with("<svg"));
    assert_eq!(desk.0.path().join("figures").read_dir().unwrap().count(), 1);
    desk.run("report wall.toml --out W1.html").ended(0, &[]);
    assert!(desk.read("W1.html").contains("</html>"));
    desk.run("report wall.toml --out W1.pdf")
        .ended(2, &["no .pdf file", ".html"]);
    desk.run("capacity wall.toml --out W1.csv")
        .ended(0, &["W1.csv is not written"]);
}

/// Excel counts UTF-16 units, of which an emoji has two.
#[test]
fn a_text_too_long_for_a_cell_is_cut_with_a_warning() {
    let desk = Desk::with("wall.toml", WALL);
    let long = "🧱".repeat(20_000);
    let fitting = "x".repeat(32_767);
    let table = format!("height,#{long}\n1750,{long}\n1750,{fitting}\n1750,a\u{1}<b>&\n");
    let ran = desk.feed("batch - --case wall.toml --out b.xlsx", &table);
    assert_eq!(ran.ended(0, &["cell B1", "cell B2"]).err.matches("is cut").count(), 2);
    let sheet = sheet(&desk, "b.xlsx");
    assert_eq!(sheet[(1, 1)].to_string(), "🧱".repeat(16_380) + " [cut]");
    assert_eq!(sheet[(2, 1)].to_string(), fitting);
    assert!(sheet[(3, 1)].to_string().ends_with("<b>&"));
}

/// Each row is bad, and would be named if it were read.
#[test]
fn more_rows_than_a_sheet_holds_are_refused_before_any_is_solved() {
    let desk = Desk::with("wall.toml", WALL);
    desk.write("walls.csv", format!("height\n{}", "0\n".repeat(1 << 20)));
    let ran = desk.run("batch walls.csv --case wall.toml --out b.xlsx");
    assert_eq!(ran.ended(2, &["1048575 rows"]).err.lines().count(), 1);
}

#[test]
fn a_table_without_rows_has_the_header_of_one_with_rows() {
    let loaded = format!("{WALL}axial = '20 kN'\npressure = '1 kPa'\n");
    let desk = Desk::with("stands.toml", &loaded);
    desk.write("falls.toml", loaded.replace("t/3", "0.6t"));
    for command in ["profile", "path", "interaction"] {
        desk.run(&format!("{command} stands.toml --out full.csv"));
        desk.run(&format!("{command} falls.toml --out empty.csv"));
        let full = desk.read("full.csv");
        assert_eq!(desk.read("empty.csv").trim_end(), full.lines().next().unwrap());
    }
}

/// The bond is lost at mid-height, and whole near the supports.
#[test]
fn joints_that_keep_their_bond_are_not_drawn_as_cracked() {
    let case = std::fs::read(crate::source("cases/lightly-reinforced.toml")).unwrap();
    let desk = Desk::with("wall.toml", case);
    let found = desk.run("profile wall.toml --json --out wall.svg").json();
    assert_eq!(found["cases"][0]["bond_lost"], true);
    assert!(desk.read("wall.svg").contains("In tension, uncracked"));
}

#[test]
fn out_warns_of_whatever_it_leaves_out() {
    let desk = Desk::with("wall.toml", WALL);
    desk.run("section wall.toml --out s.csv").ended(0, &["section-nm.csv"]);
    desk.run("new --out mine.toml").ended(0, &["> FILE"]);
    desk.feed("batch - --case wall.toml --json --out b.csv", "height\n1750\n")
        .ended(0, &["no JSON is printed"]);
}
