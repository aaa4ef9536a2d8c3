"""Gathers what would make a failing part pass."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from verifier.engine.judging import Judge
from verifier.engine.report import Report
from verifier.engine.results import PartReport, Verdict
from verifier.engine.selection import Selection
from verifier.inputs.parts import Part
from verifier.review.suggestions.alternatives import alternatives_for
from verifier.review.suggestions.classes import passing_classes
from verifier.review.suggestions.nearest_values import nearest_values
from verifier.review.suggestions.replacements import replacements
from verifier.review.suggestions.trials import Change, Suggestion, Trials, changed

_MOST_CHANGES = 8


@dataclass(frozen=True, slots=True)
class Group:
    """Alternatives of one sort. Any one of them is enough; there may be none."""

    title: str
    suggestions: tuple[Suggestion, ...]


@dataclass(frozen=True, slots=True)
class Advice:
    """`together` is a set of changes that passes, found only where no one number does."""

    groups: tuple[Group, ...] = ()
    together: Suggestion | None = None

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        singles = (each for group in self.groups for each in group.suggestions)
        return (*singles, *([self.together] if self.together else []))

    @property
    def remarks(self) -> tuple[str, ...]:
        """What was tried in vain, and what is left to do then."""
        remarks = [f"{group.title}: none passes." for group in self.groups[1:] if not group.suggestions]
        if self.groups and not self.groups[0].suggestions:
            others = any(group.suggestions for group in self.groups)
            remarks.insert(0, f"No single {'number' if others else 'change'} is enough.")
        return (*remarks, *([f"These changes together: {self.together}"] if self.together else []))

    @property
    def lines(self) -> tuple[str, ...]:
        return (
            *(f"{group.title}: {each}" for group in self.groups for each in group.suggestions),
            *self.remarks,
        )


def suggestions_for(part: PartReport, report: Report, library: Sequence[Part] = ()) -> Advice:
    """Nothing, for a part that no rule of a pack fails."""
    judge = Judge(report.catalog, Selection(ignore=report.switched_off))
    trials = Trials(part, judge)
    if not trials.targets:
        return Advice()
    numbers = Group("One input", tuple(dict.fromkeys(nearest_values(trials))))
    groups = (numbers, *_alternatives(trials, judge, library))
    return Advice(groups, None if numbers.suggestions else _together(part, trials, judge))


def _alternatives(trials: Trials, judge: Judge, library: Sequence[Part]) -> Iterator[Group]:
    classes = judge.catalog.tolerance_classes
    read = {name for inputs in trials.inputs_of_failures() for name, _ in inputs}
    for each in alternatives_for(trials.part.kind.name, judge.catalog):
        if names := [name for name in (*each.shafts, *each.holes) if name in read]:
            found = (passing_classes(name, trials, classes, is_hole=name in each.holes) for name in names)
            yield Group(each.title, tuple(one for group in found for one in group))
        if (rows := replacements(each, trials, library)) is not None:
            yield Group(each.title, tuple(rows))


def _together(part: PartReport, trials: Trials, judge: Judge) -> Suggestion | None:
    """Mends one failure after another, each without breaking anything else."""
    changes: dict[tuple[str, int | None], Change] = {}
    for _ in range(_MOST_CHANGES):
        failing = [(each.rule, each.case) for each in part.results if each.verdict is Verdict.FAIL]
        left = [key for key in failing if key in trials.targets]
        if not left:
            break
        step = next((found for key in left for found in nearest_values(Trials(part, judge, [key]))), None)
        if step is None:
            return None
        changes |= {(change.field, change.case): change for change in step.changes}
        part = judge.report(changed(part.part, step.changes, trials.fields))
    words = []
    for change in changes.values():
        case = None if change.case is None else part.part.cases[change.case].name
        words.append(f"{change.field} {change.text}" + (f" ({case})" if case else ""))
    return trials.verified("; ".join(words), list(changes.values()))
