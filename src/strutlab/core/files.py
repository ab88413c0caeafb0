"""Write a file whole or not at all, and tell later whether it has changed."""

import hashlib
import os
import secrets
from pathlib import Path

from strutlab.core.errors import InputError


def digest(content: bytes) -> str:
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()  # Git may change line endings on Windows


def write_whole(path: str | os.PathLike[str], content: str | bytes) -> Path:
    """Write beside the target and then rename, so that a failure leaves an existing file as it was."""
    target = Path(path)
    draft = target.parent / f".{secrets.token_hex(6)}.part"
    try:
        try:
            draft.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
            if target.exists() and not os.access(target, os.W_OK):
                raise PermissionError(13, "the file is read-only")
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        reason = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
        raise InputError(f"Cannot write {target}: {reason}. Choose another place.") from None
    return target


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {folder}: {error.strerror}. Choose another place.") from None
