"""The manual's commands run and print what it shows, and its examples and links hold."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import verifier

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL
    )


def commands(page):
    for block in blocks(page, "console"):
        for entry in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, *shown = entry.splitlines()
            if command.startswith("verifier "):
                yield command, shown


@pytest.mark.parametrize("page", [page for page in PAGES if any(commands(page))], ids=lambda page: page.stem)
def test_commands_print_what_the_page_shows(page, cli, write):
    shutil.copytree(ROOT / "samples", "samples")
    for command, shown in commands(page):
        command, _, target = command.partition(" > ")
        run = cli(*shlex.split(command, comments=True)[1:])
        if target:
            write(target.strip(), run.out.encode())
        assert run.status != 2 or any("ERROR" in line for line in shown), run.err
        for line in shown:
            pattern = ".*".join(re.escape(piece.strip()) for piece in line.split("..."))
            assert re.search(pattern, run.err + run.out), f"{command} does not print: {line}"


@pytest.mark.parametrize("name", ["design-files", "sign-off"])
def test_the_designs_shown_are_valid(name, write):
    designs = [block for block in blocks(ROOT / "docs" / f"{name}.md", "yaml") if "kind:" in block]
    assert designs
    for design in designs:
        report = verifier.check(write("d.yaml", design))
        assert (report.errors, report.notices) == ((), ())


def test_the_python_page_runs_and_names_what_is_public():
    page = ROOT / "docs" / "python.md"
    names = {}
    exec(blocks(page, "python")[0], names)
    error = verifier.check("no-such-file.yaml").errors[0]
    objects = {
        "Report": names["report"],
        "PartReport": names["part"],
        "Result": names["part"].results[0],
        "Problem": error,
    }
    for name, holder in objects.items():
        row = re.search(rf"^\| `{name}` \| (.*) \|$", page.read_text(encoding="utf-8"), re.MULTILINE)[1]
        assert type(holder) is getattr(verifier, name)
        assert all(hasattr(holder, each) for each in re.findall(r"`(\w+)`", re.sub(r"\(.*?\)", "", row)))


@each_page
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```|`[^`\n]*`", "x", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], (
                anchor
            )
