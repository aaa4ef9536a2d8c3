"""Resolves the fields that name another part of the same design."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from verifier.inputs.parts import Entry, Part
from verifier.problems import Problem, did_you_mean, quoted

# A suggestion takes a comparison with every id.
_FAULTS_WITH_ADVICE = 20


def _references(part: Part) -> Iterator[tuple[Entry, str]]:
    return ((entry, str(part.values[name])) for name, entry in part.entries.items() if entry.field.reference)


def link(parts: Sequence[Part], unreadable: Collection[str]) -> tuple[list[Part], list[Problem]]:
    """The parts, with the values of those that they name. One whose reference is wrong is left out.

    `unreadable` holds the ids of the design's parts that have errors of their own.
    """
    by_id = {part.id: part for part in parts}
    problems = _circles(by_id)
    for part in parts:
        for entry, name in _references(part):
            if part.id not in problems and (fault := _fault(entry, name, by_id, unreadable)):
                if name not in by_id and name not in unreadable and len(problems) < _FAULTS_WITH_ADVICE:
                    fault += did_you_mean(name, list(by_id)[:1000])
                problems[part.id] = Problem(f"{entry.field.name}: {fault}", entry.location)
    return [_linked(part, by_id) for part in parts if part.id not in problems], list(problems.values())


def _fault(entry: Entry, name: str, by_id: dict[str, Part], unreadable: Collection[str]) -> str:
    if name in unreadable:
        return f"the part {quoted(name)} has an error, so this part was not checked"
    if name not in by_id:
        return f"this design has no part {quoted(name)}"
    if by_id[name].kind.name != entry.field.reference:
        return f"{quoted(name)} is of kind {by_id[name].kind.name}, not {entry.field.reference}"
    return ""


def _circles(by_id: dict[str, Part]) -> dict[str, Problem]:
    graph = {part.id: names for part in by_id.values() if (names := [name for _, name in _references(part)])}
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        shown = " → ".join(circle if len(circle) <= 10 else [*circle[:9], "..."])
        return {
            name: Problem(f"the references are circular: {shown}", entry.location)
            for name, following in pairwise(circle)
            for entry, target in _references(by_id[name])
            if target == following
        }
    return {}


def _linked(part: Part, by_id: dict[str, Part]) -> Part:
    borrowed = {
        f"{entry.field.name}.{key}": value
        for entry, name in _references(part)
        for key, value in by_id[name].values.items()
    }
    return replace(part, values=part.values | borrowed) if borrowed else part
