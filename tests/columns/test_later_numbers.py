"""What is said and checked stays true when numbers arrive after the derivation, or use the column's own symbols."""

import math

import pytest
from scipy.optimize import brentq

import strutlab as sl
from strutlab.symbols import E, I, L, P, a, e, kappa


@pytest.mark.parametrize(
    ("name", "first", "later"),
    [
        ("eccentric-pinned", {"P": 1}, {"e": -0.1}),
        ("eccentric-pinned", {}, {"e": -0.1}),
        ("eccentric-pinned", {}, {"P": -1}),
        ("uniform-load", {"P": 1}, {"w": -1}),
        ("initial-curvature", {"P": 1, "A": 1, "c": 1}, {"C_0": -0.1}),
    ],
)
def test_a_negative_load_given_later_still_verifies(name, first, later):
    assert sl.derive(name, L=4, E=3, I=1, **first).given(**later).verify()


def test_a_peak_that_has_moved_is_not_said_to_be_at_mid_height():
    strut = sl.Column(length=4, EI=3).bending(1.5, sl.Eccentricity(e), sl.UniformLoad(1))
    assert "greatest at mid-height" in strut.given(e=1.1).text()
    opposed = strut.given(e=-1.1)
    assert "greatest at mid-height" not in opposed.text() + "".join(step.text for step in opposed.steps)
    assert opposed.value("M_max") == pytest.approx(1.5 * 1.1)
    assert opposed.verify()


def test_a_spring_may_be_stated_in_the_columns_own_rigidity():
    """tan kL = kL / (1 + (kL)^2 EI/(mu L)) for a spring at one end and a pin at the other."""
    z = brentq(lambda z: math.tan(z) - z / (1 + z**2 / 2), 3.2, 4.4)
    base = sl.Support(lateral=math.inf, rotational=2 * E * I / L)
    column = sl.Column(length="4 m", E="200 GPa", I="1e6 mm4", base=base)
    assert column.buckling().value("P_cr").m_as("kN") == pytest.approx(z**2 * 200 / 16)


@pytest.mark.parametrize(
    "column",
    [
        sl.Column(length=4, EI=3, braces=[sl.Brace(2, lateral=300 / L**3)]),
        sl.Column(segments=[sl.Segment(2, EI=3), sl.Segment(2, EI=1)], braces=[sl.Brace(L / 3)]),
        sl.Column(length=4, EI=3, braces=[sl.Brace(n * L / 5) for n in range(1, 5)]),
    ],
)
def test_a_length_that_is_known_cannot_be_given_again(column):
    buckled = column.buckling()
    assert buckled.value("P_cr") == pytest.approx(column.critical_loads()[0])
    with pytest.raises(sl.InputError, match="L"):
        buckled.given(L=8)


def test_the_length_is_not_taken_for_another_quantity():
    with pytest.raises(sl.InputError, match="L is the length"):
        sl.Column(length=4, EI=3).bending(1, sl.UniformLoad(L))
    sprung = sl.Column(length="4 m", EI="3 kN m2", braces=[sl.Brace("2 m", lateral=300 / L**3)])
    with pytest.raises(sl.InputError, match="L is the length"):
        sprung.buckling()
    with pytest.raises(sl.InputError, match="needs numbers"):
        sprung.critical_loads()


def test_solve_finds_a_target_that_is_only_touched():
    euler = 3 * math.pi**2 / 16
    full = sl.Column(length=4, EI=3, braces=[sl.Brace(2, lateral=kappa)]).buckling().solve(kappa, P_cr=4 * euler)
    assert full.value("kappa") == pytest.approx(16 * euler / 4, rel=1e-9)
    assert "stays the same" in full.remarks[-1]
    best = sl.Column(length=4, EI=3, braces=[sl.Brace(a)]).buckling().solve(a, P_cr=4 * euler)
    assert best.value("a") == pytest.approx(2, rel=1e-6)
    beam = sl.Column(length=4, EI=3).bending(P, sl.UniformLoad(1))
    assert beam.solve(P, M_max=4**2 / 8).value("P") == 0


def test_solve_does_not_take_an_asymptote_for_a_root():
    with pytest.raises(sl.InputError, match="No value"):
        sl.derive("end-springs", L=1, E=1, I=1).solve("mu", P_cr=4 * math.pi**2)
