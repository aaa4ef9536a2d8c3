"""Table 1 is redundant, so it can be checked against itself, and the rules against every fit in it."""

import csv
import re
from pathlib import Path

import pytest

import verifier

ROOT = Path(__file__).parents[2]
FIGURES = ("upper", "lower", "max_clearance", "min_clearance")
ZONES = ("0.56", "0.8", "1.12", "1.32", "1.6", "1.9", "2.24", "3.15")


def rows(name):
    with (ROOT / "standards" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


FITS = rows("iso12129/table1.csv")
GRADES = rows("iso286/grades.csv")


def figures(fit, reading=0):
    """The four figures that decide, in the first (0) or last (-1) reading of a doubtful cell."""
    return [int(fit[name].split(" (")[0].split(" or ")[reading]) for name in FIGURES]


def standard_tolerance(fit, grade):
    size = float(fit["size_to"])
    return next(float(row[f"IT{grade}"]) for row in GRADES if size <= float(row["size_to"]))


def mean_size(fit):
    return (int(fit["size_over"]) + int(fit["size_to"])) / 2


def broken_relations(fit, upper, lower, most, least):
    grade = int(fit["bore_grade"])
    holds = {
        "minimum": least == -upper,
        "maximum": most == standard_tolerance(fit, grade) - lower,
        "grade": upper - lower == standard_tolerance(fit, grade - 1),
        # The deviations are whole micrometres, which moves the mean by up to one.
        "mean": abs((most + least) / 2 - float(fit["psi"]) * mean_size(fit)) <= 1,
    }
    return [name for name, held in holds.items() if not held]


def test_table_has_eight_zones_in_19_ranges_but_no_finest_zone_up_to_35_mm():
    ranges = rows("iso12129/ranges.csv")
    assert (len(ranges), len(FITS)) == (19, 150)
    assert [row["psi"] for row in rows("iso12129/zones.csv")] == list(ZONES)
    assert [float(row["mean"]) for row in ranges] == [mean_size(row) for row in ranges]
    assert [(fit["size_over"], fit["size_to"], fit["psi"]) for fit in FITS] == [
        (row["size_over"], row["size_to"], psi)
        for row in ranges
        for psi in ZONES
        if psi != "0.56" or int(row["size_to"]) > 35
    ]


def test_every_fit_meets_the_four_relations():
    broken = {
        (fit["size_to"], fit["psi"]): names for fit in FITS if (names := broken_relations(fit, *figures(fit)))
    }
    assert broken == {}


def test_the_other_reading_of_the_doubtful_fit_meets_the_exact_relations():
    (fit,) = (fit for fit in FITS if " or " in fit["upper"])
    # Its mean, (179 + 122) / 2 = 150.5 µm, is 1.3 µm off 1.32 × 115: too little to rule it out.
    assert broken_relations(fit, *figures(fit, -1)) == ["mean"]


def test_only_the_eleven_inconsistent_fits_are_marked():
    marked = {
        (int(fit["size_to"]), fit["psi"], name): fit[name]
        for fit in FITS
        for name in FIGURES
        if " " in fit[name]
    }
    assert marked == {
        (45, "0.56", "max_clearance"): "32 (printed 31)",
        (50, "1.32", "upper"): "-49 (printed -50)",
        (55, "2.24", "max_clearance"): "134 (printed 144)",
        (70, "0.56", "max_clearance"): "52 (printed 53)",
        (70, "1.12", "max_clearance"): "89 (printed 90)",
        (80, "2.24", "lower"): "-163 (printed -162)",
        (120, "0.56", "lower"): "-58 (printed -60)",
        (120, "1.32", "upper"): "-123 or -122",
        (120, "1.32", "lower"): "-145 or -144",
        (120, "1.32", "max_clearance"): "180 or 179",
        (120, "1.32", "min_clearance"): "123 or 122",
        (180, "0.8", "max_clearance"): "169 (printed 179)",
        (180, "1.12", "upper"): "-158 (printed -156)",
        (200, "3.15", "min_clearance"): "561 (printed 581)",
    }


def as_printed(fit):
    if " or " in fit["upper"]:
        return [-122, -145, 180, 122]
    return [int(re.findall(r"-?\d+", fit[name])[-1]) for name in FIGURES]


def test_each_marked_fit_breaks_a_relation_as_printed():
    marked = [fit for fit in FITS if as_printed(fit) != figures(fit)]
    assert len(marked) == 11
    assert all(broken_relations(fit, *as_printed(fit)) for fit in marked)


def test_printed_figures_are_those_of_the_source(shared):
    lines = (shared / "sources/iso-12129-1.txt").read_text(encoding="utf-8").splitlines()
    for fit in FITS:
        start = f"{fit['size_over']}\t{fit['size_to']}\t"
        at = next(number for number, line in enumerate(lines) if line.startswith(start))
        top, bottom = lines[at].split("\t"), lines[at + 1].split("\t")
        column = 2 + ZONES.index(fit["psi"])
        cells = top[column], bottom[column], top[column + 8], bottom[column + 8]
        assert as_printed(fit) == [int(cell) for cell in cells]


def part_of(fit, shift=0, **fields):
    size = fit["size_to"]
    upper, lower = ((figure + shift) / 1000 for figure in figures(fit)[:2])
    return {
        "id": f"{size} at {fit['psi']}",
        "kind": "plain_bearing_fit",
        "shaft": f"{size} {upper}/{lower}",
        "bore": f"{size} H{fit['bore_grade']}",
        **fields,
    }


def findings(parts):
    report = verifier.check(parts)
    assert len(report.parts) == len(parts)
    return {
        (part.id, result.rule): result.verdict
        for part in report.parts
        for result in part.results
        if result.verdict not in ("pass", "not_applicable")
    }


CERTAIN = [fit for fit in FITS if " or " not in fit["upper"]]


def test_every_callout_passes_every_rule():
    parts = [part_of(fit, shaft=f"{fit['size_to']} PSI {fit['psi']}") for fit in FITS]
    assert findings(parts) == {}


def test_every_fit_is_recognised_from_its_limits_alone():
    assert findings([part_of(fit) for fit in CERTAIN]) == {}


@pytest.mark.parametrize("shift", [-1, 1])
def test_every_fit_fails_one_micrometre_off(shift):
    parts = [part_of(fit, shift, relative_clearance=fit["psi"]) for fit in CERTAIN]
    found = findings(parts)
    assert {found.get((part["id"], "iso12129.clearance")) for part in parts} == {"fail"}


def test_a_fit_beyond_our_copy_is_incomplete_rather_than_out_of_scope():
    part = {"kind": "plain_bearing_fit", "shaft": "300 PSI 1,12", "bore": "300 H7"}
    assert verifier.check([part]).parts[0].status == "incomplete"
