"""Keeps the checked form of the built-in rules in the cache."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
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

_LAYERS = ("quantities", "tables", "kinds", "language", "packs")


def fingerprint(packs: Sequence[Pack]) -> bytes:
    """Of all on which the checked form depends: our code, our pack, and other packs' fields and tables."""
    package = Path(__file__).parent.parent
    code = [path for layer in _LAYERS for path in sorted((package / layer).glob("*.*"))]
    attributes = package / "notation" / "designations" / "attributes.py"
    data = [path for pack in packs for path in (*pack.ending((".json", ".csv")), *pack.sources)]
    digest = sha256()
    for path in (*code, attributes, *packs[0].ending(".rules"), *data):
        with suppress(InputError):
            content = read_bytes(path, TABLE_BYTES)
            digest.update(f"{path.name}:{len(content)}:".encode(errors="replace") + content)
    return digest.digest()


def precompile(rules: Sequence[Rule], key: bytes, nodes: Nodes, tables: TableSource) -> None:
    def listed() -> Any:
        return list_nodes(node for rule in rules for node in (rule.applies, rule.outcome))

    entries, roots = cached(key, listed)
    found = ListedNodes(entries, nodes, tables)
    for rule, applies, outcome in zip(rules, roots[::2], roots[1::2], strict=True):
        rule.make_applies, rule.make_outcome = partial(found.node, applies), partial(found.node, outcome)
