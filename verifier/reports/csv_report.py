"""The CSV report, written one row at a time."""

import codecs
import csv
import re
import sys
from itertools import chain
from typing import BinaryIO

from verifier.engine.report import Report
from verifier.reports.result_rows import ResultRow, row_of_error, rows_of
from verifier.reports.terminal import printable

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[+-]?[0-9]+(?:\.[0-9]+)?")


def write(report: Report, stream: BinaryIO) -> None:
    # Excel reads a file as UTF-8 only if it has the mark, which would be in the way in a pipe.
    if stream is not getattr(sys.stdout, "buffer", None):
        stream.write(codecs.BOM_UTF8)
    table = csv.writer(codecs.getwriter("utf-8")(stream))
    table.writerow(ResultRow._fields)
    results = (row for batch in report.batches for row in rows_of(report, batch))
    for row in chain(map(row_of_error, report.errors), results):
        table.writerow([_as_text(cell) if cell and isinstance(cell, str) else cell for cell in row])


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first."""
    text = cell if cell.isprintable() else printable(cell)
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text
