"""The built-in functions."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from verifier.language import lookups
from verifier.language.arithmetic import absolute, common_unit, number, rising
from verifier.language.fields import is_given
from verifier.language.nodes import Node, Nodes, Op
from verifier.language.terms import Form, Term, TermError, Type, expect, single
from verifier.quantities.dimensions import ANGLE, PLAIN, TEMPERATURE, TEMPERATURE_DIFFERENCE, Dimension
from verifier.quantities.units import ONE, Unit, usual_unit


class Function(NamedTuple):
    """`most` is None where any number of further arguments may follow."""

    least: int
    most: int | None
    apply: Callable[..., Term]


def _call(name: str, count: int) -> str:
    return f"{name}({', '.join(f'{{{place}}}' for place in range(count))})"


def _needs(term: Term, dimension: Dimension, name: str) -> None:
    if expect(term, Type.NUMBER).unit.dimension != dimension:
        raise TermError(f"{name} needs {dimension.name}, but {term.written()} is {term.described}")


def _exact(term: Term, name: str) -> Node:
    if term.is_ranged:
        raise TermError(f"{name} needs one value: use nominal, lower or upper of {term.written()}")
    return term.low


def _extreme(name: str, nodes: Nodes, *terms: Term) -> Term:
    pick = nodes.least if name == "min" else nodes.most
    return rising(nodes, pick, common_unit(terms, "compare"), _call(name, len(terms)), *terms)


def _sqrt(nodes: Nodes, term: Term) -> Term:
    dimension = expect(term, Type.NUMBER).unit.dimension.root()
    if dimension is None:
        raise TermError(
            f"{term.written()} is {term.described}, which has no root; write (... in {term.unit.symbol})"
        )
    return rising(nodes, partial(nodes, Op.SQRT), usual_unit(dimension), "√({0})", term)


def _growth(name: str, nodes: Nodes, term: Term) -> Term:
    def function(value: Node) -> Node:
        if name == "log10":
            return nodes(Op.DIVIDE, nodes(Op.LN, value), nodes.constant(math.log(10)))
        return nodes(Op(name), value)

    _needs(term, PLAIN, name)
    return rising(nodes, function, ONE, _call(name, 1), term)


def _trigonometric(name: str, nodes: Nodes, angle: Term) -> Term:
    _needs(angle, ANGLE, name)
    radians = nodes(Op.MULTIPLY, _exact(angle, name), nodes.constant(math.pi / 180))
    if name == "tan":
        node = nodes(Op.DIVIDE, nodes(Op.SIN, radians), nodes(Op.COS, radians))
    else:
        node = nodes(Op(name), radians)
    return single(Type.NUMBER, node, _call(name, 1), angle)


def _stepped(name: str, nodes: Nodes, term: Term, step: Term) -> Term:
    size = nodes(Op.ABS, _exact(step, f"the step of {name}"))
    # Rounding up is rounding down in steps of the opposite sign.
    signed = nodes(Op.SUBTRACT, nodes.constant(0.0), size) if name == "ceil" else size

    def function(value: Node, _: Node) -> Node:
        steps = nodes(Op.DIVIDE, value, signed)
        steps = nodes(Op.ADD, steps, nodes.constant(0.5)) if name == "round" else steps
        return nodes(Op.MULTIPLY, nodes(Op.FLOOR, steps), signed)

    return rising(nodes, function, common_unit((term, step), "round with"), _call(name, 2), term, step)


def _end(name: str, nodes: Nodes, term: Term) -> Term:
    expect(term, Type.NUMBER)
    node = {"nominal": term.node, "lower": term.low, "upper": term.high}[name]
    return _of_range(single(Type.NUMBER, node, "", unit=term.unit), name, term)


def _of_range(result: Term, name: str, term: Term) -> Term:
    """The working shows the value of `lower(x)` itself, which says more than the range of x."""
    return replace(result, form=Form.VALUE, label=f"{name}({term.written()})", parts=(term,))


def _difference(nodes: Nodes, term: Term, a: Node, b: Node) -> Node:
    if term.has_tolerance is None:
        raise TermError(f"{term.written()} is not a toleranced dimension")
    why = f"{term.key or term.written()} is given without a tolerance"
    return nodes.select(term.has_tolerance, nodes(Op.SUBTRACT, a, b), nodes.no_value(why))


def _difference_unit(term: Term) -> Unit:
    return usual_unit(TEMPERATURE_DIFFERENCE) if term.unit.dimension == TEMPERATURE else term.unit


def _tolerance(nodes: Nodes, term: Term) -> Term:
    node = _difference(nodes, term, term.high, term.low)
    return _of_range(single(Type.NUMBER, node, "", unit=_difference_unit(term)), "tolerance", term)


def _deviation(nodes: Nodes, term: Term) -> Term:
    nominal, low, high = (
        _difference(nodes, term, end, term.node) for end in (term.node, term.low, term.high)
    )
    return _of_range(
        number(nodes, (nominal, low, high), _difference_unit(term), "", (term,)), "deviation", term
    )


def _limits(nodes: Nodes, nominal: Term, lower: Term, upper: Term) -> Term:
    parts = (nominal, lower, upper)
    # Ordered here, since a range the wrong way round would pass both of its bounds too easily.
    ends = (nominal.node, nodes.least(lower.low, upper.low), nodes.most(lower.high, upper.high))
    term = number(nodes, ends, common_unit(parts, "make a range of"), "{1} to {2}", parts)
    return replace(term, has_tolerance=nodes.true)


def _given(nodes: Nodes, *terms: Term) -> Term:
    node = nodes.either(*(is_given(nodes, term) for term in terms))
    return single(
        Type.BOOLEAN, node, f"{' or '.join(term.key or '' for term in terms)} is given", form=Form.VALUE
    )


def _unchecked(nodes: Nodes, why: Term) -> Term:
    if why.type not in (Type.TEXT, Type.MESSAGE):
        raise TermError("unchecked needs its reason, as a text")
    return single(Type.NOTHING, nodes(Op.NO_VALUE, data=(why.shown,)), "unchecked", form=Form.LITERAL)


def _contains(nodes: Nodes, text: Term, part: Term) -> Term:
    node = nodes(Op.CONTAINS, expect(text, Type.TEXT).node, expect(part, Type.TEXT).node)
    return single(Type.BOOLEAN, node, "{0} contains {1}", text, part)


def _over_cases(op: Op, name: str, nodes: Nodes, term: Term) -> Term:
    expect(term, Type.BOOLEAN if op in (Op.EVERY, Op.ANY) else Type.NUMBER)
    nominal, low, high = (nodes(op, end) for end in (term.node, term.low, term.high))
    has_tolerance = nodes(Op.EVERY, term.has_tolerance) if term.has_tolerance else None
    label = f"{name}({term.written()})"
    return Term(
        term.type, nominal, low, high, term.unit, Form.VALUE, label, (term,), has_tolerance, relation="cases"
    )


def _case_count(nodes: Nodes) -> Term:
    return single(Type.NUMBER, nodes(Op.CASE_COUNT), "number of load cases", form=Form.VALUE)


_OVER_CASES = {
    "total": Op.TOTAL,
    "highest": Op.HIGHEST,
    "lowest": Op.LOWEST,
    "every_case": Op.EVERY,
    "any_case": Op.ANY,
}

FUNCTIONS: dict[str, Function] = {
    **{name: Function(2, None, partial(_extreme, name)) for name in ("min", "max")},
    **{name: Function(1, 1, partial(_growth, name)) for name in ("ln", "log10", "exp")},
    **{name: Function(1, 1, partial(_trigonometric, name)) for name in ("sin", "cos", "tan")},
    **{name: Function(2, 2, partial(_stepped, name)) for name in ("round", "floor", "ceil")},
    **{name: Function(1, 1, partial(_end, name)) for name in ("nominal", "lower", "upper")},
    **{name: Function(1, 1, partial(_over_cases, op, name)) for name, op in _OVER_CASES.items()},
    "abs": Function(1, 1, absolute),
    "sqrt": Function(1, 1, _sqrt),
    "tolerance": Function(1, 1, _tolerance),
    "deviation": Function(1, 1, _deviation),
    "limits": Function(3, 3, _limits),
    "given": Function(1, None, _given),
    "unchecked": Function(1, 1, _unchecked),
    "contains": Function(2, 2, _contains),
    "case_count": Function(0, 0, _case_count),
    "exists": Function(1, 1, lookups.exists),
    "below": Function(2, 2, lambda nodes, column, x: lookups.neighbour(nodes, Op.BELOW, column, x)),
    "above": Function(2, 2, lambda nodes, column, x: lookups.neighbour(nodes, Op.ABOVE, column, x)),
    "interpolate": Function(2, 2, lookups.interpolate),
}
