"""What each slider covers, in the unit that it shows."""

import math
from dataclasses import dataclass

import numpy as np
import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.errors import InputError
from strutlab.core.printing.plain import plain
from strutlab.core.units import DEGREE, Unit
from strutlab.core.values import Input
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.stand_ins import range_of
from strutlab.draw.plots.sweeps import read_range

_STEPS = 60


@dataclass(frozen=True)
class Range:
    """`size` turns a slider's number into the derivation's."""

    symbol: sp.Symbol
    description: str
    low: float
    start: float
    high: float
    step: float
    size: float

    @property
    def decimals(self) -> int:
        return max(0, -math.floor(math.log10(self.step) + 1e-9))


def unit_text(unit: Unit | None) -> str:
    return "°" if unit == DEGREE else plain(unit.latex()).strip() if unit else ""


def usual_range(example: Example, symbol: sp.Symbol, *, pictured: bool) -> Range:
    """A range that the derivation allows. A thrust runs a little past the critical load.

    Sizes that are `pictured` vary less, so that the picture can fill its axes.
    """
    (low, high), now, critical = range_of(example, symbol), example.numbers[symbol], example.critical()
    is_length = example.scope.dimension(symbol).powers == (0, 1)
    if critical and critical[0] == symbol and critical[1] > 0:
        high *= 1.1
    elif symbol.name in ("a", "position") and is_length:  # a place along a member, which the requirements bound
        low, high = 0.1 * now, 2.9 * now
    elif pictured and is_length and (low > 0 or symbol == S.R):
        low, high = 0.6 * now, 1.4 * now
    trials = np.linspace(low, high, 201)
    refused = trials[~example.allowed({symbol: np.where(trials == 0, 1e-9 * now, trials)}, buckled=True)]
    gap = trials[1] - trials[0]
    low = max([low, *(refused[refused < now] + gap / 100)])
    high = min([high, *(refused[refused > now] - gap / 100)])
    return _stepped(example, symbol, low, now, high)


def chosen_range(example: Example, symbol: sp.Symbol, given: tuple[Input, ...]) -> Range:
    """The caller's `(low, high)` or `(low, start, high)`."""
    if len(given) not in (2, 3):
        raise InputError(f"{symbol} must be one value, or a slider's (low, high) or (low, start, high).")
    low, *middle, high = read_range(example, symbol, given, symbol.name)
    now = example.numbers[symbol]
    return _stepped(example, symbol, low, middle[0] if middle else now if low < now < high else (low + high) / 2, high)


def _stepped(example: Example, symbol: sp.Symbol, low: float, start: float, high: float) -> Range:
    """Round steps, with the start on one of them. A size stops a step short of zero."""
    unit = example.unit_of(symbol)
    size = unit.size if unit else 1.0
    low, start, high = low / size, start / size, high / size
    rough = (high - low or abs(start) or 1) / _STEPS
    decade = 10.0 ** math.floor(math.log10(rough))
    steps = [n * decade for n in (5, 2, 1, 0.5, 0.2, 0.1) if n * decade <= rough * 1.001]
    step = next((each for each in steps if abs(start / each - round(start / each)) < 1e-6), steps[0])
    first, last = math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6)
    first = max(first, 1) if example.scope.sign(symbol) == "positive" else first
    low, start, high = (float(f"{n * step:.12g}") for n in (first, min(max(round(start / step), first), last), last))
    name = f"{example.words(symbol)} {plain(example.letter(symbol))}".strip()
    return Range(symbol, f"{name} ({unit_text(unit)})" if unit else name, low, start, high, step, size)
