"""`verifier compare`"""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from verifier.checking import Options, run_check
from verifier.cli import console
from verifier.cli.options import PATH, answer_format_option, options_of, run_options
from verifier.problems import InputError
from verifier.reports.change_text import change_lines
from verifier.reports.terminal import counted
from verifier.review.records import Folder, is_record, read_record
from verifier.review.snapshots import PartState, changes, snapshot


@click.command("compare")
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@answer_format_option
@run_options
def command(old: Path, new: Path, output: str, **flags: Any) -> int:
    """Show the inputs, margins and verdicts that differ between two revisions.

    Each is a design, a library, a folder or a sign-off record. Exit status: 0, or 2 if one could not be read.
    """
    options = options_of(flags)
    found = changes(_parts(old, new, options), _parts(new, old, options))
    if output == "json":
        console.show([json.dumps({"format": 1, "parts": list(map(asdict, found))}, indent=1)])
    else:
        verdicts = sum(len(part.verdicts) for part in found)
        total = f"{counted(len(found), 'part')} and {counted(verdicts, 'verdict')} changed."
        console.show([*change_lines(found), total if found else "No input, margin or verdict changed."])
    return 0


def _parts(path: Path, other: Path, options: Options) -> list[PartState]:
    """Between two folders, parts are matched within each file; otherwise by id alone."""
    if is_record(path):
        return [part | {"file": ""} for part in read_record(path)["parts"]]
    report = run_check([path], options)
    console.show_notices(report.notices)
    if report.errors:
        raise InputError(*report.errors)
    return snapshot(report, Folder(path).name if path.is_dir() and other.is_dir() else lambda _: "")
