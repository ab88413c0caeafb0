"""Evaluate an expression while keeping a running bound on its rounding error.

Closed forms cancel: as the thrust tends to zero, in strong tension, and wherever a formula has a removable
singularity. The bound tells the caller when that has happened, whatever the formula.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, NamedTuple

import sympy as sp

from strutlab.core.errors import InputError
from strutlab.core.special import Extreme, Numeric, Root

Number = Any


class Estimate(NamedTuple):
    """A value, and its error in units of the last place of 1. None means that nothing has cancelled."""

    value: Number
    error: Number | None = None


_RECIPROCALS = {
    sp.sec: "cos",
    sp.csc: "sin",
    sp.cot: "tan",
    sp.sech: "cosh",
    sp.csch: "sinh",
    sp.coth: "tanh",
}
_COMPARISONS = {"<": "__lt__", "<=": "__le__", ">": "__gt__", ">=": "__ge__", "==": "__eq__", "!=": "__ne__"}


class Evaluator(ABC):
    """Walks an expression once. Subclasses supply the arithmetic."""

    def __init__(self, definitions: Mapping[sp.Symbol, sp.Expr], numbers: Mapping[sp.Symbol, Number]) -> None:
        self.definitions = definitions
        self.numbers = numbers
        self.known: dict[sp.Basic, Estimate] = {symbol: Estimate(n) for symbol, n in numbers.items()}

    def __call__(self, expr: sp.Basic) -> Estimate:
        found = self.known.get(expr)
        if found is None:
            found = self.known[expr] = self._evaluate(expr)
        return found

    def _evaluate(self, expr: sp.Basic) -> Estimate:
        if expr.is_Symbol:
            return self(self.definitions[expr])
        if expr.is_Atom:
            return self.constant(expr)
        if expr.is_Add:
            return self._sum([self(term) for term in expr.args])
        if expr.is_Mul:
            return self._product([self(factor) for factor in expr.args])
        if expr.is_Pow:
            return self._power(self(expr.base), expr.exp)
        if isinstance(expr, sp.UnevaluatedExpr):
            return self(expr.args[0])
        if isinstance(expr, sp.Piecewise):
            return self.piecewise(expr)
        if isinstance(expr, Root):
            return self.root(expr)
        if isinstance(expr, Numeric):
            return self.numeric(expr, [self(arg).value for arg in expr.args])
        if isinstance(expr, Extreme | sp.Max | sp.Min):
            largest = isinstance(expr, sp.Max) or getattr(type(expr), "pick", None) is max
            return self.extreme([self(arg) for arg in expr.args], largest)
        if isinstance(expr, sp.Function):
            return self._function(expr)
        raise InputError(f"Cannot put numbers into {expr}.")

    def condition(self, test: sp.Basic) -> Number:
        """The truth of one condition of a `Piecewise`."""
        if test.is_Atom:
            return bool(test)
        if isinstance(test, sp.And | sp.Or):
            count = sum(self.condition(arg) * 1 for arg in test.args)
            return count == len(test.args) if isinstance(test, sp.And) else count > 0
        left, right = self(test.lhs).value.real, self(test.rhs).value.real
        return getattr(left - right, _COMPARISONS[test.rel_op])(0)

    @staticmethod
    def _sum(terms: list[Estimate]) -> Estimate:
        terms.sort(key=lambda term: getattr(term.value, "ndim", 0))
        bounds = [abs(term.value) if term.error is None else term.error for term in terms]
        return Estimate(sum((t.value for t in terms[1:]), terms[0].value), sum(bounds[1:], bounds[0]))

    def _product(self, factors: list[Estimate]) -> Estimate:
        factors.sort(key=lambda factor: (factor.error is not None, getattr(factor.value, "ndim", 0)))
        value, error = factors[0]
        for factor in factors[1:]:
            if factor.error is not None:
                carried = abs(value) * factor.error
                error = carried if error is None else carried + error * self._at_most(factor)
            value = value * factor.value
        return Estimate(value, error)

    def _power(self, base: Estimate, exponent: sp.Expr) -> Estimate:
        power = self(exponent).value
        value = self.raised(base.value, exponent, power)
        if base.error is None:
            return Estimate(value)
        if exponent.is_Integer and exponent > 1:
            return Estimate(value, power * base.error * self._at_most(base) ** (int(exponent) - 1))
        return Estimate(value, base.error * self.quotient(abs(value), abs(base.value)))

    def _at_most(self, estimate: Estimate) -> Number:
        """A bound on a size, which is not zero just because every digit has cancelled."""
        return abs(estimate.value) + self.epsilon * estimate.error

    def _function(self, expr: sp.Function) -> Estimate:
        args = [self(arg) for arg in expr.args]
        inverted = _RECIPROCALS.get(type(expr))
        value = self.function(inverted or type(expr).__name__, [arg.value for arg in args])
        value = 1 / value if inverted else value
        error = self.argument_error(args[0])
        if error is None:
            return Estimate(value)
        steep = isinstance(expr, sp.tan | sp.cot | sp.sec | sp.csc)
        return Estimate(value, abs(value) + error * (1 + abs(value) ** (2 if steep else 1)))

    def argument_error(self, argument: Estimate) -> Number | None:
        return argument.error

    @property
    @abstractmethod
    def epsilon(self) -> Number: ...

    @abstractmethod
    def constant(self, atom: sp.Expr) -> Estimate: ...

    @abstractmethod
    def raised(self, base: Number, exponent: sp.Expr, power: Number) -> Number: ...

    @abstractmethod
    def quotient(self, above: Number, below: Number) -> Number:
        """A ratio of two sizes that may both be zero."""

    @abstractmethod
    def function(self, name: str, args: list[Number]) -> Number: ...

    @abstractmethod
    def piecewise(self, expr: sp.Piecewise) -> Estimate: ...

    @abstractmethod
    def extreme(self, args: list[Estimate], largest: bool) -> Estimate: ...

    @abstractmethod
    def root(self, expr: Root) -> Estimate: ...

    @abstractmethod
    def numeric(self, expr: Numeric, args: list[Number]) -> Estimate: ...
