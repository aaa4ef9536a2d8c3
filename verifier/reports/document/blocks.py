"""What a document is made of. Every string is plain text, except the SVG that the pictures draw."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from verifier.engine.results import Verdict
from verifier.reports.pictures.canvas import Figure


class Style(StrEnum):
    PLAIN = "plain"
    STRONG = "strong"
    QUIET = "quiet"
    CODE = "code"
    DETAIL = "detail"  # small, on a line of its own


@dataclass(frozen=True, slots=True)
class Span:
    """`target` is the anchor of a section or a rule."""

    text: str
    style: Style = Style.PLAIN
    target: str = ""


@dataclass(frozen=True, slots=True)
class Mark:
    """A verdict or a status. The sign and the word tell it apart without colour."""

    tone: Verdict
    sign: str
    word: str


Line = tuple[Span | Mark, ...]


def line(*pieces: str | Span | Mark) -> Line:
    spans = (Span(piece) if isinstance(piece, str) else piece for piece in pieces)
    return tuple(span for span in spans if isinstance(span, Mark) or span.text)


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Line


@dataclass(frozen=True, slots=True)
class Subheading:
    content: Line
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Bullets:
    items: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Checklist:
    items: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Facts:
    """Names with their values."""

    items: tuple[tuple[Line, Line], ...]


@dataclass(frozen=True, slots=True)
class Callout:
    title: str
    items: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Column:
    """`share` is its width relative to the others."""

    title: str
    share: float
    numeric: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    """`verdicts` are those under which a filter shows it."""

    cells: tuple[Line, ...]
    verdicts: tuple[Verdict, ...] = ()


@dataclass(frozen=True, slots=True)
class Table:
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]


@dataclass(frozen=True, slots=True)
class Figures:
    items: tuple[Figure, ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    """`force` is "shall" or "should". `bar` is the SVG of the margin, if there is one."""

    force: str
    formula: str
    numbers: str
    limit: str
    margin: str
    tone: Verdict
    bar: str


@dataclass(frozen=True, slots=True)
class CaseResult:
    """`case` is empty where the rule has only one result."""

    mark: Mark
    case: str
    message: str
    comparisons: tuple[Comparison, ...]
    notes: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Equation:
    """A step of the working. Where its numbers differ between load cases, `cases` continue it."""

    content: Line
    meaning: str
    cases: tuple[tuple[str, Line], ...]


@dataclass(frozen=True, slots=True)
class RuleEntry:
    """A rule with its results on one part. `notes` hold for all of them."""

    anchor: str
    mark: Mark
    title: str
    rule: str
    citation: str
    results: tuple[CaseResult, ...]
    notes: tuple[Line, ...]
    working: tuple[Equation, ...]


@dataclass(frozen=True, slots=True)
class RuleName:
    rule: str
    title: str
    citation: str


@dataclass(frozen=True, slots=True)
class RuleList:
    """Rules that gave no verdict, under their reasons. Folded on a screen, and only the ids on paper."""

    summary: str
    groups: tuple[tuple[str, tuple[RuleName, ...]], ...]
    verdicts: tuple[Verdict, ...] = ()


@dataclass(frozen=True, slots=True)
class Signatures:
    statement: str
    decisions: tuple[str, ...]
    roles: tuple[str, ...]
    blanks: tuple[str, ...]


Block = (
    Paragraph
    | Subheading
    | Bullets
    | Checklist
    | Facts
    | Callout
    | Table
    | Figures
    | RuleEntry
    | RuleList
    | Signatures
)


@dataclass(frozen=True, slots=True)
class Section:
    """That of a part or a library has a `mark`, and a `subtitle` that says what and where it is."""

    title: str
    anchor: str
    blocks: tuple[Block, ...]
    mark: Mark | None = None
    subtitle: str = ""


@dataclass(frozen=True, slots=True)
class Conclusion:
    """`reservations` name all that qualifies the verdict. `counts` are the results by verdict."""

    mark: Mark
    statement: str
    reservations: tuple[Line, ...]
    counts: tuple[tuple[Mark, str], ...]


@dataclass(frozen=True, slots=True)
class Document:
    """`label` says what sort of document it is, and `issue` when and by what it was made."""

    label: str
    title: str
    issue: str
    conclusion: Conclusion
    summary: tuple[Section, ...]
    details: tuple[Section, ...]
    closing: tuple[Section, ...]
