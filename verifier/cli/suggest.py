"""`verifier suggest`"""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from verifier.checking import run_check
from verifier.cli import console
from verifier.cli.options import PATH, answer_format_option, options_of, run_options
from verifier.engine.results import PartReport, Verdict
from verifier.engine.selection import Selection
from verifier.reports.terminal import label, printable, subject
from verifier.review.suggestions import Advice, suggestions_for


@click.command("suggest")
@click.argument("paths", nargs=-1, required=True, type=PATH, metavar="FILE...")
@click.option(
    "--library",
    "libraries",
    type=PATH,
    multiple=True,
    metavar="FILE",
    help="Choose bearings from this part library.",
)
@answer_format_option
@run_options
def command(paths: tuple[Path, ...], libraries: tuple[Path, ...], output: str, **flags: Any) -> int:
    """Say what would make each failing part pass. No file is changed.

    Exit status: 0, or 2 if a design could not be read.
    """
    options = options_of(flags)
    report = run_check(paths, options)
    console.show_notices(report.notices)
    console.show_errors(report.errors)
    stock = []
    if libraries:
        library = run_check(libraries, replace(options, selection=Selection(ignore=("*",)), waivers=()))
        console.show_notices(library.notices)
        console.show_errors(library.errors)
        if not library.parts:
            return 2
        stock = [each.part for each in library.parts]
    failing = dict.fromkeys(part for part, _ in report.results([Verdict.FAIL]))
    advised = ((part, suggestions_for(part, report, stock)) for part in failing)
    if output == "json":
        console.show([json.dumps({"format": 1, "parts": [_data(*each) for each in advised]}, indent=1)])
    elif failing:
        console.show(line for each in advised for line in _lines(*each))
    elif not report.errors:
        console.show(["No part fails, so there is nothing to suggest."])
    return 2 if report.errors else 0


def _lines(part: PartReport, advice: Advice) -> Iterator[str]:
    yield click.style(printable(f"{part.part.location}  {part.id}"), bold=True)
    for result in part.results:
        if result.verdict is Verdict.FAIL:
            case = subject(part, result).removeprefix(part.id)
            yield f"  {label(result.verdict)}  {result.rule}{printable(f'{case}: {result.message}')}"
    for group in (group for group in advice.groups if group.suggestions):
        yield click.style(
            f"  {printable(group.title)}{', any of:' if len(group.suggestions) > 1 else ':'}", bold=True
        )
        yield from (f"    {printable(str(each))}" for each in group.suggestions)
    yield from (f"  {printable(remark)}" for remark in advice.remarks)
    yield ""


def _data(part: PartReport, advice: Advice) -> dict[str, Any]:
    suggestions = [
        {
            "text": each.words,
            "changes": [
                {"field": change.field, "value": change.text, "case": change.case} for change in each.changes
            ],
            "warnings": each.warnings,
        }
        for each in advice.suggestions
    ]
    return {"id": part.id, "file": part.file, "line": part.line, "suggestions": suggestions}
