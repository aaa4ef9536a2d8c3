"""The outcomes of every rule for every variant of a library."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import polars as pl

from verifier.engine.columns.evaluation import ColumnEvaluation
from verifier.engine.columns.field_columns import FieldColumns
from verifier.engine.columns.vectors import groups
from verifier.kinds.kind import Kind
from verifier.language.rules import Outcome, Rule

# Every node holds a value for each of these, which bounds the memory.
_VARIANTS_AT_ONCE = 100_000


@dataclass(frozen=True, slots=True)
class Pattern:
    """The outcomes of a kind's rules, which many variants share."""

    kind: Kind
    outcomes: tuple[tuple[Rule, Outcome], ...]


def judge_columns(
    columns: FieldColumns, rules: Sequence[Rule], patterns: dict[Pattern, int], advance: Callable[[int], None]
) -> pl.Series:
    """The number of each member's pattern. New ones are added to `patterns`."""
    found = []
    for start in range(0, len(columns.members), _VARIANTS_AT_ONCE):
        length = min(_VARIANTS_AT_ONCE, len(columns.members) - start)
        at = ColumnEvaluation(columns.inputs(start, length))
        outcomes = [at.outcome(rule).spread() for rule in rules]
        alike = groups([each.values for each in outcomes if not each.is_constant], length)
        firsts = [
            each.column(len(alike.firsts)) if each.is_constant else each.values[alike.firsts]
            for each in outcomes
        ]
        numbers = []
        for place in range(len(alike.firsts)):
            pattern = Pattern(
                columns.kind,
                tuple((rule, Outcome(each[place])) for rule, each in zip(rules, firsts, strict=True)),
            )
            numbers.append(patterns.setdefault(pattern, len(patterns)))
        found.append(pl.Series(numbers, dtype=pl.UInt32)[alike.codes])
        advance(length)
    return pl.concat(found)
