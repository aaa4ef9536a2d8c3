"""`verifier check`"""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from verifier.checking import run_check
from verifier.cli.options import PATH, options_of, run_options
from verifier.cli.outputs import deliver, plan_outputs, protect
from verifier.reports.formats import FORMATS


@click.command("check")
@click.argument("paths", nargs=-1, type=PATH, metavar="PATH...")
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
@run_options
def command(
    paths: tuple[Path, ...], formats: tuple[str, ...], files: tuple[Path, ...], verbosity: int, **flags: Any
) -> int:
    """Check design files, part libraries and folders.

    Exit status: 0 if nothing failed, 1 if something did, 2 if an input could not be checked.
    """
    if not paths:
        raise click.UsageError("name a design file, a part library or a folder")
    outputs = plan_outputs(formats, files)
    options = replace(options_of(flags), outputs=files)
    protect(files, [*paths, *options.waivers])
    report = run_check(paths, options)
    deliver(report, outputs, verbosity)
    return report.exit_code
