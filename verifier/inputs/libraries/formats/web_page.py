"""Tables in a web page, which is what many systems export under the name of a workbook."""

from html.parser import HTMLParser
from pathlib import Path

from verifier.files.text import read_bytes
from verifier.inputs.libraries.formats.encodings import encodings_of
from verifier.inputs.libraries.formats.grid import Grid, HeldGrid, Row, check_width
from verifier.limits import JSON_BYTES, LIBRARY_COLUMNS

_CELLS = ("td", "th")
_ENDS_OF_A_CELL = (*_CELLS, "tr", "table")
# A footnote's mark must not run into the figure before it.
_BREAKS = ("br", "p", "div", "sup")


def web_page_grid(path: Path) -> Grid:
    """The rows of all its tables, numbered as a spreadsheet program would show them."""
    tables = _Tables(str(path))
    tables.feed(read_bytes(path, JSON_BYTES).decode(encodings_of(path)[0], "replace"))
    tables.close()
    rows = (
        Row(line, [" ".join(cell.split()) for cell in cells]) for line, cells in enumerate(tables.rows, 1)
    )
    grid = HeldGrid(rows, str(path))
    grid.has_numerals = False
    return grid


class _Tables(HTMLParser):
    """A cell that spans rows is repeated down its first column, as a workbook's merged cell is."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._name = name
        self._open: int | None = None
        self._last_rows: dict[int, int] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_endtag(tag)
        if tag == "table":
            self._last_rows = {}
        elif tag == "tr":
            self.rows.append([])
            self._carry_down()
        elif tag in _CELLS and self.rows:
            cells, spans = self.rows[-1], dict(attrs)
            self._open = len(cells)
            for _ in range(min(_count(spans.get("colspan")), LIBRARY_COLUMNS)):
                self._last_rows[len(cells)] = len(self.rows) + _count(spans.get("rowspan")) - 1
                cells.append("")
            self._carry_down()
            check_width(len(cells), self._name)

    def handle_endtag(self, tag: str) -> None:
        if tag in _ENDS_OF_A_CELL:
            self._open = None
        elif tag in _BREAKS:
            self.handle_data(" ")

    def handle_data(self, data: str) -> None:
        if self._open is not None:
            self.rows[-1][self._open] += data

    def _carry_down(self) -> None:
        cells = self.rows[-1]
        while self._last_rows.get(len(cells), 0) >= len(self.rows):
            cells += self.rows[-2][len(cells) : len(cells) + 1] or [""]


def _count(span: str | None) -> int:
    return max(1, int(span)) if span and span.isdecimal() and len(span) < 7 else 1
