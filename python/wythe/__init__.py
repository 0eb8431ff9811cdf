"""How much load a slender masonry wall carries, and how it fails.

A case is the path of a case file, or a dict with the same tables and keys. Results carry the command line's names,
as plain dicts and lists that pickle. Tables are dicts of columns, which `pandas.DataFrame` takes directly.

Every function takes `tolerance`, the relative error allowed in a failure load, and `iteration`, which is "tangent"
or "secant". Each releases the GIL while it works, stops on Ctrl-C, and raises `InputError` or `SolverError` in place
of a wrong number. Those with `model` take "beam" or "micro", whose default tolerances are 1e-4 and 1e-2.
"""

import inspect
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any, cast

from . import _bridge, _native, _tables
from ._bridge import Columns as _Columns
from ._display import Picture, Report
from ._display import Result as _Result
from ._errors import InputError, SolverError, WytheError, WytheWarning
from ._types import Capacity, Check, Reliability, Response, Sizing

__all__ = [
    "Capacity",
    "Check",
    "Picture",
    "Reliability",
    "Report",
    "Response",
    "Sizing",
    "new",
    "plot",
    "report",
    "section",
    "validate",
    "InputError",
    "SolverError",
    "WytheError",
    "WytheWarning",
    "batch",
    "calibrate",
    "capacity",
    "check",
    "check_table",
    "curves",
    "interaction",
    "path",
    "profile",
    "reliability",
    "response",
    "size",
]
__version__: str = _native.VERSION


_Case = str | os.PathLike[str] | Mapping[str, Any]
_Table = Any  # a path, a dict of columns, a list of dicts, or a table of pandas, Polars, Arrow or NumPy
_List = str | float | Iterable[float | str]


def _optional(case: _Case | None) -> list[_Case]:
    return [] if case is None else [case]


def _points(
    command: str,
    cases: tuple[Any, ...],
    combination: str | int | None,
    model: str,
    tolerance: float | None,
    iteration: str,
) -> _Columns:
    listed = cases[0] if len(cases) == 1 and isinstance(cases[0], list | tuple) else cases
    walls = _bridge.call(
        command, cases=listed, combination=combination, model=model, tolerance=tolerance, iteration=iteration
    )["cases"]
    for wall in walls:
        if not wall["points"]:
            _bridge.warn(f"{wall['case']}: the wall has no equilibrium, and so no rows", depth=4)
        if wall.get("cut_short"):
            _bridge.warn(f"{wall['case']}: the solver lost the falling branch before its end", depth=4)
    return _bridge.columns([{"case": wall["case"], **point} for wall in walls for point in wall["points"]], ["case"])


def capacity(
    case: _Case,
    *,
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Capacity:
    """The failure load `axial_kn`, `phi`, `mode` and the rest of `wythe capacity --json`."""
    result: Capacity = _bridge.call(
        "capacity", cases=[case], combination=combination, model=model, tolerance=tolerance, iteration=iteration
    )
    return result


def curves(
    case: _Case | None = None,
    *,
    law: str | None = None,
    lambda_: _List | None = None,
    slenderness: _List | None = None,
    eccentricity: _List | None = None,
    strength: _List | None = None,
    modulus: float | str | None = None,
    modulus_ratio: float | None = None,
    against: str = "lambda",
    formulas: Iterable[str] = (),
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> _Columns:
    """The columns of `curves.csv`. A list is numbers or text, such as 0.1, "0:2:0.1" or ["1/6"].

    `eccentricity` is e/t, and `strength` and `modulus` are in MPa unless they have a unit.
    """
    result = _bridge.call(
        "curves",
        cases=_optional(case),
        law=law,
        slenderness=slenderness,
        eccentricity=eccentricity,
        strength=strength,
        modulus=modulus,
        modulus_ratio=modulus_ratio,
        against=against,
        formulas=formulas,
        model=model,
        tolerance=tolerance,
        iteration=iteration,
        lambda_=lambda_,
    )
    return _bridge.columns(result["points"])


def calibrate(
    case: _Case | None = None,
    *,
    formula: str = "unified",
    objective: str = "relative",
    law: str | None = None,
    lambda_: _List | None = None,
    slenderness: _List | None = None,
    eccentricity: _List | None = None,
    modulus_ratio: float | None = None,
    tests: _Table | None = None,
    least_eccentricity: str | float | None = None,
    seed: int = 0,
    tolerance: float = 1e-4,
    iteration: str = "tangent",
) -> dict[str, Any]:
    """`zeta` and the rest of `wythe calibrate --json`, with `rows` as columns.

    With `tests`, ζ is fitted to that table, and `case` supplies what the table leaves out.
    """
    if tests is not None and any(value is not None for value in (lambda_, slenderness, eccentricity, modulus_ratio)):
        raise InputError("tests: the tested walls take the place of a grid; give the tests or the grid")
    inline = tests is not None and not _bridge.is_path(tests)
    result = _bridge.call(
        "calibrate",
        cases=_optional(case),
        formula=formula,
        objective=objective,
        law=law,
        slenderness=slenderness,
        eccentricity=eccentricity,
        modulus_ratio=modulus_ratio,
        tests=_tables.without_gaps(_tables.read("tests", tests)) if inline else tests,
        least_eccentricity=least_eccentricity,
        seed=seed,
        tolerance=tolerance,
        iteration=iteration,
        lambda_=lambda_,
    )
    return _Result(result, rows=_bridge.columns(result["rows"]))


def profile(
    *cases: _Case | list[_Case],
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> _Columns:
    """The columns of `profile.csv`: each wall's deflection, strains and stiffness over its height at failure."""
    return _points("profile", cases, combination, model, tolerance, iteration)


def path(
    *cases: _Case | list[_Case],
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> _Columns:
    """The columns of `path.csv`: each wall's load against its deflection, past the peak."""
    return _points("path", cases, combination, model, tolerance, iteration)


def interaction(
    case: _Case,
    *,
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> _Columns:
    """The columns of `interaction.csv`: the lateral capacity against the axial load."""
    result = _bridge.call(
        "interaction", cases=[case], combination=combination, model=model, tolerance=tolerance, iteration=iteration
    )
    return _bridge.columns(result["points"], ["axial_kn", "phi", "lateral_factor", "moment_knm", "mode"])


def response(
    case: _Case, *, combination: str | int | None = None, tolerance: float = 1e-4, iteration: str = "tangent"
) -> Response:
    """`deflection_mm`, `moment_knm` and the rest of `wythe response --json`, with `points` as columns."""
    result = _bridge.call("response", cases=[case], combination=combination, tolerance=tolerance, iteration=iteration)
    result["points"] = _bridge.columns(result["points"])
    if "parapet_points" in result:
        result["parapet_points"] = _bridge.columns(result["parapet_points"])
    return cast(Response, result)


def check(case: _Case, *, tolerance: float = 1e-4, iteration: str = "tangent") -> Check:
    """`verdict`, `checks`, `utilisation`, `steps` and the rest of `wythe check --json`."""
    result: Check = _bridge.call("check", cases=[case], tolerance=tolerance, iteration=iteration)
    return result


def batch(
    table: _Table,
    case: _Case | None = None,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> _Columns:
    """The table's own columns, then one capacity for each row.

    `table` is a path, a dict of columns or a DataFrame, and `case` supplies what it leaves out. A row that cannot be
    solved has its message in `error`, and raises a warning.
    """
    return _rows(
        "batch", table, case, decimal=decimal, encoding=encoding, model=model, tolerance=tolerance, iteration=iteration
    )


def check_table(
    table: _Table,
    case: _Case | None = None,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    tolerance: float = 1e-4,
    iteration: str = "tangent",
) -> _Columns:
    """As `batch`, with one `verdict` for each row. The keys of `[design]` and actions such as `dead` may be columns."""
    return _rows("check", table, case, decimal=decimal, encoding=encoding, tolerance=tolerance, iteration=iteration)


def size(
    case: _Case, vary: str, among: Iterable[str | float] = (), *, tolerance: float = 1e-4, iteration: str = "tangent"
) -> Sizing:
    """The first `value` of `among` that passes the check, or else the limit, and the rest of `wythe size --json`."""
    result: Sizing = _bridge.call(
        "size", cases=[case], vary=vary, among=among, tolerance=tolerance, iteration=iteration
    )
    return result


def reliability(
    case: _Case, *, samples: int = 10_000, seed: int = 0, tolerance: float = 1e-4, iteration: str = "tangent"
) -> Reliability:
    """`beta`, `failure_probability`, `variables` and the rest of `wythe reliability --json`."""
    result: Reliability = _bridge.call(
        "reliability", cases=[case], samples=samples, seed=seed, tolerance=tolerance, iteration=iteration
    )
    return result


def new(template: str = "wall") -> str:
    """The text of a case file to start from.

    The templates are "wall", "eurocode", "us-block", "basement", "garden", "panel", "reinforced-basement" and
    "reliability".
    """
    return str(_bridge.call("new", template=template)["text"])


def section(case: _Case, axial: Iterable[str] | str = (), *, tolerance: float = 1e-4) -> dict[str, Any]:
    """The section's properties and curves, as `wythe section --json` gives them. `axial` has loads with units."""
    return _Result(_bridge.call("section", cases=[case], axial=axial, tolerance=tolerance))


def validate(
    tests: _Table,
    case: _Case | None = None,
    *,
    law: str | None = None,
    least_eccentricity: str | float | None = None,
    fit: Iterable[str] | None = None,
    formulas: Iterable[str] = (),
    model: str = "beam",
    tolerance: float | None = None,
) -> dict[str, Any]:
    """`scores`, `fitted` and `predictions` of a table of tests. An empty `fit` fits what a series lacks."""
    table = tests if _bridge.is_path(tests) else _tables.without_gaps(_tables.read("tests", tests))
    return _Result(
        _bridge.call(
            "validate",
            tests=table,
            cases=_optional(case),
            law=law,
            least_eccentricity=least_eccentricity,
            fit=fit,
            formulas=formulas,
            model=model,
            tolerance=tolerance,
        )
    )


def plot(kind: str, *cases: _Case, units: str = "si", **settings: Any) -> Picture:
    """The picture of a command, such as "profile", "path", "curves", or "check" for a panel.

    `settings` are its function's.
    """
    function = globals().get(kind)
    drawn = ("calibrate", "check", "curves", "interaction", "path", "profile", "reliability", "response", "section")
    if kind not in drawn or not function:
        raise InputError(f'kind: "{kind}" has no picture; write "profile", "path", "curves" or another that has')
    inspect.signature(function).bind(*cases, **settings)
    return Picture(**_bridge.call(kind, cases=cases, drawn=True, units=units, **settings))


def report(case: _Case, *, units: str = "si", combination: str | int | None = None, model: str = "beam") -> Report:
    """The calculation report. It shows in a notebook, and `save` writes it."""
    return Report(**_bridge.call("report", cases=[case], drawn=True, units=units, combination=combination, model=model))


def _rows(command: str, table: _Table, case: _Case | None, **settings: Any) -> _Columns:
    own = None if _bridge.is_path(table) else _tables.read("table", table)
    given = table if own is None else _tables.without_gaps(own)
    result = _bridge.call(command, table=given, cases=_optional(case), **settings)
    for row in result["rows"]:
        falls = row.get("stands") is False and "FALLS OVER" not in (row["warning"] or "")
        if row["utilisation"] is None and (falls or command == "check" and row["verdict"] == "fails"):
            row["utilisation"] = math.inf
    for name in ("error", "warning"):
        if messages := [row[name] for row in result["rows"] if row[name]]:
            _bridge.warn(
                f'the "{name}" column has a message in {len(messages)} rows, the first: {messages[0]}', depth=4
            )
    solved = _bridge.columns(result["rows"], result["columns"])
    if own is not None:
        # The native side numbers the rows in a column of its own, and returns every cell as text.
        del solved[list(solved)[len(own)]]
        if len(solved["error"]) == len(next(iter(own.values()))):
            solved.update(zip(list(solved), own.values(), strict=False))
    return solved
