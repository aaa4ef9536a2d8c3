import copy
import csv
import random
import re

import pytest

import verifier
from verifier.review.suggestions import suggestions_for


def thrust(axial=120, radial=30, speed=300, **more):
    case = {"axial_load": f"{axial} kN", "radial_load": f"{radial} kN", "speed": speed}
    return {"kind": "spherical_roller_thrust_bearing", "designation": "29332 E", "load_cases": [case], **more}


def advice(part, library=(), **options):
    report = verifier.check(part, **options)
    return suggestions_for(report.parts[0], report, library)


def words(part, **options):
    return [each.words for each in advice(part, **options).suggestions]


def applied(part, changes):
    part = copy.deepcopy(part)
    for change in changes:
        (part if change.case is None else part["load_cases"][change.case])[change.field] = change.text
    return part


def test_the_nearest_values_are_rounded_to_the_safe_side():
    # 0.55 × 120 = 66, and 70 / 0.55 = 127.27
    found = words(thrust(radial=70))
    assert found[0] == "radial_load at most 66 kN"
    assert found[1].startswith("axial_load at least 127.3 kN")


def test_a_single_figure_is_found():
    part = {"kind": "radial_bearing", "designation": "608", "bore": 8, "outside_diameter": 22, "width": 3.5}
    assert words(part) == ["width 7 mm"]


def test_a_company_rule_gets_suggestions_in_the_unit_that_was_typed(write):
    write(
        "acme/a.rules",
        'source acme\nfor radial_bearing\nrule r "R"\n  clause "1"\n  shall '
        + "min_chamfer^2 between 0.01 inch * 1 inch and 0.0101 inch * 1 inch",
    )
    part = {"kind": "radial_bearing", "designation": "6205", "min_chamfer": "0.05 in"}
    # The roots of 0.01 and 0.0101 are 0.1 and 0.100499.
    assert words(part, packs="acme") == ["min_chamfer at least 0.1 in, and at most 0.1004 in"]


def test_it_says_when_no_single_change_is_enough():
    part = {
        "kind": "half_bearing",
        "housing_diameter": "56 H7",
        "wall_thickness": "2 0/-0.008",
        "free_spread": 0,
    }
    found = advice(part)
    assert found.lines[0] == "No single change is enough."
    assert {change.field for change in found.together.changes} == {"housing_diameter", "free_spread"}


def test_the_lightest_thrust_bearing_that_lasts(root):
    # With no radial load, L10h = (C / Fa)^(10/3) × 1e6 / (60 n), and s0 = C0 / Fa.
    with (root / "standards/skf-thrust/products.csv").open(encoding="utf-8") as file:
        lasting = [
            row
            for row in csv.DictReader(file)
            if (float(row["C"]) / 300) ** (10 / 3) * 1e6 / (60 * 100) >= 50_000
        ]
    lightest = min(lasting, key=lambda row: float(row["mass"]))
    found = advice(thrust(300, 0, 100, required_life="50000 h", dynamic_load_rating="1000 kN"))
    assert found.groups[1].suggestions[0].words.startswith(lightest["designation"])


def test_a_radial_bearing_is_chosen_from_the_library_with_its_own_ratings(cli, write):
    # 5,000 h at 1,000 r/min is 300 million revolutions, so C must be 3 kN × 300^(1/3) = 20.1 kN.
    rows = "6205,25,52,15,14,7.8\n6307,35,80,21,33,19\n6305,25,62,17,22,11\n"
    rows += "6306,30,72,19,,16\n6206,30,62,17,21,11\n"
    write("stock.csv", "designation,d,D,B,C [kN],C0 [kN]\n" + rows)
    design = {
        "kind": "radial_bearing",
        "designation": "6204",
        "dynamic_load_rating": "19 kN",
        "static_load_rating": "6 kN",
    }
    case = {"radial_load": "3 kN", "axial_load": "0 kN", "speed": 1000}
    file = write("d.yaml", str(design | {"required_life": "5000 h", "load_cases": [case]}))
    before = file.read_bytes()
    run = cli("suggest", file, "--library", "stock.csv")
    assert re.findall(r"^    (6[0-9]{3}),", run.out, re.MULTILINE) == ["6305", "6307"]
    assert (run.status, file.read_bytes()) == (0, before)


def test_fits_get_the_zones_and_classes_that_suit():
    # Table 1 gives 175 to 250 µm for 200 PSI 1,12.
    # With 50 H7 (0 to 25 µm), g6 (−25 to −9 µm) gives 9 to 50 µm.
    plain = {
        "kind": "plain_bearing_fit",
        "shaft": "200 PSI 0,8",
        "bore": "200 H7",
        "required_clearance": "0.17 to 0.255",
    }
    assert [each for each in words(plain) if "PSI" in each] == [
        "relative_clearance 1.12, shaft 200 PSI 1.12, bore 200 H7"
    ]
    seat = {"kind": "iso286_fit", "shaft": "50 k6", "bore": "50 H7", "required_clearance": "0.009 to 0.05"}
    assert "shaft 50 g6" in words(seat)


def random_part(draw):
    size = draw.choice([30, 50, 80, 120, 200])
    parts = [
        thrust(
            draw.randint(1, 900),
            draw.randint(0, 120),
            draw.randint(10, 2400),
            required_life=f"{draw.randint(5, 90)}000 h",
        ),
        {
            "kind": "radial_bearing",
            "designation": "6205",
            "bore": 25,
            "outside_diameter": draw.choice([47, 52]),
            "width": 15,
            "min_chamfer": draw.choice([0.6, 1]),
        },
        {
            "kind": "plain_bearing_fit",
            "bore": f"{size} H{draw.randint(5, 8)}",
            "shaft": f"{size} {draw.choice('cdef')}6",
        },
        {
            "kind": "iso286_fit",
            "bore": f"{size} H7",
            "shaft": f"{size} {draw.choice('gkp')}6",
            "required_clearance": f"0.002 to 0.0{draw.randint(5, 9)}",
        },
        {
            "kind": "half_bearing",
            "housing_diameter": f"{size} H{draw.randint(6, 7)}",
            "electroplated": False,
            "wall_thickness": f"2 0/-0.0{draw.randint(1, 40):02}",
        },
    ]
    return draw.choice(parts)


@pytest.mark.parametrize("seed", range(5))
def test_every_suggestion_makes_the_part_pass(seed):
    draw, tried = random.Random(seed), 0
    for part in (random_part(draw) for _ in range(8)):
        before = verifier.check(part).parts[0]
        undecided = {each.rule for each in before.results if each.blocks and each.verdict == "unchecked"}
        for suggestion in advice(part).suggestions:
            after = verifier.check(applied(part, suggestion.changes))
            assert after.exit_code == 0, (part, suggestion)
            assert {each.rule for each in after.parts[0].results if each.blocks} <= undecided
            tried += 1
    assert tried
