"""Constants found from tests, and the strength of members that do not buckle as a whole."""

import sympy as sp

from strutlab.catalogue.registry import entry
from strutlab.columns import Column
from strutlab.columns.strength import in_slenderness
from strutlab.columns.strength.keywords import chosen
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import AREA, FORCE, LENGTH, RATIO, SPAN
from strutlab.core.errors import InputError
from strutlab.core.inverse.isolating import isolate
from strutlab.core.steps import at_most, below, eq, say, vanishing
from strutlab.core.symbols.registry import indexed
from strutlab.core.values import Input, read_optional
from strutlab.core.working import Working
from strutlab.loads import Load, PointLoad, UniformLoad
from strutlab.sections import Section, describe

_BEAM_LOADS: dict[str, tuple[Load, str]] = {
    "uniform": (UniformLoad(S.W / S.L), "spread evenly"),
    "central": (PointLoad(S.W), "at midspan"),
}
_BEAM_ENDS = {"pinned": "pinned", "simply supported": "pinned", "fixed": "fixed", "built-in": "fixed"}


@entry(
    "beam-test",
    "Rigidity from a beam test",
    "strength",
    "EI",
    "Small, elastic deflection; {W} is the whole load.",
    key={"delta": "Delta: deflection at midspan"},
)
def _beam_test(ends: str = "pinned", load: str = "uniform") -> Derivation:
    end = chosen("ends", ends, _BEAM_ENDS)
    loading, how = chosen("load", load, _BEAM_LOADS)
    bar = Column(EI=S.EI, base=end, top=end)
    work, sag = Working(""), bar.bending(0, loading)["y_max"]
    work.describe(S.delta, r"\delta", "deflection at midspan", LENGTH, signed=False)
    work.describe(S.W, "W", "whole load on the beam", FORCE, signed=False)
    work.define(S.EI, *isolate(sag, S.delta, S.EI), result="EI")
    held = "Simply supported" if end == "pinned" else "Built in at both ends"
    work.step(say("{}, with a load {} {}, the bar sags by", held, S.W, how), eq(S.delta, sag))
    work.show("So the measured deflection gives", S.EI)
    words = "As a strut with the same ends, bending the same way, it buckles at"
    work.let(S.P_cr, bar.buckling()["P_cr"], words, result="P_cr")
    work.remark("A beam is usually tested about its strong axis, but a strut buckles about its weak one.")
    return work.finish()


@entry("rankine-constant", "Rankine's constants from two tests", "strength", "a sigma_c", "One section at two lengths.")
def _rankine_constant(L_1: Input = None, L_2: Input = None, section: Section | None = None) -> Derivation:
    lengths = [read_optional(raw, SPAN, name, "non-negative") for name, raw in (("L_1", L_1), ("L_2", L_2))]
    work, area, r = Working("", lengths, section), S.A, S.r
    if section is not None:
        described = describe(section, work)
        area = described.area
        r = work.let(S.r, sp.sqrt(described.inertia("minor") / area), "The least radius of gyration is")
    loads, ratios = ([indexed(usual, n) for n in (1, 2)] for usual in (S.P, S.slenderness))
    for n, load in enumerate(loads, 1):
        work.describe(load, f"P_{n}", f"failure load in test {n}", FORCE, signed=False)
    if section is not None or any(lengths):
        for n, length in enumerate(lengths, 1):
            work.define(ratios[n - 1], work.given(S.L, length, n) / r)
        work.show("From the effective length in each test, the slenderness is", *ratios)
    rankine = in_slenderness("rankine", {})["P_failure"]
    tests = [eq(P, rankine.xreplace({S.slenderness: s, S.A: area})) for P, s in zip(loads, ratios, strict=True)]
    first, second = (isolate(test.rhs, test.lhs, S.sigma_c)[0] for test in tests)
    (a,) = isolate(sp.expand(area * (first - second)).collect(S.a), sp.S.Zero, S.a)
    work.define(S.a, a, result="a")
    work.define(S.sigma_c, first, result="sigma_c")
    words = "The tests do not fit Rankine's formula: the longer strut must be weaker, but by less than Euler's ratio."
    top, bottom = sp.fraction(a)
    work.require(below(0, top * bottom), words)
    work.step("Rankine's formula must give the failure load in both tests", *tests)
    work.show("Divide one by the other, and rearrange", S.a, check=vanishing(first - second))
    work.show("The first test then gives the crushing stress", S.sigma_c)
    return work.finish()


@entry(
    "crinkling", "Crinkling of a thin tube", "strength", "sigma_failure", "A definition, for a perfect elastic tube."
)
def _crinkling() -> Derivation:
    work = Working("")
    work.require(below(S.t, 2 * S.r_mean), say("The wall, {}, must be thinner than twice {}.", S.t, S.r_mean))
    work.require(at_most(S.nu, sp.S.Half), say("Poisson's ratio, {}, must be at most 0.5.", S.nu))
    radicand = sp.UnevaluatedExpr(sp.Mul(3, 1 - S.nu**2, evaluate=False))  # as it is always printed
    formula = S.E * S.t / (S.r_mean * sp.sqrt(radicand))
    stress = work.define(S.sigma_failure, formula, result="sigma_failure")
    words = "Take as a definition the result of shell theory: a thin wall buckles locally, whatever its length, at"
    work.show(words, stress)
    work.let(S.P_failure, 2 * sp.pi * S.r_mean * S.t * stress, "Round the whole wall, the load is", result="P_failure")
    work.remark("Real tubes crinkle well below this. Check yield, and buckling of the whole column, too.")
    work.remark("The wall is too thick for this formula.", below(S.r_mean, 10 * S.t))
    return work.finish()


def _concrete(A: Input, A_sc: Input, steel_ratio: Input) -> tuple[Working, sp.Expr, sp.Expr]:
    """A board with the areas of concrete and of steel, which may follow from the gross area."""
    gross, bars = read_optional(A, AREA, "A"), read_optional(A_sc, AREA, "A_sc", "non-negative")
    share = read_optional(steel_ratio, RATIO, "steel_ratio", "non-negative")
    if bars and share:
        raise InputError("A_sc and steel_ratio are alternatives. Give one of them.")
    work = Working("", gross, bars, share)
    work.remark("This is for a short column under a central load. It is for teaching: design to the code itself.")
    if not (gross or share):
        return work, S.A_c, work.given(S.A_sc, bars)
    whole = work.given(S.A, gross)
    if share:
        formula = work.given(S.steel_ratio, share) * whole
        steel = work.let(S.A_sc, formula, "The area of the steel is", result="A_sc")
    else:
        steel = work.given(S.A_sc, bars)
    work.require(below(steel, whole), say("The steel, {}, must take up less than the gross area, {}.", steel, whole))
    return work, work.let(S.A_c, whole - steel, "The concrete has the rest of the gross area", result="A_c"), steel


@entry("concrete-limit-state", "Short reinforced concrete column: limit state", "codes", "P_design", "A definition.")
def _concrete_limit_state(A: Input = None, A_sc: Input = None, steel_ratio: Input = None) -> Derivation:
    work, concrete, steel = _concrete(A, A_sc, steel_ratio)
    formula = sp.Float("0.4") * S.f_ck * concrete + sp.Float("0.67") * S.f_y * steel
    work.let(S.P_design, formula, "By definition, the factored load that both materials carry is", result="P_design")
    return work.finish()


@entry(
    "concrete-working-stress", "Short reinforced concrete column: working stress", "codes", "P_design", "A definition."
)
def _concrete_working_stress(A: Input = None, A_sc: Input = None, steel_ratio: Input = None) -> Derivation:
    work, concrete, steel = _concrete(A, A_sc, steel_ratio)
    words = "By definition, each material works at its permissible stress"
    work.let(S.P_design, S.sigma_cc * concrete + S.sigma_sc * steel, words, result="P_design")
    return work.finish()
