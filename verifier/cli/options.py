"""The options that several commands share."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

import click

from verifier.checking import Options
from verifier.engine.selection import Selection
from verifier.inputs.library_options import LibraryOptions

F = TypeVar("F", bound=Callable[..., Any])
PATH = click.Path(path_type=Path, readable=False, allow_dash=True)

pack_option = click.option(
    "--pack",
    "packs",
    type=PATH,
    multiple=True,
    metavar="DIR",
    help="Add a folder of your own rules, tables and kinds.",
)
_RUN_OPTIONS = [
    click.option("--select", multiple=True, metavar="ID", help="Run only this rule or source."),
    click.option("--ignore", multiple=True, metavar="ID", help="Leave out this rule or source."),
    pack_option,
    click.option("--waivers", type=PATH, multiple=True, metavar="FILE", help="Read waivers from this file."),
    click.option("--kind", metavar="KIND", help="The kind of parts that state none."),
    click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="HEADER=FIELD[:UNIT]",
        help="Say what a library's column holds.",
    ),
    click.option("--sheet", metavar="NAME", help="The workbook's sheet to read."),
    click.option(
        "--numbering",
        type=click.Choice(["iso", "gost"], case_sensitive=False),
        help="How a library's designations are numbered.",
    ),
]


def run_options(command: F) -> F:
    """Adds the flags that say how inputs are checked. `options_of` reads them."""
    for option in reversed(_RUN_OPTIONS):
        command = option(command)
    return command


def options_of(flags: dict[str, Any]) -> Options:
    return Options(
        selection=Selection(split_ids(flags["select"]), split_ids(flags["ignore"])),
        packs=flags["packs"],
        library=LibraryOptions(flags["kind"], flags["columns"], flags["sheet"], flags["numbering"]),
        waivers=flags["waivers"],
        strict=bool(flags.get("strict")),
    )


def split_ids(values: Iterable[str]) -> tuple[str, ...]:
    return tuple(name.strip() for value in values for name in value.split(",") if name.strip())
