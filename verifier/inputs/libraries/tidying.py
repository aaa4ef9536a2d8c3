"""Undoes what catalogues and spreadsheets do to values. Most files need none of it."""

from collections.abc import Sequence

import polars as pl

from verifier.inputs.libraries.cells import INCH, metric_size
from verifier.inputs.libraries.columns import LINE, Column, Role, key_of
from verifier.inputs.libraries.evidence import PIECES, PIECES_IN_TEXT
from verifier.inputs.libraries.formats.grid import FAULT
from verifier.inputs.libraries.mapping import Mapping
from verifier.problems import Location, Problem, quoted
from verifier.quantities.dimensions import LENGTH
from verifier.quantities.numbers import DecimalMark
from verifier.tables.table import ValueType

_LOST_DIGITS = r"^\s*[0-9](?:[.,][0-9]+)?E\+[0-9]{2,3}\s*$"
_BARE = r"^[0-9.,/\s]*[1-9][0-9.,/\s]*$"
_THOUSANDS = r"^(\s*[1-9][0-9]{0,2})\.([0-9]{3}(?:\s*$|\s*[^0-9.,/]))"


def with_twins_joined(frame: pl.DataFrame, columns: Sequence[Column]) -> pl.DataFrame:
    """A row that fills two makers' columns with different values is broken: neither can be preferred."""
    for twin in columns:
        if twin.twin_of is not None:
            main = next(column for column in columns if column.index == twin.twin_of)
            first, second = (pl.col(each.key).str.strip_chars().replace("", None) for each in (main, twin))
            both = f"{quoted(main.header)} and {quoted(twin.header)}"
            if twin.is_upper:
                first, second = (pl.when(each.str.contains("[0-9]")).then(each) for each in (first, second))
                joined, is_broken = (
                    pl.concat_str(first, second, separator=" to "),
                    first.is_null() != second.is_null(),
                )
                fault = f"only one of {both} is given"
            else:
                joined, is_broken = pl.coalesce(first, second), first != second
                fault = f"{both} differ; say which to read with --column"
            frame = frame.with_columns(
                joined.alias(main.key), pl.coalesce(FAULT, pl.when(is_broken).then(pl.lit(fault)))
            )
    return frame


def with_row_units(frame: pl.DataFrame, columns: Sequence[Column]) -> pl.DataFrame:
    """Writes the unit from a column of units after each bare length whose header has none."""
    for units in (pl.col(column.key) for column in columns if column.role is Role.UNIT):
        keys = [
            column.key
            for column in columns
            if column.piece is None
            and any(
                each.unit is None and each.field.unit.dimension == LENGTH for each in column.bindings.values()
            )
        ]
        frame = frame.with_columns(
            pl.when(pl.col(key).str.contains(_BARE))
            .then(pl.concat_str(key, units, separator=" ", ignore_nulls=True))
            .otherwise(key)
            .alias(key)
            for key in keys
        )
    return frame


class Tidier:
    """One pass over a table. `points_group` says that its numbers have decimal commas, so 12.000 is 12000."""

    def __init__(self, mapping: Mapping, mark: DecimalMark, name: str, *, points_group: bool) -> None:
        self._headings = mapping.layout.headings
        self._columns = mapping.columns
        self._kind = mapping.kinds[0]
        self._mark = mark
        self._name = name
        self._points_group = points_group
        self._lost: dict[str, tuple[int, Location, str]] = {}
        self._converted: Problem | None = None

    @property
    def notices(self) -> list[Problem]:
        notices = [
            Problem(
                f"a spreadsheet has lost digits of {quoted(text)} in the column {quoted(header)}"
                f"{f', and in {count - 1:,} more of its rows' if count > 1 else ''}; "
                "export the column again as text",
                where,
            )
            for header, (count, where, text) in self._lost.items()
        ]
        return [*notices, self._converted] if self._converted else notices

    def cells(self, frame: pl.DataFrame, column: Column) -> pl.Series:
        cells = frame[key_of(column.index)]
        if column.piece is not None:
            cells = (_piece_in_text if column.is_in_text else _piece)(cells, column.piece)
        binding = column.bindings.get(self._kind.name) or next(iter(column.bindings.values()), None)
        if column.role is Role.ID or (binding and binding.field.is_designation):
            cells = self._with_lost_digits_noted(cells, frame[LINE], column)
        elif binding and binding.field.type is ValueType.NUMBER:
            if (
                self._points_group
                and not binding.field.toleranced
                and cells.str.contains(".", literal=True).any()
            ):
                cells = cells.str.replace(_THOUSANDS, "${1}${2}")
            if (
                binding.field.unit.dimension == LENGTH
                and not binding.field.toleranced
                and self._kind.designation
            ):
                cells = self._in_millimetres(cells, frame[LINE], column)
        return cells.alias(column.key)

    def _with_lost_digits_noted(self, cells: pl.Series, lines: pl.Series, column: Column) -> pl.Series:
        """Such ids are no longer distinct, so the parts go by their designations."""
        if "+" not in cells.str.join().item():
            return cells
        lost = cells.str.contains(_LOST_DIGITS).arg_true()
        if len(lost):
            first = (0, Location(self._name, lines[lost[0]], column.index + 1), cells[lost[0]].strip())
            count, where, text = self._lost.get(column.header, first)
            self._lost[column.header] = count + len(lost), where, text
        return cells.clone().scatter(lost, None) if column.role is Role.ID else cells

    def _in_millimetres(self, cells: pl.Series, lines: pl.Series, column: Column) -> pl.Series:
        binding = next(iter(column.bindings.values()))
        unit = binding.unit or binding.field.unit
        has_units = any(each.role is Role.UNIT for each in self._columns)
        head = self._headings[column.index].cells
        if not (
            unit == INCH or has_units or any(cell.rstrip().endswith(("in", '"', "inch")) for cell in head)
        ):
            return cells
        sizes = {
            text: size
            for text in cells.drop_nulls().unique()
            if (size := metric_size(text, unit, self._mark))
        }
        if sizes and not self._converted:
            place = cells.is_in(list(sizes)).arg_true()[0]
            example = f"{quoted(cells[place].strip())} as {sizes[cells[place]]}"
            message = (
                f"decimals of an inch that are a metric size, rounded, were read as that size: {example}"
            )
            self._converted = Problem(message, Location(self._name, lines[place], column.index + 1))
        return cells.replace(sizes) if sizes else cells


def _piece(cells: pl.Series, piece: int) -> pl.Series:
    """A cell that is not like "25x52x15" goes whole to the first field, which refuses it."""
    text = pl.first()
    figure = text.str.replace(PIECES, f"${{{piece + 1}}} ${{4}}").str.strip_chars()
    return (
        cells.to_frame()
        .select(pl.when(text.str.contains(PIECES)).then(figure).otherwise(text if piece == 0 else None))
        .to_series()
    )


def _piece_in_text(cells: pl.Series, piece: int) -> pl.Series:
    return cells.str.extract(PIECES_IN_TEXT, piece + 1)
