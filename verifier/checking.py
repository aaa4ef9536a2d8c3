"""One run: inputs, then the engine, then the review."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import Any

from verifier.engine.batches import Batch, InputFile, ListedBatch
from verifier.engine.judging import Judge
from verifier.engine.library_checks import LIBRARY_CHECKS
from verifier.engine.report import Report
from verifier.engine.selection import Selection
from verifier.files.nodes import Node, Origin, node_of
from verifier.files.text import read_text
from verifier.files.yaml_nodes import parse_yaml
from verifier.inputs.designs import looks_like_design, read_design
from verifier.inputs.libraries.lookalikes import is_json_design, is_our_report, is_text_table
from verifier.inputs.library_options import LIBRARY_SUFFIXES, LibraryOptions, NotALibraryError
from verifier.inputs.walk import files_under
from verifier.limits import YAML_BYTES
from verifier.packs.catalog import Catalog, load_catalog
from verifier.packs.folders import EXAMPLES_SUFFIX
from verifier.problems import InputError, Location, Problem, refusal
from verifier.review.baseline import Baseline
from verifier.review.waivers import Waivers

_DESIGN_ENDINGS = (".design.yaml", ".design.yml", ".design.json")
_YAML_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True, slots=True)
class DesignText:
    """A design that is not in a file, such as one from standard input."""

    name: str
    text: str


Input = Path | DesignText | Mapping[str, Any]
Progress = Callable[[str, float], None]
"""Is told a library's name, and the share of it that is done."""


@dataclass(frozen=True, slots=True)
class Options:
    """`is_excerpt`: the waivers are for other inputs too."""

    selection: Selection = field(default_factory=Selection)
    packs: tuple[Path, ...] = ()
    library: LibraryOptions = field(default_factory=LibraryOptions)
    waivers: tuple[Path, ...] = ()
    strict: bool = False
    is_excerpt: bool = False
    column_places: Mapping[str, Location] = field(default_factory=dict)
    baseline: Baseline | None = None


def run_check(inputs: Iterable[Input], options: Options, progress: Progress | None = None) -> Report:
    """A bad input is an error in the report. A bad pack or option raises `InputError`."""
    catalog = load_catalog(options.packs)
    rules = rule_ids(catalog)
    options.selection.check(rules)
    if options.library.kind:
        catalog.kind(options.library.kind)
    run = _Run(Judge(catalog, options.selection), options, progress)
    for each in inputs:
        run.add(each)
    waivers = Waivers(options.waivers, catalog, rules, date.today())
    batches = tuple(map(waivers.applied_to, run.batches))
    errors = [*run.errors, *waivers.errors]
    if not errors and not any(batches):
        errors.append(Problem("no parts were found", Location("")))
    report = Report(
        batches,
        catalog,
        errors=tuple(dict.fromkeys(errors)),
        notices=tuple(dict.fromkeys([*run.notices(), *waivers.notices(is_excerpt=options.is_excerpt)])),
        switched_off=tuple(rule for rule in rules if rule not in options.selection),
        strict=options.strict,
    )
    return options.baseline.applied_to(report) if options.baseline else report


def rule_ids(catalog: Catalog) -> list[str]:
    return [*catalog.outlines, *(check.id for check in LIBRARY_CHECKS)]


class _Run:
    def __init__(self, judge: Judge, options: Options, progress: Progress | None) -> None:
        self.batches: list[Batch] = []
        self.errors: list[Problem] = []
        self._judge = judge
        self._options = options
        self._progress = progress
        self._seen: set[str] = set()
        self._passed_over = {"YAML file": 0, "table": 0}

    def add(self, each: Input) -> None:
        if isinstance(each, Path) and os.path.isdir(each):  # noqa: PTH112 - Path.is_dir can raise
            for path in files_under(each, self.errors):
                self._guarded(self._found, path)
        elif isinstance(each, Path):
            self._guarded(self._named, each)
        else:
            self._guarded(self._in_memory, each)

    def notices(self) -> list[Problem]:
        notices = [notice for batch in self.batches for notice in batch.file.notices]
        for (what, count), wanted in zip(
            self._passed_over.items(), ("a design", "a part library"), strict=True
        ):
            if count:
                files = f"1 {what} that is" if count == 1 else f"{count} {what}s, each"
                notices.append(Problem(f"passed over {files} not {wanted}", Location("")))
        return notices

    def _guarded(self, step: Callable[[Any], Batch | None], each: Input) -> None:
        real = os.path.realpath(each) if isinstance(each, Path) else None
        if real in self._seen:
            return
        try:
            batch = step(each)
        except InputError as error:
            self.errors += error.problems
        else:
            if batch is None:
                return
            self.batches.append(batch)
            self.errors += batch.file.errors
        if real:
            self._seen.add(real)

    def _in_memory(self, design: DesignText | Mapping[str, Any]) -> Batch:
        if isinstance(design, DesignText):
            return self._design(design.name, parse_yaml(design.text, design.name), design.text)
        return self._design("<mapping>", [node_of(design, Origin("<mapping>"))], None)

    def _named(self, path: Path) -> Batch:
        is_table = path.suffix.lower() in LIBRARY_SUFFIXES and not path.name.lower().endswith(_DESIGN_ENDINGS)
        if is_text_table(path) or (is_table and not is_json_design(path, self._judge.catalog)):
            return self._library(path)
        return self._in_memory(DesignText(str(path), read_text(path, YAML_BYTES)))

    def _found(self, path: Path) -> Batch | None:
        """A file that a folder walk met, which may have nothing to do with us."""
        suffix = path.suffix.lower()
        if path.name.lower().endswith(_DESIGN_ENDINGS):
            return self._named(path)
        if suffix in _YAML_SUFFIXES:
            return self._if_design(path)
        if suffix not in LIBRARY_SUFFIXES or suffix == ".json" or self._is_ours(path):
            return None
        try:
            return self._library(path)
        except NotALibraryError:
            self._passed_over["table"] += 1
            return None

    def _is_ours(self, path: Path) -> bool:
        """A pack's table, a report of ours (even if still empty), or the lock file of an open workbook."""
        return (
            path.with_name("source.yaml").exists()
            or path.name.startswith("~$")
            or is_our_report(path)
            or (path.suffix.lower() == ".xlsx" and path.is_file() and not path.stat().st_size)
        )

    def _if_design(self, path: Path) -> Batch | None:
        catalog, text = self._judge.catalog, ""
        try:
            text = read_text(path, YAML_BYTES)
            documents = parse_yaml(text, str(path))
            if looks_like_design(documents, catalog):
                return self._design(str(path), documents, text)
        except InputError:
            if not text or any(f"kind: {kind}" in text for kind in catalog.kind_names):
                raise
        is_expected = path.name == "source.yaml" or path.name.endswith(EXAMPLES_SUFFIX)
        self._passed_over["YAML file"] += not (is_expected or path in self._options.waivers)
        return None

    def _design(self, name: str, documents: Sequence[Node], text: str | None) -> Batch:
        design = read_design(documents, self._judge.catalog, self._options.library.kind)
        if not design.parts and not design.errors:
            raise refusal("no parts were found in it", name)
        content = repr([each.as_data() for each in documents]) if text is None else text
        digest = sha256(content.encode("utf-8", "replace")).hexdigest()
        file = InputFile(name, design.title, digest=digest, errors=tuple(design.errors))
        return ListedBatch(file, [self._judge.report(part) for part in design.parts])

    def _library(self, path: Path) -> Batch:
        from verifier.engine.columns.audit import audit_library
        from verifier.inputs.libraries.column_options import read_option

        catalog = self._judge.catalog
        for text, place in self._options.column_places.items():
            read_option(text, list(map(catalog.kind, catalog.kind_names)), place)
        progress = partial(self._progress, str(path)) if self._progress else None
        return audit_library(path, self._judge, self._options.library, progress)
