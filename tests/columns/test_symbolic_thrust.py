"""A thrust that is given in symbols, or beside a symbol of the same name."""

import pytest
import sympy as sp

import strutlab as sl
from strutlab.symbols import E, I, L, T


@pytest.mark.parametrize(("base", "factor"), [("pinned", 10), ("pinned", sp.pi**2), ("fixed", 21)])
def test_a_symbolic_thrust_that_is_known_to_buckle_is_refused(base, factor):
    thrust = factor * E * I / L**2
    with pytest.raises(sl.UnstableError, match="times the critical load"):
        sl.Column(base=base).bending(thrust, sl.UniformLoad())
    assert "M_max" in sl.Column(base=base).bending(thrust / 2, sl.UniformLoad()).results


def test_a_couple_called_t_is_not_the_pull():
    bent = sl.Column(length=1, EI=1).bending(-4, sl.Couple(T, at=0))
    assert bent.function("M_max")(T=7) == pytest.approx(7)
