"""What is wrong with an input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Location:
    """A place in a file. Lines and columns count from 1; `end_column` is one past the last character."""

    file: str
    line: int | None = None
    column: int | None = None
    end_column: int | None = None
    excerpt: str | None = None

    def __str__(self) -> str:
        return ":".join(str(piece) for piece in (self.file, self.line, self.column) if piece is not None)


@dataclass(frozen=True, slots=True)
class Problem:
    """An error in an input, or a notice about how it was read."""

    message: str
    location: Location

    @property
    def file(self) -> str:
        return self.location.file

    @property
    def line(self) -> int | None:
        return self.location.line

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.file else self.message


class InputError(Exception):
    """An input, a pack or an option that cannot be used."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


class UnreadableError(ValueError):
    """A text that is not the value it should be. The caller knows where it stands."""


def refusal(message: str, where: Location | str = "") -> InputError:
    return InputError(Problem(message, Location(where) if isinstance(where, str) else where))


def quoted(text: str) -> str:
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    *first, last = list(words) or [""]
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of a message that names the nearest known word, or nothing if none is near."""
    from difflib import get_close_matches

    by_folded = {name.lower(): name for name in known}
    matches = get_close_matches(word[:100].lower(), by_folded, n=1, cutoff=0.6)
    return f"; did you mean '{by_folded[matches[0]]}'?" if matches else ""
