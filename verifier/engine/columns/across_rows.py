"""Finds the rows that the checks across a library object to."""

import polars as pl

from verifier.engine.columns.field_columns import FieldColumns
from verifier.engine.columns.rows import Rows
from verifier.engine.columns.vectors import NONE, groups
from verifier.inputs.field_values import NUMBERING
from verifier.inputs.libraries.columns import LINE, Column

_SIGNIFICANT_FIGURES = 9


def first_uses(rows: Rows, ids: Column) -> pl.Series | None:
    """For each row whose id an earlier row has, that row's line. None if there is no such row."""
    hashes = rows.own[ids.key].str.strip_chars().hash()
    if hashes.n_unique() == len(hashes):
        return None
    suspects = hashes.is_duplicated().arg_true()
    line, first = pl.col(LINE), pl.col(LINE).first().over(ids.key)
    repeated = rows.own[suspects].with_columns(rows.stated(rows.own[ids.key][suspects]))
    lines = repeated.select(pl.when(pl.col(ids.key).is_not_null() & (line != first)).then(first)).to_series()
    return lines.clear(len(hashes)).scatter(suspects, lines)


def has_sizes(columns: FieldColumns) -> bool:
    kind = columns.kind
    named = kind.designation is not None and kind.designation.name in columns.readings
    return named and any(kind.fields[name].is_size for name in columns.readings)


def rivals(columns: FieldColumns, uses: pl.Series, fails: pl.Series, sound: pl.Series) -> pl.DataFrame:
    """Each `variant` that lacks its designation's usual size, with a `rival` that differs in `field`.

    The usual size is one that fails no rule, then the commonest, then the first. So one wrong row does
    not put all the right ones in doubt. `uses` counts the rows of each member.
    """
    kind = columns.kind
    assert kind.designation
    sizes = [name for name in kind.fields if kind.fields[name].is_size and columns.vector(name) is not NONE]
    keys = [name for name in (kind.designation.name, NUMBERING, *sizes) if name in columns.readings]
    alike = groups([fails, sound, *(columns.readings[name].codes for name in keys)], len(columns.members))

    def of_groups(name: str) -> pl.Series:
        vector = columns.vector(name)
        if vector.codes is None:
            return vector.column(len(columns.members))[alike.firsts]
        return vector.values[vector.codes[alike.firsts]]

    members = pl.DataFrame({"group": alike.codes, "variant": columns.members, "uses": uses})
    table = (
        members.group_by("group")
        .agg(pl.col("uses").sum(), rival=pl.col("variant").min())
        .sort("group")
        .with_columns(
            name=of_groups(kind.designation.name).cast(pl.String).str.to_uppercase(),
            numbering=of_groups(NUMBERING),
            fails=fails[alike.firsts],
            **{f"size {name}": of_groups(name).round_sig_figs(_SIGNIFICANT_FIGURES) for name in sizes},
        )
        .filter(sound[alike.firsts], pl.col("name").is_not_null())
    )
    none = pl.DataFrame(schema={"group": pl.UInt32, "rival": pl.UInt32, "field": pl.String})
    found = pl.concat([none, *(_differing(table, name) for name in sizes)]).unique("group", keep="first")
    return members.join(found, "group").select("variant", "rival", "field")


def _differing(table: pl.DataFrame, field: str) -> pl.DataFrame:
    size, name = pl.col(f"size {field}"), ["name", "numbering"]
    stated = table.filter(size.is_not_null()).with_columns(pl.col("uses").sum().over(*name, size))
    ranked = stated.sort("fails", "uses", "rival", descending=[False, True, False])
    differing = ranked.with_columns(usual=size.first().over(name), rival=pl.col("rival").first().over(name))
    return differing.filter(size != pl.col("usual")).select("group", "rival", field=pl.lit(field))
