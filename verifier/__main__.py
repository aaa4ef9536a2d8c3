"""Starts the `verifier` command."""

import gc
import sys


def run() -> None:
    # Little of what a run makes is garbage, and looking for it would take a third of the time.
    gc.set_threshold(200_000, 100, 100)
    from verifier.cli.main import guarded_main

    status = guarded_main()
    gc.freeze()  # spares the last search, at exit
    sys.exit(status)


if __name__ == "__main__":
    run()
