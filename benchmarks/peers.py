"""The same work done without strutlab. anaStruct is under the GPL, and is used here alone."""

import math

import numpy as np
import sympy as sp


def euler_determinants():
    """dsolve, determinant and simplify for the four classic columns, written in k."""
    x, k, L = sp.symbols("x k L", positive=True)
    y = sp.Function("y")
    found = []
    for base, top in (("pinned", "pinned"), ("fixed", "free"), ("fixed", "pinned"), ("fixed", "fixed")):
        shape = sp.dsolve(y(x).diff(x, 4) + k**2 * y(x).diff(x, 2)).rhs
        held = {
            "pinned": (shape, shape.diff(x, 2)),
            "fixed": (shape, shape.diff(x)),
            "free": (shape.diff(x, 2), shape.diff(x, 3) + k**2 * shape.diff(x)),
        }
        conditions = [each.subs(x, at) for end, at in ((base, 0), (top, L)) for each in held[end]]
        found.append(sp.simplify(sp.Matrix(conditions).jacobian(sp.symbols("C1:5")).det()))
    return found


def beam_columns():
    """dsolve, constants and simplify for the peak deflection and moment under a uniform and a central load."""
    x, P, E, I, L, w, W = sp.symbols("x P E I L w W", positive=True)
    y, constants = sp.Function("y"), sp.symbols("C1:3")
    found = []
    for moment, order, at in ((w * x * (L - x) / 2, 0, L), (W * x / 2, 1, L / 2)):
        shape = sp.dsolve(E * I * y(x).diff(x, 2) + P * y(x) + moment).rhs
        shape = shape.subs(sp.solve([shape.subs(x, 0), shape.diff(x, order).subs(x, at)], constants))
        found += [sp.simplify(each.subs(x, L / 2)) for each in (shape, moment + P * shape)]
    return found


def anastruct_load(spring, elements):
    """A unit column on a pin and a rotational spring, pinned at the top."""
    from anastruct import SystemElements

    system = SystemElements(EA=1e6, EI=1)
    for n in range(elements):
        system.add_element([[0, n / elements], [0, (n + 1) / elements]])
    system.add_support_hinged(1)
    system.add_support_spring(1, translation=3, k=spring)
    system.add_support_roll(elements + 1, direction="y")
    system.point_load(elements + 1, Fy=1)
    system.solve(geometrical_non_linear=True)
    return system.buckling_factor


def pynite_moment(thrust, elements):
    """A pin-ended unit strut under a unit side load."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("material", 1, 1, 0.3, 0)
    model.add_section("section", 1e9, 1, 1, 1)
    for n in range(elements + 1):
        model.add_node(f"N{n}", n / elements, 0, 0)
        model.def_support(f"N{n}", n == 0, n in (0, elements), True, True, True, False)
    for n in range(elements):
        model.add_member(f"M{n}", f"N{n}", f"N{n + 1}", "material", "section")
        model.add_member_dist_load(f"M{n}", "FY", -1, -1)
    model.add_node_load(f"N{elements}", "FX", -thrust)
    model.analyze_PDelta(check_stability=False)
    return abs(model.members[f"M{elements // 2}"].moment("Mz", 0))


def fewest_elements(solve, exact):
    """The coarsest even mesh that reaches 1e-6."""
    return next(n for n in range(4, 200, 2) if math.isclose(solve(n), exact, rel_tol=1e-6))


def uniform_load_deflection(P, E, I, L, w):
    k = np.sqrt(P / (E * I))
    u = k * L / 2
    return w * (1 / np.cos(u) - 1 - u**2 / 2) / (k**2 * P)
