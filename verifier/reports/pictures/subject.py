"""Reads what a picture needs from a part's results and from its rules' named values."""

from collections.abc import Iterator

from verifier.engine.evaluation import Evaluation
from verifier.engine.explanation import Check
from verifier.engine.results import PartReport, Result, Verdict
from verifier.packs.catalog import Catalog
from verifier.tables.table import Row


class Subject:
    """A part to be drawn. Whatever it lacks is None, or is left out."""

    def __init__(self, report: PartReport, catalog: Catalog) -> None:
        self.part = report.part
        self.catalog = catalog
        self.whole = Evaluation(report.part)
        self._results = report.results

    def results(self, rule: str, at: Evaluation | None = None) -> list[Result]:
        """Where the rule applies: in all load cases, or in one."""
        return [
            each
            for each in self._results
            if each.rule == rule
            and each.verdict is not Verdict.NOT_APPLICABLE
            and (not at or not at.case or at.case.name == each.case)
        ]

    def checks(self, rule: str, at: Evaluation | None = None) -> Iterator[Check]:
        """The rule's comparisons of numbers."""
        for result in self.results(rule, at):
            yield from (check for check in result.explanation.checks if check.margin is not None)

    def stated(self, key: str, at: Evaluation | None = None) -> float | None:
        value = (at.case if at and at.case else self.part).values.get(key)
        return value if isinstance(value, float) else None

    def limits(self, source: str, name: str, at: Evaluation | None = None) -> tuple[float, float] | None:
        """A named value over its tolerances, in base units."""
        term = self.catalog.named_value(self.part.kind.name, source, name)
        low, high = ((at or self.whole).value(end) for end in (term.low, term.high)) if term else (None, None)
        return (low, high) if isinstance(low, float) and isinstance(high, float) else None

    def number(self, source: str, name: str, at: Evaluation | None = None) -> float | None:
        limits = self.limits(source, name, at)
        return limits[0] if limits else None

    def row(self, source: str, name: str) -> Row | None:
        term = self.catalog.named_value(self.part.kind.name, source, name)
        row = self.whole.value(term.node) if term else None
        return row if isinstance(row, Row) else None
