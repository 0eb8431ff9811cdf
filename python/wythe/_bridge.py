"""The native call, and its answer as Python values."""

import json
import math
from collections.abc import Iterable
from typing import Any

from . import _native
from ._arguments import case_source, plain
from ._display import Result, TableResult
from ._errors import warn
from ._origin import Origin


def call(command: str, cases: Iterable[object] = (), tables: Iterable[dict[str, Any]] = (), **settings: Any) -> Result:
    """Runs a command, and raises its warnings."""
    request = json.dumps(
        {
            "cases": [case_source(case) for case in cases],
            "tables": list(tables),
            "settings": {name: plain(name, value) for name, value in settings.items() if value is not None},
        }
    )
    answer = _native.run(command, request)
    for warning in answer.warnings:
        warn(warning)
    result = Result(json.loads(answer.json))
    result.origin = Origin.of(command, request, answer)
    return result


def columns(rows: list[dict[str, Any]], names: Iterable[str] = (), origin: Origin | None = None) -> TableResult:
    """Rows as columns. `names` serve if there are no rows."""
    table = TableResult({name: [row[name] for row in rows] for name in (rows[0] if rows else names)})
    table.origin = origin
    return table


def restore_infinity(result: dict[str, Any]) -> None:
    """JSON has no infinity, so the utilisation of a wall without resistance arrives as None."""
    if "utilisation" in result and result["utilisation"] is None and result.get("verdict") != "not-covered":
        result["utilisation"] = math.inf
