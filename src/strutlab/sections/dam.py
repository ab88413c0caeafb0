"""The base of a gravity dam as a short column, for a unit length of the wall."""

from dataclasses import dataclass

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import LINE_LOAD, SPAN, STRESS, UNIT_WEIGHT, Dimension
from strutlab.core.special import magnitude
from strutlab.core.steps import Amount, Check, at_most, below, same_as, say, vanishing
from strutlab.core.symbols.registry import named
from strutlab.core.working import Working
from strutlab.sections.figure import ZERO, Loop, rectangle, round_the_boundary
from strutlab.sections.plane import linear_stress


@dataclass(frozen=True)
class DamSubject:
    """The symbols that a drawing needs. The wet face is vertical, and positions run from the heel beneath it."""

    height: sp.Symbol
    crest: sp.Symbol
    base: sp.Symbol
    water: sp.Symbol
    weight: sp.Symbol
    x_weight: sp.Symbol
    thrust: sp.Symbol
    x_resultant: sp.Symbol
    sigma_heel: sp.Symbol
    sigma_toe: sp.Symbol


def _open(work: Working, name: str, letter: str, text: str, kind: Dimension, *, signed: bool = False) -> sp.Symbol:
    work.describe(named(name), letter, text, kind, signed=signed)
    return work.given(named(name), None)


def _sizes(work: Working) -> tuple[sp.Symbol, ...]:
    H = _open(work, "height", "H", "height of the dam", SPAN)
    a = _open(work, "crest", "a", "width of the crest", SPAN, signed=True)
    b = _open(work, "base", "b", "width of the base", SPAN)
    h = _open(work, "water", "h", "depth of the water", SPAN, signed=True)
    for part, whole, name in ((a, b, "the base"), (h, H, "the height")):
        words = say(
            "{}, {}, must lie between zero and {}, {}.", part.name, Amount(part, SPAN), name, Amount(whole, SPAN)
        )
        work.require(at_most(0, part), words)
        work.require(at_most(part, whole), words)
    return H, a, b, h


def gravity_dam() -> Derivation:
    work = Working("The base of a gravity dam")
    H, a, b, h = _sizes(work)
    masonry = _open(work, "gamma_masonry", r"\gamma_m", "unit weight of the dam", UNIT_WEIGHT)
    water = _open(work, "gamma_water", r"\gamma_w", "unit weight of the water", UNIT_WEIGHT)

    def let(
        name: str, letter: str, text: str, kind: Dimension, expr: sp.Expr, words: str, check: Check | None = None
    ) -> sp.Symbol:
        return work.let(work.coin(name, letter, text, kind), expr, words, check=check, result=name)

    profile = round_the_boundary([Loop(((ZERO, ZERO), (b, ZERO), (a, H), (ZERO, H)))], ZERO, ZERO)
    words = "Take a unit length of a trapezoidal dam whose wet face is vertical. Its weight is"
    W = let("weight", "W", "weight per unit length", LINE_LOAD, masonry * sp.factor(profile["area"]), words)
    words = "The weight acts through the centroid, at this distance from the heel"
    x_W = let("x_weight", r"\bar{x}", "heel to the centroid", SPAN, sp.factor(profile["x"] / profile["area"]), words)

    pressure = sp.Poly(water * (h - S.y), S.y)
    force, moment = (each.integrate().eval(h) for each in (pressure, pressure * S.y))
    words = "The water pressure grows in step with depth, and adds up to"
    F = let("thrust", "F", "water thrust per unit length", LINE_LOAD, force, words)
    words = "That acts a third of the way up. Moments about the heel give where the resultant cuts the base"
    reach = x_W + F * sp.cancel(moment / force) / W
    x_R = let("x_resultant", "z", "heel to the resultant", SPAN, reach, words, same_as((W * x_W + moment) / W))
    e = let(
        "e", "e", "eccentricity of the resultant", SPAN, x_R - b / 2, "Its eccentricity from the middle of the base"
    )

    strip = rectangle("base", b, sp.S.One)
    mean, slope, _ = linear_stress(W, 0, W * e, strip.area, strip.ixx, strip.iyy, 0)
    toe, heel = (
        work.define(
            work.coin(f"sigma_{end}", rf"\sigma_{{{end}}}", f"stress at the {end}", STRESS),
            mean * (1 + side * slope * b / 2 / mean),
            result=f"sigma_{end}",
        )
        for end, side in (("toe", 1), ("heel", -1))
    )
    balance = vanishing((toe + heel) * b / 2 - W, (2 * toe + heel) * b**2 / 6 - W * x_R)
    work.show("The base is a rectangle under an eccentric load", toe, heel, check=balance)

    third = say("the middle third of the base, {} either side of its centre", Amount(b / 6, SPAN))
    work.remark(say("The resultant lies within {}, so there is no tension.", third), when=at_most(magnitude(e), b / 6))
    work.remark(say("The resultant lies outside {}, so masonry would crack.", third), when=below(b / 6, magnitude(e)))
    work.remark("The resultant falls beyond the toe: the dam overturns.", when=below(b, x_R))
    work.remark("Uplift and sliding are not considered.")
    return work.finish(DamSubject(H, a, b, h, W, x_W, F, x_R, heel, toe))
