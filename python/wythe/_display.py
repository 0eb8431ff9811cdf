"""Results that print briefly, and show as tables and pictures in a notebook."""

from dataclasses import dataclass
from itertools import groupby
from typing import Any

from . import _html
from ._origin import Origin

# A list or a dict that is longer in print is shown by its length.
_LONGEST = 120
# What the reader must see is never shortened.
_MESSAGES = ("warnings", "objections")


def _brief(name: str, value: Any) -> str:
    if isinstance(value, float):
        return _html.figure(value)
    if isinstance(value, list | dict) and name not in _MESSAGES and len(repr(value)) > _LONGEST:
        return f"<{len(value)} items>"
    return repr(value)


def _is_list_of(kind: type, value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], kind)


class Result(dict[str, Any]):
    """A dict that prints its numbers rounded, and its long lists by their length."""

    origin: Origin | None = None

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{name!r}: {_brief(name, value)}" for name, value in self.items()) + "}"

    def _repr_html_(self) -> str:
        single = {}
        parts = []
        for name, value in self.items():
            if isinstance(value, Result):
                parts.append(_html.heading(name) + value._repr_html_())
            elif isinstance(value, dict):
                parts.append(_html.heading(name) + _html.pairs(value))
            elif _is_list_of(dict, value):
                parts.append(_titled(name, len(value), _html.records(value)))
            elif _is_list_of(list, value):
                parts.append(_titled(name, len(value), _html.table([], value)))
            elif _is_list_of(str, value):
                parts.append(_html.bullets(name, value))
            elif value != []:
                single[name] = value
        return self._picture() + _html.pairs(single) + "".join(parts)

    def _picture(self) -> str:
        """That of a pickled result would have to be solved again, which a display must not do."""
        if self.origin is None or self.origin.solved is None:
            return ""
        drawing = self.origin.draw("svg", "si")
        return _html.picture(drawing.content, f"The picture of {self.origin.command}") if drawing else ""


def _titled(name: str, count: int, table: str) -> str:
    if count > _html.MOST_ROWS:
        return _html.folded(f"{name}: {count} rows", table)
    return _html.heading(name) + table


class TableResult(Result):
    """Columns of equal length."""

    def _repr_html_(self) -> str:
        return self._picture() + _html.ends(list(self), self._rows())

    def _rows(self) -> list[tuple[Any, ...]]:
        return list(zip(*self.values(), strict=False))


class WallsResult(TableResult):
    """A wall in each row. Those that need attention come first, since a long table shows only its ends."""

    is_checked = False

    def _repr_html_(self) -> str:
        answers = self["passes" if self.is_checked else "stands"]
        rows = zip(self._rows(), answers, self["error"], strict=True)
        wanting = [row for row, answer, error in rows if answer is False or error]
        if not wanting:
            return super()._repr_html_()
        fault = "do not pass" if self.is_checked else "do not stand"
        headline = _html.heading(f"{len(wanting)} of {len(answers)} rows {fault}, or have an error")
        return headline + _html.ends(list(self), wanting) + _html.heading("All rows") + super()._repr_html_()


@dataclass
class _InFull:
    """A number that is shown with all its digits."""

    number: float

    def __repr__(self) -> str:
        return repr(self.number)


class SizingResult(Result):
    """Its limit is rounded to the safe side already. Rounded again, it might fail."""

    def _shown(self) -> Result:
        def in_full(values: dict[str, Any]) -> dict[str, Any]:
            return values if values["value"] is None else {**values, "value": _InFull(values["value"])}

        return Result({**in_full(self), "choices": [in_full(choice) for choice in self["choices"]]})

    def __repr__(self) -> str:
        return repr(self._shown())

    def _repr_html_(self) -> str:
        return self._shown()._repr_html_()


class CheckResult(Result):
    """A check, which shows its verdict first."""

    def _repr_html_(self) -> str:
        parts = [
            _html.heading(self._headline()),
            _html.bullets("Objections", self["objections"]),
            _html.bullets("Warnings", self["warnings"]),
            _html.records(self["checks"]),
            self._analysis(),
            _html.bullets("Not used by any rule", [f"{one['key']}: {one['reason']}" for one in self["unused"]]),
            self._picture(),
            _html.folded("Combinations", _html.records(self["combinations"])),
            _html.folded("Derived values", _html.records(self["derived"])) if self["derived"] else "",
            _html.heading("Steps"),
            self._steps(),
        ]
        return "".join(parts)

    def _headline(self) -> str:
        if self["verdict"] == "not-covered":
            return f"The wall is NOT COVERED by the checks to {self['standard']}, so it does not pass."
        utilisation = _html.figure(self["utilisation"])
        return f"The wall {self['verdict'].upper()} {self['standard']}, with a utilisation of {utilisation}."

    def _analysis(self) -> str:
        analysis = self["analysis"]
        if analysis is None:
            return ""
        if analysis["utilisation"] is None:
            analysis = {**analysis, "utilisation": "the wall has no equilibrium"}
        return _html.heading("The analysis, which is no part of the verdict") + _html.pairs(analysis)

    def _steps(self) -> str:
        tables = []
        for (state, combination), steps in groupby(self["steps"], lambda step: (step["check"], step["combination"])):
            title = state or "The wall and its loads"
            if combination:
                title += f", under {combination}"
            rows = [{**step, "check": None, "combination": None} for step in steps]
            tables.append(_html.folded(title, _html.records(rows)))
        return "".join(tables)
