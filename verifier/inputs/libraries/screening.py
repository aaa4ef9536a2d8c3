"""Sets aside the rows that are broken or are no parts, and says so."""

import re
from collections.abc import Sequence

import polars as pl

from verifier.inputs.libraries.columns import LINE, Column, Role, key_of
from verifier.inputs.libraries.formats.grid import FAULT
from verifier.inputs.libraries.vocabulary import total_words
from verifier.limits import BROKEN_ROWS_LISTED, CELL_LENGTH
from verifier.packs.catalog import Catalog
from verifier.problems import Location, Problem, quoted
from verifier.tables.table import ValueType

_NOTES_LISTED = 5
_LINES_LISTED = 20
_DIGIT = "[0-9０-９]"
_PROSE = r"^(?:[#*]|//)|^\D*\pL\D*$|\pL{3}.*\s.*\pL{3}|\p{Han}{2}|:\s"


class Screen:
    """One pass over a table."""

    def __init__(self, columns: Sequence[Column], catalog: Catalog, name: str) -> None:
        self._catalog = catalog
        self._name = name
        self._headers = {key_of(column.index): column.header for column in columns}
        fields = {
            key_of(column.index): next(iter(owner.bindings.values())).field
            for column in columns
            for owner in columns
            if owner.bindings and owner.index in (column.index, column.twin_of)
            if owner.piece is None or not owner.is_in_text
        }
        self._names = [key for key, field in fields.items() if field.is_designation]
        self._ids = [column.key for column in columns if column.role is Role.ID]
        self._values = [key for key in fields if key not in self._names]
        self._figures = [key for key, field in fields.items() if field.type is ValueType.NUMBER]
        self._errors: list[Problem] = []
        self._notes: list[tuple[int, str]] = []
        self._error_count = self._note_count = 0

    @property
    def errors(self) -> list[Problem]:
        more = self._error_count - len(self._errors)
        rest = Problem(f"{more:,} more of the rows are broken, and were not checked", Location(self._name))
        return [*self._errors, rest] if more else self._errors

    @property
    def notices(self) -> list[Problem]:
        notices = [
            Problem(
                f"this row is not a part, and was passed over: {quoted(text)}", Location(self._name, line)
            )
            for line, text in self._notes[:_NOTES_LISTED]
        ]
        if more := self._note_count - len(notices):
            lines = ", ".join(str(line) for line, _ in self._notes[_NOTES_LISTED:]) + ", ..." * (
                self._note_count > len(self._notes)
            )
            notices.append(
                Problem(
                    f"{more:,} more of the rows are not parts, and were passed over: lines {lines}",
                    Location(self._name),
                )
            )
        return notices

    def parts(self, frame: pl.DataFrame) -> pl.DataFrame:
        frame = self._sound(frame)
        anchor = (self._names or self._ids or list(self._headers))[0]
        suspect = ~pl.col(anchor).str.contains(_DIGIT).fill_null(False)
        # Nearly every row has a figure in its first column of them, so the others need no look.
        suspect |= (
            ~pl.col(self._figures[0]).str.contains(_DIGIT).fill_null(False) if self._figures else pl.lit(True)
        )
        suspects = frame.filter(suspect)
        if suspects.is_empty():
            return frame
        cells = (pl.col(key).str.strip_chars().replace("", None) for key in self._headers)
        rows = suspects.select(LINE, *cells).with_columns(
            first=pl.coalesce(list(self._headers)),
            count=pl.sum_horizontal(pl.col(list(self._headers)).is_not_null()),
        )
        notes = self._notes_among(rows.filter(pl.col("count") > 0), anchor)
        self._note_count += notes.height
        self._notes += (
            notes.select(LINE, "first").head(_NOTES_LISTED + _LINES_LISTED - len(self._notes)).rows()
        )
        dropped = pl.concat([notes[LINE], rows.filter(pl.col("count") == 0)[LINE]])
        return frame.filter(~pl.col(LINE).is_in(dropped.implode())) if len(dropped) else frame

    def _notes_among(self, rows: pl.DataFrame, anchor: str) -> pl.DataFrame:
        """Totals, repeated headers, section titles and footnotes."""

        def any_of(keys: Sequence[str], pattern: str) -> pl.Expr:
            return pl.any_horizontal(
                False, *(pl.col(key).str.contains(pattern).fill_null(False) for key in keys)
            )

        total = rf"(?i)^(?:{'|'.join(map(re.escape, total_words()))})(?:\s*$|\s*[:：(]|\s+\S)".replace(
            "\\ ", " "
        )
        is_unnamed = ~any_of(self._names, _DIGIT)
        has_figures = any_of(self._figures, _DIGIT)
        repeats = pl.sum_horizontal(
            pl.col(key).eq_missing(header) for key, header in self._headers.items() if header
        )
        is_note = (
            any_of(self._names or [anchor], total)
            | (any_of(["first"], total) & is_unnamed)
            | (any_of(["first"], r"^(?:#|//)\s") & ~has_figures)
            | (
                (repeats >= min(2, len(self._headers))) & ~has_figures
                if any(self._headers.values())
                else False
            )
            | ~any_of([*self._names, *self._ids, *self._values], r"[\pL\pN]")
        )
        is_lone = (pl.col("count") == 1) & any_of(["first"], _PROSE) & (len(self._headers) > 1)
        rows = rows.with_columns(is_note=is_note).filter(pl.col("is_note") | is_lone)
        names = rows.filter(~pl.col("is_note"), any_of(self._names, _DIGIT))["first"].unique()
        decoded = [name for name in names if "kind" in self._catalog.decoder.decode(name[:200], None)]
        return rows.filter(pl.col("is_note") | ~pl.col("first").is_in(decoded))

    def _sound(self, frame: pl.DataFrame) -> pl.DataFrame:
        keys = list(self._headers)
        longest = frame.select(pl.col(keys).str.len_bytes().max()).row(0)
        faults = [pl.col(FAULT)]
        for key, length in zip(keys, longest, strict=True):
            if (length or 0) > CELL_LENGTH:
                header = quoted(self._headers[key])
                fault = f"the cell under {header} is longer than the limit of {CELL_LENGTH:,} characters"
                faults.append(pl.when(pl.col(key).str.len_chars() > CELL_LENGTH).then(pl.lit(fault)))
        if len(faults) == 1 and frame[FAULT].null_count() == frame.height:
            return frame
        frame = frame.with_columns(pl.coalesce(faults))
        broken = frame.select(LINE, FAULT).drop_nulls()
        self._error_count += broken.height
        listed = broken.head(BROKEN_ROWS_LISTED - len(self._errors)).rows()
        self._errors += [Problem(fault, Location(self._name, line)) for line, fault in listed]
        return frame.filter(pl.col(FAULT).is_null())
