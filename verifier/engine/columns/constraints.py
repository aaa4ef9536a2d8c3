"""Finds the variants that break their schema. Only unusual keywords are left to jsonschema."""

import operator
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

import polars as pl

from verifier.engine.columns.arithmetic import equal
from verifier.engine.columns.column_reader import UNREADABLE
from verifier.engine.columns.evaluation import given
from verifier.engine.columns.field_columns import FieldColumns
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import NONE, Vector, all_of, any_of, folded, mapped, negated
from verifier.inputs.validation import meets
from verifier.kinds.kind import CASES, Field

_BEYOND = {
    "minimum": operator.lt,
    "exclusiveMinimum": operator.le,
    "maximum": operator.gt,
    "exclusiveMaximum": operator.ge,
}
_ANNOTATIONS = {"$schema", "$id", "$comment", "$defs", "title", "description", "default", "examples", "type"}


class _UnusualSchemaError(Exception):
    """The schema ties fields together in a way that only jsonschema can test."""


def broken(columns: FieldColumns, rows: Rows, reader: RowReader) -> pl.Series:
    kind, members = columns.kind, columns.members
    try:
        faults = list(_of_part(columns))
    except _UnusualSchemaError:
        return pl.Series([bool(reader.problems(kind, cells, 0)) for cells in rows.cells(members)])
    for name, readings in columns.readings.items():
        faults += [readings.vector(UNREADABLE), *_of_field(kind.fields[name], columns)]
    return any_of(faults).column(len(members))


def _of_part(columns: FieldColumns) -> Iterator[Vector]:
    kind = columns.kind
    yield _lacking(_without(kind.schema, "properties"), columns)
    if kind.has_cases:
        cases = kind.schema["properties"][CASES]
        if _without(cases, "items", "minItems", "maxItems") or not cases.get("minItems", 1) <= 1 <= cases.get(
            "maxItems", 1
        ):
            raise _UnusualSchemaError
        yield all_of(
            [given(columns.vector(CASES)), _lacking(_without(kind.case_schema, "properties"), columns)]
        )


def _without(schema: Mapping[str, Any], *keywords: str) -> dict[str, Any]:
    ignored = {*keywords, *_ANNOTATIONS}
    return {key: value for key, value in schema.items() if key not in ignored and not key.startswith("x-")}


def _lacking(schema: object, columns: FieldColumns) -> Vector:
    def absent(names: list[str]) -> Vector:
        return negated(all_of(given(columns.vector(name)) for name in names))

    if not isinstance(schema, Mapping) or _without(schema, "required", "anyOf", "allOf", "dependentRequired"):
        raise _UnusualSchemaError
    faults = [
        absent(schema.get("required", [])),
        *(_lacking(each, columns) for each in schema.get("allOf", [])),
    ]
    if "anyOf" in schema:
        faults.append(all_of([_lacking(each, columns) for each in schema["anyOf"]]))
    for name, others in schema.get("dependentRequired", {}).items():
        faults.append(all_of([given(columns.vector(name)), absent(others)]))
    return any_of(faults)


def _of_field(field: Field, columns: FieldColumns) -> Iterator[Vector]:
    is_usual = (
        not _without(field.schema, *_BEYOND, *(["enum"] if field.choices else []))
        and field.schema.get("type") != "integer"
    )
    for end in ("", ".lower", ".upper") if field.toleranced else ("",):
        if (values := columns.vector(field.name + end)) is NONE:
            continue
        if not is_usual:
            yield folded(
                pl.Series([each is not None and not meets(field, each) for each in values.values]),
                values.codes,
            )
        elif field.schema.keys() & _BEYOND:
            yield mapped(partial(_out_of_bounds, field), values)


def _out_of_bounds(field: Field, values: pl.Series) -> pl.Series:
    numbers = (values - field.unit.offset) / field.unit.scale
    beyond = near = pl.Series([False])
    for keyword in field.schema.keys() & _BEYOND:
        bound = pl.Series([float(field.schema[keyword])])
        beyond |= _BEYOND[keyword](numbers, bound).fill_null(False)
        near |= (equal(numbers, bound) & (numbers != bound)).fill_null(False)
    if near.any():
        beyond = beyond.scatter(near.arg_true(), [not meets(field, each) for each in values.filter(near)])
    return beyond
