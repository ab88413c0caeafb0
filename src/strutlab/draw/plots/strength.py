"""Strength curves, and the errors of the approximations to the secant."""

import numpy as np
import sympy as sp

from strutlab.columns.strength import imperfect, theory
from strutlab.core import symbols as S
from strutlab.core.dimensions import STRESS
from strutlab.core.evaluation.arrays import ArrayFormula
from strutlab.core.special import Smallest
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Axis, Line, Panel
from strutlab.draw.plots.request import Request
from strutlab.draw.plots.sweeps import span_of, values_of


def strength(example: Example, request: Request) -> list[Panel]:
    """Mean stress against slenderness, under Euler's curve. A dot marks a column whose slenderness is known."""
    derivation, slenderness = example.derivation, example.derivation._subject.slenderness
    results = [derivation._symbol("sigma_design" if "sigma_design" in derivation else "sigma_failure")]
    results += [derivation._symbol("sigma_safe")] if "sigma_safe" in derivation and not request.crowded else []
    marked = example.start is not None or slenderness not in example.numbers
    values, size = values_of(example, slenderness, request), example.size(STRESS)
    example, lines = example.freed(slenderness), []
    here = example.numbers[slenderness]
    for result in results:
        stress, label = cut_off(example, result), f"{example.words(result)} {example.label(result)}"
        curve = example.curve(stress, {slenderness: np.append(values, here)}) / size
        lines.append(Line(values, np.where(curve >= 0, curve, np.nan)[:-1], label))
        if marked:
            lines.append(Line([here], curve[-1:], role="dot"))
    known = lines[0].y[np.isfinite(lines[0].y)]
    top = 1.2 * known.max() if known.size else 1.0
    if known.size and cut_off(example, results[0]) == results[0] and derivation._subject.name == "euler":
        top = 1.2 * float(np.percentile(known, 75))
    if "sigma_E" in derivation or derivation._subject.name == "euler":
        euler = derivation._symbol("sigma_E" if "sigma_E" in derivation else "sigma_failure")
        lines.append(Line(values, example.curve(euler, {slenderness: values}) / size, "Euler's curve", "guide"))
    up = example.axis(results[0])._replace(kind="mean stress")
    up = up if len(results) == 1 else up._replace(name=up.kind)
    return [Panel(example.axis(S.slenderness), up, tuple(lines), (), span_of(values), (0.0, top), swept=slenderness)]


def cut_off(example: Example, stress: sp.Symbol) -> sp.Expr:
    """Euler's formula stops at the yield stress, if there is one."""
    rating = example.derivation._subject
    if getattr(rating, "name", "") != "euler" or stress not in (S.sigma_failure, S.sigma_safe):
        return stress
    given = rating.keywords.values.get("sigma_y")
    limit = given.expr if given else S.sigma_y if S.sigma_y in {*example.numbers, *example.scope.givens} else None
    failure = example.derivation._symbol("sigma_failure")
    return stress if limit is None else stress / failure * Smallest(failure, limit)


def secant_error(example: Example, request: Request) -> list[Panel]:
    """By how much the approximate factor exceeds the secant, from no load to Euler's."""
    (secant,) = theory.eccentric_bending().atoms(sp.sec)
    error = imperfect.APPROXIMATE_SECANTS[example.derivation._subject.name] / secant - 1
    definitions = {S.sigma_E: theory.euler_stress(), theory.MEAN: S.z * S.sigma_E, S.E: sp.S.One, S.slenderness: sp.pi}
    shares = np.linspace(0, 0.999, 201)
    line = Line(shares, 100 * ArrayFormula(error, definitions)({S.z: shares}, len(shares)))
    across = Axis(f"load {example.label(S.P / S.P_E)}")
    return [Panel(across, Axis("error in the secant", "%"), (line,), x_limits=(0.0, 1.0))]
