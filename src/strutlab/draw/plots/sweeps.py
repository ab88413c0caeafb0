"""Any result against any symbol."""

from collections.abc import Sequence

import numpy as np
import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.values import Input, common_units, read
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Array, Axis, Line, Panel, broken_at_poles
from strutlab.draw.plots.request import Request
from strutlab.draw.plots.stand_ins import coordinates, range_of

_POINTS, _POINTS_WHILE_SLIDING = 201, 41
_TELLING = "slenderness kappa mu G_A I_1 rigidity_ratio wall water P_2 t ey hy x_frame Ixy a L"


def symbol_to_vary(example: Example, results: Sequence[sp.Symbol], request: Request) -> sp.Symbol:
    """The symbol asked for or, failing that, the one that says most about these results."""
    scope = example.scope
    reached = scope.reached(*results)
    if places := reached & coordinates(example.derivation):
        raise InputError(f"{results[0]} varies with {min(map(str, places))}. Give that, or plot another result.")
    free = {each.name: each for each in sorted(reached & example.numbers.keys(), key=str)}
    given = {each.name: each for each in sorted(reached & {*scope.givens, S.slenderness}, key=str)}
    if request.against is not None:
        if request.against not in free | given:
            if request.against in {each.name for each in (*example.numbers, *scope.known)}:
                raise InputError(
                    f"{results[0]} cannot be plotted against {request.against}. Choose from: {', '.join(free | given)}."
                )
            raise unknown_name("symbol to plot against", request.against, free | given)
        return (free | given)[request.against]
    if not (free | given).keys() - set(map(str, results)):
        raise InputError(f"{results[0]} is a constant here, so there is nothing to plot it against.")
    load = [scope.thrust[0].name] if scope.thrust else []
    choice = free or given
    return choice[next(name for name in (*load, *_TELLING.split(), *choice) if name in choice)]


def values_of(example: Example, symbol: sp.Symbol, request: Request) -> Array:
    """The values over which a curve runs. They stay the same while sliders move."""
    asked = read_range(example, symbol, request.over, "over") if request.over else request.span
    low, high = asked or range_of((example.start or example).freed(symbol), symbol)
    values = np.linspace(low, high, _POINTS_WHILE_SLIDING if example.start and symbol != S.slenderness else _POINTS)
    if low == 0 and not example.scope.is_signed(symbol):
        values[0] = 1e-6 * high  # zero itself may be a pole, or a mechanism
    return values


def span_of(values: Array) -> tuple[float, float]:
    """The limits of an axis, which starts at zero if the values all but do."""
    return 0.0 if abs(values[0]) <= 2e-6 * values[-1] else float(values[0]), float(values[-1])


def read_range(example: Example, symbol: sp.Symbol, given: Sequence[Input], name: str) -> list[float]:
    """The numbers of a range that the caller gave as the argument `name`."""
    kind, sign = example.scope.dimension(symbol), example.scope.sign(symbol)
    ends = [read(raw, kind, name, "any" if sign == "any" else "non-negative") for raw in given]
    common_units([*example.scope.inputs, *ends])
    if example.system and any(end.is_plain for end in ends):
        raise InputError(f"{name} needs units, such as '{kind.example}', unless against= names its symbol.")
    numbers = [end.number for end in ends if end.number is not None]
    if len(numbers) < len(ends) or numbers != sorted(numbers) or numbers[0] == numbers[-1]:
        raise InputError(f"{name} must be numbers in rising order, not {', '.join(map(repr, ends))}.")
    return numbers


def sweep(example: Example, results: Sequence[sp.Symbol], request: Request) -> list[Panel]:
    """One panel for each kind of quantity among the results. A dot marks the value that was given."""
    symbol = symbol_to_vary(example, results, request)
    marked = example.start is not None or symbol not in example.numbers
    values = values_of(example, symbol, request)
    example = example.freed(symbol)
    across, size = _across(example, symbol)
    kinds: dict[Axis, list[sp.Symbol]] = {}
    for result in results:
        kinds.setdefault(example.axis(result)._replace(name=""), []).append(result)
    panels = []
    for axis, group in kinds.items():
        unit, lines = example.size(example.scope.dimension(group[0])), []
        for result, name in zip(group, example.names(group), strict=True):
            label = f"{example.words(result)} {name}".strip() if "$" in name else name
            lines.append(Line(values / size, broken_at_poles(example.curve(result, {symbol: values})) / unit, label))
            if marked:
                lines.append(Line([example.numbers[symbol] / size], example.curve(result, {}) / unit, role="dot"))
        up = example.axis(group[0]) if len(group) == 1 else axis._replace(name=axis.kind)
        ends = span_of(values / size)
        panels.append(Panel(across, up, tuple(lines), x_limits=ends, y_limits=_short_of_poles(lines), swept=symbol))
    return panels


def _across(example: Example, symbol: sp.Symbol) -> tuple[Axis, float]:
    critical = example.critical()
    if example.is_symbolic and critical and critical[0] == symbol and "P_cr" in example.derivation:
        P_cr = example.derivation._symbol("P_cr")
        return Axis(example.label(symbol / P_cr)), example.number(P_cr)
    return example.axis(symbol), example.size(example.scope.dimension(symbol))


def _short_of_poles(lines: Sequence[Line]) -> tuple[float, float] | None:
    """Limits that let a curve run off the top, if following it would flatten the rest."""
    values = np.concatenate([line.y for line in lines if line.role == "curve"])
    values = values[np.isfinite(values)]
    if not values.size:
        return None
    low, high = np.percentile(values, [10, 90])
    reach = high - low
    if reach <= 1e-9 * abs(high) or np.ptp(values) < 4 * reach:
        return None
    dots = [y for line in lines if line.role == "dot" for y in line.y if np.isfinite(y)]
    bottom, top = max(values.min(), low - reach / 2), min(values.max(), high + reach / 2)
    return min(0.0, 1.1 * bottom, *(1.1 * y for y in dots)), max(0.0, 1.1 * top, *(1.1 * y for y in dots))
