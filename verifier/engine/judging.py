"""Runs a kind's rules on one part."""

from collections.abc import Iterator
from functools import partial

from verifier.engine.evaluation import Evaluation
from verifier.engine.explanation import Explanation
from verifier.engine.readings import outcome_of
from verifier.engine.results import PartReport, Result
from verifier.engine.selection import Selection
from verifier.inputs.parts import Part
from verifier.language.rules import Outcome, Rule
from verifier.packs.catalog import Catalog


class Judge:
    """The selected rules of a catalog."""

    def __init__(self, catalog: Catalog, selection: Selection | None = None) -> None:
        self.catalog = catalog
        self.selection = selection or Selection()
        self._rules: dict[str, tuple[Rule, ...]] = {}

    def rules(self, kind: str) -> tuple[Rule, ...]:
        if kind not in self._rules:
            self._rules[kind] = tuple(
                rule for rule in self.catalog.rulebook(kind).rules if rule.id in self.selection
            )
        return self._rules[kind]

    def report(self, part: Part) -> PartReport:
        whole = Evaluation(part)
        rules = self.rules(part.kind.name)
        results = tuple([_result(rule, at) for rule in rules for at in places(rule, whole)])
        whole.forget()
        return PartReport(part, results, partial(self.manual, whole))

    def manual(self, whole: Evaluation) -> tuple[Rule, ...]:
        """An item stays on the checklist unless it surely does not apply."""
        return tuple(
            item
            for item in self.catalog.rulebook(whole.part.kind.name).manual
            if item.id in self.selection
            and any(at.value(item.applies) is not False for at in places(item, whole))
        )


def places(rule: Rule, whole: Evaluation) -> list[Evaluation]:
    return whole.cases if rule.per_case else [whole]


def results_of_rule(rule: Rule, whole: Evaluation) -> Iterator[Result]:
    return (_result(rule, at) for at in places(rule, whole))


def _result(rule: Rule, at: Evaluation) -> Result:
    outcome = outcome_of(rule, at)
    return Result(rule, outcome, at.case.name if at.case else None, partial(_explain, rule, at, outcome))


def _explain(rule: Rule, at: Evaluation, outcome: Outcome) -> Explanation:
    from verifier.engine.explaining import explain

    return explain(rule, at, outcome)
