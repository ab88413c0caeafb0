"""The general results behind every section: the stress formula, parallel axes and principal axes."""

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import ANGLE, INERTIA, LENGTH, STRESS
from strutlab.core.steps import Check, below, eq, same_as, say, vanishing
from strutlab.core.working import Working
from strutlab.sections.described import Described
from strutlab.sections.figure import ZERO, Figure, Loop, round_the_boundary
from strutlab.sections.layout import Layout
from strutlab.sections.plane import GRADIENT, linear_stress, resultants

_ANY = Figure("section", S.A, S.Ixx, S.Iyy, S.Ixy)


def _board(title: str) -> Working:
    work = Working(title)
    for symbol in (S.A, S.Ixx, S.Iyy, S.Ixy):
        work.given(symbol, None)
    work.require(below(S.Ixy**2, S.Ixx * S.Iyy), "Ixy must be smaller in size than the root of Ixx Iyy.")
    for symbol in (S.x, S.y):
        work.describe(symbol, symbol.name, f"distance from the centroid along {symbol.name}", LENGTH)
    return work


def _over_area(integrand: sp.Expr) -> sp.Expr:
    return sp.Integral(integrand, S.A)


def _integrated(integrand: sp.Expr) -> sp.Expr:
    """The integral of a quadratic in x and y over a section whose centroid is the origin."""
    moments = {(0, 0): S.A, (1, 0): 0, (0, 1): 0, (2, 0): S.Iyy, (0, 2): S.Ixx, (1, 1): S.Ixy}
    return sp.Add(*(factor * moments[powers] for powers, factor in sp.Poly(integrand, S.x, S.y).terms()))


def stress_formula() -> Derivation:
    work = _board("Stress under an eccentric load")
    section = (S.A, S.Ixx, S.Iyy, S.Ixy)
    a = work.coin("plane_a", "a", "stress at the centroid", STRESS)
    b = work.coin("plane_b", "b", "rise in stress along x", GRADIENT)
    c = work.coin("plane_c", "c", "rise in stress along y", GRADIENT)
    Mx, My = work.define(S.Mx, S.P * S.ey, result="Mx"), work.define(S.My, S.P * S.ex, result="My")
    for symbol, name, value in zip((a, b, c), "abc", linear_stress(S.P, Mx, My, *section), strict=True):
        work.define(symbol, value, result=name)
    work.show(
        say("A thrust {} at ({}, {}) equals the same thrust at the centroid with two moments", S.P, S.ex, S.ey), Mx, My
    )
    plane = a + b * S.x + c * S.y
    work.let(S.sigma, plane, "Plane sections stay plane, so an elastic stress is linear in position", result="sigma")
    force, about_x, about_y = resultants(a, b, c, *section)
    words = say(
        "The stresses add up to the thrust, and {} and {} vanish about the centroid", _over_area(S.x), _over_area(S.y)
    )
    work.step(words, eq(S.P, force), check=same_as(_integrated(plane)))
    for moment, arm, axis, value in ((Mx, S.y, S.x, about_x), (My, S.x, S.y, about_y)):
        words = say("Their moment about {} is {}", axis, _over_area(S.sigma * arm))
        work.step(words, eq(moment, value), check=same_as(_integrated(plane * arm)))
    work.show("Solve the three equations", a, b, c)
    mean, across, up = linear_stress(S.P, Mx, My, S.A, S.Ixx, S.Iyy, 0)
    words = say("About principal axes {}, and the direct and bending stresses simply add", eq(S.Ixy, 0))
    work.step(words, eq(S.sigma, mean + across * S.x + up * S.y), check=Check({S.Ixy: sp.S.Zero}))
    return work.finish()


def parallel_axes() -> Derivation:
    work = _board("The parallel-axis theorem")
    hx, hy = (work.coin(f"h{axis}", f"h_{axis}", f"offset of the centroid along {axis}", LENGTH) for axis in "xy")
    u, v = S.x + hx, S.y + hy
    opening = "Take new axes, from which the centroid is at ({}, {}). About the centroid, {} and {} vanish"
    work.step(say(opening, hx, hy, _over_area(S.x), _over_area(S.y)))
    for name, integrand in (("xx", v**2), ("yy", u**2), ("xy", u * v)):
        symbol = work.coin(f"I{name}_new", f"I'_{{{name}}}", "the same about the new axes", INERTIA)
        words = say("Expand {} and integrate term by term", _over_area(integrand))
        work.let(symbol, _integrated(integrand), words, check=_on_a_triangle(f"i{name}", hx, hy), result=f"I{name}_new")
    work.remark("Of all parallel axes, the one through the centroid has the least second moment.")
    return work.finish()


def _on_a_triangle(which: str, hx: sp.Expr, hy: sp.Expr) -> Check:
    """Test a shifted second moment against direct integration round one shape."""
    loops = [Loop(tuple((sp.S(x), sp.S(y)) for x, y in ((-1, -2), (3, -1), (-2, 3))))]
    own = round_the_boundary(loops, ZERO, ZERO)
    facts = {S.A: own["area"], S.Ixx: own["ixx"], S.Iyy: own["iyy"], S.Ixy: own["ixy"]}
    return same_as(round_the_boundary(loops, -hx, -hy)[which], facts)


def principal_axes() -> Derivation:
    work = _board("Principal axes")
    theta = work.coin("turn", r"\theta", "angle from the x axis to a turned axis", ANGLE)
    along, across = S.x * sp.cos(theta) + S.y * sp.sin(theta), S.y * sp.cos(theta) - S.x * sp.sin(theta)
    second = work.coin("I_turned", "I_{uu}", "second moment of area about the turned axis", INERTIA)
    product = work.coin("Ixy_turned", "I_{uv}", "product of area about the turned axes", INERTIA)
    turned = _ANY.turned(-theta)
    words = say("Turn the axes anticlockwise through {}, and expand {}", theta, _over_area(across**2))
    work.let(second, _integrated(across**2), words, check=same_as(turned.ixx))
    doubled = (S.Ixx - S.Iyy) * sp.sin(2 * theta) / 2 + S.Ixy * sp.cos(2 * theta)
    words = say("Likewise expand {}, and use double angles", _over_area(along * across))
    work.let(product, doubled, words, check=same_as(_integrated(along * across)))
    slope = vanishing(work.definition(second).diff(theta) + 2 * product)
    work.step(
        say(
            "The slope of {} against {} is {}, so the second moment peaks where the product vanishes",
            second,
            theta,
            -2 * product,
        )
    )
    section = Described(Layout(work), _ANY)
    work.result("theta_p", section.angle)
    for axis, usual in (("major", S.I_max), ("minor", S.I_min)):
        work.result(usual.name, section.principal(axis, usual))
    work.step("Their sum is the same for any pair of axes", eq(S.I_max + S.I_min, S.Ixx + S.Iyy), check=slope)
    return work.finish()
