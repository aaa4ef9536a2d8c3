"""The tables of ISO 15, and real libraries against its rules."""

import csv
from itertools import groupby, pairwise
from pathlib import Path

import pytest

import verifier

ROOT = Path(__file__).parents[2]


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


SIZES = rows(ROOT / "standards" / "iso15" / "sizes.csv")


def size_of(row):
    return float(row["d"]), float(row["D"]), float(row["B"])


def bearing(designation, d, D, B):
    return {
        "kind": "radial_bearing",
        "designation": designation,
        "bore": d,
        "outside_diameter": D,
        "width": B,
    }


def boundary(part):
    return next(result for result in part.results if result.rule == "iso15.boundary-dimensions")


def test_no_size_stands_in_two_series():
    assert len(SIZES) == len({size_of(row) for row in SIZES}) == 3384


def test_each_table_is_one_diameter_series():
    pairs = {(row["table"], row["diameter_series"], row["series"][1]) for row in SIZES}
    assert pairs == {(str(table), series, series) for table, series in enumerate("78901234", 1)}


def test_the_outside_diameter_grows_with_the_bore_in_every_series():
    for _, series in groupby(sorted(SIZES, key=lambda row: row["series"]), lambda row: row["series"]):
        assert all(small[1] < large[1] for small, large in pairwise(sorted(map(size_of, series))))


def test_the_sizes_are_the_cross_checked_ones(shared):
    reference = rows(shared / "tables" / "iso15-boundary-dimensions.csv")
    assert [list(row.values()) for row in SIZES] == [list(row.values()) for row in reference]


@pytest.mark.parametrize(("name", "steps"), [("r40", 40), ("r80", 80)])
def test_preferred_numbers_are_the_tabulated_figures_nearest_their_definition(name, steps):
    figures = {float(row["B"]) for row in SIZES} | {
        float(row["d"]) for row in SIZES if float(row["d"]) >= 500
    }
    decade = {x for x in figures if 195 <= x <= 1000} | {x / 10 for x in figures if 1000 <= x <= 1900}
    expected = [min(decade, key=lambda x: abs(x - 100 * 10 ** (k / steps))) for k in range(steps + 1)]
    assert [float(row["term"]) for row in rows(ROOT / "standards" / "iso15" / f"{name}.csv")] == expected


@pytest.mark.parametrize(
    ("name", "factors"),
    [
        ("table_a1", dict(zip("78901234", (0.34, 0.45, 0.62, 0.84, 1.12, 1.48, 1.92, 2.56), strict=True))),
        ("table_a3", dict(zip("01234567", (0.64, 0.88, 1.15, 1.5, 2, 2.7, 3.6, 4.8), strict=True))),
    ],
)
def test_annex_a_has_the_printed_factors(name, factors):
    table = [list(row.values()) for row in rows(ROOT / "standards" / "iso15" / f"{name}.csv")]
    assert {series: float(factor) for series, factor in table} == factors


def test_the_bore_codes_cover_exactly_the_bores_of_the_plan():
    codes = rows(ROOT / "standards" / "designations" / "bores.csv")
    assert {float(row["bore"]) for row in codes} == {float(row["d"]) for row in SIZES}


@pytest.mark.parametrize(
    ("designation", "size", "verdict", "words"),
    [
        ("608", (8, 22, 3.5), "fail", "8 × 22 × 7 mm"),
        ("NU205", (25, 52, 15), "pass", "series 02"),
        ("6204", (60, 80, 10), "fail", "20 × 47 × 14 mm"),
        ("688ZZ", (8, 16, 5), "pass", "series 28"),
        ("22052RS", (25, 52, 18), "pass", "series 22"),
        ("16100", (10, 28, 8), "warn", "not a preferred size"),
        ("ACME-17", (25, 52, 15), "pass", "series 02"),
        ("ACME-17", (25, 52, 16), "warn", "25 × 52 × 15 mm"),
        (None, (25, 52, 16), "fail", "25 × 52 × 15 mm"),
    ],
)
def test_a_name_is_held_against_its_dimensions(designation, size, verdict, words):
    part = {key: value for key, value in bearing(designation, *size).items() if value}
    result = boundary(verifier.check([part]).parts[0])
    assert result.verdict == verdict
    assert words in result.message


@pytest.mark.parametrize(
    ("designation", "reason"),
    [("30205", "tapered"), ("LM48548", "tapered"), ("UC205", "insert"), ("R8", "inch"), ("51105", "thrust")],
)
def test_a_part_that_is_set_aside_is_out_of_scope_with_the_reason(designation, reason):
    part = verifier.check([bearing(designation, 25, 52, 16.25) | {"min_chamfer": 0.1}]).parts[0]
    assert part.status == "out_of_scope"
    assert reason in boundary(part).message


@pytest.mark.parametrize(
    "designation", ["6205", "688ZZ", "23052RS", "16100", "6205 X1", "7205 BE/DB", "ACME-17"]
)
def test_a_part_that_lacks_a_dimension_never_passes(designation):
    whole = bearing(designation, 25, 52, 15)
    parts = [
        {key: value for key, value in whole.items() if key != absent} | {"id": absent}
        for absent in ("bore", "outside_diameter", "width")
    ]
    assert {boundary(part).verdict for part in verifier.check(parts).parts} <= {"fail", "unchecked"}


def test_bosl2_fails_exactly_its_three_mistakes(shared):
    parts = verifier.check([shared / "libraries" / "bosl2.csv"]).parts
    failed = [(part.id, boundary(part).message) for part in parts if part.status == "fail"]
    assert [name for name, _ in failed] == ["16002", "16002ZZ", "F6001ZZ"]
    assert all("15 × 32 × 8 mm (series 00, Table 4)" in message for _, message in failed[:2])
    assert "12 × 28 × 8 mm (series 10, Table 4)" in failed[2][1]
    assert "the size of 6002" in failed[2][1]


def test_a_makers_catalogue_raises_no_false_alarm(shared):
    catalogue = rows(shared / "libraries" / "dessia-skf-cylindrical.csv")[::5]
    parts = [bearing(row["name"], *(f"{row[symbol]} m" for symbol in "dDB")) for row in catalogue]
    verdicts = [boundary(part).verdict for part in verifier.check(parts).parts]
    assert "fail" not in verdicts
    assert verdicts.count("pass") > 0.95 * len(catalogue)
