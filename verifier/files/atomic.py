"""Writes a file whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from verifier.problems import refusal


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream that takes the place of `path` only if the block ends without an error."""
    try:
        if path.exists() and not path.is_file():
            # A device or a pipe cannot be replaced, and has no old content to keep.
            with path.open("wb") as stream:
                yield stream
        else:
            with _beside(Path(os.path.realpath(path))) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise refusal(f"cannot write it: {error.strerror or error}", str(path)) from error


def create(path: Path, content: bytes) -> None:
    """Writes a new file, and never over one that exists."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(exist_ok=False)
    except OSError as error:
        why = "it exists; choose another name" if os.path.lexists(path) else error.strerror or error
        raise refusal(f"cannot write it: {why}", str(path)) from error
    try:
        with replacing(path) as stream:
            stream.write(content)
    except BaseException:
        path.unlink()
        raise


@contextmanager
def _beside(target: Path) -> Iterator[BinaryIO]:
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(6).hex()}.tmp")
    target.parent.mkdir(parents=True, exist_ok=True)
    with suppress(FileNotFoundError):
        # Renaming would get round a file's own write protection.
        os.close(os.open(target, os.O_WRONLY))
    try:
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(FileNotFoundError):
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
