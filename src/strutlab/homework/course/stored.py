"""Versioned JSON files, and a record of what we wrote, so that a person's edits are never lost."""

import json
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from strutlab.core.errors import InputError, StrutlabWarning
from strutlab.core.files import digest, make_folder, write_whole
from strutlab.publish.progress import tracked

FORMAT = 1
"""The version of the manifest, of a notebook's metadata and of the records under `.strutlab`."""


def as_json(record: Mapping[str, Any]) -> bytes:
    return (json.dumps(record, indent=1, ensure_ascii=False) + "\n").encode("utf-8", "replace")


def read_record(path: Path) -> dict[str, Any]:
    """One of our own records. It is empty if it is absent, damaged or in another format."""
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) and record.get("format") == FORMAT else {}


def save(path: Path, content: bytes) -> None:
    make_folder(path.parent)
    write_whole(path, content)


class Ledger:
    """The checksums of the files that we wrote for a course."""

    def __init__(self, folder: Path, force: bool) -> None:
        self._folder, self._force = folder.resolve(), force
        self._path = folder / ".strutlab" / "written.json"
        self._written: dict[str, list[str]] = read_record(self._path).get("files", {})

    def require_replaceable(self, path: Path, content: bytes | None = None) -> None:
        if path.is_dir():
            raise InputError(f"Cannot write {path}: it is a folder. Choose another place.")
        if not self._may_replace(path, content):
            raise InputError(
                f"{path} exists, and strutlab did not write it or it has been edited since. "
                "Move it, or replace it with --force."
            )

    def write(self, files: Mapping[Path, bytes]) -> None:
        """Write the files, apart from those that a person has edited, which get a warning."""
        free = {path: content for path, content in files.items() if self._may_replace(path, content)}
        present = {path: self._checksum(path) for path in free}
        for path, content in free.items():
            # Both versions count as ours, in case we are stopped before the file is written.
            self._written[self._key(path)] = sorted({digest(content), present[path] or digest(content)})
        save(self._path, as_json({"format": FORMAT, "files": self._written}))
        for path, content in tracked(list(free.items()), "Writing"):
            if present[path] != digest(content):
                save(path, content)
            self._written[self._key(path)] = [digest(content)]
        save(self._path, as_json({"format": FORMAT, "files": self._written}))
        for path in sorted(files.keys() - free.keys()):
            message = f"{path} has been edited, so it was left as it is. --force replaces it."
            warnings.warn(message, StrutlabWarning, stacklevel=2)

    def _may_replace(self, path: Path, content: bytes | None) -> bool:
        harmless = [None, *self._written.get(self._key(path), ()), None if content is None else digest(content)]
        return self._force or self._checksum(path) in harmless

    def _key(self, path: Path) -> str:
        whole = path.resolve()
        return (whole.relative_to(self._folder) if whole.is_relative_to(self._folder) else whole).as_posix()

    @staticmethod
    def _checksum(path: Path) -> str | None:
        try:
            return digest(path.read_bytes()) if path.exists() else None
        except OSError as error:
            raise InputError(f"Cannot replace {path}: {error.strerror}. Close it, or move it.") from None
