import math
import multiprocessing
import pickle
import threading
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import wythe

CASES = Path(__file__).resolve().parents[2] / "cases"
# Vassilev's slender wall, whose reference values are Φ = 0.14112 and 123.48 kN.
WALL = {
    "wall": {"height": "1750 mm", "thickness": 175},
    "masonry": {"strength": np.float64(5), "modulus": 3250, "ultimate_strain": None},
    "load": {"eccentricity": "t/3"},
}


def test_a_dict_and_a_path_give_the_reference_capacity():
    found = wythe.capacity(WALL)
    assert found["phi"] == pytest.approx(0.14112, rel=1e-4)
    assert found["mode"] == "limit-point"
    assert wythe.capacity(CASES / "vassilev-buckling.toml") == found


def test_curves_are_columns():
    frame = pd.DataFrame(wythe.curves(law="linear", lambda_=np.array([0.0, 2.0]), eccentricity="0.3"))
    assert list(frame.columns[:5]) == ["lambda", "e_over_t", "phi", "mode", "deflection_over_t"]
    assert list(frame["phi"]) == pytest.approx([0.75 * 0.4, 0.78751 * 0.4**3 / 4], rel=1e-4)


def test_calibration_to_numerics_and_to_tests():
    fit = wythe.calibrate(law="parabola")
    assert fit["zeta"] == pytest.approx(0.8761, rel=1e-3)
    assert len(pd.DataFrame(fit["rows"])) == 50
    table = CASES / "tests/upc-2010.csv"
    assert wythe.calibrate(tests=pd.read_csv(table))["zeta"] == wythe.calibrate(tests=table)["zeta"]


def test_profile_path_and_interaction_are_columns():
    profile = pd.DataFrame(wythe.profile(WALL, CASES / "wind.toml"))
    assert list(profile["case"].unique()) == ["case", "wind"]
    assert pd.DataFrame(wythe.path([WALL]))["axial_kn"].max() == pytest.approx(123.48, rel=2e-4)
    envelope = pd.DataFrame(wythe.interaction(CASES / "wind.toml"))
    assert np.interp(100, envelope["axial_kn"], envelope["lateral_factor"]) == pytest.approx(2.6413, rel=2e-3)


def test_check():
    assert wythe.check(CASES / "eurocode-check.toml")["passes"] is True


def test_batch_keeps_rows_and_types():
    frame = pd.DataFrame({"id": [7, 8, 9], "eccentricity": ["t/3", "t/x", "t/2"], "axial [kN]": [math.nan, 1, 1.125]})
    with (
        pytest.warns(wythe.WytheWarning, match="no acting load"),
        pytest.warns(wythe.WytheWarning, match='row 3, column "eccentricity"'),
    ):
        solved = wythe.batch(frame, case=WALL)
    assert list(solved)[:4] == ["id", "eccentricity", "axial [kN]", "lambda"]
    assert solved["id"] == [7, 8, 9]
    assert solved["axial_kn"] == [pytest.approx(123.48, rel=1e-4), None, 0]
    assert solved["utilisation"] == [None, None, math.inf]
    assert wythe.batch(CASES / "schedule.csv")["id"] == ["W1", "W2", "W3", "W4"]


def test_errors_and_warnings_carry_the_messages():
    with pytest.raises(wythe.InputError, match='"eccentricty" is not a key of .load.; write eccentricity') as raised:
        wythe.capacity({**WALL, "load": {"eccentricty": "t/6"}})
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)
    with pytest.raises(wythe.InputError, match="load.eccentricity"):
        wythe.capacity({**WALL, "load": {"eccentricity": math.nan}})
    with pytest.raises(wythe.SolverError, match="not a failure of the wall"):
        wythe.capacity(WALL, tolerance=1e-15)
    with pytest.raises(FileNotFoundError, match="nowhere.toml"):
        wythe.capacity("nowhere.toml")
    with pytest.warns(wythe.WytheWarning, match='"0.1t"'):
        wythe.capacity({**WALL, "load": {"eccentricity": 0.1}})


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_work_spreads_over_processes(method):
    here = wythe.profile(WALL)
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert pool.apply_async(wythe.profile, (WALL,)).get(timeout=120) == here


def test_the_gil_is_released(tmp_path):
    """The native call reads a pipe that only another Python thread can fill."""
    os = pytest.importorskip("posix")
    pipe = tmp_path / "walls.csv"
    os.mkfifo(pipe)

    def fill():
        with pipe.open("w") as file:
            file.write("id,eccentricity\nA,t/3\n")

    writer = threading.Thread(target=fill, daemon=True)
    writer.start()
    assert wythe.batch(pipe, case=WALL)["phi"] == [pytest.approx(0.14112, rel=1e-4)]
    writer.join()
