"""Tells what a question is about."""

from verifier.lookup.answer import Answer
from verifier.lookup.designations import about_designation
from verifier.lookup.fits import about_fit
from verifier.lookup.sizes import about_size
from verifier.packs.catalog import Catalog
from verifier.problems import UnreadableError, quoted, refusal
from verifier.quantities.numbers import tidy

_FORMS = "a designation (6205, 29332 E), a size (25x52x15), a fit (50 H7/g6) or a callout (200 PSI 1,12)"


def look_up(question: str, catalog: Catalog, numbering: str | None = None) -> list[Answer]:
    """A text that reads two ways, as 625 P6 does, gets both answers."""
    try:
        text = tidy(question)
        answers = about_size(text, catalog) or [
            *about_fit(text, catalog),
            *about_designation(text, catalog, numbering),
        ]
    except UnreadableError as error:
        raise refusal(str(error)) from error
    if not answers:
        raise refusal(f"cannot read {quoted(question)} as {_FORMS}")
    return [each for each in answers if each.is_found] or answers
