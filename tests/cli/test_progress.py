import sys

import pytest

from verifier.cli import progress


@pytest.mark.parametrize(
    ("is_terminal", "patience", "shown"), [(True, 0, True), (True, 60, False), (False, 0, False)]
)
def test_the_bar_shows_only_on_a_terminal_that_has_waited(
    write, cli, monkeypatch, is_terminal, patience, shown
):
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", patience)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setenv("TERM", "xterm")
    run = cli("check", write("[old] stock.csv", "designation,d,D,B\n6205,25,52,15\n"))
    assert ("[old] stock.csv" in run.err and "100%" in run.err) is shown
    assert bool(run.err) is shown
    assert "%" not in run.out
