"""Checks bearing designs and part libraries against their standards. See docs/python.md."""

from verifier.api import check
from verifier.engine.report import Report
from verifier.engine.results import PartReport, Result, Status, Verdict
from verifier.problems import InputError, Problem
from verifier.version import __version__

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
