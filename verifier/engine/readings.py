"""A rule that meets a doubtful figure is run with each reading of it."""

from collections.abc import Collection, Iterator
from itertools import combinations

from verifier.engine.evaluation import Evaluation
from verifier.language.rules import Outcome, Rule
from verifier.tables.table import Table


def other_readings(rule: Rule) -> Iterator[frozenset[Table]]:
    """Each set of the rule's tables whose doubtful cells could have their second figure."""
    doubtful = [table for table in rule.outcome.tables if table.has_doubts]
    for count in range(1, len(doubtful) + 1):
        yield from map(frozenset, combinations(doubtful, count))


def agreed(outcomes: Collection[Outcome]) -> Outcome:
    """The outcome that all readings give; if they differ, the rule is undecided."""
    worst = max(outcomes)
    if worst == min(outcomes):
        return worst
    return Outcome.SHALL_UNDECIDED if worst >= Outcome.SHALL_UNDECIDED else Outcome.SHOULD_UNDECIDED


_OUTCOMES = {float(outcome): outcome for outcome in Outcome}


def first_outcome(rule: Rule, at: Evaluation) -> Outcome:
    return _OUTCOMES[at.value(rule.outcome)]


def outcome_of(rule: Rule, at: Evaluation) -> Outcome:
    if at.value(rule.applies) is False and not at.doubted:
        return Outcome.NOT_APPLICABLE
    first = first_outcome(rule, at)
    if not at.doubted or at.doubted.isdisjoint(rule.outcome.tables):
        return first
    others = (Evaluation(at.part, tables) for tables in other_readings(rule))
    place = at.cases.index(at) if at.whole else None
    return agreed(
        [first, *(first_outcome(rule, other if place is None else other.cases[place]) for other in others)]
    )
