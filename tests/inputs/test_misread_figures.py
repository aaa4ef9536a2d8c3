"""Figures that a designer could mean otherwise than the field does."""

import pytest

import verifier


@pytest.mark.parametrize("kind", ["radial_bearing", "spherical_roller_thrust_bearing"])
@pytest.mark.parametrize("reliability", ["0.99", "1", "5", "10", "49.9"])
def test_a_fraction_or_a_failure_rate_is_no_reliability(kind, reliability):
    report = verifier.check({"kind": kind, "designation": "29332 E", "reliability": reliability})
    assert [each.message for each in report.errors] == [
        f"reliability must be at least 50 %, but is '{reliability}'"
    ]


@pytest.mark.parametrize("bore", ["25 0/-0.01", "25 H7", "25 ±0.1"])
def test_limits_on_a_nominal_size_are_named_as_the_cause(bore):
    report = verifier.check({"kind": "radial_bearing", "designation": "6205", "bore": bore})
    assert [each.message for each in report.errors] == [
        f"bore: '{bore}' has limits, but this field takes one figure"
    ]
