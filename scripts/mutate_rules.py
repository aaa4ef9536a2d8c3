"""Alters each constant and comparison of the built-in rules in turn, and counts how many the examples catch.

Usage: python scripts/mutate_rules.py [SOURCE...]

A constant is raised by 2 % and lowered by 2 % (a zero becomes ±0.02). A comparison is reversed, and has
its limit moved in or out (`<` for `<=`). Numbers inside messages are left alone. Exit status 1 below 95 %.
"""

import re
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from verifier.language.outline import RuleFile, outline_of
from verifier.language.parser import parse
from verifier.language.syntax import RuleText, Syntax
from verifier.packs.catalog import Catalog, load_catalog
from verifier.problems import InputError, Problem
from verifier.review.examples import Example, disagreement, example_files, read_examples, results_for

TARGET = 0.95
STEP = 0.02
COMPARATORS = {
    "<=": ("<", ">"),
    "<": ("<=", ">="),
    ">=": (">", "<"),
    ">": (">=", "<="),
    "==": ("!=",),
    "!=": ("==",),
}
SPELLINGS = {"≤": "<=", "≥": ">=", "≠": "!="}


@dataclass(frozen=True)
class Alteration:
    file: str
    start: int
    end: int
    text: str


@cache
def original() -> Catalog:
    return load_catalog()


@cache
def examples() -> list[Example]:
    errors: list[Problem] = []
    found = [
        each
        for path in example_files(original().packs[0])
        for each in read_examples(path, original(), errors)
    ]
    # An example that is wrong already would seem to catch everything.
    return [each for each in found if not disagreement(each, results_for(each, original()), original())]


def alterations(content: RuleText, syntax: Syntax) -> Iterator[Alteration]:
    if syntax.tag == "quantity" and (digits := re.match(r"[0-9.]+(?:[eE][+-]?[0-9]+)?", syntax.text)):
        number = float(digits[0])
        for value in (number * (1 + STEP), number * (1 - STEP)) if number else (STEP, -STEP):
            yield Alteration(content.name, syntax.start, syntax.start + len(digits[0]), f"{value:.10g}")
    elif syntax.tag == "compare":
        start = content.text.index(syntax.text, syntax.children[0].end)
        for other in COMPARATORS[SPELLINGS.get(syntax.text, syntax.text)]:
            yield Alteration(content.name, start, start + len(syntax.text), other)
    if syntax.tag != "text":
        for child in syntax.children:
            yield from alterations(content, child)


def altered(file: RuleFile, alteration: Alteration) -> RuleFile:
    if file.content.name != alteration.file:
        return file
    text = file.content.text
    content = RuleText(alteration.file, text[: alteration.start] + alteration.text + text[alteration.end :])
    return outline_of(content, Syntax(parse(content)))


def is_caught(alteration: Alteration) -> bool | None:
    """None if the altered rules do not load, which says nothing about the examples."""
    catalog = Catalog(original().packs)
    source = next(file.source for file in original().rule_files if file.content.name == alteration.file)
    users = {source} | {
        file.source for file in original().rule_files if source in (use.text for use in file.uses.values())
    }
    try:
        catalog.rule_files = [altered(file, alteration) for file in original().rule_files]
        catalog.sources = original().sources
        chosen = [each for each in examples() if each.rule.partition(".")[0] in users]
        chosen.sort(key=lambda each: original().outlines[each.rule].file.content.name != alteration.file)
        return any(disagreement(each, results_for(each, catalog), catalog) for each in chosen)
    except InputError:
        return None


def main(sources: list[str]) -> int:
    files = {
        file.content.name: file.content
        for file in original().rule_files
        if not sources or file.source in sources
    }
    tried = [each for content in files.values() for each in alterations(content, Syntax(parse(content)))]
    with ProcessPoolExecutor() as pool:
        verdicts = list(pool.map(is_caught, tried, chunksize=8))
    for each, verdict in zip(tried, verdicts, strict=True):
        if verdict is False:
            where = files[each.file].locate(each.start, each.end)
            change = f"{files[each.file].text[each.start : each.end]} -> {each.text}"
            print(f"{Path(where.file).name}:{where.line}:{where.column}  {change}  {where.excerpt}")
    caught, broken = verdicts.count(True), verdicts.count(None)
    loaded = len(verdicts) - broken
    print(f"{caught} of {loaded} alterations caught ({caught / max(loaded, 1):.1%}); {broken} did not load")
    return int(caught < TARGET * loaded)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
