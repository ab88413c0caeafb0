"""First yield of a strut that bends from the start, because its load is off centre or it is bowed."""

from collections.abc import Mapping

import sympy as sp

from strutlab.columns.strength import theory
from strutlab.columns.strength.constants import ETA_RULES
from strutlab.columns.strength.factors import allowable, write_loads
from strutlab.columns.strength.keywords import chosen
from strutlab.columns.strength.struts import Strut
from strutlab.columns.strength.theory import MEAN
from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH, STRESS
from strutlab.core.special import Largest, Smallest, root_of
from strutlab.core.steps import Amount, Check, below, eq, say, vanishing
from strutlab.core.working import Words

_PERRY, _WEBB = sp.Float("1.2"), sp.Float("0.26")

_FITTED = sp.Symbol("fitted", positive=True)  # holds the place of a decimal constant, so that the algebra stays exact
_SECANTS = {
    "perry": (_FITTED * S.sigma_E / (S.sigma_E - MEAN), _PERRY),
    "webb": ((S.sigma_E + _FITTED * MEAN) / (S.sigma_E - MEAN), _WEBB),
}
APPROXIMATE_SECANTS = {name: formula.xreplace({_FITTED: fitted}) for name, (formula, fitted) in _SECANTS.items()}

Names = Mapping[sp.Symbol, sp.Expr]


def peak_stress(mean: sp.Expr, bending: sp.Expr) -> sp.Expr:
    return mean * (1 + bending)


def secant(strut: Strut) -> None:
    strut.begin_with("sigma_E")
    sigma_y, (ratio, _) = strut.constant("sigma_y"), strut.eccentricity
    words = "The secant formula gives the greatest stress under an eccentric load. Set it equal to the yield stress"
    stress = secant_root(strut, S.sigma_failure, sigma_y, ratio, words)
    again = "Set the greatest stress equal to that"
    write_loads(strut, stress, lambda: secant_root(strut, S.sigma_safe, allowable(strut, sigma_y), ratio, again))
    _watch_far_side(strut, stress, sigma_y, *strut.eccentricity)
    if not strut.is_eccentric:
        strut.work.remark(say("For a nominally central load, {} of 0.2 to 0.25 fits tests on steel.", ratio))


def secant_root(
    strut: Strut, usual: sp.Symbol, limit: sp.Expr, ratio: sp.Expr, words: Words, factor: sp.Expr = sp.S.One
) -> sp.Symbol:
    """The mean stress at which the secant formula reaches `limit`, when the load is multiplied by `factor`."""
    work, stress = strut.work, strut.work.symbol(usual)
    names = {MEAN: factor * stress, S.eccentricity_ratio: ratio, S.slenderness: strut.slenderness, S.E: strut.E}
    (sec,) = theory.eccentric_bending().atoms(sp.sec)
    angle, bending = sec.args[0].xreplace(names), theory.eccentric_bending().xreplace(names)
    # Times the cosine, the equation has no pole. The second term keeps its sign past the first branch.
    cleared = ratio * factor * stress / limit - (1 - factor * stress / limit) * sp.cos(angle)
    work.define(stress, root_of(Largest(cleared, angle - sp.pi / 2), stress, 0, 2 * limit / factor))
    equation = eq(limit, peak_stress(factor * stress, bending))
    work.step(words, equation, check=Check(holds=work.number(ratio) != 0))
    work.step(say("There is no closed form. Find the one root {} below Euler's stress", stress), asides=[stress])
    return stress


def perry(strut: Strut) -> None:
    _approximate_secant(strut, "perry")
    strut.work.remark("Perry's factor is 20 % above the secant at no load, and 5.7 % below it near Euler's load.")


def webb(strut: Strut) -> None:
    _approximate_secant(strut, "webb")
    strut.work.remark("Webb's factor is between 1.0 % below the secant and 0.4 % above it.")


def _approximate_secant(strut: Strut, author: str) -> None:
    stand_in, fitted = _SECANTS[author]
    work, sigma_E, sigma_y = strut.work, strut.sigma_E, strut.constant("sigma_y")
    exact, stress = theory.eccentric_bending(), work.symbol(S.sigma_failure)
    (sec,) = exact.atoms(sp.sec)
    peak = peak_stress(MEAN, exact.xreplace({sec: stand_in}))
    names = {S.eccentricity_ratio: strut.eccentricity[0], S.sigma_E: sigma_E, _FITTED: fitted}
    here = names | {MEAN: stress, S.slenderness: strut.slenderness, S.E: strut.E}
    words = say(
        "The secant formula gives the greatest stress as {}. {} replaces the secant by {}. At first yield",
        peak_stress(MEAN, exact).xreplace(here),
        author.capitalize(),
        stand_in.xreplace(here),
    )
    _reaching(strut, stress, peak, sigma_y, names, words)

    def rework() -> sp.Symbol:
        return _reaching(strut, work.symbol(S.sigma_safe), peak, allowable(strut, sigma_y), names)

    write_loads(strut, stress, rework)
    _watch_far_side(strut, stress, sigma_y, *strut.eccentricity)


def _reaching(
    strut: Strut, stress: sp.Symbol, peak: sp.Expr, limit: sp.Expr, names: Names, words: Words | None = None
) -> sp.Symbol:
    """Define `stress` as the mean stress at which `peak` reaches `limit`. With `words`, show how it follows."""
    work, names = strut.work, {**names, MEAN: stress, S.sigma_y: limit}
    leading, *_ = coefficients = theory.quadratic(peak)
    q, b, c = (each.xreplace(names) for each in coefficients)
    index = "_".join(word[0] for word in stress.name.split("_")[1:] if word != "failure") or None
    g = work.define(work.symbol(S.perry_g, index), sp.Mul(sp.S.Half, b, evaluate=False))
    radical = sp.sqrt(g**2 - q * c)
    work.define(stress, (g - radical) * leading if leading in (1, -1) else c / (g + radical))
    polynomial = (q * stress**2 - 2 * g * stress + c) * (-1 if leading == -1 else 1)
    if words is not None:
        is_straight = work.number((peak / MEAN).diff(S.sigma_E).xreplace({MEAN: sp.pi}).xreplace(names)) == 0
        work.step(words, eq(limit, peak.xreplace(names)), check=Check(holds=not is_straight))
        words = "Clear the fraction, which leaves a quadratic"
        work.step(words, eq(polynomial, 0), eq(g, work.definition(g)), worked=True)
        work.show(f"Take the {'positive' if leading == -1 else 'lower'} root", stress)
    else:
        work.show("Then, as before", g, stress, check=vanishing(polynomial))
    return stress


def _watch_far_side(strut: Strut, mean: sp.Expr, limit: sp.Expr, near: sp.Expr, far: sp.Expr) -> None:
    """In an unsymmetrical section the fibre in tension may be the first to yield."""
    if near != far:
        words = (
            "The fibre on the far side would yield in tension first, so this load is too high. Check it with bending."
        )
        strut.work.remark(words, below((limit + mean) * near, (limit - mean) * far))


def eta_by_rule(strut: Strut, name: str) -> sp.Symbol:
    formula = chosen("rule for eta", name, ETA_RULES).ratio(strut.slenderness)
    words = "By definition, the imperfection grows with the slenderness"
    return strut.work.let(S.eta, formula, words, result="eta")


def _imperfection(strut: Strut) -> tuple[sp.Expr, sp.Expr]:
    """Perry's ratio for the fibre in compression, and for the other."""
    work, keywords = strut.work, strut.keywords
    if "C_0" in keywords:
        near, far = strut.offset_ratios("C_0")
        eta = work.let(S.eta, near, "The bow gives the imperfection ratio", result="eta")
        near, far = eta, eta if near == far else far
    elif "eta" in keywords.options:
        near = far = eta_by_rule(strut, keywords.options["eta"])
    else:
        near = far = strut.named_constant("eta", "The imperfection ratio is")
    if not strut.is_eccentric:
        return near, far
    near, far = (bow + _PERRY * ratio for bow, ratio in zip((near, far), strut.eccentricity, strict=True))
    words = "By Perry's approximation, the eccentricity acts as a further bow (Ayrton and Perry)"
    total = work.let(work.symbol(S.eta, "e"), near, words)
    return total, total if near == far else far


def bowed_yield(strut: Strut, stress: sp.Symbol, limit: sp.Expr, eta: sp.Expr, *, derive: bool = True) -> sp.Symbol:
    """The mean stress at which the concave side of a bowed strut reaches `limit`."""
    words = say(
        "A bow {} grows under load and adds a bending stress. With {} standing for {}, the concave side yields when",
        S.C_0,
        eta,
        S.C_0 * S.c / S.r**2,
    )
    peak, names = peak_stress(MEAN, theory.bowed_bending()), {S.eta: eta, S.sigma_E: strut.sigma_E}
    return _reaching(strut, stress, peak, limit, names, words if derive else None)


def _bowed_fracture(strut: Strut, stress: sp.Symbol, limit: sp.Expr, eta: sp.Expr, *, derive: bool) -> sp.Symbol:
    peak, names = MEAN * (theory.bowed_bending() - 1), {S.eta: eta, S.sigma_E: strut.sigma_E}
    return _reaching(strut, stress, peak, limit, names, "The convex side fails in tension when" if derive else None)


def perry_robertson(strut: Strut) -> None:
    work, keywords = strut.work, strut.keywords
    strut.begin_with("sigma_E")
    near, far = _imperfection(strut)
    sides = {"sigma_y": (bowed_yield, near, "compression"), "sigma_t": (_bowed_fracture, far, "tension")}
    checked = [name for name in sides if name in keywords] or ["sigma_y"]

    def lowest(usual: sp.Symbol) -> sp.Symbol:
        found, derive = [], usual == S.sigma_failure
        for name in checked:
            write, eta, side = sides[name]
            index = side[0] if len(checked) > 1 else None
            limit = strut.constant(name) if derive else allowable(strut, strut.constant(name), index)
            found.append(write(strut, work.symbol(usual, index), limit, eta, derive=derive))
            if derive and index:
                work.result(f"sigma_{side}", found[-1])
        return found[0] if len(found) == 1 else work.let(usual, Smallest(*found), "The lower governs")

    stress = lowest(S.sigma_failure)
    write_loads(strut, stress, lambda: lowest(S.sigma_safe))
    if checked == ["sigma_t"]:
        work.remark("Only failure in tension is checked. Give the compressive strength too, to check both sides.")
    elif checked == ["sigma_y"]:
        _watch_far_side(strut, stress, strut.constant("sigma_y"), near, far)


def yield_bow(strut: Strut) -> None:
    work, sigma_E, sigma_y = strut.work, strut.sigma_E, strut.constant("sigma_y")
    message = "Euler's stress, {}, is not below the yield stress, {}, so the strut yields while it is still straight."
    work.require(below(sigma_E, sigma_y), say(message, Amount(sigma_E, STRESS), Amount(sigma_y, STRESS)))
    c, delta = Largest(*strut.fibres), work.symbol(S.delta)
    work.describe(delta, r"\delta", "bow at first yield, from the line of the thrust", LENGTH, signed=False)
    bending = sigma_E * c / strut.r**2
    work.define(delta, (sigma_y - sigma_E) / bending, result="delta")
    words = say("Under Euler's load the strut can bow by any amount {}. Add the direct and bending stresses", delta)
    work.step(words, eq(sigma_y, sigma_E + bending * delta))
    work.show("So it first yields at", delta)
    caution = "Leaving out the direct stress, as some books do, overstates this"
    work.let(work.symbol(S.delta, "b"), sigma_y / bending, caution, result="delta_bending")
    work.define(S.P_cr, sigma_E * strut.area, result="P_cr")
