"""Puts a rule's verdict on a part into words, and finds the value to point at."""

from functools import cached_property

from verifier.engine.causes import Causes
from verifier.engine.comparisons import Comparison, comparisons
from verifier.engine.evaluation import Evaluation
from verifier.engine.explanation import Explanation
from verifier.engine.phrases import written
from verifier.engine.readings import first_outcome
from verifier.engine.trail import Trail, Visit
from verifier.engine.working import formula, steps
from verifier.kinds.kind import CASES
from verifier.language.rules import Outcome, Requirement, Rule
from verifier.problems import Location

_BROKEN = (Outcome.FAIL, Outcome.WARN)


def explain(rule: Rule, at: Evaluation, outcome: Outcome) -> Explanation:
    if outcome is Outcome.NOT_APPLICABLE:
        return Explanation(_why_not(rule, at), _place(at))
    return _Explainer(rule, at, outcome).explanation()


def _place(at: Evaluation) -> Location:
    return (at.case or at.part).location


def _why_not(rule: Rule, at: Evaluation) -> str:
    for condition in rule.conditions:
        if at.value(condition.node) is False:
            if condition.why_not:
                return written(condition.why_not, at)
            return f"the rule applies only when {formula(condition.term, at)}"
    return "none of the rule's requirements applies to this part"


class _Explainer:
    def __init__(self, rule: Rule, at: Evaluation, outcome: Outcome) -> None:
        self._rule, self._at, self._outcome = rule, at, outcome
        self._applies = at.value(rule.applies)
        self._active = [each for each in rule.requirements if self._applies and at.value(each.applies)]
        self._in_doubt = outcome is not first_outcome(rule, at)

    def explanation(self) -> Explanation:
        rule, at = self._rule, self._at
        guards = [(each.applies, at) for each in rule.requirements if self._applies]
        compared = (each.term for group in self._comparisons.values() for each in group if each.check.finding)
        figures = [(end, at) for term in compared for part in term.parts for end in (part.low, part.high)]
        trail = Trail(
            [(rule.applies, at), *guards, *((each.term.low, at) for each in self._active), *figures]
        )
        message, finding = self._message()
        field, location = self._culprit()
        return Explanation(
            message,
            location,
            finding=finding or message,
            field=field,
            hint=self._hint(),
            remarks=tuple(
                written(note, at) for guard, note in rule.notes if self._applies and at.value(guard)
            ),
            assumptions=tuple(trail.assumptions),
            figures=tuple(trail.figures),
            missing=tuple(self._causes.missing),
            checks=tuple(dict.fromkeys(each.check for group in self._comparisons.values() for each in group)),
            steps=steps((each.term for each in self._active), at),
            rows=trail.rows,
        )

    def _hint(self) -> str:
        """Advice whose figures are unknown is left out."""
        hint = self._rule.hint or ()
        known = all(isinstance(piece, str) or self._at.value(piece.low) is not None for piece in hint)
        return written(hint, self._at) if known and self._outcome is not Outcome.PASS else ""

    @cached_property
    def _comparisons(self) -> dict[Requirement, list[Comparison]]:
        return {
            each: list(comparisons(each.term, self._at, mandatory=each.mandatory)) for each in self._active
        }

    @cached_property
    def _broken(self) -> Requirement | None:
        if self._outcome not in _BROKEN:
            return None
        mandatory = self._outcome is Outcome.FAIL
        return next(
            each for each in self._active if each.mandatory is mandatory and self._at.value(each.met) is False
        )

    @cached_property
    def _causes(self) -> Causes:
        rule, at = self._rule, self._at
        if self._outcome not in (Outcome.SHALL_UNDECIDED, Outcome.SHOULD_UNDECIDED):
            return Causes([])
        roots: list[Visit] = [(rule.applies, at)]
        for each in rule.requirements if self._applies else ():
            roots.append((each.applies if at.value(each.applies) is None else each.met, at))
        return Causes(roots)

    def _message(self) -> tuple[str, str]:
        """The message, and its short form if it has one."""
        at = self._at
        if self._in_doubt:
            doubts = Trail([(self._rule.outcome, at)]).doubts
            return f"the verdict depends on a doubtful figure: {'; '.join(doubts)}", ""
        if broken := self._broken:
            failed = [each for each in self._comparisons[broken] if each.check.holds is False]
            if broken.message or not failed:
                return written(broken.message or (f"{formula(broken.term, at)} does not hold",), at), ""
            check = failed[0].check
            return failed[0].sentence, f"{check.formula}:  {check.finding}" if check.finding else ""
        if self._outcome is not Outcome.PASS:
            return str(self._causes), ""
        if self._rule.says:
            return written(self._rule.says, at), ""
        held = [each for group in self._comparisons.values() for each in group]
        sentences = [each.sentence for each in held if each.check.finding] or [each.sentence for each in held]
        return "; ".join(dict.fromkeys(sentences)) or "the requirement holds", ""

    def _culprit(self) -> tuple[str | None, Location]:
        """The field that the requirement names, or else the first stated one that it reads."""
        at, broken = self._at, self._broken
        if broken is None:
            return None, _place(at)
        if broken.field == CASES and at.part.cases:
            return CASES, at.part.cases[0].location
        failed = [each.term for each in self._comparisons[broken] if each.check.holds is False]
        # The sides are taken as written, since the nodes of `a >= b` and of `between` hold the limit first.
        sides = [side for term in failed for side in term.parts]
        read = Trail((term.low, at) for term in (*sides, *failed, broken.term)).inputs
        for key, place in [(broken.field or "", at), *read]:
            name = key.partition(".")[0]
            for holder in (place.case, at.part):
                if holder and name in holder.entries:
                    return name, holder.entries[name].location
        return broken.field, _place(at)
