"""Runs a pack's examples: parts with the verdicts that they should get."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from verifier.engine.evaluation import Evaluation
from verifier.engine.judging import results_of_rule
from verifier.engine.phrases import shown
from verifier.engine.results import Result, Verdict
from verifier.files.nodes import Node
from verifier.files.yaml_nodes import read_yaml
from verifier.inputs.designs import read_design
from verifier.inputs.parts import Part
from verifier.kinds.kind import CASES
from verifier.language.rules import Rule
from verifier.language.terms import Term, Type
from verifier.packs.catalog import Catalog
from verifier.packs.folders import EXAMPLES_SUFFIX, Pack
from verifier.packs.sources import FORMAT, check_format
from verifier.problems import InputError, Problem, UnreadableError, did_you_mean, listed, quoted
from verifier.quantities.tolerances import ToleranceReader

_AGREEMENT = 1e-4
_EXPECTABLE = [verdict for verdict in Verdict if verdict is not Verdict.WAIVED]


@dataclass(frozen=True, slots=True)
class Example:
    rule: str
    part: Part
    expected: tuple[Verdict, ...]
    values: dict[str, Node]
    says: str
    node: Node


def example_files(pack: Pack) -> list[Path]:
    return pack.ending(EXAMPLES_SUFFIX)


def read_examples(path: Path, catalog: Catalog, errors: list[Problem]) -> Iterator[Example]:
    try:
        for document in read_yaml(path):
            entries = document.as_mapping("the examples", ("format", "part", "rules"), ("rules",))
            check_format(entries, FORMAT)
            for rule, nodes in entries["rules"].as_mapping("rules").items():
                if rule not in catalog.outlines:
                    raise (
                        entries["rules"]
                        .keys[rule]
                        .error(f"unknown rule {quoted(rule)}{did_you_mean(rule, catalog.outlines)}")
                    )
                for node in nodes.as_list(rule):
                    try:
                        yield _example(rule, node, entries.get("part"), catalog)
                    except InputError as error:
                        errors += error.problems
    except InputError as error:
        errors += error.problems


def _example(rule: str, node: Node, shared: Node | None, catalog: Catalog) -> Example:
    entries = node.as_mapping("an example", ("given", "expect", "values", "says", "others"), ("expect",))
    merged = replace(node, pairs={}, keys={})
    for layer in filter(None, (shared, entries.get("given"))):
        layer.as_mapping("a part")
        merged = replace(
            merged, pairs=(merged.pairs or {}) | (layer.pairs or {}), keys=merged.keys | layer.keys
        )
    others = entries["others"].as_list("others") if "others" in entries else []
    design = read_design([_with_case(merged, catalog), *others], catalog)
    if design.errors:
        raise InputError(*design.errors)
    if not catalog.outlines[rule].section.covers(design.parts[0].kind.name):
        raise node.error(f"{rule} is not a rule for {design.parts[0].kind.name}")
    expect = entries["expect"]
    return Example(
        rule,
        design.parts[0],
        tuple(map(_verdict, expect.items or [expect])),
        entries["values"].as_mapping("values") if "values" in entries else {},
        entries["says"].as_text("says") if "says" in entries else "",
        node,
    )


def _with_case(part: Node, catalog: Catalog) -> Node:
    """Fields of a load case that stand loose make one case, unless the part lists its cases."""
    pairs = part.pairs or {}
    kind = pairs["kind"].text if "kind" in pairs else None
    fields = catalog.kind(kind).case_fields if kind and kind in catalog.kind_names else {}
    loose = {key: value for key, value in pairs.items() if key in fields and not value.is_null}
    rest = {key: value for key, value in pairs.items() if key not in fields}
    if loose and CASES not in pairs:
        rest[CASES] = Node(part.origin, items=[replace(part, pairs=loose)])
    return replace(part, pairs=rest)


def _verdict(node: Node) -> Verdict:
    if node.text not in _EXPECTABLE:
        raise node.error(f"expect is {listed(_EXPECTABLE, 'or')}")
    return Verdict(node.text or "")


def results_for(example: Example, catalog: Catalog) -> list[Result]:
    return list(results_of_rule(_rule(example, catalog), Evaluation(example.part)))


def _rule(example: Example, catalog: Catalog) -> Rule:
    book = catalog.rulebook(example.part.kind.name)
    return next(rule for rule in (*book.rules, *book.manual) if rule.id == example.rule)


def disagreement(example: Example, results: list[Result], catalog: Catalog) -> str:
    """How the results differ from what the example expects, if they do."""
    verdicts = [result.verdict for result in results]
    expected = list(example.expected) * (len(results) if len(example.expected) == 1 else 1)
    if verdicts != expected:
        got = "; ".join(f"{result.verdict} ({result.message})" for result in results)
        return f"expected {', '.join(example.expected)}, but got {got}"
    if example.says:
        said = [text for result in results for text in (result.message, *result.notes)]
        if not any(example.says in text for text in said):
            return f"expected it to say {quoted(example.says)}, but it says: {' '.join(said)}"
    at, outline = Evaluation(example.part).cases[0], catalog.outlines[example.rule]
    for name, node in example.values.items():
        term = catalog.named_value(example.part.kind.name, outline.file.source, name, outline)
        if term is None or term.type not in (Type.NUMBER, Type.TEXT, Type.BOOLEAN):
            raise node.error(f"{example.rule} has no named value {quoted(name)}")
        if not _agrees(term, node, at, catalog):
            return f"expected {name} = {node.text}, but got {shown(term.shown, at, 6)}"
    return ""


def _agrees(term: Term, node: Node, at: Evaluation, catalog: Catalog) -> bool:
    text = node.as_text("a value")
    if term.type is not Type.NUMBER:
        return text == shown(term.shown, at)
    try:
        expected = ToleranceReader(term.unit, catalog.tolerance_classes.deviations).text(text)
    except UnreadableError as error:
        raise node.error(str(error)) from error
    ends = ((expected.lower, at.value(term.low)), (expected.upper, at.value(term.high)))
    return all(a is not None and b is not None and abs(a - b) <= _AGREEMENT * abs(a) + 1e-12 for a, b in ends)
