"""Explains the rows of a library that are shown."""

from collections.abc import Sequence
from functools import partial

from verifier.engine.columns.verdicts import Pattern
from verifier.engine.evaluation import Evaluation
from verifier.engine.explaining import explain
from verifier.engine.judging import Judge, places
from verifier.engine.results import PartReport, Result
from verifier.inputs.parts import Part


class RowReports:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge

    def report(self, part: Part, pattern: Pattern, across: Sequence[Result]) -> PartReport:
        whole = Evaluation(part)
        results = (
            Result(rule, outcome, None, partial(explain, rule, places(rule, whole)[0], outcome))
            for rule, outcome in pattern.outcomes
        )
        return PartReport(part, (*results, *across), partial(self._judge.manual, whole))
