"""Times whole Python processes."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True, order=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def measured(command: list[str]) -> Run:
    """From its start to its exit. Python keeps its compiled code, as it does for an installed package."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, *command], stdout=subprocess.PIPE, cwd=ROOT, env=environment
    ) as process:
        assert process.stdout
        output = process.stdout.read().decode(errors="replace")
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in (0, 1) or not output:
        sys.exit(f"{' '.join(command[:4])} did not run to its end")
    return Run(seconds, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024), output)


def best(commands: dict[str, list[str]], runs: int) -> dict[str, Run]:
    """The contenders take turns, so that a busy moment costs them alike."""
    rounds = [{name: measured(command) for name, command in commands.items()} for _ in range(runs)]
    return {name: min(each[name] for each in rounds) for name in commands}
