"""`verifier.check`, the entry for Python programs."""

from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from verifier.checking import Input, Options, run_check
from verifier.engine.report import Report
from verifier.engine.results import PartReport, Result, Status, Verdict
from verifier.engine.selection import Selection
from verifier.inputs.library_options import LibraryOptions
from verifier.problems import InputError, Problem
from verifier.review.baseline import Baseline

__all__ = ["InputError", "PartReport", "Problem", "Report", "Result", "Status", "Verdict", "check"]

PathName = str | PathLike[str]
Checkable = PathName | Mapping[str, Any]


def check(
    *inputs: Checkable | Iterable[Checkable],
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    packs: PathName | Iterable[PathName] = (),
    waivers: PathName | Iterable[PathName] = (),
    strict: bool = False,
    kind: str | None = None,
    columns: Iterable[str] = (),
    sheet: str | None = None,
    numbering: str | None = None,
    baseline: PathName | None = None,
) -> Report:
    """Checks files, folders and mappings. A mapping is a design or one part; a list of parts is one design.

    The options are those of `verifier check`; no configuration file is read. An input that cannot be read
    is among the report's `errors`. A pack or an option that cannot be used raises `InputError`.
    """
    options = Options(
        Selection(_several(select), _several(ignore)),
        tuple(map(Path, _several(packs))),
        LibraryOptions(kind, _several(columns), sheet, numbering),
        tuple(map(Path, _several(waivers))),
        strict,
        baseline=Baseline(Path(baseline)) if baseline else None,
    )
    return run_check([each for group in inputs for each in _inputs(_several(group))], options)


def _several(value: Any) -> tuple[Any, ...]:
    return (value,) if isinstance(value, str | PathLike | Mapping) else tuple(value)


def _inputs(group: tuple[Checkable, ...]) -> Iterator[Input]:
    if group and all(isinstance(each, Mapping) and "parts" not in each for each in group):
        yield {"parts": group}
    else:
        yield from (each if isinstance(each, Mapping) else Path(each) for each in group)
