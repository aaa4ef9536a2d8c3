"""Audits a part library."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import polars as pl

from verifier.engine.batches import Batch, ColumnUse, InputFile, SourceRow
from verifier.engine.columns.across_rows import first_uses, has_sizes, rivals
from verifier.engine.columns.arithmetic import only_where
from verifier.engine.columns.column_reader import ColumnReader
from verifier.engine.columns.constraints import broken
from verifier.engine.columns.field_columns import FieldColumns
from verifier.engine.columns.library_batch import Judged, LibraryBatch
from verifier.engine.columns.numbering import numbering_notice
from verifier.engine.columns.row_kinds import UNKNOWN, settle_kinds
from verifier.engine.columns.row_reader import RowReader
from verifier.engine.columns.rows import Rows, read_rows
from verifier.engine.columns.vectors import counting
from verifier.engine.columns.verdicts import Pattern, judge_columns
from verifier.engine.judging import Judge
from verifier.engine.library_checks import CONFLICTING_SIZES, DUPLICATE_ID
from verifier.inputs.libraries.columns import LINE, Column, Role
from verifier.inputs.libraries.library import open_library
from verifier.inputs.library_options import LibraryOptions
from verifier.language.rules import Outcome
from verifier.limits import BROKEN_ROWS_LISTED
from verifier.problems import Location, Problem, quoted

_SHARE_OF_READING = 0.6


def audit_library(
    path: Path, judge: Judge, options: LibraryOptions, progress: Callable[[float], None] | None = None
) -> Batch:
    """`progress` is told the share that is done. Raises `InputError` where the whole file is unusable."""
    tell = progress or (lambda done: None)
    library = open_library(path, judge.catalog, options)
    rows = read_rows(library, lambda done: tell(_SHARE_OF_READING * done))
    # Polars looks through the ids while Python decodes the designations.
    with ThreadPoolExecutor(1) as aside:
        ids = rows.column(Role.ID) if DUPLICATE_ID.id in judge.selection else None
        repeated = aside.submit(first_uses, rows, ids) if ids else None
        audit = _Audit(
            rows, judge, options, lambda done: tell(_SHARE_OF_READING + (1 - _SHARE_OF_READING) * done)
        )
        batch = audit.batch(repeated)
    tell(1.0)
    return batch


class _Audit:
    def __init__(
        self, rows: Rows, judge: Judge, options: LibraryOptions, progress: Callable[[float], None]
    ) -> None:
        self._rows = rows
        self._judge = judge
        self._progress = progress
        self._reader = RowReader(rows.library, judge.catalog, options.numbering)
        self._columns = ColumnReader(rows, self._reader)
        self._kinds = settle_kinds(rows, self._reader, self._columns, options.kind)
        self._uses = rows.variants.unique_counts()
        self._present: set[str] = set()
        self._done = 0
        self._patterns: dict[Pattern, int] = {}
        self._pattern_of = rows.firsts.clear(len(rows.firsts))
        self._conflicts = pl.DataFrame(schema={"variant": pl.UInt32, "rival": pl.UInt32, "field": pl.String})
        self._compares_sizes = False
        self._notices: list[Problem] = []

    def batch(self, repeated: Future[pl.Series | None] | None) -> Batch:
        rows, catalog, library = self._rows, self._judge.catalog, self._rows.library
        present = [number for number in self._kinds.unique(maintain_order=True) if number != UNKNOWN]
        kinds = [catalog.kind(catalog.kind_names[number]) for number in present]
        self._present = {kind.name for kind in kinds}
        for number, kind in zip(present, kinds, strict=True):
            self._judge_kind(
                FieldColumns(kind, (self._kinds == number).arg_true(), self._columns, self._reader)
            )
        patterns = self._pattern_of[rows.variants]
        names = [kind.name for kind in kinds or library.kinds[:1]]
        file = InputFile(
            library.name,
            is_library=True,
            columns=tuple(_uses(library.columns, names)),
            errors=tuple(
                sorted([*library.errors, *self._errors(patterns.is_null().arg_true())], key=_in_order)
            ),
            notices=(*library.notices, *self._notices),
            sheet=library.sheet,
            in_text=library.in_text,
            source_rows=lambda: map(SourceRow._make, library.original_rows()),
        )
        parts = self._parts(patterns, repeated.result() if repeated else None)
        checks = [
            *([DUPLICATE_ID] if repeated else []),
            *([CONFLICTING_SIZES] if self._compares_sizes else []),
        ]
        judged = Judged(rows, list(self._patterns), parts, self._conflicts.drop("variant"), checks)
        return LibraryBatch(file, judged, self._reader, self._judge)

    def _judge_kind(self, columns: FieldColumns) -> None:
        sound = ~broken(columns, self._rows, self._reader)
        numbers = judge_columns(columns, self._judge.rules(columns.kind.name), self._patterns, self._advance)
        self._pattern_of.scatter(columns.members, only_where(sound, numbers))
        failing = [any(outcome is Outcome.FAIL for _, outcome in each.outcomes) for each in self._patterns]
        fails, uses = pl.Series(failing)[numbers] & sound, self._uses[columns.members]
        if CONFLICTING_SIZES.id in self._judge.selection and has_sizes(columns):
            self._compares_sizes = True
            self._conflicts = pl.concat([self._conflicts, rivals(columns, uses, fails, sound)])
        self._notices += numbering_notice(columns, fails, self._rows, self._reader, self._judge)
        self._notices += self._unread(columns, uses)

    def _advance(self, variants: int) -> None:
        self._done += variants
        self._progress(self._done / (len(self._kinds) + 1))

    def _unread(self, columns: FieldColumns, uses: pl.Series) -> Iterator[Problem]:
        """In a list of several kinds, a column may mean nothing for some of its rows."""
        rows, kind = self._rows, columns.kind.name
        for column in rows.library.columns:
            if kind not in column.bindings and not self._present.isdisjoint(column.bindings):
                stated = rows.stated(rows.texts[column.key]).is_not_null()[
                    rows.codes[column.key][columns.members]
                ]
                if count := int(uses.filter(stated).sum()):
                    where = "1 row" if count == 1 else f"{count:,} rows"
                    message = f"the column {quoted(column.header)} was not read in {where}"
                    yield Problem(f"{message}: a {kind} has no such field", Location(rows.library.name))

    def _parts(self, patterns: pl.Series, repeated: pl.Series | None) -> pl.DataFrame:
        rows, conflict = self._rows, None
        if count := self._conflicts.height:
            numbers = counting(count)
            conflict = numbers.clear(len(rows.firsts)).scatter(self._conflicts["variant"], numbers)[
                rows.variants
            ]
        parts = patterns.to_frame("pattern").with_row_index("row")
        parts = parts.with_columns(first_use=pl.lit(repeated), conflict=pl.lit(conflict))
        return parts.drop_nulls("pattern") if patterns.null_count() else parts

    def _errors(self, numbers: pl.Series) -> Iterator[Problem]:
        """Why these rows could not be read."""
        rows, catalog, listed = self._rows, self._judge.catalog, numbers.head(BROKEN_ROWS_LISTED)
        variants, column = rows.variants[listed], rows.column(Role.KIND)
        for cells, line, kind in zip(
            rows.cells(variants), rows.own[LINE][listed], self._kinds[variants], strict=True
        ):
            if column and kind == UNKNOWN:
                text = cells[column.key] or ""
                yield Problem(catalog.unknown_kind(text.strip()), rows.library.locate(line, column))
            else:
                yield from self._reader.problems(catalog.kind(catalog.kind_names[kind]), cells, line)
        if more := len(numbers) - len(listed):
            message = f"from this line on, {more:,} more of the rows could not be read and were not checked"
            yield Problem(message, rows.library.locate(rows.own[LINE][numbers[len(listed)]]))


def _in_order(problem: Problem) -> int:
    return problem.line or 0


def _uses(columns: Sequence[Column], kinds: list[str]) -> Iterator[ColumnUse]:
    """One for each source column, even if it holds several fields or is read as part of another."""
    pieces: dict[int, list[Column]] = {}
    for column in columns:
        pieces.setdefault(column.index, []).append(column)
    for first, *_ in pieces.values():
        uses = [
            (_use(each, kinds), each)
            for each in pieces[first.index if first.twin_of is None else first.twin_of]
        ]
        size = " × ".join(each.field for each, column in uses if each.field and column.piece is not None)
        whole = [each.field for each, column in uses if each.field and column.piece is None]
        unit = next((each.unit for each, _ in uses if each.unit), "")
        yield ColumnUse(first.header, " and ".join(filter(None, [*whole, size])) or None, unit)


def _use(column: Column, kinds: list[str]) -> ColumnUse:
    if column.role is not Role.FIELD:
        return ColumnUse(column.header, column.role.value if column.is_used else None)
    bindings = [column.bindings[kind] for kind in kinds if kind in column.bindings]
    if not bindings:
        return ColumnUse(column.header, None)
    unit = bindings[0].unit or bindings[0].field.unit
    is_known = bindings[0].unit is not None or not unit.must_be_written
    return ColumnUse(
        column.header,
        " or ".join(dict.fromkeys(each.field.name for each in bindings)),
        unit.symbol if is_known else "",
    )
