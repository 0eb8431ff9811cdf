"""One answer for each row of a table."""

import math
from typing import Any

from . import _arguments, _bridge, _tables
from ._arguments import Case, Table
from ._display import WallsResult
from ._errors import warn
from ._types import Columns


def solve(command: str, table: Table, case: Case | None, **settings: Any) -> Columns:
    own = None if _arguments.is_file(table) else _tables.read("table", table)
    source = _arguments.table_source("table", table if own is None else own)
    result = _bridge.call(command, _arguments.optional(case), [source], **settings)
    rows = result["rows"]
    for row in rows:
        if row["utilisation"] is None and _has_no_resistance(command, row):
            row["utilisation"] = math.inf
    for name in ("error", "warning"):
        if messages := [row[name] for row in rows if row[name]]:
            warn(f'the "{name}" column has a message in {len(messages)} rows, the first: {messages[0]}')
    solved = WallsResult(_bridge.columns(rows, result["columns"]))
    solved.is_checked = command == "check_table"
    if own is not None:
        _restore_own_columns(solved, own)
    return solved


def _has_no_resistance(command: str, row: dict[str, Any]) -> bool:
    """For a row without a utilisation, since JSON has no infinity. A wall that falls over unloaded has none at all."""
    if command == "check_table":
        return bool(row["verdict"] == "fails")
    return row["stands"] is False and "FALLS OVER" not in (row["warning"] or "")


def _restore_own_columns(solved: Columns, own: Columns) -> None:
    """The native side returns every cell as text, and numbers the rows in a further column."""
    names = list(solved)
    del solved[names[len(own)]]
    own_rows = len(next(iter(own.values())))
    if len(solved["error"]) == own_rows:
        solved.update(zip(names, own.values(), strict=False))
