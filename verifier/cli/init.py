"""`verifier init`"""

import sys
from pathlib import Path

import click

from verifier.authoring.template import template_of
from verifier.checking import DesignText, Options, run_check
from verifier.cli import console
from verifier.cli.completion import complete_kind
from verifier.cli.options import PATH, pack_option
from verifier.engine.results import Status
from verifier.files.atomic import create
from verifier.packs.catalog import load_catalog
from verifier.problems import Location, Problem, listed
from verifier.reports.terminal import printable


@click.command("init")
@click.argument("kind", required=False, metavar="KIND", shell_complete=complete_kind)
@click.option("-o", "--output", "file", type=PATH, metavar="FILE", help="Write to this new file.")
@pack_option
def command(kind: str | None, file: Path | None, packs: tuple[Path, ...]) -> int:
    """Write a commented design file for a kind of part, to start from."""
    catalog = load_catalog(packs)
    if kind is None:
        raise click.UsageError(f"name the kind of part: {listed(catalog.kind_names, 'or')}")
    text = "\n".join(map(printable, template_of(catalog.kind(catalog.kind_meant(kind))).split("\n")))
    if file is None or str(file) == "-":
        with console.binary_output() as stream:
            stream.write(text.encode())
    else:
        create(file, text.encode())
        console.show([printable(f"Wrote {file}")], sys.stderr)
    report = run_check([DesignText(kind, text)], Options(packs=packs)) if packs else None
    if report and report.status in (Status.FAIL, Status.INCOMPLETE):
        message = (
            "this file does not pass as it stands; its figures come from 'examples' in the kind's schema"
        )
        console.show_notices([Problem(message, Location(""))])
    return 0
