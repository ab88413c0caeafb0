"""The greatest deflection, moment and stress: in closed form where the peak stays put, and by search elsewhere."""

import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.columns.numeric.bridge import Solved, bent
from strutlab.columns.symbolic.bending import Bending
from strutlab.columns.symbolic.probing import FixedPeak, Probe
from strutlab.core import symbols as S
from strutlab.core.special import magnitude
from strutlab.core.steps import Order, Sentence, eq, same_as, say, vanishing
from strutlab.core.working import Working

_CURVES = {"y": ("deflection", S.y_max, S.x_y_max), "M": ("moment", S.M_max, S.x_M_max)}


_SEARCH = "search the ends, joints and turning points"
_BOTH_FACES = "Search both faces of each piece for the extreme stresses, with compression positive"


def write_peaks(work: Working, layout: Layout, thrust: sp.Expr, bending: Bending | None) -> None:
    """Add `y_max`, `M_max`, their heights and the extreme stresses. Without `bending`, all are found by search."""
    probe, numeric = Probe(work, layout, thrust) if bending else None, bent(layout.without_fibres(), thrust)
    _peak(work, "y", numeric, bending, probe.fixed_peak("y") if probe else None)
    fixed = probe.fixed_peak("M") if probe else None
    M_max = _peak(work, "M", numeric, bending, fixed)
    if layout.fibres:
        _stresses(work, layout, thrust, probe, M_max, fixed.conditions if fixed else ())


def _peak(work: Working, name: str, numeric: Solved, bending: Bending | None, fixed: FixedPeak | None) -> sp.Symbol:
    """Write the greatest value of one curve, and define its height."""
    noun, usual, usual_height = _CURVES[name]
    size = magnitude(getattr(S, name))
    greatest = numeric.function("max", lambda solution: abs(getattr(solution, name).peak()[0]), shown=size)
    where = numeric.function("argmax", lambda solution: getattr(solution, name).peak()[1], shown=size)
    if bending is None or fixed is None:
        peak = work.define(usual, greatest, result=usual.name)
        height = work.define(usual_height, where, result=usual_height.name)
        work.show(f"No closed form gives the greatest {noun} at every load, so {_SEARCH}", peak, height)
        return peak
    formula = fixed.sign * bending.at(name, fixed.piece, fixed.at)
    words = say("The {} is greatest {}", noun, _place(fixed, bending.layout)) if formula != 0 else f"There is no {noun}"
    peak = work.let(usual, formula, words, check=same_as(greatest) if formula != 0 else None, result=usual.name)
    height = work.define(usual_height, fixed.at, result=usual_height.name)
    if fixed.is_for_any_sign:
        work.fall_back(peak, fixed.conditions, magnitude(formula))
        work.provided(fixed.conditions, words, peak)
    else:
        work.fall_back(peak, fixed.conditions, greatest)
        work.fall_back(height, fixed.conditions, where)
        work.provided(
            fixed.conditions, f"With loads of these signs the greatest {noun} may move, so {_SEARCH}", peak, height
        )
    return peak


def _place(peak: FixedPeak, layout: Layout) -> Sentence:
    names = {sp.S.Zero: "at the base", layout.length: "at the top", layout.length / 2: "at mid-height"}
    return say("{}, {}", names[peak.at], eq(S.x, peak.at)) if peak.at in names else say("at {}", eq(S.x, peak.at))


def _stresses(
    work: Working, layout: Layout, thrust: sp.Expr, probe: Probe | None, M_max: sp.Symbol, signs: tuple[Order, ...]
) -> None:
    """The formula of `M_max` holds under the conditions in `signs`."""
    numeric = bent(layout, thrust)
    searched = [
        numeric.function(label, lambda solution, s=sign: solution.stress(s), shown=S.sigma)
        for label, sign in (("max", 1), ("min", -1))
    ]
    area, inertia, plus, minus = layout.fibres[0]
    is_uniform = probe is not None and len({*layout.fibres}) == len({piece.share for piece in layout.pieces}) == 1
    peak = probe.fixed_peak("M", one_signed=True) if probe and is_uniform and plus != minus else None
    if not is_uniform or (plus != minus and peak is None):
        symbols = [
            work.define(usual, each, result=usual.name)
            for usual, each in zip((S.sigma_max, S.sigma_min), searched, strict=True)
        ]
        work.show(_BOTH_FACES, *symbols)
        return
    near, far = (minus, plus) if peak and peak.sign < 0 else (plus, minus)
    direct = layout.pieces[0].share * thrust / area
    greatest = work.define(S.sigma_max, direct + M_max * near / inertia, result="sigma_max")
    least = work.define(S.sigma_min, direct - M_max * far / inertia, result="sigma_min")
    words = say("Add the direct and bending stresses, with compression positive")
    work.show(words, greatest, least, check=vanishing(greatest - searched[0], least - searched[1]))
    if peak:
        work.fall_back(greatest, peak.conditions, searched[0])
        work.fall_back(least, peak.conditions, searched[1])
        work.provided(peak.conditions, _BOTH_FACES, greatest, least)
    magnifier = work.definition(M_max) / (direct * area) if direct != 0 else sp.S.Zero
    if magnifier.has(sp.sec) and not magnifier.has(*thrust.free_symbols, sp.Add) and work.number(greatest) is None:
        r = work.define(S.r, sp.sqrt(inertia / area))
        words = say("With {}, this is the secant formula", eq(r**2, inertia / area))
        work.step(words, eq(greatest, direct * (1 + magnifier * near / r**2)))
        work.provided(peak.conditions if peak else signs)
