"""Random numbers that a problem allows, for checks and for drawings."""

import random

import sympy as sp

from strutlab.core.scope import Scope


def sample(scope: Scope, dice: random.Random) -> dict[sp.Symbol, float]:
    """Random numbers for a problem's open symbols, in scale with those given and meeting its requirements."""
    orders = [requirement.order for requirement in scope.requirements]
    symbols = scope.open_in(*scope.definitions, *(side for order in orders for side in order.sides))
    typical = {value.dimension.powers: abs(value.number) for value in scope.givens.values() if value.number}
    orders = [order for order in orders if scope.open_in(*order.sides)]
    numbers: dict[sp.Symbol, float] = {}
    for attempt in range(300):
        spread = 0.5 + attempt / 100
        for symbol in sorted(symbols, key=str):
            size = typical.get(scope.dimension(symbol).powers, 1.0)
            numbers[symbol] = size * 10 ** dice.uniform(-spread, spread / 2)
        for symbol, limit in filter(None, (scope.thrust, scope.span)):
            if symbol in symbols and symbol not in scope.open_in(limit):
                numbers[symbol] = dice.uniform(0.2, 0.8) * (scope.defining(numbers).number(limit) or 1.0)
        trial = scope.defining(numbers)
        if all(trial.is_true(order) for order in orders):
            break
    return numbers
