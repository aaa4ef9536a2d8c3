"""Writes to standard output and standard error, whatever they are connected to."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, TextIO

from click import unstyle

from verifier.problems import Problem, refusal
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
    # A job may be started with these closed.
    sys.stdout, sys.stderr = sys.stdout or _nowhere(), sys.stderr or _nowhere()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


def _nowhere() -> TextIO:
    return Path(os.devnull).open("w", encoding="utf-8")


@contextmanager
def _writing(stream: TextIO) -> Iterator[None]:
    """If the reader has gone, like `head`, the run goes on, so that its files and exit status are right."""
    try:
        yield
        stream.flush()
    except OSError as error:
        if error.filename:
            raise
        discard(stream)
        if stream is not sys.stderr and not isinstance(error, BrokenPipeError):
            raise refusal(f"cannot write to standard output: {error.strerror or error}") from error


@contextmanager
def binary_output() -> Iterator[BinaryIO]:
    """For a file's content, which is the same whatever the console's encoding."""
    with _writing(sys.stdout):
        yield sys.stdout.buffer


def show(lines: Iterable[str], stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    coloured = stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    with _writing(stream):
        for line in lines:
            stream.write((line if coloured else unstyle(line)) + "\n")


def discard(stream: TextIO) -> None:
    """What is left in the buffer would otherwise fail again at exit."""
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
