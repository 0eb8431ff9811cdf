"""How much load a slender masonry wall carries, and how it fails.

A case is the path of a case file, its text, or a dict with the same tables and keys. Results carry the command line's
names, as dicts and lists that pickle. Tables are dicts of columns, which `pandas.DataFrame` takes directly.

Every function that solves takes `tolerance`, the relative error allowed in a failure load, and `iteration`, which is
"tangent" or "secant". Each releases the GIL while it works, stops on Ctrl-C, and raises `InputError` or `SolverError`
in place of a wrong number. Those with `model` take "beam" or "micro", whose default tolerances are 1e-4 and 1e-2.
"""

from . import _native
from ._cases import new, read_case
from ._design import check, check_table, report, size
from ._documents import Picture, Report
from ._errors import InputError, SolverError, WytheError, WytheWarning
from ._plot import plot
from ._research import calibrate, curves, reliability, validate
from ._types import Calibration, Capacity, Check, Reliability, Response, Section, Sizing, Validation
from ._wall import batch, capacity, interaction, path, profile, response, section

__all__ = [
    "Calibration",
    "Capacity",
    "Check",
    "InputError",
    "Picture",
    "Reliability",
    "Report",
    "Response",
    "Section",
    "Sizing",
    "SolverError",
    "Validation",
    "WytheError",
    "WytheWarning",
    "batch",
    "calibrate",
    "capacity",
    "check",
    "check_table",
    "curves",
    "interaction",
    "new",
    "path",
    "plot",
    "profile",
    "read_case",
    "reliability",
    "report",
    "response",
    "section",
    "size",
    "validate",
]
__version__: str = _native.VERSION
