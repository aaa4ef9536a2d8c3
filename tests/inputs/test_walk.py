import shutil
import subprocess
from pathlib import Path

import pytest

from verifier.inputs.walk import files_under

GOOD = "kind: radial_bearing\ndesignation: 6205\nbore: 25\noutside_diameter: 52\nwidth: 15\nmin_chamfer: 1\n"


def found(folder="."):
    problems = []
    names = [path.as_posix() for path in files_under(Path(folder), problems)]
    assert problems == []
    return names


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
@pytest.mark.parametrize("folder", [".", "a", "a/b"])
@pytest.mark.parametrize(
    ("top", "nested"),
    [
        ("*.old\n!keep.old\n", ""),
        ("/x.yaml\nb/\n", ""),
        ("*.yaml\n", "!x.yaml\n"),
        ("a/**/x.yaml\n", "/keep.old\n"),
        ("*\n!*/\n!*.yaml\n", ""),
        ("a/*\n!a/b\n", ""),
        ("c/\n!c/x.yaml\n", ""),
        ("c/**\n!c/x.yaml\n", ""),
        ("*.old\n!a/\n", ""),
        ("*.old\n", "!b\n"),
        ("**/c\n\\x.ol[^e]\n", "**/b/k*\n"),
        ("a/**/\n/*.old\n", "x.yaml/\n"),
        ("\ufeff# note\r\nc/\r\n!\r\nx.old  \r\n", "[\n"),
    ],
)
def test_the_walk_lists_what_git_lists(write, top, nested, folder):
    for place in (".", "a", "a/b", "c", "a/c"):
        for name in ("x.yaml", "x.old", "keep.old"):
            write(f"{place}/{name}", "")
    write(".gitignore", top.encode())
    write("a/.gitignore", nested.encode())
    subprocess.run(["git", "init", "-q"], check=True)
    command = ["git", "-c", "core.excludesFile=", "ls-files", "--others", "--exclude-standard", folder]
    listed = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    if listed:
        assert sorted(found(folder)) == sorted(name for name in listed if ".gitignore" not in name)


def test_a_folder_that_is_named_is_walked_even_if_git_ignores_it(write):
    write(".git/HEAD", "")
    write(".gitignore", "build/\n")
    write("build/export/a.yaml", "")
    assert found() == []
    assert found("build") == found("build/export") == ["build/export/a.yaml"]


def test_hidden_folders_virtual_environments_and_linked_folders_are_left_out(write):
    for name in (".cache/a.yaml", "env/pyvenv.cfg", "env/lib/a.yaml", "z/b.yaml", "a.yaml"):
        write(name, "")
    Path("z/loop").symlink_to("..", target_is_directory=True)
    assert [name for name in found() if name != "z/loop"] == ["a.yaml", "z/b.yaml"]


def test_other_yaml_is_counted_and_a_design_is_known_by_its_content(cli, write):
    write("compose.yaml", "services: {web: {image: nginx}}")
    write("pod.yml", "kind: Pod\nmetadata: {name: web}")
    write("chart.yaml", "{{ not yaml")
    write("pump.yaml", GOOD)
    run = cli("check", ".")
    assert (run.status, run.out.splitlines()[0]) == (0, "1 part: 1 pass")
    assert "passed over 3 YAML files" in run.err


@pytest.mark.parametrize(("name", "text"), [("x.design.yaml", "a: ["), ("x.yaml", GOOD + "notes: [")])
def test_a_broken_design_is_not_passed_over(cli, write, name, text):
    write("pump.yaml", GOOD)
    write(name, text)
    assert cli("check", ".").status == 2
