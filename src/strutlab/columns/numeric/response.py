"""Numbers only, with no derivation: for loops, sliders and columns of many pieces."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy as sp

from strutlab.columns.assembly import assemble
from strutlab.columns.layout import Layout
from strutlab.columns.limits import require_thrust, stability
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.numeric.deflection import bend
from strutlab.columns.parts import Member
from strutlab.columns.takers import Floats, OpenSymbolError
from strutlab.core import dimensions as dim
from strutlab.core.errors import InputError, UnstableError
from strutlab.core.printing.render import Renderer, as_text
from strutlab.core.scope import Scope
from strutlab.core.units import Quantity, converted
from strutlab.core.values import Value, values_in
from strutlab.loads import Load


@dataclass(frozen=True)
class Peaks:
    """The greatest deflection and moment of a loaded column, and their heights."""

    y_max: float | Quantity
    x_y_max: float | Quantity
    M_max: float | Quantity
    x_M_max: float | Quantity


def _in_floats(member: Member, loads: Sequence[Load], asked: str, instead: str) -> Layout:
    try:
        return assemble(member, Floats(), loads)
    except OpenSymbolError as symbol:
        raise InputError(f"{asked} needs numbers, but {symbol}. Give it one, or use {instead}.") from None


def critical_loads(members: Sequence[Member], count: int) -> Any:
    system = Scope(tuple(values_in(members))).system
    layouts = [_in_floats(member, (), "critical_loads", "buckling()") for member in members]
    require_thrust(layouts[0])
    loads = sorted(spectrum.load(mode) for spectrum in map(Spectrum, layouts) for mode in range(1, count + 1))
    return converted(np.array(loads[:count]), dim.FORCE, system)


def peaks(member: Member, thrust: Value, loads: Sequence[Load]) -> Peaks:
    scope = Scope(tuple(values_in(member, thrust, loads)))
    system, layout = scope.system, _in_floats(member, loads, "peaks", "bending()")
    if thrust.number is None:
        raise InputError(f"peaks needs numbers, but P is {thrust!r}. Give it one, or use bending().")
    spectrum = Spectrum(layout)
    if thrust.number > 0 and spectrum.count_below(thrust.number * (1 + 1e-13)):
        broken = stability(sp.Float(thrust.number), sp.Float(spectrum.load(1)))
        raise UnstableError(as_text(Renderer(scope).line(broken.message)))
    solution = bend(layout, thrust.number)
    (y, x_y), (M, x_M) = solution.y.peak(), solution.M.peak()
    kinds = (dim.LENGTH, dim.SPAN, dim.MOMENT, dim.SPAN)
    return Peaks(*(converted(n, kind, system) for n, kind in zip((abs(y), x_y, abs(M), x_M), kinds, strict=True)))
