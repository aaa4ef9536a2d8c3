"""The column engine gives the interpreter's verdicts. The seeds are the packs' examples, on the limits."""

import csv
import random
from collections import defaultdict
from dataclasses import replace
from functools import cache

import polars as pl
import pytest

import verifier
from verifier.engine.columns.evaluation import ColumnEvaluation
from verifier.engine.columns.vectors import folded
from verifier.engine.evaluation import Evaluation
from verifier.engine.judging import places
from verifier.engine.readings import outcome_of
from verifier.kinds.kind import CASES
from verifier.packs.catalog import load_catalog
from verifier.review.examples import example_files, read_examples

CATALOG = load_catalog()
# Within the resolution, just past it, and well past it.
FACTORS = (1 + 4e-10, 1 - 4e-10, 1 + 3e-9, 1 - 3e-9, 1.001, 0.999, 1.5, 0.5, 0.0, 1e300)


@cache
def seeds():
    """By kind. A row has one load case at most, so a part with several gives a seed for each."""
    parts = defaultdict(list)
    for path in example_files(CATALOG.packs[0]):
        for example in read_examples(path, CATALOG, []):
            part = example.part
            parts[part.kind.name] += [replace(part, cases=(case,)) for case in part.cases] or [part]
    return parts


def flat(part):
    return part.values | (part.cases[0].values if part.cases else {})


def altered(part, donor, chance):
    """With one field removed, taken from another part, or scaled."""
    values, others = flat(part), flat(donor)
    way = chance.choice(("remove", "borrow", "scale", "scale"))
    name = chance.choice([key for key in (others if way == "borrow" else values) if key in part.kind.fields])

    def own(key):
        return key.partition(".")[0] == name

    if way == "scale":
        factor = chance.choice(FACTORS)
        values = {
            key: each * factor if own(key) and isinstance(each, float) else each
            for key, each in values.items()
        }
    else:
        values = {key: each for key, each in values.items() if not own(key)}
        values |= {key: each for key, each in others.items() if own(key) and way == "borrow"}
    case = {key: each for key, each in values.items() if key.partition(".")[0] in part.kind.case_fields}
    values = {key: each for key, each in values.items() if key not in case and key != CASES}
    cases = (replace((part.cases or donor.cases)[0], values=case),) if case else ()
    return replace(part, values=values | ({CASES: True} if cases else {}), cases=cases)


def by_columns(parts, rules):
    rows = list(map(flat, parts))
    at = ColumnEvaluation(cache(lambda key: folded(pl.Series([row.get(key) for row in rows]))))
    return {rule.id: at.outcome(rule).column(len(parts)).to_list() for rule in rules}


def by_interpreter(parts, rules):
    outcomes = defaultdict(list)
    for whole in map(Evaluation, parts):
        for rule in rules:
            outcomes[rule.id].append(outcome_of(rule, places(rule, whole)[0]))
    return outcomes


@pytest.mark.parametrize("kind", CATALOG.kind_names)
def test_every_rule_has_the_same_outcome_in_both_engines(kind):
    chance, rules, parts = random.Random(4), CATALOG.rulebook(kind).rules, seeds()[kind]
    parts = parts + [altered(part, chance.choice(parts), chance) for part in parts * 2]
    expected = by_interpreter(parts, rules)

    assert by_columns(parts, rules) == expected
    assert [rule for rule, outcomes in expected.items() if len(set(outcomes)) < 2] == []
    # Few rows often agree on a condition, which takes the short cuts.
    for start in chance.sample(range(len(parts)), 12):
        few = slice(start, start + chance.randint(1, 3))
        assert by_columns(parts[few], rules) == {rule: each[few] for rule, each in expected.items()}


def typed(part):
    """The fields that a cell can hold, as they were typed."""
    entries = [*part.entries.values(), *(part.cases[0].entries.values() if part.cases else ())]
    return {
        each.field.name: each.text for each in entries if not each.field.reference and ", " not in each.text
    }


def as_design(row, kind):
    case = {name: text for name, text in row.items() if name in kind.case_fields}
    part = {name: text for name, text in row.items() if name not in case}
    return part | {"kind": kind.name} | ({CASES: [case]} if case else {})


@pytest.mark.parametrize("name", CATALOG.kind_names)
def test_a_library_and_a_design_give_the_same_verdicts_and_errors(name, tmp_path):
    chance, kind = random.Random(5), CATALOG.kind(name)
    rows = [typed(part) for part in chance.choices(seeds()[name], k=150)]
    for number, row in enumerate(rows):
        if row and (text := chance.choice((None, None, None, "", "", "-3 mm", "3 furlongs"))) is not None:
            row[chance.choice(list(row))] = text
        rows[number] = {"id": f"p{number}"} | {key: text for key, text in row.items() if text}
    rows = [row for row in rows if len(row) > 1]
    path = tmp_path / "parts.csv"
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)

    library = verifier.check([path], kind=name, ignore=["library"])
    design = verifier.check([{"parts": [as_design(row, kind) for row in rows]}])

    def verdicts(report):
        return {
            part.id: (part.status, [(each.verdict, each.message) for each in part.results])
            for part in report.parts
        }

    assert verdicts(library) == verdicts(design)
    assert {error.message for error in library.errors} == {error.message for error in design.errors}
    assert library.tally == replace(design.tally, headings=library.tally.headings)
    assert len(library.parts) > len(rows) / 3
    assert library.errors
