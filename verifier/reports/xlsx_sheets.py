"""The sheets of the XLSX report. Each row goes to disk as it is written, and text is always text."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from verifier.engine.results import Verdict
from verifier.limits import CELL_LENGTH
from verifier.reports.palette import INK, INKS, LINE, TINTS

SHEET_ROWS = 1_048_576
_NAME_LENGTH = 25
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\\x00-\x1f'\ud800-\udfff]")
_UNWRITABLE = re.compile("[\ud800-\udfff\ufffe\uffff]")


class Cell(NamedTuple):
    value: str | float | None
    style: Any = None


Row = Sequence[Cell | str | float | None]


class Book:
    """Wraps an XlsxWriter workbook, which has no type annotations."""

    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._names = {"history"}  # Excel keeps this name for itself.
        add = workbook.add_format
        self.title = add({"bold": True, "font_size": 15, "font_color": INK})
        self.heading = add({"bold": True, "font_color": "#ffffff", "bg_color": INK})
        self.number_heading = add({"bold": True, "font_color": "#ffffff", "bg_color": INK, "align": "right"})
        self.bold = add({"bold": True})
        self.count = add({"num_format": "#,##0;-#,##0;–"})
        self._plain = add({"align": "left"})
        colours = {
            verdict: {
                "font_color": INKS[verdict],
                "bg_color": TINTS[verdict],
                "border": 1,
                "border_color": LINE,
            }
            for verdict in Verdict
        }
        self.marks = {
            each: add(colours[each] | {"align": "left", "bold": each is Verdict.FAIL}) for each in Verdict
        }
        self.marked_counts = {each: add(colours[each] | {"num_format": "#,##0"}) for each in Verdict}

    def sheet(self, name: str, widths: Sequence[float]) -> Any:
        stem = _NOT_IN_A_NAME.sub("_", name)[:_NAME_LENGTH].strip() or "Parts"
        name, number = stem, 1
        while name.lower() in self._names:
            number += 1
            name = f"{stem} ({number})"
        self._names.add(name.lower())
        sheet = self._workbook.add_worksheet(name)
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width, self._plain)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet


def write_row(sheet: Any, number: int, row: Row) -> None:
    for index, cell in enumerate(row):
        value, style = cell if isinstance(cell, Cell) else (cell, None)
        if value is None or value == "":
            if style is not None:
                sheet.write_blank(number, index, None, style)
        elif not isinstance(value, str):
            sheet.write_number(number, index, value, style)
        else:
            text = value[:CELL_LENGTH] if value.isascii() else _UNWRITABLE.sub("\ufffd", value[:CELL_LENGTH])
            if text.startswith("<r>") and text.endswith("</r>"):
                # XlsxWriter takes such a text for its own markup, and would not escape it.
                sheet.write_rich_string(number, index, text[0], text[1], text[2:], *filter(None, [style]))
            else:
                sheet.write_string(number, index, text, style)


class Table:
    """Rows under a fixed header with a filter. Past Excel's last row they go on in a further sheet."""

    def __init__(
        self, book: Book, name: str, headers: Sequence[str], widths: Sequence[float], frozen: int = 0
    ) -> None:
        self.sheets = 0
        self._book = book
        self._name = name
        self._headers = headers
        self._widths = widths
        self._frozen = frozen
        self._begin()

    def add(self, row: Row) -> None:
        if self._rows == SHEET_ROWS:
            self.finish()
            self._begin()
        write_row(self._sheet, self._rows, row)
        self._rows += 1

    def finish(self) -> None:
        self._sheet.autofilter(0, 0, self._rows - 1, len(self._headers) - 1)

    def _begin(self) -> None:
        self._sheet = self._book.sheet(self._name, self._widths)
        self._sheet.freeze_panes(1, self._frozen)
        self._sheet.repeat_rows(0)
        self._sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        write_row(self._sheet, 0, [Cell(header, self._book.heading) for header in self._headers])
        self._rows = 1
        self.sheets += 1
