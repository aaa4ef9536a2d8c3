"""SHA-256 hashes of inputs. Text is hashed with line feeds, so a changed line ending is no change."""

from hashlib import sha256
from pathlib import Path

from verifier.engine.batches import InputFile
from verifier.files.text import decode, unreadable
from verifier.limits import MEGABYTE

_BINARY = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet")
_WIDE_MARKS = (b"\xff\xfe", b"\xfe\xff")


def digest_of(file: InputFile) -> str:
    return file.digest or digest_of_path(Path(file.name))


def digest_of_path(path: Path) -> str:
    digest, is_text = sha256(), path.suffix.lower() not in _BINARY
    try:
        with path.open("rb") as stream:
            if is_text and stream.peek(2).startswith(_WIDE_MARKS):
                return sha256(decode(stream.read(), str(path)).encode()).hexdigest()
            # Whole lines, so that no block ends between a carriage return and its line feed.
            while block := stream.read(MEGABYTE) + stream.readline():
                digest.update(block.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if is_text else block)
    except OSError as error:
        raise unreadable(path, error) from error
    return digest.hexdigest()
