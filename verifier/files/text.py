"""Turns a file into text, whatever program saved it."""

import codecs
import re
import stat
from pathlib import Path

from verifier.limits import MEGABYTE
from verifier.problems import InputError, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LEGACY = ["cp1252", "cp1251", "gb18030", "cp932"]
# Western text has its accents and signs one or two at a time; other scripts come in runs.
_RUN_OF_HIGH_BYTES = re.compile(rb"[\x80-\xff]{4}")


def unreadable(path: Path | str, error: OSError) -> InputError:
    return refusal(f"cannot read it: {error.strerror or error}", str(path))


def too_large(name: str, limit: int) -> InputError:
    return refusal(f"the file is larger than the limit of {limit / MEGABYTE:g} MB", name)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise refusal("cannot read it: it is not a regular file", str(path))
        with path.open("rb") as file:
            data = file.read(min(path.stat().st_size, limit) + 1)
    except OSError as error:
        raise unreadable(path, error) from error
    if len(data) > limit:
        raise too_large(str(path), limit)
    return data


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return _legacy_encoding(data)
    return "utf-8"


def _legacy_encoding(data: bytes) -> str:
    if not _RUN_OF_HIGH_BYTES.search(data):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_LEGACY).best()
    return best.encoding if best else "cp1252"


def decode(data: bytes, name: str) -> str:
    """The text, with every line ending made a line feed."""
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError as error:
        raise refusal("this is not text in an encoding that we know; save it as UTF-8", name) from error
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))
