"""The values that rules read, for all the variants of one kind. Each distinct text is read once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import repeat

import polars as pl

from verifier.engine.columns.arithmetic import chosen, only_where
from verifier.engine.columns.evaluation import Inputs, given
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import (
    FALSE,
    NONE,
    Vector,
    any_of,
    constant,
    counting,
    folded,
    mapped,
)
from verifier.inputs.field_values import NUMBERING
from verifier.inputs.libraries.columns import Binding, Column
from verifier.inputs.parts import Values
from verifier.kinds.kind import CASES, Kind
from verifier.quantities.numbers import DecimalMark
from verifier.tables.table import ValueType


@dataclass(frozen=True, slots=True)
class Readings:
    """What a column's distinct texts state: `codes` gives each variant's text.

    A plain number is in `numbers`. Any other text has a place in `read`, which is None if it is unreadable.
    """

    name: str
    codes: pl.Series
    places: pl.Series
    read: Sequence[Values | None]
    numbers: pl.Series | None = None

    def of_each(self, function: Callable[[Values | None], object]) -> Vector:
        return folded(pl.Series(list(map(function, self.read)))[self.places], self.codes)

    def vector(self, key: str) -> Vector:
        values = pl.Series([each.get(key) if each else None for each in self.read])[self.places]
        if self.numbers is not None and key == self.name:
            values = chosen(self.numbers.is_not_null(), self.numbers, values)
        return folded(values, self.codes)


def read_column(
    rows: Rows, reader: RowReader, column: Column, binding: Binding, members: pl.Series
) -> Readings:
    field = binding.field
    numbering = [reader.numbering_column[0].key] if field.is_designation and reader.numbering_column else []
    codes, (texts, *numberings) = rows.distinct([column.key, *numbering], members)
    if field.type is ValueType.NUMBER and not field.toleranced:
        numbers = _plain_numbers(texts, binding, rows.library.mark)
        others = numbers.is_null()
        read = [{}, *(reader.readable(binding, text) for text in texts.filter(others))]
        return Readings(field.name, codes, others.cum_sum() * others.cast(pl.UInt32), read, numbers)
    read = [reader.readable(binding, text) for text in texts]
    if field.is_designation:
        systems = map(reader.numbering, numberings[0]) if numberings else repeat(reader.default_numbering)
        read = [
            each and each | reader.decoded(field, each, system)
            for each, system in zip(read, systems, strict=False)
        ]
    return Readings(field.name, codes, counting(len(read)), read)


def _plain_numbers(texts: pl.Series, binding: Binding, mark: DecimalMark) -> pl.Series:
    """Loads may differ in every row, so bare decimals are read without Python. A zero may mean "absent"."""
    unit = binding.unit or binding.field.unit
    if binding.unit is None and unit.must_be_written:
        return pl.Series(dtype=pl.Float64).extend_constant(None, len(texts))
    point = "," if mark is DecimalMark.COMMA else "."
    plain = only_where(
        texts.str.contains(f"^-?[0-9]{{1,12}}([{point}][0-9]{{1,30}})?$").fill_null(False), texts
    )
    numbers = plain.str.replace(",", ".", literal=True).cast(pl.Float64)
    return only_where((numbers != 0).fill_null(False), numbers * unit.scale + unit.offset)


class FieldColumns:
    """`members` are the numbers of the variants."""

    def __init__(self, kind: Kind, members: pl.Series, rows: Rows, reader: RowReader) -> None:
        self.kind = kind
        self.members = members
        self.readings = {
            binding.field.name: read_column(rows, reader, column, binding, members)
            for column, binding in reader.bound(kind)
        }
        self._numbering = reader.default_numbering
        self.vector = cache(self._vector)

    def _vector(self, key: str) -> Vector:
        if key == CASES:
            has_case = any_of(given(self.vector(name)) for name in self.kind.case_fields)
            return NONE if has_case is FALSE else mapped(lambda has: only_where(has, has), has_case)
        readings = self.readings.get(key.partition(".")[0])
        stated = readings.vector(key) if readings else NONE
        if key == NUMBERING and self._numbering:
            return (
                constant(self._numbering)
                if stated is NONE
                else mapped(lambda each: each.fill_null(self._numbering), stated)
            )
        return stated

    def inputs(self, start: int, length: int) -> Inputs:
        """Of a stretch of the members."""
        codes: dict[int, pl.Series] = {}

        @cache
        def vector(key: str) -> Vector:
            whole = self.vector(key)
            if whole.is_constant:
                return whole
            if whole.codes is None:
                return folded(whole.values.slice(start, length))
            part = Vector(whole.values, codes.setdefault(id(whole.codes), whole.codes.slice(start, length)))
            return part.spread() if len(whole.values) > length else part

        return vector
