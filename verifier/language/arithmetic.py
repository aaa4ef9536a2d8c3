"""Arithmetic on terms: the dimension of each result, and its range over the tolerances."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from verifier.language.nodes import Node, Nodes, Op
from verifier.language.terms import Form, Term, TermError, Type, expect
from verifier.quantities.dimensions import PLAIN, TEMPERATURE, TEMPERATURE_DIFFERENCE, Dimension
from verifier.quantities.display import with_symbol
from verifier.quantities.units import ONE, Unit, find_unit, usual_unit

_LARGEST_POWER = 12


def is_zero(term: Term) -> bool:
    """A plain 0, which is the same in every unit but those of temperature."""
    return term.form is Form.LITERAL and term.type is Type.NUMBER and term.node.data == 0 and term.unit is ONE


def common_unit(terms: Sequence[Term], verb: str) -> Unit:
    """The unit of numbers that must have one dimension."""
    known = [term for term in terms if expect(term, Type.NUMBER).type is Type.NUMBER]
    if all(term.unit.dimension != TEMPERATURE for term in known):
        known = [term for term in known if not is_zero(term)]
    for other in known[1:]:
        if other.unit.dimension != known[0].unit.dimension:
            first = known[0]
            raise TermError(
                f"cannot {verb} {first.written()}, {first.described}, "
                f"and {other.written()}, {other.described}{_cure(first, other) or _cure(other, first)}"
            )
    return next((term.unit for term in known if term.unit is not ONE), ONE)


def is_bare(term: Term) -> bool:
    """A number that is written without a unit."""
    return term.form is Form.LITERAL and term.unit is ONE and term.label[-1:].isdigit()


def _cure(quantity: Term, figure: Term) -> str:
    if not is_bare(figure):
        return ""
    if find_unit(quantity.unit.symbol):
        return f"; write its unit, as in {with_symbol(figure.label, quantity.unit)}"
    return "; for an empirical limit, take each factor as a plain number: (x in UNIT)"


def number(
    nodes: Nodes, ends: tuple[Node, Node, Node], unit: Unit, label: str, parts: Sequence[Term]
) -> Term:
    """A number from its nominal, lowest and highest nodes."""
    toleranced = [part.has_tolerance for part in parts if part.has_tolerance]
    has_tolerance = nodes.both(*toleranced) if toleranced else None
    return Term(Type.NUMBER, *ends, unit, Form.FORMULA, label, tuple(parts), has_tolerance)


def rising(nodes: Nodes, function: Callable[..., Node], unit: Unit, label: str, *parts: Term) -> Term:
    """A function that never falls as an operand rises."""
    nominal = function(*(part.node for part in parts))
    if all(part.low is part.node is part.high for part in parts):
        return number(nodes, (nominal, nominal, nominal), unit, label, parts)
    low, high = function(*(part.low for part in parts)), function(*(part.high for part in parts))
    return number(nodes, (nominal, low, high), unit, label, parts)


def add(nodes: Nodes, a: Term, b: Term) -> Term:
    dimensions = {a.unit.dimension, b.unit.dimension}
    if dimensions == {TEMPERATURE, TEMPERATURE_DIFFERENCE}:
        unit = usual_unit(TEMPERATURE)
    elif (unit := common_unit((a, b), "add")).dimension == TEMPERATURE:
        raise TermError("two temperatures cannot be added; write a difference in K")
    return rising(nodes, lambda x, y: nodes(Op.ADD, x, y), unit, "{0} + {1}", a, b)


def subtract(nodes: Nodes, a: Term, b: Term) -> Term:
    if (a.unit.dimension, b.unit.dimension) == (TEMPERATURE, TEMPERATURE_DIFFERENCE):
        unit = a.unit
    elif (unit := common_unit((a, b), "subtract")).dimension == TEMPERATURE:
        unit = usual_unit(TEMPERATURE_DIFFERENCE)
    ends = (
        nodes(Op.SUBTRACT, a.node, b.node),
        nodes(Op.SUBTRACT, a.low, b.high),
        nodes(Op.SUBTRACT, a.high, b.low),
    )
    return number(nodes, ends, unit, "{0} − {1}", (a, b))


def negate(nodes: Nodes, a: Term) -> Term:
    _factor(a)
    zero = nodes.constant(0.0)
    ends = (
        nodes(Op.SUBTRACT, zero, a.node),
        nodes(Op.SUBTRACT, zero, a.high),
        nodes(Op.SUBTRACT, zero, a.low),
    )
    return number(nodes, ends, a.unit, "−{0}", (a,))


def multiply(nodes: Nodes, a: Term, b: Term) -> Term:
    unit = _unit_of(_factor(a).times(_factor(b)), a, b)
    return number(nodes, _corners(nodes, Op.MULTIPLY, a, b), unit, "{0} × {1}", (a, b))


def divide(nodes: Nodes, a: Term, b: Term) -> Term:
    unit = _unit_of(_factor(a).times(_factor(b).power(-1)), a)
    divisor = b
    if b.is_ranged:
        zero = nodes.constant(0.0)
        clear = nodes.either(nodes(Op.LESS, zero, b.low), nodes(Op.LESS, b.high, zero))
        divisor = _only_if(nodes, b, clear, f"division by zero: the range of {b.written()} includes 0")
    return number(nodes, _corners(nodes, Op.DIVIDE, a, divisor), unit, "{0} / {1}", (a, b))


def power(nodes: Nodes, base: Term, exponent: Term) -> Term:
    dimension = _factor(base)
    if _factor(exponent) != PLAIN:
        raise TermError(f"the exponent {exponent.written()} is {exponent.described}, not a plain number")
    if dimension != PLAIN:
        whole = exponent.node.data if exponent.node.op is Op.CONSTANT else 0.5
        if whole % 1 or abs(whole) > _LARGEST_POWER:
            raise TermError(
                f"{base.written()} is {base.described}, so its exponent must be a small whole number; "
                f"for an empirical formula write ({base.written()} in {base.unit.symbol})"
            )
        dimension = dimension.power(int(whole))
    bounded = base
    if base.is_ranged or exponent.is_ranged:
        positive = nodes(Op.AT_MOST, nodes.constant(0.0), base.low)
        bounded = _only_if(nodes, base, positive, f"the range of {base.written()} goes below 0 under a power")
    ends = _corners(nodes, Op.POWER, bounded, exponent)
    return number(nodes, ends, _unit_of(dimension), "{0}^{1}", (base, exponent))


def absolute(nodes: Nodes, a: Term) -> Term:
    _factor(a)
    nominal, low, high = (nodes(Op.ABS, end) for end in (a.node, a.low, a.high))
    if a.is_ranged:
        zero = nodes.constant(0.0)
        low, high = nodes.most(zero, a.low, nodes(Op.SUBTRACT, zero, a.high)), nodes.most(low, high)
    return number(nodes, (nominal, low, high), a.unit, "|{0}|", (a,))


def in_unit(nodes: Nodes, a: Term, unit: Unit) -> Term:
    if expect(a, Type.NUMBER).unit.dimension != unit.dimension:
        raise TermError(f"{a.written()} is {a.described}, but {unit.symbol} is for {unit.dimension.name}")

    def convert(value: Node) -> Node:
        value = nodes(Op.SUBTRACT, value, nodes.constant(unit.offset)) if unit.offset else value
        return value if unit.scale == 1 else nodes(Op.DIVIDE, value, nodes.constant(float(unit.scale)))

    converted = rising(nodes, convert, ONE, f"{{0}} in {unit.symbol}", a)
    if a.form in (Form.VALUE, Form.NAMED):
        return replace(converted, form=Form.VALUE, label=f"{a.label} in {unit.symbol}")
    return converted


def _factor(term: Term) -> Dimension:
    if expect(term, Type.NUMBER).unit.dimension == TEMPERATURE:
        raise TermError(f"{term.written()} is a temperature: subtract another from it, or write (... in °C)")
    return term.unit.dimension


def _unit_of(dimension: Dimension, *operands: Term) -> Unit:
    kept = (term.unit for term in operands if term.unit.dimension == dimension != PLAIN)
    return next(kept, usual_unit(dimension))


def _corners(nodes: Nodes, op: Op, a: Term, b: Term) -> tuple[Node, Node, Node]:
    corners = [nodes(op, x, y) for x in (a.low, a.high) for y in (b.low, b.high)]
    return nodes(op, a.node, b.node), nodes.least(*corners), nodes.most(*corners)


def _only_if(nodes: Nodes, term: Term, condition: Node, why: str) -> Term:
    low, high = (nodes.select(condition, end, nodes.no_value(why)) for end in (term.low, term.high))
    return replace(term, low=low, high=high)
