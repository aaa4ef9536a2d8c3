"""Writes out the messages of rules, with their values filled in."""

import math
from functools import lru_cache
from heapq import heappop, heappush
from typing import NamedTuple

from verifier.engine.evaluation import Evaluation
from verifier.language.nodes import Node, Op, Phrase, Shown
from verifier.quantities.display import DIGITS, digits_to_tell, show_number, show_range, with_symbol
from verifier.quantities.units import Unit
from verifier.tables.table import Row, Scalar, Table, show_scalar

UNKNOWN = "?"
_NEAREST_ROWS = 3


def written(phrase: Phrase, at: Evaluation) -> str:
    """Figures of one unit get enough digits that two different ones never look alike."""
    figures: dict[Unit, list[float]] = {}
    for piece in phrase:
        if isinstance(piece, Shown):
            ends = (at.value(piece.low), at.value(piece.high))
            figures.setdefault(piece.unit, []).extend(end for end in ends if isinstance(end, float))
    digits = {unit: digits_to_tell(values, unit) for unit, values in figures.items()}
    return "".join(
        piece if isinstance(piece, str) else shown(piece, at, digits[piece.unit]) for piece in phrase
    )


def shown(piece: Shown, at: Evaluation, digits: int = DIGITS) -> str:
    low, high = at.value(piece.low), at.value(piece.high)
    if low is None or high is None:
        return UNKNOWN
    if isinstance(low, Node):
        return written(low.data, at) if low.op is Op.PHRASE else _nearest(low, at)
    if isinstance(low, float):
        return show_range(low, high, piece.unit, digits)
    return show_scalar(low, piece.unit)


def _nearest(node: Node, at: Evaluation) -> str:
    table: Table = node.data.table
    values = zip(node.data.names, (at.value(operand) for operand in node.operands), strict=True)
    wanted = {name: value for name, value in values if value is not None}
    numbers = [name for name in node.data.names if not isinstance(wanted.get(name), str | bool)]
    if not wanted or not numbers:
        return UNKNOWN
    return nearest_sizes(table, wanted, numbers)


def nearest_sizes(table: Table, wanted: dict[str, Scalar], numbers: list[str]) -> str:
    """The rows closest to the wanted cells, each shown by the columns in `numbers`."""
    names, values = tuple(wanted), list(wanted.values())
    closest: dict[tuple[Scalar | None, ...], Row] = {}
    # Each further column only adds to a distance, so rows leave the heap in order, and few enter it.
    heap = [(0.0, 0, 0, _tree(table, names))]
    while heap and heap[0][0] < math.inf and len(closest) < _NEAREST_ROWS:
        gap, _, depth, tree = heappop(heap)
        if depth == len(names):
            for row in tree.rows:
                closest.setdefault(tuple(row.values[name] for name in numbers), row)
        for cell, branch in tree.branches.items():
            heappush(heap, (gap + distance(cell, values[depth]), branch.first, depth + 1, branch))
    rows = list(closest.values())[:_NEAREST_ROWS]
    return ", ".join(_size(table, row, numbers) for row in rows) or "none"


class _Tree(NamedTuple):
    """Rows by their cell in one column after another. `first` is the place of the first of them."""

    first: int
    branches: dict[Scalar | None, "_Tree"]
    rows: list[Row]


@lru_cache(maxsize=64)
def _tree(table: Table, names: tuple[str, ...]) -> _Tree:
    root = _Tree(0, {}, [])
    for place, row in enumerate(table.rows):
        tree = root
        for name in names:
            tree = tree.branches.setdefault(row.values[name], _Tree(place, {}, []))
        tree.rows.append(row)
    return root


def distance(cell: Scalar | None, value: Scalar) -> float:
    if isinstance(cell, float) and isinstance(value, float):
        return abs(cell - value) / (abs(cell) + abs(value) or 1)
    return 0.0 if cell == value else math.inf


def _size(table: Table, row: Row, names: list[str]) -> str:
    units = [table.columns[name].unit for name in names]
    cells = [(row.values[name], unit) for name, unit in zip(names, units, strict=True)]
    if len(set(units)) == 1 and all(isinstance(value, float) for value, _ in cells):
        size = with_symbol(
            " × ".join(show_number(unit.from_base(float(value or 0))) for value, unit in cells), units[0]
        )
    else:
        size = " × ".join(UNKNOWN if value is None else show_scalar(value, unit) for value, unit in cells)
    label = row.values[table.label] if table.label else None
    return (
        size
        if label is None
        else f"{size} ({table.label} {show_scalar(label, table.columns[table.label or ''].unit)})"
    )
