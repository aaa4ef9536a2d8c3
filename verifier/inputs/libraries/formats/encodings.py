"""Finds the encodings that a text library may be in, without holding the whole of it."""

import codecs
import re
from pathlib import Path

from verifier.files.text import encoding_of
from verifier.limits import MEGABYTE

_LEGACY = (
    "cp1252",
    "cp1251",
    "gb18030",
    "cp932",
    "cp1250",
    "cp950",
    "cp949",
    "cp866",
    "cp850",
    "mac_roman",
    "koi8_r",
    "cp1254",
)
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
_SAMPLE_BYTES = 64 * 1024


def encodings_of(path: Path) -> list[str]:
    """The likeliest first. A few letters fit several code pages, so the caller tries each on the headers."""
    with path.open("rb") as file:
        block = file.read(MEGABYTE)
        if (marked := encoding_of(block[:4] + _NOT_ASCII.sub(b" ", block[4:400]))).startswith(
            ("utf-16", "utf-32")
        ):
            return [marked]
        if block.startswith(codecs.BOM_UTF8):
            return ["utf-8-sig"]
        while block and block.isascii():
            block = file.read(MEGABYTE)
        first = _NOT_ASCII.search(block)
        if first is None:
            return ["utf-8"]
        start = max(block.rfind(b"\n", 0, first.start()) + 1, first.start() - 100)
        sample = (block[start:] + file.read(_SAMPLE_BYTES))[:_SAMPLE_BYTES]
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(sample)
    broken = text.count("\ufffd")
    # Exports cut long texts in the middle of a letter, and are UTF-8 all the same.
    if sum(letter > "\x7f" for letter in text) - broken >= 4 * broken:
        return ["utf-8"]
    whole_lines = sample[: sample.rfind(b"\n") + 1] if len(sample) == _SAMPLE_BYTES else sample
    return list(dict.fromkeys([encoding_of(whole_lines), *_LEGACY]))
