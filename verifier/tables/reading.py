"""Reads a table's rows from CSV, lays overrides on them, and checks the keys."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from verifier.files.text import read_text
from verifier.limits import TABLE_BYTES, TABLE_CELLS
from verifier.problems import Location, UnreadableError, did_you_mean, quoted, refusal
from verifier.quantities.numbers import DecimalMark, decimal_mark, read_quantity
from verifier.quantities.resolution import equal, less
from verifier.tables.table import CellState, Column, Mark, Row, Scalar, Table, ValueType

_CORRECTED = re.compile(r"(\S+) \(printed (\S+)\)")
_DOUBTFUL = re.compile(r"(\S+) or (\S+)")
# `#10` is a size, not a comment.
_NO_ROW = re.compile(r"#(?![0-9])|sep=")
_NONE = ("", "-", "–", "—")


class Override(NamedTuple):
    file: Path
    reason: str


def read_rows(table: Table, path: Path, overrides: Sequence[Override]) -> list[Row]:
    rows = _rows(table, path, is_patch=False)
    _check_keys(table, rows, path)
    for override in overrides:
        _lay_over(table, rows, override)
        _check_keys(table, rows, override.file)
    return rows


def _headers(column: Column) -> list[str]:
    return [f"{column.name}_{end}" for end in column.band.split("-")] if column.band else [column.name]


def _records(path: Path) -> Iterator[tuple[int, list[str]]]:
    text = read_text(path, TABLE_BYTES)
    first = next((line for line in io.StringIO(text) if line.strip() and not line.startswith("#")), "")
    delimiter = max(",;\t", key=first.count)
    if text.count(delimiter) + text.count("\n") > TABLE_CELLS:
        raise refusal(f"the table has more than {TABLE_CELLS:,} cells", str(path))
    # Without `strict`, a quote that is never closed would swallow the rows after it.
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            if "".join(cells).strip() and not _NO_ROW.match(cells[0]):
                yield reader.line_num, cells
    except csv.Error as error:
        raise refusal(f"this is not valid CSV: {error}", Location(str(path), reader.line_num)) from error


def _rows(table: Table, path: Path, *, is_patch: bool) -> list[Row]:
    """In a patch, only the key columns must be there, and blank cells are left out."""
    records = _records(path)
    line, header = next(records, (1, []))
    header = [name.strip() for name in header]
    body = list(records)
    # A spreadsheet may end each line with separators.
    width = len(header)
    while (
        width and not header[width - 1] and not any("".join(cells[width - 1 :]).strip() for _, cells in body)
    ):
        width -= 1
    columns = _columns(table, header[:width], Location(str(path), line), is_patch=is_patch)
    for line, cells in body:
        if len(cells) != len(header):
            message = f"the row has {len(cells)} cells for {len(header)} columns"
            raise refusal(message, Location(str(path), line))
    rows = [Row({}, {}, {}, line) for line, _ in body]
    texts = dict(zip(header, zip(*(cells for _, cells in body), strict=True), strict=False))
    numeric = (name for column in columns if column.type is ValueType.NUMBER for name in _headers(column))
    figures = [text for name in numeric for text in set(texts.get(name, ()))]
    has_commas = "," in "".join(figures) and decimal_mark(figures) is DecimalMark.COMMA
    mark = DecimalMark.COMMA if has_commas else DecimalMark.UNKNOWN
    for column in columns if rows else ():
        _fill(rows, column, [texts[name] for name in _headers(column)], path, mark, is_patch=is_patch)
    return rows


def _fill(
    rows: list[Row],
    column: Column,
    texts: list[tuple[str, ...]],
    path: Path,
    decimal: DecimalMark,
    *,
    is_patch: bool,
) -> None:
    name, row = column.name, rows[0]
    number = partial(read_quantity, unit=column.unit, mark=decimal, unit_is_stated=True)
    read = cache(lambda text: _cell(column, text.strip(), number))
    try:
        if column.band:
            for row, start, end in zip(rows, *texts, strict=True):
                row.bands[name] = _band(start.strip(), end.strip(), number)
            return
        for row, text in zip(rows, texts[0], strict=True):
            if not is_patch or text.strip():
                row.values[name], mark = read(text)
                if mark:
                    row.marks[name] = mark
    except UnreadableError as error:
        raise refusal(f"column '{name}': {error}", Location(str(path), row.line)) from error


def _columns(table: Table, header: list[str], where: Location, *, is_patch: bool) -> list[Column]:
    known = [name for column in table.columns.values() for name in _headers(column)]
    for name in header:
        if name not in known:
            raise refusal(
                f"table {table.id} declares no column {quoted(name)}{did_you_mean(name, known)}", where
            )
        if header.count(name) > 1:
            raise refusal(f"the column {quoted(name)} stands twice", where)
    present = []
    for column in table.columns.values():
        absent = [name for name in _headers(column) if name not in header]
        if not absent:
            present.append(column)
        elif not is_patch or column.name in table.keys:
            raise refusal(f"table {table.id} needs the column '{absent[0]}'", where)
    return present


def _band(start: str, end: str, number: Callable[[str], float]) -> tuple[float, float]:
    low = -math.inf if start in _NONE else number(start)
    high = math.inf if end in _NONE else number(end)
    if low >= high:
        raise UnreadableError(f"the band from {start} to {end} is empty")
    return low, high


def _cell(column: Column, text: str, number: Callable[[str], float]) -> tuple[Scalar | None, Mark | None]:
    if text in _NONE:
        return None, None
    if text == "?":
        return None, Mark(CellState.ILLEGIBLE)
    if column.type is ValueType.TEXT:
        return text, None
    if column.type is ValueType.BOOLEAN:
        if text.lower() not in ("true", "false"):
            raise UnreadableError(f"{quoted(text)} is neither true nor false")
        return text.lower() == "true", None
    for pattern, state in ((_CORRECTED, CellState.CORRECTED), (_DOUBTFUL, CellState.DOUBTFUL)):
        if found := pattern.fullmatch(text):
            return number(found[1]), Mark(state, number(found[2]))
    return number(text), None


def _key(table: Table, row: Row) -> tuple[object, ...]:
    return tuple(map((row.values | row.bands if row.bands else row.values).get, table.keys))


def _lay_over(table: Table, rows: list[Row], override: Override) -> None:
    if not table.keys:
        raise refusal(f"table {table.id} has no keys, so its rows cannot be overridden", str(override.file))
    by_key = {_key(table, row): row for row in rows}
    for patch in _rows(table, override.file, is_patch=True):
        row = by_key.get(_key(table, patch))
        if row is None:
            row = Row(
                dict.fromkeys(name for name in table.columns if name not in patch.bands),
                patch.bands,
                {},
                patch.line,
            )
            rows.append(row)
        row.values.update(patch.values)
        for name in patch.values.keys() - set(table.keys):
            row.marks[name] = patch.marks.get(name, Mark(CellState.OVERRIDDEN, override.reason))


def _check_keys(table: Table, rows: list[Row], path: Path) -> None:
    if not table.keys:
        return
    banded = [name for name in table.keys if table.columns[name].band]
    seen: dict[tuple[object, ...], Row] = {}
    for row in rows:
        key = _key(table, row)
        if None in key or not row.marks.keys().isdisjoint(table.keys):
            raise refusal("a key cell must hold one plain value", Location(str(path), row.line))
        if (first := seen.setdefault(key, row)) is not row:
            raise refusal(f"the row repeats the keys of line {first.line}", Location(str(path), row.line))
    for name in banded:
        _check_bands(table, rows, name, path)
    if len(banded) > 1:
        _check_no_overlap(table, rows, banded, path)


def _check_bands(table: Table, rows: list[Row], name: str, path: Path) -> None:
    groups: dict[tuple[object, ...], list[Row]] = {}
    for row in rows:
        key = tuple(row.bands.get(key, row.values.get(key)) for key in table.keys if key != name)
        groups.setdefault(key, []).append(row)
    for group in groups.values():
        for before, after in pairwise(sorted(group, key=lambda row: row.bands[name])):
            end, start = before.bands[name][1], after.bands[name][0]
            if not (math.isfinite(end - start) and equal(end, start)):
                fault = (
                    "leaves a gap after" if math.isfinite(end - start) and less(end, start) else "overlaps"
                )
                message = f"the band of '{name}' {fault} that of line {before.line}"
                raise refusal(message, Location(str(path), after.line))


def _check_no_overlap(table: Table, rows: list[Row], banded: list[str], path: Path) -> None:
    """With two band keys, rows can overlap though they share neither band."""
    first = max(banded, key=lambda name: len({row.bands[name] for row in rows}))
    reaching: dict[tuple[Scalar | None, ...], list[Row]] = {}
    for b in sorted(rows, key=lambda row: row.bands[first]):
        key = tuple(map(b.values.get, table.keys))
        reaching[key] = [a for a in reaching.get(key, ()) if a.bands[first][1] > b.bands[first][0]]
        for a in reaching[key]:
            if all(
                a.bands[name][0] < b.bands[name][1] and b.bands[name][0] < a.bands[name][1] for name in banded
            ):
                earlier, later = sorted((a.line, b.line))
                raise refusal(f"the row's bands overlap those of line {earlier}", Location(str(path), later))
        reaching[key].append(b)
