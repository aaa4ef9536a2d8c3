"""Everything that one run found."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, chain, groupby, islice
from types import MappingProxyType
from typing import overload

from verifier.engine.baselined import BaselineChanges
from verifier.engine.batches import Batch, Tally
from verifier.engine.results import PartReport, Result, Status, Verdict
from verifier.packs.catalog import Catalog
from verifier.problems import Problem

_PARTS_AT_ONCE = 1000


class Parts(Sequence[PartReport]):
    """The parts of all files. Those of a library are made as they are read."""

    def __init__(self, batches: Sequence[Batch]) -> None:
        self._batches = batches
        self._starts = [0, *accumulate(map(len, batches))]

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[PartReport]:
        return chain.from_iterable(batch.parts() for batch in self._batches)

    @overload
    def __getitem__(self, index: int) -> PartReport: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[PartReport, ...]: ...
    def __getitem__(self, index: int | slice) -> PartReport | tuple[PartReport, ...]:
        place = range(len(self))[index]
        if isinstance(place, range):
            return tuple(self[each] for each in place)
        batch = bisect_right(self._starts, place) - 1
        return next(self._batches[batch].parts([place - self._starts[batch]]))


@dataclass(frozen=True, eq=False, repr=False)
class Report:
    """`errors` are inputs that could not be checked. `switched_off` holds the ids of rules left out."""

    batches: tuple[Batch, ...]
    catalog: Catalog
    errors: tuple[Problem, ...] = ()
    notices: tuple[Problem, ...] = ()
    switched_off: tuple[str, ...] = ()
    strict: bool = False
    baseline: BaselineChanges | None = None

    @cached_property
    def parts(self) -> Sequence[PartReport]:
        return Parts(self.batches)

    @cached_property
    def tally(self) -> Tally:
        return Tally.sum(batch.tally() for batch in self.batches)

    @cached_property
    def summary(self) -> Mapping[str, int]:
        """The number of parts, and of results with each verdict."""
        counts: Counter[Verdict] = Counter()
        for (_, verdict), count in self.tally.results.items():
            counts[verdict] += count
        return MappingProxyType({"parts": len(self.parts), **{each.value: counts[each] for each in Verdict}})

    @property
    def title(self) -> str:
        return "; ".join(dict.fromkeys(batch.file.title for batch in self.batches if batch.file.title))

    @property
    def status(self) -> Status:
        """The worst status of any part. An input that could not be read leaves the whole incomplete."""
        parts = self.tally.parts
        if parts[Status.FAIL]:
            return Status.FAIL
        if parts[Status.INCOMPLETE] or self.errors:
            return Status.INCOMPLETE
        return Status.PASS if parts[Status.PASS] else Status.OUT_OF_SCOPE

    @property
    def failing_verdicts(self) -> tuple[Verdict, ...]:
        return (Verdict.FAIL, Verdict.WARN, Verdict.UNCHECKED) if self.strict else (Verdict.FAIL,)

    @property
    def exit_code(self) -> int:
        if self.errors:
            return 2
        return int(any(map(self.new, self.failing_verdicts)))

    def new(self, verdict: Verdict) -> int:
        """How many results with this verdict are not in a baseline."""
        return sum(self.tally.new(rule, verdict) for rule in self.tally.headings)

    def results(
        self, verdicts: Collection[Verdict], *, only_new: bool = False
    ) -> Iterator[tuple[PartReport, Result]]:
        """The results with one of these verdicts, in the order of the files."""
        return chain.from_iterable(results_of(batch, verdicts, only_new=only_new) for batch in self.batches)

    def __repr__(self) -> str:
        return f"Report({dict(self.summary)}, errors={len(self.errors)})"


def results_of(
    batch: Batch,
    verdicts: Collection[Verdict],
    rule: str | None = None,
    most: int | None = None,
    *,
    only_new: bool = False,
) -> Iterator[tuple[PartReport, Result]]:
    """A batch's results with one of these verdicts: of one rule or all, and of the first `most` parts."""
    findings = (each for each in batch.findings(verdicts, rule) if not (only_new and each.in_baseline))
    places = islice((place for place, _ in groupby(each.place for each in findings)), most)
    while chunk := list(islice(places, _PARTS_AT_ONCE)):
        for part in batch.parts(chunk):
            for result in part.results:
                is_wanted = rule in (None, result.rule) and result.verdict in verdicts
                if is_wanted and not (only_new and result.in_baseline):
                    yield part, result
