"""A rule on one part: its verdicts, comparisons, margins and notes."""

from collections.abc import Collection, Iterator, Sequence

from verifier.engine.explanation import Check
from verifier.engine.results import VERDICTS, Result, Verdict, Waiver
from verifier.language.rules import Outcome, Rule
from verifier.reports.document.blocks import CaseResult, Comparison, Line, RuleEntry, Span, Style, line
from verifier.reports.document.marks import MARKS, gravity, rule_name
from verifier.reports.document.working import working_of
from verifier.reports.pictures.margin import margin_bar, tone_of

_BROKEN = (Verdict.FAIL, Verdict.WARN)


def rule_entry(results: Sequence[Result], anchor: str, told: Collection[str]) -> RuleEntry:
    """At least one result applies. `told` are the assumptions that the part's section has already named."""
    notes = [list(_notes(result, told)) for result in results]
    applied = [
        own for own, each in zip(notes, results, strict=True) if each.outcome is not Outcome.NOT_APPLICABLE
    ]
    shared = [note for note in applied[0] if all(note in own for own in applied)]
    hints = dict.fromkeys(result.hint for result in results if result.hint and result.verdict in _BROKEN)
    name = rule_name(results[0].heading)
    return RuleEntry(
        anchor,
        MARKS[min((result.verdict for result in results), key=gravity)],
        name.title,
        name.rule,
        name.citation,
        tuple(
            CaseResult(
                MARKS[result.verdict],
                result.case or "",
                _message(result),
                tuple(map(_comparison, _shown_checks(result))),
                tuple(note for note in own if note not in shared),
            )
            for result, own in zip(results, notes, strict=True)
        ),
        (*shared, *(_note("What to do", hint) for hint in hints)),
        tuple(working_of(results)),
    )


def waiver_terms(waiver: Waiver) -> str:
    until = f", until {waiver.expires}" if waiver.expires else ""
    return f"{waiver.approved_by}{until}" + (f", for the value {waiver.value}" if waiver.value else "")


def _message(result: Result) -> str:
    """The message of a pass is left out where it only repeats the comparisons."""
    heading = result.heading
    repeats = isinstance(heading, Rule) and not heading.says and _shown_checks(result)
    return "" if repeats and result.outcome is Outcome.PASS else result.message


def _shown_checks(result: Result) -> list[Check]:
    """A condition that holds and has no figures, such as "the size has limits", would only distract."""
    return [each for each in result.explanation.checks if _numbers(each) or not each.holds]


def _numbers(check: Check) -> str:
    return "" if check.numbers in ("not false", "not true") else check.numbers


def _comparison(check: Check) -> Comparison:
    margin = f"+{check.margin_text}" if check.margin and check.margin > 0 else check.margin_text
    numbers = _numbers(check)
    state = "not decided" if check.holds is None else "does not hold" if numbers else "no"
    return Comparison(
        "shall" if check.mandatory else "should",
        check.formula,
        numbers if check.holds else f"{numbers} {state}".strip(),
        check.limit_text,
        margin,
        tone_of(check),
        margin_bar(check),
    )


def _notes(result: Result, told: Collection[str]) -> Iterator[Line]:
    why = result.explanation
    if waiver := result.waiver:
        without = MARKS[VERDICTS[result.outcome]].word.lower()
        yield _note("Waiver", f"{waiver.reason} (approved by {waiver_terms(waiver)}; without it: {without})")
    for row in why.rows:
        cells = ", ".join(" = ".join(cell) for cell in row.cells)
        table = row.table.removeprefix(f"{result.source}, ")
        yield _note("Table row", f"{table} ({row.row})" + (f": {cells}" if cells else ""))
    yield from (_note("Source figure", each) for each in why.figures)
    yield from (_note("Assumed", each) for each in why.assumptions if each not in told)
    yield from (_note("Note", each) for each in why.remarks)


def _note(label: str, text: str) -> Line:
    return line(Span(f"{label}: ", Style.STRONG), text)
