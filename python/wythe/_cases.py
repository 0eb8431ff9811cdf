"""Cases to start from."""

from typing import Any

from . import _bridge
from ._arguments import Case


def new(template: str = "wall") -> str:
    """The text of a case file to start from. Every function takes it as a case.

    The templates are "wall", "eurocode", "us-block", "basement", "garden", "panel", "reinforced-basement" and
    "reliability".
    """
    return str(_bridge.call("new", template=template)["text"])


def read_case(case: Case) -> dict[str, Any]:
    """The tables of a case file, or of its text, as a dict to change. Its values are checked when it is used."""
    return dict(_bridge.call("read_case", [case]))
