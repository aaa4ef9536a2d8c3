"""Breaks a requirement into its comparisons, each with its figures and its margin."""

from collections.abc import Iterator
from typing import NamedTuple

from verifier.engine.evaluation import Evaluation
from verifier.engine.explanation import Check
from verifier.engine.working import bare, formula
from verifier.language.terms import Form, Term, Type
from verifier.quantities.dimensions import TEMPERATURE, TEMPERATURE_DIFFERENCE
from verifier.quantities.display import digits_to_tell, show, show_gap, show_range
from verifier.quantities.resolution import equal
from verifier.quantities.units import ONE, Unit, usual_unit

_MIRRORED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤"}
_BROKEN = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}
_HELD_IN_WORDS = {
    "<": "is below",
    "≤": "is at most",
    ">": "is above",
    "≥": "is at least",
    "=": "equals",
    "≠": "differs from",
    "between": "is within",
}
_BROKEN_IN_WORDS = {
    "<": "is not below",
    "≤": "exceeds",
    ">": "is not above",
    "≥": "is below",
    "=": "differs from",
    "≠": "equals",
    "between": "is not within",
}


class Comparison(NamedTuple):
    """`sentence` says the same as the check, in words."""

    term: Term
    check: Check
    sentence: str


def comparisons(term: Term, at: Evaluation, *, mandatory: bool) -> Iterator[Comparison]:
    """Of alternatives, those that settle the matter are given."""
    term = bare(term, at)
    holds = at.value(term.low)
    if term.form is Form.NAMED and not term.description:
        yield from comparisons(term.parts[0], at, mandatory=mandatory)
    elif term.form in (Form.ALL, Form.ANY):
        parts = (
            term.parts
            if term.form is Form.ALL
            else [next(each for each in term.parts if at.value(each.low) is holds)]
        )
        for part in parts:
            yield from comparisons(part, at, mandatory=mandatory)
    elif term.form is Form.COMPARISON and all(
        at.value(end) is not None for part in term.parts for end in (part.low, part.high)
    ):
        yield _measured(term, at, mandatory)
    elif term.type is not Type.NOTHING and term.form is not Form.LITERAL:
        words = term.description or formula(term, at)
        numbers = formula(term, at, numbers=True) if term.form is Form.FORMULA and holds is not None else ""
        sentence = f"{words} {'holds' if holds else 'does not hold'}" + (f": {numbers}" if numbers else "")
        yield Comparison(term, Check(words, mandatory, holds, numbers), sentence)


def _measured(term: Term, at: Evaluation, mandatory: bool) -> Comparison:
    relation, (subject, *limits) = term.relation, term.parts
    unit = min(
        (part.unit for part in term.parts if part.unit.symbol), key=lambda each: each.scale, default=ONE
    )
    if relation in _MIRRORED and subject.form is Form.LITERAL:
        relation, subject, limits = _MIRRORED[relation], limits[0], [subject]
    holds = at.value(term.low)
    low, high = at.value(subject.low), at.value(subject.high)
    least = at.value(limits[0].high) if relation in (">", "≥", "=", "between") else None
    most = at.value(limits[-1].low) if relation in ("<", "≤", "=", "between") else None
    ends = [at.value(end) for limit in limits for end in (limit.low, limit.high)]
    digits = digits_to_tell([low, high, *ends], unit)
    value = show_range(low, high, unit, digits)
    start, end = (ends[1], ends[2]) if relation == "between" else ends
    limit = show_range(start, end, unit, digits)

    gaps = [
        (0.0 if equal(a, b) else a - b, side)
        for a, b, side in ((low, least, "under"), (most, high, "over"))
        if a is not None and b is not None
    ]
    margin, side = min(gaps, default=(None, ""))
    gap_unit = usual_unit(TEMPERATURE_DIFFERENCE) if unit.dimension == TEMPERATURE else unit
    by = f" by {show_gap(-margin, gap_unit)}" if margin and not holds else ""
    if relation == "between":
        finding = f"{value} is {'within' if holds else 'not within'} {limit}"
        named_limit = limit
    else:
        # Of a range, it is one end that breaks the limit.
        worst = value if holds or relation in "=≠" else show(low if side == "under" else high, unit, digits)
        finding = f"{worst} {relation if holds else _BROKEN[relation]} {limit}"
        named_limit = _named(limits[0], limit, at)
    verb = (_HELD_IN_WORDS if holds else _BROKEN_IN_WORDS)[relation]
    check = Check(
        formula(term, at),
        mandatory,
        holds,
        term.label.format(*(_in_numbers(part, at, unit, digits) for part in term.parts)),
        finding + (f", {side}{by}" if by else ""),
        unit.symbol,
        low=unit.from_base(low),
        high=unit.from_base(high),
        least=None if least is None else unit.from_base(least),
        most=None if most is None else unit.from_base(most),
        margin=None if margin is None else margin / unit.scale,
        value_text=value,
        limit_text=limit if relation == "between" else f"{relation} {limit}",
        margin_text="" if margin is None else show_gap(margin, gap_unit),
    )
    ending = f", {side}{by}" if by and relation == "between" else by
    return Comparison(term, check, f"{_named(subject, value, at)} {verb} {named_limit}{ending}")


def _in_numbers(side: Term, at: Evaluation, unit: Unit, digits: int) -> str:
    """A side that is one figure gets the unit and the digits of the comparison."""
    if bare(side, at).form in (Form.VALUE, Form.NAMED):
        return show_range(at.value(side.low), at.value(side.high), unit, digits)
    return formula(side, at, numbers=True)


def _named(term: Term, value: str, at: Evaluation) -> str:
    term = bare(term, at)
    return value if term.form is Form.LITERAL else f"{formula(term, at)} = {value}"
