"""`verifier test`"""

from pathlib import Path

import click

from verifier.cli import console
from verifier.cli.options import PATH, pack_option, rule_option, split_ids
from verifier.engine.results import Verdict
from verifier.engine.selection import Selection
from verifier.packs.catalog import Catalog, load_catalog
from verifier.packs.folders import Pack
from verifier.problems import Problem
from verifier.reports.terminal import counted, problem
from verifier.review.examples import disagreement, example_files, read_examples, results_for


@click.command("test")
@click.argument("folder", type=PATH, required=False, metavar="[PACK]")
@rule_option("--select", help="Test only this rule or source.")
@pack_option
def command(folder: Path | None, select: tuple[str, ...], packs: tuple[Path, ...]) -> int:
    """Run the examples of a pack: by default of your own packs, or with none of the built-in rules.

    PACK is a folder, or the id of a built-in source. Also lists the rules never seen both to hold and not to.
    """
    catalog, selection, tested = _subject(folder, packs, split_ids(select))
    own_files = {str(path) for pack in tested for path in pack.files}
    seen: dict[str, set[Verdict]] = {
        rule.id: set()
        for rule in catalog.outlines.values()
        if not rule.is_manual and rule.id in selection and rule.file.content.name in own_files
    }
    errors: list[Problem] = []
    count = failed = 0
    for example in (
        each
        for pack in tested
        for path in example_files(pack)
        for each in read_examples(path, catalog, errors)
        if each.rule in selection
    ):
        results = results_for(example, catalog)
        count += 1
        if fault := disagreement(example, results, catalog):
            failed += 1
            console.show([*problem(Problem(f"{example.rule}: {fault}", example.node.location), "FAIL"), ""])
        else:
            seen.get(example.rule, set()).update(result.verdict for result in results)
    console.show_errors(errors)
    console.show(
        [f"{rule} is never seen {gap}" for rule, verdicts in seen.items() if (gap := _gap(verdicts))]
    )
    tried = f"{counted(count, 'example')} of {counted(len(seen), 'rule')}"
    console.show([f"{tried}: {count - failed:,} pass, {failed:,} fail"])
    return 2 if errors else int(failed > 0)


def _subject(
    folder: Path | None, packs: tuple[Path, ...], select: tuple[str, ...]
) -> tuple[Catalog, Selection, tuple[Pack, ...]]:
    catalog = load_catalog()
    if folder and (source := _built_in_source(folder, catalog)):
        folder, select = None, select or (source,)
    catalog = load_catalog([*packs, *([folder] if folder else [])])
    selection = Selection(select)
    selection.check(catalog.outlines)
    own = tuple(pack for pack in catalog.packs[1:] if not folder or pack.root.resolve() == folder.resolve())
    return catalog, selection, own if folder or (own and not select) else catalog.packs


def _built_in_source(folder: Path, catalog: Catalog) -> str | None:
    is_ours = not folder.exists() or folder.resolve().parent == catalog.packs[0].root / "rules"
    return folder.name if is_ours and folder.name in catalog.sources else None


def _gap(verdicts: set[Verdict]) -> str:
    sides = (("to hold", {Verdict.PASS}), ("to be broken", {Verdict.FAIL, Verdict.WARN}))
    return " or ".join(words for words, side in sides if verdicts.isdisjoint(side))
