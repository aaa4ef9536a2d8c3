"""A kind of part and its fields."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from verifier.quantities.units import ONE, Unit
from verifier.tables.table import Scalar, ValueType

CASES = "load_cases"
COMMON_KEYS = ("id", "kind", "notes", "meta", "waivers")


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    name: str
    type: ValueType
    description: str
    schema: Mapping[str, Any]
    unit: Unit = ONE
    symbol: str | None = None
    toleranced: bool = False
    choices: tuple[str, ...] = ()
    default: Scalar | None = None
    reference: str | None = None
    is_designation: bool = False
    is_size: bool = False
    headers: tuple[str, ...] = ()
    per_case: bool = False

    @property
    def label(self) -> str:
        return self.symbol or self.name


@dataclass(frozen=True, eq=False)
class Kind:
    """`schema` has its references resolved. `fields` holds those of the load cases too."""

    name: str
    title: str
    schema: Mapping[str, Any]
    fields: Mapping[str, Field]
    files: tuple[Path, ...]

    @property
    def has_cases(self) -> bool:
        return CASES in self.schema["properties"]

    @property
    def case_schema(self) -> Mapping[str, Any]:
        return self.schema["properties"][CASES]["items"] if self.has_cases else {}

    @cached_property
    def part_fields(self) -> Mapping[str, Field]:
        return {name: field for name, field in self.fields.items() if not field.per_case}

    @cached_property
    def case_fields(self) -> Mapping[str, Field]:
        return {name: field for name, field in self.fields.items() if field.per_case}

    @cached_property
    def designations(self) -> tuple[Field, ...]:
        return tuple(field for field in self.fields.values() if field.is_designation)

    @property
    def designation(self) -> Field | None:
        """The field that names the part: the first that is decoded."""
        return next(iter(self.designations), None)

    @cached_property
    def by_label(self) -> Mapping[str, Field]:
        """The fields by name and by symbol."""
        return {field.label: field for field in self.fields.values()} | dict(self.fields)
