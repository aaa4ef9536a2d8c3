"""Holds a source's clause ledger against its rules."""

from collections.abc import Iterator, Mapping

from verifier.language.outline import RuleOutline
from verifier.packs.sources import Source
from verifier.problems import InputError, Problem, did_you_mean, quoted


def check_ledger(source: Source, outlines: Mapping[str, RuleOutline]) -> None:
    if source.ledger and (problems := list(_disagreements(source, outlines))):
        raise InputError(*problems)


def _disagreements(source: Source, outlines: Mapping[str, RuleOutline]) -> Iterator[Problem]:
    cited = set()
    for clause in source.ledger:
        for name in (*clause.rules, *clause.manual):
            if name not in outlines:
                yield Problem(
                    f"the ledger names no known rule {quoted(name)}{did_you_mean(name, outlines)}",
                    clause.location,
                )
            elif outlines[name].is_manual != (name in clause.manual):
                yield Problem(
                    f"{name} belongs under '{'manual' if outlines[name].is_manual else 'rules'}'",
                    clause.location,
                )
            elif clause.clause in outlines[name].clause:
                cited.add(name)
    for rule in outlines.values():
        if rule.file.source == source.id and rule.id not in cited:
            yield Problem(f"no ledger entry for {quoted(rule.clause)} lists {rule.id}", rule.location)
