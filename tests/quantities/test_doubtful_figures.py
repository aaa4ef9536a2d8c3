"""A figure that an engineer could mean in two ways is refused; its plain neighbours are read."""

import pytest

import verifier

THRUST = {"kind": "spherical_roller_thrust_bearing", "designation": "29332 E"}
FIT = {"kind": "iso286_fit", "shaft": "25 h6", "bore": "25 H7"}


def case(**fields):
    return THRUST | {"load_cases": [fields]}


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (THRUST | {"required_life": "40.000 h"}, "write 40000 if it has a thousands separator"),
        (THRUST | {"required_life": "40.000 h", "misalignment": "0.5 deg"}, "write 40000"),
        (THRUST | {"reliability": "0.99"}, "%, but is '0.99'"),
        ({"kind": "radial_bearing", "designation": "6205", "reliability": "0.99"}, "%, but is '0.99'"),
        (THRUST | {"misalignment": "1 Mrad"}, "unknown unit 'Mrad'"),
        (case(speed="1.500"), "write 1500"),
        (case(speed="1.475 rpm"), "write 1475"),
        (case(speed="3.000 1/min"), "write 3000"),
        (case(axial_load="120.000 N"), "write 120000"),
        (case(speed="0 500"), "not a number"),
        (FIT | {"bore": "25 +21/0"}, "is the deviation 21 in µm or in mm?"),
        (FIT | {"shaft": "200 mm -175/-204"}, "is the deviation 204 in µm or in mm?"),
        (FIT | {"shaft": "25 ±10"}, "in µm or in mm?"),
        (FIT | {"shaft": "100-20"}, "in µm or in mm?"),
        (FIT | {"bore": {"nominal": 50, "upper": 25, "lower": 0}}, "in µm or in mm?"),
        (FIT | {"shaft": "25.0/0.008"}, "not a toleranced dimension"),
        (FIT | {"required_clearance": "-0.025-0.002"}, "not a toleranced dimension"),
        (FIT | {"required_clearance": "0 -0.02"}, "not a toleranced dimension"),
    ],
)
def test_it_is_refused_with_the_cause(part, words):
    (error,) = verifier.check(part).errors
    assert words in error.message


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        ("axial_load", "1.500 kN", 1500),
        ("axial_load", "123.456 N", 123.456),
        ("axial_load", "1.500e3 N", 1500),
        ("axial_load", "1.500,5 N", 1500.5),
        ("speed", "1.5000", 1.5),
        ("speed", "0.500", 0.5),
    ],
)
def test_three_decimals_are_read_where_they_leave_no_doubt(field, typed, value):
    (part,) = verifier.check(case(**{field: typed})).parts
    assert part.part.cases[0].values[field] == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "lower", "upper"),
    [
        ("100 ±2", 98, 102),
        ("100 ±10 mm", 90, 110),
        ("50 mm +25/0 µm", 50, 50.025),
        ("0.5/1.5", 0.5, 1.5),
        ("25.02/24.98", 24.98, 25.02),
        ("0-0.02", 0, 0.02),
        ("10 - 20 µm", 0.01, 0.02),
        ("25 -0.1", 24.9, 25),
        ("-0.025 to -0.002", -0.025, -0.002),
    ],
)
def test_limits_that_leave_no_doubt(typed, lower, upper):
    values = verifier.check(FIT | {"required_clearance": typed}).parts[0].part.values
    assert [values[f"required_clearance.{end}"] for end in ("lower", "upper")] == pytest.approx(
        [lower, upper]
    )
