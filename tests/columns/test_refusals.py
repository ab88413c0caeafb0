"""Bad input gets one clear message, and never a number."""

import math

import pytest
import sympy as sp

import strutlab as sl
from strutlab.core.symbols import L, P, W, x

a, b = sp.symbols("a b")
UNIT = {"length": 1, "EI": 1}
REFUSED = {
    "Did you mean 'fixed-pinned'": lambda: sl.derive("fixed-pined"),
    "Did you mean 'pinned'": lambda: sl.Column(base="pined"),
    "length must be positive, not 0": lambda: sl.Column(length=0),
    "length must be positive, not '-3 m'": lambda: sl.Column(length="-3 m"),
    "length must be a finite number": lambda: sl.Column(length=math.nan),
    "length must be one number": lambda: sl.Column(length=[1, 2]),
    "E.*stress": lambda: sl.Column(E="200 kN"),
    "plain number, but": lambda: sl.Column(length=3000, E="200 GPa"),
    "W = 5 is a plain number": lambda: sl.Column(length="3 m").bending(P, sl.PointLoad(5)),
    "mechanism": lambda: sl.Column(top="free").buckling(),
    "is a mechanism": lambda: sl.Column(**UNIT, hinges=[0.5]).bending(0.1, sl.UniformLoad(1)),
    "lateral must be zero or positive": lambda: sl.Support(lateral=-1, rotational=0),
    "at = 1.5 is off the column": lambda: sl.Column(**UNIT).bending(1, sl.PointLoad(1, at=1.5)),
    "at = 2.L is off the column": lambda: sl.Column(braces=[sl.Brace(2 * L)]).buckling(),
    "x is off the column": lambda: sl.derive("pinned-pinned").function("y")(x=1.1, L=1),
    "L must be positive": lambda: sl.derive("end-couple", L=0),
    "must end above its start": lambda: sl.Column(**UNIT).bending(1, sl.UniformLoad(1, start=0.6, end=0.2)),
    "not known whether": lambda: sl.Column(braces=[sl.Brace(a)]).bending(P, sl.PointLoad(W, at=b)),
    "at most 3 pieces": lambda: sl.Column(segments=[sl.Segment(a)] * 400).buckling(),
    "at most 1,000 segments": lambda: sl.Column(segments=[sl.Segment(1)] * 1001),
    "from 1 to 200": lambda: sl.Column(**UNIT).critical_loads(201),
    "needs numbers": lambda: sl.Column(length=1).critical_loads(),
    "segments add up": lambda: sl.Column(**UNIT, segments=[sl.Segment(0.5), sl.Segment(0.6)]).buckling(),
    "wrong under side loads": lambda: sl.Column(K=0.5).bending(P, sl.UniformLoad()),
    "wrong with braces": lambda: sl.Column(K=0.5, braces=[sl.Brace(a)]),
    "in place of the ends": lambda: sl.Column(K=0.5, base="fixed"),
    "acts on a hinge": lambda: sl.Column(**UNIT, base="fixed", hinges=[0.5]).bending(1, sl.Couple(1, at=0.5)),
    "cannot buckle": lambda: sl.Column(segments=[sl.Segment(1, EI=1, thrust=0)]).buckling(),
    "first argument is the thrust": lambda: sl.Column().bending(sl.UniformLoad()),
    "cannot hold x": lambda: sl.Column().bending(P, sl.UniformLoad(x)),
    "needs a section": lambda: sl.Column(K={"x": 1, "y": 0.5}),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refusal(message):
    with pytest.raises(sl.InputError, match=message):
        REFUSED[message]()


@pytest.mark.parametrize("question", ["bending", "peaks"])
def test_a_load_above_the_critical_load_names_both(question):
    column = sl.Column(length="3 m", E="200 GPa", I="1e6 mm4")
    with pytest.raises(sl.UnstableError, match=r"2000 kN.*219\.3 kN"):
        getattr(column, question)("2000 kN", sl.Eccentricity("5 mm"))


def test_a_load_exactly_at_the_critical_load_is_refused():
    with pytest.raises(sl.UnstableError):
        sl.Column(**UNIT).bending(math.pi**2, sl.Bow(1))
    with pytest.raises(sl.UnstableError):
        sl.Column(**UNIT).peaks(math.pi**2, sl.Bow(1))
    with pytest.raises(sl.UnstableError):
        sl.derive("uniform-load-tie", L=1, EI=1, T=-10)


def test_ends_have_other_names_in_any_case():
    assert sl.Column(base="Built-In", top="HINGED") == sl.Column(base="clamped", top="pinned")
