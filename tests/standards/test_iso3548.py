"""The tables of ISO 3548-1, and whole half bearings against all its rules at once."""

import csv
import re
from pathlib import Path

import pytest

import verifier

TABLES = Path(__file__).parents[2] / "standards" / "iso3548"
BIG_END = {
    "kind": "half_bearing",
    "flange": "none",
    "housing_diameter": "56 H6",
    "electroplated": False,
    "wall_thickness": "2 0/-0.008",
    "width": "22 0/-0.3",
    "free_spread": {"min": 0.5, "max": 1.5},
    "lining": "aluminium",
    "backing_thickness": 1.7,
    "lining_thickness": 0.3,
    "test_force": "4000 N",
}
COMPLETE = BIG_END | {"crush_height": "0.04 +0.035/0", "back_roughness": 1.6, "sliding_roughness": 0.4}
FLANGED = COMPLETE | {
    "flange": "integral",
    "housing_diameter": "180 H6",
    "wall_thickness": "4 0/-0.015",
    "width": "70 0/-0.12",
    "backing_thickness": 3.4,
    "lining_thickness": 0.6,
    "test_force": "25 kN",  # 100 * 70 * (3.4 + 0.6 / 3) = 25 200 N
    "flange_thickness": "4 0/-0.05",
    "identical_halves": False,
    "flange_diameter": "210 ±1.5",
    "flange_distance": "62 +0.07/0",
    "housing_width": "62 -0.02/-0.1",
    "transition_length": 3,
}


def rows(name):
    with (TABLES / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def checked(part):
    (checked_part,) = verifier.check([part]).parts
    return checked_part.status, {result.rule: result.verdict for result in checked_part.results}


@pytest.mark.parametrize("table", ["table2", "table4"])
def test_tables_share_nine_ranges_up_to_500_mm(table):
    ends = [int(row["housing_to"]) for row in rows(table)]
    assert ends == [50, 80, 120, 160, 200, 250, 315, 400, 500]


@pytest.mark.parametrize("table", ["table2", "table3", "table4"])
def test_tolerances_are_positive_and_never_narrow_as_the_housing_grows(table):
    names = [name.removesuffix("_upper") for name in rows(table)[0] if name.endswith("_upper")]
    assert names
    for name in names:
        limits = [(row[f"{name}_upper"], row[f"{name}_lower"]) for row in rows(table)]
        widths = [
            round(float(upper) - float(lower.split(" or ")[-1]), 6)
            for upper, lower in limits
            if upper not in ("?", "-")
        ]
        assert widths[0] > 0, name
        assert widths == sorted(widths), name


def test_lost_and_doubtful_cells_of_table2_are_marked():
    def ranges_with(mark, column):
        return [int(row["housing_to"]) for row in rows("table2") if mark in row[column]]

    assert ranges_with("?", "preferred1") == [200, 250, 315, 400, 500]
    for column in ("s11_lower", "D11_lower", "B3_upper"):
        assert ranges_with("?", column) == [50, 80, 120, 160]
    assert ranges_with(" or ", "B1_lower") == [315, 400, 500]


def test_table2_is_that_of_the_source_notes(shared):
    lines = (shared / "SOURCE-NOTES.md").read_text(encoding="utf-8").splitlines()
    first = next(number for number, line in enumerate(lines) if line.startswith("| dH over")) + 2
    for row, line in zip(rows("table2"), lines[first : first + 9], strict=True):
        cells = re.sub(r"±([\d.]+)", r"\1 -\1", line.replace("−", "-")).replace("doubtful", "0 -0.05 -0.5")
        noted = re.findall(r"-?[\d.]+", " ".join(cells.split("|")[2:]))
        assert re.findall(r"-?[\d.]+", " ".join(list(row.values())[2:])) == noted


def test_table4_is_that_of_the_source(shared):
    text = (shared / "sources/iso-3548-1.txt").read_text(encoding="utf-8")
    lines = [line for line in text.splitlines() if line.startswith("|") and "0,25$" in line]
    for row, line in zip(rows("table4"), lines, strict=True):
        cells = re.sub(r"\\pm ([\d,]+)", r"\1 -\1", line).replace(",", ".").split("|")[2:15]
        printed = [float(figure) for figure in re.findall(r"-?[\d.]+", " ".join(cells))]
        assert [float(cell) for cell in list(row.values())[1:-1]] == printed


def test_a_plain_big_end_fails_nothing_and_shows_what_it_leaves_out():
    status, verdicts = checked(BIG_END)
    assert (status, checked(COMPLETE)[0]) == ("incomplete", "pass")
    assert {rule: v for rule, v in verdicts.items() if v not in ("pass", "not_applicable")} == {
        "iso3548.crush-tolerance": "unchecked",
        "iso3548.back-roughness": "unchecked",
        "iso3548.sliding-roughness": "unchecked",
    }


def test_a_flanged_bearing_passes_only_where_table2_is_legible():
    assert checked(FLANGED)[0] == "pass"
    assert checked(FLANGED | {"housing_diameter": "160 H6", "width": "70 0/-0.07"})[0] == "incomplete"


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("crush_height", "0.04 +0.1/0"),
        ("back_roughness", 3.2),
        ("sliding_roughness", 1.6),
        ("width", "70 0/-0.3"),
        ("free_spread", 0),
        ("test_force", "20 kN"),
        ("lining", "tin"),
        ("flange_thickness", "4 0/-0.1"),
        ("flange_diameter", "210 ±2"),
        ("flange_distance", "61 +0.07/0"),
        ("housing_width", "63 -0.02/-0.1"),
        ("transition_length", 2),
    ],
)
def test_leaving_out_a_faulty_figure_does_not_make_the_bearing_pass(name, fault):
    assert checked(FLANGED | {name: fault})[0] == "fail"
    assert checked({key: value for key, value in FLANGED.items() if key != name})[0] == "incomplete"


def result_of(rule, part):
    return next(result for result in verifier.check([part]).parts[0].results if result.rule == rule)


def test_illegible_cells_of_one_row_are_named_together_and_give_no_hint():
    result = result_of("iso3548.flange-thickness", FLANGED | {"housing_diameter": "160 H6"})
    assert result.message.count("illegible") == 1
    assert "s11_lower and s11_upper" in result.message
    assert result.explanation.hint == ""


def test_the_required_fields_alone_leave_a_bearing_incomplete():
    part = {name: BIG_END[name] for name in ("kind", "housing_diameter", "wall_thickness")}
    assert checked(part)[0] == "incomplete"


@pytest.mark.parametrize(("part", "housing"), [(BIG_END, "501 H6"), (FLANGED, "251 H6")])
def test_outside_the_scope_only_the_scope_rule_applies(part, housing):
    status, verdicts = checked(part | {"housing_diameter": housing})
    assert (status, verdicts.pop("iso3548.scope")) == ("fail", "fail")
    assert set(verdicts.values()) == {"not_applicable"}
