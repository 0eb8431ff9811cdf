"""Python values as the native side takes them."""

import math
import numbers
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from enum import Enum
from typing import Any

from . import _tables
from ._errors import InputError

Case = str | os.PathLike[str] | Mapping[str, Any]
Table = Any  # a path, CSV text, a dict of columns, a list of dicts, or a table of pandas, Polars, Arrow or NumPy
Numbers = str | float | Iterable[float | str]


def plain(name: str, value: Any) -> Any:
    """The argument `name` as JSON takes it. Keys whose value is None are left out."""
    if value is None or type(value) in (str, int, bool):
        return value
    if isinstance(value, numbers.Real | Decimal):
        number = int(value) if isinstance(value, numbers.Integral) else float(value)
        return number if math.isfinite(number) else str(number)  # refused by name on the other side
    if isinstance(value, os.PathLike | bytes):
        return os.fsdecode(value)
    if _has_a_unit(value):
        raise InputError(f'{name}: a quantity with a unit of its own is not read; write it as text, as in "3 m"')
    if isinstance(value, Mapping):
        return {str(key): plain(name, item) for key, item in value.items() if item is not None}
    if hasattr(value, "tolist"):  # NumPy and pandas
        return plain(name, value.tolist())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [plain(name, item) for item in value]
    return str(value.value if isinstance(value, Enum) else value)


def _has_a_unit(value: object) -> bool:
    """Pint has `units` and Astropy `unit`. So has a timestamp of pandas, which is no quantity."""
    return hasattr(value, "units") or hasattr(value, "unit") and not hasattr(value, "timestamp")


def is_file(value: object) -> bool:
    """Whether it is the path or the text of a file."""
    return isinstance(value, str | os.PathLike)


def _file_source(name: str, file: object) -> dict[str, Any]:
    is_text = isinstance(file, str) and "\n" in file
    return {"text" if is_text else "path": plain(name, file)}


def case_source(case: object) -> dict[str, Any]:
    if is_file(case):
        return _file_source("case", case)
    if isinstance(case, Mapping):
        return {"keys": plain("case", case)}
    raise InputError("case: this is neither a path nor a dict; give a case file, its text, or its tables as a dict")


def table_source(name: str, table: Table) -> dict[str, Any]:
    if is_file(table):
        return _file_source(name, table)
    return {"columns": plain(name, _tables.without_gaps(_tables.read(name, table)))}


def test_sources(tests: Table) -> list[dict[str, Any]]:
    """One table of tests, or a list of files."""
    if isinstance(tests, list | tuple) and tests and all(map(is_file, tests)):
        return [table_source("tests", file) for file in tests]
    return [table_source("tests", tests)]


def optional(case: Case | None) -> list[Case]:
    return [] if case is None else [case]
