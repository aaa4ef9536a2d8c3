"""The layouts of the sign-off report. They are given a document as data, and never run any of its text."""

from dataclasses import fields, is_dataclass
from importlib.resources import files
from typing import Any

from verifier.reports.terminal import printable


def template(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def as_data(value: object) -> Any:
    """Lists, dictionaries and printable texts. Each block has the name of its class as `type`."""
    if isinstance(value, str):
        return printable(str(value))
    if isinstance(value, tuple):
        return [as_data(each) for each in value]
    if is_dataclass(value):
        named = {field.name: as_data(getattr(value, field.name)) for field in fields(value)}
        return {"type": type(value).__name__, **named}
    return value
