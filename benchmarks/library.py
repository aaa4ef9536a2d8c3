"""Times `verifier check` on large libraries against two peers, and prints the tables of docs/benchmarks.md.

Usage: python benchmarks/library.py [--rows N] [--runs N] [--growth N]
"""

import argparse
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from library_data import write_radial, write_thrust
from timing import Run, best

HERE = Path(__file__).resolve().parent
WRITERS = {"radial": write_radial, "thrust": write_thrust}
_FAILED = re.compile(r"(?m)^(?:[\d,]+ parts: .*?)?([\d,]+) fail")


def failed(run: Run) -> int:
    if not (count := _FAILED.search(run.output)):
        sys.exit("a program gave no count of failures")
    return int(count[1].replace(",", ""))


def contenders(case: str, rows: int, folder: Path) -> dict[str, list[str]]:
    library, reference = folder / f"{case}-{rows}.csv", folder / f"{case}-reference.csv"
    if not library.exists():
        WRITERS[case](library, reference, rows)
    peers, files = str(HERE / "library_peers.py"), [case, str(library), str(reference)]
    return {
        "verifier": ["-m", "verifier", "check", str(library)],
        "zen-engine": [peers, "zen", *files],
        "bare Polars": [peers, "polars", *files],
    }


def compare(rows: int, runs: int, folder: Path) -> None:
    print("| Library | Program | Time | Against verifier | Peak memory | Rows that fail |")
    print("|---|---|--:|--:|--:|--:|")
    for case in WRITERS:
        results = best(contenders(case, rows, folder), runs)
        for name, run in results.items():
            ratio = run.seconds / results["verifier"].seconds
            words = (
                f"{ratio:.1f} × as long" if ratio > 1 else f"{1 / ratio:.1f} × as fast" if ratio < 1 else ""
            )
            cells = case, name, f"{run.seconds:.2f} s", words, f"{run.megabytes:,.0f} MB", f"{failed(run):,}"
            print(f"| {' | '.join(cells)} |")
        if len({failed(run) for run in results.values()}) > 1:
            sys.exit("the programs do not agree on how many rows fail")


def growth(most: int, folder: Path) -> None:
    print("\n| Rows, radial | Time | Peak memory |\n|--:|--:|--:|")
    for rows in (most // 100, most // 10, most // 2, most):
        run = best({"verifier": contenders("radial", rows, folder)["verifier"]}, 2)["verifier"]
        print(f"| {rows:,} | {run.seconds:.2f} s | {run.megabytes:,.0f} MB |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000, help="the size of the libraries compared")
    parser.add_argument("--runs", type=int, default=3, help="the best of these counts; 0 compares nothing")
    parser.add_argument(
        "--growth", type=int, default=0, metavar="N", help="also show the growth up to N rows"
    )
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        if arguments.runs:
            compare(arguments.rows, arguments.runs, Path(folder))
        if arguments.growth:
            growth(arguments.growth, Path(folder))


if __name__ == "__main__":
    main()
