"""A value for each row, held as briefly as it can be."""

import operator
from collections.abc import Callable, Iterable, Sequence
from functools import partial, reduce
from typing import NamedTuple, cast

import polars as pl


class Vector(NamedTuple):
    """One value stands for every row. With `codes`, a row has the value at its code. Null is "no value"."""

    values: pl.Series
    codes: pl.Series | None = None

    @property
    def is_constant(self) -> bool:
        return len(self.values) == 1

    def spread(self) -> "Vector":
        """The same values, without codes."""
        return self if self.codes is None else folded(self.values[self.codes])

    def column(self, length: int) -> pl.Series:
        return stretched(self.spread().values, length)


def constant(value: float | str | bool | None) -> Vector:
    return Vector(pl.Series([value]))


NONE, TRUE, FALSE = constant(None), constant(True), constant(False)


def folded(values: pl.Series, codes: pl.Series | None = None) -> Vector:
    """`NONE`, `TRUE` or `FALSE` if all rows agree, so that what does not apply is never computed."""
    missing = values.null_count()
    if missing == len(values):
        return NONE
    if not missing and values.dtype == pl.Boolean:
        if values.all():
            return TRUE
        if not values.any():
            return FALSE
    return Vector(values, codes if len(values) > 1 else None)


def stretched(values: pl.Series, length: int) -> pl.Series:
    return values if len(values) == length else values.new_from_index(0, length)


def mapped(function: Callable[..., pl.Series], *operands: Vector) -> Vector:
    """What rests on one column of the library alone is computed once for each of its distinct values."""
    varying = [operand.codes for operand in operands if not operand.is_constant]
    codes = varying[0] if varying else None
    if any(each is not codes for each in varying):
        operands, codes = tuple(operand.spread() for operand in operands), None
    return folded(function(*(operand.values for operand in operands)), codes)


def any_of(conditions: Iterable[Vector]) -> Vector:
    return reduce(partial(mapped, operator.or_), (each for each in conditions if each is not FALSE), FALSE)


def all_of(conditions: Iterable[Vector]) -> Vector:
    return negated(any_of(map(negated, conditions)))


def negated(condition: Vector) -> Vector:
    return mapped(operator.invert, condition)


class Groups(NamedTuple):
    """The rows that agree. `codes` gives each row's group, and `firsts` each group's first row, rising."""

    codes: pl.Series
    firsts: pl.Series


def groups(columns: Sequence[pl.Series], length: int) -> Groups:
    """Groups rows by columns of small whole numbers or booleans, with no nulls."""
    key, span = pl.Series([0], dtype=pl.UInt32), 1
    for column in columns:
        count = int(cast(int, column.max() or 0)) + 1
        if span * count >= 1 << 63:
            so_far = _groups(key, span)
            key, span = so_far.codes, len(so_far.firsts)
        if count > 1:
            span *= count
            dtype = pl.UInt32 if span < 1 << 32 else pl.UInt64
            key = key.cast(dtype) * count + column.cast(dtype)
    return _groups(stretched(key, length), span)


def _groups(key: pl.Series, span: int) -> Groups:
    firsts = key.arg_unique()
    numbers = counting(len(firsts))
    if len(firsts) == len(key):
        return Groups(numbers, firsts)
    if span <= len(key):
        return Groups(numbers.clear(span).scatter(key[firsts], numbers).fill_null(0)[key], firsts)
    return Groups(key.replace_strict(key[firsts], numbers, return_dtype=pl.UInt32), firsts)


def counting(length: int) -> pl.Series:
    return pl.int_range(length, dtype=pl.UInt32, eager=True)
