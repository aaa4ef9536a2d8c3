"""The checks that hold a library's rows against each other. Only a fault gives a result."""

from collections.abc import Iterable
from dataclasses import dataclass

from verifier.engine.explanation import Explanation
from verifier.engine.results import Result
from verifier.inputs.parts import Part
from verifier.language.rules import Outcome
from verifier.problems import Location, quoted
from verifier.tables.table import show_scalar


@dataclass(frozen=True, slots=True)
class LibraryCheck:
    id: str
    title: str
    clause: str
    outcome: Outcome
    hint: str
    source: str = "Library checks"

    def result(self, message: str, location: Location, field: str | None = None) -> Result:
        why = Explanation(message, location, finding=message, field=field, hint=self.hint)
        return Result(self, self.outcome, None, lambda: why, vouches=False)


DUPLICATE_ID = LibraryCheck(
    "library.duplicate-id",
    "No id is used twice",
    "Part ids",
    Outcome.FAIL,
    "Give each part its own id, or remove the repeated row.",
)
CONFLICTING_SIZES = LibraryCheck(
    "library.conflicting-sizes",
    "Rows with one designation have one size",
    "Designations",
    Outcome.WARN,
    "Check both rows against the maker's catalogue.",
)
LIBRARY_CHECKS = (DUPLICATE_ID, CONFLICTING_SIZES)


def duplicate_id(part: Part, location: Location, first_line: int) -> Result:
    return DUPLICATE_ID.result(
        f"the id {quoted(part.id)} is already used on line {first_line}", location, "id"
    )


def conflicting_sizes(part: Part, other: Part, field: str) -> Result:
    """`field` is the first size in which the two differ."""
    shared = [
        name
        for name, each in part.kind.fields.items()
        if each.is_size and name in part.entries and name in other.entries
    ]
    name = part.entries[part.kind.designation.name].text if part.kind.designation else part.id
    message = (
        f"{name} has {_sizes(part, shared)} here, but {_sizes(other, shared)} on line {other.location.line}"
    )
    return CONFLICTING_SIZES.result(message, part.entries[field].location, field)


def _sizes(part: Part, names: Iterable[str]) -> str:
    fields = (part.kind.fields[name] for name in names)
    return ", ".join(
        f"{field.label} = {show_scalar(part.values[field.name], field.unit)}" for field in fields
    )
