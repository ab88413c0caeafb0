"""Run nbgrader's generate_assignment and autograde.

They run in a temporary copy of the course, one student at a time. So no submission can stop another, a stopped run
leaves no half-written gradebook, and nbgrader never meets a path that its patterns would misread.
"""

import json
import logging
import shutil
import subprocess
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbgrader.api import Base, Gradebook
from nbgrader.converters import Autograde, GenerateAssignment
from nbgrader.converters.base import NbGraderException
from nbgrader.coursedir import CourseDirectory
from nbgrader.preprocessors import Execute
from nbgrader.utils import is_grade
from sqlalchemy import create_engine
from traitlets.config import Config

from strutlab.core.errors import InputError
from strutlab.homework.course.manifest import BANK, Course
from strutlab.homework.course.marking import VERDICT
from strutlab.homework.course.notebooks import Notebook
from strutlab.homework.course.stored import as_json, save

CONFIG = '''\
"""Settings for running nbgrader by hand in this folder."""

c = get_config()  # noqa: F821
c.ClearSolutions.code_stub = {"python": ""}
c.Execute.timeout = 120
'''
_SECONDS_FOR_OUR_OWN_WORK = 300


class CellStoppedError(Exception):
    """A cell ran out of time, or took the kernel down."""

    def __init__(self, cell_id: str, timed_out: bool) -> None:
        super().__init__(cell_id)
        self.cell_id, self.timed_out = cell_id, timed_out


@dataclass(frozen=True)
class Run:
    """An executed notebook, and nbgrader's score for each test."""

    notebook: Notebook
    scores: dict[str, float | None]


@dataclass(frozen=True)
class Engine:
    """`release` is what nbgrader leaves of the source notebook for students."""

    course: Course
    release: Notebook
    _root: Path

    def autograde(self, student: str, notebook: Notebook, seconds: int) -> Run:
        with _scratch() as root:
            shutil.copytree(self._root, root, dirs_exist_ok=True)
            save(root / self.course.step("submitted", student), as_json(notebook))
            grader = Autograde(self._directory(root, student), log=_Log())
            executor = _Execute(log=grader.log, timeout_func=lambda cell: _allowance(cell, seconds))
            grader.autograde_preprocessors = [executor if p is Execute else p for p in grader.autograde_preprocessors]
            _convert(grader)
            executed = json.loads((root / self.course.step("autograded", student)).read_bytes())
            return Run(executed, self._scores(grader.coursedir.db_url, student))

    def _scores(self, database: str, student: str) -> dict[str, float | None]:
        with Gradebook(database) as book:
            graded = book.find_submission_notebook(self.course.assignment, self.course.assignment, student)
            return {grade.name: grade.auto_score for grade in graded.grades}

    def _directory(self, root: Path, student: str) -> Any:
        return CourseDirectory(root=str(root), assignment_id=self.course.assignment, student_id=student)


@contextmanager
def started(course: Course, source: bytes) -> Iterator[Engine]:
    """Generate the assignment from its source notebook, ready for grading."""
    with _scratch() as root:
        save(root / course.step("source"), source)
        if course.bank:
            shutil.copyfile(course.bank, root / BANK)
        directory = CourseDirectory(root=str(root), assignment_id=course.assignment)
        _create_gradebook(directory.db_url)
        settings = Config({"ClearSolutions": {"code_stub": {"python": ""}}})
        try:
            _convert(GenerateAssignment(directory, config=settings, log=_Log()))
            release = json.loads((root / course.step("release")).read_bytes())
            _require_tests(release, course)
        except Exception as error:
            raise InputError(
                f"nbgrader cannot make an assignment of {course.folder / course.step('source')} ({str(error)[:200]}). "
                "If it was edited, undo that, or build the course again with --force."
            ) from error
        yield Engine(course, release, root)


def _convert(converter: Any) -> None:
    try:
        with warnings.catch_warnings(action="ignore"):  # SQLAlchemy's, about nbgrader's use of it
            converter.start()
    except NbGraderException as error:
        raise (converter.log.failure or error) from None


def _require_tests(release: Notebook, course: Course) -> None:
    points = {cell.get("id"): cell["metadata"].get("nbgrader", {}).get("points") for cell in release["cells"]}
    for question in course.questions:
        if points.get(question.test) != question.points:
            raise LookupError(f"it has no cell {question.test} worth {question.points:g}")


def _create_gradebook(url: str) -> None:
    """Left to itself, nbgrader runs the `alembic` program, which is slow, and is not on PATH outside an active venv."""
    database = create_engine(url)
    Base.metadata.create_all(database)
    database.dispose()


@contextmanager
def _scratch() -> Iterator[Path]:
    with TemporaryDirectory(prefix="strutlab-", ignore_cleanup_errors=True) as folder:
        yield Path(folder).resolve()


def _allowance(cell: Any, seconds: int) -> int:
    return max(seconds, _SECONDS_FOR_OUR_OWN_WORK) if is_grade(cell) else seconds


class _Log(logging.Logger):
    """Prints nothing, but keeps the cause of a failure, which nbgrader logs and does not raise."""

    def __init__(self) -> None:
        super().__init__("strutlab.nbgrader", logging.ERROR)
        self.failure: BaseException | None = None

    def handle(self, record: logging.LogRecord) -> None:
        if Path(record.pathname).parent.name == "converters":
            self.failure = self.failure or sys.exception()


class _ThisPython(KernelSpecManager):
    """Whatever kernels are installed, the one that runs is this Python, which has strutlab."""

    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        launch = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        return KernelSpec(argv=launch, language="python")


class _Execute(Execute):  # type: ignore[misc]
    """Stops at a cell that loops or crashes, since an interrupt can be caught or ignored. Keeps no printed output."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(
            interrupt_on_timeout=False,
            shutdown_kernel="immediate",
            startup_timeout=_SECONDS_FOR_OUR_OWN_WORK,
            iopub_timeout=30,
            **settings,
        )

    def create_kernel_manager(self) -> AsyncKernelManager:
        self.km = AsyncKernelManager(kernel_spec_manager=_ThisPython(), log=self.log)
        return self.km

    def start_new_kernel(self, **options: Any) -> None:
        super().start_new_kernel(stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, **options)

    def preprocess_cell(self, cell: Any, resources: Any, index: int) -> Any:
        try:
            return super().preprocess_cell(cell, resources, index)
        except (CellTimeoutError, DeadKernelError) as error:
            raise CellStoppedError(cell.id, isinstance(error, CellTimeoutError)) from None

    def on_cell_executed(self, **event: Any) -> None:
        """After `exit()` the kernel lingers a moment, and the next cell would get the blame."""
        if any(each.get("source") == "ask_exit" for each in event["execute_reply"]["content"].get("payload", ())):
            raise CellStoppedError(event["cell"].id, timed_out=False)
        super().on_cell_executed(**event)

    def output(self, outs: Any, msg: Any, display_id: Any, cell_index: int) -> Any:
        """A flood of output would fill the memory, and nbgrader fails any test during which stderr is used."""
        if msg["msg_type"] == "error" or VERDICT in msg["content"].get("data", ()):
            return super().output(outs, msg, display_id, cell_index)
        return None
