"""Reads source.yaml: a source's title, tables, overrides and clause ledger."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from verifier.files.confinement import is_within
from verifier.files.nodes import Node
from verifier.files.yaml_nodes import read_single
from verifier.problems import Location, UnreadableError, did_you_mean, listed, quoted
from verifier.quantities.units import unit_named
from verifier.tables.reading import Override, read_rows
from verifier.tables.table import Band, Column, Table, ValueType

FORMAT = 1
_KEYS = ("format", "id", "title", "full_title", "edition", "caveats", "tables", "overrides", "ledger")


class Coverage(StrEnum):
    ENCODED = "encoded"
    MANUAL = "manual"
    MISSING = "missing"
    INFORMATIVE = "informative"


class Clause(NamedTuple):
    """An entry of a ledger. `rules` and `manual` hold full ids."""

    clause: str
    title: str
    rules: tuple[str, ...]
    manual: tuple[str, ...]
    missing: str
    informative: str
    location: Location

    @property
    def status(self) -> Coverage:
        present = zip(Coverage, (self.rules, self.manual, self.missing, self.informative), strict=True)
        return next(status for status, content in present if content)


class TableOverride(NamedTuple):
    table: str
    override: Override
    location: Location
    declared_in: Path


@dataclass(frozen=True, eq=False)
class Source:
    id: str
    title: str
    full_title: str = ""
    edition: str = ""
    caveats: tuple[str, ...] = ()
    file: Path | None = None
    tables: dict[str, Table] = field(default_factory=dict)
    overrides: tuple[TableOverride, ...] = ()
    ledger: tuple[Clause, ...] = ()


def check_format(entries: dict[str, Node], newest: int) -> None:
    if "format" in entries and entries["format"].text not in [str(n + 1) for n in range(newest)]:
        raise entries["format"].error(
            f"this version of verifier reads format {newest}; is the file from a later one?"
        )


def read_source(path: Path, root: Path, overrides: dict[str, list[Override]]) -> Source:
    """`overrides` is consulted when a table's rows are first read, so it may be filled later."""
    entries = read_single(path).as_mapping("the source", _KEYS, ("id", "title"))
    check_format(entries, FORMAT)
    texts = {key: _text(entries, key) for key in ("id", "title", "full_title", "edition")}
    if texts["id"] != texts["id"].lower() or " " in texts["id"]:
        raise entries["id"].error("an id is one word in lower case, as in the rules' 'source' line")
    source = Source(
        texts["id"],
        texts["title"],
        texts["full_title"],
        texts["edition"],
        caveats=tuple(node.as_text("a caveat").strip() for node in _list(entries, "caveats")),
        file=path,
        overrides=tuple(_override(node, path, root) for node in _list(entries, "overrides")),
        ledger=tuple(_clause(node, texts["id"]) for node in _list(entries, "ledger")),
    )
    for name, node in (entries["tables"].as_mapping("tables") if "tables" in entries else {}).items():
        source.tables[name] = _table(
            source, name, node, _inside(path.parent / f"{name}.csv", root, node), overrides
        )
    return source


def _text(entries: dict[str, Node], key: str) -> str:
    return entries[key].as_text(key).strip() if key in entries else ""


def _list(entries: dict[str, Node], key: str) -> list[Node]:
    return entries[key].as_list(key) if key in entries else []


def _inside(path: Path, root: Path, named_at: Node) -> Path:
    try:
        if not is_within(path, root):
            raise named_at.error("a pack may read only files inside its own folder")
        if path.is_file():
            return path
    except (OSError, ValueError):
        pass
    raise named_at.error(f"there is no file {quoted(path.name)} beside source.yaml")


def _override(node: Node, path: Path, root: Path) -> TableOverride:
    keys = ("table", "file", "reason")
    entries = node.as_mapping("an override", keys, keys)
    file = _inside(path.parent / _text(entries, "file"), root, entries["file"])
    return TableOverride(
        _text(entries, "table"), Override(file, _text(entries, "reason")), entries["table"].location, path
    )


def _clause(node: Node, source: str) -> Clause:
    entries = node.as_mapping(
        "a ledger entry", ("clause", "title", "rules", "manual", "missing", "informative"), ("clause",)
    )
    rules, manual = (
        tuple(
            name if "." in name else f"{source}.{name}"
            for name in (each.as_text("an id") for each in _list(entries, key))
        )
        for key in ("rules", "manual")
    )
    missing, informative = _text(entries, "missing"), _text(entries, "informative")
    if not (rules or manual or missing or informative):
        raise node.error("a ledger entry needs rules, manual, missing or informative")
    return Clause(
        _text(entries, "clause"), _text(entries, "title"), rules, manual, missing, informative, node.location
    )


def _table(source: Source, name: str, node: Node, path: Path, overrides: dict[str, list[Override]]) -> Table:
    entries = node.as_mapping(f"table {name}", ("title", "keys", "columns", "outside", "label"), ("columns",))
    columns = {key: _column(key, value) for key, value in entries["columns"].as_mapping("columns").items()}
    for each in (*_list(entries, "keys"), *([entries["label"]] if "label" in entries else [])):
        if (text := each.as_text("a column's name")) not in columns:
            raise each.error(f"the table has no column {quoted(text)}{did_you_mean(text, columns)}")
    keys = tuple(each.as_text("a key") for each in _list(entries, "keys"))
    if any(column.band and column.name not in keys for column in columns.values()):
        raise entries["columns"].error("a band must be one of the table's keys")
    return Table(
        id=f"{source.id}.{name}",
        title=_text(entries, "title") or name,
        source=source.title,
        columns=columns,
        keys=keys,
        files=[path],
        read=lambda table: read_rows(table, path, overrides.get(table.id, ())),
        outside=_text(entries, "outside"),
        label=_text(entries, "label") or None,
    )


def _column(name: str, node: Node) -> Column:
    entries = {"unit": node} if node.text is not None else node.as_mapping(f"column {name}", ("unit", "band"))
    declared, band = _text(entries, "unit") or "number", _text(entries, "band")
    if band and (band not in list(Band) or declared in ("text", "boolean")):
        raise node.error(f"a band is of numbers, and is {listed(Band, 'or')}")
    if declared in list(ValueType):
        return Column(name, ValueType(declared), band=Band(band) if band else None)
    try:
        return Column(name, ValueType.NUMBER, unit_named(declared), Band(band) if band else None)
    except UnreadableError as error:
        raise node.error(str(error)) from error
