"""The output formats. Each but text has a module `NAME_report` with a function `write(report, stream)`."""

from importlib import import_module
from pathlib import Path
from typing import BinaryIO

from verifier.engine.report import Report

FORMATS = ("text", "json", "html", "pdf", "markdown", "csv", "xlsx", "sarif", "junit", "github", "gitlab")
BINARY = ("pdf", "xlsx")
FOR_CI = ("sarif", "junit", "github", "gitlab")
_BY_SUFFIX = {
    **{f".{name}": name for name in ("json", "html", "pdf", "csv", "xlsx", "sarif")},
    ".txt": "text",
    ".htm": "html",
    ".md": "markdown",
    ".xml": "junit",
}


def format_of(path: Path) -> str | None:
    return _BY_SUFFIX.get(path.suffix.lower())


def write_report(name: str, report: Report, stream: BinaryIO) -> list[str]:
    """Gives what the user should know about the output, such as a missing font."""
    return list(import_module(f"verifier.reports.{name}_report").write(report, stream) or ())
