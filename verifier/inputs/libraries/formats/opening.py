"""Picks a file's reader by its content, since exports are often named for another format."""

import re
import stat
from collections.abc import Callable, Sequence
from pathlib import Path

from verifier.files.text import too_large
from verifier.inputs.libraries.formats.delimited import DelimitedGrid
from verifier.inputs.libraries.formats.grid import Grid
from verifier.inputs.libraries.formats.parquet import ParquetGrid
from verifier.inputs.libraries.formats.records import json_grids, json_lines_grid
from verifier.limits import JSON_LINES_BYTES, LIBRARY_BYTES, WORKBOOK_BYTES
from verifier.problems import refusal

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(
    rb"(?:\xef\xbb\xbf)?\s*(?:<(?:\?xml|!doctype|html|table|meta|head)|MIME-Version)", re.IGNORECASE
)
_LIST_OF_OBJECTS = re.compile(rb"\s*\[\s*\{")
_JSON_LINES = (".jsonl", ".ndjson")
_NEVER_TEXT = (".xlsx", ".xlsm", ".xlsb", ".ods", ".parquet")


def grids_of(path: Path, sheet: str | None, recognised: Callable[[Sequence[str]], int]) -> list[Grid]:
    """The file's tables, or the one named `sheet`. A format that has only one ignores the name."""
    name, suffix, status = str(path), path.suffix.lower(), path.stat()
    if not stat.S_ISREG(status.st_mode):
        raise refusal("cannot read it: it is not a regular file", name)

    def check_size(limit: int) -> None:
        if status.st_size > limit:
            raise too_large(name, limit)

    with path.open("rb") as file:
        start = file.read(200)
    if start.startswith((_ZIP, _OLD_EXCEL)):
        from verifier.inputs.libraries.formats.workbook import sheets_of

        check_size(WORKBOOK_BYTES)
        return sheets_of(path, sheet, is_zipped=start.startswith(_ZIP))
    check_size(LIBRARY_BYTES)
    if start.startswith(b"PAR1"):
        return [ParquetGrid(path)]
    if _MARKUP.match(start):
        from verifier.inputs.libraries.formats.web_page import web_page_grid

        if not start.startswith(b"MIME") and (grid := web_page_grid(path)).head:
            return [grid]
        raise refusal("this is a web page or XML; open it in a spreadsheet program and save it as XLSX", name)
    if suffix in _NEVER_TEXT:
        raise refusal(f"the file is damaged, or is not a {suffix} file", name)
    if suffix == ".json" or (suffix in _JSON_LINES and _LIST_OF_OBJECTS.match(start)):
        grids = json_grids(path)
        return [grid for grid in grids if grid.sheet == sheet] or grids
    if suffix in _JSON_LINES:
        check_size(JSON_LINES_BYTES)
        return [json_lines_grid(path)]
    return [DelimitedGrid(path, recognised)]
