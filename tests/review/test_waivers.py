from datetime import date, timedelta

import pytest

import verifier
from verifier.problems import UnreadableError
from verifier.review.dates import read_date

RULE = "skf-thrust.load-ratio"
APPROVED = {"rule": RULE, "reason": "Start-up only", "approved_by": "Lead engineer"}


def thrust(radial="70 kN", axial="120 kN", **more):
    case = {"name": "rated", "axial_load": axial, "radial_load": radial, "speed": 300}
    return {
        "id": "screw",
        "kind": "spherical_roller_thrust_bearing",
        "designation": "29332 E",
        "load_cases": [case],
        **more,
    }


def check(part, **options):
    report = verifier.check(part, select=RULE, **options)
    return report, report.parts[0].results[0]


def test_a_waived_rule_is_still_evaluated_and_shown():
    report, result = check(thrust(waivers=[APPROVED]), strict=True)
    assert (result.verdict, result.waiver.approved_by) == ("waived", "Lead engineer")
    assert "70 kN exceeds" in result.message
    assert (report.exit_code, report.summary["waived"], report.summary["fail"], report.notices) == (
        0,
        1,
        0,
        (),
    )


@pytest.mark.parametrize(("days", "verdict"), [(1, "waived"), (0, "waived"), (-1, "fail")])
def test_a_waiver_holds_through_its_last_day(days, verdict):
    report, result = check(thrust(waivers=[APPROVED | {"expires": date.today() + timedelta(days)}]))
    assert result.verdict == verdict
    assert any("expired" in notice.message for notice in report.notices) == (verdict == "fail")


@pytest.mark.parametrize(
    ("pin", "loads", "verdict"),
    [
        ("70 kN", {}, "waived"),
        ("70000 N", {}, "waived"),
        ("70 kN", {"radial": "70.1 kN"}, "fail"),
        ({"radial_load": "70 kN", "axial_load": "120 kN"}, {}, "waived"),
        ({"radial_load": "70 kN", "axial_load": "120 kN"}, {"axial": "100 kN"}, "fail"),
    ],
)
def test_a_pinned_value_must_not_move(pin, loads, verdict):
    report, result = check(thrust(**loads, waivers=[APPROVED | {"value": pin}]))
    assert result.verdict == verdict
    assert any("moved" in notice.message for notice in report.notices) == (verdict == "fail")


@pytest.mark.parametrize(
    ("waiver", "words"),
    [
        ({"rule": RULE, "reason": "x"}, "needs 'approved_by'"),
        (APPROVED | {"reason": " "}, "needs 'reason'"),
        (APPROVED | {"expiry": "2030-01-01"}, "did you mean 'expires'?"),
        (APPROVED | {"expires": "soon"}, "not a date"),
        (APPROVED | {"value": "70 mm"}, "a force takes"),
    ],
)
def test_a_malformed_waiver_is_an_error_and_waives_nothing(waiver, words):
    report, result = check(thrust(waivers=[waiver]))
    assert words in report.errors[0].message
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (thrust("30 kN", waivers=[APPROVED]), "nothing to waive"),
        (thrust(waivers=[APPROVED | {"rule": "skf-thrust.load-ration"}]), f"did you mean '{RULE}'?"),
        (thrust(waivers=[APPROVED | {"case": "peak"}]), "load case 'peak'"),
    ],
)
def test_an_unused_waiver_is_reported(part, words):
    report, result = check(part)
    assert words in report.notices[0].message
    assert result.verdict != "waived"


def test_a_waiver_file_is_keyed_on_part_rule_and_file(write):
    for name in ("a.yaml", "b.yaml", "other.yaml"):
        write(name, str(thrust()))
    entries = [
        {"part": "screw", "file": "../a.yaml"},
        {"part": "scerw"},
        {"part": "screw", "file": "../other.yaml"},
    ]
    waivers = write(
        "review/waivers.yaml", str({"format": 1, "waivers": [APPROVED | each for each in entries]})
    )
    report = verifier.check("a.yaml", "b.yaml", select=RULE, waivers=waivers)
    assert [part.results[0].verdict for part in report.parts] == ["waived", "fail"]
    assert [notice.message for notice in report.notices] == [
        "unused waiver: no part in this run has the id 'scerw'"
    ]


def test_a_library_s_row_can_be_waived(write):
    library = write("stock.csv", "id,designation,d,D,B\nA1,608,8,22,3.5\nA2,608,8,22,3.5\n")
    waivers = write("waivers.yaml", str([APPROVED | {"part": "A2", "rule": "iso15.boundary-dimensions"}]))
    report = verifier.check(library, waivers=waivers, select="iso15.boundary-dimensions")
    assert [part.status for part in report.parts] == ["fail", "pass"]
    assert (report.summary["fail"], report.summary["waived"]) == (1, 1)


@pytest.mark.parametrize(
    "typed",
    [
        "2030-01-31",
        "2030/1/31",
        "31.01.2030",
        "31/01/2030",
        "1/31/2030",
        "31 Jan 2030",
        "January 31st, 2030",
        "2030-01-31T12:00:00Z",
        "2030年1月31日",
    ],
)
def test_date_spellings(typed):
    assert read_date(typed) == date(2030, 1, 31)


@pytest.mark.parametrize("typed", ["01/02/2030", "2030-02-30", "31.01.30", "2030", "31 Foo 2030"])
def test_a_doubtful_date_is_refused(typed):
    with pytest.raises(UnreadableError):
        read_date(typed)
