"""Tell a file that we wrote, and that nobody has changed, from any other.

Each generated file carries the SHA-256 of its own bytes, taken with zeros in the place of the checksum.
"""

import hashlib
import re
from pathlib import Path

from strutlab.core.errors import InputError
from strutlab.core.files import write_whole

_LABEL = "strutlab checksum v1 "
BLANK = _LABEL + "0" * 64
"""What a writer puts in a comment near the end of its file, for `sealed` to fill in."""

_MARK = re.compile(re.escape(_LABEL).encode() + rb"([0-9a-f]{64})")


def sealed(content: bytes) -> bytes:
    """The content with its last mark made right."""
    *_, mark = _MARK.finditer(content)
    before, after = content[: mark.start(1)], content[mark.end(1) :]
    blank = (before + b"0" * 64 + after).replace(b"\r\n", b"\n")  # Git may change line endings on Windows
    return before + hashlib.sha256(blank).hexdigest().encode() + after


def is_ours(path: Path) -> bool:
    try:
        content = path.read_bytes() if path.is_file() else b""
    except OSError:
        return False
    return _MARK.search(content) is not None and sealed(content) == content


def check_replaceable(path: Path, force: bool) -> None:
    """Raise unless `path` can be written without losing anybody's work."""
    try:
        is_folder, exists, has_folder = path.is_dir(), path.exists(), path.parent.is_dir()
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot write {path}: {getattr(error, 'strerror', error)}. Choose another place.") from None
    if is_folder or not has_folder:
        reason = "it is a folder" if is_folder else "its folder does not exist"
        raise InputError(f"Cannot write {path}: {reason}. Choose another place.")
    if exists and not force and not is_ours(path):
        raise InputError(
            f"{path} exists, and strutlab did not write it or it has been edited since. "
            "Choose another name, or replace it with --force (force=True in Python)."
        )


def write_marked(path: Path, content: bytes, force: bool) -> Path:
    """Seal content that holds `BLANK`, and write it whole or not at all."""
    check_replaceable(path, force)
    return write_whole(path, sealed(content))
