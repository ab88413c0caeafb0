"""What every derivation offers: checks, results, functions, units and solving."""

import inspect
import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab.core.symbols import E, I, L, P, e

STEEL = {"L": "3 m", "E": "200 GPa", "I": "1e6 mm4"}


def with_step(derivation, index, equation):
    steps = list(derivation.steps)
    steps[index] = replace(steps[index], equation=equation)
    return replace(derivation, steps=tuple(steps))


@pytest.mark.parametrize("name", ["fixed-pinned", "fixed-fixed", "central-load", "initial-curvature", "end-springs"])
def test_a_corrupted_step_is_caught_and_named(name):
    derivation = sl.derive(name)
    for index, step in enumerate(derivation.steps):
        left, right = step.equation.args
        wrong = sp.Eq(left, sp.Rational(1001, 1000) * right if right != 0 else sp.Rational(1, 1000), evaluate=False)
        with pytest.raises(sl.VerificationError, match=f"Step {index + 1} "):
            with_step(derivation, index, wrong).verify()


def test_a_wrong_general_solution_is_caught_though_its_constant_turns_out_zero():
    derivation = sl.derive("initial-curvature")
    index, step = next((n, s) for n, s in enumerate(derivation.steps) if "particular integral" in s.text)
    with pytest.raises(sl.VerificationError):
        with_step(derivation, index, step.equation.replace(sp.cos, sp.cosh)).verify()


def test_a_worked_example_shows_formula_numbers_and_result():
    worked = sl.derive("pinned-pinned", **STEEL)
    assert "P_cr = π²EI/L² = π² × 2×10⁵ MPa × 10⁶ mm⁴/(3000 mm)² = 219.3 kN" in worked.text()
    assert worked["P_cr"] == sp.pi**2 * E * I / L**2
    assert sl.derive("pinned-pinned", L=2)["P_cr"] == sp.pi**2 * E * I / 4


@pytest.mark.parametrize(
    ("givens", "unit", "size"),
    [
        (STEEL, "kilonewton", 200e9 * 1e-6 / 9 / 1000),
        ({"L": "10 ft", "E": "29000 ksi", "I": "2 in4"}, "kip", 29000 * 2 / 120**2),
        ({"L": "10 ft", "E": "3e7 psi", "I": "2 in4"}, "force_pound", 3e7 * 2 / 120**2),
        ({"L": "4 m", "E": "2e6 kg/cm2", "I": "6 cm4"}, "force_kilogram", 2e6 * 6 / 400**2),
    ],
)
def test_results_follow_the_units_of_the_input(givens, unit, size):
    load = sl.derive("pinned-pinned", **givens).value("P_cr")
    assert (str(load.units), load.magnitude) == (unit, pytest.approx(math.pi**2 * size, rel=1e-13))


def test_functions_broadcast_and_take_quantities():
    load = sl.derive("pinned-pinned").function("P_cr")
    assert list(inspect.signature(load).parameters) == ["E", "I", "L"]
    assert load(E=1, I=np.array([[1], [2]]), L=[1, 2, 4]) == pytest.approx(
        np.pi**2 * np.outer([1, 2], [1, 1 / 4, 1 / 16])
    )
    lengths = np.array([3.0, 6.0]) * sl.quantity("1 m")
    assert load(E="200 GPa", I=sl.quantity("100 cm4"), L=lengths).m_as("kN") == pytest.approx([219.3245, 54.83114])
    for message, arguments in {
        "plain number": {"E": "200 GPa", "I": 1e6, "L": "3 m"},
        "also needs: L": {"E": 1, "I": 1},
        "L must be positive": {"E": 1, "I": 1, "L": [1, -1]},
        "Did you mean 'L'": {"E": 1, "I": 1, "l": 1},
        "do not broadcast": {"E": [1, 2], "I": [1, 2, 3], "L": 1},
    }.items():
        with pytest.raises(sl.InputError, match=message):
            load(**arguments)


def test_the_callers_own_symbols_come_back():
    length, modulus, k = sp.symbols("L E k")
    assert sl.Column(length=length, E=modulus, I=sp.I).buckling()["P_cr"] == sp.pi**2 * modulus * I / length**2
    sprung = sl.Column(length=2, EI=5, top=sl.Support(lateral=k, rotational=0)).buckling()
    assert sprung.verify()
    assert sprung["P_cr"].subs(k, 3) == 6


def test_a_result_with_no_closed_form_evaluates_and_differentiates():
    mu = sl.symbols.mu
    load = sl.Column(length=1, EI=1, base=sl.Support(lateral=math.inf, rotational=mu), top="free").buckling()["P_cr"]
    z = math.sqrt(load.subs(mu, 2).evalf())
    assert z * math.tan(z) == pytest.approx(2, rel=1e-13)
    assert float(load.diff(mu).subs(mu, 2)) == pytest.approx(2 * z / (math.tan(z) + z / math.cos(z) ** 2), rel=1e-8)


def test_solve_gives_a_closed_form_with_its_unit():
    solved = sl.derive("fixed-free", E="200 GPa", I="1e6 mm4").solve(L, P_cr="92 kN")
    assert solved.verify()
    assert solved.value("L").m_as("m") == pytest.approx(math.pi / 2 * math.sqrt(2e5 / 92e3))
    assert solved.value("P_cr").m_as("kN") == pytest.approx(92)
    length = sl.derive("eccentric-fixed-free").solve(L, y_max=e)["L"]
    assert sp.simplify(length - sp.pi / 3 * sp.sqrt(E * I / P)) == 0


def test_solve_stays_on_the_first_branch_of_the_secant():
    strut = sl.derive("eccentric-pinned", L=1, E=1, I=1, e=1e-4, A=1, c=1)
    load = strut.solve(P, sigma_max=500).value("P")
    assert load < math.pi**2
    assert load * (1 + 1e-4 / math.cos(math.sqrt(load) / 2)) == pytest.approx(500, rel=1e-8)


def test_solve_finds_a_symbol_that_stands_in_several_places():
    d = sp.Symbol("d")
    strut = sl.Column(length="2 m", E="200 GPa", section=sl.Circle(d)).bending("100 kN", sl.Eccentricity(d / 10))
    assert strut.solve(d, sigma_max="80 MPa").value("d").m_as("mm") == pytest.approx(60.03037)


def test_solve_says_when_there_is_no_root_or_several():
    with pytest.raises(sl.InputError, match="No value of P"):
        sl.derive("initial-curvature", L=1, EI=1, C_0=2).solve(P, y_max=1)
    a = sp.Symbol("a")
    with pytest.raises(sl.InputError, match="More than one value"):
        sl.Column(length=1, EI=1, braces=[sl.Brace(a)]).buckling().solve(a, P_cr=39)
    with pytest.raises(sl.InputError, match="not open"):
        sl.derive("pinned-pinned", L=1).solve(L, P_cr=1)


def test_steps_can_be_shown_a_few_at_a_time():
    excerpt = sl.derive("fixed-free").show(4, 5)._repr_markdown_()
    assert excerpt.startswith("4. The base does not move")
    assert "6." not in excerpt


@pytest.mark.parametrize("part", [lambda whole: whole, lambda whole: whole.show(1, 2)], ids=["whole", "excerpt"])
def test_a_table_survives_conversion_to_slides(part):
    from nbconvert.filters import markdown2html

    tee = sl.Tee("120 mm", "160 mm", flange="20 mm", web="10 mm").properties()
    page = markdown2html(part(tee)._repr_markdown_())
    assert r"\begin{array}{lrrr} \text{Part}" in page
    assert "|:--" not in page
    assert "| Part | Area |" in tee.markdown()


def test_a_table_too_long_for_mathjax_is_left_to_markdown():
    nodes = {f"N{index}": (index, 0) for index in range(60)}
    members = [sl.Member(*ends, EI=1, loads=[sl.UniformLoad(1)]) for ends in pairwise(nodes)]
    shown = sl.Frame(nodes, members, supports={"N0": "fixed", "N59": "fixed"}).analogy()._repr_markdown_()
    assert "| N59 |" in shown
    assert max(map(len, shown.splitlines())) < 5 * 1024  # MathJax's default buffer


def test_a_value_needs_its_numbers():
    with pytest.raises(sl.InputError, match="until these are given: E, I"):
        sl.derive("fixed-free", L=1).value("P_cr")
    with pytest.raises(sl.InputError, match="Did you mean 'P_cr'"):
        sl.derive("fixed-free")["Pcr"]


def test_a_list_of_quantities_is_an_array():
    load = sl.derive("pinned-pinned", E="200 GPa", I="1e6 mm4").function("P_cr")
    expected = [math.pi**2 * 200 / length**2 for length in (2, 3, 0.3048)]
    assert load(["2 m", "3000 mm", sl.quantity("1 ft")]).m_as("kN") == pytest.approx(expected)
    for bad in (["2 m", 3], ["2 m", "3 kN"], [["2 m"]], ["2 m", sl.symbols.L]):
        with pytest.raises(sl.InputError):
            load(bad)
