"""A table of text, whatever file it came from."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import polars as pl

from verifier.inputs.libraries.columns import LINE, key_of
from verifier.limits import LIBRARY_COLUMNS
from verifier.problems import Location, refusal
from verifier.quantities.numbers import DecimalMark

FAULT = "fault"
GARBLED = "\ufffd"
HEAD_ROWS = 1000
_CHUNK_ROWS = 500_000
_CHUNK_CELLS = 4_000_000
_PYTHON_ROWS = 20_000


class Numeral(str):
    """The text of a value that the file holds as a number. It shows nothing of how its author types."""

    __slots__ = ()


class Row(NamedTuple):
    """`fault` says why the row could not be split into its cells."""

    line: int
    cells: Sequence[str]
    fault: str | None = None

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def is_blank(self) -> bool:
        return self.fault is None and not "".join(self.cells).strip()


class Grid(ABC):
    """`head` holds the first rows that are not blank.

    If the format names its columns, `has_names` is true and the first of those rows holds the names.
    `usual_mark` is the decimal mark that the format suggests, for a file whose numbers show none.
    `garbled_line` is the first that has bytes which are no text. It is known once the frames are read.
    """

    head: Sequence[Row] = ()
    sheet = ""
    is_hidden = False
    has_names = False
    has_numerals = True
    usual_mark = DecimalMark.UNKNOWN
    garbled_line: int | None = None

    def excerpt(self, line: int, cell: int | None) -> tuple[str, int, int] | None:
        """If the file is lines of cells: this line's text, and where in it this cell starts and ends."""
        return None

    @abstractmethod
    def frames(self, first_line: int, width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        """The rows from this line on, in frames of `schema_of(width)`, with the share of the file read."""


class HeldGrid(Grid):
    """A grid of a format that has to be read whole."""

    def __init__(self, rows: Iterable[Row], name: str) -> None:
        filled = (row for row in rows if not row.is_blank)
        self._frames: list[pl.DataFrame] = []
        while batch := list(islice(filled, _PYTHON_ROWS)):
            self.head = self.head or batch[:HEAD_ROWS]
            garbled = (row.line for row in batch if GARBLED in "".join(row.cells))
            self.garbled_line = self.garbled_line or next(garbled, None)
            width = max(len(row.cells) for row in batch)
            check_width(width, name)
            self._frames.append(frame_of(batch, width))

    def frames(self, first_line: int, width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        schema = schema_of(width)
        whole = pl.concat([pl.DataFrame(schema=schema), *self._frames], how="diagonal").select(list(schema))
        whole = whole.filter(pl.col(LINE) >= first_line)
        for start in range(0, whole.height, step := chunk_rows(width)):
            yield whole.slice(start, step), min(1.0, (start + step) / whole.height)


def schema_of(width: int) -> dict[str, pl.DataType]:
    return {LINE: pl.UInt32(), **{key_of(index): pl.String() for index in range(width)}, FAULT: pl.String()}


def frame_of(rows: Sequence[Row], width: int) -> pl.DataFrame:
    cells = [[row.cell(index) or None for row in rows] for index in range(width)]
    columns = [[row.line for row in rows], *cells, [row.fault for row in rows]]
    return pl.DataFrame(columns, schema=schema_of(width), orient="col")


def chunk_rows(width: int) -> int:
    return min(_CHUNK_ROWS, _CHUNK_CELLS // max(1, width))


def check_width(width: int, name: str) -> None:
    if width > LIBRARY_COLUMNS:
        raise refusal(f"the table has more than the limit of {LIBRARY_COLUMNS:,} columns", Location(name))
