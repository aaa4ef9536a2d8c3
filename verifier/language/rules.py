"""A checked rule, and the node that gives its outcome."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from verifier.kinds.kind import CASES
from verifier.language.checker import Checker
from verifier.language.names import Scope
from verifier.language.nodes import Node, Nodes, Op, Phrase, Shown
from verifier.language.outline import RuleOutline
from verifier.language.syntax import Syntax
from verifier.language.terms import Term, Type
from verifier.limits import DOUBTFUL_TABLES
from verifier.problems import did_you_mean, quoted


class Outcome(IntEnum):
    """A verdict before waivers, with the two kinds of `unchecked` told apart."""

    NOT_APPLICABLE = 0
    PASS = 1
    SHOULD_UNDECIDED = 2
    WARN = 3
    SHALL_UNDECIDED = 4
    FAIL = 5


class Condition(NamedTuple):
    node: Node
    term: Term
    why_not: Phrase | None


@dataclass(frozen=True, slots=True, eq=False)
class Requirement:
    """`applies` is its own `if`; `met` is true if it holds or does not apply."""

    mandatory: bool
    applies: Node
    term: Term
    met: Node
    field: str | None
    message: Phrase | None


class Rule:
    """A rule for one kind of part. Each piece is checked when first needed; `check` does it all at once."""

    def __init__(self, outline: RuleOutline, checker: Checker, source: str) -> None:
        self.id = outline.id
        self.title = outline.title
        self.source = source
        self.clause = outline.clause
        self.per_case = outline.section.each_case
        self.outline = outline
        self._checker = checker
        self._nodes = checker.nodes
        self._scope = Scope(outline.file, outline.definitions)
        # A cache may put quicker ways in place of these two.
        self.make_applies: Callable[[], Node] = lambda: self._nodes.both(
            *(each.node for each in self.conditions)
        )
        self.make_outcome: Callable[[], Node] = lambda: _outcome(self._nodes, self.applies, self.requirements)

    def check(self) -> None:
        for definition in self.outline.definitions.values():
            if not definition.parameters:
                self._checker.named(definition, self._scope)
        _ = self.conditions, self.requirements, self.notes, self.says, self.hint
        tables = self.outcome.tables
        # The rule is run for each combination of their readings.
        if len(tables) > DOUBTFUL_TABLES and sum(table.has_doubts for table in tables) > DOUBTFUL_TABLES:
            message = f"the rule reads more than {DOUBTFUL_TABLES} tables with doubtful cells; settle some"
            raise self.outline.file.content.error(message, self.outline.syntax)

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        """Those of its section, then its own."""
        return (
            *(self._condition(when, Scope(self.outline.file)) for when in self.outline.section.whens),
            *(self._condition(when, self._scope) for when in self.outline.all("when")),
        )

    @cached_property
    def applies(self) -> Node:
        return self.make_applies()

    @cached_property
    def requirements(self) -> tuple[Requirement, ...]:
        return tuple(map(self._requirement, self.outline.all("requirement")))

    @cached_property
    def outcome(self) -> Node:
        """It always has a value: the number of an `Outcome`."""
        return self.make_outcome()

    @cached_property
    def notes(self) -> tuple[tuple[Node, Phrase], ...]:
        return tuple((self._guard(note), self._phrase(note) or ()) for note in self.outline.all("note"))

    @cached_property
    def says(self) -> Phrase | None:
        return self._phrase(next(iter(self.outline.all("says")), None))

    @cached_property
    def hint(self) -> Phrase | None:
        return self._phrase(next(iter(self.outline.all("hint")), None))

    def _in_place(self, per_case: bool, syntax: Syntax) -> None:
        if per_case and not self.outline.section.each_case:
            raise self.outline.file.content.error(
                "this differs from one load case to the next: add ', each load case' to the 'for' line, "
                "or use total, highest, lowest, every_case or any_case",
                syntax,
            )

    def _test(self, syntax: Syntax, scope: Scope) -> Term:
        term = self._checker.term(syntax, scope, Type.BOOLEAN)
        self._in_place(term.per_case, syntax)
        return term

    def _phrase(self, holder: Syntax | None, scope: Scope | None = None) -> Phrase | None:
        if holder is None:
            return None
        phrase = self._checker.phrase(holder.children[-1], scope or self._scope)
        self._in_place(any(isinstance(piece, Shown) and piece.low.per_case for piece in phrase), holder)
        return phrase

    def _guard(self, statement: Syntax) -> Node:
        guard = statement.child("guard")
        return self._test(guard.children[0], self._scope).node if guard else self._nodes.true

    def _condition(self, when: Syntax, scope: Scope) -> Condition:
        term = self._test(when.children[0], scope)
        return Condition(term.node, term, self._phrase(when.child("message"), scope))

    def _requirement(self, statement: Syntax) -> Requirement:
        force, expression = statement.children[1:3] if statement.child("guard") else statement.children[:2]
        applies, term = self._guard(statement), self._test(expression, self._scope)
        met = self._nodes.either(self._nodes.negated(applies), term.low)
        message = self._phrase(statement.child("message"))
        return Requirement(
            force.text == "shall", applies, term, met, self._field(statement.child("at")), message
        )

    def _field(self, at: Syntax | None) -> str | None:
        if at is None:
            return None
        name, fields = at.children[0], self._checker.kind.by_label
        if name.text == CASES and self._checker.kind.has_cases:
            return CASES
        if name.text not in fields:
            message = f"unknown field {quoted(name.text)}{did_you_mean(name.text, fields)}"
            raise self.outline.file.content.error(message, name)
        return fields[name.text].name


def _outcome(nodes: Nodes, applies: Node, requirements: tuple[Requirement, ...]) -> Node:
    def surely(condition: Node) -> Node:
        return condition if condition.op is Op.CONSTANT else nodes(Op.IS_TRUE, condition)

    def surely_not(condition: Node) -> Node:
        return surely(nodes.negated(condition))

    def first_of(*cases: tuple[Node, Node | Outcome]) -> Node:
        (condition, outcome), *others = cases
        node = nodes.constant(float(outcome)) if isinstance(outcome, Outcome) else outcome
        return nodes.select(condition, node, first_of(*others)) if others else node

    shall = [each for each in requirements if each.mandatory]
    shall_met = nodes.both(*(each.met for each in shall))
    should_met = nodes.both(*(each.met for each in requirements if not each.mandatory))
    active = nodes.both(applies, nodes.either(*(each.applies for each in requirements)))
    no_shall = surely_not(nodes.either(*(each.applies for each in shall)))
    undecided = first_of((no_shall, Outcome.SHOULD_UNDECIDED), (nodes.true, Outcome.SHALL_UNDECIDED))
    return first_of(
        (surely(nodes.both(active, shall_met, should_met)), Outcome.PASS),
        (surely_not(active), Outcome.NOT_APPLICABLE),
        (nodes.negated(surely(active)), undecided),
        (surely_not(shall_met), Outcome.FAIL),
        (nodes.negated(surely(shall_met)), Outcome.SHALL_UNDECIDED),
        (surely_not(should_met), Outcome.WARN),
        (nodes.true, Outcome.SHOULD_UNDECIDED),
    )
