"""The pieces of terminal output. Users' text passes through `printable`, and so cannot steer the terminal."""

import re
import unicodedata
from collections.abc import Iterator

from click import style

from verifier.engine.batches import InputFile
from verifier.engine.results import PartReport, Result, Verdict
from verifier.problems import Location, Problem

COLOURS = {
    Verdict.PASS: "green",
    Verdict.FAIL: "red",
    Verdict.WARN: "yellow",
    Verdict.UNCHECKED: "cyan",
    Verdict.NOT_APPLICABLE: "bright_black",
    Verdict.WAIVED: "magenta",
}
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_EXCERPT_WIDTH = 120


def printable(text: str) -> str:
    """One line, with control characters spelt out."""
    return _CONTROL.sub(lambda found: " " if found[0] in "\t\n" else ascii(found[0])[1:-1], text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def label(verdict: Verdict) -> str:
    return style(
        "N/A" if verdict is Verdict.NOT_APPLICABLE else verdict.upper(), fg=COLOURS[verdict], bold=True
    )


def citation(source: str, clause: str) -> str:
    """A clause that goes by its title is put in quotes."""
    numbered = any(character.isdigit() for character in clause) or clause.startswith("Annex")
    return f"{source}, {clause}" if numbered else f'{source}, "{clause}"'


def subject(part: PartReport, result: Result) -> str:
    return f"{part.id} ({result.case})" if result.case else part.id


def _width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(each) else 1 + (unicodedata.east_asian_width(each) in "WF")
        for each in text
    )


def excerpt(location: Location, colour: str) -> Iterator[str]:
    """The line, cut to the part that matters, with the value underlined."""
    line = location.excerpt
    if not line or location.line is None:
        return
    start = (location.column or 1) - 1
    end = min((location.end_column or start + 2) - 1, start + _EXCERPT_WIDTH)
    left = max(0, start - _EXCERPT_WIDTH // 2) if end > _EXCERPT_WIDTH else 0
    right = max(end, left + _EXCERPT_WIDTH)
    before = ("..." if left else "") + printable(line[left:start])
    marked, after = (
        printable(line[start:end]),
        printable(line[end:right]) + ("..." if len(line) > right else ""),
    )
    number = f"{location.line:4}"
    yield style(f"{number} | ", dim=True) + before + marked + after
    if location.column:
        carets = style("^" * max(1, _width(marked)), fg=colour, bold=True)
        yield style(f"{' ' * len(number)} | ", dim=True) + " " * _width(before) + carets


def finding(part: PartReport, result: Result, file: InputFile | None = None) -> Iterator[str]:
    """A result in full: where, the line, the comparison, the clause, and what to do."""
    why = result.explanation
    place = style(printable(str(why.location)), bold=True)
    yield f"{place}  {label(result.verdict)}  {result.rule}  {printable(subject(part, result))}"
    if why.field or result.verdict in (Verdict.FAIL, Verdict.WARN):
        yield from excerpt(file.in_text(why.location) if file else why.location, COLOURS[result.verdict])
    yield f"  {printable(why.finding or why.message)}"
    yield from (f"  Note: {printable(note)}" for note in result.notes)
    yield style(f"  {printable(citation(result.source, result.clause))}", dim=True)
    if result.in_baseline:
        yield "  In the baseline"
    if waiver := result.waiver:
        until = f", until {waiver.expires}" if waiver.expires else ""
        yield printable(f"  Waived by {waiver.approved_by}{until}: {waiver.reason}")
    elif why.hint:
        yield f"  {printable(why.hint)}"


def problem(each: Problem, word: str = "ERROR", colour: str = "red") -> Iterator[str]:
    place = style(printable(str(each.location)), bold=True) + "  " if each.file else ""
    yield f"{place}{style(word, fg=colour, bold=True)}  {printable(each.message)}"
    yield from excerpt(each.location, colour)
