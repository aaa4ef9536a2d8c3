"""The values that rules read, for all the variants of one kind."""

from functools import cache

import polars as pl

from verifier.engine.columns.arithmetic import only_where
from verifier.engine.columns.column_reader import ColumnReader
from verifier.engine.columns.evaluation import Inputs, given
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.vectors import (
    FALSE,
    NONE,
    Vector,
    any_of,
    constant,
    folded,
    mapped,
)
from verifier.inputs.field_values import NUMBERING
from verifier.kinds.kind import CASES, Kind


class FieldColumns:
    """`members` are the numbers of the variants."""

    def __init__(self, kind: Kind, members: pl.Series, columns: ColumnReader, reader: RowReader) -> None:
        self.kind = kind
        self.members = members
        self.readings = {
            binding.field.name: columns.read(column, binding).among(members)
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
