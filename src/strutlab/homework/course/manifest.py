"""What a course folder holds, as its manifest records it."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from strutlab import homework
from strutlab.core.errors import InputError
from strutlab.core.files import digest
from strutlab.homework.course.roster import Student, check_folder_name
from strutlab.homework.course.stored import FORMAT, as_json

MANIFEST = "course.json"
BANK = "bank.py"


@dataclass(frozen=True)
class Question:
    """A problem's place in an assignment."""

    number: int
    name: str
    points: float

    @property
    def variable(self) -> str:
        return f"answer_{self.number}"

    @property
    def test(self) -> str:
        return f"test_{self.number}"


@dataclass(frozen=True)
class Course:
    """One assignment for one class. `numbers` holds the `fingerprint` of each student's problems, by id."""

    folder: Path
    assignment: str
    questions: tuple[Question, ...]
    students: tuple[Student, ...]
    bank: Path | None
    numbers: Mapping[str, str]

    @property
    def notebook_name(self) -> str:
        return f"{self.assignment}.ipynb"

    def step(self, *folders: str) -> Path:
        """The notebook at one of nbgrader's steps, such as `step("source")`, from the root of a course."""
        return Path(*folders, self.assignment, self.notebook_name)

    def problems(self, student: Student) -> list[homework.Problem]:
        return [
            homework.problem(each.name, student=student.id, assignment=self.assignment, bank=self.bank)
            for each in self.questions
        ]

    def manifest(self) -> bytes:
        return as_json(
            {
                "format": FORMAT,
                "assignment": self.assignment,
                "bank": self.bank is not None,
                "problems": [{"name": each.name, "points": each.points} for each in self.questions],
                "students": [{"id": s.id, "name": s.name, "numbers": self.numbers[s.id]} for s in self.students],
            }
        )


def fingerprint(problems: Sequence[homework.Problem]) -> str:
    """A checksum of the numbers in the statements. Rewording does not change it."""
    numbers = [sorted(set(re.findall(r"\d+(?:\.\d+)?", each.statement))) for each in problems]
    return digest(json.dumps(numbers).encode("ascii"))[:12]


def open_course(folder: Path) -> Course:
    path = folder / MANIFEST
    if not path.is_file():
        raise InputError(f"{folder} is not a course: it has no {MANIFEST}. Make one with `strutlab homework build`.")
    try:
        record = json.loads(path.read_bytes())
        if record["format"] != FORMAT:
            raise InputError(
                f"{path} is in format {record['format']}, and this strutlab reads format {FORMAT}. Upgrade strutlab."
            )
        return _course(folder, record)
    except InputError:
        raise
    except (OSError, ValueError, LookupError, TypeError):
        raise InputError(f"{path} is damaged. Restore it, or build the course again with --force.") from None


def _course(folder: Path, record: dict[str, Any]) -> Course:
    students = tuple(Student(each["id"], str(each["name"])) for each in record["students"])
    check_folder_name(record["assignment"], f"In {MANIFEST}, the assignment")
    for student in students:
        check_folder_name(student.id, f"In {MANIFEST}, the id")
    return Course(
        folder,
        record["assignment"],
        tuple(Question(n, str(each["name"]), float(each["points"])) for n, each in enumerate(record["problems"], 1)),
        students,
        folder / BANK if record["bank"] else None,
        {each["id"]: each["numbers"] for each in record["students"]},
    )
