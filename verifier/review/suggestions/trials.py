"""Tries changes on a copy of a part. Every suggestion has passed through here."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from verifier.engine.evaluation import Evaluation
from verifier.engine.judging import Judge, places, results_of_rule
from verifier.engine.results import PartReport, Result, Verdict
from verifier.engine.trail import Trail
from verifier.inputs.field_values import FieldReader
from verifier.inputs.parts import Entry, LoadCase, Part, Values
from verifier.inputs.validation import violations
from verifier.language.rules import Outcome, Rule
from verifier.problems import UnreadableError

ALL_DIGITS = 12
"""Enough that a number in a change reads back as the same value."""

Key = tuple[str, str | None]
"""A result's rule and load case."""


@dataclass(frozen=True, slots=True)
class Change:
    """What to type in a field, of the part or of its load case with this index. None removes the field."""

    field: str
    text: str | None
    case: int | None = None


@dataclass(frozen=True, slots=True)
class Suggestion:
    """`warnings` are the rules that would newly warn."""

    words: str
    changes: tuple[Change, ...]
    warnings: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.words + (f" (then {', '.join(self.warnings)} would warn)" if self.warnings else "")


def with_values(part: Part, case: int | None, values: Values) -> Part:
    if case is None:
        return replace(part, values=part.values | values)
    return _with_case(part, case, replace(part.cases[case], values=part.cases[case].values | values))


def _with_case(part: Part, place: int, case: LoadCase) -> Part:
    return replace(part, cases=(*part.cases[:place], case, *part.cases[place + 1 :]))


def changed(part: Part, changes: Sequence[Change], fields: FieldReader) -> Part:
    """The part as it would be read with the changes typed in."""
    for change in changes:
        holder = part if change.case is None else part.cases[change.case]
        values = {key: value for key, value in holder.values.items() if key.partition(".")[0] != change.field}
        entries = {name: entry for name, entry in holder.entries.items() if name != change.field}
        if change.text is not None:
            field = part.kind.fields[change.field]
            values |= fields.text(field, change.text)
            entries[field.name] = Entry(field, change.text, holder.place)
        if change.case is None:
            part = replace(part, values=values, entries=entries)
        else:
            part = _with_case(
                part, change.case, replace(part.cases[change.case], values=values, entries=entries)
            )
    return replace(part, values=part.values | fields.decoded(part.kind, part.values))


class Trials:
    """A change succeeds if it mends the `targets`, and leaves nothing else failing or newly undecided."""

    def __init__(self, report: PartReport, judge: Judge, targets: Collection[Key] | None = None) -> None:
        self.part = report.part
        self.fields = FieldReader(judge.catalog)
        self._before = {(result.rule, result.case): result for result in report.results}
        ours = {rule.id for rule in judge.rules(report.kind)}
        failing = [
            key for key, result in self._before.items() if result.verdict is Verdict.FAIL and key[0] in ours
        ]
        self.targets = failing if targets is None else targets
        self.culprits = {self._before[key].explanation.field for key in self.targets}
        failing_rules = {rule for rule, _ in self.targets}
        self.rules = sorted(judge.rules(report.kind), key=lambda rule: rule.id not in failing_rules)

    def obstacles(
        self, whole: Evaluation, rules: Sequence[Rule] | None = None
    ) -> Iterator[tuple[Rule, Evaluation]]:
        for rule in self.rules if rules is None else rules:
            for at, result in zip(places(rule, whole), results_of_rule(rule, whole), strict=True):
                if not self._is_acceptable(rule, at, result):
                    yield rule, at

    def inputs_of_failures(self) -> list[dict[tuple[str, int | None], None]]:
        """For each failure, the fields that it rests on, with the index of their load case."""
        trails = (Trail([(rule.outcome, at)]) for rule, at in self.obstacles(Evaluation(self.part)))
        return [
            {
                (key.partition(".")[0], at.cases.index(at) if at.case else None): None
                for key, at in trail.inputs
            }
            for trail in trails
        ]

    def verified(self, words: str, changes: Sequence[Change]) -> Suggestion | None:
        try:
            part = changed(self.part, changes, self.fields)
        except UnreadableError:
            return None
        whole = Evaluation(part)
        if next(self.obstacles(whole), None) or violations(part):
            return None
        results = (result for rule in self.rules for result in results_of_rule(rule, whole))
        warnings = (
            each.rule
            for each in results
            if each.outcome is Outcome.WARN and self._before[each.rule, each.case].outcome is not Outcome.WARN
        )
        return Suggestion(words, tuple(changes), tuple(dict.fromkeys(warnings)))

    def _is_acceptable(self, rule: Rule, at: Evaluation, result: Result) -> bool:
        key = (rule.id, result.case)
        before, outcome = self._before[key], result.outcome
        if key in self.targets:
            # To leave the standard's scope is not to meet it.
            scope = rule.conditions[: len(rule.outline.section.whens)]
            return outcome < Outcome.SHALL_UNDECIDED and all(at.value(each.node) for each in scope)
        if outcome < Outcome.SHALL_UNDECIDED:
            return True
        if before.waiver:
            # The approver saw these figures, and no others.
            return result.message == before.message
        return outcome is before.outcome
