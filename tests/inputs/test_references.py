import pytest

import verifier

BEARING = {
    "id": "b",
    "kind": "radial_bearing",
    "designation": "623",
    "bore": 3,
    "outside_diameter": 10,
    "width": 4,
}


def seat(shaft):
    return {"id": "seat", "kind": "iso286_fit", "shaft": shaft, "bore": "3 0/-0.008"}


@pytest.mark.parametrize(("shaft", "verdict"), [("3 h6", "pass"), ("5 h6", "fail")])
def test_a_valid_bearing_must_also_fit_its_shaft(shaft, verdict):
    report = verifier.check([BEARING | {"shaft_seat": "seat"}, seat(shaft)])
    verdicts = {result.rule: result.verdict for result in report.parts[0].results}
    assert (verdicts["iso15.boundary-dimensions"], verdicts["assembly.shaft-seat"]) == ("pass", verdict)


@pytest.mark.parametrize(
    ("target", "others", "words"),
    [
        ("saet", [seat("3 h6")], "no part 'saet'; did you mean 'seat'?"),
        ("c", [BEARING | {"id": "c"}], "is of kind radial_bearing, not iso286_fit"),
        ("seat", [seat("wide")], "has an error"),
        ("b", [], "circular: b → b"),
        ("c", [BEARING | {"id": "c", "shaft_seat": "b"}], "circular"),
    ],
)
def test_a_bad_reference_is_an_error(target, others, words):
    report = verifier.check([BEARING | {"shaft_seat": target}, *others])
    assert any(words in problem.message for problem in report.errors)
    assert "b" not in [part.id for part in report.parts]
