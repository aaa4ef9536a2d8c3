"""What each column of a library is used for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from verifier.kinds.kind import Field
from verifier.quantities.units import Unit

LINE = "line"


def key_of(index: int) -> str:
    """The name of a source column in a frame. Headers will not do: they may be blank or doubled."""
    return f"c{index}"


class Role(StrEnum):
    FIELD = "field"
    ID = "id"
    KIND = "kind"
    NOTES = "notes"
    UNUSED = "unused"


@dataclass(frozen=True, slots=True)
class Binding:
    """`unit` is the one that the header or an option states, if any."""

    field: Field
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Column:
    """`index` counts from 0. `bindings` is by kind, and lacks the kinds that have no use for the column."""

    header: str
    index: int
    role: Role = Role.UNUSED
    bindings: Mapping[str, Binding] = field(default_factory=dict)

    @property
    def key(self) -> str:
        return key_of(self.index)

    @property
    def is_used(self) -> bool:
        return self.role is not Role.UNUSED
