"""What the tables say about a question."""

from dataclasses import dataclass

from verifier.tables.table import CellState, Row, Table, show_scalar


@dataclass(frozen=True, slots=True)
class Answer:
    """`facts` are pairs of a label and a value. Without `is_found`, it only says why there are no figures."""

    heading: str
    facts: tuple[tuple[str, str], ...] = ()
    notes: tuple[str, ...] = ()
    citations: tuple[str, ...] = ()
    is_found: bool = True


def cell(table: Table, row: Row, column: str) -> str:
    """The figure with its unit, and with whatever sets it apart from a plainly printed one."""
    value, mark, unit = row.values[column], row.marks.get(column), table.columns[column].unit
    if value is None:
        return "illegible in our copy" if mark else "not given"
    figure = show_scalar(value, unit)
    if mark is None or mark.other is None:
        return figure
    remarks = {
        CellState.CORRECTED: "corrected; printed as",
        CellState.DOUBTFUL: "in doubt; or",
        CellState.OVERRIDDEN: "set by a pack:",
    }
    return f"{figure} ({remarks[mark.state]} {show_scalar(mark.other, unit)})"


def cells(table: Table, row: Row, labels: dict[str, str]) -> tuple[tuple[str, str], ...]:
    return tuple((label, cell(table, row, column)) for column, label in labels.items())


def sentence(words: object) -> str:
    text = str(words)
    return f"{text[:1].upper()}{text[1:]}."
