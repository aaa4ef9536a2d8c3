"""Follows docs/tutorial.md: writes its files, makes its changes and runs its commands."""

import re
from pathlib import Path

STEP = re.compile(
    r"`(?P<file>[\w./]+)`:\n\n```\w*\n(?P<content>.*?)```"
    r"|[Cc]hange\s+`(?P<old>[^`]+)`\s+to\s+`(?P<new>[^`]+)`"
    r"|```sh\nverifier (?P<command>[^\n]+)\n```(?:\n\n```text\n(?P<output>.*?)```)?",
    re.DOTALL,
)


def test_each_step_shows_what_the_tutorial_says(cli, write, root):
    statuses = []
    for step in STEP.finditer((root / "docs" / "tutorial.md").read_text("utf-8")):
        if step["file"]:
            write(step["file"], step["content"])
        elif step["old"]:
            path = Path("pump.design.yaml" if step["old"].startswith("#") else "house/loads.rules")
            write(path, path.read_text("utf-8").replace(step["old"], step["new"]))
        else:
            run = cli(*step["command"].split())
            statuses.append(run.status)
            for line in (step["output"] or "").splitlines():
                assert re.search(".*".join(map(re.escape, line.split("..."))), run.out + run.err), run
    assert statuses == [0, 2, 0, 0, 1]
