"""Sizes are those of ISO 15: 6204 is 20 × 47 × 14, 6205 is 25 × 52 × 15, 6206 is 30 × 62 × 16."""

import json

import pytest

import verifier
from verifier.engine.columns import audit, verdicts
from verifier.engine.judging import Judge
from verifier.engine.results import Verdict
from verifier.inputs.library_options import LibraryOptions
from verifier.packs.catalog import load_catalog

RADIAL, THRUST = "radial_bearing", "spherical_roller_thrust_bearing"
SIZES = "iso15.boundary-dimensions"


def result(part, rule):
    return next(each for each in part.results if each.rule == rule)


def test_bosl2_fails_exactly_its_three_mistakes(shared):
    report = verifier.check(shared / "libraries" / "bosl2.csv")
    failed = [(part.id, part.line) for part in report.parts if part.status == "fail"]
    assert failed == [("16002", 78), ("16002ZZ", 133), ("F6001ZZ", 173)]
    assert not report.errors + report.notices


def test_one_list_may_mix_radial_and_thrust_bearings(write):
    report = verifier.check(
        write("a.csv", "designation,d,D\n6205,25,52\n29412 E,60,130\n29412 E,60,135\nABC,1,3\n")
    )
    assert [part.kind for part in report.parts] == [RADIAL, THRUST, THRUST, RADIAL]
    assert [result(part, "skf-thrust.dimensions").verdict for part in report.parts[1:3]] == ["pass", "fail"]


def test_a_kind_column_comes_before_the_option_and_the_option_before_the_designation(write):
    path = write("a.csv", "kind,designation\nRadial bearing,29412 E\n,6205\nwasher,6205\n")
    report = verifier.check(path, kind=THRUST)
    assert [part.kind for part in report.parts] == [RADIAL, THRUST]
    assert [(error.line, error.message[:21]) for error in report.errors] == [(4, "unknown kind 'washer'")]


def test_a_stated_cell_that_its_kind_has_no_use_for_is_noticed(write):
    path = write("a.csv", "designation,d,D,min_chamfer\n6205,25,52,1\n29412 E,60,130,1.5\n29413 E,65,140,\n")
    (notice,) = verifier.check(path).notices
    assert "'min_chamfer' was not read in 1 row" in notice.message


def test_a_column_that_no_row_has_a_use_for_is_only_listed_as_unused(write):
    path = write("a.csv", "designation,d,D,B,Reference speed (r/min)\n6205,25,52,15,28000\n")
    assert verifier.check(path).notices == ()


def test_the_loads_of_a_row_are_its_one_load_case(write):
    rows = (
        "id,designation,axial_load,radial_load\na,29332 E,120 kN,66 kN\nb,29332 E,120 kN,70 kN\nc,29332 E,,\n"
    )
    parts = verifier.check(write("a.csv", rows)).parts
    assert [result(part, "skf-thrust.load-ratio").verdict for part in parts] == ["pass", "fail", "unchecked"]
    assert [len(part.part.cases) for part in parts] == [1, 1, 0]


def test_the_id_defaults_to_the_designation_and_then_to_the_line(write):
    report = verifier.check(
        write("a.csv", "id,designation,d,D,B\n A1 ,6205,25,52,15\n-,6205,,,\n,,25,52,15\n")
    )
    assert [part.id for part in report.parts] == ["A1", "6205", "line 4"]
    assert report.batches[0].places_of(["line 4", "A1", "B2"]) == [0, 2]


def test_a_broken_cell_costs_only_its_row(write):
    rows = "designation,d,D,B\n6204,20,47,14\n6205,25,5x2y,15\n6205,-25,52,15\n,25,52,\n6206,30,62,17\n"
    report = verifier.check(write("a.csv", rows))
    assert [(part.line, result(part, SIZES).verdict) for part in report.parts] == [(2, "pass"), (6, "fail")]
    unreadable, negative, incomplete = report.errors
    assert [error.line for error in report.errors] == [3, 4, 5]
    assert unreadable.message.startswith("outside_diameter: ")
    assert unreadable.location.column > negative.location.column
    assert negative.message == "bore must be above 0 mm, but is '-25'"
    assert "needs 'designation', or 'bore', 'outside_diameter' and 'width'" in incomplete.message
    assert report.exit_code == 2


def test_broken_rows_past_the_limit_are_counted(write, monkeypatch):
    monkeypatch.setattr(audit, "BROKEN_ROWS_LISTED", 3)
    report = verifier.check(write("a.csv", "designation,d,D,B\n6205,25,52,15\n" + "6205,-25,52,15\n" * 10))
    assert [error.line for error in report.errors] == [3, 4, 5, 6]
    assert "7 more of the rows could not be read" in report.errors[-1].message
    assert len(report.parts) == 1


def test_any_constraint_of_a_schema_holds_for_rows(write):
    count = {"description": "A count.", "type": "integer"}
    schema = {"type": "object", "properties": {"teeth": count, "keys": count}}
    write("pack/gear.schema.json", json.dumps(schema | {"not": {"required": ["teeth", "keys"]}}))
    write("pack/cog.schema.json", json.dumps(schema | {"dependentRequired": {"keys": ["teeth"]}}))
    path = write("a.csv", "id,teeth,keys\na,20,\nb,20.5,\nc,20,1\nd,,1\n")
    for kind, sound in (("gear", ["a", "d"]), ("cog", ["a", "c"])):
        report = verifier.check(path, packs="pack", kind=kind)
        assert [part.id for part in report.parts] == sound
        assert len(report.errors) == 2


def test_counts_findings_and_parts_tell_the_same_story_across_slices(write, monkeypatch):
    monkeypatch.setattr(verdicts, "_VARIANTS_AT_ONCE", 3)
    rows = "".join(f"P{number},6205,25,52,{10 + number % 7}\n" for number in range(21))
    report = verifier.check(write("a.csv", "id,designation,d,D,B\n" + rows), select=SIZES)
    wrong = [f"P{number}" for number in range(21) if number % 7 != 5]
    assert [each.part for each in report.batches[0].findings([Verdict.FAIL])] == wrong
    assert [part.id for part in report.parts if part.status == "fail"] == wrong
    assert (report.summary["fail"], report.summary["pass"]) == (18, 3)


def test_equal_rows_are_each_located_on_their_own_line(write):
    report = verifier.check(
        write("a.csv", "designation,d,D,B\n" + "6205,25,52,16\n" * 2 + "6205ZZ,25,52,16\n")
    )
    found = [result(part, SIZES) for part in report.parts]
    assert [(each.line, each.explanation.field) for each in found] == [
        (2, "width"),
        (3, "width"),
        (4, "width"),
    ]


def test_progress_rises_to_one(write):
    shares = []
    path = write("a.csv", "designation,d,D,B\n6205,25,52,15\n")
    audit.audit_library(path, Judge(load_catalog()), LibraryOptions(), shares.append)
    assert shares == sorted(shares)
    assert shares[0] < shares[-1] == 1


# In GOST numbering these are cylindrical roller bearings of series 02; in ISO's they are of the wider 22.
GOST_ROWS = "designation,d,D,B\n2204,20,47,14\n2205,25,52,15\n2206,30,62,16\n"


def test_failures_that_point_to_gost_numbering_are_noticed_once(write):
    (notice,) = verifier.check(write("a.csv", GOST_ROWS)).notices
    assert "--numbering gost" in notice.message


def test_gost_numbering_holds_for_the_rows_that_state_none(write):
    path = write(
        "a.csv", "designation,numbering,d,D,B\n2205,,25,52,15\n2205,iso,25,52,15\n2205,iso,25,52,18\n"
    )
    report = verifier.check(path, numbering="gost")
    assert [result(part, SIZES).verdict for part in report.parts] == ["pass", "fail", "pass"]
    assert not report.notices


@pytest.mark.parametrize("row", ["2205,25,52,19", "6205,30,62,16", "7205,25,52,17"])
def test_an_ordinary_mistake_does_not_suggest_gost_numbering(write, row):
    report = verifier.check(write("a.csv", f"designation,d,D,B\n{row}\n"))
    assert report.summary["fail"] == 1
    assert not report.notices


def test_rows_that_share_their_words_still_quote_their_own_names(write):
    names = ["6205", "6205-2RS", "6205 NSK", "30205", "30205 A", "ABC", "ABD", "29999 E", "29998 E"]
    rows = [
        (name, *size) for size in (("25", "52", "15"), ("25", "52", ""), ("26", "52", "15")) for name in names
    ]
    path = write("a.csv", "designation,d,D,B\n" + "".join(",".join(row) + "\n" for row in rows))
    report = verifier.check(path, ignore="library")
    judge = Judge(report.catalog)
    assert len(report.parts) == len(rows)
    for part in report.parts:
        alone = judge.report(part.part)
        assert [each.explanation for each in part.results] == [each.explanation for each in alone.results]
        assert part.manual == alone.manual


@pytest.mark.parametrize(
    ("separator", "loads"),
    [(",", ["120.5", "1500", "120.5 kN", "1.5e3"]), (";", ["120,5", "1500", "120500 N", "1 500"])],
)
def test_bare_numbers_and_numbers_with_more_to_them_are_read_alike(write, separator, loads):
    """The limit of Fr is 0.55 × 120.5 = 66.275 kN, or 0.55 × 1500 = 825 kN."""
    limits = ["66275", "825000"] * 2
    rows = [("designation", "Fa [kN]", "Fr [N]")]
    rows += [
        ("29332 E", load, str(int(limit) + over))
        for load, limit in zip(loads, limits, strict=True)
        for over in (0, 1)
    ]
    report = verifier.check(
        write("a.csv", "\n".join(map(separator.join, rows))), select="skf-thrust.load-ratio"
    )
    assert [part.status for part in report.parts] == ["pass", "fail"] * 4


def test_the_gost_directory_is_noticed_as_such(shared):
    report = verifier.check(shared / "libraries" / "gost-directory.xlsx")
    assert sum("--numbering gost" in notice.message for notice in report.notices) == 1
