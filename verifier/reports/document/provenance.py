"""What the verdicts rest on: the editions of the sources, the tool and the inputs."""

from collections.abc import Iterator

from verifier.engine.report import Report
from verifier.engine.results import Verdict
from verifier.packs.sources import Source
from verifier.reports.document.blocks import (
    Block,
    Bullets,
    Column,
    Paragraph,
    Row,
    Section,
    Span,
    Style,
    Subheading,
    Table,
    line,
)
from verifier.review.digests import digest_of


def sources_section(report: Report) -> Section:
    blocks = [block for source in sources_used(report) for block in _source(source)]
    return Section("Sources and editions", "sources", tuple(blocks or [Paragraph(line("No rule applied."))]))


def sources_used(report: Report) -> list[Source]:
    """Those of the rules that applied, and then those on whose tables and values they draw."""
    outlines = report.catalog.outlines
    files = [
        outlines[rule].file
        for (rule, verdict), count in report.tally.results.items()
        if count and verdict is not Verdict.NOT_APPLICABLE and rule in outlines
    ]
    ids = [*(file.source for file in files), *(used.text for file in files for used in file.uses.values())]
    return [report.catalog.sources[each] for each in dict.fromkeys(ids)]


def _source(source: Source) -> Iterator[Block]:
    yield Subheading(line(source.title))
    edition = f"Edition: {source.edition or 'not stated'}"
    yield Paragraph(line(source.full_title, Span(edition, Style.DETAIL)))
    gaps = [
        line(Span("Not checked: ", Style.STRONG), f"{each.title} ({each.clause}). ".lstrip(), each.missing)
        for each in source.ledger
        if each.missing
    ]
    if items := (*map(line, source.caveats), *gaps):
        yield Bullets(items)


def record_section(report: Report, issue: str) -> Section:
    own_packs = ", ".join(str(pack.root) for pack in report.catalog.packs if not pack.is_builtin)
    rules = f"the built-in rules and those in {own_packs}" if own_packs else "the built-in rules"
    blocks: list[Block] = [Paragraph(line(f"{issue}, with {rules}."))]
    if report.batches:
        rows = (
            Row(
                (
                    line(each.file.name, Span(each.file.title or each.file.sheet, Style.DETAIL)),
                    line(Span(digest_of(each.file), Style.CODE)),
                )
            )
            for each in report.batches
        )
        blocks += [
            Table((Column("Input", 38), Column("SHA-256", 62)), tuple(rows)),
            Paragraph(
                line(
                    Span(
                        "Text is hashed with line feeds, so a changed line ending is no change.", Style.QUIET
                    )
                )
            ),
        ]
    return Section("Tool and inputs", "record", tuple(blocks))
