"""Settles each variant's kind: by a kind column, the option, the designation, or else the columns."""

import polars as pl

from verifier.engine.columns.arithmetic import chosen
from verifier.engine.columns.field_columns import read_column
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import counting
from verifier.inputs.libraries.columns import Role

UNKNOWN = -1


def settle_kinds(rows: Rows, reader: RowReader, option: str | None) -> pl.Series:
    """Each variant's place in the catalog's `kind_names`, or `UNKNOWN`."""
    names, count = reader.catalog.kind_names, len(rows.firsts)
    kinds = pl.repeat(names.index(option or rows.library.kinds[0].name), count, dtype=pl.Int32, eager=True)
    if not option and len(rows.library.kinds) > 1:
        kinds = _overruled(kinds, _by_designation(rows, reader))
    if column := rows.column(Role.KIND):
        stated = [_stated(text, reader) for text in rows.texts[column.key]]
        kinds = _overruled(kinds, pl.Series(stated, dtype=pl.Int32)[rows.codes[column.key]])
    return kinds


def _overruled(kinds: pl.Series, by: pl.Series) -> pl.Series:
    return chosen(by.is_not_null(), by, kinds)


def _by_designation(rows: Rows, reader: RowReader) -> pl.Series:
    kinds, count = rows.library.kinds, len(rows.firsts)
    numbers = {kind.name: reader.catalog.kind_names.index(kind.name) for kind in kinds}
    for kind in kinds:
        for column, binding in reader.bound(kind):
            if binding.field is kind.designation:
                key = f"{binding.field.name}.kind"
                readings = read_column(rows, reader, column, binding, counting(count))
                named = [numbers.get(str(each.get(key))) if each else None for each in readings.read]
                return pl.Series(named, dtype=pl.Int32)[readings.codes]
    return pl.Series([None], dtype=pl.Int32)


def _stated(text: str | None, reader: RowReader) -> int | None:
    if not text or reader.library.is_absent(text):
        return None
    names = reader.catalog.kind_names
    spellings = (text.strip(), "_".join(text.lower().replace("-", " ").split()))
    return next((names.index(each) for each in spellings if each in names), UNKNOWN)
