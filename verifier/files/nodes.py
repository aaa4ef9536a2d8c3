"""A tree of texts, lists and mappings that remembers where each was written."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from verifier.limits import YAML_DEPTH
from verifier.problems import InputError, Location, did_you_mean, quoted, refusal

_NULLS = frozenset(("", "~", "null", "Null", "NULL"))


class Origin(NamedTuple):
    file: str
    lines: Sequence[str] = ()


@dataclass(slots=True)
class Node:
    """Exactly one of `text`, `items` and `pairs` is set. Scalars stay the text that was typed."""

    origin: Origin
    line: int | None = None
    column: int = 0
    end_column: int | None = None
    text: str | None = None
    items: list[Node] | None = None
    pairs: dict[str, Node] | None = None
    keys: dict[str, Node] = field(default_factory=dict)
    plain: bool = True
    size: int = 1
    depth: int = 1

    @property
    def location(self) -> Location:
        if self.line is None:
            return Location(self.origin.file)
        lines = self.origin.lines
        excerpt = lines[self.line] if self.line < len(lines) else ""
        end = len(excerpt.rstrip()) if self.end_column is None else self.end_column
        return Location(
            self.origin.file, self.line + 1, self.column + 1, max(end, self.column + 1) + 1, excerpt
        )

    @property
    def is_null(self) -> bool:
        return self.plain and self.text in _NULLS

    def error(self, message: str) -> InputError:
        return refusal(message, self.location)

    def as_text(self, what: str) -> str:
        if self.text is None:
            raise self.error(
                f"{what} must be a single value, not a {'list' if self.pairs is None else 'mapping'}"
            )
        return self.text

    def as_list(self, what: str) -> list[Node]:
        if self.is_null:
            return []
        if self.items is None:
            raise self.error(f"{what} must be a list, with '- ' before each entry")
        return self.items

    def as_mapping(
        self, what: str, allowed: Collection[str] | None = None, required: Collection[str] = ()
    ) -> dict[str, Node]:
        """The entries that have a value. A key that is not allowed is an error with a suggestion."""
        if self.pairs is None and not self.is_null:
            raise self.error(f"{what} must be a mapping of 'key: value' lines")
        for key in self.pairs or ():
            if allowed is not None and key not in allowed:
                raise self.keys[key].error(f"unknown key {quoted(key)} in {what}{did_you_mean(key, allowed)}")
        pairs = {key: value for key, value in (self.pairs or {}).items() if not value.is_null}
        for key in required:
            if key not in pairs or (pairs[key].text or "x").isspace() or pairs[key].text == "":
                raise self.error(f"{what} needs '{key}'")
        return pairs

    def as_data(self) -> Any:
        """Plain lists, dictionaries and texts."""
        if self.pairs is not None:
            return {key: value.as_data() for key, value in self.pairs.items()}
        if self.items is not None:
            return [item.as_data() for item in self.items]
        return None if self.is_null else self.text


def node_of(data: object, origin: Origin, depth: int = 0) -> Node:
    """The tree of Python data, as if it had been typed."""
    if depth > YAML_DEPTH:
        raise refusal(f"the data is nested more than {YAML_DEPTH} levels deep", origin.file)
    if isinstance(data, Mapping):
        pairs = {str(key): node_of(value, origin, depth + 1) for key, value in data.items()}
        return Node(origin, pairs=pairs, keys={key: Node(origin, text=key) for key in pairs})
    if isinstance(data, list | tuple):
        return Node(origin, items=[node_of(item, origin, depth + 1) for item in data])
    if isinstance(data, bool):
        return Node(origin, text=str(data).lower())
    return Node(origin, text="" if data is None else str(data), plain=data is None)
