"""Finds the rows and cells of a table for whole columns of keys."""

import math
from functools import lru_cache

import polars as pl

from verifier.engine.columns.arithmetic import chosen, equal, only_where
from verifier.engine.columns.vectors import groups, stretched
from verifier.language.nodes import ColumnOf, Lookup
from verifier.tables.table import CellState, Table, ValueType

DTYPES = {ValueType.NUMBER: pl.Float64, ValueType.TEXT: pl.String, ValueType.BOOLEAN: pl.Boolean}
NO_ROW = 0
_KEPT = 1024


def rows(lookup: Lookup, *keys: pl.Series) -> pl.Series:
    """The number of each row found, from 1, or `NO_ROW`."""
    table, length = lookup.table, max(map(len, keys))
    asked = pl.DataFrame({name: stretched(key, length) for name, key in zip(lookup.names, keys, strict=True)})
    exact = tuple(name for name in lookup.names if not table.columns[name].band)
    found = _first_rows(table, asked.select(exact)) if exact else pl.zeros(length, pl.UInt32, eager=True)
    known = asked.select(pl.all_horizontal(pl.all().is_not_null())).to_series()
    if len(exact) < asked.width:
        found = _within_bands(lookup, asked, found, known)
    return only_where(known, found)


def _first_rows(table: Table, asked: pl.DataFrame) -> pl.Series:
    tabulated = asked.with_columns(
        _tabulated(ColumnOf(table, key.name), key) for key in asked if key.dtype == pl.Float64
    )
    matched = tabulated.join(
        _index(table, tuple(asked.columns)), asked.columns, "left", maintain_order="left"
    )
    return matched[""].fill_null(NO_ROW)


def _tabulated(column: ColumnOf, key: pl.Series) -> pl.Series:
    near = below(column, key)
    return only_where(equal(near, key), near).alias(key.name)


@lru_cache(_KEPT)
def _index(table: Table, names: tuple[str, ...]) -> pl.DataFrame:
    keys = pl.DataFrame({name: cells(ColumnOf(table, name)) for name in names})
    return keys.with_row_index("").unique(names, keep="first")


def _within_bands(lookup: Lookup, asked: pl.DataFrame, found: pl.Series, known: pl.Series) -> pl.Series:
    """Keys that lie alike among the bounds have the same row, so the table is asked once for them all."""
    table, marks = lookup.table, [found, known]
    for name in lookup.names:
        if table.columns[name].band:
            bounds = {end for row in table.rows for end in row.bands[name] if math.isfinite(end)}
            key = asked[name].fill_null(0)
            place, lower, upper = _neighbours(sorted(bounds), key)
            marks += [place, equal(lower, key).fill_null(False), equal(upper, key).fill_null(False)]
    alike = groups(marks, asked.height)
    numbers = {row: number for number, row in enumerate([None, *table.rows])}
    answers = [
        numbers[None if None in keys else table.find(lookup.names, keys)]
        for keys in asked[alike.firsts].rows()
    ]
    return pl.Series(answers, dtype=pl.UInt32)[alike.codes]


def _neighbours(rising: list[float], key: pl.Series) -> tuple[pl.Series, pl.Series, pl.Series]:
    """The number of figures that are less than the key, the last of those, and the next."""
    place = pl.Series(rising, dtype=pl.Float64).search_sorted(key, "left")
    place = only_where(key.is_not_null(), place)
    padded = pl.Series([None, *rising, None], dtype=pl.Float64)
    return place, padded.gather(place), padded.gather(place + 1)


def below(column: ColumnOf, key: pl.Series) -> pl.Series:
    _, lower, upper = _neighbours(column.table.distinct(column.name), key)
    return chosen(equal(upper, key).fill_null(False), upper, lower)


def above(column: ColumnOf, key: pl.Series) -> pl.Series:
    _, lower, upper = _neighbours(column.table.distinct(column.name), key)
    return chosen(equal(lower, key).fill_null(False), lower, upper)


# Each of these has an entry for `NO_ROW`, and then one for every row of the table.
@lru_cache(_KEPT)
def cells(column: ColumnOf, *, second_reading: bool = False) -> pl.Series:
    values = [row.value(column.name, second_reading=second_reading) for row in column.table.rows]
    return pl.Series([None, *values], dtype=DTYPES[column.table.columns[column.name].type])


@lru_cache(_KEPT)
def filled(column: ColumnOf) -> pl.Series:
    return pl.Series([False, *(row.is_filled(column.name) for row in column.table.rows)])


@lru_cache(_KEPT)
def doubtful(column: ColumnOf) -> pl.Series:
    marks = (row.marks.get(column.name) for row in column.table.rows)
    return pl.Series([False, *(mark is not None and mark.state is CellState.DOUBTFUL for mark in marks)])
