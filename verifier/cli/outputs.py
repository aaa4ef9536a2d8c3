"""Where the reports of a run go."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import click

from verifier.cli import console
from verifier.engine.report import Report
from verifier.files.atomic import replacing
from verifier.inputs.library_options import LIBRARY_SUFFIXES
from verifier.packs.catalog import Catalog
from verifier.packs.folders import SCHEMA_SUFFIX, YAML_SUFFIXES
from verifier.problems import Location, Problem, refusal
from verifier.reports import text_report
from verifier.reports.formats import BINARY, format_of, write_report


@dataclass(frozen=True, slots=True)
class Output:
    """With no path, it goes to standard output."""

    format: str
    path: Path | None = None


def plan_outputs(formats: Sequence[str], paths: Sequence[Path]) -> list[Output]:
    """Formats and files pair up in order; a file with no format takes that of its suffix.

    If every report goes to a file, the terminal gets the text report.
    """
    if list(formats) == ["github"] and all(format_of(path) not in (None, "text") for path in paths):
        outputs = [*(Output(format_of(path) or "text", path) for path in paths), Output("github")]
    elif len(formats) == len(paths) + 1:
        unnamed = next((name for name in formats if name in ("text", "github")), formats[-1])
        filed = list(formats)
        filed.remove(unnamed)
        outputs = [*map(Output, filed, paths), Output(unnamed)]
    elif len(formats) == len(paths):
        outputs = list(map(Output, formats, paths))
    elif not formats:
        outputs = [Output(format_of(path) or "text", path) for path in paths]
    else:
        raise click.UsageError(
            "give one -o for each --format, or only -o with files named *.html, *.pdf and so on"
        )
    outputs = [Output(each.format) if str(each.path) == "-" else each for each in outputs]
    printed = [each for each in outputs if each.path is None]
    files = [os.path.realpath(each.path) for each in outputs if each.path]
    if len(printed) > 1 or len(set(files)) < len(files):
        raise click.UsageError("two reports would go to the same place; give each its own -o")
    if printed and printed[0].format in BINARY and sys.stdout.isatty():
        raise click.UsageError(f"{printed[0].format} is not for a terminal; name a file with -o")
    return outputs if printed else [*outputs, Output("text")]


def protect(outputs: Iterable[Path], inputs: Iterable[Path | str]) -> None:
    """An input is never written to, under any name."""
    existing = [path for path in outputs if os.path.isfile(path)]  # noqa: PTH113 - Path.is_file can raise
    for name in inputs if existing else ():
        for path in existing:
            with suppress(OSError, ValueError):
                if path.samefile(name):
                    raise refusal(
                        "this is also an input, so it was not written; choose another name", str(path)
                    )


def files_read(report: Report) -> Iterator[Path | str]:
    yield from (batch.file.name for batch in report.batches)
    yield from {error.file for error in report.errors}
    yield from files_of_packs(report.catalog)


def files_of_packs(catalog: Catalog) -> Iterator[Path]:
    """Not all that is in their folders, where a report may lie too."""
    for pack in catalog.packs:
        yield from (*pack.ending((".rules", SCHEMA_SUFFIX, *YAML_SUFFIXES)), *pack.sources)
    for source in catalog.sources.values():
        yield from (path for table in source.tables.values() for path in table.files)
    yield from (path for kind in catalog.kind_names for path in catalog.kind(kind).files)


def may_be_input(path: Path) -> bool:
    """For a run that stopped before it knew its inputs."""
    name = os.path.realpath(path).lower()
    endings = (
        ".yaml",
        ".yml",
        ".toml",
        ".rules",
        ".design.json",
        SCHEMA_SUFFIX,
        *{*LIBRARY_SUFFIXES} - {".json"},
    )
    return name.endswith(endings) and os.path.lexists(path)


def deliver(report: Report, outputs: Sequence[Output], verbosity: int) -> None:
    protect((each.path for each in outputs if each.path), files_read(report))
    console.show_notices(report.notices)
    console.show_errors(report.errors)
    for each in sorted(outputs, key=lambda each: each.path is None):
        remarks = (
            _print(report, each.format, verbosity)
            if each.path is None
            else _file(report, each.format, each.path, verbosity)
        )
        console.show_notices([Problem(remark, Location(str(each.path or ""))) for remark in remarks])


def _file(report: Report, name: str, path: Path, verbosity: int) -> list[str]:
    with replacing(path) as stream:
        if name != "text":
            return write_report(name, report, stream)
        for line in text_report.with_problems(report, verbosity):
            stream.write(click.unstyle(line).encode() + b"\n")
        return []


def _print(report: Report, name: str, verbosity: int) -> list[str]:
    if name == "text":
        console.show(text_report.lines(report, verbosity))
        return []
    remarks: list[str] = []
    with console.binary_output() as stream:
        remarks += write_report(name, report, stream)
    return remarks
