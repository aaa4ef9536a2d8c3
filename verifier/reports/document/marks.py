"""The signs and words for verdicts, and the phrases that several sections share."""

from collections import Counter
from collections.abc import Iterable

from verifier.engine.results import Heading, PartReport, Result, Status, Verdict
from verifier.reports.document.blocks import Line, Mark, RuleName, Span, Style, line
from verifier.reports.terminal import citation

MARKS = {
    mark.tone: mark
    for mark in (
        Mark(Verdict.FAIL, "✗", "Fail"),
        Mark(Verdict.WARN, "!", "Warn"),
        Mark(Verdict.UNCHECKED, "?", "Unchecked"),
        Mark(Verdict.WAIVED, "≈", "Waived"),
        Mark(Verdict.PASS, "✓", "Pass"),
        Mark(Verdict.NOT_APPLICABLE, "–", "N/A"),
    )
}
"""The gravest first."""

STATUS_MARKS = {
    Status.FAIL: MARKS[Verdict.FAIL],
    Status.INCOMPLETE: Mark(Verdict.UNCHECKED, "?", "Incomplete"),
    Status.PASS: MARKS[Verdict.PASS],
    Status.OUT_OF_SCOPE: Mark(Verdict.NOT_APPLICABLE, "–", "Out of scope"),
}

NEED_ATTENTION = (Verdict.FAIL, Verdict.WARN, Verdict.UNCHECKED, Verdict.WAIVED)


def gravity(verdict: Verdict) -> int:
    """A key that sorts the gravest first."""
    return list(MARKS).index(verdict)


def rule_name(heading: Heading) -> RuleName:
    return RuleName(heading.id, heading.title, citation(heading.source, heading.clause))


def rule_cell(heading: Heading, target: str = "") -> Line:
    return line(Span(heading.title, target=target), Span(heading.id, Style.DETAIL))


def part_cell(name: str, part: PartReport, results: Iterable[Result], target: str = "") -> Line:
    cases = [result.case for result in results if result.case]
    named = "all load cases" if len(cases) == len(part.part.cases) > 1 else ", ".join(cases)
    return line(Span(name, target=target), Span(named, Style.DETAIL))


def baseline_note(result: Result) -> Span:
    return Span("in the baseline" if result.in_baseline else "", Style.DETAIL)


def verdict_counts(results: Iterable[Result]) -> str:
    counts = Counter(result.verdict for result in results)
    return ", ".join(f"{counts[each]:,} {each.replace('_', ' ')}" for each in MARKS if counts[each])
