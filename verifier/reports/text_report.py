"""The report for a terminal: the findings, then a summary that never hides what was not checked."""

from collections.abc import Iterator

from click import style

from verifier.engine.baselined import BaselineChanges
from verifier.engine.batches import InputFile
from verifier.engine.report import Report
from verifier.engine.results import PartReport, Result, Status, Verdict
from verifier.reports.terminal import COLOURS, citation, counted, finding, label, printable, problem, subject

_SHOWN_IN_FULL = (Verdict.FAIL, Verdict.WARN, Verdict.WAIVED)
_FIXED_SHOWN = 5
_STATUS_WORDS = {
    Status.PASS: ("pass", "green"),
    Status.FAIL: ("fail", "red"),
    Status.INCOMPLETE: ("incomplete", "cyan"),
    Status.OUT_OF_SCOPE: ("out of scope", "bright_black"),
}


def lines(report: Report, verbosity: int = 0) -> Iterator[str]:
    """With a verbosity of 1 every result is shown, and with 2 its working too."""
    for batch in report.batches:
        if batch.file.is_library and not verbosity:
            from verifier.reports.library_text import library_lines

            yield from library_lines(report, batch)
        else:
            for part in batch.parts():
                yield from _part(part, batch.file, verbosity)
    yield from summary_lines(report)


def with_problems(report: Report, verbosity: int) -> Iterator[str]:
    """For a file, which must also hold what a terminal gets on standard error."""
    yield from (line for each in report.notices for line in problem(each, "NOTICE"))
    yield from (line for each in report.errors for line in problem(each))
    yield from lines(report, verbosity)


def _part(part: PartReport, file: InputFile, verbosity: int) -> Iterator[str]:
    for result in part.results:
        if result.verdict in _SHOWN_IN_FULL and (verbosity or not result.in_baseline):
            yield from finding(part, result, file)
            yield from _working(result) if verbosity else ()
            yield ""
    shown = [
        each
        for each in part.results
        if each.verdict not in _SHOWN_IN_FULL
        and (verbosity or (each.verdict is Verdict.UNCHECKED and not each.in_baseline))
    ]
    if shown or part.status is Status.OUT_OF_SCOPE:
        word, colour = _STATUS_WORDS[part.status]
        place = style(printable(str(part.part.location)), bold=True)
        yield f"{place}  {printable(part.id)}: {style(word, fg=colour)}"
        if verbosity:
            yield from _every_result(part, shown, verbosity)
        elif shown:
            yield from _unchecked(part, shown)
        else:
            yield f"  No rule applies{printable(f': {part.scope_reason}') if part.results else ''}"
        yield ""


def _unchecked(part: PartReport, results: list[Result]) -> Iterator[str]:
    """One line for a rule that is undecided for the same reason in several load cases."""
    cases: dict[tuple[str, str], list[str]] = {}
    for result in results:
        cases.setdefault((result.rule, result.message), []).extend([result.case] if result.case else [])
    for (rule, message), names in cases.items():
        where = f" ({', '.join(names)})" if 0 < len(names) < len(part.part.cases) else ""
        yield f"  {label(Verdict.UNCHECKED)}  {rule}{printable(f'{where}: {message}')}"


def _every_result(part: PartReport, results: list[Result], verbosity: int) -> Iterator[str]:
    for result in results:
        clause = style(printable(f"[{citation(result.source, result.clause)}]"), dim=True)
        case = subject(part, result).removeprefix(part.id)
        yield f"  {label(result.verdict)}  {result.rule}{printable(f'{case}: {result.message}')}  {clause}"
        yield from (f"      Note: {printable(note)}" for note in result.notes)
        yield from _working(result) if verbosity > 1 else ()
    for item in part.manual:
        clause = style(printable(f"[{citation(item.source, item.clause)}]"), dim=True)
        yield f"  {style('MANUAL', bold=True)}  {item.id}: {printable(item.title)}  {clause}"


def _working(result: Result) -> Iterator[str]:
    why = result.explanation
    rows = [
        f"{row.table} ({row.row}): {', '.join(' = '.join(cell) for cell in row.cells)}"
        for row in why.rows
        if row.cells
    ]
    steps = [
        " = ".join(filter(None, (step.name, step.formula, step.numbers, step.value)))
        + (f" ({step.case})" if step.case else "")
        for step in why.steps
    ]
    checks = [f"{check.formula}:  {check.numbers}" for check in why.checks if check.numbers]
    return (style(f"      {printable(line)}", dim=True) for line in (*rows, *steps, *checks))


def _baseline(changes: BaselineChanges) -> Iterator[str]:
    counts = ", ".join(f"{count:,} {word}" for word, count in changes.counts.items())
    yield printable(f"Baseline {changes.file}{'' if changes.updated is None else ' updated'}: {counts}")
    for each in changes.fixed[:_FIXED_SHOWN]:
        yield printable(
            f"  Fixed: {each.file}  {each.rule}  {each.part}{f' ({each.case})' if each.case else ''}"
        )
    if changes.fixed and changes.updated is None:
        yield "  Run with --update-baseline, so that what is fixed cannot come back unnoticed."


def summary_lines(report: Report) -> Iterator[str]:
    summary, statuses = report.summary, report.tally.parts
    if summary["parts"]:
        parts = (
            style(f"{statuses[each]:,} {word}", fg=colour)
            for each, (word, colour) in _STATUS_WORDS.items()
            if statuses[each]
        )
        always = (Verdict.PASS, Verdict.FAIL, Verdict.WARN, Verdict.UNCHECKED)
        results = (
            style(f"{summary[each]:,} {each.replace('_', ' ')}", fg=COLOURS[each] if summary[each] else None)
            for each in Verdict
            if each in always or summary[each]
        )
        yield f"{counted(summary['parts'], 'part')}: {', '.join(parts)}"
        yield f"Results: {', '.join(results)}"
    if report.baseline:
        yield from _baseline(report.baseline)
    if report.switched_off:
        yield f"{counted(len(report.switched_off), 'rule')} switched off"
    if report.errors:
        yield style(
            f"{counted(len(report.errors), 'error')} in the input: not everything was checked",
            fg="red",
            bold=True,
        )
