"""Formulas for a straight strut: Euler's, and those that bridge from crushing to buckling."""

import sympy as sp

from strutlab.columns.limits import warn_if_stocky
from strutlab.columns.strength import theory
from strutlab.columns.strength.constants import RANKINE, STRAIGHT_LINE
from strutlab.columns.strength.factors import allowable, factor_the_load, write_loads
from strutlab.columns.strength.keywords import chosen
from strutlab.columns.strength.members import MemberStrut
from strutlab.columns.strength.struts import Strut
from strutlab.core import symbols as S
from strutlab.core.dimensions import RATIO, STRESS
from strutlab.core.errors import UnstableError
from strutlab.core.inverse.isolating import isolate
from strutlab.core.steps import Amount, Check, at_most, below, eq, say, vanishing
from strutlab.sections import Section, Tabulated


def short_column(strut: Strut) -> None:
    words = "A short column does not bend. It fails when the even stress reaches the crushing stress"
    write_loads(strut, strut.work.let(S.sigma_failure, strut.constant("sigma_c"), words))
    strut.work.remark("This ignores buckling. For any but a short column, use a formula that allows for slenderness.")


def euler(strut: Strut) -> None:
    if isinstance(strut, MemberStrut):
        _euler_from_load(strut)
        return
    work, load = strut.work, theory.euler_load().xreplace({S.L: S.K * S.L})
    words = say(
        "Divide Euler's load, {}, by the area. With {} and the slenderness {}",
        load,
        eq(S.I, S.A * S.r**2),
        eq(S.slenderness, S.K * S.L / S.r),
    )
    stress = work.let(S.sigma_failure, strut.restated(theory.euler_stress()), words)
    _euler_limit(strut, stress)
    write_loads(strut, stress)
    by_constant = load.xreplace({S.K: 1 / sp.sqrt(S.end_constant)})
    work.remark(say("With the end constant {}, the load is {}.", eq(S.end_constant, S.K**-2), by_constant))


def _euler_from_load(strut: MemberStrut) -> None:
    """The load comes first, since it needs no area."""
    work, load, stress = strut.work, strut.euler_load, None
    has_stress = "sigma_y" in strut.keywords or (not strut.is_stepped and _has_slenderness(strut.segment.section))
    if has_stress:
        formula = strut.restated(theory.euler_stress())
        words = "The mean stress at that load is"
        stress = work.let(S.sigma_failure, formula, words, check=vanishing(formula - load / strut.area))
        _euler_limit(strut, stress)
    elif not strut.is_stepped:
        stress = work.define(S.sigma_failure, load / strut.area)
    if stress is not None:
        work.result("sigma_failure", stress)
        if len(strut.factors) == 1:
            work.define(S.end_constant, strut.factors[0] ** -2, result="end_constant")
    if not has_stress:
        work.remark("This holds only if the material is still elastic at that load.")
    factor_the_load(strut, load, stress, show_stress=has_stress)


def _has_slenderness(section: Section | None) -> bool:
    """A table may give second moments alone, which are enough for Euler's load but not for a stress."""
    if isinstance(section, Tabulated):
        return any((section.A, section.r, section.rx, section.ry))
    return section is not None


def _euler_limit(strut: Strut, stress: sp.Symbol) -> None:
    work = strut.work
    if "sigma_y" not in strut.keywords:
        warn_if_stocky(work, strut.slenderness, stress)
        if isinstance(strut, MemberStrut):
            return
    sigma_y = strut.constant("sigma_y")
    (formula,) = isolate(theory.euler_stress(), S.sigma_y, S.slenderness)
    formula = formula.xreplace({S.sigma_y: sigma_y, S.E: strut.E})
    check = vanishing(theory.euler_stress().xreplace({S.slenderness: formula, S.E: strut.E}) - sigma_y)
    words = "The stress stays below yield, as the theory assumes, at any slenderness above"
    limit = work.let(S.slenderness_limit, formula, words, check=check, result="slenderness_limit")
    words = "The slenderness is below {}, so the column yields at {} before it buckles. Euler's formula does not apply."
    work.remark(say(words, Amount(limit, RATIO), Amount(sigma_y, STRESS)), below(strut.slenderness, limit))


def rankine(strut: Strut) -> None:
    work, slenderness, sigma_c = strut.work, strut.slenderness, strut.constant("sigma_c")
    in_theory = sigma_c / (theory.euler_stress() * S.slenderness**2)
    if "a" in strut.keywords.options:
        chosen("value of a", strut.keywords.options["a"], {"theory": None})
        a = work.let(S.a, in_theory.xreplace({S.E: strut.E}), "In theory, Rankine's constant is", result="a")
    else:
        a = strut.constant("a")
    sigma, sigma_E = work.symbol(S.sigma, "R") if strut.is_eccentric else work.symbol(S.sigma_failure), S.sigma_E
    reciprocal_sum = 1 / sigma_c + 1 / sigma_E
    as_tested = {sigma_E: sigma_c / (a * slenderness**2)}
    work.define(sigma, sigma_c / sp.expand(sigma_c * reciprocal_sum).xreplace(as_tested))
    work.step(
        "Add the reciprocals of the crushing stress and Euler's stress, so that the smaller of the two governs",
        eq(1 / sigma, reciprocal_sum),
        check=Check(as_tested),
    )
    words = "Euler's stress falls with the square of the slenderness, so write {}"
    work.show(say(words, eq(sigma_c / sigma_E, a * slenderness**2)), sigma)
    if strut.is_eccentric:
        words = "An eccentric load raises the greatest stress over the mean, so divide again"
        sigma = work.let(S.sigma_failure, sigma / (1 + strut.eccentricity[0]), words)
    write_loads(strut, sigma)
    if not isinstance(strut, MemberStrut) and "a" not in strut.keywords:
        work.remark(say("In theory {}. In practice it is found from tests.", eq(a, in_theory)))
    material = strut.keywords.options.get("material")
    if material and (others := chosen("material", material, RANKINE).elsewhere):
        work.remark(say("Other tables give this material a crushing stress of {} MPa.", " or ".join(map(str, others))))


def straight_line(strut: Strut) -> None:
    work, slenderness = strut.work, strut.slenderness
    sigma_0, c_1 = strut.constant("sigma_0"), strut.constant("c_1")
    words = "By definition, a straight line fitted to tests gives"
    stress = work.let(S.sigma_failure, sigma_0 - c_1 * slenderness, words)
    message = say(
        "The straight line falls to zero at a slenderness of {}, so it gives no strength at {}. Use 'euler'.",
        Amount(sigma_0 / c_1, RATIO),
        Amount(slenderness, RATIO),
    )
    work.require(below(c_1 * slenderness, sigma_0), message, UnstableError)
    write_loads(strut, stress)
    work.remark("The line holds only for the range of slenderness that was tested. Long columns follow Euler's curve.")
    if "material" in strut.keywords and chosen("material", strut.keywords.options["material"], STRAIGHT_LINE).working:
        work.remark("These constants give a working stress: the factor of safety is already in them.")


def johnson(strut: Strut) -> None:
    strut.begin_with("slenderness", "E")
    sigma_y, fitted = strut.constant("sigma_y"), "coefficient" in strut.keywords
    coefficient, limit = _crossing(strut, sigma_y) if fitted else _tangent(strut, sigma_y)
    strut.work.result("slenderness_limit", limit)
    stress = _parabola(strut, S.sigma_failure, sigma_y, coefficient, limit)

    def rework() -> sp.Symbol:
        reduced = allowable(strut, sigma_y)
        scaled = coefficient * (reduced / sigma_y) ** 2, limit * sp.sqrt(sigma_y / reduced)
        return _parabola(strut, S.sigma_safe, reduced, *scaled)

    write_loads(strut, stress, rework)
    strut.work.remark("The column is long, so Euler's curve applies.", below(limit, strut.slenderness))


def _gap(strut: Strut, sigma_y: sp.Expr, coefficient: sp.Expr, at: sp.Expr) -> tuple[sp.Eq, sp.Eq]:
    """The parabola meets Euler's curve at a slenderness, and has the same slope there."""
    sides = S.sigma_y - S.coefficient * S.slenderness**2, theory.euler_stress()
    here = {S.sigma_y: sigma_y, S.coefficient: coefficient, S.slenderness: at, S.E: strut.E}
    slopes = (-side.diff(S.slenderness) for side in sides)
    return eq(*(side.xreplace(here) for side in sides)), eq(*(slope.xreplace(here) for slope in slopes))


def _tangent(strut: Strut, sigma_y: sp.Expr) -> tuple[sp.Expr, sp.Symbol]:
    work = strut.work
    coefficient, limit = (each.xreplace({S.sigma_y: sigma_y, S.E: strut.E}) for each in theory.tangent_parabola())
    coefficient, limit = (
        work.define(S.coefficient, coefficient, result="coefficient"),
        work.define(S.slenderness_limit, limit),
    )
    words = say(
        "Start a parabola, {}, from the yield stress. Let it touch Euler's curve at {}, with equal stress and slope",
        sigma_y - coefficient * S.slenderness**2,
        limit,
    )
    work.step(words, *_gap(strut, sigma_y, coefficient, limit))
    work.show("Solve the two together", limit, coefficient)
    return coefficient, limit


def _crossing(strut: Strut, sigma_y: sp.Expr) -> tuple[sp.Expr, sp.Symbol]:
    work, coefficient = strut.work, strut.named_constant("coefficient", "The coefficient of the parabola is")
    greatest = theory.tangent_parabola()[0].xreplace({S.sigma_y: sigma_y, S.E: strut.E})
    message = say(
        "With coefficient = {}, the parabola never meets Euler's curve. Give at most {}, or leave it out.",
        Amount(coefficient, STRESS),
        Amount(greatest, STRESS),
    )
    work.require(at_most(coefficient, greatest), message)
    constant = (theory.euler_stress() * S.slenderness**2).xreplace({S.E: strut.E})
    first = sp.sqrt((sigma_y - sp.sqrt(sigma_y**2 - 4 * coefficient * constant)) / (2 * coefficient))
    limit = work.define(S.slenderness_limit, first)
    work.step(say("The parabola crosses Euler's curve at {}", limit), _gap(strut, sigma_y, coefficient, limit)[0])
    work.show("The first crossing is", limit)
    return coefficient, limit


def _parabola(strut: Strut, usual: sp.Symbol, sigma_y: sp.Expr, coefficient: sp.Expr, limit: sp.Expr) -> sp.Symbol:
    parabola, curve = sigma_y - coefficient * strut.slenderness**2, strut.restated(theory.euler_stress())
    words = "Follow the parabola up to that slenderness, and Euler's curve beyond"
    return strut.either(usual, at_most(strut.slenderness, limit), parabola, curve, words)
