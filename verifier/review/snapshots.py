"""The inputs and verdicts of a run as plain data, and what differs between two such states."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from verifier.engine.report import Report
from verifier.engine.results import PartReport, Result, Verdict
from verifier.inputs.parts import LoadCase, Part
from verifier.quantities.display import show_range
from verifier.tables.table import show_scalar

PartState = dict[str, Any]
"""A part as a sign-off record holds it."""

K = TypeVar("K")
_ALL_DIGITS = 10


def snapshot(report: Report, name_file: Callable[[str], str]) -> list[PartState]:
    return [
        _state(part, name_file(batch.file.name), with_margins=not batch.file.is_library)
        for batch in report.batches
        for part in batch.parts()
    ]


def _state(part: PartReport, file: str, *, with_margins: bool) -> PartState:
    inputs = dict(_inputs(part.part, ""))
    for case in part.part.cases:
        inputs |= _inputs(case, f" ({case.name})" if case.name else "")
    results = [_result(result, with_margin=with_margins) for result in part.results]
    return {
        "id": part.id,
        "kind": part.kind,
        "file": file,
        "status": part.status.value,
        "inputs": inputs,
        "results": results,
    }


def _inputs(holder: Part | LoadCase, ending: str) -> Iterator[tuple[str, str]]:
    """In the field's own unit, so that 120 kN and 120000 N are the same input."""
    values = holder.values
    for name, entry in holder.entries.items():
        value, unit = values[name], entry.field.unit
        text = (
            show_range(value, value, unit, _ALL_DIGITS)
            if isinstance(value, float)
            else show_scalar(value, unit)
        )
        if f"{name}.psi" in values or f"{name}.iso_class" in values:
            text = " ".join(entry.text.split())
        elif values.get(f"{name}.has_tolerance"):
            limits = show_range(
                float(values[f"{name}.lower"]), float(values[f"{name}.upper"]), unit, _ALL_DIGITS
            )
            text = f"{text} ({limits})" if values[f"{name}.has_nominal"] else limits
        yield name + ending, text


def _result(result: Result, *, with_margin: bool) -> dict[str, Any]:
    data: dict[str, Any] = {"rule": result.rule, "case": result.case, "verdict": result.verdict.value}
    if (
        with_margin
        and result.verdict is not Verdict.NOT_APPLICABLE
        and (check := result.explanation.deciding)
    ):
        data["margin"] = check.margin_text
    if waiver := result.waiver:
        data["waiver"] = waiver.as_data()
    return data


@dataclass(frozen=True, slots=True)
class Moved:
    """What something was and is. None is "not there"."""

    name: str
    before: str | None
    after: str | None


@dataclass(frozen=True, slots=True)
class PartChange:
    id: str
    file: str
    status: Moved
    inputs: tuple[Moved, ...] = ()
    verdicts: tuple[Moved, ...] = ()
    margins: tuple[Moved, ...] = ()


def changes(before: Sequence[PartState], after: Sequence[PartState]) -> list[PartChange]:
    """Parts are matched by file and id, never by position."""
    found = []
    for old, new in _paired(_by_key(before), _by_key(after)).values():
        part = new or old or {}
        status = Moved("status", old and old["status"], new and new["status"])
        if not (old and new):
            found.append(PartChange(part["id"], part["file"], status))
            continue
        inputs = _moved({"kind": old["kind"], **old["inputs"]}, {"kind": new["kind"], **new["inputs"]})
        verdicts = _moved(_column(old, "verdict"), _column(new, "verdict"))
        verdicts = tuple(
            each for each in verdicts if {each.before, each.after} != {None, Verdict.NOT_APPLICABLE.value}
        )
        margins = tuple(
            each
            for each in _moved(_column(old, "margin"), _column(new, "margin"))
            if each.before and each.after
        )
        if inputs or verdicts or margins:
            found.append(PartChange(part["id"], part["file"], status, inputs, verdicts, margins))
    return found


def _by_key(parts: Sequence[PartState]) -> dict[tuple[str, str, int], PartState]:
    seen: Counter[tuple[str, str]] = Counter()
    keyed = {}
    for part in parts:
        seen[part["file"], part["id"]] += 1
        keyed[part["file"], part["id"], seen[part["file"], part["id"]]] = part
    return keyed


def _paired(before: dict[K, Any], after: dict[K, Any]) -> dict[K, tuple[Any, Any]]:
    return {key: (before.get(key), after.get(key)) for key in after | before}


def _moved(before: dict[str, str], after: dict[str, str]) -> tuple[Moved, ...]:
    return tuple(Moved(name, old, new) for name, (old, new) in _paired(before, after).items() if old != new)


def _column(part: PartState, key: str) -> dict[str, str]:
    return {
        each["rule"] + (f" ({each['case']})" if each["case"] else ""): each[key]
        for each in part["results"]
        if key in each
    }
