"""A lecturer's own file of problems."""

from math import pi

import pytest

import strutlab as sl

ARGUMENTS = {
    "name": '"prop"',
    "title": '"A prop"',
    "statement": r'r"It is {L} long, and $\frac{EI}{L}$ is not given but $EI$ is {EI}."',
    "numbers": '{"L": "2 to 4 by 0.01 m", "EI": "100 kN m2"}',
    "model": 'lambda L, EI: sl.Column(length=L, EI=EI, base="fixed").buckling()',
    "find": '"P_cr"',
}


@pytest.fixture
def bank(tmp_path):
    def write(**changes):
        arguments = ", ".join(f"{name}={value}" for name, value in (ARGUMENTS | changes).items())
        path = tmp_path / "my problems.py"
        path.write_text(f"import strutlab as sl\nsl.homework.define({arguments})\n", encoding="utf-8")
        return path

    return write


def load(problem, K):
    return f"{pi**2 * 100 / (K * float(problem._drawn['L'].split()[0])) ** 2} kN"


def test_own_problems_are_added_only_where_the_bank_is_named(bank):
    path = bank(lecture='"03-end-conditions"')
    assert sl.homework.names(bank=path) == [*sl.homework.names(), "prop"]
    assert sl.homework.names("03-end-conditions", str(path))[-1] == "prop"
    problem = sl.homework.problem("prop", "ada", bank=path)
    assert r"$\frac{EI}{L}$" in problem.statement
    assert problem.check(load(problem, 0.5**0.5))


def test_a_problem_can_fix_the_exact_root(bank):
    problem = sl.homework.problem("prop", bank=bank(exact_root=True))
    assert problem.check(load(problem, 0.69916))
    assert not problem.check(load(problem, 0.5**0.5))


def test_another_number_does_not_move_the_rest(bank):
    before = [sl.homework.problem("prop", each, bank=bank())._drawn["L"] for each in range(20)]
    more = {"numbers": '{"EI": "90 or 100 kN m2", "L": "2 to 4 by 0.01 m"}', "statement": '"{EI}, {L}"'}
    assert before == [sl.homework.problem("prop", each, bank=bank(**more))._drawn["L"] for each in range(20)]


def test_a_model_that_needs_numbers_is_solved_for_each_student(bank):
    model = 'lambda L, EI: sl.Column(length=L, EI=EI, K=2 if L.m_as("m") > 1 else 1).buckling()'
    slips = '[sl.homework.Slip("Half as long.", L=lambda L: L / 1.5)]'
    problem = sl.homework.problem("prop", bank=bank(model=model, slips=slips))
    assert problem.check(load(problem, 2))
    assert "Half as long" in problem.check(load(problem, 2 / 1.5)).message


def test_a_slip_within_tolerance_of_the_answer_is_never_reported(bank):
    slips = '[sl.homework.Slip("A hair short.", L=lambda L: L * 0.996)]'
    problem = sl.homework.problem("prop", bank=bank(slips=slips))
    feedback = problem.check(problem.answer * 1.015)
    assert not feedback.correct
    assert "hair" not in feedback.message


def test_a_slip_that_names_no_result_is_refused(bank):
    problem = sl.homework.problem("prop", bank=bank(slips='[sl.homework.Slip("Oops.", find="P_crit")]'))
    with pytest.raises(sl.InputError, match="P_crit"):
        problem.check("1 N")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"name": '"euler-load"'}, "name is taken"),
        ({"name": '"../x"'}, "small letters"),
        ({"statement": '"{L} only"'}, "never gives EI"),
        ({"statement": '"{L} {EI} {E}"'}, "Unknown number 'E'"),
        ({"numbers": '{"L": "2 to 4 m", "EI": "1 kN m2"}'}, "Write L like"),
        ({"numbers": '{"L": "2 to 4 by 0.3 m", "EI": "1 kN m2"}'}, "whole steps"),
        ({"model": "lambda L: None"}, "model must take each number"),
        ({"slips": '[sl.homework.Slip("Oops.", axis="major")]'}, "whatever a slip changes"),
        ({"tolerance": 1}, "such as 0.01"),
        ({"points": 0}, "points"),
        ({"title": "1/0"}, "line 2. ZeroDivisionError"),
        ({"title": "("}, "SyntaxError"),
    ],
)
def test_a_faulty_definition_is_explained(bank, changes, words):
    with pytest.raises(sl.InputError, match=words):
        sl.homework.names(bank=bank(**changes))


def test_a_missing_bank_is_explained(tmp_path):
    with pytest.raises(sl.InputError, match="not a file"):
        sl.homework.names(bank=tmp_path / "none.py")
