"""Reads a design: a title and its parts, one part alone, a list of parts, or several such documents."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import TypeVar

from verifier.files.nodes import Node
from verifier.inputs.field_values import FieldReader
from verifier.inputs.part_reader import PartReader, number_texts, stated_id
from verifier.inputs.parts import Part
from verifier.inputs.references import link
from verifier.kinds.kind import CASES, Kind
from verifier.limits import DESIGN_ERRORS, DESIGN_RESULTS
from verifier.packs.catalog import Catalog
from verifier.packs.sources import check_format
from verifier.problems import InputError, Location, Problem, did_you_mean, listed, quoted
from verifier.quantities.numbers import decimal_mark

T = TypeVar("T")
FORMAT = 1
DESIGN_KEYS = ("format", "title", "parts", "notes", "meta", "$schema")


@dataclass(slots=True)
class Design:
    """A part with an error is not among `parts`."""

    title: str = ""
    parts: list[Part] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)


def looks_like_design(documents: Sequence[Node], catalog: Catalog) -> bool:
    """Whether YAML that a folder walk found is meant for us: some part has a kind that we know, or nearly."""
    for document in documents:
        holder = (document.pairs or {}).get("parts", document)
        for node in holder.items or [holder]:
            name = ((node.pairs or {}).get("kind") or node).text or ""
            if name in catalog.kind_names or ("_" in name and did_you_mean(name, catalog.kind_names)):
                return True
    return False


def read_design(documents: Sequence[Node], catalog: Catalog, default_kind: str | None = None) -> Design:
    return _DesignReader(catalog, default_kind).read(documents)


class _DesignReader:
    def __init__(self, catalog: Catalog, default_kind: str | None) -> None:
        self._catalog = catalog
        self._default_kind = default_kind
        self._design = Design()
        self._unreadable: set[str] = set()

    def read(self, documents: Sequence[Node]) -> Design:
        design = self._design
        nodes = [node for document in self._until_enough(documents) for node in self._part_nodes(document)]
        numbered = self._until_enough(enumerate(nodes, 1))
        typed = [(number, node, kind) for number, node in numbered if (kind := self._kind(node))]
        self._check_size((node, kind) for _, node, kind in typed)
        fields = FieldReader(
            self._catalog, decimal_mark(text for _, node, kind in typed for text in number_texts(node, kind))
        )
        parts = []
        for number, node, kind in self._until_enough(typed):
            try:
                parts.append(PartReader(kind, fields).read(node, f"part {number}"))
            except InputError as error:
                self._refuse(node, kind, error)
        if len(design.errors) >= DESIGN_ERRORS:
            message = f"the file was not checked: reading stops at {DESIGN_ERRORS:,} errors"
            stop = Problem(message, Location(documents[0].origin.file))
            return Design(design.title, [], [stop, *design.errors[:DESIGN_ERRORS]])
        design.parts, problems = link(self._distinct(parts), self._unreadable)
        design.errors = sorted([*design.errors, *problems], key=lambda problem: problem.line or 0)
        return design

    def _until_enough(self, items: Iterable[T]) -> Iterator[T]:
        return takewhile(lambda _: len(self._design.errors) < DESIGN_ERRORS, items)

    def _check_size(self, parts: Iterable[tuple[Node, Kind]]) -> None:
        results = 0
        for node, kind in parts:
            cases, book = (node.pairs or {}).get(CASES), self._catalog.rulebook(kind.name)
            results += book.count_results(len(cases.items) if cases and cases.items else 1)
            if results > DESIGN_RESULTS:
                raise node.error(f"the file would give more than {DESIGN_RESULTS:,} results; split it here")

    def _part_nodes(self, document: Node) -> list[Node]:
        try:
            if document.items is not None:
                return document.items
            keys = document.pairs or {}
            if document.pairs is None:
                raise document.error("this is not a design: expected 'parts:' and a list of parts")
            if "parts" not in keys and (
                "kind" in keys or not any(each.items for each in keys.values()) or self._default_kind
            ):
                return [document]
            entries = document.as_mapping("the design", DESIGN_KEYS)
            check_format(entries, FORMAT)
            if "title" in entries:
                self._design.title = self._design.title or entries["title"].as_text("the title").strip()
            return entries["parts"].as_list("parts") if "parts" in entries else []
        except InputError as error:
            self._design.errors += error.problems
            return []

    def _kind(self, node: Node) -> Kind | None:
        try:
            pairs = node.as_mapping("a part")
            name = pairs["kind"].as_text("kind").strip() if "kind" in pairs else self._default_kind
            if name is None:
                misspelt = next(
                    (key for key in pairs if key.lower() == "kind" or did_you_mean(key, ["kind"])), None
                )
                if misspelt and pairs[misspelt].text in self._catalog.kind_names:
                    raise node.keys[misspelt].error(f"unknown field {quoted(misspelt)}; did you mean 'kind'?")
                raise node.error(f"the part needs 'kind': {listed(self._catalog.kind_names, 'or')}")
            name = self._catalog.kind_meant(name)
            if name not in self._catalog.kind_names:
                raise pairs.get("kind", node).error(self._catalog.unknown_kind(name))
        except InputError as error:
            self._refuse(node, None, error)
            return None
        return self._catalog.kind(name)

    def _refuse(self, node: Node, kind: Kind | None, error: InputError) -> None:
        self._design.errors += error.problems
        with suppress(InputError):
            self._unreadable.add(stated_id(node, kind))

    def _distinct(self, parts: list[Part]) -> list[Part]:
        """Waivers and references go by id, so a stated one must be unique. A default one gets a number."""
        stated: dict[str, Part] = {}
        kept = []
        for part in parts:
            if _states_id(part) and (first := stated.setdefault(part.id, part)) is not part:
                where = f" on line {first.location.line}" if first.location.line else ""
                self._design.errors.append(
                    Problem(f"the id {quoted(part.id)} is already used{where}", part.location)
                )
            else:
                kept.append(part)
        uses = dict.fromkeys(stated, 1)
        for place, part in enumerate(kept):
            if not _states_id(part):
                name = part.id
                while name in uses:
                    uses[part.id] += 1
                    name = f"{part.id} #{uses[part.id]}"
                uses[name] = 1
                kept[place] = replace(part, id=name)
        return kept


def _states_id(part: Part) -> bool:
    return isinstance(part.place, Node) and bool(stated_id(part.place, None))
