"""Rows of a table or of a library that would pass in a part's place."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from verifier.engine.evaluation import Evaluation
from verifier.engine.phrases import shown
from verifier.inputs.parts import Part
from verifier.kinds.kind import Field
from verifier.problems import UnreadableError
from verifier.quantities.display import show, show_number
from verifier.quantities.resolution import equal
from verifier.quantities.units import Unit
from verifier.review.suggestions.alternatives import PLACEHOLDER, Alternatives
from verifier.review.suggestions.trials import ALL_DIGITS, Change, Suggestion, Trials, changed
from verifier.tables.table import Row, Table, ValueType

_BEST = 3


class _Candidate(NamedTuple):
    name: str
    changes: tuple[Change, ...]
    at: Evaluation


def replacements(each: Alternatives, trials: Trials, library: Sequence[Part]) -> list[Suggestion] | None:
    """With an `order`, the best few, and the best that keeps `same`. None if there was nothing to try."""
    whole = Evaluation(trials.part)
    if each.when and not whole.value(each.when.node):
        return None
    rows = [part for part in library if part.kind is trials.part.kind] if each.drop else []
    offers = list(
        map(_from_library, rows) if rows else _from_table(each, each.table, whole) if each.table else ()
    )
    if not offers:
        return None
    candidates = _ordered(each, trials.part, list(_candidates(each, trials, offers)))
    passing = _passing(each, trials, candidates)
    found = list(islice(passing, _BEST) if each.order else passing)
    if each.same and (size := whole.value(each.same.node)) is not None:
        alike = (one for one in candidates if _is(one.at.value(each.same.node), size))
        found += islice(_passing(each, trials, alike), 1)
    return list(dict.fromkeys(found))


def _is(value: Any, size: Any) -> bool:
    return equal(value, size) if isinstance(value, float) else bool(value == size)


def _from_table(each: Alternatives, table: Table, whole: Evaluation) -> Iterator[tuple[str, dict[str, str]]]:
    named = {name: (whole.value(term.node), term.unit) for name, term in each.names.items()}
    for row in (row for row in table.rows if _matches(each, table, row, whole)):
        values = {name: (value, table.columns[name].unit) for name, value in row.values.items()} | named
        texts = {field: _filled(template, values) for field, template in each.templates.items()}
        if all(texts.values()):
            yield (
                ", ".join(f"{field} {text}" for field, text in texts.items())
                if len(texts) > 1
                else "".join(texts.values()),
                texts,
            )


def _matches(each: Alternatives, table: Table, row: Row, whole: Evaluation) -> bool:
    values = (
        (table.columns[name].band, row.bands[name], whole.value(term.node))
        for name, term in each.match.items()
    )
    return all(band and value is not None and band.holds(*ends, value) for band, ends, value in values)


def _filled(template: str, values: dict[str, tuple[Any, Unit]]) -> str:
    def text(name: str) -> str:
        value, unit = values[name]
        return show_number(unit.from_base(value), ALL_DIGITS) if isinstance(value, float) else str(value)

    known = all(values[name][0] is not None for name in PLACEHOLDER.findall(template))
    return PLACEHOLDER.sub(lambda found: text(found[1]), template) if known else ""


def _from_library(row: Part) -> tuple[str, dict[str, str]]:
    texts = {name: _as_typed(entry.field, row) for name, entry in row.entries.items()}
    designation = texts.get(row.kind.designation.name, row.id) if row.kind.designation else row.id
    return row.id if designation == row.id else f"{row.id}: {designation}", texts


def _as_typed(field: Field, row: Part) -> str:
    """A cell's unit may stand in its column's header, so numbers are written out afresh."""
    if field.type is ValueType.NUMBER and not row.values.get(f"{field.name}.has_tolerance"):
        return show(float(row.values[field.name]), field.unit, ALL_DIGITS)
    return row.entries[field.name].text


def _candidates(
    each: Alternatives, trials: Trials, offers: list[tuple[str, dict[str, str]]]
) -> Iterator[_Candidate]:
    """The old bearing's data never passes to the new one, and a library's row never changes the duty."""
    for name, texts in offers:
        own = {field: text for field, text in texts.items() if field in each.drop or field in each.templates}
        dropped = [
            Change(field, None) for field in each.drop if field in trials.part.entries and field not in own
        ]
        changes = (*(Change(field, text) for field, text in own.items()), *dropped)
        try:
            yield _Candidate(name, changes, Evaluation(changed(trials.part, changes, trials.fields)))
        except UnreadableError:
            continue


def _ordered(each: Alternatives, part: Part, candidates: list[_Candidate]) -> list[_Candidate]:
    """By the first measure that nearly all have; the others come last. With none, the likest first."""
    for term in each.order:
        measures = {one.at: one.at.value(term.node) for one in candidates}
        if term is each.order[-1] or list(measures.values()).count(None) * 10 <= len(candidates):
            return sorted(candidates, key=lambda one: (measures[one.at] is None, measures[one.at] or 0))
    return sorted(candidates, key=lambda one: _unlikeness(part, one.at.part))


def _unlikeness(old: Part, new: Part) -> float:
    pairs = ((value, new.values.get(key)) for key, value in old.values.items())
    return sum(abs(a - b) / abs(a) for a, b in pairs if a and isinstance(a, float) and isinstance(b, float))


def _passing(each: Alternatives, trials: Trials, candidates: Iterable[_Candidate]) -> Iterator[Suggestion]:
    for name, changes, at in candidates:
        if next(trials.obstacles(at), None) is None and (found := trials.verified(name, changes)):
            yield replace(found, words=f"{name}, {shown(each.label.shown, at)}") if each.label else found
