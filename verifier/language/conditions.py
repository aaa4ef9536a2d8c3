"""Comparisons, logic and choices between terms."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from verifier.language.arithmetic import common_unit, is_bare
from verifier.language.nodes import Node, Nodes, Op
from verifier.language.terms import Form, Term, TermError, Type, expect
from verifier.problems import did_you_mean, listed, quoted
from verifier.quantities.dimensions import PLAIN
from verifier.quantities.units import ONE, Unit

_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_LARGEST_BARE_SHARE = 100
Ends = tuple[Node, Node, Node]


def _ordered(nodes: Nodes, op: Op, a: Term, b: Term) -> Ends:
    return nodes(op, a.node, b.node), nodes(op, a.high, b.low), nodes(op, a.low, b.high)


def _both(nodes: Nodes, first: Ends, second: Ends) -> Ends:
    return nodes.both(first[0], second[0]), nodes.both(first[1], second[1]), nodes.both(first[2], second[2])


def _opposite(nodes: Nodes, ends: Ends) -> Ends:
    return nodes.negated(ends[0]), nodes.negated(ends[2]), nodes.negated(ends[1])


def _compared_in(terms: Sequence[Term]) -> Unit:
    """To the arithmetic 95 is 9500 %, so `reliability <= 95` would always hold."""
    if terms[0].type is Type.TEXT and is_bare(terms[1]):
        raise TermError(f'{terms[0].written()} is a text, so write "{terms[1].label}" in quotes')
    unit = common_unit(terms, "compare")
    shares = [term for term in terms if term.field and term.unit.dimension == PLAIN and term.unit.scale < 1]
    for share, figure in product(shares, filter(is_bare, terms)):
        if share.unit.from_base(figure.node.data) > _LARGEST_BARE_SHARE:
            symbol = share.unit.symbol
            raise TermError(f"{share.key} is in {symbol}: write {figure.label} {symbol}")
    return unit


def compare(nodes: Nodes, relation: str, a: Term, b: Term) -> Term:
    relation = _RELATIONS.get(relation, relation)
    label = f"{{0}} {relation} {{1}}"
    if relation in "=≠" and Type.NUMBER not in (a.type, b.type):
        same = _same(nodes, a, b)
        node = same if relation == "=" else nodes.negated(same)
        return Term(Type.BOOLEAN, node, node, node, label=label, parts=(a, b))
    unit = _compared_in((a, b))
    if relation in "=≠":
        ends = _both(nodes, _ordered(nodes, Op.AT_MOST, a, b), _ordered(nodes, Op.AT_MOST, b, a))
        ends = ends if relation == "=" else _opposite(nodes, ends)
    else:
        lesser, greater = (a, b) if relation in "<≤" else (b, a)
        ends = _ordered(nodes, Op.LESS if relation in "<>" else Op.AT_MOST, lesser, greater)
    return Term(Type.BOOLEAN, *ends, unit, Form.COMPARISON, label, (a, b), relation=relation)


def _same(nodes: Nodes, a: Term, b: Term) -> Node:
    if a.type not in (Type.TEXT, Type.BOOLEAN):
        raise TermError(f"{a.written()} is {a.described}; it cannot be compared")
    expect(b, a.type)
    if a.is_ranged or b.is_ranged:
        raise TermError("conditions on toleranced values cannot be compared; join them with 'and' or 'or'")
    for term, word in ((a, b), (b, a)):
        choices = term.field.choices if term.field else ()
        if choices and word.node.op is Op.CONSTANT and word.node.data not in choices:
            advice = did_you_mean(word.node.data, choices) or f"; it is {listed(map(quoted, choices), 'or')}"
            raise TermError(f"{term.written()} is never {quoted(word.node.data)}{advice}")
    return nodes(Op.SAME, a.node, b.node)


def between(nodes: Nodes, value: Term, least: Term, most: Term) -> Term:
    unit = _compared_in((value, least, most))
    if (
        least.node.op is most.node.op is Op.CONSTANT
        and least.form is most.form is Form.LITERAL
        and least.node.data > most.node.data
    ):
        raise TermError(f"nothing lies between {least.label} and {most.label}; write the lower limit first")
    ends = _both(nodes, _ordered(nodes, Op.AT_MOST, least, value), _ordered(nodes, Op.AT_MOST, value, most))
    return Term(
        Type.BOOLEAN,
        *ends,
        unit,
        Form.COMPARISON,
        "{1} ≤ {0} ≤ {2}",
        (value, least, most),
        relation="between",
    )


def one_of(nodes: Nodes, value: Term, choices: Sequence[Term]) -> Term:
    tests = [compare(nodes, "==", value, choice) for choice in choices]
    label = "{0} is one of " + ", ".join(f"{{{place + 1}}}" for place in range(len(choices)))
    return replace(join(nodes, "or", *tests), form=Form.FORMULA, label=label, parts=(value, *choices))


def join(nodes: Nodes, word: str, *parts: Term) -> Term:
    combine = nodes.both if word == "and" else nodes.either
    ends = zip(*((expect(part, Type.BOOLEAN).node, part.low, part.high) for part in parts), strict=True)
    nominal, low, high = (combine(*each) for each in ends)
    form = Form.ALL if word == "and" else Form.ANY
    return Term(Type.BOOLEAN, nominal, low, high, ONE, form, f"{{0}} {word} {{1}}", parts)


def negation(nodes: Nodes, term: Term) -> Term:
    ends = _opposite(nodes, (expect(term, Type.BOOLEAN).node, term.low, term.high))
    return Term(Type.BOOLEAN, *ends, label="not {0}", parts=(term,))


def conditional(nodes: Nodes, condition: Term, then: Term, otherwise: Term) -> Term:
    test = expect(condition, Type.BOOLEAN).node
    known = [term for term in (then, otherwise) if term.type is not Type.NOTHING] or [then]
    first, last = known[0], known[-1]
    value_type = Type.MESSAGE if {first.type, last.type} == {Type.TEXT, Type.MESSAGE} else first.type
    if value_type is not Type.MESSAGE and (first.type is not last.type or first.table is not last.table):
        raise TermError(
            f"one branch is {first.described} and the other {last.described}, or of another table"
        )
    if value_type in (Type.TABLE, Type.COLUMN) or (
        value_type is Type.MESSAGE and last.type not in (Type.TEXT, Type.MESSAGE)
    ):
        raise TermError(f"cannot choose between {first.described} and {last.described}")
    has_tolerance = None
    if then.has_tolerance or otherwise.has_tolerance:
        sides = [
            term.node if term.type is Type.NOTHING else term.has_tolerance or nodes.false
            for term in (then, otherwise)
        ]
        has_tolerance = nodes.select(test, *sides)
    return Term(
        value_type,
        nodes.select(test, then.node, otherwise.node),
        nodes.select(test, then.low, otherwise.low),
        nodes.select(test, then.high, otherwise.high),
        common_unit(known, "choose between") if value_type is Type.NUMBER else ONE,
        Form.CHOSEN,
        "if {0} then {1} else {2}",
        (condition, then, otherwise),
        has_tolerance,
        table=first.table,
    )
