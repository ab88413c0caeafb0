"""A stress that varies linearly over a section, found from equilibrium."""

from collections.abc import Callable
from functools import cache
from typing import Any

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import Dimension

GRADIENT = Dimension("stress per length", 1, -3, "0.05 MPa/mm")


def resultants(a: Any, b: Any, c: Any, A: Any, Ixx: Any, Iyy: Any, Ixy: Any) -> tuple[Any, Any, Any]:
    """The integrals of `a + bx + cy` times 1, y and x. First moments vanish, since the origin is the centroid."""
    return a * A, b * Ixy + c * Ixx, b * Iyy + c * Ixy


def load_for(one: tuple[Any, Any], other: tuple[Any, Any], A: Any, Ixx: Any, Iyy: Any, Ixy: Any) -> tuple[Any, Any]:
    """Where a load must stand for the neutral axis to run through two points."""
    (x1, y1), (x2, y2) = one, other
    P, Mx, My = resultants(x1 * y2 - x2 * y1, y1 - y2, x2 - x1, A, Ixx, Iyy, Ixy)
    return My / P, Mx / P


@cache
def _solution() -> Callable[..., tuple[Any, Any, Any]]:
    unknowns, section = sp.symbols("a:c", cls=sp.Dummy), (S.A, S.Ixx, S.Iyy, S.Ixy)
    equilibrium = sp.Matrix(resultants(unknowns[0], unknowns[1], unknowns[2], *section)).jacobian(unknowns)
    solved = equilibrium.adjugate() * sp.Matrix([S.P, S.Mx, S.My]) / equilibrium.det()
    formulas = tuple(sp.cancel(each) for each in solved)
    function: Callable[..., tuple[Any, Any, Any]] = sp.lambdify((S.P, S.Mx, S.My, *section), formulas, "math")
    return function


def linear_stress(P: Any, Mx: Any, My: Any, A: Any, Ixx: Any, Iyy: Any, Ixy: Any) -> tuple[Any, Any, Any]:
    """The coefficients of `sigma = a + bx + cy`, with x and y measured from the centroid.

    `P`, `Mx` and `My` are the integrals of `sigma`, `sigma y` and `sigma x`. Floats give floats, and SymPy gives SymPy.

    >>> linear_stress(S.P, S.Mx, S.My, S.A, S.Ixx, S.Iyy, 0)
    (P/A, My/Iyy, Mx/Ixx)
    """
    arguments = (P, Mx, My, A, Ixx, Iyy, Ixy)
    symbolic = any(isinstance(each, sp.Basic) for each in arguments)
    return _solution()(*(map(sp.S, arguments) if symbolic else arguments))
