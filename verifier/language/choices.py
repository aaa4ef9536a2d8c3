"""`choose`: the value of a table's column that meets a condition with the least score."""

from collections.abc import Callable, Sequence

from verifier.language.fields import TYPES
from verifier.language.lookups import column_of
from verifier.language.nodes import Node, Nodes, Op
from verifier.language.terms import Form, Term, TermError, single
from verifier.limits import CHOICES
from verifier.tables.table import show_scalar


def choice(
    nodes: Nodes, source: Term, admits: Callable[[Term], Node], scored: Callable[[Term], Term]
) -> Term:
    of = column_of(source)
    value_type, unit = TYPES[of.table.columns[of.name].type], of.table.columns[of.name].unit
    values = dict.fromkeys(value for row in of.table.rows if (value := row.values[of.name]) is not None)
    if not 0 < len(values) <= CHOICES:
        raise TermError(f"{source.label} has {len(values)} values; choose takes 1 to {CHOICES}")
    options = []
    for value in values:
        option = single(
            value_type, nodes.constant(value), show_scalar(value, unit), unit=unit, form=Form.LITERAL
        )
        admitted, score = admits(option), scored(option)
        if score.is_ranged:
            raise TermError("the score must be one value: use nominal, lower or upper")
        options.append((option.node, admitted, score.low))
    node = _least_scoring(nodes, options, f"no value of {source.label} meets the condition")
    return single(value_type, node, f"best of {source.label}", unit=unit, form=Form.VALUE)


def _least_scoring(nodes: Nodes, options: Sequence[tuple[Node, Node, Node]], why_none: str) -> Node:
    """Of (value, admitted, score) options, the first admitted one with the least score."""
    if len(options) == 1:
        return nodes.select(options[0][1], options[0][0], nodes.no_value(why_none))
    # A knock-out in rounds keeps the tree shallow.
    winners = []
    for (value, admitted, score), (rival, rival_admitted, rival_score) in zip(
        options[::2], options[1::2], strict=False
    ):
        beaten = nodes.both(
            rival_admitted, nodes.either(nodes.negated(admitted), nodes(Op.LESS, rival_score, score))
        )
        winners.append(
            (
                nodes.select(beaten, rival, value),
                nodes.either(admitted, rival_admitted),
                nodes.select(beaten, rival_score, score),
            )
        )
    return _least_scoring(nodes, [*winners, *options[2 * len(winners) :]], why_none)
