"""A report as the rows of a table, for CSV and XLSX."""

from collections.abc import Iterator
from typing import NamedTuple

from verifier.engine.batches import Batch
from verifier.engine.report import Report
from verifier.engine.results import Result, Status, Verdict
from verifier.problems import Problem

FINDINGS = (Verdict.FAIL, Verdict.WARN, Verdict.UNCHECKED, Verdict.WAIVED)
ERROR = "error"


class ResultRow(NamedTuple):
    """`status` is the part's, and `verdict` the rule's. `value` is the text of `field` as it was written."""

    file: str
    line: int | None
    part: str = ""
    kind: str = ""
    status: str = ""
    rule: str = ""
    case: str = ""
    verdict: str = ""
    field: str = ""
    value: str = ""
    message: str = ""
    source: str = ""
    clause: str = ""
    baseline: str = ""


class Wording(NamedTuple):
    message: str
    field: str
    column: int | None


def wording_of(result: Result) -> Wording:
    why, waiver = result.explanation, result.waiver
    waived = f" (waived by {waiver.approved_by}: {waiver.reason})" if waiver else ""
    return Wording(why.message + waived, why.field or "", why.location.column if why.field else None)


def rows_of(report: Report, batch: Batch) -> Iterator[ResultRow]:
    """Every result of a design. Of a library, each finding, and one row for each part that has none."""
    is_library = batch.file.is_library
    for part in batch.parts():
        start = ResultRow(part.file, part.line, part.id, part.kind, part.status)
        results = [each for each in part.results if not is_library or each.verdict in FINDINGS]
        for result in results:
            message, field, _ = wording_of(result)
            cases = (case.entries for case in part.part.cases if case.name == result.case)
            entry = next(cases, {}).get(field) or part.part.entries.get(field)
            yield start._replace(
                line=part.line if is_library else result.line,
                rule=result.rule,
                case=result.case or "",
                verdict=result.verdict,
                field=field,
                value=entry.text if entry else "",
                message=message,
                source=result.source,
                clause=result.clause,
                baseline=(report.baseline and report.baseline.state_of(result)) or "",
            )
        if not results:
            verdict = Verdict.PASS if part.status is Status.PASS else Verdict.NOT_APPLICABLE
            yield start._replace(verdict=verdict, message=part.scope_reason)


def row_of_error(error: Problem) -> ResultRow:
    return ResultRow(error.file, error.line, verdict=ERROR, message=error.message)
