"""What a user can say about how a library is to be read."""

from dataclasses import dataclass

from verifier.problems import InputError

LIBRARY_SUFFIXES = (
    ".csv",
    ".tsv",
    ".xlsx",
    ".xlsm",
    ".xlsb",
    ".xls",
    ".ods",
    ".parquet",
    ".json",
    ".jsonl",
    ".ndjson",
)


@dataclass(frozen=True, slots=True)
class LibraryOptions:
    """Each of `columns` is `HEADER=FIELD[:UNIT]`. `numbering` holds for rows that state none.

    `usual_columns` are alike, but hold only for a library that has the header, and yield to `columns`.
    """

    kind: str | None = None
    columns: tuple[str, ...] = ()
    sheet: str | None = None
    numbering: str | None = None
    usual_columns: tuple[str, ...] = ()


class NotALibraryError(InputError):
    """A table that has no column of any kind of part. A folder walk passes over it."""
