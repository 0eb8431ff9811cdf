"""The analysis of a wall, without safety factors on its materials."""

from collections.abc import Iterable, Sequence
from typing import Any, cast

from . import _bridge, _rows
from ._arguments import Case, Table
from ._errors import warn
from ._types import Capacity, Columns, Response, Section


def capacity(
    case: Case,
    *,
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Capacity:
    """The failure load `axial_kn`, `phi`, `mode` and the rest of `wythe capacity --json`."""
    result = _bridge.call(
        "capacity", [case], combination=combination, model=model, tolerance=tolerance, iteration=iteration
    )
    result.origin = None  # it has no picture
    _bridge.restore_infinity(result)
    _bridge.restore_infinity(result.get("beam", {}))
    return cast(Capacity, result)


def response(
    case: Case, *, combination: str | int | None = None, tolerance: float = 1e-4, iteration: str = "tangent"
) -> Response:
    """`deflection_mm`, `moment_knm` and the rest of `wythe response --json`, with `points` as columns."""
    result = _bridge.call("response", [case], combination=combination, tolerance=tolerance, iteration=iteration)
    result["points"] = _bridge.columns(result["points"])
    if "parapet_points" in result:
        result["parapet_points"] = _bridge.columns(result["parapet_points"])
    return cast(Response, result)


def profile(
    *cases: Case | Sequence[Case],
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Columns:
    """The columns of `profile.csv`: each wall's deflection, strains and stiffness over its height at failure."""
    return _points("profile", cases, combination=combination, model=model, tolerance=tolerance, iteration=iteration)


def path(
    *cases: Case | Sequence[Case],
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Columns:
    """The columns of `path.csv`: each wall's load against its deflection, past the peak."""
    return _points("path", cases, combination=combination, model=model, tolerance=tolerance, iteration=iteration)


def _points(command: str, arguments: Iterable[object], **settings: Any) -> Columns:
    """The points of several walls in one table. Each of the `arguments` is a case or a list of them."""
    cases: list[object] = []
    for argument in arguments:
        cases.extend(argument if isinstance(argument, list | tuple) else [argument])
    result = _bridge.call(command, cases, **settings)
    rows: list[dict[str, Any]] = []
    for wall in result["cases"]:
        if not wall["points"]:
            warn(f"{wall['case']}: the wall has no equilibrium, and so no rows")
        if wall.get("cut_short"):
            warn(f"{wall['case']}: the solver lost the falling branch before its end")
        rows.extend({"case": wall["case"], **point} for point in wall["points"])
    return _bridge.columns(rows, ["case"], result.origin)


def interaction(
    case: Case,
    *,
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Columns:
    """The columns of `interaction.csv`: the lateral capacity against the axial load."""
    result = _bridge.call(
        "interaction", [case], combination=combination, model=model, tolerance=tolerance, iteration=iteration
    )
    names = ["axial_kn", "phi", "lateral_factor", "moment_knm", "mode"]
    return _bridge.columns(result["points"], names, result.origin)


def section(
    case: Case,
    axial: Iterable[str] | str = (),
    *,
    combination: str | int | None = None,
    tolerance: float = 1e-4,
    iteration: str = "tangent",
) -> Section:
    """The section's properties and curves, as `wythe section --json` gives them. `axial` has loads with units."""
    result = _bridge.call(
        "section", [case], axial=axial, combination=combination, tolerance=tolerance, iteration=iteration
    )
    return cast(Section, result)


def batch(
    table: Table,
    case: Case | None = None,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Columns:
    """The table's own columns, then one capacity for each row.

    `table` is a path, a dict of columns or a DataFrame, and `case` supplies what it leaves out. A row that cannot be
    solved has its message in `error`, and raises a warning.
    """
    return _rows.solve(
        "batch", table, case, decimal=decimal, encoding=encoding, model=model, tolerance=tolerance, iteration=iteration
    )
