"""Explains the rows of a library that are shown. Rows that answer a rule's questions alike share its words.

A stock list has `6205`, `6205-2RS` and `6205 C3 NSK`: they differ, but not in anything that a rule asks.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, TypeVar, cast

from verifier.engine.columns.verdicts import Pattern
from verifier.engine.evaluation import Evaluation
from verifier.engine.explaining import explain
from verifier.engine.explanation import Explanation
from verifier.engine.judging import Judge, places
from verifier.engine.results import PartReport, Result
from verifier.inputs.parts import Entry, Part
from verifier.language.nodes import Node, Op
from verifier.language.rules import Outcome, Rule

T = TypeVar("T")
_MOST_KEPT = 20_000
_ASKING = frozenset((Op.INPUT, Op.GIVEN))
# Whether a text is such-and-such tells fewer rows apart than the text itself does.
_TESTING = frozenset((Op.SAME, Op.CONTAINS))


class _Fork(NamedTuple):
    """The next thing that the interpreter asks of a row, and what follows from each answer seen so far."""

    question: Node
    branches: dict[Hashable, Any]


class _Watched(Evaluation):
    """Notes, in order, all that is asked of the row."""

    __slots__ = ("asked", "row")
    asked: dict[Node, None]
    row: Evaluation

    def value(self, node: Node) -> Any:
        op = node.op
        if op in _ASKING or (op in _TESTING and any(each.op is Op.INPUT for each in node.operands)):
            home = self.whole or self
            assert isinstance(home, _Watched)
            home.asked[node] = None
            return home.row.value(node)
        return Evaluation.value(self, node)


class _Row:
    def __init__(self, part: Part) -> None:
        self.part = part
        self.whole = Evaluation(part)
        self.at = self.whole.cases[0]
        self.entries: dict[str, Entry] = {**part.entries, **(part.cases[0].entries if part.cases else {})}
        self.stated = frozenset(self.entries)
        self.answers: dict[Node, Hashable] = {}

    def answer(self, question: Node) -> Hashable:
        answer: Hashable = self.at.value(question)
        # Where a field lacks an attribute, the reason quotes the field.
        if answer is None and question.op is Op.INPUT:
            entry = self.entries.get(question.data.partition(".")[0])
            answer = (entry and entry.text,)
        self.answers[question] = answer
        return answer


class RowReports:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._roots: dict[Hashable, Any] = {}
        self._kept = 0

    def report(self, part: Part, pattern: Pattern, across: Sequence[Result]) -> PartReport:
        row = _Row(part)
        results = [
            Result(rule, outcome, None, partial(self._explained, row, rule, outcome))
            for rule, outcome in pattern.outcomes
        ]
        manual = partial(self._shared, row, (part.kind, row.stated), self._judge.manual)
        return PartReport(part, (*results, *across), manual)

    def _explained(self, row: _Row, rule: Rule, outcome: Outcome) -> Explanation:
        why = self._shared(
            row, (rule, outcome, row.stated), lambda whole: explain(rule, places(rule, whole)[0], outcome)
        )
        return replace(why, location=row.entries.get(why.field or "", row.part).location)

    def _shared(self, row: _Row, subject: Hashable, make: Callable[[Evaluation], T]) -> T:
        """What `make` gave for an earlier row with the same answers, or else gives for this one."""
        found, answers = self._roots.get(subject), row.answers
        while type(found) is _Fork:
            question, branches = found
            found = branches.get(answers[question] if question in answers else row.answer(question))
        return self._learnt(row, subject, make) if found is None else cast(T, found)

    def _learnt(self, row: _Row, key: Hashable, make: Callable[[Evaluation], T]) -> T:
        watched = _Watched(row.part)
        watched.asked, watched.row = {}, row.at
        made = make(watched)
        self._kept += 1
        if self._kept > _MOST_KEPT:
            self._roots, self._kept = {}, 0
        branches = self._roots
        for question in watched.asked:
            branches, key = branches.setdefault(key, _Fork(question, {})).branches, row.answer(question)
        branches[key] = made
        return made
