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
    UNIT = "unit"
    UNUSED = "unused"


@dataclass(frozen=True, slots=True)
class Binding:
    """`unit` is the one that the header or an option states, if any."""

    field: Field
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Column:
    """`index` counts from 0. `bindings` is by kind, and lacks the kinds that have no use for the column.

    A source column with cells such as "25x52x15" gives one of these for each `piece`. One that holds
    another's field for other rows, such as a second maker's, is its twin, and is read as part of it.
    So is one that `is_upper`: it holds the upper limit, and the other the lower.
    `is_in_text` says that the pieces stand among other words, or in some rows not at all.
    """

    header: str
    index: int
    role: Role = Role.UNUSED
    bindings: Mapping[str, Binding] = field(default_factory=dict)
    piece: int | None = None
    twin_of: int | None = None
    is_in_text: bool = False
    is_upper: bool = False

    @property
    def key(self) -> str:
        return key_of(self.index) if self.piece is None else f"{key_of(self.index)}.{self.piece}"

    @property
    def is_used(self) -> bool:
        return self.role is not Role.UNUSED
