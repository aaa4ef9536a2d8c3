"""The stored form of a baseline: JSON, sorted, one finding to a line, so that changes can be reviewed."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from verifier.engine.baselined import BaselineEntry
from verifier.engine.results import Verdict
from verifier.files.atomic import replacing
from verifier.files.text import read_text
from verifier.limits import BASELINE_BYTES
from verifier.problems import Location, refusal

FORMAT = 1
VERDICTS = (Verdict.FAIL, Verdict.WARN, Verdict.UNCHECKED)
NUMBERED = re.compile(r" #[0-9]+$")
_REQUIRED = {"file", "part", "rule", "verdict"}


def read_baseline(path: Path, name_file: Callable[[str], str]) -> list[BaselineEntry]:
    """A JSON report will do as well. `name_file` turns its paths into those that a baseline holds."""
    name = str(path)
    try:
        data = json.loads(read_text(path, BASELINE_BYTES))
    except (ValueError, RecursionError) as error:
        where = Location(name, getattr(error, "lineno", None))
        raise refusal("this is not a baseline: it is not valid JSON", where) from error
    stated = data.get("format") if isinstance(data, dict) else None
    if isinstance(stated, int) and stated > FORMAT:
        raise refusal(
            f"the baseline has format {stated}, and this version reads format {FORMAT}; upgrade verifier",
            name,
        )
    if stated == FORMAT and "summary" in data:
        with suppress(AttributeError, KeyError, TypeError, ValueError):
            data["findings"] = list(_findings_in_report(data, name_file))
    if stated != FORMAT or not isinstance(data.get("findings"), list):
        raise refusal("this is not a baseline: it needs 'format' and a list of 'findings'", name)
    return [_entry(each, number, name) for number, each in enumerate(data["findings"], 1)]


def _findings_in_report(report: Any, name_file: Callable[[str], str]) -> Iterator[dict[str, Any]]:
    """Unchecked rules are left out, as from a baseline that is not strict."""
    for part in report["parts"]:
        for result in part["results"]:
            if result["verdict"] in (Verdict.FAIL, Verdict.WARN):
                place = {"file": name_file(part["file"]), "part": NUMBERED.sub("", part["id"])}
                yield place | {
                    "rule": result["rule"],
                    "case": result["case"] or "",
                    "verdict": result["verdict"],
                }


def _entry(data: Any, number: int, name: str) -> BaselineEntry:
    is_sound = isinstance(data, dict) and _REQUIRED <= data.keys() <= set(BaselineEntry._fields)
    if not (
        is_sound and all(isinstance(value, str) for value in data.values()) and data["verdict"] in VERDICTS
    ):
        needs = (
            "the texts 'file', 'part' and 'rule', a 'verdict' of fail, warn or unchecked, and no unknown key"
        )
        raise refusal(f"finding {number} of the baseline needs {needs}", name)
    return BaselineEntry(**{"sheet": "", "case": "", **data, "verdict": Verdict(data["verdict"])})


def write_baseline(path: Path, entries: Iterable[BaselineEntry]) -> None:
    with replacing(path) as stream:
        stream.write(f'{{"format": {FORMAT}, "findings": ['.encode())
        for number, entry in enumerate(sorted(entries)):
            data = {key: value for key, value in entry._asdict().items() if value or key in _REQUIRED}
            line = ("," if number else "") + "\n " + json.dumps(data, ensure_ascii=False)
            stream.write(line.encode(errors="backslashreplace"))
        stream.write(b"\n]}\n")
