"""A table of figures and how rows are found in it."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from verifier.quantities.display import show, show_number, with_symbol
from verifier.quantities.resolution import at_most, equal, less
from verifier.quantities.units import ONE, Unit

Scalar = float | str | bool


def show_scalar(value: Scalar, unit: Unit) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return value if isinstance(value, str) else show(value, unit)


class ValueType(StrEnum):
    NUMBER = "number"
    TEXT = "text"
    BOOLEAN = "boolean"


class Band(StrEnum):
    """Which end of a key's range belongs to it."""

    OVER_TO = "over-to"
    FROM_BELOW = "from-below"

    def holds(self, low: float, high: float, value: float) -> bool:
        if self is Band.OVER_TO:
            return (low == -math.inf or less(low, value)) and (high == math.inf or at_most(value, high))
        return (low == -math.inf or at_most(low, value)) and (high == math.inf or less(value, high))


class CellState(StrEnum):
    CORRECTED = "corrected"
    DOUBTFUL = "doubtful"
    ILLEGIBLE = "illegible"
    OVERRIDDEN = "overridden"


class Mark(NamedTuple):
    """Why a cell is not as printed. `other` is the printed figure, the second reading, or the reason."""

    state: CellState
    other: Scalar | None = None


class Column(NamedTuple):
    name: str
    type: ValueType
    unit: Unit = ONE
    band: Band | None = None


@dataclass(slots=True, eq=False, repr=False)
class Row:
    """Values are in base units. An open end of a band is infinite."""

    values: dict[str, Scalar | None]
    bands: dict[str, tuple[float, float]]
    marks: dict[str, Mark]
    line: int

    def value(self, column: str, *, second_reading: bool = False) -> Scalar | None:
        if second_reading and (mark := self.marks.get(column)) and mark.state is CellState.DOUBTFUL:
            return mark.other
        return self.values[column]

    def is_filled(self, column: str) -> bool:
        """Whether the source has a figure here, legible or not."""
        return self.values[column] is not None or column in self.marks


@dataclass(eq=False)
class Table:
    """Its rows are read when first needed."""

    id: str
    title: str
    source: str
    columns: dict[str, Column]
    keys: tuple[str, ...]
    files: list[Path]
    read: Callable[[Table], list[Row]]
    outside: str = ""
    label: str | None = None
    _indexes: dict[tuple[str, ...], dict[tuple[Scalar | None, ...], list[Row]]] = field(default_factory=dict)
    _distinct: dict[str, list[float]] = field(default_factory=dict)

    @cached_property
    def rows(self) -> list[Row]:
        return self.read(self)

    @property
    def is_read(self) -> bool:
        return "rows" in vars(self)

    @cached_property
    def has_doubts(self) -> bool:
        return any(mark.state is CellState.DOUBTFUL for row in self.rows for mark in row.marks.values())

    @property
    def citation(self) -> str:
        return f"{self.source}, {self.title}"

    def records(self) -> Iterator[dict[str, Scalar | None]]:
        return (row.values for row in self.rows)

    def distinct(self, column: str) -> list[float]:
        """The numbers of a column, in rising order."""
        if column not in self._distinct:
            values = {row.values[column] for row in self.rows}
            self._distinct[column] = sorted(value for value in values if isinstance(value, float))
        return self._distinct[column]

    def below(self, column: str, value: float) -> float | None:
        values = self.distinct(column)
        place = bisect_left(values, value)
        if place < len(values) and equal(values[place], value):
            return values[place]
        return values[place - 1] if place else None

    def above(self, column: str, value: float) -> float | None:
        values = self.distinct(column)
        place = bisect_left(values, value)
        if place and equal(values[place - 1], value):
            return values[place - 1]
        return values[place] if place < len(values) else None

    def find(self, names: Sequence[str], values: Sequence[Scalar]) -> Row | None:
        """The first row whose named columns hold these values."""
        return self._remembered(tuple(names), tuple(values))

    @cached_property
    def _remembered(self) -> Callable[[Sequence[str], Sequence[Scalar]], Row | None]:
        return lru_cache(maxsize=4096)(self._find)

    def _find(self, names: Sequence[str], values: Sequence[Scalar]) -> Row | None:
        exact: dict[str, Scalar] = {}
        banded: list[tuple[str, Band, float]] = []
        for name, value in zip(names, values, strict=True):
            column = self.columns[name]
            if column.band:
                banded.append((name, column.band, float(value)))
            elif column.type is ValueType.NUMBER:
                near = self.below(name, float(value))
                if near is None or not equal(near, float(value)):
                    return None
                exact[name] = near
            else:
                exact[name] = value
        for row in self._index(tuple(exact)).get(tuple(exact.values()), ()):
            if all(band.holds(*row.bands[name], value) for name, band, value in banded):
                return row
        return None

    def _index(self, names: tuple[str, ...]) -> dict[tuple[Scalar | None, ...], list[Row]]:
        if names not in self._indexes:
            index: dict[tuple[Scalar | None, ...], list[Row]] = {}
            for row in self.rows:
                index.setdefault(tuple(map(row.values.get, names)), []).append(row)
            self._indexes[names] = index
        return self._indexes[names]

    def describe(self, row: Row) -> str:
        """The row by its keys, or by its line if the table has none."""
        return (
            ", ".join(f"{name} {self._describe_key(row, name)}" for name in self.keys) or f"line {row.line}"
        )

    def name_cell(self, row: Row, column: str) -> str:
        return f"{column} in {self.citation} ({self.describe(row)})"

    def _describe_key(self, row: Row, name: str) -> str:
        column = self.columns[name]
        if column.band is None:
            value = row.values[name]
            return "not given" if value is None else f"= {show_scalar(value, column.unit)}"
        words = ("over", "up to") if column.band is Band.OVER_TO else ("from", "below")
        ends = [
            f"{word} {show_number(column.unit.from_base(end))}"
            for word, end in zip(words, row.bands[name], strict=True)
            if math.isfinite(end)
        ]
        return with_symbol(" ".join(ends), column.unit) if ends else "of any size"


TableSource = Callable[[str], Table]
"""Gives the table with an id such as `iso15.sizes`."""
