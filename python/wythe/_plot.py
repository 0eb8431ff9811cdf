"""The picture of a result."""

from collections.abc import Callable, Mapping
from typing import Any

from ._design import check
from ._display import Result
from ._documents import Picture
from ._errors import InputError
from ._research import calibrate, curves, reliability, validate
from ._wall import interaction, path, profile, response, section

_DRAWN: dict[str, Callable[..., Mapping[str, object]]] = {
    "calibrate": calibrate,
    "check": check,
    "curves": curves,
    "interaction": interaction,
    "path": path,
    "profile": profile,
    "reliability": reliability,
    "response": response,
    "section": section,
    "validate": validate,
}


def plot(kind: str | Mapping[str, object], *cases: Any, units: str = "si", **settings: Any) -> Picture:
    """The picture of a result, as in `plot(curves())`. A check has one if its wall is a panel.

    With the name of a function, it calls that first, with the other arguments: `plot("profile", wall)`.
    """
    if isinstance(kind, str):
        if kind not in _DRAWN:
            raise InputError(f'kind: "{kind}" has no picture; write one of {", ".join(_DRAWN)}')
        result = _DRAWN[kind](*cases, **settings)
    elif cases or settings:
        raise InputError("kind: a result is drawn as it is; give it alone, or with units")
    else:
        result = kind
    origin = result.origin if isinstance(result, Result) else None
    if origin is None:
        raise InputError(f"kind: this has no picture; give the whole result of one of {', '.join(_DRAWN)}")
    drawing = origin.draw("svg", units)
    if drawing is None:
        fix = "draw another: of a wall that stands, or for a check of a panel"
        raise InputError(f"kind: this result has no picture; {fix}")
    return Picture(drawing.content.decode(), drawing.summary, origin, units)
