"""Arithmetic on typed formulas that refuses whatever would be slow or meaningless.

SymPy works out numbers as it builds an expression, so each operand is checked before it is used.
"""

from collections.abc import Callable
from functools import lru_cache

import sympy

from strutlab.core.typed.text import Unreadable

_MAX_DIGITS = 100
_MAX_EXPONENT = 100
_MAX_DEGREE = 100
_MAX_ROOT = 12
_MAX_NESTED_FUNCTIONS = 4
# SymPy's time to find the sign of a constant grows exponentially with its depth.
_MAX_CONSTANT_DEPTH = 10

TOO_LARGE = f"a number in it needs more than {_MAX_DIGITS} digits"
TOWER = "it has a tower of powers; work out the exponent first"
_TOO_HIGH = f"a power in it is too high; the limit is {_MAX_EXPONENT}"
_NO_VALUE = "it divides by zero, or has no real value"

_LARGEST = sympy.Integer(10**_MAX_DIGITS)
_EXPONENTIALS = (sympy.exp, sympy.sinh, sympy.cosh, sympy.tanh, sympy.sech, sympy.coth)


def bounded(value: sympy.Expr) -> sympy.Expr:
    """`value` itself, if it is safe to go on with."""
    if _degree(value) > _MAX_DEGREE:
        raise Unreadable(_TOO_HIGH)
    return value


def divided(above: sympy.Expr, below: sympy.Expr) -> sympy.Expr:
    if below.is_zero:
        raise Unreadable(_NO_VALUE)
    return bounded(above / below)


def raised(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    _check_exponent(exponent)
    if any(not power.exp.is_Number for power in base.atoms(sympy.Pow)) and not exponent.is_Number:
        raise Unreadable(TOWER)
    if base.is_zero and not exponent.is_positive:
        raise Unreadable(_NO_VALUE)
    if base.is_number and exponent.is_number and not exponent.is_integer and base.is_negative:
        raise Unreadable(_NO_VALUE)
    for part in exponent.atoms(sympy.Rational):
        _check_root(part)
    return bounded(base**exponent)


def applied(function: Callable[[sympy.Expr], sympy.Expr], argument: sympy.Expr) -> sympy.Expr:
    if _nesting(argument) >= _MAX_NESTED_FUNCTIONS:
        raise Unreadable("its functions are nested too deeply")
    if function in _EXPONENTIALS:
        _check_exponent(argument)
        # SymPy turns exp(n log(a)) into a^n.
        for part in argument.atoms(sympy.Rational) if argument.has(sympy.log) else ():
            _check_root(part)
    value = bounded(function(argument))
    if value.is_number and value.is_extended_real is False:
        raise Unreadable(_NO_VALUE)
    return value


def _check_exponent(exponent: sympy.Expr) -> None:
    if exponent.has(*_EXPONENTIALS, sympy.E) or any(not power.exp.is_Number for power in exponent.atoms(sympy.Pow)):
        raise Unreadable(TOWER)
    for part in sympy.preorder_traversal(exponent):
        if part.is_number and not abs(complex(part.evalf(5))) <= _MAX_EXPONENT:
            raise Unreadable(_TOO_HIGH)


def _check_root(exponent: sympy.Rational) -> None:
    if exponent.q > _MAX_ROOT:
        raise Unreadable(f"it has a root higher than the {_MAX_ROOT}th; write that exponent as a decimal")


def _depth(value: sympy.Expr) -> int:
    return max(map(_depth, value.args), default=0) + 1


def _nesting(value: sympy.Expr) -> int:
    return max(map(_nesting, value.args), default=0) + int(value.is_Function)


@lru_cache(maxsize=4096, typed=True)
def _degree(value: sympy.Expr) -> float:
    """The highest power that multiplying `value` out would reach. Checks its numbers on the way."""
    if value.is_Atom:
        _check_atom(value)
        return 0 if value.is_Number else 1
    if value.is_number and _depth(value) > _MAX_CONSTANT_DEPTH:
        raise Unreadable("its numbers are nested too deeply; work some of them out")
    degrees = [_degree(part) for part in value.args]
    if value.is_Pow and value.exp.is_Number:
        if value.exp.is_Rational and value.base.is_number:
            _check_root(value.exp)
        return max(degrees[0], 1) * abs(float(value.exp))
    if value.is_Pow or isinstance(value, sympy.exp):
        _check_exponent(value.exp)
    return sum(degrees) if value.is_Mul else max([*degrees, 1])


def _check_atom(value: sympy.Expr) -> None:
    if value in (sympy.nan, sympy.zoo, sympy.oo, -sympy.oo, sympy.I):
        raise Unreadable(_NO_VALUE)
    if value.is_Rational and max(abs(value.p), value.q) > _LARGEST.p:
        raise Unreadable(TOO_LARGE)
    if value.is_Float and not value.is_zero and not 1 / _LARGEST <= abs(value) <= _LARGEST:
        raise Unreadable(TOO_LARGE)
