"""Arithmetic with no value is unchecked, with the same reason, for a design and for a library."""

import json

import pytest

import verifier

NUMBERS = ["-1e15", "-8", "-1", "-0.5", "0", "1e-300", "0.5", "1", "2", "49", "1000", "1e15"]
FORMULAS = {
    "divide": "a / b",
    "by-constant": "1 / (a / 49 * 49 - a + b)",
    "power": "a ^ b",
    "root": "sqrt(a - b)",
    "log": "ln(a) + log10(b)",
    "exp": "exp(a) * exp(b)",
    "round": "round(a, b) + floor(a, b) + ceil(a, b)",
    "angle": "tan(a * 1 deg) + sin(b * 1 deg)",
    "extremes": "min(a / b, 1) + max(sqrt(a), abs(b))",
    "untaken": "(if b == 0 then 1 else a / b)",
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    pack, library = tmp_path_factory.mktemp("pack"), tmp_path_factory.mktemp("data") / "pairs.csv"
    fields = {name: {"description": "A number.", "type": "number"} for name in "ab"}
    (pack / "pair.schema.json").write_text(
        json.dumps({"title": "Pair", "type": "object", "properties": fields})
    )
    rules = (
        f'rule {name} "Title"\n  clause "1"\n  shall {formula} >= 1\n' for name, formula in FORMULAS.items()
    )
    (pack / "sums.rules").write_text('source sums "Sums"\nfor pair\n' + "".join(rules))
    parts = [{"id": f"{a} {b}", "a": a, "b": b} for a in NUMBERS for b in NUMBERS]
    library.write_text("id,a,b\n" + "".join(",".join(part.values()) + "\n" for part in parts))
    reports = (verifier.check([each], packs=[pack], kind="pair") for each in (library, {"parts": parts}))
    return [
        {(part.id, each.rule): (each.verdict, each.message) for part in report.parts for each in part.results}
        for report in reports
    ]


def test_both_engines_agree_on_every_pair_of_numbers(results):
    library, design = results
    assert len(library) == len(NUMBERS) ** 2 * len(FORMULAS)
    assert library == design


@pytest.mark.parametrize(
    ("pair", "rule", "reason"),
    [
        ("1 0", "divide", "division by zero"),
        ("0 0", "divide", "division by zero"),
        ("0 -1", "power", "division by zero"),
        ("1e15 1e-300", "divide", "overflow"),
        ("1000 1000", "power", "overflow"),
        ("1000 1", "exp", "overflow"),
        ("1 2", "root", "root of a negative number"),
        ("-8 0.5", "power", "root of a negative number"),
        ("0 1", "log", "logarithm"),
        ("1 0", "extremes", "division by zero"),
    ],
)
def test_undefined_arithmetic_is_unchecked_with_its_reason(results, pair, rule, reason):
    verdict, message = results[0][pair, f"sums.{rule}"]
    assert verdict == "unchecked"
    assert reason in message


def test_a_branch_that_a_row_does_not_take_costs_it_nothing(results):
    assert results[0]["1 0", "sums.untaken"][0] == "pass"
