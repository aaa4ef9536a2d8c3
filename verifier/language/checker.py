"""Checks the names and dimensions of expressions, and turns them into terms."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from verifier.kinds.kind import CASES, Kind
from verifier.language import arithmetic, conditions, literals, lookups
from verifier.language.choices import choice
from verifier.language.fields import attribute_term, field_term, is_given
from verifier.language.functions import FUNCTIONS
from verifier.language.names import Scope, Surroundings
from verifier.language.nodes import Node, Nodes, Op, Phrase
from verifier.language.outline import Definition
from verifier.language.syntax import Syntax
from verifier.language.terms import CALL, Form, Term, TermError, Type, expect, single
from verifier.language.unknown_names import advice_on
from verifier.limits import RULE_DEPTH, RULE_TERMS, WRITTEN_LENGTH
from verifier.problems import UnreadableError, did_you_mean, quoted
from verifier.quantities.units import unit_named

_OPERATORS = {
    "+": arithmetic.add,
    **dict.fromkeys("-−", arithmetic.subtract),
    **dict.fromkeys("*×", arithmetic.multiply),
    "/": arithmetic.divide,
    "^": arithmetic.power,
}
# With names and functions written out, an expression may be this much deeper than any one statement.
_DEPTH = 2 * RULE_DEPTH
_TOO_DEEP = "with its names and functions written out, the expression is too deep"
_LONGEST_LABEL = 30


class Checker:
    """Checks expressions for one kind of part. Each named value is checked once."""

    def __init__(self, kind: Kind, surroundings: Surroundings) -> None:
        self.kind = kind
        self.nodes = Nodes()
        self._surroundings = surroundings
        self._named: dict[Definition, Term] = {}
        self._open: list[Definition] = []
        self._depth = 0
        self._terms: Counter[str] = Counter()
        self._source = ""

    def term(self, syntax: Syntax, scope: Scope, expected: Type | None = None) -> Term:
        self._source = self._source if self._depth else scope.file.source
        self._terms[self._source] += 1
        self._depth += 1
        try:
            if self._terms[self._source] > RULE_TERMS:
                raise TermError(
                    f"written out, the rules of {self._source} have more than {RULE_TERMS:,} terms"
                )
            if self._depth > _DEPTH:
                raise TermError(_TOO_DEEP)
            check: Callable[[Syntax, Scope], Term] = getattr(self, f"_{syntax.tag}")
            term = check(syntax, scope)
            if max(term.depth, term.node.depth, term.low.depth, term.high.depth) > _DEPTH:
                raise TermError(_TOO_DEEP)
            if term.length > WRITTEN_LENGTH:
                raise TermError(f"written out, this has more than {WRITTEN_LENGTH:,} characters")
            return expect(term, expected) if expected else term
        except (TermError, UnreadableError) as error:
            raise scope.file.content.error(str(error), syntax) from None
        finally:
            self._depth -= 1

    def phrase(self, syntax: Syntax, scope: Scope) -> Phrase:
        return _phrase(self._pieces(syntax, scope))

    def named(self, definition: Definition, scope: Scope) -> Term:
        if definition.parameters:
            raise TermError(f"{definition.name} is a function of {', '.join(definition.parameters)}")
        if definition not in self._named:
            self._named[definition] = self._expanded(definition, scope.of(definition), definition.name)
        return self._named[definition]

    def _pieces(self, syntax: Syntax, scope: Scope) -> list[str | Term]:
        return [each.text if each.tag == "words" else self._showable(each, scope) for each in syntax.children]

    def _showable(self, syntax: Syntax, scope: Scope) -> Term:
        term = self.term(syntax, scope)
        if term.type in (Type.TABLE, Type.COLUMN, Type.ROW):
            raise scope.file.content.error(f"{term.described} cannot be shown; name one of its cells", syntax)
        return term

    def _expanded(self, definition: Definition, scope: Scope, label: str) -> Term:
        if definition in self._open:
            circle = [each.name for each in self._open[self._open.index(definition) :]]
            raise TermError(f"{definition.name} depends on itself: {' → '.join([*circle, definition.name])}")
        self._open.append(definition)
        try:
            body = self.term(definition.body, scope)
        finally:
            self._open.pop()
        unit = body.unit
        if annotation := definition.syntax.child("annotation"):
            try:
                unit = unit_named(annotation.children[0].text)
                arithmetic.common_unit(
                    (body, replace(body, unit=unit, form=Form.VALUE, label=unit.symbol)), "match"
                )
            except (TermError, UnreadableError) as error:
                mismatch = (
                    f"{definition.name} is {body.described}, but {unit.symbol} is for {unit.dimension.name}"
                )
                raise scope.file.content.error(
                    mismatch if isinstance(error, TermError) else str(error), annotation
                ) from None
        if body.type in (Type.TABLE, Type.COLUMN):
            return body
        return replace(
            body,
            form=Form.NAMED,
            label=label,
            parts=(body,),
            unit=unit,
            relation="",
            description=definition.description,
        )

    def _parts(self, syntax: Syntax, scope: Scope) -> list[Term]:
        return [self.term(child, scope) for child in syntax.children]

    def _definition(self, name: str, scope: Scope) -> Definition | None:
        """The innermost `let` of this name. While one is being checked, it does not hide an outer meaning."""
        shared = self._surroundings.definitions(scope.file.source, self.kind.name)
        found = [each for each in (scope.local.get(name), shared.get(name)) if each]
        if found and self._open and found[0] is self._open[-1] and (found[1:] or name in self.kind.by_label):
            found = found[1:]
        return found[0] if found else None

    def _name(self, syntax: Syntax, scope: Scope) -> Term:
        name = syntax.text
        if name in scope.bound:
            return scope.bound[name]
        if definition := self._definition(name, scope):
            return self.named(definition, scope)
        tables = self._surroundings.tables_of(scope.file.source)
        if name in tables:
            return lookups.table_term(self.nodes, tables[name], name)
        if name in self.kind.by_label:
            return field_term(self.nodes, self.kind.by_label[name])
        if name in literals.CONSTANTS:
            return literals.constant(self.nodes, name)
        if name == CASES and self.kind.has_cases:
            return replace(single(Type.TABLE, self.nodes.true, name, form=Form.LITERAL), key=name)
        shared = self._surroundings.definitions(scope.file.source, self.kind.name)
        known = [*scope.bound, *scope.local, *shared, *self.kind.by_label, *tables, *scope.file.uses]
        advice = advice_on(name, known, self.kind, self._surroundings.sources)
        raise TermError(f"unknown name {quoted(name)} for {self.kind.name}{advice}")

    def _used_source(self, syntax: Syntax, scope: Scope) -> str | None:
        """The source that `alias` names in `alias.x`."""
        base = syntax.children[0] if syntax.tag == "attribute" else None
        if base and base.tag == "name" and base.text in scope.file.uses and base.text not in scope.bound:
            return scope.file.uses[base.text].text
        return None

    def _attribute(self, syntax: Syntax, scope: Scope) -> Term:
        name = syntax.children[1].text
        if source := self._used_source(syntax, scope):
            definitions = self._surroundings.definitions(source, self.kind.name)
            tables = self._surroundings.tables_of(source)
            if name in definitions:
                return self.named(definitions[name], scope)
            if name in tables:
                return lookups.table_term(self.nodes, tables[name], name)
            advice = did_you_mean(name, [*definitions, *tables])
            raise TermError(f"source {source} has no {quoted(name)} for {self.kind.name}{advice}")
        base = self.term(syntax.children[0], scope)
        if base.type in (Type.TABLE, Type.ROW) and base.table:
            return lookups.member(self.nodes, base, name)
        return attribute_term(self.nodes, base, name, self._surroundings.kind)

    def _arguments(self, syntax: Syntax, scope: Scope) -> list[lookups.Argument]:
        return [
            (each.children[0].text, self.term(each.children[1], scope))
            if each.tag == "keyed"
            else (None, self.term(each, scope))
            for each in syntax.children[1:]
        ]

    def _lookup(self, syntax: Syntax, scope: Scope) -> Term:
        return lookups.row(self.nodes, self.term(syntax.children[0], scope), self._arguments(syntax, scope))

    def _call(self, syntax: Syntax, scope: Scope) -> Term:
        callee, arguments = syntax.children[0], self._arguments(syntax, scope)
        if callee.text == "nearest" and len(arguments) > 1:
            return lookups.nearest(self.nodes, arguments[0][1], arguments[1:])
        if any(name for name, _ in arguments):
            raise TermError("only tables take 'name: value'")
        terms = [term for _, term in arguments]
        source = self._used_source(callee, scope)
        name = callee.children[1].text if source else callee.text
        shared = self._surroundings.definitions(source or scope.file.source, self.kind.name)
        definition = shared.get(name) if source else scope.local.get(name) or shared.get(name)
        if definition and definition.parameters:
            return self._applied(definition, terms, scope)
        function = None if source or callee.tag != "name" else FUNCTIONS.get(name)
        if callee.tag == "quantity":
            raise TermError(f"write {name} * (...) to multiply")
        if function is None and name in self._surroundings.tables_of(source or scope.file.source):
            raise TermError(f"a table takes square brackets: {name}[...]")
        if function is None:
            known = [*FUNCTIONS, *(each for each, definition in shared.items() if definition.parameters)]
            raise TermError(f"unknown function {quoted(name)}{did_you_mean(name, known)}")
        if len(terms) < function.least or (function.most is not None and len(terms) > function.most):
            wanted = f"{function.least} or more" if function.most is None else function.least
            raise TermError(f"{name} takes {wanted} argument{'' if wanted == 1 else 's'}, not {len(terms)}")
        return function.apply(self.nodes, *terms)

    def _applied(self, definition: Definition, terms: list[Term], scope: Scope) -> Term:
        if len(terms) != len(definition.parameters):
            raise TermError(f"{definition.name} takes {', '.join(definition.parameters)}")
        label = f"{definition.name}({', '.join(term.written() for term in terms)})"
        bound = {
            name: _as_argument(name, term) for name, term in zip(definition.parameters, terms, strict=True)
        }
        label = label if len(label) <= _LONGEST_LABEL else f"{definition.name}(…)"
        called = self._expanded(definition, scope.of(definition).binding(bound), label)
        return replace(called, relation=CALL) if called.form is Form.NAMED else called

    def _quantity(self, syntax: Syntax, scope: Scope, sign: str = "") -> Term:
        return literals.quantity(self.nodes, syntax.text, self.kind, sign)

    def _text(self, syntax: Syntax, scope: Scope) -> Term:
        if all(piece.tag == "words" for piece in syntax.children):
            return single(Type.TEXT, self.nodes.constant(syntax.text), f'"{syntax.text}"', form=Form.LITERAL)
        pieces = self._pieces(syntax, scope)
        node = self.nodes(Op.PHRASE, data=_phrase(pieces))
        shown = (piece for piece in pieces if isinstance(piece, Term))
        return single(Type.MESSAGE, node, "a message", *shown, form=Form.LITERAL)

    def _group(self, syntax: Syntax, scope: Scope) -> Term:
        inner = self.term(syntax.children[0], scope)
        if inner.form in (Form.VALUE, Form.LITERAL) and " " not in inner.label:
            return inner
        return replace(inner, form=Form.TRANSPARENT, label="({0})", parts=(inner,), relation="")

    def _positive(self, syntax: Syntax, scope: Scope) -> Term:
        return self.term(syntax.children[0], scope, Type.NUMBER)

    def _negative(self, syntax: Syntax, scope: Scope) -> Term:
        if syntax.children[0].tag == "quantity":
            return self._quantity(syntax.children[0], scope, "-")
        return arithmetic.negate(self.nodes, *self._parts(syntax, scope))

    def _arithmetic(self, syntax: Syntax, scope: Scope) -> Term:
        return _OPERATORS[syntax.text](self.nodes, *self._parts(syntax, scope))

    def _in_unit(self, syntax: Syntax, scope: Scope) -> Term:
        return arithmetic.in_unit(
            self.nodes, self.term(syntax.children[0], scope), unit_named(syntax.children[1].text)
        )

    def _compare(self, syntax: Syntax, scope: Scope) -> Term:
        return conditions.compare(self.nodes, syntax.text, *self._parts(syntax, scope))

    def _between(self, syntax: Syntax, scope: Scope) -> Term:
        return conditions.between(self.nodes, *self._parts(syntax, scope))

    def _one_of(self, syntax: Syntax, scope: Scope) -> Term:
        value, *choices = self._parts(syntax, scope)
        return conditions.one_of(self.nodes, value, choices)

    def _logic(self, syntax: Syntax, scope: Scope) -> Term:
        return conditions.join(self.nodes, syntax.text, *self._parts(syntax, scope))

    def _negation_of(self, syntax: Syntax, scope: Scope) -> Term:
        return conditions.negation(self.nodes, *self._parts(syntax, scope))

    def _conditional(self, syntax: Syntax, scope: Scope) -> Term:
        return conditions.conditional(self.nodes, *self._parts(syntax, scope))

    def _otherwise(self, syntax: Syntax, scope: Scope) -> Term:
        stated, fallback = self._parts(syntax, scope)
        given = single(Type.BOOLEAN, is_given(self.nodes, stated), "", form=Form.LITERAL)
        return replace(conditions.conditional(self.nodes, given, stated, fallback), label="{1} otherwise {2}")

    def _noting(self, syntax: Syntax, scope: Scope) -> Term:
        inner, phrase = self.term(syntax.children[0], scope), self.phrase(syntax.children[1], scope)
        node, low, high = (
            self.nodes(Op.NOTED, end, self.nodes.true, data=phrase)
            for end in (inner.node, inner.low, inner.high)
        )
        return replace(
            inner,
            node=node,
            low=low,
            high=high,
            form=Form.TRANSPARENT,
            label="{0}",
            parts=(inner,),
            relation="",
        )

    def _choice(self, syntax: Syntax, scope: Scope) -> Term:
        name, where = syntax.children[0].text, syntax.child("where")

        def admits(option: Term) -> Node:
            inner = scope.binding({name: option})
            return self.term(where.children[0], inner, Type.BOOLEAN).node if where else self.nodes.true

        def scored(option: Term) -> Term:
            return self.term(syntax.children[-1], scope.binding({name: option}), Type.NUMBER)

        return choice(self.nodes, self.term(syntax.children[1], scope), admits, scored)


def _phrase(pieces: list[str | Term]) -> Phrase:
    return tuple(piece if isinstance(piece, str) else piece.shown for piece in pieces)


def _as_argument(name: str, term: Term) -> Term:
    """Inside a function, a compound argument goes by the parameter's name."""
    if term.form in (Form.VALUE, Form.LITERAL, Form.NAMED) and len(term.label) <= _LONGEST_LABEL:
        return term
    label = f"{name}′" if name in re.findall(r"\w+", term.written()) else name
    return replace(term, form=Form.NAMED, label=label, parts=(term,), relation="", description="")
