"""Checks to a standard."""

from collections.abc import Iterable
from typing import Any, cast

from . import _bridge, _rows
from ._arguments import Case, Table
from ._display import CheckResult, SizingResult
from ._documents import Report
from ._errors import WytheError
from ._types import Check, Columns, Sizing


def check(
    case: Case, *, combination: str | int | None = None, tolerance: float = 1e-4, iteration: str = "tangent"
) -> Check:
    """`verdict`, `checks`, `utilisation`, `steps` and the rest of `wythe check --json`.

    `combination` chooses the steps that are shown, and never changes the verdict.
    """
    result = _bridge.call("check", [case], combination=combination, tolerance=tolerance, iteration=iteration)
    found = _as_check(result)
    found.origin = result.origin
    return cast(Check, found)


def _as_check(values: dict[str, Any]) -> CheckResult:
    found = CheckResult(values)
    _bridge.restore_infinity(found)
    for state in found["checks"]:
        if state["status"] == "fails":
            _bridge.restore_infinity(state)
    return found


def check_table(
    table: Table,
    case: Case | None = None,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    tolerance: float = 1e-4,
    iteration: str = "tangent",
) -> Columns:
    """As `batch`, with one `verdict` for each row. The keys of `[design]` and actions such as `dead` may be columns."""
    return _rows.solve(
        "check_table", table, case, decimal=decimal, encoding=encoding, tolerance=tolerance, iteration=iteration
    )


def size(
    case: Case,
    vary: str,
    among: Iterable[str | float] | str = (),
    *,
    combination: str | int | None = None,
    tolerance: float = 1e-4,
    iteration: str = "tangent",
) -> Sizing:
    """The first `value` of `among` that passes the check, or else the limit, and the rest of `wythe size --json`.

    `among` is a list, or text such as "100mm,140mm".
    """
    result = _bridge.call(
        "size", [case], vary=vary, among=among, combination=combination, tolerance=tolerance, iteration=iteration
    )
    if result["check"] is not None:
        result["check"] = _as_check(result["check"])
    return cast(Sizing, SizingResult(result))


def report(
    case: Case,
    *,
    units: str = "si",
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Report:
    """The calculation report. It shows in a notebook, and `save` writes it."""
    result = _bridge.call(
        "report", [case], combination=combination, model=model, tolerance=tolerance, iteration=iteration
    )
    page = result.origin.draw("html", units) if result.origin else None
    if page is None:
        raise WytheError("a fault in Wythe: the report has no page; please report it")
    return Report(page.content.decode(), page.summary)
