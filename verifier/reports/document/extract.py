"""Chooses what a report has room for. A library's parts become objects only if they are listed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, groupby, islice

from verifier.engine.batches import Batch, Tally
from verifier.engine.report import Report, results_of
from verifier.engine.results import Heading, PartReport, Result, Verdict
from verifier.reports.document.blocks import Block, Column, Paragraph, Row, Table, line
from verifier.reports.document.marks import NEED_ATTENTION, STATUS_MARKS

PARTS_IN_FULL = 200
TABLE_ROWS = 500
SMALL_LIBRARY = 20
FAILING_ROWS_IN_FULL = 5
ROWS_LISTED = {Verdict.FAIL: 200, Verdict.WARN: 100, Verdict.UNCHECKED: 10, Verdict.WAIVED: 500}


@dataclass(frozen=True, slots=True)
class Listing:
    """The first of a library's `count` results of one rule and verdict."""

    anchor: str
    heading: Heading
    verdict: Verdict
    count: int
    results: tuple[tuple[PartReport, Result], ...]

    @property
    def parts(self) -> str:
        first = self.results[0][0].id
        return f"{first} and {self.count - 1:,} more" if self.count > 1 else first

    @property
    def first_message(self) -> str:
        return self.results[0][1].message


@dataclass(frozen=True, slots=True)
class LibraryExtract:
    """`first` are its first parts, and `in_full` those that get a section of their own."""

    anchor: str
    batch: Batch
    tally: Tally
    listings: tuple[Listing, ...]
    first: tuple[PartReport, ...]
    in_full: tuple[PartReport, ...]


class Extract:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.designs = [part for each in report.batches if not each.file.is_library for part in each.parts()]
        libraries = (each for each in report.batches if each.file.is_library)
        self.libraries = [_library(f"library-{number}", each) for number, each in enumerate(libraries, 1)]
        rows = [part for each in self.libraries for part in each.in_full]
        candidates = [*self.designs, *rows]
        gravest = set(sorted(candidates, key=_part_gravity)[:PARTS_IN_FULL])
        self.in_full = [part for part in candidates if part in gravest]
        self._anchors = {part: f"part-{number}" for number, part in enumerate(self.in_full, 1)}
        self._row_anchors = {_identity(part): self._anchors.get(part, "") for part in rows}

    @cached_property
    def parts(self) -> list[PartReport]:
        """All that were looked at, each once."""
        rows = (
            part
            for library in self.libraries
            for part in chain(library.first, (part for each in library.listings for part, _ in each.results))
        )
        return [*self.designs, *{_identity(part): part for part in rows}.values()]

    @cached_property
    def _files_with_id(self) -> Counter[str]:
        return Counter(name for name, _ in {(part.id, part.file) for part in self.parts})

    def name(self, part: PartReport) -> str:
        """Its id, with its file where another file has the same id."""
        return f"{part.id} ({part.file})" if self._files_with_id[part.id] > 1 else part.id

    @property
    def is_whole(self) -> bool:
        return all(len(each.batch) == len(each.first) for each in self.libraries)

    def anchor(self, part: PartReport, rule: str = "") -> str:
        """Empty for a part that has no section."""
        anchor = self._anchors.get(part) or self._row_anchors.get(_identity(part), "")
        return f"{anchor}-{rule}" if anchor and rule else anchor


def abridged(columns: tuple[Column, ...], rows: Sequence[Row], most: int = TABLE_ROWS) -> Iterator[Block]:
    """A table of the first rows, if there are any, and how many it leaves out."""
    if rows:
        yield Table(columns, tuple(rows[:most]))
    if len(rows) > most:
        yield Paragraph(line(f"{len(rows) - most:,} more are left out here; the JSON report lists all."))


def alike(
    parts: Iterable[PartReport], verdicts: Iterable[Verdict]
) -> Iterator[tuple[PartReport, list[Result]]]:
    """The results with these verdicts. Those of a rule that differ only in their load case come together."""
    wanted = set(verdicts)
    for part in parts:
        groups: dict[tuple[object, ...], list[Result]] = {}
        for each in part.results:
            if each.verdict in wanted:
                groups.setdefault(
                    (each.rule, each.outcome, each.waiver, each.in_baseline, each.message), []
                ).append(each)
        yield from ((part, group) for group in groups.values())


def _identity(part: PartReport) -> tuple[str, int | None, str]:
    """A library makes a new object whenever a part is asked for."""
    return part.file, part.line, part.id


def _part_gravity(part: PartReport) -> tuple[int, bool]:
    is_clean = not any(result.verdict in NEED_ATTENTION for result in part.results)
    return list(STATUS_MARKS).index(part.status), is_clean


def _first_results(
    batch: Batch, tally: Tally, rule: str, verdict: Verdict
) -> Iterator[tuple[PartReport, Result]]:
    """What is new since the baseline comes first, so that it is never crowded out."""
    most, new = ROWS_LISTED[verdict], tally.new(rule, verdict)
    if new:
        yield from results_of(batch, (verdict,), rule, most, only_new=True)
    if new < most and tally.in_baseline[rule, verdict]:
        known = (each for each in results_of(batch, (verdict,), rule, most) if each[1].in_baseline)
        yield from islice(known, most - new)


def _library(anchor: str, batch: Batch) -> LibraryExtract:
    tally = batch.tally()
    listings = tuple(
        Listing(
            f"{anchor}-{rule}-{verdict}",
            heading,
            verdict,
            tally.results[rule, verdict],
            tuple(_first_results(batch, tally, rule, verdict)),
        )
        for verdict in NEED_ATTENTION
        for rule, heading in tally.headings.items()
        if tally.results[rule, verdict]
    )
    first = tuple(batch.parts(range(min(len(batch), SMALL_LIBRARY))))
    if len(first) == len(batch):
        return LibraryExtract(anchor, batch, tally, listings, first, first)
    failing = (place for place, _ in groupby(each.place for each in batch.findings((Verdict.FAIL,))))
    in_full = tuple(batch.parts(list(islice(failing, FAILING_ROWS_IN_FULL))))
    return LibraryExtract(anchor, batch, tally, listings, first, in_full)
