"""Standard input, --watch and shell completion."""

import io
import sys
from pathlib import Path

import pytest
from click.shell_completion import ShellComplete

from verifier.cli import watching
from verifier.cli.main import cli as commands

GOOD = "kind: radial_bearing\ndesignation: 6205\nbore: 25\noutside_diameter: 52\nwidth: 15\nmin_chamfer: 1\n"
BAD = GOOD.replace("width: 15", "width: 16")
HOUSE_RULE = 'source acme\nfor radial_bearing\nrule narrow "Narrow"\n  clause "1"\n  shall width <= 12 mm\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_design_on_standard_input(cli, monkeypatch, encoding):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(BAD.encode(encoding))))
    run = cli("check", "-", "--stdin-filename", "pump.design.yaml")
    assert run.status == 1
    assert run.out.startswith("pump.design.yaml:5:8  FAIL  iso15.boundary-dimensions")


def test_empty_standard_input_is_not_green(cli, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO()))
    assert cli("check", "-").status == 2


def test_watch_follows_designs_packs_and_configuration_and_outlives_their_errors(
    cli, write, monkeypatch, capsys
):
    write("a.design.yaml", GOOD)
    steps = [
        ("1 part: 1 pass", lambda: write("a.design.yaml", "kind: [")),
        ("not valid YAML", lambda: write("a.design.yaml", BAD)),
        ("1 part: 1 fail", lambda: write("new/b.design.yaml", GOOD)),
        ("2 parts: 1 pass, 1 fail", lambda: Path("a.design.yaml").unlink()),
        ("1 part: 1 pass", lambda: write("verifier.toml", 'packs = [".house"]')),
        ("there is no '.house'", lambda: write(".house/h.rules", HOUSE_RULE.replace("width", "widht"))),
        ("did you mean 'width'?", lambda: write(".house/h.rules", HOUSE_RULE)),
        ("FAIL  acme.narrow", lambda: write("verifier.toml", 'packs = [".house"]\nignore = ["acme"]')),
        ("1 rule switched off", lambda: None),
    ]
    idle = []

    def pause(_):
        shown = "".join(capsys.readouterr())
        idle.append(None)
        if shown:
            expected, edit = steps.pop(0)
            assert expected in shown
            edit()
            idle.clear()
        if len(idle) > 5:
            raise KeyboardInterrupt

    monkeypatch.setattr(watching.time, "sleep", pause)
    assert cli("check", "--watch", "--format", "csv", "--format", "text", "-o", "report.csv").status == 130
    assert steps == []


@pytest.mark.parametrize(
    ("words", "typed", "offered"),
    [
        ([], "loo", ["lookup"]),
        (["check", "--format"], "git", ["github", "gitlab"]),
        (["check", "--select"], "iso76", ["iso76", "iso76.static-safety"]),
        (["check", "--ignore"], "iso76,acme.", ["iso76,acme.narrow"]),
        (["check", "--no-config", "--ignore"], "acme", []),
        (["check", "--kind"], "ra", ["radial_bearing"]),
        (["init"], "ha", ["half_bearing"]),
        (["rules"], "acme.", ["acme.narrow"]),
        (["test", "--select"], "acme.", ["acme.narrow"]),
    ],
)
def test_completion(write, words, typed, offered):
    write("verifier.toml", 'packs = ["house"]')
    write("house/h.rules", HOUSE_RULE)
    assert completions(words, typed) == offered


def test_completion_is_silent_about_a_broken_configuration(write):
    write("verifier.toml", "packs = [")
    assert completions(["init"], "ha") == ["half_bearing"]


def completions(words, typed):
    items = ShellComplete(commands, {}, "verifier", "_VERIFIER_COMPLETE").get_completions(words, typed)
    return [item.value for item in items]
