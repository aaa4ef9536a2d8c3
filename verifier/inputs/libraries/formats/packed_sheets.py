"""Looks into a zipped workbook before it is read.

The reader holds each sheet as a full rectangle, so one stray cell far away would exhaust the memory.
It also does not give the merged cells of an OpenDocument file.
"""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO
from xml.parsers import expat

from verifier.limits import MEGABYTE, SHEET_CELLS, UNPACKED_BYTES
from verifier.problems import refusal

Merge = tuple[tuple[int, int], tuple[int, int]]
"""The first and the last cell, each as a row and a column from 0."""

_FILLED_CELL = re.compile(rb'<(?:\w{1,9}:)?c [^<>]*?\br="([A-Z]{1,3})([0-9]{1,9})"[^<>]*(?<!/)>')


def inspect_package(path: Path) -> dict[str, list[Merge]]:
    """Refuses what is past the limits. Gives the merged cells of each OpenDocument sheet."""
    with zipfile.ZipFile(path) as package:
        parts = [each for each in package.infolist() if each.filename.endswith((".xml", ".bin", ".rels"))]
        if sum(each.file_size for each in parts) > UNPACKED_BYTES:
            limit = f"{UNPACKED_BYTES // MEGABYTE} MB"
            raise refusal(
                f"the workbook unpacks to more than the limit of {limit}; save it as CSV", str(path)
            )
        for part in parts:
            with package.open(part) as stream:
                if part.filename == "content.xml":
                    return _OpenDocument(str(path)).merges(stream)
                if "worksheets/" in part.filename and part.filename.endswith(".xml"):
                    for rows, columns in _extents(stream):
                        _check_extent(rows, columns, str(path))
    return {}


def _extents(stream: IO[bytes]) -> Iterator[tuple[int, int]]:
    rows = columns = 0
    tail = b""
    while block := stream.read(MEGABYTE):
        if cells := _FILLED_CELL.findall(tail + block):
            letters, numbers = zip(*cells, strict=True)
            rows = max(rows, *map(int, set(numbers)))
            columns = max(columns, *map(_column_number, set(letters)))
            yield rows, columns
        tail = block[-200:]


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))


def _check_extent(rows: int, columns: int, name: str) -> None:
    if rows * columns > SHEET_CELLS:
        raise refusal(
            f"a sheet reaches to row {rows:,} and column {columns:,}, which is more than the limit of "
            f"{SHEET_CELLS:,} cells; delete any stray cells, or save it as CSV",
            name,
        )


class _OpenDocument:
    def __init__(self, name: str) -> None:
        self._name = name
        self._merges: dict[str, list[Merge]] = {}
        self._sheet: list[Merge] = []
        self._row = self._next_row = self._column = self._widest = 0

    def merges(self, stream: IO[bytes]) -> dict[str, list[Merge]]:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._element
        parser.ParseFile(stream)
        return self._merges

    def _element(self, tag: str, attributes: dict[str, str]) -> None:
        def number(what: str) -> int:
            return int(attributes.get(f"table:number-{what}", 1))

        if tag in ("table:table-cell", "table:covered-table-cell"):
            first, self._column = self._column, self._column + number("columns-repeated")
            if "office:value-type" in attributes:
                self._widest = max(self._widest, self._column)
                _check_extent(self._next_row, self._widest, self._name)
                if number("rows-spanned") > 1:
                    self._sheet.append(((self._row, first), (self._row + number("rows-spanned") - 1, first)))
        elif tag == "table:table-row":
            self._row, self._next_row, self._column = (
                self._next_row,
                self._next_row + number("rows-repeated"),
                0,
            )
        elif tag == "table:table":
            self._sheet = self._merges.setdefault(attributes.get("table:name", ""), [])
            self._next_row = self._widest = 0
