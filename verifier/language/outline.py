"""Groups a file's statements into named values and rules, before any name is checked."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from verifier.files.cache import cached
from verifier.language.syntax import RuleText, Syntax
from verifier.problems import Location, quoted, refusal

_IN_RULES_ONLY = ("clause", "requirement", "note", "says", "hint")


@dataclass(eq=False)
class Section:
    kinds: tuple[Syntax, ...]
    each_case: bool
    whens: list[Syntax] = field(default_factory=list)

    def covers(self, kind: str) -> bool:
        return any(name.text == kind for name in self.kinds)


@dataclass(frozen=True, eq=False)
class Definition:
    """A `let`. Without a section it holds for every kind."""

    file: RuleFile
    syntax: Syntax
    section: Section | None

    @property
    def name(self) -> str:
        return self.syntax.children[0].text

    @property
    def parameters(self) -> list[str]:
        names = self.syntax.child("parameters")
        return [name.text for name in names.children] if names else []

    @property
    def description(self) -> str:
        description = self.syntax.child("description")
        return description.children[0].text if description else ""

    @property
    def body(self) -> Syntax:
        return self.syntax.children[-1]


@dataclass(frozen=True, eq=False)
class RuleOutline:
    """A `rule` or a `manual` item with its statements."""

    file: RuleFile
    syntax: Syntax
    section: Section
    statements: list[Syntax] = field(default_factory=list)
    definitions: dict[str, Definition] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return f"{self.file.source}.{self.syntax.children[0].text}"

    @property
    def title(self) -> str:
        return self.syntax.children[1].text

    @property
    def is_manual(self) -> bool:
        return self.syntax.tag == "manual"

    @property
    def force(self) -> str:
        """The strongest word of its requirements: shall or should. For a manual item, manual."""
        words = {force.text for each in self.all("requirement") if (force := each.child("force"))}
        return "manual" if self.is_manual else min(words)

    @property
    def clause(self) -> str:
        return self.all("clause")[0].children[0].text

    @property
    def location(self) -> Location:
        return self.file.content.locate(self.syntax.start, self.syntax.end)

    @property
    def text(self) -> str:
        return self.file.content.text[self.syntax.start : self.statements[-1].end]

    def all(self, tag: str) -> list[Syntax]:
        return [statement for statement in self.statements if statement.tag == tag]


@dataclass(eq=False)
class RuleFile:
    content: RuleText
    source: str
    source_title: str | None
    uses: dict[str, Syntax] = field(default_factory=dict)
    sections: list[Section] = field(default_factory=list)
    definitions: list[Definition] = field(default_factory=list)
    rules: list[RuleOutline] = field(default_factory=list)


@cache
def _parser_code() -> bytes:
    return b"".join(Path(__file__).with_name(name).read_bytes() for name in ("grammar.lark", "parser.py"))


def _parsed(content: RuleText) -> Syntax:
    def parse_now() -> object:
        from verifier.language.parser import parse

        return parse(content)

    return Syntax(cached(_parser_code() + content.text.encode("utf-8", "replace"), parse_now))


def outline(content: RuleText) -> RuleFile:
    return outline_of(content, _parsed(content))


def outline_of(content: RuleText, syntax: Syntax) -> RuleFile:
    statements = syntax.children
    if not statements or statements[0].tag != "source":
        where = (
            content.locate(statements[0].start, statements[0].end)
            if statements
            else Location(content.name, 1)
        )
        raise refusal("a rule file must start with 'source ID'", where)
    title = statements[0].child("text")
    file = RuleFile(content, statements[0].children[0].text, title.text if title else None)
    rule: RuleOutline | None = None
    for statement in statements[1:]:
        if rule and content.is_indented(statement) and statement.tag in (*_IN_RULES_ONLY, "when", "let"):
            _add_to_rule(rule, statement)
        else:
            rule = _add_to_file(file, statement)
    for rule in file.rules:
        _check_complete(rule)
    return file


def _add_to_rule(rule: RuleOutline, statement: Syntax) -> None:
    error = rule.file.content.error
    if rule.is_manual and statement.tag not in ("clause", "when", "let"):
        raise error("a manual item takes only 'clause', 'when' and 'let'", statement)
    if statement.tag in ("clause", "says", "hint") and rule.all(statement.tag):
        raise error(f"the rule already has a '{statement.tag}'", statement)
    if statement.tag == "let":
        definition = Definition(rule.file, statement, rule.section)
        if rule.definitions.setdefault(definition.name, definition) is not definition:
            raise error(f"{quoted(definition.name)} is already defined in this rule", statement.children[0])
    rule.statements.append(statement)


def _add_to_file(file: RuleFile, statement: Syntax) -> RuleOutline | None:
    error = file.content.error
    section = file.sections[-1] if file.sections else None
    match statement.tag:
        case "source":
            raise error("a file has one source", statement)
        case "use":
            file.uses[statement.children[-1].text] = statement.children[0]
        case "section":
            kinds = tuple(child for child in statement.children if child.tag == "name")
            if not kinds:
                raise error("name the kind of part, as in 'for radial_bearing, each load case'", statement)
            file.sections.append(Section(kinds, statement.child("each_case") is not None))
        case "let":
            file.definitions.append(Definition(file, statement, section))
        case tag if tag in _IN_RULES_ONLY:
            raise error("this belongs in a rule: indent it under a 'rule' line", statement)
        case _ if section is None:
            raise error("say first which parts this is for, as in 'for radial_bearing'", statement)
        case "when":
            if file.rules and file.rules[-1].section is section:
                raise error(
                    "indent this 'when' for the rule above, or move it before the section's rules", statement
                )
            section.whens.append(statement)
        case _:
            file.rules.append(RuleOutline(file, statement, section))
            return file.rules[-1]
    return None


def _check_complete(rule: RuleOutline) -> None:
    if not rule.all("clause") or not rule.clause.strip():
        raise rule.file.content.error('it needs its reference: add a line such as clause "5.2"', rule.syntax)
    if not rule.is_manual and not rule.all("requirement"):
        raise rule.file.content.error("the rule needs a 'shall' or a 'should'", rule.syntax)
