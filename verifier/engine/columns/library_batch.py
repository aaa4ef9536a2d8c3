"""The results of a library. They stay in columns; the interpreter explains the rows that are asked for."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import polars as pl

from verifier.engine.batches import Batch, Finding, InputFile, Tally
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.row_reports import RowReports
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import groups
from verifier.engine.columns.verdicts import Pattern
from verifier.engine.judging import Judge
from verifier.engine.library_checks import (
    CONFLICTING_SIZES,
    DUPLICATE_ID,
    LibraryCheck,
    conflicting_sizes,
    duplicate_id,
)
from verifier.engine.results import VERDICTS, Heading, PartReport, Result, Verdict, status_of
from verifier.inputs.libraries.columns import LINE, Role
from verifier.inputs.parts import Part
from verifier.language.rules import Outcome

_ROWS_AT_ONCE = 2000


@dataclass(frozen=True, slots=True)
class Judged:
    """`parts` has the `row`, `pattern`, `first_use` and `conflict` of each row that could be read.

    A conflict is a place in `conflicts`, which holds the `rival` variant and the `field`.
    `checks` are those across the library that were run.
    """

    rows: Rows
    patterns: Sequence[Pattern]
    parts: pl.DataFrame
    conflicts: pl.DataFrame
    checks: Sequence[LibraryCheck]


class LibraryBatch(Batch):
    def __init__(self, file: InputFile, judged: Judged, reader: RowReader, judge: Judge) -> None:
        super().__init__(file)
        self._judged = judged
        self._rows = judged.rows
        self._reader = reader
        self._reports = RowReports(judge)

    def __len__(self) -> int:
        return self._judged.parts.height

    @cached_property
    def _classes(self) -> tuple[pl.Series, list[list[tuple[Heading, Outcome]]]]:
        """Parts with the same outcomes are of one class: each part's class, and each class's outcomes."""
        parts = self._judged.parts
        marks = parts.select("pattern", pl.col("first_use", "conflict").is_not_null())
        alike = groups(marks.get_columns(), parts.height)
        classes = []
        for pattern, *found in marks[alike.firsts].rows():
            checks = (
                check
                for check, is_found in zip((DUPLICATE_ID, CONFLICTING_SIZES), found, strict=True)
                if is_found
            )
            classes.append(
                [*self._judged.patterns[pattern].outcomes, *((check, check.outcome) for check in checks)]
            )
        return alike.codes, classes

    @cached_property
    def _tally(self) -> Tally:
        tally = Tally()
        codes, classes = self._classes
        for outcomes, count in zip(classes, codes.unique_counts(), strict=True):
            decisive = (
                each
                for heading, each in outcomes
                if each is Outcome.FAIL or not isinstance(heading, LibraryCheck)
            )
            tally.parts[status_of(decisive)] += count
            for heading, outcome in outcomes:
                tally.results[heading.id, VERDICTS[outcome]] += count
                tally.headings[heading.id] = heading
        for check in self._judged.checks:
            tally.headings[check.id] = tally.headings.pop(check.id, check)
        return tally

    def tally(self) -> Tally:
        return Tally.sum([self._tally])

    def findings(self, verdicts: Collection[Verdict], rule: str | None = None) -> Iterator[Finding]:
        codes, classes = self._classes
        wanted = [
            [
                (heading.id, VERDICTS[each])
                for heading, each in outcomes
                if rule in (None, heading.id) and VERDICTS[each] in verdicts
            ]
            for outcomes in classes
        ]
        found = pl.Series(list(map(bool, wanted)), dtype=pl.Boolean)[codes].arg_true()
        for start in range(0, len(found), _ROWS_AT_ONCE):
            places = found.slice(start, _ROWS_AT_ONCE)
            for place, part_id, code in zip(
                places, self._ids(self._judged.parts["row"][places]), codes[places], strict=True
            ):
                for rule_id, verdict in wanted[code]:
                    yield Finding(place, part_id, rule_id, None, verdict)

    def places_of(self, ids: Collection[str]) -> list[int]:
        return self._ids(self._judged.parts["row"]).is_in(list(ids)).arg_true().to_list() if ids else []

    def _ids(self, numbers: pl.Series) -> pl.Series:
        """The stated id of each of these rows, else its designation, else its line."""
        rows = self._rows
        column, own = rows.column(Role.ID), rows.own[numbers]
        names = [rows.stated(own[column.key])] if column else []
        kinds = {pattern.kind for pattern in self._judged.patterns}
        keys = {
            each.key
            for kind in kinds
            for each, binding in self._reader.bound(kind)
            if binding.field is kind.designation
        }
        names += [
            rows.stated(rows.texts[key][rows.codes[key][rows.variants[numbers]]]) for key in sorted(keys)
        ]
        return own.select(pl.coalesce(*names, pl.format("line {}", LINE))).to_series()

    def parts(self, places: Iterable[int] | None = None) -> Iterator[PartReport]:
        remaining = iter(range(len(self)) if places is None else places)
        while chunk := list(islice(remaining, _ROWS_AT_ONCE)):
            yield from self._reported(self._judged.parts[chunk])

    def _reported(self, parts: pl.DataFrame) -> Iterator[PartReport]:
        rows, numbers = self._rows, parts["row"]
        own, variants, notes = rows.own[numbers], rows.variants[numbers], rows.column(Role.NOTES)
        remarks = rows.stated(own[notes.key]).fill_null("") if notes else [""] * len(numbers)
        for (_, number, first_use, conflict), cells, line, part_id, remark in zip(
            parts.rows(), rows.cells(variants), own[LINE], self._ids(numbers), remarks, strict=True
        ):
            pattern = self._judged.patterns[number]
            part = self._reader.part(pattern.kind, cells, line, part_id, remark)
            across = []
            if first_use is not None:
                across.append(duplicate_id(part, rows.library.locate(line, rows.column(Role.ID)), first_use))
            if conflict is not None:
                across.append(self._conflict(part, *self._judged.conflicts.row(conflict)))
            yield self._reports.report(part, pattern, across)

    def _conflict(self, part: Part, rival: int, field: str) -> Result:
        rows = self._rows
        cells = {key: rows.texts[key][codes[rival]] for key, codes in rows.codes.items()}
        return conflicting_sizes(
            part, self._reader.part(part.kind, cells, rows.own[LINE][rows.firsts[rival]]), field
        )
