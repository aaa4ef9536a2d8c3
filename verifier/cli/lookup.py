"""`verifier lookup`"""

from collections.abc import Iterator
from pathlib import Path

import click

from verifier.cli import console
from verifier.cli.options import numbering_option, pack_option
from verifier.lookup.answer import Answer
from verifier.lookup.questions import look_up
from verifier.packs.catalog import load_catalog
from verifier.reports.terminal import printable


@click.command("lookup")
@click.argument("words", nargs=-1, required=True, metavar="TEXT")
@numbering_option
@pack_option
def command(words: tuple[str, ...], numbering: str | None, packs: tuple[Path, ...]) -> int:
    """Look up a designation, a size or a fit in the tables.

    TEXT is, for example, 6205, 29332 E, 25x52x15, 50 H7/g6 or 200 PSI 1,12.

    Exit status: 0 if the tables have it, 1 if they do not, 2 if the text cannot be read.
    """
    answers = look_up(" ".join(words), load_catalog(packs), numbering)
    console.show([line for answer in answers for line in ("", *_lines(answer))][1:])
    return 0 if answers[0].is_found else 1


def _lines(answer: Answer) -> Iterator[str]:
    yield click.style(printable(answer.heading), bold=True)
    width = max((len(label) for label, _ in answer.facts), default=0)
    yield from (printable(f"  {label:{width}}  {value}") for label, value in answer.facts)
    yield from (f"  {printable(note)}" for note in answer.notes)
    yield from (click.style(f"  {printable(each)}", dim=True) for each in answer.citations)
