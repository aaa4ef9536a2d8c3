"""What the formats for CI services have in common: which problems they show, where, and by what identity."""

import os
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from hashlib import sha256
from itertools import islice
from pathlib import Path

from verifier.engine.report import Report
from verifier.engine.results import Heading, PartReport, Result, Verdict
from verifier.files.repository import repository_of
from verifier.problems import Location, Problem
from verifier.reports.terminal import citation, counted, printable, subject

INPUT_ERROR = "input-error"
# A message costs as much as checking thousands of rows, and nobody reads that many.
MOST_EXPLAINED = 1000
_LINE_NUMBER = re.compile(r"\b(lines?|rows?) [0-9][0-9,]*")


class Gravity(Enum):
    """`ERROR` is what makes the run fail."""

    UNREADABLE = "unreadable"
    ERROR = "error"
    WARNING = "warning"


@dataclass(frozen=True, slots=True)
class Alert:
    """A finding, or with no heading an input error. `summary` and each of `details` is one line."""

    heading: Heading | None
    gravity: Gravity
    path: str
    location: Location
    subject: str
    summary: str
    details: tuple[str, ...]
    fingerprint: str

    @property
    def rule(self) -> str:
        return self.heading.id if self.heading else INPUT_ERROR

    @property
    def line(self) -> int:
        return self.location.line or 1

    @property
    def columns(self) -> tuple[int, int]:
        """The first character and the one after the last. A library's columns are cells, not characters."""
        if self.location.excerpt is None:
            return 1, 2
        start = self.location.column or 1
        return start, max(self.location.end_column or 0, start + 1)

    @property
    def text(self) -> str:
        return "\n".join((self.summary, *self.details))


class Alerts:
    """The `most` gravest problems of a run: input errors, then failures, then the rest.

    None is waived or in the baseline.
    """

    def __init__(self, report: Report, most: int) -> None:
        self._report = report
        self._most = most
        self._top = repository_of(Path.cwd()) or Path.cwd()
        self._paths: dict[str, str] = {}
        self.verdicts = tuple(dict.fromkeys((*report.failing_verdicts, Verdict.WARN)))
        total = len(report.errors) + sum(map(report.new, self.verdicts))
        self.left_out = max(0, total - most)

    def __iter__(self) -> Iterator[Alert]:
        return islice(self._all(), self._most)

    @property
    def overflow(self) -> list[str]:
        """A remark, if not every problem fits."""
        more = f"{counted(self.left_out, 'more problem')} beyond the first {self._most:,}"
        return [f"left out {more}; --format csv lists them all"] if self.left_out else []

    def path(self, file: str) -> str:
        """From the top of the repository, which is where a service looks for it."""
        if file not in self._paths:
            path = os.path.join(os.path.realpath(Path(file).parent), Path(file).name)  # noqa: PTH118
            # On Windows, a file on another drive has no relative path.
            with suppress(ValueError):
                path = os.path.relpath(path, self._top)
            self._paths[file] = Path(path).as_posix()
        return self._paths[file]

    def _all(self) -> Iterator[Alert]:
        seen: Counter[tuple[str, ...]] = Counter()
        for problem in self._report.errors:
            yield self._of_error(problem, seen)
        report, from_libraries = self._report, 0
        libraries = {batch.file.name for batch in report.batches if batch.file.is_library}
        for verdict in filter(report.new, self.verdicts):
            for part, result in report.results([verdict], only_new=True):
                from_libraries += part.file in libraries
                is_brief = part.file in libraries and from_libraries > MOST_EXPLAINED
                yield self._of_result(part, result, seen, is_brief=is_brief)

    def _of_error(self, problem: Problem, seen: Counter[tuple[str, ...]]) -> Alert:
        path, message = self.path(problem.file), printable(problem.message)
        fingerprint = _fingerprint((path, INPUT_ERROR, _LINE_NUMBER.sub(r"\1", message)), seen)
        return Alert(None, Gravity.UNREADABLE, path, problem.location, "", message, (), fingerprint)

    def _of_result(
        self, part: PartReport, result: Result, seen: Counter[tuple[str, ...]], *, is_brief: bool
    ) -> Alert:
        path, name = self.path(part.file), printable(subject(part, result))
        undecided = "unchecked: " if result.verdict is Verdict.UNCHECKED else ""
        cited = citation(result.source, result.clause)
        unmet = result.title if undecided else f"not met: {result.title}"
        message = unmet if is_brief else result.message
        details = (cited,) if is_brief else (*result.notes, cited, result.hint)
        return Alert(
            result.heading,
            Gravity.ERROR if result.verdict in self._report.failing_verdicts else Gravity.WARNING,
            path,
            part.part.location if is_brief else result.location,
            name,
            f"{name}: {undecided}{printable(message)}",
            tuple(map(printable, filter(None, details))),
            _fingerprint((path, result.rule, _LINE_NUMBER.sub(r"\1", part.id), result.case or ""), seen),
        )


def _fingerprint(key: tuple[str, ...], seen: Counter[tuple[str, ...]]) -> str:
    """It survives a move to another line and a change of the figures. Equal keys are told apart by order."""
    seen[key] += 1
    return sha256("\0".join((*key, str(seen[key]))).encode("utf-8", "backslashreplace")).hexdigest()[:32]
