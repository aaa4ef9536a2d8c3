"""The sign-off report as Markdown for a merge request: the verdict first, and each part folded."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import BinaryIO, assert_never

from verifier.engine.report import Report
from verifier.reports.document import blocks
from verifier.reports.document.blocks import Block, Equation, Line, Mark, RuleEntry, Section, Span, Style
from verifier.reports.document.composition import document_of
from verifier.reports.terminal import printable

_MARKUP = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])|(?<=.)#(?= *$)")
_STARTS_A_BLOCK = re.compile(r"^( *\d+(?=[.)](?: |$))| *(?=[-+](?![\d.])|[#/]))")
# GitHub and GitLab make links and mentions of these even when they are escaped. A word joiner stops that.
_LINKED = re.compile(r"@(?=\w)|[#!](?=\d)|:(?=//|[a-z_]+:)|\bwww(?=\.)", re.IGNORECASE)


def write(report: Report, stream: BinaryIO) -> None:
    document = document_of(report)
    conclusion = document.conclusion
    paragraphs = [
        f"# {_text(document.title)}",
        f"{document.label}. {document.issue}.",
        f"## {conclusion.mark.sign} {conclusion.mark.word}",
        conclusion.statement,
        _list(map(_inline, conclusion.reservations)),
        _table([_mark(mark) for mark, _ in conclusion.counts], [[count for _, count in conclusion.counts]]),
        *(
            each
            for section in (*document.summary, *document.details, *document.closing)
            for each in _section(section)
        ),
    ]
    stream.write("\n\n".join(filter(None, paragraphs)).encode() + b"\n")


def _unlinked(text: str) -> str:
    return _LINKED.sub("\\g<0>\u2060", printable(text))


def _text(text: str) -> str:
    inert = _MARKUP.sub(r"\\\g<0>", _unlinked(text))
    return escape(_STARTS_A_BLOCK.sub(r"\1\\", inert), quote=False)


def _mark(mark: Mark) -> str:
    return f"{mark.sign}\u00a0{mark.word}"


def _span(span: Span | Mark) -> str:
    if isinstance(span, Mark):
        return f"**{_mark(span)}**"
    text = _text(span.text)
    if span.style is Style.STRONG:
        return f"<b>{text}</b>"
    if span.style is Style.CODE:
        return f"<code>{text}</code>"
    return f"<br>{text}" if span.style is Style.DETAIL else text


def _inline(spans: Line) -> str:
    return "".join(map(_span, spans)).strip().removeprefix("<br>")


def _list(items: Iterable[str], bullet: str = "-") -> str:
    return "\n".join(f"{bullet} {each}" for each in items)


def _table(titles: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[bool] = ()) -> str:
    rule = ["--:" if each else "---" for each in numeric or [False] * len(titles)]
    return "\n".join(f"| {' | '.join(row)} |" for row in (titles, rule, *rows))


def _folded(summary: str, paragraphs: Iterable[str]) -> Iterator[str]:
    """A summary is HTML, in which Markdown's escapes would show."""
    yield f"<details><summary>{escape(_unlinked(summary))}</summary>"
    yield from paragraphs
    yield "</details>"


def _section(section: Section) -> Iterator[str]:
    body = (each for block in section.blocks for each in _block(block))
    if section.mark:
        yield f"## {_text(section.title)}: {_mark(section.mark)}"
        yield from _folded(section.subtitle, body)
    else:
        yield f"## {_text(section.title)}"
        yield from body


def _block(block: Block) -> Iterator[str]:
    match block:
        case blocks.Paragraph():
            yield _inline(block.content)
        case blocks.Subheading():
            yield f"### {_inline(block.content)}"
        case blocks.Bullets():
            yield _list(map(_inline, block.items))
        case blocks.Checklist():
            yield _list(map(_inline, block.items), "- [ ]")
        case blocks.Callout():
            yield from (f"**{block.title}**", _list(map(_inline, block.items)))
        case blocks.Facts():
            yield _list(f"{_inline(name)}: {_inline(value)}" for name, value in block.items)
        case blocks.Table(columns, rows):
            cells = ([_inline(cell) for cell in row.cells] for row in rows)
            yield _table([_text(each.title) for each in columns], cells, [each.numeric for each in columns])
        case blocks.Figures():
            pass  # A merge request shows no inline SVG, and the results hold the same figures.
        case blocks.RuleEntry():
            yield from _rule(block)
        case blocks.RuleList():
            reasons = (
                f"{_text(reason)}: {', '.join(_text(each.rule) for each in names)}"
                for reason, names in block.groups
            )
            yield from _folded(block.summary, [_list(reasons)])
        case blocks.Signatures():
            yield from (_text(block.statement), _list(block.decisions, "- [ ]"))
            yield _table(["", *block.blanks], ([role, *("" for _ in block.blanks)] for role in block.roles))
        case _:
            assert_never(block)


def _rule(rule: RuleEntry) -> Iterator[str]:
    yield f"#### {_mark(rule.mark)}: {_text(rule.title)}"
    yield _text(f"{rule.citation} · {rule.rule}")
    remarks: list[str] = []
    rows: list[list[str]] = []
    for result in rule.results:
        case = [f"{_mark(result.mark)}, {_text(result.case)}"] if result.case else []
        texts = filter(None, (_text(result.message), *map(_inline, result.notes)))
        remarks += (": ".join([*case, text]) for text in texts)
        rows += (
            [*case, *map(_text, (f"{each.force} {each.formula}", each.numbers, each.limit, each.margin))]
            for each in result.comparisons
        )
    if rows:
        yield _table(
            ["Load case", "Requirement", "With the numbers", "Limit", "Margin"][-len(rows[0]) :], rows
        )
    yield _list([*remarks, *map(_inline, rule.notes)])
    if rule.working:
        yield from _folded("Working", [_list(map(_equation, rule.working))])


def _equation(step: Equation) -> str:
    meaning = _text(f" ({step.meaning})") if step.meaning else ""
    cases = (f"\n  - {_text(case)}: … {_inline(figures)}" for case, figures in step.cases)
    return _inline(step.content) + meaning + "".join(cases)
