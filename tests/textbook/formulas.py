"""Empirical formulas and design codes."""

from textbook.solutions import CANTILEVER, FIXED, FIXED_PINNED, solves, values

import strutlab as sl
from strutlab import symbols as S

D, L, r, slenderness, spacing = S.D, S.L, S.r, S.slenderness, S.spacing


def rankine(g, section, **ends):
    column = sl.Column(length=g.L, section=section, **ends)
    return column.strength("rankine", sigma_c=g.sigma_c, a=g.a, safety_factor=getattr(g, "factor_of_safety", None))


def channels(g):
    sizes = {"left": g.centroid_from_back, "depth": g.channel_depth}
    return sl.Tabulated(A=g.channel_A, Ixx=g.channel_Ixx, Iyy=g.channel_Iyy, **sizes).pair(gap=g.gap)


def joist(g):
    return sl.Tabulated(A=g.joist_A, Ixx=g.joist_Ixx, Iyy=g.joist_Iyy, depth=g.joist_depth)


def table(name, g):
    stress = sl.derive(name, f_y=g.fy, E=g.E).function("sigma_design")
    return {f"sigma_at_{each}": stress(each) for each in (10, 50, 100, 150, 200, 250)}


@solves("flat-bar-rankine-pinned-and-fixed")
def _(g):
    bar = sl.Rectangle(g.b, g.t)
    return values(rankine(g, bar), P_pinned="P_failure") | values(rankine(g, bar, **FIXED), P_fixed="P_failure")


@solves("iron-tube-rankine-euler-and-limit-length")
def _(g):
    tube = sl.Tube(g.d_outer, g.d_inner)
    euler = sl.Column(E=g.E, section=tube).strength("euler")
    return {
        "P_rankine": rankine(g, tube).value("P_failure"),
        "P_euler": euler.given(L=g.L).value("P_failure"),
        "L_limit": euler.solve(L, sigma_failure=g.sigma_c).value("L"),
    }


@solves("twin-joist-plated-stanchion-rankine")
def _(g):
    section = joist(g).pair(spacing=g.joist_spacing).plated(g.plate_width, g.plate_thickness)
    loads = values(rankine(g, section), "P_safe", sigma_rankine="sigma_failure", P_rankine="P_failure")
    return values(section.properties(), "A", "Ixx", "Iyy") | loads


@solves("cruciform-of-two-tees-rankine")
def _(g):
    tee = sl.Tee(g.tee_flange_width, g.tee_height, flange=g.thickness, web=g.thickness)
    cross = sl.BuiltUp.stacked(tee, tee.turned("180 deg"))
    column = sl.Column(length=g.L, section=cross)  # this constant already allows for the fixed ends
    safe = column.strength("rankine", sigma_c=g.sigma_c, a=g.a_fixed_ends, safety_factor=g.factor_of_safety)
    return values(cross.properties(), "A", "I_min", "I_max") | values(safe, "P_safe")


@solves("rankine-constant-from-two-tube-tests")
def _(g):
    tube = sl.Tube(g.d_outer, g.d_inner)
    fit = sl.derive("rankine-constant", section=tube, L_1=0, P_1=g.P_stub, L_2=g.L, P_2=g.P_strut)
    return values(sl.Column(length=g.L, E=g.E, section=tube).buckling(), P_euler="P_cr") | {
        "inverse_a": 1 / fit.value("a")
    }


@solves("euler-and-rankine-curve-readings")
def _(g):
    curves = {"euler": sl.derive("euler", E=g.E), "rankine": sl.derive("rankine", sigma_c=g.sigma_c, a=g.a)}
    found = {f"sigma_{name}": curve.function("sigma_failure")(g.slenderness) for name, curve in curves.items()}
    for name, curve in curves.items():
        found[f"slenderness_{name}"] = curve.solve(slenderness, sigma_failure=g.target_stress).value("slenderness")
    return found


@solves("rankine-ratio-fixed-to-pinned")
def _(g):
    def load(**ends):
        column = sl.Column(length=g.L_over_k, section=sl.Tabulated(A=1, r=1), **ends)
        return column.strength("rankine", sigma_c=1, a=g.a).value("P_failure")

    return {"ratio": load(**FIXED) / load()}


@solves("fixed-iron-tube-rankine-euler-ratio-550")
def _(g):
    tube = sl.Tube(g.d_outer, g.d_inner)
    found = values(rankine(g, tube, **FIXED), "P_safe", slenderness_effective="slenderness", P_rankine="P_failure")
    found |= values(rankine(g, tube), slenderness_actual="slenderness")
    found |= values(sl.Column(length=g.L, E=g.E, section=tube, **FIXED).buckling(), P_euler="P_cr")
    return found | {"ratio": found["P_euler"] / found["P_rankine"]}


@solves("iron-tube-sized-by-rankine")
def _(g):
    outer = rankine(g, sl.Tube(D, g.inner_over_outer * D), **FIXED).solve(D, P_safe=g.P_working).value("D")
    return {"d_outer": outer, "d_inner": g.inner_over_outer * outer}


@solves("double-plated-channels-fixed-pinned-rankine")
def _(g):
    section = channels(g).plated(g.plate_width, g.plate_thickness_each_side)
    found = values(section.properties(), "A", "Ixx", "Iyy")
    for way, ends in FIXED_PINNED.items():
        found |= values(rankine(g, section, **ends), **{f"P_rankine_{way}": "P_failure", f"P_safe_{way}": "P_safe"})
    return found


@solves("flange-plated-joist-fixed-ends-rankine", "plated-channels-fixed-ends-rankine")
def _(g):
    section = (joist(g) if hasattr(g, "joist_A") else channels(g)).plated(g.plate_width, g.plate_thickness)
    loads = values(rankine(g, section, **FIXED), "P_safe", P_rankine="P_failure")
    return values(section.properties(), "A", "Ixx", "Iyy") | loads


@solves("tube-euler-and-rankine-two-end-conditions")
def _(g):
    tube, found = sl.Tube(g.d_outer, g.d_inner), {}
    for way, ends in ({"pinned": {}} | {f"fixed_pinned_{way}": each for way, each in FIXED_PINNED.items()}).items():
        euler = sl.Column(length=g.L, E=g.E, section=tube, **ends).strength("euler", safety_factor=g.factor_of_safety)
        for name, each in (("euler", euler), ("rankine", rankine(g, tube, **ends))):
            found |= values(each, **{f"P_{name}_{way}": "P_failure", f"P_safe_{name}_{way}": "P_safe"})
    return found


@solves("merchant-rankine-allowable-stress-table")
def _(g):
    return table("is800-1984", g)


@solves("secant-code-allowable-stress-table")
def _(g):
    return table("is800-1962", g)


@solves("crossed-joists-cantilever-perry-robertson-factor")
def _(g):
    one = sl.Tabulated(A=g.joist_A, Ixx=g.joist_Imax, Iyy=g.joist_Imin)
    section = sl.BuiltUp(one, one.turned("90 deg").at(0, g.centroid_spacing))
    column = sl.Column(length=g.L, E=g.E, section=section, **CANTILEVER)
    found = values(section.properties(), "I_min", "I_max") | values(column.buckling(), P_euler="P_cr")
    for way, eta in (("", "ductile"), ("_actual_length", 0.3 * (L / (100 * r)) ** 2)):
        strength = column.strength("perry-robertson", sigma_y=g.sigma_y, eta=eta, safety_factor=S.safety_factor)
        margin = strength.solve("safety_factor", P_safe=found["P_euler"] / 3)
        found |= values(margin, **{f"eta{way}": "eta", f"load_factor{way}": "safety_factor"})
    return found


@solves("crossed-joists-safe-height-perry-robertson")
def _(g):
    one = sl.Tabulated(A=g.joist_A, rx=g.joist_kxx, ry=g.joist_kyy)
    section = sl.BuiltUp(one, one.turned("90 deg").at(0, "200 mm"))  # the least radius does not depend on this
    code = sl.Column(E=g.E, section=section).strength("bs449")
    found = values(code.given(f_y=g.sigma_y).solve(L, P_design=g.P), "L", "slenderness", k_min="r")
    return found | {f"L_if_yield_{n}": code.given(f_y=f"{n} MPa").solve(L, P_design=g.P).value("L") for n in (225, 250)}


@solves("battened-channels-load-factor-versus-safety-factor")
def _(g):
    channel = sl.Tabulated(A=g.channel_A, Ixx=g.channel_Ixx, Iyy=g.channel_Iyy)
    apart = channel.pair(spacing=spacing).properties().solve(spacing, Ixx="Iyy").value("spacing")
    column = sl.Column(length=g.L, E=g.E, section=channel.pair(spacing=apart))
    steel = {"sigma_y": g.sigma_y, "eta": "robertson"}
    return {
        "centroid_spacing": apart,
        "P_load_factor": column.strength("perry-robertson", **steel, safety_factor=g.factor).value("P_safe"),
        "P_safety_factor": column.strength("perry-robertson", **steel, stress_factor=g.factor).value("P_safe"),
    }


@solves("ec3-chs")
def _(g):
    column = sl.Column(length=g.L, E=g.E, section=sl.Tube(g.D, thickness=g.t))
    code = column.strength("en1993", f_y=g.fy, curve="a", gamma_M1=g.gamma_M1)
    return {"chi": code.value("chi"), "Nb_Rd": code.value("P_design", "kN").magnitude}


@solves("aisc-e1d")
def _(g):
    section = sl.Tabulated(A=g.A, rx=g.rx, ry=g.ry)
    column = sl.Column(length=g.Lcx, E=g.E, section=section, braces={"y": [sl.Brace(at=g.Lcy)]})
    lrfd, asd = (column.strength("aisc360", f_y=g.Fy, method=method) for method in ("lrfd", "asd"))
    assert "The x axis governs." in lrfd.remarks
    found = values(lrfd, "slenderness", Fe="sigma_E", Fn="sigma_failure", phi_Pn="P_design")
    found |= values(asd, Pn_over_Omega="P_design")
    return {key: getattr(value, "magnitude", value) for key, value in found.items()}  # ksi and kip follow the input


@solves("is800-2007-table9c")
def _(g):
    stress = sl.derive("is800-2007", f_y=g.fy, E=g.E, curve="c").function("sigma_design", "MPa")
    return {f"fcd_{each}": stress(int(each)).magnitude for each in getattr(g, "KL/r").split(", ")}
