"""The sign-off record: who accepted which verdicts, and the hashes of all that they rest on."""

import json
import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from hashlib import sha256
from pathlib import Path
from typing import Any

from verifier.engine.report import Report
from verifier.engine.selection import names
from verifier.files.text import read_text
from verifier.inputs.library_options import LibraryOptions
from verifier.limits import RECORD_BYTES
from verifier.packs.folders import builtin_root
from verifier.problems import Location, did_you_mean, quoted, refusal
from verifier.review.basis import basis_of
from verifier.review.digests import digest_of, digest_of_path
from verifier.review.snapshots import PartState, snapshot
from verifier.version import __version__

FORMAT = 1
_TYPE = "verifier sign-off"
_BUILTIN = "builtin:"
Record = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Folder:
    """The record's folder. Paths are stored relative to it, so that the whole can be moved."""

    path: Path

    def name(self, path: Path | str) -> str:
        try:
            return Path(os.path.relpath(os.path.realpath(path), os.path.realpath(self.path))).as_posix()
        except ValueError:  # on another drive
            return Path(path).resolve().as_posix()

    def locate(self, name: str) -> Path:
        if name.startswith(_BUILTIN):
            return builtin_root() / name.removeprefix(_BUILTIN)
        whole = Path(os.path.normpath(Path(os.path.realpath(self.path), name)))
        return whole.relative_to(Path.cwd()) if whole.is_relative_to(Path.cwd()) else whole


@dataclass(frozen=True, slots=True)
class Signing:
    """What a reviewer asked for. Each of `confirmed` is a manual item's `ID` or `PART:ID`."""

    reviewer: str
    paths: Sequence[Path]
    waivers: Sequence[Path]
    library: LibraryOptions
    confirmed: Sequence[str] = ()


def make_record(report: Report, signing: Signing, folder: Folder) -> Record:
    parts = snapshot(report, folder.name)
    _add_manual_items(parts, report, signing.confirmed)
    record = {
        "format": FORMAT,
        "type": _TYPE,
        "reviewer": signing.reviewer,
        "time": datetime.now(UTC).isoformat(timespec="seconds"),
        "version": __version__,
        "title": report.title,
        "status": report.status.value,
        "summary": dict(report.summary),
        "paths": list(map(folder.name, signing.paths)),
        "packs": [folder.name(pack.root) for pack in report.catalog.packs if not pack.is_builtin],
        "switched_off": list(report.switched_off),
        "library": asdict(signing.library),
        "sha256": hashes_of(report, parts, signing.waivers, folder),
        "parts": parts,
    }
    return record | {"checksum": checksum_of(record)}


def hashes_of(
    report: Report, parts: Sequence[PartState], waivers: Sequence[Path], folder: Folder
) -> dict[str, dict[str, str]]:
    builtin = set(report.catalog.packs[0].files)

    def hashed(paths: Sequence[Path]) -> dict[str, str]:
        return {
            _BUILTIN + path.relative_to(builtin_root()).as_posix()
            if path in builtin
            else folder.name(path): digest_of_path(path)
            for path in paths
        }

    basis = basis_of(report, {part["kind"] for part in parts})
    inputs = {folder.name(batch.file.name): digest_of(batch.file) for batch in report.batches}
    return {
        "inputs": inputs,
        "waivers": hashed(waivers),
        **{group: hashed(paths) for group, paths in basis.items()},
    }


def checksum_of(record: Mapping[str, Any]) -> str:
    """It shows an edit made in passing. Anyone can compute it, so it proves nothing about who signed."""
    body = {key: value for key, value in record.items() if key != "checksum"}
    return sha256(json.dumps(body, sort_keys=True).encode()).hexdigest()


def _add_manual_items(parts: list[PartState], report: Report, confirmed: Collection[str]) -> None:
    unused = dict.fromkeys(confirmed)
    for state, part in zip(parts, report.parts, strict=True):
        state["manual"] = []
        for item in part.manual:
            matching = [each for each in confirmed if names(each.removeprefix(f"{part.id}:"), item.id)]
            unused = {each: None for each in unused if each not in matching}
            state["manual"].append(
                {"rule": item.id, "title": item.title, "state": "confirmed" if matching else "open"}
            )
    for each in unused:
        known = [
            name for part, item in manual_items(parts) for name in (item["rule"], f"{part}:{item['rule']}")
        ]
        raise refusal(f"this design has no manual item {quoted(each)}{did_you_mean(each, known)}")


def manual_items(parts: Sequence[PartState]) -> Iterator[tuple[str, dict[str, str]]]:
    return ((part["id"], item) for part in parts for item in part["manual"])


def is_record(path: Path) -> bool:
    try:
        with path.open("rb") as stream:
            return path.suffix.lower() == ".json" and f'"{_TYPE}"'.encode() in stream.read(200)
    except OSError:
        return False


def read_record(path: Path) -> Record:
    try:
        record = json.loads(read_text(path, RECORD_BYTES))
    except json.JSONDecodeError as error:
        raise refusal(
            f"this is not a sign-off record: {error.msg}", Location(str(path), error.lineno)
        ) from error
    except (RecursionError, ValueError) as error:
        raise refusal("this is not a sign-off record", str(path)) from error
    if not isinstance(record, dict) or record.get("type") != _TYPE:
        raise refusal("this is not a sign-off record", str(path))
    if record.get("format") != FORMAT:
        raise refusal(
            f"this version of verifier reads records of format {FORMAT}; is it from a later one?", str(path)
        )
    _check_shape(record, path)
    return record


def _check_shape(record: Record, path: Path) -> None:
    from jsonschema import Draft202012Validator

    schema = json.loads((builtin_root() / "schemas" / "signoff.json").read_text(encoding="utf-8"))
    for error in Draft202012Validator(schema).iter_errors(record):
        raise refusal(f"the record is damaged at {error.json_path}: {error.message[-100:]}", str(path))
