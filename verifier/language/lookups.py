"""Terms for tables, their rows and their cells."""

from collections.abc import Sequence
from dataclasses import replace

from verifier.language.arithmetic import is_zero
from verifier.language.fields import TYPES
from verifier.language.nodes import ColumnOf, Lookup, Node, Nodes, Op
from verifier.language.terms import Form, Term, TermError, Type, expect, single
from verifier.problems import did_you_mean, listed, quoted
from verifier.tables.table import Column, Table, ValueType

Argument = tuple[str | None, Term]


def table_term(nodes: Nodes, table: Table, label: str) -> Term:
    return replace(single(Type.TABLE, nodes.true, label, form=Form.LITERAL), table=table)


def _table(term: Term, value_type: Type) -> Table:
    if term.type is not value_type or term.table is None:
        raise TermError(f"{term.written()} is {term.described}, but {value_type.value} is needed here")
    return term.table


def _column(table: Table, name: str) -> Column:
    if name not in table.columns:
        raise TermError(f"table {table.id} has no column {quoted(name)}{did_you_mean(name, table.columns)}")
    return table.columns[name]


def _key(table: Table, name: str, term: Term) -> Node:
    column = _column(table, name)
    expect(term, TYPES[column.type])
    if term.type is Type.NUMBER and term.unit.dimension != column.unit.dimension and not is_zero(term):
        raise TermError(
            f"'{name}' of table {table.id} is {column.unit.dimension.name}, "
            f"but {term.written()} is {term.described}"
        )
    return term.node


def _keys(table: Table, arguments: Sequence[Argument]) -> tuple[Lookup, list[Node]]:
    names = tuple(name for name, _ in arguments if name is not None)
    if not names and len(arguments) == len(table.keys):
        names = table.keys
    if len(set(names)) != len(arguments):
        declared = f"by {listed(table.keys)}, or " if table.keys else ""
        raise TermError(f"table {table.id} is entered {declared}by 'column: value' pairs, each named once")
    return Lookup(table, names), [
        _key(table, name, term) for name, (_, term) in zip(names, arguments, strict=True)
    ]


def row(nodes: Nodes, base: Term, arguments: Sequence[Argument]) -> Term:
    lookup, keys = _keys(_table(base, Type.TABLE), arguments)
    label = f"{base.label}[{', '.join(term.written() for _, term in arguments)}]"
    term = single(
        Type.ROW, nodes(Op.ROW, *keys, data=lookup), label, *(term for _, term in arguments), form=Form.VALUE
    )
    return replace(term, table=lookup.table)


def member(nodes: Nodes, base: Term, name: str) -> Term:
    """A row's cell, or a table's column."""
    assert base.table is not None
    column = _column(base.table, name)
    if column.band:
        raise TermError(f"'{name}' is a band of table {base.table.id}, not a single value")
    label = f"{base.written()}.{name}"
    if base.type is Type.TABLE:
        return replace(base, type=Type.COLUMN, label=label, column=name, unit=column.unit)
    node = nodes(Op.CELL, base.node, data=ColumnOf(base.table, name))
    return single(TYPES[column.type], node, label, base, unit=column.unit, form=Form.VALUE)


def exists(nodes: Nodes, term: Term) -> Term:
    if term.type is Type.ROW:
        node = nodes(Op.HAS_ROW, term.node)
    elif term.node.op is Op.CELL:
        node = nodes(Op.HAS_CELL, *term.node.operands, data=term.node.data)
    else:
        raise TermError(f"exists needs a table row or a cell, and {term.written()} is neither")
    return single(Type.BOOLEAN, node, f"{term.written()} exists", term, form=Form.VALUE)


def column_of(term: Term) -> ColumnOf:
    return ColumnOf(_table(term, Type.COLUMN), term.column or "")


def _numeric(term: Term) -> ColumnOf:
    column = column_of(term)
    if column.table.columns[column.name].type is not ValueType.NUMBER:
        raise TermError(f"{term.written()} does not hold numbers")
    return column


def neighbour(nodes: Nodes, op: Op, base: Term, value: Term) -> Term:
    column = _numeric(base)
    node = nodes(op, _key(column.table, column.name, value), data=column)
    return single(Type.NUMBER, node, f"{op}({{0}}, {{1}})", base, value, unit=base.unit)


def interpolate(nodes: Nodes, base: Term, value: Term) -> Term:
    column = _numeric(base)
    table = column.table
    key = table.columns[table.keys[0]] if len(table.keys) == 1 else None
    if key is None or key.band or key.type is not ValueType.NUMBER:
        raise TermError(
            f"table {table.id} cannot be interpolated: it needs one numeric key that is not a band"
        )
    x = _key(table, key.name, value)
    x0, x1 = (nodes(op, x, data=ColumnOf(table, key.name)) for op in (Op.BELOW, Op.ABOVE))
    y0, y1 = (
        nodes(Op.CELL, nodes(Op.ROW, end, data=Lookup(table, table.keys)), data=column) for end in (x0, x1)
    )
    share = nodes(Op.DIVIDE, nodes(Op.SUBTRACT, x, x0), nodes(Op.SUBTRACT, x1, x0))
    inside = nodes(Op.ADD, y0, nodes(Op.MULTIPLY, share, nodes(Op.SUBTRACT, y1, y0)))
    node = nodes.select(nodes(Op.LESS, x0, x1), inside, y0)
    return single(
        Type.NUMBER, node, f"{base.label}({value.written()})", value, unit=base.unit, form=Form.VALUE
    )


def nearest(nodes: Nodes, base: Term, arguments: Sequence[Argument]) -> Term:
    lookup, keys = _keys(_table(base, Type.TABLE), arguments)
    if any(lookup.table.columns[name].band for name in lookup.names):
        raise TermError("nearest cannot compare a band")
    return single(
        Type.MESSAGE, nodes(Op.NEAREST, *keys, data=lookup), f"nearest in {base.label}", form=Form.VALUE
    )
