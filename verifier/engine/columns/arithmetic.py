"""Arithmetic and comparisons on columns, with the results that Python gives for single numbers."""

import math
from typing import cast

import polars as pl

from verifier.engine.columns.vectors import stretched
from verifier.quantities.resolution import RESOLUTION


def chosen(condition: pl.Series, then: pl.Series, otherwise: pl.Series) -> pl.Series:
    dtype = otherwise.dtype if then.dtype == pl.Null else then.dtype
    condition = stretched(condition, max(len(condition), len(then), len(otherwise)))
    result = then.cast(dtype).zip_with(condition, otherwise.cast(dtype))
    return only_where(condition.is_not_null(), result) if condition.null_count() else result


def only_where(condition: pl.Series, values: pl.Series) -> pl.Series:
    return values.zip_with(stretched(condition, max(len(condition), len(values))), values.clear(1))


def finite(numbers: pl.Series) -> pl.Series:
    return numbers if math.isfinite(numbers.sum()) else only_where(numbers.is_finite(), numbers)


# For a single divisor or exponent Polars takes short cuts that round differently.
def divide(a: pl.Series, b: pl.Series) -> pl.Series:
    return a / stretched(b, max(len(a), len(b)))


def power(a: pl.Series, b: pl.Series) -> pl.Series:
    length = max(len(a), len(b))
    return stretched(a, length).pow(stretched(b, length))


def equal(a: pl.Series, b: pl.Series) -> pl.Series:
    gap = (a - b).abs()
    return (gap <= RESOLUTION) | (gap <= a.abs() * RESOLUTION) | (gap <= b.abs() * RESOLUTION)


def at_most(a: pl.Series, b: pl.Series) -> pl.Series:
    surely = a <= b
    if surely.all():
        return surely
    # Few columns have a value just over its limit, and this finds that out in half the time.
    largest = max(1.0, abs(cast(float, b.min() or 0)), abs(cast(float, b.max() or 0)))
    is_close = ~surely & (a - b <= 2 * RESOLUTION * largest)
    return surely | equal(a, b) if is_close.any() else surely


def less(a: pl.Series, b: pl.Series) -> pl.Series:
    return ~at_most(b, a)


def floor(numbers: pl.Series) -> pl.Series:
    nearest = numbers.round()
    return chosen(equal(nearest, numbers), nearest, numbers.floor())
