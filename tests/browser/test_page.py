"""Whole jobs, each done from the start page with the form alone."""

import csv
import io
import re
import zipfile

import pytest
from playwright.sync_api import expect
from user import ROOT, checked, template, wythe


def remove_actions(user, *names):
    for name in names:
        user.press(f"Remove {name}")


def test_the_tutorials_wall_is_sized(user, tmp_path):
    expect(user.verdict).to_contain_text("✓ Passes0.51")
    user.press("All sizes")
    tiles = user.card("Lightest wall").locator(".tile")
    expect(tiles.filter(has_text="100 mm")).to_contain_text("✗")
    expect(user.card("Lightest wall")).to_contain_text("140 mm is the lightest that passes")
    tiles.filter(has_text="140 mm").click()
    expect(user.control("wall.thickness")).to_have_value("140")
    saved = user.saved()
    assert saved == template("eurocode").replace("175 mm", "140 mm")
    expect(user.verdict).to_contain_text(f"✓ Passes{checked(saved, tmp_path)['utilisation']:.2f}")


def test_the_textbooks_reinforced_wall_reaches_its_moment(user, tmp_path):
    """Example 20.3 of McCormac and Brown, Design of Reinforced Concrete."""
    user.choose("Units", "US")
    user.choose("Standard", "TMS 402 strength")
    user.enter({"wall.height": "18", "wall.thickness": "5 5/8", "wall.unit_weight": "", "wall.weight": "37"})
    user.enter({"masonry.strength": "1500", "masonry.modulus": "900 f'm", "design.modulus_of_rupture": "153"})
    user.press("Add a layer of bars")
    user.enter({"bars.0.size": "#5", "bars.0.spacing": "24", "bars.0.yield_strength": "60"})
    user.press("Law, bond, bars")
    user.enter({"bars.0.modulus": "29000"})
    remove_actions(user, "Floor", "Imposed")
    user.enter({"actions.0.axial": "850", "actions.1.pressure": "32"})
    user.press("Add an action")
    user.enter({"actions.2.name": "Roof", "actions.2.kind": "Roof live", "actions.2.axial": "280"})
    for action in ["actions.0", "actions.2"]:
        user.control(action).get_by_role("button", name="centred").click()
        user.enter({f"{action}.eccentricity": "2"})

    expect(user.verdict).to_contain_text("✓ Passes")
    user.card("Combinations to ASCE 7-22, strength design").get_by_role("button").click()
    row = user.page.locator(".combinations tr", has_text="1.2 Above + 1 Wind + 0.5 Roof").inner_text()
    assert float(re.search(r"Mu = (\d+)", row)[1]) == pytest.approx(19_998, rel=1e-3)
    expect(user.page.locator("#steps tr", has_text="Mu = M0 + P·δu")).to_contain_text("lb·in/ft")
    by_command = checked((ROOT / "tests/checks/tms-strength.toml").read_text(encoding="utf-8"), tmp_path)
    assert checked(user.saved(), tmp_path)["utilisation"] == pytest.approx(by_command["utilisation"], rel=1e-9)


def test_a_basement(user, tmp_path):
    user.choose("Strength from", "Given")
    user.enter({"masonry.strength": "5", "design.partial_factor": "1.7", "design.restraint": "Not given"})
    user.enter({"wall.height": "2.5", "wall.thickness": "365", "actions.0.axial": "90"})
    remove_actions(user, "Floor", "Imposed", "Wind")
    user.press("Add an action")
    user.enter({"actions.1.name": "Soil", "actions.1.kind": "Earth", "actions.1.fill_height": "2.1"})
    expect(user.verdict).to_contain_text("Equivalent fluid pressure: This value is needed")
    user.enter({"actions.1.fluid_pressure": "6", "actions.1.surcharge": "5", "actions.1.soil_weight": "18"})

    expect(user.verdict).to_contain_text("✓ Passes0.44")
    # 1.35 × 6 × 2.1 + 1.5 × 5 × 6/18
    assert "19.51%20kPa" in user.page.locator(".drawing img").get_attribute("src")
    expected = checked(template("basement"), tmp_path)["utilisation"]
    assert checked(user.saved(), tmp_path)["utilisation"] == pytest.approx(expected, rel=1e-9)


def test_a_panel(user, tmp_path):
    remove_actions(user, "Above", "Floor", "Imposed")
    user.choose("Strength from", "Given")
    user.enter({"masonry.strength": "5", "design.partial_factor": "2.7", "design.restraint": "Not given"})
    user.choose("Spans", "Both ways")
    user.choose("Left edge", "Fixed")
    user.enter({"wall.height": "3", "wall.thickness": "140", "wall.length": "4.5", "wall.unit_weight": "19"})
    user.enter({"design.flexural_strength": "0.22", "design.flexural_strength_horizontal": "0.53"})
    user.enter({"design.shear_strength": "0.15", "design.creep_coefficient": ""})

    expect(user.verdict).to_contain_text("✓ Passes0.87")
    assert "yield%20lines" in user.page.locator(".drawing img").get_attribute("src")
    expect(user.card("Second opinion")).to_contain_text("spans one way only")
    expected = checked(template("panel"), tmp_path)["utilisation"]
    assert checked(user.saved(), tmp_path)["utilisation"] == pytest.approx(expected, rel=1e-9)


def sheet_of(workbook):
    with zipfile.ZipFile(workbook) as archive:
        return archive.read("xl/worksheets/sheet1.xml")


def test_a_schedule_is_sorted_opened_and_exported(user, tmp_path):
    schedule = ROOT / "cases/design-schedule.csv"
    rows = list(csv.DictReader(io.StringIO(wythe("check", schedule).stdout)))
    rows.sort(key=lambda row: -float(row["utilisation"]))
    user.go_to("Schedule")
    user.open(schedule, "Open a schedule")
    user.press("Utilisation")
    user.press("Utilisation")
    expect(user.page.locator("#schedule td.wall")).to_have_text([row["id"] for row in rows])

    wythe("check", schedule, "--out", tmp_path / "expected.xlsx")
    assert sheet_of(user.download("Download xlsx").path()) == sheet_of(tmp_path / "expected.xlsx")

    user.press(rows[0]["id"])
    expect(user.verdict).to_contain_text(f"✓ Passes{float(rows[0]['utilisation']):.2f}")
    user.go_to("Schedule")
    user.press("Close")
    expect(user.button("Open a schedule")).to_be_visible()


def test_the_rows_of_a_schedule_may_rest_on_the_open_wall(user, tmp_path):
    (tmp_path / "sizes.csv").write_text("id,height [m],thickness [mm]\nA,2.7,175\nB,2.7,100\n", encoding="utf-8")
    user.open(tmp_path / "sizes.csv")
    expect(user.page.locator("#schedule td.result")).to_have_text(["no verdict", "no verdict"])
    user.page.get_by_label("Take what rows leave out").check()
    expect(user.page.locator("#schedule td.result")).to_have_text(["✓ passes", "✗ fails"])


def test_curves_and_their_calibration_are_downloaded(user, tmp_path):
    user.go_to("Curves")
    user.enter({"eccentricity": "0.1, 1/3", "law": "linear"})
    wythe("curves", "--eccentricity", "0.1,1/3", "--law", "linear", "--out", tmp_path)
    for name in ["curves.csv", "curves.png"]:
        assert user.download(name).path().read_bytes() == (tmp_path / name).read_bytes()

    user.press("Calibration of ζ")
    summary = wythe("calibrate", "--eccentricity", "0.1,1/3", "--law", "linear", "--out", tmp_path).stdout
    expect(user.page.locator(".facts td").first).to_have_text(re.search(r"  ζ +(\S+)", summary)[1])
    assert user.download("calibration.csv").path().read_bytes() == (tmp_path / "calibration.csv").read_bytes()


def test_two_walls_are_compared_with_their_differences_named(user):
    user.go_to("Analysis")
    user.press("Compare")
    user.press("Keep the open wall")
    user.go_to("Design")
    user.enter({"wall.thickness": "100", "actions.3.pressure": "0.8"})
    user.go_to("Analysis")
    differences = ["Wall: Thickness", "175 mm", "100 mm", "Wind: Lateral pressure", "0.6 kPa", "0.8 kPa"]
    expect(user.card("Differences").locator("td")).to_have_text(differences)
    expect(user.card("Kept wall")).to_contain_text("✓ Passes")
    expect(user.card("Open wall")).to_contain_text("✗ Fails")


def test_reliability_is_that_of_the_command(user, tmp_path):
    (tmp_path / "wall.toml").write_text(template("reliability"), encoding="utf-8")
    beta = re.search(r"β +([\d.]+)", wythe("reliability", tmp_path / "wall.toml", "--out", tmp_path).stdout)[1]
    user.new("reliability")
    user.go_to("Analysis")
    user.press("Reliability")
    user.press("Find the reliability")
    expect(user.card("Probability of failure")).to_contain_text(f"β{beta}")


def test_the_title_block_is_typed_on_the_page_and_printed_in_the_report(user):
    user.press("Title block")
    user.enter({"project.name": "Mill Lane", "project.number": "24-117"})
    report = user.download("Report")
    assert report.suggested_filename == "eurocode-report.html"
    assert "<span>Job number</span>24-117" in report.path().read_text(encoding="utf-8")


def test_the_verdict_is_the_checks_alone_and_the_analysis_only_warns(user):
    user.open(ROOT / "tests/checks/pitfalls/two-verdicts.toml")
    expect(user.verdict).to_contain_text("TMS 402-11, strength design")
    expect(user.verdict).to_contain_text("✓ Passes")
    expect(user.card("Take note")).to_contain_text("By the analysis")
    assert "Fails" not in user.page.inner_text("main")


def test_each_question_is_asked_once(user):
    asked = []
    user.page.on("request", lambda request: request.post_data and asked.append((request.url, request.post_data)))
    user.enter({"wall.height": "3"})
    for tab in ["Analysis", "Design", "Analysis", "Design"]:
        user.go_to(tab)
    user.press("N–M")
    assert len(asked) >= 6
    assert len(asked) == len(set(asked))


def test_the_example_of_a_schedule_passes_and_survives_a_reload(user, tmp_path):
    user.go_to("Schedule")
    lines = [",".join(user.page.locator(cells).all_inner_texts()) for cells in ["main th", "main td"]]
    (tmp_path / "example.csv").write_text("\n".join(lines), encoding="utf-8")
    user.open(tmp_path / "example.csv")
    user.page.reload()
    expect(user.page.locator("#schedule td.result")).to_have_text(["✓ passes"])
