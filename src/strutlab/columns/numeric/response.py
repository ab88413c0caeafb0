"""Numbers only, with no derivation: for loops, sliders and columns of many pieces."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from strutlab.columns.assembly import assemble
from strutlab.columns.layout import Layout
from strutlab.columns.naming import Floats, OpenSymbolError
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.numeric.deflection import bend
from strutlab.columns.parts import Member
from strutlab.core import dimensions as dim
from strutlab.core.errors import InputError, UnstableError
from strutlab.core.printing.plain import plain
from strutlab.core.printing.render import Renderer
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
    spectra = [Spectrum(_in_floats(member, (), "critical_loads", "buckling()")) for member in members]
    loads = sorted(spectrum.load(mode) for spectrum in spectra for mode in range(1, count + 1))
    if loads[0] == np.inf:
        raise InputError("No segment carries any thrust, so the column cannot buckle. Give one a thrust above 0.")
    return converted(np.array(loads[:count]), dim.FORCE, system)


def peaks(member: Member, thrust: Value, loads: Sequence[Load]) -> Peaks:
    scope = Scope(tuple(values_in(member, thrust, loads)))
    system, layout = scope.system, _in_floats(member, loads, "peaks", "bending()")
    if thrust.number is None:
        raise InputError(f"peaks needs numbers, but P is {thrust!r}. Give it one, or use bending().")
    spectrum = Spectrum(layout)
    if thrust.number > 0 and spectrum.count_below(thrust.number * (1 + 1e-13)):
        given, critical = (plain(Renderer(scope).amount(n, dim.FORCE)) for n in (thrust.number, spectrum.load(1)))
        raise UnstableError(
            f"The thrust, {given}, is at or above the critical load, {critical}, so the column buckles."
        )
    solution = bend(layout, thrust.number)
    (y, x_y), (M, x_M) = solution.y.peak(), solution.M.peak()
    kinds = (dim.LENGTH, dim.SPAN, dim.MOMENT, dim.SPAN)
    return Peaks(*(converted(n, kind, system) for n, kind in zip((abs(y), x_y, abs(M), x_M), kinds, strict=True)))
