"""Writes docs/reference/ from the packs and schemas. With --check, only says whether it is current."""

import sys
from collections.abc import Iterator
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from verifier.kinds.kind import Field, Kind
from verifier.packs.catalog import Catalog, load_catalog
from verifier.packs.sources import Source
from verifier.reports.rule_text import details
from verifier.tables.table import show_scalar

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "reference"
GENERATED = "<!-- Written by scripts/write_reference.py; change the packs or schemas, not this page. -->"


def table(heads: tuple[str, ...], rows: list[tuple[str, ...]]) -> Iterator[str]:
    for cells in (heads, ("---",) * len(heads), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
    yield ""


def source_page(source: Source, catalog: Catalog) -> Iterator[str]:
    yield from (f"# {source.title}", "", ", ".join(filter(None, (source.full_title, source.edition))), "")
    yield from (*(f"- {caveat}" for caveat in source.caveats), "", "## Rules", "")
    yield from ("`verifier rules ID` shows a rule in full.", "")
    rules = [rule for rule in catalog.outlines.values() if rule.file.source == source.id]
    yield from table(
        ("Id", "Force", "Requirement", "Clause"),
        [(f"`{each.id}`", each.force, each.title, each.clause) for each in rules],
    )
    yield from ("## Clauses", "")
    clauses = [(each.clause, each.title, each.status, "<br>".join(details(each))) for each in source.ledger]
    yield from table(("Clause", "Title", "State", "Rules or reason"), list(clauses))


def field_row(field: Field) -> tuple[str, ...]:
    takes = ", ".join(f"`{each}`" for each in field.choices) or field.unit.symbol or field.type.value
    default = "" if field.default is None else f" Default: {show_scalar(field.default, field.unit)}."
    return (
        f"`{field.name}`",
        field.symbol or "",
        takes + (", with limits" if field.toleranced else ""),
        field.description + default,
    )


def kind_page(kind: Kind) -> Iterator[str]:
    choices = [kind.schema] if "required" in kind.schema else kind.schema.get("anyOf", [])
    required = "; or ".join(", ".join(f"`{name}`" for name in each["required"]) for each in choices)
    yield from (
        f"# {kind.title}",
        "",
        f"`kind: {kind.name}`. {kind.schema.get('description', '')}",
        "",
        f"Required: {required}.",
        "",
    )
    heads = ("Field", "Symbol", "Takes", "Meaning")
    yield from table(heads, list(map(field_row, kind.part_fields.values())))
    if kind.has_cases:
        yield from ("## In each entry of `load_cases`", "")
        yield from table(heads, list(map(field_row, kind.case_fields.values())))


def pages() -> dict[str, str]:
    catalog = load_catalog()
    sources = [source for source in catalog.sources.values() if source.ledger]
    kinds = list(map(catalog.kind, catalog.kind_names))
    index = [
        *("# Reference", "", "Fields of each kind of part:", ""),
        *(f"- [{kind.title}]({kind.name}.md)" for kind in kinds),
        *("", "Rules and clause ledger of each source:", ""),
        *(f"- [{source.title}]({source.id}.md)" for source in sources),
    ]
    lines = {
        "README": index,
        **{kind.name: list(kind_page(kind)) for kind in kinds},
        **{source.id: list(source_page(source, catalog)) for source in sources},
    }
    return {f"{name}.md": "\n".join([GENERATED, "", *page]).rstrip() + "\n" for name, page in lines.items()}


def main(*, only_check: bool) -> int:
    wanted, present = pages(), {path.name: path.read_text(encoding="utf-8") for path in FOLDER.glob("*.md")}
    if only_check:
        print("docs/reference is current" if wanted == present else "run python scripts/write_reference.py")
        return int(wanted != present)
    FOLDER.mkdir(exist_ok=True)
    for name in present.keys() - wanted.keys():
        (FOLDER / name).unlink()
    for name, text in wanted.items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main(only_check="--check" in sys.argv))
