"""Terms for a part's fields and their attributes."""

from collections.abc import Callable
from dataclasses import replace

from verifier.kinds.kind import Field, Kind
from verifier.language.nodes import Node, Nodes, Op, Shown
from verifier.language.terms import Form, Term, TermError, Type, single
from verifier.notation.designations import ATTRIBUTES
from verifier.problems import did_you_mean, quoted
from verifier.quantities.units import ONE, Unit, unit_named
from verifier.tables.table import ValueType, show_scalar

TYPES = {ValueType.NUMBER: Type.NUMBER, ValueType.TEXT: Type.TEXT, ValueType.BOOLEAN: Type.BOOLEAN}
_OF_TOLERANCED = {"has_nominal": "boolean", "iso_class": "text", "psi": "‰"}


def field_term(nodes: Nodes, field: Field, owner: Term | None = None) -> Term:
    """`owner` is the reference through which another part's field is read."""
    key = f"{owner.key}.{field.name}" if owner else field.name
    label = f"{owner.label}.{field.label}" if owner else field.label

    def read(attribute: str = "") -> Node:
        return nodes(Op.INPUT, data=key + attribute, per_case=field.per_case)

    node = read()
    if field.default is not None:
        assumption = f"{key} is not given; {show_scalar(field.default, field.unit)} is assumed."
        default = nodes(Op.NOTED, nodes.constant(field.default), nodes.true, data=(assumption,))
        node = nodes.select(nodes(Op.GIVEN, data=key, per_case=field.per_case), node, default)
    term = Term(TYPES[field.type], node, node, node, field.unit, Form.VALUE, label, field=field, key=key)
    if not field.toleranced:
        return term
    phrase = (
        f"{key} has no nominal size; ",
        Shown(node, node, field.unit),
        ", the roundest in its range, is assumed.",
    )
    nominal = nodes(Op.NOTED, node, nodes.negated(read(".has_nominal")), data=phrase)
    return replace(
        term, node=nominal, low=read(".lower"), high=read(".upper"), has_tolerance=read(".has_tolerance")
    )


def attribute_term(nodes: Nodes, base: Term, name: str, kinds: Callable[[str], Kind]) -> Term:
    field = base.field
    label = f"{base.written()}.{name}"
    if name == "has_tolerance" and base.has_tolerance:
        return single(Type.BOOLEAN, base.has_tolerance, label, form=Form.VALUE)
    if field and field.reference:
        fields = {
            label: each
            for label, each in kinds(field.reference).by_label.items()
            if not each.per_case and not each.reference
        }
        if name not in fields:
            raise TermError(f"{field.reference} has no field {quoted(name)}{did_you_mean(name, fields)}")
        return field_term(nodes, fields[name], base)
    known = (
        {}
        if field is None
        else ATTRIBUTES
        if field.is_designation
        else _OF_TOLERANCED
        if field.toleranced
        else {}
    )
    if field is None or name not in known:
        names = [*known, *(["has_tolerance"] if base.has_tolerance else [])]
        raise TermError(f"{base.written()} has no attribute {quoted(name)}{did_you_mean(name, names)}")
    value_type, unit = _attribute_type(known[name])
    node = nodes(Op.INPUT, data=f"{base.key}.{name}", per_case=field.per_case)
    return replace(single(value_type, node, label, unit=unit, form=Form.VALUE), key=node.data)


def _attribute_type(declared: str) -> tuple[Type, Unit]:
    if declared in list(ValueType):
        return TYPES[ValueType(declared)], ONE
    return Type.NUMBER, unit_named(declared)


def is_given(nodes: Nodes, term: Term) -> Node:
    if term.key is None:
        raise TermError(f"{term.written()} is not a field; only a field can be given or not")
    return nodes(Op.GIVEN, data=term.key, per_case=term.per_case)
