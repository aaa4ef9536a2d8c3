"""Lists as shops, CAD systems and ERP systems export them."""

from pathlib import Path

import click
import polars as pl
import pytest

from verifier.reports import text_report

PART = [(2, "6205", 25, 52, 15)]


def verdicts(report, rule="iso15.boundary-dimensions"):
    return [each.verdict for part in report.parts for each in part.results if each.rule == rule]


@pytest.mark.parametrize(
    "header",
    [
        "SKU,Inside Diameter,Outside Diameter,Depth",
        "Označení,Vnitřní průměr,Vnější průměr,Šířka",
        "Rulman No,İç Çap,Dış Çap,Genişlik",
        "Beteckning,Innerdiameter,Ytterdiameter,Bredd",
        "Позначення,Внутрішній діаметр,Зовнішній діаметр,Ширина",
        "name,di,da,b",
        "name,d1,d2,B",
        "Configuration,d@Sketch1,D@Sketch1,B@Extrude1",
        ",d##LENGTH##MILLIMETERS,D##LENGTH##MILLIMETERS,B##LENGTH##MILLIMETERS",
        "Model,A (Bore),B (OD),C (Width)",
        "Model,Shaft Dia.,Housing Dia.,Width B or T",
    ],
)
def test_headers_are_mapped(audit, sizes, header):
    assert sizes(audit(f"{header}\n6205,25,52,15\n")) == PART


@pytest.mark.parametrize(
    "row",
    [
        "25 mm (0.9843 in),52mm / 2.047in,0.59 Inch | 15 Millimeter",
        "'25,52 mm.,15*",
    ],
)
def test_a_figure_is_read_without_its_dressing(audit, sizes, row):
    assert sizes(audit(f"name,d,D,W\n6205,{row}\n")) == PART


@pytest.mark.parametrize("cell", ["55/7.2", "15 mm (1 in)"])
def test_two_figures_in_a_cell_are_an_error(audit, cell):
    (error,) = audit(f"name,d,D,B\n6205,25,52,{cell}\n608,8,22,7\n").errors
    assert f"'{cell}' is not one number" in error.message


def test_the_size_of_the_parcel_is_not_the_width(audit, sizes):
    header = "Name,Length (cm),Width (cm),Height (cm),Bore,OD"
    assert sizes(audit(f"{header},Thickness\n6205,10,10,5,25,52,15\n")) == PART
    assert sizes(audit(f"{header}\n6205,10,10,5,25,52\n")) == [(2, "6205", 25, 52, None)]


@pytest.mark.parametrize("size", ["25mm x 52mm x 15mm", "25/52/15", "Ø25xØ52x15"])
def test_a_size_in_one_cell_is_split(audit, sizes, size):
    assert sizes(audit(f"name,Size\n6205,{size}\n")) == PART


def test_a_size_in_the_description_is_checked(audit):
    report = audit("SKU,Description\nA,BEARING 6205 25X52X15MM\nB,6305 (25x52x15)\nC,BEARING 6206\n")
    assert verdicts(report) == ["pass", "fail", "unchecked"]
    assert report.batches[0].file.columns[1].field == "designation and bore × outside_diameter × width"


def test_item_codes_are_not_taken_for_designations(audit, uses):
    assert "Item" not in uses(audit("Item,d,D,B\nPX-6001,25,52,15\nPX-6002,30,62,16\n"))


def test_limits_may_stand_in_two_columns(audit):
    uppers = ("199.825", "199.9", "")
    rows = "".join(f"J1,199.796,{upper},200,200.046,1.12\n" for upper in uppers)
    report = audit("Journal,Shaft min,Shaft max,Bore min,Bore max,psi\n" + rows)
    assert verdicts(report, "iso12129.clearance") == ["pass", "fail"]
    assert [(each.line, each.message[:11]) for each in report.errors] == [(4, "only one of")]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", "name\td\tD\tB\n6205\t25\t52\t15\n".encode("utf-16")),
        (
            "a.xls",
            "<html><table><tr><th>name<th>d<th>D<th>B<tr><td><b>6205</b><td>25<td>52<td>15&nbsp;</table>",
        ),
        ("a.csv", "Обозначение;Внутренний диаметр;Наружный диаметр;Ширина\n6205;25;52;15\n".encode("koi8-r")),
    ],
)
def test_further_forms_of_file_are_read(audit, sizes, name, content):
    assert sizes(audit(content, name)) == PART


def test_the_spanned_cells_of_a_web_page_keep_their_columns(audit, sizes):
    page = (
        "<table><tr><th colspan=3>Dimensions (mm)<th rowspan=2>Designation<tr><th>d<th>D<th>B"
        "<tr><td rowspan=2>25<td>52<td>15<td>6205<tr><td>62<td>17<td>6305</table>"
    )
    assert sizes(audit(page, "a.xls")) == [(3, "6205", 25, 52, 15), (4, "6305", 25, 62, 17)]


def test_a_design_named_as_text_is_still_a_design(audit):
    assert not audit("{kind: radial_bearing, designation: 6205}", "a.txt").batches[0].file.is_library


def test_lists_of_cells_on_one_line_of_json_are_read(audit, sizes):
    assert sizes(audit('[["name","d","D","B"],["6205",25,52,15]]', "a.json")) == [(1, "6205", 25, 52, 15)]


def test_an_old_workbook_is_read(audit, sizes):
    """The file has a title, then a numeric designation and a bore merged over two rows."""
    report = audit(Path(__file__).with_name("stock.xls").read_bytes(), "a.xls")
    assert sizes(report) == [(3, "6205", 25, 52, 15), (4, "3205 A", 25, 52, 20.6)]


@pytest.mark.parametrize("rows_before", [0, 1500])
def test_a_byte_that_is_no_text_is_noticed(audit, rows_before):
    text = "name,d,D,B,Größe Maß Höhe\n" + "608,8,22,7,\n" * rows_before
    (notice,) = audit(text.encode() + b"6205,25,52,15,\xff\n").notices
    assert (notice.line, "not text" in notice.message) == (rows_before + 2, True)


@pytest.mark.parametrize("rows_before", [0, 50_000])
def test_a_finding_shows_its_line_and_marks_its_cell(audit, rows_before):
    report = audit("name,d,D,B\r\n" + "608,8,22,7\r\n" * rows_before + '"6205, SKF",25,62,15\r\n')
    lines = list(map(click.unstyle, text_report.lines(report)))
    at = lines.index(f'{rows_before + 2:4} | "6205, SKF",25,62,15')
    assert lines[at + 1].index("^^") == lines[at].index(",62") + 1


def test_damaged_parquet_gets_one_message_and_no_other_text(audit, tmp_path, capfd):
    pl.DataFrame({"name": ["6205", "608"], "d": [25, 8]}).write_parquet(
        tmp_path / "a", compression="uncompressed"
    )
    whole = (tmp_path / "a").read_bytes()
    damaged = (whole[:at] + b"\x7f" + whole[at + 1 :] for at in range(36, 48))
    messages = {error.message for each in damaged for error in audit(each, "a.parquet").errors}
    assert "the file is damaged, or is not Parquet; export it again" in messages
    assert capfd.readouterr().err == ""


def test_a_list_of_undecoded_gost_numbers_is_noticed_though_nothing_fails(audit):
    text = "Номер;d;D;B\n180205;25;52;15\n180305;25;52;15\n80206;30;62;16\n6204;20;47;14\n"
    (notice,) = audit(text).notices
    assert "--numbering gost" in notice.message
    assert verdicts(audit(text, numbering="gost")) == ["pass", "fail", "pass", "pass"]
