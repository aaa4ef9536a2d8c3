"""Reads a pack's `*.alternatives.yaml`: what may take the place of a part that fails."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from verifier.files.nodes import Node
from verifier.files.yaml_nodes import read_single
from verifier.kinds.kind import Kind
from verifier.language.terms import Term
from verifier.packs.catalog import Catalog
from verifier.packs.folders import ALTERNATIVES_SUFFIX
from verifier.packs.sources import FORMAT, check_format
from verifier.problems import did_you_mean, quoted
from verifier.tables.table import Table

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_KEYS = (
    "kind",
    "title",
    "when",
    "table",
    "match",
    "set",
    "drop",
    "order",
    "same",
    "label",
    "shafts",
    "holes",
)


@dataclass(frozen=True, slots=True)
class Alternatives:
    """docs/packs.md describes each key. `names` are the source's values that the templates use."""

    title: str
    when: Term | None
    table: Table | None
    match: dict[str, Term]
    templates: dict[str, str]
    names: dict[str, Term]
    drop: tuple[str, ...]
    order: tuple[Term, ...]
    same: Term | None
    label: Term | None
    shafts: tuple[str, ...]
    holes: tuple[str, ...]


def alternatives_for(kind: str, catalog: Catalog) -> Iterator[Alternatives]:
    for path in (path for pack in catalog.packs for path in pack.ending(ALTERNATIVES_SUFFIX)):
        entries = read_single(path).as_mapping(
            "the file", ("format", "source", "alternatives"), ("source", "alternatives")
        )
        check_format(entries, FORMAT)
        for node in entries["alternatives"].as_list("alternatives"):
            keys = node.as_mapping("an entry", _KEYS, ("kind", "title"))
            if (name := keys["kind"].as_text("kind")) not in catalog.kind_names:
                raise keys["kind"].error(catalog.unknown_kind(name))
            if name == kind:
                yield _Reader(catalog, catalog.kind(kind), entries["source"].as_text("source")).read(keys)


@dataclass(frozen=True, slots=True)
class _Reader:
    catalog: Catalog
    kind: Kind
    source: str

    def read(self, keys: dict[str, Node]) -> Alternatives:
        def several(key: str) -> list[Node]:
            return keys[key].as_list(key) if key in keys else []

        def pairs(key: str) -> dict[str, Node]:
            return keys[key].as_mapping(key, allowed[key]) if key in keys else {}

        table = self._table(keys["table"]) if "table" in keys else None
        columns = table.columns if table else {}
        allowed = {
            "set": list(self.kind.part_fields),
            "match": [name for name in columns if columns[name].band],
        }
        return Alternatives(
            title=keys["title"].as_text("title"),
            when=self._value(keys["when"]) if "when" in keys else None,
            table=table,
            match={name: self._value(node) for name, node in pairs("match").items()},
            templates={name: node.as_text(name) for name, node in pairs("set").items()},
            names={
                name: self._value(node, name)
                for node in pairs("set").values()
                for name in PLACEHOLDER.findall(node.as_text("a template"))
                if name not in columns or columns[name].band
            },
            drop=tuple(map(self._field, several("drop"))),
            order=tuple(map(self._value, several("order"))),
            same=self._value(keys["same"]) if "same" in keys else None,
            label=self._value(keys["label"]) if "label" in keys else None,
            shafts=tuple(map(self._field, several("shafts"))),
            holes=tuple(map(self._field, several("holes"))),
        )

    def _table(self, node: Node) -> Table:
        name, tables = node.as_text("table"), self.catalog.tables_of(self.source)
        if name not in tables:
            raise node.error(f"{self.source} has no table {quoted(name)}{did_you_mean(name, tables)}")
        return tables[name]

    def _value(self, node: Node, name: str = "") -> Term:
        name = name or node.as_text("a name")
        term = self.catalog.named_value(self.kind.name, self.source, name)
        if term is None or term.per_case:
            raise node.error(f"{self.source} has no 'let {name}' for the whole of a {self.kind.name}")
        return term

    def _field(self, node: Node) -> str:
        name = node.as_text("a field")
        if name not in self.kind.part_fields:
            raise node.error(f"unknown field {quoted(name)}{did_you_mean(name, self.kind.part_fields)}")
        return name
