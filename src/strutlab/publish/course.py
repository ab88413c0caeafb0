"""Copy the lectures, the homework sets and their index out of the installed package.

The copy holds a record of each file's checksum as it was handed out. A file that still matches may be brought up to
date; any other is somebody's work.
"""

import json
from dataclasses import dataclass
from pathlib import Path

from strutlab.core.errors import InputError, StrutlabError
from strutlab.core.files import digest, write_whole

RECORD = ".strutlab-course.json"
_FORMAT = 1
_PACKAGE = Path(__file__).resolve().parents[1]


@dataclass(frozen=True)
class Copied:
    """The files of the course, by what became of them."""

    written: tuple[Path, ...]
    current: tuple[Path, ...]
    edited: tuple[Path, ...]


def copy_course(folder: Path, force: bool = False) -> Copied:
    """Make `folder` hold the course. An edited file is left as it is, unless `force` is given."""
    course, record = course_files(), _read_record(folder / RECORD)
    written, current, edited = [], [], []
    try:
        for name in course:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
        found = {name: digest(path.read_bytes()) for name in course if (path := folder / name).exists()}
    except OSError as error:
        reason = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise InputError(f"Cannot use {error.filename}: {reason}. Choose another folder for the course.") from None
    for name, content in course.items():
        if found.get(name) == digest(content):
            current.append(folder / name)
        elif force or found.get(name) in (None, record.get(name)):
            written.append(write_whole(folder / name, content))
        else:
            edited.append(folder / name)
            continue
        record[name] = digest(content)
    write_whole(folder / RECORD, json.dumps({"format": _FORMAT, "sha256": record}, indent=1) + "\n")
    return Copied(tuple(written), tuple(current), tuple(edited))


def course_files() -> dict[str, bytes]:
    """A wheel carries the course inside the package, and an editable install finds it in the checkout."""
    for source in (_PACKAGE / "notebooks", _PACKAGE.parent.parent / "notebooks"):
        if (source / "lectures").is_dir():
            paths = [source / "README.md", *sorted(source.glob("[!.]*/*.ipynb"))]
            return {path.relative_to(source).as_posix(): path.read_bytes() for path in paths}
    raise StrutlabError(f"The notebooks are missing from {_PACKAGE}. Install strutlab again.")


def _read_record(path: Path) -> dict[str, str]:
    """A record that cannot be read vouches for nothing, so every file that differs counts as edited."""
    try:
        stored = json.loads(path.read_text(encoding="utf-8"))
        return dict(stored["sha256"]) if stored["format"] == _FORMAT else {}
    except (OSError, ValueError, KeyError, TypeError):
        return {}
