import inspect
import math
import signal
import threading
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pytest

import wythe

WALL = {"wall": {"height": "3 m", "thickness": 175}, "masonry": {"strength": 5, "modulus": 3250}}
# Vassilev's two walls.
COLUMNS = {"height [m]": [1.75, 1.75], "eccentricity": [175 / 8, 175 / 3]}
LOADS = pytest.approx([521.33, 123.48], rel=1e-4)
FRAME = pd.DataFrame(COLUMNS, index=[5, 3])


@pytest.mark.parametrize(
    "table",
    [
        FRAME.to_dict(),
        FRAME.to_dict("records"),
        FRAME.to_dict("series") | {"eccentricity": FRAME["eccentricity"]},
        {"height [m]": {"a": 1.75, "b": 1.75}, "eccentricity": {"b": "t/3", "a": "t/8"}},
        FRAME.set_index("height [m]"),
        FRAME.set_index(["eccentricity", "height [m]"]),
        FRAME.set_index("height [m]", drop=False),
        FRAME.set_axis(pd.MultiIndex.from_tuples([("height", "m"), ("eccentricity", "mm")]), axis=1),
        FRAME.convert_dtypes().assign(**{"#": [1, 2], "built": pd.NaT}),
        FRAME.to_records(index=False),
        pl.DataFrame(COLUMNS),
        {"height [m]": Decimal("1.750"), "eccentricity": [Fraction(175, 8), np.float32(175 / 3)]},
    ],
)
def test_tables_as_python_holds_them(table):
    solved = wythe.batch(table, case=WALL)
    assert solved["axial_kn"] == LOADS
    assert {len(column) for column in solved.values()} == {2}


@pytest.mark.parametrize(
    "table",
    [
        3,
        [1, 2],
        np.ones((2, 2)),
        FRAME.to_dict("index"),
        {"height": {1750, 2000}},
        {"height": pd.Series([1750], [0]), "eccentricity": pd.Series([20], [1])},
        {"height": [1750], "eccentricity": [1, 2]},
        pl.DataFrame(COLUMNS).lazy(),
    ],
)
def test_other_tables_are_refused_by_name(table):
    with pytest.raises(wythe.InputError, match="^table"):
        wythe.batch(table, case=WALL)


@pytest.mark.parametrize("eccentricity", [1 / 3, "1/3", ["1/3"], np.float64(1 / 3), (Fraction(1, 3),)])
def test_a_list_may_be_one_value_and_a_modulus_have_a_unit(eccentricity):
    found = wythe.curves(slenderness=10, eccentricity=eccentricity, modulus="3.25 GPa", formulas="all")
    assert found["phi"] == [pytest.approx(0.14112, rel=1e-4)]
    assert "phi_yokel" in found


@pytest.mark.parametrize(
    "name, value",
    [
        ("eccentricity", {"a": 1}),
        ("eccentricity", [math.nan]),
        ("lambda_", True),
        ("modulus", "5 kN"),
        ("modulus", [1, 2]),
        ("formulas", 3),
        ("law", ["linear"]),
        ("against", "height"),
        ("tolerance", "tight"),
    ],
)
def test_a_wrong_argument_is_named(name, value):
    with pytest.raises(wythe.InputError, match=f"^{name}: "):
        wythe.curves(**{name: value})


def test_a_wall_that_is_not_covered_has_no_utilisation():
    found = wythe.check(WALL | {"load": {"axial": "1 kN"}, "design": {"standard": "TMS 402 SD"}})
    assert (found["verdict"], found["utilisation"]) == ("not-covered", None)


def test_ctrl_c_ends_a_call_that_would_never_end(tmp_path):
    """The call reads a pipe whose writer stays silent."""
    os = pytest.importorskip("posix")
    os.mkfifo(pipe := tmp_path / "walls.csv")
    ended = threading.Event()

    def hold():
        with pipe.open("w"):
            signal.raise_signal(signal.SIGINT)
            assert ended.wait(60)

    writer = threading.Thread(target=hold)
    writer.start()
    with pytest.raises(KeyboardInterrupt):
        wythe.batch(pipe, case=WALL)
    assert writer.is_alive()
    ended.set()
    writer.join()


def test_a_case_and_a_table_may_be_text(tmp_path):
    text = wythe.new("eurocode")
    (file := tmp_path / "case.toml").write_text(text, encoding="utf-16")
    assert wythe.check(text) == wythe.check(file) == wythe.check(wythe.read_case(text))
    assert wythe.read_case(file)["wall"]["thickness"] == "175 mm"
    assert wythe.check_table("id,height\nA,2.7 m\nB,9 m\n", text)["verdict"] == ["passes", "fails"]
    for read in (wythe.read_case, wythe.check):
        with pytest.raises(wythe.InputError, match="line 2"):
            read("[wall]\nheight = 3 m\n")


def test_a_list_in_text_is_parted_at_its_commas_but_a_number_is_not():
    case = wythe.new("eurocode")
    assert [one["value"] for one in wythe.size(case, "thickness", "100mm,140mm")["choices"]] == [100, 140]
    assert wythe.size(case, "height", "2,5 m")["value"] == 2500
    with pytest.raises(wythe.InputError, match="^axial"):
        wythe.section(case, "0,5 kN")


@pytest.mark.parametrize("name", [name for name in wythe.__all__ if name.islower()])
def test_every_function_that_solves_takes_the_options_of_the_solver(name):
    parameters = inspect.signature(getattr(wythe, name)).parameters
    assert name in ("new", "read_case", "plot") or {"tolerance", "iteration"} <= parameters.keys()


def test_the_tolerance_reaches_a_report():
    with pytest.raises(wythe.SolverError):
        wythe.report(wythe.new("wall"), tolerance=1e-15)


def test_tests_may_come_in_several_files(checkout):
    files = sorted((checkout / "cases" / "tests").glob("*.csv"))
    predictions = wythe.validate(files, fit=[])["predictions"]
    assert len({one["id"] + one["series"] for one in predictions}) == 100
