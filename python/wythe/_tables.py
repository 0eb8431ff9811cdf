"""Tables as Python holds them, into columns."""

import math
from collections.abc import Iterable, Mapping, Set
from typing import Any

from ._errors import InputError
from ._types import Columns

_Pairs = list[tuple[Any, Any]]


def _is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes) and getattr(value, "ndim", 1) > 0


def _pairs(name: str, table: Any) -> _Pairs:
    """Each header with its cells."""
    if hasattr(table, "iloc") and hasattr(table, "columns"):  # pandas, where a named index is a column
        levels = [level for level in table.index.names if level is not None and level not in table.columns]
        indices = [(level, table.index.get_level_values(level).tolist()) for level in levels]
        return indices + [(header, column.tolist()) for header, column in table.items()]
    if hasattr(table, "get_columns"):  # Polars
        return [(column.name, column.to_list()) for column in table.get_columns()]
    if hasattr(table, "column_names"):  # Arrow
        return [(header, column.to_pylist()) for header, column in zip(table.column_names, table.columns, strict=True)]
    if fields := getattr(getattr(table, "dtype", None), "names", None):  # NumPy records
        return [(field, table[field]) for field in fields]
    if hasattr(table, "items"):
        return list(table.items())
    rows = list(table) if _is_list(table) else []
    if rows and all(isinstance(row, Mapping) for row in rows):
        return [(key, [row.get(key) for row in rows]) for key in dict.fromkeys(key for row in rows for key in row)]
    raise InputError(
        f"{name}: this is neither a path nor columns; give a dict of lists, a list of dicts or a DataFrame"
    )


def _aligned(name: str, pairs: _Pairs) -> _Pairs:
    """Columns that label their rows, as dicts and Series do, matched by label."""
    labelled = {header: cells for header, cells in pairs if hasattr(cells, "items")}
    labels = [[label for label, _ in cells.items()] for cells in labelled.values()]
    in_one_order = all(own == labels[0] for own in labels)
    if not in_one_order and not all(_are_the_same_once_each(own, labels[0]) for own in labels):
        raise InputError(f"{name}: the columns label their rows differently; give each a cell for every wall")
    ordered = {}
    for header, cells in labelled.items():
        if in_one_order:
            ordered[header] = [cell for _, cell in cells.items()]
        else:
            by_label = dict(cells.items())
            ordered[header] = [by_label[label] for label in labels[0]]
    return [(header, ordered.get(header, cells)) for header, cells in pairs]


def _are_the_same_once_each(labels: list[Any], others: list[Any]) -> bool:
    return len(set(labels)) == len(labels) and set(labels) == set(others)


def _header(header: Any) -> str:
    """A header of several levels has its name first, and then perhaps its unit."""
    if not isinstance(header, tuple):
        return str(header)
    levels = map(str, header)
    return " ".join(level for level in levels if not level.startswith("Unnamed: "))


def read(name: str, table: Any) -> Columns:
    """The table in the argument `name`, as lists of equal length. A single value counts for every wall."""
    found: dict[str, Any] = {}
    for header, cells in _aligned(name, _pairs(name, table)):
        if _header(header) in found or isinstance(cells, Set) or hasattr(cells, "units"):
            raise InputError(f'{name}, column "{header}": this is not one list of cells; give each header one list')
        if _is_list(cells):
            cells = list(cells.tolist() if hasattr(cells, "tolist") else cells)
        found[_header(header)] = cells
    lengths = {len(cells) for cells in found.values() if isinstance(cells, list)} or {1}
    if len(lengths) > 1:
        raise InputError(f"{name}: the columns differ in length; give each column a cell for every wall")
    return {header: cells if isinstance(cells, list) else [cells] * min(lengths) for header, cells in found.items()}


def without_gaps(columns: Columns) -> Columns:
    """pandas marks an empty cell with NaN, NA or NaT."""

    def cell(value: Any) -> Any:
        gap = isinstance(value, float) and math.isnan(value) or type(value).__name__ in ("NAType", "NaTType")
        return None if gap else value

    return {name: [cell(value) for value in column] for name, column in columns.items()}
