"""Families of walls, formulas and tests."""

from collections.abc import Iterable
from typing import cast

from . import _bridge
from ._arguments import Case, Numbers, Table, optional, test_sources
from ._errors import InputError
from ._types import Calibration, Columns, Reliability, Validation


def curves(
    case: Case | None = None,
    *,
    law: str | None = None,
    lambda_: Numbers | None = None,
    slenderness: Numbers | None = None,
    eccentricity: Numbers | None = None,
    strength: Numbers | None = None,
    modulus: float | str | None = None,
    modulus_ratio: float | None = None,
    against: str = "lambda",
    formulas: Iterable[str] = (),
    combination: str | int | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Columns:
    """The columns of `curves.csv`. A list is numbers or text, such as 0.1, "0:2:0.1" or ["1/6"].

    `eccentricity` is e/t, and `strength` and `modulus` are in MPa unless they have a unit.
    """
    result = _bridge.call(
        "curves",
        optional(case),
        law=law,
        lambda_=lambda_,
        slenderness=slenderness,
        eccentricity=eccentricity,
        strength=strength,
        modulus=modulus,
        modulus_ratio=modulus_ratio,
        against=against,
        formulas=formulas,
        combination=combination,
        model=model,
        tolerance=tolerance,
        iteration=iteration,
    )
    return _bridge.columns(result["points"], origin=result.origin)


def calibrate(
    case: Case | None = None,
    *,
    formula: str = "unified",
    objective: str = "relative",
    law: str | None = None,
    lambda_: Numbers | None = None,
    slenderness: Numbers | None = None,
    eccentricity: Numbers | None = None,
    modulus_ratio: float | None = None,
    combination: str | int | None = None,
    tests: Table | None = None,
    least_eccentricity: str | float | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    seed: int = 0,
    tolerance: float = 1e-4,
    iteration: str = "tangent",
) -> Calibration:
    """`zeta` and the rest of `wythe calibrate --json`, with `rows` as columns.

    With `tests`, ζ is fitted to that table, and `case` supplies what the table leaves out.
    """
    of_a_grid = (lambda_, slenderness, eccentricity, modulus_ratio, combination)
    if tests is not None and any(value is not None for value in of_a_grid):
        raise InputError("tests: the tested walls take the place of a grid; give the tests or the grid")
    result = _bridge.call(
        "calibrate",
        optional(case),
        [] if tests is None else test_sources(tests),
        formula=formula,
        objective=objective,
        law=law,
        lambda_=lambda_,
        slenderness=slenderness,
        eccentricity=eccentricity,
        modulus_ratio=modulus_ratio,
        combination=combination,
        least_eccentricity=least_eccentricity,
        decimal=decimal,
        encoding=encoding,
        seed=seed,
        tolerance=tolerance,
        iteration=iteration,
    )
    result["rows"] = _bridge.columns(result["rows"])
    return cast(Calibration, result)


def validate(
    tests: Table,
    case: Case | None = None,
    *,
    law: str | None = None,
    least_eccentricity: str | float | None = None,
    fit: Iterable[str] | None = None,
    formulas: Iterable[str] = (),
    decimal: str | None = None,
    encoding: str | None = None,
    model: str = "beam",
    tolerance: float | None = None,
    iteration: str = "tangent",
) -> Validation:
    """`scores`, `fitted` and `predictions` of a table of tests, or of a list of files.

    An empty `fit` fits what a series lacks.
    """
    result = _bridge.call(
        "validate",
        optional(case),
        test_sources(tests),
        law=law,
        least_eccentricity=least_eccentricity,
        fit=fit,
        formulas=formulas,
        decimal=decimal,
        encoding=encoding,
        model=model,
        tolerance=tolerance,
        iteration=iteration,
    )
    return cast(Validation, result)


def reliability(
    case: Case, *, samples: int = 10_000, seed: int = 0, tolerance: float = 1e-4, iteration: str = "tangent"
) -> Reliability:
    """`beta`, `failure_probability`, `variables` and the rest of `wythe reliability --json`."""
    result = _bridge.call("reliability", [case], samples=samples, seed=seed, tolerance=tolerance, iteration=iteration)
    return cast(Reliability, result)
