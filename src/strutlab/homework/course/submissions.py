"""Read a student's files, choose the one to grade, and say what is amiss with it.

An answer is a variable, so a cell is known by what it assigns. Nothing depends on a notebook's metadata.
"""

import html
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from strutlab.homework.course.manifest import Course, Question
from strutlab.homework.course.notebooks import HEADER_ID
from strutlab.homework.course.results import Note, NotGradableError, Status
from strutlab.homework.course.roster import Student, folded
from strutlab.homework.course.stored import FORMAT
from strutlab.homework.course.tables import decoded, one_line

_LARGEST = 50_000_000
_SEND_AGAIN = "Please hand in the notebook (.ipynb) that you were given for this assignment, with your answers."


@dataclass(frozen=True)
class Work:
    """A code cell that does something, with its place in the notebook (from 1) and its nbgrader id, if any."""

    place: int
    source: str
    grade_id: str = ""

    def sets(self, question: Question) -> bool:
        return _assigns(self.source, question)


@dataclass(frozen=True)
class Submission:
    file: Path
    work: tuple[Work, ...]
    notes: tuple[Note, ...]


def choose(folder: Path, files: Sequence[Path], course: Course, student: Student) -> Submission:
    """The student's one submission. Raises NotGradableError if there is none, or if there are rivals."""
    if not files:
        raise NotGradableError(Status.MISSING, "No file was found.", "No submission from you was found.")
    readable, refused = [], []
    for file in files:
        try:
            readable.append(_read(folder, file, course, student))
        except NotGradableError as error:
            refused.append(error.note)
    damaged = [note for note in refused if note.status is Status.CORRUPT]
    if not readable:
        reasons = damaged or refused
        raise NotGradableError(reasons[0].status, " ".join(note.text for note in reasons[:5]), reasons[0].advice)
    worked = [each for each in readable if each.work] or readable
    if len({tuple(cell.source for cell in each.work) for each in worked}) > 1:
        raise NotGradableError(
            Status.AMBIGUOUS,
            f"{' and '.join(each.file.as_posix() for each in worked)} differ. Remove all but one, and grade again.",
            "You handed in more than one notebook, and they differ. Tell your lecturer which one counts.",
        )
    chosen = min(worked, key=lambda each: len(each.notes))
    notes = [*chosen.notes, *(Note(Status.CHECK, note.text) for note in damaged)]
    if len(readable) > 1:
        notes.append(Note(Status.REPAIRED, "The other notebooks hold the same code, or none."))
    return Submission(chosen.file, chosen.work, tuple(notes))


def _read(folder: Path, file: Path, course: Course, student: Student) -> Submission:
    notebook = _notebook(folder / file, file.as_posix())
    cells, ours = notebook["cells"], _within(notebook, "metadata", "strutlab")
    _require_assignment(file.as_posix(), ours, cells, course)
    notes = list(_mismatch(ours, cells, student))
    # Platforms add to a file's name, and a flat folder needs the id in it.
    if not folded(file.name).endswith((folded(course.notebook_name), folded(f"{student.id}.ipynb"))):
        notes.append(Note(Status.REPAIRED, "The file had been renamed."))
    if not ours or not any(map(_grade_id, cells)):
        notes.append(Note(Status.REPAIRED, "The metadata had been stripped, and was restored."))
    work = [_work(place, cell) for place, cell in enumerate(cells, 1) if cell.get("cell_type") == "code"]
    for question in course.questions:
        if not any(each.sets(question) for each in work) and (texts := _answers_as_text(cells, question)):
            work = sorted(work + texts, key=lambda each: each.place)
            notes.append(Note(Status.REPAIRED, f"The cell of {question.variable} had been made text, and was run."))
        notes += _cell_notes(cells, work, question) if any(map(_grade_id, cells)) else ()
        notes += _rival_answers(work, question)
    return Submission(file, tuple(each for each in work if _statements(each.source)), tuple(notes))


def _notebook(path: Path, name: str) -> dict[str, Any]:
    expected = ".ipynb" in path.name.casefold()
    try:
        if path.is_symlink() or not path.is_file():
            raise OSError(0, "it is a link, or is not an ordinary file that can be opened")
        if path.stat().st_size > _LARGEST:
            raise OSError(0, "it is over 50 MB")
        notebook = json.loads(decoded(path.read_bytes()))
        notebook["cells"] = [cell | {"source": _text(cell.get("source", ""))} for cell in notebook["cells"]]
        return dict(notebook)
    except OSError as error:
        reason = f"cannot be read: {error.strerror}"
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        reason = "is damaged or empty" if expected else "is not a notebook"
        reason += " (unpack it, and grade again)" if path.suffix.casefold() == ".zip" else ""
    status = Status.CORRUPT if expected else Status.WRONG_FILE
    raise NotGradableError(status, f"{name} {reason}.", f"Your file could not be read as a notebook. {_SEND_AGAIN}")


def _require_assignment(name: str, ours: dict[str, Any], cells: list[dict[str, Any]], course: Course) -> None:
    problems = [each.name for each in course.questions]
    headings = (re.match(r"# (\S+)\n", cell["source"]) for cell in cells if HEADER_ID.search(cell["source"]))
    headed = next((html.unescape(heading[1]) for heading in headings if heading), course.assignment)
    if ours.get("format", FORMAT) != FORMAT:
        reason = f"is in format {_short(ours['format'])}, and this strutlab reads format {FORMAT}"
    elif (assignment := ours.get("assignment", headed)) != course.assignment:
        reason = f"is for the assignment {_short(assignment)}"
    elif ours.get("problems", problems) != problems:
        reason = "was made with other problems"
    elif not ours and not any(_assigns(cell["source"], each) for cell in cells for each in course.questions):
        reason = "has none of this assignment's answer cells"
    else:
        return
    raise NotGradableError(Status.WRONG_FILE, f"{name} {reason}.", f"Your notebook {reason}. {_SEND_AGAIN}")


def _mismatch(ours: dict[str, Any], cells: list[dict[str, Any]], student: Student) -> Iterator[Note]:
    headed = [claim for cell in cells for claim in HEADER_ID.findall(cell["source"])]
    others = {_short(claim) for claim in (ours.get("student", student.id), *headed) if claim != student.id}
    if others:
        yield Note(
            Status.CHECK,
            f"Id mismatch: the notebook was made for {', '.join(sorted(others))}. "
            f"It was marked against the numbers of {student.id}.",
            "This notebook was made for someone else. It was marked against your own numbers.",
        )


def _answers_as_text(cells: list[dict[str, Any]], question: Question) -> list[Work]:
    """An answer cell that was turned into Markdown or raw text, as one stray key does in Jupyter."""
    named = (
        _work(n, cell) for n, cell in enumerate(cells, 1) if question.variable in (_grade_id(cell), cell.get("id"))
    )
    return [each for each in named if each.sets(question)]


def _cell_notes(cells: list[dict[str, Any]], work: list[Work], question: Question) -> Iterator[Note]:
    for name in (question.variable, question.test):
        count = sum(_grade_id(cell) == name for cell in cells)
        if count != 1:
            yield Note(Status.REPAIRED, f"The cell {name} had been {'duplicated' if count else 'removed'}.")
    if not any(each.sets(question) for each in work) and any(
        each.grade_id == question.variable and _statements(each.source) for each in work
    ):
        text = f"The cell for problem {question.number} holds work, but does not set {question.variable}."
        yield Note(Status.CHECK, text, text)


def _rival_answers(work: list[Work], question: Question) -> Iterator[Note]:
    setters = [each for each in work if each.sets(question)]
    if len({_statements(each.source) for each in setters}) > 1:
        places = " and ".join(str(each.place) for each in setters)
        text = f"Cells {places} set {question.variable} differently. The last one counted."
        yield Note(Status.CHECK, text, text)


def _work(place: int, cell: dict[str, Any]) -> Work:
    """The cell without its placeholder, which would wipe out an answer given higher up."""
    source = re.sub(r"^answer_\d+ *= *None *(#.*)?$", "", cell["source"], flags=re.MULTILINE)
    return Work(place, source, _grade_id(cell))


def _assigns(source: str, question: Question) -> bool:
    return re.search(rf"(^|;)[ \t]*{question.variable}[ \t]*(:[^=\n]*)?=(?!=)", source, re.MULTILINE) is not None


def _statements(source: str) -> tuple[str, ...]:
    return tuple(line for line in map(str.strip, source.splitlines()) if line and not line.startswith("#"))


def _text(source: str | list[str]) -> str:
    return "".join(source).replace("\r\n", "\n").encode("utf-8", "replace").decode("utf-8")


def _grade_id(cell: dict[str, Any]) -> str:
    return _short(_within(cell, "metadata", "nbgrader").get("grade_id", ""))


def _within(record: Any, *keys: str) -> dict[str, Any]:
    for key in keys:
        record = record.get(key) if isinstance(record, dict) else None
    return record if isinstance(record, dict) else {}


def _short(value: object) -> str:
    return one_line(str(value)[:64])
