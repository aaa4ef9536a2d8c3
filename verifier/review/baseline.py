"""Holds a run against the findings that were accepted earlier, so that only new ones fail."""

import os
import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from verifier.engine.baselined import BaselineChanges, BaselinedBatch, BaselineEntry
from verifier.engine.batches import Batch, Finding
from verifier.engine.report import Report
from verifier.engine.results import PartReport, Verdict
from verifier.problems import refusal
from verifier.review.baseline_files import NUMBERED, VERDICTS, read_baseline

_BY_POSITION = re.compile(r"(?:line|part) [0-9]+")
_UNSETTLED = (Verdict.UNCHECKED, Verdict.WAIVED)


class Baseline:
    """With `update`, the file need not exist yet, and every finding of the run counts as accepted."""

    def __init__(self, path: Path, *, update: bool = False) -> None:
        exists = os.path.lexists(path)
        if not exists and not update:
            raise refusal("there is no such baseline; add --update-baseline to write it", str(path))
        self._path = path
        self._update = update
        self._entries = read_baseline(path, self._relative) if exists else []

    def applied_to(self, report: Report) -> Report:
        """An unchecked rule is a finding only in a strict run."""
        verdicts = VERDICTS if report.strict else (Verdict.FAIL, Verdict.WARN)
        by_file: dict[tuple[str, str], list[BaselineEntry]] = {}
        for entry in self._entries:
            by_file.setdefault((entry.file, entry.sheet), []).append(entry)
        batches: list[Batch] = []
        fixed: list[BaselineEntry] = []
        kept: list[BaselineEntry] = []
        new = unchanged = 0
        for batch in report.batches:
            file = self._relative(batch.file.name), batch.file.sheet
            found = list(_entries_of(batch, verdicts, *file))
            known, left = _matched(found, by_file.pop(file, []))
            gone, undecided = _gone(left, batch, verdicts, report.switched_off)
            new += len(found) - len(known)
            unchanged += len(known)
            fixed += (each._replace(file=batch.file.name) for each in gone)
            kept += [*undecided, *(entry for _, entry in found)]
            batches.append(
                BaselinedBatch(batch, [finding for finding, _ in found] if self._update else known)
            )
        kept += (entry for entries in by_file.values() for entry in entries)
        updated = tuple(kept) if self._update and batches else None
        changes = BaselineChanges(str(self._path), verdicts, new, unchanged, tuple(fixed), updated)
        return replace(report, batches=tuple(batches), baseline=changes)

    def _relative(self, name: str) -> str:
        """From the baseline's folder, so that it holds wherever the command is run."""
        with suppress(ValueError):  # another drive
            name = os.path.relpath(os.path.realpath(name), os.path.realpath(self._path.parent))
        return name.replace(os.sep, "/")


def _stated(part: PartReport) -> str:
    entries = [
        *part.part.entries.items(),
        *(each for case in part.part.cases for each in case.entries.items()),
    ]
    return ", ".join(f"{name}={entry.text}" for name, entry in sorted(entries, key=lambda each: each[0]))


def _name(part_id: str, stated: str) -> str:
    """A part with no name has an id from its position, and goes by its values here."""
    return stated if _BY_POSITION.fullmatch(part_id) else NUMBERED.sub("", part_id)


def _entries_of(
    batch: Batch, verdicts: Collection[Verdict], file: str, sheet: str
) -> Iterator[tuple[Finding, BaselineEntry]]:
    findings = list(batch.findings(verdicts))
    # A whole library may be unchecked for want of a column, and the values of each row are slow to fetch.
    places = sorted(
        {
            each.place
            for each in findings
            if each.verdict is not Verdict.UNCHECKED or _BY_POSITION.fullmatch(each.part)
        }
    )
    values = dict(zip(places, map(_stated, batch.parts(places)), strict=True))
    for each in findings:
        stated = values.get(each.place, "")
        part = _name(each.part, stated)
        yield (
            each,
            BaselineEntry(
                file, sheet, part, each.rule, each.case or "", each.verdict, "" if part == stated else stated
            ),
        )


def _matched(
    found: Sequence[tuple[Finding, BaselineEntry]], old: Sequence[BaselineEntry]
) -> tuple[list[Finding], list[BaselineEntry]]:
    """The findings that have an entry, and the entries that have no finding. Each entry covers one finding.

    The same values go first, so that of two parts with one id it is the added one that is new.
    Then comes the same verdict, and last a failure that has become a warning.
    """
    waiting: dict[tuple[str, str, str, Verdict], Counter[BaselineEntry]] = {}
    for entry in old:
        waiting.setdefault(entry[2:6], Counter())[entry] += 1
    known: list[Finding] = []
    for stage in ("values", "verdict", "milder"):
        unmatched = []
        for finding, entry in found:
            verdict = Verdict.FAIL if stage == "milder" and entry.verdict is Verdict.WARN else entry.verdict
            entries = waiting.get((entry.part, entry.rule, entry.case, verdict))
            match = entries and (entry if stage == "values" else next(iter(entries)))
            if entries and match and match in entries:
                known.append(finding)
                entries[match] -= 1
                if not entries[match]:
                    del entries[match]
            else:
                unmatched.append((finding, entry))
        found = unmatched
    return known, [entry for entries in waiting.values() for entry in entries.elements()]


def _gone(
    left: Sequence[BaselineEntry], batch: Batch, verdicts: Collection[Verdict], switched_off: Collection[str]
) -> tuple[list[BaselineEntry], list[BaselineEntry]]:
    """Of the entries with no finding: those that are fixed, and those that this run says nothing about.

    A finding is not fixed by a rule that was left out, a value that was deleted, a waiver or a broken row.
    One that has become worse is neither: the new finding takes its place.
    """
    wanted = {(entry.part, entry.rule, entry.case) for entry in left}
    present: set[str] = set()
    now: dict[tuple[str, str, str], set[Verdict]] = {}
    for part in batch.parts(batch.places_of({entry.part for entry in left})):
        present.add(part.id)
        for result in part.results:
            if (key := (part.id, result.rule, result.case or "")) in wanted:
                now.setdefault(key, set()).add(result.verdict)
    fixed, undecided = [], []
    for entry in left:
        found = now.get(entry[2:5], set())
        if (
            entry.rule in switched_off
            or found.intersection(_UNSETTLED)
            or (batch.file.errors and entry.part not in present)
        ):
            undecided.append(entry)
        elif entry.verdict in found or not found.intersection(verdicts):
            fixed.append(entry)
    return fixed, undecided
