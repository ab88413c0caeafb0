"""Find the stages of a hand derivation among the steps of the toolkit's own."""

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError


def characteristic_equation(derivation: Derivation) -> sp.Eq:
    """The equation in `k` whose roots are all the critical loads."""
    lone = [
        step.equation for step in derivation.steps if len(step.equations) == 1 and _is_characteristic(step.equation)
    ]
    if not lone:
        raise InputError(f"{derivation.title!r} has no characteristic equation. Use the buckling of a column.")
    return lone[-1]


def _is_characteristic(equation: sp.Eq) -> bool:
    has_load = any(symbol.name.partition("_")[0] == "k" for symbol in equation.free_symbols)
    return has_load and not equation.lhs.is_Symbol and not equation.has(S.x, sp.Determinant)
