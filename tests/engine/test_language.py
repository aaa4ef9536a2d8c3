"""What each construct of the rule language means, on a small kind of part made for the purpose."""

import json

import pytest

import verifier


def length(**more):
    return {"description": "A length.", "type": "number", "x-unit": "mm", **more}


SCHEMA = {
    "type": "object",
    "properties": {
        "a": length(),
        "b": length(),
        "t": length(**{"x-toleranced": True}),
        "k": {"description": "A factor.", "type": "number", "default": 2},
        "load_cases": {"type": "array", "items": {"properties": {"f": length()}}},
    },
}
SOURCE = """
    id: toy
    title: Toy
    tables:
      limits: {title: Table 1, keys: [size], columns: {size: {unit: mm, band: over-to}, most: mm}}
      curve: {keys: [x], columns: {x: mm, y: mm}}
    """
LIMITS = "size_over,size_to,most\n0,10,1\n10,20,2 (printed 7)\n20,30,3 or 4\n30,40,?\n40,50,-\n"


@pytest.fixture
def judge(write):
    write("toy/block.schema.json", json.dumps(SCHEMA))
    write("toy/source.yaml", SOURCE)
    write("toy/limits.csv", LIMITS)
    write("toy/curve.csv", "x,y\n0,0\n10,100\n20,120\n")

    def part_report(body, section="", **fields):
        write("toy/toy.rules", f'source toy\nfor block{section}\nrule it "It"\n  clause "1"\n  {body}\n')
        report = verifier.check({"kind": "block", **fields}, packs="toy")
        assert report.errors == ()
        return report.parts[0]

    return part_report


@pytest.mark.parametrize(
    ("body", "fields", "verdict"),
    [
        ("shall a - b <= 0.021 mm", {"a": 25.021, "b": 25}, "pass"),
        ("shall a - b < 0.021 mm", {"a": 25.021, "b": 25}, "fail"),
        ("shall a - b ≤ 0.021 mm", {"a": 25.0210001, "b": 25}, "fail"),
        ("shall a == 72 mm", {"a": "0.07200000000000001 m"}, "pass"),
        ("should a <= 1 inch", {"a": 25.5}, "warn"),
        ("shall a between 1 mm and 2 mm", {"a": 2}, "pass"),
        ("shall a in (1 mm, 3 mm)", {"a": 2}, "fail"),
        ("when a > 5 mm shall b > 0", {"a": 5}, "not_applicable"),
        ("when a > 5 mm shall b > 0", {"b": 1}, "unchecked"),
        ("shall a > 5 mm and b > 0", {"a": 1}, "fail"),
        ("shall a > 5 mm or b > 0", {"a": 9}, "pass"),
        ("shall a > 5 mm or b > 0", {"a": 1}, "unchecked"),
        ("shall (if a > 0 then a else b) > 0", {"a": 1}, "pass"),
        ("shall (a otherwise 3 mm) == 3 mm", {}, "pass"),
        ("shall t <= 10.1 mm", {"t": "10 ±0.1"}, "pass"),
        ("shall t <= 10.05 mm", {"t": "10 ±0.1"}, "fail"),
        ("shall a - t >= 0.9 mm", {"a": 11, "t": "10 +0.2/0"}, "fail"),
        ("shall not (t > 10 mm)", {"t": "10 ±0.1"}, "fail"),
        ("shall -2 * t <= -20 mm", {"t": "10 +0.1/0"}, "pass"),
        ("shall abs(t - 10 mm) >= 0.05 mm", {"t": "10 ±0.1"}, "fail"),
        ("shall tolerance(t) <= 1 mm", {"t": 10}, "unchecked"),
        ("shall a <= limits[t].most", {"a": 1.5, "t": "10 +0.5/+0.4"}, "fail"),
        ("shall b <= limits[a].most", {"a": 25, "b": 3}, "pass"),
        ("shall b <= limits[a].most", {"a": 25, "b": 3.5}, "unchecked"),
        ("shall b <= limits[a].most", {"a": 25, "b": 4.5}, "fail"),
        ("shall interpolate(curve.y, a) == 110 mm", {"a": 15}, "pass"),
        ("shall interpolate(curve.y, a) > 0", {"a": 21}, "unchecked"),
        ("shall (choose v from curve.y where v > 0 by abs(v - a)) == 100 mm", {"a": 1}, "pass"),
        (
            "shall round(a, 0.5 mm) == 1.5 mm and floor(a, 1 mm) == 1 mm and ceil(a, 1 mm) == 2 mm",
            {"a": 1.25},
            "pass",
        ),
        ("shall sqrt(a * b) == 6 mm and sin(30 deg) == 0.5 and log10(1000) == 3", {"a": 4, "b": 9}, "pass"),
        (
            "shall total(f) == 3 mm and highest(f) == 2 mm and case_count() == 2",
            {"load_cases": [{"f": 1}, {"f": 2}]},
            "pass",
        ),
        ("shall every_case(f > 1 mm)", {"load_cases": [{"f": 1}, {}]}, "fail"),
        ("shall every_case(f > 1 mm)", {}, "unchecked"),
    ],
)
def test_verdict(judge, body, fields, verdict):
    assert judge(body, **fields).results[0].verdict == verdict


@pytest.mark.parametrize(
    ("body", "fields", "reason"),
    [
        ("shall a < b", {}, "a and b are not given"),
        ("shall a / b > 0", {"a": 1, "b": 0}, "division by zero"),
        ("shall a / t > 0", {"a": 1, "t": "1 ±2"}, "division by zero"),
        ("shall sqrt(k) > 0", {"k": -1}, "root of a negative number"),
        ("shall k ^ 0.5 > 0", {"k": -1}, "root of a negative number"),
        ("shall ln(k) > 0", {"k": 0}, "logarithm"),
        ("shall k ^ 400 > 0", {"k": 10}, "overflow"),
        ("shall exp(k) * exp(k) > 0", {"k": 700}, "overflow"),
        (
            "shall limits[a].most > 0",
            {"a": 35},
            "most in Toy, Table 1 (size over 30 up to 40 mm) is illegible",
        ),
        ("shall limits[a].most > 0", {"a": 45}, "not given by the source"),
        ("shall limits[a].most > 0", {"a": 51}, "has no row for size = 51 mm"),
        ("shall limits[a].most > 3.5 mm", {"a": 25}, "doubtful"),
        ('shall unchecked("a is {a}")', {"a": 1}, "a is 1 mm"),
    ],
)
def test_an_undecided_shall_names_its_cause_and_leaves_the_part_incomplete(judge, body, fields, reason):
    part = judge(body, **fields)
    assert (part.results[0].verdict, part.status) == ("unchecked", "incomplete")
    assert reason in part.results[0].message


@pytest.mark.parametrize(
    ("body", "status"), [("should a > 0", "pass"), ("when false shall a > 0", "out_of_scope")]
)
def test_status(judge, body, status):
    assert judge(body).status == status


def test_each_load_case_has_a_result(judge):
    part = judge("shall f <= a", ", each load case", a=1, load_cases=[{"name": "low", "f": 1}, {"f": 2}])
    assert [(each.case, each.verdict) for each in part.results] == [("low", "pass"), ("case 2", "fail")]


def test_the_working_holds_formula_numbers_row_and_margin(judge):
    result = judge("let allowed = k * limits[a].most\n  shall b <= allowed", a=15, b=5).results[0]
    why = result.explanation
    assert result.message == "b = 5 mm exceeds allowed = 4 mm by 1 mm"
    assert [(step.name, step.numbers, step.value) for step in why.steps] == [("allowed", "2 × 2 mm", "4 mm")]
    assert [(row.row, row.cells) for row in why.rows] == [("size over 10 up to 20 mm", (("most", "2 mm"),))]
    assert (why.deciding.margin, why.field) == (-1, "b")
    assert why.assumptions == ("k is not given; 2 is assumed.",)
    assert "printed as 7 mm" in why.figures[0]


def test_figures_that_differ_never_look_alike(judge):
    assert (
        "0.3333 mm is below b / 3 = 0.33333 mm" in judge("shall a >= b / 3", a=0.3333, b=1).results[0].message
    )
