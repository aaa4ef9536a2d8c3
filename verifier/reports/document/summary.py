"""The first sections: what needs attention, and the list of parts."""

from collections.abc import Iterator, Sequence

from verifier.engine.results import Heading, Status, Verdict
from verifier.problems import Problem
from verifier.reports.document.blocks import (
    Block,
    Column,
    Line,
    Paragraph,
    Row,
    Section,
    Span,
    Style,
    Subheading,
    line,
)
from verifier.reports.document.extract import PARTS_IN_FULL, Extract, abridged, alike
from verifier.reports.document.libraries import counts_by_rule
from verifier.reports.document.marks import (
    MARKS,
    NEED_ATTENTION,
    STATUS_MARKS,
    baseline_note,
    gravity,
    part_cell,
    verdict_counts,
)
from verifier.reports.terminal import counted

_PROBLEMS_LISTED = 50


def summary_sections(extract: Extract) -> Iterator[Section]:
    if extract.libraries:
        yield counts_by_rule(extract)
    yield Section("Needs attention", "attention", tuple(_attention(extract)))
    if len(extract.designs) > 1:
        yield Section("Parts", "parts", tuple(_parts(extract)))


def _attention(extract: Extract) -> Iterator[Block]:
    report = extract.report
    rows = sorted([*_of_designs(extract), *_of_libraries(extract)], key=lambda row: gravity(row.verdicts[0]))
    if rows:
        yield from abridged((Column("Verdict", 15), Column("Part", 20), Column("Finding", 65)), rows)
    elif report.summary["parts"]:
        yield Paragraph(line("No result fails, warns, is unchecked or is waived."))
    yield from _problems("Errors in the input", "errors", report.errors)
    yield from _problems("Notices", "notices", report.notices)


def _of_designs(extract: Extract) -> Iterator[Row]:
    for part, results in alike(extract.designs, NEED_ATTENTION):
        first = results[0]
        cells = (
            line(MARKS[first.verdict], baseline_note(first)),
            part_cell(extract.name(part), part, results),
            _finding(first.message, first.heading, extract.anchor(part, first.rule)),
        )
        yield Row(cells, (first.verdict,))
    for part in extract.designs:
        if part.status is Status.OUT_OF_SCOPE:
            finding = Span("No rule applies to this part", target=extract.anchor(part))
            yield Row(
                (line(STATUS_MARKS[part.status]), line(extract.name(part)), line(finding)),
                (Verdict.NOT_APPLICABLE,),
            )


def _of_libraries(extract: Extract) -> Iterator[Row]:
    for library in extract.libraries:
        name = Span(library.batch.file.name if len(extract.report.batches) > 1 else "", Style.DETAIL)
        for each in library.listings:
            finding = _finding(each.first_message, each.heading, each.anchor)
            yield Row((line(MARKS[each.verdict]), line(each.parts, name), finding), (each.verdict,))
        if count := library.tally.parts[Status.OUT_OF_SCOPE]:
            finding = line("No rule applies, so they neither pass nor fail")
            cells = (line(STATUS_MARKS[Status.OUT_OF_SCOPE]), line(counted(count, "part"), name), finding)
            yield Row(cells, (Verdict.NOT_APPLICABLE,))


def _finding(message: str, heading: Heading, target: str) -> Line:
    return line(message, Span(f"{heading.title} · {heading.id}", Style.DETAIL, target))


def _problems(title: str, anchor: str, problems: Sequence[Problem]) -> Iterator[Block]:
    if problems:
        yield Subheading(line(title), anchor)
        rows = [Row((line(str(each.location)), line(each.message))) for each in problems]
        yield from abridged((Column("Where", 35), Column("What", 65)), rows, _PROBLEMS_LISTED)


def _parts(extract: Extract) -> Iterator[Block]:
    rows = (
        Row(
            (
                line(STATUS_MARKS[part.status]),
                line(Span(extract.name(part), Style.STRONG, extract.anchor(part))),
                line(part.part.kind.title),
                line(Span(verdict_counts(part.results), Style.QUIET)),
            ),
            tuple(dict.fromkeys(result.verdict for result in part.results)),
        )
        for part in sorted(extract.designs, key=lambda part: not extract.anchor(part))
    )
    columns = (Column("Status", 15), Column("Part", 24), Column("Kind", 25), Column("Results", 36))
    yield from abridged(columns, list(rows))
    if left_out := sum(not extract.anchor(part) for part in extract.designs):
        text = (
            f"Only {PARTS_IN_FULL} parts are shown in full, the gravest first. "
            f"The JSON report has the working of the other {left_out:,}."
        )
        yield Paragraph(line(text))
