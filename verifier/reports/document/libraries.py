"""A library: its counts by rule, how its columns were read, and its first findings."""

from collections.abc import Iterator

from verifier.engine.batches import ColumnUse, Tally
from verifier.engine.results import Status, Verdict
from verifier.reports.document.blocks import (
    Block,
    Column,
    Facts,
    Line,
    Paragraph,
    Row,
    RuleList,
    Section,
    Span,
    Style,
    Subheading,
    Table,
    line,
)
from verifier.reports.document.extract import Extract, LibraryExtract, Listing
from verifier.reports.document.marks import (
    MARKS,
    STATUS_MARKS,
    baseline_note,
    part_cell,
    rule_cell,
    rule_name,
)
from verifier.reports.terminal import counted


def counts_by_rule(extract: Extract) -> Section:
    blocks: list[Block] = []
    for library in extract.libraries:
        if len(extract.report.batches) > 1:
            blocks.append(Subheading(line(Span(library.batch.file.name, target=library.anchor))))
        blocks += _counts(library.tally)
    return Section("Results by rule", "by-rule", tuple(blocks))


def _counts(tally: Tally) -> Iterator[Block]:
    counts = {rule: [tally.results[rule, verdict] for verdict in MARKS] for rule in tally.headings}
    idle = [rule for rule, row in counts.items() if sum(row) == tally.results[rule, Verdict.NOT_APPLICABLE]]
    rows = tuple(
        Row(
            (rule_cell(tally.headings[rule]), *map(_count, MARKS, counts[rule])),
            tuple(verdict for verdict in MARKS if tally.results[rule, verdict]),
        )
        for rule in sorted(counts, key=counts.__getitem__, reverse=True)
        if rule not in idle
    )
    if rows:
        numbers = (Column(mark.word, max(9, len(mark.word) + 3), numeric=True) for mark in MARKS.values())
        yield Table((Column("Rule", 43), *numbers), rows)
    if idle:
        names = tuple(rule_name(tally.headings[rule]) for rule in idle)
        summary = f"Not applicable: {counted(len(idle), 'rule')}"
        yield RuleList(summary, (("no part of the library is concerned", names),), (Verdict.NOT_APPLICABLE,))


def _count(verdict: Verdict, count: int) -> Line:
    return line(
        Span(
            f"{count:,}",
            Style.QUIET if not count else Style.STRONG if verdict is Verdict.FAIL else Style.PLAIN,
        )
    )


def library_section(library: LibraryExtract, extract: Extract) -> Section:
    parts, file = library.tally.parts, library.batch.file
    states = {mark: parts[status] for status, mark in STATUS_MARKS.items() if parts[status]}
    gravest = next(iter(states), STATUS_MARKS[Status.OUT_OF_SCOPE])
    if file.errors and not parts[Status.FAIL]:
        gravest = STATUS_MARKS[Status.INCOMPLETE]
    subtitle = " · ".join(
        [
            f"Library of {counted(len(library.batch), 'part')}",
            *(f"{count:,} {mark.word.lower()}" for mark, count in states.items()),
        ]
    )
    blocks = (
        *_left_out(library, extract),
        *_columns(file.columns),
        *(block for each in library.listings for block in _listing(each, extract)),
    )
    return Section(file.name, library.anchor, blocks, gravest, subtitle)


def _left_out(library: LibraryExtract, extract: Extract) -> Iterator[Block]:
    shown = sum(bool(extract.anchor(part)) for part in library.in_full)
    if shown < len(library.batch):
        text = (
            "Every part was checked and counted, but this report leaves most out: it lists the first "
            f"findings of each rule, no passes, and the inputs and working of {counted(shown, 'part')}. "
            "The CSV, XLSX and JSON reports list every part."
        )
        yield Paragraph(line(text))


def _columns(columns: tuple[ColumnUse, ...]) -> Iterator[Block]:
    if used := [each for each in columns if each.field]:
        yield Subheading(line("Columns, and the fields they were read as"))
        yield Facts(
            tuple(
                (line(each.header), line(f"{each.field} in {each.unit}" if each.unit else str(each.field)))
                for each in used
            )
        )
    if unused := [each.header for each in columns if not each.field and each.header]:
        yield Paragraph(line(Span("Not used: ", Style.QUIET), ", ".join(unused)))


def _listing(listing: Listing, extract: Extract) -> Iterator[Block]:
    name, listed = rule_name(listing.heading), len(listing.results)
    yield Subheading(line(MARKS[listing.verdict], f" {name.title}"), listing.anchor)
    extent = (
        counted(listed, "result")
        if listed == listing.count
        else f"the first {listed:,} of {listing.count:,} results"
    )
    yield Paragraph(line(Span(f"{name.citation} · {name.rule} · {extent}", Style.QUIET)))
    rows = (
        Row(
            (
                line(str(part.line or "")),
                part_cell(part.id, part, [result], extract.anchor(part, result.rule)),
                line(result.message, baseline_note(result)),
            ),
            (listing.verdict,),
        )
        for part, result in listing.results
    )
    yield Table((Column("Line", 8, numeric=True), Column("Part", 24), Column("Finding", 68)), tuple(rows))
