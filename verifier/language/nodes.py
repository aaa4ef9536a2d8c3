"""The tree that both engines run.

Checking reduces a rule to these few operations on single values: ranges become pairs of nodes, and
functions, choices and interpolation are written out. Any operand may have no value (None, or null).
Unless noted below, the result then has none.
"""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Any, NamedTuple

from verifier.quantities.units import Unit
from verifier.tables.table import Scalar, Table


class Op(StrEnum):
    CONSTANT = auto()  # data: the value
    INPUT = auto()  # data: the key of a part's value, such as "shaft" or "shaft.lower"
    GIVEN = auto()  # data: the key; always has a value
    NO_VALUE = auto()  # data: the Phrase that says why
    NOTED = auto()  # the first operand; data: a Phrase to report if the second is true
    PHRASE = auto()  # data: the Phrase; for messages only
    NEAREST = auto()  # data: a Lookup; for messages only

    ADD = auto()  # arithmetic has no value where it is undefined or not finite
    SUBTRACT = auto()
    MULTIPLY = auto()
    DIVIDE = auto()
    POWER = auto()
    MIN = auto()
    MAX = auto()
    ABS = auto()
    SQRT = auto()
    LN = auto()
    EXP = auto()
    SIN = auto()  # of radians
    COS = auto()
    FLOOR = auto()  # to a whole number, within the resolution

    AT_MOST = auto()  # numbers, within the resolution
    LESS = auto()
    SAME = auto()  # texts or booleans
    CONTAINS = auto()
    AND = auto()  # false if either is false
    OR = auto()  # true if either is true
    NOT = auto()
    IF = auto()  # only the branch taken matters
    IS_TRUE = auto()  # always has a value

    ROW = auto()  # data: a Lookup; gives a row, or "no such row", which is a value
    HAS_ROW = auto()
    CELL = auto()  # data: a ColumnOf; no value for "no such row"
    HAS_CELL = auto()  # data: a ColumnOf; false for "no such row"
    BELOW = auto()  # data: a ColumnOf
    ABOVE = auto()

    TOTAL = auto()  # over the load cases; no value if there are none
    HIGHEST = auto()
    LOWEST = auto()
    EVERY = auto()
    ANY = auto()
    CASE_COUNT = auto()


_NO_TABLES: frozenset[Table] = frozenset()
OVER_CASES = frozenset((Op.TOTAL, Op.HIGHEST, Op.LOWEST, Op.EVERY, Op.ANY))


class Lookup(NamedTuple):
    table: Table
    names: tuple[str, ...]


class ColumnOf(NamedTuple):
    table: Table
    name: str


class Shown(NamedTuple):
    """A value, or a range, inside a message."""

    low: Node
    high: Node
    unit: Unit


Phrase = tuple[str | Shown, ...]


@dataclass(slots=True, eq=False, repr=False)
class Node:
    """Equal nodes are one object, so that a shared value is computed once."""

    op: Op
    operands: tuple[Node, ...]
    data: Any
    per_case: bool
    depth: int
    tables: frozenset[Table]


class Nodes:
    """Makes the nodes of one kind of part."""

    def __init__(self) -> None:
        self._made: dict[Hashable, Node] = {}
        self.true, self.false = self.constant(True), self.constant(False)

    def __call__(self, op: Op, *operands: Node, data: Hashable = None, per_case: bool = False) -> Node:
        key = (op, operands, type(data), data, per_case)
        node = self._made.get(key)
        if node is None:
            depth, tables = 0, frozenset([data.table]) if isinstance(data, ColumnOf) else _NO_TABLES
            shown = (
                [end for piece in data if isinstance(piece, Shown) for end in piece[:2]]
                if type(data) is tuple
                else ()
            )
            for operand in (*operands, *shown):
                depth = max(depth, operand.depth)
                per_case = per_case or operand.per_case
                if not operand.tables <= tables:
                    tables |= operand.tables
            per_case = per_case and op not in OVER_CASES
            node = self._made[key] = Node(op, operands, data, per_case, depth + 1, tables)
        return node

    def constant(self, value: Scalar) -> Node:
        return self(Op.CONSTANT, data=value)

    def no_value(self, why: str) -> Node:
        return self(Op.NO_VALUE, data=(why,))

    def either(self, *conditions: Node) -> Node:
        return self._joined(Op.OR, [node for node in conditions if node is not self.false]) or self.false

    def both(self, *conditions: Node) -> Node:
        return self._joined(Op.AND, [node for node in conditions if node is not self.true]) or self.true

    def least(self, *numbers: Node) -> Node:
        return self._joined(Op.MIN, list(numbers)) or numbers[0]

    def most(self, *numbers: Node) -> Node:
        return self._joined(Op.MAX, list(numbers)) or numbers[0]

    def negated(self, condition: Node) -> Node:
        if condition.op is Op.CONSTANT:
            return self.constant(not condition.data)
        return self(Op.NOT, condition)

    def select(self, condition: Node, then: Node, otherwise: Node) -> Node:
        if condition.op is Op.CONSTANT:
            return then if condition.data else otherwise
        return self(Op.IF, condition, then, otherwise)

    def _joined(self, op: Op, operands: list[Node]) -> Node | None:
        operands = list(dict.fromkeys(operands))
        if len(operands) < 2:
            return operands[0] if operands else None
        middle = len(operands) // 2
        halves = (self._joined(op, operands[:middle]), self._joined(op, operands[middle:]))
        return self(op, *(half for half in halves if half))
