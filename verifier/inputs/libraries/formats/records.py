"""JSON and JSON Lines: one object per part, with its keys as the headers."""

import json
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

from verifier.files.text import read_bytes
from verifier.inputs.libraries.formats.encodings import encodings_of
from verifier.inputs.libraries.formats.grid import Grid, HeldGrid, Numeral, Row, check_width
from verifier.inputs.library_options import NotALibraryError
from verifier.limits import JSON_BYTES, ROW_LENGTH
from verifier.problems import Location, Problem, quoted, refusal

_SPACE = re.compile(r"\s*")
_SURROGATE = re.compile("[\ud800-\udfff]")
_KEY_HEADER = "name"
_TOO_DEEP = "it is nested too deeply"


class _Object(list[tuple[str, Any]]):
    """Keeps a key that is given twice, which a dictionary would hide."""


_DECODER = json.JSONDecoder(
    object_pairs_hook=_Object, parse_float=Numeral, parse_int=Numeral, parse_constant=str
)


class _Columns:
    """Gives each key a column when it is first met."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._places: dict[str, int] = {}

    @property
    def has_names(self) -> bool:
        return bool(self._places)

    def grid(self, rows: Iterator[Row]) -> Grid:
        """Rows that are lists, not objects, bring their own header."""
        grid = HeldGrid(rows, self._name)
        if self._places:
            grid.head, grid.has_names = [Row(0, list(self._places)), *grid.head], True
        return grid

    def row(self, line: int, record: Any) -> Row:
        if not isinstance(record, _Object):
            if isinstance(record, list) and not self._places:
                return Row(line, list(map(_text, record)))
            return Row(line, [], "expected an object in { } for each part")
        cells: dict[int, str] = {}
        fault = None
        for key, value in _flattened(record):
            place = self._places.setdefault(key, len(self._places))
            if place in cells:
                fault = f"{quoted(key)} is given twice"
            cells[place] = value
        check_width(len(self._places), self._name)
        return Row(line, [cells.get(place, "") for place in range(len(self._places))], fault)


def _flattened(record: _Object, prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in record:
        if not isinstance(value, _Object):
            yield prefix + _text(key), _text(value)
        elif (pairs := dict(value)).keys() == {"value", "unit"} and pairs["value"] is not None:
            yield prefix + _text(key), f"{_text(pairs['value'])} {_text(pairs['unit'])}"
        else:
            yield from _flattened(value, f"{prefix}{_text(key)}.")


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value if value.isascii() else _SURROGATE.sub("\ufffd", value)
    return "" if value is None else json.dumps(value)


def json_lines_grid(path: Path) -> Grid:
    columns = _Columns(str(path))

    def rows() -> Iterator[Row]:
        with path.open(encoding=encodings_of(path)[0], errors="replace") as stream:
            for number, line in enumerate(iter(lambda: stream.readline(ROW_LENGTH + 1), ""), 1):
                if len(line) > ROW_LENGTH:
                    message = f"a line is longer than the limit of {ROW_LENGTH:,} characters"
                    raise refusal(message, Location(str(path), number))
                try:
                    yield columns.row(number, _DECODER.decode(line)) if line.strip() else Row(number, [])
                except (json.JSONDecodeError, RecursionError) as error:
                    yield Row(number, [], f"this is not valid JSON: {getattr(error, 'msg', _TOO_DEEP)}")

    return columns.grid(rows())


def json_grids(path: Path) -> list[Grid]:
    """A list of objects, an object that holds such lists, or an object with an entry for each name."""
    name = str(path)
    try:
        return _Document(read_bytes(path, JSON_BYTES).decode(encodings_of(path)[0], "replace"), name).grids()
    except json.JSONDecodeError as error:
        if error.msg == "Extra data":
            return [json_lines_grid(path)]
        raise refusal(
            f"this is not valid JSON: {error.msg}", Location(name, error.lineno, error.colno)
        ) from error
    except RecursionError as error:
        raise refusal(f"this is not valid JSON: {_TOO_DEEP}", name) from error


class _Document:
    """Walks the outer lists and objects itself, to know the line on which each part starts."""

    def __init__(self, text: str, name: str) -> None:
        self._text = text
        self._name = name
        self._at = self._counted = 0
        self._line = 1

    def grids(self) -> list[Grid]:
        if self._peek() not in ("[", "{"):
            raise NotALibraryError(
                Problem("expected a JSON list with an object for each part", Location(self._name))
            )
        grids = [self._list()] if self._peek() == "[" else self._holder()
        if self._peek():
            raise json.JSONDecodeError("Extra data", self._text, self._at)
        return grids

    def _list(self) -> Grid:
        columns = _Columns(self._name)
        rows = (columns.row(line, self._value()) for line in self._members("]"))
        first = list(islice(rows, 2))
        if not columns.has_names and len(first) == 2 and first[0].line == first[1].line:
            # Rows are told from their header by their line.
            first[0] = first[0]._replace(line=0)
        return columns.grid(chain(first, rows))

    def _holder(self) -> list[Grid]:
        grids: list[Grid] = []
        entries: list[tuple[int, str, Any]] = []
        for line in self._members("}"):
            key = _text(self._value())
            self._expect(":")
            if self._peek() == "[":
                grids.append(self._list())
                grids[-1].sheet = key
            else:
                entries.append((line, key, self._value()))
        columns = _Columns(self._name)
        if all(isinstance(value, _Object) for _, _, value in entries):
            records = [
                (line, _Object([(_KEY_HEADER, key), *value]) if _KEY_HEADER not in dict(value) else value)
                for line, key, value in entries
            ]
        else:
            records = [(entries[0][0], _Object((key, value) for _, key, value in entries))]
        # Beside a list of parts, the other entries are its title and the like.
        if any(grid.has_names for grid in grids):
            return grids
        return [*grids, columns.grid(columns.row(line, record) for line, record in records)]

    def _members(self, end: str) -> Iterator[int]:
        """Stops before each member, which the caller reads, and gives its line."""
        self._at += 1
        while self._peek() != end:
            self._line += self._text.count("\n", self._counted, self._at)
            self._counted = self._at
            yield self._line
            if self._peek() != end:
                self._expect(",")
        self._at += 1

    def _peek(self) -> str:
        space = _SPACE.match(self._text, self._at)
        self._at = space.end() if space else self._at
        return self._text[self._at : self._at + 1]

    def _expect(self, sign: str) -> None:
        if self._peek() != sign:
            raise json.JSONDecodeError(f"Expecting '{sign}'", self._text, self._at)
        self._at += 1

    def _value(self) -> Any:
        self._peek()
        value, self._at = _DECODER.raw_decode(self._text, self._at)
        return value
