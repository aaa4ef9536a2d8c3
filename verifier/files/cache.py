"""A per-user cache of JSON data, keyed on content. Anything wrong with it only costs time."""

import json
import os
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from verifier.files.atomic import replacing
from verifier.files.text import read_bytes
from verifier.limits import MEGABYTE
from verifier.problems import InputError

_DIGEST_BYTES = 32
_LARGEST_ENTRY = 64 * MEGABYTE


def _folder() -> Path:
    if chosen := os.environ.get("VERIFIER_CACHE"):
        return Path(chosen)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base, "bearing-verifier")


def cached(content: bytes, compute: Callable[[], Any]) -> Any:
    """What `compute` gives, which must depend on `content` alone."""
    key = sha256(content).digest()
    try:
        path = _folder() / key.hex()
    except RuntimeError:  # no home folder
        return compute()
    with suppress(InputError, ValueError):
        stored = read_bytes(path, _LARGEST_ENTRY)
        if stored[:_DIGEST_BYTES] == sha256(key + stored[_DIGEST_BYTES:]).digest():
            return json.loads(stored[_DIGEST_BYTES:])
    data = compute()
    payload = json.dumps(data, separators=(",", ":")).encode()
    with suppress(InputError, OSError):
        # Whatever stands here may be a link or a pipe, which is not to be written through.
        path.unlink(missing_ok=True)
        with replacing(path) as stream:
            stream.write(sha256(key + payload).digest() + payload)
    return data
