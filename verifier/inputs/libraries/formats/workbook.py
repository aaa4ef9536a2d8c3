"""Excel and OpenDocument workbooks."""

import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.parsers.expat import ExpatError

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from verifier.inputs.libraries.formats.grid import Grid, HeldGrid, Numeral, Row
from verifier.inputs.libraries.formats.packed_sheets import Merge, inspect_package
from verifier.problems import did_you_mean, listed, quoted, refusal

_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ExpatError, EOFError, RuntimeError, ValueError)
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_EXACT_BELOW = 1e15


def sheets_of(path: Path, wanted: str | None, *, is_zipped: bool) -> list[Grid]:
    try:
        merges = inspect_package(path) if is_zipped else {}
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as book:
            sheets = {each.name: each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet}
            grids: list[Grid] = []
            for name in sheets if wanted is None else [_named(wanted, list(sheets), path)]:
                sheet = book.get_sheet_by_name(name)
                grid = HeldGrid(_rows(sheet, sheet.merged_cell_ranges or merges.get(name, [])), str(path))
                grid.sheet, grid.is_hidden = name, sheets[name].visible != SheetVisibleEnum.Visible
                grids.append(grid)
            return grids
    except _DAMAGE as error:
        if isinstance(error, PasswordError) or (not is_zipped and _ENCRYPTED in path.read_bytes()):
            raise refusal("the workbook has a password; save a copy without one", str(path)) from error
        raise refusal(f"the file is damaged, or is not a workbook: {error}", str(path)) from error


def _named(wanted: str, names: list[str], path: Path) -> str:
    """By its name, or else by its number."""
    by_number = {str(number): name for number, name in enumerate(names, 1)}
    known = by_number | {name.strip().casefold(): name for name in names}
    name = wanted if wanted in names else known.get(wanted.strip().casefold())
    if name is None:
        advice = did_you_mean(wanted, names) or f"; the sheets are {listed(map(quoted, names))}"
        raise refusal(f"there is no sheet {quoted(wanted)}{advice}", str(path))
    return name


def _rows(sheet: CalamineSheet, merges: Sequence[Merge]) -> Iterator[Row]:
    """A merged cell is repeated down its first column, in the rows that hold anything else."""
    if sheet.start is None:
        return
    starts: dict[int, list[tuple[int, int]]] = {}
    for (top, left), (bottom, _) in merges:
        starts.setdefault(top, []).append((left, bottom))
    carried: dict[int, tuple[int, str]] = {}
    # The reader gives the rows from the sheet's first, but the columns from the first that is used.
    margin = [""] * sheet.start[1]
    for number, values in enumerate(sheet.iter_rows()):
        cells = margin + [value if type(value) is str else _text(value) for value in values]
        if any(cells):
            for column, (bottom, text) in carried.items():
                if number <= bottom:
                    cells[column] = cells[column] or text
            yield Row(number + 1, cells)
        for column, bottom in starts.get(number, ()):
            if column < len(cells):
                carried[column] = bottom, cells[column]


def _text(value: object) -> str:
    """A number as the spreadsheet shows it: to 15 digits, and a whole one with no decimals."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Numeral(f"{value:.15g}" if abs(value) < _EXACT_BELOW else f"{value:.14E}")
    return str(value)
