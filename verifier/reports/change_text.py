"""What changed between two revisions, for a terminal."""

from collections.abc import Iterable, Iterator

from click import style

from verifier.reports.terminal import printable
from verifier.review.snapshots import Moved, PartChange


def change_lines(changes: Iterable[PartChange]) -> Iterator[str]:
    for part in changes:
        before, after = part.status.before, part.status.after
        if before and after:
            status = after if before == after else f"{before} → {after}"
        else:
            status = f"added, {after}" if after else "removed"
        yield style(printable(f"{part.file}  {part.id}".strip()), bold=True) + printable(f": {status}")
        yield from (_line("input", each, "not given") for each in part.inputs)
        yield from (style(_line("verdict", each, "no result"), bold=True) for each in part.verdicts)
        yield from (_line("margin", each, "") for each in part.margins)


def _line(what: str, moved: Moved, absent: str) -> str:
    return printable(f"  {what:8} {moved.name}: {moved.before or absent} → {moved.after or absent}")
