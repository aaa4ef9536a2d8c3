"""Runs the tree of a rule on columns. The interpreter defines what each operation means."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import partial

import polars as pl

from verifier.engine.columns import arithmetic, lookups
from verifier.engine.columns.arithmetic import chosen
from verifier.engine.columns.vectors import FALSE, NONE, TRUE, Vector, constant, folded, mapped
from verifier.engine.readings import other_readings
from verifier.kinds.kind import CASES
from verifier.language.nodes import OVER_CASES, Node, Op
from verifier.language.rules import Outcome, Rule
from verifier.tables.table import Table

Inputs = Callable[[str], Vector]
"""The rows' values for a key of `Values`. A row has one load case at most, whose keys are among them."""


class ColumnEvaluation:
    """The values of nodes for many rows. A branch that no row takes is not computed."""

    def __init__(
        self,
        inputs: Inputs,
        second_readings: frozenset[Table] = frozenset(),
        first: ColumnEvaluation | None = None,
    ) -> None:
        self.inputs = inputs
        self.second_readings = second_readings
        self.doubted: set[Table] = set()
        self._first = first
        self._known: dict[Node, Vector] = {}
        self._others: dict[frozenset[Table], ColumnEvaluation] = {}

    def value(self, node: Node) -> Vector:
        if self._first and self.second_readings.isdisjoint(node.tables):
            return self._first.value(node)
        if node not in self._known:
            self._known[node] = _OPERATIONS[node.op](self, node)
        return self._known[node]

    def outcome(self, rule: Rule) -> Vector:
        """The number of the `Outcome` on which all readings of doubtful cells agree."""
        first = self.value(rule.outcome)
        if self.doubted.isdisjoint(rule.outcome.tables):
            return first
        for tables in other_readings(rule):
            self._others.setdefault(tables, ColumnEvaluation(self.inputs, tables, self))
        return mapped(
            _agreed, first, *(self._others[each].value(rule.outcome) for each in other_readings(rule))
        )


def _agreed(*outcomes: pl.Series) -> pl.Series:
    worst, best = pl.max_horizontal(*outcomes), pl.min_horizontal(*outcomes)
    differing = pl.when(worst >= int(Outcome.SHALL_UNDECIDED)).then(float(Outcome.SHALL_UNDECIDED))
    undecided = differing.otherwise(float(Outcome.SHOULD_UNDECIDED))
    return pl.select(pl.when(worst == best).then(worst).otherwise(undecided)).to_series()


Operation = Callable[[ColumnEvaluation, Node], Vector]


def _strict(function: Callable[..., pl.Series], *, with_data: bool = False) -> Operation:
    def operation(at: ColumnEvaluation, node: Node) -> Vector:
        operands = []
        for operand in node.operands:
            if (value := at.value(operand)) is NONE:
                return NONE
            operands.append(value)
        return mapped(partial(function, node.data) if with_data else function, *operands)

    return operation


def _arithmetic(function: Callable[..., pl.Series]) -> Operation:
    return _strict(lambda *operands: arithmetic.finite(function(*operands)))


def _logic(
    function: Callable[[pl.Series, pl.Series], pl.Series], deciding: Vector, idle: Vector
) -> Operation:
    def operation(at: ColumnEvaluation, node: Node) -> Vector:
        if (a := at.value(node.operands[0])) is deciding or (b := at.value(node.operands[1])) is deciding:
            return deciding
        if a is idle or b is idle:
            return b if a is idle else a
        return mapped(lambda a, b: function(a.cast(pl.Boolean), b.cast(pl.Boolean)), a, b)

    return operation


def _if(at: ColumnEvaluation, node: Node) -> Vector:
    condition = at.value(node.operands[0])
    if condition.is_constant:
        return NONE if condition is NONE else at.value(node.operands[1 if condition is TRUE else 2])
    then, otherwise = at.value(node.operands[1]), at.value(node.operands[2])
    return then if then is otherwise is NONE else mapped(chosen, condition, then, otherwise)


def _is_true(at: ColumnEvaluation, node: Node) -> Vector:
    value = at.value(node.operands[0])
    if value is NONE:
        return FALSE
    return folded(value.values.fill_null(False), value.codes) if value.values.null_count() else value


def given(value: Vector) -> Vector:
    if value is NONE:
        return FALSE
    return folded(value.values.is_not_null(), value.codes) if value.values.null_count() else TRUE


def _cell(at: ColumnEvaluation, node: Node) -> Vector:
    rows, column = at.value(node.operands[0]), node.data
    if rows is NONE:
        return NONE
    if column.table.has_doubts and lookups.doubtful(column).gather(rows.values).any():
        at.doubted.add(column.table)
    return mapped(lookups.cells(column, second_reading=column.table in at.second_readings).gather, rows)


def _over_the_case(at: ColumnEvaluation, node: Node) -> Vector:
    has_case = at.inputs(CASES)
    if has_case is NONE or (value := at.value(node.operands[0])) is NONE:
        return NONE
    return value if has_case is TRUE else mapped(arithmetic.only_where, has_case, value)


_OPERATIONS: dict[Op, Operation] = {
    Op.CONSTANT: lambda at, node: folded(constant(node.data).values),
    Op.INPUT: lambda at, node: at.inputs(node.data),
    Op.GIVEN: lambda at, node: given(at.inputs(node.data)),
    Op.NO_VALUE: lambda at, node: NONE,
    Op.NOTED: lambda at, node: at.value(node.operands[0]),
    # A verdict never rests on the words of a message.
    Op.PHRASE: lambda at, node: constant(""),
    Op.NEAREST: lambda at, node: constant(""),
    Op.ADD: _arithmetic(operator.add),
    Op.SUBTRACT: _arithmetic(operator.sub),
    Op.MULTIPLY: _arithmetic(operator.mul),
    Op.DIVIDE: _arithmetic(arithmetic.divide),
    Op.POWER: _arithmetic(arithmetic.power),
    Op.MIN: _strict(lambda a, b: chosen(b < a, b, a)),
    Op.MAX: _strict(lambda a, b: chosen(b > a, b, a)),
    Op.ABS: _strict(pl.Series.abs),
    Op.SQRT: _arithmetic(pl.Series.sqrt),
    Op.LN: _arithmetic(pl.Series.log),
    Op.EXP: _arithmetic(pl.Series.exp),
    Op.SIN: _strict(pl.Series.sin),
    Op.COS: _strict(pl.Series.cos),
    Op.FLOOR: _strict(arithmetic.floor),
    Op.AT_MOST: _strict(arithmetic.at_most),
    Op.LESS: _strict(arithmetic.less),
    Op.SAME: _strict(operator.eq),
    Op.CONTAINS: _strict(lambda a, b: pl.select(pl.lit(a).str.contains(pl.lit(b), literal=True)).to_series()),
    Op.AND: _logic(operator.and_, deciding=FALSE, idle=TRUE),
    Op.OR: _logic(operator.or_, deciding=TRUE, idle=FALSE),
    Op.NOT: _strict(operator.invert),
    Op.IF: _if,
    Op.IS_TRUE: _is_true,
    Op.ROW: _strict(lookups.rows, with_data=True),
    Op.HAS_ROW: _strict(lambda rows: rows != lookups.NO_ROW),
    Op.CELL: _cell,
    Op.HAS_CELL: _strict(lambda column, rows: lookups.filled(column).gather(rows), with_data=True),
    Op.BELOW: _strict(lookups.below, with_data=True),
    Op.ABOVE: _strict(lookups.above, with_data=True),
    **dict.fromkeys(OVER_CASES, _over_the_case),
    Op.CASE_COUNT: lambda at, node: mapped(lambda has: has.cast(pl.Float64), given(at.inputs(CASES))),
}
