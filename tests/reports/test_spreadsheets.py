import csv
import io
from pathlib import Path

import openpyxl
import pytest

from verifier.reports import xlsx_sheets

LIBRARY = """
    Stock list
    id,designation,d,D,B,r,text
    0510,6205,25,52,15,1,sound
    B-2,608,8,22,3.5,0.3,narrow
    B-3,6204,20,abc,14,1,broken

    B-4,30205,25,52,16.25,1,tapered
    B-5,6204,20,47,14,1,5,shifted
    Total,,78,,,,
    """
DESIGN = """
    id: screw
    kind: spherical_roller_thrust_bearing
    designation: 29332 E
    load_cases:
      - {name: rated, axial_load: 120 kN, radial_load: 70 kN, speed: 300 r/min}
    """
HOSTILE = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "{=A1}", "http://example.com", "<r>&</r>"]


def table(text):
    return list(csv.DictReader(io.StringIO(text)))


def values(sheet):
    return [list(row) for row in sheet.iter_rows(values_only=True)]


@pytest.fixture
def workbook(cli, write):
    def of(name, text, *options):
        cli("check", write(name, text), "-o", "report.xlsx", *options)
        return openpyxl.load_workbook("report.xlsx")

    return of


def test_the_csv_of_a_library_has_each_finding_each_other_part_and_each_error(cli, write):
    rows = table(cli("check", write("parts.csv", LIBRARY), "--format", "csv").out)
    assert sorted((row["line"], row["part"], row["verdict"], row["field"], row["value"]) for row in rows) == [
        ("3", "0510", "pass", "", ""),
        ("4", "B-2", "fail", "width", "3.5"),
        ("5", "", "error", "", ""),
        ("7", "B-4", "not_applicable", "", ""),
        ("8", "", "error", "", ""),
    ]
    assert "tapered" in rows[-1]["message"]


def test_the_csv_of_a_design_has_every_result(cli, write):
    rows = table(cli("check", write("a.yaml", DESIGN), "--format", "csv").out)
    (ratio,) = (row for row in rows if row["rule"] == "skf-thrust.load-ratio")
    assert [ratio[key] for key in ("line", "case", "verdict", "value")] == ["5", "rated", "fail", "70 kN"]
    assert {"pass", "not_applicable"} <= {row["verdict"] for row in rows}


def test_a_csv_file_is_marked_as_utf_8_and_holds_no_formula(cli, write):
    text = "id,designation\n" + "".join(f"{each},6205\n" for each in HOSTILE[:4])
    cli("check", write("parts.csv", text), "-o", "report.csv")
    assert Path("report.csv").read_bytes().startswith(b"\xef\xbb\xbffile,")
    parts = {row["part"] for row in table(Path("report.csv").read_text(encoding="utf-8-sig"))}
    assert parts == {f"'{each}" for each in HOSTILE[:4]}


def test_the_workbook_has_every_original_row_with_its_status(workbook):
    book = workbook("parts.csv", LIBRARY)
    assert book.sheetnames == ["Summary", "parts", "Problems"]
    assert [row[:9] for row in values(book["parts"])] == [
        ["Status", "Line", "id", "designation", "d", "D", "B", "r", "text"],
        ["pass", 3, "0510", "6205", 25, 52, 15, 1, "sound"],
        ["fail", 4, "B-2", "608", 8, 22, 3.5, 0.3, "narrow"],
        ["error", 5, "B-3", "6204", 20, "abc", 14, 1, "broken"],
        ["out of scope", 7, "B-4", "30205", 25, 52, 16.25, 1, "tapered"],
        ["error", 8, "B-5", "6204", 20, 47, 14, 1, "5,shifted"],
        ["not checked", 9, "Total", None, 78, None, None, None, None],
    ]
    assert (book["parts"].auto_filter.ref, book["parts"].freeze_panes) == ("A1:K7", "C2")


def test_only_the_offending_cells_are_marked(workbook):
    sheet = workbook("parts.csv", LIBRARY)["parts"]
    assert [cell.coordinate for row in sheet["C2:I7"] for cell in row if cell.fill.patternType] == [
        "G3",
        "F4",
    ]
    assert "608 is 8 × 22 × 7 mm" in sheet["K3"].value


def test_the_summary_counts_parts_and_rules_and_shows_the_columns(workbook):
    rows = {row[0]: row[1:] for row in values(workbook("parts.csv", LIBRARY)["Summary"])}
    assert [rows[name][0] for name in ("Status", "Parts", "fail", "Errors in the input")] == ["fail", 3, 1, 2]
    assert rows["iso15.boundary-dimensions"][:6] == [1, 0, 0, 0, 1, 1]
    assert (rows["D"][0], rows["text"][0]) == ("outside_diameter", "not used")


def test_a_design_gets_a_sheet_of_results(workbook):
    rows = values(workbook("a.yaml", DESIGN)["Results"])
    assert ["skf-thrust.load-ratio", "rated", "fail"] in [row[5:8] for row in rows]


def test_text_in_the_workbook_stays_text(workbook):
    text = "id,designation,=HEADER()\n" + "".join(f"{each},6205,{each}\n" for each in HOSTILE)
    book = workbook("=[parts].csv", text)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
    assert [row[4] for row in values(book.worksheets[1])] == ["=HEADER()", *HOSTILE]


def test_rows_past_the_last_of_a_sheet_go_on_in_another(workbook, monkeypatch):
    monkeypatch.setattr(xlsx_sheets, "SHEET_ROWS", 4)
    book = workbook("parts.csv", "designation\n" + "6205\n" * 5)
    assert [[row[1] for row in values(book[name])] for name in ("parts", "parts (2)")] == [
        ["Line", 2, 3, 4],
        ["Line", 5, 6],
    ]


def test_a_folder_walk_passes_over_our_own_reports(cli, write):
    write("parts.csv", "designation,d,D,B\n6205,25,52,15\n")
    cli("check", "parts.csv", "-o", "report.csv", "-o", "report.xlsx")
    run = cli("check", ".")
    assert (run.status, "report." in run.out + run.err) == (0, False)
