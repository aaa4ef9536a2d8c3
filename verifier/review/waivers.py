"""Applies waivers to results, and reports those that do nothing."""

import os
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date
from pathlib import Path

from verifier.engine.batches import AmendedBatch, Batch
from verifier.engine.results import PartReport, Result, Verdict
from verifier.inputs.field_values import FieldReader
from verifier.packs.catalog import Catalog
from verifier.problems import InputError, Problem, did_you_mean, quoted
from verifier.review.pins import how_it_moved
from verifier.review.waiver_files import StatedWaiver, read_waiver_file, waivers_of_part

_WAIVABLE = (Verdict.FAIL, Verdict.WARN, Verdict.UNCHECKED)


class Waivers:
    """One that is malformed is an error. One that is unused, misspelt or lapsed is a notice."""

    def __init__(self, files: Iterable[Path], catalog: Catalog, rules: Collection[str], today: date) -> None:
        self.errors: list[Problem] = []
        self._fields = FieldReader(catalog)
        self._rules = rules
        self._today = today
        self._by_part: dict[str, list[StatedWaiver]] = {}
        self._idle: dict[StatedWaiver, str] = {}
        self._lapsed: list[Problem] = []
        self._used: set[StatedWaiver] = set()
        self._files_seen: set[str] = set()
        for stated in (each for path in files for each in read_waiver_file(path, self.errors)):
            self._by_part.setdefault(stated.waiver.part, []).append(stated)
            self._idle[stated] = ""

    def applied_to(self, batch: Batch) -> Batch:
        file = os.path.realpath(batch.file.name)
        self._files_seen.add(file)
        places = batch.places_of(self._by_part) if batch.file.is_library else list(range(len(batch)))
        amended = {}
        for place, part in zip(places, batch.parts(places) if places else (), strict=True):
            waivers = [
                each
                for each in self._by_part.get(part.id, ())
                if not each.file or os.path.realpath(each.file) == file
            ]
            if part.part.waivers:
                waivers += waivers_of_part(part.id, part.part.waivers, self.errors)
            if waivers:
                amended[place] = self._waived(part, waivers)
        return AmendedBatch(batch, amended) if amended else batch

    def notices(self, *, is_excerpt: bool = False) -> list[Problem]:
        """A waiver for a file outside this run is not called unused: a hook sees only the changed files."""
        notices = list(self._lapsed)
        for stated, why in self._idle.items():
            waiver = stated.waiver
            if waiver.rule not in self._rules:
                why = f"there is no rule {quoted(waiver.rule)}{did_you_mean(waiver.rule, self._rules)}"
            elif stated.file and not os.path.exists(stated.file):  # noqa: PTH110 - Path.exists can raise
                why = f"there is no file {quoted(str(stated.file))}"
            elif stated.file and os.path.realpath(stated.file) not in self._files_seen:
                continue
            if stated not in self._used and (why or stated.file or not is_excerpt):
                why = why or f"no part in this run has the id {quoted(waiver.part)}"
                notices.append(Problem(f"unused waiver: {why}", waiver.location))
        return notices

    def _waived(self, part: PartReport, waivers: list[StatedWaiver]) -> PartReport:
        results = list(part.results)
        for stated in waivers:
            waiver = stated.waiver
            named = [
                place
                for place, each in enumerate(results)
                if each.rule == waiver.rule and waiver.case in (None, each.case)
            ]
            in_case = f" in a load case {quoted(waiver.case)}" if waiver.case else ""
            lack = "nothing to waive under" if named else "no result of"
            self._idle[stated] = f"{part.id} has {lack} {waiver.rule}{in_case}"
            for place in named:
                if results[place].verdict in _WAIVABLE and self._holds(stated, part, results[place]):
                    results[place] = replace(results[place], waiver=waiver)
        return replace(part, results=tuple(results))

    def _holds(self, stated: StatedWaiver, part: PartReport, result: Result) -> bool:
        self._used.add(stated)
        waiver, lapse = stated.waiver, ""
        try:
            if waiver.expires and waiver.expires < self._today:
                lapse = f"it expired on {waiver.expires}"
            elif stated.pin:
                lapse = how_it_moved(stated.pin, part.part, result, self._fields)
        except InputError as error:
            self.errors += error.problems
            return False
        if lapse:
            message = f"the waiver of {waiver.rule} for {part.id} no longer applies: {lapse}"
            self._lapsed.append(Problem(message, waiver.location))
        return not lapse
