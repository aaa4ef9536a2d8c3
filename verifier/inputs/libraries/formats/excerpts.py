"""Fetches single lines of a delimited file again, for the findings that are shown."""

import re
from bisect import bisect_right
from collections.abc import Callable
from itertools import islice
from typing import TextIO

from verifier.limits import MEGABYTE, ROW_LENGTH

_BLOCK = MEGABYTE // 4


class Excerpts:
    """Remembers where each block of lines starts, so that no finding reads the file from its top again."""

    def __init__(self, opened: Callable[[], TextIO], separator: str) -> None:
        self._opened = opened
        mark = re.escape(separator)
        self._cell = re.compile(f'(?:^|(?<={mark})) *("(?:[^"]|"")*"|[^{mark}]*)')
        self._starts = [(1, 0)]
        self._first = 1
        self._held: list[str] = []

    def of(self, line: int, cell: int | None) -> tuple[str, int, int] | None:
        """Cells count from 0. One that is not on the row's first line has no excerpt."""
        try:
            text = self._line(line)
        except OSError:
            return None
        if text is None or cell is None:
            return (text, 0, 0) if text else None
        found = next(islice(self._cell.finditer(text), cell, None), None)
        return (text, *found.span(1)) if found else None

    def _line(self, line: int) -> str | None:
        while not self._first <= line < self._first + len(self._held):
            self._first, position = self._starts[bisect_right(self._starts, line, key=lambda at: at[0]) - 1]
            with self._opened() as stream:
                stream.seek(position)
                text = stream.read(_BLOCK) + stream.readline(ROW_LENGTH + 1)
                self._held = text.removesuffix("\n").split("\n") if text else []
                if not text:
                    return None
                if self._first == self._starts[-1][0]:
                    self._starts.append((self._first + len(self._held), stream.tell()))
                elif line >= self._first + len(self._held):
                    return None
        return self._held[line - self._first]
