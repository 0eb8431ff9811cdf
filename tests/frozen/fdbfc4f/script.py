"""A script written against release fdbfc4f. It must run unchanged, so do not edit it."""

import pickle
import tempfile
from pathlib import Path

import pandas as pd

import wythe

here = Path(__file__).parent
case = here / "cases" / "template-eurocode.toml"
wall = {
    "wall": {"height": "1750 mm", "thickness": 175},
    "masonry": {"strength": "5 MPa", "modulus": "3250 MPa"},
    "load": {"eccentricity": "t/3"},
}

found = wythe.capacity(wall, tolerance=1e-5, iteration="secant")
assert round(found["axial_kn"], 1) == 123.5 and "utilisation" not in found
assert pickle.loads(pickle.dumps(found)) == found
assert wythe.capacity(here / "cases" / "blocks.toml", model="micro")["beam"]["phi"] > 0
assert len(pd.DataFrame(wythe.response(case, combination="unfactored")["points"])) > 10
assert set(wythe.profile(wall, case)["case"]) == {"case", "template-eurocode"}
assert round(max(wythe.path([wall])["axial_kn"]), 1) == 123.5
assert "lateral_factor" in wythe.interaction(str(here / "cases" / "basement.toml"))
assert wythe.section(wall, "100 kN")["area_mm2"] == 175_000

check = wythe.check(case)
assert check["verdict"] == "passes" and check["passes"] and check["steps"] and check["combinations"]
assert wythe.size(case, "thickness", ["100 mm", "215 mm"])["value"] == 215
schedule = pd.read_csv(here / "tables" / "design-schedule.csv")
assert wythe.check_table(schedule)["verdict"] == ["passes"] * 3
assert wythe.batch(here / "tables" / "symbols.csv", encoding="utf-8")["Wall"] == ["A1", "A2"]
assert wythe.batch([{"height [m]": 1.75}], case=wall)["mode"] == ["limit-point"]

assert len(pd.DataFrame(wythe.curves(law="linear", lambda_="0:2:0.5", eccentricity=[0.1], formulas="all"))) == 5
assert 0.8 < wythe.calibrate(law="parabola")["zeta"] < 0.9
tests = here / "tables" / "tests.csv"
assert len(pd.DataFrame(wythe.calibrate(tests=tests, least_eccentricity="1 mm")["rows"])) == 4
assert wythe.validate(tests, fit=["modulus"])["fitted"][0]["property"] == "modulus"
assert wythe.reliability(here / "cases" / "template-reliability.toml", samples=100)["beta"] > 0

with tempfile.TemporaryDirectory() as folder:
    Path(folder, "new.toml").write_text(wythe.new("garden"), encoding="utf-8")
    picture = wythe.plot("profile", wall, case, units="us")
    picture.save(Path(folder, "profile.svg"))
    assert Path(folder, "profile.svg").read_text(encoding="utf-8") == picture.text and picture.summary
    wythe.report(Path(folder, "new.toml"), units="si").save(f"{folder}/report.html")
    assert "</html>" in Path(folder, "report.html").read_text(encoding="utf-8")

try:
    wythe.capacity({**wall, "load": {"eccentricty": "t/6"}})
except wythe.InputError as error:
    assert isinstance(error, ValueError) and isinstance(error, wythe.WytheError)
else:
    raise AssertionError("a misspelt key was taken")
