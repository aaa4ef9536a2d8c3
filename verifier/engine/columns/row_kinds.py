"""Settles each variant's kind: by a kind column, the option, the designation, or else the columns."""

import polars as pl

from verifier.engine.columns.arithmetic import chosen
from verifier.engine.columns.column_reader import ColumnReader
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import NONE, Vector
from verifier.inputs.libraries.columns import Role

UNKNOWN = -1


def settle_kinds(rows: Rows, reader: RowReader, columns: ColumnReader, option: str | None) -> pl.Series:
    """Each variant's place in the catalog's `kind_names`, or `UNKNOWN`."""
    names, count = reader.catalog.kind_names, len(rows.firsts)
    kinds = pl.repeat(names.index(option or rows.library.kinds[0].name), count, dtype=pl.Int32, eager=True)
    if not option and len(rows.library.kinds) > 1:
        kinds = _overruled(kinds, _by_designation(reader, columns))
    if column := rows.column(Role.KIND):
        stated = [_stated(text, reader) for text in rows.texts[column.key]]
        kinds = _overruled(kinds, pl.Series(stated, dtype=pl.Int32)[rows.codes[column.key]])
    return kinds


def _overruled(kinds: pl.Series, by: pl.Series) -> pl.Series:
    return chosen(by.is_not_null(), by, kinds)


def _by_designation(reader: RowReader, columns: ColumnReader) -> pl.Series:
    kinds = reader.library.kinds
    numbers = {kind.name: reader.catalog.kind_names.index(kind.name) for kind in kinds}
    for kind in kinds:
        for column, binding in reader.bound(kind):
            if binding.field is kind.designation:
                names = columns.read(column, binding).vector(f"{binding.field.name}.kind")
                found = pl.Series(list(map(numbers.get, names.values)), dtype=pl.Int32)
                return Vector(found, names.codes).spread().values
    return NONE.values


def _stated(text: str | None, reader: RowReader) -> int | None:
    if not text or reader.library.is_absent(text):
        return None
    names = reader.catalog.kind_names
    spellings = (text.strip(), "_".join(text.lower().replace("-", " ").split()))
    return next((names.index(each) for each in spellings if each in names), UNKNOWN)
