"""`verifier signoff`"""

import json
from dataclasses import fields
from itertools import chain
from pathlib import Path
from typing import Any

import click

from verifier.checking import Options, rule_ids, run_check
from verifier.cli import console
from verifier.cli.options import PATH, configuration_choice, options_of, run_options, split_ids
from verifier.cli.outputs import files_read, protect
from verifier.engine.report import Report
from verifier.engine.results import Verdict
from verifier.engine.selection import Selection
from verifier.files.atomic import replacing
from verifier.inputs.library_options import LibraryOptions
from verifier.packs.catalog import load_catalog
from verifier.problems import InputError
from verifier.reports.change_text import change_lines
from verifier.reports.terminal import counted, finding, printable
from verifier.review.records import Folder, Record, Signing, make_record, manual_items, read_record
from verifier.review.verification import verify

_MOST_SHOWN = 50


@click.command("signoff")
@click.argument("paths", nargs=-1, type=PATH, metavar="FILE...")
@click.option("--reviewer", metavar="NAME", help="Who signs.")
@click.option("-o", "--output", type=PATH, metavar="RECORD", help="Where to write the record.")
@click.option(
    "--confirm", multiple=True, metavar="[PART:]ID", help="A manual item that the reviewer has confirmed."
)
@click.option(
    "--verify", "record", type=PATH, metavar="RECORD", help="Say whether this sign-off still holds."
)
@run_options
def command(
    paths: tuple[Path, ...], reviewer: str | None, output: Path | None, record: Path | None, **flags: Any
) -> int:
    """Record a reviewer's sign-off, or verify one.

    Exit status: 0 if it was written or still holds; 1 if it was refused or no longer holds; 2 for bad input.
    """
    if record:
        if paths or reviewer or output:
            raise click.UsageError("--verify takes only the record, which names what was signed")
        return _verify(record)
    if not (paths and reviewer and reviewer.strip() and output):
        raise click.UsageError("to sign, give FILE, --reviewer NAME and -o RECORD")
    options = options_of(flags)
    report = run_check(paths, options)
    choice = configuration_choice()
    settings = filter(None, (*choice.files(), choice.read().baseline))
    protect([output], chain(paths, options.waivers, settings, files_read(report)))
    console.show_notices(report.notices)
    if report.errors:
        raise InputError(*report.errors)
    if _is_refused(report):
        return 1
    signing = Signing(reviewer.strip(), paths, options.waivers, options.library, split_ids(flags["confirm"]))
    signed = make_record(report, signing, Folder(output.parent))
    with replacing(output) as stream:
        stream.write(
            json.dumps(signed, indent=1, ensure_ascii=False).encode("utf-8", "backslashreplace") + b"\n"
        )
    console.show([*_reservations(signed), printable(f"Signed off by {signing.reviewer}: {output}")])
    return 0


def _is_refused(report: Report) -> bool:
    count = 0
    for part, result in report.results([Verdict.FAIL, Verdict.UNCHECKED]):
        count += result.blocks
        if result.blocks and count <= _MOST_SHOWN:
            console.show([*finding(part, result), ""])
    if count:
        console.show([f"Not signed: {counted(count, 'requirement')} failed or unchecked, with no waiver."])
    return bool(count)


def _reservations(record: Record) -> list[str]:
    items = [(part, item) for part, item in manual_items(record["parts"]) if item["state"] == "open"]
    lines = [
        printable(f"Open: {part}:{item['rule']}  {item.get('title', '')}")
        for part, item in items[:_MOST_SHOWN]
    ]
    counts = record.get("summary", {})
    outside = sum(part["status"] == "out_of_scope" for part in record["parts"])
    remaining = {
        "manual items open": len(items),
        **{name: counts.get(name) for name in ("waived", "warn", "unchecked")},
        "rules switched off": len(record["switched_off"]),
        "parts out of scope": outside,
    }
    stated = ", ".join(f"{name}: {count}" for name, count in remaining.items() if count)
    return [*lines, *([f"The record holds {stated}."] if stated else [])]


def _verify(path: Path) -> int:
    record, folder = read_record(path), Folder(path.parent)
    signed = printable(f"The sign-off by {record['reviewer']} of {record['time']}")
    try:
        report = run_check(map(folder.locate, record["paths"]), _options_in(record, folder))
    except InputError as error:
        console.show_errors(error.problems)
        console.show([f"{signed} no longer holds: its packs cannot be loaded."])
        return 1
    console.show_notices(report.notices)
    console.show_errors(report.errors)
    found = verify(record, report, folder)
    if found.holds:
        console.show([f"{signed} still holds."])
    else:
        console.show([*map(printable, found.files), *change_lines(found.parts), f"{signed} no longer holds."])
    return int(not found.holds)


def _options_in(record: Record, folder: Folder) -> Options:
    """The options of the signing, whatever the configuration says today."""
    packs = tuple(map(folder.locate, record["packs"]))
    known = rule_ids(load_catalog(packs))
    stored = record["library"]
    library: dict[str, Any] = {
        each.name: tuple(map(str, stored[each.name])) if each.default == () else str(stored[each.name])
        for each in fields(LibraryOptions)
        if stored.get(each.name)
    }
    return Options(
        selection=Selection(ignore=tuple(rule for rule in record["switched_off"] if rule in known)),
        packs=packs,
        library=LibraryOptions(**library),
        waivers=tuple(map(folder.locate, record["sha256"]["waivers"])),
    )
