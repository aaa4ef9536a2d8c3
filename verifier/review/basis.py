"""The files on which a run's verdicts rest, besides its inputs."""

from pathlib import Path

from verifier.engine.report import Report


def basis_of(report: Report, kinds: set[str]) -> dict[str, list[Path]]:
    """The rules, tables and schemas that parts of these kinds use."""
    catalog = report.catalog
    sources = {rule.file.source for rule in catalog.outlines.values() if any(map(rule.section.covers, kinds))}
    while (
        used := {
            each.text for file in catalog.rule_files if file.source in sources for each in file.uses.values()
        }
        - sources
    ):
        sources |= used
    rules = [Path(file.content.name) for file in catalog.rule_files if file.source in sources]
    tables: list[Path] = []
    for source in catalog.sources.values():
        # The readers of designations and of ISO 286 classes use tables that no rule names.
        if source.file and (source.id in sources or any(table.is_read for table in source.tables.values())):
            tables += [source.file, *(path for table in source.tables.values() for path in table.files)]
    schemas = [path for kind in sorted(kinds) for path in catalog.kind(kind).files]
    return {"rules": rules, "tables": tables, "schemas": schemas}
