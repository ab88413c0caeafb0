"""The column curves of some design codes. Each holds its own factors."""

from functools import cache

import sympy as sp

from strutlab.columns.strength import theory
from strutlab.columns.strength.constants import IMPERFECTION_FACTORS
from strutlab.columns.strength.factors import write_design, write_design_load
from strutlab.columns.strength.imperfect import bowed_yield, eta_by_rule, peak_stress, secant_root
from strutlab.columns.strength.keywords import chosen
from strutlab.columns.strength.struts import Strut
from strutlab.columns.strength.theory import MEAN
from strutlab.core import symbols as S
from strutlab.core.dimensions import RATIO
from strutlab.core.special import Smallest
from strutlab.core.steps import Check, Table, at_most, below, eq, say

_PLATEAU = sp.Float("0.2")


def bs449(strut: Strut) -> None:
    work = strut.work
    strut.begin_with("sigma_E")
    stress = bowed_yield(strut, work.symbol(S.sigma_failure), strut.constant("f_y"), eta_by_rule(strut, "ductile"))
    work.result("sigma_failure", stress)
    write_design(strut, stress / _factor(strut, "1.7"), "The permissible stress is")
    work.remark(
        "This is the formula and not the printed table. Editions differ in the yield strength and the modulus, "
        "and the table is linear below a slenderness of 30."
    )


def is800_1962(strut: Strut) -> None:
    strut.begin_with("slenderness", "E")
    words = "By definition, the factored load reaches yield in the secant formula, with an eccentricity ratio of 0.2"
    stress = secant_root(strut, S.sigma_design, strut.constant("f_y"), sp.Float("0.2"), words, _factor(strut, "1.68"))
    strut.work.result("sigma_design", stress)
    write_design_load(strut, stress)
    strut.work.remark("At this slenderness the printed table lies below the formula.", below(160, strut.slenderness))


def is800_1984(strut: Strut) -> None:
    work, sigma_E, f_y = strut.work, strut.sigma_E, strut.constant("f_y")
    n = work.coin("exponent", "n", "exponent of the Merchant-Rankine formula", RATIO)
    work.let(
        n, sp.Float("1.4"), "The code blends yield and buckling by the Merchant-Rankine formula, with the exponent"
    )
    formula = sp.Float("0.6") * sigma_E * f_y / (sigma_E**n + f_y**n) ** (1 / n)
    write_design(strut, formula, "By definition, the permissible stress is")


def en1993(strut: Strut) -> None:
    _by_curve(strut, IMPERFECTION_FACTORS, "gamma_M1")


def is800_2007(strut: Strut) -> None:
    _by_curve(strut, {name: each for name, each in IMPERFECTION_FACTORS.items() if name != "a0"}, "gamma_m0")


@cache
def _reduced_quadratic() -> tuple[sp.Expr, sp.Expr]:
    """The Perry-Robertson quadratic as `q chi**2 - b chi + 1`."""
    q, b, c = theory.quadratic(peak_stress(MEAN, theory.bowed_bending()))
    relative = {S.sigma_E: S.sigma_y / S.relative_slenderness**2}
    return (q * S.sigma_y**2 / c).xreplace(relative), sp.expand((b * S.sigma_y / c).xreplace(relative))


def _by_curve(strut: Strut, curves: dict[str, float], partial_factor: str) -> None:
    work, sigma_E, f_y = strut.work, strut.sigma_E, strut.constant("f_y")
    words = "The relative slenderness is"
    relative = work.let(S.relative_slenderness, sp.sqrt(f_y / sigma_E), words, result="relative_slenderness")
    formula = _imperfection_factor(strut, curves) * (relative - _PLATEAU)
    eta = work.let(S.eta, formula, "By definition, the imperfection ratio is", result="eta")
    q, b = (each.xreplace({S.relative_slenderness: relative, S.eta: eta}) for each in _reduced_quadratic())
    Phi = work.define(S.Phi, sp.Mul(sp.S.Half, b, evaluate=False), result="Phi")
    root, chi = 1 / (Phi + sp.sqrt(Phi**2 - q)), work.symbol(S.chi)
    work.define(chi, Smallest(root, 1), result="chi")
    peak = peak_stress(MEAN, theory.bowed_bending()).xreplace({S.eta: eta, S.sigma_E: sigma_E, MEAN: S.sigma})
    is_perfect = work.number(eta) == 0
    work.step(
        say("As for Perry and Robertson, a bowed strut under a mean stress {} first yields when", S.sigma),
        eq(f_y, peak),
        check=Check({S.sigma: root * f_y}, holds=not is_perfect),
    )
    cleared = say("Put {} and clear the fraction", eq(S.sigma, chi * f_y))
    quadratic = eq(q * chi**2 - 2 * Phi * chi + 1, 0)
    work.step(cleared, quadratic, eq(Phi, work.definition(Phi)), check=Check({chi: root}), worked=True)
    work.show("Take the lower root, and cap the stress at yield", chi)
    write_design(strut, chi * f_y / strut.factor(partial_factor), "Divide by the partial factor")


def _imperfection_factor(strut: Strut, curves: dict[str, float]) -> sp.Expr:
    if curve := strut.keywords.options.get("curve"):
        factor = sp.Float(str(chosen("curve", curve, curves)))
        return strut.work.let(S.alpha, factor, f"The imperfection factor of curve {curve.strip().casefold()} is")
    alpha = strut.constant("alpha")
    if "alpha" not in strut.keywords:
        row = (alpha, *(sp.Float(str(each)) for each in curves.values()))
        strut.work.step("Each buckling curve has its imperfection factor", table=Table(("Curve", *curves), (row,)))
    return alpha


def aisc360(strut: Strut) -> None:
    work, sigma_E, f_y = strut.work, strut.sigma_E, strut.constant("f_y")
    by_load_factors = chosen("method", strut.keywords.options.get("method", "lrfd"), {"lrfd": True, "asd": False})
    formula = sp.Float("4.71") * sp.sqrt(strut.E / f_y)
    limit = work.let(S.slenderness_limit, formula, "Buckling is elastic beyond", result="slenderness_limit")
    inelastic, elastic = sp.Float("0.658") ** (f_y / sigma_E) * f_y, sp.Float("0.877") * sigma_E
    words = "By definition, the nominal stress follows one curve up to that slenderness and another beyond"
    stress = strut.either(S.sigma_failure, at_most(strut.slenderness, limit), inelastic, elastic, words)
    work.result("sigma_failure", stress)
    if by_load_factors:
        write_design(strut, sp.Float("0.9") * stress, "Load and resistance factor design (LRFD) takes")
    else:
        write_design(strut, stress / _factor(strut, "1.67"), "Allowable strength design (ASD) takes")


def _factor(strut: Strut, number: str) -> sp.Symbol:
    return strut.work.let(S.safety_factor, sp.Float(number), "The code's factor on the load is")
