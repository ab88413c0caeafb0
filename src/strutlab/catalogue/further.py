"""Further columns: springs, braces, steps, and members inside frames."""

import math
from dataclasses import replace

import sympy as sp

from strutlab.catalogue import derive
from strutlab.catalogue.models import BELOW_CRITICAL, ELASTIC, Build, with_column
from strutlab.catalogue.registry import entry
from strutlab.columns import Brace, Column, Segment, Support
from strutlab.columns.limits import require_stable
from strutlab.columns.symbolic.bending import Bending
from strutlab.columns.symbolic.critical import families
from strutlab.columns.symbolic.other_routes import by_fourth_order, by_moment_equation
from strutlab.core import symbols as S
from strutlab.core.algebra import collect, tidy
from strutlab.core.derivation import Derivation
from strutlab.core.inverse.isolating import isolate
from strutlab.core.steps import eq, same_as, say, vanishing
from strutlab.core.symbols.registry import indexed
from strutlab.core.values import Input
from strutlab.core.working import Working
from strutlab.loads import Couple, Eccentricity, PointLoad, UniformLoad
from strutlab.sections import Tabulated


@entry("end-springs", "Column with equal rotational springs at its ends", "restraints", "P_cr K", ELASTIC)
@with_column
def _end_springs(column: Build, mu: Input = S.mu, mode: int = 1) -> Derivation:
    spring = Support(lateral=math.inf, rotational=mu)
    return column(base=spring, top=spring).buckling(mode)


def _in_a_frame(beam_stiffness: int, top_held: float) -> Derivation:
    """`G` is the column's EI/L over that of the beams at a joint, whose stiffness depends on how they bend."""
    base, top = (beam_stiffness * S.E * S.I / (indexed(S.G, end) * S.L) for end in "AB")
    ends = Support(lateral=math.inf, rotational=base), Support(lateral=top_held, rotational=top)
    return Column(base=ends[0], top=ends[1]).buckling()


@entry("alignment-braced", "Alignment chart for a braced frame", "restraints", "K", "Beams bent in single curvature.")
def _alignment_braced() -> Derivation:
    return _in_a_frame(2, math.inf)


@entry("alignment-sway", "Alignment chart for a sway frame", "restraints", "K", "Beams bent in double curvature.")
def _alignment_sway() -> Derivation:
    return _in_a_frame(6, 0)


@entry(
    "braced",
    "Pin-ended column with a spring at mid-height",
    "restraints",
    "P_cr kappa_full",
    ELASTIC,
    key={"kappa_full": "least stiffness that acts as a rigid brace"},
)
def _braced() -> Derivation:
    sprung = Column(braces=[Brace(at=S.L / 2, lateral=S.kappa)]).buckling()
    work, rigid = Working.continuing(sprung), Column(braces=[Brace(at=S.L / 2)]).buckling()["P_cr"]
    scope, found = families(sprung._subject.layouts[0])
    (symmetric,) = (scope.expanded(each).subs(S.P, rigid) for each in found if each.has(S.kappa))
    (needed,) = isolate(symmetric, sp.S.Zero, S.kappa)
    words = say("The spring is as good as a rigid brace once its family of modes needs {} too", eq(S.P, rigid))
    full = work.symbol(S.kappa, "full")
    work.let(
        full, tidy(needed), words, check=vanishing(sprung["P_cr"].subs(S.kappa, needed) - rigid), result="kappa_full"
    )
    return work.finish(sprung._subject)


@entry("stepped", "Cantilever column in two parts", "restraints", "P_cr", "Part 1 is the lower.")
def _stepped() -> Derivation:
    parts = [Segment(length=indexed(S.L, n), I=indexed(S.I, n)) for n in (1, 2)]
    return Column(base="fixed", top="free", segments=parts).buckling()


@entry("fourth-order", "One equation for every end condition", "euler", "#3 #4", "Uniform {EI} and a constant thrust.")
def _fourth_order() -> Derivation:
    ends = [("pinned", "pinned"), ("fixed", "free"), ("fixed", "pinned"), ("fixed", "fixed")]
    return by_fourth_order({(base, top): derive(f"{base}-{top}") for base, top in ends})


@entry(
    "eccentric-fixed-fixed",
    "Eccentric load on a column with fixed ends",
    "eccentric",
    "M_max M_secant",
    "The supports take the moment; {M_sec} is the secant formula of many courses.",
    key={"M_sec": "greatest moment of a pin-ended column half as long"},
)
def _eccentric_fixed_fixed() -> Derivation:
    exact = Column(section=Tabulated(), base="fixed", top="fixed").bending(S.P, Eccentricity(S.e))
    usual = Column(section=Tabulated(), length=S.L / 2).bending(S.P, Eccentricity(S.e))
    work = Working.continuing(exact)
    M = work.define(work.symbol(S.M, "sec"), usual._formula("M_max"), result="M_secant")
    stress = usual._formula("sigma_max").subs(S.M_max, M)
    sigma = work.define(work.symbol(S.sigma, "sec"), stress, result="sigma_secant")
    words = "The supports take the whole moment. Many courses use the secant formula with {} instead"
    work.show(say(words, eq(S.K, sp.S.Half)), M, sigma)
    return work.finish(exact._subject)


@entry(
    "inclined-load",
    "Cantilever under an inclined end load",
    "beam-columns",
    "y_max M_max",
    "Here {P} is the whole load, at {theta} to the axis.",
)
def _inclined_load() -> Derivation:
    along, across = S.P * sp.cos(S.theta), S.P * sp.sin(S.theta)
    derivation = Column(base="fixed", top="free").bending(along, PointLoad(across, at=S.L))
    work, beam = Working.continuing(derivation), Column(base="fixed", top="free").bending(0, PointLoad(S.P, at=S.L))
    work.remark(
        say("As {} tends to a right angle, the deflection tends to that of a beam, {}.", S.theta, beam["y_max"])
    )
    return work.finish(derivation._subject)


@entry(
    "end-couple",
    "Propped strut with a couple at the pin",
    "beam-columns",
    "carry_over",
    "Sagging moments are positive.",
)
def _end_couple() -> Derivation:
    derivation = Column(base="fixed").bending(S.P, Couple(S.M_couple, at=S.L))
    work, beam = Working.continuing(derivation), Column(base="fixed").bending(0, Couple(S.M_couple, at=S.L))
    ratio = derivation._formula("M_base") / derivation._formula("M_top")
    work.let(
        S.carry_over,
        tidy(ratio),
        "The moment at the fixed end over that at the pin is",
        check=same_as(ratio),
        result="carry_over",
    )
    work.remark(say("With no thrust this tends to {}.", beam["M_base"] / beam["M_top"]))
    return work.finish(derivation._subject)


@entry(
    "stability-functions",
    "Stability functions of a member in a frame",
    "beam-columns",
    "stiffness carry_over",
    "Far end fixed; signs as in moment distribution.",
)
def _stability_functions() -> Derivation:
    subject = Column(top="fixed").bending(0, Couple(S.M_couple, at=0))._subject
    work = Working("")
    member = Bending(work, subject.layouts[0], S.P)
    member.write_constants()
    turn = member.deflections[0].diff(S.x).subs(S.x, 0)
    stiffness, far = S.M_couple * S.k**2 * S.L / (S.P * turn), -member.moments[0].subs(S.x, S.L) / S.M_couple
    words = say(
        "The couple that turns the near end through a unit angle is {}, where", S.stiffness_factor * S.E * S.I / S.L
    )
    work.let(S.stiffness_factor, member.tidied(stiffness), words, check=same_as(stiffness), result="stiffness")
    work.let(
        S.carry_over, member.tidied(far), "The far end takes this share of it", check=same_as(far), result="carry_over"
    )
    limit = work.let(
        S.P_cr,
        Column(base="fixed", top="fixed").buckling()["P_cr"],
        "The frame may hold the near end until the member buckles with both ends fixed, at",
        result="P_cr",
    )
    require_stable(work, S.P, limit)
    work.thrust = (S.P, limit / 2)
    unloaded = work.finish().given(P=0, E=1, I=1, L=1)
    work.remark(
        say(
            "With no thrust these are {} and {}.",
            *(f"{unloaded.value(name):g}" for name in ("stiffness", "carry_over")),
        )
    )
    return work.finish(replace(subject, thrust=S.P))


@entry("eccentric-uniform-load", "Eccentric thrust against a uniform load", "beam-columns", "M_mid", BELOW_CRITICAL)
@with_column
def _eccentric_uniform_load(column: Build) -> Derivation:
    derivation = column(stressed=True).bending(S.P, Eccentricity(S.e), UniformLoad(-S.w))
    work, middle = Working.continuing(derivation), derivation._subject.layouts[0].length / 2
    moment = derivation._formula("M").subs(S.x, middle)
    formula = sp.Add(*(load * each for load, each in collect(moment, [S.e, S.w]).items()))
    work.let(S.M_mid, formula, "At mid-height the two loads oppose each other", check=same_as(moment), result="M_mid")
    return work.finish(derivation._subject)


@entry("moment-equation", "The second route: an equation for the moment", "beam-columns", "#1 #2", BELOW_CRITICAL)
def _moment_equation() -> Derivation:
    names = {"eccentric": "eccentric-pinned", "central": "central-load", "uniform": "uniform-load"}
    return by_moment_equation({load: derive(name) for load, name in names.items()})
