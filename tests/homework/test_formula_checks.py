"""Formulas, characteristic equations, and derivations stage by stage."""

from functools import cache

import pytest
import sympy as sp

import strutlab as sl

derive = cache(sl.derive)
E, I, L, k = sp.symbols("E I L k")
CANTILEVER = sp.pi**2 * E * I / (4 * L**2)
PROPPED = sp.Eq(sp.tan(k * L), k * L)


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        *((each, CANTILEVER) for each in ("π²EI/4L²", "2.47 EI/l^2", "Pcr = pi^2 E A r^2/(2L)^2", "Pe/4")),
        (sp.pi**2 * sp.E * sp.I / 4 / L**2, CANTILEVER),
        *((each, PROPPED) for each in ("kL cot kL = 1", "H/P (sin kL - kL cos kL) = 0", "tan z - z")),
        ("tan(L sqrt(P/EI)) = L sqrt(P/EI)", PROPPED),
        ("cos kL = 1", "sin(kL/2) = 0"),
        ("C_2 sin kL = 0", "sin kL = 0"),
        ("0.052 wL^2", "5wL^2/96"),
        ("55 kN", sl.quantity("55100 N")),
        ("55 kN", "55.1 kN"),
        *((each, CANTILEVER) for each in ("π^2.E.I/4.L^2", "pi^2 x E x I / (4 x L^2)")),
        ("W.L^3/48.E.I", "WL^3/(48EI)"),
        *((each, "P*e*sec(kL/2)") for each in ("P.e.sec (kl/2)", "Pe sec(pi/2 sqrt(P/Pe))")),
        ("e Pe/(Pe - P)", "e/(1 - P/P_E)"),
        ("w x (L - x)/2", "w*x*(L - x)/2"),
    ],
)
def test_equivalent_forms_are_right(answer, expected):
    feedback = sl.check(answer, expected)
    assert feedback.correct
    assert "was read as" in feedback.message


@pytest.mark.parametrize(
    ("answer", "expected", "words"),
    [
        ("pi^2 EI/L^2", CANTILEVER, "numerical factor"),
        ("2.5 EI/L^2", CANTILEVER, "three figures"),
        ("-pi^2 EI/4L^2", CANTILEVER, "sign"),
        ("pi^2 EA/4L^2", CANTILEVER, "not depend on A"),
        ("pi^2 EI/4L", CANTILEVER, "not equivalent"),
        ("5wL^4/385EI", "5wL^4/384EI", "Not right"),
        ("2e-14 L", 1e-14 * L, "numerical factor"),
        ("0.125 wL^2/(1 - P/P_E)", "w/k^2 (sec u - 1)", "not equivalent"),
        ("(E + I + L + P + k + r + u)^99", CANTILEVER, "Not right"),
        ("9^9^9", CANTILEVER, "tower"),
        ("tan kL = -kL", PROPPED, "lowest root"),
        ("(tan kL - kL) sin kL = 0", PROPPED, "has roots that"),
        ("kL = 4.4934", PROPPED, "misses some"),
        ("sin^2 kL + cos^2 kL = 1", PROPPED, "any values"),
        ("0", PROPPED, "any values"),
    ],
)
def test_other_forms_are_wrong(answer, expected, words):
    feedback = sl.check(answer, expected)
    assert not feedback.correct
    assert words in feedback.message


def test_the_toolkits_own_results_can_be_expected():
    for typed in ("20.19 EI/L²", "pi^2 EI/(0.7L)^2", "2 pi^2 EI/L^2"):
        assert sl.check(typed, derive("fixed-pinned")["P_cr"])
    assert sl.check("P/A (1 + ec/r² sec(L/2r √(P/AE)))", derive("eccentric-pinned")["sigma_max"])
    assert not sl.check("P/A (1 + ec/r²)", derive("eccentric-pinned")["sigma_max"])
    with pytest.raises(sl.InputError, match="expected must be"):
        sl.check("L", derive("fixed-free"))


RIGHT = {
    "fixed-free": ("EI d²y/dx² = P(a - y)", "y = A sin kx + B cos kx + a", "B = -a, A = 0", "cos kl = 0", "P_E/4"),
    "fixed-pinned": (
        "EI y'' + Py = -R(L - x)",
        "y(x) = C1 cos kx + C2 sin kx - R(L - x)/P",
        {"C1": "RL/P", "C2": "-R/kP"},
        "kL cot kL = 1",
        "20.2EI/L^2",
    ),
    "fixed-fixed": ("EIy'' = M_0 - Py", "A cos kx + B sin kx + M_0/P", "A = -M_0/P; B = 0", "cos kL = 1", "K = 0.5"),
    "eccentric-fixed-free": ("EIy'' = P(δ + e - y)", "A cos kx + B sin kx + e + δ", "A = -e - δ, B = 0", None, None),
    "central-load": ("EIy'' = -Py - Wx/2", None, "C_1 = 0, C_2 = W/(2kP cos u)", None, "W/2k tan u"),
    "initial-curvature": ("EI(y'' - y_0'') = -Py", None, "C_1 = 0 and C_2 = 0", None, "C_0/(1 - P/P_E)"),
    "uniform-load-tie": ("EIy'' = Ty - wx(L - x)/2", None, None, None, "M_max = w/k^2 (1 - sech(kL/2))"),
}


@pytest.mark.parametrize("name", RIGHT)
def test_a_right_derivation_passes_in_the_students_own_letters_and_signs(name):
    stages = dict(zip(("moment", "general", "constants", "condition", "result"), RIGHT[name], strict=True))
    assert sl.homework.check_steps(derive(name), **stages).correct


@pytest.mark.parametrize(
    ("name", "stages", "words"),
    [
        (
            "fixed-pinned",
            {"moment": "EIy'' = Py + H(L - x)", "result": "0"},
            "moment equation. The moment of the axial",
        ),
        ("fixed-pinned", {"moment": "EIy'' = -Py"}, "do not balance"),
        ("fixed-pinned", {"moment": "y'' = -Py + H(L - x)"}, "The term in y is not"),
        ("fixed-pinned", {"moment": "M = Py("}, "Not understood"),
        ("fixed-pinned", {"general": "A cos kx + B sin kx"}, "particular integral"),
        ("fixed-pinned", {"general": "A cosh kx + B sinh kx + H(L - x)/P"}, "does not satisfy the differential"),
        ("fixed-pinned", {"general": "(A + B) cos kx + H(L - x)/P"}, "two independent constants"),
        ("fixed-pinned", {"moment": "EIy'' = -Py - H(L - x)", "general": "A cos kx + B sin kx + H(L-x)/P"}, "integral"),
        ("fixed-pinned", {"constants": "C_1 = -HL/P, C_2 = 0", "result": "0"}, "does not satisfy y'(0) = 0"),
        ("fixed-pinned", {"constants": "C_1 = HL/P, C_2 = H/kP"}, "does not satisfy y(0) = 0"),
        ("fixed-pinned", {"condition": "sin kL = 0"}, "buckling condition"),
        ("fixed-free", {"condition": "cos kL = 0", "result": "P_E"}, "first fault is in the result"),
        ("pinned-pinned", {"constants": "C_1 = 0, C_2 = 0"}, "straight"),
        ("eccentric-pinned", {"constants": "C_1 = e, C_2 = 0"}, "does not satisfy y(L) = 0"),
        ("central-load", {"constants": "C_1 = 0, C_2 = W/2kP"}, "does not join"),
    ],
)
def test_the_first_fault_is_named(name, stages, words):
    feedback = sl.homework.check_steps(derive(name), **stages)
    assert not feedback.correct
    assert words in feedback.message


def test_stages_need_a_column():
    assert not sl.homework.check_steps(derive("fixed-free")).answered
    with pytest.raises(sl.InputError, match="cannot be checked in stages"):
        sl.homework.check_steps(derive("rankine"), moment="y'' = 0")


@pytest.mark.parametrize(
    ("name", "result", "answer", "is_right"),
    [
        ("eccentric-pinned", "y_max", "e(sec(1.57 sqrt(P/P_E)) - 1)", True),
        ("eccentric-pinned", "y_max", "e(sec(1.55 sqrt(P/P_E)) - 1)", False),
        ("eccentric-pinned", "M_max", "Pe/cos(0.5 kL)", True),
        ("eccentric-pinned", "M_max", "Pe(P_E + 0.26P)/(P_E - P)", False),
        ("initial-curvature", "y_max", "C_0/(1 - 0.101 P L^2/EI)", True),
        ("initial-curvature", "y_max", "C_0/(1 - 0.1 P L^2/EI)", False),
        ("uniform-load", "M_max", "0.125wL^2(1 + 0.028P/P_E)/(1 - P/P_E)", False),
        ("uniform-load", "y_max", "0.013wL^4/(EI(1 - P/P_E))", False),
        ("uniform-load", "y_max", "w(sec(0.5kL) - 1)/(k^2 P) - 0.125 wL^2/P", True),
    ],
)
def test_a_decimal_may_be_rounded_but_an_approximation_is_another_formula(name, result, answer, is_right):
    assert sl.check(answer, sl.derive(name)[result]).correct is is_right


def test_the_critical_load_is_recognised_where_the_equation_was_asked_for():
    problem = sl.homework.problem("derive-fixed-pinned")
    feedback = problem.check("20.19 EI/L^2")
    assert not feedback.correct
    assert "asks for the equation" in feedback.message
    assert sl.homework.check_steps(problem, condition="tan kL = kL", result="20.19 EI/L^2").correct


@pytest.mark.parametrize(("moment", "is_right"), [("-Py + M_0 - Hx", True), ("-Py + M_0 - 2Hx", False)])
def test_the_part_below_the_cut_will_do(moment, is_right):
    assert sl.homework.check_steps(sl.derive("fixed-pinned"), moment=f"EI y'' = {moment}").correct is is_right
