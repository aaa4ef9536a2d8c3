"""The first sheet of the XLSX report."""

from collections.abc import Iterator

from verifier.engine.report import Report
from verifier.engine.results import Status, Verdict
from verifier.reports.terminal import citation
from verifier.reports.xlsx_sheets import Book, Cell, Row, write_row
from verifier.version import __version__

STATUS_MARKS = {
    Status.FAIL: Verdict.FAIL,
    Status.INCOMPLETE: Verdict.UNCHECKED,
    Status.OUT_OF_SCOPE: Verdict.NOT_APPLICABLE,
    Status.PASS: Verdict.PASS,
}
_VERDICTS = (
    Verdict.FAIL,
    Verdict.WARN,
    Verdict.UNCHECKED,
    Verdict.WAIVED,
    Verdict.PASS,
    Verdict.NOT_APPLICABLE,
)


def in_words(value: str) -> str:
    return value.replace("_", " ")


def write_summary(book: Book, report: Report) -> None:
    sheet = book.sheet("Summary", [38, *[13] * len(_VERDICTS), 90, 90])
    sheet.hide_gridlines(2)
    rows = (row for section in (_overview, _baseline, _rules, _files) for row in section(book, report))
    for number, row in enumerate(rows):
        write_row(sheet, number, row)


def _overview(book: Book, report: Report) -> Iterator[Row]:
    yield [Cell(report.title or "Verification report", book.title)]
    yield [f"verifier {__version__}"]
    yield []
    yield [Cell("Status", book.bold), Cell(in_words(report.status), book.marks[STATUS_MARKS[report.status]])]
    yield []
    yield [Cell("Parts", book.heading), Cell(report.summary["parts"], book.number_heading)]
    for status in STATUS_MARKS:
        yield [in_words(status), Cell(report.tally.parts[status], book.count)]
    if report.errors:
        yield []
        yield [
            Cell("Errors in the input", book.bold),
            Cell(len(report.errors), book.marked_counts[Verdict.FAIL]),
            " Not everything was checked: see the sheet Problems.",
        ]
    if report.switched_off:
        yield []
        yield [Cell("Rules switched off", book.bold), ", ".join(report.switched_off)]


def _baseline(book: Book, report: Report) -> Iterator[Row]:
    if changes := report.baseline:
        yield []
        yield [Cell("Baseline", book.heading), Cell("findings", book.number_heading)]
        for word, count in changes.counts.items():
            yield [word, Cell(count, book.count)]


def _rules(book: Book, report: Report) -> Iterator[Row]:
    tally = report.tally
    verdicts = (Cell(in_words(each), book.number_heading) for each in _VERDICTS)
    yield []
    yield [
        Cell("Rule", book.heading),
        *verdicts,
        Cell("  Requirement", book.heading),
        Cell("Clause", book.heading),
    ]
    counts = {rule: [tally.results[rule, each] for each in _VERDICTS] for rule in tally.headings}
    for rule in sorted(counts, key=lambda rule: [not count for count in counts[rule]]):
        heading = tally.headings[rule]
        cells = (
            Cell(count, book.marked_counts[verdict] if count and verdict in _VERDICTS[:4] else book.count)
            for count, verdict in zip(counts[rule], _VERDICTS, strict=True)
        )
        yield [rule, *cells, f"  {heading.title}", citation(heading.source, heading.clause)]


def _files(book: Book, report: Report) -> Iterator[Row]:
    for file in (batch.file for batch in report.batches if batch.file.is_library):
        yield []
        yield [Cell(file.name, book.bold)]
        yield [Cell(text, book.heading) for text in ("Column", "Read as", "", "Unit")]
        yield from ([each.header, each.field or "not used", None, each.unit] for each in file.columns)
