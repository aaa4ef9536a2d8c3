import re
from itertools import product
from xml.etree import ElementTree

import pytest

import verifier
from verifier.engine.explanation import Check
from verifier.engine.results import Verdict
from verifier.reports.palette import INK, INKS, QUIET, TINTS
from verifier.reports.pictures.figures import figures_of
from verifier.reports.pictures.margin import PERMITTED, margin_bar


def figures(part, **options):
    report = verifier.check(part, **options)
    assert not report.errors
    return {each.title: each for each in figures_of(report.parts[0], report.catalog)}


def shapes(svg, **attributes):
    """The points of each shape with these attributes."""
    found = (each for each in ElementTree.fromstring(svg) if attributes.items() <= each.attrib.items())
    return [
        [(float(each.get("cx")), float(each.get("cy")))]
        if each.get("cx")
        else [(float(x), float(y)) for x, y in re.findall(r"([-\d.]+),([-\d.]+)", each.get("d"))]
        for each in found
        if not each.text
    ]


def extent(points, axis=0):
    return min(each[axis] for each in points), max(each[axis] for each in points)


def labels(svg):
    return {
        each.text: (float(each.get("x")), float(each.get("y")))
        for each in ElementTree.fromstring(svg)
        if each.text
    }


@pytest.mark.parametrize(("value", "holds"), [(30, True), (70, False)])
def test_a_margin_bar_puts_the_value_inside_the_band_only_if_it_holds(value, holds):
    bar = margin_bar(Check("Fr ≤ 66", True, holds, low=value, high=value, most=66))
    [band] = shapes(bar, fill=PERMITTED)
    [[(dot, _)]] = shapes(bar, fill=INKS[Verdict.PASS if holds else Verdict.FAIL])
    assert (extent(band)[0] < dot < extent(band)[1]) is holds


def test_rounding_errors_do_not_move_a_value_off_its_limit():
    value = 25.021 - 25
    bar = margin_bar(Check("T = 0.021", True, True, low=value, high=value, least=0.021, most=0.021))
    [[(dot, _)]] = shapes(bar, fill=INKS[Verdict.PASS])
    assert extent(shapes(bar, stroke=INK)[0]) == (dot, dot)


def test_a_condition_has_no_margin_bar():
    assert margin_bar(Check("oil_duct", True, True)) == ""


def test_a_fit_shows_its_zones_and_its_clearance_against_the_table():
    fit = {
        "kind": "plain_bearing_fit",
        "relative_clearance": 1.12,
        "shaft": "200 -0.158/-0.183",
        "bore": "200 H7",
    }
    drawn = figures(fit)
    at = labels(drawn["Tolerance zones"].svg)
    assert at["+46"][1] < at["0"][1] < at["-158"][1] < at["-183"][1]
    assert {"-175", "-204", "Bore H7"} <= set(at)
    [band], [bar] = (shapes(drawn["Clearance"].svg, fill=fill) for fill in (PERMITTED, INKS[Verdict.FAIL]))
    (least, most), (low, high) = extent(band), extent(bar)
    in_micrometres = [175 + (each - least) / (most - least) * (250 - 175) for each in (low, high)]
    assert in_micrometres == pytest.approx([158, 183 + 46], abs=0.1)


def test_a_callout_gets_its_zone_from_the_table():
    drawn = figures({"kind": "plain_bearing_fit", "shaft": "200 PSI 1,12", "bore": "200 H7"})
    assert "shaft -204 to -175 µm" in drawn["Tolerance zones"].caption


def region_in_kilonewtons(figure, axial, radial):
    """The corners of the region, measured against the one case that passes."""
    [region] = shapes(figure.svg, fill=TINTS[Verdict.PASS])
    [[(x, y)]] = shapes(figure.svg, fill=INKS[Verdict.PASS])
    left, bottom = region[0]
    return [(axial * (a - left) / (x - left), radial * (bottom - r) / (bottom - y)) for a, r in region]


def test_the_permitted_region_has_the_slope_of_the_load_ratio(thrust):
    figure = figures(thrust(("rated", 120, 30), ("belt", 100, 70)))["Load cases"]
    corners = region_in_kilonewtons(figure, 120, 30)
    assert max(radial / axial for axial, radial in corners[1:]) == pytest.approx(0.55, abs=0.005)
    assert "beyond a limit: 2." in figure.caption


def test_static_safety_cuts_the_region_off(thrust):
    figure = figures(thrust(("rated", 300, 100), ("peak", 1000, 0)))["Load cases"]
    assert extent(region_in_kilonewtons(figure, 300, 100))[1] == pytest.approx(3450 / 4, abs=3)


def test_a_case_with_a_limit_unchecked_is_not_drawn_as_a_pass(thrust):
    figure = figures(thrust(load_cases=[{"axial_load": "120 kN", "radial_load": "30 kN"}]))["Load cases"]
    assert not shapes(figure.svg, fill=INKS[Verdict.PASS])
    assert "unchecked: 1." in figure.caption


def test_a_section_is_to_scale_over_the_size_of_its_designation(radial):
    figure = figures(radial | {"outside_diameter": 62, "width": 17})["Section"]
    stated, [plan] = shapes(figure.svg, stroke=INK)[0], shapes(figure.svg, fill="none")
    for axis, ratio in enumerate((17 / 15, (62 - 25) / (52 - 25))):
        (start, end), (first, last) = extent(stated, axis), extent(plan, axis)
        assert (end - start) / (last - first) == pytest.approx(ratio, abs=0.005)
    assert "D by +10 mm, B by +2 mm" in figure.caption


def test_a_size_in_no_series_is_drawn_over_the_nearest(radial):
    figure = figures(radial | {"designation": None, "outside_diameter": 52.5})["Section"]
    assert "nearest ISO 15 size, 25 × 52 × 15 mm" in figure.caption


def test_there_is_no_picture_without_its_data(radial, thrust):
    assert not figures(radial | {"width": None})
    assert not figures(radial | {"designation": "30205"})
    assert not figures(thrust(load_cases=None))
    assert not figures(thrust(("at rest", 0, 0)))
    assert not figures(thrust(("rated", 120, 30)), ignore="skf-thrust.load-ratio")
    assert not figures({"kind": "plain_bearing_fit", "shaft": "400 PSI 1,12", "bore": "400 H7"})


def test_any_loads_are_drawn_inside_the_picture(thrust):
    loads = product((0, 1e-12, 1e-6, 30, 5000, 1e9), repeat=2)
    report = verifier.check([thrust(("a", *pair), id=str(pair)) for pair in loads])
    drawn = [figure for part in report.parts for figure in figures_of(part, report.catalog)]
    assert len(drawn) >= 4 * 6
    assert all(
        0 <= x <= 380 and 0 <= y <= 250 for each in drawn for shape in shapes(each.svg) for x, y in shape
    )


def luminance(colour):
    channels = (int(colour[start : start + 2], 16) / 255 for start in (1, 3, 5))
    linear = (each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in channels)
    return sum(weight * each for weight, each in zip((0.2126, 0.7152, 0.0722), linear, strict=True))


@pytest.mark.parametrize("verdict", Verdict)
def test_text_has_the_contrast_that_wcag_asks_for(verdict):
    for ink in (INKS[verdict], QUIET):
        assert (luminance(TINTS[verdict]) + 0.05) / (luminance(ink) + 0.05) >= 4.5
