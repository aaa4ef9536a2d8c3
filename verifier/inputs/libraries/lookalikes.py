"""Tells libraries from files with the same suffixes: designs in JSON, and our own reports."""

import json
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from verifier.files.text import read_text
from verifier.kinds.kind import CASES, COMMON_KEYS
from verifier.limits import MEGABYTE, YAML_BYTES
from verifier.packs.catalog import Catalog
from verifier.problems import InputError, did_you_mean

REPORT_HEADERS = ("file", "line", "part", "kind", "status", "rule", "case", "verdict")
REPORT_AUTHOR = "bearing-verifier"
_TEXT_SUFFIXES = (".txt", ".tab", ".psv", ".dat")
_START = 16 * 1024
_SEPARATED = re.compile(rb"[,;\t|]")
_KEY_OF_A_DESIGN = re.compile(rb"""\b(?:parts|kind)["']?:""")


def is_our_report(path: Path) -> bool:
    import zipfile

    with suppress(OSError, KeyError, zipfile.BadZipFile):
        if not path.is_file():
            return False
        if path.suffix.lower() == ".xlsx":
            with zipfile.ZipFile(path) as package, package.open("docProps/core.xml") as properties:
                return f">{REPORT_AUTHOR}<".encode() in properties.read(MEGABYTE)
        with path.open("rb") as file:
            return ",".join(REPORT_HEADERS).encode() in file.read(200).replace(b'"', b"")
    return False


def is_text_table(path: Path) -> bool:
    """Spreadsheets and ERP systems export tables as .txt, but a design may have any name too."""
    with suppress(OSError):
        if path.suffix.lower() in _TEXT_SUFFIXES and path.is_file():
            with path.open("rb") as file:
                start = file.read(_START).replace(b"\0", b"")
            return bool(_SEPARATED.search(start)) and not _KEY_OF_A_DESIGN.search(start)
    return False


def is_json_design(path: Path, catalog: Catalog) -> bool:
    """A design's reader refuses unknown keys, so it gets whatever is written in a design's own words."""
    try:
        text = read_text(path, YAML_BYTES) if path.suffix.lower() == ".json" else ""
        data = json.loads(text) if any(f'"{key}"' in text for key in ("kind", CASES, "waivers")) else []
    except InputError:
        return False
    except (ValueError, RecursionError):
        return '"parts"' in text
    parts = data.get("parts", [data]) if isinstance(data, dict) else data
    parts = [each for each in parts if isinstance(each, dict)] if isinstance(parts, list) else []
    if any(CASES in each or "waivers" in each for each in parts):
        return True
    parts = [each for each in parts if "kind" in each]
    if isinstance(data, dict) or any(isinstance(value, dict) for each in parts for value in each.values()):
        return bool(parts)
    return bool(parts) and len(text) <= MEGABYTE and _has_only_fields(parts[0], catalog)


def _has_only_fields(part: dict[str, Any], catalog: Catalog) -> bool:
    """Or their misspellings, which a library would leave unused."""
    if part["kind"] not in catalog.kind_names:
        return False
    known = [*COMMON_KEYS, *catalog.kind(part["kind"]).fields]
    return all(key in known or (key.islower() and len(key) > 3 and did_you_mean(key, known)) for key in part)
