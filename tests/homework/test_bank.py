"""Every problem of the bank, against textbook formulas, for a class of 300 and for every possible set of numbers."""

import hashlib
import re
from functools import cache

import numpy as np
import pytest
from homework.by_hand import ANSWERS

import strutlab as sl
from strutlab.homework import models
from strutlab.homework.draws import Choices
from strutlab.homework.library import definitions

BANK = definitions()
CLASS = [f"s{number:04}" for number in range(300)]
FORMULAS = {
    "derive-rigid-bar": "mu/L",
    "derive-pinned-pinned": "π²EI/L²",
    "derive-fixed-free": "pi^2 EI/(2l)^2",
    "derive-fixed-pinned": "sin kL = kL cos kL",
    "derive-euler-limit": "π sqrt(E/σ_y)",
    "derive-secant-moment": "Pe/cos(kL/2)",
    "derive-bow-growth": "C_0/(1 - P/P_E)",
    "derive-uniform-load-moment": "w/k^2 (sec(kL/2) - 1)",
    "derive-middle-quarter": "0.125D",
    "derive-sway-column": "9.87 EI/L^2",
    "derive-half-span-moment": "-11wL²/192",
    "derive-hoop-stress": "p(r_o^2 + r_i^2)/(r_o^2 - r_i^2)",
}


def in_si(value):
    return value.to_base_units().magnitude if hasattr(value, "units") else value


@cache
def read(text):
    return models.read_numbers({"x": text})["x"]


def stacked(texts):
    first = read(texts[0])
    magnitudes = np.array([getattr(read(each), "magnitude", read(each)) for each in texts])
    return magnitudes * first.units if hasattr(first, "units") else magnitudes


def test_the_bank_covers_every_lecture():
    lectures = {each.lecture for each in BANK.values()}
    assert sorted(lecture[:2] for lecture in lectures) == [f"{number:02}" for number in range(1, 14)]
    assert all(len(sl.homework.names(lecture)) >= 4 for lecture in lectures)
    assert set(sl.homework.names()) == ANSWERS.keys() | FORMULAS.keys()


@pytest.mark.parametrize("name", ANSWERS)
def test_every_possible_set_of_numbers_is_within_the_theory(name):
    numbers = BANK[name].numbers
    grids = np.meshgrid(*(in_si(stacked(each.values)) for each in numbers.values()), sparse=True)
    answer, *claims = ANSWERS[name](**dict(zip(numbers, grids, strict=True)))
    assert np.isfinite(answer).all()
    assert [bool(np.all(claim)) for claim in claims] == [True] * len(claims)


@pytest.mark.parametrize("name", ANSWERS)
def test_a_whole_class_gets_the_textbook_answer_from_one_derivation(name):
    definition = BANK[name]
    drawn = [definition.drawn(student, "hw1") for student in CLASS]
    numbers = {key: stacked([each[key] for each in drawn]) for key in definition.numbers}
    assert models.general(definition, None) is not None
    (found,) = models.values(definition, numbers, by_hand=False)
    expected = ANSWERS[name](**{key: in_si(each) for key, each in numbers.items()})[0]
    assert in_si(found) == pytest.approx(expected, rel=1e-7)
    assert len({tuple(each.values()) for each in drawn}) >= 40


@pytest.mark.parametrize("name", ANSWERS)
def test_the_worked_solution_ends_with_the_answer(name):
    problem = sl.homework.problem(name, "s0001")
    assert in_si(problem.solution.value(BANK[name].find)) == pytest.approx(in_si(problem.answer), rel=1e-8)
    assert problem.solution.remarks[-1].startswith("The answer is")
    typed = f"{problem.answer:.3g~P}" if hasattr(problem.answer, "units") else f"{problem.answer:.3g}"
    assert problem.check(typed).correct
    assert not problem.check(problem.answer * 1.04).correct


@pytest.mark.parametrize(("name", "typed"), FORMULAS.items())
def test_derive_questions_take_the_textbook_formula(name, typed):
    problem = sl.homework.problem(name)
    assert problem.check(typed).correct
    assert problem.check(problem.answer).correct
    assert not problem.check(typed + " + 1").correct
    for slip in BANK[name].slips:
        assert slip.message in problem.check(problem._formula(slip)).message


@pytest.mark.parametrize("name", ANSWERS)
def test_every_slip_can_be_told_from_the_answer_and_from_the_others(name):
    def is_named(slip, student):
        problem = sl.homework.problem(name, student)
        values = models.mistaken_values(BANK[name], problem._numbers, slip)
        return bool(values) and slip.message in problem.check(values[0]).message

    for slip in BANK[name].slips:
        assert any(is_named(slip, student) for student in CLASS[:12]), slip.message


def test_statements_are_complete_and_derive_nothing(monkeypatch):
    monkeypatch.setattr(models, "derived", None)
    monkeypatch.setattr(models, "general", None)
    for name in BANK:
        shown = sl.homework.problem(name, "s0001")._repr_markdown_()
        assert shown.count("$") % 2 == 0
        assert not re.search(r"[{}\\]|  ", re.sub(r"\$[^$]*\$", "x", shown)), name


def test_numbers_never_change():
    """If this fails, a course that is under way gets new numbers. Add a problem instead of editing one."""
    statement = " ".join(sl.homework.problem("euler-flat-bar", "s1234", "hw1").statement.split())
    assert statement.startswith("A steel bar, 22 mm by 75 mm in section and 2.1 m long,")
    first_release = [*ANSWERS][:46]
    drawn = [(name, sorted(BANK[name].drawn(each, "hw1").items())) for name in first_release for each in CLASS[:40]]
    assert (
        hashlib.sha256(repr(drawn).encode()).hexdigest()
        == "544b38d5a9e5de0a8a9a7786495584a90ad9e3e10e0a952916d84243560b2de0"
    )


@pytest.mark.parametrize("student", ["josé", "李明"])
def test_an_id_in_any_script_is_hashed_as_utf_8(student):
    digest = hashlib.sha256(f"strutlab-1\n{student}\nhw1\nprop\nL".encode()).hexdigest()
    drawn = Choices.read("0 to 999 by 1", "L").draw(student, "hw1", "prop", "L")
    assert drawn == str(int(digest, 16) % 1000)
