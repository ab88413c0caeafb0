"""The source notebook of an assignment, and each student's copy of its release."""

import re
from collections.abc import Sequence
from typing import Any

from strutlab.homework import Problem
from strutlab.homework.course.manifest import Course, Question
from strutlab.homework.course.roster import Student
from strutlab.homework.course.stored import FORMAT
from strutlab.homework.problems import in_points

Cell = dict[str, Any]
Notebook = dict[str, Any]

HEADER_ID = re.compile(r"^Student id: `([^`\n]{1,64})`", re.MULTILINE)

_INSTRUCTIONS = """\
The numbers below are your own, and your answers are marked against them.

- Give a number as text, with its unit: `"12.5 kN"`. Give a formula as text too: `"3 w L^2 / 8"`.
- Add as many cells of working as you like.
- Before you hand in, restart the kernel and run all the cells, since that is how the notebook is marked."""

_ANSWER = """\
{variable} = None  # Replace None with your answer.
### BEGIN SOLUTION
from strutlab.homework.course import model_answer

{variable} = model_answer({name!r})
### END SOLUTION"""

_TEST = """\
# Leave this cell as it is. It marks {variable} after you hand in.
### BEGIN HIDDEN TESTS
from strutlab.homework.course import mark

mark({name!r}, {variable!r})
### END HIDDEN TESTS"""


def source_notebook(course: Course) -> Notebook:
    """One notebook for the whole class. The statements are put in afterwards, for each student."""
    cells = [_graded(markdown("header", f"# {_as_text(course.assignment)}"), locked=True)]
    for each in course.questions:
        words = {"name": each.name, "variable": each.variable}
        cells += [
            _graded(markdown(_statement_id(each), f"## Problem {each.number}\n\n`{each.name}`"), locked=True),
            _graded(code(each.variable, _ANSWER.format(**words)), solution=True),
            _graded(code(each.test, _TEST.format(**words)), grade=True, locked=True, points=each.points),
        ]
    metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
        "strutlab": {
            "format": FORMAT,
            "assignment": course.assignment,
            "problems": [each.name for each in course.questions],
        },
    }
    return {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}


def personal_notebook(release: Notebook, course: Course, student: Student, problems: Sequence[Problem]) -> Notebook:
    """The released notebook with this student's name and statements."""
    name = f"Name: {_as_text(student.name)}\n\n" if student.name else ""
    texts = {"header": f"# {_as_text(course.assignment)}\n\n{name}Student id: `{student.id}`\n\n{_INSTRUCTIONS}"}
    for question, problem in zip(course.questions, problems, strict=True):
        heading = f"## Problem {question.number}: {problem.title} ({in_points(question.points)})"
        texts[_statement_id(question)] = f"{heading}\n\n{problem.statement}"
    cells = [
        markdown(cell["id"], texts[cell["id"]]) | {"metadata": {"deletable": False, "editable": False}}
        if cell["id"] in texts
        else cell
        for cell in release["cells"]
    ]
    ours = release["metadata"]["strutlab"] | {"student": student.id}
    return release | {"cells": cells, "metadata": release["metadata"] | {"strutlab": ours}}


def markdown(name: str, source: str) -> Cell:
    return {"cell_type": "markdown", "id": name, "metadata": {}, "source": source}


def code(name: str, source: str) -> Cell:
    return {"cell_type": "code", "execution_count": None, "id": name, "metadata": {}, "outputs": [], "source": source}


def _statement_id(question: Question) -> str:
    return f"statement_{question.number}"


def _graded(cell: Cell, **roles: float) -> Cell:
    usual = {"schema_version": 3, "grade_id": cell["id"], "grade": False, "solution": False, "locked": False}
    return cell | {"metadata": {"nbgrader": usual | {"task": False} | roles}}


def _as_text(text: str) -> str:
    """Markdown that shows the text as typed: no HTML, link, emphasis or mathematics."""
    shown = re.sub(r"[\\`*_\[\]<>&#!|~{}:@]", lambda sign: f"&#{ord(sign[0])};", text)
    return shown.replace("$", "<span>&#36;</span>")  # MathJax does not pair dollars across elements
