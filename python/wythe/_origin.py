"""Where a result came from, so that it can be drawn later."""

from dataclasses import dataclass
from typing import Any
from zlib import crc32

from . import _native
from ._errors import InputError


@dataclass
class Origin:
    command: str
    request: str
    checksum: int
    """Of the answer."""
    solved: _native.Solved | None
    """None in a copy that was pickled."""

    @classmethod
    def of(cls, command: str, request: str, answer: _native.Answer) -> "Origin | None":
        solved = answer.solved
        return None if solved is None else cls(command, request, crc32(answer.json.encode()), solved)

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "solved": None}

    def draw(self, ending: str, units: str) -> _native.Drawing | None:
        """The result's "svg", "png" or "html", if it has one."""
        if self.solved is None:
            self.solved = self._solve_again()
        return self.solved.draw(ending, units)

    def _solve_again(self) -> _native.Solved:
        answer = _native.run(self.command, self.request)
        if answer.solved is None or crc32(answer.json.encode()) != self.checksum:
            raise InputError(f"result: its input has changed since it was pickled; call {self.command} again")
        return answer.solved
