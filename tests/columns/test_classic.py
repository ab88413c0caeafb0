"""The ten classic entries against their closed forms, `dsolve` and mpmath."""

import inspect
import warnings
from functools import cache

import mpmath as mp
import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab.core.symbols import C_0, A, E, I, L, P, T, W, c, e, w, x

derive = cache(sl.derive)
k, kT, Pe = sp.sqrt(P / (E * I)), sp.sqrt(T / (E * I)), sp.pi**2 * E * I / L**2
u, uT = k * L / 2, kT * L / 2

BENDING = {
    "eccentric-pinned": (e * (sp.sec(u) - 1), P * e * sp.sec(u)),
    "eccentric-fixed-free": (e * (sp.sec(2 * u) - 1), P * e * sp.sec(2 * u)),
    "central-load": (W * (sp.tan(u) - u) / (2 * k * P), W * sp.tan(u) / (2 * k)),
    "uniform-load": (w * (sp.sec(u) - 1 - u**2 / 2) / (k**2 * P), w * (sp.sec(u) - 1) / k**2),
    "uniform-load-tie": (w * (sp.sech(uT) - 1 + uT**2 / 2) / (kT**2 * T), w * (1 - sp.sech(uT)) / kT**2),
    "initial-curvature": (C_0 * Pe / (Pe - P), P * C_0 * Pe / (Pe - P)),
}
NUMBERS = {E: 2e5, I: 3e6, L: 2500.0, A: 4000.0, c: 40.0, e: 12.0, W: 3000.0, w: 2.0, C_0: 4.0}
EULER = float(Pe.subs(NUMBERS))


def called(function, **given):
    numbers = {symbol.name: value for symbol, value in NUMBERS.items()} | given
    return function(**{name: numbers[name] for name in inspect.signature(function).parameters})


def exactly(formula, load):
    with mp.workdps(120):
        function = sp.lambdify([P, T, *NUMBERS], formula, "mpmath")
        load = mp.mpf(load) or mp.mpf(10) ** -40
        return float(mp.re(function(load, load, *map(mp.mpf, NUMBERS.values()))))


@pytest.mark.parametrize(
    ("name", "factor", "K", "equation"),
    [
        ("pinned-pinned", 1, 1, r"\sin kL = 0"),
        ("fixed-free", sp.Rational(1, 4), 2, r"\cos kL = 0"),
        ("fixed-fixed", 4, sp.S.Half, r"\tan\frac{kL}{2} = \frac{kL}{2}"),
    ],
)
def test_euler_loads_are_exact(name, factor, K, equation):
    assert (derive(name)["P_cr"], derive(name)["K"]) == (factor * Pe, K)
    assert equation in derive(name).latex()


def test_the_fixed_pinned_root_stays_exact():
    with mp.workdps(40):
        root = mp.findroot(lambda z: mp.tan(z) - z, 4.5)
        coefficient = (derive("fixed-pinned")["P_cr"] * L**2 / (E * I)).evalf(35)
        assert abs(coefficient - root**2) < 1e-30
    assert derive("fixed-pinned").value("K") == pytest.approx(0.69915566, abs=1e-8)


def test_the_fixed_pinned_derivation_reads_as_on_a_board():
    assert [sl.latex(step.equation) for step in derive("fixed-pinned").steps[:7]] == [
        r"EI\,y'' = H(L - x) - Py",
        r"y'' + k^2y = \frac{k^2H}{P}(L - x)",
        r"y = C_{1}\cos kx + C_{2}\sin kx + \frac{H}{P}(L - x)",
        r"C_{1} = -\frac{HL}{P}",
        r"C_{2} = \frac{H}{kP}",
        r"\tan kL = kL",
        r"P_{cr} = 20.19\,\frac{EI}{L^2}",
    ]
    assert "2.2 % lower" in derive("fixed-pinned").remarks[-1]


def test_higher_modes():
    assert [sl.Column().buckling(mode=n)["P_cr"] for n in (2, 3)] == [4 * Pe, 9 * Pe]
    assert sl.Column().buckling(mode=2)["y"] == sp.sin(2 * sp.pi * x / L)
    assert float(sl.derive("fixed-fixed", mode=2)["P_cr"] / Pe) == pytest.approx(8.183, abs=5e-4)


@pytest.mark.parametrize(
    ("name", "held"),
    [
        ("pinned-pinned", [(0, 0), (2, 0), (0, 1), (2, 1)]),
        ("fixed-free", [(0, 0), (1, 0), (2, 1)]),
        ("fixed-pinned", [(0, 0), (1, 0), (0, 1), (2, 1)]),
        ("fixed-fixed", [(0, 0), (1, 0), (0, 1), (1, 1)]),
    ],
)
def test_modes_meet_the_fourth_order_equation_and_the_supports(name, held):
    y, load = (derive(name)[result].subs({L: 1, E: 1, I: 1}) for result in ("y", "P_cr"))
    assert float((y.diff(x, 4) + load * y.diff(x, 2)).subs(x, 0.37)) == pytest.approx(0, abs=1e-9)
    assert [float(y.diff(x, order).subs(x, at)) for order, at in held] == pytest.approx([0] * len(held), abs=1e-11)
    assert derive(name).function("y")(x=np.linspace(0, 1, 2001), L=1).max() == pytest.approx(1, abs=1e-6)


@pytest.mark.parametrize("name", BENDING)
def test_results_equal_the_closed_forms(name):
    for result, formula in zip(("y_max", "M_max"), BENDING[name], strict=True):
        assert sp.simplify((derive(name)[result] - formula).rewrite(sp.cos)) == 0
    if "sigma_max" in derive(name):
        assert sp.expand(derive(name)["sigma_max"] - P / A - derive(name)["M_max"] * c / I) == 0
        assert sp.expand(derive(name)["sigma_min"] - P / A + derive(name)["M_max"] * c / I) == 0


@pytest.mark.parametrize("name", BENDING)
def test_functions_hold_nine_digits_from_no_load_to_near_buckling(name):
    critical = EULER / 4 if "free" in name else EULER
    loads = critical * np.array([0, 1e-14, 1e-10, 1e-8, 1e-6, 1e-4, 1e-3, 0.004, 0.02, 0.07, 0.3, 0.9, 0.999])
    for result, formula in zip(("y_max", "M_max"), BENDING[name], strict=True):
        with warnings.catch_warnings(action="error"):
            found = called(derive(name).function(result), P=loads, T=loads)
        assert found == pytest.approx([exactly(formula, load) for load in loads], rel=1e-10, abs=1e-30)


@pytest.mark.parametrize("name", ["central-load", "uniform-load"])
def test_functions_pass_through_zero_into_tension(name):
    loads = -EULER * np.array([1e-12, 1e-5, 0.01, 1, 100, 4e5])
    for result, formula in zip(("y_max", "M_max"), BENDING[name], strict=True):
        assert called(derive(name).function(result), P=loads) == pytest.approx(
            [exactly(formula, load) for load in loads], rel=1e-10
        )


def test_peaks_stay_magnitudes_where_the_closed_form_does_not_hold():
    moment, deflection = (derive("eccentric-pinned").function(name) for name in ("M_max", "y_max"))
    assert called(moment, P=-EULER) == pytest.approx(EULER * 12)  # a tie's moment is greatest at its ends
    assert called(deflection, P=-EULER) == pytest.approx(12 * (1 - 1 / np.cosh(np.pi / 2)))
    assert called(moment, P=EULER / 4, e=np.array([12, -12])) == pytest.approx([EULER * 3 * 2**0.5] * 2)
    assert sl.derive("eccentric-fixed-free", P=1, E=1, I=1, L=1, e=-2).value("M_max") == pytest.approx(2 / np.cos(1))


def test_in_tension_the_greatest_moment_moves_from_the_middle_to_an_end():
    pushed, pulled = derive("eccentric-pinned").function("x_M_max")(P=np.array([5, -5]), L=1, E=1, I=1, e=1)
    assert (pushed, min(pulled, 1 - pulled)) == pytest.approx((0.5, 0), abs=1e-9)


@pytest.mark.parametrize("name", [name for name in BENDING if "tie" not in name])
def test_at_and_above_the_critical_load_there_is_nan_and_one_warning(name):
    critical = EULER / 4 if "free" in name else EULER
    with pytest.warns(sl.StrutlabWarning, match="critical load") as caught:
        found = called(derive(name).function("sigma_max"), P=critical * np.array([0.5, 1, 1.5, 10]))
    assert len(caught) == 1
    assert np.isnan(found).tolist() == [False, True, True, True]


@pytest.mark.parametrize(
    ("name", "moment"),
    [("eccentric-pinned", 2 * sp.Rational(1, 5)), ("uniform-load", 3 * x * (1 - x) / 2)],
)
def test_deflected_shapes_agree_with_dsolve(name, moment):
    y = sp.Function("y")
    expected = sp.dsolve(y(x).diff(x, 2) + 2 * y(x) + moment, ics={y(0): 0, y(1): 0}).rhs
    found = derive(name)["y"].subs({P: 2, E: 1, I: 1, L: 1, e: sp.Rational(1, 5), w: 3})
    assert [float((found - expected).subs(x, at)) for at in (0.1, 0.5, 0.8)] == pytest.approx([0] * 3, abs=1e-13)


@pytest.mark.parametrize("name", sl.entries())
def test_every_entry_verifies_and_prints_like_a_textbook(name):
    assert derive(name).verify()
    for unwanted in (r"\sqrt{E}", "Lk", "e^{i", "Dummy", "_print"):
        assert unwanted not in derive(name).latex()
