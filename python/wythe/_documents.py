"""Pictures and reports, which show in a notebook and can be saved."""

import html
import os
from dataclasses import dataclass, field
from pathlib import Path

from ._errors import InputError, warn
from ._origin import Origin

# A file with one of these endings would be taken for what it is not.
_PICTURES = {"png", "svg", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "eps", "ps", "emf", "wmf"}
_FORMATS = _PICTURES | {"pdf", "doc", "docx", "odt", "rtf", "pptx", "xlsx", "ods", "csv", "json"}


def _ending(path: str | os.PathLike[str]) -> str:
    return Path(path).suffix.lower().removeprefix(".")


@dataclass(frozen=True, repr=False)
class _Document:
    text: str
    summary: str

    def __repr__(self) -> str:
        return self.summary


@dataclass(frozen=True, repr=False)
class Picture(_Document):
    """A picture. Its `text` is SVG."""

    _origin: Origin | None = field(default=None, compare=False)
    _units: str = field(default="si", compare=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes PNG if the name ends in .png, and otherwise SVG."""
        ending = _ending(path)
        if ending == "png":
            Path(path).write_bytes(self._png())
        elif ending == "svg" or ending not in _FORMATS:
            Path(path).write_text(self.text, encoding="utf-8")
        else:
            raise InputError(f"{os.fspath(path)}: a picture cannot be saved as .{ending}; end its name in .png or .svg")

    def _png(self) -> bytes:
        drawing = self._origin.draw("png", self._units) if self._origin else None
        if drawing is None:
            raise InputError("picture: only one that plot has drawn can be saved as .png; end its name in .svg")
        if drawing.warning:
            warn(drawing.warning.replace("use --format svg", "save it as .svg"))
        return drawing.content

    def _repr_svg_(self) -> str:
        return self.text


class Report(_Document):
    """A calculation report. Its `text` is HTML."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the HTML. For a PDF, print that from a browser."""
        if (ending := _ending(path)) in _FORMATS:
            fix = "end its name in .html, and print that from a browser for a PDF"
            raise InputError(f"{os.fspath(path)}: a report cannot be saved as .{ending}; {fix}")
        Path(path).write_text(self.text, encoding="utf-8")

    def _repr_html_(self) -> str:
        return f'<iframe sandbox srcdoc="{html.escape(self.text)}" style="width: 100%; height: 40em"></iframe>'
