import pytest

from verifier.inputs.libraries.formats import delimited
from verifier.limits import CELL_LENGTH

HEADER = "designation,d,D,B\n"
ROWS = "6205,25,52,15\n618/4,4,9,2.5\n"
SIZES = [("6205", 25, 52, 15), ("618/4", 4, 9, 2.5)]


def at_lines(*lines):
    return [(line, *size) for line, size in zip(lines, SIZES, strict=True)]


def verdicts(report):
    rule = "iso15.boundary-dimensions"
    return [each.verdict for part in report.parts for each in part.results if each.rule == rule]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (f"Bearing stock\nPrinted 2024-05-01, page 1\n\n{HEADER}{ROWS}", (5, 6)),
        (f"\n\n{HEADER}\n6205,25,52,15\n,,,\n \n618/4,4,9,2.5\n\n", (5, 8)),
        (f"{HEADER}-,mm,mm,mm\n{ROWS}", (3, 4)),
        (f"designation,d mm,D mm,B\n,mm,mm,\n{ROWS}", (3, 4)),
        (f"Designation,Boundary dimensions (mm),,\n,d,D,B\n{ROWS}", (3, 4)),
        (f"Bearing,Bore,Outside diameter,Width\n,d,D,B\n,[mm],[mm],[mm]\n{ROWS}", (4, 5)),
        ('designation,"Bore\n(mm)",D,B\n' + ROWS, (3, 4)),
        ('designation,d,D,B,text\n6205,25,52,15,"two\nlines, ""quoted"""\n618/4,4,9,2.5,\n', (2, 4)),
        ("designation;d;D;B\n6205;25;52;15\n618/4;4;9;2,5\n", (2, 3)),
        ("sep=;\ndesignation;d;D;B\n6205;25;52;15\n618/4;4;9;2,5\n", (3, 4)),
        ((HEADER + ROWS).replace(",", "\t"), (2, 3)),
        ((HEADER + ROWS).replace(",", " | "), (2, 3)),
        ((HEADER + ROWS).replace("\n", "\r\n"), (2, 3)),
        ((HEADER + ROWS).replace("\n", "\r"), (2, 3)),
        ((HEADER + ROWS).rstrip(), (2, 3)),
        (HEADER + ROWS.replace("\n", ",,\n"), (2, 3)),
        (HEADER + '"6205", "25", "52", "15"\n="618/4",4,9,"2,5"\n', (2, 3)),
    ],
)
def test_the_rows_are_found_with_their_lines(audit, sizes, text, lines):
    assert sizes(audit(text)) == at_lines(*lines)


def test_a_row_of_units_gives_the_units(audit, sizes):
    report = audit("designation,d,D,B,C,C0\n,cm,,,kN,N\n6205,2.5,5.2,1.5,14.8,7800\n")
    assert sizes(report) == [(3, *SIZES[0])]
    assert report.parts[0].part.values["static_load_rating"] == 7800


def test_a_catalogue_header_of_four_rows_is_read(audit, uses):
    report = audit(
        "Principal dimensions,,,Basic load ratings,,Speed ratings,,Designation\n"
        ",,,dynamic,static,Reference speed,Limiting speed,\n"
        "d,D,B,C,C0,,,\n"
        "mm,,,kN,,r/min,,–\n"
        "25,52,15,14.8,7.8,28000,18000,6205\n"
    )
    ratings = ["dynamic_load_rating", "static_load_rating", "limiting_speed"]
    assert list(uses(report).values()) == ["bore", "outside_diameter", "width", *ratings, "designation"]


def test_a_column_of_units_gives_each_row_its_own(audit, sizes):
    rows = "6205,0.9843,2.0472,0.5906,in\n618/4,4,9,2.5,mm\n"
    assert sizes(audit(f"designation,d,D,B,Unit\n{rows}")) == at_lines(2, 3)
    assert sizes(audit("designation,d,D,B,Unit\n" + ROWS.replace("\n", ",pcs\n"))) == at_lines(2, 3)


def test_a_second_header_row_can_rule_a_column_out(audit, uses):
    assert "r" not in uses(audit("designation,d,D,B,r\n,mm,mm,mm,max\n6205,25,52,15,2\n"))


@pytest.mark.parametrize(
    ("header", "encoding"),
    [
        *(("Bezeichnung,d,Außendurchmesser,B", each) for each in ("utf-8", "utf-8-sig", "cp1252", "cp850")),
        *(("型号,内径,外径,宽度", each) for each in ("utf-16", "utf-16-le", "utf-16-be", "utf-32", "gbk")),
        ("Обозначение,d,D,Ширина", "cp1251"),
        ("Номер,d,D,B", "cp1251"),
        ("型番,内径,外径,幅", "shift_jis"),
    ],
)
def test_any_encoding_is_read(audit, sizes, header, encoding):
    report = audit(f"{header}\n{ROWS}".encode(encoding))
    assert sizes(report) == at_lines(2, 3)
    assert ",".join(each.header for each in report.batches[0].file.columns) == header


def test_a_code_page_is_found_far_down_the_file(audit):
    text = "designation,notes\n" + f"6205,{'x' * 2000}\n" * 600 + "6204,Größe\n"
    assert audit(text.encode("cp1252")).parts[-1].part.notes == "Größe"


@pytest.mark.parametrize("blank", ["-", "–", "—", "n/a", "N/A", "", " ", "#N/A", "NULL", "0"])
def test_a_blank_is_absent_and_the_other_dimensions_are_checked(audit, sizes, blank):
    report = audit(f"{HEADER}6205,{blank},52,15\n6305,{blank},62,99\n")
    assert [each[2] for each in sizes(report)] == [None, None]
    assert verdicts(report) == ["unchecked", "fail"]


def test_zero_for_no_value_is_pointed_out(audit):
    assert [each.message for each in audit(f"{HEADER}6205,0,52,15\n").notices] == [
        "0 was read as no value for bore"
    ]


def test_none_is_a_value_where_the_field_has_that_choice(audit):
    assert audit("housing,wall,flange\n56 H6,2,none\n").parts[0].part.values["flange"] == "none"


@pytest.mark.parametrize("name", ["6205.0", "  6205  ", "6205ZZC3   *5", "6205-2RS SKF"])
def test_a_designation_is_read_as_stock_lists_write_it(audit, name):
    assert verdicts(audit(f"{HEADER}{name},25,52,15\n{name},20,47,14\n")) == ["pass", "fail"]


@pytest.mark.parametrize(
    "row",
    [
        "Total,29,61,17.5",
        "Summe:,,,17.5",
        "合计,,,2",
        "Total parts: 2,,,",
        "Deep groove ball bearings",
        "* All dimensions to ISO 15",
        "# exported, by the stock system",
        "designation,d,D,B",
        "-----,-,-,-",
    ],
)
def test_a_row_that_is_no_part_gets_a_notice(audit, sizes, row):
    report = audit(f"{HEADER}6205,25,52,15\n{row}\n618/4,4,9,2.5\n")
    assert sizes(report) == at_lines(2, 4)
    assert [(each.line, "not a part" in each.message) for each in report.notices] == [(3, True)]


def test_a_part_with_only_a_name_or_no_name_is_still_a_part(audit):
    report = audit(f"{HEADER}{ROWS}Ball bearing 6204 SKF,,,\nXK-77,,,\n,25,52,15\nspecial,25,52,15\n")
    assert [part.line for part in report.parts] == [2, 3, 4, 5, 6, 7]


@pytest.mark.parametrize(
    ("row", "column", "message"),
    [
        ("6204,20,abc,14", 3, "'abc' is not a number"),
        ("6204,20,47,14,5", None, "5 cells and the header 4"),
        ('"6204,20,47,14', None, "quotation mark"),
        (f"6204,20,47,{'1' * (CELL_LENGTH + 1)}", None, "32,767 characters"),
    ],
    ids=["cell", "cells", "quote", "length"],
)
def test_a_broken_row_costs_only_itself(audit, sizes, row, column, message):
    report = audit(f'{HEADER}6205,25,52,15\n{row}\n"618/4",4,9,2.5\n')
    assert sizes(report, errors=1) == at_lines(2, 4)
    assert (report.errors[0].line, report.errors[0].location.column, report.exit_code) == (3, column, 2)
    assert message in report.errors[0].message


def test_a_stray_quote_does_not_swallow_the_rows_up_to_an_inch_mark(audit):
    report = audit(f'{HEADER}"6204,20,47,14\n6205,25,52,15\nR8,1/2",1 1/8",1/4"\n')
    assert ([part.line for part in report.parts], [each.line for each in report.errors]) == ([3, 4], [2])


@pytest.mark.parametrize("block", [7, 40, 100])
def test_lines_stay_true_across_blocks(audit, monkeypatch, block):
    monkeypatch.setattr(delimited, "_BLOCK", block)
    unit = '6205,25,52,15,"a\nb\nc"\n\n608,8,22,7,\n6204,20,47,14,x,y\n'
    report = audit("designation,d,D,B,text\n" + unit * 5)
    assert [part.line for part in report.parts] == [
        2 + 6 * turn + step for turn in range(5) for step in (0, 4)
    ]
    assert [each.line for each in report.errors] == [7 + 6 * turn for turn in range(5)]


def test_lost_digits_get_one_notice_and_are_no_repeated_id(audit):
    report = audit("Part number,designation,d,D,B\n9.55167E+12,6205,25,52,15\n9.55167E+12,6204,20,47,14\n")
    assert [(each.line, "lost digits" in each.message) for each in report.notices] == [(2, True)]
    assert report.summary["fail"] == report.summary["warn"] == 0


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        (f"{HEADER}6205,0.025,0.052,0.015\n6204,0.02,0.047,0.014\n", "m"),
        ("d,D,B\n0.025,0.052,0.015\n0.32,0.44,0.07200000000000001\n", "m"),
        (f"{HEADER}6205,0.9843,2.0472,0.5906\n6204,0.7874,1.8504,0.5512\n", "in"),
        ("d,D,B\n0.984,2.047,0.591\n0.787,1.85,0.551\n", "in"),
    ],
)
def test_lengths_in_another_unit_get_one_message(audit, sizes, text, unit):
    options = [f"d=bore:{unit}", f"D=outside_diameter:{unit}", f"B=width:{unit}"]
    report = audit(text)
    assert (len(report.errors), len(report.parts)) == (1, 0)
    assert " ".join(f"--column {each}" for each in options) in report.errors[0].message
    assert sizes(audit(text, columns=options))[0][2:] == (25, 52, 15)


def test_a_column_left_in_metres_is_pointed_out(audit):
    report = audit("designation,d (m),D (m),B (m),r\n6205,0.025,0.052,0.015,0.001\n")
    assert "--column r=min_chamfer:m" in report.errors[0].message


@pytest.mark.parametrize(
    "rows", ["6205,2.5,52,15\n", "R8,12.7,28.575,6.35\nR4,6.35,15.875,4.978\n", "681X,1.5,4,1.2\n"]
)
def test_odd_sizes_in_millimetres_are_judged(audit, rows):
    assert not audit(HEADER + rows).errors


def test_rounded_inches_are_the_metric_size_and_true_inches_are_not(audit):
    report = audit(
        "designation,Bore (in),OD (in),Width (in)\n"
        "6205,0.9843,2.05,0.591\n6205,1.0,2.05,0.591\n6205,0.99,2.05,0.591\n"
    )
    assert verdicts(report) == ["pass", "fail", "fail"]


def test_points_group_thousands_in_a_file_of_decimal_commas(audit):
    values = audit("designation;C (kN);Grenzdrehzahl\n6205;14,8;12.000\n").parts[0].part.values
    assert (values["dynamic_load_rating"], values["limiting_speed"]) == (14800, 12000)


def test_an_ambiguous_comma_is_refused(audit):
    assert "ambiguous" in audit('designation,C (kN)\n6205,"1,500"\n').errors[0].message
