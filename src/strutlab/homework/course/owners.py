"""Whose file is this? Only where it lies and what it is named can say."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from strutlab.core.errors import InputError
from strutlab.homework.course.results import Note, Status
from strutlab.homework.course.roster import Student, folded, squashed

# The part of a name that a learning platform wrote. The rest is the student's choice, and proves nothing.
_PLATFORMS = [
    re.compile(r"(.*?_)??(?P<who>[^ ]+?)_attempt_\d{4}(-\d\d){5}.*"),  # Blackboard
    re.compile(r"(?P<who>.+?)_\d+_assignsubmission_.*"),  # Moodle
    re.compile(r"\d+-\d+ - (?P<who>.+?) - .*"),  # Brightspace
    re.compile(r"(?P<who>[^\W\d_]+(_late)?_\d+)_\d+_.+"),  # Canvas
]
_DATE_OR_COPY = re.compile(r"\(\d{1,2}\)|\d{4}-\d\d-\d\d([-_ t]\d\d([-.:]\d\d)*)?")
_CLUTTER = {"__macosx", "__pycache__", "thumbs.db", "desktop.ini", "timestamp.txt"}


@dataclass
class Pile:
    """The files of one student, as paths within the folder of submissions."""

    files: list[Path] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def sort_files(folder: Path, students: Sequence[Student], assignment: str) -> tuple[dict[str, Pile], dict[Path, Note]]:
    """A pile for each id, and the files that belong to nobody, each with the reason."""
    register = _Register(students, assignment)
    files = list(_files(folder))
    wrappers = _wrappers(files, register)
    claims = {path: register.claim(path, wrappers) for path in files}
    named_within: dict[Path, set[frozenset[str]]] = defaultdict(set)
    for path, (depth, ids) in claims.items():
        if ids:
            named_within[Path(*path.parts[:depth])].add(ids)
    piles = {student.id: Pile() for student in students}
    strays = {}
    for path, (depth, ids) in claims.items():
        if len(ids) == 1:
            pile = piles[min(ids)]
            pile.files.append(path)
            # A folder of several students' work is just a wrapper. One of a single student's may be a stranger's.
            outer = Path(*path.parts[:depth])
            if depth and len(named_within[outer]) == 1 and folded(outer.name) not in ("submitted", folded(assignment)):
                pile.notes.append(Note(Status.CHECK, f"The folder {outer.as_posix()} names nobody on the roster."))
        elif ids:
            strays[path] = Note(Status.AMBIGUOUS, f"The name fits {' and '.join(sorted(ids))}. Rename it to one id.")
            for each in ids:
                piles[each].notes.append(Note(Status.CHECK, f"{path.as_posix()} may be this student's."))
        elif path.suffix.casefold() not in (".txt", ".html", ".csv", ".xlsx") or ".ipynb" in path.name.casefold():
            strays[path] = Note(Status.UNKNOWN, "Neither its folder nor its name is that of a student on the roster.")
    return piles, strays


def _wrappers(files: Sequence[Path], register: "_Register") -> set[Path]:
    """Folders that hold the work of three or more, or everything and that of two: "Week 12" is not student 12's."""
    within: dict[Path, set[str]] = defaultdict(set)
    for path in files:
        for depth in range(1, len(path.parts)):
            within[Path(*path.parts[:depth])] |= register.claim(Path(*path.parts[depth:]))[1]
    alone = len({path.parts[0] for path in files}) == 1
    return {folder for folder, ids in within.items() if len(ids) >= (2 if alone and len(folder.parts) == 1 else 3)}


def _files(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        if Path(error.filename) == folder:
            raise InputError(f"Cannot read the folder {folder}: {error.strerror}.")
        unreadable.append(Path(error.filename))

    unreadable: list[Path] = []
    for parent, folders, files in os.walk(folder, onerror=refuse):
        folders[:] = sorted(filter(_is_work, folders))
        linked = [name for name in folders if Path(parent, name).is_symlink()]  # reported, not followed
        yield from (Path(parent, name).relative_to(folder) for name in sorted(filter(_is_work, files)) + linked)
    yield from (path.relative_to(folder) for path in unreadable)


def _is_work(name: str) -> bool:
    return not name.startswith((".", "~$")) and name.casefold() not in _CLUTTER


class _Register:
    """Looks up the ids and names that occur in a path, in a time that does not depend on the size of the class."""

    def __init__(self, students: Sequence[Student], assignment: str) -> None:
        self._assignment = re.compile(rf"(?<![^\W_]){re.escape(folded(assignment))}(?![^\W_])")
        self._ids = {folded(student.id): student.id for student in students}
        self._names: dict[str, set[str]] = defaultdict(set)
        for student in students:
            words = student.name.replace(",", " ").split()
            for turn in range(len(words)):  # the family name may come first
                self._names[squashed("".join(words[turn:] + words[:turn]))].add(student.id)
        self._names.pop("", None)

    def claim(self, path: Path, wrappers: Container[Path] = ()) -> tuple[int, frozenset[str]]:
        """The outermost part of the path that names anybody: its depth, and the ids that it could mean."""
        for depth, part in enumerate(map(folded, path.parts)):
            is_file = depth == len(path.parts) - 1
            bare = re.sub(r"\.ipynb.*|\.(pdf|html|zip|py|txt|json|docx)$", "", part) if is_file else part
            if bare in self._ids:
                return depth, frozenset([self._ids[bare]])
            stamp = next(filter(None, (platform.fullmatch(bare) for platform in _PLATFORMS)), None)
            if stamp:
                return depth, self._named(stamp["who"])
            if Path(*path.parts[: depth + 1]) not in wrappers and (ids := self._named(bare)):
                return depth, ids
        return 0, frozenset()

    def _named(self, text: str) -> frozenset[str]:
        text = self._assignment.sub("_", _DATE_OR_COPY.sub("_", text))
        by_id = [{self._ids[run]} for run in _longest_runs(text, r"[^\W_]+", lambda run: run in self._ids)]
        fields = _longest_runs(text.replace(" - ", "_"), r"[^_]+", lambda run: squashed(run) in self._names)
        mentions = by_id + [self._names[squashed(run)] for run in fields]
        return frozenset(set.intersection(*mentions) or set.union(*mentions)) if mentions else frozenset()


def _longest_runs(text: str, word: str, is_known: Callable[[str], bool]) -> list[str]:
    """The known stretches of whole words that are not within a longer one: "s1-b" hides "s1"."""
    words = list(re.finditer(word, text))
    runs, reached = [], 0
    for index, first in enumerate(words):
        ends = [last.end() for last in words[index:] if is_known(text[first.start() : last.end()])]
        if ends and ends[-1] > reached:
            reached = ends[-1]
            runs.append(text[first.start() : reached])
    return runs
