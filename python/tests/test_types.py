"""Each result has the names and the types that its annotation promises, and no others."""

import subprocess
import sys
import types
import typing
from pathlib import Path

import pytest

import wythe

pytestmark = pytest.mark.filterwarnings("ignore::wythe.WytheWarning")

ROOT = Path(__file__).resolve().parents[2]
FILES = sorted([*(ROOT / "cases").glob("*.toml"), *(ROOT / "tests" / "checks").rglob("*.toml")])
WALL = {"wall": {"height": "3 m", "thickness": "175 mm"}, "masonry": {"strength": "5 MPa", "modulus": "5 GPa"}}
BONDED = WALL["masonry"] | {"tensile_strength": "0.3 MPa", "course_height": "250 mm"}
DESIGN = {"standard": "EC6", "partial_factor": 2.3, "creep_coefficient": 1.5}
EXTREMES = [
    WALL,
    WALL | {"load": {"axial": "100 kN", "eccentricity": "0.6t"}, "design": DESIGN},
    WALL | {"load": {"axial": "9000 kN"}, "design": DESIGN},
    WALL | {"load": {"axial": "0 kN", "pressure": "1 kPa"}, "design": DESIGN},
    WALL | {"masonry": BONDED, "load": {"axial": "-5 kN", "pressure": "1 kPa"}, "design": DESIGN},
    WALL | {"load": {"axial": "1 kN", "pressure": "50 kPa", "increase": "lateral"}, "design": DESIGN},
    WALL | {"load": {"axial": "1 kN"}, "design": {"standard": "TMS 402 SD"}},
]


def faults(value, kind, place):
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if typing.is_typeddict(kind):
        if not isinstance(value, dict):
            return [f"{place} is {value!r}"]
        hints = typing.get_type_hints(kind)
        found = [f"{place} lacks {name}" for name in kind.__required_keys__ - value.keys()]
        found += [f"{place} has {name}" for name in value.keys() - hints.keys()]
        return found + [one for name in hints if name in value for one in faults(value[name], hints[name], name)]
    if origin in (typing.Union, types.UnionType):
        return min((faults(value, one, place) for one in arguments), key=len)
    if origin is list and isinstance(value, list):
        return [one for item in value for one in faults(item, arguments[0], place)]
    if origin is dict and isinstance(value, dict):
        return faults(list(value.values()), list[arguments[1]], place)
    fits = kind is typing.Any or (value in arguments if origin is typing.Literal else type(value) is kind)
    return [] if fits else [f"{place} is {value!r}, not {kind}"]


def assert_typed(function, *arguments, **settings):
    promised = typing.get_type_hints(function)["return"]
    result = function(*arguments, **settings)
    assert not faults(result, promised, function.__name__)
    assert result._repr_html_()


def test_the_judge_of_types_finds_faults():
    found = wythe.capacity(WALL)
    assert faults(found | {"phi": None}, wythe.Capacity, "") and faults(found | {"more": 1}, wythe.Capacity, "")
    assert "utilisation" not in found and "utilisation" in wythe.Capacity.__optional_keys__


@pytest.mark.parametrize("case", FILES + EXTREMES, ids=lambda case: getattr(case, "stem", None))
def test_results_of_one_wall(case):
    keys = wythe.read_case(case)
    assert_typed(wythe.capacity, case)
    assert_typed(wythe.section, case)
    if "actions" in keys or "axial" in keys.get("load", {}):
        assert_typed(wythe.response, case)
    if "design" in keys:
        assert_typed(wythe.check, case)


def test_other_results():
    tests = ROOT / "cases" / "tests" / "upc-2010.csv"
    assert_typed(wythe.capacity, WALL | {"masonry": BONDED, "load": {"eccentricity": "t/6"}}, model="micro")
    assert_typed(wythe.check, wythe.new("eurocode"), combination=2)
    for among in (["100 mm", "140 mm"], ["90 mm"], []):
        assert_typed(wythe.size, wythe.new("eurocode"), "thickness", among)
    assert_typed(wythe.calibrate)
    assert_typed(wythe.calibrate, formula="smooth")
    assert_typed(wythe.calibrate, tests=tests)
    assert_typed(wythe.validate, tests, fit="modulus,strength", formulas="all")
    for samples in (0, 100):
        assert_typed(wythe.reliability, wythe.new("reliability"), samples=samples)


SCRIPT = """
import wythe

found = wythe.check(wythe.new("eurocode"))
wythe.plot(wythe.curves()).save("curves.png")
wythe.plot(wythe.calibrate())
wythe.size("wall.toml", "thickness", "100mm,140mm")
print(found["steps"][0]["clause"].upper())
wythe.capacity("wall.toml")["axial_km"]  # wrong
wythe.capacity("wall.toml").get("utilisation") > 1  # wrong
found["utilisation"] > 1  # wrong
found["verdict"] == "pass"  # wrong
wythe.calibrate()["zetta"]  # wrong
"""


def test_mypy_finds_the_wrong_lines_and_no_others(tmp_path):
    command = [sys.executable, "-m", "mypy", "--strict", "-c", SCRIPT]
    said = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path).stdout
    found = {int(line.split(":")[1]) for line in said.splitlines() if ": error:" in line}
    assert found == {number for number, line in enumerate(SCRIPT.splitlines(), 1) if "# wrong" in line}, said
