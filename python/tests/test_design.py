import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import wythe


@pytest.fixture
def case(tmp_path):
    path = tmp_path / "wall.toml"
    path.write_text(wythe.new("eurocode"), encoding="utf-8")
    return path


def test_a_template_reaches_a_verdict_a_picture_and_a_report(case):
    check = wythe.check(case)
    assert check["verdict"] == "passes" and len(repr(check)) < 1000 and pickle.loads(pickle.dumps(check)) == check
    assert wythe.size(case, "thickness", ["100 mm", "140 mm"])["value"] == 140
    assert wythe.response(case, combination="unfactored")["reaction_axial_kn"] == pytest.approx(83 + 18 * 0.175 * 2.7)
    assert wythe.check_table({"height": ["2.7 m", "9 m"]}, case)["verdict"] == ["passes", "fails"]
    assert wythe.section(case)["area_mm2"] == 175_000
    assert wythe.plot("profile", case)._repr_svg_().startswith("<svg")
    assert "PASSES" in wythe.report(case).text


def test_the_wheel_brings_the_command(case):
    ran = subprocess.run([sys.executable, "-m", "wythe", "check", case], capture_output=True, text=True, check=True)
    assert "PASSES" in ran.stdout


@pytest.mark.filterwarnings("ignore::wythe.WytheWarning")
def test_a_check_and_a_report_agree_where_the_analysis_does_not():
    case = Path(__file__).resolve().parents[2] / "tests" / "checks" / "pitfalls" / "two-verdicts.toml"
    check = wythe.check(case)
    assert check["passes"] and check["analysis"]["utilisation"] > 1
    assert {state["status"] for state in check["checks"]} == {"passes", "not-checked", "does-not-apply"}
    assert "FAILS" not in wythe.report(case).text


def test_truth_values_are_read_in_a_case_and_in_a_table(case):
    wall = {
        "wall": {"height": "2.7 m", "thickness": "175 mm"},
        "masonry": {"strength": "5 MPa", "modulus": "5 GPa"},
        "actions": [{"kind": "dead", "axial": "80 kN"}, {"kind": "wind", "pressure": "-1 kPa", "reversible": False}],
        "design": {"standard": "EC6", "partial_factor": 2.3, "creep_coefficient": 1.5},
    }
    assert not any(" - " in one["name"] for one in wythe.check(wall)["combinations"])
    rows = wythe.check_table({"wind [kPa]": [-1.5, -1.5], "reversible": [True, False]}, case)
    assert [" - " in name for name in rows["combination"]] == [True, False]


def test_a_panel_is_checked_and_drawn(tmp_path):
    case = tmp_path / "panel.toml"
    case.write_text(wythe.new("panel"))
    states = {state["name"]: state["status"] for state in wythe.check(case)["checks"]}
    assert states["panel"] == states["shear"] == "passes"
    wythe.plot("check", case).save(tmp_path / "panel.svg")
    assert "Yield line in the span" in (tmp_path / "panel.svg").read_text()
