"""Results as they stand against a baseline. A finding in the baseline keeps its verdict."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from verifier.engine.batches import Batch, Finding, Tally
from verifier.engine.results import PartReport, Result, Verdict


class BaselineEntry(NamedTuple):
    """`stated` holds the part's values, to tell apart parts with the same id."""

    file: str
    sheet: str
    part: str
    rule: str
    case: str
    verdict: Verdict
    stated: str = ""


@dataclass(frozen=True, slots=True)
class BaselineChanges:
    """`verdicts` are those that were compared. `updated` is the baseline as it would be written now."""

    file: str
    verdicts: Collection[Verdict]
    new: int
    unchanged: int
    fixed: tuple[BaselineEntry, ...]
    updated: tuple[BaselineEntry, ...] | None = None

    @property
    def counts(self) -> dict[str, int]:
        return {"new": self.new, "unchanged": self.unchanged, "fixed": len(self.fixed)}

    def state_of(self, result: Result) -> str | None:
        if result.verdict not in self.verdicts:
            return None
        return "unchanged" if result.in_baseline else "new"


class BaselinedBatch(Batch):
    """Another batch, with these of its findings marked as being in the baseline."""

    def __init__(self, original: Batch, unchanged: Collection[Finding]) -> None:
        super().__init__(original.file)
        self.original = original
        self._unchanged = {(each.place, each.rule, each.case) for each in unchanged}
        self._places = {each.place for each in unchanged}
        self._counts = Counter((each.rule, each.verdict) for each in unchanged)

    def __len__(self) -> int:
        return len(self.original)

    def parts(self, places: Iterable[int] | None = None) -> Iterator[PartReport]:
        chosen = None if places is None else list(places)
        return map(self._marked, range(len(self)) if chosen is None else chosen, self.original.parts(chosen))

    def _marked(self, place: int, part: PartReport) -> PartReport:
        if place not in self._places:
            return part
        results = (
            replace(each, in_baseline=True) if (place, each.rule, each.case) in self._unchanged else each
            for each in part.results
        )
        return replace(part, results=tuple(results))

    def tally(self) -> Tally:
        return replace(self.original.tally(), in_baseline=self._counts)

    def findings(self, verdicts: Collection[Verdict], rule: str | None = None) -> Iterator[Finding]:
        for each in self.original.findings(verdicts, rule):
            yield each._replace(in_baseline=(each.place, each.rule, each.case) in self._unchanged)

    def places_of(self, ids: Collection[str]) -> list[int]:
        return self.original.places_of(ids)
