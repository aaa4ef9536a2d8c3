"""Takes off what stock lists and spreadsheets add to a designation."""

import re
import unicodedata
from collections.abc import Set

_LONGEST_NAME = 160
_PUNCTUATION = str.maketrans(dict.fromkeys("_,;:()[]\"'", " ") | {"\\": "/"})
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("‐‑‒–—―−", "-") | dict.fromkeys("\u00ad\u200b\ufeff") | {"⁄": "/", "×": "X"}
)
_EAST_ASIAN = re.compile("[\u3000-\u9fff\uac00-\ud7af]+")
_SPREADSHEET_NUMBER = re.compile(r"(\d+)[.,]0+")
_DECIMAL_COMMA = re.compile(r"(?<=/\d),(?=\d)")
_SIZE = re.compile(r"(?<![^ -])\d+(?:\.\d+)? ?[XХ*] ?\d+(?:\.\d+)? ?[XХ*] ?\d+(?:\.\d+)?(?: ?MM)?")
_STANDARD = re.compile(
    r"\b(?:DIN ?(?:\d{3}|5412)|ISO ?15|(?:JIS ?B|GB/T|GOST|ГОСТ|ТУ) ?[\d.]+)(?:-\d+)*(?![^ ])"
)
_STOCK_MARK = re.compile(r"[*#]+ ?\d*| X \d+$| X\d\d+\b(?! ?X)")
_SIGNS_BEFORE = re.compile(r"^\W+")
_COUNT_OR_SIZE_BEFORE = re.compile(
    r"(?:\d\d? ?(?:PCS?|PACK|X)|\d{1,3}(?:\.\d+)?(?: ?[XХ*] ?\d{1,3}(?:\.\d+)?){2}(?: ?MM)?)"
    r" (?=.*[^\d ]|\d{3})"
)
_WORD = re.compile(r"[^\W\d]+")
_EDGES = " -./*#=№"


def bare_name(text: str, words: Set[str]) -> str:
    """The name in upper case, from its first letter or digit that is not one of `words`."""
    if text.isascii() and text.isalnum():
        name = text.upper() if len(text) <= _LONGEST_NAME else ""
    else:
        name = _tidied(" ".join(text.split()))
    return after_words(name, words)


def after_words(name: str, words: Set[str]) -> str:
    name = name.lstrip(_EDGES)
    while (word := _WORD.match(name)) and word[0] in words:
        name = name[word.end() :].lstrip(_EDGES)
    return name


def _tidied(name: str) -> str:
    if len(name) > _LONGEST_NAME:
        return ""
    if not name.isascii():
        name = _EAST_ASIAN.sub(" ", unicodedata.normalize("NFKC", name.replace("№", " ")))
        name = name.translate(_TYPOGRAPHY)
    if number := _SPREADSHEET_NUMBER.fullmatch(name):
        return number[1]
    if "," in name:
        name = _DECIMAL_COMMA.sub(".", name)
    name = _SIGNS_BEFORE.sub("", name.upper().translate(_PUNCTUATION))
    if before := _COUNT_OR_SIZE_BEFORE.match(name):
        name = name[before.end() :].lstrip()
    if ("X" in name or "Х" in name or "*" in name) and (size := _SIZE.search(name, 3)):
        name = name[: size.start()] + name[size.end() :]
    if " " in name:
        name = _STANDARD.sub("", name).lstrip(_EDGES)
    if "*" in name or "#" in name or " X" in name:
        name = _STOCK_MARK.sub(" ", name)
    return " ".join(name.split())
