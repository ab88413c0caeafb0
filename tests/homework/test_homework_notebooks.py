"""The ready sets, filled in and run cell by cell in this process. nbval runs them unanswered."""

import ast
import json
from pathlib import Path

import pytest
from homework.by_hand import ANSWERS
from homework.test_bank import FORMULAS

import strutlab as sl
from strutlab.homework.library import definitions

FOLDER = Path(__file__).parents[2] / "notebooks" / "homework"
LECTURES = sorted({each.lecture for each in definitions().values()})


def cells_of(lecture):
    return json.loads((FOLDER / f"{lecture}.ipynb").read_text(encoding="utf-8"))["cells"]


def typed_answer(name, factor):
    """What student s0042 gets by hand, or with that multiplied by a factor."""
    if name in FORMULAS:
        return FORMULAS[name] + ("" if factor == 1 else f" * {factor} + 1")
    problem = sl.homework.problem(name, "s0042")
    numbers = {key: sl.quantity(text).to_base_units().magnitude for key, text in problem._drawn.items()}
    value = factor * float(ANSWERS[name](**numbers)[0])
    if not hasattr(problem.answer, "units"):
        return f"{value:.4g}"
    return f"{value / (1 * problem.answer.units).to_base_units().magnitude:.4g} {problem.answer.units:~P}"


def marks(lecture, factor):
    namespace, names, found = {}, iter(sl.homework.names(lecture)), []
    for source in ("".join(cell["source"]) for cell in cells_of(lecture) if cell["cell_type"] == "code"):
        source = source.replace('"practice"', '"s0042"')
        if source.startswith('answer = ""'):
            source = source.replace('""', repr(typed_answer(next(names), factor)))
            *before, last = ast.parse(source).body
            exec(ast.unparse(before), namespace)
            found.append(eval(ast.unparse(last), namespace).correct)
        else:
            exec(source, namespace)
    return found


@pytest.mark.parametrize("lecture", LECTURES)
def test_right_and_wrong_answers_are_marked(lecture):
    count = len(sl.homework.names(lecture))
    assert marks(lecture, 1) == [True] * count
    assert marks(lecture, 1.3) == [False] * count


@pytest.mark.parametrize("lecture", LECTURES)
def test_a_set_is_stored_run_and_unanswered(lecture):
    cells = cells_of(lecture)
    assert all(cell["metadata"]["slideshow"]["slide_type"] for cell in cells)
    assert all(cell["execution_count"] for cell in cells if cell["cell_type"] == "code")
    shown = json.dumps([cell.get("outputs") for cell in cells])
    assert "Not answered yet" in shown
    assert "The answer is" not in shown
