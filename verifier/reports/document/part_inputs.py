"""What a part states: as it was typed and, where that differs, as it was read."""

import json
from collections.abc import Iterator

from verifier.inputs.parts import Entry, Part, Values
from verifier.kinds.kind import Field
from verifier.quantities.display import show_range
from verifier.reports.document.blocks import (
    Block,
    Column,
    Facts,
    Line,
    Paragraph,
    Row,
    Span,
    Style,
    Table,
    line,
)

# A report repeats an input in full, however many digits it has.
_DIGITS = 7


def input_blocks(part: Part) -> Iterator[Block]:
    facts = [(_name(each.field), _value(each, part.values)) for each in part.entries.values()]
    if facts := [*facts, *_meta(part)]:
        yield Facts(tuple(facts))
    if part.cases:
        yield _cases(part)
    if notes := [each for each in part.notes.splitlines() if each.strip()]:
        yield Paragraph(line(Span("Notes", Style.QUIET), *(Span(each, Style.DETAIL) for each in notes)))


def _title(field: Field) -> str:
    words = field.name.replace("_", " ")
    return words[0].upper() + words[1:]


def _name(field: Field) -> Line:
    return line(_title(field), Span(f" {field.symbol}" if field.symbol else "", Style.STRONG))


def _value(entry: Entry, values: Values) -> Line:
    name = entry.field.name
    low, high = (
        values.get(f"{name}.{end}" if entry.field.toleranced else name) for end in ("lower", "upper")
    )
    if not isinstance(low, float) or not isinstance(high, float):
        return line(entry.text)
    read = show_range(low, high, entry.field.unit, _DIGITS)
    if entry.text.replace(" ", "") in (
        read.replace(" ", ""),
        read.removesuffix(entry.field.unit.symbol).strip(),
    ):
        return line(read)
    return line(entry.text, Span(read, Style.DETAIL) if low != high else Span(f" = {read}", Style.QUIET))


def _meta(part: Part) -> Iterator[tuple[Line, Line]]:
    data = part.meta and part.meta.as_data()
    for key, value in (data if isinstance(data, dict) else {"Meta": data}).items():
        if value:
            yield line(key), line(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False))


def _cases(part: Part) -> Table:
    fields = list({each.field: None for case in part.cases for each in case.entries.values()})
    titles = (f"{_title(field)} {field.symbol or ''}".strip() for field in fields)
    rows = (
        Row(
            (
                line(Span(f"{number}  ", Style.QUIET), case.name or ""),
                *(
                    _value(case.entries[each.name], case.values) if each.name in case.entries else ()
                    for each in fields
                ),
            )
        )
        for number, case in enumerate(part.cases, 1)
    )
    return Table((Column("Load case", 3), *(Column(title, 2, numeric=True) for title in titles)), tuple(rows))
