"""Times `verifier` on design files, and prints the tables of docs/benchmarks.md.

Usage: python benchmarks/designs.py [RUNS]
"""

import os
import random
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import ROOT, best, measured

SAMPLE = ROOT / "samples" / "extruder.design.yaml"
CHECK = ["-m", "verifier", "check"]
PEER = ["-m", "check_jsonschema", "--schemafile", str(ROOT / "schemas" / "design.json")]
HEADER, _, PARTS = SAMPLE.read_text(encoding="utf-8").partition("parts:\n")
PARTS_IN_SAMPLE = PARTS.count("- id:")


def varied_parts(number: int) -> str:
    """The sample machine with ids and loads of its own. One in 50 has a radial load that fails."""
    draw = random.Random(number)
    radial = 75 if number % 50 == 49 else draw.randint(5, 30)
    text = PARTS.replace(
        "120 kN, radial_load: 30 kN", f"{draw.randint(90, 120)} kN, radial_load: {radial} kN"
    )
    return text.replace("- id: ", f"- id: m{number}-").replace("_seat: ", f"_seat: m{number}-")


def written(path: Path, parts: str) -> str:
    path.write_text(f"{HEADER}parts:\n{parts}", encoding="utf-8")
    return str(path)


def against_peer(folder: Path, runs: int) -> None:
    many = [written(folder / f"{number}.design.yaml", varied_parts(number)) for number in range(1000)]
    os.environ["VERIFIER_CACHE"] = str(folder / "cache")
    first = measured([*CHECK, str(SAMPLE)]).seconds
    print("| Files | verifier | check-jsonschema | verifier is |\n|--:|--:|--:|--:|")
    for files, times in (([str(SAMPLE)], 5 * runs), (many, runs)):
        ours, peer = (
            each.seconds for each in best({"ours": CHECK + files, "peer": PEER + files}, times).values()
        )
        print(f"| {len(files):,} | {ours:.2f} s | {peer:.2f} s | {peer / ours:.2f} × as fast |")
    print(f"\nThe very first run, with an empty cache: {first:.1f} s\n")


def suggestion(folder: Path, runs: int) -> None:
    """A life that few of the catalogue's bearings reach, so that nearly all are tried."""
    thrust = PARTS.partition("\n\n")[0].replace("40000 h", "2000000000 h")
    file = written(folder / "thrust.yaml", thrust)
    check, suggest = best(
        {"check": [*CHECK, file], "suggest": ["-m", "verifier", "suggest", file]}, 3 * runs
    ).values()
    print("| check | suggest | Ratio |\n|--:|--:|--:|")
    print(f"| {check.seconds:.2f} s | {suggest.seconds:.2f} s | {suggest.seconds / check.seconds:.1f} |\n")


def growth(folder: Path, runs: int) -> None:
    print("| Parts in one design | Time | Peak memory |\n|--:|--:|--:|")
    for count in (1000, 10_000):
        file = written(folder / "large.yaml", "".join(map(varied_parts, range(count // PARTS_IN_SAMPLE))))
        run = best({"ours": [*CHECK, file]}, runs)["ours"]
        print(f"| {count:,} | {run.seconds:.2f} s | {run.megabytes:,.0f} MB |")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        for table in (against_peer, suggestion, growth):
            table(Path(scratch), int(sys.argv[1]) if sys.argv[1:] else 3)
