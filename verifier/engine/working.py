"""The working of a rule: its formulas as written, and again with the numbers filled in."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from verifier.engine.evaluation import Evaluation
from verifier.engine.explanation import Step
from verifier.engine.phrases import UNKNOWN, shown
from verifier.language.terms import CALL, Form, Term, Type

_HIDDEN = (Type.ROW, Type.TABLE, Type.COLUMN, Type.MESSAGE, Type.NOTHING)
# With more load cases, the working of one does not repeat that of all the others.
_CASES_REPEATED = 20
_FIGURES = (Form.LITERAL, Form.VALUE, Form.NAMED)
_MOST_WRITTEN_OUT = 8


def taken(term: Term, at: Evaluation) -> Term:
    """The branch that a choice takes, as far as that is known."""
    while term.form is Form.CHOSEN and (condition := at.value(term.parts[0].node)) is not None:
        term = term.parts[1 if condition else 2]
    return term


def bare(term: Term, at: Evaluation) -> Term:
    """The term without its brackets, notes and settled choices, and with a function's body for its call."""
    while (term := taken(term, at)).form is Form.TRANSPARENT or term.relation == CALL:
        term = term.parts[0]
    return term


def _as_shown(term: Term, at: Evaluation) -> Term:
    """A mere second name gives way to the first, and a call of a short function to its formula."""
    term = taken(term, at)
    if term.form not in (Form.NAMED, Form.TRANSPARENT) or term.type is not Type.NUMBER:
        return term
    body = bare(term.parts[0], at)
    if term.form is Form.TRANSPARENT or term.relation == CALL:
        if body.form in _FIGURES:
            return _as_shown(body, at)
        if (
            term.relation == CALL
            and len(list(islice(_pieces(body, at), _MOST_WRITTEN_OUT + 1))) <= _MOST_WRITTEN_OUT
        ):
            label = "{0}" if body.label.endswith(")") else "({0})"
            return replace(term, form=Form.TRANSPARENT, label=label, parts=(body,), relation="")
    elif not term.description and (body.form is Form.NAMED or (body.form is Form.VALUE and body.field)):
        return _as_shown(body, at)
    return term


def _pieces(term: Term, at: Evaluation) -> Iterator[Term]:
    term = bare(term, at)
    yield term
    for part in () if term.form in _FIGURES else term.parts:
        yield from _pieces(part, at)


def formula(term: Term, at: Evaluation, *, numbers: bool = False) -> str:
    term = _as_shown(term, at)
    if term.form is Form.LITERAL or term.type in (Type.ROW, Type.TABLE, Type.COLUMN):
        return term.label
    if term.form in (Form.VALUE, Form.NAMED):
        return shown(term.shown, at) if numbers else term.label
    parts = [formula(part, at, numbers=numbers) for part in term.parts]
    if term.form is Form.FORMULA and term.type is Type.NUMBER and "(" not in term.label:
        powered = "^" in term.label
        parts = [
            f"({text})" if _needs_brackets(_as_shown(part, at), text, powered=powered) else text
            for part, text in zip(term.parts, parts, strict=True)
        ]
    return term.label.format(*parts)


def _needs_brackets(part: Term, text: str, *, powered: bool) -> bool:
    if part.form not in _FIGURES or text.endswith(")"):
        return False
    return (
        " to " in text
        or " in " in text
        or (part.form is not Form.LITERAL and text[0] == "-")
        or (powered and " " in text)
    )


def steps(terms: Iterable[Term], at: Evaluation) -> tuple[Step, ...]:
    """The named numbers that the terms use, each after those that it uses itself."""
    seen: set[tuple[Term, Evaluation]] = set()
    return tuple(dict.fromkeys(step for term in terms for step in _steps(term, at, at, seen)))


def _steps(
    term: Term, at: Evaluation, home: Evaluation, seen: set[tuple[Term, Evaluation]]
) -> Iterator[Step]:
    term = _as_shown(term, at)
    at = at if term.per_case else at.whole or at
    if (term, at) in seen:
        return
    seen.add((term, at))
    if term.relation == "cases":
        cases = at.cases if at.part.cases else []
        for case in [home] if home.case and len(cases) > _CASES_REPEATED else cases:
            yield from _steps(term.parts[0], case, home, seen)
        return
    parts = [bare(term.parts[0], at)] if term.form is Form.NAMED else term.parts
    for part in parts[:1] if term.form is Form.CHOSEN else parts:
        yield from _steps(part, at, home, seen)
    if (
        term.form is Form.NAMED
        and term.type not in _HIDDEN
        and (term.type is Type.NUMBER or term.description)
    ):
        yield from _step(term, at, at.case.name if at.case and at is not home else None)


def _step(term: Term, at: Evaluation, case: str | None) -> Iterator[Step]:
    value, body = shown(term.shown, at), bare(term.parts[0], at)
    if value == UNKNOWN or (body.form in (Form.VALUE, Form.NAMED) and body.label == term.label):
        return
    is_computed = term.type is Type.NUMBER and body.form is not Form.LITERAL
    written = formula(body, at) if is_computed else ""
    numbers = formula(body, at, numbers=True) if is_computed and body.form is Form.FORMULA else ""
    yield Step(
        term.label, term.description, written, "" if numbers in (written, value) else numbers, value, case
    )
