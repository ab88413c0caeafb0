"""How far the thin-wall formula falls short of Lamé's."""

from functools import cache

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.algebra import integral
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import LENGTH, STRESS
from strutlab.core.steps import eq, same_as, say
from strutlab.core.values import Input, read_optional
from strutlab.core.working import Working
from strutlab.cylinders import lame
from strutlab.cylinders.stresses import THIN


def thin_wall_error(d_inner: Input = None, wall: Input = None, p_inner: Input = None) -> Derivation:
    """Compare the two hoop stresses for a tube with pressure in its bore."""
    values = (
        read_optional(d_inner, LENGTH, "d_inner"),
        read_optional(wall, LENGTH, "wall"),
        read_optional(p_inner, STRESS, "p_inner", "any"),
    )
    work = Working("The error of the thin-wall formula", values)
    d, t, p = map(work.given, (S.d_inner, S.wall, S.p_inner), values)
    tube = {lame.R_IN: d / 2, lame.R_OUT: d / 2 + t, lame.P_IN: p, lame.P_OUT: sp.S.Zero}
    constants = {symbol: each.xreplace(tube) for symbol, each in zip((lame.a, lame.b), lame.constants(), strict=True)}
    mean = _mean_hoop().xreplace(tube)
    words = "Cut the tube in half lengthwise. If the hoop stress were uniform, the two walls would balance the pressure"
    thin = work.let(
        work.symbol(S.hoop, "thin"), sp.factor(mean), words, check=same_as(p * d / (2 * t)), result="hoop_thin"
    )

    beta = work.let(S.wall_ratio, t / d, "Measure the wall against the bore", result="wall_ratio")
    peak = lame.hoop_per_pressure(lame.R_IN, lame.P_IN)
    per_pressure = sp.factor(peak.xreplace({lame.R_IN: sp.S.Half, lame.R_OUT: sp.S.Half + beta}))
    radii = {lame.R_IN: S.r_inner, lame.R_OUT: S.r_outer}
    words_thick = say(
        "Lamé's hoop stress is greatest at the bore, where it is {}. Put in {} and {}",
        p * peak.xreplace(radii),
        eq(S.r_inner, d / 2),
        eq(S.r_outer, d / 2 + t),
    )
    at_bore = lame.solution().hoop.xreplace({**constants, lame.r: d / 2})
    thick = work.let(S.hoop_max, p * per_pressure, words_thick, check=same_as(at_bore), result="hoop_max")

    unit_tube = {lame.R_IN: sp.S.Half, lame.R_OUT: sp.S.Half + beta, lame.P_IN: sp.S.One, lame.P_OUT: sp.S.Zero}
    error = sp.factor(1 - _mean_hoop().xreplace(unit_tube) / per_pressure)
    words = "The thin-wall formula gives only the mean. As a fraction of the true peak, it falls short by"
    work.let(S.thin_error, error, words, check=same_as(1 - thin / thick), result="error")
    percent = f"{float(100 * error.subs(beta, THIN)):.1f}"
    work.remark(
        say("At {} the shortfall is {} %. A cylinder with a thicker wall is called thick.", eq(beta, THIN), percent)
    )
    return work.finish()


@cache
def _mean_hoop() -> sp.Expr:
    """Lamé's hoop stress averaged through the wall."""
    force = integral(lame.solution().hoop, lame.r)
    force = force.xreplace(dict(zip((lame.a, lame.b), lame.constants(), strict=True)))
    return sp.factor((force.subs(lame.r, lame.R_OUT) - force.subs(lame.r, lame.R_IN)) / (lame.R_OUT - lame.R_IN))
