"""The options that several commands share."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import click

from verifier.checking import Options
from verifier.cli.completion import complete_kind, complete_rule
from verifier.cli.configuration import Configuration, ConfigurationChoice
from verifier.engine.selection import Selection
from verifier.inputs.library_options import LibraryOptions

F = TypeVar("F", bound=Callable[..., Any])
PATH = click.Path(path_type=Path, readable=False, allow_dash=True)


def _choose(context: click.Context, option: click.Parameter, value: Any) -> None:
    setattr(context.ensure_object(ConfigurationChoice), str(option.name), value)


def _with_configured(context: click.Context, _: click.Parameter, packs: tuple[Path, ...]) -> tuple[Path, ...]:
    return packs if context.resilient_parsing else (*configuration_choice().read().packs, *packs)


_choice_option = partial(click.option, is_eager=True, expose_value=False, callback=_choose)
_CONFIGURATION_OPTIONS = [
    _choice_option("--config", "config", type=PATH, metavar="FILE", help="Read the settings from this file."),
    _choice_option("--no-config", is_flag=True, help="Ignore verifier.toml and pyproject.toml."),
]
_pack_option = partial(
    click.option,
    "--pack",
    "packs",
    type=PATH,
    multiple=True,
    metavar="DIR",
    help="Add a folder of your own rules, tables and kinds.",
)
rule_option = partial(click.option, multiple=True, metavar="ID", shell_complete=complete_rule)
numbering_option = click.option(
    "--numbering",
    type=click.Choice(["iso", "gost"], case_sensitive=False),
    help="How designations are numbered, in a library or a look-up.",
)
answer_format_option = click.option(
    "--format",
    "output",
    type=click.Choice(["text", "json"]),
    default="text",
    help="The format of the answer.",
)
_RUN_OPTIONS = [
    rule_option("--select", help="Run only this rule or source."),
    rule_option("--ignore", help="Leave out this rule or source."),
    _pack_option(),
    click.option("--waivers", type=PATH, multiple=True, metavar="FILE", help="Read waivers from this file."),
    click.option(
        "--kind", metavar="KIND", shell_complete=complete_kind, help="The kind of parts that state none."
    ),
    click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="HEADER=FIELD[:UNIT]",
        help="Say what a library's column holds.",
    ),
    click.option("--sheet", metavar="NAME", help="The workbook's sheet to read."),
    numbering_option,
]


def _with_options(command: F, options: Iterable[Callable[[Any], Any]]) -> F:
    for option in reversed([*options, *_CONFIGURATION_OPTIONS]):
        command = option(command)
    return command


def pack_option(command: F) -> F:
    """Gives the command `packs`: those of the configuration, then those of `--pack`."""
    return _with_options(command, [_pack_option(callback=_with_configured)])


def run_options(command: F) -> F:
    """Adds the flags that say how inputs are checked. `options_of` reads them."""
    return _with_options(command, _RUN_OPTIONS)


def configuration_choice() -> ConfigurationChoice:
    return click.get_current_context().ensure_object(ConfigurationChoice)


def options_of(flags: dict[str, Any], configuration: Configuration | None = None) -> Options:
    """A flag replaces its setting. Packs add up, so that trying one does not switch the house rules off."""
    settings = configuration or configuration_choice().read()
    select, ignore = split_ids(flags["select"]), split_ids(flags["ignore"])
    return Options(
        selection=Selection(
            select or tuple(settings.select),
            ignore if select or ignore else tuple(settings.ignore),
            {**settings.select, **settings.ignore},
        ),
        packs=(*settings.packs, *flags["packs"]),
        library=LibraryOptions(
            flags["kind"], flags["columns"], flags["sheet"], flags["numbering"], tuple(settings.columns)
        ),
        column_places=settings.columns,
        waivers=flags["waivers"] or settings.waivers,
        is_excerpt=not flags["waivers"],
        strict=settings.strict if flags.get("strict") is None else flags["strict"],
    )


def split_ids(values: Iterable[str]) -> tuple[str, ...]:
    return tuple(name.strip() for value in values for name in value.split(",") if name.strip())
