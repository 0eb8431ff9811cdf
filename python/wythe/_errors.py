"""What Wythe raises. The messages are those of the command line."""

import inspect
import warnings


class WytheError(Exception):
    """Wythe gave no answer. A wall that fails is a result, never an error."""


class InputError(WytheError, ValueError):
    """The input is wrong, ambiguous or too large. The message names the place, the cause and the fix."""


class SolverError(WytheError, RuntimeError):
    """The solver could not reach the tolerance. This says nothing about the wall's strength."""


class WytheWarning(UserWarning):
    """A value is possible but probably not meant, or a result needs care."""


def warn(message: str) -> None:
    """Raises a `WytheWarning` at the line that called the package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, WytheWarning, stacklevel=level)
