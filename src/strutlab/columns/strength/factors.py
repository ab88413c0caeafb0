"""From a failure stress to loads, and to safe values by either kind of factor."""

from collections.abc import Callable

import sympy as sp

from strutlab.columns.strength.struts import Strut
from strutlab.core import symbols as S
from strutlab.core.dimensions import RATIO
from strutlab.core.steps import Amount, below, say

Rework = Callable[[], sp.Symbol]
"""Works a formula again with its strengths divided by the stress factor, and returns the safe stress."""


def write_loads(strut: Strut, stress: sp.Symbol, rework: Rework | None = None) -> None:
    """Publish a failure stress with its load, and the safe values if there is a factor."""
    strut.work.result("sigma_failure", stress)
    load = strut.work.let(S.P_failure, stress * strut.area, "The failure load is", result="P_failure")
    if rework and "stress_factor" in strut.keywords:
        _factor_the_strength(strut, stress, rework)
    else:
        factor_the_load(strut, load, stress)


def factor_the_load(strut: Strut, load: sp.Symbol, stress: sp.Symbol | None, *, show_stress: bool = True) -> None:
    work = strut.work
    name = next((each for each in ("safety_factor", "stress_factor") if each in strut.keywords), None)
    if name is None:
        return
    factor = strut.factor(name)
    shown = [work.define(S.P_safe, load / factor, result="P_safe")]
    if stress is not None:
        safe = work.define(S.sigma_safe, stress / factor, result="sigma_safe")
        shown += [safe] if show_stress else []
    work.show("Divide by the factor of safety", *shown)
    if name == "stress_factor":
        work.remark("Here the stress is proportional to the load, so a factor on either gives the same safe load.")


def _factor_the_strength(strut: Strut, failure: sp.Symbol, rework: Rework) -> None:
    work, stress = strut.work, rework()
    work.result("sigma_safe", stress)
    work.let(S.P_safe, stress * strut.area, "The safe load is", result="P_safe")
    margin = work.let(S.safety_factor, failure / stress, "The factor on the load is then", result="load_factor")
    words = "The stress is not proportional to the load, so the margin on the load, {}, is less than {}."
    work.remark(
        say(words, Amount(margin, RATIO), strut.factor("stress_factor")), below(margin, strut.factor("stress_factor"))
    )


def allowable(strut: Strut, strength: sp.Expr, index: str | None = None) -> sp.Symbol:
    """A strength divided by the stress factor."""
    symbol = strut.work.symbol(S.sigma_allowable, index)
    words = "For the safe load, divide the material's strength by its factor first"
    return strut.work.let(symbol, strength / strut.factor("stress_factor"), words)


def write_design(strut: Strut, formula: sp.Expr, words: str) -> sp.Symbol:
    """Publish a code's design stress with its load."""
    stress = strut.work.let(S.sigma_design, formula, words, result="sigma_design")
    write_design_load(strut, stress)
    return stress


def write_design_load(strut: Strut, stress: sp.Symbol) -> None:
    strut.work.let(S.P_design, stress * strut.area, "The design load is", result="P_design")
    strut.work.remark(
        "This covers flexural buckling of a section that is not slender. It is for teaching: design to the code itself."
    )
