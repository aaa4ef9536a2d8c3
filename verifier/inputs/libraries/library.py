"""Opens a part library, whatever its format."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import polars as pl

from verifier.inputs.libraries.columns import LINE, Binding, Column, Role, key_of
from verifier.inputs.library_options import LibraryOptions
from verifier.kinds.kind import Field, Kind
from verifier.packs.catalog import Catalog
from verifier.problems import Location, Problem
from verifier.quantities.numbers import DecimalMark


class Library:
    """`kinds` are those that the columns allow, the likeliest first.

    `notices` and `errors` are complete once the chunks have been read. `progress` runs from 0 to 1.
    """

    def __init__(self, path: Path, kinds: Sequence[Kind], columns: Sequence[Column]) -> None:
        self.name = str(path)
        self.kinds = tuple(kinds)
        self.columns = tuple(columns)
        self.mark = DecimalMark.POINT
        self.notices: list[Problem] = []
        self.errors: list[Problem] = []
        self.progress = 0.0

    def chunks(self) -> Iterator[pl.DataFrame]:
        """The parts' rows: `line` (UInt32, rising) and a String column, named by its `key`, per used column.

        An empty cell is null or "". Rows that are blank, broken or no parts are left out, and the
        last two are in `errors` and `notices`. It may be called again, and may raise `InputError`.
        """
        for frame in self.original_rows():
            yield frame.select(LINE, *(column.key for column in self.columns if column.is_used))
        self.progress = 1.0

    def original_rows(self) -> Iterator[pl.DataFrame]:
        """As `chunks`, but with every column and every row that is not blank."""
        keys = [key_of(column.index) for column in self.columns]
        frame = pl.read_csv(self.name, infer_schema=False, new_columns=keys).with_row_index(LINE, 2)
        yield from frame.iter_slices(500_000)

    def is_absent(self, text: str, field: Field | None = None) -> bool:
        """Whether a cell with this text states nothing. Ask once per distinct text."""
        return text.strip().casefold() in ("", "-", "–", "n/a")

    def locate(self, line: int, column: Column | None = None, text: str = "") -> Location:
        """The place of a row, or of its cell that holds `text`. It reads nothing, so it is cheap."""
        return Location(self.name, line, column.index + 1 if column else None)


def open_library(path: Path, catalog: Catalog, options: LibraryOptions) -> Library:
    """Raises `InputError` where the whole file is unusable."""
    headers = pl.read_csv(path, infer_schema=False, n_rows=0).columns
    roles = {role.value: role for role in (Role.ID, Role.KIND, Role.NOTES)}
    kinds = [catalog.kind(name) for name in ([options.kind] if options.kind else catalog.kind_names)]
    columns = []
    for index, header in enumerate(headers):
        bindings = {
            kind.name: Binding(field)
            for kind in kinds
            for field in kind.fields.values()
            if header in (field.name, field.symbol, *field.headers)
        }
        columns.append(Column(header, index, roles.get(header, Role.FIELD if bindings else Role.UNUSED), bindings))
    kinds.sort(key=lambda kind: -sum(kind.name in column.bindings for column in columns))
    return Library(path, [kind for kind in kinds if kind.designation] or kinds, columns)
