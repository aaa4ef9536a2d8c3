"""Follows the operands that a value rests on: the inputs, assumptions and table cells behind a verdict."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from verifier.engine.evaluation import Evaluation
from verifier.engine.explanation import RowUsed
from verifier.engine.phrases import written
from verifier.language.nodes import OVER_CASES, ColumnOf, Node, Op
from verifier.tables.table import CellState, Row, Table, show_scalar

Visit = tuple[Node, Evaluation]


def live_operands(node: Node, at: Evaluation) -> list[Visit]:
    """The operands that matter to the node's value."""
    operands = node.operands
    if node.op in OVER_CASES:
        return [(operands[0], case) for case in at.cases] if at.part.cases else []
    if node.op is Op.IF:
        condition = at.value(operands[0])
        operands = operands[:1] if condition is None else (operands[0], operands[1 if condition else 2])
    elif node.op is Op.NOTED:
        operands = operands[:1]
    elif node.op in (Op.AND, Op.OR) and at.value(node) is (node.op is Op.OR):
        operands = (next(operand for operand in operands if at.value(operand) is at.value(node)),)
    return [(operand, at) for operand in operands]


def walk(roots: Iterable[Visit], *, undecided_only: bool = False, into_cases: bool = True) -> Iterator[Visit]:
    """Each node that the roots rest on, once, from left to right."""
    stack = list(roots)[::-1]
    seen: set[Visit] = set()
    while stack:
        node, at = stack.pop()
        visit = (node, at if node.per_case else at.whole or at)
        if visit not in seen and not (undecided_only and at.value(node) is not None):
            seen.add(visit)
            yield visit
            if into_cases or node.op not in OVER_CASES:
                stack += reversed(live_operands(*visit))


class Trail:
    """`inputs` are the keys of the values that were read, with the evaluation that read each."""

    def __init__(self, roots: Iterable[Visit]) -> None:
        self.inputs: list[tuple[str, Evaluation]] = []
        self.assumptions: dict[str, None] = {}
        self.figures: dict[str, None] = {}
        self.doubts: dict[str, None] = {}
        self._cells: dict[tuple[Table, Row], dict[str, str]] = {}
        for node, at in walk(roots, into_cases=False):
            if node.op in OVER_CASES:
                self._join(_over_cases(node, at))
            elif node.op is Op.INPUT:
                self.inputs.append((node.data, at))
            elif node.op is Op.NOTED and at.value(node.operands[1]) and at.value(node) is not None:
                self.assumptions[written(node.data, at)] = None
            elif node.op is Op.CELL and isinstance(row := at.value(node.operands[0]), Row):
                self._read(node.data, row)

    @property
    def rows(self) -> tuple[RowUsed, ...]:
        return tuple(
            RowUsed(table.citation, table.describe(row), tuple(cells.items()))
            for (table, row), cells in self._cells.items()
        )

    def _join(self, other: "Trail") -> None:
        self.inputs += other.inputs
        self.assumptions |= other.assumptions
        self.figures |= other.figures
        self.doubts |= other.doubts
        for row, cells in other._cells.items():
            self._cells.setdefault(row, {}).update(cells)

    def _read(self, column: ColumnOf, row: Row) -> None:
        table, value, mark = column.table, row.values[column.name], row.marks.get(column.name)
        if value is None:
            return
        unit = table.columns[column.name].unit
        figure = show_scalar(value, unit)
        cells = self._cells.setdefault((table, row), {})
        if column.name not in table.keys:
            cells[column.name] = figure
        if mark and mark.other is not None:
            other = show_scalar(mark.other, unit)
            if mark.state is CellState.DOUBTFUL:
                self.doubts[f"{table.name_cell(row, column.name)} is {figure} or {other}"] = None
            states = {
                CellState.CORRECTED: f"is printed as {other}, which is an error; {figure} is used.",
                CellState.DOUBTFUL: f"is in doubt: it is {figure} or {other}. Both were tried.",
                CellState.OVERRIDDEN: f"is set to {figure} by a pack: {other}",
            }
            self.figures[f"{table.name_cell(row, column.name)} {states[mark.state]}"] = None


@lru_cache(maxsize=32)
def _over_cases(node: Node, whole: Evaluation) -> Trail:
    """Kept, since the explanation of each load case would otherwise go through all the others."""
    return Trail(live_operands(node, whole))
