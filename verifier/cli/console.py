"""Writes to standard output and standard error, whatever they are connected to."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from typing import TextIO

from click import unstyle

from verifier.problems import Problem
from verifier.reports.terminal import problem

_MOST_PROBLEMS_OF_A_FILE = 50
_PLAIN = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "×": "x",
    "−": "-",
    "–": "-",
    "µ": "u",
    "‰": "per mille",
    "°": "deg",
    "√": "sqrt",
    "π": "pi",
    "ψ": "psi",
    "→": "->",
    "·": "*",
    "±": "+/-",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = (
        _PLAIN.get(character) or unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    )
    return plain or ascii(character)[1:-1], error.start + 1


def prepare() -> None:
    """A legacy code page gets `<=` for a sign that it lacks, not a traceback."""
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


def show(lines: Iterable[str], stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    coloured = stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    try:
        for line in lines:
            stream.write((line if coloured else unstyle(line)) + "\n")
        stream.flush()
    except BrokenPipeError:
        discard(stream)


def discard(stream: TextIO) -> None:
    """The reader has gone, as `head` does. The run goes on, so that its files and exit status are right."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def show_errors(problems: Sequence[Problem]) -> None:
    _show_problems(problems, "ERROR", "red")


def show_notices(problems: Sequence[Problem]) -> None:
    _show_problems(problems, "NOTICE", "yellow")


def _show_problems(problems: Sequence[Problem], word: str, colour: str) -> None:
    by_file: dict[str, list[Problem]] = {}
    for each in problems:
        by_file.setdefault(each.file, []).append(each)
    for group in by_file.values():
        show(
            (line for each in group[:_MOST_PROBLEMS_OF_A_FILE] for line in problem(each, word, colour)),
            sys.stderr,
        )
        if (more := len(group) - _MOST_PROBLEMS_OF_A_FILE) > 0:
            show([f"... and {more:,} more in this file; --format json lists them"], sys.stderr)
