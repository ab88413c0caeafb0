"""Formulas, inverse problems, refusals and the checks on the steps."""

from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab import symbols as S
from strutlab.cylinders.profile import profile

ENTRIES = ["lame", "thin-wall", "shrink-fit", "shrink-fit-two-materials", "compound-cylinder"]
r, ri, rj, ro = S.radius, S.r_inner, S.r_junction, S.r_outer


def same(found, expected):
    return sp.cancel(sp.together(found - expected)) == 0


# Formulas


def test_lame_agrees_with_dsolve_on_the_equation_of_displacement():
    u, d = sp.Function("u"), sl.derive("lame", ends="open")
    general = sp.dsolve(r**2 * u(r).diff(r, 2) + r * u(r).diff(r) - u(r)).rhs
    radial = S.E / (1 - S.nu**2) * (general.diff(r) + S.nu * general / r)
    hoop = S.E / (1 - S.nu**2) * (general / r + S.nu * general.diff(r))
    constants = sp.solve([radial.subs(r, ri) + S.p_inner, radial.subs(r, ro) + S.p_outer], sp.symbols("C1 C2"))
    for name, expected in {"radial": radial, "hoop": hoop, "u": general}.items():
        assert same(d[name], expected.subs(constants))


def test_contact_pressure_of_one_material():
    expected = S.E * S.interference * (rj**2 - ri**2) * (ro**2 - rj**2) / (2 * rj**3 * (ro**2 - ri**2))
    assert same(sl.derive("shrink-fit")["contact_1"], expected)


def test_contact_pressure_of_two_materials():
    d = sl.derive("shrink-fit-two-materials", r_inner=1, r_junction=2, r_outer=3, interference=0.01)
    d = d.given(E_1=100, E_2=200, nu_1=0.35, nu_2=0.3)
    assert d.value("contact_1") == pytest.approx(0.01 / 2 / ((5 / 3 - 0.35) / 100 + (13 / 5 + 0.3) / 200))


def test_thin_wall_error():
    d = sl.derive("thin-wall", d_inner="200 mm", wall="10 mm", p_inner="2 MPa")
    thick = 2 * (110**2 + 100**2) / (110**2 - 100**2)
    assert d.value("hoop_thin").m_as("MPa") == pytest.approx(20)
    assert d.value("error") == pytest.approx(1 - 20 / thick)


def test_a_thin_wall_is_pointed_out():
    assert "thin-wall" in sl.Cylinder([100, 110]).stresses(1).remarks[0]
    assert not sl.Cylinder([100, 111]).stresses(1).remarks


def test_hub_on_a_solid_shaft():
    d = sl.Cylinder(diameters=[0, "100 mm", "200 mm"], interference="0.03 mm", E="200 GPa").stresses()
    pressure = 2e5 * 0.03 / (2 * 50) * (1 - 1 / 4)
    for name in ("hoop_inner_1", "hoop_outer_1", "radial_inner_1"):
        assert d.value(name).m_as("MPa") == pytest.approx(-pressure)
    assert d.function("hoop")("0 mm").m_as("MPa") == pytest.approx(-pressure)
    assert d.value("hoop_ratio") == pytest.approx(3 / 5)
    assert d.verify()


def test_the_callers_own_symbols_keep_their_letters():
    a, b, p = sp.symbols("a b p")
    d = sl.Cylinder([a, b]).stresses(inner=p)
    assert same(d["hoop_inner"], p * (b**2 + a**2) / (b**2 - a**2))
    assert r"A + \frac{B}{r^2}" in d.latex()
    assert d.verify()


def test_equal_pressures_on_tubes_of_two_moduli_and_no_poisson_effect():
    d = sl.Cylinder([1, 2, 3], contact=0, E=[1, 1.000001], nu=0).stresses(S.p_inner, S.p_inner)
    assert d.given(p_inner=7).value("pressure_1") == pytest.approx(7, rel=1e-5)


def test_a_function_of_the_radius_stays_in_the_wall():
    d = sl.Cylinder([100, 125, 150], contact=8).stresses(60)
    outer_tube = d.function("hoop_2")(np.array([110, 125]))
    assert np.isnan(outer_tube[0])
    assert outer_tube[1] == pytest.approx(161.4836)
    with pytest.raises(sl.InputError, match="must lie in the wall"):
        d.function("hoop")(151)


# Inverse problems


@pytest.mark.parametrize(
    ("sizes", "unknown"),
    [
        ({"diameters": "200 mm", "thickness": S.wall}, "wall"),
        ({"diameters": [None, "300 mm"], "thickness": sp.Symbol("t")}, "t"),
        ({"diameters": ["200 mm", None]}, "d_outer"),
        ({"radii": [None, "150 mm"]}, "r_inner"),
    ],
)
def test_solve_for_a_wall(sizes, unknown):
    d = sl.Cylinder(**sizes).stresses(inner="10 MPa").solve(unknown, hoop_max="26 MPa")
    assert d.value("thickness").m_as("mm") == pytest.approx(50)
    assert d.verify()


def test_no_wall_is_thick_enough():
    with pytest.raises(sl.InputError, match="No value of"):
        sl.Cylinder(["100 mm", None]).stresses("30 MPa").solve("r_outer", hoop_max="26 MPa")


def test_solve_for_a_pressure():
    d = sl.Cylinder(["100 mm", "125 mm", "150 mm"], contact="8 MPa").stresses(inner=S.p_inner)
    assert d.solve(S.p_inner, hoop_max="161.4836 MPa").value("p_inner").m_as("MPa") == pytest.approx(60)


def test_solve_for_the_interference_that_evens_the_peaks():
    d = sl.Cylinder([100, 125, 150], interference=[None], E=2e5).stresses(60)
    d = d.solve("interference", hoop_inner_1="hoop_inner_2")
    assert d.value("contact_1") == pytest.approx((156 - 117.12) / (50 / 9 + 61 / 11))
    assert d.verify()


# Refusals


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"radii": [2, 1]}, r"radii\[1\] = 1 is not greater than radii\[0\] = 2"),
        ({"radii": ["1 m", "100 cm"]}, "must increase"),
        ({"diameters": [2, None, 1]}, "diameters must increase"),
        ({"radii": [2 * ri, ri]}, "must increase"),
        ({"radii": [1]}, "the bore and the outside"),
        ({"radii": "100 mm"}, "the bore and the outside"),
        ({"radii": {1, 2}}, "in order"),
        ({"radii": [-1, 2]}, "zero or positive"),
        ({"radii": [1, "2 m"]}, "plain number"),
        ({"radii": ["1 kN", "2 kN"]}, "length"),
        ({"radii": range(1, 10**12)}, "at most 1,000 tubes"),
        ({"radii": [1, 2], "diameters": [2, 4]}, "not both"),
        ({"radii": [1, 2], "thickness": 1}, "one face only"),
        ({"radii": [None, 2], "thickness": 3}, "too thick"),
        ({"radii": [1, 2], "contact": 3}, "has 0, not 1"),
        ({"radii": [1, 2, 3], "contact": [1, 2]}, "has 1, not 2"),
        ({"radii": [1, 2, 3], "contact": -1}, "zero or positive"),
        ({"radii": [1, 2, 3], "contact": 1, "interference": 1}, "not both"),
        ({"radii": [1, 2, 3], "interference": -0.1, "E": 100}, "would open before"),
        ({"radii": [1, 2, 3], "E": [1, 2, 3]}, "each tube"),
        ({"radii": [1, 2], "nu": 0.6}, "from 0 to 0.5"),
        ({"radii": [1, 2], "ends": "close"}, "closed"),
        ({"radii": [1, r]}, "its own meaning"),
        ({"radii": range(1, 20), "interference": 0.1}, "Give numbers"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises(sl.InputError, match=message):
        sl.Cylinder(**arguments).stresses(1)


def test_a_solid_shaft_holds_no_pressure():
    with pytest.raises(sl.InputError, match="no bore"):
        sl.Cylinder([0, 1]).stresses(inner=1)


@pytest.mark.parametrize("late", [{"r_inner": 2, "r_outer": 1}, {"nu": 0.7}])
def test_limits_bind_numbers_that_arrive_later(late):
    with pytest.raises(sl.InputError, match="must"):
        sl.derive("lame").given(**late)


@pytest.mark.parametrize("radii", [[100, 125, 150], np.linspace(100, 150, 21)])
def test_an_opened_fit_gives_no_numbers(radii):
    cylinder = sl.Cylinder(radii, contact=8)
    waiting = cylinder.stresses(S.p_inner)
    for ask in (cylinder.stresses, lambda p: waiting.given(p_inner=p), waiting.function("hoop_max")):
        ask(-8)
        with pytest.raises(sl.InputError, match="would open under the working pressure"):
            ask(-60)


# Checks


@pytest.mark.parametrize("name", ENTRIES)
def test_every_corrupted_step_is_caught(name):
    d = sl.derive(name)
    assert d.verify()
    for step in d.steps:
        if step.equation is not None:
            wrong = replace(step, equation=sp.Eq(step.equation.lhs, 2 * step.equation.rhs + 1, evaluate=False))
            with pytest.raises(sl.VerificationError):
                replace(d, steps=(wrong,)).verify()


def test_several_materials_in_symbols():
    cylinder = sl.Cylinder([None] * 4, interference=[None] * 2, E=sp.symbols("E_1:4"), nu=sp.symbols("nu_1:4"))
    assert cylinder.stresses(S.p_inner).verify()


# Drawing


@pytest.mark.parametrize(
    "source",
    [
        sl.Cylinder(),
        sl.Cylinder([0, None, None]),
        sl.Cylinder(diameters=["150 mm", None, "300 mm"]),
        sl.Cylinder(diameters="200 mm", thickness=[None, None], interference=[None]),
        sl.Cylinder([ri, 2 * ri, 3 * ri]),
        *(name for name in ENTRIES if name != "thin-wall"),
    ],
)
def test_symbols_get_representative_numbers(source):
    drawn = profile(sl.derive(source) if isinstance(source, str) else source)
    assert np.all(np.diff(drawn.radii) > 0.1 * drawn.radii[-1])
    assert drawn.tubes[-1].radial.total[-1] == pytest.approx(-drawn.outer, abs=1e-6)
    assert all(pressure > 0 for pressure in drawn.contact)
