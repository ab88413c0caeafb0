"""Euler's load, effective length and the choice of section."""

import math

import sympy as sp
from textbook.solutions import CANTILEVER, FIXED, FIXED_PINNED, solves, values

import strutlab as sl
from strutlab import symbols as S

EI, L, P, d, gap, mu, spacing = S.EI, S.L, S.P, S.d, S.gap, S.mu, S.spacing


@solves("rect-bar-euler-load-and-shortest-length")
def _(g):
    euler = sl.Column(E=g.E, section=sl.Rectangle(g.b, g.h)).strength("euler", sigma_y=g.sigma_p)
    found = values(euler.given(L=g.L), "slenderness", P_cr="P_failure", sigma_cr="sigma_failure")
    return found | values(euler.solve(L, sigma_failure=g.sigma_p), L_min="L", limiting_slenderness="slenderness_limit")


@solves("fixed-beam-udl-deflection-to-safe-axial-load")
def _(g):
    span = sl.quantity("1 m")  # any span gives the same loads
    rigidity = sl.derive("beam-test", ends="fixed", W=g.W, L=span, delta=span / g.span_over_deflection).value("EI")
    euler = sl.Column(length=span, EI=rigidity, **FIXED).strength("euler", safety_factor=g.factor_of_safety)
    return values(euler, "P_safe", P_cr="P_failure") | {"EI_over_L2": rigidity / span**2}


@solves("simple-beam-udl-deflection-to-euler-load")
def _(g):
    span = sl.quantity("1 m")
    test = sl.derive("beam-test", W=g.W, L=span, delta=span / g.span_over_deflection)
    return values(test, "P_cr") | {"EI_over_L2": test.value("EI") / span**2}


@solves("truss-tube-sized-for-tension-and-reversal")
def _(g):
    tube = sl.Tube(g.outer_over_inner * d, d)
    pulled = tube.stress(g.tension).solve(d, sigma_max=g.sigma_allow_tension).value("d")
    euler = sl.Column(length=g.L, E=g.E, section=tube).strength("euler", safety_factor=g.factor_of_safety)
    pushed = euler.solve(d, P_safe=g.compression).value("d")
    bore = max(pulled, pushed)
    return {
        "d_inner_tension": pulled,
        "d_inner_buckling": pushed,
        "d_outer_buckling": g.outer_over_inner * pushed,
        "d_inner": bore,
        "d_outer": g.outer_over_inner * bore,
    }


@solves("tube-replacing-solid-bar-material-saving")
def _(g):
    bar = sl.Circle(g.d_solid).properties()
    tube = sl.Tube(g.outer_over_inner * d, d).properties().solve(d, I_min=bar.value("I_min"))
    saving = 1 - tube.value("A") / bar.value("A")
    return {"d_inner": tube.value("d"), "d_outer": g.outer_over_inner * tube.value("d"), "saving": saving}


@solves("rect-section-from-yield-at-given-bow")
def _(g):
    bow = sl.Column(length=g.L, E=g.E, section=sl.Rectangle(g.b_over_d * d, d)).strength("yield-bow", sigma_y=g.sigma_y)
    depths = {
        "bending_only": bow.solve(d, delta_bending=g.deflection).value("d"),
        "with_direct_stress": bow.solve(d, delta=g.deflection).value("d"),
    }
    return {f"{side}_{way}": k * each for way, each in depths.items() for side, k in (("d", 1), ("b", g.b_over_d))}


@solves("fixed-pinned-iron-tube-safe-euler-load")
def _(g):
    found = {}
    for way, ends in FIXED_PINNED.items():
        column = sl.Column(length=g.L, E=g.E, section=sl.Tube(g.d_outer, g.d_inner), **ends)
        euler = column.strength("euler", safety_factor=g.factor_of_safety)
        each = values(euler, "slenderness", "P_safe", P_cr="P_failure", sigma_cr="sigma_failure")
        found |= {f"{key}_{way}": value for key, value in each.items()}
    return found


@solves("rectangle-versus-square-equal-area")
def _(g):
    sections = sl.Rectangle(g.rect_b, g.rect_h), sl.Rectangle(g.square_side, g.square_side)
    bar, square = (sl.Column(length="1 m", E="1 GPa", section=each).buckling().value("P_cr") for each in sections)
    return {"ratio": bar / square}


@solves("euler-validity-limit-pinned-and-fixed")
def _(g):
    def limit(**ends):
        column = sl.Column(E=g.E, section=sl.Tabulated(A="1 m2", r="1 m"), **ends)
        return column.strength("euler").solve(L, sigma_failure=g.sigma_y).value("L") / sl.quantity("1 m")

    return {"L_over_r_pinned": limit(), "L_over_r_fixed": limit(**FIXED)}


@solves("euler-validity-limit-two-steels")
def _(g):
    limit = sl.derive("euler", E=g.E).function("slenderness_limit")
    return {"limit_1": limit(g.sigma_y_1), "limit_2": limit(g.sigma_y_2)}


@solves("rod-bend-test-to-euler-load-and-yield-bow")
def _(g):
    rod = sl.Circle(g.d)
    beam = sl.Column(length=g.test_span, section=rod).bending(0, sl.PointLoad(g.test_load))
    E = beam.solve("E", y_max=g.test_deflection).value("E")
    bow = sl.Column(length=g.L, E=E, section=rod).strength("yield-bow", sigma_y=g.sigma_y)
    return {"E": E} | values(bow, "P_cr", deflection_at_yield="delta")


@solves("short-rod-euler-load-and-yield-bow")
def _(g):
    bow = sl.Column(length=g.L, E=g.E, section=sl.Circle(g.d)).strength("yield-bow", sigma_y=g.sigma_y)
    return values(bow, "P_cr", deflection_at_yield="delta")


@solves("plated-joists-balanced-spacing-and-implied-factor")
def _(g):
    joist = sl.Tabulated(A=g.joist_A, rx=g.joist_kx, ry=g.joist_ky, depth=g.joist_depth)

    def stanchion(apart):
        return joist.pair(spacing=apart).plated(g.plate_width, g.plate_thickness)

    balanced = stanchion(spacing).properties().solve(spacing, Ixx="Iyy").value("spacing")
    column = sl.Column(length=g.L, section=stanchion(balanced))
    failure = column.strength("rankine", sigma_c=g.sigma_c, a=g.a).value("P_failure")
    working = column.strength("straight-line", material="mild steel 135")
    return {
        "spacing": balanced,
        "P_rankine": failure,
        "sigma_working": working.value("sigma_failure"),
        "factor_of_safety": failure / working.value("P_failure"),
    }


@solves("back-to-back-channels-balanced-gap-euler")
def _(g):
    channel = sl.Tabulated(A=g.channel_A, Ixx=g.channel_Ixx, Iyy=g.channel_Iyy, left=g.centroid_from_back)
    found = values(channel.pair(gap=gap).properties().solve(gap, Ixx="Iyy"), "gap", centroid_spacing="spacing")
    column = sl.Column(length=g.L, E=g.E, section=channel.pair(gap=found["gap"]))
    return found | values(column.buckling(), P_euler="P_cr")


@solves("rotational-end-springs-load-drop")
def _(g):
    clamped = sl.Column(length=g.L, EI=EI, **FIXED).buckling().solve(EI, P_cr=g.P_fixed)
    spring = sl.Support(lateral=math.inf, rotational=g.spring_stiffness)
    sprung = sl.Column(length=g.L, EI=clamped.value("EI"), base=spring, top=spring).buckling()
    return (
        values(clamped, "EI") | values(sprung, "P_cr", "K") | {"drop": 1 - sprung.value("P_cr") / clamped.value("P_cr")}
    )


@solves("stocky-round-column-euler-load")
def _(g):
    buckling = sl.Column(length=g.L, E=g.E, section=sl.Circle(g.d)).buckling()
    assert any("may yield first" in remark for remark in buckling.remarks)
    return values(buckling, "I", "P_cr", "sigma_cr", "slenderness")


@solves("simple-beam-deflection-to-three-column-loads")
def _(g):
    rigidity = sl.Column(length=g.L, EI=EI).bending(0, sl.UniformLoad(g.w)).solve(EI, y_max=g.deflection).value("EI")
    ends = {"fixed": FIXED, "pinned": {}} | {f"fixed_pinned_{way}": each for way, each in FIXED_PINNED.items()}
    columns = {name: sl.Column(length=g.L, EI=rigidity, **each) for name, each in ends.items()}
    return {"EI": rigidity} | {f"P_{name}": column.buckling().value("P_cr") for name, column in columns.items()}


@solves("steel-tube-three-end-conditions-kgf")
def _(g):
    tube, ends = sl.Tube(g.d_outer, g.d_inner), {"pinned": {}, "fixed": FIXED, "fixed_free": CANTILEVER}
    columns = {name: sl.Column(length=g.L, E=g.E, section=tube, **each) for name, each in ends.items()}
    loads = {f"P_{name}": column.buckling().value("P_cr") for name, column in columns.items()}
    return values(tube.properties(), I="I_min") | loads


@solves("tee-section-euler-load-kgf")
def _(g):
    web, flange = sl.Rectangle(g.web_thickness, g.web_height), sl.Rectangle(g.flange_width, g.flange_thickness)
    tee = sl.BuiltUp.stacked(web, flange)
    buckling = sl.Column(length=g.L, E=g.E, section=tee).buckling()
    return values(tee.properties(), "Ixx", "Iyy", centroid_from_top="c_top") | values(buckling, "P_cr")


@solves("euler-loads-three-classic-end-conditions")
def _(g):
    names = {"P_pinned": "pinned-pinned", "P_fixed": "fixed-fixed", "P_fixed_free": "fixed-free"}
    return {key: sl.derive(name)["P_cr"] for key, name in names.items()}


@solves("fixed-pinned-characteristic-root")
def _(g):
    found = {}
    for way, ends in FIXED_PINNED.items():
        unit_column = sl.Column(length=1, EI=1, **ends).buckling()
        found |= values(unit_column, **{f"coefficient_{way}": "P_cr", f"K_{way}": "K"})
    return found | {"u_exact": math.sqrt(found["coefficient_exact"])}


@solves("rotational-end-springs-characteristic-equation")
def _(g):
    """An equation may be scaled at will, so this gives the load at which the expected one must vanish."""
    return {"residual": sp.Eq(P, sl.derive("end-springs", mu=mu)["P_cr"], evaluate=False)}


@solves("euler-braced-weak-axis")
def _(g):
    section = sl.Tabulated(Ixx=g.I_strong, Iyy=g.I_weak)
    column = sl.Column(length=g.L, E=g.E, section=section, braces={"minor": [sl.Brace(at=L / 2)]})
    euler = column.strength("euler", safety_factor=getattr(g, "safety factor"))
    assert "The minor axis governs." in euler.remarks
    loads = {"Pcr_strong": "P_cr_major", "Pcr_weak": "P_cr_minor", "P_allow": "P_safe"}
    return {key: euler.value(name, "kip").magnitude for key, name in loads.items()}
