"""Keeps the checked form of the built-in rules in the cache."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache, partial
from hashlib import sha256
from pathlib import Path
from typing import Any

from verifier.files.cache import cached
from verifier.files.text import read_bytes
from verifier.language.node_lists import ListedNodes, list_nodes
from verifier.language.nodes import Nodes
from verifier.language.rules import Rule
from verifier.limits import TABLE_BYTES
from verifier.packs.folders import Pack
from verifier.problems import InputError
from verifier.tables.table import TableSource

_LAYERS = ("files", "quantities", "tables", "kinds", "language", "packs")


def fingerprint(builtin: Pack, rule_texts: Iterable[str]) -> bytes:
    """Of all on which the checked form depends, if no other pack adds fields or overrides cells."""
    data = _digest((*builtin.ending((".json", ".csv")), *builtin.sources))
    return _code() + data + sha256("\0".join(rule_texts).encode(errors="replace")).digest()


@cache
def _code() -> bytes:
    """Read once, since a process goes on running the code that it started with."""
    package = Path(__file__).parent.parent
    code = [path for layer in _LAYERS for path in sorted((package / layer).glob("*.*"))]
    return _digest((*code, package / "notation" / "designations" / "attributes.py"))


def _digest(paths: Iterable[Path]) -> bytes:
    digest = sha256()
    for path in paths:
        with suppress(InputError):
            content = read_bytes(path, TABLE_BYTES)
            digest.update(f"{path.name}:{len(content)}:".encode(errors="replace") + content)
    return digest.digest()


def precompile(rules: Sequence[Rule], key: bytes, nodes: Nodes, tables: TableSource) -> None:
    def listed() -> Any:
        return list_nodes(node for rule in rules for node in (rule.applies, rule.outcome))

    entries, roots = cached(key + " ".join(rule.id for rule in rules).encode(), listed)
    found = ListedNodes(entries, nodes, tables)
    for rule, applies, outcome in zip(rules, roots[::2], roots[1::2], strict=True):
        rule.make_applies, rule.make_outcome = partial(found.node, applies), partial(found.node, outcome)
