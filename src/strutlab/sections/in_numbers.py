"""A section's outline in floats: with the numbers given, or with representative ones for its open symbols."""

import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import sympy as sp

from strutlab.core.sampling import sample
from strutlab.core.scope import Scope
from strutlab.core.special import numeric
from strutlab.sections.figure import Loop
from strutlab.sections.geometry import Patch

Evaluate = Callable[[sp.Expr], float]


@dataclass(frozen=True)
class Proportions:
    """Representative sizes for the open symbols of a section."""

    typical: tuple[tuple[sp.Symbol, float], ...]
    scale: float
    missing: frozenset[sp.Symbol]

    def example(self, scope: Scope) -> Evaluate:
        """Evaluates with the numbers given, and with possible ones for the open symbols."""
        for attempt in range(5):
            trial = self._trial(scope, attempt)
            if trial.is_possible():
                break
        return lambda expr: trial.number(sp.S(expr)) or 0.0

    def _trial(self, scope: Scope, attempt: int) -> Scope:
        given = (scope.number(symbol) for symbol, _ in self.typical)
        scale = next((abs(n) / size for n, (_, size) in zip(given, self.typical, strict=True) if n), self.scale)
        numbers = {symbol: size * scale for symbol, size in self.typical}
        symbols = scope.open_in(*(value.expr for value in scope.inputs), *self.missing)
        for n, symbol in enumerate(sorted(symbols, key=str)):
            numbers.setdefault(symbol, (scale * (1 + n / 3)) ** float(scope.dimension(symbol).length))
        if attempt:
            numbers |= sample(scope, random.Random(attempt))
        chosen = {symbol: sp.Rational(number) for symbol, number in numbers.items() if symbol not in scope.known}
        return scope.defining(chosen)


def patches_of(loops: Iterable[Loop], number: Evaluate) -> list[Patch]:
    return [
        Patch(tuple((number(x), number(y)) for x, y in loop.points), number(loop.radius), loop.sign) for loop in loops
    ]


def measured(label: str, measure: Callable[..., float], *shapes: Sequence[Loop]) -> sp.Expr:
    """An expression that applies `measure` to the patches of some shapes, whenever their numbers arrive."""
    loops = [loop for shape in shapes for loop in shape]
    sizes = [size for loop in loops for point in loop.points for size in (*point, loop.radius)]
    arguments = list(dict.fromkeys(sizes))

    def find(*numbers: float) -> float:
        known = dict(zip(arguments, numbers, strict=True))
        return measure(*(patches_of(shape, known.__getitem__) for shape in shapes))

    return numeric(label, find, arguments)
