"""The verdict of one rule on one part."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from functools import cached_property
from typing import Protocol

from verifier.engine.explanation import Explanation
from verifier.inputs.parts import Part
from verifier.language.rules import Outcome
from verifier.problems import Location


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    WARN = "warn"
    UNCHECKED = "unchecked"
    NOT_APPLICABLE = "not_applicable"
    WAIVED = "waived"


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    OUT_OF_SCOPE = "out_of_scope"


VERDICTS = {
    Outcome.NOT_APPLICABLE: Verdict.NOT_APPLICABLE,
    Outcome.PASS: Verdict.PASS,
    Outcome.SHOULD_UNDECIDED: Verdict.UNCHECKED,
    Outcome.WARN: Verdict.WARN,
    Outcome.SHALL_UNDECIDED: Verdict.UNCHECKED,
    Outcome.FAIL: Verdict.FAIL,
}


def status_of(outcomes: Iterable[Outcome]) -> Status:
    worst = max(outcomes, default=Outcome.NOT_APPLICABLE)
    exceptions = {
        Outcome.FAIL: Status.FAIL,
        Outcome.SHALL_UNDECIDED: Status.INCOMPLETE,
        Outcome.NOT_APPLICABLE: Status.OUT_OF_SCOPE,
    }
    return exceptions.get(worst, Status.PASS)


class Heading(Protocol):
    """What names a rule, whether it is of a pack or a check across a library."""

    @property
    def id(self) -> str: ...
    @property
    def title(self) -> str: ...
    @property
    def source(self) -> str: ...
    @property
    def clause(self) -> str: ...


@dataclass(frozen=True, slots=True)
class Waiver:
    """A named person's acceptance of a result. `value` pins the figure that they saw."""

    part: str
    rule: str
    reason: str
    approved_by: str
    location: Location
    expires: date | None = None
    value: str | None = None
    case: str | None = None

    def as_data(self) -> dict[str, str | None]:
        expires = self.expires.isoformat() if self.expires else None
        return {
            "reason": self.reason,
            "approved_by": self.approved_by,
            "expires": expires,
            "value": self.value,
        }


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The verdict is known at once; the words and the working are made when first asked for.

    Unless it `vouches` for its part, a result can fail the part but cannot make it pass.
    """

    heading: Heading
    outcome: Outcome
    case: str | None
    explain: Callable[[], Explanation]
    waiver: Waiver | None = None
    in_baseline: bool = False
    vouches: bool = True

    @cached_property
    def explanation(self) -> Explanation:
        return self.explain()

    @property
    def rule(self) -> str:
        return self.heading.id

    @property
    def title(self) -> str:
        return self.heading.title

    @property
    def source(self) -> str:
        return self.heading.source

    @property
    def clause(self) -> str:
        return self.heading.clause

    @property
    def verdict(self) -> Verdict:
        return Verdict.WAIVED if self.waiver else VERDICTS[self.outcome]

    @property
    def blocks(self) -> bool:
        """Whether a "shall" fails or is unchecked, with no waiver."""
        return self.outcome >= Outcome.SHALL_UNDECIDED and not self.waiver

    @property
    def message(self) -> str:
        return self.explanation.message

    @property
    def hint(self) -> str:
        return self.explanation.hint

    @property
    def notes(self) -> tuple[str, ...]:
        return (*self.explanation.remarks, *self.explanation.assumptions, *self.explanation.figures)

    @property
    def location(self) -> Location:
        return self.explanation.location

    @property
    def line(self) -> int | None:
        return self.location.line

    def __repr__(self) -> str:
        return f"Result(rule={self.rule!r}, verdict={self.verdict.value!r}, case={self.case!r})"


@dataclass(frozen=True, eq=False, repr=False)
class PartReport:
    """`find_manual` gives the items that a person must judge for this part."""

    part: Part
    results: tuple[Result, ...]
    find_manual: Callable[[], tuple[Heading, ...]] = field(default=tuple)

    @property
    def id(self) -> str:
        return self.part.id

    @property
    def kind(self) -> str:
        return self.part.kind.name

    @property
    def file(self) -> str:
        return self.part.location.file

    @property
    def line(self) -> int | None:
        return self.part.location.line

    @cached_property
    def status(self) -> Status:
        decisive = (result for result in self.results if result.vouches or result.blocks)
        return status_of(Outcome.PASS if result.waiver else result.outcome for result in decisive)

    @property
    def scope_reason(self) -> str:
        """Why no rule applies, if none does: the reason that most of them give."""
        reasons = Counter(each.message for each in self.results if self.status is Status.OUT_OF_SCOPE)
        return max(reasons, key=reasons.__getitem__, default="")

    @cached_property
    def manual(self) -> tuple[Heading, ...]:
        return self.find_manual()

    def __repr__(self) -> str:
        return f"PartReport(id={self.id!r}, kind={self.kind!r}, status={self.status.value!r})"
