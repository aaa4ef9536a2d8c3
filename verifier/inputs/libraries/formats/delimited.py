"""CSV and its kin. Polars splits the regular lines; Python sees only those with odd quoting."""

import csv
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, count, islice
from pathlib import Path
from typing import TextIO

import polars as pl

from verifier.inputs.libraries.columns import LINE, key_of
from verifier.inputs.libraries.formats.encodings import encodings_of
from verifier.inputs.libraries.formats.excerpts import Excerpts
from verifier.inputs.libraries.formats.grid import (
    FAULT,
    GARBLED,
    HEAD_ROWS,
    Grid,
    Row,
    check_width,
    chunk_rows,
    frame_of,
)
from verifier.limits import MEGABYTE, ROW_LENGTH
from verifier.problems import Location, refusal
from verifier.quantities.numbers import DecimalMark

_SEPARATORS = ",;\t|"
_STATED_SEPARATOR = re.compile(r'"?sep=([\t -~])"?[,;\s]*', re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_BLOCK = 4 * MEGABYTE
_HEAD_LINES = 100_000
_LINES_TO_JUDGE = 60
_LINES_OF_A_ROW = 200
_OPEN_QUOTE = 'a quotation mark (") opens a cell, and none closes it'


class _Lines:
    """A text stream that counts its lines and can look ahead."""

    def __init__(self, stream: TextIO, name: str) -> None:
        self.number = 1
        self._stream = stream
        self._name = name
        self._ahead: deque[str] = deque()

    def upcoming(self) -> Iterator[str]:
        for place in count():
            if place == len(self._ahead):
                if not (line := self._rest_of_line(self.number + place)):
                    return
                self._ahead.append(line)
            yield self._ahead[place]

    def skip(self, lines: int) -> None:
        for _ in range(lines):
            if next(self.upcoming(), None) is not None:
                self._ahead.popleft()
                self.number += 1

    def block(self) -> str:
        """Whole lines. The caller adds their count to `number`."""
        text = "".join(self._ahead) + self._stream.read(_BLOCK)
        self._ahead.clear()
        return text if text.endswith("\n") else text + self._rest_of_line(None)

    def _rest_of_line(self, number: int | None) -> str:
        line = self._stream.readline(ROW_LENGTH + 1)
        if len(line) > ROW_LENGTH:
            raise refusal(
                f"a line is longer than the limit of {ROW_LENGTH:,} characters", Location(self._name, number)
            )
        return line


def _split(lines: Iterator[str], number: int, separator: str) -> tuple[Row, int]:
    """The row that starts at the first of these lines, and how many of them it takes."""
    first = next(lines)
    if '"' not in first:
        return Row(number, first.rstrip("\n").split(separator)), 1
    taken = [first]

    def further() -> Iterator[str]:
        for line in islice(lines, _LINES_OF_A_ROW):
            taken.append(line)
            yield line

    with suppress(csv.Error):
        cells = next(
            csv.reader(chain([first], further()), delimiter=separator, skipinitialspace=True, strict=True)
        )
        # A stray quotation mark would swallow the rows up to the next one.
        counts = [line.count(separator) for line in taken if line.strip()]
        if len(counts) == 1 or min(counts) < max(2, len(cells) - 1):
            return Row(number, list(map(_unguarded, cells))), len(taken)
    if first.count('"') % 2 == 0:
        with suppress(csv.Error):
            return Row(
                number, next(csv.reader([first.rstrip("\n")], delimiter=separator, skipinitialspace=True))
            ), 1
    fault = _OPEN_QUOTE if len(first) < csv.field_size_limit() else "a cell is too long"
    return Row(number, first.rstrip("\n").split(separator), fault), 1


def _unguarded(cell: str) -> str:
    """Exports write ="0510" to stop a spreadsheet from making a number of it."""
    guarded = _KEPT_AS_TEXT.fullmatch(cell)
    return guarded[1] if guarded else cell


class DelimitedGrid(Grid):
    has_numerals = False

    def __init__(self, path: Path, recognised: Callable[[Sequence[str]], int]) -> None:
        """`recognised` counts the known headers in a row, which shows the encoding and the separator."""
        self._path = path
        encodings = encodings_of(path)
        with self._open(encodings[0]) as stream:
            first = next(_Lines(stream, str(path)).upcoming(), "")
        if "\0" in first[:400].rstrip("\0\n"):
            raise refusal("this is not a table of text; save it as CSV or XLSX", str(path))
        stated = _STATED_SEPARATOR.fullmatch(first)
        separators = stated[1] if stated and stated[1] != '"' else _SEPARATORS

        def fit(dialect: tuple[str, str]) -> tuple[int, int]:
            rows = self._rows(*dialect, _LINES_TO_JUDGE)
            return max((recognised(row.cells) for row in rows), default=0), sum(
                len(row.cells) > 1 for row in rows
            )

        dialects = [(each, mark) for each in encodings for mark in separators if self._occurs(mark, each)]
        dialects = dialects or [(each, separators[0]) for each in encodings]
        self._encoding, self._separator = max(dialects, key=fit) if dialects[1:] else dialects[0]
        self.head = self._rows(self._encoding, self._separator, HEAD_ROWS)[bool(stated) :]
        if self._separator == ";":
            self.usual_mark = DecimalMark.COMMA
        self.garbled_line = next((row.line for row in self.head if GARBLED in "".join(row.cells)), None)
        self._excerpts = Excerpts(lambda: self._open(self._encoding), self._separator)

    def excerpt(self, line: int, cell: int | None) -> tuple[str, int, int] | None:
        return self._excerpts.of(line, cell)

    def _open(self, encoding: str) -> TextIO:
        return self._path.open(encoding=encoding, errors="replace")

    def _occurs(self, separator: str, encoding: str) -> bool:
        with self._open(encoding) as stream:
            return separator in stream.read(_BLOCK // 16)

    def _rows(self, encoding: str, separator: str, most: int) -> list[Row]:
        rows: list[Row] = []
        length = 0
        with self._open(encoding) as stream:
            lines = _Lines(stream, str(self._path))
            while (
                len(rows) < most
                and lines.number < _HEAD_LINES
                and length < 4 * MEGABYTE
                and any(lines.upcoming())
            ):
                row, taken = _split(lines.upcoming(), lines.number, separator)
                lines.skip(taken)
                length += len(row.cells) + sum(map(len, row.cells))
                rows += [] if row.is_blank else [row]
        return rows

    def frames(self, first_line: int, width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        check_width(width, str(self._path))
        size = max(1, self._path.stat().st_size)
        with self._open(self._encoding) as stream:
            lines = _Lines(stream, str(self._path))
            lines.skip(first_line - 1)
            while text := lines.block():
                if self.garbled_line is None and GARBLED in text:
                    self.garbled_line = lines.number + text.count("\n", 0, text.index(GARBLED))
                done = min(1.0, stream.buffer.tell() / size)
                for frame in self._frames_of(text, lines, width):
                    yield frame, done

    def _frames_of(self, text: str, lines: _Lines, width: int) -> Iterator[pl.DataFrame]:
        """Short lines under a wide header would make a huge frame, so such a block is taken in pieces."""
        height = text.count("\n") + (not text.endswith("\n"))
        start, frame = lines.number, None
        if '"' not in text and height <= 2 * chunk_rows(width):
            with suppress(pl.exceptions.ComputeError):
                frame = self._table(text, width, is_checked=False).with_row_index(LINE, start)
        lines.number += height
        if frame is not None:
            yield frame
            return
        texts = pl.read_lines(text.encode()).to_series()
        free = 0
        for offset in range(0, height, step := 2 * chunk_rows(width)):
            frame, free = self._mixed(
                texts, range(offset, min(height, offset + step)), free, start, lines, width
            )
            yield frame
        lines.skip(max(0, free - height))

    def _mixed(
        self, texts: pl.Series, span: range, free: int, start: int, lines: _Lines, width: int
    ) -> tuple[pl.DataFrame, int]:
        """The rows that start in `span`. `free` is the place of the first line that no earlier row took."""
        mark = f"\\x{ord(self._separator):02x}"
        cell = f'(?:"(?:[^"]|"")*"|[^"{mark}]*)'
        regular = pl.col("text").str.contains(f"^{cell}(?:{mark}{cell}){{0,{width - 1}}}{mark}*$")
        places = (
            texts[span.start : span.stop]
            .to_frame("text")
            .with_row_index(LINE, span.start)
            .filter(pl.col(LINE) >= free)
        )
        places = places.with_columns(regular=regular)
        odd: list[Row] = []
        continued: list[int] = []
        for place, line in places.filter(~pl.col("regular")).select(LINE, "text").iter_rows():
            if place >= free:
                later = (texts[each] + "\n" for each in range(place + 1, len(texts)))
                row, taken = _split(
                    chain([line + "\n"], later, lines.upcoming()), start + place, self._separator
                )
                odd.append(self._fitted(row, width))
                free = place + taken
                continued += range(place + 1, free)
        kept = places.filter(pl.col("regular"), ~pl.col(LINE).is_in(continued))
        text = kept["text"].str.join("\n").item() + "\n" if kept.height else ""
        frame = self._table(text, width, is_checked=True).insert_column(0, kept[LINE] + start)
        return (pl.concat([frame, frame_of(odd, width)]).sort(LINE) if odd else frame), free

    def _table(self, text: str, width: int, *, is_checked: bool) -> pl.DataFrame:
        """Polars takes the number of columns from the first line, so it is given one of our own."""
        frame = pl.read_csv(
            (self._separator.join(map(key_of, range(width))) + "\n" + text).encode(),
            separator=self._separator,
            infer_schema=False,
            quote_char='"' if is_checked else None,
            truncate_ragged_lines=is_checked,
        )
        return frame.with_columns(pl.lit(None, pl.String).alias(FAULT))

    def _fitted(self, row: Row, width: int) -> Row:
        """Cells beyond the header's mean that the others may have moved."""
        if not "".join(row.cells[width:]).strip():
            return row
        name = {",": "comma", ";": "semicolon", "\t": "tab"}.get(self._separator, self._separator)
        counts = f"the row has {len(row.cells)} cells and the header {width}"
        fault = f"{counts}; put quotes round a value that holds a {name}"
        return Row(
            row.line,
            [*row.cells[: width - 1], self._separator.join(row.cells[width - 1 :])],
            row.fault or fault,
        )
