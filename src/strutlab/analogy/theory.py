"""Why the analogy holds: the conditions that close a cut frame are those that balance a short column."""

import sympy as sp

from strutlab.core import dimensions as dim
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.steps import Check, eq, same_as, say, vanishing
from strutlab.core.working import Working
from strutlab.sections.plane import linear_stress, resultants

x, y, Ms, Mi = S.x_frame, S.y_frame, S.M_static, S.M_indeterminate


class _Over(sp.UnevaluatedExpr):
    """An integral over the whole frame. It prints as one, and has the value that it takes on the trial bar."""

    def __new__(cls, value: sp.Expr, integrand: sp.Expr, variable: sp.Symbol) -> "_Over":
        found: _Over = sp.Expr.__new__(cls, value, integrand, variable)
        return found

    def _latex(self, printer: sp.printing.printer.Printer) -> str:
        return rf"\int {printer._print(self.args[1])}\,d{printer._print(self.args[2])}"


class _TrialBar:
    """A bent bar of a few elastic elements with arbitrary numbers, on which `verify` tests the general steps."""

    def __init__(self) -> None:
        self.areas = [sp.Rational(n, 7) for n in (2, 3, 5, 4)]
        xs, ys = (self._centred(values) for values in ((0, 1, 4, 6), (0, 3, 5, 1)))
        self.elements = [{x: a, y: b, Ms: sp.S(m)} for a, b, m in zip(xs, ys, (1, -4, 9, 2), strict=True)]

    def _centred(self, values: tuple[int, ...]) -> list[sp.Expr]:
        centre = sum(area * value for area, value in zip(self.areas, values, strict=True)) / sum(self.areas)
        return [value - centre for value in values]

    def total(self, integrand: sp.Expr) -> sp.Expr:
        return sp.Add(*(area * integrand.xreplace(at) for area, at in zip(self.areas, self.elements, strict=True)))


def derive_analogy() -> Derivation:
    work, bar = Working("The column analogy"), _TrialBar()

    def coin(name: str, letter: str, text: str, force: int, length: int) -> sp.Symbol:
        return work.coin(name, letter, text, dim.dimension(force, length))

    A = coin("A", "A", "area of the analogous column", -1, -1)
    Ixx, Iyy, Ixy = (coin(f"I{n}", f"I_{{{n}}}", "second moment of that area", -1, 1) for n in ("xx", "yy", "xy"))
    N = coin("N", "N", "load on the analogous column", 0, 0)
    Mx, My = (coin(f"M{n}", f"M_{{{n}}}", "moment of that load", 0, 1) for n in ("xx", "yy"))
    m = [coin(f"m_{n}", f"m_{n}", "redundant at the elastic centre", 1, int(n == "0")) for n in "0xy"]
    for symbol, axis in ((x, "horizontal"), (y, "vertical")):
        work.describe(symbol, symbol.name[0], f"{axis} distance from the elastic centre", dim.SPAN)

    plane = m[0] + m[1] * x + m[2] * y
    section = {A: sp.S.One, Ixx: y**2, Iyy: x**2, Ixy: x * y}
    load = {N: -Ms, Mx: -Ms * y, My: -Ms * x}
    facts = {symbol: bar.total(integrand) for symbol, integrand in (section | load).items()}
    stress = linear_stress(N, Mx, My, A, Ixx, Iyy, Ixy)
    solved = facts | dict(zip(m, stress, strict=True))

    def over(integrand: sp.Expr) -> sp.Expr:
        return _Over(bar.total(integrand.xreplace({Mi: plane})), integrand, S.column_area)

    def bent(arm: sp.Expr) -> sp.Expr:
        return _Over(bar.total((Ms + plane) * arm), S.M * arm / S.EI, S.s)

    arms = sp.S.One, y, x
    words = (
        "Cut the frame. An element of length {} bends through {}. That turns one face of the cut, and moves a point "
        "fixed to it at the origin by the angle times {} across and times {} up. The real frame has no gap, so"
    )
    ds = coin("ds", "ds", "length of an element", 0, 1)
    work.step(
        say(words, ds, S.M * sp.UnevaluatedExpr(ds) / S.EI, y, x), *(eq(bent(a), 0) for a in arms), check=Check(solved)
    )
    words = "The loads give the cut frame a moment {}. The couple and forces at the cut add one linear in {} and {}"
    work.step(say(words, Ms, x, y), eq(S.M, Ms + Mi), eq(Mi, plane), check=Check({S.M: Ms + plane, Mi: plane}))
    words = "Take {} as an element of the area of a short column, whose section follows the frame and has width {}"
    balances = [eq(over(Mi * arm), -over(Ms * arm)) for arm in arms]
    work.step(say(words + ". The three conditions become", ds / S.EI, 1 / S.EI), *balances, check=Check(solved))
    words = "These say that a stress {} balances a pressure {} on the column. Name that load and its moments"
    work.step(say(words, Mi, -Ms), *(eq(n, -over(-each)) for n, each in load.items()), check=Check(facts))
    centred = say("Put the origin at the centroid of {}, the elastic centre, so that first moments vanish. Write", A)
    work.step(centred, *(eq(n, over(each)) for n, each in section.items() if n != A), check=Check(facts))
    sides = zip(resultants(m[0], m[1], m[2], A, Ixx, Iyy, Ixy), load, strict=True)
    work.step(say("Put in the linear form of {}", Mi), *(eq(*each) for each in sides), check=Check(solved))
    formula = stress[0] + sp.UnevaluatedExpr(stress[1]) * x + sp.UnevaluatedExpr(stress[2]) * y
    words = "The solution is the stress formula of an eccentrically loaded section"
    gaps = [bar.total((Ms + formula.doit()) * arm) for arm in arms]
    Mi_found = work.let(Mi, formula.doit(), words, check=vanishing(*gaps, where=facts), result="M_i")
    _tabular_form(work, formula.doit(), N / A, (Mx, My), (Ixx, Iyy, Ixy))
    work.let(S.M, Ms + Mi_found, "The moment in the real frame is", result="M")
    work.remark(
        "A hinge has no rigidity, so it is a point of infinite area. A fixed support does not bend, so it has none."
    )
    return work.finish()


def _tabular_form(
    work: Working, formula: sp.Expr, direct: sp.Expr, moments: tuple[sp.Symbol, ...], inertias: tuple[sp.Symbol, ...]
) -> None:
    """Hand tables correct each moment and second moment for the skew, and then use the symmetrical formula."""
    (Mx, My), (Ixx, Iyy, Ixy) = moments, inertias
    corrections = {Ixx: Iyy, Iyy: Ixx}
    formulas = {own: own - Ixy**2 / other for own, other in corrections.items()}
    formulas |= {Mx: Mx - My * Ixy / Iyy, My: My - Mx * Ixy / Ixx}
    primed = {}
    for symbol, corrected in formulas.items():
        letter = f"{symbol.name[0]}'_{{{symbol.name[1:]}}}"
        coined = work.coin(f"{symbol.name}_skew", letter, "corrected for skew", work.scope.dimension(symbol))
        primed[symbol] = work.define(coined, corrected)
    work.show("For an unsymmetrical frame, a hand table first corrects for the skew", *primed.values())
    tabular = direct + primed[My] * x / primed[Iyy] + primed[Mx] * y / primed[Ixx]
    work.step("The same stress then takes the form for a symmetrical section", eq(Mi, tabular), check=same_as(formula))
