"""Lists the rules and the clause ledgers, and explains a rule, for a terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from textwrap import dedent

from click import style

from verifier.engine.results import Heading
from verifier.language.outline import Definition, RuleOutline
from verifier.language.syntax import Syntax
from verifier.packs.catalog import Catalog
from verifier.packs.sources import Clause, Coverage, Source
from verifier.reports.terminal import citation, printable

_COLOURS = {
    Coverage.ENCODED: "green",
    Coverage.MANUAL: "yellow",
    Coverage.MISSING: "red",
    Coverage.INFORMATIVE: None,
}


def rule_list(rules: Iterable[RuleOutline], checks: Iterable[Heading]) -> Iterator[str]:
    rows = [
        *((rule.id, rule.force, rule.title) for rule in rules),
        *((each.id, "library", each.title) for each in checks),
    ]
    width = max(len(name) for name, _, _ in rows)
    return (
        f"{style(name.ljust(width), bold=True)}  {force:7}  {printable(title)}" for name, force, title in rows
    )


def rule_page(rule: RuleOutline, catalog: Catalog) -> Iterator[str]:
    kinds = [kind.text for kind in rule.section.kinds]
    yield style(f"{rule.id}: {printable(rule.title)}", bold=True)
    yield printable(citation(catalog.sources[rule.file.source].title, rule.clause))
    each_case = ", each load case" if rule.section.each_case else ""
    yield printable(f"For {', '.join(kinds)}{each_case}. Defined at {rule.location}.")
    yield ""
    for statement in rule.section.whens:
        yield from _text(rule.file.content.text[statement.start : statement.end])
    yield from _text(rule.text)
    names = {
        name: None for statement in (*rule.section.whens, *rule.statements) for name in _names(statement)
    }
    definitions = _definitions(names, catalog.definitions(rule.file.source, kinds[0]))
    if definitions:
        yield from ("", style("Where", bold=True))
        for each in definitions:
            yield from _text(each.file.content.text[each.syntax.start : each.syntax.end])
    by_label = catalog.kind(kinds[0]).by_label
    if fields := dict.fromkeys(by_label[name] for name in names if name in by_label):
        yield from ("", style("Fields", bold=True))
        for field in fields:
            details = ", ".join(filter(None, (field.symbol, field.unit.symbol)))
            yield printable(f"  {field.name}{f' ({details})' if details else ''}: {field.description}")


def _text(text: str) -> Iterator[str]:
    return (f"  {printable(line)}" for line in dedent(text).splitlines())


def _names(syntax: Syntax) -> Iterator[str]:
    if syntax.tag == "name":
        yield syntax.text
    for child in syntax.children[:1] if syntax.tag == "attribute" else syntax.children:
        yield from _names(child)


def _definitions(names: dict[str, None], known: Mapping[str, Definition]) -> list[Definition]:
    """The named values behind these names. `names` gains those that they use in turn."""
    waiting = list(names)
    for name in waiting:
        for used in _names(known[name].body) if name in known else ():
            if used not in names:
                names[used] = None
                waiting.append(used)
    return [known[name] for name in waiting if name in known]


def ledger(source: Source) -> Iterator[str]:
    yield style(
        printable(", ".join(filter(None, (source.title, source.full_title, source.edition)))), bold=True
    )
    for clause in source.ledger:
        status = style(clause.status.ljust(11), fg=_COLOURS[clause.status])
        yield f"  {status}  {printable('  '.join(filter(None, (clause.clause, clause.title))))}"
        yield from (f"{'':17}{printable(detail)}" for detail in details(clause))
    counts = Counter(clause.status for clause in source.ledger)
    yield "  " + (
        ", ".join(f"{counts[each]} {each}" for each in Coverage if counts[each]) or "It has no ledger."
    )
    yield ""


def details(clause: Clause) -> list[str]:
    labelled = {
        "": ", ".join(clause.rules),
        "For a person: ": ", ".join(clause.manual),
        "Missing: ": clause.missing,
    }
    return [*(label + text for label, text in labelled.items() if text), *filter(None, [clause.informative])]
