"""Why something has no value."""

from collections.abc import Iterable

from verifier.engine.evaluation import NO_ROW, Evaluation
from verifier.engine.phrases import UNKNOWN, written
from verifier.engine.trail import Visit, live_operands, walk
from verifier.kinds.kind import CASES
from verifier.language.nodes import OVER_CASES, Node, Op
from verifier.problems import listed, quoted
from verifier.tables.table import Table, show_scalar

_UNDEFINED = {
    Op.SQRT: "the root of a negative number has no value",
    Op.LN: "the logarithm of a number that is not positive has no value",
}


class Causes:
    """`missing` are the fields that are absent; `others` the remaining causes, in words."""

    def __init__(self, roots: Iterable[Visit]) -> None:
        self.missing: dict[str, None] = {}
        self.others: dict[str, None] = {}
        illegible: dict[str, dict[str, None]] = {}
        for node, at in walk(roots, undecided_only=True):
            if node.op is Op.INPUT:
                self._absent(node, at)
            elif node.op in OVER_CASES and not at.part.cases:
                self.missing[CASES] = None
            elif place_in_table := _illegible_row(node, at):
                illegible.setdefault(place_in_table, {})[node.data.name] = None
            elif all(place.value(operand) is not None for operand, place in live_operands(node, at)):
                self.others[_cause(node, at)] = None
        for row, names in illegible.items():
            verb = "is" if len(names) == 1 else "are"
            self.others[f"{listed(names)} in {row} {verb} illegible in our copy"] = None
        # A cause that quotes a figure which is itself unknown only repeats the other causes.
        whole = {cause: None for cause in self.others if UNKNOWN not in cause}
        if whole or self.missing:
            self.others = whole

    def __str__(self) -> str:
        absent = f"{listed(self.missing)} {'is' if len(self.missing) == 1 else 'are'} not given"
        return "; ".join([*([absent] if self.missing else []), *self.others])

    def _absent(self, node: Node, at: Evaluation) -> None:
        name, _, attribute = str(node.data).partition(".")
        entries = at.case.entries if node.per_case and at.case else at.part.entries
        if node.per_case and at.case is None:
            self.missing[CASES] = None
        elif name not in entries:
            self.missing[name] = None
        elif entries[name].field.reference:
            self.others[f"{quoted(entries[name].text)} does not give {attribute.partition('.')[0]}"] = None
        else:
            what = "limits" if attribute in ("lower", "upper") else attribute.replace("_", " ")
            self.others[f"{name} {quoted(entries[name].text)} gives no {what}"] = None


def _cause(node: Node, at: Evaluation) -> str:
    if node.op is Op.NO_VALUE:
        return written(node.data, at)
    operands = [at.value(operand) for operand in node.operands]
    if node.op is Op.CELL:
        return _no_cell(node, at)
    if node.op in (Op.BELOW, Op.ABOVE):
        table, name = node.data.table, node.data.name
        value = show_scalar(operands[0], table.columns[name].unit)
        return _outside(table, f"has no {name} at or {node.op} {value}")
    if (node.op is Op.DIVIDE and operands[1] == 0) or (node.op is Op.POWER and operands[0] == 0):
        return "division by zero"
    if node.op is Op.POWER and operands[0] < 0 and operands[1] % 1:
        return _UNDEFINED[Op.SQRT]
    return _UNDEFINED.get(node.op, "overflow: a result is too large to compute")


def _illegible_row(node: Node, at: Evaluation) -> str:
    """The table and row, if the node reads a cell that is illegible."""
    row = at.value(node.operands[0]) if node.op is Op.CELL else None
    if row is None or row is NO_ROW or not row.is_filled(node.data.name):
        return ""
    return f"{node.data.table.citation} ({node.data.table.describe(row)})"


def _no_cell(node: Node, at: Evaluation) -> str:
    table, name = node.data.table, node.data.name
    row = at.value(node.operands[0])
    if row is not NO_ROW:
        return f"{table.name_cell(row, name)} is not given by the source"
    lookup = node.operands[0]
    while lookup.op is not Op.ROW:
        lookup = live_operands(lookup, at)[-1][0]
    keys = zip(lookup.data.names, lookup.operands, strict=True)
    asked = ", ".join(
        f"{key} = {show_scalar(at.value(operand), table.columns[key].unit)}" for key, operand in keys
    )
    return _outside(table, f"has no row for {asked}")


def _outside(table: Table, fault: str) -> str:
    return f"{table.citation} {fault}" + (f": {table.outside}" if table.outside else "")
