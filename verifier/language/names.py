"""What the names in a rule can mean."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from verifier.kinds.kind import Kind
from verifier.language.outline import Definition, RuleFile
from verifier.language.terms import Term
from verifier.tables.table import Table


class Surroundings(Protocol):
    """What the loaded packs offer to a rule."""

    @property
    def sources(self) -> Iterable[str]: ...

    def kind(self, name: str) -> Kind: ...

    def definitions(self, source: str, kind: str) -> Mapping[str, Definition]: ...

    def tables_of(self, source: str) -> Mapping[str, Table]: ...


@dataclass(frozen=True, slots=True)
class Scope:
    """Where an expression stands: its file, its rule's own values, and the arguments bound there."""

    file: RuleFile
    local: Mapping[str, Definition] = field(default_factory=dict)
    bound: Mapping[str, Term] = field(default_factory=dict)

    def binding(self, names: Mapping[str, Term]) -> Scope:
        return Scope(self.file, self.local, {**self.bound, **names})

    def of(self, definition: Definition) -> Scope:
        """The scope in which a definition that is visible from here was written."""
        return Scope(definition.file, self.local if self.local.get(definition.name) is definition else {})
