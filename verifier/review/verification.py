"""Whether a sign-off still holds."""

from collections.abc import Iterator
from dataclasses import dataclass

from verifier.engine.report import Report
from verifier.review.records import Folder, Record, checksum_of, hashes_of
from verifier.review.snapshots import PartChange, changes, snapshot


@dataclass(frozen=True, slots=True)
class Verification:
    """`files` says which files differ, and `parts` what that does to the design."""

    files: tuple[str, ...]
    parts: tuple[PartChange, ...]

    @property
    def holds(self) -> bool:
        return not self.files and not self.parts


def verify(record: Record, report: Report, folder: Folder) -> Verification:
    """`report` is a fresh run on what the record names. An expired waiver shows as a changed verdict."""
    parts = snapshot(report, folder.name)
    waivers = [path for name in record["sha256"]["waivers"] if (path := folder.locate(name)).is_file()]
    files = list(_differences(record["sha256"], hashes_of(report, parts, waivers, folder)))
    if checksum_of(record) != record["checksum"]:
        files.insert(0, "the record itself has been edited")
    if report.errors:
        files.append("not everything could be read")
    # A later release may word a figure differently; with the same files and verdicts, that is no change.
    moved = [
        each
        for each in changes(record["parts"], parts)
        if files or each.verdicts or each.status.before != each.status.after
    ]
    return Verification(tuple(files), tuple(moved))


def _differences(before: dict[str, dict[str, str]], after: dict[str, dict[str, str]]) -> Iterator[str]:
    for group, hashes in before.items():
        now = after.get(group, {})
        # Tables and schemas drop out of use, or come into it, only through a change that is named already.
        for name in hashes | now if group in ("inputs", "waivers", "rules") else hashes.keys() & now.keys():
            if name not in now and (group != "rules" or after["inputs"]):
                yield f"{name} is missing, or no longer used"
            elif name not in hashes:
                yield f"{name} is new"
            elif name in now and now[name] != hashes[name]:
                yield f"{name} has changed"
