"""The overall verdict. It says "Compliant" only when nothing qualifies that."""

from collections.abc import Iterator

from verifier.engine.report import Report
from verifier.engine.results import Status, Verdict
from verifier.problems import listed
from verifier.reports.document.blocks import Conclusion, Line, Mark, Span, line
from verifier.reports.document.marks import MARKS
from verifier.reports.document.provenance import sources_used
from verifier.reports.terminal import counted

_PART_STATES = {
    Status.FAIL: ("fails", "fail"),
    Status.INCOMPLETE: ("is incomplete", "are incomplete"),
    Status.PASS: ("passes", "pass"),
    Status.OUT_OF_SCOPE: ("is out of scope", "are out of scope"),
}


def conclusion_of(report: Report, open_items: int) -> Conclusion:
    """`open_items` is the length of the reviewer's checklist."""
    reservations = list(_reservations(report))
    mark = _mark(report, is_qualified=bool(reservations))
    gaps = sum(bool(clause.missing) for source in sources_used(report) for clause in source.ledger)
    reservations += _counted(
        (len(report.notices), "notice", "notices", " to read."),
        (open_items, "item", "checklist", " for the reviewer to confirm."),
        (gaps, "clause", "sources", " of the sources that the rules do not cover."),
    )
    if baseline := report.baseline:
        changes = ", ".join(f"{count:,} {word}" for word, count in baseline.counts.items())
        reservations.append(line(f"Against the baseline {baseline.file}: {changes}. It changes no verdict."))
    counts = tuple((each, f"{report.summary[verdict]:,}") for verdict, each in MARKS.items())
    return Conclusion(mark, _statement(report), tuple(reservations), counts)


def _statement(report: Report) -> str:
    parts = report.tally.parts
    if parts.total() == 1:
        return f"One part was checked, and it {_PART_STATES[next(parts.elements())][0]}."
    states = [
        f"{parts[status]:,} {verbs[parts[status] != 1]}"
        for status, verbs in _PART_STATES.items()
        if parts[status]
    ]
    return (
        f"{counted(parts.total(), 'part')} were checked: {listed(states)}."
        if states
        else "No part was checked."
    )


def _mark(report: Report, *, is_qualified: bool) -> Mark:
    if report.status is Status.FAIL:
        tone, word = Verdict.FAIL, "Not compliant"
    elif report.status is Status.INCOMPLETE:
        tone, word = Verdict.UNCHECKED, "Incomplete"
    elif report.exit_code:
        tone, word = Verdict.FAIL, "Fails the strict check"
    elif report.status is Status.OUT_OF_SCOPE:
        tone, word = Verdict.NOT_APPLICABLE, "Not assessed"
    elif is_qualified:
        tone, word = Verdict.WARN, "Passes with reservations"
    else:
        tone, word = Verdict.PASS, "Compliant"
    return Mark(tone, MARKS[tone].sign, word)


def _reservations(report: Report) -> Iterator[Line]:
    summary = report.summary
    yield from _counted(
        (len(report.errors), "error", "errors", " in the input: not everything was checked."),
        (summary[Verdict.FAIL], "failure", "attention", " to correct."),
        (summary[Verdict.UNCHECKED], "result", "unchecked", " could not be decided."),
        (summary[Verdict.WARN], "warning", "attention", " to weigh."),
        (summary[Verdict.WAIVED], "result", "waivers", " accepted only by waiver."),
        (len(report.switched_off), "rule", "switched-off", " switched off, and so not checked."),
        (report.tally.parts[Status.OUT_OF_SCOPE], "part", "attention", " to which no rule applies."),
    )
    if report.strict and (summary[Verdict.WARN] or summary[Verdict.UNCHECKED]):
        yield line("The check was strict: warnings and unchecked results count as failures.")


def _counted(*facts: tuple[int, str, str, str]) -> Iterator[Line]:
    """Each is a number, its noun, the section that lists them, and the rest of the sentence."""
    for count, noun, target, rest in facts:
        if count:
            yield line(Span(counted(count, noun), target=target), rest)
