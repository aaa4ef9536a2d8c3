"""One part in full: its inputs, its pictures, and every rule with the gravest first."""

from collections import Counter
from collections.abc import Iterator

from verifier.engine.results import PartReport, Result, Status, Verdict
from verifier.reports.document.blocks import (
    Block,
    Callout,
    Figures,
    Paragraph,
    RuleList,
    RuleName,
    Section,
    Span,
    Style,
    Subheading,
    line,
)
from verifier.reports.document.extract import Extract
from verifier.reports.document.marks import STATUS_MARKS, gravity, rule_name, verdict_counts
from verifier.reports.document.part_inputs import input_blocks
from verifier.reports.document.rule_entries import rule_entry
from verifier.reports.pictures.figures import figures_of
from verifier.reports.terminal import counted
from verifier.review.suggestions import suggestions_for

# Finding what would make a part pass takes up to a tenth of a second.
_PARTS_ADVISED = 50
_LINES_OF_ADVICE = 5


def part_sections(extract: Extract) -> Iterator[Section]:
    advised = [part for part in extract.in_full if part.status is Status.FAIL][:_PARTS_ADVISED]
    for part in extract.in_full:
        place = part.file if part.line is None else f"{part.file}, line {part.line}"
        yield Section(
            part.id,
            extract.anchor(part),
            tuple(_blocks(part, extract, with_advice=part in advised)),
            STATUS_MARKS[part.status],
            f"{part.part.kind.title} · {place}",
        )


def _blocks(part: PartReport, extract: Extract, *, with_advice: bool) -> Iterator[Block]:
    by_rule: dict[str, list[Result]] = {}
    for result in part.results:
        by_rule.setdefault(result.rule, []).append(result)
    idle = [each for each in by_rule.values() if all(one.verdict is Verdict.NOT_APPLICABLE for one in each)]
    applied = [each for each in by_rule.values() if each not in idle]
    uses = Counter(
        text
        for each in applied
        for text in dict.fromkeys(t for one in each for t in one.explanation.assumptions)
    )
    common = [text for text, rules in uses.items() if rules > 1]

    yield Subheading(line("Inputs"))
    yield from input_blocks(part.part)
    if common:
        yield Paragraph(line(Span("Assumed", Style.QUIET), *(Span(text, Style.DETAIL) for text in common)))
    if figures := figures_of(part, extract.report.catalog):
        yield Figures(figures)
    if with_advice and (advice := suggestions_for(part, extract.report).lines):
        more = (
            [f"verifier suggest lists {len(advice) - _LINES_OF_ADVICE} more."]
            if advice[_LINES_OF_ADVICE:]
            else []
        )
        yield Callout("What would make it pass", tuple(map(line, (*advice[:_LINES_OF_ADVICE], *more))))
    yield Subheading(line("Results ", Span(verdict_counts(part.results) or "none", Style.QUIET)))
    entries = [rule_entry(each, extract.anchor(part, each[0].rule), common) for each in applied]
    yield from sorted(entries, key=lambda entry: gravity(entry.mark.tone))
    if idle and not applied:
        yield Paragraph(line(f"No rule applies: {part.scope_reason}"))
    if idle:
        yield _not_applicable(idle)


def _not_applicable(rules: list[list[Result]]) -> RuleList:
    by_reason: dict[str, list[RuleName]] = {}
    for results in rules:
        reason = "; ".join(dict.fromkeys(result.message for result in results))
        by_reason.setdefault(reason, []).append(rule_name(results[0].heading))
    groups = tuple((reason, tuple(names)) for reason, names in by_reason.items())
    return RuleList(f"Not applicable: {counted(len(rules), 'rule')}", groups, (Verdict.NOT_APPLICABLE,))
