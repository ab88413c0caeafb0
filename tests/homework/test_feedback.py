"""Marks and feedback for numbers. Each slip is worked here by hand, apart from the toolkit's mistaken models."""

import math
from math import cos, pi, radians, sqrt

import pytest
from homework.by_hand import euler, rod, tube

import strutlab as sl


def posed(name, student="s0007"):
    problem = sl.homework.problem(name, student)
    numbers = {key: sl.quantity(text).to_base_units().magnitude for key, text in problem._drawn.items()}
    return problem, numbers


def secant_stress(D, t, L, P, e, E, secant):
    A, I = tube(D, t)
    return P / A + P * e * D / 2 / I * secant(L / 2 * sqrt(P / (E * I)))


def rankine(L, D, t, sigma_c, a, F, one=1, K=0.5):
    A, I = tube(D, t)
    return sigma_c * A / (one + a * (K * L) ** 2 * A / I) / F


SLIPS = [
    ("euler-flat-bar", "strong axis", "N", lambda b, d, L, E: euler(E * b * d**3 / 12, L)),
    ("cantilever-mast", "wrong K", "N", lambda D, t, L, E: euler(E * tube(D, t)[1], L)),
    ("rankine-cast-iron", "applied twice", "N", lambda **n: rankine(**n, K=0.25)),
    ("fixed-pinned-prop", "applied twice", "N", lambda D, L, E, F: 2 * euler(E * rod(D)[1], L / sqrt(2)) / F),
    ("euler-or-johnson", "too stocky", "N", lambda D, L, sigma_y, E: euler(E * rod(D)[1], L)),
    ("secant-stress", "secant has been left out", "Pa", lambda **n: secant_stress(**n, secant=lambda u: 1)),
    ("eccentric-deflection", "degrees", "m", lambda L, I, E, P, e: e / cos(radians(L / 2 * sqrt(P / E / I))) - e),
    ("rankine-cast-iron", "1 has been left out", "N", lambda **n: rankine(**n, one=0)),
    ("second-moment-of-a-tee", "parallel-axis", "m4", lambda d, b, t_f, t_w: (b * t_f**3 + t_w * (d - t_f) ** 3) / 12),
    ("strut-from-beam-test", "beam-deflection", "N", lambda L, W, delta: euler(W * L**3 / (48 * delta), L)),
    ("euler-load", "power of ten", "kN", lambda L, I, E: euler(E * I, L)),
    ("fixed-pinned-prop", "factor has been forgotten", "N", lambda D, L, E, F: 2 * euler(E * rod(D)[1], L)),
    ("crushing-load", "as if it were the radius", "N", lambda D, sigma_c, F: sigma_c * pi * D**2 / F),
    ("fixed-end-moment", "sign", "N m", lambda L, W, a: W * a * (L - a) ** 2 / L**2),
]


@pytest.mark.parametrize(("name", "words", "unit", "mistake"), SLIPS, ids=[row[1] for row in SLIPS])
def test_a_slip_is_named_without_giving_the_answer(name, words, unit, mistake):
    for student in ("s0007", "ada", "0042"):
        problem, numbers = posed(name, student)
        feedback = problem.check(f"{mistake(**numbers):.4g} {unit}")
        assert not feedback.correct
        assert words in feedback.message
        assert not set("23456789") & set(feedback.message.partition("Your answer")[0])


def test_degrees_and_a_missing_secant_are_both_named_where_they_give_the_same_number():
    problem, numbers = posed("secant-stress")
    message = problem.check(f"{secant_stress(**numbers, secant=lambda u: 1 / cos(radians(u))):.3g} Pa").message
    assert "degrees" in message
    assert "left out" in message


def test_the_whole_angle_in_the_secant_is_named():
    problem, numbers = posed("secant-stress")
    slip = secant_stress(**numbers, secant=lambda u: 1 / cos(2 * u))
    assert "kL/2, not kL" in problem.check(f"{slip:.4g} Pa").message


def test_any_unit_and_spelling():
    problem, n = posed("euler-load")
    P = euler(n["E"] * n["I"], n["L"])
    spellings = [f"{P / 1e3:.1f} kN", f"{P:.0f}N", f"{P / 4448.2216:.2f} kips", f"P_cr = {P / 1e4:.3f} x 10^4 N"]
    for typed in [*spellings, f"{P / 1e3:.1f} KN".replace(".", ","), sl.quantity(f"{P / 1e6} MN")]:
        assert problem.check(typed).correct, typed
    assert [problem.check(f"{P * each} N").correct for each in (0.989, 0.991, 1.009, 1.011)] == [0, 1, 1, 0]
    for bare in (P, P / 1e3, f"{P / 1e3:.1f}"):
        assert problem.check(bare).message.startswith("A unit is needed")


def test_only_a_near_miss_is_called_close():
    problem, n = posed("euler-load")
    P = euler(n["E"] * n["I"], n["L"])
    assert ["close" in problem.check(f"{P * each} N").message for each in (0.96, 0.98, 1.02, 1.04)] == [0, 1, 1, 0]


def test_hand_values_of_K_are_accepted_but_nothing_beyond_them():
    problem, n = posed("fixed-pinned-prop")
    loads = [euler(n["E"] * rod(n["D"])[1], K * n["L"]) / n["F"] for K in (0.69916, 0.7, 1 / sqrt(2), 0.72, 0.69)]
    assert [problem.check(f"{P} N").correct for P in loads] == [True, True, True, False, False]


@pytest.mark.parametrize("blank", [None, ..., "", "  ", "..."])
def test_blank_is_not_answered(blank):
    for name in ("euler-load", "derive-fixed-free"):
        feedback = sl.homework.problem(name).check(blank)
        assert (feedback.correct, feedback.answered, feedback.message) == (False, False, "Not answered yet.")


@pytest.mark.parametrize(
    "rubbish",
    ["9**9**9 kN", "5 m", "kN", "1" * 2000, "__import__('os')", math.nan, math.inf, 10**400, True, [1], {}, 2j, b"5"],
    ids=lambda each: str(each)[:12],
)
def test_rubbish_gets_feedback(rubbish):
    for name in ("euler-load", "slenderness-of-a-post", "derive-fixed-free", "derive-fixed-pinned"):
        feedback = sl.homework.problem(name).check(rubbish)
        assert feedback.answered
        assert not feedback


def test_typed_text_stays_text_in_jupyter():
    shown = sl.homework.problem("euler-load").check("<b>5</b> $kN$")._repr_markdown_()
    assert "<b>" not in shown
    assert "$kN$" not in shown


def test_ids_are_normalised():
    def numbers(student, assignment="hw1"):
        return sl.homework.problem("built-up-stanchion", student, assignment).statement

    assert numbers("José") == numbers(" JOSE\u0301\n") == numbers("\ufeffjosé", "HW1 ")
    assert numbers(42) == numbers("42") != numbers("042")
    assert numbers("a", "hw1") != numbers("a", "hw2")
    for bad in ("", " ", None, 1.5):
        with pytest.raises(sl.InputError, match="student"):
            numbers(bad)


def test_unknown_names_get_the_nearest():
    with pytest.raises(sl.InputError, match="euler-load"):
        sl.homework.problem("euler-lode")
    with pytest.raises(sl.InputError, match="02-euler"):
        sl.homework.names("2-euler")
