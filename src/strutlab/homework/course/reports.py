"""The marks file, and each student's feedback."""

import textwrap
from collections.abc import Iterable

from strutlab.homework.course.manifest import Course
from strutlab.homework.course.results import Result
from strutlab.homework.course.roster import Student
from strutlab.homework.course.tables import as_csv, one_line
from strutlab.homework.problems import in_points

NOBODY = Student("")


def marks_file(course: Course, results: Iterable[tuple[Student, Result]]) -> bytes:
    rows = [["id", "name", *(each.name for each in course.questions), "total", "out_of", "status", "notes", "file"]]
    for student, result in results:
        scores = [mark.score for mark in result.marks] or [None] * len(course.questions)
        numbers = ["" if each is None else f"{each:g}" for each in (*scores, result.total, _out_of(course))]
        rows.append([student.id, student.name, *numbers, result.status, result.remarks, result.file])
    return as_csv(rows)


def feedback(course: Course, student: Student, result: Result) -> bytes:
    """Plain text made from the checker's messages alone. nbgrader's own pages would show the hidden tests."""
    total = "Your work has no total yet."
    if result.total is not None:
        total = f"Total: {result.total:g} of {in_points(_out_of(course))}"
    parts = [f"Feedback on {course.assignment} for {student}", total]
    parts += [_wrapped(note.advice) for note in result.notes if note.advice]
    if result.marks:
        for question, problem, mark in zip(course.questions, course.problems(student), result.marks, strict=True):
            score = "not marked" if mark.score is None else f"{mark.score:g} of {in_points(question.points)}"
            parts.append(f"Problem {question.number}, {problem.title}: {score}\n{_wrapped(mark.message, '    ')}")
    return ("\n\n".join(parts) + "\n").encode("utf-8")


def _out_of(course: Course) -> float:
    return sum(each.points for each in course.questions)


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(one_line(text), 88, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)
