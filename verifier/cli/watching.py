"""Runs a check again whenever one of its files changes. It polls, which also works on a network drive."""

import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

import click

from verifier.cli import console
from verifier.cli.configuration import Configuration
from verifier.cli.options import configuration_choice, options_of
from verifier.inputs.library_options import LIBRARY_SUFFIXES
from verifier.inputs.walk import files_under
from verifier.packs.folders import open_pack
from verifier.problems import InputError

_PAUSE_SECONDS = 0.25
_SHARE_OF_TIME_SPENT_LOOKING = 0.1
_SUFFIXES = (".yaml", ".yml", ".rules", *LIBRARY_SUFFIXES)

State = dict[str, object]


class Watched:
    """The files that a check with these arguments reads."""

    def __init__(self, paths: Sequence[Path], outputs: Sequence[Path], flags: dict[str, Any]) -> None:
        self._paths = paths
        self._outputs = outputs
        self._flags = flags

    def state(self) -> State:
        """It differs after any edit, and when a file comes or goes."""
        state: State = {}
        configuration = Configuration()
        try:
            configuration = configuration_choice().read()
        except InputError as error:
            # The cure may be a new file, not an edit.
            state[""] = error.problems
        outputs = set(map(os.path.realpath, self._outputs))
        for path in self._files(configuration):
            with suppress(OSError):
                if not outputs or os.path.realpath(path) not in outputs:
                    facts = path.stat()
                    state[str(path)] = (facts.st_mtime_ns, facts.st_size, facts.st_ino)
        return state

    def _files(self, configuration: Configuration) -> Iterator[Path]:
        options = options_of(self._flags, configuration)
        yield from (*configuration_choice().files(), *options.waivers)
        yield from filter(None, [self._flags["baseline"] or configuration.baseline])
        found: list[Path] = []
        for path in self._paths or configuration.paths:
            if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir can raise
                found += files_under(path, [])
            else:
                yield path
        for folder in options.packs:
            with suppress(InputError):
                found += open_pack(folder).files
        yield from (path for path in found if path.suffix.lower() in _SUFFIXES)


def watch(watched: Watched, check: Callable[[], object]) -> NoReturn:
    """Ends only when it is interrupted."""
    state = watched.state()
    while True:
        click.clear()
        try:
            check()
        except InputError as error:
            console.show_errors(error.problems)
        console.show([f"[{time.strftime('%H:%M:%S')}] Watching for changes; Ctrl+C stops."], sys.stderr)
        state = _next_state(watched, state)


def _next_state(watched: Watched, checked: State) -> State:
    """Waits until the files have changed and come to rest, since an editor may save in several steps."""
    before = checked
    while True:
        start = time.monotonic()
        now = watched.state()
        if now == before != checked:
            return now
        before = now
        time.sleep(max(_PAUSE_SECONDS, (time.monotonic() - start) / _SHARE_OF_TIME_SPENT_LOOKING))
