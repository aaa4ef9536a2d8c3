"""The steps of a rule's working: each formula once, and under it the numbers of each load case."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from verifier.engine.explanation import Explanation, Step
from verifier.engine.results import Result
from verifier.reports.document.blocks import Equation, Line, Span, Style, line

# These steps only route a rule to its requirements, which are shown themselves.
_TRUTHS = ("true", "false")


def working_of(results: Sequence[Result]) -> Iterator[Equation]:
    formulas = _by_formula(results)
    every_case = {step.case for steps in formulas for step in steps if step.case}
    for steps in formulas:
        first = steps[0]
        name = line(Span(first.name, Style.STRONG), f" = {first.formula}" if first.formula else "")
        cases: dict[Line, list[str]] = {}
        for step in steps:
            figures = line(f" = {step.numbers} = " if step.numbers else " = ", Span(step.value, Style.STRONG))
            cases.setdefault(figures, []).extend([step.case] if step.case else [])
        figures, names = next(iter(cases.items()))
        if len(cases) == 1 and (not names or set(names) == every_case):
            yield Equation((*name, *figures), first.description, ())
        else:
            by_case = tuple((", ".join(names), figures) for figures, names in cases.items())
            yield Equation(name, first.description, by_case)


def _by_formula(results: Sequence[Result]) -> list[list[Step]]:
    """A formula that only a later case needs goes after the one before it in that case."""
    order: list[tuple[str, str]] = []
    steps: dict[tuple[str, str], list[Step]] = {}
    for result in results:
        place = 0
        for step in _condensed(result.explanation):
            key, case = (step.name, step.formula), step.case or result.case
            if key not in steps:
                order.insert(place if case else len(order), key)
            place = order.index(key) + 1
            steps.setdefault(key, []).append(replace(step, case=case))
    return [steps[key] for key in order]


def _condensed(why: Explanation) -> list[Step]:
    """`f(x) = x + 1 = 3` and `y = f(x) = 3` become `y = x + 1 = 3`, if nothing else mentions f(x)."""
    steps: list[Step] = []
    for step in (each for each in why.steps if each.value not in _TRUTHS):
        if steps and _only_names(step, steps[-1], why):
            steps[-1] = replace(
                steps[-1], name=step.name, description=step.description or steps[-1].description
            )
        else:
            steps.append(step)
    return steps


def _only_names(step: Step, call: Step, why: Explanation) -> bool:
    if not call.name.endswith(")") or (call.name, call.case) != (step.formula, step.case):
        return False
    others = [each.formula for each in why.steps if each.case == step.case and each != step]
    return not any(call.name in formula for formula in (*others, *(each.formula for each in why.checks)))
