"""Diagrams along a bent column, and its load against its deflection."""

from collections.abc import Sequence

import numpy as np
import sympy as sp

from strutlab.core import dimensions as dim
from strutlab.core import symbols as S
from strutlab.core.errors import InputError
from strutlab.core.values import values_in
from strutlab.draw.plots.buckled import length_symbol
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Array, Axis, Line, Panel
from strutlab.draw.plots.request import Request
from strutlab.draw.plots.stand_ins import rounded

_THRUSTS, _PULLS = (0, 0.25, 0.5, 0.75), (0, 1, 4)
_IMPERFECTIONS = (0.001, 0.004, 0.01)


def diagrams(example: Example, results: Sequence[sp.Symbol], request: Request) -> list[Panel]:
    """Each result along the member. An open thrust gives a curve for each of a few shares of the critical load."""
    along, length = _stations(example)
    if example.is_symbolic or example.start:
        across, x = Axis(example.label(S.x / length_symbol(example))), along / length
    else:
        across, x = example.axis(S.x), along / example.size(dim.SPAN)
    panels = []
    for result in results:
        up, size = _scaled(example, result)
        lines = [Line(x, case.curve(result, {S.x: along}) / size, label) for label, case in _thrusts(example, request)]
        if result in (S.M, S.V) and len(lines) == 1 and not request.crowded:
            lines.append(Line(np.r_[0, x, x[-1]], np.r_[0, lines[0].y, 0], role="area"))
        panels.append(Panel(across, up, tuple(lines), x_limits=(0.0, x[-1])))
    return panels


def _stations(example: Example) -> tuple[Array, float]:
    """Even steps along the member, and a point on each side of every load and joint."""
    nodes = [example.number(node.at) for node in example.derivation._subject.layouts[0].nodes]
    length = nodes[-1]
    beside = np.add.outer(nodes[1:-1], [-1e-9 * length, 1e-9 * length]).clip(0, length)
    return np.sort([*np.linspace(0, length, 41 if example.start else 121), *beside.flat]), length


def _thrusts(example: Example, request: Request) -> list[tuple[str, Example]]:
    critical = example.critical()
    if example.start or critical is None or critical[0] not in example.numbers or request.crowded:
        return [("", example)]
    load, limit = critical
    thrust = example.derivation._subject.thrust
    name = example.label(thrust / S.P_cr if limit > 0 else -thrust / S.P_E)
    return [(f"{name} = {n:g}", example.moved({load: n * abs(limit)})) for n in (_THRUSTS if limit > 0 else _PULLS)]


def _cause(example: Example) -> sp.Symbol | None:
    """The one symbol that all the bending is in proportion to, if there is one."""
    sizes = [v.expr for v in values_in(example.derivation._subject.loads) if v.dimension != dim.SPAN and v.expr != 0]
    symbols = {symbol for size in sizes for symbol in size.free_symbols}
    if len(symbols) != 1 or not all((size / min(symbols, key=str)).is_number for size in sizes):
        return None
    return next(iter(symbols & example.numbers.keys()), None)


def _scaled(example: Example, result: sp.Symbol) -> tuple[Axis, float]:
    """The axis for a result and what to divide it by: a unit, or the load and sizes that leave a pure number."""
    if example.derivation._subject.thrust is None:
        return Axis(f"buckled shape {example.label(S.y / S.y_max)}"), 1.0
    cause, kind = _cause(example) if example.is_symbolic else None, example.scope.dimension(result)
    if cause is None or result not in (S.y, S.slope, S.M, S.V):
        return example.axis(result), example.size(kind)
    layout, own = example.derivation._subject.layouts[0], example.scope.dimension(cause)
    force, length = kind.force - own.force, kind.length - own.length
    if force > 0:
        scale = cause * S.P_cr * layout.length**length
    else:
        scale = cause * layout.pieces[0].rigidity ** force * layout.length ** (length - 2 * force)
    return Axis(f"{example.words(result)} {example.label(result / scale)}"), example.number(scale)


def load_deflection(example: Example, request: Request) -> list[Panel]:
    """The load upwards against the greatest deflection. An open imperfection gives a curve for each of a few sizes."""
    critical = example.critical()
    if critical is None or critical[1] < 0 or "y_max" not in example.derivation:
        raise InputError("Load against deflection needs a column bent under a thrust, such as 'eccentric-pinned'.")
    (load, limit), y_max = critical, example.derivation._symbol("y_max")
    marked = example.start is not None or load not in example.numbers
    length = example.number(example.derivation._subject.layouts[0].length)
    if example.is_symbolic:
        across, wide = Axis(f"deflection {example.label(y_max / length_symbol(example))}"), length
        up, tall = Axis(f"load {example.label(example.derivation._subject.thrust / S.P_cr)}"), limit
    else:
        across, wide = example.axis(y_max), example.size(dim.LENGTH)
        up, tall = example.axis(load), example.size(example.scope.dimension(load))
    loads = limit * (1 - np.linspace(1, 0.03, 31 if example.start else 121) ** 2)
    lines, reach = [], 0.0
    for label, case in _imperfections(example.freed(load), length, request):
        deflections = case.curve(y_max, {load: loads}) / wide
        lines.append(Line(deflections, loads / tall, label))
        reach = max(reach, float(np.interp(0.85 * limit, loads, deflections)))
    if marked:
        lines.append(Line(example.curve(y_max, {}) / wide, [example.number(load) / tall], role="dot"))
        reach = np.fmax(reach, 1.2 * lines[-1].x[0])
    reach = reach or 1.0
    lines.append(Line([0, 0, 1e3 * reach], [0, limit / tall, limit / tall], "perfect column", "guide"))
    return [Panel(across, up, tuple(lines), (), (0.0, reach), (0.0, 1.1 * limit / tall), swept=load)]


def _imperfections(example: Example, length: float, request: Request) -> list[tuple[str, Example]]:
    cause = _cause(example)
    if cause is None or example.start or request.crowded:
        return [("imperfect column", example)]
    kind = example.scope.dimension(cause)
    unit = S.P_cr**kind.force * length_symbol(example) ** kind.length
    size = example.number(S.P_cr) ** kind.force * length**kind.length * (10 if kind.force else 1)
    cases = []
    for share in _IMPERFECTIONS:
        ratio = f"{example.label(cause / unit)} = {share * (10 if kind.force else 1):g}"
        number = share * size if example.is_symbolic else rounded(share * size)
        cases.append((ratio if example.is_symbolic else example.stated(cause, number), example.moved({cause: number})))
    return cases
