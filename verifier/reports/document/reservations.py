"""What a signature also covers: assumptions, doubtful figures, waivers, and all that was not checked."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from verifier.engine.explanation import Explanation
from verifier.engine.library_checks import LIBRARY_CHECKS
from verifier.engine.report import Report
from verifier.engine.results import VERDICTS, Verdict
from verifier.reports.document.blocks import (
    Block,
    Checklist,
    Column,
    Paragraph,
    Row,
    RuleList,
    RuleName,
    Section,
    Span,
    Style,
    line,
)
from verifier.reports.document.extract import Extract, abridged, alike
from verifier.reports.document.marks import MARKS, part_cell, rule_cell, rule_name
from verifier.reports.document.rule_entries import waiver_terms
from verifier.reports.terminal import citation, counted

_NAMES_LISTED = 12


def reservation_sections(extract: Extract) -> Iterator[Section]:
    assumptions = _touched(extract, "Assumption", lambda why: why.assumptions)
    figures = _touched(extract, "Figure", lambda why: why.figures)
    yield _section("Assumptions and defaults", "assumptions", assumptions, _extent(extract))
    yield _section("Corrected or doubtful source figures", "figures", figures, _extent(extract))
    yield _section("Waivers", "waivers", _waivers(extract), _waivers_left_out(extract))
    yield _section("Unchecked rules", "unchecked", _unchecked(extract))
    if extract.report.switched_off:
        yield Section("Rules switched off", "switched-off", (_switched_off(extract.report),))


def checklist_of(extract: Extract) -> Checklist:
    parts: dict[RuleName, list[str]] = {}
    for part in extract.parts:
        for item in part.manual:
            parts.setdefault(rule_name(item), []).append(extract.name(part))
    return Checklist(
        tuple(
            line(item.title, Span(f"For {_some(ids)} · {item.citation} · {item.rule}", Style.DETAIL))
            for item, ids in parts.items()
        )
    )


def checklist_section(checklist: Checklist, extract: Extract) -> Section:
    lead = Paragraph(
        line("No program can judge these clauses. They have no verdict until a person confirms them.")
    )
    blocks = (lead, checklist) if checklist.items else ()
    return _section("Reviewer's checklist", "checklist", blocks, _extent(extract))


def _section(title: str, anchor: str, blocks: Iterable[Block], after: Sequence[Block] = ()) -> Section:
    return Section(title, anchor, (*(tuple(blocks) or [Paragraph(line(Span("None.", Style.QUIET)))]), *after))


def _extent(extract: Extract) -> list[Block]:
    text = (
        f"This covers only the {len(extract.parts):,} of {extract.report.summary['parts']:,} parts that the "
        "report lists or that begin a library. The JSON report has the same for every part."
    )
    return [] if extract.is_whole else [Paragraph(line(Span(text, Style.QUIET)))]


def _some(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - _NAMES_LISTED:,} more" if len(distinct) > _NAMES_LISTED else ""
    return ", ".join(distinct[:_NAMES_LISTED]) + more


def _touched(extract: Extract, title: str, texts: Callable[[Explanation], Iterable[str]]) -> Iterator[Block]:
    uses: dict[str, list[tuple[str, str]]] = {}
    for part in extract.parts:
        for result in part.results:
            for text in texts(result.explanation) if result.verdict is not Verdict.NOT_APPLICABLE else ():
                uses.setdefault(text, []).append((extract.name(part), result.rule))
    rows = (
        Row(
            (
                line(text, Span(_some(rule for _, rule in users), Style.DETAIL)),
                line(_some(part for part, _ in users)),
            )
        )
        for text, users in uses.items()
    )
    return abridged((Column(f"{title}, and the rules that rest on it", 72), Column("Parts", 28)), list(rows))


def _waivers(extract: Extract) -> Iterator[Block]:
    rows = (
        Row(
            (
                part_cell(extract.name(part), part, results),
                line(
                    Span(first.title, target=extract.anchor(part, first.rule)),
                    Span(
                        f"{first.rule}, {MARKS[VERDICTS[first.outcome]].word.lower()}: {first.message}",
                        Style.DETAIL,
                    ),
                ),
                line(first.waiver.reason),
                line(waiver_terms(first.waiver), Span(str(first.waiver.location), Style.DETAIL)),
            ),
            (Verdict.WAIVED,),
        )
        for part, results in alike(extract.parts, [Verdict.WAIVED])
        if (first := results[0]).waiver
    )
    columns = (Column("Part", 17), Column("Result", 33), Column("Reason", 28), Column("Approved by", 22))
    return abridged(columns, list(rows))


def _waivers_left_out(extract: Extract) -> list[Block]:
    listings = (each for library in extract.libraries for each in library.listings)
    count = sum(each.count - len(each.results) for each in listings if each.verdict is Verdict.WAIVED)
    text = f"Left out here: {counted(count, 'more waived result')}. The JSON report lists all."
    return [Paragraph(line(text))] if count else []


def _unchecked(extract: Extract) -> Iterator[Block]:
    rows = [
        (
            part_cell(extract.name(part), part, results),
            rule_cell(results[0].heading, extract.anchor(part, results[0].rule)),
            line(
                results[0].message,
                Span(
                    "A “shall”: the part cannot pass without it." if results[0].blocks else "A “should”.",
                    Style.DETAIL,
                ),
            ),
        )
        for part, results in alike(extract.designs, [Verdict.UNCHECKED])
    ]
    rows += [
        (
            line(each.parts, Span(library.batch.file.name, Style.DETAIL)),
            rule_cell(each.heading, each.anchor),
            line(
                each.first_message,
                Span("That of the first; others may differ." if each.count > 1 else "", Style.DETAIL),
            ),
        )
        for library in extract.libraries
        for each in library.listings
        if each.verdict is Verdict.UNCHECKED
    ]
    columns = (Column("Part", 20), Column("Rule", 42), Column("Why", 38))
    return abridged(columns, [Row(cells, (Verdict.UNCHECKED,)) for cells in rows])


def _switched_off(report: Report) -> RuleList:
    catalog = report.catalog
    named = {each.id: (each.source, each.title, each.clause) for each in LIBRARY_CHECKS} | {
        each.id: (catalog.sources[each.file.source].title, each.title, each.clause)
        for each in catalog.outlines.values()
    }
    by_source: dict[str, list[RuleName]] = {}
    for rule in report.switched_off:
        source, title, clause = named[rule]
        by_source.setdefault(source, []).append(RuleName(rule, title, citation(source, clause)))
    summary = f"Left out of this run, and so not checked: {counted(len(report.switched_off), 'rule')}"
    return RuleList(summary, tuple((source, tuple(names)) for source, names in by_source.items()))
