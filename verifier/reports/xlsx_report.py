"""The XLSX report: a summary, each library's own rows with their verdicts, and the designs' results."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import PurePath
from tempfile import TemporaryDirectory
from typing import BinaryIO

import xlsxwriter  # type: ignore[import-untyped]

from verifier.engine.batches import Batch, SourceRow
from verifier.engine.report import Report
from verifier.engine.results import PartReport, Status, Verdict
from verifier.inputs.libraries.lookalikes import REPORT_AUTHOR
from verifier.problems import Problem
from verifier.reports.result_rows import ERROR, FINDINGS, ResultRow, rows_of, wording_of
from verifier.reports.xlsx_sheets import Book, Cell, Row, Table
from verifier.reports.xlsx_summary import STATUS_MARKS, in_words, write_summary

# Only what a spreadsheet shows again as it was written: 0510 and 1.50 stay text.
_NUMBER = re.compile(r"(?=.{1,11}$)(?:0|-?[1-9][0-9]*|-?(?:0|[1-9][0-9]*)\.[0-9]*[1-9])")
_ROWS_MEASURED = 200
_RESULT_WIDTHS = (28, 7, 20, 30, 12, 32, 12, 14, 20, 16, 80, 30, 30, 11)


def write(report: Report, stream: BinaryIO) -> list[str]:
    with TemporaryDirectory(prefix="verifier-") as folder:
        workbook = xlsxwriter.Workbook(stream, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        workbook.set_properties({"author": REPORT_AUTHOR})
        book = Book(workbook)
        write_summary(book, report)
        tables = [
            _LibrarySheet(book, report, batch).written() for batch in report.batches if batch.file.is_library
        ]
        tables += [*_results(book, report), *_fixed(book, report), *_problems(book, report)]
        for table in tables:
            table.finish()
        try:
            workbook.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from error
    is_split = any(table.sheets > 1 for table in tables)
    return ["there are more rows than a sheet holds, so they go on in further sheets"] if is_split else []


def _results(book: Book, report: Report) -> Iterator[Table]:
    if designs := [batch for batch in report.batches if not batch.file.is_library]:
        count = len(ResultRow._fields) - (report.baseline is None)
        table = Table(
            book, "Results", [name.capitalize() for name in ResultRow._fields[:count]], _RESULT_WIDTHS
        )
        for row in chain.from_iterable(rows_of(report, batch) for batch in designs):
            marked = {
                "status": Cell(in_words(row.status), book.marks[STATUS_MARKS[Status(row.status)]]),
                "verdict": Cell(in_words(row.verdict), book.marks[Verdict(row.verdict)]),
            }
            table.add(list((row._asdict() | marked).values())[:count])
        yield table


def _fixed(book: Book, report: Report) -> Iterator[Table]:
    if report.baseline and report.baseline.fixed:
        table = Table(book, "Fixed", ["File", "Part", "Rule", "Case", "Was"], (28, 24, 32, 12, 12))
        for each in report.baseline.fixed:
            table.add([each.file, each.part, each.rule, each.case, each.verdict])
        yield table


def _problems(book: Book, report: Report) -> Iterator[Table]:
    if report.errors or report.notices:
        table = Table(book, "Problems", ["Level", "File", "Line", "Column", "Message"], (9, 36, 8, 10, 130))
        for level, verdict, problems in (
            ("notice", Verdict.WARN, report.notices),
            (ERROR, Verdict.FAIL, report.errors),
        ):
            for each in problems:
                table.add(
                    [
                        Cell(level, book.marks[verdict]),
                        each.file,
                        each.line,
                        each.location.column,
                        each.message,
                    ]
                )
        yield table


def _width(texts: Sequence[str | None]) -> float:
    widths = (
        sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in (text or "")[:40])
        for text in texts
    )
    return min(40, max(widths)) + 4


class _LibrarySheet:
    """Every row of the library, whether or not it could be checked."""

    def __init__(self, book: Book, report: Report, batch: Batch) -> None:
        self._book = book
        self._baseline = report.baseline
        self._batch = batch
        self._is_name = [each.field in ("id", "designation") for each in batch.file.columns]
        self._problems: dict[int | None, list[Problem]] = {}
        for each in batch.file.errors:
            self._problems.setdefault(each.line, []).append(each)

    def written(self) -> Table:
        file = self._batch.file
        rows = file.source_rows()
        first = list(islice(rows, _ROWS_MEASURED))
        headers = [each.header for each in file.columns]
        widths = [
            _width([header, *(row.cells[index] for row in first)]) for index, header in enumerate(headers)
        ]
        last = {"Baseline": 12} if self._baseline else {}
        last |= {"Rules": 30, "Findings": 120}
        name = PurePath(file.name).stem
        table = Table(
            self._book, name, ["Status", "Line", *headers, *last], [13, 8, *widths, *last.values()], frozen=2
        )
        for row, part in self._paired(chain(first, rows)):
            table.add(self._checked(row, part) if part else self._not_checked(row))
        return table

    def _paired(self, rows: Iterator[SourceRow]) -> Iterator[tuple[SourceRow, PartReport | None]]:
        """Both are in the order of the file."""
        parts = self._batch.parts()
        part = next(parts, None)
        for row in rows:
            if part and part.line == row.line:
                yield row, part
                part = next(parts, None)
            else:
                yield row, None

    def _checked(self, row: SourceRow, part: PartReport) -> Row:
        findings = [each for each in part.results if each.verdict in FINDINGS]
        findings.sort(key=lambda each: FINDINGS.index(each.verdict))
        words = list(map(wording_of, findings))
        marks = {said.column: each.verdict for each, said in zip(findings[::-1], words[::-1], strict=True)}
        status = Cell(in_words(part.status), self._book.marks[STATUS_MARKS[part.status]])
        if findings and findings[0].verdict is Verdict.WARN:
            status = Cell(f"{status.value}, warning", self._book.marks[Verdict.WARN])
        states = {self._baseline.state_of(each) for each in findings} if self._baseline else set()
        text = "  |  ".join(
            f"{each.verdict.upper()}: {said.message}" for each, said in zip(findings, words, strict=True)
        )
        return [
            status,
            row.line,
            *self._cells(row, marks),
            *([min(filter(None, states), default=None)] if self._baseline else []),
            ", ".join(each.rule for each in findings),
            text or part.scope_reason,
        ]

    def _not_checked(self, row: SourceRow) -> Row:
        errors = self._problems.get(row.line, [])
        marks = dict.fromkeys((each.location.column for each in errors), Verdict.FAIL)
        status = Cell(
            ERROR if errors else "not checked",
            self._book.marks[Verdict.FAIL if errors else Verdict.UNCHECKED],
        )
        text = (
            "  |  ".join(each.message for each in errors)
            or "The row is not a part, or could not be read: see the sheet Problems."
        )
        return [status, row.line, *self._cells(row, marks), *[None] * (1 + bool(self._baseline)), text]

    def _cells(self, row: SourceRow, marks: dict[int | None, Verdict]) -> Iterator[Cell]:
        for number, (text, is_name) in enumerate(zip(row.cells, self._is_name, strict=True), 1):
            value = float(text) if text and not is_name and _NUMBER.fullmatch(text) else text
            yield Cell(value, self._book.marks[marks[number]] if number in marks else None)
