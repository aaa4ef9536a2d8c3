"""Opens a part library, whatever its format."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import polars as pl

from verifier.files.text import unreadable
from verifier.inputs.libraries.cells import is_impossible_zero, states_nothing
from verifier.inputs.libraries.column_options import read_options
from verifier.inputs.libraries.columns import LINE, Column
from verifier.inputs.libraries.evidence import Evidence
from verifier.inputs.libraries.formats.grid import FAULT, Grid, Numeral, check_width
from verifier.inputs.libraries.formats.opening import grids_of
from verifier.inputs.libraries.headers import HeaderReader
from verifier.inputs.libraries.layout import find_layout
from verifier.inputs.libraries.mapping import Mapper, Mapping
from verifier.inputs.libraries.screening import Screen
from verifier.inputs.libraries.tidying import Tidier, with_row_units, with_twins_joined
from verifier.inputs.libraries.vocabulary import Vocabulary
from verifier.inputs.library_options import LibraryOptions, NotALibraryError
from verifier.kinds.kind import Field
from verifier.packs.catalog import Catalog
from verifier.problems import InputError, Location, Problem, listed, quoted, refusal
from verifier.quantities.numbers import DecimalMark, decimal_mark
from verifier.tables.table import ValueType


class Library:
    """`kinds` are those that the columns allow, the likeliest first.

    `notices` and `errors` are complete once the chunks have been read. `progress` runs from 0 to 1.
    `sheet` is set if the user picked one.
    """

    def __init__(
        self, name: str, mapping: Mapping, catalog: Catalog, notices: Sequence[Problem], sheet: str
    ) -> None:
        self.name = name
        self.kinds = tuple(mapping.kinds)
        self.columns = tuple(mapping.columns)
        self.sheet = sheet
        self.errors: list[Problem] = []
        self.progress = 0.0
        self._mapping = mapping
        self._layout = mapping.layout
        self._catalog = catalog
        self._opening_notices = [*notices, *mapping.notices]
        self._reading_notices: list[Problem] = []
        self._zeros: dict[str, None] = {}
        self._shown_mark = decimal_mark(self._typed_numbers())
        self.mark = (
            self._layout.grid.usual_mark if self._shown_mark is DecimalMark.UNKNOWN else self._shown_mark
        )

    @property
    def notices(self) -> list[Problem]:
        zeros = Problem(f"0 was read as no value for {listed(self._zeros)}", Location(self.name))
        return [*self._opening_notices, *self._reading_notices, *([zeros] if self._zeros else [])]

    def chunks(self) -> Iterator[pl.DataFrame]:
        """The parts' rows: `line` (UInt32, rising) and a String column, named by its `key`, per used column.

        An empty cell is null or "". Rows that are blank, broken or no parts are left out, and the
        last two are in `errors` and `notices`. It may be called again, and may raise `InputError`.
        """
        screen = Screen(self.columns, self._catalog, self.name)
        points_group = self._shown_mark is DecimalMark.COMMA and not self._layout.grid.has_numerals
        tidier = Tidier(self._mapping, self.mark, self.name, points_group=points_group)
        for frame, done in _read_ahead(self._frames()):
            self.progress = done
            parts = with_row_units(screen.parts(with_twins_joined(frame, self.columns)), self.columns)
            cells = [tidier.cells(parts, column) for column in self.columns if column.is_used]
            yield from pl.DataFrame([parts[LINE], *cells]).iter_slices(500_000)
        self.errors, self._reading_notices = screen.errors, [*screen.notices, *tidier.notices]
        if line := self._layout.grid.garbled_line:
            message = (
                "from this line on, bytes that are not text were read as \ufffd; export it again as UTF-8"
            )
            self._reading_notices.append(Problem(message, self.locate(line)))
        self.progress = 1.0

    def original_rows(self) -> Iterator[tuple[int, Sequence[str | None]]]:
        """The line and the cells, as they were written, of every row below the header that is not blank."""
        for frame, _ in self._frames():
            is_filled = pl.any_horizontal(pl.exclude(LINE).str.contains(r"\S").fill_null(False))
            yield from ((row[0], row[1:]) for row in frame.filter(is_filled).drop(FAULT).iter_rows())

    def is_absent(self, text: str, field: Field | None = None) -> bool:
        """Whether a cell with this text states nothing. Ask once per distinct text."""
        if field and is_impossible_zero(text, field):
            self._zeros[field.name] = None
            return True
        return states_nothing(text, field)

    def locate(self, line: int, column: Column | None = None) -> Location:
        """The place of a row, or of its cell. It reads nothing, so it is cheap."""
        return Location(self.name, line, column.index + 1 if column else None)

    def in_text(self, place: Location) -> Location:
        """A cell's place as characters of its line, with that line, if the file has lines."""
        cell = place.column - 1 if place.column else None
        if not place.line or not (found := self._layout.grid.excerpt(place.line, cell)):
            return place
        text, start, end = found
        return Location(self.name, place.line, place.column and start + 1, end + 1, text)

    def _frames(self) -> Iterator[tuple[pl.DataFrame, float]]:
        try:
            yield from self._layout.grid.frames(self._layout.first_line, len(self._layout.headings))
        except OSError as error:
            raise unreadable(self.name, error) from error

    def _typed_numbers(self) -> set[str]:
        return {
            cell
            for column in self.columns
            if any(each.field.type is ValueType.NUMBER for each in column.bindings.values())
            for cell in self._layout.headings[column.index].cells
            if not isinstance(cell, Numeral)
        }


def _read_ahead(frames: Iterator[tuple[pl.DataFrame, float]]) -> Iterator[tuple[pl.DataFrame, float]]:
    """The next frame is parsed while this one is screened."""
    with ThreadPoolExecutor(1) as reader:
        coming = reader.submit(next, frames, None)
        while (frame := coming.result()) is not None:
            coming = reader.submit(next, frames, None)
            yield frame


def open_library(path: Path, catalog: Catalog, options: LibraryOptions) -> Library:
    """Raises `InputError` where the whole file is unusable."""
    name, kinds = str(path), [catalog.kind(each) for each in catalog.kind_names]
    chosen = read_options(options, kinds)
    reader = HeaderReader(Vocabulary(kinds))
    try:
        grids = [grid for grid in grids_of(path, options.sheet, reader.recognised) if grid.head]
    except OSError as error:
        raise unreadable(path, error) from error
    mapper = Mapper(kinds, options.kind and catalog.kind(options.kind).name, chosen, Evidence(catalog), name)
    named = frozenset(each.header.casefold() for each in chosen)
    mappings: list[Mapping] = []
    refusals: list[InputError] = []
    for grid in grids:
        check_width(max(len(row.cells) for row in grid.head[:1]), name)
        try:
            mappings.append(mapper.map(find_layout(grid, reader, named)))
        except InputError as error:
            refusals.append(_of_sheet(error, grid) if len(grids) > 1 else error)
    if not mappings:
        refusals.sort(key=lambda error: isinstance(error, NotALibraryError))
        raise refusals[0] if refusals else NotALibraryError(Problem("the file has no rows", Location(name)))
    mapping = _likeliest(mappings, name)
    if mapping.doubts:
        raise InputError(*mapping.doubts)
    if not mapping.layout.has_rows:
        raise refusal("there are no rows below the header", name)
    sheet = mapping.layout.grid.sheet if options.sheet else ""
    return Library(name, mapping, catalog, list(_passed_over(mapping, grids, name)), sheet)


def _of_sheet(error: InputError, grid: Grid) -> InputError:
    return type(error)(
        *(Problem(f"sheet {quoted(grid.sheet)}: {each.message}", each.location) for each in error.problems)
    )


def _likeliest(mappings: Sequence[Mapping], name: str) -> Mapping:
    """A sheet with rows goes before an empty one, one with figures before an index, a hidden one last."""

    def merit(mapping: Mapping) -> tuple[bool, bool, bool]:
        has_figures = sum(bool(column.bindings) for column in mapping.columns) > 1
        return mapping.layout.has_rows, has_figures, not mapping.layout.grid.is_hidden

    best = [each for each in mappings if merit(each) == max(map(merit, mappings))]
    if len(best) > 1:
        options = listed((f'--sheet "{each.layout.grid.sheet}"' for each in best), "or")
        raise refusal(f"several sheets hold parts; check each with {options}", name)
    return best[0]


def _passed_over(mapping: Mapping, grids: Sequence[Grid], name: str) -> Iterator[Problem]:
    layout = mapping.layout
    if others := [quoted(grid.sheet) for grid in grids if grid is not layout.grid]:
        message = f"read the sheet {quoted(layout.grid.sheet)}, and not {listed(others, 'or')}"
        yield Problem(f"{message}; --sheet picks another", Location(name))
    if count := len(layout.titles):
        rows = "the row above it was" if count == 1 else f"the {count} rows above it were"
        yield Problem(f"this is the header; {rows} passed over", Location(name, layout.line))
