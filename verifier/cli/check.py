"""`verifier check`"""

import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from verifier.checking import DesignText, Input, run_check
from verifier.cli.options import PATH, configuration_choice, options_of, run_options
from verifier.cli.outputs import Output, deliver, may_be_input, plan_outputs, protect
from verifier.cli.progress import progress_bar
from verifier.engine.report import Report
from verifier.files.text import decode, too_large
from verifier.limits import YAML_BYTES
from verifier.packs.catalog import load_catalog
from verifier.problems import InputError
from verifier.reports.formats import FOR_CI, FORMATS
from verifier.review.baseline import Baseline
from verifier.review.baseline_files import write_baseline

_STANDARD_INPUT = Path("-")


@click.command("check")
@click.argument("paths", nargs=-1, type=PATH, metavar="[PATH]...")
@click.option(
    "--format",
    "formats",
    type=click.Choice(FORMATS, case_sensitive=False),
    multiple=True,
    help="The report's format; text by default.",
)
@click.option(
    "-o",
    "--output",
    "files",
    type=PATH,
    multiple=True,
    metavar="FILE",
    help="Write the report here. Repeat for several formats.",
)
@click.option("-v", "--verbose", "verbosity", count=True, help="Show every result; twice, its working too.")
@click.option("--strict/--no-strict", default=None, help="Exit 1 on a warning or an unchecked rule too.")
@click.option("--baseline", type=PATH, metavar="FILE", help="Fail only on findings that this file lacks.")
@click.option("--update-baseline", is_flag=True, help="Accept the present findings into the baseline.")
@click.option("-w", "--watch", is_flag=True, help="Check again whenever a file changes.")
@click.option(
    "--stdin-filename", default="<stdin>", metavar="NAME", help="What to call the design on standard input."
)
@run_options
def command(paths: tuple[Path, ...], formats: tuple[str, ...], files: tuple[Path, ...], **flags: Any) -> int:
    """Check design files, part libraries and folders.

    With no PATH, checks the configured paths, or else this folder. '-' reads a design from standard input.

    Exit status: 0 if nothing failed, 1 if something did, 2 if an input could not be checked.
    """
    outputs = plan_outputs(formats, files)
    if flags["watch"]:
        if _STANDARD_INPUT in paths or flags["update_baseline"]:
            raise click.UsageError("--watch cannot be used with standard input or --update-baseline")
        from verifier.cli.watching import Watched, watch

        watch(Watched(paths, files, flags), lambda: _check(paths, outputs, flags))
    return _check(paths, outputs, flags)


def _check(paths: Sequence[Path], outputs: Sequence[Output], flags: dict[str, Any]) -> int:
    files = tuple(each.path for each in outputs if each.path)
    protect(files, [*paths, *flags["waivers"], *configuration_choice().files()])
    try:
        configuration = configuration_choice().read()
        options = options_of(flags, configuration)
        if not paths or {*map(Path.absolute, paths)} >= {*map(Path.absolute, configuration.paths)}:
            options = replace(options, is_excerpt=False)
        protect(files, [*configuration.paths, *options.waivers])
        baseline = _baseline(flags["baseline"] or configuration.baseline, files, flags["update_baseline"])
        options = replace(options, baseline=baseline)
        inputs = [_input(path, flags["stdin_filename"]) for path in dict.fromkeys(paths)]
        with progress_bar() as progress:
            report = run_check(inputs or configuration.paths, options, progress)
    except InputError as error:
        # A CI service reads the report, not the log, and must not be left with none or with an old one.
        outputs = [each for each in outputs if each.format in FOR_CI]
        if (
            not outputs
            or any(map(may_be_input, files))
            or any(Path(each.file) in files for each in error.problems)
        ):
            raise
        report = Report((), load_catalog(), errors=error.problems)
    if report.baseline and report.baseline.updated is not None:
        write_baseline(Path(report.baseline.file), report.baseline.updated)
    deliver(report, outputs, flags["verbosity"])
    return report.exit_code


def _baseline(path: Path | None, outputs: Sequence[Path], update: bool) -> Baseline | None:
    if path is None and update:
        raise click.UsageError("--update-baseline needs --baseline FILE")
    if path and os.path.realpath(path) in map(os.path.realpath, outputs):
        raise click.UsageError("a report would take the place of the baseline; choose another name")
    return Baseline(path, update=update) if path else None


def _input(path: Path, name: str) -> Input:
    if path != _STANDARD_INPUT:
        return path
    data = sys.stdin.buffer.read(YAML_BYTES + 1) if sys.stdin else b""
    if len(data) > YAML_BYTES:
        raise too_large(name, YAML_BYTES)
    return DesignText(name, decode(data, name))
