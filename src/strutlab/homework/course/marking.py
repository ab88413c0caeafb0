"""What a source notebook calls inside the kernel. Stored courses depend on these two functions."""

from pathlib import Path
from typing import Any

from strutlab import homework
from strutlab.homework.course.manifest import BANK

VERDICT = "application/vnd.strutlab.verdict+json"


def mark(name: str, variable: str) -> None:
    """The hidden test: record the feedback on a notebook's variable, and fail unless it is right."""
    from IPython.display import display

    feedback = _own_problem(name).check(_shell().user_ns.get(variable))
    verdict = {"answered": feedback.answered, "message": feedback.message if feedback.answered else "Not answered."}
    display({VERDICT: verdict, "text/plain": feedback.message}, raw=True)
    if not feedback.correct:
        raise AssertionError(feedback.message)


def model_answer(name: str) -> object:
    """The solution in the source notebook."""
    return _own_problem(name).answer


def _own_problem(name: str) -> homework.Problem:
    """nbgrader starts the kernel in autograded/STUDENT/ASSIGNMENT, whatever the notebook says or does later."""
    place = Path(_shell().starting_dir)
    bank = next((root / BANK for root in place.parents[1:3] if (root / BANK).is_file()), None)  # source is less deep
    return homework.problem(name, student=place.parent.name, assignment=place.name, bank=bank)


def _shell() -> Any:
    from IPython.core.getipython import get_ipython

    return get_ipython()
