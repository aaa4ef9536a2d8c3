"""Everything that the loaded packs define."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from threading import get_ident
from typing import TypeVar

from verifier.files.text import read_text
from verifier.kinds.kind import Kind
from verifier.kinds.loading import check_against_metaschema, load_kind
from verifier.kinds.schema_files import SchemaFile
from verifier.language.checker import Checker
from verifier.language.names import Scope
from verifier.language.outline import Definition, RuleFile, RuleOutline, outline
from verifier.language.rules import Rule
from verifier.language.syntax import RuleText
from verifier.language.terms import Term
from verifier.limits import PACK_ERRORS, RULE_FILE_BYTES
from verifier.notation.designations import Decoder
from verifier.notation.iso286 import ToleranceClasses
from verifier.packs.folders import SCHEMA_SUFFIX, Pack, builtin_pack, open_pack
from verifier.packs.ledger import check_ledger
from verifier.packs.precompiled import fingerprint, precompile
from verifier.packs.sources import Source, read_source
from verifier.problems import InputError, Problem, did_you_mean, quoted, refusal
from verifier.tables.reading import Override
from verifier.tables.table import Table

T = TypeVar("T")


@dataclass(frozen=True, slots=True, eq=False)
class Rulebook:
    """The checked rules and manual items of one kind of part."""

    kind: Kind
    rules: tuple[Rule, ...]
    manual: tuple[Rule, ...]
    checker: Checker

    def count_results(self, cases: int) -> int:
        return sum([cases if rule.per_case else 1 for rule in self.rules])


class Catalog:
    """Kinds, tables and rules are read and checked when first needed; `check` does it all at once."""

    def __init__(self, packs: Sequence[Pack], *, use_cache: bool = False) -> None:
        self.packs = tuple(packs)
        self.tolerance_classes = ToleranceClasses(self.table)
        self._use_cache = use_cache
        self._kinds: dict[str, Kind] = {}
        self._rulebooks: dict[str, Rulebook] = {}
        self._definitions: dict[tuple[str, str], dict[str, Definition]] = {}

    @cached_property
    def decoder(self) -> Decoder:
        return Decoder(self.table)

    @cached_property
    def _schema_files(self) -> dict[str, list[tuple[Pack, Path]]]:
        files: dict[str, list[tuple[Pack, Path]]] = {}
        for pack in self.packs:
            for path in pack.ending(SCHEMA_SUFFIX):
                files.setdefault(path.name[: -len(SCHEMA_SUFFIX)], []).append((pack, path))
        return files

    @property
    def kind_names(self) -> list[str]:
        return list(self._schema_files)

    def kind(self, name: str) -> Kind:
        if name not in self._kinds:
            if name not in self._schema_files:
                raise refusal(self.unknown_kind(name))
            files = [SchemaFile(path) for _, path in self._schema_files[name]]
            for (pack, _), file in zip(self._schema_files[name], files, strict=True):
                if not pack.is_builtin:
                    check_against_metaschema(file)
            kind = load_kind(name, files)
            for field in kind.fields.values():
                if field.reference and field.reference not in self._schema_files:
                    raise files[-1].error(self.unknown_kind(field.reference), field.reference)
            self._kinds[name] = kind
        return self._kinds[name]

    def kind_meant(self, typed: str) -> str:
        """The kind's name, even if it was typed as 'Radial bearing'."""
        folded = typed.lower().replace(" ", "_").replace("-", "_")
        return folded if typed not in self._schema_files and folded in self._schema_files else typed

    def unknown_kind(self, name: str) -> str:
        advice = did_you_mean(name, self.kind_names) or f"; the kinds are {', '.join(self.kind_names)}"
        return f"unknown kind {quoted(name)}{advice}"

    @cached_property
    def rule_files(self) -> list[RuleFile]:
        paths = [path for pack in self.packs for path in pack.ending(".rules")]
        files: list[RuleFile] = []
        _all_or_errors(
            lambda path: files.append(outline(RuleText(str(path), read_text(path, RULE_FILE_BYTES)))), paths
        )
        return files

    @cached_property
    def sources(self) -> dict[str, Source]:
        sources: dict[str, Source] = {}
        overrides: dict[str, list[Override]] = {}
        for pack in self.packs:
            for path in pack.sources:
                source = read_source(path, pack.root, overrides)
                if (first := sources.setdefault(source.id, source)) is not source:
                    raise refusal(f"the source id {quoted(source.id)} is taken by {first.file}", str(path))
        tables = {table.id: table for source in sources.values() for table in source.tables.values()}
        for each in (each for source in sources.values() for each in source.overrides):
            if each.table not in tables:
                raise refusal(
                    f"unknown table {quoted(each.table)}{did_you_mean(each.table, tables)}", each.location
                )
            overrides.setdefault(each.table, []).append(each.override)
            tables[each.table].files += [each.declared_in, each.override.file]
        for file in sorted(self.rule_files, key=lambda file: file.source_title is None):
            sources.setdefault(file.source, Source(file.source, file.source_title or file.source))
        return sources

    @cached_property
    def outlines(self) -> dict[str, RuleOutline]:
        """The rules and manual items by id: in their ledger's order, then in that of their files."""
        outlines: dict[str, RuleOutline] = {}
        for rule in (rule for file in self.rule_files for rule in file.rules):
            if (first := outlines.setdefault(rule.id, rule)) is not rule:
                raise refusal(f"the id {rule.id} is taken by {first.location}", rule.location)
        ledger = [
            name
            for source in self.sources.values()
            for clause in source.ledger
            for name in (*clause.rules, *clause.manual)
        ]
        return {name: outlines[name] for name in ledger if name in outlines} | outlines

    def table(self, table_id: str) -> Table:
        source, _, name = table_id.partition(".")
        return self.sources[source].tables[name]

    def tables_of(self, source: str) -> Mapping[str, Table]:
        return self.sources[source].tables if source in self.sources else {}

    def definitions(self, source: str, kind: str) -> Mapping[str, Definition]:
        if (source, kind) not in self._definitions:
            found: dict[str, Definition] = {}
            for each in (
                each for file in self.rule_files if file.source == source for each in file.definitions
            ):
                if (each.section is None or each.section.covers(kind)) and (
                    first := found.setdefault(each.name, each)
                ) is not each:
                    message = f"{quoted(each.name)} is already defined in {first.file.content.name}"
                    raise each.file.content.error(message, each.syntax.children[0])
            self._definitions[source, kind] = found
        return self._definitions[source, kind]

    @cached_property
    def _fingerprint(self) -> bytes | None:
        """None if the cache is not to be used, as when a pack changes what the built-in rules rest on."""
        extends = any(len(files) > 1 and files[0][0].is_builtin for files in self._schema_files.values())
        if not self._use_cache or extends or any(source.overrides for source in self.sources.values()):
            return None
        builtin = set(map(str, self.packs[0].files))
        texts = (file.content.text for file in self.rule_files if file.content.name in builtin)
        return fingerprint(self.packs[0], texts)

    def rulebook(self, kind: str) -> Rulebook:
        if kind not in self._rulebooks:
            checker = Checker(self.kind(kind), self)
            outlines = (rule for rule in self.outlines.values() if rule.section.covers(kind))
            rules = [Rule(rule, checker, self.sources[rule.file.source].title) for rule in outlines]
            if self._fingerprint:
                builtin = set(map(str, self.packs[0].files))
                ours = [rule for rule in rules if rule.outline.file.content.name in builtin]
                precompile(ours, self._fingerprint + kind.encode(errors="replace"), checker.nodes, self.table)
            manual = tuple(rule for rule in rules if rule.outline.is_manual)
            judged = tuple(rule for rule in rules if not rule.outline.is_manual)
            self._rulebooks[kind] = Rulebook(checker.kind, judged, manual, checker)
        return self._rulebooks[kind]

    def named_value(self, kind: str, source: str, name: str, rule: RuleOutline | None = None) -> Term | None:
        """A `let` of a source, or of one rule."""
        local = rule.definitions if rule else {}
        definition = local.get(name) or self.definitions(source, kind).get(name)
        if definition is None or definition.parameters:
            return None
        return self.rulebook(kind).checker.named(definition, Scope(definition.file, local))

    def check(self, packs: Sequence[Pack] = ()) -> None:
        """Finds every mistake that can be found without a part, in these packs or in all."""
        own = {str(path) for pack in packs or self.packs for path in pack.files}
        files = [file for file in self.rule_files if file.content.name in own]
        _all_or_errors(self._check_headings, files)
        tables = (table for source in self.sources.values() for table in source.tables.values())
        _all_or_errors(
            lambda table: table.rows, (table for table in tables if own & set(map(str, table.files)))
        )
        kinds = {
            name for name, paths in self._schema_files.items() if any(str(path) in own for _, path in paths)
        }
        _all_or_errors(self.kind, sorted(kinds))
        kinds |= {name.text for file in files for section in file.sections for name in section.kinds}
        books = [self.rulebook(kind) for kind in self.kind_names if kind in kinds]
        rules = (rule for book in books for rule in (*book.rules, *book.manual) if rule.outline.file in files)
        _all_or_errors(Rule.check, rules)
        _all_or_errors(self._check_definition, [each for file in files for each in file.definitions])
        _all_or_errors(lambda source: check_ledger(source, self.outlines), self.sources.values())

    def _check_headings(self, file: RuleFile) -> None:
        builtin = self.packs[0].files
        if self.sources[file.source].file in builtin and Path(file.content.name) not in builtin:
            message = f"{file.source} is built in: give your source its own id, and 'use {file.source}'"
            raise refusal(message, file.content.locate(file.content.text.find("source "), 0))
        for used in file.uses.values():
            if used.text not in self.sources:
                raise file.content.error(
                    f"unknown source {quoted(used.text)}{did_you_mean(used.text, self.sources)}", used
                )
        for section in file.sections:
            for name in section.kinds:
                if name.text not in self.kind_names:
                    raise file.content.error(self.unknown_kind(name.text), name)
                if section.each_case and not self.kind(name.text).has_cases:
                    raise file.content.error(f"{name.text} has no load cases", name)

    def _check_definition(self, definition: Definition) -> None:
        for kind in definition.section.kinds if definition.section else ():
            self.named_value(kind.text, definition.file.source, definition.name)


def load_catalog(folders: Iterable[Path] = ()) -> Catalog:
    """The built-in pack and those in `folders`. Our tests check the first; others are checked now."""
    distinct = {folder.resolve() if folder.is_dir() else folder: folder for folder in folders}
    if not distinct:
        return _builtin_catalog(get_ident())
    catalog = Catalog([builtin_pack(), *map(open_pack, distinct.values())], use_cache=True)
    catalog.check(catalog.packs[1:])
    return catalog


@lru_cache(maxsize=16)
def _builtin_catalog(thread: int) -> Catalog:
    """Kept for a program that checks again and again. Rules are checked lazily, so threads do not share."""
    return Catalog([builtin_pack()], use_cache=True)


def _all_or_errors(step: Callable[[T], object], items: Iterable[T]) -> None:
    """Takes the step for every item, so that one run shows all the mistakes."""
    problems: dict[Problem, None] = {}
    for item in items:
        try:
            step(item)
        except InputError as error:
            problems |= dict.fromkeys(error.problems)
            if len(problems) >= PACK_ERRORS:
                break
    if problems:
        raise InputError(*problems)
