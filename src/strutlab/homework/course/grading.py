"""Grade a folder of submissions."""

import json
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import asdict, dataclass, replace
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any

from strutlab.core.errors import InputError
from strutlab.core.extras import require_extra
from strutlab.core.files import digest
from strutlab.homework.course import reports
from strutlab.homework.course.manifest import Course, fingerprint, open_course
from strutlab.homework.course.owners import Pile, sort_files
from strutlab.homework.course.results import Mark, Note, NotGradableError, Result, Status
from strutlab.homework.course.roster import Student
from strutlab.homework.course.stored import FORMAT, Ledger, as_json, read_record, save
from strutlab.homework.course.submissions import Submission, choose
from strutlab.publish.progress import tracked

if TYPE_CHECKING:
    from strutlab.homework.course.engine import Engine


@dataclass(frozen=True)
class Graded:
    marks: Path
    results: list[tuple[Student, Result]]


def grade(
    folder: Path,
    submissions: Path,
    marks: Path | None = None,
    *,
    seconds: int = 60,
    again: bool = False,
    force: bool = False,
) -> Graded:
    """Write the marks and the feedback. A cell may run for `seconds`; `again` ignores earlier results."""
    require_extra("grading", "nbgrader", "ipykernel")
    course, ledger = open_course(folder), Ledger(folder, force)
    marks = marks or folder / "marks.csv"
    _check_places(course, submissions, marks)
    ledger.require_replaceable(marks)
    course.problems(course.students[0])  # a faulty bank is one error, not one for every student
    piles, strays = sort_files(submissions, course.students, course.assignment)
    with ExitStack() as stack:
        grader = _Grader(course, submissions, seconds, again, stack)
        results = [(each, grader.result(each, piles[each.id])) for each in tracked(course.students, "Grading")]
    pages = {folder / "feedback" / f"{each.id}.txt": reports.feedback(course, each, result) for each, result in results}
    results += [(reports.NOBODY, Result(path.as_posix(), (note,))) for path, note in strays.items()]
    ledger.require_replaceable(marks)
    ledger.write({marks: reports.marks_file(course, results), **pages})
    return Graded(marks, results)


def _check_places(course: Course, submissions: Path, marks: Path) -> None:
    if not submissions.is_dir():
        hint = "Unpack it, and give" if submissions.suffix.casefold() == ".zip" else "Give"
        raise InputError(f"{submissions} is not a folder. {hint} the folder that holds the submissions.")
    if marks.suffix.casefold() != ".csv" or not marks.parent.is_dir():
        raise InputError(f"Cannot write the marks to {marks}. Give a .csv file in a folder that exists.")
    for written in (marks, *(course.folder / name for name in ("feedback", ".strutlab"))):
        if written.resolve().is_relative_to(submissions.resolve()):
            raise InputError(
                f"{written} would be written among the submissions, which are never altered. "
                "Keep the submissions in a folder of their own."
            )


class _Grader:
    """Grades students one by one, and keeps each result, so that a stopped run loses one student's at most."""

    def __init__(self, course: Course, submissions: Path, seconds: int, again: bool, stack: ExitStack) -> None:
        self._course, self._submissions, self._seconds, self._again = course, submissions, seconds, again
        source = _needed(course.folder / course.step("source"))
        bank = _needed(course.bank) if course.bank else b""
        self._setting = [version("strutlab"), digest(source), digest(bank), [asdict(q) for q in course.questions]]

        @cache
        def engine() -> "Engine":
            from strutlab.homework.course.engine import started  # slow, and a finished run does not need it

            return stack.enter_context(started(course, source))

        self._engine: Callable[[], Engine] = engine

    def result(self, student: Student, pile: Pile) -> Result:
        try:
            submission = choose(self._submissions, pile.files, self._course, student)
        except NotGradableError as error:
            return Result(notes=(error.note, *pile.notes))
        notes = [*submission.notes, *pile.notes]
        if fingerprint(self._course.problems(student)) != self._course.numbers[student.id]:
            notes.append(Note(Status.CHECK, "The numbers in the problems have changed since the notebook was made."))
        marked = self._marked(student, submission)
        return replace(marked, file=submission.file.as_posix(), notes=(*notes, *marked.notes))

    def _marked(self, student: Student, submission: Submission) -> Result:
        path = self._course.folder / ".strutlab" / "results" / f"{student.id}.json"
        key = digest(json.dumps([self._setting, student.id, [asdict(each) for each in submission.work]]).encode())
        if not self._again and (kept := _kept(read_record(path), key, self._seconds)):
            return kept
        result = self._run(student, submission)
        if result.status is not Status.ERROR:  # the fault may be ours, and gone next time
            save(path, as_json({"format": FORMAT, "key": key, "seconds": self._seconds, **asdict(result)}))
        return result

    def _run(self, student: Student, submission: Submission) -> Result:
        from strutlab.homework.course.running import run

        engine = self._engine()
        try:
            return run(engine, student.id, submission.work, self._seconds)
        except Exception as error:  # whatever one notebook does to nbgrader, the others are still graded
            cause = f"nbgrader could not grade it ({type(error).__name__}: {str(error)[:200]})."
            return Result(notes=(Note(Status.ERROR, cause, "Your notebook could not be marked automatically."),))


def _kept(record: dict[str, Any], key: str, seconds: int) -> Result | None:
    """An earlier result, if it is for the same code and the same problems, and more time would not change it."""
    try:
        notes = tuple(Note(Status(each["status"]), each["text"], each["advice"]) for each in record["notes"])
        hurried = record["seconds"] < seconds and any(note.status is Status.TIMEOUT for note in notes)
        result = Result(notes=notes, marks=tuple(Mark(**each) for each in record["marks"]))
        return result if record["key"] == key and not hurried else None
    except (LookupError, TypeError, ValueError):
        return None


def _needed(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Restore it, or build the course again.") from None
