"""The pieces that a notebook's displays are made of. Each escapes the text that it is given."""

import base64
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

Row = Mapping[str, Any]

# A longer table shows only its ends.
MOST_ROWS = 20
_END_ROWS = 5


def figure(number: float) -> str:
    """Four digits, or more where a utilisation over 1 would look like 1."""
    if 1 < number < 1.001:
        return "1.001"
    if 1e4 <= abs(number) < 1e7:
        return f"{number:.0f}"
    return f"{number:.4g}"


def words(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        return figure(value)
    if isinstance(value, list):
        return ", ".join(map(words, value))
    return str(value)


def _cell(tag: str, value: Any) -> str:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return f'<{tag} style="text-align: {"right" if is_number else "left"}">{escape(words(value))}</{tag}>'


def _line(tag: str, values: Iterable[Any]) -> str:
    return f"<tr>{''.join(_cell(tag, value) for value in values)}</tr>"


def table(names: Sequence[str], rows: Iterable[Iterable[Any]]) -> str:
    body = "".join(_line("td", row) for row in rows)
    return f"<table><thead>{_line('th', names)}</thead><tbody>{body}</tbody></table>"


def records(rows: Sequence[Row]) -> str:
    """Dicts as a table, less the columns that are empty throughout."""
    all_names = dict.fromkeys(name for row in rows for name in row)
    names = [name for name in all_names if any(row.get(name) is not None for row in rows)]
    return table(names, ([row.get(name) for name in names] for row in rows))


def ends(names: Sequence[str], rows: Sequence[Iterable[Any]]) -> str:
    """A table that may be long."""
    if len(rows) <= MOST_ROWS:
        return table(names, rows)
    gap = ["…"] * len(names)
    shown = table(names, [*rows[:_END_ROWS], gap, *rows[-_END_ROWS:]])
    return shown + paragraph(f"{len(rows)} rows. pandas.DataFrame takes them all.")


def pairs(values: Row) -> str:
    rows = (f"<tr>{_cell('th', name)}{_cell('td', value)}</tr>" for name, value in values.items())
    return f"<table>{''.join(rows)}</table>"


def heading(text: str) -> str:
    return f"<h4>{escape(text)}</h4>"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def bullets(title: str, items: Sequence[str]) -> str:
    if not items:
        return ""
    return heading(title) + f"<ul>{''.join(f'<li>{escape(item)}</li>' for item in items)}</ul>"


def folded(title: str, content: str) -> str:
    """`content` is HTML already."""
    return f"<details><summary>{escape(title)}</summary>{content}</details>"


def picture(svg: bytes, description: str) -> str:
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"
    return f'<img src="{source}" alt="{escape(description)}" style="max-width: 100%">'
