"""Dates as people type them."""

import re
from datetime import date

from verifier.problems import UnreadableError, quoted

_MONTHS = (
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
)
_YEAR_FIRST = re.compile(
    r"([0-9]{4})[-/.年]([0-9]{1,2})[-/.月]([0-9]{1,2})日?(?:[T ][0-9]{1,2}:[0-9:.Z+ -]+)?"
)
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4})")
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?"
_MONTH = r"(?P<month>[a-z]{3,9})"
_NAMED = [
    re.compile(rf"{a}[-., ]+{b}[-., ]+(?P<year>[0-9]{{4}})") for a, b in ((_DAY, _MONTH), (_MONTH, _DAY))
]


def read_date(typed: str) -> date:
    text = " ".join(typed.split())
    try:
        return date(*_year_month_day(text))
    except UnreadableError:
        raise
    except ValueError:
        raise UnreadableError(
            f"{quoted(text)} is not a date; write it as year-month-day, as in 2030-12-31"
        ) from None


def _year_month_day(text: str) -> tuple[int, int, int]:
    if found := _YEAR_FIRST.fullmatch(text):
        return int(found[1]), int(found[2]), int(found[3])
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        if found[2] != "." and first != second and max(first, second) <= len(_MONTHS):
            raise UnreadableError(
                f"{quoted(text)} is ambiguous: which is the month? Write it as year-month-day"
            )
        return (year, first, second) if second > len(_MONTHS) else (year, second, first)
    for pattern in _NAMED:
        if found := pattern.fullmatch(text.lower()):
            month = [name[: len(found["month"])] for name in _MONTHS].index(found["month"]) + 1
            return int(found["year"]), month, int(found["day"])
    raise ValueError(text)
