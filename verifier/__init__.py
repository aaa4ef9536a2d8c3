"""Checks bearing designs and part libraries against their standards. See docs/python.md."""

from importlib import import_module
from typing import TYPE_CHECKING

from verifier.version import __version__

if TYPE_CHECKING:
    from verifier.api import InputError, PartReport, Problem, Report, Result, Status, Verdict, check

__all__ = [
    "InputError",
    "PartReport",
    "Problem",
    "Report",
    "Result",
    "Status",
    "Verdict",
    "__version__",
    "check",
]


def __getattr__(name: str) -> object:
    """The engine is imported on first use, so that the command can set Python up before it."""
    if name not in __all__:
        raise AttributeError(f"module 'verifier' has no attribute {name!r}")
    return getattr(import_module("verifier.api"), name)


def __dir__() -> list[str]:
    return __all__
