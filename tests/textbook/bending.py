"""Eccentric loads, initial curvature and beam-columns."""

import sympy as sp
from textbook.solutions import CANTILEVER, FIXED, FIXED_PINNED, solves, values

import strutlab as sl
from strutlab import symbols as S

I, L, P, T, c, d, e = S.I, S.L, S.P, S.T, S.c, S.d, S.e


@solves("fixed-iron-tube-150kn-eccentric", "fixed-iron-tube-175kn-eccentric")
def _(g):
    tube = {"length": g.L, "E": g.E, "section": sl.Tube(g.d_outer, g.d_inner)}
    secant = sl.Column(**tube, K=0.5).bending(g.P, sl.Eccentricity(e))
    clamped = sl.Column(**tube, **FIXED).bending(g.P, sl.Eccentricity(g.e))
    found = values(secant.given(e=g.e), "M_max", "sigma_max", "sigma_min")
    found |= values(secant.solve(e, sigma_min=0), e_no_tension="e")
    return found | values(clamped, sigma_if_supports_take_moment="sigma_max")


@solves("round-strut-diameter-for-eccentricity-tenth")
def _(g):
    column = sl.Column(length=g.L, E=g.E, section=sl.Circle(d))
    return values(column.bending(g.P, sl.Eccentricity(g.e_over_d * d)).solve(d, sigma_max=g.sigma_max), "d")


@solves("plated-channels-perry-eccentric-load")
def _(g):
    column = sl.Column(length=g.L, E=g.E, section=sl.Tabulated(A=g.A, I=g.I, c=g.c))
    perry, secant = (column.strength(name, sigma_y=g.sigma_max, e=g.e) for name in ("perry", "secant"))
    found = values(perry, sigma_euler="sigma_E", sigma_mean_perry="sigma_failure", P_perry="P_failure")
    return found | values(secant, P_secant="P_failure")


@solves("i-section-secant-peak-stress")
def _(g):
    return values(sl.derive("eccentric-pinned", **vars(g)), "sigma_max")


@solves("timber-post-with-bracket-base-stress")
def _(g):
    post = sl.Column(length=g.L, E=g.E, section=sl.Rectangle(g.side, g.side), **CANTILEVER)
    return values(post.bending(g.P, sl.Eccentricity(g.e)), "sigma_max", tip_deflection="y_max")


@solves("square-column-eccentricity-at-rankine-load")
def _(g):
    square = sl.Rectangle(g.side, g.side)
    column = sl.Column(length=g.L, E=g.E, section=square)
    load = column.strength("rankine", sigma_c=g.sigma_c, a=g.a).value("P_failure")
    return {
        "P_rankine": load,
        "e": column.bending(load, sl.Eccentricity(e)).solve(e, sigma_max=g.sigma_c).value("e"),
        "e_without_amplification": square.stress(load, ey=e).solve(e, sigma_max=g.sigma_c).value("e"),
    }


@solves("rect-strut-with-udl-exact-and-amplified")
def _(g):
    bar = sl.Rectangle(g.b, g.h)
    exact = sl.Column(length=g.L, E=g.E, section=bar, axis="major").bending(g.P, sl.UniformLoad(g.w))
    rule = sl.derive("uniform-load", L=g.L, E=g.E, I=bar.properties().value("I_max"), P=g.P, w=g.w)
    found = values(exact, "M_max", "sigma_max", P_euler_in_plane="P_cr", P_euler_weak_axis="P_cr_minor")
    found |= values(rule, "M_amplified")
    return found | values(bar.stress(g.P, Mx=found["M_amplified"]), sigma_amplified="sigma_max")


@solves("bowed-tube-peak-stress")
def _(g):
    bent = sl.Column(length=g.L, E=g.E, section=sl.Tube(g.d_outer, g.d_inner)).bending(g.P, sl.Bow(g.initial_bow))
    return values(bent, "M_max", "sigma_max", P_euler="P_cr", total_deflection="y_max")


@solves("propped-strut-carry-over-under-thrust")
def _(g):
    carry_over = sl.derive("end-couple", E=1, I=1, L=1).function("carry_over")
    ends = {"pinned_euler": {}} | {f"own_euler_{way}": each for way, each in FIXED_PINNED.items()}
    loads = {name: sl.Column(length=1, EI=1, **each).buckling().value("P_cr") for name, each in ends.items()}
    found = {f"ratio_quarter_{name}": -carry_over(g.P_over_P_euler * load) for name, load in loads.items()}
    return found | {"ratio_zero_thrust": -carry_over(0)}


@solves("cantilever-length-for-sway-equal-to-eccentricity")
def _(g):
    bent = sl.derive("eccentric-fixed-free")
    return {"tip_deflection": bent["y_max"], "L_max": bent.solve(L, y_max=e)["L"]}


@solves("pinned-eccentric-deflection-and-stress")
def _(g):
    bent = sl.derive("eccentric-pinned")
    return {"deflection": bent["y_max"], "sigma_max": bent["sigma_max"]}


@solves("strut-central-side-load-formulas")
def _(g):
    bent = sl.derive("central-load")
    return {"deflection": bent["y_max"], "M_max": bent["M_max"]}


@solves("strut-uniform-side-load-formulas")
def _(g):
    bent = sl.derive("uniform-load")
    return {"deflection": bent["y_max"], "M_max": bent["M_max"]}


@solves("tie-uniform-side-load-moment")
def _(g):
    return {"M_max": sl.derive("uniform-load-tie")["M_max"].subs(T, P)}


@solves("cantilever-inclined-end-load-deflection")
def _(g):
    beam = sl.Column(**CANTILEVER).bending(0, sl.PointLoad(P, at=L))
    return {"deflection": sl.derive("inclined-load")["y_max"], "transverse_limit": beam["y_max"]}


@solves("propped-strut-carry-over-formula")
def _(g):
    return {"ratio": sl.derive("end-couple")["carry_over"]}


@solves("eccentric-thrust-opposing-uniform-load")
def _(g):
    moment = sl.derive("eccentric-uniform-load")["M_mid"]
    stress = sl.Tabulated(I=I, c=c).stress(P, Mx=sp.Symbol("M"))["sigma_top"]
    return {"M_centre": moment, "sigma_centre": stress.subs(sp.Symbol("M"), moment)}


@solves("secant-cantilever")
def _(g):
    column = sl.Column(length=g.L, E=g.E, section=sl.Tabulated(A=g.A, I=g.I, c=g.c), **CANTILEVER)
    load = column.strength("euler", safety_factor=2).value("P_safe", "kip")
    found = {"P": load} | values(column.bending(load, sl.Eccentricity(g.e)), deflection="y_max", stress="sigma_max")
    return {key: value.magnitude for key, value in found.items()}  # inches and ksi follow the input
