"""Parquet files. Their rows are numbered from 1."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import polars as pl

from verifier.inputs.libraries.columns import LINE, key_of
from verifier.inputs.libraries.formats.grid import (
    FAULT,
    HEAD_ROWS,
    Grid,
    Numeral,
    Row,
    check_width,
    chunk_rows,
)
from verifier.limits import PARQUET_ROWS
from verifier.problems import refusal

_STANDARD_ERROR = 2


class ParquetGrid(Grid):
    has_names = True

    def __init__(self, path: Path) -> None:
        self._name = str(path)
        with self._reading():
            table = pl.scan_parquet(path.resolve(), glob=False, hive_partitioning=False)
            schema = table.collect_schema()
            check_width(len(schema), self._name)
            self._height: int = table.select(pl.len()).collect().item()
            if self._height > PARQUET_ROWS:
                raise refusal(f"the file has more than the limit of {PARQUET_ROWS:,} rows", self._name)
            self._table = table.select(_text(index, dtype) for index, dtype in enumerate(schema.dtypes()))
            first = self._table.head(HEAD_ROWS).collect().fill_null("").rows()
        kinds = [Numeral if dtype.is_numeric() else str for dtype in schema.dtypes()]
        rows = (
            Row(line, [kind(cell) for kind, cell in zip(kinds, cells, strict=True)])
            for line, cells in enumerate(first, 1)
        )
        self.head = [Row(0, schema.names()), *(row for row in rows if not row.is_blank)]

    def frames(self, first_line: int, width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        for start in range(first_line - 1, self._height, step := chunk_rows(width)):
            with self._reading():
                frame = self._table.slice(start, step).collect().with_row_index(LINE, start + 1)
            yield (
                frame.with_columns(pl.lit(None, pl.String).alias(FAULT)),
                min(1.0, (start + step) / self._height),
            )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with _silenced():
                yield
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
            raise refusal("the file is damaged, or is not Parquet; export it again", self._name) from error


@contextmanager
def _silenced() -> Iterator[None]:
    """Polars writes the text of a panic straight to the descriptor of standard error."""
    with ExitStack() as stack:
        with suppress(OSError):
            kept = os.dup(_STANDARD_ERROR)
            stack.callback(os.close, kept)
            stack.callback(os.dup2, kept, _STANDARD_ERROR)
            os.dup2(stack.enter_context(Path(os.devnull).open("wb")).fileno(), _STANDARD_ERROR)
        yield


def _text(index: int, dtype: pl.DataType) -> pl.Expr:
    column = pl.nth(index)
    text: pl.Expr
    if dtype.is_nested():
        text = pl.when(column.is_not_null()).then(pl.struct(column.alias("value")).struct.json_encode())
    elif dtype.is_float():
        text = column.cast(pl.String).str.strip_suffix(".0")
    elif dtype == pl.Binary:
        text = column.bin.encode("hex")
    elif dtype == pl.Duration:
        text = column.dt.to_string("polars")
    else:
        text = column.cast(pl.String, strict=False)
    return text.alias(key_of(index))
