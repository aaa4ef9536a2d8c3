"""Designations as catalogues and stock lists write them."""

import csv
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from verifier.notation.designations import ATTRIBUTES, Decoder

ROOT = Path(__file__).parents[2]


def table(name):
    path = ROOT / "standards" / f"{name.replace('.', '/')}.csv"
    rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    records = [{column: cell or None for column, cell in row.items()} for row in rows]
    return SimpleNamespace(records=lambda: records)


DECODER = Decoder(table)


def decode(text, numbering=None):
    return DECODER.decode(text, numbering)


@pytest.mark.parametrize(
    ("text", "basic", "series", "bore"),
    [
        ("608", "608", "10", 8),
        ("635", "635", "03", 5),
        ("681XZZ", "681X", "18", 1.5),
        ("618/4", "618/4", "18", 4),
        ("628/8-2Z", "628/8", "28", 8),
        ("628-2Z", "628", "02", 8),
        ("628/2Z", "628", "02", 8),
        ("6200", "6200", "02", 10),
        ("6003", "6003", "10", 17),
        ("62/22", "62/22", "02", 22),
        ("6805", "6805", "18", 25),
        ("61805", "61805", "18", 25),
        ("16005", "16005", "00", 25),
        ("E2.625-2Z", "625", "02", 5),
        ("W 61700", "61700", "17", 10),
        ("F6001ZZ", "6001", "10", 12),
        ("205KDD", "205", "02", 25),
        ("3205 A", "3205", "32", 25),
        ("5205", "5205", "32", 25),
        ("B71905-C-T-P4S", "B71905", "19", 25),
        ("25BNR10STYN", "25BNR10", "10", 25),
        ("2MM9105WI", "2MM9105", "10", 25),
        ("QJ 305 N2MA", "QJ305", "03", 25),
        ("2205", "2205", "22", 25),
        ("1222", "1222", "02", 110),
        ("1224", "1224", "12", 120),
        ("NU 1005", "NU1005", "10", 25),
        ("NUP2205-E-XL-TVP2", "NUP2205", "22", 25),
        ("NU_2_600_ECMA_HB1", "NU2/600", "02", 600),
        ("N_20_1250_MB", "N20/1250", "20", 1250),
        ("SL18 3005", "SL183005", "30", 25),
        ("NA69/22", "NA69/22", "69", 22),
        ("21305", "21305", "03", 25),
        ("230/630 CA/W33", "230/630", "30", 630),
        ("C 2205 TN9", "C2205", "22", 25),
        ("22052RS", "2205", "22", 25),
        ("32052RS", "3205", "32", 25),
        ("6082RS", "608", "10", 8),
        ("62/282RS", "62/28", "02", 28),
        ("62/32RS", "62/32", "02", 32),
        ("63205ZZ", "63205", "32", 25),
        ("H7005C-2RZ", "H7005", "10", 25),
        ("ML7005CVUJ74S", "ML7005", "10", 25),
        ("3NCHAR010C", "HAR010", "10", 50),
        ("NUH 2220 ECMH", "NUH2220", "22", 100),
        ("Pendelrollenlager 22210", "22210", "22", 50),
    ],
)
def test_a_name_gives_its_series_and_bore(text, basic, series, bore):
    found = decode(text)
    assert (found["kind"], found["basic"], found["series"], found["bore"]) == (
        "radial_bearing",
        basic,
        series,
        bore,
    )


@pytest.mark.parametrize(
    "text",
    [
        "6205.0",
        "  6205  ",
        "6205ZZC3   *5",
        "* 6205 ETN9",
        "6205 2rs fag",
        "SKF6205-2RSH/C3",
        "6205ZZNSK",
        "BRG,BALL,6205",
        "Подшипник 6205–2RS С3",
        "深沟球轴承６２０５ＺＺ",
        "6205\u00a02RS",
        "6205-2-RS",
        "6205.2RSR.C3",
        "6205LLUC3/2AS",
        "6205 25x52x15",
        "6205 ABEC-7",
        "6205 2RS C-3",
        "6205 x 2",
        "6205-2Z/VA201",
        "62052Z",
        "6205T1XDDU",
        "6205 LLU MAX",
        "DIN 625-1 - 6205",
        "6205 DIN 625-1",
        "GB/T 276-2013 6205",
        "Roulement à billes 6205",
    ],
)
def test_what_stock_lists_add_does_not_loosen_the_size(text):
    found = decode(text)
    assert (found["basic"], found["departs"], found["snap_ring"]) == ("6205", "none", False)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        *(
            (name, "tapered")
            for name in ("30205", "HR32005XJ", "4T-30205", "LM48548/LM48510", "6379/6320", "683/672")
        ),
        *((name, "insert") for name in ("UC205", "UCP205-16", "YAR 205-2F", "SB205", "1726205-2RS1")),
        *((name, "inch") for name in ("R8", "R2ZZ", "CRL_10_A", "1616-2RS")),
        *((name, "thrust") for name in ("51105", "81105 TN", "AXK1226")),
        *((name, "needle") for name in ("BK1010", "NK25/16", "K25x30x12")),
        *((name, "track") for name in ("305800C-2Z", "NA2205", "NUTR25")),
        ("MF105ZZ", "instrument"),
        ("RNA4905", "without"),
    ],
)
def test_other_parts_are_set_aside_without_a_bore(text, word):
    found = decode(text)
    assert word in found["out_of_scope"]
    assert "bore" not in found


@pytest.mark.parametrize(
    "text",
    [
        "",
        "-",
        "313221",
        "BC1B_319579",
        "9.55167E+12",
        "6379",
        "205",
        "205KRR",
        "W205PP",
        "677/730",
        "M10-30-9",
        "Подшипник особый 2205",
        "6" * 10**6,
    ],
    ids=lambda text: text[:12],
)
def test_a_doubtful_name_is_not_guessed(text):
    assert set(decode(text)) == {"gost_like"}


@pytest.mark.parametrize(
    ("text", "departs"),
    [
        ("6700ZZ", "sealed_width"),
        ("WS22210-E1-2RSR", "sealed_width"),
        ("608ZZ", "none"),
        ("6205DU", "none"),
        ("7005CTYNDULP4", "set"),
        ("7005CTRDULP3", "set"),
        ("2MM9105WICRDUL", "set"),
        ("NNF 5005 ADB-2LSV", "none"),
        ("NU205ET2XU", "none"),
        ("W 6205-2RS1", "none"),
        ("W6205", "wider"),
        ("NJ 205 ECP + HJ 205 EC", "wider"),
        ("11205", "wider"),
        ("688ZZ W6", "width"),
        ("22210 EAW33", "none"),
        ("22210-E1-XL", "none"),
        ("6203-2RS-5/8", "size"),
        ("6202-10", "size"),
        ("22210 EK + H 310", "size"),
    ],
)
def test_a_name_says_what_may_differ_from_the_plan(text, departs):
    assert decode(text)["departs"] == departs


def test_features_are_found_in_run_together_suffixes():
    assert decode("6205ZZNR")["snap_ring"]
    assert decode("1205EKTN9")["tapered_bore"]
    assert not decode("1205EKTN9")["snap_ring"]
    assert decode("6205ZZC3")["suffixes"] == " ZZ C3 "


def test_a_maker_is_found_before_or_after_the_number():
    names = ["nsk 29332 E", "29332E_NSK", "SKF bearing 6205", "Bearing 6205"]
    assert [decode(name).get("maker") for name in names] == ["NSK", "NSK", "SKF", None]


def test_a_lost_hyphen_leaves_two_readings():
    found = decode("23052RS")
    assert (found["basic"], found["family"]) == ("2305", "self_aligning_ball")
    assert (found["second_bore"], found["second_series"], found["second_family"]) == (
        260,
        "30",
        "spherical_roller",
    )


@pytest.mark.parametrize(
    ("text", "basic", "code", "bore", "suffixes"),
    [
        ("29332 E/VU029", "29332", "293", 160, " E VU029 "),
        ("29412en1", "29412", "294", 60, " E N1 "),
        ("292/500", "292/500", "292", 500, " "),
        ("294_500_EM", "294/500", "294", 500, " EM "),
    ],
)
def test_spherical_roller_thrust_bearings_are_their_own_kind(text, basic, code, bore, suffixes):
    found = decode(text)
    assert found["kind"] == "spherical_roller_thrust_bearing"
    assert (found["basic"], found["series_code"], found["bore"], found["suffixes"]) == (
        basic,
        code,
        bore,
        suffixes,
    )


@pytest.mark.parametrize(
    ("text", "family", "series", "bore"),
    [
        ("205", "deep_groove_ball", "02", 25),
        ("76-180605АС17", "deep_groove_ball", "23", 25),
        ("18", "deep_groove_ball", "10", 8),
        ("1000088", "deep_groove_ball", "18", 8),
        ("2205", "cylindrical_roller", "02", 25),
        ("3003124", "spherical_roller", "30", 120),
        ("30031/500", "spherical_roller", "30", 500),
        ("6412-2Z", "deep_groove_ball", "04", 60),
    ],
)
def test_gost_numbers_are_read_from_the_right(text, family, series, bore):
    found = decode(text, "gost")
    assert (found["family"], found["series"], found["bore"]) == (family, series, bore)


def test_the_numbering_settles_a_collision():
    assert decode("7205")["family"] == "angular_contact_ball"
    assert "tapered" in decode("7205", "gost")["out_of_scope"]
    assert decode("Подшипник 7205 ГОСТ 333-79")["family"] == "tapered_roller"
    assert decode("7205")["gost_like"]
    assert not decode("7205 BEP")["gost_like"]


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.text("0123456789/-. _XZRSNU*+,٣²Ш") | st.text(), st.sampled_from(["iso", "gost", None]))
def test_any_text_gives_only_declared_attributes(text, numbering):
    for name in (text, "62" + text, "NU 2" + text):
        for attribute, value in decode(name, numbering).items():
            assert type(value) is {"text": str, "boolean": bool, "mm": float}[ATTRIBUTES[attribute]]


def test_every_attribute_is_documented():
    page = (ROOT / "docs" / "designations.md").read_text(encoding="utf-8")
    assert [name for name in ATTRIBUTES if f"`{name}`" not in page] == []


@pytest.mark.parametrize(
    ("text", "basic"),
    [
        *(
            (name, "6205")
            for name in ("► 6205", "25x52x15mm 6205 2RS", "10 pcs 6205", "TMB6205", "6205 ZZ INOX")
        ),
        *((name, "6205") for name in ("6205-2RS x10", "6205 2RSC3GXM", "STEYR 6205", "205 (6205)")),
        ("2205 (N205)", "N205"),
        ("NACHINU205", "NU205"),
        ("205KDD FAFNIR", "205"),
        ("62/22.2RS", "62/22"),
        ("230/500/C3", "230/500"),
        ("SL18.3005", "SL183005"),
        ("22217 RHRK", "22217"),
    ],
)
def test_a_dressed_name_binds_as_the_bare_one_does(text, basic):
    found = decode(text)
    assert (found["basic"], found["departs"], found.get("doubt")) == (basic, "none", None)


@pytest.mark.parametrize(
    ("text", "basic"),
    [
        ("Premium quality 6205 bearing", "6205"),
        ("C&U NU205", "NU205"),
        ("QX6205", "6205"),
        ("230500CAW33", "230/500"),
        ("16012RS", "16012"),
        ("1210DU", "1210"),
        ("S1212", "1212"),
    ],
)
def test_a_name_that_another_part_may_have_is_read_in_doubt(text, basic):
    found = decode(text)
    assert found["basic"] == basic
    assert found["doubt"]


@pytest.mark.parametrize(
    ("word", "names"),
    [
        ("seal", ["6205AV", "NILOS 6205 JV", "Oil seal 25x47x7", "25x47x8 TC"]),
        (
            "housing",
            ["SAF 22217", "Housing for 6205", "Adapter sleeve for 22210K", "1210-25 taper lock", "P205"],
        ),
        ("insert", ["1220-20", "1025-25G", "SY25TF"]),
        ("tapered", ["25580/20", "K3780/K3720", "7205 (30205)", "Acme 30205"]),
        ("rod end", ["POS10", "SI20ES"]),
        ("linear", ["LM12UU", "KH2030PP"]),
        ("track", ["U groove 608ZZ", "Nylon wheel 608ZZ"]),
        ("bush", ["PAP2020P10"]),
    ],
)
def test_what_else_a_stock_list_holds_is_set_aside(word, names):
    assert [name for name in names if word not in decode(name).get("out_of_scope", "")] == []


@pytest.mark.parametrize(
    ("text", "departs"),
    [
        ("62022RS16", "size"),
        ("6203ZZ/.625", "size"),
        ("5206KPP3", "size"),
        ("6205X", "size"),
        ("7010CDUL", "set"),
    ],
)
def test_a_departure_is_found_where_its_hyphen_is_lost(text, departs):
    assert decode(text)["departs"] == departs
