"""A library on the terminal: how it was read, the first findings of each rule, and the counts by rule."""

from collections.abc import Iterator, Sequence

from click import style

from verifier.engine.batches import Batch, ColumnUse, Tally
from verifier.engine.report import Report, results_of
from verifier.engine.results import Verdict
from verifier.reports.terminal import COLOURS, counted, finding, label, printable

_FINDINGS_SHOWN = {Verdict.FAIL: 5, Verdict.WARN: 3, Verdict.WAIVED: 2}
_UNUSED_SHOWN = 20


def library_lines(report: Report, batch: Batch) -> Iterator[str]:
    tally = batch.tally()
    yield f"{style(printable(batch.file.name), bold=True)}: {counted(len(batch), 'part')}"
    yield from _columns(batch.file.columns)
    yield ""
    for verdict, most in _FINDINGS_SHOWN.items():
        for rule in tally.headings:
            if count := tally.new(rule, verdict):
                yield from _first_findings(batch, rule, verdict, most, count)
    yield from _unchecked(batch, tally)
    yield from _counts(tally)


def _columns(columns: Sequence[ColumnUse]) -> Iterator[str]:
    used = [(printable(each.header), each) for each in columns if each.field]
    width = max((len(header) for header, _ in used), default=0)
    for header, each in used:
        yield f"  {header:{width}}  → {each.field}{f' ({each.unit})' if each.unit else ''}"
    if unused := [
        each.header or f"column {number}" for number, each in enumerate(columns, 1) if not each.field
    ]:
        more = len(unused) - _UNUSED_SHOWN
        rest = f" and {more:,} more" if more > 0 else ""
        yield f"  Not used: {printable(', '.join(unused[:_UNUSED_SHOWN]))}{rest}"


def _first_findings(batch: Batch, rule: str, verdict: Verdict, most: int, count: int) -> Iterator[str]:
    for part, result in results_of(batch, [verdict], rule, most, only_new=True):
        yield from finding(part, result, batch.file)
        yield ""
    if count > most:
        yield f"... and {count - most:,} more {label(verdict)} of {rule}; -o FILE.xlsx lists them all"
        yield ""


def _unchecked(batch: Batch, tally: Tally) -> Iterator[str]:
    """Rows mostly lack the same thing, so the first reason is shown."""
    rules = [rule for rule in tally.headings if tally.new(rule, Verdict.UNCHECKED)]
    for rule in rules:
        count = tally.new(rule, Verdict.UNCHECKED)
        for part, result in results_of(batch, [Verdict.UNCHECKED], rule, 1, only_new=True):
            example = f"line {part.line}" if count == 1 else f"{count:,} parts, such as line {part.line}"
            yield f"{label(Verdict.UNCHECKED)}  {rule}  {example}: {printable(result.message)}"
    if rules:
        yield ""


def _counts(tally: Tally) -> Iterator[str]:
    verdicts = [
        each
        for each in Verdict
        if each is not Verdict.WAIVED or any(tally.results[rule, each] for rule in tally.headings)
    ]
    counts = {rule: [tally.results[rule, each] for each in verdicts] for rule in tally.headings}
    idle = {
        rule for rule, row in counts.items() if 0 < tally.results[rule, Verdict.NOT_APPLICABLE] == sum(row)
    }
    if shown := {rule: row for rule, row in counts.items() if rule not in idle}:
        titles = ["n/a" if each is Verdict.NOT_APPLICABLE else each.value for each in verdicts]
        widths = [
            max(len(title), *(len(f"{row[place]:,}") for row in shown.values()))
            for place, title in enumerate(titles)
        ]
        first = max(map(len, shown))
        yield style("  ".join(["Rule".ljust(first), *map(str.rjust, titles, widths)]), bold=True)
        for rule, row in shown.items():
            cells = map(_count, row, verdicts, widths) if any(row) else ["nothing found"]
            yield "  ".join([rule.ljust(first), *cells])
    if idle:
        yield f"{counted(len(idle), 'other rule' if shown else 'rule')} applied to no part"
    if counts:
        yield ""


def _count(count: int, verdict: Verdict, width: int) -> str:
    return style(f"{count:{width},}", fg=COLOURS[verdict]) if count else style("-".rjust(width), dim=True)
