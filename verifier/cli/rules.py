"""`verifier rules`"""

from pathlib import Path

import click

from verifier.checking import rule_ids
from verifier.cli import console
from verifier.cli.completion import complete_rule
from verifier.cli.options import pack_option
from verifier.engine.library_checks import LIBRARY_CHECKS
from verifier.engine.selection import Selection
from verifier.packs.catalog import load_catalog
from verifier.reports.rule_text import rule_list, rule_page


@click.command("rules")
@click.argument("name", required=False, metavar="[ID]", shell_complete=complete_rule)
@pack_option
def command(name: str | None, packs: tuple[Path, ...]) -> None:
    """List the rules, or those of one source, or explain one rule."""
    catalog = load_catalog(packs)
    selection = Selection((name,) if name else ())
    selection.check(rule_ids(catalog))
    if name in catalog.outlines:
        console.show(rule_page(catalog.outlines[name], catalog))
    else:
        rules = (rule for rule in catalog.outlines.values() if rule.id in selection)
        console.show(rule_list(rules, (each for each in LIBRARY_CHECKS if each.id in selection)))
