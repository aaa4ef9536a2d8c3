"""Reads a library's columns into the values that rules read. Each distinct text is read once."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

import polars as pl

from verifier.engine.columns.arithmetic import chosen, only_where
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import NONE, Vector, folded, groups
from verifier.inputs.libraries.columns import Binding, Column
from verifier.inputs.parts import Values
from verifier.quantities.numbers import DecimalMark
from verifier.tables.table import ValueType

UNREADABLE = "is unreadable"
_TEXTS_AT_ONCE = 20_000


@dataclass(frozen=True, slots=True)
class Readings:
    """`values` has a row for each distinct text, and a column for `UNREADABLE` and each key of `Values`.

    `codes` gives each variant's row there.
    """

    codes: pl.Series
    values: pl.DataFrame

    def vector(self, key: str) -> Vector:
        return folded(self.values[key], self.codes) if key in self.values else NONE

    def among(self, variants: pl.Series) -> Readings:
        if len(variants) == len(self.codes):
            return self
        codes = self.codes[variants]
        alike = groups([codes], len(codes))
        return Readings(alike.codes, self.values[codes[alike.firsts]])


class ColumnReader:
    def __init__(self, rows: Rows, reader: RowReader) -> None:
        self._rows = rows
        self._reader = reader
        self._read: dict[Hashable, Readings] = {}

    def read(self, column: Column, binding: Binding) -> Readings:
        field = binding.field
        # A designation says the same whichever kind reads it.
        key = (column.key, field.name if field.is_designation else binding)
        if key not in self._read:
            is_number = field.type is ValueType.NUMBER and not field.toleranced
            read = self._designations if field.is_designation else self._numbers if is_number else self._texts
            self._read[key] = read(column.key, binding)
        return self._read[key]

    def _texts(self, key: str, binding: Binding) -> Readings:
        values = (self._reader.readable(binding, text) for text in self._rows.texts[key])
        return Readings(self._rows.codes[key], _frame(values))

    def _numbers(self, key: str, binding: Binding) -> Readings:
        texts, name = self._rows.texts[key], binding.field.name
        numbers = _plain_numbers(texts, binding, self._rows.library.mark)
        others = numbers.is_null()
        read = _frame(self._reader.readable(binding, text) for text in (None, *texts.filter(others)))
        values = read[others.cum_sum() * others.cast(pl.UInt32)]
        if name in values:
            numbers = chosen(others, values[name], numbers)
        return Readings(self._rows.codes[key], values.with_columns(numbers.alias(name)))

    def _designations(self, key: str, binding: Binding) -> Readings:
        rows, reader = self._rows, self._reader
        keys = [key, *([reader.numbering_column[0].key] if reader.numbering_column else [])]
        alike = groups([rows.codes[each] for each in keys], len(rows.firsts))
        texts = [rows.texts[each][rows.codes[each][alike.firsts]] for each in keys]

        def decoded() -> Iterator[Values | None]:
            for text, *numbering in zip(*texts, strict=True):
                values = reader.readable(binding, text)
                yield values and values | reader.decoded(binding.field, values, reader.numbering(*numbering))

        return Readings(alike.codes, _frame(decoded()))


def _frame(readings: Iterable[Values | None]) -> pl.DataFrame:
    """In batches, since the values take far more room as Python objects."""
    remaining, frames = iter(readings), [pl.DataFrame(schema={UNREADABLE: pl.Boolean})]
    while batch := list(islice(remaining, _TEXTS_AT_ONCE)):
        stated = [each or {} for each in batch]
        columns = {key: [each.get(key) for each in stated] for key in set().union(*stated)}
        frames.append(pl.DataFrame({UNREADABLE: [each is None for each in batch], **columns}))
    return pl.concat(frames, how="diagonal", rechunk=True)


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
