"""`verifier coverage`"""

from pathlib import Path

import click

from verifier.cli import console
from verifier.cli.options import pack_option
from verifier.packs.catalog import load_catalog
from verifier.problems import did_you_mean, quoted, refusal
from verifier.reports.rule_text import ledger


@click.command("coverage")
@click.argument("name", required=False, metavar="[SOURCE]")
@pack_option
def command(name: str | None, packs: tuple[Path, ...]) -> None:
    """Show what became of each clause: encoded, manual, informative, or missing from our copy."""
    catalog = load_catalog(packs)
    with_rules = {rule.file.source for rule in catalog.outlines.values()}
    sources = {key: source for key, source in catalog.sources.items() if source.ledger or key in with_rules}
    if name and name not in sources:
        raise refusal(f"no source is called {quoted(name)}{did_you_mean(name, sources)}")
    console.show(line for source in sources.values() if name in (None, source.id) for line in ledger(source))
