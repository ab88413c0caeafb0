"""A worked answer key for each student, as a handout."""

import re
from collections.abc import Sequence
from pathlib import Path

from strutlab.core.errors import unknown_name
from strutlab.core.files import make_folder
from strutlab.core.printing.plain import plain
from strutlab.homework import Problem
from strutlab.homework.course.manifest import MANIFEST, Course, open_course
from strutlab.homework.course.roster import Student, folded
from strutlab.homework.problems import in_points
from strutlab.publish import handout
from strutlab.publish.marks import check_replaceable, is_ours
from strutlab.publish.progress import tracked

_FORMATS = ("pdf", "html", "docx", "md", "tex")


def write_keys(folder: Path, ids: Sequence[str] = (), form: str = "pdf", force: bool = False) -> list[Path]:
    """The keys of the students with these ids, or of all. Those that are up to date are not made again."""
    course = open_course(folder)
    if form not in _FORMATS:
        raise unknown_name("--format", form, _FORMATS)
    paths = {student: folder / "keys" / f"{student.id}.{form}" for student in _chosen(course, ids)}
    make_folder(folder / "keys")
    for path in paths.values():
        check_replaceable(path, force)
    due = [student for student, path in paths.items() if force or not _is_current(path, course)]
    for student in tracked(due, "Writing keys"):
        _write_key(course, student, paths[student], force)
    return list(paths.values())


def _chosen(course: Course, ids: Sequence[str]) -> Sequence[Student]:
    known = {folded(student.id): student for student in course.students}
    for each in ids:
        if folded(each) not in known:
            raise unknown_name("--student", each, [student.id for student in course.students])
    return [known[folded(each)] for each in ids] or course.students


def _is_current(path: Path, course: Course) -> bool:
    sources = [each for each in (course.folder / MANIFEST, course.bank) if each and each.exists()]
    return is_ours(path) and all(each.stat().st_mtime_ns < path.stat().st_mtime_ns for each in sources)


def _write_key(course: Course, student: Student, path: Path, force: bool) -> None:
    problems = course.problems(student)
    handout(
        [each.solution for each in problems],
        path,
        title=f"Answers to {course.assignment} for {student}",
        headings=[f"Problem {n}: {each.title} ({in_points(each.points)})" for n, each in enumerate(problems, 1)],
        intros=[f"{_as_plain_text(each.statement)}\n\n{_answer(each)}" for each in problems],
        force=force,
    )


def _answer(problem: Problem) -> str:
    """A number comes before its working, for marking by eye. A formula is the last line of its derivation."""
    answer = problem.answer
    if hasattr(answer, "units"):
        return f"Answer: {float(f'{answer.magnitude:.4g}'):.10g} {answer.units:~P}"
    return f"Answer: {answer:.4g}" if isinstance(answer, float) else ""


def _as_plain_text(markdown: str) -> str:
    """A handout's paragraphs are plain text, so the mathematics is spelt in Unicode and the emphasis goes."""
    spelt = re.sub(r"(?<!\\)\$\$?([^$]+)\$\$?", lambda maths: plain(maths[1]), markdown)
    return re.sub(r"(\*{1,2}|`)(?=\S)(.+?)\1|\\([$*_])", r"\2\3", spelt)
