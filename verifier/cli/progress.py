"""A progress bar on standard error, for a terminal that has been kept waiting."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from time import monotonic

from verifier.checking import Progress
from verifier.reports.terminal import printable

PATIENCE_SECONDS = 1.0


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    """The bar is gone when the block ends."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield None
        return
    due, bar = monotonic() + PATIENCE_SECONDS, None
    with ExitStack() as stack:

        def tell(name: str, done: float) -> None:
            nonlocal bar
            if bar is None and done < 1 and monotonic() >= due:
                bar = stack.enter_context(_shown())
            if bar:
                bar(name, done)

        yield tell


@contextmanager
def _shown() -> Iterator[Progress]:
    from rich import progress
    from rich.console import Console

    title = progress.TextColumn("{task.description}", markup=False)
    columns = title, progress.BarColumn(), progress.TaskProgressColumn()
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=1)
        yield lambda name, done: bar.update(task, description=printable(name), completed=done, refresh=True)
