"""The colours of the sign-off report. Each ink has a contrast of at least 4.5 on white and on its tint."""

from verifier.engine.results import Verdict

INK = "#1b222c"
QUIET = "#56606d"
LINE = "#d5dae1"
PANEL = "#f4f6f8"

INKS = {
    Verdict.FAIL: "#b3261e",
    Verdict.WARN: "#865000",
    Verdict.UNCHECKED: "#1b5a99",
    Verdict.WAIVED: "#6a3fa0",
    Verdict.PASS: "#17663a",
    Verdict.NOT_APPLICABLE: QUIET,
}
TINTS = {
    Verdict.FAIL: "#fcecea",
    Verdict.WARN: "#fdf2d9",
    Verdict.UNCHECKED: "#e7f0fa",
    Verdict.WAIVED: "#f1ebf9",
    Verdict.PASS: "#e1f2e6",
    Verdict.NOT_APPLICABLE: PANEL,
}

COLOURS = {
    "ink": INK,
    "quiet": QUIET,
    "line": LINE,
    "panel": PANEL,
    **{verdict.value: colour for verdict, colour in INKS.items()},
    **{f"{verdict}-tint": colour for verdict, colour in TINTS.items()},
}
"""By the names that the templates use."""
