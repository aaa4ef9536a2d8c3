"""Nodes as JSON data, so that a cache can spare a run the checking of rules that have not changed."""

from collections.abc import Iterable
from typing import Any

from verifier.language.nodes import ColumnOf, Lookup, Node, Nodes, Op, Shown
from verifier.quantities.dimensions import Dimension
from verifier.quantities.units import Unit
from verifier.tables.table import TableSource

_OPS = {op.value: op for op in Op}


def list_nodes(roots: Iterable[Node]) -> tuple[list[Any], list[int]]:
    """An entry for each node, in which other nodes go by their index; and the indexes of the roots."""
    entries: list[Any] = []
    indexes: dict[Node, int] = {}

    def index(node: Node) -> int:
        if node not in indexes:
            entry = [node.op, data_of(node), not node.operands and node.per_case, *map(index, node.operands)]
            indexes[node] = len(entries)
            entries.append(entry)
        return indexes[node]

    def data_of(node: Node) -> Any:
        data = node.data
        if isinstance(data, Lookup | ColumnOf):
            return {"table": data.table.id, "of": data.names if isinstance(data, Lookup) else data.name}
        return (
            [each if isinstance(each, str) else shown(each) for each in data]
            if isinstance(data, tuple)
            else data
        )

    def shown(piece: Shown) -> list[Any]:
        unit = piece.unit
        return [index(piece.low), index(piece.high), unit.symbol, unit.dimension, unit.scale, unit.offset]

    return entries, list(map(index, roots))


class ListedNodes:
    """Makes a listed node when it is asked for. It is the very node that checking the rule would make."""

    def __init__(self, entries: list[Any], nodes: Nodes, tables: TableSource) -> None:
        self._entries = entries
        self._made: list[Node | None] = [None] * len(entries)
        self._nodes = nodes
        self._tables = tables

    def node(self, index: int) -> Node:
        made = self._made[index]
        if made is None:
            name, data, per_case, *operands = self._entries[index]
            op = _OPS[name]
            if isinstance(data, dict):
                table, of = self._tables(data["table"]), data["of"]
                data = ColumnOf(table, of) if isinstance(of, str) else Lookup(table, tuple(of))
            elif isinstance(data, list):
                data = tuple(each if isinstance(each, str) else self._shown(*each) for each in data)
            per_case = per_case and op in (Op.INPUT, Op.GIVEN)
            made = self._made[index] = self._nodes(
                op, *map(self.node, operands), data=data, per_case=per_case
            )
        return made

    def _shown(self, low: int, high: int, symbol: str, dimension: list[int], *conversion: float) -> Shown:
        return Shown(self.node(low), self.node(high), Unit(symbol, Dimension(*dimension), *conversion))
