"""Published life calculations, and whole radial bearings against all their rules."""

import re
from pathlib import Path

import pytest

import verifier

SAMPLES = Path(__file__).parents[2] / "samples"
SKF_6309 = {
    "designation": "6309",
    "dynamic_load_rating": "55.3 kN",
    "load_cases": [{"radial_load": "10 kN", "axial_load": "0 kN", "speed": 3000}],
}
JTEKT_6308 = {
    "designation": "6308",
    "dynamic_load_rating": "50.9 kN",
    "static_load_rating": "24.0 kN",
    "static_factor": 13.2,
    "load_cases": [{"radial_load": "4000 N", "axial_load": "2400 N", "speed": 1000}],
}


def results(fields):
    return verifier.check([{"kind": "radial_bearing"} | fields]).parts[0].results


def life(fields):
    return next(result for result in results(fields) if result.rule == "iso281.life")


@pytest.mark.parametrize(("bearing", "hours"), [(SKF_6309, 940), (JTEKT_6308, 11_500)], ids=["SKF", "JTEKT"])
def test_published_lives_are_reproduced_within_one_per_cent(bearing, hours):
    assert life(bearing | {"required_life": f"{0.99 * hours} h"}).verdict == "pass"
    assert life(bearing | {"required_life": f"{1.01 * hours} h"}).verdict == "fail"
    shown = re.search(r"is ([\d ,.]+) h", life(bearing).message)[1]
    assert float(re.sub("[ ,]", "", shown)) == pytest.approx(hours, rel=0.01)


def test_the_skf_example_makes_169_million_revolutions():
    revolutions = 169e6
    slow = SKF_6309 | {"load_cases": [{"radial_load": "10 kN", "axial_load": "0 kN", "speed": 1}]}
    verdicts = [life(slow | {"required_life": f"{k * revolutions / 60:.0f} h"}).verdict for k in (0.99, 1.01)]
    assert verdicts == ["pass", "fail"]


def test_a_required_life_without_load_cases_is_unchecked():
    assert life({"designation": "6309", "required_life": "900 h"}).verdict == "unchecked"


def test_an_unknown_life_is_explained_by_its_cause_alone():
    unrated = {"designation": "6309", "load_cases": SKF_6309["load_cases"]}
    assert life(unrated).message == "dynamic_load_rating is not given"


def test_a_bearing_without_load_cases_gets_no_life_results():
    found = results({"designation": "6309", "dynamic_load_rating": "55.3 kN"})
    assert {result.verdict for result in found if result.rule.startswith(("iso281.", "iso76."))} == {
        "not_applicable"
    }


def test_the_passing_sample_passes_without_a_warning():
    parts = verifier.check([SAMPLES / "radial-bearing-pass.design.yaml"]).parts
    assert {part.status for part in parts} == {"pass"}
    assert {result.verdict for part in parts for result in part.results} == {"pass", "not_applicable"}


def test_the_failing_sample_fails_for_the_reasons_that_it_gives():
    parts = verifier.check([SAMPLES / "radial-bearing-fail.design.yaml"]).parts
    assert [
        (part.id, result.rule) for part in parts for result in part.results if result.verdict == "fail"
    ] == [
        ("pulley-side", "iso281.life"),
        ("idler", "iso15.boundary-dimensions"),
        ("encoder", "assembly.shaft-seat"),
    ]
