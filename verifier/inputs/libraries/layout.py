"""Finds the header among a table's first rows, with the rows of groups and units that belong to it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from verifier.inputs.libraries.cells import states_nothing
from verifier.inputs.libraries.formats.grid import Grid, Row
from verifier.inputs.libraries.headers import HeaderReader, Meaning
from verifier.inputs.libraries.vocabulary import parcel_words
from verifier.quantities.units import Unit

_ROWS_SEARCHED = 60
_ROWS_OF_A_SIDE = 2
_SURELY_HEADERS = 3
_FIGURE = re.compile(r"\W*[0-9]")
_FIGURE_OR_NUMBER = re.compile(r"^\W*[0-9]|[0-9]{3}")
_UNDER_UNKNOWN_GROUP = 0.5
_LAST_RESORT = 20
_BRACKETED = re.compile(r"[(\[（]([^()\[\]（）]+)[)\]）]")


@dataclass(frozen=True)
class Heading:
    """A column's header, what it can mean, the units that it names, and its cells in the first rows.

    `limits` are what it can mean as one end of a tolerance.
    """

    index: int
    text: str
    meanings: Sequence[Meaning]
    cells: Sequence[str]
    units: Sequence[Unit]
    limits: Sequence[Meaning] = ()

    @cached_property
    def stated(self) -> list[str]:
        return [cell for cell in self.cells if not states_nothing(cell)]


@dataclass(frozen=True, slots=True)
class Layout:
    """`titles` are the rows above the header."""

    grid: Grid
    headings: Sequence[Heading]
    line: int
    first_line: int
    titles: Sequence[Row]
    has_rows: bool


def find_layout(grid: Grid, reader: HeaderReader, named: frozenset[str]) -> Layout:
    """`named` are the headers that options mention, in lower case."""
    rows = grid.head

    def score(place: int) -> int:
        cells = rows[place].cells
        known = reader.recognised(cells) + sum(cell.strip().casefold() in named for cell in cells)
        # A row of data may hold a "B" or a "bearing" too.
        return known if known >= _SURELY_HEADERS or not any(map(_FIGURE.match, cells)) else 0

    candidates = [place for place, row in enumerate(rows[:_ROWS_SEARCHED]) if not _is_mostly_figures(row)]
    at = top = bottom = 0
    if not grid.has_names:
        at = top = bottom = max(
            candidates, key=lambda place: (score(place), _filled(rows[place]) > 1), default=0
        )
        while top > max(0, at - _ROWS_OF_A_SIDE) and _is_group_row(rows[top - 1], reader):
            top -= 1
        while bottom < min(len(rows) - 1, at + _ROWS_OF_A_SIDE) and _continues_header(
            rows[bottom + 1], rows[at], reader
        ):
            bottom += 1
    band, body = rows[top : bottom + 1], [row for row in rows[bottom + 1 :] if not row.fault]
    width = max(len(row.cells) for row in rows[at : bottom + 1])
    texts = _Band(band, at - top, width, reader)
    headings = [
        Heading(
            index,
            texts.label(index),
            meanings,
            [row.cell(index) for row in body],
            texts.units(index),
            texts.limits(index),
        )
        for index, meanings in enumerate(texts.meanings())
    ]
    has_rows = len(rows) > bottom + 1
    last = rows[bottom].line + sum(cell.count("\n") for cell in rows[bottom].cells if not grid.has_numerals)
    return Layout(grid, headings, rows[at].line, last + 1, rows[:top], has_rows)


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row.cells)


def _is_mostly_figures(row: Row) -> bool:
    return 2 * sum(bool(_FIGURE.match(cell)) for cell in row.cells) > _filled(row)


def _is_group_row(row: Row, reader: HeaderReader) -> bool:
    """A row such as "Boundary dimensions (mm)" over d, D and B, or a title that gives the unit."""
    cells = [cell for cell in row.cells if cell.strip()]
    return not _is_mostly_figures(row) and any(
        _units(cell, reader) or (len(cells) > 1 and reader.meanings(cell)) for cell in cells
    )


def _continues_header(row: Row, header: Row, reader: HeaderReader) -> bool:
    cells = [cell for cell in row.cells if not states_nothing(cell)]
    known = [cell for cell in cells if reader.stated_units(cell) or reader.meanings(cell)]
    has_figures = any(_FIGURE_OR_NUMBER.search(cell) and cell not in known for cell in cells)
    is_section = len(cells) == 1 and not reader.stated_units(cells[0])
    return (
        bool(known)
        and 2 * len(known) >= len(cells)
        and not has_figures
        and not is_section
        and row.cells != header.cells
    )


def _units(text: str, reader: HeaderReader) -> list[Unit]:
    """The units that a cell above or below a header states for it."""
    bracketed = (unit for inner in _BRACKETED.findall(text) for unit in reader.stated_units(inner) or ())
    last_word = text.split()[-1] if len(text.split()) > 1 and reader.meanings(text) else ""
    return reader.stated_units(text) or list(bracketed) or reader.stated_units(last_word) or []


class _Band:
    """The rows of a header. `at` is the place of the one that says the most."""

    def __init__(self, rows: Sequence[Row], at: int, width: int, reader: HeaderReader) -> None:
        self._texts = [[" ".join(row.cell(index).split()) for index in range(width)] for row in rows]
        self._raw = rows[at]
        self._at = at
        self._width = width
        self._reader = reader
        self._words = reader.words_in([text for row in self._texts for text in row])

    def label(self, index: int) -> str:
        own = self._texts[self._at][index]
        if own and self._texts[self._at].count(own) == 1:
            return own
        return " ".join(dict.fromkeys(row[index] for row in self._texts if row[index]))

    def units(self, index: int) -> list[Unit]:
        texts = [row[index] for row in self._texts]
        endings = (re.split(r"[\s_,]", text)[-1] for text in texts if re.search(r"\w[\s_,]", text))
        return [unit for text in (*texts, *endings) for unit in _units(text, self._reader)]

    def limits(self, index: int) -> list[Meaning]:
        return [self._with_unit(each, index) for each in self._reader.limits(self.label(index))]

    def meanings(self) -> list[list[Meaning]]:
        """A prefix counts only where it groups several fields: `SKT:d` may be read, `Box: width` not."""
        found = [self._meanings(index) for index in range(self._width)]
        for index, is_metric in self._of_parcel():
            found[index] = [each._replace(rank=_LAST_RESORT) for each in found[index] if is_metric]
        fields: dict[tuple[str, str], set[str]] = {}
        for meanings in found:
            for each in meanings:
                fields.setdefault((each.group, each.kind), set()).add(each.target)
        groups = {"", *(group for (group, kind), targets in fields.items() if kind and len(targets) > 1)}
        return [
            [self._with_unit(each, index) for each in meanings if each.group in groups]
            for index, meanings in enumerate(found)
        ]

    def _of_parcel(self) -> Iterator[tuple[int, bool]]:
        """The columns of a length, width and height that are headed alike, and whether they may be in mm."""
        headers, words = [text.lower() for text in self._texts[self._at]], parcel_words()
        for ending in {text.removeprefix(words[0]) for text in headers if text.startswith(words[0])}:
            if all(word + ending in headers for word in words):
                is_metric = all(unit.symbol == "mm" for unit in _units(ending, self._reader))
                yield from ((headers.index(word + ending), is_metric) for word in words)

    def _meanings(self, index: int) -> list[Meaning]:
        reader, column = self._reader, [row[index] for row in self._texts]
        own = column[self._at]
        below = [
            text
            for text in column[self._at + 1 :]
            if not f" {own}".endswith(f" {text}") and not states_nothing(text)
        ]
        above = [text for text in column[: self._at] if text and text != own]
        if found := reader.meanings(" ".join([*above, own, *below]), self._words):
            return found
        text = " ".join([own, *below])
        found = reader.meanings(text, self._words) or reader.prefixed(text, self._words)
        found = found or ([] if below else reader.bilingual(self._raw.cell(index)))
        if not found and own and below:
            # What stands below a name, such as "open" or "text", cannot change what it is.
            found = [each for each in reader.meanings(own) if reader.is_name(each)]
        return [each._replace(rank=each.rank + _UNDER_UNKNOWN_GROUP) for each in found] if above else found

    def _with_unit(self, meaning: Meaning, index: int) -> Meaning:
        """A unit in another row holds for the blank cells to its right too, as a merged cell does."""
        if meaning.unit or self._reader.is_name(meaning):
            return meaning
        dimension = self._reader.field_of(meaning).unit.dimension
        for place, row in reversed(list(enumerate(self._texts))):
            text = next(filter(None, reversed(row[: index + 1])), "")
            if place != self._at or not row[index]:
                units = {unit for unit in _units(text, self._reader) if unit.dimension == dimension}
                if len(units) == 1:
                    return meaning._replace(unit=units.pop())
        return meaning
