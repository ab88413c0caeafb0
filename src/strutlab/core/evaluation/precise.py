"""One number at a time, with as many digits as the formula needs."""

import math
from collections.abc import Mapping
from functools import lru_cache

import mpmath
import sympy as sp

from strutlab.core.errors import InputError
from strutlab.core.evaluation.evaluator import Estimate, Evaluator, Number
from strutlab.core.evaluation.roots import bracketed_root
from strutlab.core.special import Numeric, Root

Definitions = Mapping[sp.Symbol, sp.Expr]

_DIGITS = (30, 120, 480, 1920)
_NUDGE = mpmath.mpf(10) ** -25
_NOTHING = mpmath.mpf(10) ** -90


class Precise(Evaluator):
    """mpmath arithmetic at the working precision."""

    @property
    def epsilon(self) -> Number:
        return mpmath.eps

    def constant(self, atom: sp.Expr) -> Estimate:
        if atom.is_Rational:
            return Estimate(mpmath.mpf(atom.p) / atom.q)
        return Estimate(atom._to_mpmath(mpmath.mp.prec, allow_ints=False))

    def raised(self, base: Number, exponent: sp.Expr, power: Number) -> Number:
        return base**power

    def quotient(self, above: Number, below: Number) -> Number:
        return above / below if below else 1

    def argument_error(self, argument: Estimate) -> Number:
        return abs(argument.value) if argument.error is None else argument.error

    def function(self, name: str, args: list[Number]) -> Number:
        if not hasattr(mpmath, name) and name != "Abs":
            raise InputError(f"Cannot put numbers into the function {name}.")
        return abs(args[0]) if name == "Abs" else getattr(mpmath, name)(*args)

    def piecewise(self, expr: sp.Piecewise) -> Estimate:
        return next((self(value) for value, test in expr.args if self.condition(test)), Estimate(mpmath.nan))

    def extreme(self, args: list[Estimate], largest: bool) -> Estimate:
        if any(mpmath.isnan(arg.value) for arg in args):
            return Estimate(mpmath.nan)
        return (max if largest else min)(args, key=lambda arg: arg.value.real)

    def root(self, expr: Root) -> Estimate:
        return self._find(expr) if expr.free_symbols else Estimate(_constant_root(expr, max(mpmath.mp.dps, 30)))

    def _find(self, expr: Root) -> Estimate:
        (unknown,), residual = expr.args[0].args
        fixed = {symbol: self(symbol).value for symbol in residual.free_symbols - {unknown}}

        def f(trial: Number) -> Number:
            return Precise({}, fixed | {unknown: trial})(residual).value.real

        low, high = (self(end).value.real for end in expr.args[1:])
        if not f(low) * f(high) <= 0:
            return Estimate(mpmath.nan)
        return Estimate(bracketed_root(f, low, high, 4 * mpmath.eps))

    def numeric(self, expr: Numeric, args: list[Number]) -> Estimate:
        return Estimate(mpmath.mpf(type(expr)._imp_(*(float(arg.real) for arg in args))))


@lru_cache(maxsize=256)
def _constant_root(root: Root, digits: int) -> Number:
    """SymPy asks for a constant's value whenever it wants to know its sign."""
    with mpmath.workdps(digits):
        return Precise({}, {})._find(root).value


def to_digits(expr: sp.Expr, digits: int) -> Number:
    """A constant expression as an mpmath number."""
    with mpmath.workdps(digits):
        return Precise({}, {})(expr).value


def number(expr: sp.Expr, definitions: Definitions, numbers: Mapping[sp.Symbol, Number] | None = None) -> float:
    """The value of `expr` to double precision, or its limit where the formula gives 0/0.

    >>> P = sp.Symbol("P")
    >>> number((1 - sp.cos(sp.sqrt(P))) / P, {}, {P: 0.0})
    0.5
    """
    found = _settled(expr, definitions, numbers or {})
    return _limit(expr, definitions, numbers or {}) if found is None else _real(found)


def is_limit(expr: sp.Expr, definitions: Definitions) -> bool:
    """Whether the numbers cannot simply be put into `expr`."""
    return _settled(expr, definitions, {}) is None


def _settled(expr: sp.Expr, definitions: Definitions, numbers: Mapping[sp.Symbol, Number]) -> Number | None:
    for digits in _DIGITS:
        with mpmath.workdps(digits):
            try:
                value, error = Precise(definitions, {s: mpmath.mpf(n) for s, n in numbers.items()})(expr)
            except ZeroDivisionError:
                continue
            doubt = 0 if error is None else error * mpmath.eps
            if not mpmath.isfinite(value) or doubt <= abs(value) * 1e-18:
                return value
            if doubt < _NOTHING:
                return value if abs(value) > 1e3 * doubt else mpmath.mpf(0)
    return None


def _limit(expr: sp.Expr, definitions: Definitions, numbers: Mapping[sp.Symbol, Number]) -> float:
    """Step off the singular point by two tiny amounts, and see whether the value settles, dies or grows."""
    inputs = {s: d for s, d in definitions.items() if d.is_number} | dict(numbers)
    values = []
    for step in (_NUDGE, 2 * _NUDGE):
        with mpmath.workdps(_DIGITS[-1]):
            exact = {s: Precise({}, {})(sp.S(n)).value for s, n in inputs.items()}
            moved = {s: n * (1 - step * mpmath.sqrt(i + 2)) or step for i, (s, n) in enumerate(exact.items())}
        values.append(_settled(expr, definitions, moved))
    if values[0] is None or values[1] is None:
        return math.nan
    near, far = _real(values[0]), _real(values[1])
    if abs(far) > 1.2 * abs(near):
        return 0.0
    return math.copysign(math.inf, near) if abs(near) > 1.2 * abs(far) else near


def _real(value: Number) -> float:
    return float(value.real) if abs(value.imag) <= 1e-15 * abs(value.real) else math.nan
