"""The results of one file. A library's are held in columns, and become objects only when shown."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from verifier.engine.results import Heading, PartReport, Status, Verdict
from verifier.problems import Location, Problem


@dataclass(frozen=True, slots=True)
class ColumnUse:
    """How a library's column was read. `field` is None if it went unused."""

    header: str
    field: str | None
    unit: str = ""


class SourceRow(NamedTuple):
    """A library's row as it was written, with a cell for each of its `columns`."""

    line: int
    cells: Sequence[str | None]


@dataclass(frozen=True, slots=True)
class InputFile:
    """`digest` is the SHA-256 of a design's text; that of a library is found when it is needed.

    `sheet` is set if the user picked one. `in_text` adds its line to the place of a library's cell.
    """

    name: str
    title: str = ""
    is_library: bool = False
    digest: str | None = None
    columns: tuple[ColumnUse, ...] = ()
    errors: tuple[Problem, ...] = ()
    notices: tuple[Problem, ...] = ()
    sheet: str = ""
    source_rows: Callable[[], Iterator[SourceRow]] = lambda: iter(())
    in_text: Callable[[Location], Location] = lambda place: place


@dataclass(slots=True)
class Tally:
    """Results by rule id and verdict, parts by status, and the heading of each rule."""

    results: Counter[tuple[str, Verdict]] = field(default_factory=Counter)
    parts: Counter[Status] = field(default_factory=Counter)
    headings: dict[str, Heading] = field(default_factory=dict)
    in_baseline: Counter[tuple[str, Verdict]] = field(default_factory=Counter)

    def new(self, rule: str, verdict: Verdict) -> int:
        """How many of these results are not in a baseline."""
        return self.results[rule, verdict] - self.in_baseline[rule, verdict]

    def count(self, part: PartReport, times: int = 1) -> None:
        self.parts[part.status] += times
        results, headings = self.results, self.headings
        for result in part.results:
            heading = result.heading
            results[heading.id, result.verdict] += times
            headings[heading.id] = heading

    @classmethod
    def sum(cls, tallies: Iterable[Tally]) -> Tally:
        total = cls()
        for tally in tallies:
            total.results.update(tally.results)
            total.parts.update(tally.parts)
            total.headings.update(tally.headings)
            total.in_baseline.update(tally.in_baseline)
        return total


class Finding(NamedTuple):
    """A result without its explanation. `place` is the part's index in its batch."""

    place: int
    part: str
    rule: str
    case: str | None
    verdict: Verdict
    in_baseline: bool = False


class Batch(ABC):
    """The parts of one file, in its order."""

    def __init__(self, file: InputFile) -> None:
        self.file = file

    @abstractmethod
    def __len__(self) -> int: ...

    @abstractmethod
    def parts(self, places: Iterable[int] | None = None) -> Iterator[PartReport]:
        """The parts at these rising indexes, or all."""

    @abstractmethod
    def tally(self) -> Tally: ...

    @abstractmethod
    def findings(self, verdicts: Collection[Verdict], rule: str | None = None) -> Iterator[Finding]:
        """The results with one of these verdicts, of one rule or all, in the order of the parts."""

    @abstractmethod
    def places_of(self, ids: Collection[str]) -> list[int]:
        """The rising indexes of the parts with these ids."""


class ListedBatch(Batch):
    """Results that are all objects already, as a design's are."""

    def __init__(self, file: InputFile, parts: Sequence[PartReport]) -> None:
        super().__init__(file)
        self._parts = parts

    def __len__(self) -> int:
        return len(self._parts)

    def parts(self, places: Iterable[int] | None = None) -> Iterator[PartReport]:
        return iter(self._parts) if places is None else (self._parts[place] for place in places)

    def tally(self) -> Tally:
        tally = Tally()
        for part in self._parts:
            tally.count(part)
        return tally

    def findings(self, verdicts: Collection[Verdict], rule: str | None = None) -> Iterator[Finding]:
        return _findings(enumerate(self._parts), verdicts, rule)

    def places_of(self, ids: Collection[str]) -> list[int]:
        return sorted(place for name in set(ids) for place in self._places.get(name, ()))

    @cached_property
    def _places(self) -> dict[str, list[int]]:
        places: dict[str, list[int]] = {}
        for place, part in enumerate(self._parts):
            places.setdefault(part.id, []).append(place)
        return places


class AmendedBatch(Batch):
    """Another batch with a few parts replaced, as waivers do."""

    def __init__(self, original: Batch, amended: Mapping[int, PartReport]) -> None:
        super().__init__(original.file)
        self.original = original
        self._amended = dict(sorted(amended.items()))

    def __len__(self) -> int:
        return len(self.original)

    def parts(self, places: Iterable[int] | None = None) -> Iterator[PartReport]:
        chosen = None if places is None else list(places)
        indexes = range(len(self)) if chosen is None else chosen
        return map(self._amended.get, indexes, self.original.parts(chosen))

    def tally(self) -> Tally:
        tally = Tally.sum([self.original.tally()])
        for before, after in zip(self.original.parts(self._amended), self._amended.values(), strict=True):
            tally.count(before, -1)
            tally.count(after)
        return Tally(+tally.results, +tally.parts, tally.headings)

    def findings(self, verdicts: Collection[Verdict], rule: str | None = None) -> Iterator[Finding]:
        from heapq import merge

        kept = (each for each in self.original.findings(verdicts, rule) if each.place not in self._amended)
        return merge(kept, _findings(self._amended.items(), verdicts, rule), key=lambda each: each.place)

    def places_of(self, ids: Collection[str]) -> list[int]:
        return self.original.places_of(ids)


def _findings(
    parts: Iterable[tuple[int, PartReport]], verdicts: Collection[Verdict], rule: str | None
) -> Iterator[Finding]:
    for place, part in parts:
        for result in part.results:
            if rule in (None, result.rule) and result.verdict in verdicts:
                yield Finding(place, part.id, result.rule, result.case, result.verdict)
