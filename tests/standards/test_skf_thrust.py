"""The SKF product table against its own redundancy, and the guide's worked example."""

import csv
import math
from collections import Counter
from itertools import pairwise
from pathlib import Path

import pytest

import verifier

ROOT = Path(__file__).parents[2]
TEXT_COLUMNS = ("basic", "designation", "series", "design")


def read_products():
    with (ROOT / "standards/skf-thrust/products.csv").open(encoding="utf-8", newline="") as file:
        return [
            {name: cell if name in TEXT_COLUMNS else float(cell) for name, cell in row.items() if cell != "-"}
            for row in csv.DictReader(file)
        ]


PRODUCTS = read_products()


def exceptions_to(holds):
    return [row["designation"] for row in PRODUCTS if not holds(row)]


def neighbours():
    for series in ("292", "293", "294"):
        yield from pairwise(row for row in PRODUCTS if row["series"] == series)


def test_the_table_has_110_bearings_in_three_series():
    assert Counter(row["series"] for row in PRODUCTS) == {"292": 29, "293": 36, "294": 45}
    assert len({row["basic"] for row in PRODUCTS}) == 110


def test_each_designation_gives_the_series_design_and_bore():
    for row in PRODUCTS:
        code = row["basic"].removeprefix(row["series"])
        assert row["d"] == (int(code[1:]) if code.startswith("/") else 5 * int(code))
        assert row["designation"] == f"{row['basic']} {row['design']}".removesuffix(" plain")


def test_a_larger_bearing_of_a_series_is_heavier_and_no_faster():
    for small, large in neighbours():
        for column in ("d", "D", "mass", "D1", "da", "Da", "s"):
            assert small[column] < large[column], (large["designation"], column)
        for column in ("H", "d1", "r12", "ra"):
            assert small[column] <= large[column], (large["designation"], column)
        for column in ("reference_speed", "limiting_speed"):
            assert small[column] >= large[column], (large["designation"], column)


def test_ratings_fall_between_neighbours_only_where_the_design_changes():
    def falls(column):
        return {large["designation"] for small, large in neighbours() if large[column] < small[column]}

    # Each of the others follows a bearing of a stronger design: E, EM or, for 29460 E, Explorer.
    assert falls("C0") == {"292/670", "29368", "29392", "293/750", "29472 EM"}
    assert falls("C") - falls("C0") == {"292/560", "29460 E", "294/500 EM"}
    assert falls("Pu") - falls("C0") == {"29334 E"}


def test_the_heavier_series_is_larger_and_stronger_at_the_same_bore():
    for light, heavy in pairwise(PRODUCTS):
        if light["d"] == heavy["d"]:
            assert all(light[column] < heavy[column] for column in ("series", "D", "H", "C", "C0", "Pu"))


def test_mass_is_about_four_fifths_of_a_solid_steel_ring():
    def ring(row):
        return math.pi / 4 * (row["D"] ** 2 - row["d"] ** 2) * row["H"] * 7.85e-6

    assert exceptions_to(lambda row: 0.72 < row["mass"] / ring(row) < 0.83) == []


def test_the_minimum_load_factor_follows_the_square_of_the_static_rating():
    # The exception is as printed, and stands in the source's caveats.
    assert exceptions_to(lambda row: 0.9 < row["A"] / row["C0"] ** 2 * 1e7 < 1) == ["29488 EM"]


def test_the_limiting_speed_is_up_to_twice_the_reference_speed():
    assert exceptions_to(lambda row: 1.5 < row["limiting_speed"] / row["reference_speed"] <= 2.01) == []


def test_each_shoulder_lies_on_its_washer():
    assert (
        exceptions_to(lambda row: row["d"] < row["D1"] < row["da"] < row["Da"] < row["d1"] < row["D"]) == []
    )


def test_fillets_clear_the_chamfers_and_washers_fit_the_height():
    assert exceptions_to(lambda row: 0.7 * row["r12"] < row["ra"] <= row["r12"]) == []
    assert exceptions_to(lambda row: row["B"] < row["B1"] < row["H"]) == []
    assert exceptions_to(lambda row: 0.45 < row["washer_height"] / row["H"] < 0.54) == []


def test_only_pressed_cage_bearings_have_sleeve_dimensions():
    assert exceptions_to(lambda row: ("db1" in row) == (row["design"] == "E")) == []
    assert (
        exceptions_to(lambda row: "db1" not in row or row["d"] < row["db1"] <= row["db2"] < row["D1"]) == []
    )
    assert exceptions_to(lambda row: ("Ha" in row) == (row["design"] == "E" and row["series"] == "292")) == []


def check_bearing(**fields):
    part = {
        "kind": "spherical_roller_thrust_bearing",
        "designation": "29332 E",
        "misalignment": "0.5 deg",
        "required_life": "40000 h",
        "operating_temperature": 70,
        "load_cases": [{"axial_load": "120 kN", "radial_load": "30 kN", "speed": 300}],
    }
    (checked,) = verifier.check([part | fields]).parts
    return checked


@pytest.mark.parametrize(("rating", "factor", "megarevolutions"), [(1010, 3.0, 3092), (1180, 5.5, 9522)])
def test_the_worked_lives_are_reproduced_to_a_million_revolutions(rating, factor, megarevolutions):
    def verdict_for(required):
        part = check_bearing(
            dynamic_load_rating=f"{rating} kN",
            life_modification_factor=factor,
            required_life=f"{required * 1e6 / (60 * 500):.1f} h",
            load_cases=[{"axial_load": "126 kN", "radial_load": "0 kN", "speed": 500}],
        )
        return next(result.verdict for result in part.results if result.rule == "skf-thrust.life")

    assert verdict_for(megarevolutions - 0.5) == "pass"
    assert verdict_for(megarevolutions + 0.5) == "fail"


def test_a_designation_with_its_operating_conditions_is_enough_to_pass():
    assert check_bearing().status == "pass"


def test_a_sound_design_is_asked_only_for_what_it_leaves_out():
    open_results = {
        result.rule.removeprefix("skf-thrust."): result.verdict
        for result in check_bearing().results
        if result.verdict not in ("pass", "not_applicable")
    }
    wanted = (
        "shaft-abutment",
        "housing-abutment",
        "fillet-radius",
        "lubrication",
        "later-edition-minimum-load",
    )
    assert open_results == dict.fromkeys(wanted, "unchecked")


@pytest.mark.parametrize("field", ["axial_load", "radial_load", "speed", "time_share"])
@pytest.mark.parametrize(
    "case",
    [
        {"axial_load": "900 kN", "radial_load": "30 kN", "speed": 2300, "time_share": 100},
        {"axial_load": "50 kN", "radial_load": "30 kN", "speed": 300, "time_share": 100},
        {"axial_load": "3 kN", "radial_load": "0 kN", "speed": 2000, "time_share": 100},
    ],
)
def test_leaving_out_a_figure_of_a_load_case_never_clears_a_failure(case, field):
    def rules_with(verdicts, load_case):
        part = check_bearing(load_cases=[load_case], required_static_safety=5)
        return {result.rule for result in part.results if result.verdict in verdicts}

    failed = rules_with(["fail"], case)
    shorter = {name: value for name, value in case.items() if name != field}
    assert failed
    assert failed <= rules_with(["fail", "unchecked"], shorter)


def test_a_finding_points_at_the_dimension_and_not_at_the_designation_that_gives_its_limit():
    sample = ROOT / "samples/thrust-bearing-fail.design.yaml"
    (part,) = verifier.check([sample]).parts
    (result,) = (result for result in part.results if result.rule == "skf-thrust.shaft-abutment")
    assert "shaft_abutment_diameter" in sample.read_text("utf-8").splitlines()[result.location.line - 1]


@pytest.mark.parametrize("designation", ["29212 E", "6205", "T-1000"])
def test_a_bearing_that_the_table_lacks_never_passes_without_ratings(designation):
    assert check_bearing(designation=designation).status == "incomplete"


@pytest.mark.parametrize("status", ["pass", "fail"])
def test_the_samples_end_as_their_names_say(status):
    report = verifier.check([ROOT / f"samples/thrust-bearing-{status}.design.yaml"])
    assert [part.status for part in report.parts] == [status]
