"""A part as the engine sees it."""

from collections.abc import Mapping
from dataclasses import dataclass

from verifier.files.nodes import Node
from verifier.kinds.kind import Field, Kind
from verifier.problems import Location
from verifier.tables.table import Scalar

Values = dict[str, Scalar]
"""What a part states, in base units, by the keys that rules read.

A field `f` has the key `f`. A toleranced one adds `f.lower`, `f.upper`, `f.has_tolerance`, `f.has_nominal`,
`f.iso_class` and `f.psi`; a designation adds its attributes; a reference adds the other part's keys.
`load_cases` is true if there are any. What is absent has no key.
"""


def _located(place: Node | Location) -> Location:
    return place if isinstance(place, Location) else place.location


@dataclass(frozen=True, slots=True)
class Entry:
    """A field as it was typed."""

    field: Field
    text: str
    place: Node | Location

    @property
    def location(self) -> Location:
        return _located(self.place)


@dataclass(frozen=True, slots=True)
class LoadCase:
    """The name is None only for a part's single case."""

    name: str | None
    values: Values
    entries: Mapping[str, Entry]
    place: Node | Location

    @property
    def location(self) -> Location:
        return _located(self.place)


@dataclass(frozen=True, slots=True, eq=False)
class Part:
    """`waivers` is left as it was written, for the review to read."""

    id: str
    kind: Kind
    values: Values
    entries: Mapping[str, Entry]
    cases: tuple[LoadCase, ...]
    place: Node | Location
    notes: str = ""
    meta: Node | None = None
    waivers: Node | None = None

    @property
    def location(self) -> Location:
        return _located(self.place)
