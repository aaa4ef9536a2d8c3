"""Notices when a library's names fail or go undecoded because they are GOST numbers."""

from collections.abc import Iterator

import polars as pl

from verifier.engine.columns.field_columns import FieldColumns
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import NONE
from verifier.engine.judging import Judge
from verifier.engine.results import Verdict
from verifier.inputs.field_values import NUMBERING
from verifier.kinds.kind import Kind
from verifier.problems import Location, Problem

_SAMPLE = 40
# A wrong size is seldom the very size of the GOST bearing with that number.
_LEAST_SHARE_CURED = 0.2


def numbering_notice(
    columns: FieldColumns, fails: pl.Series, rows: Rows, reader: RowReader, judge: Judge
) -> Iterator[Problem]:
    """Some of the failing rows are tried as GOST numbers, since most ISO numbers look like one too."""
    kind = columns.kind
    if not kind.designation or NUMBERING not in kind.fields or reader.default_numbering:
        return
    if (gost_like := columns.vector(f"{kind.designation.name}.gost_like")) is NONE:
        return
    unstated = columns.vector(NUMBERING).column(len(fails)).is_null()
    possible = unstated & gost_like.column(len(fails))
    undecoded = columns.vector(f"{kind.designation.name}.kind").column(len(fails)).is_null()
    if _are_cured(columns.members.filter(fails & possible), int(fails.sum()), kind, rows, judge):
        message = "failing rows have the sizes of GOST numbers"
    elif _are_cured(columns.members.filter(undecoded & possible), len(fails), kind, rows, judge):
        message = "many names were not decoded, and have the sizes of GOST numbers"
    else:
        return
    yield Problem(f"{message}; if the names are such, add --numbering gost", Location(rows.library.name))


def _are_cured(suspects: pl.Series, among: int, kind: Kind, rows: Rows, judge: Judge) -> bool:
    """Whether enough of the variants pass as GOST numbers."""
    if suspects.is_empty() or len(suspects) < _LEAST_SHARE_CURED * among:
        return False
    sample = suspects.gather_every(-(-len(suspects) // _SAMPLE))
    as_gost = RowReader(rows.library, judge.catalog, "gost")
    verdicts = (
        {each.verdict for each in judge.report(as_gost.part(kind, cells, 0)).results}
        for cells in rows.cells(sample)
    )
    cured = sum(Verdict.PASS in each and each.isdisjoint((Verdict.FAIL, Verdict.WARN)) for each in verdicts)
    return cured / len(sample) * len(suspects) >= _LEAST_SHARE_CURED * among
