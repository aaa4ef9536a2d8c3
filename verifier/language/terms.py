"""A checked expression: its type, the nodes that compute it, and how it is written out."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, StrEnum, auto

from verifier.kinds.kind import Field
from verifier.language.nodes import Node, Shown
from verifier.quantities.units import ONE, Unit
from verifier.tables.table import Table

CALL = "call"
"""The `relation` of a named term that is a function applied to its arguments."""


class Type(StrEnum):
    NUMBER = "a number"
    BOOLEAN = "a condition"
    TEXT = "a text"
    MESSAGE = "a text with values in it, which can only be shown"
    ROW = "a table row"
    TABLE = "a table"
    COLUMN = "a table column"
    NOTHING = "no value"


_WRITTEN_OUT = (Type.BOOLEAN, Type.MESSAGE)


class Form(Enum):
    """What the working makes of a term."""

    LITERAL = auto()  # shown as written
    VALUE = auto()  # a field or a cell: its label, then its value
    NAMED = auto()  # likewise, and its one part is a step of the working
    FORMULA = auto()  # `label` is a pattern for its parts
    TRANSPARENT = auto()  # shown as its one part
    CHOSEN = auto()  # parts: condition, then, else; shown as the branch taken
    COMPARISON = auto()  # a formula with a `relation` between its parts
    ALL = auto()  # a formula whose parts must all hold
    ANY = auto()  # a formula of which one part must hold


@dataclass(slots=True, eq=False, repr=False)
class Term:
    """`node` is the value at nominal size; `low` and `high` bound it over the tolerances.

    For a condition, `low` says that it holds over the whole range, and `high` that it may hold somewhere.
    `has_tolerance` is set for a toleranced number, and `key` for a field or an attribute of one.
    """

    type: Type
    node: Node
    low: Node
    high: Node
    unit: Unit = ONE
    form: Form = Form.FORMULA
    label: str = ""
    parts: tuple[Term, ...] = ()
    has_tolerance: Node | None = None
    relation: str = ""
    description: str = ""
    field: Field | None = None
    key: str | None = None
    table: Table | None = None
    column: str | None = None
    depth: int = 0
    length: int = 0

    def __post_init__(self) -> None:
        """A report writes named conditions and texts out at each use, but a named number only once."""
        is_written_out = self.form not in (Form.VALUE, Form.NAMED) or self.type in _WRITTEN_OUT
        self.depth, self.length = 1, len(self.label)
        for part in self.parts:
            self.depth = max(self.depth, part.depth + 1)
            self.length += part.length if is_written_out else 0

    @property
    def is_ranged(self) -> bool:
        return self.low is not self.high

    @property
    def per_case(self) -> bool:
        return self.node.per_case or self.low.per_case or self.high.per_case

    @property
    def shown(self) -> Shown:
        return (
            Shown(self.low, self.high, self.unit)
            if self.type is Type.NUMBER
            else Shown(self.node, self.node, ONE)
        )

    @property
    def described(self) -> str:
        """Its type, in the words of an error message."""
        return self.unit.dimension.name if self.type is Type.NUMBER else self.type.value

    def written(self) -> str:
        if self.form in (Form.LITERAL, Form.VALUE, Form.NAMED):
            return self.label
        return self.label.format(*(part.written() for part in self.parts))


def single(
    value_type: Type, node: Node, label: str, *parts: Term, unit: Unit = ONE, form: Form = Form.FORMULA
) -> Term:
    """A term that is the same over all tolerances."""
    return Term(value_type, node, node, node, unit, form, label, parts)


class TermError(Exception):
    """A misuse of operands. The checker adds the position."""


def expect(term: Term, value_type: Type) -> Term:
    if term.type not in (value_type, Type.NOTHING):
        cure = "; add '.' and the name of a column" if term.type is Type.ROW else ""
        raise TermError(f"{term.written()} is {term.described}, but {value_type.value} is needed here{cure}")
    return term
