"""Parses rule text with Lark."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedCharacters, UnexpectedInput, UnexpectedToken
from lark.lark import PostLex

from verifier.language.slips import slip_at
from verifier.language.syntax import RuleText
from verifier.limits import RULE_DEPTH, STATEMENT_TOKENS
from verifier.problems import InputError, did_you_mean, listed, quoted, refusal

_STATEMENTS = (
    "source",
    "use",
    "for",
    "when",
    "let",
    "rule",
    "manual",
    "clause",
    "shall",
    "should",
    "note",
    "says",
    "hint",
)
_EXPECTED = {
    "STRING": "a text in double quotes",
    "QUANTITY": "a value",
    "NAME": "a name",
    "ID": "an id in lower case",
    "UNIT": "a unit",
    "THEN": "'then'",
    "ELSE": "'else'",
    "EQUAL": "'='",
    "RPAR": "')'",
    "RSQB": "']'",
    "BY": "'by'",
    "AND": "'and'",
}
_TEXT_PIECE = re.compile(r"\{\{|\}\}|\\.|\{[^{}]+\}|[^{}\\]+|.")


class Parsed(NamedTuple):
    """The data of a `Syntax`."""

    tag: str
    text: str
    start: int
    end: int
    children: tuple[Any, ...] = ()


class _LongStatementError(Exception):
    """Its argument is the token at which the parser gave up."""


class _StatementLimit(PostLex):
    """Stops the parser before it has built a huge tree."""

    def process(self, stream: Iterator[Token]) -> Iterator[Token]:
        count = 0
        for token in stream:
            count = 0 if token.type.lower() in _STATEMENTS else count + 1
            if count > STATEMENT_TOKENS:
                raise _LongStatementError(token)
            yield token


@cache
def _lark() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(
        grammar,
        parser="lalr",
        start=["file", "expression"],
        propagate_positions=True,
        postlex=_StatementLimit(),
    )


def parse(file: RuleText) -> Parsed:
    return _parse(file, file.text, "file", 0, 0)


def _parse(file: RuleText, text: str, start: str, offset: int, depth: int) -> Parsed:
    try:
        tree = _lark().parse(text, start=start)
    except UnexpectedInput as error:
        raise _syntax_error(file, error, text, offset) from error
    except _LongStatementError as error:
        where = file.locate(offset + error.args[0].start_pos, offset + error.args[0].end_pos)
        raise refusal(f"the statement has more than {STATEMENT_TOKENS:,} words and signs", where) from None
    return _convert(file, tree, offset, depth)


def _convert(file: RuleText, tree: Tree[Token], offset: int, depth: int) -> Parsed:
    start, end = (
        (offset, offset) if tree.meta.empty else (tree.meta.start_pos + offset, tree.meta.end_pos + offset)
    )
    if depth > RULE_DEPTH:
        raise refusal(f"the expression is more than {RULE_DEPTH} levels deep", file.locate(start, end))
    tokens = [child for child in tree.children if isinstance(child, Token)]
    if tree.data == "text":
        pieces = tuple(piece for token in tokens for piece in _pieces(file, token, offset, depth))
        return Parsed(
            "text", "".join(piece.text for piece in pieces if piece.tag == "words"), start, end, pieces
        )
    if tokens and tokens[0].type == "DECIMAL_COMMA":
        cure = f"write {tokens[0].replace(',', '.')}, or put a space after the comma if these are two numbers"
        raise refusal(f"rules use a decimal point: {cure}", file.locate(start, end))
    children = tuple(
        _convert(file, child, offset, depth + 1) for child in tree.children if isinstance(child, Tree)
    )
    return Parsed(str(tree.data), "".join(tokens), start, end, children)


def _pieces(file: RuleText, token: Token, offset: int, depth: int) -> list[Parsed]:
    """The words of a text, and the expressions in its braces."""
    offset += (token.start_pos or 0) + 1
    pieces = []
    for found in _TEXT_PIECE.finditer(token[1:-1]):
        piece, start = found.group(), offset + found.start()
        if piece in ("{{", "}}") or piece[0] == "\\":
            piece = piece[-1]
        elif piece[0] == "{":
            inner = re.sub(r'\\"([^"\\]*)\\"', r' "\1" ', piece[1:-1])
            pieces.append(_parse(file, inner, "expression", start + 1, depth + 1))
            continue
        pieces.append(Parsed("words", piece, start, offset + found.end()))
    return pieces


def _syntax_error(file: RuleText, error: UnexpectedInput, text: str, offset: int) -> InputError:
    at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    position = max(len(text.rstrip()) - 1, 0) if at_end else error.pos_in_stream or 0
    if slip := slip_at(text, position):
        return refusal(slip.cure, file.locate(offset + slip.start, offset + slip.end))
    found = re.compile(r"\w+|\S").match(text, position)
    word = found.group() if found else ""
    where = file.locate(offset + position, offset + position + len(word))
    expected = set(
        error.allowed if isinstance(error, UnexpectedCharacters) else getattr(error, "accepts", ())
    )
    before = text[:position]
    if word == '"' and not at_end and not re.compile(r'"[^"{\n]*"').match(text, position):
        return refusal("the text is not closed on its line, or has a lone '{'; write '{{' for a brace", where)
    if word == "=" and "COMPARATOR" in expected:
        return refusal("write '==' to compare two values", where)
    opening = "the text ends too early" if at_end else f"unexpected {quoted(word)}"
    if "RULE" in expected and not at_end and not before.rpartition("\n")[2].strip():
        return refusal(
            opening + (did_you_mean(word, _STATEMENTS) or "; a statement should start here"), where
        )
    if "COMPARATOR" in expected and word.isidentifier() and re.search(r"[^\W\d] $", before[-2:]):
        return refusal(f"{opening}; a name has '_' between its words, and a product needs '*'", where)
    wanted = [] if "RULE" in expected else [words for name, words in _EXPECTED.items() if name in expected]
    wanted = [words for words in wanted if words != "'and'" or "OR" not in expected]
    wanted = ["a value"] if "a value" in wanted else wanted[:2]
    return refusal(f"{opening}; expected {listed(wanted, 'or')}" if wanted else opening, where)
