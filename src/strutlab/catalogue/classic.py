"""The classic equations: Euler's four columns, eccentric and side loads, and initial curvature."""

import sympy as sp

from strutlab.catalogue.models import BELOW_CRITICAL, ELASTIC, Build, with_column
from strutlab.catalogue.registry import entry
from strutlab.columns.symbolic.other_routes import beam_moment
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import FORCE
from strutlab.core.steps import eq, say
from strutlab.core.values import Input, read
from strutlab.core.working import Working
from strutlab.loads import Bow, Eccentricity, PointLoad, UniformLoad

_EULER = ELASTIC + " The effective length is {L_e} = {K}{L}."


@entry("pinned-pinned", "Column pinned at both ends", "euler", "P_cr K", _EULER)
@with_column
def _pinned_pinned(column: Build, mode: int = 1) -> Derivation:
    return column().buckling(mode)


@entry("fixed-free", "Column fixed at the base and free at the top", "euler", "P_cr K", _EULER)
@with_column
def _fixed_free(column: Build, mode: int = 1) -> Derivation:
    return column(base="fixed", top="free").buckling(mode)


@entry("fixed-pinned", "Column fixed at the base and pinned at the top", "euler", "P_cr K", _EULER)
@with_column
def _fixed_pinned(column: Build, mode: int = 1) -> Derivation:
    exact = column(base="fixed").buckling(mode)
    work = Working.continuing(exact)
    if mode == 1:
        K = 1 / sp.sqrt(2)
        rounded = sp.pi**2 * S.EI / (K * S.L) ** 2
        words = "Hand calculations often use {} ({}), which is {} % lower."
        work.remark(
            say(
                words,
                rounded,
                eq(S.K, sp.Pow(2, -sp.S.Half, evaluate=False)),
                f"{100 * (1 - (exact['K'] / K) ** 2).n():.1f}",
            )
        )
    return work.finish(exact._subject)


@entry("fixed-fixed", "Column fixed at both ends", "euler", "P_cr K", _EULER)
@with_column
def _fixed_fixed(column: Build, mode: int = 1) -> Derivation:
    derivation = column(base="fixed", top="fixed").buckling(mode)
    work = Working.continuing(derivation)
    work.remark("Textbooks often assume a symmetric shape. That finds the first family and misses the second.")
    return work.finish(derivation._subject)


@entry("eccentric-pinned", "Eccentric load on a pin-ended column", "eccentric", "y_max M_max sigma_max", BELOW_CRITICAL)
@with_column
def _eccentric_pinned(column: Build, P: Input = S.P, e: Input = S.e) -> Derivation:
    return column(stressed=True).bending(P, Eccentricity(e))


@entry(
    "eccentric-fixed-free",
    "Eccentric load on a cantilever column",
    "eccentric",
    "y_max M_max sigma_max",
    BELOW_CRITICAL,
)
@with_column
def _eccentric_fixed_free(column: Build, P: Input = S.P) -> Derivation:
    return column(stressed=True, base="fixed", top="free").bending(P, Eccentricity(top=-S.e))


@entry(
    "initial-curvature",
    "Pin-ended column with an initial bow",
    "eccentric",
    "y_max M_max sigma_max sigma_min",
    BELOW_CRITICAL,
)
@with_column
def _initial_curvature(column: Build, P: Input = S.P, C_0: Input = S.C_0) -> Derivation:
    return column(stressed=True).bending(P, Bow(C_0))


@entry("central-load", "Strut with a side load at mid-height", "beam-columns", "y_max M_max sigma_max", BELOW_CRITICAL)
@with_column
def _central_load(column: Build, P: Input = S.P, W: Input = S.W) -> Derivation:
    return column(stressed=True).bending(P, PointLoad(W))


@entry("uniform-load", "Strut with a uniform side load", "beam-columns", "y_max M_max sigma_max", BELOW_CRITICAL)
@with_column
def _uniform_load(column: Build, P: Input = S.P) -> Derivation:
    exact = column(stressed=True).bending(P, UniformLoad(S.w))
    work = Working.continuing(exact)
    thrust, middle = exact._subject.thrust, exact._subject.layouts[0].length / 2
    M_beam = work.define(S.M_beam, beam_moment(exact).subs(S.x, middle))
    P_cr = exact._symbol("P_cr")
    approximate = work.define(S.M_amplified, M_beam * P_cr / (P_cr - thrust), result="M_amplified")
    work.show(
        "For comparison, designers magnify the moment of a simple beam as if it came from a bow", M_beam, approximate
    )
    return work.finish(exact._subject)


@entry("uniform-load-tie", "Tie with a uniform side load", "beam-columns", "y_max M_max", "Any pull {T}.")
@with_column
def _uniform_load_tie(column: Build, T: Input = S.T) -> Derivation:
    return column().bending(-read(T, FORCE, "T", "any"), UniformLoad(S.w))
