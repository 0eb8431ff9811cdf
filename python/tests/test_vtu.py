"""The micro-model's cut, as the command writes it and as meshio reads it."""

import json
import subprocess
from pathlib import Path

import meshio
import numpy as np
import pytest

# 12 courses, 3 m high, 175 mm thick and 1 m long, without weight or bond, loaded at t/4 toward the front.
BLOCKS = Path(__file__).parents[2] / "cases/micro/blocks.toml"


def run(command, *flags):
    # A cell has one stress, so the cells sum to the load only on a fine mesh.
    words = ["wythe", command, BLOCKS, "--model", "micro", "--tolerance", "2e-4", "--json", *flags]
    return json.loads(subprocess.run(words, capture_output=True, check=True).stdout)


@pytest.fixture(scope="module")
def capacity():
    return run("capacity")


@pytest.fixture(scope="module")
def cut(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plots")
    run("profile", "--out", folder)
    return meshio.read(folder / "profile.vtu")


def corners_of(cut, kind):
    return cut.points[cut.cells_dict[kind]]


def test_the_cells_fill_the_unloaded_wall(cut):
    corners = corners_of(cut, "quad")
    sizes = np.ptp(corners, axis=1)
    assert np.ptp(cut.points, axis=0) == pytest.approx([175, 3000, 0], abs=1e-3)
    assert np.sum(sizes[:, 0] * sizes[:, 1]) == pytest.approx(175 * 3000, rel=1e-5)


def test_the_stresses_carry_the_load(cut, capacity):
    sizes = np.ptp(corners_of(cut, "quad"), axis=1)
    stress = cut.cell_data_dict["stress_yy_mpa"]["quad"].ravel()
    # Every horizontal cut carries the load, so the mean over the height does.
    force = -1000 * np.sum(stress * sizes[:, 0] * sizes[:, 1]) / 3000
    assert force == pytest.approx(1000 * capacity["axial_kn"], rel=5e-3)


def test_the_wall_bows_toward_its_back_and_cracks_there(cut, capacity):
    assert cut.point_data["displacement_mm"][:, 0].max() == pytest.approx(capacity["deflection_mm"], rel=0.01)
    middles = corners_of(cut, "line").mean(axis=1)
    states = cut.cell_data_dict["joint_state"]
    assert set(states["quad"].ravel()) == {-1}
    assert sorted(set(middles[:, 1].round())) == list(range(0, 3001, 250))
    at_mid_height = np.isclose(middles[:, 1], 1500)
    is_open = states["line"].ravel() == 1
    assert is_open[at_mid_height & (middles[:, 0] > 0)].all()
    assert not is_open[at_mid_height & (middles[:, 0] < -70)].any()
