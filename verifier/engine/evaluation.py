"""The interpreter. It defines what each operation means; the column compiler must agree with it."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from enum import Enum
from typing import Any

from verifier.inputs.parts import LoadCase, Part
from verifier.language.nodes import Node, Op
from verifier.quantities.resolution import at_most, equal, less
from verifier.tables.table import CellState, Row, Table


class NoRow(Enum):
    """The value of a look-up whose keys are known, and that finds nothing."""

    NO_ROW = 0


NO_ROW = NoRow.NO_ROW
_CONSTANT = Op.CONSTANT
_UNKNOWN = object()


class Evaluation:
    """The values of nodes for one part, or for one of its load cases. None is "no value".

    The doubtful cells of the tables in `second_readings` give their other figure. `doubted` collects the
    tables of which such a cell was read.
    """

    __slots__ = ("_cases", "_known", "case", "doubted", "part", "second_readings", "whole")

    def __init__(
        self,
        part: Part,
        second_readings: frozenset[Table] = frozenset(),
        whole: Evaluation | None = None,
        case: LoadCase | None = None,
    ) -> None:
        self.part = part
        self.second_readings = second_readings
        self.whole = whole
        self.case = case
        self.doubted: set[Table] = whole.doubted if whole else set()
        self._known: dict[Node, Any] = {}
        self._cases: list[Evaluation] = []

    @property
    def cases(self) -> list[Evaluation]:
        """One evaluation for each load case; for a part with none, one in which no field has a value."""
        if self.whole:
            return self.whole.cases
        if not self._cases:
            cases = self.part.cases or (None,)
            self._cases = [type(self)(self.part, self.second_readings, self, case) for case in cases]
        return self._cases

    def knowing(self, keep: Callable[[Node], bool]) -> Evaluation:
        """A copy that knows only some nodes, to start the evaluations of a slightly changed part."""
        copy = self.varied(self.part)
        for each in (copy, *copy.cases):
            each._known = {node: value for node, value in each._known.items() if keep(node)}
        return copy

    def varied(self, part: Part) -> Evaluation:
        """The evaluation of a part with the same load cases, for which all that is known here holds too."""
        other = Evaluation(part)
        other.doubted |= self.doubted
        for new, old in zip((other, *other.cases), (self, *self.cases), strict=True):
            new._known = dict(old._known)
        return other

    def forget(self) -> None:
        """Frees the values. The few that an explanation needs are found again."""
        for each in (self, *self._cases):
            each._known.clear()

    def value(self, node: Node) -> Any:
        op = node.op
        if op is _CONSTANT:
            return node.data
        at = self if node.per_case else self.whole or self
        value = at._known.get(node, _UNKNOWN)
        if value is _UNKNOWN:
            value = at._known[node] = _OPERATIONS[op](at, node)
        return value


Operation = Callable[[Evaluation, Node], Any]


def _input(at: Evaluation, node: Node) -> Any:
    if node.per_case:
        return at.case.values.get(node.data) if at.case else None
    return at.part.values.get(node.data)


def _strict(function: Callable[[Any, Any], Any]) -> Operation:
    def operation(at: Evaluation, node: Node) -> Any:
        first, second = node.operands
        a = at.value(first)
        b = None if a is None else at.value(second)
        return None if b is None else function(a, b)

    return operation


def _arithmetic(function: Callable[..., float]) -> Operation:
    def operation(at: Evaluation, node: Node) -> float | None:
        operands = [*map(at.value, node.operands)]
        if None in operands:
            return None
        try:
            result = function(*operands)
        except (ArithmeticError, ValueError):
            return None
        return result if math.isfinite(result) else None

    return operation


def _floor(number: float) -> float:
    nearest = float(round(number))
    return nearest if equal(nearest, number) else float(math.floor(number))


def _logic(deciding: bool) -> Operation:
    def operation(at: Evaluation, node: Node) -> bool | None:
        first, second = node.operands
        a: bool | None = at.value(first)
        if a is deciding:
            return deciding
        b: bool | None = at.value(second)
        return b if a is not None or b is deciding else None

    return operation


def _not(at: Evaluation, node: Node) -> bool | None:
    value: bool | None = at.value(node.operands[0])
    return None if value is None else not value


def _if(at: Evaluation, node: Node) -> Any:
    condition = at.value(node.operands[0])
    return None if condition is None else at.value(node.operands[1 if condition else 2])


def _row(at: Evaluation, node: Node) -> Row | NoRow | None:
    keys = tuple(map(at.value, node.operands))
    return None if None in keys else node.data.table.find(node.data.names, keys) or NO_ROW


def _has(at: Evaluation, node: Node) -> bool | None:
    row = at.value(node.operands[0])
    if row is None:
        return None
    return row is not NO_ROW and (node.data is None or row.is_filled(node.data.name))


def _cell(at: Evaluation, node: Node) -> Any:
    row, column = at.value(node.operands[0]), node.data
    if row is None or row is NO_ROW:
        return None
    if (mark := row.marks.get(column.name)) and mark.state is CellState.DOUBTFUL:
        at.doubted.add(column.table)
    return row.value(column.name, second_reading=column.table in at.second_readings)


def _neighbour(find: Callable[[Table, str, float], float | None]) -> Operation:
    def operation(at: Evaluation, node: Node) -> float | None:
        value = at.value(node.operands[0])
        return None if value is None else find(node.data.table, node.data.name, value)

    return operation


def _over_cases(function: Callable[[list[Any]], Any], deciding: bool | None = None) -> Operation:
    def operation(at: Evaluation, node: Node) -> Any:
        if not at.part.cases:
            return None
        values = [case.value(node.operands[0]) for case in at.cases]
        if deciding is not None and deciding in values:
            return deciding
        result = None if None in values else function(values)
        return result if result is None or math.isfinite(result) else None

    return operation


_OPERATIONS: dict[Op, Operation] = {
    Op.INPUT: _input,
    Op.GIVEN: lambda at, node: _input(at, node) is not None,
    Op.NO_VALUE: lambda at, node: None,
    Op.NOTED: lambda at, node: at.value(node.operands[0]),
    # These two stand for themselves until a message is written.
    Op.PHRASE: lambda at, node: node,
    Op.NEAREST: lambda at, node: node,
    Op.ADD: _arithmetic(operator.add),
    Op.SUBTRACT: _arithmetic(operator.sub),
    Op.MULTIPLY: _arithmetic(operator.mul),
    Op.DIVIDE: _arithmetic(operator.truediv),
    Op.POWER: _arithmetic(math.pow),
    Op.MIN: _strict(min),
    Op.MAX: _strict(max),
    Op.ABS: _arithmetic(abs),
    Op.SQRT: _arithmetic(math.sqrt),
    Op.LN: _arithmetic(math.log),
    Op.EXP: _arithmetic(math.exp),
    Op.SIN: _arithmetic(math.sin),
    Op.COS: _arithmetic(math.cos),
    Op.FLOOR: _arithmetic(_floor),
    Op.AT_MOST: _strict(at_most),
    Op.LESS: _strict(less),
    Op.SAME: _strict(operator.eq),
    Op.CONTAINS: _strict(operator.contains),
    Op.AND: _logic(deciding=False),
    Op.OR: _logic(deciding=True),
    Op.NOT: _not,
    Op.IF: _if,
    Op.IS_TRUE: lambda at, node: at.value(node.operands[0]) is True,
    Op.ROW: _row,
    Op.HAS_ROW: _has,
    Op.CELL: _cell,
    Op.HAS_CELL: _has,
    Op.BELOW: _neighbour(Table.below),
    Op.ABOVE: _neighbour(Table.above),
    Op.TOTAL: _over_cases(sum),
    Op.HIGHEST: _over_cases(max),
    Op.LOWEST: _over_cases(min),
    Op.EVERY: _over_cases(all, deciding=False),
    Op.ANY: _over_cases(any, deciding=True),
    Op.CASE_COUNT: lambda at, node: float(len(at.part.cases)),
}
