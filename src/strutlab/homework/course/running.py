"""Grade one submission: put its code in a sound notebook, have nbgrader run that, and read off the marks."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from strutlab.homework.course.engine import CellStoppedError, Engine, Run
from strutlab.homework.course.manifest import Question
from strutlab.homework.course.marking import VERDICT
from strutlab.homework.course.notebooks import Cell, code
from strutlab.homework.course.results import Mark, Note, Result, Status
from strutlab.homework.course.submissions import Work
from strutlab.homework.course.tables import one_line

_MOST_RUNS = 4
_NOT_MARKED = Mark(None, "This problem could not be marked automatically.")


def run(engine: Engine, student: str, work: Sequence[Work], seconds: int) -> Result:
    """A cell that loops or crashes is left out, and the rest is run again."""
    cells = [code(_cell_id(each), each.source) for each in work] + _tests(engine)
    labels = {_cell_id(each): f"Cell {each.place}" for each in work}
    notes: list[Note] = []
    for _ in range(_MOST_RUNS):
        try:
            executed = engine.autograde(student, engine.release | {"cells": cells}, seconds)
        except CellStoppedError as stop:
            cells = [cell for cell in cells if cell["id"] != stop.cell_id]
            notes.append(_stopped(labels.get(stop.cell_id), stop.timed_out, seconds))
        else:
            return _result(executed, engine.course.questions, work, notes)
    return Result(notes=(*notes, Note(notes[-1].status, "Too many cells failed, so nothing was marked.")))


def _tests(engine: Engine) -> list[Cell]:
    """They come last, so that an answer counts wherever it is set. nbgrader puts their hidden parts back."""
    names = {question.test for question in engine.course.questions}
    return [cell for cell in engine.release["cells"] if cell.get("id") in names]


def _cell_id(work: Work) -> str:
    return f"cell-{work.place}"


def _stopped(label: str | None, timed_out: bool, seconds: int) -> Note:
    if label is None:
        text = f"Marking an answer {'did not finish' if timed_out else 'stopped Python'}."
    else:
        text = f"{label} {f'was still running after {seconds} s' if timed_out else 'stopped Python'}, and was left out."
    return Note(Status.TIMEOUT if timed_out else Status.CRASHED, text, text)


def _result(executed: Run, questions: Sequence[Question], work: Sequence[Work], stops: list[Note]) -> Result:
    outputs = {cell["id"]: cell["outputs"] for cell in executed.notebook["cells"]}
    errors = {each.place: error for each in work if (error := _error(outputs.get(_cell_id(each), [])))}
    marks, notes, answered = [], list(stops), []
    for question in questions:
        verdict = _verdict(outputs.get(question.test, []))
        if verdict is None and question.test in outputs:
            cause = _error(outputs[question.test])
            notes.append(Note(Status.ERROR, f"Problem {question.number} could not be marked: {cause}."))
        score = executed.scores.get(question.test)
        # With a cell left out, an answer may be absent or wrong for want of it.
        if verdict is None or (stops and not score and not _stands_alone(question, work, outputs, errors)):
            marks.append(_NOT_MARKED)
        else:
            marks.append(Mark(score, str(verdict["message"])))
        answered.append(verdict is None or verdict["answered"])
    if errors and any(mark.score != question.points for mark, question in zip(marks, questions, strict=True)):
        notes += _error_notes(errors)
    if not stops and not any(answered):
        notes.append(Note(Status.UNANSWERED, "No problem was answered."))
    return Result(notes=tuple(notes), marks=tuple(marks))


def _stands_alone(question: Question, work: Sequence[Work], outputs: dict[str, Any], errors: dict[int, str]) -> bool:
    """Whether the answer was settled before any cell that was left out, or is written out as plain text."""
    setters = [each for each in work if each.sets(question)]
    left_out = [each for each in work if _cell_id(each) not in outputs]
    if not setters or any(question.variable in each.source for each in left_out):
        return False
    last = setters[-1]
    literal = re.search(rf"""^{question.variable} *= *["'][^"'\n]*["'] *(#.*)?$""", last.source, re.MULTILINE)
    return last.place not in errors and (bool(literal) or all(last.place < each.place for each in left_out))


def _error_notes(errors: dict[int, str]) -> Iterator[Note]:
    for place, error in list(errors.items())[:5]:
        text = f"Cell {place} raised {error}."
        yield Note(Status.CHECK, text, text)


def _verdict(outputs: list[dict[str, Any]]) -> dict[str, Any] | None:
    return next((each["data"][VERDICT] for each in outputs if VERDICT in each.get("data", ())), None)


def _error(outputs: list[dict[str, Any]]) -> str:
    errors = (each for each in outputs if each["output_type"] == "error")
    texts = (re.sub(r" \(\d+\.py, ", " (", f"{each['ename']}: {each['evalue']}"[:200]) for each in errors)
    return one_line(next(texts, "")).rstrip(".: ")
