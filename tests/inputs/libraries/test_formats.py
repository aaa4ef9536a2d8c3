import json
import zipfile

import openpyxl
import polars as pl
import pytest

import verifier
from verifier import limits

HEADER = ["designation", "d", "D", "B"]
ROWS = [[6205, 25, 52, 15], ["618/4", 4, 9, 2.5]]
RECORDS = [dict(zip(HEADER, row, strict=True)) for row in ROWS]
SIZES = [("6205", 25, 52, 15), ("618/4", 4, 9, 2.5)]


def at_lines(*lines):
    return [(line, *size) for line, size in zip(lines, SIZES, strict=True)]


def workbook(path, merges=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in merges:
        sheet.merge_cells(cells)
    book.save(path)


def open_document(path, rows):
    names = " ".join(
        f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text")
    )
    body = f'<office:spreadsheet><table:table table:name="Parts">{rows}</table:table></office:spreadsheet>'
    root = "office:document-content"
    with zipfile.ZipFile(path, "w") as package:
        package.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        package.writestr("META-INF/manifest.xml", "<manifest/>")
        package.writestr(
            "content.xml",
            f"<{root} {names}><office:body>{body}</office:body></{root}>",
        )


def cell(text, attributes=""):
    start = f'<table:table-cell office:value-type="string" {attributes}>'
    return f"{start}<text:p>{text}</text:p></table:table-cell>"


def row(*cells, attributes=""):
    inner = "".join(each if each[0] == "<" else cell(each) for each in cells)
    return f"<table:table-row {attributes}>{inner}</table:table-row>"


def test_a_sheet_keeps_its_row_and_column_numbers(audit, sizes, tmp_path):
    rows = [HEADER, ROWS[0], [], ROWS[1], [6204, 20, "?!", 14]]
    workbook(tmp_path / "a.xlsx", Parts=[[], [], *([None, None, *each] for each in rows)])
    report = audit(None, "a.xlsx")
    assert sizes(report, errors=1) == at_lines(4, 6)
    assert (report.errors[0].line, report.errors[0].location.column) == (7, 5)


def test_data_on_the_second_sheet_is_found(audit, sizes, tmp_path):
    workbook(
        tmp_path / "a.xlsx", Cover=[["Description", "Stock list"], ["Name", "Stores"]], Parts=[HEADER, *ROWS]
    )
    report = audit(None, "a.xlsx")
    assert sizes(report) == at_lines(2, 3)
    assert "read the sheet 'Parts', and not 'Cover'" in report.notices[0].message


def test_two_sheets_of_parts_need_the_option(audit, sizes, tmp_path):
    workbook(tmp_path / "a.xlsx", Small=[HEADER, ROWS[1]], Large=[HEADER, ROWS[0]])
    assert '--sheet "Small" or --sheet "Large"' in audit(None, "a.xlsx").errors[0].message
    assert sizes(audit(None, "a.xlsx", sheet="large")) == [(2, *SIZES[0])]
    assert "did you mean 'Large'" in audit(None, "a.xlsx", sheet="Lage").errors[0].message


def test_merged_cells_are_filled(audit, sizes, tmp_path):
    rows = [
        ["Designation", "Dimensions (mm)"],
        [None, "d", "D", "B"],
        ROWS[0],
        [6305, None, 62, 17],
        [6405, None, 80, 21],
    ]
    workbook(tmp_path / "a.xlsx", merges=["A1:A2", "B1:D1", "B3:B4"], Parts=rows)
    assert sizes(audit(None, "a.xlsx")) == [
        (3, *SIZES[0]),
        (4, "6305", 25, 62, 17),
        (5, "6405", None, 80, 21),
    ]


def test_numeric_cells_do_not_make_a_typed_comma_a_thousands_mark(audit, tmp_path):
    workbook(tmp_path / "a.xlsx", Parts=[HEADER, ROWS[1], ["R4", "6,35", "15,875", 4.978]])
    values = audit(None, "a.xlsx").parts[1].part.values
    assert (values["outside_diameter"], values["width"]) == (15.875, 4.978)


def test_an_open_document_is_read_with_its_merged_cells(audit, sizes, tmp_path):
    merged = cell("25", 'table:number-rows-spanned="2"')
    rows = (
        row(*HEADER)
        + row("6205", merged, "52", "15")
        + row("6305", "<table:covered-table-cell/>", "62", "17")
    )
    open_document(tmp_path / "a.ods", rows)
    assert sizes(audit(None, "a.ods")) == [(2, *SIZES[0]), (3, "6305", 25, 62, 17)]


def test_parquet_is_read_whatever_its_types(audit, sizes, tmp_path):
    columns = {"designation": ["6205", "618/4"], "d": [25, 4], "D": [52.0, 9.0], "B": [15.0, 2.5]}
    frame = pl.DataFrame(columns | {"tags": [["a"], None], "blob": [b"\xff", b""]})
    frame.with_columns(pl.col("B").cast(pl.Float32)).write_parquet(tmp_path / "a[1].parquet")
    assert sizes(audit(None, "a[1].parquet")) == at_lines(1, 2)


@pytest.mark.parametrize(
    ("name", "text", "lines"),
    [
        ("a.json", json.dumps(RECORDS, indent=1), (2, 8)),
        ("a.json", json.dumps({"title": "Stock", "tags": ["a"], "bearings": RECORDS}), (1, 1)),
        ("a.json", json.dumps({"parts": RECORDS}), (1, 1)),
        ("a.json", json.dumps([HEADER, *ROWS], indent=0), (8, 14)),
        (
            "a.json",
            json.dumps({str(name): {"d": d, "D": big, "B": width} for name, d, big, width in ROWS}),
            (1, 1),
        ),
        (
            "a.json",
            json.dumps(
                [
                    {"name": name, "dimensions": {"d": {"value": d, "unit": "mm"}, "D": big, "B": width}}
                    for name, d, big, width in ROWS
                ]
            ),
            (1, 1),
        ),
        ("a.json", "\n".join(map(json.dumps, RECORDS)), (1, 2)),
        ("a.jsonl", "\n\n".join(map(json.dumps, RECORDS)), (1, 3)),
    ],
    ids=["list", "holder", "parts", "arrays", "by name", "nested", "lines as json", "lines"],
)
def test_json_is_read_with_its_lines(audit, sizes, name, text, lines):
    assert sizes(audit(text, name)) == at_lines(*lines)


@pytest.mark.parametrize(
    "line",
    ['{"designation": "6204", ', '{"designation": "6204", "d": 20, "d": 21}', "[" * 100_000, "7"],
    ids=range(4),
)
def test_a_broken_json_line_costs_only_itself(audit, sizes, line):
    report = audit(f"{json.dumps(RECORDS[0])}\n{line}\n{json.dumps(RECORDS[1])}\n", "a.jsonl")
    assert (sizes(report, errors=1), report.errors[0].line) == (at_lines(1, 3), 2)


def test_a_key_that_first_appears_late_is_read(audit):
    text = '{"designation": "6205"}\n' * 1500 + '{"designation": "6204", "B": 99}\n'
    assert audit(text, "a.jsonl").summary["fail"] == 1


@pytest.mark.parametrize(
    "design",
    [
        {"parts": [{"kind": "radial_bearing", "designation": "6205", "widht": 15}]},
        {"kind": "radial_bearing", "designation": "6205", "widht": 15},
        [{"kind": "radial_bearing", "designation": "6205", "widht": 15}],
        [{"kind": "radial_bearing", "designation": "6205", "widht": 15, "x": 1, "load_cases": []}],
    ],
)
def test_json_that_is_a_design_goes_to_the_design_reader(audit, design):
    assert "did you mean 'width'" in audit(json.dumps(design), "a.json").errors[0].message


def test_a_file_is_read_by_its_content_not_its_suffix(audit, sizes, tmp_path):
    workbook(tmp_path / "a.csv", Parts=[HEADER, *ROWS])
    assert sizes(audit(None, "a.csv")) == at_lines(2, 3)
    text = "".join("\t".join(map(str, each)) + "\n" for each in [HEADER, *ROWS])
    assert sizes(audit(text.encode("utf-16"), "a.xls")) == at_lines(2, 3)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", b"", "no rows"),
        ("a.csv", b"designation,d,D,B\n", "no rows below the header"),
        ("a.csv", bytes(range(256)), "not a table of text"),
        ("a.csv", b"x" * (limits.ROW_LENGTH + 1), "longer than the limit"),
        ("a.csv", b"designation" + b",x" * limits.LIBRARY_COLUMNS + b"\n6205\n", "1,000 columns"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xlsx", b"designation\n6205\n", "damaged"),
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        ("a.xls", b"<html><table>", "web page"),
        ("a.parquet", b"PAR1 cut short", "damaged"),
        ("a.json", b'[{"designation": "6205"},\n{oops}]', "not valid JSON"),
        ("a.json", b"[" * 100_000, "nested too deeply"),
        ("a.json", b"7", "expected a JSON list"),
        ("absent.csv", None, "cannot read it"),
    ],
    ids=range(14),
)
def test_an_unusable_file_gets_one_message(audit, name, content, message):
    (error,) = audit(content, name).errors
    assert message in error.message
    assert error.file.endswith(name)


@pytest.mark.parametrize(
    ("name", "start", "limit"),
    [
        ("a.csv", b"", limits.LIBRARY_BYTES),
        ("a.xlsx", b"PK\x03\x04", limits.WORKBOOK_BYTES),
        ("a.json", b"[", limits.JSON_BYTES),
        ("a.jsonl", b"{", limits.JSON_LINES_BYTES),
    ],
)
def test_a_file_past_its_limit_is_refused(audit, tmp_path, name, start, limit):
    with (tmp_path / name).open("wb") as file:
        file.write(start)
        file.truncate(limit + 1)
    assert "larger than the limit" in audit(None, name).errors[0].message
    (tmp_path / name).unlink()


def test_a_workbook_that_unpacks_past_the_limit_is_refused(audit, tmp_path, monkeypatch):
    monkeypatch.setattr("verifier.inputs.libraries.formats.packed_sheets.UNPACKED_BYTES", 50_000)
    workbook(tmp_path / "a.xlsx", Parts=[HEADER, *ROWS * 500])
    assert "unpacks to more than the limit" in audit(None, "a.xlsx").errors[0].message


def test_a_stray_cell_far_away_is_refused_before_it_fills_the_memory(audit, tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "designation", "x"
    book.save(tmp_path / "a.xlsx")
    repeated = row(
        cell("x", 'table:number-columns-repeated="900"'), attributes='table:number-rows-repeated="1000000"'
    )
    open_document(tmp_path / "a.ods", repeated)
    for name in ("a.xlsx", "a.ods"):
        assert "16,000,000 cells" in audit(None, name).errors[0].message


def test_a_folder_walk_passes_over_other_tables(tmp_path):
    (tmp_path / "parts.csv").write_text("designation,d,D,B\n6205,25,52,15\n")
    (tmp_path / "people.csv").write_text("id,name,type\n1,Stores,internal\n")
    (tmp_path / "pages.csv").write_text("code,width\nA4,210\n")
    report = verifier.check(tmp_path)
    assert (len(report.parts), report.errors) == (1, ())
