"""A library's rows in memory. Rows with the same text in every field are one variant, and are judged once."""

from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import polars as pl

from verifier.engine.columns.vectors import groups
from verifier.inputs.libraries.columns import LINE, Column, Role
from verifier.inputs.libraries.library import Library

Cells = Mapping[str, str | None]
"""A variant's texts, by the keys of their columns."""


@dataclass(frozen=True, slots=True)
class Rows:
    """`own` has each row's line, id and notes, and `variants` its variant.

    `firsts` gives each variant's first row, and `codes` its cells, as places in `texts`.
    """

    library: Library
    own: pl.DataFrame
    variants: pl.Series
    firsts: pl.Series
    codes: Mapping[str, pl.Series]
    texts: Mapping[str, pl.Series]

    def column(self, role: Role) -> Column | None:
        return next((column for column in self.library.columns if column.role is role), None)

    def cells(self, variants: pl.Series) -> list[Cells]:
        texts = {key: self.texts[key].gather(codes.gather(variants)) for key, codes in self.codes.items()}
        return list(pl.DataFrame(texts).iter_rows(named=True)) if texts else [{}] * len(variants)

    def stated(self, texts: pl.Series) -> pl.Series:
        """Ids or notes without their padding; null where they state nothing."""
        texts = texts.str.strip_chars()
        words = texts.filter(~texts.str.contains("[0-9]")).unique()
        absent = [word for word in words if self.library.is_absent(word)]
        return texts.replace(absent, None) if absent else texts


def read_rows(library: Library, progress: Callable[[float], None]) -> Rows:
    own = [LINE, *(column.key for column in library.columns if column.role in (Role.ID, Role.NOTES))]
    shared = [column.key for column in library.columns if column.role in (Role.FIELD, Role.KIND)]
    categories = {key: pl.Categories.random() for key in shared}
    coded = [pl.col(key).cast(pl.Categorical(each)) for key, each in categories.items()]
    schema = dict.fromkeys([*own, *shared], pl.String()) | {LINE: pl.UInt32()}
    # One chunk is coded while the next is read.
    with ThreadPoolExecutor(1) as coder:
        chunks = [coder.submit(pl.DataFrame(schema=schema).select, *own, *coded)]
        for chunk in library.chunks():
            chunks[-1].result()
            chunks.append(coder.submit(chunk.select, *own, *coded))
            progress(library.progress)
    frame = pl.concat([chunk.result() for chunk in chunks])
    texts, codes = {}, {}
    for key, each in categories.items():
        texts[key], codes[key] = each.to_series(), frame[key].to_physical()
        if codes[key].null_count():
            codes[key] = codes[key].fill_null(len(texts[key]))
            texts[key] = texts[key].extend_constant(None, 1).rechunk()
    variants, firsts = groups(list(codes.values()), frame.height)
    codes = {
        key: (each[firsts] if len(firsts) < len(each) else each).rechunk() for key, each in codes.items()
    }
    return Rows(library, frame.select(own), variants.rechunk(), firsts, codes, texts)
