"""Habits from prose, spreadsheets and other languages that break the grammar, and the cure of each."""

import re
from typing import NamedTuple

_COMPARISON = "(?:[<>]=?|[≤≥])"
_STATEMENT = r"(?:shall|should|when|let|hint|says|note|clause|rule|manual|for)\b"
# The group `at` is underlined. The first pattern whose match reaches the parser's error wins.
_CURES = {
    r"(?P<at>//|/\*).*": "a comment starts with '#'",
    r"[0-9] *(?P<at>in)[ \t]*(?:$|(?:and|or|else|then|at)\b|[)*/+<>=-])\s*\S*": "write 'inch' for inches",
    r"(?P<at>=<)": "write '<='",
    r"(?P<at>=>)": "write '>='",
    r"(?P<at><>|/=)": "write '!='",
    r"(?P<at>&&?|\bAND\b)": "write 'and'",
    r"(?P<at>\|\|?|\bOR\b)": "write 'or'",
    r"(?P<at>!)(?!=)": "write 'not'",
    r"(?P<at>\*\*)": "write '^' for a power",
    r"^\w+(?P<at>:[.,0-9]*[a-z]?)$": "a value in braces takes no format; use round(x, step) or 'x in UNIT'",
    r"(?P<at>[·⋅])": "write '*' to multiply",
    r"(?P<at>['‘’“”„][^\n'‘’“”]*['‘’“”]?)": 'put text in plain double quotes: "..."',
    r"(?<![\w)\]])(?P<at>\.[0-9]+)": "write a 0 before the decimal point",
    r"(?P<at>[0-9]+(?:[ '][0-9]{3})+)\b": "write the number without spaces",
    r"(?P<at>(?<![\w.])[0-9]+,[0-9]+) *\S*": "rules use a decimal point, and no thousands separator",
    r"(?P<at>[;.])[ \t]*$": "a statement has no mark at its end",
    r"^\s*(?:\w+|(?:for|rule|if|when)\b.*?)(?P<at>:)(?:\s|$)": "leave out the colon",
    r"\bin *(?P<at>[\[{])": "write the choices in round brackets: x in (A, B)",
    r"(?P<at>\bnot in)\b": "put 'not' first: not x in (A, B)",
    r"\bbetween\b.*?(?P<at>\bto\b|\.\.)": "write: x between A and B",
    rf"{_COMPARISON}(?:(?!\b(?:and|or|then|else)\b)[^<>≤≥\n])+(?P<at>{_COMPARISON})": (
        "comparisons cannot be chained; write: x between A and B"
    ),
    r"(?P<at>\b(?:is|be|exceeds?|equals?)\b) *\S*": "compare with <, <=, ==, !=, >= or >",
    r"^\s*(?P<at>must|require[sd]?|assert|check|ensure)\b": "a requirement starts with 'shall' or 'should'",
    r"^\s*(?P<at>import|include|using)\b": "write 'use' to reach another source",
    r"^\s*(?P<at>message|error)\b": 'write the message after the requirement: shall ... else "message"',
    r"^\s*(?P<at>\w+) *=(?!=)": "name a value with 'let': let NAME = ...",
    rf"^\s*(?P<at>\w+) *{_COMPARISON}": "a requirement starts with 'shall' or 'should'",
    r"^\s*let +(?P<at>\w+[- ]\w[\w-]*) *[=:]": "a name holds only letters, digits and '_'",
    r"^\s*(?:rule|manual) +(?P<at>[\w-]+\.[\w.-]*)": "write the id without its source and '.'",
    r"^\s*(?P<at>(?:rule|manual) +[a-z0-9_-]+)[ \t]*$\s*\S*": 'add the title: rule ID "Title"',
    r"^\s*for +\w+(?P<at>,? *each[ _-].*)": "write: for KIND, each load case",
    r"^\s*for +(?P<at>\w+[ -]\w.*)": "a kind is one word, as in radial_bearing; put a comma between two",
    r"^\s*sh(?:all|ould)\b.*?\S +(?P<at>if)\b(?:(?!\bthen\b).)*$\s*\S*": (
        "put the condition first: if CONDITION then shall ..."
    ),
    r'^\s*sh(?:all|ould)\b.*?[\w)](?<!else) +(?P<at>" *")': "write 'else' before the message",
    rf"(?P<at>[<>=≤≥+*/^-]|\band|\bor)[ \t]*$\s*{_STATEMENT} *\S*": "a value is missing after this",
}
_TEXT_OR_COMMENT = re.compile(r'"((?:[^"\\\n]|\\.)*)"|#.*')


class Slip(NamedTuple):
    cure: str
    start: int
    end: int


def slip_at(text: str, position: int) -> Slip | None:
    """The known slip that made the parser stop here."""
    line_start = text.rfind("\n", 0, position) + 1
    start = max(text.rfind("\n", 0, len(text[:line_start].rstrip())) + 1, position - 300)
    end = min((text + "\n").find("\n", position), position + 300)
    code = _TEXT_OR_COMMENT.sub(_blanked, text[start:end])
    for pattern, cure in _CURES.items():
        for found in re.finditer(pattern, code, re.MULTILINE):
            if found.start("at") <= position - start < found.end():
                return Slip(cure, start + found.start("at"), start + found.end("at"))
    return None


def _blanked(found: re.Match[str]) -> str:
    return " " * len(found[0]) if found[1] is None else f'"{" " * len(found[1])}"'
