"""What the shell offers for an option's value."""

from collections.abc import Callable, Iterable

import click
from click.shell_completion import CompletionItem

from verifier.checking import rule_ids
from verifier.cli.configuration import ConfigurationChoice
from verifier.packs.catalog import Catalog, load_catalog
from verifier.problems import InputError


def _offers(context: click.Context, start: str, names: Callable[[Catalog], Iterable[str]]) -> list[str]:
    try:
        configured = context.ensure_object(ConfigurationChoice).read().packs
        catalog = load_catalog([*configured, *(context.params.get("packs") or ())])
    except InputError:
        catalog = load_catalog()
    return [name for name in names(catalog) if name.startswith(start)]


def _rules_and_sources(catalog: Catalog) -> list[str]:
    rules = rule_ids(catalog)
    return sorted({*rules, *(rule.partition(".")[0] for rule in rules)})


def complete_rule(context: click.Context, _: click.Parameter, typed: str) -> list[CompletionItem]:
    earlier, comma, start = typed.rpartition(",")
    return [CompletionItem(earlier + comma + name) for name in _offers(context, start, _rules_and_sources)]


def complete_kind(context: click.Context, _: click.Parameter, typed: str) -> list[CompletionItem]:
    return list(map(CompletionItem, _offers(context, typed, lambda catalog: catalog.kind_names)))
